//! Judges one student's answers to one exercise, and picks the one that counts.
//!
//! As a rule the best counts. But where the right answer can be hit by trying a few, as in a `choice`,
//! the latest counts, and if answers that score differently have no known order, none does. File dates
//! are ignored: copying and zipping change them.

use super::intake::{ANSWER_MEGABYTES, Candidate};
use super::outcome::{Judged, KeepAnswers, kept_prose};
use super::variants::{Evidence, StudentExercise};
use super::{AnswerOutcome, Counted, ReviewReason, UnreadableReason};
use crate::automata::Limit;
use crate::exercise::{Answer, Exercise, Shape, Verdict};
use crate::notation::{Cause, Format, Problem};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

const MOST_JUDGED: usize = 10;
const MOST_LISTED: usize = 100;

struct Rival<'a> {
    /// An index into the files.
    index: usize,
    sent: u64,
    /// It is a try at an exercise that can be guessed, rather than a blank or some other text.
    is_try: bool,
    judged: Result<Judged, UnreadableReason>,
    /// The variant that it was judged against.
    exercise: &'a Arc<Exercise>,
    variant_doubt: Option<ReviewReason>,
}

/// The answer that counts.
pub(super) struct Winner {
    pub file: String,
    pub outcome: AnswerOutcome,
    pub exercise: Arc<Exercise>,
    /// What a person should know of it.
    pub reasons: Vec<ReviewReason>,
}

impl Rival<'_> {
    fn score(&self) -> Option<f64> {
        self.judged.as_ref().ok().map(|judged| judged.report.score.value)
    }
}

pub(super) struct Rivals<'a> {
    pub exercise: StudentExercise<'a>,
    limit: &'a Limit,
    keep: KeepAnswers,
    files: Vec<String>,
    /// How many more files there were.
    pub unlisted: usize,
    chosen: Option<Rival<'a>>,
    counted: Counted,
}

/// A language or an algorithm's working is not found by luck. An option, a word or a small automaton
/// that refutes a claim may be.
fn can_be_guessed(exercise: &Exercise) -> bool {
    let is_language = exercise.reference().is_some() && exercise.shape().language_form().is_some();
    !is_language && exercise.algorithm().is_none()
}

fn is_try(exercise: &Exercise, text: &str) -> bool {
    let is_begun = !text.trim().is_empty()
        && !text.split_whitespace().eq(exercise.starter().split_whitespace());
    match exercise.shape() {
        Shape::Picks(picks) => is_begun && picks.read_each(text).all(|pick| pick.is_ok()),
        _ => is_begun,
    }
}

impl<'a> Rivals<'a> {
    pub fn new(exercise: StudentExercise<'a>, limit: &'a Limit, keep: KeepAnswers) -> Rivals<'a> {
        let (files, counted) = (Vec::new(), Counted::Best);
        Rivals { exercise, limit, keep, files, unlisted: 0, chosen: None, counted }
    }

    fn judge(
        &self,
        exercise: &Exercise,
        text: &str,
        format: Option<&'static Format>,
    ) -> Result<Judged, UnreadableReason> {
        if text.len() as u64 > ANSWER_MEGABYTES << 20 {
            return Err(Problem::from(Cause::FileTooLarge { megabytes: ANSWER_MEGABYTES }).into());
        }
        // A panic in the checker must not stop the grading of the other answers.
        let check = AssertUnwindSafe(|| exercise.check(Answer { text, format }, self.limit));
        let report = catch_unwind(check).map_err(|_| UnreadableReason::Crashed)??;
        let is_kept = self.keep == KeepAnswers::WithText && report.verdict == Verdict::Wrong;
        let prose = (report.verdict == Verdict::Pending).then(|| kept_prose(text));
        Ok(Judged { report, prose, answer: is_kept.then(|| (text.to_owned(), format)) })
    }

    pub fn add(&mut self, candidate: Candidate) {
        let index = self.files.len();
        if index == MOST_LISTED {
            self.unlisted += 1;
            return;
        }
        self.files.push(candidate.file.to_owned());
        if index >= MOST_JUDGED {
            return;
        }
        let (exercise, evidence) = self.exercise.variant_for(&candidate);
        let (format, sent, text) = (candidate.format, candidate.sent, candidate.read());
        let judged =
            text.as_ref().map_err(Clone::clone).and_then(|text| self.judge(exercise, text, format));
        let is_right = judged.as_ref().is_ok_and(|it| it.report.verdict == Verdict::Correct);
        let variant_doubt = match (&evidence, &text) {
            (Evidence::LooseFile, Ok(text)) if !is_right => {
                let search = || self.exercise.doubt_about(Answer { text, format }, self.limit);
                catch_unwind(AssertUnwindSafe(search)).ok()
            }
            _ => self.exercise.reason_for(evidence),
        };
        let is_try = judged.is_ok()
            && can_be_guessed(exercise)
            && text.is_ok_and(|text| is_try(exercise, &text));
        let rival = Rival { index, sent, is_try, judged, exercise, variant_doubt };
        match &self.chosen {
            // The latest came first.
            Some(chosen) if chosen.is_try && rival.is_try => {
                if rival.sent == chosen.sent && rival.score() != chosen.score() {
                    self.counted = Counted::None;
                } else if rival.sent < chosen.sent && self.counted == Counted::Best {
                    self.counted = Counted::Latest;
                }
            }
            Some(chosen) if (chosen.is_try, chosen.score()) >= (rival.is_try, rival.score()) => {}
            _ => self.chosen = Some(rival),
        }
    }

    pub fn finish(self) -> Option<Winner> {
        let (Rival { index, judged, exercise, variant_doubt, .. }, mut others) =
            (self.chosen?, self.files);
        let (file, mut reasons) = (others.remove(index), Vec::from_iter(variant_doubt));
        if !others.is_empty() {
            reasons.push(ReviewReason::Rivals { counted: self.counted, others });
        }
        let outcome = match judged {
            _ if self.counted == Counted::None => {
                AnswerOutcome::Unreadable(Box::new(UnreadableReason::DifferentAnswers))
            }
            Ok(mut judged) => {
                let warnings = std::mem::take(&mut judged.report.warnings).into_iter();
                // What could not be read is the cause of the warnings, so it is told alone.
                match judged.report.unreadable_part() {
                    Some(what) => reasons.push(ReviewReason::PartlyUnreadable { what }),
                    None => reasons.extend(
                        warnings.map(|w| ReviewReason::GuessedMeaning { warning: w.into() }),
                    ),
                }
                AnswerOutcome::Judged(Box::new(judged))
            }
            Err(cause) => {
                reasons.push(ReviewReason::Unreadable { cause: cause.clone() });
                AnswerOutcome::Unreadable(Box::new(cause))
            }
        };
        Some(Winner { file, outcome, exercise: exercise.clone(), reasons })
    }
}
