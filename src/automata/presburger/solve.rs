//! The automaton of a formula, and the smallest values that it accepts.

use super::{Formula, Linear, Variable};
use crate::automata::complete::complete_dfa;
use crate::automata::explore::explore;
use crate::automata::minimise::minimise;
use crate::automata::words::first_words;
use crate::automata::{Budget, Dfa, StateId, Symbol, TooLarge};
use std::hash::Hash;

/// With k variables there are 2^k columns.
const MOST_VARIABLES: usize = 10;
/// A member of a subset has two targets, which are then sorted.
const STEPS_PER_MEMBER: usize = 3;

/// A minimal DFA over columns of bits: bit k of a symbol belongs to variable k. Columns of zeros at
/// the end of a word never change whether it is accepted.
struct Solutions {
    variables: Vec<Variable>,
    dfa: Dfa,
}

type Built = Result<Solutions, TooLarge>;

impl Solutions {
    fn explored<K: Hash + Eq>(
        variables: Vec<Variable>,
        start: K,
        mut next: impl FnMut(&K, usize) -> Result<Option<K>, TooLarge>,
        accepts: impl Fn(&K) -> bool,
        budget: &Budget,
    ) -> Built {
        const STEPS_TO_START: usize = 30;
        budget.spend(STEPS_TO_START)?;
        let counted =
            |key: &K, column: Symbol| budget.spend(1).and_then(|()| next(key, column.index()));
        let (dfa, _) = explore(1 << variables.len(), start, counted, accepts, budget.limit)?;
        Ok(Solutions { variables, dfa: minimise(&dfa).dfa })
    }

    /// The state holds the carry: what the bits still to be read are added to. `carry` is given the
    /// state and a column's share of the sum, and gives the next state.
    fn of_sum<K: Hash + Eq>(
        sum: &Linear,
        start: K,
        carry: impl Fn(&K, i128) -> Option<K>,
        accepts: impl Fn(&K) -> bool,
        budget: &Budget,
    ) -> Built {
        if sum.overflowed || sum.terms.len() > MOST_VARIABLES {
            return Err(TooLarge::Work);
        }
        let next = |state: &K, column: usize| {
            let ones = sum.terms.iter().enumerate().filter(|(row, _)| column >> row & 1 == 1);
            Ok(carry(state, ones.map(|(_, term)| term.1).sum()))
        };
        let variables = sum.terms.iter().map(|term| term.0).collect();
        Solutions::explored(variables, start, next, accepts, budget)
    }

    /// The carry is kept modulo a number, which each column halves for as long as it is even.
    fn of_multiple(sum: &Linear, of: i128, budget: &Budget) -> Built {
        let carry = |&(carry, modulus): &(i128, i128), share: i128| {
            let total = (carry + share).rem_euclid(modulus);
            match (total % 2, modulus % 2) {
                (0, 0) => Some((total / 2, modulus / 2)),
                (_, 0) => None,
                (odd, _) => Some(((total + odd * modulus) / 2, modulus)),
            }
        };
        Solutions::of_sum(
            sum,
            (sum.constant.rem_euclid(of), of),
            carry,
            |state| state.0 == 0,
            budget,
        )
    }

    /// For each column over more variables, the part that is this automaton's.
    fn own_columns(&self, all: &[Variable]) -> Vec<Symbol> {
        let rows: Vec<usize> =
            self.variables.iter().map(|own| all.partition_point(|it| it < own)).collect();
        let part =
            |column: usize| rows.iter().rev().fold(0, |part, row| 2 * part + (column >> row & 1));
        (0..1 << all.len()).map(|column| Symbol::new(part(column))).collect()
    }

    fn product(&self, other: &Solutions, keeps: fn(bool, bool) -> bool, budget: &Budget) -> Built {
        let mut variables = [&self.variables[..], &other.variables].concat();
        variables.sort_unstable();
        variables.dedup();
        if variables.len() > MOST_VARIABLES {
            return Err(TooLarge::Work);
        }
        let (left, right) = (self.own_columns(&variables), other.own_columns(&variables));
        type Pair = (Option<StateId>, Option<StateId>);
        let next = |&(p, q): &Pair, column: usize| {
            let p = p.and_then(|p| self.dfa.next(p, left[column]));
            let q = q.and_then(|q| other.dfa.next(q, right[column]));
            Ok(keeps(p.is_some(), q.is_some()).then_some((p, q)))
        };
        let accepts = |&(p, q): &Pair| {
            let first = p.is_some_and(|p| self.dfa.is_accepting(p));
            keeps(first, q.is_some_and(|q| other.dfa.is_accepting(q)))
        };
        let start = (Some(self.dfa.initial), Some(other.dfa.initial));
        Solutions::explored(variables, start, next, accepts, budget)
    }

