//! Turns crossterm's events into keys.

use crate::platform::key::Key;
use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEventKind,
};

#[derive(Default)]
pub struct KeyReader {
    /// The characters whose keys are down.
    pressed: Vec<char>,
    /// The last key was a CR, so an LF now is part of the same line break.
    after_return: bool,
}

/// A dead key is released with its accent, though its press typed nothing.
fn is_accent(c: char) -> bool {
    c.is_ascii() || matches!(c, '´' | '¨' | '¸' | '°' | '¯' | '\u{2c6}'..='\u{2dd}' | '\u{384}')
}

fn pressed_key(event: KeyEvent) -> Option<Key> {
    let ctrl = event.modifiers.contains(KeyModifiers::CONTROL);
    let alt = event.modifiers.contains(KeyModifiers::ALT);
    Some(match event.code {
        KeyCode::Char(c) if ctrl && alt => Key::of_ctrl_alt(c)?,
        _ if alt => return None,
        KeyCode::Char(c) if ctrl && c.is_ascii_alphabetic() => {
            Key::of_char(char::from(c as u8 & 0x1f))?
        }
        KeyCode::Char(_) if ctrl => return None,
        KeyCode::Char(c) => Key::of_char(c)?,
        KeyCode::Enter => Key::Enter,
        KeyCode::Tab => Key::Tab,
        KeyCode::BackTab => Key::BackTab,
        KeyCode::Backspace => Key::Backspace,
        KeyCode::Delete => Key::Delete,
        KeyCode::Esc => Key::Esc,
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Home => Key::Home,
        KeyCode::End => Key::End,
        KeyCode::PageUp => Key::PageUp,
        KeyCode::PageDown => Key::PageDown,
        _ => return None,
    })
}

impl KeyReader {
    pub fn key(&mut self, event: Event) -> Option<Key> {
        match event {
            Event::Key(event) if event.kind == KeyEventKind::Release => {
                self.release(event.code.as_char()?)
            }
            Event::Key(event) => self.press(event),
            Event::Mouse(mouse) => match mouse.kind {
                MouseEventKind::Down(MouseButton::Left) => {
                    Some(Key::Click(mouse.column, mouse.row))
                }
                MouseEventKind::ScrollUp => Some(Key::Up),
                MouseEventKind::ScrollDown => Some(Key::Down),
                _ => None,
            },
            _ => None,
        }
    }

    fn press(&mut self, event: KeyEvent) -> Option<Key> {
        if let Some(c) = event.code.as_char()
            && !self.pressed.contains(&c)
        {
            self.pressed.push(c);
        }
        let key = pressed_key(event)?;
        // An LF comes as Ctrl-Enter or Ctrl-J.
        let is_line_feed = key == Key::Enter && event.modifiers.contains(KeyModifiers::CONTROL);
        let is_repeated_break = is_line_feed && self.after_return;
        self.after_return = key == Key::Enter && !is_line_feed;
        (!is_repeated_break).then_some(key)
    }

    /// Only presses count, with one exception. A character that the keyboard lacks, such as a pasted
    /// `ε` or one typed with Alt and digits, comes as a release with no press.
    fn release(&mut self, c: char) -> Option<Key> {
        if self.pressed.is_empty() {
            return (!is_accent(c)).then_some(Key::Char(c));
        }
        // A key is released as another character if Shift or AltGr was let go first.
        let index = self.pressed.iter().position(|&pressed| pressed == c);
        self.pressed.remove(index.unwrap_or(0));
        None
    }
}

/// The console hands over a paste as keys that come at once. They are taken for one if they make
/// several lines with columns, which cells that were typed ahead do not.
pub fn join_paste(keys: Vec<Key>) -> Vec<Key> {
    let character = |key: &Key| match key {
        Key::Char(c) => Some(*c),
        Key::Enter => Some('\n'),
        Key::Tab => Some('\t'),
        _ => None,
    };
    match keys.iter().map(character).collect::<Option<String>>() {
        Some(text) if text.trim().contains('\n') && text.contains([' ', '\t', ',', ';', '|']) => {
            vec![Key::Paste(text)]
        }
        _ => keys,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use KeyEventKind::{Press, Release};

    const NONE: KeyModifiers = KeyModifiers::NONE;
    const CTRL: KeyModifiers = KeyModifiers::CONTROL;
    const ALT: KeyModifiers = KeyModifiers::ALT;

    fn read(events: impl IntoIterator<Item = (KeyCode, KeyModifiers, KeyEventKind)>) -> Vec<Key> {
        let mut reader = KeyReader::default();
        let events = events.into_iter().map(|(code, modifiers, kind)| {
            Event::Key(KeyEvent::new_with_kind(code, modifiers, kind))
        });
        join_paste(events.filter_map(|event| reader.key(event)).collect())
    }

    fn tapped(keys: impl IntoIterator<Item = (KeyCode, KeyModifiers)>) -> Vec<Key> {
        read(keys.into_iter().flat_map(|(code, held)| [(code, held, Press), (code, held, Release)]))
    }

    #[test]
    fn altgr_types_and_alt_does_nothing() {
        let keys = [('ç', NONE), ('{', CTRL | ALT), ('b', ALT), ('t', CTRL | ALT), ('R', CTRL)];
        let keys = keys.map(|(c, held)| (KeyCode::Char(c), held));
        assert_eq!(tapped(keys), [Key::Char('ç'), Key::Char('{'), Key::Ctrl('r')]);
        assert_eq!(tapped([(KeyCode::Left, ALT), (KeyCode::F(1), NONE)]), []);
    }

    #[test]
    fn a_release_types_only_what_no_key_could() {
        let events = [('´', Release), ('á', Press), ('a', Release), ('ε', Release)];
        let shifted = [('ª', Press), ('º', Release), ('ç', Press), ('ç', Press), ('ç', Release)];
        let events = events.into_iter().chain(shifted);
        let keys = read(events.map(|(c, kind)| (KeyCode::Char(c), NONE, kind)));
        assert_eq!(keys, ['á', 'ε', 'ª', 'ç', 'ç'].map(Key::Char));
    }

    #[test]
    fn a_table_is_a_paste_and_cells_typed_ahead_are_keys() {
        let typed = |text: &str| {
            tapped(text.chars().map(|c| match c {
                '\r' => (KeyCode::Enter, NONE),
                '\n' => (KeyCode::Enter, CTRL),
                '\t' => (KeyCode::Tab, NONE),
                _ => (KeyCode::Char(c), NONE),
            }))
        };
        for line_break in ["\r", "\n", "\r\n"] {
            let table = format!("\ta{line_break}>p\tp");
            assert_eq!(typed(&table), [Key::Paste("\ta\n>p\tp".to_owned())]);
        }
        assert_eq!(typed("p\rq"), [Key::Char('p'), Key::Enter, Key::Char('q')]);
    }
}
