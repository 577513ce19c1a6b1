//! A worked solution: its table as it stands after a step, and that step's sentence.

use super::heading;
use super::pen::styles::*;
use super::pen::{Pen, follow};
use crate::i18n::t;
use crate::report;
use crate::steps::{Grid, Label};
use crate::tui::overlay::Steps;

const GAP: usize = 2;

/// Draws the tables from which the working started at the right edge, as many as fit beside `taken` columns.
fn draw_sources(pen: &mut Pen, steps: &Steps, taken: usize) {
    let current = steps.working.steps[steps.step].grid;
    let is_table = |grid: &&Grid| grid.columns[0] == Label::from("δ");
    let mut edge = pen.width().saturating_sub(1);
    for grid in steps.working.grids[..current].iter().rev().filter(is_table).take(steps.sources) {
        let lines: Vec<String> =
            report::grid_cells(pen.lang, grid, usize::MAX, |text| pen.safe(text))
                .iter()
                .map(|row| row.join("  "))
                .collect();
        let Some(x) = edge.checked_sub(pen.measure(&lines[0]) + 3).filter(|&x| x > taken) else {
            return;
        };
        for (y, line) in lines.iter().enumerate() {
            pen.put(x, y, "│", GENTLE);
            pen.put(x + 2, y, line, if y == 0 { STRONG } else { PLAIN });
        }
        edge = x;
    }
}

pub fn draw(pen: &mut Pen, steps: &Steps) {
    let (working, step) = (&steps.working, &steps.working.steps[steps.step]);
    let grid = &working.grids[step.grid];
    heading(pen, &steps.title, true);
    let said = pen.wrap(&pen.lang.say(&step.says), pen.width().saturating_sub(2), PLAIN);
    let foot =
        pen.height().saturating_sub(1 + said.len().clamp(3, (pen.height() / 2).max(3))).max(1);
    // The sentence stands close under the tables, and stays there from step to step.
    let tallest = working.grids.iter().map(|grid| grid.rows.len()).max().unwrap_or(0);
    let foot = foot.min(tallest + 3);
    let below = &mut pen.part(0, foot, usize::MAX, usize::MAX);
    heading(
        below,
        &t!(below.lang, "steps-count", number = steps.step + 1, count = working.steps.len()),
        false,
    );
    below.part(0, 1, usize::MAX, usize::MAX).lines(&said, &Default::default());

    let pen = &mut pen.part(0, 1, usize::MAX, foot - 1);
    let lines = report::grid_cells(pen.lang, grid, steps.step, |text| pen.safe(text));
    let widths: Vec<usize> = lines[0].iter().map(|cell| pen.measure(cell) + GAP).collect();
    let start_of = |column: usize| widths[..column].iter().sum::<usize>();
    draw_sources(pen, steps, start_of(widths.len()));
    let is_new = |row: usize, column: usize| {
        grid.rows[row][column].since == steps.step && !grid.rows[row][column].text.is_empty()
    };
    let new: Vec<(usize, usize)> = (0..grid.rows.len())
        .flat_map(|row| (0..widths.len()).map(move |column| (row, column)))
        .filter(|&(r, c)| is_new(r, c))
        .collect();
    // A whole table that appears at once is not news cell by cell.
    let lit = working.steps[..steps.step].iter().any(|earlier| earlier.grid == step.grid);

    // The names stay in view while the other columns scroll, unless they are the whole table.
    let pinned = if widths.len() > 1 && widths[0] < pen.width() / 2 { widths[0] } else { 0 };
    let (visible, room, total) = (
        pen.height().saturating_sub(1),
        pen.width().saturating_sub(pinned + 2),
        start_of(widths.len()) - pinned,
    );
    let [line, column] = &steps.scroll;
    if steps.followed.replace(Some(steps.step)) != Some(steps.step)
        && let Some(&(row, at)) = new.iter().find(|cell| cell.1 > 0).or(new.first())
    {
        follow(line, row..row + 1, visible, grid.rows.len());
        follow(column, start_of(at).saturating_sub(pinned)..start_of(at + 1) - pinned, room, total);
    }
    let written = grid
        .rows
        .iter()
        .rposition(|row| row.iter().any(|cell| cell.since <= steps.step && !cell.text.is_empty()))
        .map_or(0, |last| last + 1);
    line.set(line.get().min(written.saturating_sub(visible)));
    column.set(column.get().min(total.saturating_sub(room)));
    let (top, left) = (line.get(), column.get());
    for (y, row) in [0].into_iter().chain(top + 1..lines.len()).take(pen.height()).enumerate() {
        for (at, text) in lines[row].iter().enumerate() {
            let style = match row.checked_sub(1) {
                Some(row) if lit && is_new(row, at) => LIT.reversed(),
                Some(_) if at > 0 || widths.len() == 1 => PLAIN,
                _ => STRONG,
            };
            match start_of(at).checked_sub(pinned) {
                Some(x) => pen.put_from(
                    1 + pinned + x.saturating_sub(left),
                    y,
                    text.trim_end(),
                    left.saturating_sub(x),
                    style,
                ),
                None => drop(pen.put(1, y, text.trim_end(), style)),
            }
        }
    }
    pen.more([top > 0, top + visible < written, left > 0, left + room + GAP < total]);
}
