//! The classes of equivalent states by Hopcroft's partition refinement, in O(m log n) for m moves.
//! On a partial DFA a block and its complement do not split alike, so both first blocks are used as
//! splitters.

use super::classes::Classes;
use super::partition::Partition;
use super::{Dfa, StateId, Symbol};

/// The moves that end in each state.
struct Incoming {
    starts: Vec<u32>,
    moves: Vec<(Symbol, StateId)>,
}

impl Incoming {
    /// Of the moves out of accessible states.
    fn new(dfa: &Dfa) -> Incoming {
        let mut starts = vec![0u32; dfa.state_count() + 1];
        let mut accessible = vec![false; dfa.state_count()];
        accessible[dfa.initial.index()] = true;
        let mut queue = vec![dfa.initial];
        let mut done = 0;
        while let Some(&state) = queue.get(done) {
            done += 1;
            for to in dfa.symbols().filter_map(|symbol| dfa.next(state, symbol)) {
                starts[to.index()] += 1;
                if !std::mem::replace(&mut accessible[to.index()], true) {
                    queue.push(to);
                }
            }
        }
        let mut total = 0;
        for end in &mut starts {
            total += *end;
            *end = total;
        }
        let mut moves = vec![(Symbol::default(), StateId::default()); total as usize];
        for from in dfa.states().filter(|state| accessible[state.index()]) {
            for symbol in dfa.symbols() {
                if let Some(to) = dfa.next(from, symbol) {
                    starts[to.index()] -= 1;
                    moves[starts[to.index()] as usize] = (symbol, from);
                }
            }
        }
        Incoming { starts, moves }
    }

    fn to(&self, state: StateId) -> &[(Symbol, StateId)] {
        &self.moves[self.starts[state.index()] as usize..self.starts[state.index() + 1] as usize]
    }
}

pub fn classes(dfa: &Dfa) -> Classes {
    let incoming = Incoming::new(dfa);
    let accessible = |state| state == dfa.initial || !incoming.to(state).is_empty();
    let mut useful: Vec<bool> =
        dfa.states().map(|q| dfa.is_accepting(q) && accessible(q)).collect();
    let mut found: Vec<StateId> = dfa.states().filter(|state| useful[state.index()]).collect();
    let accepting = found.clone();
    let mut done = 0;
    while let Some(&state) = found.get(done) {
        done += 1;
        let sources = incoming.to(state).iter().map(|&(_, from)| from);
        found.extend(sources.filter(|from| !std::mem::replace(&mut useful[from.index()], true)));
    }
    let mut partition = Partition::new(found, dfa.state_count());
    partition.split(&accepting);

    let mut splitters: Vec<usize> = (0..partition.block_count()).collect();
    let mut sources = vec![Vec::new(); dfa.symbol_count()];
    let mut symbols = Vec::new();
    while partition.block_count() < done
        && let Some(block) = splitters.pop()
    {
        for &(symbol, from) in partition.members(block).iter().flat_map(|&state| incoming.to(state))
        {
            if sources[symbol.index()].is_empty() {
                symbols.push(symbol);
            }
            sources[symbol.index()].push(from);
        }
        let before = partition.block_count();
        for symbol in symbols.drain(..) {
            partition.split(&sources[symbol.index()]);
            sources[symbol.index()].clear();
        }
        splitters.extend(before..partition.block_count());
    }
    let mut classes = Classes::none(dfa.state_count());
    for state in dfa.states().filter(|state| useful[state.index()]) {
        classes.set(state, partition.block_of(state));
    }
    classes
}
