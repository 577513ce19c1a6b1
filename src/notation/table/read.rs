//! Reads a table in two passes: the rows' marks and names, then their cells.

use super::DraftAutomaton;
use super::header::Header;
use super::lines::{content_lines, find_header};
use super::row::{row_name, split_row};
use super::rows::Rows;
use crate::automata::{Alphabet, Automaton, Limit, Nfa, StateId};
use crate::notation::symbols::{self, MOST_SYMBOLS};
use crate::notation::{Cause, Problem};

/// Refuses a header such as `States;a;b;`, whose first field would take the cells of the second.
fn check_corner(text: &str, header: &Header, rows: &[&str]) -> Result<(), Problem> {
    let [first, _, ..] = header.columns[..] else { return Ok(()) };
    let label = header.separator.content(first);
    let lacks_last = |row: &&str| {
        let mut cells = Vec::new();
        split_row(row, header, Some(&mut cells)).is_ok()
            && cells.len() + 1 >= header.columns.len()
            && cells
                .get(header.columns.len() - 1)
                .is_none_or(|cell| header.separator.content(cell).is_empty())
    };
    let is_word = label == "q" || label.chars().filter(|c| c.is_alphabetic()).nth(1).is_some();
    if !header.has_corner && is_word && rows.iter().all(lacks_last) {
        return Err(Problem::of(text, first, Cause::UnknownCorner { label: label.into_owned() }));
    }
    Ok(())
}

/// The alphabet, and the column that holds ε and then each symbol.
pub fn read_columns(
    text: &str,
    header: &Header,
) -> Result<(Alphabet, Vec<Option<usize>>), Problem> {
    let mut alphabet = Alphabet::default();
    let mut column_of = vec![None];
    for (column, field) in header.columns.iter().enumerate() {
        let problem = |cause| Problem::of(text, field, cause);
        for label in symbols::column(&header.separator.content(field)).map_err(problem)? {
            let slot = label.as_ref().map_or(0, |name| alphabet.add(name).index() + 1);
            column_of.resize(alphabet.len() + 1, None);
            if alphabet.len() > MOST_SYMBOLS {
                return Err(problem(Cause::TooManySymbols { most: MOST_SYMBOLS }));
            } else if column_of[slot].replace(column).is_some() {
                return Err(problem(Cause::RepeatedSymbol {
                    symbol: label.unwrap_or_else(|| "ε".to_owned()),
                }));
            }
        }
    }
    Ok((alphabet, column_of))
}

/// `text` has been through `tidy`.
pub fn read_any(
    text: &str,
    limit: &Limit,
    warnings: &mut Vec<Problem>,
) -> Result<DraftAutomaton, Problem> {
    let lines = content_lines(text, limit)?;
    let start = find_header(&lines);
    let header_line = *lines.get(start).ok_or(Cause::Blank)?;
    warnings.extend(
        lines[..start].iter().map(|line| Problem::of(text, line.trim(), Cause::TitleSkipped)),
    );
    let header = Header::read(header_line);
    let (alphabet, column_of) = read_columns(text, &header)?;
    let lines = &lines[start + 1..];
    if lines.is_empty() {
        return Err(Problem::of(text, header_line.trim(), Cause::NoRows));
    }
    limit.check_states(lines.len(), alphabet.len())?;
    check_corner(text, &header, lines)?;

    let mut rows = Rows::with_capacity(lines.len());
    let mut accepting = Vec::with_capacity(lines.len());
    let mut initial: Option<StateId> = None;
    for line in lines {
        let head = split_row(line, &header, None)
            .map_err(|cause| Problem::of(text, line.trim(), cause))?;
        let problem = |cause| Problem::of(text, head.place, cause);
        let state = row_name(&head.name).and_then(|name| rows.add(&name)).map_err(problem)?;
        accepting.push(head.marks.accepting);
        if head.marks.initial
            && let Some(first) = initial.replace(state)
        {
            let [first, second] = [first, state].map(|state| rows.names.get(state).to_owned());
            return Err(problem(Cause::TwoInitials { first, second }));
        }
    }

    let mut cells = Vec::new();
    // The last cell that was resolved, since a column may stand for many symbols.
    let (mut resolved, mut states) = (None, Vec::new());
    let mut fill = |state: StateId, slot: usize, targets: &mut Vec<StateId>| {
        let line = lines[state.index()];
        if slot == 0 {
            let problem = |cause| Problem::of(text, line.trim(), cause);
            split_row(line, &header, Some(&mut cells)).map_err(problem)?;
            let (found, wanted) = (cells.len(), header.columns.len());
            if found != wanted {
                return Err(problem(Cause::CellCount {
                    name: rows.names.get(state).to_owned(),
                    found,
                    wanted,
                }));
            }
        }
        let Some(column) = column_of[slot] else { return Ok(()) };
        if resolved.replace((state, column)) != Some((state, column)) {
            states.clear();
            rows.resolve(&header.separator.content(cells[column]), &mut states)
                .map_err(|cause| Problem::of(text, cells[column], cause))?;
            states.sort_unstable();
            states.dedup();
        }
        targets.extend_from_slice(&states);
        Ok(())
    };
    let mut outcome = Ok(());
    let nfa = Nfa::from_cells(
        alphabet.len(),
        initial.unwrap_or_default(),
        accepting,
        |state, label, targets| {
            if outcome.is_ok() {
                outcome = fill(state, label.map_or(0, |symbol| symbol.index() + 1), targets)
                    .and_then(|()| Ok(limit.check_cells(targets.len())?));
            }
        },
    );
    outcome?;
    Ok(DraftAutomaton {
        automaton: Automaton { alphabet, names: rows.names, nfa },
        has_initial: initial.is_some(),
    })
}
