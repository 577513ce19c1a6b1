//! `choice`: pick all the correct options, each of which has its explanation.

use super::picks::{Item, Picks};
use super::{Instruction, KindContext, Shape, Task};
use crate::exercise::pack::{Fields, PackErrorKind};
use crate::exercise::{Answer, Finding, Report, Text, Verdict};
use crate::notation::{Context, Problem};

struct Choice {
    picks: Picks,
    correct: Vec<usize>,
    explanations: Vec<Text>,
}

pub(super) fn read(fields: &Fields, setting: &KindContext) -> Option<Box<dyn Task>> {
    let (mut items, mut correct, mut explanations) = (Vec::new(), Vec::new(), Vec::new());
    let letters =
        ('a'..='z').map(String::from).chain((27..).map(|number: usize| number.to_string()));
    for (option, letter) in
        fields.required("option", |fields, key| Some(fields.tables(key)))?.iter().zip(letters)
    {
        if option.flag("correct") == Some(true) {
            correct.push(items.len());
        }
        let text = option.required("text", Fields::text).unwrap_or_default();
        option.note(text.first());
        items.push(Item { mark: letter.clone(), id: letter, text });
        let explanation = if setting.exam {
            option.text("explanation")
        } else {
            option.required("explanation", Fields::text)
        };
        explanations.push(explanation.unwrap_or_default());
        option.finish();
    }
    if correct.is_empty() && !setting.exam {
        fields.flaw("id", PackErrorKind::NothingCorrect);
        return None;
    }
    Some(Box::new(Choice {
        picks: Picks { items, ordered: false, single: correct.len() == 1 },
        correct,
        explanations,
    }))
}

impl Task for Choice {
    fn shape(&self) -> Shape {
        Shape::Picks(self.picks.clone())
    }

    fn instructions(&self) -> Vec<Instruction> {
        vec![Instruction::Choice { several: !self.picks.single }]
    }

    fn check(&self, answer: Answer, _: Context) -> Result<Report, Problem> {
        let picks = match self.picks.read(answer.text) {
            Ok(picks) => picks,
            Err(finding) => return Ok(Report::wrong(finding)),
        };
        let about =
            |index: usize| (self.picks.items[index].mark.clone(), self.explanations[index].clone());
        Ok(match picks.iter().copied().find(|pick| !self.correct.contains(pick)).map(about) {
            Some((option, why)) => Report::wrong(Finding::WrongOption { option, why }),
            None if picks.len() < self.correct.len() => Report::wrong(Finding::OptionMissing),
            None => (self.correct.iter().copied().map(about))
                .fold(Report::new(Verdict::Correct), |report, (option, why)| {
                    report.saying(Finding::RightOption { option, why })
                }),
        })
    }

    fn solution(&self) -> Option<String> {
        Some(self.picks.write(&self.correct))
    }
}
