//! A program on a pseudo-terminal: type at it, and wait for what it shows. It waits for text, never for
//! time, and answers no query. This file stands alone, so other targets can include it by path.
#![allow(dead_code, clippy::unwrap_used)]

pub use portable_pty::{CommandBuilder, ExitStatus};
pub use rustix::process::Signal;

use portable_pty::{Child, MasterPty, PtySize, native_pty_system};
use rustix::fs::{Mode, OFlags};
use rustix::process::{Pid, kill_process};
use rustix::termios::{self, Action, LocalModes, OptionalActions, SpecialCodeIndex};
use std::ffi::OsStr;
use std::fs::File;
use std::io::{Read, Write};
use std::num::NonZeroU16;
use std::path::Path;
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::{Duration, Instant};

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(60);
const GLANCE: Duration = Duration::from_millis(2);

pub const UP: &str = "\x1b[A";
pub const DOWN: &str = "\x1b[B";
pub const RIGHT: &str = "\x1b[C";
pub const LEFT: &str = "\x1b[D";
/// In a form that cannot be taken for the start of another key.
pub const ESC: &str = "\x1b[27u";

pub fn ctrl(letter: char) -> String {
    char::from(letter as u8 & 0x1f).to_string()
}

pub fn bracketed(text: &str) -> String {
    format!("\x1b[200~{text}\x1b[201~")
}

/// A command that runs in `folder`, in English and UTF-8, with its saved work in `folder/home`.
pub fn command(program: impl AsRef<OsStr>, folder: &Path) -> CommandBuilder {
    let mut command = CommandBuilder::new(program);
    command.env_clear();
    command.cwd(folder);
    command.env("PATH", std::env::var_os("PATH").unwrap_or_default());
    command.env("TERM", "xterm-256color");
    command.env("LANG", "C.UTF-8");
    command.env("HOME", folder);
    command.env("TMPDIR", folder);
    command.env("ATEQ_HOME", folder.join("home"));
    command
}

pub struct Terminal {
    child: Box<dyn Child + Send + Sync>,
    /// `None` once the terminal is closed.
    line: Option<(Box<dyn MasterPty + Send>, Box<dyn Write + Send>)>,
    output: Receiver<Vec<u8>>,
    parser: vt100::Parser,
    bytes: Vec<u8>,
}

fn size(cols: u16, rows: u16) -> PtySize {
    PtySize { rows, cols, ..PtySize::default() }
}

fn some(count: u16) -> NonZeroU16 {
    NonZeroU16::new(count).unwrap_or(NonZeroU16::MIN)
}

impl Terminal {
    /// At 80×24.
    pub fn start(command: CommandBuilder) -> Terminal {
        Terminal::sized(command, 80, 24)
    }

    pub fn sized(command: CommandBuilder, columns: u16, rows: u16) -> Terminal {
        let pty = native_pty_system().openpty(size(columns, rows)).unwrap();
        let child = pty.slave.spawn_command(command).unwrap();
        let (mut reader, writer) =
            (pty.master.try_clone_reader().unwrap(), pty.master.take_writer().unwrap());
        let (sender, output) = channel();
        std::thread::spawn(move || {
            let mut buffer = [0; 16384];
            while let Ok(count @ 1..) = reader.read(&mut buffer)
                && sender.send(buffer[..count].to_vec()).is_ok()
            {}
        });
        let parser = vt100::Parser::new(some(rows), some(columns), 0);
        Terminal { child, line: Some((pty.master, writer)), output, parser, bytes: Vec::new() }
    }

    /// Keys sent before the program has set its modes are echoed and edited: wait for text first.
    pub fn send(&mut self, keys: impl AsRef<[u8]>) -> &mut Terminal {
        self.line.as_mut().unwrap().1.write_all(keys.as_ref()).unwrap();
        self
    }

    /// Takes in what the program has written. Tells whether it may write more.
    fn glance(&mut self) -> bool {
        let first = self.output.recv_timeout(GLANCE);
        let open = first != Err(RecvTimeoutError::Disconnected);
        for bytes in first.into_iter().chain(self.output.try_iter()) {
            self.parser.process(&bytes);
            self.bytes.extend(bytes);
        }
        open
    }

