//! Algorithms worked step by step. One [`Working`] feeds the printed solution, the screen, and the
//! marking of a student's own steps.

mod algorithm;
mod constructions;
mod elimination;
mod expressions;
mod field;
mod figure;
pub mod key;
mod say;
pub mod sheet;
mod tables;
mod traces;
mod triangles;

pub use algorithm::Algorithm;
pub use figure::{ExpressionGraph, Figure, Followed, Highlight, Role, View};
pub use key::AnswerKey;
pub use say::{Label, Say, Term};

use crate::automata::product::Operation;
use crate::automata::{Alphabet, Automaton, Limit, StateId, TooLarge};
use crate::notation::bounds::name_bytes;
use crate::notation::expression::Plus;
use crate::notation::formats::json::as_json;
use crate::notation::table::write_cell;
use crate::notation::word::read_tape;
use crate::notation::{Cause, Document, Problem};
use serde_json::{Value, json};
use std::collections::BTreeMap;

/// The most rows, columns or symbols of a word that are worked through.
const MOST_ROWS: usize = 300;
/// The most text that the sentences and tables of one working may hold.
const MOST_BYTES: usize = 32 << 20;
/// The most states that a construction may pass through on its way to a result that is shown.
const MOST_HIDDEN_STATES: usize = MOST_ROWS * MOST_ROWS;

const FIRST: Role = Role::Operand(0);
const SECOND: Role = Role::Operand(1);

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

#[derive(Clone)]
pub struct Request {
    pub algorithm: Algorithm,
    pub operands: Vec<Document>,
    /// Symbols beside the operands' own.
    pub alphabet: Alphabet,
    pub word: String,
    pub operation: Operation,
    pub peel: Peel,
    /// How expressions are written.
    pub plus: Plus,
}

