//! Turns a Unix terminal's bytes into keys. On Windows, crossterm reads them.
//!
//! This reader exists because crossterm's takes a lone escape byte for Esc at once. When a slow line
//! splits an arrow key, that abandons the cell and types the rest as text. Here an unfinished sequence
//! waits for its remaining bytes.
//!
//! Alt with any key, and any sequence that is not one of our keys, is dropped whole.

mod meaning;
mod syntax;
#[cfg(test)]
mod tests;

use crate::platform::Key;
use std::time::Duration;
use syntax::{ESC, PASTE_END, PASTE_START, Token, first_token, pasted};

/// Bytes that come sooner than this after an escape byte were sent with it, not typed after it.
const ESCAPE_TIMEOUT: Duration = Duration::from_millis(120);
/// How long a slow line may hold back the rest of a sequence.
const SEQUENCE_TIMEOUT: Duration = Duration::from_secs(2);

#[derive(Default)]
pub struct Decoder {
    pending: Vec<u8>,
    /// The last byte was a CR, so an LF now is part of the same line break.
    after_return: bool,
    /// The last key was an Esc for which we had stopped waiting.
    after_lone_escape: bool,
    /// The line was quiet before the bytes that come next.
    after_pause: bool,
}

/// The token that a start and the bytes that came late make, if it ends where they or a key of theirs do.
fn completed(start: &[u8], late: &[u8]) -> Option<Token> {
    let whole = [start, late].concat();
    first_token(&whole).filter(|token| whole.get(token.length).is_none_or(|&next| next == ESC))
}

/// Whether the bytes that come soon after an Esc are the rest of a sequence, which the line held back.
fn continues_escape(late: &[u8]) -> bool {
    match late {
        // No notation starts with a bracket, but a state may be called `O`.
        [b'[', ..] => true,
        [b'O', _, ..] => completed(&[ESC], late).is_some_and(|token| token.length > 2),
        _ => false,
    }
}

/// Alt-[ and a few others send the first two bytes of a sequence. After a pause, one typed character
/// is told from the rest of a sequence by being no key of ours.
fn continues_introducer(start: &[u8], late: &[u8]) -> bool {
    match completed(start, late) {
        Some(token) => token.key.is_some() || token.length > 3,
        None => late.len() > 1 && first_token(&[start, late].concat()).is_none(),
    }
}

impl Decoder {
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Key> {
        if std::mem::take(&mut self.after_lone_escape) && continues_escape(bytes) {
            self.pending.push(ESC);
        }
        if std::mem::take(&mut self.after_pause)
            && matches!(self.pending[..], [ESC, _])
            && !continues_introducer(&self.pending, bytes)
        {
            self.pending.clear();
        }
        let searched = self.pending.len().saturating_sub(PASTE_END.len());
        let is_pasting = self.pending.starts_with(PASTE_START);
        self.pending.extend(bytes);
        let mut keys = Vec::new();
        // A long paste is not searched again from its start at every read.
        if is_pasting && !self.pending[searched..].contains(&ESC) {
            return keys;
        }
        let mut done = 0;
        while let Some(Token { key, length }) = first_token(&self.pending[done..]) {
            let byte = self.pending[done];
            if !(self.after_return && byte == b'\n') {
                keys.extend(key);
            }
            self.after_return = byte == b'\r';
            done += length;
        }
        self.pending.drain(..done);
        keys
    }

    /// Tells the decoder that the line was quiet for this long before the next bytes.
    pub fn pause(&mut self, quiet: Duration) {
        self.after_lone_escape &= quiet < Duration::from_millis(1500);
        self.after_pause = quiet >= ESCAPE_TIMEOUT;
    }

    /// How long to wait for the rest of an unfinished key, if there is one.
    pub fn timeout(&self) -> Option<Duration> {
        match self.pending[..] {
            [] => None,
            [ESC, _, ..] => Some(SEQUENCE_TIMEOUT),
            _ => Some(ESCAPE_TIMEOUT),
        }
    }

    /// Stops waiting, and makes what it can of an unfinished key.
    pub fn time_out(&mut self) -> Vec<Key> {
        let pending = std::mem::take(&mut self.pending);
        self.after_lone_escape = pending == [ESC];
        match (pending.strip_prefix(PASTE_START), &pending[..]) {
            (Some(text), _) => vec![pasted(text)],
            (_, [ESC, _, ..]) => Vec::new(),
            _ => pending.iter().filter_map(|&byte| Key::of_char(char::from(byte))).collect(),
        }
    }
}
