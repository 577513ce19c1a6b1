//! An automaton as JSON. The symbol of an ε-move is `""`.

use crate::automata::Automaton;
use serde::Serialize;

#[derive(Serialize)]
struct Transition<'a> {
    from: &'a str,
    symbol: &'a str,
    to: &'a str,
}

#[derive(Serialize)]
struct Json<'a> {
    alphabet: &'a [String],
    states: Vec<&'a str>,
    initial: &'a str,
    r#final: Vec<&'a str>,
    transitions: Vec<Transition<'a>>,
}

pub fn as_json(automaton: &Automaton) -> impl Serialize {
    let transition = |step: crate::automata::Move| Transition {
        from: automaton.name(step.from),
        symbol: step.label.map_or("", |symbol| automaton.alphabet.name(symbol)),
        to: automaton.name(step.to),
    };
    Json {
        alphabet: automaton.alphabet.names(),
        states: automaton.names.iter().collect(),
        initial: automaton.name(automaton.nfa.initial),
        r#final: automaton.nfa.accepting_states().map(|state| automaton.name(state)).collect(),
        transitions: automaton.nfa.moves().map(transition).collect(),
    }
}
