//! A grid of characters, each of which knows the part of the automaton that it draws.

use crate::automata::StateId;
use crate::diagram::text;
use std::fmt;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Blank,
    State(StateId),
    /// The line, head or label of an arrow. A crossing belongs to the upright arrow.
    Arrow {
        from: StateId,
        to: StateId,
    },
    Initial,
}

/// A piece of text for one cell, kept once in its picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Glyph(u32);

/// A [`Part`], kept once in its picture.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Owner(u32);

/// The second column of a wide character.
const COVERED: Glyph = Glyph(1);

#[derive(Clone, Debug)]
pub struct Picture {
    width: usize,
    height: usize,
    /// Row by row. The defaults stand for a space and for [`Part::Blank`].
    cells: Vec<(Glyph, Owner)>,
    text: String,
    glyphs: Vec<Range<usize>>,
    parts: Vec<Part>,
    boxes: Vec<(StateId, (usize, usize, usize, usize))>,
}

impl Picture {
    pub fn width(&self) -> usize {
        self.width
    }

    pub fn height(&self) -> usize {
        self.height
    }

    /// The text is `""` in the second column of a wide character, and a space outside the picture.
    pub fn cell(&self, x: usize, y: usize) -> (&str, Part) {
        if x >= self.width || y >= self.height {
            return (" ", Part::Blank);
        }
        let (Glyph(glyph), Owner(owner)) = self.cells[y * self.width + x];
        (&self.text[self.glyphs[glyph as usize].clone()], self.parts[owner as usize])
    }

    /// The x, y, width and height of a state with its border; `None` if it is hidden.
    pub fn state_box(&self, state: StateId) -> Option<(usize, usize, usize, usize)> {
        self.boxes.iter().find(|&&(drawn, _)| drawn == state).map(|&(_, area)| area)
    }

    /// The states drawn, from left to right.
    pub(super) fn states(&self) -> impl Iterator<Item = StateId> {
        self.boxes.iter().map(|&(state, _)| state)
    }

    pub(super) fn blank(width: usize, height: usize) -> Picture {
        Picture {
            width,
            height,
            cells: vec![Default::default(); width * height],
            text: " ".to_owned(),
            glyphs: vec![0..1, 0..0],
            parts: vec![Part::Blank],
            boxes: Vec::new(),
        }
    }

    pub(super) fn add_glyph(&mut self, text: &str) -> Glyph {
        self.glyphs.push(self.text.len()..self.text.len() + text.len());
        self.text.push_str(text);
        Glyph(self.glyphs.len() as u32 - 1)
    }

    pub(super) fn add_owner(&mut self, part: Part) -> Owner {
        self.parts.push(part);
        Owner(self.parts.len() as u32 - 1)
    }

    pub(super) fn add_box(&mut self, state: StateId, area: (usize, usize, usize, usize)) {
        self.boxes.push((state, area));
    }

    pub(super) fn glyph(&self, x: usize, y: usize) -> Glyph {
        self.cells[y * self.width + x].0
    }

    pub(super) fn put(&mut self, x: usize, y: usize, glyph: Glyph, owner: Owner) {
        self.cells[y * self.width + x] = (glyph, owner);
    }

    pub(super) fn fill(&mut self, columns: Range<usize>, y: usize, glyph: Glyph, owner: Owner) {
        self.cells[y * self.width..][columns].fill((glyph, owner));
    }

    pub(super) fn write(&mut self, mut x: usize, y: usize, text: &str, owner: Owner) {
        for (cell, width) in text::cells(text) {
            let glyph = self.add_glyph(cell);
            self.put(x, y, glyph, owner);
            self.fill(x + 1..x + width, y, COVERED, owner);
            x += width;
        }
    }
}

/// Every row without its trailing spaces, each ended by a newline.
impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        (0..self.height).try_for_each(|y| {
            let line: String = (0..self.width).map(|x| self.cell(x, y).0).collect();
            writeln!(f, "{}", line.trim_end_matches(' '))
        })
    }
}
