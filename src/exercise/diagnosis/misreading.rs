//! The task that a wrong answer does solve, found by making small changes to the real one.

use crate::automata::condition::{Comparison, Condition, Measure, Relation};
use crate::automata::minimise::{minimal_dfa, minimise};
use crate::automata::{Automaton, Dfa, Limit, Nfa, Symbol, Word};
use crate::exercise::Reference;
use crate::exercise::phrase::Phrase;
use serde::Serialize;

/// A variant with more states than this is not one that a student built by hand.
const MOST_STATES: usize = 500;
const MOST_VARIANTS: usize = 400;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "misreading", rename_all = "kebab-case")]
pub enum Misreading {
    EmptyWord {
        accepted: bool,
    },
    Complement,
    Reverse,
    Clause {
        answer: Phrase,
        task: Phrase,
    },
    Dropped {
        task: Phrase,
    },
    /// The task says "and" if `both`, and the answer takes the other connective.
    Connective {
        both: bool,
    },
}

/// The minimal DFAs of an exercise's misreadings, the likeliest first.
pub struct Misreadings(Vec<(Dfa, Misreading)>);

/// A word with its order reversed, an end cut off, or one symbol changed.
fn near_words(word: &[Symbol], symbols: usize) -> Vec<Word> {
    let mut near: Vec<Word> = vec![word.iter().rev().copied().collect()];
    if word.len() > 1 {
        near.extend([word[1..].to_vec(), word[..word.len() - 1].to_vec()]);
    }
    if word.len() * symbols > 16 {
        return near;
    }
    for place in 0..word.len() {
        near.extend(
            Symbol::all(symbols)
                .map(|symbol| [&word[..place], &[symbol], &word[place + 1..]].concat()),
        );
    }
    near
}

fn near_comparisons(comparison: &Comparison, symbols: usize) -> Vec<Comparison> {
    let like = || comparison.clone();
    let numbers = [comparison.number.checked_add(1), comparison.number.checked_sub(1)];
    let numbers = numbers
        .into_iter()
        .flatten()
        .filter(|&number| comparison.modulus.is_none_or(|modulus| number < modulus));
    let mut near: Vec<_> = numbers.map(|number| Comparison { number, ..like() }).collect();
    near.extend(Relation::ALL.map(|relation| Comparison { relation, ..like() }));
    if let Some(modulus) = comparison.modulus {
        let moduli = [modulus.saturating_add(1), modulus - 1]
            .into_iter()
            .filter(|&other| other > comparison.number.max(1));
        near.extend(moduli.map(|modulus| Comparison { modulus: Some(modulus), ..like() }));
    }
    let measures = match &comparison.measure {
        Measure::Count(word) => near_words(word, symbols)
            .into_iter()
            .map(Measure::Count)
            .chain([Measure::Length])
            .collect(),
        Measure::Length => {
            Symbol::all(symbols.min(4)).map(|symbol| Measure::Count(vec![symbol])).collect()
        }
        Measure::Value(_) => Vec::new(),
    };
    near.extend(measures.into_iter().map(|measure| Comparison { measure, ..like() }));
    near
}

/// What a clause without connectives might be mistaken for.
fn near_clauses(clause: &Condition, symbols: usize) -> Vec<Condition> {
    let tests = [Condition::StartsWith, Condition::EndsWith, Condition::Contains];
    let around = |word: &Word, same: fn(Word) -> Condition| {
        tests
            .iter()
            .map(|test| test(word.clone()))
            .chain(near_words(word, symbols).into_iter().map(same))
            .collect()
    };
    match clause {
        Condition::StartsWith(word) => around(word, Condition::StartsWith),
        Condition::EndsWith(word) => around(word, Condition::EndsWith),
        Condition::Contains(word) => around(word, Condition::Contains),
        Condition::Subsequence(word) => around(word, Condition::Subsequence),
        &Condition::At { position, equal, symbol } => {
            let positions =
                [position.saturating_neg(), position.saturating_add(1), position.saturating_sub(1)];
            let moved = positions
                .into_iter()
                .filter(|&position| position != 0)
                .map(|position| Condition::At { position, equal, symbol });
            moved
                .chain(Symbol::all(symbols.min(4)).map(|symbol| Condition::At {
                    position,
                    equal,
                    symbol,
                }))
                .collect()
        }
        Condition::Compare(comparison) => {
            near_comparisons(comparison, symbols).into_iter().map(Condition::Compare).collect()
        }
        Condition::Not(inner) => near_clauses(inner, symbols)
            .into_iter()
            .map(|near| Condition::Not(Box::new(near)))
            .collect(),
        _ => Vec::new(),
    }
}

