//! What a kind of exercise must be able to do with one exercise.

use super::{Given, Message, Preview, PumpingGame, Reference, Report, Shape, Topic};
use crate::notation::{Context, Format, Problem};
use crate::steps::Algorithm;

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

pub(super) trait Task: Send + Sync {
    fn shape(&self) -> Shape;

    /// What is asked beyond the prompt, and how to write the answer.
    fn instructions(&self) -> Vec<Message>;

    /// The text form of an answer that is not yet begun.
    fn blank(&self) -> String;

    /// `Err` means that the answer could not be read, or is too large to judge.
    fn check(&self, answer: Answer, context: Context) -> Result<Report, Problem>;

    /// Reads the answer and says only what gives nothing away. The verdict is withheld.
    fn check_in_exam(&self, answer: Answer, context: Context) -> Result<Report, Problem>;

    /// The model answer, where the task can work one out.
    fn solution(&self) -> Option<String>;

    /// What practice would train the same things.
    fn topics(&self) -> Vec<Topic>;

    /// How an answer of [`Shape::Lines`] is read. It runs after every key and in exams too, so it is
    /// quick and gives nothing away. An answer that is only unfinished is no `Err`.
    fn preview(&self, _text: &str, _context: Context) -> Result<Preview, Problem> {
        Ok(Preview::default())
    }

    /// The automata that the preview applies the answer to, until a check finds some on which it fails.
    fn first_sample(&self) -> Vec<Given> {
        Vec::new()
    }

    /// As [`Task::preview`], for a task that has a sample.
    fn preview_on(
        &self,
        text: &str,
        _sample: &[Given],
        context: Context,
    ) -> Result<Preview, Problem> {
        self.preview(text, context)
    }

    /// The proof that an answer stands for, a paragraph each. It is asked only of a right answer.
    fn proof(&self, _answer: Answer, _context: Context) -> Vec<Message> {
        Vec::new()
    }

    /// Whether an author may write the starter. Not where it could give the answer away.
    fn takes_starter(&self) -> bool {
        true
    }

    /// The pumping game on the task's language.
    fn game(&self, _context: Context) -> Option<PumpingGame> {
        None
    }

    /// The language that the task is about, if it is about one.
    fn reference(&self) -> Option<&Reference> {
        None
    }

    /// Whether the task or its answer names states of the givens.
    fn uses_given_states(&self) -> bool {
        self.algorithm().is_some()
    }

    /// The algorithm that the student carries out on the givens, if that is the task.
    fn algorithm(&self) -> Option<Algorithm> {
        None
    }

    /// The word that this algorithm runs on, if it takes one.
    fn word(&self) -> &str {
        ""
    }
}
