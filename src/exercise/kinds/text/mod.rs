//! `text`: an answer in the student's own words, which a person marks.

use crate::exercise::task::Task;
use crate::exercise::{Answer, Kind, Message, Report, Shape, Topic, Verdict};
use crate::notation::{Context, Problem};
use serde::Serialize;

pub static KIND: Kind = Kind {
    name: "text",
    label: || Message::of(Say::Label),
    keys: &[],
    explains_solution: false,
    read: |_, _| Some(Box::new(OwnWords)),
};

#[derive(Serialize)]
#[serde(tag = "text", rename_all = "kebab-case")]
enum Say {
    Label,
    Instruction,
    Blank,
}

struct OwnWords;

impl Task for OwnWords {
    fn shape(&self) -> Shape {
        Shape::Prose
    }

    fn instructions(&self) -> Vec<Message> {
        vec![Message::of(Say::Instruction)]
    }

    fn blank(&self) -> String {
        String::new()
    }

    fn check(&self, answer: Answer, _: Context) -> Result<Report, Problem> {
        if answer.text.trim().is_empty() {
            return Ok(Report::wrong(Say::Blank));
        }
        Ok(Report::new(Verdict::Pending))
    }

    fn check_in_exam(&self, _: Answer, _: Context) -> Result<Report, Problem> {
        Ok(Report::new(Verdict::Withheld))
    }

    fn solution(&self) -> Option<String> {
        None
    }

    fn topics(&self) -> Vec<Topic> {
        Vec::new()
    }
}
