//! The language that an exercise asks for, from one or more statements of it that must agree.

use super::KindContext;
use crate::automata::ateq::counterexample;
use crate::automata::complete::complete_dfa;
use crate::automata::condition::Condition;
use crate::automata::minimise::minimal_dfa;
use crate::automata::{Alphabet, Automaton, Dfa};
use crate::exercise::pack::{Fields, PackErrorKind, SOURCE_KEYS, ValidationLevel, read_source};
use crate::notation::word::write_word;
use crate::notation::{Cause, Document};

pub struct Reference {
    pub alphabet: Alphabet,
    /// Minimal, without a trap.
    pub dfa: Dfa,
    /// As the author wrote them.
    pub documents: Vec<Document>,
    /// The task is to match a given, so any condition is one that the student was not told.
    pub is_given: bool,
}

impl Reference {
    /// `None` inside `Some` is an exam's missing reference.
    pub(super) fn read(exercise: &Fields, setting: &KindContext) -> Option<Option<Reference>> {
        let context = setting.context;
        if context.alphabet.is_empty() {
            exercise.flaw("alphabet", PackErrorKind::MissingKey { key: "alphabet".to_owned() });
        }
        if setting.exam && !exercise.has("reference") {
            return Some(None);
        }
        let fields = exercise.required("reference", Fields::table)?;
        let keys = SOURCE_KEYS.into_iter().filter(|(key, _)| fields.has(key));
        let mut sources: Vec<_> =
            keys.map(|key| (key.0, read_source(&fields, key, context))).collect();
        if fields.has("given") {
            let givens: Vec<_> =
                setting.givens.iter().map(|given| (given.name.as_str(), given)).collect();
            let given = fields.choice("given", &givens);
            sources.push((
                "given",
                given.map(|given| (given.document.clone(), given.automaton.clone())),
            ));
        }
        fields.finish();
        if sources.is_empty() {
            exercise.flaw("reference", PackErrorKind::OneSource);
        }
        let sources: Vec<(&str, Document, Automaton)> = sources
            .into_iter()
            .filter_map(|(key, source)| {
                source.map(|(document, automaton)| (key, document, automaton))
            })
            .collect();
        let (first_key, _, first) = sources.first().filter(|_| !context.alphabet.is_empty())?;
        let too_large = |key, reason| {
            fields.flaw(key, PackErrorKind::Notation { cause: Cause::TooLarge { reason } })
        };
        for (key, _, other) in
            sources[1..].iter().filter(|_| fields.scrutiny() > ValidationLevel::Trusted)
        {
            match counterexample(&first.nfa, &other.nfa, context.limit) {
                Ok(None) => {}
                Ok(Some(word)) => {
                    let word = write_word(&word, context.alphabet);
                    fields.flaw(
                        key,
                        PackErrorKind::Disagree {
                            first: (*first_key).to_owned(),
                            second: (*key).to_owned(),
                            word,
                        },
                    );
                }
                Err(reason) => too_large(key, reason),
            }
        }
        let dfa = minimal_dfa(&first.nfa, context.limit)
            .map_err(|reason| too_large(first_key, reason))
            .ok()?;
        let documents = sources.into_iter().map(|(_, document, _)| document).collect();
        Some(Some(Reference {
            alphabet: context.alphabet.clone(),
            dfa,
            documents,
            is_given: fields.has("given"),
        }))
    }

    pub fn condition(&self) -> Option<&Condition> {
        self.documents.iter().find_map(|document| match document {
            Document::Condition(predicate) => Some(&predicate.condition),
            _ => None,
        })
    }

    /// The minimal complete DFA: one state for each class of words.
    pub fn classes(&self) -> Dfa {
        smallest(self.dfa.clone(), true)
    }
}

/// A minimal DFA, with its trap if it is to be complete. For the empty language, its one state is the trap.
pub fn smallest(mut minimal: Dfa, complete: bool) -> Dfa {
    if complete && minimal.states().all(|state| !minimal.is_accepting(state)) {
        minimal
            .symbols()
            .for_each(|symbol| minimal.set_next(minimal.initial, symbol, Some(minimal.initial)));
    }
    if complete { complete_dfa(minimal) } else { minimal }
}
