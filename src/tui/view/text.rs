//! A text field, with its cursor and with the place of a problem underlined.

use super::pen::styles::*;
use super::pen::{Pen, follow};
use crate::notation::Problem;
use crate::report;
use crate::tui::editor::Field;
use std::ops::Range;

/// The characters of a line that a problem is about.
fn faulty(problem: Option<&Problem>, line: usize, text: &str) -> Range<usize> {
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
fn columns<'a>(pen: &'a Pen, line: &'a str) -> impl Iterator<Item = (usize, String)> + 'a {
    const TAB: usize = 8;
    line.chars().chain([' ']).scan(0, |x, c| {
        let text = if c == '\t' { " ".repeat(TAB - *x % TAB) } else { pen.safe(&c.to_string()) };
        Some((std::mem::replace(x, *x + pen.measure(&text)), text))
    })
}

/// The lines that a field takes. One of a single line wraps; one of several scrolls sideways.
pub fn height(pen: &Pen, field: &Field, width: usize) -> usize {
    if field.multiline {
        field.lines().len()
    } else {
        pen.measure(&field.lines()[0]) / width.max(1) + 1
    }
}

pub fn draw(pen: &mut Pen, field: &Field, focused: bool, problem: Option<&Problem>) {
    let (cursor, width) = (field.cursor(), pen.width().max(1));
    let cursor_x = columns(pen, &field.lines()[cursor.0]).nth(cursor.1).map_or(0, |(x, _)| x);
    let (cursor_y, left) = match field.multiline {
        true => (cursor.0, follow(&field.scroll[1], cursor_x..cursor_x + 2, width, usize::MAX)),
        false => (cursor_x / width, 0),
    };
    let top =
        follow(&field.scroll[0], cursor_y..cursor_y + 1, pen.height(), height(pen, field, width));
    let first_line = if field.multiline { top } else { 0 };
    for (index, line) in field.lines().iter().enumerate().skip(first_line).take(pen.height()) {
        let faulty = faulty(problem, index, line);
        let beyond = if field.multiline { left + width } else { (top + pen.height()) * width };
        let characters: Vec<_> = columns(pen, line).take_while(|(x, _)| *x < beyond).collect();
        for (place, (x, text)) in characters.into_iter().enumerate() {
            let (x, y) = if field.multiline {
                (x.checked_sub(left), Some(index - top))
            } else {
                (Some(x % width), (x / width).checked_sub(top))
            };
            let style = if faulty.contains(&place) { BAD.underlined() } else { PLAIN };
            if let Some((x, y)) = x.zip(y) {
                pen.put(
                    x,
                    y,
                    &text,
                    if focused && (index, place) == cursor { style.reversed() } else { style },
                );
            }
        }
    }
}

/// A field with what is wrong with it at the foot.
pub fn draw_with_problem(pen: &mut Pen, field: &Field, focused: bool, problem: Option<&Problem>) {
    let said = problem.map(|problem| {
        if field.multiline {
            report::problem_line(pen.lang, problem)
        } else {
            pen.lang.say(&problem.cause)
        }
    });
    let said = said
        .map(|text| pen.wrap(&text, pen.width().saturating_sub(2), BAD.not_bold()))
        .unwrap_or_default();
    let room = pen.height().saturating_sub(said.len()).max(pen.height().div_ceil(3));
    draw(&mut pen.part(1, 0, pen.width().saturating_sub(2), room), field, focused, problem);
    pen.part(0, room, usize::MAX, usize::MAX).lines(&said, &Default::default());
}
