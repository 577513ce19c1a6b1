//! Standard output and standard error, each in the characters that it can show.

use super::failure::Failure;
use crate::i18n::Lang;
use crate::notation::Problem;
use crate::platform::user;
use crate::report::{self, Charset, Layout, Severity};
use std::io::{self, IsTerminal, Write, stderr, stdout};

pub struct Output {
    pub asked_for_ascii: bool,
}

/// A reader that has had enough, as `head` has, is no failure.
fn write(parts: &[impl AsRef<[u8]>]) -> Result<(), Failure> {
    let mut out = stdout().lock();
    let written = parts.iter().try_for_each(|part| out.write_all(part.as_ref()));
    match written.and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Failure::file("-", error)),
        _ => Ok(()),
    }
}

impl Output {
    /// What a terminal can show.
    pub fn terminal_charset(&self) -> Charset {
        if self.asked_for_ascii || !user::terminal_shows_unicode() {
            Charset::Ascii
        } else if user::is_on_linux_console() {
            Charset::Console
        } else {
            Charset::Unicode
        }
    }

    /// For prose and pictures: a pipe gets UTF-8 whatever the locale, unless ASCII was asked for.
    pub fn charset(&self, stream: &impl IsTerminal) -> Charset {
        if self.asked_for_ascii || stream.is_terminal() {
            self.terminal_charset()
        } else {
            Charset::Unicode
        }
    }

    /// How to lay out what goes to standard output.
    pub fn layout(&self) -> Layout {
        const FEWEST_COLUMNS: u16 = 20;
        let width = match stdout().is_terminal().then(crossterm::terminal::size) {
            Some(Ok((columns, _))) if columns >= FEWEST_COLUMNS => Some(columns.into()),
            _ => None,
        };
        Layout { width, charset: self.charset(&stdout()) }
    }

    /// Prints sentences, wrapped if they go to a terminal.
    pub fn print_wrapped(&self, text: &str) -> Result<(), Failure> {
        self.print_line(&self.layout().prose(text, 2))
    }

    /// Prints text that is already laid out, and ends the line.
    pub fn print_line(&self, text: &str) -> Result<(), Failure> {
        write(&[&*self.charset(&stdout()).safe(text), "\n"])
    }

    /// As [`Output::print_line`], but no character moves from its column.
    pub fn print_drawing(&self, drawing: &str) -> Result<(), Failure> {
        self.print_line(&self.charset(&stdout()).fit_drawing(drawing.trim_end()))
    }

    /// Prints a file's content as it is, unless it goes to a terminal.
    pub fn print_content(&self, content: &str) -> Result<(), Failure> {
        if stdout().is_terminal() {
            write(&[&*self.terminal_charset().safe(content)])
        } else {
            write(&[content])
        }
    }

    /// For a pipe or a file, never a terminal.
    pub fn print_bytes(&self, bytes: &[u8]) -> Result<(), Failure> {
        write(&[bytes])
    }

    /// What a terminal cannot show is escaped, so the JSON still means the same.
    pub fn print_json(&self, value: &impl serde::Serialize) -> Result<(), Failure> {
        let json = serde_json::to_string(value).map_err(Failure::unexpected)?;
        if !stdout().is_terminal() && !self.asked_for_ascii {
            return write(&[&*json, "\n"]);
        }
        let charset = self.terminal_charset();
        let escaped = |c: char| match c.to_string() {
            text if charset.safe(&text) == text => text,
            text => text.encode_utf16().map(|unit| format!("\\u{unit:04x}")).collect(),
        };
        write(&[&*json.chars().map(escaped).collect::<String>(), "\n"])
    }

    pub fn warn(&self, text: &str) {
        writeln!(stderr(), "{}", self.charset(&stderr()).safe(text.trim_end())).ok();
    }

    pub fn warn_about_input(&self, lang: Lang, name: &str, warnings: &[Problem]) {
        for warning in warnings {
            self.warn(&report::located_problem(lang, Severity::Warning, name, warning));
        }
    }

    pub fn print_failure(&self, lang: Lang, failure: &Failure) {
        writeln!(stderr(), "{}", failure.text(lang, self.charset(&stderr()))).ok();
    }
}
