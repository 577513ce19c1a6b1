//! JFLAP's grammars: each capital is a variable, an empty right side is ε, and the first left side starts.

use super::cause::JflapCause;
use super::{Source, xml};
use crate::automata::grammar::Grammar;
use crate::automata::{Names, StateId};
use crate::notation::decode::tidy;
use crate::notation::grammar::{Item, Productions};
use crate::notation::graph::assemble::extended;
use crate::notation::word::visible;
use crate::notation::{Cause, Problem};
use roxmltree::Node;
use rustc_hash::{FxHashMap, FxHashSet};

impl Source<'_> {
    /// A right side without the spaces and the λ that JFLAP would take for terminals.
    fn body(&mut self, node: Node) -> String {
        let mut body = tidy(&xml::unwrapped(&xml::text(node))).into_owned();
        for odd in [" ", "λ", "ε", "|"] {
            if body.contains(odd) && self.context.alphabet.find(odd).is_none() {
                let cause = match odd {
                    " " => JflapCause::Trimmed { label: body.trim().to_owned() },
                    "|" => JflapCause::Bar,
                    _ => JflapCause::Epsilon { label: odd.to_owned() },
                };
                self.warn(node, cause);
                if odd != "|" {
                    body = body.replace(odd, "");
                }
            }
        }
        body
    }

    pub(super) fn grammar(&mut self, root: Node) -> Result<Grammar, Problem> {
        let mut rules = Vec::new();
        let mut length = 0;
        for node in xml::children(root, "production") {
            let left = self.required(node, "left")?;
            let body = xml::child(node, "right").map(|right| self.body(right)).unwrap_or_default();
            length += body.chars().count().saturating_sub(2);
            self.context.limit.check_states(length, 1)?;
            match xml::text(left).trim().parse::<char>() {
                Ok(head) if head.is_uppercase() => rules.push((node, head, body)),
                _ => return Err(self.problem(left, JflapCause::Head)),
            }
        }
        if rules.is_empty() {
            return Err(self.problem(root, Cause::Blank));
        }
        let used: FxHashSet<char> = rules.iter().flat_map(|rule| rule.2.chars()).collect();
        let alphabet = extended(
            self.context.alphabet,
            used.iter().filter(|c| !c.is_uppercase()).map(char::to_string),
        );
        let (mut variables, mut names) = (FxHashMap::default(), Names::default());
        let mut variable = |letter: char| {
            *variables.entry(letter).or_insert_with(|| {
                let name = letter.to_string();
                names.push(&if letter.is_ascii() { name } else { format!("<{name}>") });
                StateId::new(names.len() - 1)
            })
        };
        let heads: Vec<StateId> = rules.iter().map(|rule| variable(rule.1)).collect();
        let mut productions = Productions::default();
        for ((node, letter, body), head) in rules.iter().zip(heads) {
            let item = |c: char| match alphabet.find(c.encode_utf8(&mut [0; 4])) {
                Some(symbol) if !c.is_uppercase() => Item::Terminal(symbol),
                _ => Item::Variable(variable(c)),
            };
            let items: Vec<Item> = body.chars().map(item).collect();
            productions
                .add(head, &items, || format!("{letter} → {}", visible(body)))
                .map_err(|cause| self.problem(*node, cause))?;
        }
        Ok(productions.finish(alphabet, names))
    }
}
