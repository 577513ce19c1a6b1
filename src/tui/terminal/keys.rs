//! Turns the terminal's bytes into keys.
//!
//! Crossterm's reader takes a lone escape byte for Esc at once, so on a slow line the rest of an arrow
//! key is typed as text. Here an unfinished sequence waits for its remaining bytes.

use crate::notation::decode::plain;
use std::time::Duration;

const ESC: u8 = 0x1b;
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Key {
    Char(char),
    Ctrl(char),
    Enter,
    Tab,
    BackTab,
    Backspace,
    Delete,
    Esc,
    Up,
    Down,
    Left,
    Right,
    Home,
    End,
    PageUp,
    PageDown,
    Paste(String),
    Click(u16, u16),
}

#[derive(Default)]
pub struct Decoder {
    pending: Vec<u8>,
    /// The last byte was a CR, so an LF now is part of the same line break.
    after_return: bool,
    /// The last key was an Esc for which we had stopped waiting.
    after_lone_escape: bool,
}

fn character(c: char) -> Option<Key> {
    Some(match c {
        '\r' | '\n' => Key::Enter,
        '\t' => Key::Tab,
        '\x7f' | '\x08' => Key::Backspace,
        '\x1b' => Key::Esc,
        '\x01'..='\x1a' => Key::Ctrl(char::from(c as u8 + b'a' - 1)),
        _ if c.is_control() => return None,
        _ => Key::Char(c),
    })
}

/// A key in the form `code;modifiers`, which some terminals and multiplexers use for any key.
fn modified(code: u32, modifiers: u32) -> Option<Key> {
    const SHIFT: u32 = 1;
    const ALT_AND_CTRL: u32 = 6;
    const CTRL: u32 = 4;
    let held = modifiers.saturating_sub(1);
    match character(char::from_u32(code).filter(|c| !('\u{e000}'..='\u{f8ff}').contains(c))?)? {
        Key::Tab if held & SHIFT != 0 => Some(Key::BackTab),
        // Ctrl with Alt is AltGr, which types the character.
        Key::Char(c) if held & ALT_AND_CTRL == CTRL => Some(Key::Ctrl(c.to_ascii_lowercase())),
        key => Some(key),
    }
}

fn sequence(parameters: &str, last: u8) -> Option<Key> {
    const RELEASE: u32 = 3;
    let number = |index: usize, part: usize| {
        parameters
            .trim_start_matches('<')
            .split(';')
            .nth(index)?
            .split(':')
            .nth(part)?
            .parse::<u32>()
            .ok()
    };
    if number(1, 1) == Some(RELEASE) {
        return None;
    }
    Some(match (last, number(0, 0)) {
        (b'M', Some(button)) if parameters.starts_with('<') => match button {
            0 => Key::Click(
                u16::try_from(number(1, 0)?).ok()?.checked_sub(1)?,
                u16::try_from(number(2, 0)?).ok()?.checked_sub(1)?,
            ),
            64 => Key::Up,
            65 => Key::Down,
            _ => return None,
        },
        (b'A', _) => Key::Up,
        (b'B', _) => Key::Down,
        (b'C', _) => Key::Right,
        (b'D', _) => Key::Left,
        (b'H', _) | (b'~', Some(1 | 7)) => Key::Home,
        (b'F', _) | (b'~', Some(4 | 8)) => Key::End,
        (b'Z', _) => Key::BackTab,
        (b'~', Some(3)) => Key::Delete,
        (b'~', Some(5)) => Key::PageUp,
        (b'~', Some(6)) => Key::PageDown,
        (b'~', Some(27)) => return modified(number(2, 0)?, number(1, 0)?),
        (b'u', Some(code)) => {
            return modified(number(0, 1).unwrap_or(code), number(1, 0).unwrap_or(1));
        }
        _ => return None,
    })
}

/// Bytes that are not UTF-8 come from a Latin-1 terminal.
fn pasted(bytes: &[u8]) -> Key {
    let text = String::from_utf8(bytes.to_vec())
        .unwrap_or_else(|_| bytes.iter().map(|&byte| char::from(byte)).collect());
    Key::Paste(plain(&text).replace(|c: char| c.is_control() && c != '\n' && c != '\t', ""))
}

/// The key with which the bytes start, if it is one that we use, and its length. `None` if more must come.
fn first_key(bytes: &[u8]) -> Option<(Option<Key>, usize)> {
    if let Some(rest) = bytes.strip_prefix(PASTE_START) {
        let length = rest.windows(PASTE_END.len()).position(|window| window == PASTE_END)?;
        return Some((Some(pasted(&rest[..length])), PASTE_START.len() + length + PASTE_END.len()));
    }
    match bytes {
        [] | [ESC] | [ESC, b'O'] | [ESC, b'[', b'['] => None,
        [ESC, b'O', b'M', ..] => Some((Some(Key::Enter), 3)),
        [ESC, b'O', last, ..] => Some((sequence("", *last), 3)),
        // The Linux console's function keys, and the old form of a mouse report.
        [ESC, b'[', b'[', _, ..] => Some((None, 4)),
        [ESC, b'[', b'M', report @ ..] => (report.len() >= 3).then_some((None, 6)),
        [ESC, b'[', rest @ ..] => {
            let length = rest.iter().position(|byte| !(0x20..0x40).contains(byte))?;
            let is_final = (0x40..0x7f).contains(&rest[length]);
            Some((
                sequence(&String::from_utf8_lossy(&rest[..length]), rest[length]),
                2 + length + usize::from(is_final),
            ))
        }
        _ => {
            let start = &bytes[..bytes.len().min(4)];
            match start.utf8_chunks().next()?.valid().chars().next() {
                Some(c) => Some((character(c), c.len_utf8())),
                None => std::str::from_utf8(start)
                    .err()?
                    .error_len()
                    .map(|_| (character(char::from(bytes[0])), 1)),
            }
        }
    }
}

