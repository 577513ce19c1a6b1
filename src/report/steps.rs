//! A worked solution as text.

use super::Layout;
use crate::i18n::Lang;
use crate::steps::{Cell, Grid, Working};
use unicode_width::UnicodeWidthStr;

/// A grid's header and rows as they stand after a step, each cell padded to its column's final width.
pub fn grid_cells(
    lang: Lang,
    grid: &Grid,
    step: usize,
    safe: impl Fn(&str) -> String,
) -> Vec<Vec<String>> {
    let header: Vec<String> = grid.columns.iter().map(|label| safe(&lang.say(label))).collect();
    let width = |column: usize| {
        grid.rows
            .iter()
            .map(|row| safe(&row[column].text).width())
            .fold(header[column].width(), usize::max)
    };
    let widths: Vec<usize> = (0..header.len()).map(width).collect();
    let padded = |(text, width): (String, &usize)| {
        format!("{text}{}", " ".repeat(width.saturating_sub(text.width())))
    };
    let written = |cell: &Cell| safe(cell.text_after(step));
    let rows =
        grid.rows.iter().map(|row| row.iter().map(written).zip(&widths).map(padded).collect());
    [header.iter().cloned().zip(&widths).map(padded).collect()].into_iter().chain(rows).collect()
}

/// A whole worked solution: each run of steps, and then the table that they leave.
pub fn worked_solution(lang: Lang, working: &Working) -> String {
    worked_solution_on(lang, Layout::default(), working)
}

pub fn worked_solution_on(lang: Lang, layout: Layout, working: &Working) -> String {
    let safe = |text: &str| layout.charset.safe(text).into_owned();
    let mut parts = Vec::new();
    for steps in working.steps.chunk_by(|a, b| a.grid == b.grid) {
        let sentences: Vec<String> = steps.iter().map(|step| lang.say(&step.says)).collect();
        parts.push(layout.prose(&sentences.join("\n"), 2));
        let grid = &working.grids[steps[0].grid];
        if !grid.rows.is_empty() {
            parts.push(layout.table(&grid_cells(lang, grid, usize::MAX, safe)));
        }
    }
    parts.join("\n\n") + "\n"
}
