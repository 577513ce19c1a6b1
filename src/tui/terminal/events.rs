//! One stream of all that can happen to the full screen.

use super::connection::Connection;
use super::decoder::Decoder;
use crate::notation::decode::plain;
use crate::platform::{Key, Message};
use std::time::{Duration, Instant};

pub enum Event {
    Keys(Vec<Key>),
    /// The time that was asked for has passed.
    Tick,
    /// The terminal is ready for another frame.
    Written,
    Resized,
    Suspend,
    Resumed,
    /// The terminal is gone, or the process is asked to end. These were its last keys.
    Ended(Vec<Key>),
}

#[derive(Default)]
pub struct Events {
    decoder: Decoder,
    last_input: Option<Instant>,
}

/// Pasted text gets plain line breaks, and loses its other control characters.
fn with_clean_pastes(mut keys: Vec<Key>) -> Vec<Key> {
    for key in &mut keys {
        if let Key::Paste(text) = key {
            *text = plain(text).replace(|c: char| c.is_control() && c != '\n' && c != '\t', "");
        }
    }
    keys
}

impl Events {
    /// A signal can overtake the keys that were typed before it, and a paste can be cut short.
    fn last_keys(&mut self, connection: &mut Connection) -> Vec<Key> {
        const WAIT: Duration = Duration::from_millis(50);
        let (start, mut keys) = (Instant::now(), Vec::new());
        while let Some(message) =
            WAIT.checked_sub(start.elapsed()).and_then(|left| connection.receive(left))
        {
            match message {
                Message::Bytes(bytes) => keys.extend(self.decoder.feed(&bytes)),
                Message::Keys(more) => keys.extend(more),
                _ => {}
            }
        }
        // The start of an arrow key must not abandon the cell.
        keys.extend(self.decoder.time_out().into_iter().filter(|key| *key != Key::Esc));
        keys
    }

    /// Decodes these bytes together with all that have already arrived.
    fn decode(&mut self, mut bytes: Vec<u8>, connection: &mut Connection) -> Vec<Key> {
        while let Some(message) = connection.receive(Duration::ZERO) {
            match message {
                Message::Bytes(more) if !more.is_empty() => bytes.extend(more),
                Message::Written(Ok(())) => {}
                other => {
                    connection.put_back(other);
                    break;
                }
            }
        }
        let before = self.last_input.replace(Instant::now());
        self.decoder.pause(before.map_or(Duration::ZERO, |before| before.elapsed()));
        self.decoder.feed(&bytes)
    }

    /// Waits for the next event.
    pub fn next(&mut self, connection: &mut Connection, tick: Option<Duration>) -> Event {
        let waited = self.last_input.map_or(Duration::ZERO, |last| last.elapsed());
        let key_timeout =
            self.decoder.timeout().map_or(Duration::MAX, |all| all.saturating_sub(waited));
        let tick = tick.unwrap_or(Duration::MAX);
        let keys = match connection.receive(key_timeout.min(tick)) {
            None if key_timeout <= tick => self.decoder.time_out(),
            None => return Event::Tick,
            Some(Message::Bytes(bytes)) if !bytes.is_empty() => self.decode(bytes, connection),
            Some(Message::Keys(keys)) => keys,
            Some(Message::Written(Ok(()))) => return Event::Written,
            Some(Message::Resized) => return Event::Resized,
            Some(Message::Suspend) => return Event::Suspend,
            Some(Message::Resumed) => return Event::Resumed,
            Some(_) => return Event::Ended(with_clean_pastes(self.last_keys(connection))),
        };
        Event::Keys(with_clean_pastes(keys))
    }
}
