//! Reads the language and the method, and audits the reference against the language.

use super::answer::{self, Reading};
use super::{Method, Regularity};
use crate::automata::nonregular::disagreements;
use crate::automata::set_builder::nth_word;
use crate::automata::{Budget, Limit};
use crate::exercise::Message;
use crate::exercise::fields::{Fields, PackErrorKind, ValidationLevel};
use crate::exercise::kind::KindContext;
use crate::exercise::task::Task;
use crate::notation::set_builder::{WrittenLanguage, read_language, write_runs};
use serde::Serialize;

const METHODS: [(&str, Method); 4] = [
    ("fooling", Method::Fooling),
    ("pumping", Method::Pumping),
    ("either", Method::Either),
    ("decide", Method::Decide),
];

#[derive(Serialize)]
#[serde(tag = "pack", rename_all = "kebab-case")]
enum RegularityError {
    ReferenceNeedsDecide,
    RegularNeedsReference,
    StarterTells,
    MembershipTooHard { word: String },
}

impl Regularity {
    fn audit(&self, fields: &Fields, limit: &Limit) {
        const SHORT_WORDS: usize = 30;
        const STEPS_PER_WORD: usize = 100_000;
        let mut short = (0..SHORT_WORDS).map(|place| nth_word(place, self.alphabet.len()));
        if let Some(word) = short
            .find(|it| self.language.contains(it, &Budget::new(STEPS_PER_WORD, limit)).is_err())
        {
            let word = write_runs(&word, &self.alphabet);
            fields.error("language", Message::of(RegularityError::MembershipTooHard { word }));
        }
        if let Some(reference) = &self.reference
            && let Some((word, _)) =
                disagreements(&reference.dfa, &self.language, &self.constants, limit).next()
        {
            let (first, second) = ("language".to_owned(), "reference".to_owned());
            let word = write_runs(&word, &self.alphabet);
            fields.error("reference", PackErrorKind::Disagree { first, second, word });
        }
        if !self.takes_starter() && fields.has("starter") {
            fields.error("starter", Message::of(RegularityError::StarterTells));
        }
    }
}

pub fn read(fields: &Fields, context: &KindContext) -> Option<Box<dyn Task>> {
    let notation = context.notation;
    let method = fields.required_choice("method", &METHODS);
    let written = fields.required("language", Fields::string)?;
    if notation.alphabet.is_empty() {
        fields.error("alphabet", PackErrorKind::MissingKey { key: "alphabet".to_owned() });
        return None;
    }
    let WrittenLanguage { language, constants } = read_language(written, notation)
        .map_err(|problem| {
            fields.notation_error("language", problem, |cause| PackErrorKind::Notation { cause })
        })
        .ok()?;
    let method = method?;
    let mut reference = None;
    if fields.has("reference") {
        if method != Method::Decide {
            fields.error("reference", Message::of(RegularityError::ReferenceNeedsDecide));
            return None;
        }
        reference =
            Some(fields.reference(notation, context.givens, context.exam).into_reference()?);
    }
    let needs_proof = reference.is_none() && !context.exam;
    let model = if needs_proof {
        Some(fields.required("solution", Fields::string)?.to_owned())
    } else {
        None
    };
    let written = written.split_whitespace().collect::<Vec<_>>().join(" ");
    let alphabet = notation.alphabet.clone();
    let task = Regularity { written, language, constants, alphabet, method, reference, model };
    let says_regular =
        |text: &str| matches!(answer::read(text, method, notation), Ok(Reading::Regular(_)));
    if fields.level() > ValidationLevel::Trusted && task.model.as_deref().is_some_and(says_regular)
    {
        fields.error("solution", Message::of(RegularityError::RegularNeedsReference));
        return None;
    }
    if fields.level() == ValidationLevel::Audit {
        task.audit(fields, notation.limit);
    }
    Some(Box::new(task))
}
