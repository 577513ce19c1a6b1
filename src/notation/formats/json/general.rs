//! An object whose keys name the parts of an automaton. Its moves are a list of objects, as ateq writes
//! them, a list of triples, or a map from states to symbols to targets, as automata-lib takes them.

use super::{JsonCause, Object, odd, scalar};
use crate::automata::StateId;
use crate::notation::graph::vocabulary::{
    Marks, Part, is_of_other_machine, mentions_input, mentions_next, mentions_state,
};
use crate::notation::graph::{Graph, GraphCause};
use crate::notation::quoting::is_epsilon;
use crate::notation::symbols::may_be_epsilon;
use crate::notation::{Cause, Problem};
use rustc_hash::FxHashMap;
use serde_json::Value;

const OWN_KEYS: [&str; 5] = ["alphabet", "states", "initial", "final", "transitions"];

struct Reader<'g, 'a> {
    graph: &'g mut Graph<'a>,
    states: FxHashMap<String, StateId>,
    /// The states were listed, so any other name is a mistake.
    are_listed: bool,
    /// The symbols that were listed, to tell which place of a triple has them.
    symbols: Vec<String>,
}

/// The items of a list, or the one value.
fn items(value: &Value) -> &[Value] {
    match value {
        Value::Array(items) => items,
        Value::Null => &[],
        _ => std::slice::from_ref(value),
    }
}

/// A name, or a list of names that is one state of a DFA of subsets.
fn name_of(value: &Value) -> Option<String> {
    match value {
        Value::Array(members) => {
            let mut members: Vec<String> = members.iter().map(scalar).collect::<Option<_>>()?;
            members.sort_unstable();
            // The control character keeps it apart from a string of that spelling, and is not shown.
            Some(format!("\0{{{}}}", members.join(",")))
        }
        _ => scalar(value),
    }
}

impl Reader<'_, '_> {
    fn state(&mut self, name: &str) -> Result<StateId, Problem> {
        if let Some(&state) = self.states.get(name) {
            return Ok(state);
        } else if self.are_listed {
            return Err(Cause::from(JsonCause::UnknownState { name: name.to_owned() }).into());
        }
        let state = self.graph.add_state(name)?;
        self.states.insert(name.to_owned(), state);
        Ok(state)
    }

    fn named_states(&mut self, value: &Value) -> Result<Vec<StateId>, Problem> {
        if let Some(&state) = name_of(value).and_then(|name| self.states.get(&name)) {
            return Ok(vec![state]);
        }
        let names = items(value).iter().map(|item| name_of(item).ok_or_else(|| odd(value)));
        let mut names: Vec<String> = names.collect::<Result<_, _>>()?;
        names.retain(|name| {
            self.states.contains_key(name) || !matches!(name.as_str(), "" | "-" | "∅")
        });
        names.iter().map(|name| self.state(name)).collect()
    }

    fn add_moves(
        &mut self,
        from: StateId,
        symbol: &str,
        targets: &[StateId],
    ) -> Result<(), Problem> {
        let is_symbol = self.graph.known().find(symbol).is_some();
        let label = if is_symbol {
            self.graph.symbol(symbol, "")?
        } else {
            self.graph.label(symbol, "")?
        };
        targets.iter().try_for_each(|&to| self.graph.add_arrow(from, label, to))
    }

    /// `symbols` is one symbol, a list of them, or `null` for ε.
    fn add_move(&mut self, [from, symbols, targets]: [&Value; 3]) -> Result<(), Problem> {
        let from = self.state(&name_of(from).ok_or_else(|| odd(from))?)?;
        let targets = self.named_states(targets)?;
        if items(symbols).is_empty() {
            return self.add_moves(from, "", &targets);
        }
        let symbol = |item| scalar(item).ok_or_else(|| odd(symbols));
        items(symbols).iter().try_for_each(|item| self.add_moves(from, &symbol(item)?, &targets))
    }

    fn listed_move(&mut self, item: &Value) -> Result<(), Problem> {
        let parts = match item {
            Value::Array(parts) => match &parts[..] {
                [from, middle, last] => {
                    let is_symbol = |value| {
                        scalar(value).is_some_and(|name| self.symbols.binary_search(&name).is_ok())
                    };
                    let is_state =
                        |value| scalar(value).is_some_and(|name| self.states.contains_key(&name));
                    let ends_in_symbol = is_state(middle) && !is_symbol(middle) && !is_state(last);
                    Some(if ends_in_symbol { [from, last, middle] } else { [from, middle, last] })
                }
                _ => None,
            },
            // ateq's own files may be large, so their keys are not looked up in the vocabulary.
            Value::Object(fields) if fields.keys().eq(["from", "symbol", "to"]) => {
                Some([&item["from"], &item["symbol"], &item["to"]])
            }
            Value::Object(fields) => {
                let is_symbol = |key: &str| {
                    !mentions_state(key)
                        && (mentions_input(key) || matches!(key, "label" | "letter" | "value"))
                };
                let is_source = |key: &str| {
                    !mentions_next(key)
                        && (mentions_state(key)
                            || matches!(
                                key,
                                "from" | "source" | "src" | "origin" | "origem" | "de"
                            ))
                };
                let field = |wanted: &dyn Fn(&str) -> bool| {
                    fields.iter().find(|(key, _)| wanted(key)).map(|(_, value)| value)
                };
                let symbol = field(&is_symbol);
                let target = field(&|key| mentions_next(key) || key == "dst");
                field(&is_source)
                    .zip(symbol)
                    .zip(target)
                    .map(|((from, symbol), to)| [from, symbol, to])
            }
            _ => None,
        };
        self.add_move(parts.ok_or_else(|| odd(item))?)
    }