/// The condition with one thing changed, in every way.
fn variants(condition: &Condition, reference: &Reference) -> Vec<(Condition, Misreading)> {
    let phrase = |condition: &Condition| Phrase::of(condition, &reference.alphabet);
    let (parts, both) = match condition {
        Condition::And(parts) => (parts, true),
        Condition::Or(parts) => (parts, false),
        clause => {
            let near = near_clauses(clause, reference.alphabet.len())
                .into_iter()
                .chain([Condition::Not(Box::new(clause.clone()))]);
            let misread = |near: Condition| {
                (near.clone(), Misreading::Clause { answer: phrase(&near), task: phrase(clause) })
            };
            return near.filter(|near| near != clause).map(misread).collect();
        }
    };
    let join = |both, parts| if both { Condition::And(parts) } else { Condition::Or(parts) };
    let with = |index: usize, part: &[Condition]| {
        join(both, [&parts[..index], part, &parts[index + 1..]].concat())
    };
    let mut found = vec![(join(!both, parts.clone()), Misreading::Connective { both })];
    let parts = || parts.iter().enumerate().take(8);
    found.extend(
        parts().map(|(index, part)| (with(index, &[]), Misreading::Dropped { task: phrase(part) })),
    );
    for (index, part) in parts() {
        found.extend(
            variants(part, reference)
                .into_iter()
                .map(|(near, misreading)| (with(index, &[near]), misreading)),
        );
    }
    found.truncate(MOST_VARIANTS);
    found
}

impl Misreadings {
    pub fn of(reference: &Reference) -> Misreadings {
        if reference.dfa.state_count() > MOST_STATES {
            return Misreadings(Vec::new());
        }
        let limit = Limit::states(4 * MOST_STATES);
        let mut known =
            vec![(minimise(&reference.classes().swapped()).dfa, Misreading::Complement)];
        if !reference.is_given
            && let Some(condition) = reference.condition()
        {
            for (variant, misreading) in variants(condition, reference) {
                let dfa = variant.compile(&reference.alphabet, &limit);
                known.extend(dfa.map(|dfa| (dfa, misreading)));
            }
        }
        let reverse =
            Automaton::numbered(reference.alphabet.clone(), Nfa::from(&reference.dfa)).reverse();
        known.extend(minimal_dfa(&reverse.nfa, &limit).map(|dfa| (dfa, Misreading::Reverse)));
        // Accepting everything or nothing is no reading of the task at all.
        let trivial = |dfa: &Dfa| {
            dfa.state_count() == 1 && (dfa.is_complete() || !dfa.is_accepting(dfa.initial))
        };
        known.retain(|(dfa, _)| *dfa != reference.dfa && !trivial(dfa));
        Misreadings(known)
    }

    /// Minimal DFAs of one language are equal as tables, once the columns of unused symbols are cut.
    pub fn find(&self, minimal: &Dfa) -> Option<Misreading> {
        let symbols = self.0.first()?.0.symbol_count();
        let own = minimal.resized(symbols);
        let used = |symbol| minimal.states().any(|state| minimal.next(state, symbol).is_some());
        if minimal.symbols().skip(symbols).any(used) {
            return None;
        }
        let found = self.0.iter().find(|(dfa, _)| *dfa == own);
        found.map(|(_, why)| why.clone())
    }
}
