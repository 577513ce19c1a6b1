//! Puts the terminal into the tutor's modes, and back.

use super::link::Link;
use crossterm::terminal::{disable_raw_mode, enable_raw_mode, is_raw_mode_enabled};
use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};
use std::io;
use std::time::Duration;

/// The alternate screen, no cursor, no wrapping, bracketed paste, and mouse clicks.
const ENTER: &str = "\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?2004h\x1b[?1000h\x1b[?1006h";
const LEAVE: &str = "\x1b[0m\x1b[?1006l\x1b[?1000l\x1b[?2004l\x1b[?7h\x1b[?25h\x1b[?1049l";

/// Whether a shell could continue this process. None can under `ssh -t host ateq` or `tmux new ateq`.
pub fn has_job_control() -> bool {
    getsid(None).is_ok_and(|session| session != getpgrp())
}

fn in_background() -> bool {
    rustix::termios::tcgetpgrp(io::stdin()).is_ok_and(|group| group != getpgrp())
}

pub struct Modes;

impl Modes {
    pub fn enter(link: &mut Link) -> io::Result<()> {
        enable_raw_mode().map(|()| link.write(ENTER.to_owned()))
    }

    /// Does nothing unless the modes are set. A terminal that has gone away need not be restored.
    pub fn leave(link: &mut Link) {
        if is_raw_mode_enabled().unwrap_or(true) {
            link.write(LEAVE.to_owned());
            link.flush().ok();
            disable_raw_mode().ok();
        }
    }

    /// After any stop, since the shell will have set modes of its own.
    pub fn resume(link: &mut Link) -> io::Result<()> {
        if link.is_told_to_end(Duration::ZERO) {
            return Ok(());
        }
        disable_raw_mode()?;
        Modes::enter(link)
    }

    /// Stops the whole job, with any script that started us, until the shell gives it the terminal back.
    pub fn suspend(link: &mut Link) -> io::Result<()> {
        /// A shell kills a stopped job by continuing it, and the two signals may be seen in either order.
        const MOMENT: Duration = Duration::from_millis(300);
        Modes::leave(link);
        loop {
            kill_current_process_group(Signal::STOP)?;
            if !in_background() || link.is_told_to_end(MOMENT) || !in_background() {
                return Modes::resume(link);
            }
        }
    }
}