impl Request {
    pub fn new(algorithm: Algorithm, operands: Vec<Document>) -> Request {
        let (alphabet, word, peel, plus) = Default::default();
        Request {
            algorithm,
            operands,
            alphabet,
            word,
            operation: Operation::Intersection,
            peel,
            plus,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Cell {
    pub text: String,
    /// The step that writes it.
    pub since: usize,
    /// What it held before that.
    pub earlier: Option<Box<Cell>>,
}

impl Cell {
    pub fn text_after(&self, step: usize) -> &str {
        match &self.earlier {
            _ if self.since <= step => &self.text,
            Some(earlier) => earlier.text_after(step),
            None => "",
        }
    }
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
    pub views: Vec<View>,
}

#[derive(Default)]
pub struct Working {
    pub grids: Vec<Grid>,
    /// At least one.
    pub steps: Vec<Step>,
    pub figures: Vec<Figure>,
    /// What the next step will show.
    on_show: BTreeMap<Role, View>,
    pub result: Option<Document>,
    /// The expressions and grammars that were written out on the way.
    pub by_products: Vec<Document>,
    /// What `steps --json` prints.
    pub summary: Value,
    /// The word is rejected or has no derivation, or the two are not equivalent.
    pub answers_no: bool,
    pub key: Option<AnswerKey>,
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
            let cell = &mut grid.rows[row][column];
            let earlier =
                if cell.text.is_empty() { None } else { Some(Box::new(std::mem::take(cell))) };
            *cell = Cell { text: text.into(), since, earlier };
        }
    }

    fn say(&mut self, says: Say) {
        let views = self.take_views();
        self.steps.push(Step { says, grid: self.grids.len().saturating_sub(1), views });
    }

    /// Opens a grid for an automaton's table, with no rows yet.
    fn open_table(&mut self, automaton: &Automaton) {
        let labels = automaton.nfa.columns().map(|label| automaton.label(label));
        self.open_grid(["δ"].into_iter().chain(labels));
    }

    fn put_head(&mut self, automaton: &Automaton, state: StateId) {
        let initial = if state == automaton.nfa.initial { '→' } else { ' ' };
        let accepting = if automaton.nfa.is_accepting(state) { '*' } else { ' ' };
        self.put(state.index(), 0, format!("{initial}{accepting} {}", automaton.name(state)));
        self.grow_marks(state);
    }

    fn put_cell(&mut self, automaton: &Automaton, state: StateId, label: crate::automata::Label) {
        let column = label.map_or(0, |symbol| symbol.index() + 1);
        let columns = self.grids.last().map_or(0, |grid| grid.columns.len());
        let text = write_cell(&automaton.names, automaton.nfa.targets(state, label)).into_owned();
        self.put(state.index(), column + columns - automaton.alphabet.len() - 1, text);
        if !automaton.nfa.targets(state, label).is_empty() {
            self.grow_cell(state, label);
        }
    }

    fn put_row(&mut self, automaton: &Automaton, state: StateId) {
        self.put_head(automaton, state);
        automaton.nfa.columns().for_each(|label| self.put_cell(automaton, state, label));
    }

    fn put_table(&mut self, automaton: &Automaton) {
        self.open_table(automaton);
        automaton.nfa.states().for_each(|state| self.put_row(automaton, state));
    }

    /// A whole table and its figure, in one step.
    fn show(&mut self, role: Role, automaton: &Automaton, says: Say) {
        self.show_lit(role, automaton, Highlight::default(), says);
    }

    fn show_lit(&mut self, role: Role, automaton: &Automaton, highlight: Highlight, says: Say) {
        self.draw(role, Figure::Whole(automaton.clone()));
        self.light(role, highlight, Followed::Nothing);
        self.put_table(automaton);
        self.say(says);
    }

    fn set_result(&mut self, automaton: Automaton) {
        self.summary = json!(as_json(&automaton));
        self.result = Some(Document::Table(automaton.into()));
    }

    /// The automaton as a DFA, with a step that says so if it was none.
    fn determinised(
        &mut self,
        role: Role,
        automaton: Automaton,
        limit: &Limit,
    ) -> Result<Automaton, TooLarge> {
        if automaton.nfa.is_deterministic() {
            return Ok(automaton);
        }
        let dfa = automaton.determinised(limit)?;
        let dfa =
            Automaton { names: (0..dfa.names.len()).map(|row| format!("d{row}")).collect(), ..dfa };
        self.show(role, &dfa, Say::Determinised);
        Ok(dfa)
    }
}

/// Whether so many steps, each of about so many bytes, may be written.
fn check_text_size(steps: usize, bytes: usize) -> Result<(), TooLarge> {
    if steps.saturating_mul(bytes) <= MOST_BYTES { Ok(()) } else { Err(TooLarge::Work) }
}

fn check_row_count(count: usize) -> Result<(), TooLarge> {
    if count <= MOST_ROWS { Ok(()) } else { Err(TooLarge::Steps { most: MOST_ROWS }) }
}

fn work_within_limits(request: Request, outer: &Limit) -> Result<Working, Problem> {
    let limit = &outer.at_most(MOST_ROWS);
    let alphabet = (request.operands.iter())
        .fold(request.alphabet.clone(), |all, operand| all.union(operand.alphabet()));
    check_row_count(alphabet.len())?;
    let longest_symbol = alphabet.names().iter().map(String::len).max().unwrap_or(1);
    check_text_size(MOST_ROWS * MOST_ROWS, longest_symbol.max(request.word.len() / MOST_ROWS))?;
    check_row_count(read_tape(&request.word, &alphabet).len())?;
    let mut documents = request.operands.iter();
    let mut operand = || -> Result<Automaton, Problem> {
        let document = documents.next().ok_or(Cause::Blank)?;
        if let Document::Table(sketch) = document {
            limit.check_states(sketch.automaton.names.len(), alphabet.len())?;
        }
        // A condition may pass through many states on its way to a few.
        let automaton =
            document.clone().automaton(&alphabet, &outer.at_most(MOST_HIDDEN_STATES))?;
        limit.check_states(automaton.names.len(), alphabet.len())?;
        // A step for each cell of the result, and each may spell out a set of all the states.
        check_text_size(MOST_ROWS * (alphabet.len() + 1), name_bytes(&automaton) + longest_symbol)?;
        Ok(automaton)
    };
    let first = operand()?;
    let mut working = Working::default();
    let (w, document) = (&mut working, &request.operands[0]);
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
        Algorithm::Thompson => expressions::pieces(w, document, &first, request.plus, limit)?,
        Algorithm::Eliminate => elimination::elimination(w, &first, request.plus)?,
        Algorithm::Derive => expressions::derivation(w, document, &first, &request.word)?,
        Algorithm::Grammar => expressions::conversion(w, document, first),
        algorithm => {
            let second = (algorithm.operands() == 2).then(operand).transpose()?;
            constructions::construct(w, algorithm, first, second, outer)?
        }
    }
    limit.check_cancelled()?;
    Ok(working)
}

/// The request has as many operands as its algorithm takes.
pub fn work(request: Request, limit: &Limit) -> Result<Working, Problem> {
    work_within_limits(request, limit).map_err(|problem| match problem.cause {
        Cause::TooLarge { reason: TooLarge::States { .. } | TooLarge::Work } => {
            TooLarge::Steps { most: MOST_ROWS }.into()
        }
        _ => problem,
    })
}
