//! The operations on numbers, exactly. A result that passes 127 bits is too large.

use super::{Binary, Unary};
use crate::automata::gcd::gcd;
use crate::automata::{Budget, TooLarge};

#[derive(Clone, Debug, PartialEq)]
pub enum NoValue {
    /// A negative exponent, or a division by zero.
    Undefined,
    /// It needs a variable whose value is not known yet.
    Unknown,
    TooLarge(TooLarge),
}

impl From<TooLarge> for NoValue {
    fn from(reason: TooLarge) -> NoValue {
        NoValue::TooLarge(reason)
    }
}

impl NoValue {
    /// Where all the variables are known: the value, or `None` if it is undefined.
    pub fn if_defined<T>(result: Result<T, NoValue>) -> Result<Option<T>, TooLarge> {
        match result {
            Ok(value) => Ok(Some(value)),
            Err(NoValue::Undefined | NoValue::Unknown) => Ok(None),
            Err(NoValue::TooLarge(reason)) => Err(reason),
        }
    }
}

const OVERFLOW: NoValue = NoValue::TooLarge(TooLarge::Work);

pub fn is_prime(number: i128, budget: &Budget) -> Result<bool, TooLarge> {
    for divisor in (2..).take_while(|divisor| divisor * divisor <= number) {
        budget.spend(1)?;
        if number % divisor == 0 {
            return Ok(false);
        }
    }
    Ok(number > 1)
}

pub fn factorial(number: i128) -> Option<i128> {
    (1..=number).try_fold(1, i128::checked_mul)
}

/// The exponent is not negative.
pub fn power(base: i128, exponent: i128) -> Option<i128> {
    // Past 200 only 0, 1 and -1 have powers that fit, and for them only the parity counts.
    base.checked_pow(exponent.min(200 + exponent % 2) as u32)
}

impl Unary {
    pub fn apply(self, number: i128, budget: &Budget) -> Result<i128, NoValue> {
        match self {
            Unary::Abs => number.checked_abs().ok_or(OVERFLOW),
            Unary::Factorial if number < 0 => Err(NoValue::Undefined),
            Unary::Factorial => factorial(number).ok_or(OVERFLOW),
            Unary::NextPrime => {
                let mut next = number.max(1);
                loop {
                    next = next.checked_add(1).ok_or(OVERFLOW)?;
                    if is_prime(next, budget)? {
                        return Ok(next);
                    }
                }
            }
        }
    }
}

impl Binary {
    pub fn apply(self, left: i128, right: i128) -> Result<i128, NoValue> {
        let result = match self {
            Binary::Divide | Binary::Remainder if right == 0 => return Err(NoValue::Undefined),
            Binary::Power if right < 0 => return Err(NoValue::Undefined),
            Binary::Add => left.checked_add(right),
            Binary::Subtract => left.checked_sub(right),
            Binary::Multiply => left.checked_mul(right),
            Binary::Divide => left.checked_div_euclid(right),
            Binary::Remainder => left.checked_rem_euclid(right),
            Binary::Power => power(left, right),
            Binary::Min => Some(left.min(right)),
            Binary::Max => Some(left.max(right)),
            Binary::Gcd => Some(gcd(left, right)),
        };
        result.filter(|value| value.unsigned_abs() < i128::MAX.unsigned_abs()).ok_or(OVERFLOW)
    }
}
