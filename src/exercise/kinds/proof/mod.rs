//! `proof`: pick and order the steps of a proof. Every order that respects their dependencies passes.

mod read;

use crate::exercise::task::Task;
use crate::exercise::{
    Answer, Key, Kind, Message, Picks, Report, Score, Shape, Text, Topic, Verdict,
};
use crate::notation::{Context, Problem};
use serde::Serialize;
use toml::{Table, Value};

pub static KIND: Kind = Kind {
    name: "proof",
    label: || Message::of(Say::Label),
    keys: &[Key::Filtered("step", shuffled_texts)],
    explains_solution: false,
    read: read::read,
};

#[derive(Serialize)]
#[serde(tag = "proof", rename_all = "kebab-case")]
enum Say<'a> {
    Label,
    Instruction,
    FalseStep { step: usize, why: &'a Text },
    NeedlessStep { step: usize, why: &'a Text },
    StepTooEarly { step: usize },
    StepUnsupported { step: usize },
    Unfinished,
    Score { steps: usize },
}

enum Role {
    /// With the steps that must come before it.
    Needed(Vec<usize>),
    False(Text),
    Needless(Text),
}

struct Proof {
    picks: Picks,
    roles: Vec<Role>,
    /// The needed steps in an order that passes.
    model: Vec<usize>,
}

/// A step's id and its place in the file both hint at the proof, so it gets those of the shuffled list.
fn shuffled_texts(steps: &Value, shape: &Shape) -> Value {
    let mut shuffled = Vec::new();
    if let (Some(steps), Shape::Picks(picks)) = (steps.as_array(), shape) {
        for item in &picks.items {
            let is_item = |step: &&Value| step.get("id").and_then(Value::as_str) == Some(&item.id);
            let mut step = Table::from_iter([("id".to_owned(), item.mark.clone().into())]);
            let text = steps.iter().find(is_item).and_then(|step| step.get("text"));
            step.extend(text.map(|text| ("text".to_owned(), text.clone())));
            shuffled.push(Value::Table(step));
        }
    }
    Value::Array(shuffled)
}

impl Proof {
    /// What is wrong with the pick at this place, if anything.
    fn mistake(&self, picks: &[usize], place: usize) -> Option<Say<'_>> {
        let step = picks[place] + 1;
        match &self.roles[picks[place]] {
            Role::False(why) => Some(Say::FalseStep { step, why }),
            Role::Needless(why) => Some(Say::NeedlessStep { step, why }),
            Role::Needed(before) if before.iter().any(|b| !picks.contains(b)) => {
                Some(Say::StepUnsupported { step })
            }
            Role::Needed(before) if before.iter().any(|b| !picks[..place].contains(b)) => {
                Some(Say::StepTooEarly { step })
            }
            Role::Needed(_) => None,
        }
    }

    /// For a proof that is sound for its first few steps.
    fn wrong_after(&self, steps: usize, mistake: Say) -> Report {
        let percent = Score::MOST_WHEN_WRONG * steps / (self.model.len() + 1);
        Report { score: Score::percent(percent, Say::Score { steps }), ..Report::wrong(mistake) }
    }
}

impl Task for Proof {
    fn shape(&self) -> Shape {
        Shape::Picks(self.picks.clone())
    }

    fn instructions(&self) -> Vec<Message> {
        vec![Message::of(Say::Instruction)]
    }

    fn blank(&self) -> String {
        String::new()
    }

    fn check(&self, answer: Answer, _: Context) -> Result<Report, Problem> {
        let picks = match self.picks.read(answer.text) {
            Ok(picks) => picks,
            Err(error) => return Ok(error.report(Verdict::Wrong)),
        };
        for place in 0..picks.len() {
            if let Some(mistake) = self.mistake(&picks, place) {
                return Ok(self.wrong_after(place, mistake));
            }
        }
        if picks.len() < self.model.len() {
            return Ok(self.wrong_after(picks.len(), Say::Unfinished));
        }
        Ok(Report::new(Verdict::Correct))
    }

    fn check_in_exam(&self, answer: Answer, _: Context) -> Result<Report, Problem> {
        Ok(self.picks.check_in_exam(answer.text))
    }

    fn solution(&self) -> Option<String> {
        Some(self.picks.write(&self.model))
    }

    fn topics(&self) -> Vec<Topic> {
        Vec::new()
    }
}
