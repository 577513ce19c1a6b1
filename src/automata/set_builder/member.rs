//! Whether a word is in the language: every way in which the pattern can spell it is tried, by
//! backtracking, so an ambiguous pattern such as `a^i b^j a^k` or `w x` is no different.

use super::interval::Interval;
use super::search::Demand;
use super::{NoValue, Number, Piece, Runs, SetLanguage, Values};
use crate::automata::{Budget, Symbol, TooLarge};
use std::cmp::Ordering::{Equal, Greater};

/// What must be matched once the pieces at hand have been.
enum Then<'a, 'b> {
    End,
    /// They were a power's base, which began at `start`. It may repeat, and then come the other pieces.
    Repeat {
        start: i128,
        exponent: &'a Number,
        rest: &'a [Piece],
        then: &'b Then<'a, 'b>,
    },
}

struct Matcher<'a> {
    language: &'a SetLanguage,
    word: &'a Runs,
    values: Values<'a>,
    demands: Vec<Demand<'a>>,
}

type Found = Result<bool, TooLarge>;

/// Whether the pieces might spell a word that starts with the symbol.
fn may_start_with(pieces: &[Piece], symbol: Symbol) -> bool {
    match pieces.split_first() {
        None => false,
        Some((Piece::Symbol(first), _)) => *first == symbol,
        Some((Piece::Power(base, _), rest)) => {
            may_start_with(base, symbol) || may_start_with(rest, symbol)
        }
        Some(_) => true,
    }
}

impl<'a> Matcher<'a> {
    fn pieces(&mut self, mut pieces: &'a [Piece], mut at: i128, then: &Then<'a, '_>) -> Found {
        while let Some((piece, rest)) = pieces.split_first() {
            let (is_there, length) = match self.values.borrowed_word(&pieces[..1]) {
                Ok(known) => {
                    self.values.budget.spend(1 + known.run_count())?;
                    (self.word.has_at(at, &known), known.len())
                }
                Err(NoValue::Undefined) => return Ok(false),
                Err(NoValue::TooLarge(reason)) => return Err(reason),
                Err(NoValue::Unknown) => return self.open_piece(piece, rest, at, then),
            };
            if !is_there {
                return Ok(false);
            }
            (pieces, at) = (rest, at + length);
        }
        match *then {
            Then::End => {
                Ok(at == self.word.len() && self.values.can_meet(self.language, &self.demands)?)
            }
            Then::Repeat { start, exponent, rest, then } if start == at => {
                self.demanding((exponent, &[Greater], 0), rest, at, then)
            }
            Then::Repeat { start, exponent, rest, then } => {
                self.repeats(&self.word.part(start, at), exponent, rest, start, then)
            }
        }
    }

    fn open_piece(
        &mut self,
        piece: &'a Piece,
        rest: &'a [Piece],
        at: i128,
        then: &Then<'a, '_>,
    ) -> Found {
        match piece {
            Piece::Symbol(_) => Ok(false),
            Piece::Variable(index) => self.variable(*index, |part| part, rest, at, then),
            Piece::ReversedVariable(index) => {
                self.variable(*index, |part| part.reversed(), rest, at, then)
            }
            Piece::Power(base, exponent) => {
                let once = Then::Repeat { start: at, exponent, rest, then };
                Ok(self.pieces(base, at, &once)?
                    || self.demanding((exponent, &[Equal], 0), rest, at, then)?)
            }
        }
    }

    /// The only length that a word variable can have, if all else that follows it is known.
    fn forced_length(&self, index: usize, rest: &[Piece], at: i128) -> Option<i128> {
        let (mut room, mut copies) = (self.word.len() - at, 1);
        for piece in rest {
            match piece {
                Piece::Variable(same) | Piece::ReversedVariable(same) if *same == index => {
                    copies += 1
                }
                _ => {
                    room = (room
                        - self.values.borrowed_word(std::slice::from_ref(piece)).ok()?.len())
                    .max(0)
                }
            }
        }
        Some(room / copies)
    }

    /// `value` gives the variable's value from the part of the word that it covers.
    fn variable(
        &mut self,
        index: usize,
        value: fn(Runs) -> Runs,
        rest: &'a [Piece],
        at: i128,
        then: &Then<'a, '_>,
    ) -> Found {
        let forced =
            if matches!(then, Then::End) { self.forced_length(index, rest, at) } else { None };
        let mut found = false;
        for length in forced.map_or(0..=self.word.len() - at, |length| length..=length) {
            let part = value(self.word.part(at, at + length));
            self.values.budget.spend(2 + part.run_count())?;
            self.values.words[index] = Some(part);
            found = self.pieces(rest, at + length, then)?;
            if found {
                break;
            }
        }
        self.values.words[index] = None;
        Ok(found)
    }

    /// The base, which is not empty, stands at `start` at least once.
    fn repeats(
        &mut self,
        base: &Runs,
        exponent: &'a Number,
        rest: &'a [Piece],
        start: i128,
        then: &Then<'a, '_>,
    ) -> Found {
        let most = self.word.repeats_at(start, base, self.values.budget)?;
        let may_leave_some = !matches!(then, Then::End)
            || base.symbols().next().is_some_and(|first| may_start_with(rest, first));
        let counts = match self.values.number(exponent) {
            Ok(known) => known.max(1)..=known.min(most),
            _ if may_leave_some => 1..=most,
            _ => most..=most,
        };
        for times in counts.rev() {
            if self.demanding(
                (exponent, &[Equal], times),
                rest,
                start + times * base.len(),
                then,
            )? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Matches the rest, with one more thing known of an exponent.
    fn demanding(
        &mut self,
        demand: Demand<'a>,
        rest: &'a [Piece],
        at: i128,
        then: &Then<'a, '_>,
    ) -> Found {
        self.values.budget.spend(2)?;
        let (exponent, orders, value) = demand;
        match (self.values.number(exponent), exponent) {
            (Ok(known), _) => {
                Ok(orders.contains(&known.cmp(&value)) && self.pieces(rest, at, then)?)
            }
            (_, &Number::Variable(index)) if orders == [Equal] => {
                self.values.numbers[index] = Interval::point(value);
                let found = self.pieces(rest, at, then);
                self.values.numbers[index] = Interval::NATURAL;
                found
            }
            _ => {
                self.demands.push(demand);
                let found = self.pieces(rest, at, then);
                self.demands.pop();
                found
            }
        }
    }
}

impl SetLanguage {
    pub fn contains(&self, word: &Runs, budget: &Budget) -> Result<bool, TooLarge> {
        budget.spend(4)?;
        let numbers = vec![Interval::NATURAL; self.number_variables];
        let values = Values { numbers, words: vec![None; self.word_variables], budget };
        Matcher { language: self, word, values, demands: Vec::new() }.pieces(
            &self.pattern,
            0,
            &Then::End,
        )
    }
}
