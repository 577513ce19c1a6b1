//! A construction once it is compiled: each variable is a slot, and each constant a value.

use super::value::{Store, Value};
use crate::exercise::kinds::construction::given::Class;
use crate::notation::term::{Operator, Relation};
use serde::Serialize;
use std::ops::Range;

/// The key of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Section {
    Start,
    Move,
    Accept,
}

impl Section {
    pub const ALL: [Section; 3] = [Section::Start, Section::Move, Section::Accept];

    pub fn key(self) -> &'static str {
        ["start", "move", "accept"][self as usize]
    }
}

pub struct Program {
    pub takes: Vec<Class>,
    pub(super) starts: Vec<StartRule>,
    pub(super) moves: Vec<MoveRule>,
    pub(super) accepts: Vec<AcceptRule>,
    pub(super) slots: usize,
    /// Holds the constants.
    pub(super) store: Store,
    /// A variable that has the name of a symbol, which the student may have taken for that symbol.
    pub symbol_as_variable: Option<String>,
}

impl Program {
    pub fn has_start(&self) -> bool {
        !self.starts.is_empty()
    }
}

pub(super) struct StartRule {
    pub clauses: Vec<Clause>,
    pub state: Expr,
}

pub(super) struct MoveRule {
    pub from: Pattern,
    pub clauses: Vec<Clause>,
    pub label: Expr,
    pub to: Expr,
}

pub(super) struct AcceptRule {
    pub state: Pattern,
    pub clauses: Vec<Clause>,
}

pub(super) enum Clause {
    For(Pattern, Expr),
    If(Expr),
}

pub(super) struct Pattern {
    pub form: PatternForm,
    pub span: Range<usize>,
}

pub(super) enum PatternForm {
    /// Fits anything, and keeps it in this slot.
    Bind(usize),
    Equal(Expr),
    Tuple(Vec<Pattern>),
}

pub(super) struct Expr {
    pub form: Form,
    /// Bytes of the answer.
    pub span: Range<usize>,
}

/// A `usize` beside a part of an automaton says which automaton, from 0.
pub(super) enum Form {
    Constant(Value),
    Variable(usize),
    States(usize),
    Accepting(usize),
    Delta(usize, Box<Expr>, Box<Expr>),
    /// The states that can be reached from a state, or from a set of them.
    Reached(Moves, Box<Expr>),
    Tuple(Vec<Expr>),
    Set(Vec<Expr>),
    Comprehension(Vec<Clause>, Box<Expr>),
    /// The union of a set of sets.
    Flatten(Box<Expr>),
    Size(Box<Expr>),
    Binary(Box<Expr>, Operator, Box<Expr>),
    Compare(Box<Expr>, Relation, Box<Expr>),
    Defined(Box<Expr>),
    Not(Box<Expr>),
    And(Vec<Expr>),
    Or(Vec<Expr>),
    Conditional {
        test: Box<Expr>,
        then: Box<Expr>,
        otherwise: Box<Expr>,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Moves {
    All,
    Epsilon,
}
