//! Arithmetic on intervals. A result holds every value that the operation can give.

use super::arithmetic::{factorial, power};
use super::{Binary, Unary};
use std::cmp::Ordering;

/// As an upper bound, and negated as a lower one, this is no bound. A bound that overflows becomes it.
pub const ENDLESS: i128 = i128::MAX;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interval {
    pub least: i128,
    pub most: i128,
}

fn between(least: i128, most: i128) -> Interval {
    Interval { least: least.max(-ENDLESS), most: most.max(-ENDLESS) }
}

impl Interval {
    pub const NATURAL: Interval = Interval { least: 0, most: ENDLESS };

    pub fn point(value: i128) -> Interval {
        between(value, value)
    }

    pub fn only_value(self) -> Option<i128> {
        (self.least == self.most && self.most.abs() != ENDLESS).then_some(self.least)
    }

    fn negated(self) -> Interval {
        between(-self.most, -self.least)
    }

    fn plus(self, other: Interval) -> Interval {
        let add = |first: i128, second: i128, endless| {
            if first == endless || second == endless {
                endless
            } else {
                first.saturating_add(second)
            }
        };
        between(add(self.least, other.least, -ENDLESS), add(self.most, other.most, ENDLESS))
    }

    pub fn unary(self, operation: Unary) -> Option<Interval> {
        let Interval { least, most } = self;
        Some(match operation {
            Unary::Abs => between(least.max(-most).max(0), most.max(-least)),
            Unary::Factorial if least < 0 => return None,
            Unary::Factorial => {
                between(factorial(least).unwrap_or(ENDLESS), factorial(most).unwrap_or(ENDLESS))
            }
            // Bertrand's postulate.
            Unary::NextPrime => {
                between(least.saturating_add(1).max(2), most.max(1).saturating_mul(2))
            }
        })
    }

    pub fn binary(self, operation: Binary, other: Interval) -> Option<Interval> {
        let Interval { least, most } = self;
        let raised = |base, exponent| power(base, exponent).unwrap_or(ENDLESS);
        Some(match operation {
            Binary::Add => self.plus(other),
            Binary::Subtract => self.plus(other.negated()),
            Binary::Multiply => {
                let corners = [least, most]
                    .map(|it| [other.least, other.most].map(|by| it.saturating_mul(by)));
                between(*corners.iter().flatten().min()?, *corners.iter().flatten().max()?)
            }
            Binary::Divide if least >= 0 && other.least > 0 => between(
                if other.most == ENDLESS { 0 } else { least / other.most },
                if most == ENDLESS { ENDLESS } else { most / other.least },
            ),
            Binary::Remainder if other.least > 0 => {
                between(0, other.plus(Interval::point(-1)).most)
            }
            Binary::Power if least >= 0 && other.least >= 0 => between(
                if least == 0 { 0 } else { raised(least, other.least) },
                raised(most, other.most).max(1),
            ),
            Binary::Min => between(least.min(other.least), most.min(other.most)),
            Binary::Max => between(least.max(other.least), most.max(other.most)),
            Binary::Gcd => Interval::NATURAL,
            Binary::Divide | Binary::Remainder | Binary::Power => return None,
        })
    }

    /// Whether all values compare with all of the other's in one of these ways, or none do.
    pub fn compares(self, orders: &[Ordering], other: Interval) -> Option<bool> {
        let difference = self.plus(other.negated());
        let possible = [
            (Ordering::Less, difference.least < 0),
            (Ordering::Equal, difference.least <= 0 && difference.most >= 0),
            (Ordering::Greater, difference.most > 0),
        ];
        let can_be =
            |truth| possible.iter().any(|(order, can)| *can && orders.contains(order) == truth);
        (can_be(true) != can_be(false)).then(|| can_be(true))
    }
}
