//! Finds values for the variables that a match of the pattern has left open, as in `a^(n*n)`.
//!
//! A variable's interval is halved until the equations and the condition are settled on each part. That
//! is exact where it ends. Where it does not, the budget runs out and there is no answer.

use super::interval::{ENDLESS, Interval};
use super::{NoValue, Number, Runs, SetLanguage, Values};
use crate::automata::{Symbol, TooLarge};
use std::cmp::Ordering;

/// An exponent, and how it must compare with a number.
pub type Demand<'a> = (&'a Number, &'static [Ordering], i128);

/// The words that are tried for a variable that the word does not show, as `w` in `w^0`.
const HIDDEN_WORDS: usize = 300;

/// The word at this place in the order by length, and then by the alphabet.
pub fn nth_word(mut place: usize, symbols: usize) -> Runs {
    let mut backwards = Vec::new();
    while place > 0 {
        backwards.push(Symbol::new((place - 1) % symbols));
        place = (place - 1) / symbols;
    }
    backwards.into_iter().rev().collect()
}

impl Values<'_> {
    fn meets(&self, language: &SetLanguage, demands: &[Demand]) -> Result<Option<bool>, TooLarge> {
        let mut is_settled = true;
        for &(exponent, orders, value) in demands {
            if self.number(exponent) == Err(NoValue::Undefined) {
                return Ok(Some(false));
            }
            let interval = self.interval(exponent);
            match interval.and_then(|it| it.compares(orders, Interval::point(value))) {
                Some(false) => return Ok(Some(false)),
                Some(true) => {}
                None => is_settled = false,
            }
        }
        Ok(match self.truth(&language.condition)? {
            Some(true) if !is_settled => None,
            truth => truth,
        })
    }

    /// The variable whose interval is the cheapest to halve, and its two parts.
    fn next_split(&self) -> Result<Option<(usize, [Interval; 2])>, TooLarge> {
        let size = |it: &Interval| if it.most == ENDLESS { it.least } else { it.most - it.least };
        let open = self.numbers.iter().enumerate().filter(|(_, it)| it.least < it.most);
        let Some((index, &Interval { least, most })) = open.min_by_key(|(_, it)| size(it)) else {
            return Ok(None);
        };
        if least > ENDLESS / 4 {
            return Err(TooLarge::Work);
        }
        let middle = if most == ENDLESS { 2 * least + 1 } else { least + (most - least) / 2 };
        Ok(Some((index, [Interval { least, most: middle }, Interval { least: middle + 1, most }])))
    }

    /// Trying some words can show that one exists, but never that none does.
    fn try_hidden_words(
        &mut self,
        language: &SetLanguage,
        demands: &[Demand],
    ) -> Result<bool, TooLarge> {
        let hidden = self.words.iter().position(Option::is_none).ok_or(TooLarge::Work)?;
        let found = (0..HIDDEN_WORDS).any(|place| {
            self.words[hidden] = Some(nth_word(place, language.symbols));
            self.can_meet(language, demands) == Ok(true)
        });
        self.words[hidden] = None;
        if found { Ok(true) } else { Err(TooLarge::Work) }
    }

    /// Whether the open variables have values that meet the demands and the condition. They stay open.
    pub(super) fn can_meet(
        &mut self,
        language: &SetLanguage,
        demands: &[Demand],
    ) -> Result<bool, TooLarge> {
        if let Some(truth) = self.meets(language, demands)? {
            return Ok(truth);
        }
        let before = self.numbers.clone();
        let found = self.search_numbers(language, demands);
        self.numbers = before;
        found
    }

    fn search_numbers(
        &mut self,
        language: &SetLanguage,
        demands: &[Demand],
    ) -> Result<bool, TooLarge> {
        let mut waiting = vec![self.numbers.clone()];
        while let Some(numbers) = waiting.pop() {
            self.budget.spend(2)?;
            self.numbers = numbers;
            match self.meets(language, demands)? {
                Some(true) => return Ok(true),
                Some(false) => continue,
                None => {}
            }
            let Some((index, [lower, upper])) = self.next_split()? else {
                return self.try_hidden_words(language, demands);
            };
            for part in [upper, lower] {
                self.numbers[index] = part;
                waiting.push(self.numbers.clone());
            }
        }
        Ok(false)
    }
}
