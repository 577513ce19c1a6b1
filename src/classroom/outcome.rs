//! What becomes of one answer.

use super::UnreadableReason;
use crate::exercise::{Report, Verdict};
use crate::notation::Format;

/// What is kept of a wrong answer once it is judged.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum KeepAnswers {
    ReportOnly,
    /// Its text too, so that it can be grouped and shown.
    WithText,
}

pub struct Judged {
    pub report: Report,
    pub(super) answer: Option<(String, Option<&'static Format>)>,
}

pub enum AnswerOutcome {
    Missing,
    Unreadable(Box<UnreadableReason>),
    Judged(Box<Judged>),
}

impl AnswerOutcome {
    pub fn report(&self) -> Option<&Report> {
        if let AnswerOutcome::Judged(judged) = self { Some(&judged.report) } else { None }
    }

    pub fn is_correct(&self) -> bool {
        self.report().is_some_and(|report| report.verdict == Verdict::Correct)
    }

    /// From 0 to 1.
    pub fn score(&self) -> f64 {
        self.report().map_or(0.0, |report| report.score.value)
    }
}
