//! Reads the key `reference`: one or more statements of a language, which must agree.

use super::{Fields, PackErrorKind, SOURCE_KEYS, ValidationLevel};
use crate::automata::Automaton;
use crate::automata::ateq::counterexample;
use crate::automata::minimise::minimal_dfa;
use crate::exercise::{Given, Reference};
use crate::notation::word::write_word;
use crate::notation::{Context, Document};

pub enum ReferenceKey {
    Read(Reference),
    /// An exam leaves it out, and some tasks have none.
    Absent,
    /// An error has been logged.
    Broken,
}

impl ReferenceKey {
    pub fn is_broken(&self) -> bool {
        matches!(self, ReferenceKey::Broken)
    }

    pub fn into_reference(self) -> Option<Reference> {
        match self {
            ReferenceKey::Read(reference) => Some(reference),
            ReferenceKey::Absent | ReferenceKey::Broken => None,
        }
    }
}

struct Statement {
    key: &'static str,
    document: Document,
    automaton: Automaton,
}

impl Fields<'_> {
    /// On an exercise's table.
    pub fn reference(&self, context: Context, givens: &[Given], exam: bool) -> ReferenceKey {
        if self.lacks_items("alphabet") {
            self.error("alphabet", PackErrorKind::MissingKey { key: "alphabet".to_owned() });
        }
        if exam && !self.has("reference") {
            return ReferenceKey::Absent;
        }
        let Some(table) = self.required("reference", Fields::table) else {
            return ReferenceKey::Broken;
        };
        let statements = table.statements(context, givens);
        table.reject_unread_keys();
        if !table.has("given") && !SOURCE_KEYS.iter().any(|(key, _)| table.has(key)) {
            self.error("reference", PackErrorKind::OneSource);
        }
        if statements.is_empty() || context.alphabet.is_empty() {
            return ReferenceKey::Broken;
        }
        let first = &statements[0];
        if self.level() > ValidationLevel::Trusted {
            statements[1..].iter().for_each(|other| table.check_agreement(first, other, context));
        }
        match minimal_dfa(&first.automaton.nfa, context.limit) {
            Ok(dfa) => ReferenceKey::Read(Reference {
                alphabet: context.alphabet.clone(),
                dfa,
                documents: statements.into_iter().map(|statement| statement.document).collect(),
                is_given: table.has("given"),
            }),
            Err(too_large) => {
                table.error(first.key, too_large);
                ReferenceKey::Broken
            }
        }
    }

    /// Those that can be read.
    fn statements(&self, context: Context, givens: &[Given]) -> Vec<Statement> {
        let mut statements = Vec::new();
        for (key, form) in SOURCE_KEYS {
            if let Some((document, automaton)) = self.source((key, form), context) {
                statements.push(Statement { key, document, automaton });
            }
        }
        let named: Vec<_> = givens.iter().map(|given| (given.name.as_str(), given)).collect();
        if let Some(Given { document, automaton, .. }) = self.choice("given", &named).cloned() {
            statements.push(Statement { key: "given", document, automaton });
        }
        statements
    }

    fn check_agreement(&self, first: &Statement, other: &Statement, context: Context) {
        match counterexample(&first.automaton.nfa, &other.automaton.nfa, context.limit) {
            Ok(None) => {}
            Ok(Some(word)) => {
                let word = write_word(&word, context.alphabet);
                let (first, second) = (first.key.to_owned(), other.key.to_owned());
                self.error(other.key, PackErrorKind::Disagree { first, second, word });
            }
            Err(too_large) => self.error(other.key, too_large),
        }
    }
}
