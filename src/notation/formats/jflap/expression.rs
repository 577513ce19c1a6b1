//! JFLAP's expressions: `+` is union, `!` and `λ` are the empty word, and all but `( ) *` else is a symbol.

use super::cause::JflapCause;
use super::{Source, xml};
use crate::automata::{Alphabet, TooLarge};
use crate::notation::decode::tidy;
use crate::notation::expression::{Expression, ExpressionCause, MOST_ATOMS, Plus, read_pattern};
use crate::notation::graph::assemble::extended;
use crate::notation::quoting::quote;
use crate::notation::{Cause, Problem};
use roxmltree::Node;
use std::collections::BTreeSet;

/// Operators, or nothing at all, in a Unix pattern.
const UNIX: &str = "| ?[]{}^$\\.";

/// The expression in our own notation, and its symbols.
pub fn translate(text: &str, known: &Alphabet) -> (String, BTreeSet<String>) {
    let (mut ours, mut symbols) = (String::new(), BTreeSet::new());
    for c in text.chars() {
        let name = c.to_string();
        match c {
            '(' | ')' | '*' => ours.push(c),
            '+' => ours.push('∪'),
            '!' | 'λ' => ours.push('ε'),
            'ε' | '∅' if known.find(&name).is_none() => ours.push(c),
            // JFLAP's own conversions write the empty set so.
            'ø' | 'Ø' if known.find(&name).is_none() => ours.push('∅'),
            _ => {
                ours += &quote(&name);
                ours.push(' ');
                symbols.insert(name);
            }
        }
    }
    (ours, symbols)
}

impl Source<'_> {
    pub(super) fn expression(&mut self, root: Node) -> Result<Expression, Problem> {
        let node = self.required(root, "expression")?;
        let written = xml::text(node);
        if written.len() > 4 * MOST_ATOMS {
            return Err(TooLarge::Expression { most: MOST_ATOMS }.into());
        }
        let known = self.context.alphabet;
        let written = tidy(&xml::unwrapped(&written)).into_owned();
        let (ours, symbols) = translate(&written, known);
        if ours.is_empty() {
            return Err(self.problem(node, Cause::Blank));
        }
        // What JFLAP takes for symbols outside the alphabet may be notation that its author knew.
        if !known.is_empty()
            && let Some(symbol) = symbols.iter().find(|symbol| known.find(symbol).is_none())
            && let Ok(reading) = read_pattern(&written, known, known, Plus::Union)
            && reading.value.alphabet == *known
        {
            self.warn(node, JflapCause::Notation { symbol: quote(symbol) });
            reading.warnings.into_iter().for_each(|warning| self.warn(node, warning.cause));
            return Ok(reading.value);
        }
        for symbol in &symbols {
            if UNIX.contains(symbol.as_str()) && known.find(symbol).is_none() {
                self.warn(node, JflapCause::Unix { symbol: quote(symbol) });
            }
        }
        let alphabet = extended(known, symbols.iter());
        let reading = read_pattern(&ours, &alphabet, &alphabet, Plus::Union);
        reading.map(|reading| reading.value).map_err(|problem| match problem.cause {
            cause if cause == ExpressionCause::OperandMissing.into() => {
                self.problem(node, JflapCause::Operand)
            }
            cause => self.problem(node, cause),
        })
    }
}
