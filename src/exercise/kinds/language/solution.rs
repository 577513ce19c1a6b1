//! The model answer: the author's own statement where it has the right form, else one that is worked out.

use super::Language;
use crate::automata::eliminate::expression;
use crate::automata::grammar::Grammar;
use crate::automata::{Automaton, Dfa, Limit, Nfa};
use crate::exercise::Reference;
use crate::notation::expression::write_expression;
use crate::notation::grammar::write_grammar;
use crate::notation::table::write_table;
use crate::notation::{Document, Form};

impl Language {
    /// The size of the smallest DFA for this language that is complete if it must be.
    pub(super) fn fewest_states(&self, minimal: &Dfa) -> usize {
        self.require.smallest_dfa(minimal.resized(self.alphabet.len())).state_count()
    }

    /// The tables that are known to be right and to meet the requirements, the author's first.
    pub(super) fn right_tables(&self, reference: &Reference) -> impl Iterator<Item = Automaton> {
        let written = reference.documents.iter().filter_map(|document| match document {
            Document::Table(draft) => Some(draft.automaton.clone().over(&self.alphabet)),
            _ => None,
        });
        let made = std::iter::once_with(|| {
            let dfa = self.require.smallest_dfa(reference.dfa.clone());
            Automaton::numbered(self.alphabet.clone(), Nfa::from(&dfa))
        });
        let (symbols, fewest) = (self.alphabet.len(), self.fewest_states(&reference.dfa));
        written
            .chain(made)
            .filter(move |it| self.require.violations(it, symbols, fewest).is_empty())
    }

    pub(super) fn model_answer(&self, reference: &Reference) -> Option<String> {
        let form = self.form();
        if form == Form::Table {
            return self.right_tables(reference).next().as_ref().map(write_table);
        }
        let minimal = || Automaton::numbered(self.alphabet.clone(), Nfa::from(&reference.dfa));
        Some(match reference.documents.iter().find(|document| document.form() == form) {
            Some(Document::Expression(e)) => {
                write_expression(&e.regex, &e.alphabet, self.plus) + "\n"
            }
            Some(Document::Grammar(grammar)) => write_grammar(grammar),
            _ if form == Form::Grammar => write_grammar(&Grammar::of(&minimal())),
            _ => {
                let regex = expression(&minimal().nfa, &Limit::default()).ok()?;
                write_expression(&regex, &self.alphabet, self.plus) + "\n"
            }
        })
    }
}
