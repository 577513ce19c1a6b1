//! A language in set-builder notation, such as `{ a^i b^j : i > j }`, which need not be regular.
//!
//! A word is in it if some values of the variables make the pattern spell the word and the condition
//! hold. `member` searches for those values; `symbolic` says the same in Presburger arithmetic, where
//! that can be done. Words are kept as runs, so `a^(30!)` costs no more than `a`.

mod arithmetic;
mod estimate;
mod evaluate;
mod interval;
mod member;
mod runs;
mod search;
mod symbolic;

pub use arithmetic::NoValue;
pub use evaluate::Values;
pub use runs::Runs;
pub use search::nth_word;
pub use symbolic::{Block, Translator, total_length};

use super::{Dfa, Symbol};
use std::cmp::Ordering;

#[derive(Clone, Debug, PartialEq)]
pub struct SetLanguage {
    pub pattern: Pattern,
    pub condition: Test,
    pub number_variables: usize,
    pub word_variables: usize,
    /// The size of the alphabet.
    pub symbols: usize,
}

/// Its pieces, one after another.
pub type Pattern = Vec<Piece>;

#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    Symbol(Symbol),
    Variable(usize),
    ReversedVariable(usize),
    /// It has no value if the exponent is negative. With 0 it is ε, whatever the base.
    Power(Pattern, Number),
}

/// An integer. A variable is never negative.
#[derive(Clone, Debug, PartialEq)]
pub enum Number {
    Constant(i128),
    Variable(usize),
    Unary(Unary, Box<Number>),
    Binary(Binary, Box<Number>, Box<Number>),
    Length(Pattern),
    /// How often the first occurs in the second. Overlaps count.
    Count(Pattern, Pattern),
    /// The first number if the test holds, and otherwise the second.
    Choice(Box<Test>, Box<Number>, Box<Number>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unary {
    Abs,
    Factorial,
    NextPrime,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    /// It leaves a remainder that is not negative.
    Divide,
    Remainder,
    Power,
    Min,
    Max,
    Gcd,
}

/// A test of something that has no value, such as `1/0`, is false.
#[derive(Clone, Debug, PartialEq)]
pub enum Test {
    /// It holds if the first number compares with the second in one of these ways.
    Compare(Number, &'static [Ordering], Number),
    Prime(Number),
    /// The first word is the second, or stands there in it.
    Occurs(Position, Pattern, Pattern),
    Matches(Pattern, Dfa),
    Not(Box<Test>),
    All(Vec<Test>),
    Any(Vec<Test>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    Whole,
    Start,
    End,
    Anywhere,
}

pub fn reversed(pattern: Pattern) -> Pattern {
    let turned = |piece| match piece {
        Piece::Symbol(_) => piece,
        Piece::Variable(index) => Piece::ReversedVariable(index),
        Piece::ReversedVariable(index) => Piece::Variable(index),
        Piece::Power(base, exponent) => Piece::Power(reversed(base), exponent),
    };
    pattern.into_iter().rev().map(turned).collect()
}
