//! The transition table. The cursor is `[q1]`, the cell that the tape is about to use is `›q1‹`, and a
//! place that feedback points at is `!q1!`, so none of them rests on colour.

use super::Marks;
use super::pen::styles::*;
use super::pen::{Pen, follow};
use crate::automata::{Label, StateId};
use crate::exercise::Spot;
use crate::i18n::t;
use crate::report::Charset;
use crate::tui::editor::TableEditor;
use crate::tui::workspace::{Pane, Workspace};
use ratatui::style::Style;

/// The columns before a name's bracket: the tape's pointer and the two marks.
const MARKS: usize = 3;
const WIDEST_CELL: usize = 24;

/// The width of the names and of each column, brackets included.
fn widths(pen: &Pen, table: &TableEditor) -> Vec<usize> {
    let automaton = table.draft.automaton();
    let names = automaton.names.iter().map(|name| pen.measure(name)).max().unwrap_or(0).max(2);
    let column = |label: Label| {
        let sets =
            automaton.nfa.states().filter(|&state| automaton.nfa.targets(state, label).len() > 1);
        let used =
            automaton.nfa.states().any(|state| !automaton.nfa.targets(state, label).is_empty());
        sets.map(|state| pen.measure(&table.cell_text(state, label)))
            .fold(pen.measure(&table.heading(label)).max(if used { names } else { 2 }), usize::max)
    };
    let mut widths: Vec<usize> =
        [names].into_iter().chain(table.labels().into_iter().map(column)).collect();
    if let Some(typed) = table.typing.as_ref().filter(|_| table.state().is_some()) {
        let typed = pen.measure(typed) + table.completion().map_or(0, |rest| pen.measure(rest));
        widths[table.column] = widths[table.column].max(typed);
    }
    widths.into_iter().map(|width| width.min(WIDEST_CELL) + 2).collect()
}

pub fn wanted_width(pen: &Pen, table: &TableEditor) -> usize {
    (MARKS + widths(pen, table).iter().sum::<usize>() + 1).max(24)
}

/// A line on what is unfinished or useless. None of it is an error.
fn remark(pen: &Pen, workspace: &Workspace, table: &TableEditor) -> Option<String> {
    let (machine, nfa) = (workspace.machine.as_ref()?, &table.draft.automaton().nfa);
    let state = table.state().filter(|&state| !machine.notable.is_useful(state));
    match (state, nfa.missing_moves().count()) {
        _ if !machine.has_initial => Some(t!(pen.lang, "table-no-initial")),
        _ if nfa.accepting_states().next().is_none() => Some(t!(pen.lang, "table-no-accepting")),
        (Some(state), _) => Some(t!(
            pen.lang,
            "table-useless",
            state = table.draft.automaton().name(state),
            reached = machine.notable.accessible.contains(state)
        )),
        (_, count @ 1..) if nfa.is_deterministic() && !table.rules.sets => {
            Some(t!(pen.lang, "table-missing", count = count))
        }
        _ => None,
    }
}

/// The header, the rows, the line for a new state, and the remark.
pub fn wanted_height(table: &TableEditor) -> usize {
    table.draft.rows() + 3
}

/// The end of the text being typed, and outside the bracket its completion, which Enter does not take.
fn draw_typing(pen: &mut Pen, x: usize, y: usize, width: usize, table: &TableEditor, typed: &str) {
    let (length, room) = (pen.measure(typed), width.saturating_sub(2));
    let cell = &mut pen.part(x, y, width, 1);
    cell.put(0, 0, "[", KEY);
    cell.put_from(1, 0, typed, length.saturating_sub(room), KEY.underlined());
    let end = cell.put(1 + length.min(room), 0, "]", KEY);
    cell.put(end, 0, table.completion().unwrap_or_default(), GENTLE);
}

fn draw_cell(
    pen: &mut Pen,
    x: usize,
    y: usize,
    width: usize,
    text: &str,
    (brackets, style): ([&str; 2], Style),
) {
    pen.put(
        x,
        y,
        &format!("{}{}{}", brackets[0], pen.shorten(text, width - 2), brackets[1]),
        style,
    );
}

