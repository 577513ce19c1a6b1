//! Equivalence of DFAs by Hopcroft and Karp's method: assume the initial states equivalent, follow the
//! consequences, and skip every pair that earlier ones already imply. Near-linear.

use super::index::BATCH;
use super::product::Pair;
use super::words::WordTree;
use super::{Dfa, StateId, Word};

fn root(parent: &mut [u32], mut node: usize) -> usize {
    while parent[node] as usize != node {
        parent[node] = parent[parent[node] as usize];
        node = parent[node] as usize;
    }
    node
}

/// Whether the two were in different sets.
fn merge(parent: &mut [u32], nodes: [usize; 2]) -> bool {
    let [p, q] = nodes.map(|node| root(parent, node));
    parent[p.min(q)] = p.max(q) as u32;
    p != q
}

/// The first word, by length and then alphabet order, that just one of the two accepts. The search is
/// breadth-first, and a word that tells a skipped pair apart also tells an earlier pair apart.
pub fn counterexample(first: &Dfa, second: &Dfa) -> Option<Word> {
    // The first's states, the second's, and one trap for the missing moves of both.
    let trap = first.state_count() + second.state_count();
    let mut parent: Vec<u32> = (0..=trap as u32).collect();
    let nodes = |(p, q): Pair| {
        [p.map_or(trap, StateId::index), q.map_or(trap, |q| first.state_count() + q.index())]
    };
    let mut queue = vec![(Some(first.initial), Some(second.initial))];
    merge(&mut parent, nodes(queue[0]));
    let mut trail = WordTree::new();
    let (mut node, mut moves) = (0, Vec::new());
    while node < queue.len() {
        // Looking up a batch of pairs before merging any lets the waits for memory overlap.
        for &(p, q) in queue[node..].iter().take(BATCH) {
            if p.is_some_and(|p| first.is_accepting(p)) != q.is_some_and(|q| second.is_accepting(q))
            {
                return Some(trail.word(node));
            }
            moves.extend(first.symbols().map(|symbol| {
                let pair =
                    (p.and_then(|p| first.next(p, symbol)), q.and_then(|q| second.next(q, symbol)));
                (node, symbol, pair, nodes(pair))
            }));
            node += 1;
        }
        moves.iter_mut().for_each(|(.., nodes)| *nodes = nodes.map(|node| parent[node] as usize));
        for (from, symbol, pair, nodes) in moves.drain(..) {
            if merge(&mut parent, nodes) {
                queue.push(pair);
                trail.push(from, symbol);
            }
        }
    }
    None
}
