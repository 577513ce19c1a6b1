//! A Unix terminal: its bytes, its signals and its shell's job control.

use crate::platform::message::Message;
use rustix::event::{PollFd, PollFlags, poll};
use rustix::fd::AsFd;
use rustix::io::Errno;
use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH, SIGXFSZ};
use signal_hook::iterator::Signals;
use std::io::{self, IsTerminal};
use std::sync::mpsc::Sender;
use std::thread;
use std::time::Duration;

pub use crossterm::terminal::{disable_raw_mode, enable_raw_mode, is_raw_mode_enabled};

pub const IS_ALWAYS_UNICODE: bool = false;

/// Bracketed paste and mouse clicks.
pub const INPUT_MODES_ON: &str = "\x1b[?2004h\x1b[?1000h\x1b[?1006h";
pub const INPUT_MODES_OFF: &str = "\x1b[?1006l\x1b[?1000l\x1b[?2004l";

pub fn understands_escapes() -> bool {
    std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

/// Columns and rows.
pub fn size() -> io::Result<(u16, u16)> {
    crossterm::terminal::window_size().map(|size| (size.columns, size.rows))
}

/// On macOS `poll` fails at once on `/dev/tty`. The read or write that follows then does the waiting,
/// and a pause keeps a non-blocking terminal from being asked without rest.
fn wait_until_ready(stream: &impl AsFd, wanted: PollFlags) {
    let mut polled = [PollFd::new(stream, wanted)];
    let result = rustix::io::retry_on_intr(|| poll(&mut polled, None));
    if result.is_err() || polled[0].revents().contains(PollFlags::NVAL) {
        thread::sleep(Duration::from_millis(5));
    }
}

fn read_input(sender: &Sender<Message>) {
    let (input, mut buffer) = (io::stdin(), [0; 8192]);
    loop {
        // A read would stop a process that is in the background, before it could act on a signal.
        wait_until_ready(&input, PollFlags::IN);
        let count = match rustix::io::read(&input, &mut buffer) {
            Err(Errno::INTR | Errno::AGAIN) => continue,
            Ok(count) if count > 0 || input.is_terminal() => count,
            _ => return drop(sender.send(Message::InputClosed)),
        };
        if sender.send(Message::Bytes(buffer[..count].to_vec())).is_err() {
            return;
        }
    }
}

fn listen(sender: Sender<Message>, more_signals: &[i32]) -> io::Result<()> {
    // SIGXFSZ is caught so that a file-size limit fails the write instead of killing us.
    let mut signals =
        Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ].iter().chain(more_signals))?;
    let signal_sender = sender.clone();
    thread::Builder::new().spawn(move || {
        for signal in &mut signals {
            let message = match signal {
                SIGXFSZ => continue,
                SIGWINCH => Message::Resized,
                SIGTSTP => Message::Suspend,
                SIGCONT => Message::Resumed,
                _ => Message::Terminate,
            };
            signal_sender.send(message).ok();
        }
    })?;
    thread::Builder::new().spawn(move || read_input(&sender)).map(drop)
}

/// Starts the threads that send input and signals, for the full screen.
pub fn open_screen(sender: Sender<Message>) -> io::Result<Output> {
    listen(sender, &[SIGTSTP, SIGCONT, SIGWINCH]).map(|()| Output)
}

/// A dialogue sets no modes, so the system may stop and continue it as it does any program.
pub fn open_lines(sender: Sender<Message>) -> io::Result<Output> {
    listen(sender, &[]).map(|()| Output)
}

pub struct Output;

impl Output {
    /// Another program may have left the terminal non-blocking.
    pub fn write(&mut self, text: &str) -> io::Result<()> {
        let (output, mut bytes) = (io::stdout(), text.as_bytes());
        while !bytes.is_empty() {
            match rustix::io::write(&output, bytes) {
                Err(Errno::INTR) => {}
                Err(Errno::AGAIN) => wait_until_ready(&output, PollFlags::OUT),
                written => bytes = &bytes[written?..],
            }
        }
        Ok(())
    }
}

/// Whether a shell could continue this process. None can under `ssh -t host ateq` or `tmux new ateq`.
pub fn has_job_control() -> bool {
    getsid(None).is_ok_and(|session| session != getpgrp())
}

pub fn is_in_background() -> bool {
    rustix::termios::tcgetpgrp(io::stdin()).is_ok_and(|group| group != getpgrp())
}

/// Stops this process and any script that started it. Returns when they are continued.
pub fn stop_job() -> io::Result<()> {
    Ok(kill_current_process_group(Signal::STOP)?)
}
