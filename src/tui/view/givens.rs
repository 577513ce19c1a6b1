//! The givens as text: side by side where there is room, and else one above the other.

use crate::exercise::Given;
use crate::notation::Form;
use crate::report::given_text;
use crate::tui::widgets::styles::*;
use crate::tui::widgets::{Canvas, Region, Scroll, Size, StyledLine};
use crate::tui::workspace::Workspace;

const GAP: usize = 3;
/// Room for the pane's title.
const MIN_WIDTH: usize = 12;

/// Each given as a block of lines, with its name in the corner of a table or else before it.
fn blocks(region: &Region, workspace: &Workspace) -> Vec<Vec<String>> {
    let plus = workspace.exercise().map(|exercise| exercise.plus).unwrap_or_default();
    let block = |given: &Given| {
        let (name, text) =
            (region.safe(&given.name), region.charset.safe(&given_text(given, plus)).into_owned());
        let text = match text.strip_prefix(&" ".repeat(region.measure(&name) + 2)) {
            Some(rest) => format!("{name}: {rest}"),
            None => format!("{name}:{}{text}", if text.contains('\n') { '\n' } else { ' ' }),
        };
        text.lines().map(str::to_owned).collect()
    };
    workspace.givens().iter().map(block).collect()
}

fn block_width(region: &Region, block: &[String]) -> usize {
    block.iter().map(|line| region.measure(line)).max().unwrap_or(0)
}

/// Of the pane, with the givens one above the other.
pub fn stacked_size(region: &Region, workspace: &Workspace) -> Size {
    let lines = blocks(region, workspace).concat();
    Size { width: (block_width(region, &lines) + 2).max(MIN_WIDTH), height: 1 + lines.len() }
}

/// Of the pane, with the givens side by side.
pub fn row_size(region: &Region, workspace: &Workspace) -> Size {
    let blocks = blocks(region, workspace);
    let width: usize = blocks.iter().map(|block| block_width(region, block) + GAP).sum();
    let height = 1 + blocks.iter().map(Vec::len).max().unwrap_or(0);
    Size { width: width.saturating_sub(1).max(MIN_WIDTH), height }
}

/// Each block with its column and its first line, in a pane of this width.
fn placed(
    region: &Region,
    workspace: &Workspace,
    width: usize,
) -> Vec<(usize, usize, Vec<String>)> {
    let is_row = row_size(region, workspace).width <= width;
    let (mut placed, mut x, mut y) = (Vec::new(), 0, 0);
    for block in blocks(region, workspace) {
        let (block_x, block_y) = (x, y);
        if is_row {
            x += block_width(region, &block) + GAP;
        } else {
            y += block.len();
        }
        placed.push((block_x, block_y, block));
    }
    placed
}

pub fn lines(region: &Region, workspace: &Workspace, width: usize) -> Vec<StyledLine> {
    let mut lines: Vec<StyledLine> = Vec::new();
    for (x, y, block) in placed(region, workspace, width) {
        lines.resize(lines.len().max(y + block.len()), (String::new(), PLAIN));
        for ((line, _), text) in lines[y..].iter_mut().zip(block) {
            *line += &" ".repeat(x - region.measure(line));
            *line += &text;
        }
    }
    lines
}

/// Lights the row of the state that was clicked in a given's diagram.
pub fn light_selection(canvas: &mut Canvas, workspace: &Workspace, scroll: Scroll) {
    for (index, (x, y, block)) in placed(canvas, workspace, canvas.width()).iter().enumerate() {
        let Some(state) = workspace.selected_in_given(index) else { continue };
        let given = &workspace.givens()[index];
        if given.document.form() == Form::Grammar && !given.shows_states {
            continue;
        }
        // The rows are the last lines of a table.
        let Some(row) = (block.len() + state.index()).checked_sub(given.automaton.names.len())
        else {
            continue;
        };
        if let Some(line) = (y + row).checked_sub(scroll.top) {
            let (column, skipped) = (x.saturating_sub(scroll.left), scroll.left.saturating_sub(*x));
            canvas.put_from(1 + column, line, &block[row], skipped, ACTIVE.reversed());
            canvas.put(column, line, "›", ACTIVE);
        }
    }
}
