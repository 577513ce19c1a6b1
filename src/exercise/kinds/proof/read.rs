//! Reads a proof's steps, shuffles them, and finds an order that passes.

use super::{Proof, Role};
use crate::exercise::fields::{Fields, PackErrorKind, stable_hash};
use crate::exercise::kind::KindContext;
use crate::exercise::picks::Item;
use crate::exercise::task::Task;
use crate::exercise::{Message, Picks};
use serde::Serialize;

#[derive(Serialize)]
#[serde(tag = "pack", rename_all = "kebab-case")]
enum ProofError<'a> {
    Cycle { step: &'a str },
    RestsOnDistractor { step: &'a str },
}

struct Step<'a> {
    id: String,
    /// Its place in the pack.
    written: usize,
    fields: &'a Fields<'a>,
}

/// A step's place in the shuffled list depends on ids alone, so mending a text moves nothing.
fn shuffle_key(exercise: &str, step: &str) -> u64 {
    let hash = stable_hash(stable_hash(1, exercise), step);
    (hash ^ hash >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

fn read_role(step: &Fields, ids: &[(&str, usize)]) -> Role {
    let names = step.strings("after").into_iter();
    let after = names.filter_map(|name| step.look_up("after", name, ids)).collect();
    let role = match (step.text("wrong"), step.text("needless")) {
        (Some(why), _) => Role::False(why),
        (None, Some(why)) => Role::Needless(why),
        (None, None) => Role::Needed(after),
    };
    step.fingerprint().add(if matches!(role, Role::Needed(_)) { "needed" } else { "distractor" });
    role
}

/// The needed steps, as near to the pack's order as their dependencies allow.
fn model_order(steps: &[Step], roles: &[Role]) -> Option<Vec<usize>> {
    let is_needed = |index: &usize| matches!(roles[*index], Role::Needed(_));
    let before = |index: usize| match &roles[index] {
        Role::Needed(before) => &before[..],
        Role::False(_) | Role::Needless(_) => &[],
    };
    let mut left: Vec<usize> = (0..roles.len()).filter(is_needed).collect();
    left.sort_by_key(|&index| steps[index].written);
    let mut model = Vec::new();
    while let Some(next) = left.iter().position(|&it| before(it).iter().all(|b| model.contains(b)))
    {
        model.push(left.remove(next));
    }
    if let Some(&index) = left.iter().find(|&&index| !before(index).iter().all(is_needed)) {
        let Step { id, fields, .. } = &steps[index];
        fields.error("after", Message::of(ProofError::RestsOnDistractor { step: id }));
    } else if let Some(&index) = left.first() {
        let Step { id, fields, .. } = &steps[index];
        fields.error("after", Message::of(ProofError::Cycle { step: id }));
    }
    left.is_empty().then_some(model)
}

pub fn read(fields: &Fields, context: &KindContext) -> Option<Box<dyn Task>> {
    let tables = fields.required_tables("step");
    let mut steps = Vec::new();
    for (written, fields) in tables.iter().enumerate() {
        steps.push(Step { id: fields.id().unwrap_or_default(), written, fields });
    }
    // An exam's steps are written in their shuffled order, with their numbers as ids.
    if !context.exam {
        steps.sort_by_key(|step| shuffle_key(context.id, &step.id));
    }
    let ids: Vec<(&str, usize)> = steps.iter().map(|step| step.id.as_str()).zip(0..).collect();
    let (mut items, mut roles) = (Vec::new(), Vec::new());
    for (index, Step { id, fields: step, .. }) in steps.iter().enumerate() {
        if !context.exam && !id.is_empty() && !id.starts_with(char::is_alphabetic) {
            step.error("id", PackErrorKind::BadId { id: id.clone() });
        } else if ids[..index].iter().any(|(earlier, _)| earlier == id) {
            step.error("id", PackErrorKind::RepeatedId { id: id.clone() });
        }
        let text = step.required("text", Fields::text).unwrap_or_default();
        items.push(Item { mark: (index + 1).to_string(), id: id.clone(), text });
        roles.push(read_role(step, &ids));
        step.reject_unread_keys();
    }
    let model = model_order(&steps, &roles)?;
    if model.is_empty() {
        fields.error("id", PackErrorKind::NothingCorrect);
        return None;
    }
    Some(Box::new(Proof { picks: Picks { items, ordered: true, single: false }, roles, model }))
}
