//! Regular grammars (`.gr`): `S -> aS | bA | ε`, as courses, books and BNF write them.
//!
//! `outline` finds the rules among the lines and hands the rest to `header`, `variables` names what
//! the rules define, and `body` reads their right sides.

mod body;
mod cause;
mod header;
mod outline;
mod productions;
mod variables;
mod write;

pub use outline::is_grammar;
pub use productions::{Item, Productions};
pub use write::{write_form, write_grammar};

use super::dialect::{Dialect, Doubt, Reading, source};
use super::{Cause, Problem};
use crate::automata::grammar::Grammar;
use crate::automata::{Alphabet, StateId};
use body::BodyReader;
use variables::Variables;

/// Terminals and variables in one grammar: a million states over two symbols.
const MOST_ITEMS: usize = 6_000_000;
/// Room for that many with arrows, bars and long names.
const MOST_BYTES: usize = 16 * MOST_ITEMS;
/// What people call the start, and so may not put first.
const USUAL_STARTS: [&str; 5] = ["S", "<S>", "q0", "q_0", "Q0"];

fn too_large() -> Problem {
    Cause::GrammarTooLarge { most: MOST_ITEMS }.into()
}

/// Whether the first variable leads to this one.
fn is_reached(grammar: &Grammar, wanted: StateId) -> bool {
    let mut next = vec![Vec::new(); grammar.variables.len()];
    for production in &grammar.productions {
        next[production.head.index()].extend(production.variable);
    }
    let mut pending = vec![StateId::new(0)];
    while let Some(variable) = pending.pop() {
        if variable == wanted {
            return true;
        }
        pending.append(&mut next[variable.index()]);
    }
    false
}

/// The start and the first variable trade places.
fn with_start(mut grammar: Grammar, start: StateId) -> Grammar {
    let first = StateId::new(0);
    let traded = |variable| match variable {
        _ if variable == first => start,
        _ if variable == start => first,
        _ => variable,
    };
    for production in &mut grammar.productions {
        production.head = traded(production.head);
        production.variable = production.variable.map(traded);
    }
    let variables =
        StateId::all(grammar.variables.len()).map(|at| grammar.variables.get(traded(at)));
    Grammar { variables: variables.collect(), ..grammar }
}

fn parse(dialect: &mut Dialect) -> Result<Grammar, Problem> {
    let (rules, header) = outline::read(dialect)?;
    let mut variables = Variables::default();
    let heads: Vec<StateId> = rules.iter().map(|rule| variables.define(rule.head)).collect();
    if 3 * variables.len() > MOST_ITEMS {
        return Err(too_large());
    }
    let declared_start = header.apply(&mut variables, dialect)?;
    variables.check_names(dialect)?;
    let mut reader = BodyReader::new(dialect, &variables);
    for (rule, head) in rules.iter().zip(heads) {
        reader.read(head, rule.bodies)?;
    }
    let grammar = reader.finish();
    let start = declared_start.or_else(|| {
        let (name, usual) = USUAL_STARTS.iter().find_map(|name| variables.find(name))?;
        let is_first = usual.index() == 0
            || is_reached(&grammar, usual)
            || dialect.choose(Doubt::Start, true, name);
        (!is_first).then_some(usual)
    });
    Ok(match start {
        Some(start) if start.index() > 0 => with_start(grammar, start),
        _ => grammar,
    })
}

/// The reading that settles the `reversed` doubts against the usual choice. Its alphabet is
/// `alphabet`, or else the one that it declares, and then any other terminals that it uses.
pub fn grammar_reading(
    text: &str,
    alphabet: &Alphabet,
    reversed: &[Doubt],
) -> Result<Reading<Grammar>, Problem> {
    if text.len() > MOST_BYTES {
        return Err(too_large());
    }
    Dialect::read(&source(text, alphabet), alphabet, reversed, parse)
}
