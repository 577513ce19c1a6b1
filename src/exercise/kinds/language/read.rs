//! Reads the reference, the requirements and the example words, and audits them against each other.

use super::{Language, Wanted};
use crate::automata::{Alphabet, Nfa};
use crate::exercise::fields::{Fields, PackErrorKind, ValidationLevel};
use crate::exercise::kind::{EmptyWord, KindContext};
use crate::exercise::require::Requirements;
use crate::exercise::task::Task;
use crate::exercise::{Message, Reference};
use crate::notation::Form;
use crate::notation::word::{read_word, write_word};
use serde::Serialize;

#[derive(Serialize)]
#[serde(tag = "pack", rename_all = "kebab-case")]
enum LanguageError<'a> {
    Contradiction { word: &'a str, accepted: bool },
    Unmeetable { needed: usize },
}

fn read_requirements(exercise: &Fields, wanted: Wanted) -> Requirements {
    let mut require =
        Requirements { deterministic: wanted == Wanted::Dfa, ..Requirements::default() };
    if matches!(wanted, Wanted::Dfa | Wanted::Nfa)
        && let Some(fields) = exercise.table("require")
    {
        [require.complete, require.minimal, require.no_epsilon] =
            ["complete", "minimal", "no_epsilon"].map(|key| fields.flag(key).unwrap_or(false));
        [require.max_states, require.max_transitions, require.max_accepting] =
            ["max_states", "max_transitions", "max_accepting"].map(|key| fields.count(key));
        require.meanings = wanted == Wanted::Dfa && fields.flag("meanings").unwrap_or(false);
        fields.reject_unread_keys();
    }
    require
}

/// What the minimal DFA needs, where a limit allows less: no DFA has fewer states, moves or accepting states.
fn unmeetable_need(require: &Requirements, reference: &Reference) -> Option<usize> {
    if !require.needs_dfa() {
        return None;
    }
    let least = Nfa::from(&require.smallest_dfa(reference.dfa.clone()));
    let bounds = [
        (require.max_states, least.state_count()),
        (require.max_transitions, least.move_count()),
        (require.max_accepting, least.accepting_states().count()),
    ];
    let unmet = bounds.into_iter().find(|&(most, needed)| most.is_some_and(|most| most < needed));
    unmet.map(|(_, needed)| needed)
}

/// The words under `accept` or `reject`, as they are shown. With a reference, each is tried on it.
fn read_examples(
    fields: &Fields,
    key: &'static str,
    alphabet: &Alphabet,
    reference: Option<&Reference>,
) -> Vec<String> {
    let texts = fields.strings(key);
    if alphabet.is_empty() {
        return Vec::new();
    }
    let mut examples = Vec::new();
    for text in texts {
        match read_word(text, alphabet) {
            Ok(word) => {
                let written = write_word(&word, alphabet);
                if let Some(accepted) = reference.map(|reference| reference.dfa.accepts(&word))
                    && accepted != (key == "accept")
                {
                    let error = LanguageError::Contradiction { word: &written, accepted };
                    fields.error_at_item(key, text, Message::of(error));
                }
                examples.push(written);
            }
            Err(symbol) => fields.error(key, PackErrorKind::ForeignSymbol { symbol }),
        }
    }
    examples
}

pub fn read(fields: &Fields, context: &KindContext, wanted: Wanted) -> Option<Box<dyn Task>> {
    let alphabet = context.notation.alphabet.clone();
    let require = read_requirements(fields, wanted);
    let reference = fields.reference(context.notation, context.givens, context.exam);
    let is_broken = reference.is_broken();
    let reference = reference.into_reference();
    let audited = if fields.level() == ValidationLevel::Audit { reference.as_ref() } else { None };
    let accepted = read_examples(fields, "accept", &alphabet, audited);
    let rejected = read_examples(fields, "reject", &alphabet, audited);
    let empty_word = fields.choice("empty_word", &EmptyWord::ALL).unwrap_or(context.empty_word);
    if empty_word == EmptyWord::Either {
        fields.fingerprint().add("either");
    }
    if let Some(needed) = audited.and_then(|reference| unmeetable_need(&require, reference)) {
        fields.error("require", Message::of(LanguageError::Unmeetable { needed }));
        return None;
    }
    if is_broken {
        return None;
    }
    let language = |reference, other_way| Language {
        require,
        accepted: accepted.clone(),
        rejected: rejected.clone(),
        gives_nfa: context.givens.iter().any(|given| !given.automaton.nfa.is_deterministic()),
        gives_expression: context.givens.iter().any(|it| it.document.form() == Form::Expression),
        empty_word,
        other_way,
        reference,
        ..Language::plain(wanted, context.notation)
    };
    let other_way = match (&reference, empty_word) {
        (Some(reference), EmptyWord::Either) => {
            Some(Box::new(language(Some(reference.with_empty_word_swapped()), None)))
        }
        _ => None,
    };
    Some(Box::new(language(reference, other_way)))
}
