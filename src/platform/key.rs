//! The keys that the tutor knows, whichever system they came from.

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

impl Key {
    /// The key for which a terminal sends this character.
    pub fn of_char(c: char) -> Option<Key> {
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

    /// AltGr is reported as Ctrl with Alt. It never types a plain letter or digit: those are shortcuts.
    pub fn of_ctrl_alt(c: char) -> Option<Key> {
        (!c.is_ascii_alphanumeric() && !c.is_control()).then_some(Key::Char(c))
    }
}