    /// The condition may also be about something else, such as a file.
    #[track_caller]
    pub fn wait_until(
        &mut self,
        what: &str,
        mut holds: impl FnMut(&mut Terminal) -> bool,
    ) -> &mut Terminal {
        let start = Instant::now();
        while !holds(self) {
            assert!(start.elapsed() < PATIENCE, "never saw {what}:\n{}", self.text());
            if !self.glance() {
                std::thread::sleep(GLANCE);
            }
        }
        self
    }

    #[track_caller]
    pub fn wait_for(&mut self, text: &str) -> &mut Terminal {
        self.wait_until(&format!("{text:?}"), |terminal| terminal.shows(text))
    }

    #[track_caller]
    pub fn wait_for_no(&mut self, text: &str) -> &mut Terminal {
        self.wait_until(&format!("the end of {text:?}"), |terminal| !terminal.shows(text))
    }

    /// Waits for the program to end, and for the last of its output.
    #[track_caller]
    pub fn wait_for_exit(&mut self) -> ExitStatus {
        self.wait_until("the end", |terminal| {
            terminal.child.try_wait().unwrap().is_some() && !terminal.glance()
        });
        self.child.wait().unwrap()
    }

    /// Any run of spaces and line breaks matches any other.
    pub fn shows(&self, text: &str) -> bool {
        let squeezed = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        squeezed(&self.text()).contains(&squeezed(text))
    }

    pub fn text(&self) -> String {
        self.screen().contents()
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.parser.screen()
    }

    /// All that the program has been seen to write.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn pid(&self) -> u32 {
        self.child.process_id().unwrap()
    }

    pub fn signal(&mut self, signal: Signal) -> &mut Terminal {
        kill_process(Pid::from_raw(self.pid() as i32).unwrap(), signal).unwrap();
        self
    }

    fn master(&self) -> &dyn MasterPty {
        &*self.line.as_ref().unwrap().0
    }

    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Terminal {
        self.parser.screen_mut().set_size(some(rows), some(columns));
        self.master().resize(size(columns, rows)).unwrap();
        self
    }

    /// The program's end of the terminal.
    fn device(&self) -> File {
        let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
        rustix::fs::open(self.master().tty_name().unwrap(), flags, Mode::empty()).unwrap().into()
    }

    /// Whether the terminal echoes and edits lines, as a shell expects to find it.
    pub fn is_cooked(&self) -> bool {
        let wanted = LocalModes::ECHO | LocalModes::ICANON | LocalModes::ISIG;
        termios::tcgetattr(self.device()).unwrap().local_modes.contains(wanted)
    }

    /// Whether each private mode that the program changed is as it was, and the terminal is cooked.
    pub fn is_restored(&self) -> bool {
        let mut changed = std::collections::BTreeSet::new();
        for rest in String::from_utf8_lossy(&self.bytes).split("\x1b[?").skip(1) {
            let (mode, rest) = rest.split_at(rest.find(['h', 'l']).unwrap());
            // Only wrapping and the cursor are on to begin with.
            let is_usual = rest.starts_with('h') == ["7", "25"].contains(&mode);
            if is_usual {
                changed.remove(mode)
            } else {
                changed.insert(mode.to_owned())
            };
        }
        changed.is_empty() && self.is_cooked()
    }

    /// While stalled, every write blocks, as it does once nobody reads and the buffers are full.
    pub fn stall(&mut self, stalled: bool) -> &mut Terminal {
        termios::tcflow(self.device(), if stalled { Action::OOff } else { Action::OOn }).unwrap();
        self
    }

    /// Closes the terminal, as a dropped line or a closed window does.
    pub fn close(&mut self) -> &mut Terminal {
        let mut device = self.device();
        // Unless the terminal has no end-of-file key, dropping the writer types Enter and that key.
        let mut modes = termios::tcgetattr(&device).unwrap();
        modes.special_codes[SpecialCodeIndex::VEOF] = 0;
        termios::tcsetattr(&device, OptionalActions::Now, &modes).unwrap();
        (self.line, self.output) = (None, channel().1);
        // The reading thread holds the terminal open until one more byte wakes it.
        termios::tcflow(&device, Action::OOn).ok();
        device.write_all(b"\0").ok();
        self
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        if matches!(self.child.try_wait(), Ok(None)) {
            self.signal(Signal::KILL).child.wait().ok();
        }
    }
}
