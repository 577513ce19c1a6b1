//! An automaton as a list: the parts of its five-tuple, and its moves as `δ(p,a) = q`, as arrows or as
//! triples. Each line is read a fixed number of times.

mod moves;

use super::Format;
use super::embedded::is_initial_row;
use crate::automata::StateId;
use crate::notation::decode::tidy;
use crate::notation::graph::marking::apply_marks;
use crate::notation::graph::marks::split_marks;
use crate::notation::graph::notes::{Note, Statements};
use crate::notation::graph::state_names::{StateNames, inside_brackets, listed_names};
use crate::notation::graph::vocabulary::{Marks, Part, means_nothing, mentions_state};
use crate::notation::graph::{Conventions, Graph, GraphCause};
use crate::notation::quoting::{first_lines, is_epsilon, unquote};
use crate::notation::symbols::may_be_epsilon;
use crate::notation::{Cause, Context, Document, Problem};
use moves::{Shape, WrittenMove, is_clear_move, read_moves};
use rustc_hash::FxHashSet;
use serde::Serialize;

pub static LIST: Format = Format {
    name: "list",
    endings: &[],
    shares_endings: false,
    recognises: is_list,
    read: Some(read),
    write: None,
};

const CONVENTIONS: Conventions =
    Conventions { format: "δ", initial: "start: q0", accepting: "F = {q1}" };
/// A list shows what it is within this many bytes.
const RECOGNISED_BYTES: usize = 1 << 15;

#[derive(Serialize)]
#[serde(tag = "moves", rename_all = "kebab-case")]
enum ListCause {
    Unreadable,
    LineSkipped,
    SymbolInMiddle,
    Undeclared { name: String },
}

impl From<ListCause> for Cause {
    fn from(cause: ListCause) -> Cause {
        Cause::of_format(cause)
    }
}

/// Whether triples are the rows of a table with two columns, below its header.
fn are_rows(first_statement: &str, triples: &[WrittenMove]) -> bool {
    let sources: FxHashSet<&str> = triples.iter().map(|row| split_marks(row.from).1).collect();
    let is_cell = |cell: &str| {
        means_nothing(cell) || listed_names(cell).iter().all(|name| sources.contains(name))
    };
    let is_row = |row: &WrittenMove| is_cell(row.symbol) && is_cell(row.to);
    let rows = if read_moves(first_statement).is_some() { &triples[1..] } else { triples };
    let has_header = rows.len() == triples.len()
        || mentions_state(triples[0].from)
        || !(is_cell(triples[0].symbol) || is_cell(triples[0].to));
    has_header
        && sources.len() == triples.len()
        && 2 * rows.iter().filter(|row| is_row(row)).count() > rows.len()
}

fn is_list(text: &str) -> bool {
    let text = &text[..text.floor_char_boundary(RECOGNISED_BYTES)];
    let is_one_line = first_lines(text).nth(1).is_none();
    let is_ruled = |line: &str| {
        line.contains('|') && line.contains("--") && !line.contains(char::is_alphanumeric)
    };
    if (is_one_line && !text.contains('='))
        || first_lines(text).any(|line| is_initial_row(line) || is_ruled(line))
    {
        return false;
    }
    let text = tidy(text);
    let Statements { notes, others, .. } = Statements::read(text.lines(), is_clear_move);
    let read: Vec<_> = others.iter().map(|(statement, _)| read_moves(statement)).collect();
    let moves: Vec<WrittenMove> = read.iter().flatten().flatten().copied().collect();
    let has = |shape| moves.iter().any(|found| found.shape == shape);
    let states =
        |marks| notes.iter().any(|note| !note.is_implied && note.part == Part::Marked(marks));
    let has_marks = states(Marks::ACCEPTING) || states(Marks::INITIAL);
    let are_all_moves = moves.len() > 1 && read.iter().all(Option::is_some);
    if has(Shape::Function) {
        has_marks || are_all_moves || text.contains('δ') || text.contains("delta")
    } else if has(Shape::Arrow) {
        states(Marks::ACCEPTING)
    } else {
        let repeats_source =
            || moves.iter().map(|found| found.from).collect::<FxHashSet<_>>().len() < moves.len();
        has(Shape::Triple)
            && (has_marks || (are_all_moves && repeats_source()))
            && !are_rows(&others[0].0, &moves)
    }
}

struct Reader<'a> {
    graph: Graph<'a>,
    names: StateNames,
    /// A note lists the states.
    are_declared: bool,
    /// Some state with moves is named as a set or a pair, so a target in brackets is one state too.
    has_compound_names: bool,
}

impl<'a> Reader<'a> {
    fn state(&mut self, written: &str, line: &str) -> Result<StateId, Problem> {
        let (marks, name) = split_marks(written);
        let (marks, name) =
            if name.is_empty() { (Marks::default(), written) } else { (marks, name) };
        let name = unquote(name);
        let state = match self.names.find(&name) {
            Some(state) => state,
            None => {
                if self.are_declared {
                    self.graph.warn(line, ListCause::Undeclared { name: name.to_string() });
                }
                let state = self.graph.add_state(&name)?;
                self.names.add(&name, state);
                state
            }
        };
        self.graph.mark(state, marks);
        Ok(state)
    }