    /// The states that accept once the other variables have ended, since this row may be the longest.
    fn accepting_without(&self, row: usize, budget: &Budget) -> Result<Vec<bool>, TooLarge> {
        let dfa = &self.dfa;
        let mut accepting: Vec<bool> = dfa.states().map(|state| dfa.is_accepting(state)).collect();
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            budget.spend(dfa.state_count())?;
            for state in dfa.states().rev() {
                let targets = [0, 1 << row].map(|column| dfa.next(state, Symbol::new(column)));
                let reaches = targets.iter().flatten().any(|to| accepting[to.index()]);
                has_grown |= reaches && !accepting[state.index()];
                accepting[state.index()] |= reaches;
            }
        }
        Ok(accepting)
    }

    /// Erases the variable's row.
    fn without(self, variable: Variable, budget: &Budget) -> Built {
        let Ok(row) = self.variables.binary_search(&variable) else { return Ok(self) };
        let accepting = self.accepting_without(row, budget)?;
        let next = |set: &Vec<StateId>, column: usize| {
            budget.spend(STEPS_PER_MEMBER * set.len())?;
            let low = column & ((1 << row) - 1);
            let with_zero = (column - low) << 1 | low;
            let columns = [with_zero, with_zero | 1 << row].map(Symbol::new);
            let targets = set.iter().flat_map(|&from| columns.map(|it| self.dfa.next(from, it)));
            let mut targets: Vec<StateId> = targets.flatten().collect();
            targets.sort_unstable();
            targets.dedup();
            Ok((!targets.is_empty()).then_some(targets))
        };
        let accepts = |set: &Vec<StateId>| set.iter().any(|state| accepting[state.index()]);
        let others = self.variables.iter().copied().filter(|&it| it != variable).collect();
        Solutions::explored(others, vec![self.dfa.initial], next, accepts, budget)
    }

    fn is_empty(&self) -> bool {
        self.dfa.states().all(|state| !self.dfa.is_accepting(state))
    }

    fn and(&self, formula: &Formula, budget: &Budget) -> Built {
        self.product(&Solutions::of(formula, budget)?, |p, q| p && q, budget)
    }

    fn of(formula: &Formula, budget: &Budget) -> Built {
        let constant =
            |truth| Solutions::explored(Vec::new(), (), |(), _| Ok(Some(())), |()| truth, budget);
        match formula {
            Formula::Constant(truth) => constant(*truth),
            Formula::Zero(sum) => {
                let carry = |carry: &i128, share: i128| {
                    ((carry + share) & 1 == 0).then_some((carry + share) >> 1)
                };
                Solutions::of_sum(sum, sum.constant, carry, |&carry| carry == 0, budget)
            }
            Formula::Natural(sum) => {
                let carry = |carry: &i128, share: i128| Some((carry + share) >> 1);
                Solutions::of_sum(sum, sum.constant, carry, |&carry| carry >= 0, budget)
            }
            Formula::Multiple(sum, of) => Solutions::of_multiple(sum, *of, budget),
            Formula::Not(inner) => {
                let Solutions { variables, dfa } = Solutions::of(inner, budget)?;
                Ok(Solutions { variables, dfa: minimise(&complete_dfa(dfa).swapped()).dfa })
            }
            Formula::All(parts) => parts.iter().try_fold(constant(true)?, |so_far, part| {
                if so_far.is_empty() { Ok(so_far) } else { so_far.and(part, budget) }
            }),
            Formula::Any(options) => options.iter().try_fold(constant(false)?, |so_far, option| {
                so_far.product(&Solutions::of(option, budget)?, |p, q| p || q, budget)
            }),
            Formula::Exists(variable, inner) => {
                Solutions::of(inner, budget)?.without(*variable, budget)
            }
        }
    }

    /// The variable's value in some solution, if there is one.
    fn some_value(&self, variable: Variable) -> Result<Option<i128>, TooLarge> {
        const MOST_BITS: usize = 100;
        let Some(word) = first_words(&self.dfa, 1).pop() else { return Ok(None) };
        let Ok(row) = self.variables.binary_search(&variable) else { return Ok(Some(0)) };
        if word.len() >= MOST_BITS {
            return Err(TooLarge::Work);
        }
        let bits = word.iter().rev().map(|column| (column.index() >> row & 1) as i128);
        Ok(Some(bits.fold(0, |value, bit| 2 * value + bit)))
    }
}

/// The least value of the first variable with which the formula can hold, then of the second with that,
/// and so on. Any other variable may have any value. `None` if the formula never holds.
pub fn smallest_solution<const N: usize>(
    formula: Formula,
    variables: [Variable; N],
    budget: &Budget,
) -> Result<Option<[i128; N]>, TooLarge> {
    let others = formula.free_variables().into_iter().filter(|it| !variables.contains(it));
    let mut solutions = Solutions::of(&others.rev().fold(formula, Formula::for_some), budget)?;
    let mut values = [0; N];
    for (variable, least) in variables.into_iter().zip(&mut values) {
        let Some(mut most) = solutions.some_value(variable)? else { return Ok(None) };
        while *least < most {
            let middle = *least + (most - *least) / 2;
            let smaller = solutions.and(&Formula::at_most(variable, middle), budget)?;
            match smaller.some_value(variable)? {
                Some(value) => most = value,
                None => *least = middle + 1,
            }
        }
        solutions =
            solutions.and(&Formula::equal(variable, most), budget)?.without(variable, budget)?;
    }
    Ok(Some(values))
}
