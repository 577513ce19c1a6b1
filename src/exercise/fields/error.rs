//! What can be wrong with a pack.

use crate::automata::TooLarge;
use crate::exercise::Message;
use crate::notation::file::ReadError;
use crate::notation::math::MathWarning;
use crate::notation::{Cause, SourceSpan};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "pack", rename_all = "kebab-case")]
pub enum PackErrorKind {
    Unreadable {
        missing: bool,
        detail: String,
    },
    Syntax {
        detail: String,
    },
    Notation {
        cause: Cause,
    },
    Doubtful {
        cause: Cause,
    },
    OtherFormat {
        format: usize,
    },
    NoExercises,
    UnknownKey {
        key: String,
        nearest: Option<String>,
        known: String,
    },
    MissingKey {
        key: String,
    },
    WrongType {
        key: String,
        wanted: ValueType,
    },
    UnknownValue {
        value: String,
        known: String,
    },
    BadId {
        id: String,
    },
    RepeatedId {
        id: String,
    },
    Untranslated {
        language: &'static str,
    },
    BadSymbol {
        symbol: String,
    },
    ForeignSymbol {
        symbol: String,
    },
    OneSource,
    Disagree {
        first: String,
        second: String,
        word: String,
    },
    NoModelAnswer,
    SolutionFails {
        remarks: Vec<Message>,
    },
    StarterPasses,
    GivensWanted {
        wanted: usize,
    },
    NothingCorrect,
    #[serde(untagged)]
    Math(MathWarning),
    /// From a kind's own enum, which has the tag `pack` too.
    #[serde(untagged)]
    OfKind(Message),
}

/// The type of value that a key takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum ValueType {
    String,
    Text,
    Count,
    Number,
    Flag,
    List,
    Table,
}

impl PackErrorKind {
    /// Whether it speaks of this item of a list.
    pub(super) fn is_about(&self, item: &str) -> bool {
        match self {
            PackErrorKind::ForeignSymbol { symbol } => item.contains(symbol),
            PackErrorKind::BadSymbol { symbol } => symbol == item,
            PackErrorKind::UnknownValue { value, .. } => value == item,
            _ => false,
        }
    }

    pub fn is_warning(&self) -> bool {
        matches!(
            self,
            PackErrorKind::Untranslated { .. }
                | PackErrorKind::Doubtful { .. }
                | PackErrorKind::Math(_)
        )
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct PackError {
    pub file: String,
    pub place: Option<SourceSpan>,
    pub kind: PackErrorKind,
    /// The first variant in which it was found, if the exercise varies.
    pub variant: Option<String>,
}

impl From<Message> for PackErrorKind {
    fn from(message: Message) -> PackErrorKind {
        PackErrorKind::OfKind(message)
    }
}

impl From<TooLarge> for PackErrorKind {
    fn from(reason: TooLarge) -> PackErrorKind {
        PackErrorKind::Notation { cause: Cause::TooLarge { reason } }
    }
}

impl From<ReadError> for PackErrorKind {
    fn from(error: ReadError) -> PackErrorKind {
        match error {
            ReadError::Io(error) => PackErrorKind::Unreadable {
                missing: error.kind() == std::io::ErrorKind::NotFound,
                detail: error.to_string(),
            },
            ReadError::Text(problem) => PackErrorKind::Notation { cause: problem.cause },
        }
    }
}
