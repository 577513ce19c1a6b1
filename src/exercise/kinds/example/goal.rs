//! A goal: a test on the objects of an answer and on the givens.

use crate::automata::Word;
use crate::automata::product::Operation;
use crate::notation::expression::Expression;
use crate::notation::term::{Operator, Relation};
use crate::steps::Algorithm;
use serde::Serialize;

pub enum Goal {
    Not(Box<Goal>),
    All(Vec<Goal>),
    Any(Vec<Goal>),
    SameLanguage(LanguageTerm, LanguageTerm),
    SameWord(WordTerm, WordTerm),
    Subset(LanguageTerm, LanguageTerm),
    Member(WordTerm, LanguageTerm),
    Has(Property, LanguageTerm),
    /// The relation is one of order or equality.
    Compare(NumberTerm, Relation, NumberTerm),
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Property {
    Empty,
    Finite,
    Complete,
    Deterministic,
}

/// It stands for an automaton, and so for a language.
pub enum LanguageTerm {
    /// By its place among the objects, which the givens follow.
    Named(usize),
    Expression(Expression),
    Words(Vec<WordTerm>),
    Apply(Function, Vec<LanguageTerm>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Function {
    /// An operation of `ateq op` that is no product.
    Construct(Algorithm),
    Product(Operation),
    Minimise,
    Swap,
    /// Every pair of states, with δ = δ₁ × δ₂, accepting where either does. It need not give the union.
    EitherProduct,
}

pub enum WordTerm {
    /// By its place among the objects.
    Named(usize),
    Literal(Word),
    Concat(Vec<WordTerm>),
    Reverse(Box<WordTerm>),
}

pub enum NumberTerm {
    Literal(i64),
    States(LanguageTerm),
    Accepting(LanguageTerm),
    Length(WordTerm),
    Binary(Box<NumberTerm>, Operator, Box<NumberTerm>),
}

impl Function {
    /// With the names that goals use.
    pub const ALL: [(&str, Function); 13] = [
        ("union", Function::Construct(Algorithm::Union)),
        ("intersection", Function::Product(Operation::Intersection)),
        ("difference", Function::Product(Operation::Difference)),
        ("concat", Function::Construct(Algorithm::Concat)),
        ("complement", Function::Construct(Algorithm::Complement)),
        ("star", Function::Construct(Algorithm::Star)),
        ("reverse", Function::Construct(Algorithm::Reverse)),
        ("left_quotient", Function::Construct(Algorithm::LeftQuotient)),
        ("right_quotient", Function::Construct(Algorithm::RightQuotient)),
        ("half", Function::Construct(Algorithm::Half)),
        ("min", Function::Minimise),
        ("swap", Function::Swap),
        ("product", Function::EitherProduct),
    ];

    pub fn name(self) -> &'static str {
        Function::ALL.iter().find(|(_, known)| *known == self).map_or("", |(name, _)| name)
    }

    /// One that takes two takes any more from left to right.
    pub fn operands(self) -> usize {
        match self {
            Function::Construct(algorithm) => algorithm.operands(),
            Function::Product(_) | Function::EitherProduct => 2,
            Function::Minimise | Function::Swap => 1,
        }
    }
}

impl Goal {
    pub fn negated(self) -> Goal {
        Goal::Not(self.into())
    }
}
