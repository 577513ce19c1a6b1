//! The transition table. The cursor is `[q1]`, the cell that the tape is about to use is `›q1‹`, and a
//! place that feedback points at is `!q1!`, so none of them rests on colour.

use super::grid::Grid;
use crate::automata::{Label, StateId};
use crate::exercise::Spot;
use crate::i18n::t;
use crate::report::Charset;
use crate::tui::editor::{ClickTarget, Cursor, EditorContext};
use crate::tui::pane::Pane;
use crate::tui::widgets::styles::*;
use crate::tui::widgets::{Canvas, Overflow, Region, scroll_to_show};
use ratatui::style::Style;

/// The columns before a name's bracket: the tape's pointer, `→` and `*`.
const MARGIN: usize = 3;
const WIDEST_CELL: usize = 24;

/// The brackets around a cell's text, and its style.
type CellLook = ([&'static str; 2], Style);

/// The width of the names and of each column, brackets included.
fn column_widths(region: &Region, table: &Grid) -> Vec<usize> {
    let automaton = table.draft.automaton();
    let names = automaton.names.iter().map(|name| region.measure(name)).max().unwrap_or(0).max(2);
    let column = |label: Label| {
        let sets =
            automaton.nfa.states().filter(|&state| automaton.nfa.targets(state, label).len() > 1);
        let used =
            automaton.nfa.states().any(|state| !automaton.nfa.targets(state, label).is_empty());
        sets.map(|state| region.measure(&table.cell_text(state, label))).fold(
            region.measure(&table.heading(label)).max(if used { names } else { 2 }),
            usize::max,
        )
    };
    let mut widths: Vec<usize> =
        [names].into_iter().chain(table.labels().into_iter().map(column)).collect();
    if let Some(typed) = &table.typing
        && table.state().is_some()
    {
        let typed =
            region.measure(typed) + table.completion().map_or(0, |rest| region.measure(rest));
        widths[table.column] = widths[table.column].max(typed);
    }
    widths.into_iter().map(|width| width.min(WIDEST_CELL) + 2).collect()
}

pub fn wanted_width(region: &Region, table: &Grid) -> usize {
    (MARGIN + column_widths(region, table).iter().sum::<usize>() + 1).max(24)
}

/// A line on what is unfinished or useless, if there is room for it. None of it is an error.
fn remark(region: &Region, table: &Grid, context: &EditorContext) -> Option<String> {
    if region.height() < wanted_height(table).min(8) {
        return None;
    }
    let (lang, notable, automaton) = (region.lang, context.notable?, table.draft.automaton());
    let missing = automaton.nfa.missing_moves().count();
    if !table.draft.content.has_initial {
        Some(t!(lang, "table-no-initial"))
    } else if automaton.nfa.accepting_states().next().is_none() {
        Some(t!(lang, "table-no-accepting"))
    } else if let Some(state) = table.state()
        && !notable.is_useful(state)
    {
        let reached = notable.accessible.contains(state);
        Some(t!(lang, "table-useless", state = automaton.name(state), reached = reached))
    } else if missing > 0 && automaton.nfa.is_deterministic() && !table.rules.sets {
        Some(t!(lang, "table-missing", count = missing))
    } else {
        None
    }
}

/// The header, the rows, the line for a new state, and the remark.
pub fn wanted_height(table: &Grid) -> usize {
    table.draft.rows() + 3
}

/// The end of the text being typed, and outside the bracket its completion, which Enter does not take.
fn draw_typing(canvas: &mut Canvas, x: usize, y: usize, width: usize, table: &Grid, typed: &str) {
    let (length, room) = (canvas.measure(typed), width.saturating_sub(2));
    let cell = &mut canvas.part(x, y, width, 1);
    cell.put(0, 0, "[", ACCENT);
    cell.put_from(1, 0, typed, length.saturating_sub(room), ACCENT.underlined());
    let end = cell.put(1 + length.min(room), 0, "]", ACCENT);
    cell.put(end, 0, table.completion().unwrap_or_default(), DIM);
}

fn draw_cell(canvas: &mut Canvas, x: usize, y: usize, width: usize, text: &str, look: CellLook) {
    let ([open, close], style) = look;
    canvas.put(x, y, &format!("{open}{}{close}", canvas.shorten(text, width - 2)), style);
}

/// What both scrolling and drawing need to know. Column 0 holds the names and never scrolls.
struct Measures {
    labels: Vec<Label>,
    widths: Vec<usize>,
    /// The width that is left for the columns that scroll.
    room: usize,
    visible_rows: usize,
    remark: Option<String>,
    /// The column of the symbol that the tape reads next, counted as the cursor's column is.
    next_column: Option<usize>,
}

impl Measures {
    fn new(region: &Region, table: &Grid, context: &EditorContext) -> Measures {
        let (labels, widths) = (table.labels(), column_widths(region, table));
        let remark = remark(region, table, context);
        let next_symbol =
            context.next_symbol.and_then(|name| table.draft.automaton().alphabet.find(name));
        let next_label = next_symbol.map(|symbol| table.column_label(Some(symbol)));
        Measures {
            room: region.width().saturating_sub(MARGIN + widths[0] + 1),
            visible_rows: region.height().saturating_sub(1 + usize::from(remark.is_some())),
            next_column: labels
                .iter()
                .position(|&label| Some(label) == next_label)
                .map(|index| index + 1),
            labels,
            widths,
            remark,
        }
    }

    fn columns_fit(&self, first: usize, last: usize) -> bool {
        self.widths[first..=last].iter().sum::<usize>() <= self.room
    }

    /// The leftmost column from which `last` is still visible.
    fn first_column_showing(&self, last: usize) -> usize {
        (1..last).find(|&first| self.columns_fit(first, last)).unwrap_or(last).max(1)
    }

    /// Each visible column with its x.
    fn visible_columns(&self, first: usize) -> Vec<(usize, usize)> {
        let (mut columns, mut x) = (vec![(0, MARGIN)], MARGIN + self.widths[0]);
        for column in first..=self.labels.len() {
            if column > first && !self.columns_fit(first, column) {
                break;
            }
            columns.push((column, x));
            x += self.widths[column];
        }
        columns
    }

    /// `None` for the column of the names.
    fn label_of(&self, column: usize) -> Option<Label> {
        column.checked_sub(1).map(|index| self.labels[index])
    }
}

/// Keeps the cursor in view, or the next move while the tape has the focus.
pub fn scroll(region: &Region, table: &mut Grid, context: &EditorContext) {
    let measures = Measures::new(region, table, context);
    let (mut row, mut column) = (table.row, table.column);
    if context.focus == Pane::Tape {
        row = context.current_states.first().map_or(row, |state| state.index());
        column = measures.next_column.unwrap_or(column);
    }
    let (lines, last_column) = (table.draft.rows() + 1, measures.labels.len());
    table.scroll.top = scroll_to_show(table.scroll.top, row..row + 1, measures.visible_rows, lines);
    let column = column.max(1).min(last_column);
    let left = table.scroll.left.min(measures.first_column_showing(last_column));
    table.scroll.left = left.min(column).max(measures.first_column_showing(column));
}

/// Whether the feedback points at this cell.
fn is_pointed_at(table: &Grid, spot: Option<&Spot>, name: &str, label: Option<Label>) -> bool {
    match (spot, label) {
        (Some(Spot::Row(row)), None) => row == name,
        (Some(Spot::Cell { state, symbol }), Some(label)) => {
            state == name
                && table.column_label(table.draft.automaton().alphabet.find(symbol)) == label
        }
        _ => false,
    }
}

fn draw_row(
    canvas: &mut Canvas,
    y: usize,
    state: StateId,
    table: &Grid,
    measures: &Measures,
    context: &EditorContext,
) {
    let automaton = table.draft.automaton();
    let (name, active) = (automaton.name(state), context.current_states.contains(&state));
    let useless = automaton.nfa.accepting_states().next().is_some()
        && context.notable.is_some_and(|notable| !notable.is_useful(state));
    let (pointer, arrow) =
        if canvas.charset == Charset::Ascii { ("@", ">") } else { ("•", "→") };
    if active {
        canvas.put(0, y, pointer, ACTIVE);
    }
    if table.draft.content.has_initial && state == automaton.nfa.initial {
        canvas.put(1, y, arrow, BOLD);
    }
    if automaton.nfa.is_accepting(state) {
        canvas.put(2, y, "*", BOLD);
    }
    for (column, x) in measures.visible_columns(table.scroll.left) {
        let (label, width) = (measures.label_of(column), measures.widths[column]);
        let at_cursor = (state.index(), column) == (table.row, table.column);
        if at_cursor && let Some(typed) = &table.typing {
            draw_typing(canvas, x, y, width, table, typed);
            continue;
        }
        let text = label.map_or(name.to_owned(), |label| table.cell_text(state, label));
        let pointed_at = is_pointed_at(table, context.spot, name, label);
        let look = if at_cursor && context.is_focused() {
            (["[", "]"], if pointed_at { BAD.reversed() } else { CURSOR })
        } else if pointed_at {
            (["!", "!"], BAD)
        } else if active && measures.next_column == Some(column) {
            (["›", "‹"], ACTIVE)
        } else if active && label.is_none() {
            ([" ", ""], ACTIVE)
        } else if text.is_empty() || useless {
            ([" ", ""], DIM)
        } else {
            ([" ", ""], if label.is_none() { BOLD } else { PLAIN })
        };
        draw_cell(canvas, x, y, width, if text.is_empty() { "-" } else { &text }, look);
    }
}

fn draw_new_state_line(canvas: &mut Canvas, y: usize, table: &Grid, context: &EditorContext) {
    let width = canvas.width().saturating_sub(MARGIN).max(2);
    let at_cursor = table.state().is_none();
    if at_cursor && let Some(typed) = &table.typing {
        let width = width.min(canvas.measure(typed).max(2) + 2);
        draw_typing(canvas, MARGIN, y, width, table, typed);
    } else {
        let look =
            if at_cursor && context.is_focused() { (["[", "]"], CURSOR) } else { ([" ", ""], DIM) };
        draw_cell(canvas, MARGIN, y, width, &t!(canvas.lang, "table-new-state"), look);
    }
}

/// `part` is this table's place among the answer's tables.
pub fn draw(
    canvas: &mut Canvas,
    table: &Grid,
    part: usize,
    context: &EditorContext,
    targets: &mut Vec<ClickTarget>,
) -> bool {
    let measures = Measures::new(canvas, table, context);
    let (rows, top, visible) = (table.draft.rows(), table.scroll.top, measures.visible_rows);
    let columns = measures.visible_columns(table.scroll.left);
    let corner = if canvas.charset == Charset::Ascii { "" } else { "δ" };
    for &(column, x) in &columns {
        let heading =
            measures.label_of(column).map_or(corner.to_owned(), |label| table.heading(label));
        canvas.put(x + 1, 0, &canvas.shorten(&heading, measures.widths[column] - 1), BOLD);
    }
    for (y, row) in (1..=visible).zip(top..rows) {
        draw_row(canvas, y, StateId::new(row), table, &measures, context);
        for &(column, x) in &columns {
            targets.push((
                canvas.rect(x, y, measures.widths[column], 1),
                Cursor { part, row, column },
            ));
        }
    }
    if top + visible > rows {
        let y = 1 + rows - top;
        draw_new_state_line(canvas, y, table, context);
        targets.push((canvas.rect(0, y, usize::MAX, 1), Cursor { part, row: rows, column: 0 }));
    }
    if let Some(remark) = &measures.remark {
        let remark = canvas.shorten(remark, canvas.width().saturating_sub(1));
        canvas.put(1, canvas.height() - 1, &remark, DIM);
    }
    canvas.mark_overflow(Overflow {
        above: top > 0,
        below: top + visible < rows,
        left: table.scroll.left > 1,
        right: columns.last().is_some_and(|&(column, _)| column < measures.labels.len()),
    })
}
