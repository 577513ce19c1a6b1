//! Marks a student's steps cell by cell. Only the first mistake is named, with its rule and without its answer.

use crate::exercise::{Report, Score, Spot, Verdict};
use crate::steps::{Algorithm, Label};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "mistake", rename_all = "kebab-case")]
pub enum Mistake {
    Blank {
        field: Label,
    },
    UnknownState {
        field: Label,
        name: String,
    },
    Set {
        field: Label,
        lacks: bool,
    },
    NotARound {
        field: Label,
    },
    Pair {
        field: Label,
        marked: bool,
        should: bool,
    },
    OnlyRoundsLeft,
    RoundsWanted,
    NotAnAnswer {
        field: Label,
    },
    Answer {
        field: Label,
    },

    Initial,
    Cell {
        state: String,
        symbol: String,
        empty: bool,
    },
    Mark {
        state: String,
    },
    StrayRow {
        state: String,
    },
    TwinRows {
        first: String,
        second: String,
    },
    RowMissing,
    StrayColumn {
        symbol: String,
    },

    /// The rule for a field, by its key.
    FieldRule {
        algorithm: Algorithm,
        key: String,
    },
    CellRule {
        algorithm: Algorithm,
    },
    MarkRule {
        algorithm: Algorithm,
    },
    RowRule {
        algorithm: Algorithm,
    },
}

/// The marks so far.
#[derive(Default)]
pub(super) struct Tally {
    right: usize,
    pub all: usize,
    pub mistakes: usize,
    first: Option<(Mistake, Mistake, Option<Spot>)>,
}

impl Tally {
    pub fn wrong(&mut self, mistake: Mistake, rule: Mistake, spot: Option<Spot>) {
        self.all += 1;
        self.mistakes += 1;
        self.first.get_or_insert((mistake, rule, spot));
    }

    /// `earns`: leaving it alone would not have been right too.
    pub fn right(&mut self, earns: bool) {
        self.right += usize::from(earns);
        self.all += usize::from(earns);
    }

    pub fn report(self) -> Report {
        let Some((mistake, rule, spot)) = self.first else { return Report::new(Verdict::Correct) };
        let score = Score::parts(self.right, self.all);
        Report { spot, score, ..Report::wrong(mistake).saying(rule) }
    }
}
