//! A field for sentences. Its lines wrap at spaces, and Up and Down go by the rows on the screen.

use super::styles::{DIM, PLAIN};
use super::{Canvas, Overflow, Region, TextField, scroll_to_show};
use crate::tui::Key;
use std::ops::Range;

pub struct ProseField {
    pub field: TextField,
    top: usize,
    /// Where it was last shown, which decides its rows.
    region: Option<Region>,
}

/// A row on the screen: these characters of this line.
struct Row {
    line: usize,
    characters: Range<usize>,
}

fn width_of(region: &Region, c: char) -> usize {
    if c.is_ascii() { 1 } else { region.measure(&c.to_string()) }
}

impl ProseField {
    pub fn new(text: &str) -> ProseField {
        // A field drops one line break at the end.
        ProseField { field: TextField::multiline(&format!("{text}\n")), top: 0, region: None }
    }

    pub fn text(&self) -> String {
        self.field.text()
    }

    /// A line's last row has one more place, for the cursor at its end. There is a margin on each side.
    fn rows(&self, region: &Region, width: usize) -> Vec<Row> {
        let (width, mut rows) = (width.saturating_sub(2).max(1), Vec::new());
        for (line, text) in self.field.lines().iter().enumerate() {
            // Where the row and its last word start, and the columns that each has taken so far.
            let (mut start, mut word_start, mut used, mut word_used) = (0, 0, 0, 0);
            for (at, c) in text.chars().enumerate() {
                let taken = width_of(region, c);
                // A space may hang in the margin.
                if used + taken > width + usize::from(c == ' ') && at > start {
                    if word_start <= start {
                        (word_start, word_used) = (at, 0);
                    }
                    rows.push(Row { line, characters: start..word_start });
                    (start, used) = (word_start, word_used);
                }
                (used, word_used) = (used + taken, word_used + taken);
                if c == ' ' {
                    (word_start, word_used) = (at + 1, 0);
                }
            }
            rows.push(Row { line, characters: start..text.chars().count() + 1 });
        }
        rows
    }

    fn cursor_row(&self, rows: &[Row]) -> usize {
        let (line, column) = self.field.cursor();
        rows.iter()
            .position(|row| row.line == line && row.characters.contains(&column))
            .unwrap_or(0)
    }

    pub fn height(&self, region: &Region, width: usize) -> usize {
        self.rows(region, width).len()
    }

    pub fn handle_key(&mut self, key: &Key) {
        match (key, self.region) {
            (Key::Up | Key::Down, Some(region)) => {
                let rows = self.rows(&region, region.width());
                let from = self.cursor_row(&rows);
                let to = if *key == Key::Up { from.saturating_sub(1) } else { from + 1 };
                if let Some(Row { line, characters }) = rows.get(to) {
                    let offset = self.field.cursor().1.saturating_sub(rows[from].characters.start);
                    self.field.move_to(*line, (characters.start + offset).min(characters.end - 1));
                }
            }
            _ => drop(self.field.handle_key(key)),
        }
    }

    pub fn scroll_to_cursor(&mut self, region: &Region) {
        let rows = self.rows(region, region.width());
        let y = self.cursor_row(&rows);
        self.top = scroll_to_show(self.top, y..y + 1, region.height(), rows.len());
        self.region = Some(*region);
    }

    /// Tells whether all of it is visible. The placeholder is shown while it is empty.
    pub fn draw(&self, canvas: &mut Canvas, focused: bool, placeholder: &str) -> bool {
        let rows = self.rows(canvas, canvas.width());
        if self.field.lines() == [""] {
            canvas.put(3, 0, placeholder, DIM);
        }
        for (y, row) in rows.iter().skip(self.top).take(canvas.height()).enumerate() {
            let characters = self.field.lines()[row.line].chars().chain([' ']).enumerate();
            let mut x = 1;
            for (at, c) in characters.take(row.characters.end).skip(row.characters.start) {
                let is_cursor = focused && (row.line, at) == self.field.cursor();
                x = canvas.put(
                    x,
                    y,
                    &c.to_string(),
                    if is_cursor { PLAIN.reversed() } else { PLAIN },
                );
            }
        }
        let (above, below) = (self.top > 0, self.top + canvas.height() < rows.len());
        canvas.mark_overflow(Overflow { above, below, ..Overflow::default() });
        !above && !below
    }
}

#[test]
fn rows_break_at_spaces_and_up_goes_to_the_row_above() {
    let area = ratatui::layout::Rect::new(0, 0, 9, 5);
    let region = Region { area, charset: Default::default(), lang: Default::default() };
    let mut prose = ProseField::new("one two three\n\n語語語語 abcdefghi");
    let text_of = |row: &Row| -> String {
        let characters = prose.field.lines()[row.line].chars();
        characters.take(row.characters.end).skip(row.characters.start).collect()
    };
    let rows: Vec<String> = prose.rows(&region, 9).iter().map(text_of).collect();
    assert_eq!(rows, ["one two ", "three", "", "語語語", "語 ", "abcdefg", "hi"]);
    prose.scroll_to_cursor(&region);
    [Key::Up, Key::Char('!')].iter().for_each(|key| prose.handle_key(key));
    assert!(prose.text().ends_with("ab!cdefghi"));
}
