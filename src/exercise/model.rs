//! A pack, its lessons and its exercises, once read.

use super::Variant;
use super::task::Task;
use super::{
    Answer, Given, Hint, Kind, Message, Preview, PumpingGame, Reference, Report, Score, Shape,
    Text, Verdict,
};
use crate::automata::{Alphabet, Automaton, Limit};
use crate::notation::expression::Plus;
use crate::notation::{Context, Problem, bounds};
use crate::steps::Algorithm;
use std::path::PathBuf;
use std::sync::Arc;

#[derive(Clone)]
pub struct Pack {
    pub id: String,
    pub title: Text,
    /// It holds no answers, and gives no verdicts.
    pub exam: bool,
    /// One that varies is the student's own variant. Until there is a student it is only fit to be
    /// listed: its title and prompt name the variables.
    pub exercises: Vec<Arc<Exercise>>,
    /// For each exercise, all its variants. None if it does not vary.
    pub variants: Vec<Vec<Arc<Exercise>>>,
    /// Whose variants `exercises` holds.
    pub student: Option<String>,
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

pub struct Exercise {
    pub pack: String,
    pub id: String,
    pub kind: &'static Kind,
    pub title: Text,
    pub prompt: Text,
    pub points: f64,
    /// A justification is asked for beside the answer, for a person to read.
    pub justify: bool,
    pub hints: Vec<Text>,
    pub lesson: Option<Arc<Lesson>>,
    pub givens: Vec<Given>,
    /// Empty where the kind has none.
    pub alphabet: Alphabet,
    pub plus: Plus,
    pub exam: bool,
    /// Which one this is, if the exercise varies.
    pub variant: Option<Variant>,
    /// Changes whenever the task does. The wording is no part of it.
    pub fingerprint: u64,
    pub(super) partial_credit: bool,
    pub(super) starter: Option<String>,
    pub(super) solution: Option<String>,
    pub(super) task: Box<dyn Task>,
}

#[derive(serde::Serialize)]
#[serde(tag = "justification", rename_all = "kebab-case")]
enum Justification {
    Instruction,
}

impl Pack {
    pub fn varies(&self) -> bool {
        self.variants.iter().any(|variants| !variants.is_empty())
    }

    /// The exercise at this index, as a student of this name gets it.
    pub fn exercise_for(&self, index: usize, student: &str) -> &Arc<Exercise> {
        let rank = |it: &&Arc<Exercise>| it.variant.as_ref().map(|own| own.rank(student, &it.id));
        self.variants[index].iter().max_by_key(rank).unwrap_or(&self.exercises[index])
    }

    /// The variant with this code of the exercise at this index.
    pub fn variant(&self, index: usize, code: &str) -> Option<&Arc<Exercise>> {
        self.variants[index].iter().find(|exercise| exercise.variant_code() == Some(code))
    }

    pub fn for_student(&self, student: &str) -> Pack {
        let own = (0..self.exercises.len()).map(|index| self.exercise_for(index, student).clone());
        Pack { exercises: own.collect(), student: Some(student.to_owned()), ..self.clone() }
    }
}

impl Exercise {
    pub fn variant_code(&self) -> Option<&str> {
        self.variant.as_ref().map(|variant| variant.code.as_str())
    }

    /// `pack/id`
    pub fn name(&self) -> String {
        format!("{}/{}", self.pack, self.id)
    }

    pub fn shape(&self) -> Shape {
        self.task.shape()
    }

    /// What the task asks beyond its prompt, and how to write the answer.
    pub fn instructions(&self) -> Vec<Message> {
        let mut instructions = self.task.instructions();
        if self.justify {
            instructions.push(Message::of(Justification::Instruction));
        }
        instructions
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
    pub fn reference(&self) -> Option<&Reference> {
        self.task.reference()
    }

    /// The algorithm that the student carries out on the givens, if that is the task.
    pub fn algorithm(&self) -> Option<Algorithm> {
        self.task.algorithm()
    }

    /// The word that this algorithm runs on. Empty if it takes none.
    pub fn word(&self) -> &str {
        self.task.word()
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
        const CELLS_PER_MEGABYTE: usize = 1 << 14;
        let answer = answer.into();
        // An answer may always be as large as the reference's own table.
        let states = self.reference().map_or(0, |reference| reference.dfa.state_count());
        let megabytes = states * self.alphabet.len() / CELLS_PER_MEGABYTE;
        bounds::check_text_size(answer.text, bounds::DOCUMENT_MEGABYTES.max(megabytes))?;
        self.check_within(answer, &limit.at_most(bounds::ANSWER_STATES.max(4 * states)))
    }

    /// As [`Exercise::check`], but the limit may be higher than an answer usually gets.
    pub fn check_within(&self, answer: Answer, limit: &Limit) -> Result<Report, Problem> {
        limit.check_cancelled()?;
        if self.exam {
            return self.task.check_in_exam(answer, self.context(limit));
        }
        let mut report = self.task.check(answer, self.context(limit))?;
        if report.verdict == Verdict::Wrong {
            if !self.partial_credit {
                report.score = Score::all_or_nothing();
            } else if report.score.value > 0.0 && self.is_copied(answer, &report, limit) {
                report.score = Score::copied();
            }
        }
        Ok(report)
    }

    /// How an answer in one of the little languages is read as it stands.
    pub fn preview(&self, text: &str, sample: &[Given], limit: &Limit) -> Result<Preview, Problem> {
        self.task.preview_on(text, sample, self.context(limit))
    }

    /// The automata that a preview applies the answer to at first. Only a construction has any.
    pub fn first_sample(&self) -> Vec<Given> {
        self.task.first_sample()
    }

    /// The proof that an answer stands for, a paragraph each. `report` is that answer's. There is none
    /// for an answer that is not right, or of a kind that proves nothing.
    pub fn proof<'a>(
        &self,
        answer: impl Into<Answer<'a>>,
        report: &Report,
        limit: &Limit,
    ) -> Vec<Message> {
        if report.verdict != Verdict::Correct {
            return Vec::new();
        }
        self.task.proof(answer.into(), self.context(limit))
    }

    /// Reads an answer without judging it, as an exam does.
    pub fn read_without_judging(&self, answer: &str, limit: &Limit) -> Result<Report, Problem> {
        self.task.check_in_exam(answer.into(), self.context(limit))
    }

    /// The pumping game, where the task has one. In an exam it would be a way to ask for verdicts.
    pub fn game(&self) -> Option<PumpingGame> {
        if self.exam { None } else { self.task.game(self.context(&Limit::default())) }
    }

    /// The hints for an answer, the gentlest first: why it is wrong, the author's, and where to mend it.
    pub fn hints_for(&self, report: Option<&Report>) -> Vec<Hint> {
        let mut hints = report.map(Report::explanations).unwrap_or_default();
        hints.extend(self.hints.iter().map(Hint::saying));
        hints.extend(report.map(Report::directions).unwrap_or_default());
        hints
    }
}
