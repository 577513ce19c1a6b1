//! Workings of the closure operations: the operands, and what the construction makes of them.

use super::tables::complete_dfa;
use super::{
    Algorithm, FIRST, Highlight, MOST_HIDDEN_STATES, MOST_ROWS, Role, SECOND, Say, Working,
    check_row_count,
};
use crate::automata::{Automaton, Limit, TooLarge};

impl Algorithm {
    /// The result of a closure operation, given as many operands as it takes.
    pub fn apply(
        self,
        first: Automaton,
        second: Option<Automaton>,
        limit: &Limit,
    ) -> Result<Automaton, TooLarge> {
        match (self, second) {
            (Algorithm::Complement, _) => first.complement(limit),
            (Algorithm::Star, _) => Ok(first.star()),
            (Algorithm::Reverse, _) => Ok(first.reverse()),
            (Algorithm::Half, _) => first.half(limit),
            (Algorithm::Union, Some(second)) => Ok(first.union(second)),
            (Algorithm::Concat, Some(second)) => Ok(first.concat(second)),
            (Algorithm::LeftQuotient, Some(second)) => first.left_quotient(second, limit),
            (Algorithm::RightQuotient, Some(second)) => first.right_quotient(second, limit),
            _ => Ok(first),
        }
    }
}

pub fn construct(
    w: &mut Working,
    algorithm: Algorithm,
    mut first: Automaton,
    second: Option<Automaton>,
    limit: &Limit,
) -> Result<(), TooLarge> {
    if algorithm == Algorithm::Complement {
        first = complete_dfa(w, FIRST, first, &limit.at_most(MOST_ROWS))?;
    } else {
        w.show(FIRST, &first, Say::Given);
        second.iter().for_each(|second| w.show(SECOND, second, Say::Given));
    }
    // What the construction builds on. That of the first halves starts afresh.
    let base = match (algorithm, &second) {
        (Algorithm::Half, _) => None,
        (Algorithm::Union | Algorithm::Concat, Some(second)) => {
            Some(first.clone().side_by_side(second.clone()).0.nfa)
        }
        _ => Some(first.nfa.clone()),
    };
    let result = algorithm.apply(first, second, &limit.at_most(MOST_HIDDEN_STATES))?;
    check_row_count(result.names.len())?;
    let changes = base.map(|base| Highlight::of_changes(&base, &result.nfa)).unwrap_or_default();
    w.show_lit(Role::Result, &result, changes, Say::Built { algorithm });
    w.set_result(result);
    Ok(())
}
