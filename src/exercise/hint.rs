//! A hint, and the place in the answer that it points at.

use super::Message;

/// A place in an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Spot {
    Row(String),
    /// The symbol of the ε column is empty.
    Cell {
        state: String,
        symbol: String,
    },
    /// What the state of this name means.
    Meaning(String),
    /// A line of a sheet, by its index.
    Field(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Hint {
    pub remark: Message,
    /// A word to watch on the tape.
    pub word: Option<String>,
    pub spot: Option<Spot>,
}

impl Hint {
    /// A hint with no word and no place.
    pub fn saying(what: impl serde::Serialize) -> Hint {
        Hint { remark: Message::of(what), word: None, spot: None }
    }
}
