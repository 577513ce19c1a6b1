//! Why an edit was refused.

use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "edit-error", rename_all = "kebab-case")]
pub enum EditError {
    MarkInName,
    BadName { name: String },
    NameTaken { name: String },
    LooksLike { name: String, known: String },
    UnknownRow { name: String },
    UnknownColumn { symbol: String },
    LastState,
    TooManyStates { most: usize },
}
