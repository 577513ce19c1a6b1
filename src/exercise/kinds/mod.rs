//! The kinds of exercise. Each has a file that reads its keys into a [`Task`], and a line in [`KINDS`].

mod choice;
mod counterexample;
mod language;
mod picks;
mod proof;
mod reference;
mod steps;
mod words;

pub use counterexample::{TABLE_BREAK, split_tables};
pub use picks::Picks;
pub use reference::Reference;
pub use steps::Mistake;

use super::pack::Fields;
use super::{Answer, Given, Report, Verdict};
use crate::notation::{Context, Form, Problem};
use crate::steps::Algorithm;
use crate::steps::sheet::Sheet;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Dfa,
    Nfa,
    Regex,
    Grammar,
    Steps,
    Words,
    Choice,
    Counterexample,
    Proof,
}

/// Reads a kind's own keys. With `None`, a fault has been logged.
type Read = fn(&Fields, &KindContext) -> Option<Box<dyn Task>>;

pub(super) const KINDS: [(Kind, Read); 9] = [
    (Kind::Dfa, language::read),
    (Kind::Nfa, language::read),
    (Kind::Regex, language::read),
    (Kind::Grammar, language::read),
    (Kind::Steps, steps::read),
    (Kind::Words, words::read),
    (Kind::Choice, choice::read),
    (Kind::Counterexample, counterexample::read),
    (Kind::Proof, proof::read),
];

impl Kind {
    pub fn name(self) -> &'static str {
        ["dfa", "nfa", "regex", "grammar", "steps", "words", "choice", "counterexample", "proof"]
            [self as usize]
    }
}

/// What is already known of the exercise whose task is being read.
pub(super) struct KindContext<'a> {
    pub id: &'a str,
    pub kind: Kind,
    /// Whatever would give the answer away may be absent.
    pub exam: bool,
    pub context: Context<'a>,
    pub givens: &'a [Given],
}

pub(super) trait Task: Send + Sync {
    fn shape(&self) -> Shape;

    fn instructions(&self) -> Vec<Instruction>;

    fn check(&self, answer: Answer, context: Context) -> Result<Report, Problem>;

    /// In an exam: only what can be said without the answers.
    fn inspect(&self, _answer: Answer, _context: Context) -> Result<Report, Problem> {
        Ok(Report::new(Verdict::Withheld))
    }

    fn solution(&self) -> Option<String>;

    /// The text form of an answer that is not yet begun.
    fn blank(&self) -> String {
        String::new()
    }

    fn reference(&self) -> Option<&Reference> {
        None
    }
}

/// What a table's editor allows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TableRules {
    /// `{p,q}` in a cell is a set, rather than one state's name.
    pub sets: bool,
    pub epsilon: bool,
    pub own_alphabet: bool,
}

impl TableRules {
    pub const FREE: TableRules = TableRules { sets: true, epsilon: true, own_alphabet: true };
}

/// The shape of an answer, which decides its editor.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Tables {
        count: usize,
        rules: TableRules,
    },
    /// An expression or a grammar.
    Text(Form),
    Sheet(Sheet),
    Picks(Picks),
}

/// What a task asks beyond its prompt.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "instruction", rename_all = "kebab-case")]
pub enum Instruction {
    /// What to build: `demands` are among the variants that follow.
    Build {
        kind: Kind,
        complete: bool,
        minimal: bool,
        alphabet: String,
        demands: Vec<Instruction>,
    },
    NoEpsilon,
    MaxStates {
        most: usize,
    },
    MaxTransitions {
        most: usize,
    },
    MaxAccepting {
        most: usize,
    },
    Accepts {
        words: String,
    },
    Rejects {
        words: String,
    },
    Expression {
        repeat: bool,
    },
    Grammar,
    Steps {
        algorithm: Algorithm,
    },
    Words {
        alphabet: String,
        one: bool,
    },
    AnyAlphabet,
    Proof,
    Choice {
        several: bool,
    },
}
