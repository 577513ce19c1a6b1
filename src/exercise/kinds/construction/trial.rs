//! Tries a construction against the model's, on one case or on all of them.

use super::cases::{Case, rounds};
use super::language::{Bounds, Builder, Built, ConstructionError, Program};
use crate::automata::subsets::determinise;
use crate::automata::union_find::counterexample;
use crate::automata::{Dfa, Limit, Nfa, Word};
use crate::exercise::require::Requirements;
use crate::notation::{Cause, Problem};

/// For one case. Sets of pairs of 3 states need 512 states.
const BOUNDS: Bounds = Bounds { states: 5_000, steps: 1_000_000 };
/// A step here is cheaper than one of the searches that a [`Limit`] counts.
const STEPS_PER_LIMIT_STEP: usize = 4;
/// The larger seeded cases end when they have taken this many steps.
const STEPS_FOR_LARGER: usize = 4_000_000;
/// Of the DFA of what one case builds.
const MOST_SUBSETS: usize = 20_000;

/// How far a construction was tried.
#[derive(Default)]
pub struct Coverage {
    /// Every case was tried up to this number of states.
    pub every: usize,
    /// How many further cases were tried.
    pub others: usize,
    pub largest: usize,
}

/// What the answer makes of one case.
pub struct Attempt {
    pub built: Built,
    /// The first word on which it differs from the model's.
    pub difference: Option<Word>,
    pub meets_requirements: bool,
}

pub enum Outcome {
    Passed(Coverage),
    /// On the smallest case that fails, which the builder has just run.
    Failed(Case, Attempt),
}

pub struct Trial<'a> {
    pub answer: Builder<'a>,
    /// `None` if the answer is the model itself.
    model: Option<Builder<'a>>,
    require: Requirements,
    limit: Limit,
    /// Of comparing, beyond those of building.
    steps: usize,
}

fn meets(require: &Requirements, built: &Built) -> bool {
    let nfa = &built.nfa;
    let has_epsilon = || nfa.states().any(|q| built.is_own(q) && !nfa.targets(q, None).is_empty());
    (!require.deterministic || nfa.is_deterministic())
        && (!require.complete || nfa.missing_moves().next().is_none())
        && !(require.no_epsilon && has_epsilon())
        && require.max_accepting.is_none_or(|most| nfa.accepting_states().count() <= most)
}

impl<'a> Trial<'a> {
    pub fn new(
        answer: &'a Program,
        model: &'a Program,
        require: Requirements,
        limit: &Limit,
    ) -> Trial<'a> {
        let model = if std::ptr::eq(answer, model) { None } else { Some(Builder::new(model)) };
        Trial { answer: Builder::new(answer), model, require, limit: limit.clone(), steps: 0 }
    }

    fn steps(&self) -> usize {
        self.steps + self.answer.steps + self.model.as_ref().map_or(0, |model| model.steps)
    }

    pub fn dfa(&mut self, nfa: &Nfa) -> Result<Dfa, Problem> {
        let dfa = determinise(nfa, &self.limit.at_most(MOST_SUBSETS));
        let rows = dfa.as_ref().map_or(MOST_SUBSETS, Dfa::state_count);
        self.steps +=
            (rows + nfa.state_count()) * nfa.symbol_count() * (4 + nfa.state_count() / 16);
        Ok(dfa?)
    }

    pub fn attempt(&mut self, case: &Case) -> Result<Attempt, Problem> {
        self.limit.check_cancelled()?;
        let built = self.answer.build(case, BOUNDS)?;
        let wanted = self.model.as_mut().map(|model| model.build(case, BOUNDS)).transpose()?;
        let difference = match wanted {
            Some(wanted) if wanted.nfa != built.nfa => {
                counterexample(&self.dfa(&built.nfa)?, &self.dfa(&wanted.nfa)?)
            }
            _ => None,
        };
        Ok(Attempt { meets_requirements: meets(&self.require, &built), built, difference })
    }

    /// Too much work on a small case is an error. A larger case that is too much is left out, and the
    /// coverage says how many were tried.
    pub fn run(&mut self) -> Result<Outcome, Problem> {
        let (takes, symbols) = (self.answer.takes(), self.answer.symbols());
        let rounds = rounds(takes, symbols);
        let first_seeded = rounds.iter().find(|round| round.seeded.is_some());
        let every = first_seeded.map_or(0, |round| round.largest() - 1);
        let (mut coverage, mut required_steps) = (Coverage { every, ..Coverage::default() }, 0);
        for round in &rounds {
            for case in round.cases(takes, symbols) {
                if round.is_required {
                    required_steps = self.steps();
                    self.limit.check_cancelled()?;
                    if self.limit.check_steps(required_steps / STEPS_PER_LIMIT_STEP).is_err() {
                        return Err(Cause::from(ConstructionError::TooMuchWork).into());
                    }
                } else if self.steps() > required_steps + STEPS_FOR_LARGER {
                    break;
                }
                match self.attempt(&case) {
                    Ok(attempt) if attempt.is_right() => {
                        coverage.others += usize::from(round.largest() > every);
                        coverage.largest = round.largest();
                    }
                    Ok(attempt) => return Ok(Outcome::Failed(case, attempt)),
                    Err(problem) if round.is_required => return Err(problem),
                    Err(_) => self.limit.check_cancelled()?,
                }
            }
        }
        Ok(Outcome::Passed(coverage))
    }
}

impl Attempt {
    pub fn is_right(&self) -> bool {
        self.difference.is_none() && self.meets_requirements
    }
}
