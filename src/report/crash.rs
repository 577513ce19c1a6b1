//! Faults of our own, as color-eyre reports them. A user's mistake never comes here.
//!
//! A panic's report is kept, not printed, since it would vanish with the alternate screen. Whoever
//! catches the panic prints it, once the work is saved and the terminal is restored.

use super::Charset;
use crate::platform::{terminal, user};
use color_eyre::config::{HookBuilder, Theme};
use color_eyre::eyre::Report;
use std::io::{IsTerminal, stderr};
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Mutex, PoisonError};

/// Of the first panic, on any thread, that nobody has yet taken.
static PANIC_REPORT: Mutex<Option<String>> = Mutex::new(None);

pub struct Crash {
    report: String,
}

impl Crash {
    /// To be called once, before anything can fail.
    pub fn install_hooks() {
        let is_coloured =
            stderr().is_terminal() && user::wants_colour() && terminal::understands_escapes();
        let theme = if is_coloured { Theme::dark() } else { Theme::new() };
        let (panic_hook, error_hook) = HookBuilder::default().theme(theme).into_hooks();
        error_hook.install().ok();
        panic::set_hook(Box::new(move |panic| {
            let report = panic_hook.panic_report(panic).to_string();
            PANIC_REPORT.lock().unwrap_or_else(PoisonError::into_inner).get_or_insert(report);
        }));
    }

    #[track_caller]
    pub fn of_error(error: impl std::error::Error + Send + Sync + 'static) -> Crash {
        Crash { report: format!("{:?}", Report::new(error)) }
    }

    /// Runs the work, and returns the report of any panic that happened meanwhile.
    pub fn catch<T>(work: impl FnOnce() -> T) -> Result<T, Crash> {
        let result = panic::catch_unwind(AssertUnwindSafe(work));
        match (PANIC_REPORT.lock().unwrap_or_else(PoisonError::into_inner).take(), result) {
            (None, Ok(value)) => Ok(value),
            (report, _) => Err(Crash { report: report.unwrap_or_default() }),
        }
    }

    /// It may quote a user's text, so of all control sequences only colours are let through.
    pub fn text(&self, charset: Charset) -> String {
        let mut pieces = self.report.trim_matches('\n').split("\x1b[");
        let mut text = charset.safe(pieces.next().unwrap_or_default()).into_owned();
        for piece in pieces {
            let after_codes = piece.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
            text += if after_codes.starts_with('m') { "\x1b[" } else { "?[" };
            text += &charset.safe(piece);
        }
        text
    }
}

#[test]
fn a_report_keeps_its_colours_and_no_other_control_sequence() {
    let crash = Crash { report: "\x1b[31mbad\x1b[0m \x1b[2J\x1b]0;title\x07".to_owned() };
    assert_eq!(crash.text(Charset::Ascii), "\x1b[31mbad\x1b[0m ?[2J?]0;title?");
}
