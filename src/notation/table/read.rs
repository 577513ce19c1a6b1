//! Reads a table in two passes: the rows' marks and names, then their cells.

use super::Sketch;
use super::header::{Header, Separator, next_spaced};
use super::rows::Rows;
use crate::automata::{Alphabet, Automaton, Limit, Nfa, StateId};
use crate::notation::decode::tidy;
use crate::notation::quoting::{unquoted, without_comment};
use crate::notation::{Cause, Problem, symbols};
use std::borrow::Cow;

/// How many lines of title may stand above the header.
const TITLE_LINES: usize = 4;

#[derive(Clone, Copy, Default)]
struct Marks {
    initial: bool,
    accepting: bool,
}

impl Marks {
    /// Notes the marks with which a text starts, and returns what follows them.
    fn strip<'a>(&mut self, mut text: &'a str) -> &'a str {
        loop {
            text = text.trim_ascii_start();
            if let Some(rest) = text.strip_prefix('*') {
                (self.accepting, text) = (true, rest);
            } else if let Some(rest) = text.trim_start_matches('-').strip_prefix(['>', '→', '⇒'])
            {
                (self.initial, text) = (true, rest);
            } else {
                return text;
            }
        }
    }
}

/// A row, parted into its marks, its name as written, and where the name stands.
struct Head<'a> {
    marks: Marks,
    name: Cow<'a, str>,
    place: &'a str,
}

/// Reads a row's head and, if `cells` is given, leaves the row's cells in it.
fn split_row<'a>(
    line: &'a str,
    header: &Header,
    cells: Option<&mut Vec<&'a str>>,
) -> Result<Head<'a>, Cause> {
    let mut marks = Marks::default();
    if header.separator == Separator::Spaces {
        let (name, rest) = next_spaced(marks.strip(line))?.ok_or(Cause::NoName)?;
        if let Some(cells) = cells {
            cells.clear();
            header.separator.split(rest, cells)?;
        }
        return Ok(Head { marks, name: name.into(), place: name });
    }
    let mut own = Vec::new();
    let fields = cells.unwrap_or(&mut own);
    fields.clear();
    header.separator.split(line, fields)?;
    // Markdown's rows open with a pipe even where its header has no corner.
    let opened = matches!(header.separator, Separator::Pipe { .. })
        && header.lead == 1
        && fields[0].is_empty();
    let lead: Vec<&str> =
        fields.drain(..fields.len().min(header.lead + usize::from(opened))).collect();
    while fields.len() > header.columns.len()
        && fields.pop_if(|f| header.separator.content(f).is_empty()).is_some()
    {}
    let joined =
        lead.iter().map(|field| header.separator.content(field)).collect::<Vec<_>>().join(" ");
    let name = marks.strip(&joined).trim().to_owned();
    Ok(Head {
        marks,
        name: name.into(),
        place: lead.iter().rfind(|f| !f.is_empty()).unwrap_or(&line),
    })
}

fn row_name(written: &str) -> Result<Cow<'_, str>, Cause> {
    let name = || written.to_owned();
    match unquoted(written) {
        Some(name) if name.is_empty() => Err(Cause::NoName),
        Some(name) => Ok(name.into()),
        None if written.is_empty() => Err(Cause::NoName),
        None if written == "-" || written.contains('"') => Err(Cause::BadName { name: name() }),
        None if written.ends_with('*') || written.ends_with("<-") => {
            Err(Cause::MarkAfterName { name: name() })
        }
        None if written.starts_with(['{', '(']) && written.contains(' ') => {
            Ok(written.replace(' ', "").into())
        }
        None => Ok(written.into()),
    }
}

/// Blank lines, a spreadsheet's empty rows, ruled lines and Markdown's fences say nothing.
fn is_idle(line: &str) -> bool {
    let line = line.trim();
    let ruled = || line.contains("--") || line.contains(":-") || line.contains(['─', '|']);
    line.chars().all(|c| ",; \t".contains(c))
        || (line.chars().all(|c| "-+=:|─│┼ ".contains(c)) && ruled())
        || line.strip_prefix("\"\"").is_some_and(|rest| rest.chars().all(|c| "\",;\t".contains(c)))
        || line.starts_with("```")
}

/// The header is the first line that fits the rows below it; what stands above it is a title.
fn find_header(lines: &[&str]) -> usize {
    let is_marked = |line: &&str| {
        let mut marks = Marks::default();
        marks.strip(line.trim_start_matches([' ', '|', '"', '\t', ',', ';']));
        marks.initial
    };
    let marked = lines.iter().position(is_marked);
    let candidates = 0..marked.unwrap_or(lines.len()).min(TITLE_LINES + 1);
    let fits = |header: &Header, row: Option<&&str>| {
        let mut cells = Vec::new();
        row.is_some_and(|row| {
            split_row(row, header, Some(&mut cells)).is_ok() && cells.len() == header.columns.len()
        })
    };
    let sample = marked.map_or(lines.last(), |row| lines.get(row));
    let is_header = |&index: &usize| {
        let header = Header::read(lines[index]);
        let next = lines.get(index + 1);
        let next_is_header =
            next.is_some_and(|line| line.split_whitespace().next().is_some_and(super::is_corner));
        fits(&header, sample) && (header.set_off || (fits(&header, next) && !next_is_header))
    };
    let set_off = |&index: &usize| Header::read(lines[index]).set_off;
    // A line that is set off is never passed over: its rows are then at fault, and are told so.
    candidates.into_iter().find(|index| is_header(index) || set_off(index)).unwrap_or(0)
}

/// The alphabet, and the column that holds ε and then each symbol.
fn read_columns(text: &str, header: &Header) -> Result<(Alphabet, Vec<Option<usize>>), Problem> {
    let mut alphabet = Alphabet::default();
    let mut column_of = vec![None];
    for (column, field) in header.columns.iter().enumerate() {
        let problem = |cause| Problem::of(text, field, cause);
        for label in symbols::column(&header.separator.content(field)).map_err(problem)? {
            let slot = label.as_ref().map_or(0, |name| alphabet.add(name).index() + 1);
            column_of.resize(alphabet.len() + 1, None);
            if column_of[slot].replace(column).is_some() {
                return Err(problem(Cause::RepeatedSymbol {
                    symbol: label.unwrap_or_else(|| "ε".to_owned()),
                }));
            }
        }
    }
    Ok((alphabet, column_of))
}

pub fn read_table(
    text: &str,
    limit: &Limit,
    warnings: &mut Vec<Problem>,
) -> Result<Sketch, Problem> {
    let text = &*tidy(text);
    let lines: Vec<&str> =
        text.lines().map(without_comment).filter(|line| !is_idle(line)).collect();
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
    limit.admit(lines.len(), alphabet.len())?;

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
        let Some(cell) = column_of[slot].map(|column| cells[column]) else { return Ok(()) };
        rows.resolve(&header.separator.content(cell), targets)
            .map_err(|cause| Problem::of(text, cell, cause))
    };
    let mut outcome = Ok(());
    let nfa = Nfa::from_cells(
        alphabet.len(),
        initial.unwrap_or_default(),
        accepting,
        |state, label, targets| {
            if outcome.is_ok() {
                outcome = fill(state, label.map_or(0, |symbol| symbol.index() + 1), targets)
                    .and_then(|()| Ok(limit.hold(targets.len())?));
            }
        },
    );
    outcome?;
    Ok(Sketch {
        automaton: Automaton { alphabet, names: rows.names, nfa },
        has_initial: initial.is_some(),
    })
}
