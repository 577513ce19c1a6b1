//! `proof`: pick and order the steps of a proof. Every order that respects their dependencies passes.

use super::picks::{Item, Picks};
use super::{Instruction, KindContext, Shape, Task};
use crate::exercise::diagnosis::Score;
use crate::exercise::pack::{Fields, PackErrorKind, stable_hash};
use crate::exercise::{Answer, Finding, Report, Text, Verdict};
use crate::notation::{Context, Problem};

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

/// A step's place in the shuffled list depends on ids alone, so mending a text moves nothing.
fn shuffled(exercise: &str, step: &str) -> u64 {
    let hash = stable_hash(stable_hash(1, exercise), step);
    (hash ^ hash >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

pub(super) fn read(fields: &Fields, setting: &KindContext) -> Option<Box<dyn Task>> {
    let steps = fields.required("step", |fields, key| Some(fields.tables(key)))?;
    let mut steps: Vec<_> = steps
        .iter()
        .enumerate()
        .map(|(written, step)| (step.id().unwrap_or_default(), written, step))
        .collect();
    // An exam's steps are written in their shuffled order, with their numbers as ids.
    if !setting.exam {
        steps.sort_by_key(|(id, ..)| shuffled(setting.id, id));
    }
    let ids: Vec<(&str, usize)> = steps.iter().map(|(id, ..)| id.as_str()).zip(0..).collect();
    let (mut items, mut roles) = (Vec::new(), Vec::new());
    for (index, (id, _, step)) in steps.iter().enumerate() {
        if !setting.exam && !id.is_empty() && !id.starts_with(char::is_alphabetic) {
            step.flaw("id", PackErrorKind::BadId { id: id.clone() });
        } else if ids[..index].iter().any(|(earlier, _)| earlier == id) {
            step.flaw("id", PackErrorKind::RepeatedId { id: id.clone() });
        }
        let text = step.required("text", Fields::text).unwrap_or_default();
        items.push(Item { mark: (index + 1).to_string(), id: id.clone(), text });
        let after = step
            .strings("after")
            .into_iter()
            .filter_map(|name| step.among("after", name, &ids))
            .collect();
        let distractor =
            [step.text("wrong").map(Role::False), step.text("needless").map(Role::Needless)]
                .into_iter()
                .flatten()
                .next();
        step.note(if distractor.is_some() { "distractor" } else { "needed" });
        roles.push(distractor.unwrap_or(Role::Needed(after)));
        step.finish();
    }

    let before =
        |index: usize| if let Role::Needed(before) = &roles[index] { Some(before) } else { None };
    let mut left: Vec<usize> = (0..roles.len()).filter(|&index| before(index).is_some()).collect();
    left.sort_by_key(|&index| steps[index].1);
    let mut model = Vec::new();
    while let Some(next) = left
        .iter()
        .position(|&index| before(index).into_iter().flatten().all(|b| model.contains(b)))
    {
        model.push(left.remove(next));
    }
    let unsound = left
        .iter()
        .find(|&&index| before(index).into_iter().flatten().any(|&b| before(b).is_none()));
    if let Some(&stuck) = unsound.or(left.first()) {
        let (step, _, fields) = steps[stuck].clone();
        fields.flaw(
            "after",
            if unsound.is_some() {
                PackErrorKind::RestsOnDistractor { step }
            } else {
                PackErrorKind::Cycle { step }
            },
        );
        return None;
    }
    if model.is_empty() {
        fields.flaw("id", PackErrorKind::NothingCorrect);
        return None;
    }
    Some(Box::new(Proof { picks: Picks { items, ordered: true, single: false }, roles, model }))
}

impl Task for Proof {
    fn shape(&self) -> Shape {
        Shape::Picks(self.picks.clone())
    }

    fn instructions(&self) -> Vec<Instruction> {
        vec![Instruction::Proof]
    }

    fn check(&self, answer: Answer, _: Context) -> Result<Report, Problem> {
        let picks = match self.picks.read(answer.text) {
            Ok(picks) => picks,
            Err(finding) => return Ok(Report::wrong(finding)),
        };
        let stopped = |sound, finding| Report {
            score: Score::sound_steps(sound, self.model.len()),
            ..Report::wrong(finding)
        };
        for (place, &pick) in picks.iter().enumerate() {
            let step = pick + 1;
            let finding = match &self.roles[pick] {
                Role::False(why) => Finding::FalseStep { step, why: why.clone() },
                Role::Needless(why) => Finding::NeedlessStep { step, why: why.clone() },
                Role::Needed(before) if before.iter().any(|b| !picks.contains(b)) => {
                    Finding::StepUnsupported { step }
                }
                Role::Needed(before) if before.iter().any(|b| !picks[..place].contains(b)) => {
                    Finding::StepTooEarly { step }
                }
                Role::Needed(_) => continue,
            };
            return Ok(stopped(place, finding));
        }
        Ok(if picks.len() < self.model.len() {
            stopped(picks.len(), Finding::ProofUnfinished)
        } else {
            Report::new(Verdict::Correct)
        })
    }

    fn solution(&self) -> Option<String> {
        Some(self.picks.write(&self.model))
    }
}
