//! Finds where a character or an escape sequence ends, whether or not it is a key of ours.

use super::meaning::key_of_sequence;
use crate::platform::Key;

pub const ESC: u8 = 0x1b;
const BELL: u8 = 0x07;
pub const PASTE_START: &[u8] = b"\x1b[200~";
pub const PASTE_END: &[u8] = b"\x1b[201~";

pub struct Token {
    /// `None` for bytes that are to be dropped.
    pub key: Option<Key>,
    pub length: usize,
}

fn dropped(length: usize) -> Token {
    Token { key: None, length }
}

/// Bytes that are not UTF-8 come from a Latin-1 terminal.
pub fn pasted(bytes: &[u8]) -> Key {
    let latin_1 = |_| bytes.iter().map(|&byte| char::from(byte)).collect();
    Key::Paste(String::from_utf8(bytes.to_vec()).unwrap_or_else(latin_1))
}

/// In UTF-8, or else in Latin-1.
fn character(bytes: &[u8]) -> Option<Token> {
    let start = &bytes[..bytes.len().min(4)];
    if let Some(c) = start.utf8_chunks().next()?.valid().chars().next() {
        return Some(Token { key: Key::of_char(c), length: c.len_utf8() });
    }
    let is_invalid = str::from_utf8(start).is_err_and(|error| error.error_len().is_some());
    is_invalid.then(|| Token { key: Key::of_char(char::from(bytes[0])), length: 1 })
}

/// `body` follows `ESC [` or `ESC O`: parameters, and then a final byte. A byte that can be neither
/// cuts the sequence short, and is read by itself.
fn control_sequence(body: &[u8]) -> Option<Token> {
    let digits = body.iter().take_while(|byte| byte.is_ascii_digit()).count();
    // rxvt ends a shifted key with `$`, which in any other sequence is not a final byte.
    if digits > 0 && body.get(digits) == Some(&b'$') {
        return Some(dropped(digits + 3));
    }
    let end = body.iter().position(|byte| !(0x20..0x40).contains(byte))?;
    if !(0x40..0x7f).contains(&body[end]) {
        return Some(dropped(end + 2));
    }
    let key = key_of_sequence(&String::from_utf8_lossy(&body[..end]), body[end]);
    Some(Token { key, length: end + 3 })
}

/// `body` follows `ESC ]`, `ESC P` or `ESC _`, and is a terminal's report, perhaps to an earlier program.
fn control_string(body: &[u8]) -> Option<Token> {
    let end = body.iter().position(u8::is_ascii_control)?;
    match body[end..] {
        [BELL, ..] => Some(dropped(end + 3)),
        [ESC] => None,
        [ESC, b'\\', ..] => Some(dropped(end + 4)),
        // It was Alt with a key, and then typing.
        _ => Some(dropped(2)),
    }
}

/// The token with which the bytes start. `None` if more must come.
pub fn first_token(bytes: &[u8]) -> Option<Token> {
    if let Some(rest) = bytes.strip_prefix(PASTE_START) {
        let end = rest.windows(PASTE_END.len()).position(|window| window == PASTE_END)?;
        let length = PASTE_START.len() + end + PASTE_END.len();
        return Some(Token { key: Some(pasted(&rest[..end])), length });
    }
    let [ESC, rest @ ..] = bytes else { return character(bytes) };
    match rest {
        [] | [ESC | b']' | b'P' | b'_'] | [b'[', b'['] => None,
        // The keypad's Enter, and the Linux console's Shift-Tab.
        [b'O', b'M', ..] => Some(Token { key: Some(Key::Enter), length: 3 }),
        [b'\t', ..] => Some(Token { key: Some(Key::BackTab), length: 2 }),
        // The Linux console's function keys, and the old form of a mouse report.
        [b'[', b'[', _, ..] => Some(dropped(4)),
        [b'[', b'M', report @ ..] => (report.len() >= 3).then(|| dropped(6)),
        [b'[' | b'O', body @ ..] => control_sequence(body),
        [b']', b'0'..=b'9', ..] | [b'P', b'0'..=b'9' | b'>' | b'!', ..] | [b'_', b'G', ..] => {
            control_string(&rest[1..])
        }
        _ if rest.starts_with(PASTE_START) => Some(dropped(1)),
        // Alt puts an escape byte before whatever the key sends.
        [ESC, b'[' | b'O', ..] => first_token(rest).map(|key| dropped(1 + key.length)),
        _ => character(rest).map(|key| dropped(1 + key.length)),
    }
}
