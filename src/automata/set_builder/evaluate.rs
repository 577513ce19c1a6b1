//! The exact value of a number, a pattern or a test.

use super::arithmetic::{NoValue, is_prime};
use super::interval::Interval;
use super::{Number, Piece, Position, Runs, Test};
use crate::automata::Budget;
use std::borrow::Cow;

/// What is known of the variables.
pub struct Values<'a> {
    pub(super) numbers: Vec<Interval>,
    pub(super) words: Vec<Option<Runs>>,
    pub(super) budget: &'a Budget<'a>,
}

impl<'a> Values<'a> {
    /// The first variables have these values, and nothing is known of any other.
    pub fn new(numbers: &[i128], budget: &'a Budget<'a>) -> Values<'a> {
        Values {
            numbers: numbers.iter().map(|&it| Interval::point(it)).collect(),
            words: Vec::new(),
            budget,
        }
    }

    fn variable(&self, index: usize) -> Result<&Runs, NoValue> {
        self.words.get(index).and_then(Option::as_ref).ok_or(NoValue::Unknown)
    }

    pub fn number(&self, number: &Number) -> Result<i128, NoValue> {
        self.budget.spend(1)?;
        match number {
            Number::Constant(value) => Ok(*value),
            Number::Variable(index) => {
                self.numbers.get(*index).and_then(|it| it.only_value()).ok_or(NoValue::Unknown)
            }
            Number::Unary(operation, inner) => operation.apply(self.number(inner)?, self.budget),
            Number::Binary(operation, left, right) => {
                operation.apply(self.number(left)?, self.number(right)?)
            }
            Number::Length(pattern) => Ok(self.borrowed_word(pattern)?.len()),
            Number::Count(part, whole) => {
                let (part, whole) = (self.borrowed_word(part)?, self.borrowed_word(whole)?);
                Ok(whole.count(&part, self.budget)?)
            }
            Number::Choice(test, then, otherwise) => {
                self.number(if self.test(test)? { then } else { otherwise })
            }
        }
    }

    pub(super) fn borrowed_word(&self, pattern: &[Piece]) -> Result<Cow<'_, Runs>, NoValue> {
        match pattern {
            [Piece::Variable(index)] => self.variable(*index).map(Cow::Borrowed),
            _ => self.word(pattern).map(Cow::Owned),
        }
    }

    pub fn word(&self, pattern: &[Piece]) -> Result<Runs, NoValue> {
        self.budget.spend(1 + pattern.len())?;
        let mut word = Runs::default();
        for piece in pattern {
            match piece {
                Piece::Symbol(symbol) => word.push(*symbol, 1)?,
                Piece::Variable(index) => word.append(self.variable(*index)?, 1, self.budget)?,
                Piece::ReversedVariable(index) => {
                    word.append(&self.variable(*index)?.reversed(), 1, self.budget)?;
                }
                Piece::Power(base, exponent) => match (self.number(exponent)?, &base[..]) {
                    (..0, _) => return Err(NoValue::Undefined),
                    (0, _) => {}
                    (times, [Piece::Symbol(symbol)]) => word.push(*symbol, times)?,
                    (times, _) => word.append(&*self.borrowed_word(base)?, times, self.budget)?,
                },
            }
        }
        Ok(word)
    }

    fn occurs(&self, position: Position, part: &[Piece], whole: &[Piece]) -> Result<bool, NoValue> {
        let (part, whole) = (self.borrowed_word(part)?, self.borrowed_word(whole)?);
        self.budget.spend(part.run_count())?;
        Ok(match position {
            Position::Whole => part == whole,
            Position::Start => whole.has_at(0, &part),
            Position::End => whole.has_at(whole.len() - part.len(), &part),
            Position::Anywhere => whole.count(&part, self.budget)? > 0,
        })
    }

    fn strict_test(&self, test: &Test) -> Result<bool, NoValue> {
        match test {
            Test::Compare(left, orders, right) => {
                Ok(orders.contains(&self.number(left)?.cmp(&self.number(right)?)))
            }
            Test::Prime(number) => Ok(is_prime(self.number(number)?, self.budget)?),
            Test::Occurs(position, part, whole) => self.occurs(*position, part, whole),
            Test::Matches(word, dfa) => {
                Ok(self.borrowed_word(word)?.is_accepted_by(dfa, self.budget)?)
            }
            Test::Not(inner) => Ok(!self.test(inner)?),
            Test::All(parts) => parts.iter().try_fold(true, |all, it| Ok(all && self.test(it)?)),
            Test::Any(parts) => parts.iter().try_fold(false, |any, it| Ok(any || self.test(it)?)),
        }
    }

    /// It is never undefined.
    pub fn test(&self, test: &Test) -> Result<bool, NoValue> {
        match self.strict_test(test) {
            Err(NoValue::Undefined) => Ok(false),
            result => result,
        }
    }
}
