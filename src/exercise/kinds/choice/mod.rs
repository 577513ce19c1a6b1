//! `choice`: pick all the correct options, each of which may have an explanation.

use crate::exercise::fields::{Fields, PackErrorKind};
use crate::exercise::kind::KindContext;
use crate::exercise::picks::Item;
use crate::exercise::task::Task;
use crate::exercise::{Answer, Key, Kind, Message, Picks, Report, Shape, Text, Topic, Verdict};
use crate::notation::{Context, Problem};
use serde::Serialize;
use toml::Value;

pub static KIND: Kind = Kind {
    name: "choice",
    label: || Message::of(Say::Label),
    keys: &[Key::Filtered("option", option_texts)],
    explains_solution: true,
    read,
};

#[derive(Serialize)]
#[serde(tag = "choice", rename_all = "kebab-case")]
enum Say<'a> {
    Label,
    Instruction { several: bool },
    WrongOption { option: &'a str, why: &'a Text },
    WrongUnexplained { option: &'a str },
    RightOption { option: &'a str, why: &'a Text },
    OptionMissing,
}

struct Choice {
    picks: Picks,
    correct: Vec<usize>,
    explanations: Vec<Option<Text>>,
}

fn option_texts(options: &Value, _: &Shape) -> Value {
    let mut options = options.as_array().cloned().unwrap_or_default();
    for option in options.iter_mut().filter_map(Value::as_table_mut) {
        option.retain(|key, _| key == "text");
    }
    Value::Array(options)
}

fn read(fields: &Fields, context: &KindContext) -> Option<Box<dyn Task>> {
    let (mut items, mut correct, mut explanations) = (Vec::new(), Vec::new(), Vec::new());
    let marks = ('a'..='z').map(String::from).chain((27..).map(|number: usize| number.to_string()));
    for (option, mark) in fields.required_tables("option").iter().zip(marks) {
        if option.flag("correct") == Some(true) {
            correct.push(items.len());
        }
        let text = option.required("text", Fields::text).unwrap_or_default();
        option.fingerprint().add(text.first());
        items.push(Item { mark: mark.clone(), id: mark, text });
        explanations.push(option.text("explanation"));
        option.reject_unread_keys();
    }
    if correct.is_empty() && !context.exam {
        fields.error("id", PackErrorKind::NothingCorrect);
        return None;
    }
    let picks = Picks { items, ordered: false, single: correct.len() == 1 };
    Some(Box::new(Choice { picks, correct, explanations }))
}

impl Task for Choice {
    fn shape(&self) -> Shape {
        Shape::Picks(self.picks.clone())
    }

    fn instructions(&self) -> Vec<Message> {
        vec![Message::of(Say::Instruction { several: !self.picks.single })]
    }

    fn blank(&self) -> String {
        String::new()
    }

    fn check(&self, answer: Answer, _: Context) -> Result<Report, Problem> {
        let picks = match self.picks.read(answer.text) {
            Ok(picks) => picks,
            Err(error) => return Ok(error.report(Verdict::Wrong)),
        };
        let about = |index: usize| (&self.picks.items[index].mark, &self.explanations[index]);
        if let Some(&wrong) = picks.iter().find(|pick| !self.correct.contains(pick)) {
            return Ok(Report::wrong(match about(wrong) {
                (option, Some(why)) => Say::WrongOption { option, why },
                (option, None) => Say::WrongUnexplained { option },
            }));
        }
        if picks.len() < self.correct.len() {
            return Ok(Report::wrong(Say::OptionMissing));
        }
        let mut report = Report::new(Verdict::Correct);
        for (option, why) in self.correct.iter().copied().map(about) {
            if let Some(why) = why {
                report = report.saying(Say::RightOption { option, why });
            }
        }
        Ok(report)
    }

    fn check_in_exam(&self, answer: Answer, _: Context) -> Result<Report, Problem> {
        Ok(self.picks.check_in_exam(answer.text))
    }

    fn solution(&self) -> Option<String> {
        Some(self.picks.write(&self.correct))
    }

    fn topics(&self) -> Vec<Topic> {
        Vec::new()
    }
}
