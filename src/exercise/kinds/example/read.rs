//! Reads the keys `objects` and `goal`.

use super::Example;
use super::evaluate::Value;
use super::read_goal::{Named, read_goal, read_goal_term};
use crate::exercise::fields::{Fields, PackErrorKind};
use crate::exercise::kind::KindContext;
use crate::exercise::task::Task;
use crate::exercise::{Given, Message, Object, ObjectForm};
use crate::notation::{Cause, Context, Form, Problem};
use serde::Serialize;

const MOST_OBJECTS: usize = 8;

const FORMS: [(&str, ObjectForm); 5] = [
    ("regex", ObjectForm::Regex),
    ("dfa", ObjectForm::Dfa),
    ("nfa", ObjectForm::Nfa),
    ("grammar", ObjectForm::Grammar),
    ("word", ObjectForm::Word),
];

#[derive(Serialize)]
#[serde(tag = "pack", rename_all = "kebab-case")]
enum ExampleKeyError<'a> {
    ObjectCount { most: usize },
    ObjectName { name: &'a str },
    NoGoal,
    Goal { text: &'a str, cause: Cause },
}

/// The name as a goal reads it, which drops the `_` of `L_1`. `None` if a goal could not use it.
fn name_in_goals(name: &str, context: Context) -> Option<String> {
    let term = read_goal_term(name, context).ok()?;
    term.name().filter(|name| !["ε", "Σ"].contains(name)).map(str::to_owned)
}

fn read_object(
    fields: &Fields,
    earlier: &[Object],
    givens: &[Named],
    context: Context,
) -> Option<Object> {
    let (written, form) =
        (fields.required("name", Fields::string), fields.required_choice("form", &FORMS));
    fields.reject_unread_keys();
    let is_free = |name: &String| {
        earlier.iter().all(|it| it.name != *name) && givens.iter().all(|it| it.name != *name)
    };
    let Some(name) = name_in_goals(written?, context).filter(is_free) else {
        fields.error("name", Message::of(ExampleKeyError::ObjectName { name: written? }));
        return None;
    };
    Some(Object { name, form: form? })
}

pub(super) fn read(fields: &Fields, context: &KindContext) -> Option<Box<dyn Task>> {
    let alphabet = context.alphabet_with_givens();
    let notation = Context { alphabet: &alphabet, ..context.notation };
    let named = |given: &Given| Named {
        name: name_in_goals(&given.name, notation).unwrap_or_else(|| given.name.clone()),
        form: if given.document.form() == Form::Expression {
            ObjectForm::Regex
        } else {
            ObjectForm::Nfa
        },
    };
    let givens: Vec<Named> = context.givens.iter().map(named).collect();
    let (tables, mut objects) = (fields.required_tables("objects"), Vec::new());
    for table in &tables {
        objects.extend(read_object(table, &objects, &givens, notation));
    }
    let texts = fields.strings("goal");
    if !context.exam {
        fields.required("solution", Fields::string);
    }
    if alphabet.is_empty() {
        fields.error("alphabet", PackErrorKind::MissingKey { key: "alphabet".to_owned() });
    }
    if texts.is_empty() {
        fields.error("goal", Message::of(ExampleKeyError::NoGoal));
    }
    if fields.has("objects") && !(1..=MOST_OBJECTS).contains(&tables.len()) {
        fields.error("objects", Message::of(ExampleKeyError::ObjectCount { most: MOST_OBJECTS }));
    }
    if objects.is_empty() || objects.len() < tables.len() || alphabet.is_empty() {
        return None;
    }
    let own = objects.iter().map(|it| Named { name: it.name.clone(), form: it.form });
    let names: Vec<Named> = own.chain(givens).collect();
    let read_one = |&text: &&str| {
        let log = |Problem { cause, .. }| {
            fields.error_at_item("goal", text, Message::of(ExampleKeyError::Goal { text, cause }));
        };
        read_goal(text, &names, notation).map_err(log).ok()
    };
    let goals: Vec<_> = texts.iter().map(read_one).collect();
    let goals = goals.into_iter().collect::<Option<_>>()?;
    let value = |given: &Given| Value::Language(given.automaton.clone().over(&alphabet));
    let givens = context.givens.iter().map(value).collect();
    Some(Box::new(Example { objects, names, givens, goals, plus: notation.plus, alphabet }))
}
