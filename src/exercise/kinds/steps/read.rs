//! Reads which algorithm is set on which givens, and works it out.

use super::Steps;
use crate::automata::product::Operation;
use crate::automata::{Automaton, AutomatonKind, Limit};
use crate::exercise::Message;
use crate::exercise::fields::{Fields, PackErrorKind};
use crate::exercise::kind::KindContext;
use crate::exercise::task::Task;
use crate::notation::Document;
use crate::notation::word::read_word;
use crate::steps::{Algorithm, AnswerKey, Peel, Request, work};
use serde::Serialize;

#[derive(Serialize)]
#[serde(tag = "pack", rename_all = "kebab-case")]
enum StepsError {
    DfaWanted { complete: bool },
    AlreadyComplete,
}

/// Why the algorithm cannot be set on this sort of automaton, if it cannot.
fn objection(algorithm: Algorithm, given: AutomatonKind) -> Option<StepsError> {
    match (algorithm, given) {
        (Algorithm::Product, AutomatonKind::CompleteDfa) => None,
        (Algorithm::Product, _) => Some(StepsError::DfaWanted { complete: true }),
        (Algorithm::Complete, AutomatonKind::CompleteDfa) => Some(StepsError::AlreadyComplete),
        (
            Algorithm::Complete | Algorithm::Aped | Algorithm::Ateq | Algorithm::Minimise,
            AutomatonKind::Nfa | AutomatonKind::EpsilonNfa,
        ) => Some(StepsError::DfaWanted { complete: false }),
        _ => None,
    }
}

pub fn read(fields: &Fields, context: &KindContext) -> Option<Box<dyn Task>> {
    let algorithms = Algorithm::MARKED.map(|algorithm| (algorithm.name(), algorithm));
    let algorithm = fields.required_choice("algorithm", &algorithms)?;
    let mut request = Request::new(algorithm, Vec::new());
    if algorithm == Algorithm::Product {
        request.operation = fields.required_choice("operation", &Operation::ALL)?;
    }
    if algorithm == Algorithm::Delta {
        request.peel = fields.choice("peel", &Peel::ALL).unwrap_or_default();
        request.word = fields.required("word", Fields::string)?.to_owned();
    }
    let has_triangle = matches!(algorithm, Algorithm::Aped | Algorithm::Ateq);
    let asks_rounds = has_triangle && fields.flag("rounds").unwrap_or(true);
    let alphabet = context.alphabet_with_givens();
    let givens: Vec<Automaton> =
        context.givens.iter().map(|given| given.automaton.clone().over(&alphabet)).collect();
    if givens.len() != algorithm.operands() {
        fields.error("algorithm", PackErrorKind::GivensWanted { wanted: algorithm.operands() });
        return None;
    }
    if let Some(error) = givens.iter().find_map(|given| objection(algorithm, given.nfa.kind())) {
        fields.error("algorithm", Message::of(error));
        return None;
    }
    if let Err(symbol) = read_word(&request.word, &alphabet) {
        fields.error("word", PackErrorKind::ForeignSymbol { symbol });
        return None;
    }
    request.operands = givens.iter().map(|given| Document::Table(given.clone().into())).collect();
    let word = request.word.clone();
    match work(request, &Limit::default()) {
        Ok(working) => {
            let mut key = working.key?;
            if let AnswerKey::Sheet(key) = &mut key {
                key.asks_rounds = asks_rounds;
            }
            Some(Box::new(Steps { algorithm, given: givens.into_iter().next()?, word, key }))
        }
        Err(problem) => {
            fields.error("algorithm", PackErrorKind::Notation { cause: problem.cause });
            None
        }
    }
}
