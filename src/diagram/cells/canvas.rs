//! A grid of characters, each of which knows the part of the automaton that it draws.

use super::plan::Cell;
use crate::automata::StateId;
use crate::diagram::text;
use std::fmt;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Blank,
    State(StateId),
    /// The line, head or label of an arrow, or a loop that is written in its state. A crossing
    /// belongs to the upright arrow.
    Arrow {
        from: StateId,
        to: StateId,
    },
    Initial,
}

/// A piece of text for one cell, kept once in its canvas.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Glyph(u32);

/// A [`Part`], kept once in its canvas.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Owner(u32);

/// The second column of a wide character.
const COVERED: Glyph = Glyph(1);

#[derive(Clone, Debug)]
pub struct Canvas {
    pub width: usize,
    pub height: usize,
    /// Row by row. The defaults stand for a space and for [`Part::Blank`].
    cells: Vec<(Glyph, Owner)>,
    text: String,
    glyphs: Vec<Range<usize>>,
    /// For each glyph, whether it was written as text.
    written: Vec<bool>,
    parts: Vec<Part>,
}

impl Canvas {
    pub fn blank(width: usize, height: usize) -> Canvas {
        Canvas {
            width,
            height,
            cells: vec![Default::default(); width * height],
            text: " ".to_owned(),
            glyphs: vec![0..1, 0..0],
            written: vec![false; 2],
            parts: vec![Part::Blank],
        }
    }

    pub fn cell(&self, x: usize, y: usize) -> (&str, Part) {
        if x >= self.width || y >= self.height {
            return (" ", Part::Blank);
        }
        let (Glyph(glyph), Owner(owner)) = self.cells[y * self.width + x];
        (&self.text[self.glyphs[glyph as usize].clone()], self.parts[owner as usize])
    }

    pub fn is_text(&self, x: usize, y: usize) -> bool {
        x < self.width
            && y < self.height
            && self.written[self.cells[y * self.width + x].0.0 as usize]
    }

    /// So is everything outside the canvas.
    pub fn is_blank(&self, x: i32, y: i32) -> bool {
        self.cell(x as usize, y as usize).1 == Part::Blank
    }

    pub fn add_glyph(&mut self, text: &str) -> Glyph {
        self.glyphs.push(self.text.len()..self.text.len() + text.len());
        self.text.push_str(text);
        self.written.push(false);
        Glyph(self.glyphs.len() as u32 - 1)
    }

    pub fn add_owner(&mut self, part: Part) -> Owner {
        self.parts.push(part);
        Owner(self.parts.len() as u32 - 1)
    }

    pub fn put(&mut self, at: Cell, glyph: Glyph, owner: Owner) {
        self.cells[at.y as usize * self.width + at.x as usize] = (glyph, owner);
    }

    pub fn write(&mut self, mut at: Cell, text: &str, owner: Owner) {
        for (cell, width) in text::cells(text) {
            let glyph = self.add_glyph(cell);
            self.written[glyph.0 as usize] = true;
            self.put(at, glyph, owner);
            if width == 2 {
                self.put(Cell { x: at.x + 1, ..at }, COVERED, owner);
            }
            at.x += width as i32;
        }
    }
}

/// Every row without its trailing spaces, each ended by a newline.
impl fmt::Display for Canvas {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        (0..self.height).try_for_each(|y| {
            let line: String = (0..self.width).map(|x| self.cell(x, y).0).collect();
            writeln!(f, "{}", line.trim_end_matches(' '))
        })
    }
}
