//! The bytes that turn some rows of a terminal into others.

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};
use std::fmt::Write;
use unicode_width::UnicodeWidthStr;

const MODIFIERS: [(Modifier, &str); 4] = [
    (Modifier::BOLD, "1"),
    (Modifier::DIM, "2"),
    (Modifier::UNDERLINED, "4"),
    (Modifier::REVERSED, "7"),
];
const COLOURS: [(Color, &str); 6] = [
    (Color::Red, "31"),
    (Color::Green, "32"),
    (Color::Yellow, "33"),
    (Color::Blue, "34"),
    (Color::Magenta, "35"),
    (Color::Cyan, "36"),
];

/// It starts and finishes in the plain style.
#[derive(Default)]
pub struct Patch {
    text: String,
    modifier: Modifier,
    colour: Color,
}

pub fn row(frame: &Buffer, y: usize) -> &[Cell] {
    let width = usize::from(frame.area.width);
    &frame.content[y * width..(y + 1) * width]
}

impl Patch {
    /// Whether the cell would look right in the present style.
    fn fits_style(&self, cell: &Cell) -> bool {
        (cell.modifier, cell.fg) == (self.modifier, self.colour)
            || *cell == Cell::EMPTY
                && !self.modifier.intersects(Modifier::REVERSED | Modifier::UNDERLINED)
    }

    fn set_style(&mut self, modifier: Modifier, colour: Color) {
        if (modifier, colour) == (self.modifier, self.colour) {
            return;
        }
        let mut codes = Vec::new();
        if !modifier.contains(self.modifier) || (colour == Color::Reset && self.colour != colour) {
            (self.modifier, self.colour) = Default::default();
            codes.push(if modifier.is_empty() && colour == Color::Reset { "" } else { "0" });
        }
        let added = MODIFIERS.iter().filter(|(one, _)| (modifier - self.modifier).contains(*one));
        codes.extend(added.map(|(_, code)| code));
        let changed = COLOURS.iter().filter(|(one, _)| *one == colour && colour != self.colour);
        codes.extend(changed.map(|(_, code)| code));
        write!(self.text, "\x1b[{}m", codes.join(";")).ok();
        (self.modifier, self.colour) = (modifier, colour);
    }

    pub fn row(&mut self, y: usize, new: &[Cell], old: &[Cell]) {
        /// Erasing fewer cells than this, and moving past them, is longer than writing spaces.
        const WORTH_ERASING: usize = 10;
        let width = |cell: &Cell| cell.symbol().width().max(1);
        // A cell that a wide character covered must be written again once that one is gone.
        let differs = |x: usize| {
            new[x] != old[x] || (x > 0 && new[x - 1] != old[x - 1] && width(&old[x - 1]) > 1)
        };
        let (mut x, mut cursor) = (0, None);
        while x < new.len() {
            if !differs(x) {
                x += width(&new[x]);
                continue;
            }
            match cursor {
                Some(at) => self.skip(&new[at..x]),
                None => drop(write!(self.text, "\x1b[{};{}H", y + 1, x + 1)),
            }
            if !self.fits_style(&new[x]) {
                self.set_style(new[x].modifier, new[x].fg);
            }
            let blanks = new[x..].iter().take_while(|cell| **cell == Cell::EMPTY).count();
            if x + blanks == new.len() {
                return self.text.push_str("\x1b[K");
            } else if (x + WORTH_ERASING..x + blanks).any(differs) {
                write!(self.text, "\x1b[{blanks}X").ok();
                (cursor, x) = (Some(x), x + blanks);
            } else {
                self.text.push_str(new[x].symbol());
                x += width(&new[x]);
                cursor = Some(x);
            }
        }
    }

    /// Moves past cells that are already right, by writing them again if that is shorter.
    fn skip(&mut self, cells: &[Cell]) {
        let is_plain = |cell: &Cell| cell.symbol().is_ascii() && self.fits_style(cell);
        match cells.len() {
            ..=3 if cells.iter().all(is_plain) => self.text.extend(cells.iter().map(Cell::symbol)),
            1 => self.text.push_str("\x1b[C"),
            count => drop(write!(self.text, "\x1b[{count}C")),
        }
    }

    pub fn finish(mut self) -> String {
        self.set_style(Modifier::empty(), Color::Reset);
        self.text
    }
}
