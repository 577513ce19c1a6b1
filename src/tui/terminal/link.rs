//! The process's link to its terminal. Three threads block on input, on output and on signals, so an
//! idle tutor uses no processor time, and a stalled line cannot keep it from saving or from ending.

use rustix::event::{PollFd, PollFlags, poll};
use rustix::io::Errno;
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH, SIGXFSZ};
use signal_hook::iterator::Signals;
use std::collections::VecDeque;
use std::io::{self, IsTerminal};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread;
use std::time::{Duration, Instant};

/// How long output may still take once the process has been told to end.
const GRACE: Duration = Duration::from_millis(500);

pub enum Message {
    /// No bytes are the end-of-file key, on a terminal that is still there.
    Bytes(Vec<u8>),
    /// There will be no more input.
    Closed,
    Written(io::Result<()>),
    Resized,
    Suspend,
    Resumed,
    ToldToEnd,
}

pub struct Link {
    messages: Receiver<Message>,
    /// Taken from the channel while waiting for something else.
    held: VecDeque<Message>,
    texts: Sender<String>,
    unwritten: usize,
    failure: Option<io::Error>,
    told_to_end: Option<Instant>,
}

fn read_input(sender: &Sender<Message>) {
    let (input, mut buffer) = (io::stdin(), [0; 8192]);
    loop {
        // A read would stop a process that is in the background, before it could heed a signal.
        if poll(&mut [PollFd::new(&input, PollFlags::IN)], None) == Err(Errno::INTR) {
            continue;
        }
        let count = match rustix::io::read(&input, &mut buffer) {
            Err(Errno::INTR | Errno::AGAIN) => continue,
            Ok(count) if count > 0 || input.is_terminal() => count,
            _ => return drop(sender.send(Message::Closed)),
        };
        if sender.send(Message::Bytes(buffer[..count].to_vec())).is_err() {
            return;
        }
    }
}

/// Another program may have left the terminal non-blocking.
fn write_output(mut bytes: &[u8]) -> io::Result<()> {
    let output = io::stdout();
    while !bytes.is_empty() {
        match rustix::io::write(&output, bytes) {
            Err(Errno::INTR) => {}
            Err(Errno::AGAIN) => drop(poll(&mut [PollFd::new(&output, PollFlags::OUT)], None)),
            written => bytes = &bytes[written?..],
        }
    }
    Ok(())
}

impl Link {
    fn open(more_signals: &[i32]) -> io::Result<Link> {
        // SIGXFSZ is caught so that a file-size limit fails the write instead of killing us.
        let mut signals =
            Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ].iter().chain(more_signals))?;
        let (sender, messages) = channel();
        let (from_signals, from_output) = (sender.clone(), sender.clone());
        thread::Builder::new().spawn(move || {
            for signal in &mut signals {
                let message = match signal {
                    SIGXFSZ => continue,
                    SIGWINCH => Message::Resized,
                    SIGTSTP => Message::Suspend,
                    SIGCONT => Message::Resumed,
                    _ => Message::ToldToEnd,
                };
                from_signals.send(message).ok();
            }
        })?;
        let (texts, to_write) = channel::<String>();
        thread::Builder::new().spawn(move || {
            for text in to_write {
                from_output.send(Message::Written(write_output(text.as_bytes()))).ok();
            }
        })?;
        thread::Builder::new().spawn(move || read_input(&sender))?;
        let (held, unwritten, failure, told_to_end) = Default::default();
        Ok(Link { messages, held, texts, unwritten, failure, told_to_end })
    }

    pub fn for_screen() -> io::Result<Link> {
        Link::open(&[SIGTSTP, SIGCONT, SIGWINCH])
    }

    /// A dialogue sets no modes, so the system may stop and continue it as it does any program.
    pub fn for_lines() -> io::Result<Link> {
        Link::open(&[])
    }

    /// Returns at once; [`Message::Written`] follows.
    pub fn write(&mut self, text: String) {
        if !text.is_empty() && self.texts.send(text).is_ok() {
            self.unwritten += 1;
        }
    }

    pub fn is_writing(&self) -> bool {
        self.unwritten > 0
    }

    /// Moves a message from the channel to those held, unless none comes in time.
    fn fetch(&mut self, patience: Duration) -> bool {
        let Ok(message) = self.messages.recv_timeout(patience) else { return false };
        match &message {
            Message::Written(result) => {
                self.unwritten -= 1;
                self.failure = result.as_ref().err().map(|error| error.kind().into());
            }
            Message::ToldToEnd => self.told_to_end = self.told_to_end.or(Some(Instant::now())),
            _ => {}
        }
        self.held.push_back(message);
        true
    }

    /// `None` if nothing comes in time.
    pub fn receive(&mut self, patience: Duration) -> Option<Message> {
        if self.held.is_empty() {
            self.fetch(patience);
        }
        self.held.pop_front()
    }

    /// Makes a message the next to be received.
    pub fn put_back(&mut self, message: Message) {
        self.held.push_front(message);
    }

    /// Whether the process has been told to end, or is within this time.
    pub fn is_told_to_end(&mut self, patience: Duration) -> bool {
        while self.told_to_end.is_none() && self.fetch(patience) {}
        self.told_to_end.is_some()
    }

    /// Waits until all is written; once told to end, only for a moment.
    pub fn flush(&mut self) -> io::Result<()> {
        let left = |told: Instant| GRACE.saturating_sub(told.elapsed());
        while self.is_writing() && self.fetch(self.told_to_end.map_or(Duration::MAX, left)) {}
        self.held.retain(|message| !matches!(message, Message::Written(_)));
        self.failure.take().map_or(Ok(()), Err)
    }

    /// For when all is saved: from now on a signal ends the process, even if its last words are stalled.
    pub fn release(mut self) {
        let watch = move || {
            if self.is_told_to_end(Duration::MAX) {
                thread::sleep(GRACE);
                std::process::exit(2);
            }
        };
        thread::Builder::new().spawn(watch).ok();
    }
}
