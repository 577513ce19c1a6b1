//! Algorithms worked step by step. One [`Working`] feeds the printed solution, the screen, and the
//! marking of a student's own steps.

mod constructions;
mod expressions;
mod key;
mod marking;
mod say;
mod tables;
mod traces;
mod triangles;

pub use key::Key;
pub use marking::Mistake;
pub use say::{Label, Say, Term};

use crate::automata::product::Operation;
use crate::automata::{Alphabet, Automaton, Limit, StateId, TooLarge};
use crate::notation::json::as_json;
use crate::notation::table::write_cell;
use crate::notation::{Cause, Document, Problem};
use serde::Serialize;
use serde_json::{Value, json};

/// The most rows, columns or symbols of a word that are worked through.
const MOST_ROWS: usize = 300;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Algorithm {
    Delta,
    Closure,
    RemoveEpsilon,
    Subsets,
    Complete,
    Apen,
    Aped,
    Ateq,
    Minimise,
    Product,
    Thompson,
    Eliminate,
    Derive,
    Grammar,
    Complement,
    Union,
    Concat,
    Star,
    Reverse,
    LeftQuotient,
    RightQuotient,
    Half,
}

impl Algorithm {
    pub const ALL: [(Algorithm, &str); 22] = [
        (Self::Delta, "delta"),
        (Self::Closure, "closure"),
        (Self::RemoveEpsilon, "remove-epsilon"),
        (Self::Subsets, "subsets"),
        (Self::Complete, "complete"),
        (Self::Apen, "apen"),
        (Self::Aped, "aped"),
        (Self::Ateq, "ateq"),
        (Self::Minimise, "minimise"),
        (Self::Product, "product"),
        (Self::Thompson, "thompson"),
        (Self::Eliminate, "eliminate"),
        (Self::Derive, "derive"),
        (Self::Grammar, "grammar"),
        (Self::Complement, "complement"),
        (Self::Union, "union"),
        (Self::Concat, "concat"),
        (Self::Star, "star"),
        (Self::Reverse, "reverse"),
        (Self::LeftQuotient, "left-quotient"),
        (Self::RightQuotient, "right-quotient"),
        (Self::Half, "half"),
    ];

    /// Those that a student can be asked to carry out.
    pub const MARKED: [Algorithm; 10] = [
        Self::Delta,
        Self::Closure,
        Self::RemoveEpsilon,
        Self::Subsets,
        Self::Complete,
        Self::Apen,
        Self::Aped,
        Self::Ateq,
        Self::Minimise,
        Self::Product,
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn named(name: &str) -> Option<Algorithm> {
        Self::ALL.into_iter().find(|(_, known)| *known == name).map(|(algorithm, _)| algorithm)
    }

    pub fn operands(self) -> usize {
        match self {
            Self::Ateq
            | Self::Product
            | Self::Union
            | Self::Concat
            | Self::LeftQuotient
            | Self::RightQuotient => 2,
            _ => 1,
        }
    }

    pub fn takes_word(self) -> bool {
        matches!(self, Self::Delta | Self::Derive)
    }
}

/// The end of the word from which δ* takes its symbols.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Peel {
    #[default]
    Right,
    Left,
    Both,
}

impl Peel {
    pub const ALL: [(&str, Peel); 3] =
        [("right", Peel::Right), ("left", Peel::Left), ("both", Peel::Both)];
}

pub struct Request {
    pub algorithm: Algorithm,
    pub operands: Vec<Document>,
    /// Symbols beside the operands' own.
    pub alphabet: Alphabet,
    pub word: String,
    pub operation: Operation,
    pub peel: Peel,
}

impl Request {
    pub fn new(algorithm: Algorithm, operands: Vec<Document>) -> Request {
        let (alphabet, word, peel) = Default::default();
        Request { algorithm, operands, alphabet, word, operation: Operation::Intersection, peel }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Cell {
    pub text: String,
    /// The step that writes it.
    pub since: usize,
}

/// A table that fills as the steps go by. A row's first cell is its name.
#[derive(Clone, Debug)]
pub struct Grid {
    pub columns: Vec<Label>,
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Debug)]
pub struct Step {
    pub says: Say,
    /// The grid that is on show.
    pub grid: usize,
}

#[derive(Default)]
pub struct Working {
    pub grids: Vec<Grid>,
    /// At least one.
    pub steps: Vec<Step>,
    pub result: Option<Document>,
    /// What `steps --json` prints.
    pub summary: Value,
    /// The word is rejected or has no derivation, or the two are not equivalent.
    pub answers_no: bool,
    pub key: Option<Key>,
}

impl Working {
    fn open_grid(&mut self, columns: impl IntoIterator<Item = impl Into<Label>>) {
        self.grids.push(Grid {
            columns: columns.into_iter().map(Into::into).collect(),
            rows: Vec::new(),
        });
    }

    /// Writes a cell of the last grid, as part of the step that the next sentence closes.
    fn put(&mut self, row: usize, column: usize, text: impl Into<String>) {
        let since = self.steps.len();
        if let Some(grid) = self.grids.last_mut() {
            let width = grid.columns.len().max(column + 1);
            grid.rows.resize(grid.rows.len().max(row + 1), vec![Cell::default(); width]);
            grid.rows[row][column] = Cell { text: text.into(), since };
        }
    }

