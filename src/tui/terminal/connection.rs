//! The process's connection to its terminal. Three threads block on input, on output and on signals, so
//! an idle tutor uses no processor time, and a stalled line cannot keep it from saving or from ending.

use crate::platform::Message;
use crate::platform::terminal::{self, Output};
use std::collections::VecDeque;
use std::io;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread;
use std::time::{Duration, Instant};

/// How long output may still take once the process has been asked to end.
const GRACE: Duration = Duration::from_millis(500);

pub struct Connection {
    messages: Receiver<Message>,
    /// Taken from the channel while waiting for something else.
    queued: VecDeque<Message>,
    to_write: Sender<String>,
    writes_pending: usize,
    write_error: Option<io::Error>,
    terminating_since: Option<Instant>,
}

impl Connection {
    fn open(open_terminal: fn(Sender<Message>) -> io::Result<Output>) -> io::Result<Connection> {
        let (sender, messages) = channel();
        let mut output = open_terminal(sender.clone())?;
        let (to_write, texts) = channel::<String>();
        thread::Builder::new().spawn(move || {
            for text in texts {
                sender.send(Message::Written(output.write(&text))).ok();
            }
        })?;
        Ok(Connection {
            messages,
            queued: VecDeque::new(),
            to_write,
            writes_pending: 0,
            write_error: None,
            terminating_since: None,
        })
    }

    pub fn for_screen() -> io::Result<Connection> {
        Connection::open(terminal::open_screen)
    }

    pub fn for_lines() -> io::Result<Connection> {
        Connection::open(terminal::open_lines)
    }

    /// Returns at once; [`Message::Written`] follows.
    pub fn write(&mut self, text: String) {
        if !text.is_empty() && self.to_write.send(text).is_ok() {
            self.writes_pending += 1;
        }
    }

    pub fn is_writing(&self) -> bool {
        self.writes_pending > 0
    }

    /// Moves a message from the channel to the queue, unless none comes in time.
    fn queue_next(&mut self, timeout: Duration) -> bool {
        let Ok(message) = self.messages.recv_timeout(timeout) else { return false };
        match &message {
            Message::Written(result) => {
                self.writes_pending -= 1;
                self.write_error = result.as_ref().err().map(|error| match error.raw_os_error() {
                    Some(code) => io::Error::from_raw_os_error(code),
                    None => error.kind().into(),
                });
            }
            Message::Terminate if self.terminating_since.is_none() => {
                self.terminating_since = Some(Instant::now())
            }
            _ => {}
        }
        self.queued.push_back(message);
        true
    }

    /// `None` if nothing comes in time.
    pub fn receive(&mut self, timeout: Duration) -> Option<Message> {
        if self.queued.is_empty() {
            self.queue_next(timeout);
        }
        self.queued.pop_front()
    }

    /// Makes a message the next to be received.
    pub fn put_back(&mut self, message: Message) {
        self.queued.push_front(message);
    }

    /// Whether the process has been asked to end, or is within this time.
    pub fn is_terminating(&mut self, timeout: Duration) -> bool {
        while self.terminating_since.is_none() && self.queue_next(timeout) {}
        self.terminating_since.is_some()
    }

    /// Waits until all is written; once asked to end, only for a moment.
    pub fn flush(&mut self) -> io::Result<()> {
        let left = |since: Instant| GRACE.saturating_sub(since.elapsed());
        while self.is_writing()
            && self.queue_next(self.terminating_since.map_or(Duration::MAX, left))
        {}
        self.queued.retain(|message| !matches!(message, Message::Written(_)));
        self.write_error.take().map_or(Ok(()), Err)
    }

    /// For when all is saved: from now on a signal ends the process, even if its output is stalled.
    pub fn exit_on_signal(mut self) {
        let watch = move || {
            if self.is_terminating(Duration::MAX) {
                thread::sleep(GRACE);
                std::process::exit(2);
            }
        };
        thread::Builder::new().spawn(watch).ok();
    }
}
