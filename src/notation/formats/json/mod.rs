//! JSON: what ateq writes, the arguments of automata-lib's `DFA` and `NFA`, Automatarium's projects,
//! and other layouts whose keys name the parts of an automaton. serde_json bounds the nesting.

mod automatarium;
mod general;
mod write;

pub use write::as_json;

use super::Format;
use super::embedded::{head, starts, until_fence};
use crate::notation::bounds::excerpt;
use crate::notation::decode::tidy;
use crate::notation::formats::native::{EXPRESSION, GRAMMAR};
use crate::notation::graph::vocabulary::Part;
use crate::notation::graph::{Conventions, Graph, GraphCause};
use crate::notation::{Cause, Context, Document, Problem};
use serde::Serialize;
use serde_json::{Map, Value};

pub static JSON: Format = Format {
    name: "json",
    endings: &["json"],
    shares_endings: true,
    recognises: |text| opens_object(source(head(text))),
    read: Some(read),
    write: Some(|automaton| serde_json::to_string(&as_json(automaton)).unwrap_or_default() + "\n"),
};

const CONVENTIONS: Conventions = Conventions {
    format: "JSON",
    initial: "\"initial\": \"q0\"",
    accepting: "\"final\": [\"q1\"]",
};

type Object = Map<String, Value>;

#[derive(Serialize)]
#[serde(tag = "json", rename_all = "kebab-case")]
enum JsonCause {
    Malformed,
    NoAutomaton,
    OddValue { value: String },
    UnknownState { name: String },
}

impl From<JsonCause> for Cause {
    fn from(cause: JsonCause) -> Cause {
        Cause::of_format(cause)
    }
}

/// The text without a fence of Markdown around it.
fn source(text: &str) -> &str {
    let text = text.trim_start();
    if !text.starts_with("```") {
        return text;
    }
    starts(text, |line| !line.starts_with("```")).next().map_or(text, until_fence)
}

/// Whether it starts `{ "key":`, as no expression does.
fn opens_object(text: &str) -> bool {
    let key =
        text.strip_prefix('{').and_then(|rest| rest.trim_start().strip_prefix(['"', '“', '\'']));
    key.and_then(|key| key.split_once(['"', '”', '\'']))
        .is_some_and(|(_, rest)| rest.trim_start().starts_with(':'))
}

/// A name or a symbol, which may be written as a number.
fn scalar(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Number(number) => Some(number.to_string()),
        _ => None,
    }
}

fn odd(value: &Value) -> Problem {
    let value = excerpt(&value.to_string());
    Cause::from(JsonCause::OddValue { value }).into()
}

fn has_moves(object: &Object) -> bool {
    object.keys().any(|key| matches!(Part::named(key), Some(Part::Moves | Part::States)))
}

fn parse(text: &str) -> Result<Value, Problem> {
    let json = source(text);
    // A word processor's quotes are tried only second, since they may be inside strings.
    serde_json::from_str(json).or_else(|error| {
        serde_json::from_str(&tidy(json)).map_err(|_| {
            let line = json.lines().nth(error.line().saturating_sub(1)).unwrap_or(json);
            let start = line.floor_char_boundary(error.column().saturating_sub(1));
            Problem::of(
                text,
                &line[start..line.ceil_char_boundary(start + 1)],
                JsonCause::Malformed,
            )
        })
    })
}

fn read(text: &str, context: Context, warnings: &mut Vec<Problem>) -> Result<Document, Problem> {
    let mut graph = Graph::new(text, context, CONVENTIONS)?;
    let root = parse(text)?;
    let only = |key| root.as_object().filter(|object| object.len() == 1)?.get(key)?.as_str();
    if let Some(expression) = only("expression") {
        return EXPRESSION.read(expression, context, warnings);
    } else if let Some(grammar) = only("grammar") {
        return GRAMMAR.read(grammar, context, warnings);
    }
    // The automaton may be under a key of its own, such as "dfa".
    let inner = root.as_object().into_iter().flat_map(Map::values);
    let mut objects = [&root]
        .into_iter()
        .chain(inner)
        .filter_map(Value::as_object)
        .filter(|object| has_moves(object));
    let object = objects.next().ok_or_else(|| Cause::from(JsonCause::NoAutomaton))?;
    if !root.as_object().is_some_and(has_moves) && objects.next().is_some() {
        graph.warn_anywhere(GraphCause::SeveralAutomata);
    }
    if automatarium::is_project(object) {
        automatarium::read(object, &mut graph)?;
    } else {
        general::read(object, &mut graph)?;
    }
    graph.finish(warnings)
}
