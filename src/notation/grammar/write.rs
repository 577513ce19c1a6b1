//! Writes a grammar so that it has one reading.

use super::variables::usual_length;
use crate::automata::grammar::{Grammar, Side};
use crate::automata::{StateId, Symbol};
use crate::notation::expression::{push_operand, write_operand};
use crate::notation::quoting::quote;

/// A name such as `q0` could run into the terminals beside it.
fn write_variable(name: &str) -> String {
    if usual_length(name) == Some(name.len()) { name.to_owned() } else { format!("<{name}>") }
}

/// Terminals with a variable on the grammar's side of them: a production's body, or a sentential form.
pub fn write_form(grammar: &Grammar, terminals: &[Symbol], variable: Option<StateId>) -> String {
    let mut out = String::new();
    for name in terminals.iter().map(|&symbol| grammar.alphabet.name(symbol)) {
        let like_variable = name.starts_with(|c: char| c.is_ascii_uppercase());
        push_operand(&mut out, &if like_variable { quote(name) } else { write_operand(name) });
    }
    match (variable.map(|variable| write_variable(grammar.variables.get(variable))), grammar.side) {
        (None, _) if out.is_empty() => "ε".to_owned(),
        (None, _) => out,
        (Some(name), Side::Left) if out.starts_with(|c: char| c.is_ascii_digit() || c == '\'') => {
            format!("{name} {out}")
        }
        (Some(name), Side::Left) => format!("{name}{out}"),
        (Some(name), Side::Right) => out + &name,
    }
}

pub fn write_grammar(grammar: &Grammar) -> String {
    let mut bodies = vec![Vec::new(); grammar.variables.len()];
    for production in &grammar.productions {
        bodies[production.head.index()].push(write_form(
            grammar,
            &production.terminals,
            production.variable,
        ));
    }
    let line = |(head, bodies): (&str, Vec<String>)| {
        format!(
            "{} -> {}\n",
            write_variable(head),
            if bodies.is_empty() { "∅".to_owned() } else { bodies.join(" | ") }
        )
    };
    grammar.variables.iter().zip(bodies).map(line).collect()
}
