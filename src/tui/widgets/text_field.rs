//! A text field of one line or several. All typed and pasted text enters through here.

use super::Scroll;
use crate::notation::decode::plain;
use crate::tui::Key;
use ratatui_textarea::{CursorMove, TextArea};
use unicode_normalization::char::compose;

#[derive(Clone)]
pub struct TextField {
    area: Box<TextArea<'static>>,
    pub multiline: bool,
    pub(super) scroll: Scroll,
}

impl TextField {
    pub fn single_line(text: &str) -> TextField {
        TextField::new(text, false)
    }

    pub fn multiline(text: &str) -> TextField {
        TextField::new(text, true)
    }

    /// With the cursor at the end.
    fn new(text: &str, multiline: bool) -> TextField {
        let mut area = Box::new(TextArea::default());
        area.set_max_histories(0);
        let mut field = TextField { area, multiline, scroll: Default::default() };
        field.insert(text.strip_suffix('\n').unwrap_or(text));
        field
    }

    pub fn lines(&self) -> &[String] {
        self.area.lines()
    }

    pub fn text(&self) -> String {
        self.lines().join("\n")
    }

    pub fn first_visible_line(&self) -> usize {
        self.scroll.top
    }

    /// The line, and the character in it.
    pub fn cursor(&self) -> (usize, usize) {
        let cursor = self.area.cursor();
        (cursor.0, cursor.1)
    }

    pub fn move_to(&mut self, line: usize, column: usize) {
        let [line, column] = [line, column].map(|index| u16::try_from(index).unwrap_or(u16::MAX));
        self.area.move_cursor(CursorMove::Jump(line, column));
    }

    fn insert(&mut self, text: &str) {
        let text = plain(text);
        self.area.insert_str(if self.multiline {
            text
        } else {
            text.trim_end_matches('\n').replace(['\n', '\t'], " ")
        });
    }

    /// An accent that is typed after its letter joins it.
    fn type_char(&mut self, c: char) {
        let (line, column) = self.cursor();
        let before = if column > 0 && !c.is_ascii() {
            self.lines()[line].chars().nth(column - 1)
        } else {
            None
        };
        let joined = before.and_then(|letter| compose(letter, c));
        if joined.is_some() {
            self.area.delete_char();
        }
        self.area.insert_char(joined.unwrap_or(c));
    }

    /// Tells whether the key was one that a field uses.
    pub fn handle_key(&mut self, key: &Key) -> bool {
        const PAGE: usize = 10;
        match key {
            Key::Char(c) => self.type_char(*c),
            Key::Paste(text) => self.insert(text),
            Key::Backspace => drop(self.area.delete_char()),
            Key::Delete => drop(self.area.delete_next_char()),
            Key::Left => self.area.move_cursor(CursorMove::Back),
            Key::Right => self.area.move_cursor(CursorMove::Forward),
            Key::Home => self.area.move_cursor(CursorMove::Head),
            Key::End => self.area.move_cursor(CursorMove::End),
            _ if !self.multiline => return false,
            Key::Enter => self.area.insert_newline(),
            Key::Tab => self.area.insert_char('\t'),
            Key::Up => self.area.move_cursor(CursorMove::Up),
            Key::Down => self.area.move_cursor(CursorMove::Down),
            Key::PageUp => self.move_to(self.cursor().0.saturating_sub(PAGE), 0),
            Key::PageDown => self.move_to(self.cursor().0 + PAGE, 0),
            _ => return false,
        }
        true
    }
}