    fn declare(&mut self, notes: &[Note<'a>]) -> Result<(), Problem> {
        let of = |part| notes.iter().filter(move |note| note.part == part);
        for note in of(Part::Alphabet) {
            for symbol in listed_names(&note.value) {
                let is_plain =
                    !is_epsilon(symbol) && !may_be_epsilon(symbol) && !symbol.contains("..");
                if is_plain {
                    self.graph.declare_listed(symbol);
                }
            }
        }
        // `States: 3` counts them, and `q0, ..., q9` leaves some out.
        let lists_all =
            |note: &&Note| note.value.parse::<u32>().is_err() && !note.value.contains("..");
        for note in of(Part::States).filter(lists_all) {
            for name in listed_names(&note.value) {
                self.state(name, note.line)?;
            }
        }
        self.are_declared =
            self.names.names().nth(1).is_some() && of(Part::States).all(|note| lists_all(&note));
        Ok(())
    }

    /// Some programs take `from to symbol`. It shows in which column has the states.
    fn put_symbols_in_middle(&mut self, moves: &mut [(WrittenMove, &'a str)], notes: &[Note]) {
        let mut states: FxHashSet<&str> = moves.iter().map(|(found, _)| found.from).collect();
        states.extend(
            notes
                .iter()
                .filter(|note| note.part != Part::Alphabet)
                .flat_map(|note| listed_names(&note.value)),
        );
        let is_state = |text: &str| listed_names(text).iter().all(|name| states.contains(name));
        let is_symbol = |text: &str| self.graph.known().find(text).is_some();
        let triples =
            || moves.iter().map(|(found, _)| found).filter(|found| found.shape == Shape::Triple);
        let fit =
            |symbol: &str, to: &str| usize::from(is_symbol(symbol)) + usize::from(is_state(to));
        let in_middle: usize = triples().map(|found| fit(found.symbol, found.to)).sum();
        let at_end: usize = triples().map(|found| fit(found.to, found.symbol)).sum();
        if at_end > in_middle {
            for (found, _) in moves.iter_mut().filter(|(found, _)| found.shape == Shape::Triple) {
                std::mem::swap(&mut found.symbol, &mut found.to);
            }
        } else if at_end == in_middle && triples().any(|found| found.symbol != found.to) {
            self.graph.warn(moves[0].1, ListCause::SymbolInMiddle);
        }
    }

    fn targets(&mut self, written: &str, line: &str) -> Result<Vec<StateId>, Problem> {
        let is_compound = inside_brackets(written).is_some();
        if let Ok(states) = self.names.resolve(written)
            && !(is_compound
                && states.len() > 1
                && (self.has_compound_names || written.starts_with('(')))
        {
            return Ok(states);
        } else if is_compound && self.has_compound_names {
            return Ok(vec![self.state(written, line)?]);
        }
        let names = listed_names(written);
        let is_tuple = |name: &str| name.starts_with('(') && name.contains(',');
        if is_tuple(written) || names.iter().any(|name| is_tuple(name)) || written.contains('/') {
            return Err(self
                .graph
                .problem(line, GraphCause::NotFinite { text: written.to_owned() }));
        } else if written.contains(['=', '>', '→'])
            || names.len() > written.matches(',').count() + 1 && !is_compound
        {
            return Err(self.graph.problem(line, ListCause::Unreadable));
        }
        names.into_iter().map(|name| self.state(name, line)).collect()
    }

    /// A line that was not read is an error if it was meant as a move.
    fn skip(&mut self, statement: &str, line: &str) -> Result<(), Problem> {
        let first = statement.split([' ', ',', ';', ':', '-', '\t']).next().unwrap_or(statement);
        let is_short = statement.split_whitespace().count() <= 6;
        let starts_as_move = statement.starts_with("δ(")
            || self.names.find(first.trim_start_matches(['(', '['])).is_some();
        let describes_state =
            statement.contains([':', '=']) && !statement.contains(['>', '→', '(']);
        if starts_as_move && is_short && !describes_state {
            return Err(self.graph.problem(line, ListCause::Unreadable));
        } else if !line.starts_with('#') {
            self.graph.warn(line, ListCause::LineSkipped);
        }
        Ok(())
    }
}

fn read(text: &str, context: Context, warnings: &mut Vec<Problem>) -> Result<Document, Problem> {
    let text = &*tidy(text);
    let graph = Graph::new(text, context, CONVENTIONS)?;
    let Statements { notes, others, .. } = Statements::read(text.lines(), is_clear_move);
    let (mut moves, mut skipped) = (Vec::new(), Vec::new());
    for (statement, line) in &others {
        match read_moves(statement) {
            Some(found) => moves.extend(found.into_iter().map(|found| (found, *line))),
            None => skipped.push((statement.as_str(), *line)),
        }
    }
    // Beside `δ(p,a) = q`, three words or `Example: ab -> yes` are prose, unless they start at a state.
    let functions = || moves.iter().filter(|(found, _)| found.shape == Shape::Function);
    if 2 * functions().count() >= moves.len() {
        let states: FxHashSet<&str> =
            functions().flat_map(|(found, _)| [found.from, found.to]).collect();
        let prose = moves.extract_if(.., |(found, _)| !states.contains(found.from));
        skipped.extend(prose.map(|(found, line)| (found.from, line)));
    }
    let has_compound_names = moves.iter().any(|(found, _)| inside_brackets(found.from).is_some());
    let mut reader =
        Reader { graph, names: StateNames::default(), are_declared: false, has_compound_names };
    reader.declare(&notes)?;
    reader.put_symbols_in_middle(&mut moves, &notes);
    let sources: Vec<StateId> = moves
        .iter()
        .map(|(found, line)| reader.state(found.from, line))
        .collect::<Result<_, _>>()?;
    for (&(found, line), from) in moves.iter().zip(sources) {
        let targets = reader.targets(found.to, line)?;
        let label = reader.graph.label(found.symbol, line)?;
        targets.into_iter().try_for_each(|to| reader.graph.add_arrow(from, label, to))?;
    }
    skipped.into_iter().try_for_each(|(statement, line)| reader.skip(statement, line))?;
    apply_marks(&notes, &reader.names, &mut reader.graph);
    reader.graph.finish(warnings)
}
