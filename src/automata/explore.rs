//! Builds the DFA whose states are the values reachable from a start value, in order of discovery.
//! The subset construction, products and conditions are all this one search.

use super::{Dfa, Limit, StateId, Symbol, TooLarge};
use hashbrown::HashTable;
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
    let mut index: HashTable<StateId> = HashTable::new();
    index.insert_unique(hash(&start), dfa.add_state(accepts(&start)), |_| 0);
    let mut keys = vec![start];
    let mut row = 0;
    while row < keys.len() {
        for symbol in dfa.symbols() {
            let Some(key) = next(&keys[row], symbol)? else { continue };
            let code = hash(&key);
            let to = match index.find(code, |state| keys[state.index()] == key) {
                Some(&state) => state,
                None => {
                    limit.admit(keys.len() + 1, symbols)?;
                    let state = dfa.add_state(accepts(&key));
                    keys.push(key);
                    index.insert_unique(code, state, |state| hash(&keys[state.index()]));
                    state
                }
            };
            dfa.set_next(StateId::new(row), symbol, Some(to));
        }
        row += 1;
    }
    Ok((dfa, keys))
}
