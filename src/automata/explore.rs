//! Builds the DFA whose states are the values reachable from a start value, in order of discovery.
//! The subset construction, products and conditions are all this one search.

use super::index::{BATCH, Index};
use super::{Dfa, Limit, StateId, Symbol, TooLarge};
use rustc_hash::FxBuildHasher;
use std::hash::{BuildHasher, Hash};

/// Returns the DFA and the value of each of its states. Where `next` gives `None`, there is no move.
pub fn explore<K: Hash + Eq>(
    symbols: usize,
    start: K,
    mut next: impl FnMut(&K, Symbol) -> Result<Option<K>, TooLarge>,
    accepts: impl Fn(&K) -> bool,
    limit: &Limit,
) -> Result<(Dfa, Vec<K>), TooLarge> {
    let hash = |key: &K| FxBuildHasher.hash_one(key);
    let mut dfa = Dfa::new(symbols);
    let mut index = Index::with_capacity(32);
    index.find_or_add(hash(&start), dfa.add_state(accepts(&start)), |_| false);
    let mut keys = vec![start];
    let (mut row, mut column, mut moves) = (0, 0, Vec::new());
    while row < keys.len() && symbols > 0 {
        while row < keys.len() && moves.len() < BATCH {
            let (from, symbol) = (StateId::new(row), Symbol::new(column));
            moves.extend(next(&keys[row], symbol)?.map(|key| (from, symbol, hash(&key), key)));
            (row, column) = if column + 1 == symbols { (row + 1, 0) } else { (row, column + 1) };
        }
        index.prefetch(moves.iter().map(|&(_, _, code, _)| code));
        for (from, symbol, code, key) in moves.drain(..) {
            let new = StateId::new(keys.len());
            let to = index.find_or_add(code, new, |state| keys[state.index()] == key);
            if to == new {
                limit.check_states(keys.len() + 1, symbols)?;
                dfa.add_state(accepts(&key));
                keys.push(key);
            }
            dfa.set_next(from, symbol, Some(to));
        }
    }
    Ok((dfa, keys))
}
