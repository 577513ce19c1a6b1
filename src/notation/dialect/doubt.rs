//! Texts that have two ordinary readings. A doubt is settled in one way throughout a text, and is
//! raised only where the text shows a sign of both, so that a wrong answer gains no second chance.

use super::DialectCause;
use crate::notation::Problem;

/// Further doubts keep their usual reading, so a text has at most eight.
const MOST_DOUBTS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Doubt {
    /// `+` between operands is one or more, rather than union.
    Plus,
    /// `.` is any symbol, rather than concatenation or a full stop.
    Dot,
    /// `[ab]` is `a` or `b`, rather than `ab`.
    Brackets,
    /// `{0,1}` after an operand counts it, rather than being a set.
    Braces,
    /// `||` has ε in it, rather than being one union.
    DoubleBar,
    /// `empty` is ε, rather than ∅.
    Empty,
    /// In `S -> a,A` the comma joins, rather than separating alternatives.
    Comma,
    /// The start is the first variable, rather than an `S` or a `q0` that it never leads to.
    Start,
}

impl Doubt {
    pub(super) fn cause(self, chosen: bool) -> DialectCause {
        match self {
            Doubt::Plus => DialectCause::Plus { repeat: chosen },
            Doubt::Dot => DialectCause::Dot { any: chosen },
            Doubt::Brackets => DialectCause::Brackets { class: chosen },
            Doubt::Braces => DialectCause::Braces { count: chosen },
            Doubt::DoubleBar => DialectCause::DoubleBar { empty: chosen },
            Doubt::Empty => DialectCause::Empty { word: chosen },
            Doubt::Comma => DialectCause::Comma { joins: chosen },
            Doubt::Start => DialectCause::Start { first: chosen },
        }
    }
}

/// One way to read a text. Its warnings say how each doubt was settled.
#[derive(Debug)]
pub struct Reading<T> {
    pub value: T,
    pub warnings: Vec<Problem>,
    pub doubts: Vec<Doubt>,
}

impl<T> Reading<T> {
    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Reading<U> {
        Reading { value: convert(self.value), warnings: self.warnings, doubts: self.doubts }
    }

    /// The value, with its warnings added to the list.
    pub fn into_value(self, warnings: &mut Vec<Problem>) -> T {
        warnings.extend(self.warnings);
        self.value
    }
}

/// The usual reading, and then those that settle its doubts otherwise and make sense.
pub fn readings<T>(
    read: impl Fn(&[Doubt]) -> Result<Reading<T>, Problem>,
) -> Result<Vec<Reading<T>>, Problem> {
    let usual = read(&[])?;
    let mut subsets = vec![Vec::new()];
    for &doubt in usual.doubts.iter().take(MOST_DOUBTS) {
        let larger: Vec<_> =
            subsets.iter().map(|subset| [&subset[..], &[doubt]].concat()).collect();
        subsets.extend(larger);
    }
    let others = subsets[1..].iter().filter_map(|reversed| read(reversed).ok());
    Ok([usual].into_iter().chain(others).collect())
}
