//! What can be wrong with a pack.

use crate::exercise::Remark;
use crate::notation::file::ReadError;
use crate::notation::word::visible;
use crate::notation::{Cause, SourceSpan};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "pack", rename_all = "kebab-case")]
pub enum PackErrorKind {
    Unreadable { missing: bool, detail: String },
    Syntax { detail: String },
    Notation { cause: Cause },
    Doubtful { cause: Cause },
    OtherFormat { format: usize },
    NoExercises,
    UnknownKey { key: String, nearest: Option<String> },
    MissingKey { key: String },
    WrongType { key: String, wanted: Wanted },
    UnknownValue { value: String, known: String },
    BadId { id: String },
    RepeatedId { id: String },
    Untranslated { language: &'static str },
    BadSymbol { symbol: String },
    ForeignSymbol { symbol: String },
    OneSource,
    Disagree { first: String, second: String, word: String },
    Contradiction { word: String, accepted: bool },
    Unmeetable { needed: usize },
    NoModelAnswer,
    SolutionFails { remarks: Vec<Remark> },
    StarterPasses,
    GivensWanted { wanted: usize },
    DfaWanted { complete: bool },
    AlreadyComplete,
    NotFinite { most: usize },
    TooFewWords { found: usize },
    Inseparable,
    Cycle { step: String },
    RestsOnDistractor { step: String },
    NothingCorrect,
}

/// The type of value that a key takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Wanted {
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
            PackErrorKind::Contradiction { word, .. } => word == visible(item),
            PackErrorKind::ForeignSymbol { symbol } => item.contains(symbol),
            PackErrorKind::BadSymbol { symbol: text }
            | PackErrorKind::UnknownValue { value: text, .. } => text == item,
            _ => false,
        }
    }

    pub fn is_warning(&self) -> bool {
        matches!(self, PackErrorKind::Untranslated { .. } | PackErrorKind::Doubtful { .. })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct PackError {
    pub file: String,
    pub place: Option<SourceSpan>,
    pub flaw: PackErrorKind,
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
