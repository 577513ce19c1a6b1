//! A fooling set: for all i < j, just one of prefix(i)·suffix and prefix(j)·suffix is in the language.
//! A DFA would need a state for each prefix.

use super::{Attempt, Claim};
use crate::automata::presburger::{Formula, Linear, Variable, smallest_solution};
use crate::automata::set_builder::{NoValue, Pattern, Runs, SetLanguage, Translator, Values};
use crate::automata::{Budget, Dfa, TooLarge};
use rustc_hash::FxHashMap;

#[derive(Clone, Debug, PartialEq)]
pub struct Fooling {
    /// Its variable is n.
    pub prefix: Pattern,
    /// Its variables are i and j.
    pub suffix: Pattern,
    /// The least i.
    pub from: i128,
}

/// Pairs are ordered by j, so that each has finitely many before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Pair {
    pub j: i128,
    pub i: i128,
}

/// The words of one pair.
#[derive(Clone, Debug, PartialEq)]
pub struct PairWords {
    pub prefixes: [Runs; 2],
    pub suffix: Runs,
    /// Each prefix with the suffix after it.
    pub joined: [Runs; 2],
}

#[derive(Clone, Debug, PartialEq)]
pub enum FoolingFailure {
    /// The prefix or the suffix has no value.
    Undefined(Pair),
    Alike {
        pair: Pair,
        words: PairWords,
        are_members: bool,
    },
}

impl FoolingFailure {
    pub fn pair(&self) -> Pair {
        match self {
            FoolingFailure::Undefined(pair) | FoolingFailure::Alike { pair, .. } => *pair,
        }
    }
}

impl Fooling {
    pub fn words(&self, i: i128, j: i128, budget: &Budget) -> Result<PairWords, NoValue> {
        let prefix = |n| Values::new(&[n], budget).word(&self.prefix);
        let prefixes = [prefix(i)?, prefix(j)?];
        let suffix = Values::new(&[i, j], budget).word(&self.suffix)?;
        let mut joined = prefixes.clone();
        joined.iter_mut().try_for_each(|word| word.append(&suffix, 1, budget))?;
        Ok(PairWords { prefixes, suffix, joined })
    }

    /// "This pair fails."
    fn formula(
        &self,
        [i, j]: [Linear; 2],
        language: &SetLanguage,
        budget: &Budget,
    ) -> Option<Formula> {
        let mut translator = Translator::new(2, budget);
        let (suffix, is_defined) = translator.word(&self.suffix, &[i.clone(), j.clone()])?;
        let mut failures = vec![is_defined.negated()];
        let mut member = |n: &Linear| {
            let (prefix, is_defined) = translator.word(&self.prefix, std::slice::from_ref(n))?;
            failures.push(is_defined.negated());
            translator.member(language, &[prefix, suffix.clone()].concat())
        };
        let (first, second) = (member(&i)?, member(&j)?);
        failures.push(Formula::choice(first, second.clone(), second.negated()));
        let (is_late, is_ordered) = (Formula::at_most(self.from, &i), Formula::less(i, j));
        Some(Formula::all([is_late, is_ordered, translator.definitions(), Formula::any(failures)]))
    }
}

impl Claim for Fooling {
    type Case = Pair;
    type Failure = FoolingFailure;

    fn first_level(&self) -> i128 {
        self.from + 1
    }

    fn decide(&self, language: &SetLanguage, budget: &Budget) -> Attempt<Pair> {
        let [i, j] = [0, 1].map(Variable);
        let formula = self.formula([i.into(), j.into()], language, budget).ok_or(TooLarge::Work)?;
        Ok(smallest_solution(formula, [j, i], budget)?.map(|[j, i]| Pair { j, i }))
    }

    fn try_case(
        &self,
        &pair: &Pair,
        language: &SetLanguage,
        budget: &Budget,
    ) -> Attempt<FoolingFailure> {
        let Some(words) = NoValue::if_defined(self.words(pair.i, pair.j, budget))? else {
            return Ok(Some(FoolingFailure::Undefined(pair)));
        };
        let are_members = language.contains(&words.joined[0], budget)?;
        let is_alike = language.contains(&words.joined[1], budget)? == are_members;
        Ok(is_alike.then_some(FoolingFailure::Alike { pair, words, are_members }))
    }

    fn try_level(
        &self,
        j: i128,
        language: &SetLanguage,
        budget: &Budget,
    ) -> Attempt<FoolingFailure> {
        let mut attempts = (self.from..j).map(|i| self.try_case(&Pair { j, i }, language, budget));
        attempts.find_map(Result::transpose).transpose()
    }

    fn cases_near(&self, number: i128) -> Vec<Pair> {
        let firsts = [self.from, self.from + 1, number, number + 1].into_iter();
        let pairs = firsts.flat_map(|i| [number, i + 1, i + number].map(|j| Pair { j, i }));
        pairs.filter(|pair| self.from <= pair.i && pair.i < pair.j).collect()
    }

    /// The first two prefixes that lead to one state.
    fn case_against(&self, dfa: &Dfa, budget: &Budget) -> Attempt<Pair> {
        let mut seen = FxHashMap::default();
        for j in self.from.. {
            let Some(prefix) = NoValue::if_defined(Values::new(&[j], budget).word(&self.prefix))?
            else {
                return Ok(Some(Pair { j: j.max(self.first_level()), i: self.from }));
            };
            if let Some(i) = seen.insert(prefix.state_in(dfa, budget)?, j) {
                return Ok(Some(Pair { j, i }));
            }
        }
        Ok(None)
    }
}
