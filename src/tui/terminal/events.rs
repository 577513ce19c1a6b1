//! One stream of all that can happen. Two threads block on the keyboard and on signals, so an idle
//! tutor uses no processor time.

use super::keys::{Decoder, Key};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH, SIGXFSZ};
use std::io::{self, Read};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::time::{Duration, Instant};

pub enum Event {
    Keys(Vec<Key>),
    /// The time that was asked for has passed.
    Tick,
    Resized,
    Suspend,
    Resumed,
    /// The terminal is gone, or the process is told to end.
    Ended,
}

enum Message {
    Bytes(Vec<u8>),
    Event(Event),
}

pub struct Events {
    receiver: Receiver<Message>,
    decoder: Decoder,
    last_bytes: Instant,
    /// Taken from the channel while gathering bytes.
    held: Option<Event>,
}

fn read_keyboard(sender: &Sender<Message>) {
    let mut buffer = [0; 8192];
    loop {
        match io::stdin().read(&mut buffer) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => {
                std::thread::sleep(Duration::from_millis(20))
            }
            Ok(count @ 1..) if sender.send(Message::Bytes(buffer[..count].to_vec())).is_ok() => {}
            _ => return drop(sender.send(Message::Event(Event::Ended))),
        }
    }
}

impl Events {
    pub fn listen() -> io::Result<Events> {
        let (sender, receiver) = channel();
        // SIGXFSZ is caught so that a file-size limit fails the write instead of killing us.
        let mut signals = signal_hook::iterator::Signals::new([
            SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGCONT, SIGWINCH, SIGXFSZ,
        ])?;
        let from_signals = sender.clone();
        std::thread::Builder::new().spawn(move || {
            for signal in &mut signals {
                let event = match signal {
                    SIGXFSZ => continue,
                    SIGWINCH => Event::Resized,
                    SIGTSTP => Event::Suspend,
                    SIGCONT => Event::Resumed,
                    _ => Event::Ended,
                };
                from_signals.send(Message::Event(event)).ok();
            }
        })?;
        std::thread::Builder::new().spawn(move || read_keyboard(&sender))?;
        Ok(Events { receiver, decoder: Decoder::default(), last_bytes: Instant::now(), held: None })
    }

    /// Waits for the next event. All the keys that have already arrived come as one.
    pub fn next(&mut self, tick: Option<Duration>) -> Event {
        if let Some(event) = self.held.take() {
            return event;
        }
        let patience = self
            .decoder
            .patience()
            .map(|patience| patience.saturating_sub(self.last_bytes.elapsed()));
        let message = match patience.into_iter().chain(tick).min() {
            Some(wait) => self.receiver.recv_timeout(wait),
            None => self.receiver.recv().map_err(|_| RecvTimeoutError::Disconnected),
        };
        let mut bytes = match message {
            Ok(Message::Bytes(bytes)) => bytes,
            Ok(Message::Event(event)) => return event,
            Err(RecvTimeoutError::Disconnected) => return Event::Ended,
            Err(_) if patience.is_some_and(|patience| tick.is_none_or(|tick| patience <= tick)) => {
                return Event::Keys(self.decoder.give_up());
            }
            Err(_) => return Event::Tick,
        };
        while self.held.is_none()
            && let Ok(message) = self.receiver.try_recv()
        {
            match message {
                Message::Bytes(more) => bytes.extend(more),
                Message::Event(event) => self.held = Some(event),
            }
        }
        self.last_bytes = Instant::now();
        Event::Keys(self.decoder.feed(&bytes))
    }
}
