//! The key that a whole escape sequence stands for.

use crate::platform::Key;

const SHIFT: u32 = 1;
const ALT: u32 = 2;
const CTRL: u32 = 4;
const CAPS_AND_NUM_LOCK: u32 = 64 | 128;

/// Fields separated by `;`, each with parts separated by `:`.
struct Parameters<'a>(&'a str);

impl Parameters<'_> {
    fn number(&self, field: usize, part: usize) -> Option<u32> {
        self.0.split(';').nth(field)?.split(':').nth(part)?.parse().ok()
    }

    /// The modifier keys that a field says were held, as bits.
    fn modifiers(&self, field: usize) -> u32 {
        self.number(field, 0).unwrap_or(1).saturating_sub(1) & !CAPS_AND_NUM_LOCK
    }
}

fn has_only_shift_or_ctrl(modifiers: u32) -> bool {
    modifiers & !(SHIFT | CTRL) == 0
}

fn mouse(parameters: &Parameters) -> Option<Key> {
    let coordinate = |field| u16::try_from(parameters.number(field, 0)?).ok()?.checked_sub(1);
    match parameters.number(0, 0)? {
        0 => Some(Key::Click(coordinate(1)?, coordinate(2)?)),
        64 => Some(Key::Up),
        65 => Some(Key::Down),
        _ => None,
    }
}

/// A key given by its character's code, as some terminals and multiplexers send any key.
fn coded(code: u32, modifiers: u32) -> Option<Key> {
    /// Their codes for keys that have no character.
    const PRIVATE_USE: std::ops::RangeInclusive<char> = '\u{e000}'..='\u{f8ff}';
    let c = char::from_u32(code).filter(|c| !PRIVATE_USE.contains(c))?;
    match Key::of_char(c)? {
        _ if modifiers & !SHIFT == CTRL | ALT => Key::of_ctrl_alt(c),
        _ if !has_only_shift_or_ctrl(modifiers) => None,
        Key::Tab if modifiers & SHIFT != 0 => Some(Key::BackTab),
        Key::Char(c) if modifiers & CTRL != 0 => Some(Key::Ctrl(c.to_ascii_lowercase())),
        key => Some(key),
    }
}

fn numbered(number: u32) -> Option<Key> {
    match number {
        1 | 7 => Some(Key::Home),
        3 => Some(Key::Delete),
        4 | 8 => Some(Key::End),
        5 => Some(Key::PageUp),
        6 => Some(Key::PageDown),
        _ => None,
    }
}

fn lettered(letter: u8) -> Option<Key> {
    match letter {
        b'A' => Some(Key::Up),
        b'B' => Some(Key::Down),
        b'C' => Some(Key::Right),
        b'D' => Some(Key::Left),
        b'F' => Some(Key::End),
        b'H' => Some(Key::Home),
        b'Z' => Some(Key::BackTab),
        _ => None,
    }
}

pub fn key_of_sequence(text: &str, final_byte: u8) -> Option<Key> {
    const RELEASE: u32 = 3;
    if let (Some(report), b'M') = (text.strip_prefix('<'), final_byte) {
        return mouse(&Parameters(report));
    }
    let parameters = Parameters(text);
    let is_numeric = text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b':' | b';'));
    if !is_numeric || parameters.number(1, 1) == Some(RELEASE) {
        return None;
    }
    let (key, modifiers) = match (final_byte, parameters.number(0, 0)) {
        (b'~', Some(27)) => return coded(parameters.number(2, 0)?, parameters.modifiers(1)),
        (b'u', Some(code)) => {
            return coded(parameters.number(0, 1).unwrap_or(code), parameters.modifiers(1));
        }
        (b'~', Some(number)) => (numbered(number), parameters.modifiers(1)),
        (letter, None | Some(1)) => (lettered(letter), parameters.modifiers(1)),
        // Older terminals leave out the `1;` before the modifiers.
        (letter, _) if !text.contains(';') => (lettered(letter), parameters.modifiers(0)),
        _ => return None,
    };
    if has_only_shift_or_ctrl(modifiers) { key } else { None }
}
