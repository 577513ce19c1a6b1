//! Draws a text field, with its cursor and with the place of a problem underlined.

use super::styles::*;
use super::{Canvas, Region, Scroll, StyledLine, TextField, scroll_to_show};
use crate::notation::Problem;
use crate::report;
use std::ops::Range;

/// The characters of a line that a problem is about.
fn faulty_characters(problem: Option<&Problem>, line: usize, text: &str) -> Range<usize> {
    let Some(place) =
        problem.and_then(|problem| problem.place.as_ref()).filter(|place| place.line == line + 1)
    else {
        return 0..0;
    };
    let skipped = text.find(&place.text).map_or(0, |start| text[..start].chars().count());
    let start = skipped + place.text[..place.span.start].chars().count();
    start..start + place.text[place.span.clone()].chars().count().max(1)
}

/// Each character of a line, and the space after it, with its column.
fn columns<'a>(region: &'a Region, line: &'a str) -> impl Iterator<Item = (usize, String)> + 'a {
    const TAB: usize = 8;
    line.chars().chain([' ']).scan(0, |x, c| {
        let text = if c == '\t' { " ".repeat(TAB - *x % TAB) } else { region.safe(&c.to_string()) };
        Some((std::mem::replace(x, *x + region.measure(&text)), text))
    })
}

impl TextField {
    /// The lines that it takes. A single line wraps; a field of several lines scrolls sideways.
    pub fn height(&self, region: &Region, width: usize) -> usize {
        if self.multiline {
            self.lines().len()
        } else {
            region.measure(&self.lines()[0]) / width.max(1) + 1
        }
    }

    pub fn scroll_to_cursor(&mut self, region: &Region) {
        let ((line, character), width) = (self.cursor(), region.width().max(1));
        let x = columns(region, &self.lines()[line]).nth(character).map_or(0, |(x, _)| x);
        let (y, left) = if self.multiline {
            (line, scroll_to_show(self.scroll.left, x..x + 2, width, usize::MAX))
        } else {
            (x / width, 0)
        };
        let top =
            scroll_to_show(self.scroll.top, y..y + 1, region.height(), self.height(region, width));
        self.scroll = Scroll { top, left };
    }

    pub fn draw(&self, canvas: &mut Canvas, focused: bool, problem: Option<&Problem>) {
        let (Scroll { top, left }, width) = (self.scroll, canvas.width().max(1));
        let first_line = if self.multiline { top } else { 0 };
        let end = if self.multiline { left + width } else { (top + canvas.height()) * width };
        for (index, line) in self.lines().iter().enumerate().skip(first_line).take(canvas.height())
        {
            let faulty = faulty_characters(problem, index, line);
            let characters: Vec<_> = columns(canvas, line).take_while(|(x, _)| *x < end).collect();
            for (character, (x, text)) in characters.into_iter().enumerate() {
                let (x, y) = if self.multiline { (x, index) } else { (x % width, x / width) };
                let mut style = if faulty.contains(&character) { BAD.underlined() } else { PLAIN };
                if focused && (index, character) == self.cursor() {
                    style = style.reversed();
                }
                if x >= left && y >= top {
                    canvas.put(x - left, y - top, &text, style);
                }
            }
        }
    }

    /// The problem in words, to stand under the field.
    pub fn problem_lines(&self, region: &Region, problem: Option<&Problem>) -> Vec<StyledLine> {
        let text = match problem {
            None => return Vec::new(),
            Some(problem) if self.multiline => report::problem_line(region.lang, problem),
            Some(problem) => region.lang.say(&problem.cause),
        };
        region.wrap(&text, region.width().saturating_sub(2), BAD.not_bold())
    }

    /// The step before [`TextField::draw_with_note`].
    pub fn scroll_above_note(&mut self, region: &Region, note: &[StyledLine]) {
        self.scroll_to_cursor(&above_note(region, note));
    }

    /// Draws the field with some lines at the foot of the canvas.
    pub fn draw_with_note(
        &self,
        canvas: &mut Canvas,
        focused: bool,
        problem: Option<&Problem>,
        note: &[StyledLine],
    ) {
        let field = above_note(canvas, note);
        self.draw(&mut canvas.within(field), focused, problem);
        canvas.within(canvas.below(field.height())).put_lines(note, Scroll::default());
    }
}

/// The field keeps at least a third of the height.
fn above_note(region: &Region, note: &[StyledLine]) -> Region {
    let height = region.height().saturating_sub(note.len()).max(region.height().div_ceil(3));
    region.subregion(1, 0, region.width().saturating_sub(2), height)
}
