//! The last verdict, and how far up the ladder of hints the student has gone.

use super::{Pane, Workspace};
use crate::exercise::{Hint, Message, Report, Spot, Verdict};
use crate::notation::Problem;
use crate::progress::Status;

#[derive(Default)]
pub struct Feedback {
    pub outcome: Option<Result<Report, Problem>>,
    /// The answer has changed since.
    pub stale: bool,
    /// The hint on show, its rung, and the number of rungs.
    pub hint: Option<(Hint, usize, usize)>,
    seen: Vec<Message>,
}

impl Feedback {
    /// The report on the answer as it now stands.
    pub fn report(&self) -> Option<&Report> {
        self.outcome.as_ref()?.as_ref().ok().filter(|_| !self.stale)
    }

    /// The place that the hint, or else the verdict, points at.
    pub fn spot(&self) -> Option<&Spot> {
        let report = self.report()?;
        self.hint.as_ref().map_or(&report.spot, |(hint, ..)| &hint.spot).as_ref()
    }
}

impl Workspace {
    pub fn take_verdict(&mut self, outcome: Result<Report, Problem>) {
        if let (Ok(report), Some(exercise)) = (&outcome, self.exercise().cloned()) {
            if report.verdict == Verdict::Correct {
                self.work.mark_solved(&exercise, self.answer.clone());
                (self.work.answer, self.status, self.unsaved) =
                    (Some(self.answer.clone()), Status::Solved, true);
            }
            report.word.iter().for_each(|word| self.put_on_tape(word.clone()));
        }
        self.feedback = Feedback {
            outcome: Some(outcome),
            stale: false,
            hint: None,
            seen: std::mem::take(&mut self.feedback.seen),
        };
        self.scroll[Pane::Check as usize][0].set(0);
    }

    /// Shows the lowest rung not yet seen; once all have been, they come round again. Tells whether there is any.
    pub fn climb(&mut self) -> bool {
        let mut ladder = self
            .exercise()
            .map(|exercise| exercise.hints_for(self.feedback.report()))
            .unwrap_or_default();
        let rungs = ladder.len();
        if rungs == 0 {
            return false;
        }
        let unseen = ladder.iter().position(|hint| !self.feedback.seen.contains(&hint.remark));
        let rung = unseen.unwrap_or_else(|| {
            self.feedback.hint.as_ref().map_or(0, |(_, rung, _)| (rung + 1) % rungs)
        });
        let hint = ladder.swap_remove(rung);
        self.feedback.seen.extend(unseen.map(|_| hint.remark.clone()));
        hint.word.iter().for_each(|word| self.put_on_tape(word.clone()));
        self.feedback.hint = Some((hint, rung, rungs));
        self.scroll[Pane::Check as usize][0].set(0);
        true
    }
}
