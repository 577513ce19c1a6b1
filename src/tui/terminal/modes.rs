//! Puts the terminal into the tutor's modes, and back.

use super::connection::Connection;
use crate::platform::terminal::{self, INPUT_MODES_OFF, INPUT_MODES_ON, is_in_background};
use std::io;
use std::time::Duration;

/// The alternate screen, no cursor and no wrapping.
const SCREEN_MODES_ON: &str = "\x1b[?1049h\x1b[?25l\x1b[?7l";
const SCREEN_MODES_OFF: &str = "\x1b[?7h\x1b[?25h\x1b[?1049l";

pub struct Modes;

impl Modes {
    pub fn enter(connection: &mut Connection) -> io::Result<()> {
        terminal::enable_raw_mode()?;
        connection.write(format!("{SCREEN_MODES_ON}{INPUT_MODES_ON}"));
        Ok(())
    }

    /// Does nothing unless the modes are set. A terminal that has gone away need not be restored.
    pub fn leave(connection: &mut Connection) {
        if terminal::is_raw_mode_enabled().unwrap_or(false) {
            connection.write(format!("\x1b[0m{INPUT_MODES_OFF}{SCREEN_MODES_OFF}"));
            connection.flush().ok();
            terminal::disable_raw_mode().ok();
        }
    }

    /// After any stop, since the shell will have set modes of its own.
    pub fn resume(connection: &mut Connection) -> io::Result<()> {
        if connection.is_terminating(Duration::ZERO) {
            return Ok(());
        }
        terminal::disable_raw_mode()?;
        Modes::enter(connection)
    }

    /// Stops the whole job, with any script that started us, until the shell gives it the terminal back.
    pub fn suspend(connection: &mut Connection) -> io::Result<()> {
        /// A shell kills a stopped job by continuing it, and the two signals may be seen in either order.
        const SIGNAL_DELAY: Duration = Duration::from_millis(300);
        Modes::leave(connection);
        loop {
            terminal::stop_job()?;
            if !is_in_background() || connection.is_terminating(SIGNAL_DELAY) || !is_in_background()
            {
                return Modes::resume(connection);
            }
        }
    }
}
