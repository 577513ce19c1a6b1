//! What can be told of a number or a test while its variables are only known to lie in intervals.

use super::interval::Interval;
use super::{NoValue, Number, Test, Values};
use crate::automata::TooLarge;

impl Values<'_> {
    /// `None` if nothing can be told, or if the number may be undefined.
    pub(super) fn interval(&self, number: &Number) -> Option<Interval> {
        if let Ok(value) = self.number(number) {
            return Some(Interval::point(value));
        }
        self.budget.spend(1).ok()?;
        match number {
            Number::Variable(index) => self.numbers.get(*index).copied(),
            Number::Unary(operation, inner) => self.interval(inner)?.unary(*operation),
            Number::Binary(operation, left, right) => {
                self.interval(left)?.binary(*operation, self.interval(right)?)
            }
            Number::Constant(_) | Number::Length(_) | Number::Count(..) | Number::Choice(..) => {
                None
            }
        }
    }

    /// `None` if it depends on what is not known, or on a number that is too large.
    pub(super) fn truth(&self, test: &Test) -> Result<Option<bool>, TooLarge> {
        self.budget.spend(1)?;
        let (parts, decisive) = match test {
            Test::All(parts) => (parts, false),
            Test::Any(parts) => (parts, true),
            Test::Not(inner) => return Ok(self.truth(inner)?.map(|truth| !truth)),
            _ => return Ok(self.simple_truth(test)),
        };
        let mut whole = Some(!decisive);
        for part in parts {
            match self.truth(part)? {
                Some(truth) if truth == decisive => return Ok(Some(decisive)),
                Some(_) => {}
                None => whole = None,
            }
        }
        Ok(whole)
    }

    fn simple_truth(&self, test: &Test) -> Option<bool> {
        match (self.test(test), test) {
            (Ok(truth), _) => Some(truth),
            (Err(NoValue::Unknown | NoValue::TooLarge(_)), Test::Compare(left, orders, right)) => {
                self.interval(left)?.compares(orders, self.interval(right)?)
            }
            _ => None,
        }
    }
}
