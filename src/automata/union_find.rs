//! Equivalence of DFAs by Hopcroft and Karp's method: assume the initial states equivalent, follow the
//! consequences, and skip every pair that earlier ones already imply. Near-linear.

use super::words::Trail;
use super::{Dfa, StateId, Word};

fn root(parent: &mut [u32], mut node: usize) -> usize {
    while parent[node] as usize != node {
        parent[node] = parent[parent[node] as usize];
        node = parent[node] as usize;
    }
    node
}

/// The first word, by length and then alphabet order, that just one of the two accepts. The search is
/// breadth-first, and a word that tells a skipped pair apart also tells an earlier pair apart.
pub fn counterexample(first: &Dfa, second: &Dfa) -> Option<Word> {
    // The first's states, the second's, and one trap for the missing moves of both.
    let trap = first.state_count() + second.state_count();
    let mut parent: Vec<u32> = (0..=trap as u32).collect();
    let mut rank = vec![0u8; trap + 1];
    let mut merge = |p: Option<StateId>, q: Option<StateId>| {
        let p = root(&mut parent, p.map_or(trap, StateId::index));
        let q = root(&mut parent, q.map_or(trap, |q| first.state_count() + q.index()));
        let (low, high) = if rank[p] < rank[q] { (p, q) } else { (q, p) };
        parent[low] = high as u32;
        rank[high] += u8::from(p != q && rank[p] == rank[q]);
        p != q
    };
    let mut queue = vec![(Some(first.initial), Some(second.initial))];
    merge(queue[0].0, queue[0].1);
    let mut trail = Trail::new();
    let mut node = 0;
    while let Some(&(p, q)) = queue.get(node) {
        if p.is_some_and(|p| first.is_accepting(p)) != q.is_some_and(|q| second.is_accepting(q)) {
            return Some(trail.word(node));
        }
        for symbol in first.symbols() {
            let pair =
                (p.and_then(|p| first.next(p, symbol)), q.and_then(|q| second.next(q, symbol)));
            if merge(pair.0, pair.1) {
                queue.push(pair);
                trail.push(node, symbol);
            }
        }
        node += 1;
    }
    None
}
