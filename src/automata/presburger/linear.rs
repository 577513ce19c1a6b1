//! A sum of multiples of variables, and a constant.

use std::ops::{Add, Mul, Sub};

/// It stands for a natural number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Variable(pub usize);

/// Numbers stay under this, so that a carry always fits.
const LARGEST: u128 = 1 << 100;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Linear {
    /// In the order of the variables, and with no zero factor.
    pub(super) terms: Vec<(Variable, i128)>,
    pub(super) constant: i128,
    /// A number grew too large, so the rest means nothing. A formula with such a sum is not decided.
    pub(super) overflowed: bool,
}

impl Linear {
    /// Its value, if it has no variable.
    pub fn as_constant(&self) -> Option<i128> {
        (self.terms.is_empty() && !self.overflowed).then_some(self.constant)
    }

    /// Whether it plainly cannot be negative.
    pub fn is_natural(&self) -> bool {
        !self.overflowed && self.constant >= 0 && self.terms.iter().all(|&(_, factor)| factor > 0)
    }

    pub(super) fn factor(&self, variable: Variable) -> i128 {
        self.terms.iter().find(|term| term.0 == variable).map_or(0, |term| term.1)
    }

    /// Adds `times` times the other.
    pub(super) fn plus(mut self, times: i128, other: &Linear) -> Linear {
        let mut overflowed = self.overflowed || other.overflowed;
        let mut add = |sum: &mut i128, value: i128| {
            match value.checked_mul(times).and_then(|product| product.checked_add(*sum)) {
                Some(result) if result.unsigned_abs() < LARGEST => *sum = result,
                _ => overflowed = true,
            };
        };
        add(&mut self.constant, other.constant);
        for &(variable, factor) in &other.terms {
            let at = self.terms.partition_point(|term| term.0 < variable);
            if self.factor(variable) == 0 {
                self.terms.insert(at, (variable, 0));
            }
            add(&mut self.terms[at].1, factor);
        }
        self.terms.retain(|&(_, factor)| factor != 0);
        Linear { overflowed, ..self }
    }
}

impl From<i128> for Linear {
    fn from(value: i128) -> Linear {
        Linear::default().plus(value, &Linear { constant: 1, ..Linear::default() })
    }
}

impl From<Variable> for Linear {
    fn from(variable: Variable) -> Linear {
        Linear { terms: vec![(variable, 1)], ..Linear::default() }
    }
}

impl From<&Linear> for Linear {
    fn from(linear: &Linear) -> Linear {
        linear.clone()
    }
}

impl<T: Into<Linear>> Add<T> for Linear {
    type Output = Linear;

    fn add(self, other: T) -> Linear {
        self.plus(1, &other.into())
    }
}

impl<T: Into<Linear>> Sub<T> for Linear {
    type Output = Linear;

    fn sub(self, other: T) -> Linear {
        self.plus(-1, &other.into())
    }
}

impl Mul<i128> for &Linear {
    type Output = Linear;

    fn mul(self, times: i128) -> Linear {
        Linear::default().plus(times, self)
    }
}
