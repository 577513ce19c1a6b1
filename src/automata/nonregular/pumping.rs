//! Pumping: for every p the word is in the language and at least p long, and for every split xyz with
//! |xy| ≤ p and |y| ≥ 1, x·y^pump·z is not in it.

use super::pumping_formula::first_failure;
use super::split::{PumpingCase, Split};
use super::{Attempt, Claim};
use crate::automata::set_builder::{NoValue, Number, Pattern, Runs, SetLanguage, Values};
use crate::automata::{Budget, Dfa, Limit, TooLarge};

#[derive(Clone, Debug, PartialEq)]
pub struct Pumping {
    /// Its variable is p.
    pub word: Pattern,
    /// Its variables are p, |y| and the word's length.
    pub pump: Number,
    /// The least p.
    pub from: i128,
}

#[derive(Clone, Debug, PartialEq)]
pub enum PumpingFailure {
    Undefined {
        p: i128,
    },
    Outside {
        p: i128,
        word: Runs,
    },
    TooShort {
        p: i128,
        word: Runs,
    },
    /// The pump is negative or has no value.
    NoPump {
        p: i128,
        word: Runs,
        split: Split,
    },
    Stays {
        p: i128,
        word: Runs,
        split: Split,
        times: i128,
        pumped: Runs,
    },
}

impl PumpingFailure {
    pub fn case(&self) -> PumpingCase {
        match *self {
            Self::Undefined { p } | Self::Outside { p, .. } | Self::TooShort { p, .. } => (p, None),
            Self::NoPump { p, split, .. } | Self::Stays { p, split, .. } => (p, Some(split)),
        }
    }
}

impl Pumping {
    pub fn word_at(&self, p: i128, budget: &Budget) -> Attempt<Runs> {
        NoValue::if_defined(Values::new(&[p], budget).word(&self.word))
    }

    /// `None` if it is negative or undefined.
    pub fn times(&self, p: i128, word: &Runs, split: Split, budget: &Budget) -> Attempt<i128> {
        let times = Values::new(&[p, split.y, word.len()], budget).number(&self.pump);
        Ok(NoValue::if_defined(times)?.filter(|&times| times >= 0))
    }

    /// Whether the word is in the language and long enough, for the first values of p and a few later ones.
    pub fn has_usable_words(&self, language: &SetLanguage, limit: &Limit) -> bool {
        const STEPS: usize = 100_000;
        let budget = Budget::new(STEPS, limit);
        let attempt = |later| self.try_case(&(self.from + later, None), language, &budget);
        (0..20).chain([100, 10_000]).all(|later| !matches!(attempt(later), Ok(Some(_))))
    }

    /// Tries the word, and then the splits that are chosen for it.
    fn try_splits(
        &self,
        p: i128,
        splits: impl FnOnce(&Runs) -> Result<Vec<Split>, TooLarge>,
        language: &SetLanguage,
        budget: &Budget,
    ) -> Attempt<PumpingFailure> {
        let Some(word) = self.word_at(p, budget)? else {
            return Ok(Some(PumpingFailure::Undefined { p }));
        };
        if word.len() < p {
            return Ok(Some(PumpingFailure::TooShort { p, word }));
        }
        if !language.contains(&word, budget)? {
            return Ok(Some(PumpingFailure::Outside { p, word }));
        }
        for split in splits(&word)? {
            let Some(times) = self.times(p, &word, split, budget)? else {
                return Ok(Some(PumpingFailure::NoPump { p, word, split }));
            };
            let pumped = split.pumped(&word, times, budget)?;
            if language.contains(&pumped, budget)? {
                return Ok(Some(PumpingFailure::Stays { p, word, split, times, pumped }));
            }
        }
        Ok(None)
    }
}

impl Claim for Pumping {
    type Case = PumpingCase;
    type Failure = PumpingFailure;

    fn first_level(&self) -> i128 {
        self.from
    }

    fn decide(&self, language: &SetLanguage, budget: &Budget) -> Attempt<PumpingCase> {
        match self.pump {
            Number::Constant(times @ 0..) => {
                first_failure(&self.word, times, self.from, language, budget)
            }
            _ => Err(TooLarge::Work),
        }
    }

    fn try_case(
        &self,
        &(p, split): &PumpingCase,
        language: &SetLanguage,
        budget: &Budget,
    ) -> Attempt<PumpingFailure> {
        self.try_splits(p, |_| Ok(Vec::from_iter(split)), language, budget)
    }

    fn try_level(
        &self,
        p: i128,
        language: &SetLanguage,
        budget: &Budget,
    ) -> Attempt<PumpingFailure> {
        self.try_splits(p, |word| Split::distinct(word, p, budget), language, budget)
    }

    fn cases_near(&self, number: i128) -> Vec<PumpingCase> {
        let levels = [number, number + 1, 2 * number + 2].map(|p| p.max(self.from));
        let at = |p: i128| {
            let splits = [(0, 1), (0, number), (0, p), (p - 1, 1)].map(|(x, y)| Split { x, y });
            splits.map(|it| (p, (it.x >= 0 && it.y >= 1 && it.x + it.y <= p).then_some(it)))
        };
        levels.into_iter().flat_map(at).collect()
    }

    /// The pumping lemma's own choice: p is the number of states, and y is the first loop.
    fn case_against(&self, dfa: &Dfa, budget: &Budget) -> Attempt<PumpingCase> {
        let p = self.from.max(dfa.state_count() as i128 + 1);
        Ok(Some((p, self.word_at(p, budget)?.and_then(|word| Split::first_loop(&word, dfa)))))
    }
}
