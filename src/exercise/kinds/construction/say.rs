//! What is said of a construction, and how a given automaton is told in a sentence.

use super::given::Class;
use super::language::Section;
use crate::automata::eliminate::expression;
use crate::automata::minimise::minimal_dfa;
use crate::automata::{Automaton, Move, Nfa};
use crate::exercise::Given;
use crate::notation::Context;
use crate::notation::expression::write_expression;
use serde::Serialize;

#[derive(Serialize)]
#[serde(tag = "construction", rename_all = "kebab-case")]
pub enum Say {
    Label,
    /// `digit` follows the name of each part.
    Operand {
        class: Class,
        digit: &'static str,
    },
    Takes {
        operands: Vec<Say>,
        alphabet: String,
    },
    Gives {
        deterministic: bool,
        complete: bool,
    },
    NoEpsilon,
    MostAccepting {
        most: usize,
    },
    Reference {
        operands: Vec<Say>,
        digit: &'static str,
        sets: bool,
    },
    Placeholder {
        section: Section,
        digit: &'static str,
        sets: bool,
    },

    Makes {
        automata: Vec<String>,
        states: usize,
        states_in: Option<String>,
    },
    NotStarted,
    SymbolAsVariable {
        name: String,
    },

    Tried {
        automata: usize,
        every: usize,
        others: usize,
        largest: usize,
    },
    WrongWord {
        automata: Vec<String>,
        word: String,
        accepted: bool,
    },
    BreaksRequirement {
        automata: Vec<String>,
    },
    InitialStates {
        count: usize,
    },
    Language {
        name: String,
        expression: String,
    },
    Parts {
        name: String,
        digit: String,
        initial: String,
        accepting: String,
        moves: Vec<String>,
    },

    ProofGiven {
        operands: Vec<Say>,
    },
    ProofSection {
        section: Section,
        lines: String,
    },
    ProofFinite {
        states_in: Option<String>,
    },
}

/// A short expression for the automaton's language, if there is one.
fn short_expression(automaton: &Automaton, context: Context) -> Option<String> {
    const LONGEST: usize = 30;
    let minimal = Nfa::from(&minimal_dfa(&automaton.nfa, context.limit).ok()?);
    let regex = expression(&minimal, context.limit).ok()?;
    let text = write_expression(&regex, &automaton.alphabet, context.plus);
    if text.chars().count() <= LONGEST { Some(text) } else { None }
}

impl Say {
    /// `None` if its language has no short expression.
    pub fn language_of(given: &Given, context: Context) -> Option<Say> {
        let expression = short_expression(&given.automaton, context)?;
        Some(Say::Language { name: given.name.clone(), expression })
    }

    pub fn parts_of(Given { name, automaton, .. }: &Given) -> Say {
        let written = |step: Move| {
            let [from, to] = [step.from, step.to].map(|state| automaton.name(state));
            format!("{from} -{}→ {to}", automaton.label(step.label))
        };
        Say::Parts {
            name: name.clone(),
            digit: name.matches(char::is_numeric).collect(),
            initial: automaton.name(automaton.nfa.initial).to_owned(),
            accepting: automaton.names.set(&automaton.nfa.accepting_states().collect::<Vec<_>>()),
            moves: automaton.nfa.moves().map(written).collect(),
        }
    }
}
