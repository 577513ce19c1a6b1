//! What is wrong with a text, or doubtful in it, and where.

use crate::automata::TooLarge;
use serde::Serialize;
use serde_json::Value;
use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "notation", rename_all = "kebab-case")]
pub enum Cause {
    TooLarge {
        reason: TooLarge,
    },
    FileTooLarge {
        megabytes: u64,
    },
    LargeNotPlain {
        megabytes: usize,
    },
    LineTooLong {
        megabytes: usize,
    },
    TooManySymbols {
        most: usize,
    },
    GrammarTooLarge {
        most: usize,
    },
    Binary,
    Picture,
    BadEncoding,
    AmbiguousCodePage {
        western: String,
        greek: String,
    },
    Blank,
    TitleSkipped,
    UnclosedQuote,
    UnclosedBracket,
    TooDeep {
        most: usize,
    },
    NumberTooLarge,

    NoRows,
    EmptyColumn,
    UnknownCorner {
        label: String,
    },
    RepeatedSymbol {
        symbol: String,
    },
    NoName,
    BadName {
        name: String,
    },
    MarkAfterName {
        name: String,
    },
    RepeatedState {
        name: String,
    },
    CellCount {
        name: String,
        found: usize,
        wanted: usize,
    },
    UnknownState {
        name: String,
        nearest: Option<String>,
    },
    TwoInitials {
        first: String,
        second: String,
    },
    NoInitial,
    NoAccepting {
        how: &'static str,
    },

    MustQuote {
        symbol: String,
    },

    Expected {
        what: String,
    },
    UnknownTest {
        name: String,
        nearest: Option<String>,
    },
    NumberMissing,
    NotRegular,
    ZeroNotAllowed,
    BadBase,
    OneSymbolWanted,
    EmptyCount,
    ConnectiveInWord {
        word: String,
    },

    /// A cause that only one format knows, as that format's own enum serialises it.
    OfFormat {
        cause: Value,
    },
}

impl Cause {
    /// `cause` is a variant of an enum that is tagged with the prefix of its messages.
    pub fn of_format(cause: impl Serialize) -> Cause {
        Cause::OfFormat { cause: serde_json::to_value(cause).unwrap_or_default() }
    }

    fn is_among(&self, messages: &[(&str, &str)]) -> bool {
        matches!(self, Cause::OfFormat { cause } if messages.iter().any(|&(tag, name)| cause[tag] == name))
    }

    /// Whether it says that a grammar, which could be read, is not regular.
    pub fn is_irregular_grammar(&self) -> bool {
        self.is_among(&[("grammar", "not-linear"), ("grammar", "mixed-sides")])
    }

    /// The label, if it warns that an arrow of a drawing was read as an expression.
    pub fn expression_on_arrow(&self) -> Option<&str> {
        let is_it = self.is_among(&[("jflap", "expression"), ("graph", "label-is-expression")]);
        match self {
            Cause::OfFormat { cause } if is_it => cause["label"].as_str(),
            _ => None,
        }
    }

    /// Cuts down what it quotes from the text, which may be a whole file of junk.
    fn shortened(mut self) -> Cause {
        const LONGEST: usize = 200;
        let quoted = match &mut self {
            Cause::TwoInitials { first, second } => vec![first, second],
            Cause::RepeatedSymbol { symbol: text }
            | Cause::UnknownCorner { label: text }
            | Cause::BadName { name: text }
            | Cause::MarkAfterName { name: text }
            | Cause::RepeatedState { name: text }
            | Cause::CellCount { name: text, .. }
            | Cause::UnknownState { name: text, .. }
            | Cause::UnknownTest { name: text, .. } => vec![text],
            Cause::OfFormat { cause: Value::Object(fields) } => (fields.values_mut())
                .filter_map(|value| if let Value::String(text) = value { Some(text) } else { None })
                .collect(),
            _ => Vec::new(),
        };
        for text in quoted.into_iter().filter(|text| text.len() > LONGEST) {
            *text = format!("{}…", &text[..text.floor_char_boundary(LONGEST)]);
        }
        self
    }
}

/// A line of a text, and the part of it that is meant.
#[derive(Clone, Debug, PartialEq)]
pub struct SourceSpan {
    /// Counted from 1.
    pub line: usize,
    pub text: String,
    /// Bytes of `text`.
    pub span: Range<usize>,
}

impl SourceSpan {
    /// The line in which a span of `text` starts. A very long line is cut down to what is near the span.
    pub fn at(text: &str, span: Range<usize>) -> SourceSpan {
        const NEAR: usize = 100;
        let start = text.floor_char_boundary(span.start);
        let line_start = text[..start].rfind('\n').map_or(0, |end| end + 1);
        let line_end = text[start..].find('\n').map_or(text.len(), |length| start + length);
        let from = line_start.max(text.floor_char_boundary(start.saturating_sub(NEAR)));
        let to = line_end.min(text.floor_char_boundary(start + 2 * NEAR));
        let end = text.floor_char_boundary(span.end.clamp(start, to));
        let line = text[..start].bytes().filter(|&byte| byte == b'\n').count() + 1;
        SourceSpan { line, text: text[from..to].to_owned(), span: start - from..end - from }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub cause: Cause,
    pub place: Option<Box<SourceSpan>>,
}

impl Problem {
    pub fn at(text: &str, span: Range<usize>, cause: impl Into<Cause>) -> Problem {
        Problem {
            cause: cause.into().shortened(),
            place: Some(Box::new(SourceSpan::at(text, span))),
        }
    }

    /// `part` is a slice of `text`.
    pub fn of(text: &str, part: &str, cause: impl Into<Cause>) -> Problem {
        let start = (part.as_ptr() as usize).saturating_sub(text.as_ptr() as usize);
        Problem::at(text, start..start + part.len(), cause)
    }
}

impl From<Cause> for Problem {
    fn from(cause: Cause) -> Problem {
        Problem { cause: cause.shortened(), place: None }
    }
}

impl From<TooLarge> for Problem {
    fn from(reason: TooLarge) -> Problem {
        Cause::TooLarge { reason }.into()
    }
}

/// The candidate of which `name` is most likely a typo.
pub fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let name = name.to_lowercase();
    let near = (name.chars().count() / 3).clamp(1, 4);
    (candidates.into_iter())
        .filter(|candidate| {
            candidate.len().abs_diff(name.len()) <= 2 * near && candidate.len() < 100
        })
        .map(|candidate| (strsim::osa_distance(&name, &candidate.to_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= near)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate.to_owned())
}
