//! Prints a term as a book would, in a form that reads back the same.

use super::tree::Level;
use super::{Node, Operator, Term};
use crate::notation::quoting::quote;

struct Writer<'a> {
    /// Names, and what is printed for each.
    replacements: &'a [(&'a str, &'a str)],
}

fn level(term: &Term) -> Level {
    match &term.node {
        Node::For { .. } => Level::For,
        Node::Arrow(..) => Level::Arrow,
        Node::Tuple(_) => Level::List,
        Node::Conditional { .. } => Level::Conditional,
        Node::Or(_) => Level::Or,
        Node::And(_) => Level::And,
        Node::Not(_) => Level::Not,
        Node::Compare(..) => Level::Compare,
        Node::Binary(_, operator, _) => operator.level(),
        Node::Negative(_) => Level::Negative,
        Node::Row(_) => Level::Row,
        Node::Power(..) | Node::Reverse(_) | Node::Star(_) | Node::Factorial(_) => Level::Power,
        _ => Level::Atom,
    }
}

impl Writer<'_> {
    /// In brackets if it was, or if it is looser than its place allows.
    fn at(&self, least: Level, term: &Term) -> String {
        let text = self.bare(term);
        if term.is_bracketed || level(term) < least { format!("({text})") } else { text }
    }

    fn all(&self, least: Level, terms: &[Term], separator: &str) -> String {
        terms.iter().map(|term| self.at(least, term)).collect::<Vec<_>>().join(separator)
    }

    /// An exponent is written without spaces around its operators, and without idle brackets.
    fn exponent(&self, term: &Term) -> String {
        let signs = [Operator::Add, Operator::Subtract, Operator::Multiply, Operator::Divide];
        let close = |text: String, operator: Operator| {
            text.replace(&format!(" {} ", operator.sign()), operator.sign())
        };
        let text = self.bare(term);
        let text = if text.contains('"') { text } else { signs.into_iter().fold(text, close) };
        if level(term) == Level::Atom { text } else { format!("({text})") }
    }

    /// Letters and digits that touched still do, as in `2n` and `ab`. Anything else is spaced.
    fn row(&self, factors: &[Term]) -> String {
        let mut text = String::new();
        for (index, factor) in factors.iter().enumerate() {
            let written = self.at(Level::Power, factor);
            let touches = |before: &Term| {
                before.span.end == factor.span.start
                    && matches!(before.node, Node::Number(_) | Node::Name(_))
                    && written.starts_with(|c: char| c.is_alphabetic() || "(|".contains(c))
            };
            if factors[..index].last().is_some_and(|before| !touches(before)) {
                text.push(' ');
            }
            text += &written;
        }
        text
    }

    fn bare(&self, term: &Term) -> String {
        match &term.node {
            Node::Name(name) => {
                let found = self.replacements.iter().find(|(known, _)| known == name);
                found.map_or(name.as_str(), |(_, text)| text).to_owned()
            }
            Node::Number(text) | Node::Verbatim(text) => text.clone(),
            Node::Quoted(text) => quote(text),
            Node::Call(name, arguments) => {
                format!("{name}({})", self.all(Level::Conditional, arguments, ", "))
            }
            Node::Tuple(items) => self.all(Level::Conditional, items, ", "),
            Node::Set(members) => match &members[..] {
                [] => "∅".to_owned(),
                [only] if level(only) == Level::For => format!("{{{}}}", self.bare(only)),
                _ => format!("{{{}}}", self.all(Level::Conditional, members, ", ")),
            },
            Node::SuchThat(pattern, test) => {
                format!("{{ {} : {} }}", self.at(Level::List, pattern), self.at(Level::Or, test))
            }
            Node::For { body, loops, filter } => {
                let mut text = self.at(Level::Arrow, body);
                for each in loops {
                    let set = self.at(Level::Union, &each.set);
                    text += &format!(" for {} ∈ {set}", self.at(Level::List, &each.pattern));
                }
                filter.iter().fold(text, |text, test| text + " if " + &self.at(Level::Or, test))
            }
            Node::Conditional { then, test, otherwise } => {
                let [then, test] = [then, test].map(|part| self.at(Level::Or, part));
                format!("{then} if {test} else {}", self.at(Level::Conditional, otherwise))
            }
            Node::Arrow(from, to) => {
                format!("{} → {}", self.at(Level::List, from), self.at(Level::List, to))
            }
            Node::Or(options) => self.all(Level::And, options, " or "),
            Node::And(parts) => self.all(Level::Not, parts, " and "),
            Node::Not(inner) => format!("not {}", self.at(Level::Not, inner)),
            Node::Compare(first, links) => {
                links.iter().fold(self.at(Level::Union, first), |text, (relation, next)| {
                    format!("{text} {} {}", relation.sign(), self.at(Level::Union, next))
                })
            }
            Node::Binary(left, operator, right) => {
                let right = self.at(operator.level().tighter(), right);
                format!("{} {} {right}", self.at(operator.level(), left), operator.sign())
            }
            Node::Negative(inner) => format!("-{}", self.at(Level::Row, inner)),
            Node::Row(factors) => self.row(factors),
            Node::Power(base, exponent) => {
                format!("{}^{}", self.at(Level::Atom, base), self.exponent(exponent))
            }
            Node::Reverse(inner) => self.at(Level::Atom, inner) + "^R",
            Node::Star(inner) => self.at(Level::Atom, inner) + "^*",
            Node::Factorial(inner) => self.at(Level::Atom, inner) + "!",
            Node::Bars(inner, None) => format!("|{}|", self.at(Level::Union, inner)),
            Node::Bars(inner, Some(symbol)) => {
                format!("|{}|_{}", self.at(Level::Union, inner), self.at(Level::Atom, symbol))
            }
        }
    }
}

/// Each name in `replacements` is printed as the text beside it.
pub fn write_term(term: &Term, replacements: &[(&str, &str)]) -> String {
    Writer { replacements }.at(Level::For, term)
}
