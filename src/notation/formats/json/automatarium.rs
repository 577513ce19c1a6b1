//! A project of Automatarium. A transition's `read` is a set of characters, not a word: it may hold
//! ranges such as `[a-z]`, and after a `!` it stands for all other characters.

use super::{JsonCause, Object, odd, scalar};
use crate::automata::Alphabet;
use crate::notation::bounds::excerpt;
use crate::notation::graph::assemble::Meaning;
use crate::notation::graph::label::Label;
use crate::notation::graph::vocabulary::Marks;
use crate::notation::graph::{Graph, GraphCause};
use crate::notation::{Cause, Problem};
use rustc_hash::FxHashMap;
use serde_json::Value;

/// The order in which its ranges run.
const RANGE_ORDER: &str = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

fn list<'v>(project: &'v Object, key: &str) -> &'v [Value] {
    project.get(key).and_then(Value::as_array).map_or(&[], Vec::as_slice)
}

pub fn is_project(object: &Object) -> bool {
    let has =
        |key: &str, field: &str| list(object, key).iter().any(|item| item.get(field).is_some());
    object.contains_key("projectType")
        || (object.contains_key("initialState")
            && has("states", "id")
            && has("transitions", "read"))
}

/// `signs` only separate the characters, unless they are known symbols or stand alone.
fn characters(mut read: &str, signs: &str, known: &Alphabet) -> Vec<String> {
    let is_single = read.chars().count() == 1;
    let mut symbols = Vec::new();
    while let Some(c) = read.chars().next() {
        if let [b'[', first, b'-', last, b']', ..] = *read.as_bytes()
            && let Some((first, last)) =
                RANGE_ORDER.find(char::from(first)).zip(RANGE_ORDER.find(char::from(last)))
        {
            symbols.extend(
                RANGE_ORDER.get(first..=last).unwrap_or_default().chars().map(String::from),
            );
            read = &read[5..];
            continue;
        }
        let is_sign = signs.contains(c) && !is_single && known.find(&c.to_string()).is_none();
        if !is_sign && !c.is_whitespace() {
            symbols.push(c.to_string());
        }
        read = &read[c.len_utf8()..];
    }
    symbols
}

fn label(read: &str, known: &Alphabet) -> Label {
    if let Some(left_out) = read.strip_prefix('!').filter(|rest| !rest.is_empty()) {
        return Label::AllBut(characters(left_out, "()&|,", known));
    }
    let word =
        |symbol: String| if matches!(&*symbol, "λ" | "ε") { Vec::new() } else { vec![symbol] };
    let words: Vec<_> = characters(read, "|,", known).into_iter().map(word).collect();
    Label::Fixed(Meaning::Words(if words.is_empty() { vec![Vec::new()] } else { words }))
}

pub fn read(project: &Object, graph: &mut Graph) -> Result<(), Problem> {
    let config = |key| project.get("config")?.get(key)?.as_str();
    let kind = project.get("projectType").and_then(Value::as_str).or_else(|| config("type"));
    let uses_memory = |step: &&Value| {
        ["push", "pop", "write"]
            .iter()
            .any(|key| step[key].as_str().is_some_and(|text| !text.is_empty()))
    };
    let other = match kind {
        Some("FSA") => None,
        Some(kind) => Some(kind.to_owned()),
        None => list(project, "transitions").iter().find(uses_memory).map(Value::to_string),
    };
    if let Some(text) = other {
        return Err(Cause::from(GraphCause::NotFinite { text }).into());
    }
    let initial = project.get("initialState").and_then(scalar);
    let mut states = FxHashMap::default();
    for item in list(project, "states") {
        let id = scalar(&item["id"]).ok_or_else(|| odd(item))?;
        let prefix = excerpt(config("statePrefix").unwrap_or("q"));
        let name = scalar(&item["name"]).filter(|name| !name.is_empty());
        let state = graph.add_state(&name.unwrap_or_else(|| format!("{prefix}{id}")))?;
        graph.mark(
            state,
            Marks { initial: initial.as_ref() == Some(&id), accepting: item["isFinal"] == true },
        );
        states.insert(id, state);
    }
    let mut labels = FxHashMap::default();
    for item in list(project, "transitions") {
        let state = |key: &str| {
            let name = scalar(&item[key]).ok_or_else(|| odd(item))?;
            states
                .get(&name)
                .copied()
                .ok_or_else(|| Problem::from(Cause::from(JsonCause::UnknownState { name })))
        };
        let read = item["read"].as_str().ok_or_else(|| odd(item))?;
        let index = match labels.get(read) {
            Some(&index) => index,
            None => graph.add_label(label(read, graph.known()), "")?,
        };
        labels.insert(read, index);
        graph.add_arrow(state("from")?, index, state("to")?)?;
    }
    Ok(())
}
