//! The Windows console: its events, its closing, and its output.

use super::keys::{KeyReader, join_paste};
use super::legacy_console::LegacyConsole;
use crate::platform::message::Message;
use crossterm::Command;
use crossterm::event::{self, DisableMouseCapture, EnableMouseCapture, Event};
use crossterm_winapi::ScreenBuffer;
use std::io::{self, ErrorKind, IsTerminal, Read, Write};
use std::sync::OnceLock;
use std::sync::mpsc::Sender;
use std::thread;
use std::time::Duration;
use tokio::signal::windows::{ctrl_break, ctrl_c, ctrl_close, ctrl_logoff, ctrl_shutdown};

pub use crossterm::terminal::{is_raw_mode_enabled, size};

/// The standard library writes UTF-16 to a console, whatever its code page.
pub const IS_ALWAYS_UNICODE: bool = true;

/// Raw mode asks for clicks, and there is no bracketed paste.
pub const INPUT_MODES_ON: &str = "";
pub const INPUT_MODES_OFF: &str = "";

pub fn enable_raw_mode() -> io::Result<()> {
    crossterm::terminal::enable_raw_mode()?;
    EnableMouseCapture.execute_winapi()
}

pub fn disable_raw_mode() -> io::Result<()> {
    DisableMouseCapture.execute_winapi()?;
    crossterm::terminal::disable_raw_mode()
}

/// Wine agrees to interpret escape sequences and then prints them, which moves its cursor.
fn prints_escapes() -> io::Result<bool> {
    let buffer = ScreenBuffer::current()?;
    let console = crossterm_winapi::Console::from(buffer.handle().clone());
    let before = buffer.info()?.cursor_pos();
    console.write_char_buffer(b"\x1b[m")?;
    let has_moved = buffer.info()?.cursor_pos() != before;
    if has_moved {
        console.write_char_buffer(b"\r   \r")?;
    }
    Ok(has_moved)
}

/// Turns on the console's escape sequences, and tells whether they work.
pub fn understands_escapes() -> bool {
    static ANSWER: OnceLock<bool> = OnceLock::new();
    *ANSWER.get_or_init(|| {
        crossterm::ansi_support::supports_ansi() && !prints_escapes().unwrap_or(false)
    })
}

/// When its window is closed, Windows ends a process as soon as the handler returns, or after five
/// seconds. Tokio's handler does not return, which leaves that time for saving.
fn listen_for_termination(sender: Sender<Message>) -> io::Result<()> {
    let runtime = tokio::runtime::Builder::new_current_thread().build()?;
    let (mut close, mut logoff, mut shutdown, mut interrupt, mut break_key) = {
        let _context = runtime.enter();
        (ctrl_close()?, ctrl_logoff()?, ctrl_shutdown()?, ctrl_c()?, ctrl_break()?)
    };
    let forward = std::future::poll_fn(move |context| {
        while close.poll_recv(context).is_ready()
            || logoff.poll_recv(context).is_ready()
            || shutdown.poll_recv(context).is_ready()
            || interrupt.poll_recv(context).is_ready()
            || break_key.poll_recv(context).is_ready()
        {
            sender.send(Message::Terminate).ok();
        }
        std::task::Poll::<()>::Pending
    });
    thread::Builder::new().spawn(move || runtime.block_on(forward)).map(drop)
}

/// Sends together the keys that come without a pause, as those of a paste do.
fn read_keys(sender: &Sender<Message>) -> io::Result<()> {
    const SHORT_PAUSE: Duration = Duration::from_millis(10);
    /// Nobody types this many keys without a short pause. A busy machine may stall within a paste.
    const PASTE_KEYS: usize = 3;
    const PASTE_PAUSE: Duration = Duration::from_millis(250);
    let mut reader = KeyReader::default();
    loop {
        let (mut keys, mut is_resized) = (Vec::new(), false);
        let mut next = Some(event::read()?);
        while let Some(event) = next {
            is_resized |= matches!(event, Event::Resize(..));
            keys.extend(reader.key(event));
            let pause = if keys.len() < PASTE_KEYS { SHORT_PAUSE } else { PASTE_PAUSE };
            // After an error the keys so far are still sent, and the next read meets it again.
            next = if event::poll(pause).unwrap_or(false) { event::read().ok() } else { None };
        }
        if is_resized {
            sender.send(Message::Resized).ok();
        }
        if !keys.is_empty() {
            sender.send(Message::Keys(join_paste(keys))).ok();
        }
    }
}

fn read_lines(sender: &Sender<Message>) -> io::Result<()> {
    let (mut input, mut buffer) = (io::stdin(), [0; 8192]);
    loop {
        let count = match input.read(&mut buffer) {
            Err(error) if error.kind() == ErrorKind::Interrupted => continue,
            Ok(0) if !input.is_terminal() => return Ok(()),
            read => read?,
        };
        sender.send(Message::Bytes(buffer[..count].to_vec())).map_err(io::Error::other)?;
    }
}

fn listen(sender: Sender<Message>, read: fn(&Sender<Message>) -> io::Result<()>) -> io::Result<()> {
    listen_for_termination(sender.clone())?;
    let read_to_end = move || {
        read(&sender).ok();
        sender.send(Message::InputClosed).ok();
    };
    thread::Builder::new().spawn(read_to_end).map(drop)
}

/// Starts the threads that send input and the request to end, for the full screen.
pub fn open_screen(sender: Sender<Message>) -> io::Result<Output> {
    listen(sender, read_keys)?;
    Ok(if understands_escapes() {
        Output::Stream
    } else {
        Output::Legacy(Box::new(LegacyConsole::new()?))
    })
}

pub fn open_lines(sender: Sender<Message>) -> io::Result<Output> {
    listen(sender, read_lines).map(|()| Output::Stream)
}

pub enum Output {
    Stream,
    Legacy(Box<LegacyConsole>),
}

impl Output {
    pub fn write(&mut self, text: &str) -> io::Result<()> {
        match self {
            Output::Stream => {
                let mut output = io::stdout().lock();
                output.write_all(text.as_bytes()).and_then(|()| output.flush())
            }
            Output::Legacy(console) => console.write(text),
        }
    }
}

/// No Windows shell can suspend a program.
pub fn has_job_control() -> bool {
    false
}

pub fn is_in_background() -> bool {
    false
}

pub fn stop_job() -> io::Result<()> {
    Err(ErrorKind::Unsupported.into())
}
