//! Which variant of an exercise an answer is judged against.
//!
//! The name that a student typed may not be the one that their platform gives them. So an answer in a
//! hand-in is judged against the variant that was on the screen, and is flagged unless the name in the
//! gradebook gets that one too. A loose file says nothing of its variant: it is judged against that of
//! the name in the gradebook, and is flagged unless it is right.

use super::intake::Candidate;
use super::{Flag, ReviewReason};
use crate::automata::Limit;
use crate::exercise::{Answer, Exercise, Pack, Variant, Verdict};
use std::sync::Arc;

/// One exercise of a pack, for the student who has this name in the gradebook.
#[derive(Clone, Copy)]
pub(super) struct StudentExercise<'a> {
    pub pack: &'a Pack,
    pub index: usize,
    pub student: &'a str,
}

/// How it is known which variant an answer is for.
pub(super) enum Evidence {
    /// The exercise does not vary, or the hand-in and the gradebook's name agree.
    Agreed,
    /// The hand-in, which has this name, is for another variant than the gradebook's name gets.
    OtherName(Option<String>),
    /// The hand-in's code is none of the pack's, so its name chose.
    UnknownCode,
    LooseFile,
}

fn label(exercise: &Exercise) -> Option<String> {
    exercise.variant.as_ref().map(Variant::label)
}

impl<'a> StudentExercise<'a> {
    pub fn own(self) -> &'a Arc<Exercise> {
        self.pack.exercise_for(self.index, self.student)
    }

    pub fn variant_for(self, candidate: &Candidate) -> (&'a Arc<Exercise>, Evidence) {
        let own = self.own();
        let by_name = candidate.typed_name.map(|name| self.pack.exercise_for(self.index, name));
        let by_code = candidate.variant.and_then(|code| self.pack.variant(self.index, code));
        match by_code.or(by_name) {
            _ if own.variant.is_none() => (own, Evidence::Agreed),
            shown if candidate.variant.is_some() && by_code.is_none() => {
                (shown.unwrap_or(own), Evidence::UnknownCode)
            }
            None => (own, Evidence::LooseFile),
            Some(shown) if shown.variant == own.variant => (own, Evidence::Agreed),
            Some(shown) => (shown, Evidence::OtherName(candidate.typed_name.map(str::to_owned))),
        }
    }

    /// The doubt about a loose file that is not right for the student's own variant.
    pub fn doubt_about(self, answer: Answer, limit: &Limit) -> ReviewReason {
        let own = self.own();
        let mut others =
            self.pack.variants[self.index].iter().filter(|it| it.variant != own.variant);
        let is_right = |other: &&Arc<Exercise>| {
            other.check(answer, limit).is_ok_and(|report| report.verdict == Verdict::Correct)
        };
        let right_for = others.find(is_right).and_then(|other| label(other));
        ReviewReason::GuessedVariant { name: self.student.to_owned(), right_for }
    }

    /// What a person should know of an answer in a hand-in.
    pub fn reason_for(self, evidence: Evidence) -> Option<ReviewReason> {
        match evidence {
            Evidence::Agreed | Evidence::LooseFile => None,
            Evidence::UnknownCode => Some(ReviewReason::UnknownVariant),
            Evidence::OtherName(typed) => Some(self.other_variant(typed)),
        }
    }

    pub fn other_variant(self, typed: Option<String>) -> ReviewReason {
        let (name, ids) = (self.student.to_owned(), vec![self.own().id.clone()]);
        ReviewReason::OtherVariant { ids, name, typed }
    }
}

/// Adds a flag about an exercise. Those about other variants in one hand-in become one.
pub(super) fn add_flag(flags: &mut Vec<Flag>, flag: Flag, exercise: usize) {
    let ReviewReason::OtherVariant { ids: new_ids, .. } = &flag.reason else {
        return flags.push(flag.for_exercise(exercise));
    };
    for known in flags.iter_mut().filter(|known| known.file == flag.file) {
        if let ReviewReason::OtherVariant { ids, .. } = &mut known.reason {
            return ids.extend_from_slice(new_ids);
        }
    }
    flags.push(flag);
}
