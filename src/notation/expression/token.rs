//! The pieces of an expression.

use crate::automata::Symbol;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    Symbol(Symbol),
    Epsilon,
    Empty,
    Any,
    /// Any one of these. `is_plain` if they are just symbols in a row, as in `[ab]`.
    Class {
        members: Vec<Symbol>,
        is_plain: bool,
    },
    /// Any one of these, which dots stand for.
    Range(Vec<Symbol>),
    /// These in a row, as one operand.
    Word(Vec<Symbol>),
    /// With the bracket that closes it.
    Open(char),
    Close(char),
    /// `|`, beside which an operand may be left out.
    Bar,
    /// Any other sign of union.
    Union,
    Concatenation,
    Star,
    OneOrMore,
    Optional,
    Power(usize),
    /// `{2,5}`, or `{2,}` with no `most`.
    Count {
        least: usize,
        most: Option<usize>,
    },
    /// `+`, until it is resolved.
    Plus,
    /// `.`, until it is resolved.
    Dot,
    /// Unix's `^` and `$`. An expression always describes the whole word, so they are dropped.
    Anchor,
}

pub struct Token<'a> {
    pub kind: Kind,
    /// A slice of the text.
    pub text: &'a str,
}

impl Kind {
    fn is_atom(&self) -> bool {
        use Kind::*;
        matches!(self, Symbol(_) | Epsilon | Empty | Any | Class { .. } | Range(_) | Word(_))
    }

    pub fn starts_operand(&self) -> bool {
        self.is_atom() || matches!(self, Kind::Open(_))
    }

    pub fn is_postfix(&self) -> bool {
        use Kind::*;
        matches!(self, Star | OneOrMore | Optional | Power(_) | Count { .. })
    }

    pub fn ends_operand(&self) -> bool {
        self.is_atom() || self.is_postfix() || matches!(self, Kind::Close(_))
    }

    /// Whether it may stand just before an alternative.
    pub fn opens_alternative(&self) -> bool {
        matches!(self, Kind::Open(_) | Kind::Bar | Kind::Union | Kind::Plus)
    }

    /// Whether only Unix's notation has it.
    pub fn is_unix(&self) -> bool {
        matches!(self, Kind::Class { .. } | Kind::Count { .. } | Kind::Anchor)
    }
}
