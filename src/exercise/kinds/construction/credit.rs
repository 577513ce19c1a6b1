//! Partial credit for a wrong construction, measured on a few seeded automata.

use super::cases::{Case, spread};
use super::language::{Program, Section, Signature, compile, split_lines};
use super::trial::{Outcome, Trial};
use crate::automata::union_find::counterexample;
use crate::automata::{Dfa, Limit};
use crate::exercise::Score;
use crate::exercise::require::Requirements;
use crate::notation::Problem;
use serde::Serialize;

const ONE_SECTION_WRONG: usize = 50;
const REQUIREMENT_BROKEN: usize = 50;
/// For an answer that is right on nearly every automaton.
const MOST_BY_SHARE: usize = 60;

#[derive(Serialize)]
#[serde(tag = "score", rename_all = "kebab-case")]
enum Reason {
    Requirement,
    NothingBuilt,
    OneSection { section: Section },
    Automata { percent: usize },
}

/// A construction, and the text that it was compiled from.
pub struct Source {
    pub text: String,
    pub program: Program,
}

pub struct WrongConstruction<'a> {
    pub signature: &'a Signature,
    pub require: Requirements,
    pub answer: &'a Source,
    pub model: &'a Source,
    pub limit: &'a Limit,
}

/// How an answer does on the cases that need more than a plain language.
#[derive(Default)]
struct Tally {
    /// On some case it makes a language that is not plain.
    builds_something: bool,
    /// The cases in which the model's language is not plain, and those of them that the answer gets right.
    telling: usize,
    right: usize,
}

/// Whether the language takes no work: it is ∅, Σ* or that of a given.
fn is_plain(language: &Dfa, case: &Case, trial: &mut Trial) -> Result<bool, Problem> {
    let mut nothing = Dfa::new(language.symbol_count());
    let only = nothing.add_state(false);
    nothing.symbols().for_each(|symbol| nothing.set_next(only, symbol, Some(only)));
    let mut plain = vec![nothing.clone().swapped(), nothing];
    for given in case {
        plain.push(trial.dfa(&given.nfa())?);
    }
    Ok(plain.iter().any(|other| counterexample(language, other).is_none()))
}

impl WrongConstruction<'_> {
    fn trial<'t>(&'t self, program: &'t Program, require: Requirements) -> Trial<'t> {
        Trial::new(program, &self.model.program, require, self.limit)
    }

    fn tally(&self, cases: &[Case]) -> Result<Tally, Problem> {
        let mut own = self.trial(&self.answer.program, self.require);
        let mut model = self.trial(&self.model.program, self.require);
        let mut tally = Tally::default();
        for case in cases {
            let (attempt, wanted) = (own.attempt(case)?, model.attempt(case)?);
            if !tally.builds_something {
                tally.builds_something = !is_plain(&own.dfa(&attempt.built.nfa)?, case, &mut own)?;
            }
            if !is_plain(&model.dfa(&wanted.built.nfa)?, case, &mut model)? {
                tally.telling += 1;
                tally.right += usize::from(attempt.is_right());
            }
        }
        Ok(tally)
    }

    /// The answer, with the model's lines in place of its own for one section.
    fn mended(&self, section: Section) -> Result<Program, Problem> {
        let mut text = String::new();
        for (source, is_model) in [(self.answer, false), (self.model, true)] {
            for line in split_lines(&source.text, self.signature)? {
                if (line.key == section) == is_model {
                    text.extend([&source.text[line.key_span.start..line.value.end], "\n"]);
                }
            }
        }
        compile(&text, self.signature)
    }

    fn is_only_fault(&self, section: Section, cases: &[Case]) -> bool {
        let Ok(program) = self.mended(section) else { return false };
        let mut trial = self.trial(&program, self.require);
        cases.iter().all(|case| trial.attempt(case).is_ok_and(|attempt| attempt.is_right()))
    }

    /// `failing` is a case on which the answer is wrong.
    pub fn score(&self, failing: &Case) -> Score {
        let mut cases = vec![failing.clone()];
        cases.extend(spread(&self.signature.takes, self.signature.alphabet.len()));
        let Ok(tally) = self.tally(&cases) else { return Score::all_or_nothing() };
        if !tally.builds_something {
            return Score::percent(0, Reason::NothingBuilt);
        }
        let has_requirements = self.require != Requirements::default();
        let without_them = || self.trial(&self.answer.program, Requirements::default()).run();
        if has_requirements && matches!(without_them(), Ok(Outcome::Passed(_))) {
            return Score::percent(REQUIREMENT_BROKEN, Reason::Requirement);
        }
        // It has failed once, so it never reads as right on all.
        let percent = (100 * tally.right / tally.telling.max(1)).min(99);
        let by_share = MOST_BY_SHARE * percent / 100;
        match Section::ALL.into_iter().find(|&section| self.is_only_fault(section, &cases)) {
            Some(section) => {
                Score::percent(by_share.max(ONE_SECTION_WRONG), Reason::OneSection { section })
            }
            None => Score::percent(by_share, Reason::Automata { percent }),
        }
    }
}
