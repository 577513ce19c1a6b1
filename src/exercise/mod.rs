//! Packs, the kinds of exercise, and all judging: verdict, diagnosis and score.

pub mod diagnosis;
pub mod kinds;
pub mod pack;
pub mod phrase;
pub mod practice;
mod report;
mod require;
#[cfg(test)]
mod tests;
mod text;

pub use kinds::{Instruction, Kind, Shape};
pub use report::{Finding, Hint, Remark, Report, Spot, Verdict};
pub use require::Violation;
pub use text::Text;

use crate::automata::{Alphabet, Automaton, Limit};
use crate::notation::expression::Plus;
use crate::notation::{Context, Document, Format, Problem, bounds};
use std::path::PathBuf;
use std::sync::Arc;

pub struct Pack {
    pub id: String,
    pub title: Text,
    /// It holds no answers, and gives no verdicts.
    pub exam: bool,
    pub exercises: Vec<Arc<Exercise>>,
    /// Where it was read from, unless it is built in.
    pub path: Option<PathBuf>,
}

pub struct Lesson {
    pub id: String,
    pub title: Text,
    pub text: Text,
    pub automaton: Option<Automaton>,
    pub word: String,
}

/// An automaton, an expression or a grammar that is shown with a task.
#[derive(Clone)]
pub struct Given {
    pub name: String,
    pub document: Document,
    pub automaton: Automaton,
}

pub struct Exercise {
    pub pack: String,
    pub id: String,
    pub kind: Kind,
    pub title: Text,
    pub prompt: Text,
    pub points: f64,
    pub hints: Vec<Text>,
    pub lesson: Option<Arc<Lesson>>,
    pub givens: Vec<Given>,
    /// Empty where the kind has none.
    pub alphabet: Alphabet,
    pub plus: Plus,
    pub exam: bool,
    /// Changes whenever the exercise does.
    pub fingerprint: u64,
    partial_credit: bool,
    starter: Option<String>,
    solution: Option<String>,
    task: Box<dyn kinds::Task>,
}

/// An answer in its text form, and the format that its file's name suggests.
#[derive(Clone, Copy)]
pub struct Answer<'a> {
    pub text: &'a str,
    pub format: Option<&'static Format>,
}

impl<'a> From<&'a str> for Answer<'a> {
    fn from(text: &'a str) -> Answer<'a> {
        Answer { text, format: None }
    }
}

impl Exercise {
    /// `pack/id`
    pub fn name(&self) -> String {
        format!("{}/{}", self.pack, self.id)
    }

    pub fn shape(&self) -> Shape {
        self.task.shape()
    }

    /// What the task asks beyond its prompt, and how to write the answer.
    pub fn instructions(&self) -> Vec<Instruction> {
        self.task.instructions()
    }

    /// What the editor holds at first, in the answer's text form. Empty for an empty editor.
    pub fn starter(&self) -> String {
        self.starter.clone().unwrap_or_else(|| self.task.blank())
    }

    /// The model answer in its text form. An exam has none.
    pub fn solution(&self) -> Option<String> {
        if self.exam { None } else { self.solution.clone().or_else(|| self.task.solution()) }
    }

    /// The language that is asked for, where the kind has one.
    pub fn reference(&self) -> Option<&kinds::Reference> {
        self.task.reference()
    }

    pub fn context<'a>(&'a self, limit: &'a Limit) -> Context<'a> {
        Context { alphabet: &self.alphabet, plus: self.plus, limit }
    }

    /// `Err` means that the answer could not be read, or is too large to judge.
    pub fn check<'a>(
        &self,
        answer: impl Into<Answer<'a>>,
        limit: &Limit,
    ) -> Result<Report, Problem> {
        let own = self.reference().map_or(0, |reference| reference.dfa.state_count());
        let (answer, cells) = (answer.into(), own * self.alphabet.len());
        // Room for the reference's own table, at a megabyte for some 16,000 cells.
        bounds::check_text_size(answer.text, bounds::DOCUMENT_MEGABYTES.max(cells >> 14))?;
        self.check_within(answer, &limit.at_most(bounds::ANSWER_STATES.max(4 * own)))
    }

    /// As [`Exercise::check`], but the limit may be higher than an answer usually gets.
    pub fn check_within(&self, answer: Answer, limit: &Limit) -> Result<Report, Problem> {
        limit.check_cancelled()?;
        if self.exam {
            return self.task.inspect(answer, self.context(limit));
        }
        let mut report = self.task.check(answer, self.context(limit))?;
        if !self.partial_credit && report.verdict == Verdict::Wrong {
            report.score = diagnosis::Score::ALL_OR_NOTHING;
        }
        Ok(report)
    }

    /// The hints for an answer, the gentlest first: what was computed, the author's, and last the repair.
    pub fn hints_for(&self, report: Option<&Report>) -> Vec<Hint> {
        let diagnosis = report.and_then(|report| report.diagnosis.as_ref());
        let mut ladder = diagnosis.map_or_else(Vec::new, diagnosis::Diagnosis::insights);
        ladder.extend(self.hints.iter().map(|text| Hint::from(Remark::Author(text.clone()))));
        ladder.extend(diagnosis.into_iter().flat_map(diagnosis::Diagnosis::directions));
        ladder
    }
}
