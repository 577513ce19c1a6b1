//! A worked solution's table as it stands after a step, and the earlier tables that it is made from.

use crate::report;
use crate::tui::overlay::StepViewer;
use crate::tui::widgets::styles::*;
use crate::tui::widgets::{Canvas, Overflow, Region, Scroll, Size, scroll_to_show};

const GAP: usize = 2;
/// Room for the pane's title.
const MIN_WIDTH: usize = 14;

fn whole_lines(region: &Region, steps: &StepViewer, grid: usize) -> Vec<String> {
    let grid = &steps.working.grids[grid];
    let cells = report::grid_cells(region.lang, grid, usize::MAX, |text| region.safe(text));
    cells.iter().map(|row| row.join(&" ".repeat(GAP))).collect()
}

/// Of a grid once it is full, with its margins.
pub fn size(region: &Region, steps: &StepViewer, grid: usize) -> Size {
    let lines = whole_lines(region, steps, grid);
    Size { width: (region.measure(&lines[0]) + GAP + 2).max(MIN_WIDTH), height: lines.len() }
}

pub fn draw_source(canvas: &mut Canvas, steps: &StepViewer, grid: usize) {
    let styled = |(y, line)| (line, if y == 0 { BOLD } else { PLAIN });
    let lines: Vec<_> =
        whole_lines(canvas, steps, grid).into_iter().enumerate().map(styled).collect();
    canvas.put_lines(&lines, Scroll::default());
}

/// The current step's table, measured for the screen.
struct StepTable {
    region: Region,
    /// The headings, and then each row.
    cells: Vec<Vec<String>>,
    /// Where each column starts, and last where they all end.
    starts: Vec<usize>,
    /// The width of the names, which stay in view while the other columns scroll; or 0 if they scroll too.
    pinned: usize,
    /// The row and column of each cell that this step writes.
    new_cells: Vec<(usize, usize)>,
    written_rows: usize,
}

impl StepTable {
    fn new(region: &Region, steps: &StepViewer) -> StepTable {
        let grid = &steps.working.grids[steps.current().grid];
        let cells = report::grid_cells(region.lang, grid, steps.step, |text| region.safe(text));
        let (mut starts, mut x) = (vec![0], 0);
        for heading in &cells[0] {
            x += region.measure(heading) + GAP;
            starts.push(x);
        }
        let (mut new_cells, mut written_rows) = (Vec::new(), 0);
        for (row, cells) in grid.rows.iter().enumerate() {
            for (column, cell) in cells.iter().enumerate().filter(|(_, cell)| !cell.text.is_empty())
            {
                if cell.since == steps.step {
                    new_cells.push((row, column));
                }
                if !cell.text_after(steps.step).is_empty() {
                    written_rows = row + 1;
                }
            }
        }
        let pinned =
            if cells[0].len() > 1 && starts[1] < region.width() / 2 { starts[1] } else { 0 };
        StepTable { region: *region, cells, starts, pinned, new_cells, written_rows }
    }

    fn visible_rows(&self) -> usize {
        self.region.height().saturating_sub(1)
    }

    /// The width that is left for the columns that scroll.
    fn room(&self) -> usize {
        self.region.width().saturating_sub(self.pinned + 2)
    }

    fn scrolling_width(&self) -> usize {
        self.starts[self.cells[0].len()] - self.pinned
    }
}

/// Brings a new step's cells into view. After that the student may scroll away from them.
pub fn scroll(region: &Region, steps: &mut StepViewer) {
    let table = StepTable::new(region, steps);
    let Scroll { mut top, mut left } = steps.scroll;
    let beside_names = table.new_cells.iter().find(|(_, column)| *column > 0);
    if steps.scrolled_to != Some(steps.step)
        && let Some(&(row, column)) = beside_names.or(table.new_cells.first())
    {
        top = scroll_to_show(top, row..row + 1, table.visible_rows(), table.cells.len() - 1);
        let wanted = table.starts[column].saturating_sub(table.pinned)
            ..table.starts[column + 1] - table.pinned;
        left = scroll_to_show(left, wanted, table.room(), table.scrolling_width());
    }
    steps.scroll = Scroll {
        top: top.min(table.written_rows.saturating_sub(table.visible_rows())),
        left: left.min(table.scrolling_width().saturating_sub(table.room())),
    };
}

pub fn draw(canvas: &mut Canvas, steps: &StepViewer) {
    let table = StepTable::new(canvas, steps);
    let Scroll { top, left } = steps.scroll;
    // In a table that has just appeared, every cell is new, so none is highlighted.
    let all = &steps.working.steps;
    let highlights = all[..steps.step].iter().any(|earlier| earlier.grid == all[steps.step].grid);
    let lines = [0].into_iter().chain(top + 1..table.cells.len());
    for (y, line) in lines.take(canvas.height()).enumerate() {
        for (column, text) in table.cells[line].iter().enumerate() {
            let style = if line == 0 {
                BOLD
            } else if highlights && table.new_cells.binary_search(&(line - 1, column)).is_ok() {
                ACTIVE.reversed()
            } else if column == 0 && table.cells[0].len() > 1 {
                BOLD
            } else {
                PLAIN
            };
            if let Some(start) = table.starts[column].checked_sub(table.pinned) {
                let x = 1 + table.pinned + start.saturating_sub(left);
                canvas.put_from(x, y, text.trim_end(), left.saturating_sub(start), style);
            } else {
                canvas.put(1, y, text.trim_end(), style);
            }
        }
    }
    canvas.mark_overflow(Overflow {
        above: top > 0,
        below: top + table.visible_rows() < table.written_rows,
        left: left > 0,
        right: left + table.room() + GAP < table.scrolling_width(),
    });
}
