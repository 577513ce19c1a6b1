//! The decision procedure against brute force. Quantifiers are bounded, so that brute force is exact.

use super::*;
use crate::automata::testing::seeded;
use crate::automata::{Budget, Limit};
use proptest::prelude::*;

const MOST: i128 = 6;

/// A formula over three variables, kept apart from the simplifications of [`Formula`].
#[derive(Clone, Debug)]
enum Plain {
    Equation([i128; 3], i128),
    AtMost([i128; 3], i128),
    Multiple([i128; 3], i128, i128),
    Not(Box<Plain>),
    And(Box<Plain>, Box<Plain>),
    Or(Box<Plain>, Box<Plain>),
    Exists(usize, Box<Plain>),
}

fn any_formula() -> impl Strategy<Value = Plain> {
    let sum = || (prop::array::uniform3(-3..=3i128), -9..=9i128);
    let atom = prop_oneof![
        sum().prop_map(|(factors, value)| Plain::Equation(factors, value)),
        sum().prop_map(|(factors, value)| Plain::AtMost(factors, value)),
        (sum(), 1..=12i128).prop_map(|((factors, value), of)| Plain::Multiple(factors, value, of)),
    ];
    atom.prop_recursive(4, 10, 2, |inner| {
        let part = || inner.clone().prop_map(Box::new);
        prop_oneof![
            part().prop_map(Plain::Not),
            (part(), part()).prop_map(|(left, right)| Plain::And(left, right)),
            (part(), part()).prop_map(|(left, right)| Plain::Or(left, right)),
            (0..3usize, part()).prop_map(|(slot, inner)| Plain::Exists(slot, inner)),
        ]
    })
}

impl Plain {
    fn holds(&self, mut values: [i128; 3]) -> bool {
        let sum = |factors: &[i128; 3]| (0..3).map(|at| factors[at] * values[at]).sum::<i128>();
        match self {
            Plain::Equation(factors, value) => sum(factors) == *value,
            Plain::AtMost(factors, value) => sum(factors) <= *value,
            Plain::Multiple(factors, value, of) => (sum(factors) + value) % of == 0,
            Plain::Not(inner) => !inner.holds(values),
            Plain::And(left, right) => left.holds(values) && right.holds(values),
            Plain::Or(left, right) => left.holds(values) || right.holds(values),
            Plain::Exists(slot, inner) => (0..=MOST).any(|value| {
                values[*slot] = value;
                inner.holds(values)
            }),
        }
    }

    fn formula(&self, mut names: [Variable; 3], used: &mut usize) -> Formula {
        let sum = |factors: &[i128; 3]| {
            (0..3).fold(Linear::default(), |sum, at| sum + &Linear::from(names[at]) * factors[at])
        };
        match self {
            Plain::Equation(factors, value) => Formula::equal(sum(factors), *value),
            Plain::AtMost(factors, value) => Formula::at_most(sum(factors), *value),
            Plain::Multiple(factors, value, of) => Formula::Multiple(sum(factors) + *value, *of),
            Plain::Not(inner) => inner.formula(names, used).negated(),
            Plain::And(left, right) => {
                Formula::all([left, right].map(|it| it.formula(names, used)))
            }
            Plain::Or(left, right) => Formula::any([left, right].map(|it| it.formula(names, used))),
            Plain::Exists(slot, inner) => {
                *used += 1;
                names[*slot] = Variable(*used);
                let bounded = [Formula::at_most(names[*slot], MOST), inner.formula(names, used)];
                Formula::all(bounded).for_some(names[*slot])
            }
        }
    }
}

fn solve<const N: usize>(formula: Formula, variables: [Variable; N]) -> Option<[i128; N]> {
    smallest_solution(formula, variables, &Budget::new(50_000_000, &Limit::default())).unwrap()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn the_smallest_solution_is_that_of_brute_force(plain in any_formula(), least in 0..3i128) {
        let names = [0, 1, 2].map(Variable);
        let in_box = names.into_iter().flat_map(|it| [Formula::at_most(least, it), Formula::at_most(it, MOST)]);
        let formula = Formula::all(in_box.chain([plain.formula(names, &mut 2)]));
        let range = || least..=MOST;
        let mut all = range().flat_map(|x| range().flat_map(move |y| range().map(move |z| [x, y, z])));
        prop_assert_eq!(solve(formula, names), all.find(|&values| plain.holds(values)));
    }
}

#[test]
fn the_largest_amount_that_coins_of_5_and_7_cannot_make_is_23() {
    let [amount, fives, sevens] = [0, 1, 2].map(Variable);
    let coins = Formula::equal(amount, &Linear::from(fives) * 5 + &Linear::from(sevens) * 7);
    let impossible = coins.for_some(fives).for_some(sevens).negated();
    let from = |least| {
        solve(Formula::all([Formula::at_most(least, amount), impossible.clone()]), [amount])
    };
    assert_eq!((from(19), from(24)), (Some([23]), None));
}

#[test]
fn a_sum_that_overflows_is_not_decided() {
    let huge = &(&Linear::from(Variable(0)) * (1 << 90)) * (1 << 90);
    let limit = Limit::default();
    assert!(
        smallest_solution(Formula::equal(huge, 1), [Variable(0)], &Budget::new(1000, &limit))
            .is_err()
    );
}