/// Whether the bytes that come soon after an Esc are the rest of a key, which the line held back.
fn is_late_sequence(bytes: &[u8]) -> bool {
    let whole = [&[ESC], bytes].concat();
    whole.starts_with(PASTE_START)
        || match first_key(&whole) {
            Some((Some(_), length @ 3..)) => whole.get(length).is_none_or(|&next| next == ESC),
            // No notation starts with a bracket, but a state may be called `O`.
            None => bytes.starts_with(b"["),
            _ => false,
        }
}

impl Decoder {
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Key> {
        if std::mem::take(&mut self.after_lone_escape) && is_late_sequence(bytes) {
            self.pending.push(ESC);
        }
        let searched = self.pending.len().saturating_sub(PASTE_END.len());
        let pasting = self.pending.starts_with(PASTE_START);
        self.pending.extend(bytes);
        let mut keys = Vec::new();
        if pasting && !self.pending[searched..].contains(&ESC) {
            return keys;
        }
        let mut done = 0;
        while let Some((key, length)) = first_key(&self.pending[done..]) {
            let byte = self.pending[done];
            keys.extend(key.filter(|_| !(self.after_return && byte == b'\n')));
            self.after_return = byte == b'\r';
            done += length;
        }
        self.pending.drain(..done);
        keys
    }

    /// Tells the decoder that the line was quiet for this long before the next bytes.
    pub fn pause(&mut self, quiet: Duration) {
        self.after_lone_escape &= quiet < Duration::from_millis(1500);
    }

    /// How long to wait for the rest of an unfinished key, if there is one.
    pub fn patience(&self) -> Option<Duration> {
        match self.pending[..] {
            [] => None,
            [ESC, _, ..] => Some(Duration::from_secs(2)),
            _ => Some(Duration::from_millis(120)),
        }
    }

    /// Makes what it can of an unfinished key.
    pub fn give_up(&mut self) -> Vec<Key> {
        let pending = std::mem::take(&mut self.pending);
        self.after_lone_escape = pending == [ESC];
        match (pending.strip_prefix(PASTE_START), &pending[..]) {
            (Some(text), _) => vec![pasted(text)],
            (_, [ESC, _, ..]) => Vec::new(),
            _ => pending.iter().filter_map(|&byte| character(char::from(byte))).collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Key::*;
    use super::*;

    fn byte_by_byte(bytes: &[u8]) -> Vec<Key> {
        let mut decoder = Decoder::default();
        let keys: Vec<Key> = bytes.iter().flat_map(|&byte| decoder.feed(&[byte])).collect();
        [keys, decoder.give_up()].concat()
    }

    #[test]
    fn keys_mean_the_same_however_their_bytes_are_split() {
        let bytes = "\x1b[A\x1bOBç\x7f\x08\r\n\n\x1b[3~\x1b[Z\x12\x1b[200~a\r\nb\x1b[201~\x1b[<0;5;2M\x1b[<0;5;2m".as_bytes();
        let expected = [
            Up,
            Down,
            Char('ç'),
            Backspace,
            Backspace,
            Enter,
            Enter,
            Delete,
            BackTab,
            Ctrl('r'),
            Paste("a\nb".into()),
            Click(4, 1),
        ];
        assert_eq!(Decoder::default().feed(bytes), expected);
        assert_eq!(byte_by_byte(bytes), expected);
    }

    #[test]
    fn a_release_is_no_press_and_altgr_types() {
        assert_eq!(byte_by_byte(b"\x1b[97;1:1u\x1b[97;1:3u\x1b[1;1:3A"), [Char('a')]);
        assert_eq!(
            byte_by_byte(b"\x1b[123;7u\x1b[27;7;63~\x1b[114;5u"),
            [Char('{'), Char('?'), Ctrl('r')]
        );
    }

    #[test]
    fn latin_1_is_typed_and_a_late_arrow_is_no_text() {
        assert_eq!(byte_by_byte(b"\xe7a\xe3"), [Char('ç'), Char('a'), Char('ã')]);
        let mut decoder = Decoder::default();
        assert_eq!(
            [decoder.feed(b"\x1b"), decoder.give_up(), decoder.feed(b"[B")].concat(),
            [Esc, Down]
        );
        assert_eq!(
            [decoder.feed(b"\x1b"), decoder.give_up(), decoder.feed(b"[3~\x1b[A")].concat(),
            [Esc, Delete, Up]
        );
        let slow =
            [decoder.feed(b"\x1b"), decoder.give_up(), decoder.feed(b"["), decoder.feed(b"C")];
        assert_eq!(slow.concat(), [Esc, Right]);
        assert_eq!([decoder.feed(b"\x1b"), decoder.give_up()].concat(), [Esc]);
        decoder.pause(Duration::from_secs(2));
        assert_eq!(decoder.feed(b"["), [Char('[')]);
    }
}
