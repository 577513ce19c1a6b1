//! The algorithms that can be worked through, and what each takes.

use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Algorithm {
    Delta,
    Closure,
    RemoveEpsilon,
    Subsets,
    Complete,
    Apen,
    Aped,
    Ateq,
    Minimise,
    Product,
    Thompson,
    Eliminate,
    Derive,
    Grammar,
    Complement,
    Union,
    Concat,
    Star,
    Reverse,
    LeftQuotient,
    RightQuotient,
    Half,
}

impl Algorithm {
    pub const ALL: [(Algorithm, &str); 22] = [
        (Self::Delta, "delta"),
        (Self::Closure, "closure"),
        (Self::RemoveEpsilon, "remove-epsilon"),
        (Self::Subsets, "subsets"),
        (Self::Complete, "complete"),
        (Self::Apen, "apen"),
        (Self::Aped, "aped"),
        (Self::Ateq, "ateq"),
        (Self::Minimise, "minimise"),
        (Self::Product, "product"),
        (Self::Thompson, "thompson"),
        (Self::Eliminate, "eliminate"),
        (Self::Derive, "derive"),
        (Self::Grammar, "grammar"),
        (Self::Complement, "complement"),
        (Self::Union, "union"),
        (Self::Concat, "concat"),
        (Self::Star, "star"),
        (Self::Reverse, "reverse"),
        (Self::LeftQuotient, "left-quotient"),
        (Self::RightQuotient, "right-quotient"),
        (Self::Half, "half"),
    ];

    /// Those that a student can be asked to carry out.
    pub const MARKED: [Algorithm; 10] = [
        Self::Delta,
        Self::Closure,
        Self::RemoveEpsilon,
        Self::Subsets,
        Self::Complete,
        Self::Apen,
        Self::Aped,
        Self::Ateq,
        Self::Minimise,
        Self::Product,
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn named(name: &str) -> Option<Algorithm> {
        Self::ALL.into_iter().find(|(_, known)| *known == name).map(|(algorithm, _)| algorithm)
    }

    pub fn operands(self) -> usize {
        match self {
            Self::Ateq
            | Self::Product
            | Self::Union
            | Self::Concat
            | Self::LeftQuotient
            | Self::RightQuotient => 2,
            _ => 1,
        }
    }

    pub fn takes_word(self) -> bool {
        matches!(self, Self::Delta | Self::Derive)
    }
}
