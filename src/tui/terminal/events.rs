//! One stream of all that can happen to the full screen.

use super::keys::{Decoder, Key};
use super::link::{Link, Message};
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
    /// The terminal is gone, or the process is told to end. These were its last keys.
    Ended(Vec<Key>),
}

#[derive(Default)]
pub struct Events {
    decoder: Decoder,
    last_bytes: Option<Instant>,
}

impl Events {
    /// A signal can overtake the keys that were typed before it, and a paste can be cut short.
    fn end(&mut self, link: &mut Link) -> Event {
        const LINGER: Duration = Duration::from_millis(50);
        let (start, mut keys) = (Instant::now(), Vec::new());
        while let Some(message) =
            LINGER.checked_sub(start.elapsed()).and_then(|left| link.receive(left))
        {
            if let Message::Bytes(bytes) = message {
                keys.extend(self.decoder.feed(&bytes));
            }
        }
        // The start of an arrow key must not abandon the cell.
        keys.extend(self.decoder.give_up().into_iter().filter(|key| *key != Key::Esc));
        Event::Ended(keys)
    }

    /// Waits for the next event. All the keys that have already arrived come as one.
    pub fn next(&mut self, link: &mut Link, tick: Option<Duration>) -> Event {
        let waited = self.last_bytes.map_or(Duration::ZERO, |last| last.elapsed());
        let patience =
            self.decoder.patience().map_or(Duration::MAX, |all| all.saturating_sub(waited));
        let tick = tick.unwrap_or(Duration::MAX);
        let mut bytes = match link.receive(patience.min(tick)) {
            None if patience <= tick => return Event::Keys(self.decoder.give_up()),
            None => return Event::Tick,
            Some(Message::Bytes(bytes)) if !bytes.is_empty() => bytes,
            Some(Message::Written(Ok(()))) => return Event::Written,
            Some(Message::Resized) => return Event::Resized,
            Some(Message::Suspend) => return Event::Suspend,
            Some(Message::Resumed) => return Event::Resumed,
            Some(_) => return self.end(link),
        };
        while let Some(message) = link.receive(Duration::ZERO) {
            match message {
                Message::Bytes(more) if !more.is_empty() => bytes.extend(more),
                Message::Written(Ok(())) => {}
                other => {
                    link.put_back(other);
                    break;
                }
            }
        }
        let before = self.last_bytes.replace(Instant::now());
        self.decoder.pause(before.map_or(Duration::ZERO, |before| before.elapsed()));
        Event::Keys(self.decoder.feed(&bytes))
    }
}
