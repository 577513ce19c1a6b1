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
    /// The tutor that wrote it. Each tutor has at most one kept answer, its latest.
    pub writer: String,
    pub answer: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Work {
    /// In the answer's text form; `None` until something is edited.
    pub answer: Option<String>,
    /// The student's own test words.
    pub words: Vec<String>,
    pub saw_solution: bool,
    pub solved: Option<Solved>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub kept: Vec<Kept>,
}

fn fingerprint(exercise: &Exercise) -> String {
    format!("{:016x}", exercise.fingerprint)
}

fn is_correct(exercise: &Exercise, answer: &str) -> bool {
    exercise.check(answer, &Limit::default()).is_ok_and(|report| report.verdict == Verdict::Correct)
}

impl Work {
    pub fn mark_solved(&mut self, exercise: &Exercise, answer: String) {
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
            None if self.answer.is_none() => Status::New,
            _ => Status::Started,
        }
    }

    /// The answer to hand in: the latest, unless it is wrong and an earlier one is right.
    pub fn best_answer(&self, exercise: &Exercise) -> Option<&str> {
        let answers =
            || self.answer.iter().chain(self.solved.as_ref().map(|solved| &solved.answer));
        answers()
            .find(|answer| is_correct(exercise, answer))
            .or(answers().next())
            .map(String::as_str)
    }

    /// Keeps an answer beside the current one.
    pub fn keep(&mut self, writer: &str, answer: String) {
        self.kept.retain(|kept| kept.writer != writer && kept.answer != answer);
        self.kept.push(Kept { writer: writer.to_owned(), answer });
    }
}
