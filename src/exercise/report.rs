//! What judging an answer gives.

use super::diagnosis::Diagnosis;
use super::{Given, Hint, Message, Score, Spot, Violation};
use crate::notation::{Document, Problem};
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Correct,
    Wrong,
    /// The pack is an exam.
    Withheld,
    /// A person marks it.
    Pending,
}

impl Verdict {
    /// Whether it says if the answer is right.
    pub fn is_decided(self) -> bool {
        matches!(self, Verdict::Correct | Verdict::Wrong)
    }
}

#[derive(Clone, Debug)]
pub struct Report {
    pub verdict: Verdict,
    pub score: Score,
    /// What is said with the verdict, before any hint.
    pub remarks: Vec<Message>,
    /// The first remark is about a part of the answer that could not be read.
    pub(super) has_unreadable_part: bool,
    pub violations: Vec<Violation>,
    pub diagnosis: Option<Diagnosis>,
    /// The word that shows the point, for the tape; the empty word is the empty text.
    pub word: Option<String>,
    /// Where the first mistake is, if the remarks name the place.
    pub spot: Option<Spot>,
    /// For right reasoning: whether it was decided for every case, and not only tried.
    pub proved: Option<bool>,
    /// For wrong reasoning: the smallest case in which it fails, with the fields that its kind gives it.
    pub refutation: Option<serde_json::Value>,
    /// The automata on which a construction fails.
    pub failing_sample: Vec<Given>,
    /// What was doubtful in reading the answer.
    pub warnings: Vec<Problem>,
    /// The reading that was judged, where the answer has more than one.
    pub reading: Option<Document>,
}

impl Report {
    pub(super) fn new(verdict: Verdict) -> Report {
        let score = match verdict {
            Verdict::Correct => Score::right(),
            Verdict::Wrong => Score::all_or_nothing(),
            Verdict::Withheld | Verdict::Pending => Score::withheld(),
        };
        Report {
            verdict,
            score,
            remarks: Vec::new(),
            has_unreadable_part: false,
            violations: Vec::new(),
            diagnosis: None,
            word: None,
            spot: None,
            proved: None,
            refutation: None,
            failing_sample: Vec::new(),
            warnings: Vec::new(),
            reading: None,
        }
    }

    pub(super) fn wrong(finding: impl Serialize) -> Report {
        Report::new(Verdict::Wrong).saying(finding)
    }

    /// For an answer with a part that could not be read. That is then all that is said.
    pub(super) fn partly_unreadable(verdict: Verdict, what: impl Serialize) -> Report {
        Report { has_unreadable_part: true, ..Report::new(verdict).saying(what) }
    }

    /// What could not be read, in an answer that was judged nonetheless. A person should look at it.
    pub fn unreadable_part(&self) -> Option<Message> {
        if self.has_unreadable_part {
            return self.remarks.first().cloned();
        }
        let is_foreign =
            |violation: &&Violation| matches!(violation, Violation::ForeignSymbol { .. });
        self.violations.iter().find(is_foreign).map(Message::of)
    }

    pub(super) fn saying(mut self, finding: impl Serialize) -> Report {
        self.remarks.push(Message::of(finding));
        self
    }

    pub(super) fn with_violations(mut self, violations: Vec<Violation>) -> Report {
        self.remarks.extend(violations.iter().map(Message::of));
        Report { violations, ..self }
    }

    /// The hints that say why the answer is wrong.
    pub fn explanations(&self) -> Vec<Hint> {
        self.diagnosis.as_ref().map(Diagnosis::explanations).unwrap_or_default()
    }

    /// The hints that say where to mend it.
    pub fn directions(&self) -> Vec<Hint> {
        self.diagnosis.as_ref().map(Diagnosis::directions).unwrap_or_default()
    }

    /// The broken requirements, as JSON names them.
    pub fn violation_names(&self) -> Vec<serde_json::Value> {
        let name = |violation| serde_json::json!(violation)["violation"].take();
        self.violations.iter().map(name).collect()
    }
}
