//! The last verdict, and which hints the student has seen.

use super::Workspace;
use crate::automata::Limit;
use crate::exercise::{Exercise, Hint, Message, Report, Spot, Verdict};
use crate::i18n::{Lang, t};
use crate::notation::Problem;
use crate::progress::Status;
use crate::tui::editor::MAX_STATES;
use crate::tui::pane::Pane;
use std::sync::Arc;

pub struct ShownHint {
    pub hint: Hint,
    /// Its place among the `count` hints for this answer, from 0.
    pub index: usize,
    pub count: usize,
}

impl ShownHint {
    pub fn message(&self, lang: Lang) -> String {
        t!(lang, "check-hint", number = self.index + 1, count = self.count, hint = self.hint.remark)
    }
}

#[derive(Default)]
pub struct Feedback {
    pub outcome: Option<Result<Report, Problem>>,
    /// The answer has changed since.
    pub stale: bool,
    pub hint: Option<ShownHint>,
    /// A part of the answer as it now stands that cannot be read, and its place.
    pub unreadable: Option<(Message, Option<Spot>)>,
    seen_hints: Vec<Message>,
}

impl Feedback {
    /// The report on the answer as it now stands.
    pub fn report(&self) -> Option<&Report> {
        if self.stale { None } else { self.outcome.as_ref()?.as_ref().ok() }
    }

    /// The place that the hint, or else the verdict, points at.
    pub fn spot(&self) -> Option<&Spot> {
        if let Some((_, spot)) = &self.unreadable {
            return spot.as_ref();
        }
        let report = self.report()?;
        match &self.hint {
            Some(shown) => shown.hint.spot.as_ref(),
            None => report.spot.as_ref(),
        }
    }
}

impl Workspace {
    /// Runs after every edit, so that a slip in notation is told before the answer is checked.
    pub(super) fn find_unreadable_part(&mut self) {
        let read = |exercise: &Arc<Exercise>| {
            let report =
                exercise.read_without_judging(&self.answer, &Limit::states(MAX_STATES)).ok()?;
            Some((report.unreadable_part()?, report.spot))
        };
        self.feedback.unreadable = self.exercise().and_then(read);
    }

    pub fn record_verdict(&mut self, outcome: Result<Report, Problem>) {
        if let (Ok(report), Some(exercise)) = (&outcome, self.exercise().cloned()) {
            if report.verdict == Verdict::Correct {
                self.work.mark_solved(&exercise, self.answer.clone());
                self.work.answer = Some(self.answer.clone());
                self.status = Status::Solved;
                self.unsaved = true;
            }
            if !report.failing_sample.is_empty() {
                self.replace_sample(report.failing_sample.clone());
            }
            if let Some(word) = &report.word {
                self.put_counterexample_on_tape(word.clone());
            }
        }
        let has_readings = outcome.as_ref().is_ok_and(|report| report.reading.is_some());
        self.feedback.outcome = Some(outcome);
        self.feedback.stale = false;
        if has_readings {
            self.replace_machine();
        }
        self.feedback.hint = None;
        self.scroll_mut(Pane::Check).top = 0;
    }

    /// Shows the first hint not yet seen; once all have been, they repeat. Tells whether there is any.
    pub fn show_next_hint(&mut self) -> bool {
        let Some(exercise) = self.exercise() else { return false };
        let mut hints = exercise.hints_for(self.feedback.report());
        let (count, feedback) = (hints.len(), &mut self.feedback);
        if count == 0 {
            return false;
        }
        let index = match hints.iter().position(|hint| !feedback.seen_hints.contains(&hint.remark))
        {
            Some(unseen) => {
                feedback.seen_hints.push(hints[unseen].remark.clone());
                unseen
            }
            None => feedback.hint.as_ref().map_or(0, |shown| (shown.index + 1) % count),
        };
        let hint = hints.swap_remove(index);
        if let Some(word) = &hint.word {
            self.put_counterexample_on_tape(word.clone());
        }
        self.feedback.hint = Some(ShownHint { hint, index, count });
        self.scroll_mut(Pane::Check).top = 0;
        true
    }
}
