//! The names of a construction: the parts of the given automata, and the variables that patterns and
//! loops give values.

use super::error::ConstructionError;
use super::program::{Form, PatternForm};
use super::value::{Store, Value};
use crate::automata::Alphabet;
use crate::exercise::kinds::construction::given::{Class, subscript};
use crate::notation::Problem;
use crate::notation::term::{Term, TermError};

pub struct Compiler<'a> {
    pub text: &'a str,
    pub alphabet: &'a Alphabet,
    pub takes: &'a [Class],
    pub store: Store,
    pub slots: usize,
    /// How many terms have been compiled.
    pub size: usize,
    /// The variables that have a value, each with its slot, the innermost last.
    pub scope: Vec<(String, usize)>,
    pub symbol_as_variable: Option<String>,
}

pub type Compiled<T> = Result<T, Problem>;

impl Compiler<'_> {
    pub fn error(&self, term: &Term, error: ConstructionError) -> Problem {
        term.problem(self.text, error)
    }

    /// Which automaton the name belongs to, if it is this letter with that automaton's digit.
    pub fn side_of(&self, name: &str, letter: &str) -> Option<usize> {
        let (count, digit) = (self.takes.len(), name.strip_prefix(letter)?);
        (0..count).find(|&side| digit == subscript(side, count))
    }

    /// The set of the values of the columns from this one on: Σ from 1, and Σ ∪ {ε} from 0.
    pub fn labels(&mut self, first_column: usize) -> Form {
        let columns = first_column..=self.alphabet.len();
        Form::Constant(self.store.set(columns.map(Value::of_column).collect()))
    }

    /// What a name means if it is no variable.
    pub fn reserved(&mut self, name: &str) -> Option<Form> {
        match name {
            "Σ" | "Σ1" | "Σ2" => Some(self.labels(1)),
            "ε" => Some(Form::Constant(Value::EPSILON)),
            "true" | "false" => Some(Form::Constant(Value::truth(name == "true"))),
            _ => (self.side_of(name, "Q").map(Form::States))
                .or(self.side_of(name, "F").map(Form::Accepting))
                .or(self.side_of(name, "s").map(|side| Form::Constant(Value::state(side, 0)))),
        }
    }

    fn slot_of(&self, name: &str) -> Option<usize> {
        self.scope.iter().rev().find(|(known, _)| known == name).map(|&(_, slot)| slot)
    }

    /// The term's name, if it is a variable that has no value yet.
    pub fn new_variable<'t>(&mut self, term: &'t Term) -> Option<&'t str> {
        term.name().filter(|name| self.slot_of(name).is_none() && self.reserved(name).is_none())
    }

    pub fn has_new_variable(&mut self, term: &Term) -> bool {
        self.new_variable(term).is_some()
            || term.node.children().into_iter().any(|child| self.has_new_variable(child))
    }

    pub fn bind(&mut self, name: &str) -> PatternForm {
        if self.alphabet.find(name).is_some() {
            self.symbol_as_variable.get_or_insert_with(|| name.to_owned());
        }
        self.scope.push((name.to_owned(), self.slots));
        self.slots += 1;
        PatternForm::Bind(self.slots - 1)
    }

    pub fn name(&mut self, term: &Term, name: &str) -> Compiled<Form> {
        if let Some(form) = self.slot_of(name).map(Form::Variable).or_else(|| self.reserved(name)) {
            return Ok(form);
        }
        let (name, count) = (name.to_owned(), self.takes.len());
        let letter = name.trim_end_matches(['0', '1', '2']);
        let error = if name.starts_with('δ') {
            return Err(term.problem(self.text, TermError::ArgumentCount { name, wanted: 2 }));
        } else if self.alphabet.find(&name).is_some() {
            ConstructionError::UnboundSymbol { name }
        } else if ["Q", "F", "s"].contains(&letter) || name == "q0" {
            let parts =
                |side| ["Q", "δ", "s", "F"].map(|it| it.to_owned() + subscript(side, count));
            ConstructionError::NoSuchPart { name, parts: (0..count).flat_map(parts).collect() }
        } else {
            ConstructionError::Unbound { name }
        };
        Err(self.error(term, error))
    }
}