    fn say(&mut self, says: Say) {
        self.steps.push(Step { says, grid: self.grids.len().saturating_sub(1) });
    }

    /// Opens a grid for an automaton's table, with no rows yet.
    fn open_table(&mut self, automaton: &Automaton) {
        let labels = shown_labels(automaton).map(|label| automaton.label(label));
        self.open_grid(["δ"].into_iter().chain(labels));
    }

    fn put_head(&mut self, automaton: &Automaton, state: StateId) {
        let initial = if state == automaton.nfa.initial { '→' } else { ' ' };
        let accepting = if automaton.nfa.is_accepting(state) { '*' } else { ' ' };
        self.put(state.index(), 0, format!("{initial}{accepting} {}", automaton.name(state)));
    }

    fn put_cell(&mut self, automaton: &Automaton, state: StateId, label: crate::automata::Label) {
        let column = label.map_or(0, |symbol| symbol.index() + 1);
        let columns = self.grids.last().map_or(0, |grid| grid.columns.len());
        let text = write_cell(&automaton.names, automaton.nfa.targets(state, label)).into_owned();
        self.put(state.index(), column + columns - automaton.alphabet.len() - 1, text);
    }

    fn put_row(&mut self, automaton: &Automaton, state: StateId) {
        self.put_head(automaton, state);
        shown_labels(automaton).for_each(|label| self.put_cell(automaton, state, label));
    }

    /// A whole table, in one step.
    fn show(&mut self, automaton: &Automaton, says: Say) {
        self.open_table(automaton);
        automaton.nfa.states().for_each(|state| self.put_row(automaton, state));
        self.say(says);
    }

    fn conclude(&mut self, automaton: Automaton) {
        self.summary = json!(as_json(&automaton));
        self.result = Some(Document::Table(automaton.into()));
    }

    /// The automaton as a DFA, with a step that says so if it was none.
    fn determinised(&mut self, automaton: Automaton, limit: &Limit) -> Result<Automaton, TooLarge> {
        if automaton.nfa.is_deterministic() {
            return Ok(automaton);
        }
        let dfa = automaton.determinised(limit)?;
        let dfa =
            Automaton { names: (0..dfa.names.len()).map(|row| format!("d{row}")).collect(), ..dfa };
        self.show(&dfa, Say::Determinised);
        Ok(dfa)
    }
}

fn shown_labels(automaton: &Automaton) -> impl Iterator<Item = crate::automata::Label> + use<> {
    automaton.nfa.labels().skip(usize::from(!automaton.nfa.has_epsilon()))
}

fn few_enough(count: usize) -> Result<(), TooLarge> {
    if count <= MOST_ROWS { Ok(()) } else { Err(TooLarge::Steps { most: MOST_ROWS }) }
}

fn carry_out(request: Request, limit: &Limit) -> Result<Working, Problem> {
    let alphabet = request
        .operands
        .iter()
        .fold(request.alphabet.clone(), |all, operand| all.union(operand.alphabet()));
    few_enough(alphabet.len().max(request.word.chars().count()))?;
    let mut automata =
        request.operands.iter().map(|operand| operand.clone().automaton(&alphabet, limit));
    let mut operand = || automata.next().unwrap_or(Err(Cause::Blank.into()));
    let first = operand()?;
    let mut working = Working::default();
    let w = &mut working;
    match request.algorithm {
        Algorithm::Delta => traces::delta(w, &first, &request.word, request.peel),
        Algorithm::Closure => traces::closure(w, &first),
        Algorithm::Apen => traces::notable_states(w, &first),
        Algorithm::RemoveEpsilon => tables::without_epsilon(w, &first, limit)?,
        Algorithm::Subsets => tables::subset_table(w, &first, limit)?,
        Algorithm::Complete => tables::completion(w, first, limit)?,
        Algorithm::Product => {
            tables::product_table(w, [first, operand()?], request.operation, limit)?
        }
        Algorithm::Aped => triangles::distinguishable_states(w, first, limit)?,
        Algorithm::Ateq => triangles::equivalence(w, [first, operand()?], limit)?,
        Algorithm::Minimise => triangles::minimisation(w, first, limit)?,
        Algorithm::Thompson => expressions::pieces(w, &request.operands[0], &first, limit)?,
        Algorithm::Eliminate => expressions::elimination(w, &first)?,
        Algorithm::Derive => {
            expressions::derivation(w, &request.operands[0], &first, &request.word)
        }
        Algorithm::Grammar => expressions::conversion(w, &request.operands[0], first),
        algorithm => constructions::construct(
            w,
            algorithm,
            first,
            (algorithm.operands() == 2).then(operand).transpose()?,
            limit,
        )?,
    }
    Ok(working)
}

/// The request has as many operands as its algorithm takes.
pub fn work(request: Request, limit: &Limit) -> Result<Working, Problem> {
    carry_out(request, &limit.at_most(MOST_ROWS)).map_err(|problem| match problem.cause {
        Cause::TooLarge { reason: TooLarge::States { .. } | TooLarge::Work } => {
            TooLarge::Steps { most: MOST_ROWS }.into()
        }
        _ => problem,
    })
}
