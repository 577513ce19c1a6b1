//! JFLAP's expressions: `+` is union, `!` and `λ` are the empty word, and all but `( ) *` else is a symbol.

use super::cause::JflapCause;
use super::{Source, xml};
use crate::automata::{Alphabet, TooLarge};
use crate::notation::decode::tidy;
use crate::notation::expression::{Expression, MOST_ATOMS, Plus, scan_regex};
use crate::notation::graph::assemble::extended;
use crate::notation::quoting::quote;
use crate::notation::scanner::Scanner;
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
            '+' => ours.push('|'),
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
        let (ours, symbols) = translate(&tidy(&xml::unwrapped(&written)), known);
        if ours.is_empty() {
            return Err(self.problem(node, Cause::Blank));
        }
        for symbol in &symbols {
            if UNIX.contains(symbol.as_str()) && known.find(symbol).is_none() {
                self.warn(node, JflapCause::Unix { symbol: quote(symbol) });
            }
        }
        let mut alphabet = extended(self.context.alphabet, symbols.iter());
        let regex = scan_regex(Scanner::new(&ours, &ours), &mut alphabet, Plus::Union);
        let regex = regex.map_err(|problem| match problem.cause {
            Cause::OperandMissing => self.problem(node, JflapCause::Operand),
            cause => self.problem(node, cause),
        })?;
        Ok(Expression { regex, alphabet })
    }
}
