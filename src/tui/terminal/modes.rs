//! Puts the terminal into the tutor's modes, and always back.

use crossterm::terminal::{disable_raw_mode, enable_raw_mode};
use std::io::{self, Write};

/// The alternate screen, no cursor, no wrapping, bracketed paste, and mouse clicks.
const ENTER: &str = "\x1b[?1049h\x1b[?25l\x1b[?7l\x1b[?2004h\x1b[?1000h\x1b[?1006h";
const LEAVE: &str = "\x1b[0m\x1b[?1006l\x1b[?1000l\x1b[?2004l\x1b[?7h\x1b[?25h\x1b[?1049l";

/// The modes last as long as this does.
pub struct Modes(());

fn send(sequence: &str) -> io::Result<()> {
    let mut out = io::stdout();
    out.write_all(sequence.as_bytes()).and_then(|()| out.flush())
}

/// A terminal that has gone away cannot be restored, and need not be.
fn leave() {
    if crossterm::terminal::is_raw_mode_enabled().unwrap_or(true) {
        send(LEAVE).ok();
        disable_raw_mode().ok();
    }
}

impl Modes {
    pub fn enter() -> io::Result<Modes> {
        // The modes go first, or the panic's message would vanish with the alternate screen.
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            leave();
            report(panic);
        }));
        let modes = Modes(());
        modes.resume().map(|()| modes)
    }

    /// After any stop, since the shell will have set modes of its own.
    pub fn resume(&self) -> io::Result<()> {
        disable_raw_mode()?;
        enable_raw_mode()?;
        send(ENTER)
    }

    /// Stops the process until the shell continues it.
    pub fn suspend(&self) -> io::Result<()> {
        leave();
        signal_hook::low_level::raise(signal_hook::consts::SIGSTOP)?;
        self.resume()
    }
}

impl Drop for Modes {
    fn drop(&mut self) {
        leave();
    }
}
