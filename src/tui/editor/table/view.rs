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
use crate::tui::widgets::{Canvas, Overflow, Region, StyledLine, scroll_to_show};
use ratatui::style::Style;

/// The columns before a name's bracket: the tape's pointer, `→` and `*`.
const MARGIN: usize = 3;
const WIDEST_CELL: usize = 24;
/// The column of meanings keeps one width, so that the panes stay still while one is typed.
const MEANING_WIDTH: usize = 60;
/// The lines below the table that tell of the meanings.
const NOTE_LINES: usize = 3;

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
        && !table.is_on_meaning()
    {
        let typed =
            region.measure(typed) + table.completion().map_or(0, |rest| region.measure(rest));
        widths[table.column] = widths[table.column].max(typed);
    }
    let widths = widths.into_iter().map(|width| width.min(WIDEST_CELL) + 2);
    widths.chain(table.shows_meanings().then_some(MEANING_WIDTH)).collect()
}

pub fn wanted_width(region: &Region, table: &Grid) -> usize {
    (MARGIN + column_widths(region, table).iter().sum::<usize>() + 1).max(24)
}

/// A line on what is unfinished or useless, if there is room for it. None of it is an error.
fn remark(region: &Region, table: &Grid, context: &EditorContext) -> Option<String> {
    if context.is_read_only || region.height() < wanted_height(table).min(8) {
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

/// The lines below the rows. What concerns the meanings comes first, unless a verdict speaks of them.
fn footer(region: &Region, table: &Grid, context: &EditorContext) -> Vec<StyledLine> {
    let width = region.width().saturating_sub(2);
    if let Some((note, is_mistake)) = &table.notes.note
        && (context.spot.is_none() || table.typing.is_some())
    {
        let style = if *is_mistake { BAD } else { DIM };
        let mut lines = region.wrap(&region.lang.say(note), width, style);
        let free = region.height().saturating_sub(table.draft.rows() + 1);
        lines.truncate(free.max(NOTE_LINES).min(region.height().saturating_sub(3)));
        return lines;
    }
    let remark = remark(region, table, context);
    remark.map(|remark| (region.shorten(&remark, width + 1), DIM)).into_iter().collect()
}

/// The header, the rows, the line for a new state, and the remark.
pub fn wanted_height(table: &Grid) -> usize {
    table.draft.rows() + 2 + if table.shows_meanings() { NOTE_LINES } else { 1 }
}

/// The end of the text being typed, and outside the bracket its completion, which Enter does not take.
fn draw_typing(canvas: &mut Canvas, x: usize, y: usize, width: usize, table: &Grid, typed: &str) {
    let (length, room) = (canvas.measure(typed), width.saturating_sub(2));
    let cell = &mut canvas.part(x, y, width, 1);
    cell.put(0, 0, "[", ACCENT);
    cell.put_from(1, 0, typed, length.saturating_sub(room), ACCENT.underlined());
    if let Some(bytes) = &table.notes.underlined
        && let (Some(before), Some(wrong)) = (typed.get(..bytes.start), typed.get(bytes.clone()))
        && let Some(at) = cell.measure(before).checked_sub(length.saturating_sub(room))
    {
        cell.put(1 + at, 0, wrong, BAD.reversed());
    }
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
    footer: Vec<StyledLine>,
    /// The column of the symbol that the tape reads next, counted as the cursor's column is.
    next_column: Option<usize>,
}

impl Measures {
    fn new(region: &Region, table: &Grid, context: &EditorContext) -> Measures {
        let (labels, mut widths) = (table.labels(), column_widths(region, table));
        if table.shows_meanings() {
            // It takes what the other columns leave, and pushes them aside only in a narrow pane.
            let others: usize = widths[..=labels.len()].iter().sum();
            let beside_name = region.width().saturating_sub(MARGIN + widths[0] + 1).max(2);
            let left_over = region.width().saturating_sub(MARGIN + others + 1);
            widths[labels.len() + 1] = left_over.max(WIDEST_CELL).min(beside_name);
        }
        let footer = footer(region, table, context);
        let next_symbol =
            context.next_symbol.and_then(|name| table.draft.automaton().alphabet.find(name));
        let next_label = next_symbol.map(|symbol| table.column_label(Some(symbol)));
        Measures {
            room: region.width().saturating_sub(MARGIN + widths[0] + 1),
            visible_rows: region.height().saturating_sub(1 + footer.len()),
            next_column: labels
                .iter()
                .position(|&label| Some(label) == next_label)
                .map(|index| index + 1),
            labels,
            widths,
            footer,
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
        for column in first..self.widths.len() {
            if column > first && !self.columns_fit(first, column) {
                break;
            }
            columns.push((column, x));
            x += self.widths[column];
        }
        columns
    }

    /// `None` for the columns of the names and of the meanings.
    fn label_of(&self, column: usize) -> Option<Label> {
        self.labels.get(column.checked_sub(1)?).copied()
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
    let (lines, last_column) = (table.draft.rows() + 1, table.last_column());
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
        let spot = context.spot.or(table.notes.spot());
        let (text, pointed_at) = match label {
            Some(label) => {
                (table.cell_text(state, label), is_pointed_at(table, spot, name, Some(label)))
            }
            None if column == 0 => (name.to_owned(), is_pointed_at(table, spot, name, None)),
            None => {
                let pointed_at = matches!(spot, Some(Spot::Meaning(row)) if row == name);
                (table.draft.meanings[state.index()].clone(), pointed_at)
            }
        };
        let look = if at_cursor && context.is_focused() {
            (["[", "]"], if pointed_at { BAD.reversed() } else { CURSOR })
        } else if pointed_at {
            (["!", "!"], BAD)
        } else if active && measures.next_column == Some(column) {
            (["›", "‹"], ACTIVE)
        } else if active && column == 0 {
            ([" ", ""], ACTIVE)
        } else if text.is_empty() || useless {
            ([" ", ""], DIM)
        } else {
            ([" ", ""], if column == 0 { BOLD } else { PLAIN })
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
        let heading = match measures.label_of(column) {
            Some(label) => table.heading(label),
            None if column == 0 => corner.to_owned(),
            None => t!(canvas.lang, "table-meaning"),
        };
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
    if top + visible > rows && !context.is_read_only {
        let y = 1 + rows - top;
        draw_new_state_line(canvas, y, table, context);
        targets.push((canvas.rect(0, y, usize::MAX, 1), Cursor { part, row: rows, column: 0 }));
    }
    for (y, (line, style)) in ((1 + visible).min(rows - top + 3)..).zip(&measures.footer) {
        canvas.put(1, y, line, *style);
    }
    canvas.mark_overflow(Overflow {
        above: top > 0,
        below: top + visible < rows,
        left: table.scroll.left > 1,
        right: columns.last().is_some_and(|&(column, _)| column < table.last_column()),
    })
}
