//! Tables as people write them in a README or a report, with markup, wordy headings, marks of all
//! sorts, columns of notes, and lines beside the table.
//!
//! ateq's own notation is tried first. Its reading stands unless it fails, or takes for a symbol or a
//! name what is more likely markup. A text is cut into cells a fixed number of times.

mod column;
mod grid;
mod header;
mod heading;
mod table;

pub use grid::{LATEX_TABLES, is_header_rule};

use super::tex::without_comments;
use crate::automata::Alphabet;
use crate::notation::decode::tidy;
use crate::notation::graph::marking::apply_marks;
use crate::notation::graph::marks::split_marks;
use crate::notation::graph::notes::{Note, Statements};
use crate::notation::graph::vocabulary::{Part, means_nothing};
use crate::notation::graph::{Conventions, Graph, GraphCause};
use crate::notation::table::{DraftAutomaton, has_informal_parts, read_table};
use crate::notation::{Cause, Context, Document, Problem};
use grid::{Grid, Layout, Row, find_grids};
use rustc_hash::FxHashSet;
use serde::Serialize;
use table::Table;

/// A larger table must be in ateq's own notation.
const MOST_BYTES: usize = 1 << 20;
/// The later tables of a document are not looked at.
const MOST_TABLES: usize = 20;
/// How many lines of title, or rows of a taller header, may stand above the headings.
const MOST_ROWS_ABOVE: usize = 4;
const CONVENTIONS: Conventions =
    Conventions { format: "Markdown", initial: "-> q0", accepting: "* q1" };

#[derive(Serialize)]
#[serde(tag = "informal", rename_all = "kebab-case")]
enum TableCause {
    ColumnSkipped { heading: String },
    CellIsSet { cell: String },
    NoMoves,
}

impl From<TableCause> for Cause {
    fn from(cause: TableCause) -> Cause {
        Cause::of_format(cause)
    }
}

struct Reading {
    draft: DraftAutomaton,
    warnings: Vec<Problem>,
    /// A line beside the table gave a mark.
    uses_notes: bool,
}

/// A table that could not be read.
struct Failure {
    problem: Problem,
    layout: Layout,
}

fn has_initial_mark(grid: &Grid) -> bool {
    grid.rows
        .iter()
        .flat_map(|row| row.cells.iter().take(2))
        .any(|cell| split_marks(&cell.text).0.initial)
}

/// Whether a line below the first may be the header. A row with a fault must never pass for one.
fn may_be_header(header: &Row, rows: &[Row], known: &Alphabet) -> bool {
    let names: FxHashSet<&str> =
        rows.iter().filter_map(|row| Some(split_marks(&row.cells.first()?.text).1)).collect();
    let is_cell = |text: &str| {
        known.find(text).is_none()
            && (names.contains(text)
                || (means_nothing(text) && text != "ε" && text != "λ")
                || text.starts_with('{'))
    };
    let Some((corner, headings)) = header.cells.split_first() else { return false };
    !split_marks(&corner.text).0.any()
        && (corner.text.is_empty() || !names.contains(&*corner.text))
        && !headings.iter().any(|cell| {
            !cell.text.is_empty()
                && (is_cell(&cell.text) || cell.text == corner.text)
                && !corner.text.is_empty()
        })
}

/// The table, and the index of its header.
fn read_grid<'a>(
    grid: &Grid<'a>,
    text: &'a str,
    context: Context<'a>,
) -> Result<(Table<'a>, usize), Problem> {
    let mut outcome = Err(Cause::NoRows.into());
    for start in 0..grid.rows.len().saturating_sub(1).min(MOST_ROWS_ABOVE + 1) {
        let (header, rows) = (&grid.rows[start], &grid.rows[start + 1..]);
        if start > 0
            && (split_marks(&grid.rows[start - 1].cells[0].text).0.any() && start > 1
                || !may_be_header(header, rows, context.alphabet))
        {
            break;
        }
        match Table::read(header, rows, grid.layout, Graph::new(text, context, CONVENTIONS)?) {
            Ok(table) if table.has_moves => return Ok((table, start)),
            Ok(table) if start == 0 => outcome = Ok((table, start)),
            Err(problem) if outcome.is_err() => outcome = Err(problem),
            _ => {}
        }
    }
    outcome
}

/// The marks in a table that only describes the states.
fn described<'a>(table: &Table, line: &'a str) -> Vec<Note<'a>> {
    let marked = table.states.iter().filter(|&&state| table.graph.marks(state).any());
    let note = |&state| {
        let (part, value) =
            (Part::Marked(table.graph.marks(state)), table.graph.name(state).to_owned());
        Note { part, value, is_implied: true, line }
    };
    marked.map(note).collect()
}

/// The lines of a text that are not among the rows.
fn lines_beside<'a>(text: &'a str, rows: &[Row]) -> impl Iterator<Item = &'a str> {
    let starts: FxHashSet<*const u8> =
        rows.iter().map(|row| row.line.trim_start().as_ptr()).collect();
    text.lines()
        .filter(move |line| !starts.contains(&line.trim_start().as_ptr()) && !line.contains('|'))
}

