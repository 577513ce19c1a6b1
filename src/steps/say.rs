//! The sentences and headings of a worked solution, as data. Sets and words are already written out.

use super::Algorithm;
use crate::automata::product::Operation;
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "term", rename_all = "kebab-case")]
pub enum Term {
    State,
    Closure,
    ClosureOf { state: String },
    Accessible,
    Productive,
    Useful,
    Useless,
    Accepted,
    Equivalent,
    Tree,
    From,
    To,
    Expression,
    Production,
    Inside { count: usize },
    Outside { count: usize },
    AllWords,
    Words { count: usize },
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Label {
    Formula(String),
    Term(Term),
}

impl From<&str> for Label {
    fn from(formula: &str) -> Label {
        Label::Formula(formula.to_owned())
    }
}

impl From<Term> for Label {
    fn from(term: Term) -> Label {
        Label::Term(term)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "say", rename_all = "kebab-case")]
pub enum Say {
    Given,
    Determinised,
    Completed,

    DeltaStart {
        state: String,
        set: String,
        epsilon: bool,
    },
    DeltaRight {
        state: String,
        prefix: String,
        before: String,
        symbol: String,
        reached: String,
        set: String,
        epsilon: bool,
    },
    DeltaWhole {
        state: String,
        word: String,
        set: String,
    },
    DeltaLeft {
        before: String,
        rest: String,
        symbol: String,
        set: String,
        after: String,
    },
    DeltaEnd {
        word: String,
        set: String,
        accepted: bool,
    },
    /// The end of a DFA's run, in one state.
    DeltaState {
        word: String,
        state: String,
        accepted: bool,
    },
    DeltaStuck {
        word: String,
    },
    Foreign {
        symbol: String,
    },
    Tree,
    Closure {
        state: String,
        set: String,
        alone: bool,
    },

    Searched {
        forwards: bool,
        round: usize,
        set: String,
    },
    Notable {
        useful: String,
        useless: String,
    },

    EpsilonRow {
        state: String,
        closure: String,
        accepts: bool,
    },
    EpsilonCell {
        state: String,
        symbol: String,
        closure: String,
        reached: String,
        set: String,
    },
    SubsetStart {
        epsilon: bool,
        state: String,
        set: String,
        accepts: bool,
    },
    SubsetCell {
        row: String,
        symbol: String,
        reached: String,
        set: String,
        epsilon: bool,
        new: bool,
        accepts: bool,
    },
    SubsetEmpty {
        row: String,
        symbol: String,
    },
    SubsetEnd {
        rows: usize,
    },
    AlreadyComplete,
    Trap {
        trap: String,
    },
    ToTrap {
        state: String,
        symbol: String,
        trap: String,
    },
    ProductStart {
        pair: String,
        operation: Operation,
    },
    ProductCell {
        pair: String,
        symbol: String,
        to: String,
        new: bool,
        accepts: bool,
    },

    Triangle,
    Marked {
        p: String,
        q: String,
        round: usize,
        rule: usize,
        symbol: String,
        next: String,
        word: String,
    },
    TriangleEnd {
        round: usize,
        unmarked: usize,
    },
    SideBySide {
        first: String,
        second: String,
    },
    Equivalent {
        first: String,
        second: String,
    },
    Different {
        first: String,
        second: String,
        word: String,
        accepted_by: usize,
    },
    KeepUseful {
        useless: String,
        none: bool,
    },
    EmptyLanguage,
    Class {
        class: String,
        state: String,
        alone: bool,
    },

    FirstExpression {
        expression: String,
    },
    Piece {
        part: String,
        shape: &'static str,
        start: String,
        end: String,
    },
    ThompsonEnd {
        start: String,
        end: String,
    },
    Arrows {
        start: String,
        end: String,
    },
    Eliminated {
        state: String,
    },
    Expression {
        expression: String,
    },
    Productions {
        variable: String,
        state: String,
    },
    NoProductions {
        variable: String,
    },
    GrammarAutomaton {
        left: bool,
    },
    Derived {
        from: String,
        to: String,
        production: String,
    },
    NotDerived {
        word: String,
    },
    Built {
        algorithm: Algorithm,
    },
}
