//! The editor of a fixed list of fields. A triangle's cells are replaced by typing; the rest are text fields.

use super::Field;
use crate::steps::sheet::Sheet;
use crate::tui::Key;
use std::cell::Cell;

pub struct SheetEditor {
    pub sheet: Sheet,
    pub values: Vec<Field>,
    pub current: usize,
    /// Something was typed since the cursor came to this cell.
    begun: bool,
    pub scroll: [Cell<usize>; 2],
}

impl SheetEditor {
    pub fn new(sheet: Sheet) -> SheetEditor {
        let values = vec![Field::new("", false); sheet.fields.len()];
        SheetEditor { sheet, values, current: 0, begun: false, scroll: Default::default() }
    }

    /// A field's line and its place in it. The triangle's line `r` has `r + 1` fields, and the others one.
    pub fn position(&self, field: usize) -> (usize, usize) {
        let lines = self.sheet.triangle.len().saturating_sub(1);
        match (0..lines).find(|line| field < (line + 1) * (line + 2) / 2) {
            Some(line) => (line, field - line * (line + 1) / 2),
            None => (lines + field - self.sheet.pairs(), 0),
        }
    }

    pub fn go_to(&mut self, field: usize) {
        (self.current, self.begun) = (field.min(self.values.len().saturating_sub(1)), false);
    }

    fn go_to_line(&mut self, line: usize) {
        let place = self.position(self.current).1;
        let nearest = (0..self.values.len())
            .rfind(|&field| matches!(self.position(field), (l, p) if l == line && p <= place));
        self.go_to(nearest.unwrap_or(self.current));
    }

    pub fn in_text_field(&self) -> bool {
        self.current >= self.sheet.pairs()
    }

    pub fn key(&mut self, key: &Key) {
        let (line, in_text) = (self.position(self.current).0, self.in_text_field());
        let Some(value) = self.values.get_mut(self.current) else { return };
        match key {
            Key::Enter => self.go_to(self.current + 1),
            Key::Up => self.go_to_line(line.saturating_sub(1)),
            Key::Down => self.go_to_line(line + 1),
            _ if in_text => drop(value.key(key)),
            Key::Left => self.go_to(self.current.saturating_sub(1)),
            Key::Right => self.go_to(self.current + 1),
            Key::Delete | Key::Backspace => *value = Field::new("", false),
            Key::Char(_) => {
                if !std::mem::replace(&mut self.begun, true) {
                    *value = Field::new("", false);
                }
                value.key(key);
            }
            _ => {}
        }
    }
}
