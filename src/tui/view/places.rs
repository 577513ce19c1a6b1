//! The student's own expression with a line of marks under it, and what the marks mean.
//!
//! ```text
//! (a+b)*aa(a+b)*
//!  ▲ ·  ▲·
//! ```

use crate::tui::widgets::styles::*;
use crate::tui::widgets::{Canvas, Overflow, Region, Scroll, StyledLine};
use crate::tui::workspace::{ExpressionRun, Marks, TapePlayer};
use ratatui::style::Style;
use std::ops::Range;

/// The expression scrolls rather than take more pairs of lines than this.
const MOST_LINES: usize = 3;

/// Each character with its byte, as it is shown, in lines of the region's width.
fn wrapped(region: &Region, text: &str) -> Vec<Vec<(usize, String)>> {
    let (mut lines, mut x) = (vec![Vec::new()], 0);
    let indent = text.len() - text.trim_start().len();
    for (byte, c) in text.trim().char_indices() {
        let shown = region.safe(c.encode_utf8(&mut [0; 4]));
        let width = region.measure(&shown);
        if x > 0 && x + width + 3 > region.width() {
            lines.push(Vec::new());
            x = 0;
        }
        x += width;
        if let Some(line) = lines.last_mut() {
            line.push((indent + byte, shown));
        }
    }
    lines
}

fn remark_lines(region: &Region, marks: &Marks) -> Vec<StyledLine> {
    region.wrap(&region.lang.say(&marks.remark), region.width().saturating_sub(2), PLAIN)
}

pub fn wanted_height(region: &Region, player: &TapePlayer, run: &ExpressionRun) -> usize {
    let last = player.tape.as_ref().map(|tape| remark_lines(region, &run.final_marks(tape)).len());
    2 * wrapped(region, &run.text).len().min(MOST_LINES) + last.unwrap_or(0)
}

/// The style of a character, and the mark under it with its style.
fn look(marks: &Marks, byte: usize) -> (Style, &'static str, Style) {
    let is_in = |spans: &[Range<usize>]| spans.iter().any(|span| span.contains(&byte));
    if is_in(&marks.blamed) {
        (BAD.reversed(), "!", BAD)
    } else if is_in(&marks.last) {
        (ACTIVE.reversed(), "▲", ACTIVE)
    } else if is_in(&marks.next) {
        (ACCENT.underlined(), "·", ACCENT)
    } else {
        (PLAIN, "", PLAIN)
    }
}

pub fn draw(canvas: &mut Canvas, player: &TapePlayer, run: &ExpressionRun) -> bool {
    let Some(marks) = player.marks() else { return true };
    let (lines, remark) = (wrapped(canvas, &run.text), remark_lines(canvas, &marks));
    let visible = (canvas.height().saturating_sub(remark.len()) / 2).clamp(1, lines.len());
    let first_mark = [&marks.blamed, &marks.last, &marks.next].into_iter().flatten().next();
    let is_marked = |line: &Vec<(usize, String)>| {
        first_mark.is_some_and(|span| line.iter().any(|(byte, _)| span.contains(byte)))
    };
    let top = lines.iter().position(is_marked).unwrap_or(0).min(lines.len() - visible);
    for (index, line) in lines.iter().skip(top).take(visible).enumerate() {
        let mut x = 1;
        for (byte, text) in line {
            let (style, mark, mark_style) = look(&marks, *byte);
            canvas.put(x, 2 * index + 1, &mark.repeat(canvas.measure(text)), mark_style);
            x = canvas.put(x, 2 * index, text, style);
        }
    }
    let overflow =
        Overflow { above: top > 0, below: top + visible < lines.len(), ..Overflow::default() };
    let is_whole = canvas.part(0, 0, usize::MAX, 2 * visible).mark_overflow(overflow);
    canvas.within(canvas.below(2 * visible)).put_lines(&remark, Scroll::default()) && is_whole
}