fn read_informal(text: &str, context: Context) -> Result<Reading, Option<Failure>> {
    let mut tables = find_grids(text);
    tables.truncate(MOST_TABLES);
    // Some books put the states along the top.
    for grids in &mut tables {
        let has_marks_on_top = |grid: &&Grid| {
            grid.rows.first().is_some_and(|top| {
                top.cells.iter().skip(1).any(|cell| split_marks(&cell.text).0.initial)
            })
        };
        let turned = grids
            .first()
            .filter(has_marks_on_top)
            .filter(|grid| grid.layout != Layout::Spaced)
            .and_then(Grid::transposed);
        grids.extend(turned);
    }
    let mut found: Option<(Table, &Grid, usize)> = None;
    let (mut notes, mut failure) = (Vec::new(), None);
    for grids in &tables {
        let mut outcomes: Vec<_> =
            grids.iter().map(|grid| (grid, read_grid(grid, text, context))).collect();
        let best = outcomes
            .iter()
            .position(|(_, outcome)| outcome.as_ref().is_ok_and(|(table, _)| table.has_moves));
        let (grid, outcome) = outcomes.swap_remove(best.unwrap_or(0));
        let fail = |problem| Some(Failure { problem, layout: grid.layout });
        match (outcome, &mut found) {
            (Ok((table, start)), None) if table.has_moves => found = Some((table, grid, start)),
            (Ok((table, start)), _) if !table.has_moves => {
                notes.extend(described(&table, grid.rows[start].line));
                failure = failure.or_else(|| {
                    fail(Problem::of(text, grid.rows[start].line, TableCause::NoMoves))
                });
            }
            (Err(problem), None) if has_initial_mark(grid) => return Err(fail(problem)),
            (Err(problem), None) => failure = fail(problem),
            (outcome, Some((first, ..))) if outcome.is_ok() || has_initial_mark(grid) => {
                first.graph.warn(grid.rows[0].line, GraphCause::SeveralAutomata);
                break;
            }
            _ => {}
        }
    }
    let (Table { mut graph, names, .. }, grid, start) = found.ok_or(failure)?;
    let mut beside = Statements::read(lines_beside(text, &grid.rows[start..]), |_| false).notes;
    beside.append(&mut notes);
    let uses_notes = apply_marks(&beside, &names, &mut graph);
    if grid.layout != Layout::Ruled {
        grid.rows[..start].iter().for_each(|row| graph.warn(row.line.trim(), Cause::TitleSkipped));
    }
    let mut warnings = Vec::new();
    let draft = graph
        .finish_draft(&mut warnings)
        .map_err(|problem| Failure { problem, layout: grid.layout })?;
    Ok(Reading { draft, warnings, uses_notes })
}

/// Of two errors, the one that is more likely the true cause.
fn likelier(own: Problem, informal: Failure) -> Problem {
    let line = |problem: &Problem| problem.place.as_ref().map_or(0, |place| place.line);
    let is_own_strictness =
        matches!(own.cause, Cause::MarkAfterName { .. } | Cause::UnknownCorner { .. });
    let is_later =
        line(&informal.problem) > line(&own) && line(&own) > 0 && own.cause != Cause::EmptyColumn;
    if informal.layout == Layout::Ruled || is_own_strictness || is_later {
        informal.problem
    } else {
        own
    }
}

/// How ateq's own reading of a text stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Standing {
    Certain,
    /// It stands unless a line beside the table marks a state.
    MayLackNotes,
    /// It failed, or has headings or names that are more likely markup.
    Doubtful,
}

fn standing(
    text: &str,
    own: &Result<DraftAutomaton, Problem>,
    own_warnings: &[Problem],
    context: Context,
) -> Standing {
    let lacks_marks = |draft: &DraftAutomaton| !draft.has_initial || !draft.has_accepting();
    match own {
        _ if text.len() > MOST_BYTES => Standing::Certain,
        Err(Problem { cause: Cause::TooLarge { .. }, .. }) => Standing::Certain,
        // In a plain table, `dead` is more likely a state that lacks its row.
        Err(Problem { cause: Cause::UnknownState { name, .. }, .. })
            if means_nothing(name)
                && name.bytes().all(|byte| byte.is_ascii_alphabetic())
                && !text.contains(['|', '&']) =>
        {
            Standing::Certain
        }
        Err(_) => Standing::Doubtful,
        Ok(draft) if has_informal_parts(text, draft, context) => Standing::Doubtful,
        Ok(draft) if lacks_marks(draft) && text.contains([':', '=', '#']) => Standing::MayLackNotes,
        Ok(_) if !own_warnings.is_empty() => Standing::MayLackNotes,
        Ok(_) => Standing::Certain,
    }
}

pub fn read_any_table(
    text: &str,
    context: Context,
    warnings: &mut Vec<Problem>,
) -> Result<Document, Problem> {
    let mut own_warnings = Vec::new();
    let own = read_table(text, context.limit, &mut own_warnings);
    let standing = standing(text, &own, &own_warnings, context);
    if standing != Standing::Certain {
        let is_doubtful = standing == Standing::Doubtful;
        let mut text = tidy(text);
        if LATEX_TABLES.iter().any(|start| text.contains(start)) {
            text = without_comments(&text).into();
        }
        match (read_informal(&text, context), &own) {
            (Ok(mut reading), _) if is_doubtful || reading.uses_notes => {
                warnings.append(&mut reading.warnings);
                return Ok(Document::Table(reading.draft));
            }
            (Err(Some(failure)), Err(problem)) => return Err(likelier(problem.clone(), failure)),
            // The mark of the initial state may be one that only the informal reading knows.
            (Err(Some(Failure { problem, layout: Layout::Ruled })), Ok(draft))
                if is_doubtful && !draft.has_initial =>
            {
                return Err(problem);
            }
            _ => {}
        }
    }
    warnings.append(&mut own_warnings);
    own.map(Document::Table)
}
