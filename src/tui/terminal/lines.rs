//! The terminal, or a pair of pipes, a line at a time.

use super::connection::Connection;
use crate::notation::decode::decode;
use crate::platform::Message;
use std::collections::VecDeque;
use std::io;
use std::time::Duration;

pub struct Lines<'a> {
    connection: &'a mut Connection,
    unread: VecDeque<u8>,
    closed: bool,
    disconnected: bool,
}

impl<'a> Lines<'a> {
    pub fn new(connection: &'a mut Connection) -> Lines<'a> {
        Lines { connection, unread: VecDeque::new(), closed: false, disconnected: false }
    }

    pub fn write(&mut self, text: String) -> io::Result<()> {
        self.connection.write(text);
        self.connection.flush()
    }

    pub fn is_terminating(&mut self) -> bool {
        self.connection.is_terminating(Duration::ZERO)
    }

    /// Whether a whole line is waiting.
    pub fn has_more(&self) -> bool {
        self.unread.contains(&b'\n')
    }

    /// Whether the last read found the input gone, which is not the same as the end-of-file key.
    pub fn was_disconnected(&self) -> bool {
        self.disconnected
    }

    /// `None` at the end of the input.
    pub fn read(&mut self) -> Option<String> {
        while !self.closed && !self.has_more() {
            match self.connection.receive(Duration::MAX) {
                Some(Message::Bytes(bytes)) if bytes.is_empty() => break,
                Some(Message::Bytes(bytes)) => self.unread.extend(bytes),
                Some(Message::InputClosed | Message::Terminate) | None => self.closed = true,
                Some(_) => {}
            }
        }
        let end = self.unread.iter().position(|&byte| byte == b'\n');
        let line: Vec<u8> =
            self.unread.drain(..end.map_or(self.unread.len(), |end| end + 1)).collect();
        self.disconnected = self.closed && line.is_empty();
        (!line.is_empty()).then(|| {
            let text = decode(line).unwrap_or_default();
            text.trim_end_matches('\n')
                .replace(|c: char| c.is_control() && c != '\t' && c != '\n', "")
        })
    }
}
