//! What can be wrong with the text of a construction, beyond what is wrong in any term.

use crate::notation::Cause;
use serde::Serialize;

/// What a term stands for, or should.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "sort", rename_all = "kebab-case")]
pub enum Sort {
    State { automaton: String },
    Symbol,
    Constant,
    Number,
    Test,
    Tuple,
    Set,
}

/// A `String` called `…_in` is a set in the course's notation, such as `Q × {0, 1}`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "construction", rename_all = "kebab-case")]
pub enum ConstructionError {
    Unbound { name: String },
    UnboundSymbol { name: String },
    NoSuchPart { name: String, parts: Vec<String> },
    NotAVariable { name: String },
    NotAMove,
    NotAState,
    NotUnderstood,
    TooManyLoops { most: usize },
    Mistyped { wanted: Sort, found: Sort },
    DeltaOfSet { delta: String, deterministic: bool },
    NeverFits { values_in: String },
    SetAsPattern { set: String },
    NeverEqual { left_in: String, right_in: String, has_set: bool },
    NeverMember { left_in: String, right_in: String },
    TooManyStates { most: usize },
    TooMuchWork,
}

impl From<ConstructionError> for Cause {
    fn from(error: ConstructionError) -> Cause {
        Cause::of_format(error)
    }
}
