//! Formulas. Each is simplified as it is built, since every variable that is spared halves an alphabet.

use super::{Linear, Variable};
use crate::automata::gcd::gcd;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Formula {
    Constant(bool),
    /// The sum is 0.
    Zero(Linear),
    /// The sum is at least 0.
    Natural(Linear),
    /// The sum is a multiple of the number, which is positive. A quantifier could say so, at more cost.
    Multiple(Linear, i128),
    Not(Box<Formula>),
    All(Vec<Formula>),
    Any(Vec<Formula>),
    /// The variable is used nowhere else.
    Exists(Variable, Box<Formula>),
}

/// The sum with its factors divided by their greatest common divisor, and what that leaves of its constant.
fn reduced(mut sum: Linear) -> (Linear, i128) {
    let divisor = sum.terms.iter().fold(0, |divisor, term| gcd(divisor, term.1)).max(1);
    let left = sum.constant.rem_euclid(divisor);
    sum.constant = sum.constant.div_euclid(divisor);
    sum.terms.iter_mut().for_each(|term| term.1 /= divisor);
    (sum, left)
}

impl Formula {
    fn zero(sum: Linear) -> Formula {
        let (sum, left) = reduced(sum);
        let is_positive = |sum: Linear| (sum - 1).is_natural();
        match sum.as_constant() {
            Some(value) => Formula::Constant(value == 0),
            None if sum.overflowed => Formula::Zero(sum),
            None if left != 0 || is_positive(sum.clone()) || is_positive(&sum * -1) => {
                Formula::Constant(false)
            }
            None => Formula::Zero(sum),
        }
    }

    fn natural(sum: Linear) -> Formula {
        let (sum, _) = reduced(sum);
        if sum.is_natural() {
            Formula::Constant(true)
        } else if (&sum * -1 - 1).is_natural() {
            Formula::Constant(false)
        } else {
            Formula::Natural(sum)
        }
    }

    pub fn equal(left: impl Into<Linear>, right: impl Into<Linear>) -> Formula {
        Formula::zero(left.into() - right)
    }

    pub fn at_most(left: impl Into<Linear>, right: impl Into<Linear>) -> Formula {
        Formula::natural(right.into() - left)
    }

    pub fn less(left: impl Into<Linear>, right: impl Into<Linear>) -> Formula {
        Formula::at_most(left.into() + 1, right)
    }

    pub fn negated(self) -> Formula {
        match self {
            Formula::Constant(truth) => Formula::Constant(!truth),
            Formula::Natural(sum) => Formula::less(sum, 0),
            Formula::Not(inner) => *inner,
            other => Formula::Not(Box::new(other)),
        }
    }

    /// `decisive` is the constant that settles the whole: false for "all", and true for "any".
    fn joined(parts: impl IntoIterator<Item = Formula>, decisive: bool) -> Formula {
        let mut kept = Vec::new();
        for part in parts {
            match (part, decisive) {
                (Formula::Constant(truth), _) if truth == decisive => {
                    return Formula::Constant(truth);
                }
                (Formula::Constant(_), _) => {}
                (Formula::All(inner), false) | (Formula::Any(inner), true) => kept.extend(inner),
                (part, _) if kept.contains(&part) => {}
                (part, _) => kept.push(part),
            }
        }
        match kept.len() {
            0 => Formula::Constant(!decisive),
            1 => kept.remove(0),
            _ if decisive => Formula::Any(kept),
            _ => Formula::All(kept),
        }
    }

    pub fn all(parts: impl IntoIterator<Item = Formula>) -> Formula {
        Formula::joined(parts, false)
    }

    pub fn any(parts: impl IntoIterator<Item = Formula>) -> Formula {
        Formula::joined(parts, true)
    }

    /// `then` where the test holds, and `otherwise` where it does not.
    pub fn choice(test: Formula, then: Formula, otherwise: Formula) -> Formula {
        Formula::any([
            Formula::all([test.clone(), then]),
            Formula::all([test.negated(), otherwise]),
        ])
    }

    /// In order.
    pub fn free_variables(&self) -> Vec<Variable> {
        let mut variables = match self {
            Formula::Constant(_) => Vec::new(),
            Formula::Zero(sum) | Formula::Natural(sum) | Formula::Multiple(sum, _) => {
                sum.terms.iter().map(|it| it.0).collect()
            }
            Formula::Not(inner) => inner.free_variables(),
            Formula::All(parts) | Formula::Any(parts) => {
                parts.iter().flat_map(Formula::free_variables).collect()
            }
            Formula::Exists(bound, inner) => {
                inner.free_variables().into_iter().filter(|it| it != bound).collect()
            }
        };
        variables.sort_unstable();
        variables.dedup();
        variables
    }

    fn substituted(self, variable: Variable, value: &Linear) -> Formula {
        let in_sum = |sum: Linear| {
            let factor = sum.factor(variable);
            sum.plus(factor, &(value.clone() - variable))
        };
        let in_part = |part: Formula| part.substituted(variable, value);
        match self {
            Formula::Constant(_) => self,
            Formula::Zero(sum) => Formula::zero(in_sum(sum)),
            Formula::Natural(sum) => Formula::natural(in_sum(sum)),
            Formula::Multiple(sum, of) => Formula::Multiple(in_sum(sum), of),
            Formula::Not(inner) => in_part(*inner).negated(),
            Formula::All(parts) => Formula::all(parts.into_iter().map(in_part)),
            Formula::Any(parts) => Formula::any(parts.into_iter().map(in_part)),
            Formula::Exists(bound, inner) => Formula::Exists(bound, Box::new(in_part(*inner))),
        }
    }

    /// What the variable is, if this is an equation that says so.
    fn solved_for(&self, variable: Variable) -> Option<Linear> {
        let Formula::Zero(sum) = self else { return None };
        let factor = sum.factor(variable);
        (factor.abs() == 1 && !sum.overflowed).then(|| sum * -factor + variable)
    }

    /// "For some value of the variable, this holds."
    pub fn for_some(self, variable: Variable) -> Formula {
        let parts = match self {
            Formula::Any(options) => {
                return Formula::any(options.into_iter().map(|option| option.for_some(variable)));
            }
            Formula::All(parts) => parts,
            other => vec![other],
        };
        if let Some(value) = parts.iter().find_map(|part| part.solved_for(variable)) {
            let rest = Formula::all(parts).substituted(variable, &value);
            return Formula::all([Formula::natural(value), rest]);
        }
        let (inside, mut outside): (Vec<_>, Vec<_>) =
            parts.into_iter().partition(|part| part.free_variables().contains(&variable));
        if !inside.is_empty() {
            outside.push(Formula::Exists(variable, Box::new(Formula::all(inside))));
        }
        Formula::all(outside)
    }
}
