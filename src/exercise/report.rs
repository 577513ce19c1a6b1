//! What judging an answer gives.

use super::diagnosis::{Diagnosis, Insight, Misreading, Score};
use super::kinds::Mistake;
use super::{Text, Violation};
use crate::notation::Problem;
use serde::Serialize;
use serde_json::{Value, json};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Correct,
    Wrong,
    /// The pack is an exam.
    Withheld,
}

/// Words are written as people read them.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "finding", rename_all = "kebab-case")]
pub enum Finding {
    Accepts { form: crate::notation::Form, words: Vec<String> },
    Rejects { form: crate::notation::Form, words: Vec<String> },
    RightLanguage,
    OtherPlus { repeat: bool },
    FewerStates { states: usize, fewest: usize },
    FewestStates,

    ForeignWord { word: String, symbol: String },
    RepeatedWord { word: String },
    NotInLanguage { word: String },
    InLanguage { word: String },
    TooFewWords { list: String, found: usize, wanted: usize },
    WordsMissing,
    OneWordWanted,
    DoesNotSeparate { word: String, accepted: bool },
    Indistinguishable { first: String, second: String },

    TablesWanted { wanted: usize },
    HasOneAccepting { accepting: usize },
    NeedsSeveralAccepting { accepting: usize },
    SwapWorks,
    SwapFails { word: String, accepted: bool },
    ProductWorks,
    ProductFails { word: String },

    NothingPicked,
    UnknownPick { pick: String },
    RepeatedPick { pick: String },
    FalseStep { step: usize, why: Text },
    NeedlessStep { step: usize, why: Text },
    StepTooEarly { step: usize },
    StepUnsupported { step: usize },
    ProofUnfinished,
    WrongOption { option: String, why: Text },
    RightOption { option: String, why: Text },
    OptionMissing,
}

/// Anything that can be said of an answer.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Remark {
    Finding(Finding),
    Violation(Violation),
    Mistake(Mistake),
    Misreading(Misreading),
    Insight(Insight),
    Author(Text),
}

/// A place in an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Spot {
    Row(String),
    /// The symbol of the ε column is empty.
    Cell {
        state: String,
        symbol: String,
    },
    /// A line of a sheet, by its index.
    Field(usize),
}

/// One rung of the ladder.
#[derive(Clone, Debug, PartialEq)]
pub struct Hint {
    pub remark: Remark,
    /// A word to watch on the tape.
    pub word: Option<String>,
    pub spot: Option<Spot>,
}

impl From<Remark> for Hint {
    fn from(remark: Remark) -> Hint {
        Hint { remark, word: None, spot: None }
    }
}

#[derive(Clone, Debug)]
pub struct Report {
    pub verdict: Verdict,
    pub score: Score,
    /// What is said with the verdict, before any hint.
    pub remarks: Vec<Remark>,
    pub violations: Vec<Violation>,
    pub diagnosis: Option<Diagnosis>,
    /// The word that shows the point, for the tape; the empty word is the empty text.
    pub word: Option<String>,
    /// Where the first mistake is, if the remarks name the place.
    pub spot: Option<Spot>,
    /// What was doubtful in reading the answer.
    pub warnings: Vec<Problem>,
}

impl Report {
    pub(super) fn new(verdict: Verdict) -> Report {
        let score = match verdict {
            Verdict::Correct => Score::RIGHT,
            Verdict::Wrong => Score::ALL_OR_NOTHING,
            Verdict::Withheld => Score::WITHHELD,
        };
        let (remarks, violations, warnings) = Default::default();
        Report {
            verdict,
            score,
            remarks,
            violations,
            diagnosis: None,
            word: None,
            spot: None,
            warnings,
        }
    }

    pub(super) fn saying(mut self, finding: Finding) -> Report {
        self.remarks.push(Remark::Finding(finding));
        self
    }

    pub(super) fn wrong(finding: Finding) -> Report {
        Report::new(Verdict::Wrong).saying(finding)
    }

    pub(super) fn breaking(mut self, violations: Vec<Violation>) -> Report {
        self.remarks.extend(violations.iter().cloned().map(Remark::Violation));
        Report { violations, ..self }
    }

    /// The object of `check --json`, which is the same in every language.
    pub fn json(&self, exercise: &str) -> Value {
        let diagnosis = self.diagnosis.as_ref();
        let violations: Vec<Value> =
            self.violations.iter().map(|v| json!(v)["violation"].take()).collect();
        json!({
            "exercise": exercise,
            "verdict": self.verdict,
            "score": (self.verdict != Verdict::Withheld).then_some(self.score.value),
            "wrongly_accepted": diagnosis.map_or(&[][..], |d| &d.wrongly_accepted),
            "wrongly_rejected": diagnosis.map_or(&[][..], |d| &d.wrongly_rejected),
            "violations": violations,
            "confusion": diagnosis.and_then(|d| d.confusion.as_ref()),
            "fault": diagnosis.and_then(|d| d.fault.as_ref()),
            "repair": diagnosis.and_then(|d| d.repair.as_ref()),
        })
    }
}
