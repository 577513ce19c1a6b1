//! What is kept of one exercise.

use crate::automata::Limit;
use crate::exercise::{Exercise, Verdict};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    New,
    Started,
    Solved,
}

/// The last answer that was judged correct.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Solved {
    /// Of the exercise as it then was.
    fingerprint: String,
    pub answer: String,
}

/// An answer that would otherwise have been overwritten.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Kept {
    /// The tutor whose latest answer this is, and whose next one replaces it. With none, it stays.
    pub(super) tutor: Option<String>,
    pub answer: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Work {
    /// In the answer's text form; `None` until something is edited.
    pub answer: Option<String>,
    /// The code of the variant that was on the screen when the answer was last edited.
    pub variant: Option<String>,
    /// Where the exercise asks for one. `None` until something is typed.
    pub justification: Option<String>,
    /// The student's own test words.
    pub words: Vec<String>,
    pub saw_solution: bool,
    pub solved: Option<Solved>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub kept: Vec<Kept>,
    /// The answer while it is being edited as text. If this tutor is killed, the next finds it kept.
    #[serde(skip)]
    pub draft: Option<String>,
    /// The pairs of answers that have traded places.
    #[serde(skip)]
    pub(super) swaps: Vec<[String; 2]>,
}

fn fingerprint(exercise: &Exercise) -> String {
    format!("{:016x}", exercise.fingerprint)
}

fn is_correct(exercise: &Exercise, answer: &str) -> bool {
    exercise.check(answer, &Limit::default()).is_ok_and(|report| report.verdict == Verdict::Correct)
}

impl Work {
    /// Notes that the answer is one to this variant of its exercise.
    pub fn set_variant(&mut self, exercise: &Exercise) {
        self.variant = exercise.variant_code().map(str::to_owned);
    }

    /// The code of the variant that the answer was written for, unless it is this one or is right for it.
    pub fn other_variant(&self, exercise: &Exercise) -> Option<&str> {
        let code = self.variant.as_deref()?;
        let is_right = || self.best_answer(exercise).is_some_and(|it| is_correct(exercise, it));
        if exercise.variant_code()? == code || is_right() { None } else { Some(code) }
    }

    pub fn mark_solved(&mut self, exercise: &Exercise, answer: String) {
        self.set_variant(exercise);
        self.solved = Some(Solved { fingerprint: fingerprint(exercise), answer });
    }

    /// An exercise that has changed since it was solved is checked again.
    pub fn status(&self, exercise: &Exercise) -> Status {
        match &self.solved {
            Some(solved)
                if solved.fingerprint == fingerprint(exercise)
                    || is_correct(exercise, &solved.answer) =>
            {
                Status::Solved
            }
            None if self.answer.is_none() && self.justification.is_none() => Status::New,
            _ => Status::Started,
        }
    }

    /// The answer to hand in: the latest, unless it is wrong and an earlier or a kept one is right.
    pub fn best_answer(&self, exercise: &Exercise) -> Option<&str> {
        let answers = || {
            let solved = self.solved.iter().map(|solved| &solved.answer);
            self.answer.iter().chain(solved).chain(self.kept.iter().rev().map(|kept| &kept.answer))
        };
        answers()
            .find(|answer| is_correct(exercise, answer))
            .or(answers().next())
            .map(String::as_str)
    }

    /// Keeps an answer beside the current one, until it is swapped in.
    pub fn keep(&mut self, answer: String) {
        self.remove_kept(&answer);
        self.kept.push(Kept { tutor: None, answer });
    }

    /// Stops keeping an answer.
    pub fn remove_kept(&mut self, answer: &str) {
        self.kept.retain(|kept| kept.answer != answer);
    }

    /// The answer that a swap would bring in.
    pub fn next_kept(&self) -> Option<&str> {
        let mut answers = self.kept.iter().map(|kept| kept.answer.as_str());
        answers.find(|&answer| self.answer.as_deref() != Some(answer))
    }

    /// Notes that `kept` has been taken into the editor, in place of `former`.
    pub fn record_swap(&mut self, kept: &str, former: String) {
        self.remove_kept(kept);
        self.swaps.extend(self.answer.clone().map(|answer| [answer, former.clone()]));
        self.keep(former);
    }

    /// Undoing or redoing a swap swaps again. Otherwise one answer would be left only in the undo history.
    pub fn set_answer(&mut self, answer: String) {
        if let Some(former) = self.answer.replace(answer.clone())
            && self.swaps.iter().any(|pair| pair.contains(&former) && pair.contains(&answer))
        {
            self.remove_kept(&answer);
            self.keep(former);
        }
    }
}
