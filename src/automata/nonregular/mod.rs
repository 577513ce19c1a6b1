//! Proofs that a language is not regular: a fooling set, or pumping. Each is a claim about all numbers.
//!
//! A claim is decided where it is a sentence of Presburger arithmetic, and otherwise tried case by case.
//! Either way a failure is only ever reported by evaluating its case directly.

mod counterexample;
mod fooling;
mod pumping;
mod pumping_formula;
mod split;

pub use counterexample::{disagreements, refute_dfa};
pub use fooling::{Fooling, FoolingFailure};
pub use pumping::{Pumping, PumpingFailure};
pub use split::Split;

use super::set_builder::SetLanguage;
use super::{Budget, Dfa, Limit, TooLarge};

const DECIDING_STEPS: usize = 1_000_000;
const TRYING_STEPS: usize = 2_500_000;
const PROBING_STEPS: usize = 400_000;
/// The levels that are tried, if the steps allow.
const LEVELS: i128 = 60;
/// With fewer levels than this there is no verdict.
const FEWEST_LEVELS: i128 = 10;

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome<F> {
    Proved,
    /// It holds at every level up to this one.
    Tried(i128),
    Fails(F),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Proof {
    Fooling(Fooling),
    Pumping(Pumping),
}

type Attempt<F> = Result<Option<F>, TooLarge>;

/// A claim with finitely many cases at each level. The level is j for a fooling set, and p for pumping.
pub trait Claim {
    type Case: Ord;
    type Failure;

    fn first_level(&self) -> i128;

    /// The smallest case that fails, or `Ok(None)` if none does. `Err` if that cannot be decided.
    fn decide(&self, language: &SetLanguage, budget: &Budget) -> Attempt<Self::Case>;

    fn try_case(
        &self,
        case: &Self::Case,
        language: &SetLanguage,
        budget: &Budget,
    ) -> Attempt<Self::Failure>;

    /// The first failure at this level.
    fn try_level(
        &self,
        level: i128,
        language: &SetLanguage,
        budget: &Budget,
    ) -> Attempt<Self::Failure>;

    /// Some cases near this number, or as far apart as it.
    fn cases_near(&self, number: i128) -> Vec<Self::Case>;

    /// A case that fails if this DFA accepts the language.
    fn case_against(&self, dfa: &Dfa, budget: &Budget) -> Attempt<Self::Case>;
}

#[derive(Clone, Copy)]
pub enum Effort {
    Full,
    /// A fifth of the steps, for the variants of a wrong claim that are tried for its partial credit.
    Brief,
}

/// A language, with what else is known when a claim about it is judged.
#[derive(Clone, Copy)]
pub struct Judge<'a> {
    pub language: &'a SetLanguage,
    /// Its DFA, if it is regular. No claim can then hold.
    pub dfa: Option<&'a Dfa>,
    /// The numbers that are written in the language and the claim. What is only tried is also tried near
    /// them, so that `a^100` cannot pass for `a^p`.
    pub constants: &'a [i128],
    pub effort: Effort,
    pub limit: &'a Limit,
}

impl Judge<'_> {
    fn budget(&self, steps: usize) -> Budget<'_> {
        match self.effort {
            Effort::Full => Budget::new(steps, self.limit),
            Effort::Brief => Budget::new(steps / 5, self.limit),
        }
    }

    /// Tries each level from `*level` to `last`, and leaves `*level` at the first that has not passed.
    fn try_levels<C: Claim>(&self, claim: &C, level: &mut i128, last: i128) -> Option<C::Failure> {
        let budget = self.budget(TRYING_STEPS);
        while *level <= last {
            if let Some(failure) = claim.try_level(*level, self.language, &budget).ok()? {
                return Some(failure);
            }
            *level += 1;
        }
        None
    }

    /// A failure beyond the levels that have been tried. A case that is too large is passed over.
    fn probe<C: Claim>(&self, claim: &C) -> Option<C::Failure> {
        const MOST_CONSTANTS: usize = 8;
        let mut numbers: Vec<i128> =
            self.constants.iter().copied().filter(|it| (8..1 << 120).contains(it)).collect();
        numbers.sort_unstable_by(|first, second| second.cmp(first));
        numbers.dedup();
        numbers.truncate(MOST_CONSTANTS);
        let sum: i128 = numbers.iter().sum();
        numbers.extend([sum, 2 * sum, 100, 1000, 1 << 40]);
        let mut cases: Vec<C::Case> =
            numbers.into_iter().flat_map(|it| claim.cases_near(it)).collect();
        cases.sort_unstable();
        cases.dedup();
        let share = PROBING_STEPS / cases.len().max(1);
        let fails = |case| claim.try_case(case, self.language, &self.budget(share)).ok()?;
        cases.iter().find_map(fails)
    }

    fn failure_at<C: Claim>(&self, claim: &C, case: &C::Case) -> Result<C::Failure, TooLarge> {
        let budget = self.budget(TRYING_STEPS);
        claim.try_case(case, self.language, &budget)?.ok_or(TooLarge::Work)
    }

    fn try_out<C: Claim>(&self, claim: &C) -> Result<Outcome<C::Failure>, TooLarge> {
        let first = claim.first_level();
        let mut level = first;
        if let Some(failure) =
            self.try_levels(claim, &mut level, LEVELS.max(first + 2 * FEWEST_LEVELS))
        {
            return Ok(Outcome::Fails(failure));
        }
        let far = match self.dfa {
            Some(dfa) => {
                let case = claim.case_against(dfa, &self.budget(TRYING_STEPS))?;
                Some(self.failure_at(claim, &case.ok_or(TooLarge::Work)?)?)
            }
            None => self.probe(claim),
        };
        match far {
            // There is a failure, so the search for the smallest can only end at one, or run out of steps.
            Some(far) => {
                Ok(Outcome::Fails(self.try_levels(claim, &mut level, i128::MAX).unwrap_or(far)))
            }
            None if level - first < FEWEST_LEVELS => Err(TooLarge::Work),
            None => Ok(Outcome::Tried(level - 1)),
        }
    }

    /// `Err` if too little of the claim can be tried to give a verdict.
    pub fn judge<C: Claim>(&self, claim: &C) -> Result<Outcome<C::Failure>, TooLarge> {
        let outcome = match claim.decide(self.language, &self.budget(DECIDING_STEPS)) {
            Ok(None) => Ok(Outcome::Proved),
            Ok(Some(case)) => self.failure_at(claim, &case).map(Outcome::Fails),
            Err(_) => self.try_out(claim),
        };
        self.limit.check_cancelled()?;
        outcome
    }
}
