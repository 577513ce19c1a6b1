//! Fits a header to the rows below it, and finds the column of the states.

use super::grid::{Cell, Layout, Row};
use super::heading::label_in;
use crate::automata::Alphabet;
use crate::notation::graph::Graph;
use crate::notation::graph::marks::{marks_alone, split_marks};
use crate::notation::graph::vocabulary::{
    means_nothing, mentions_input, mentions_next, mentions_state,
};
use crate::notation::{Cause, Problem};

pub struct Column<'a, 'g> {
    pub heading: Cell<'a>,
    pub cells: Vec<&'g Cell<'a>>,
}

/// How many cells a row has before its blank end.
fn filled(row: &Row) -> usize {
    row.cells.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1)
}

/// Whether the first heading is that of a symbol, so that the header lacks its corner.
fn starts_with_symbol(headings: &[Cell], layout: Layout, known: &Alphabet) -> bool {
    let [first, others @ ..] = headings else { return false };
    let first = first.text.as_str();
    let is_single = |text: &str| text.chars().nth(1).is_none();
    let is_symbol =
        |cell: &Cell| is_single(label_in(&cell.text, known)) || known.find(&cell.text).is_some();
    if first.eq_ignore_ascii_case("q") {
        return false;
    } else if known.find(first).is_some() {
        return true;
    }
    match (first.as_bytes(), layout) {
        ([letter], Layout::Spaced) => letter.is_ascii_graphic(),
        // Between spaces, the words of a header may all be symbols.
        (_, Layout::Spaced) => {
            !first.contains(char::is_alphabetic)
                || first.contains(',')
                || !others.iter().all(is_symbol)
        }
        // As in `a | b`.
        (&[letter], _) => others.first().is_some_and(|next| next.text.as_bytes() == [letter + 1]),
        _ => false,
    }
}

/// Every row must have a cell for each heading.
pub fn columns<'a, 'g>(
    header: &Row<'a>,
    rows: &'g [Row<'a>],
    layout: Layout,
    graph: &Graph,
) -> Result<Vec<Column<'a, 'g>>, Problem> {
    let mut headings = header.cells.clone();
    let widest = rows.iter().map(filled).max().unwrap_or(0);
    headings.truncate(filled(header).max(widest));
    let first = headings.first().map_or("", |cell| &cell.text);
    // Without a corner, `a,b` is one column for two symbols.
    let may_lack_corner =
        layout != Layout::Separated(b',') && !first.is_empty() && !mentions_state(first);
    let are_rows_longer =
        widest > headings.len() && rows.iter().all(|row| row.cells.len() > headings.len());
    if may_lack_corner && (are_rows_longer || starts_with_symbol(&headings, layout, graph.known()))
    {
        headings.insert(0, Cell { text: String::new(), place: "" });
    }
    let width = headings.len();
    if let Some(row) = rows.iter().find(|row| row.cells.len() < width || filled(row) > width) {
        let name = split_marks(row.cells.first().map_or("", |cell| &cell.text)).1.to_owned();
        let (found, wanted) = (row.cells.len().saturating_sub(1), width.saturating_sub(1));
        return Err(graph.problem(row.line, Cause::CellCount { name, found, wanted }));
    }
    let column = |(index, heading): (usize, Cell<'a>)| Column {
        heading,
        cells: rows.iter().map(|row| &row.cells[index]).collect(),
    };
    Ok(headings.into_iter().enumerate().map(column).collect())
}

/// The index of the states' column. Marks, row numbers, or the subsets behind short names may come first.
pub fn name_column(columns: &[Column]) -> usize {
    let last_cells = columns.last().into_iter().flat_map(|column| &column.cells);
    let target = last_cells.map(|cell| &cell.text).find(|text| !means_nothing(text));
    let has_target = |column: &Column| {
        column
            .cells
            .iter()
            .any(|cell| target.is_some_and(|target| split_marks(&cell.text).1 == target))
    };
    let is_before_names = |pair: &&[Column]| {
        let (own, next) = (&pair[0], &pair[1].heading.text);
        let is_next_for_states = matches!(next.as_str(), "" | "δ" | "Q")
            || (mentions_state(next) && !mentions_next(next) && !mentions_input(next));
        let has_only_signs = own.cells.iter().all(|cell| split_marks(&cell.text).1.is_empty());
        let has_only_marks = own.cells.iter().all(|cell| marks_alone(&cell.text).is_some());
        let is_numbering = matches!(own.heading.text.as_str(), "#" | "No." | "Step" | "Passo");
        has_only_signs
            || (is_next_for_states
                && (has_only_marks || is_numbering || (!has_target(own) && has_target(&pair[1]))))
    };
    columns.windows(2).take(3).take_while(is_before_names).count()
}

/// The indices of the symbols and the targets among the columns after the states, if the table has
/// one move in each row, as under `State | Input | Next state`.
pub fn symbol_and_target(columns: &[Column], known: &Alphabet) -> Option<[usize; 2]> {
    let is_for_symbols = |column: &Column| {
        let heading = &column.heading.text;
        let rest = label_in(heading, known);
        let names_no_symbol = rest.is_empty() || (rest.len() > 1 && heading.ends_with(')'));
        names_no_symbol
            && mentions_input(heading)
            && !mentions_state(heading)
            && !mentions_next(heading)
    };
    let is_for_targets = |column: &Column| {
        mentions_next(&column.heading.text) || mentions_state(&column.heading.text)
    };
    let symbol = columns.iter().position(is_for_symbols)?;
    let following = columns.get(symbol + 1).is_some_and(|next| next.heading.text.len() > 2);
    let target = columns.iter().position(is_for_targets).or(following.then_some(symbol + 1))?;
    Some([symbol, target])
}
