//! The file that a student hands in: their name and their answers, and no verdict.

use super::naming::safe_stem;
use crate::exercise::Pack;
use crate::progress::Store;

const FORMAT: i64 = 1;

#[derive(Debug, PartialEq)]
pub struct HandIn {
    pub pack: String,
    pub student: String,
    /// Each exercise's id, with the answer in its text form.
    pub answers: Vec<(String, String)>,
    /// The exercises whose answer is blank, or still the starter.
    pub unanswered: Vec<String>,
    /// The exercises whose saved work could not be read. The file names them too, for the grader.
    pub unreadable: Vec<String>,
}

impl HandIn {
    pub fn collect(pack: &Pack, store: &Store, student: &str) -> HandIn {
        let (mut answers, mut unanswered, mut unreadable) = (Vec::new(), Vec::new(), Vec::new());
        for exercise in &pack.exercises {
            let id = exercise.id.clone();
            let Ok(work) = store.peek(exercise) else {
                unreadable.push(id);
                continue;
            };
            // An editor may pad the starter's columns in its own way.
            let is_begun = |answer: &&str| {
                !answer.trim().is_empty()
                    && !answer.split_whitespace().eq(exercise.starter().split_whitespace())
            };
            match work.best_answer(exercise).filter(is_begun) {
                Some(answer) => answers.push((id, answer.to_owned())),
                None => unanswered.push(id),
            }
        }
        let (pack, student) = (pack.id.clone(), student.trim().to_owned());
        HandIn { pack, student, answers, unanswered, unreadable }
    }

    pub fn text(&self) -> String {
        let mut file = toml::Table::new();
        file.insert("format".to_owned(), FORMAT.into());
        file.insert("pack".to_owned(), self.pack.as_str().into());
        file.insert("student".to_owned(), self.student.as_str().into());
        if !self.unreadable.is_empty() {
            file.insert("unreadable".to_owned(), self.unreadable.clone().into());
        }
        let answers = self.answers.iter().map(|(id, answer)| (id.clone(), answer.as_str().into()));
        file.insert("answers".to_owned(), toml::Value::Table(answers.collect()));
        file.to_string()
    }

    pub fn file_name(&self) -> String {
        format!("{}-{}.toml", self.pack, safe_stem(&self.student))
    }
}
