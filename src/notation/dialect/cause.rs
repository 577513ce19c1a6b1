//! What can be doubtful in the way that a text is written. The messages are in `dialect.ftl`.

use crate::notation::Cause;
use serde::Serialize;

/// What a sign stands for where it is notation.
#[derive(Clone, Copy, Serialize)]
#[serde(tag = "meaning", rename_all = "kebab-case")]
pub enum Meaning {
    EmptyWord,
    EmptyLanguage,
    Union,
    Concatenation,
    Dot,
    Range,
    Name,
    Punctuation,
    ItemMark,
    Quote,
    Enclosure,
    Formula,
}

#[derive(Serialize)]
#[serde(tag = "dialect", rename_all = "kebab-case")]
pub enum DialectCause {
    TakenForSymbol { sign: String, meaning: Meaning },
    TakenForNotation { sign: String, meaning: Meaning },
    TakenForEpsilon { sign: String },
    ForeignSymbol { symbol: String },
    UnknownCommand { name: String },
    Plus { repeat: bool },
    Dot { any: bool },
    Brackets { class: bool },
    Braces { count: bool },
    DoubleBar { empty: bool },
    Empty { word: bool },
    Comma { joins: bool },
    Start { first: bool },
}

impl From<DialectCause> for Cause {
    fn from(cause: DialectCause) -> Cause {
        Cause::of_format(cause)
    }
}