    fn row(&mut self, from: StateId, row: &Object) -> Result<(), Problem> {
        for (symbol, targets) in row {
            let targets = self.named_states(targets)?;
            self.add_moves(from, symbol, &targets)?;
        }
        Ok(())
    }

    fn moves(&mut self, value: &Value) -> Result<(), Problem> {
        let Value::Object(rows) = value else {
            return items(value).iter().try_for_each(|item| self.listed_move(item));
        };
        for (key, row) in rows {
            // `"q0,a": "q1"`
            match (row, key.trim_matches(['(', ')']).split_once(',')) {
                (Value::Object(row), _) => {
                    let from = self.state(key)?;
                    self.row(from, row)?;
                }
                (_, Some((name, symbol))) => {
                    let from = self.state(name.trim())?;
                    let targets = self.named_states(row)?;
                    self.add_moves(from, symbol.trim(), &targets)?;
                }
                _ => return Err(odd(row)),
            }
        }
        Ok(())
    }

    /// A state may be an object, with its marks and its moves.
    fn declare_states(&mut self, value: &Value) -> Result<(), Problem> {
        let named = |item: &'_ Value| {
            name_of(item).or_else(|| scalar(&item["id"])).or_else(|| scalar(&item["name"]))
        };
        let states: Vec<(String, &Value)> = match value {
            Value::Object(states) => {
                states.iter().map(|(name, item)| (name.clone(), item)).collect()
            }
            Value::Array(states) => states
                .iter()
                .map(|item| Ok((named(item).ok_or_else(|| odd(item))?, item)))
                .collect::<Result<_, Problem>>()?,
            _ => return Ok(()),
        };
        for (name, _) in &states {
            self.state(name)?;
        }
        self.are_listed = true;
        for (name, item) in &states {
            let state = self.state(name)?;
            for (key, value) in item.as_object().into_iter().flatten() {
                match value {
                    Value::Bool(true) => self.graph.mark(state, Marks::of_phrase(key)),
                    Value::Object(row) if key == "on" || Part::named(key) == Some(Part::Moves) => {
                        self.row(state, row)?
                    }
                    Value::Array(_) if Part::named(key) == Some(Part::Moves) => {
                        return Err(odd(value));
                    }
                    _ => {}
                }
            }
        }
        Ok(())
    }
}

pub fn read(object: &Object, graph: &mut Graph) -> Result<(), Problem> {
    if let Some(key) = object.keys().find(|key| is_of_other_machine(key)) {
        return Err(Cause::from(GraphCause::NotFinite { text: format!("\"{key}\"") }).into());
    }
    let values = |wanted: Part| {
        object
            .iter()
            .filter(move |(key, _)| Part::named(key) == Some(wanted))
            .map(|(_, value)| value)
    };
    let mut symbols: Vec<String> = values(Part::Alphabet)
        .filter(|value| value.is_array())
        .flat_map(items)
        .filter_map(scalar)
        .collect();
    // Other programs list ε among the symbols.
    let is_own = object.keys().eq(OWN_KEYS);
    for symbol in &symbols {
        if is_own || !(is_epsilon(symbol) || may_be_epsilon(symbol)) {
            graph.declare(symbol);
        }
    }
    symbols.sort_unstable();
    let mut reader = Reader { graph, states: FxHashMap::default(), are_listed: false, symbols };
    values(Part::States).try_for_each(|value| reader.declare_states(value))?;
    values(Part::Moves).try_for_each(|value| reader.moves(value))?;
    for marks in [Marks::INITIAL, Marks::ACCEPTING] {
        for value in values(Part::Marked(marks)) {
            reader
                .named_states(value)?
                .into_iter()
                .for_each(|state| reader.graph.mark(state, marks));
        }
    }
    if !reader.graph.has_arrows() && values(Part::Moves).next().is_none() {
        return Err(Cause::from(JsonCause::NoAutomaton).into());
    }
    Ok(())
}
