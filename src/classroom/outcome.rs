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

/// A student's own words as they are kept for a person to read. A very long text is cut short, so
/// that it fits in a spreadsheet's cell and memory does not grow with it.
pub(super) fn kept_prose(text: &str) -> String {
    const MOST_BYTES: usize = 20_000;
    let text = text.trim();
    let kept = &text[..text.floor_char_boundary(MOST_BYTES)];
    if kept.len() < text.len() { format!("{kept} […]") } else { kept.to_owned() }
}

pub struct Judged {
    pub report: Report,
    /// The answer, if a person is to mark it.
    pub(super) prose: Option<String>,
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

    /// The answer, if a person is to mark it.
    pub fn prose(&self) -> Option<&str> {
        if let AnswerOutcome::Judged(judged) = self { judged.prose.as_deref() } else { None }
    }

    pub fn is_correct(&self) -> bool {
        self.report().is_some_and(|report| report.verdict == Verdict::Correct)
    }

    /// From 0 to 1.
    pub fn score(&self) -> f64 {
        self.report().map_or(0.0, |report| report.score.value)
    }
}
