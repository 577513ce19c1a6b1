//! What can be wrong with a term, in any of the little languages.

use crate::notation::bounds::excerpt;
use crate::notation::{Cause, nearest};
use serde::Serialize;

/// What a term may stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Sort {
    Number,
    Word,
    Test,
    Set,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "term", rename_all = "kebab-case")]
pub enum TermError {
    TooLong { most: usize },
    EndsEarly,
    MissingBefore { text: String },
    Unexpected { text: String },
    UnknownSign { text: String },
    UnknownCommand { name: String },
    StrayBracket,
    UnclosedBar,
    ExponentMissing,
    UnknownFunction { name: String, nearest: Option<String>, known: Vec<String> },
    UnknownName { name: String, nearest: Option<String>, known: Vec<String> },
    ArgumentCount { name: String, wanted: usize },
    Wanted { sort: Sort },
    NoKey { known: Vec<String> },
    UnknownKey { key: String, nearest: Option<String>, known: Vec<String> },
    RepeatedKey { key: String },
    MissingKey { key: String },
    BlankLine { key: String },
}

fn owned<'a>(names: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    names.into_iter().map(str::to_owned).collect()
}

impl TermError {
    /// `known` are the names that may be used there.
    pub fn unknown_name<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> TermError {
        let known = owned(known);
        // Any letter is one slip away from any other.
        let is_long = name.chars().filter(|c| c.is_alphabetic()).count() > 2;
        let nearest = if is_long { nearest(name, known.iter().map(String::as_str)) } else { None };
        TermError::UnknownName { name: excerpt(name), nearest, known }
    }

    pub(super) fn unknown_function<'a>(
        name: &str,
        known: impl IntoIterator<Item = &'a str> + Clone,
    ) -> TermError {
        let nearest = nearest(name, known.clone());
        TermError::UnknownFunction { name: excerpt(name), nearest, known: owned(known) }
    }
}

impl From<TermError> for Cause {
    fn from(error: TermError) -> Cause {
        Cause::of_format(error)
    }
}
