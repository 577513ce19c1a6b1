//! Writes an expression so that it has one reading.

use super::Plus;
use super::lexer::{OPERATORS, RESERVED};
use crate::automata::Alphabet;
use crate::automata::regex::Regex;
use crate::notation::markup::is_styled;
use crate::notation::quoting::{SPELLED_EPSILON, quote};
use crate::notation::signs::{CONCATENATION_SIGNS, EMPTY_SIGNS, EPSILON_SIGNS, UNION_SIGNS};
use unicode_normalization::char::is_combining_mark;

/// Whether the character is an operator or a constant here, or in other tools.
pub fn is_special(c: char) -> bool {
    OPERATORS.contains(c) || RESERVED.contains(c) || "(\"ελ∅ØøΣ".contains(c)
}

/// A symbol as expressions, grammars and conditions must have it, whether or not their reader will
/// know the alphabet.
pub fn write_operand(name: &str) -> String {
    let signs = ["<→⇒.,;:=/%'`U…", EPSILON_SIGNS, EMPTY_SIGNS, CONCATENATION_SIGNS, UNION_SIGNS];
    let is_plain = |c: char| {
        c.is_ascii_lowercase()
            || c.is_ascii_digit()
            || !(is_special(c)
                || signs.iter().any(|signs| signs.contains(c))
                || is_styled(c)
                || c.is_whitespace()
                || is_combining_mark(c))
    };
    if name.parse().is_ok_and(is_plain) { name.to_owned() } else { quote(name) }
}

/// Appends an operand, kept apart from what it would otherwise run into.
pub fn push_operand(out: &mut String, operand: &str) {
    let is_formed = |token: &&str| {
        (1..token.len()).any(|at| out.ends_with(&token[..at]) && operand.starts_with(&token[at..]))
    };
    if SPELLED_EPSILON.iter().chain(&["\"\"", "->", "::="]).any(is_formed) {
        out.push(' ');
    }
    out.push_str(operand);
}

pub fn write_expression(regex: &Regex, alphabet: &Alphabet, plus: Plus) -> String {
    let binding = |regex: &Regex| match regex {
        Regex::Union(_) => 0,
        Regex::Concat(_) => 1,
        _ => 2,
    };
    let part = |inner: &Regex| {
        let text = write_expression(inner, alphabet, plus);
        if binding(inner) < binding(regex) { format!("({text})") } else { text }
    };
    match regex {
        Regex::Empty => "∅".to_owned(),
        Regex::Epsilon => "ε".to_owned(),
        Regex::Any => "Σ".to_owned(),
        Regex::Symbol(symbol) => write_operand(alphabet.name(*symbol)),
        Regex::Union(options) => options
            .iter()
            .map(part)
            .collect::<Vec<_>>()
            .join(if plus == Plus::Repeat { "|" } else { "+" }),
        Regex::Concat(factors) => factors.iter().fold(String::new(), |mut out, factor| {
            push_operand(&mut out, &part(factor));
            out
        }),
        Regex::Star(inner) => part(inner) + "*",
        Regex::Plus(inner) => part(inner) + "^+",
        Regex::Optional(inner) => part(inner) + "?",
        Regex::Power(inner, times) => format!("{}^{{{times}}}", part(inner)),
    }
}