pub fn draw(
    pen: &mut Pen,
    workspace: &Workspace,
    table: &TableEditor,
    marks: &mut Marks,
    cursor_of: impl Fn(usize) -> usize,
) -> bool {
    let (automaton, labels, widths) = (table.draft.automaton(), table.labels(), widths(pen, table));
    let (nfa, rows, focused) =
        (&automaton.nfa, table.draft.rows(), workspace.focus == Pane::Editor);
    let (tape, read) = (workspace.player.tape.as_ref(), workspace.player.read());
    let current: &[StateId] = tape.map_or(&[], |tape| &tape.run.sets[read]);
    let next_label = tape.and_then(|tape| {
        Some(table.column_label(Some(automaton.alphabet.find(tape.cells.get(read)?)?)))
    });
    let any_accepting = nfa.accepting_states().next().is_some();

    let remark =
        remark(pen, workspace, table).filter(|_| pen.height() >= wanted_height(table).min(8));
    let visible = pen.height().saturating_sub(1 + usize::from(remark.is_some()));
    let wanted = current
        .first()
        .filter(|_| workspace.focus == Pane::Tape)
        .map_or(table.row, |state| state.index());
    let top = follow(&table.scroll[0], wanted..wanted + 1, visible, rows + 1);
    let room = pen.width().saturating_sub(MARKS + widths[0] + 1);
    let in_use =
        labels.iter().position(|&label| Some(label) == next_label && workspace.focus == Pane::Tape);
    let wanted = in_use.map_or(table.column, |index| index + 1).max(1).min(labels.len());
    let fits = |first: usize, last: usize| widths[first..=last].iter().sum::<usize>() <= room;
    let earliest = |last: usize| (1..last).find(|&first| fits(first, last)).unwrap_or(last).max(1);
    let first = table.scroll[1].get().min(earliest(labels.len())).min(wanted).max(earliest(wanted));
    table.scroll[1].set(first);
    let shown: Vec<usize> = [0]
        .into_iter()
        .chain((first..=labels.len()).take_while(|&last| last == first || fits(first, last)))
        .collect();
    let columns = || {
        shown
            .iter()
            .scan(MARKS, |x, &column| Some((column, std::mem::replace(x, *x + widths[column]))))
    };

    let corner = if pen.charset == Charset::Ascii { "" } else { "δ" };
    for (column, x) in columns() {
        let heading =
            column.checked_sub(1).map_or(corner.to_owned(), |index| table.heading(labels[index]));
        pen.put(x + 1, 0, &pen.shorten(&heading, widths[column] - 1), STRONG);
    }
    for (y, state) in (1..=visible).zip(nfa.states().skip(top)) {
        let (name, lit) = (automaton.name(state), current.contains(&state));
        let useless = any_accepting
            && workspace.machine.as_ref().is_some_and(|machine| !machine.notable.is_useful(state));
        let (pointer, arrow) =
            if pen.charset == Charset::Ascii { ("@", ">") } else { ("•", "→") };
        pen.put(0, y, if lit { pointer } else { "" }, LIT);
        pen.put(
            1,
            y,
            if table.draft.0.has_initial && state == nfa.initial { arrow } else { "" },
            STRONG,
        );
        pen.put(2, y, if nfa.is_accepting(state) { "*" } else { "" }, STRONG);
        for (column, x) in columns() {
            let label = column.checked_sub(1).map(|index| labels[index]);
            let text = label.map_or(name.to_owned(), |label| table.cell_text(state, label));
            let pointed = match (workspace.feedback.spot(), label) {
                (Some(Spot::Row(row)), None) => row == name,
                (Some(Spot::Cell { state, symbol }), Some(label)) => {
                    state == name && table.column_label(automaton.alphabet.find(symbol)) == label
                }
                _ => false,
            };
            let at_cursor = (state.index(), column) == (table.row, table.column);
            let look = match () {
                _ if at_cursor && focused => {
                    (["[", "]"], if pointed { BAD.reversed() } else { CURSOR })
                }
                _ if pointed => (["!", "!"], BAD),
                _ if lit && label.is_some() && label == next_label => (["›", "‹"], LIT),
                _ if lit && label.is_none() => ([" ", ""], LIT),
                _ if text.is_empty() || useless => ([" ", ""], GENTLE),
                _ => ([" ", ""], if label.is_none() { STRONG } else { PLAIN }),
            };
            match table.typing.as_ref().filter(|_| at_cursor) {
                Some(typed) => draw_typing(pen, x, y, widths[column], table, typed),
                None => draw_cell(
                    pen,
                    x,
                    y,
                    widths[column],
                    if text.is_empty() { "-" } else { &text },
                    look,
                ),
            }
            marks
                .cells
                .push((pen.rect(x, y, widths[column], 1), (cursor_of(state.index()), column)));
        }
    }
    if top + visible > rows {
        let (y, width) = (1 + rows - top, pen.width().saturating_sub(MARKS).max(2));
        match table.typing.as_ref().filter(|_| table.row == rows) {
            Some(typed) => {
                draw_typing(pen, MARKS, y, width.min(pen.measure(typed).max(2) + 2), table, typed)
            }
            None => {
                let look = if table.row == rows && focused {
                    (["[", "]"], CURSOR)
                } else {
                    ([" ", ""], GENTLE)
                };
                draw_cell(pen, MARKS, y, width, &t!(pen.lang, "table-new-state"), look);
            }
        }
        marks.cells.push((pen.rect(0, y, usize::MAX, 1), (cursor_of(rows), 0)));
    }
    if let Some(remark) = remark {
        pen.put(1, pen.height() - 1, &pen.shorten(&remark, pen.width().saturating_sub(1)), GENTLE);
    }
    pen.more([top > 0, top + visible < rows, first > 1, shown.last() < Some(&labels.len())])
}
