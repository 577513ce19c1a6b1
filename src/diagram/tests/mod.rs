//! Tests of the diagrams, and the automata that they share.

mod edits;
mod exports;
mod pictures;
pub mod reader;
mod shapes;
mod sizes;

use super::{Options, Picture};
use crate::automata::testing::seeded;
use crate::automata::{Alphabet, Automaton, Move, Names, Nfa, StateId, Symbol};
use proptest::prelude::*;

/// Rows of the form `*name symbol:target …`, split by `;`. The first row is the initial state.
fn automaton(rows: &str) -> Automaton {
    let rows: Vec<Vec<&str>> = rows.split(';').map(|r| r.split_whitespace().collect()).collect();
    let names: Names = rows.iter().map(|row| row[0].trim_start_matches('*')).collect();
    let mut alphabet = Alphabet::default();
    let mut moves = Vec::new();
    for (from, row) in StateId::all(rows.len()).zip(&rows) {
        for (symbol, to) in row[1..].iter().map(|cell| cell.split_once(':').unwrap()) {
            let label = (symbol != "ε").then(|| alphabet.add(symbol));
            moves.push(Move { from, label, to: names.find(to).unwrap() });
        }
    }
    let accepting = rows.iter().map(|row| row[0].starts_with('*')).collect();
    Automaton { nfa: Nfa::new(alphabet.len(), StateId::new(0), accepting, moves), alphabet, names }
}

/// A DFA over `a` and `b` from its cells, row by row; a number beyond the states is no move.
fn dfa(cells: &[usize]) -> Automaton {
    let count = cells.len() / 2;
    let moves = cells.iter().enumerate().filter(|&(_, &to)| to < count).map(|(cell, &to)| Move {
        from: StateId::new(cell / 2),
        label: Some(Symbol::new(cell % 2)),
        to: StateId::new(to),
    });
    let accepting = (0..count).map(|state| state % 3 == 1).collect();
    let nfa = Nfa::new(2, StateId::new(0), accepting, moves.collect());
    Automaton::numbered(["a", "b"].into_iter().collect(), nfa)
}

/// The cells of complete DFAs over two symbols, the same on every run.
fn random_cells(states: usize) -> impl Iterator<Item = Vec<usize>> {
    let mut seed = states as u64;
    let mut next = move || {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (seed >> 33) as usize % states
    };
    std::iter::repeat_with(move || (0..2 * states).map(|_| next()).collect())
}

/// A DFA over `a`, `b`, … in which `next` gives each state's moves. The last state accepts.
fn family<const N: usize>(states: usize, next: impl Fn(usize) -> [Option<usize>; N]) -> Automaton {
    let accepting = (1..=states).map(|count| count == states).collect();
    let nfa = Nfa::from_cells(N, StateId::new(0), accepting, |from, label, cell| {
        cell.extend(label.and_then(|symbol| next(from.index())[symbol.index()]).map(StateId::new));
    });
    Automaton::numbered(('a'..).take(N).map(String::from).collect(), nfa)
}

/// Every state has a move on every symbol, to targets spread over all the states.
pub fn dense(states: usize, symbols: usize) -> Automaton {
    let nfa = Nfa::from_cells(symbols, StateId::new(0), vec![true; states], |from, label, cell| {
        cell.extend(label.map(|s| StateId::new((from.index() * 3 + s.index() * 7 + 1) % states)));
    });
    Automaton::numbered((0..symbols).map(|symbol| symbol.to_string()).collect(), nfa)
}

/// ε-NFAs of up to 15 states, over some of `symbols`.
pub fn automata(symbols: &'static [&str]) -> impl Strategy<Value = Automaton> {
    (1..=15usize, prop::sample::subsequence(symbols, 0..=symbols.len())).prop_flat_map(
        |(states, symbols)| {
            let bundle = (
                0..states,
                0..=symbols.len(),
                0..states,
                prop_oneof![4 => Just(1), 1 => 1..7usize],
            );
            let bundles = prop::collection::vec(bundle, 0..=3 * states);
            let marks = prop::collection::vec(any::<bool>(), states);
            (0..states, marks, bundles).prop_map(move |(initial, marks, bundles)| {
                let mut moves = Vec::new();
                for (from, first, to, count) in bundles {
                    moves.extend((first..first + count).map(|symbol| Move {
                        from: StateId::new(from),
                        label: (symbol < symbols.len()).then(|| Symbol::new(symbol)),
                        to: StateId::new(to),
                    }));
                }
                let nfa = Nfa::new(symbols.len(), StateId::new(initial), marks, moves);
                Automaton::numbered(symbols.iter().collect(), nfa)
            })
        },
    )
}

fn draw(automaton: &Automaton) -> Picture {
    Picture::draw(automaton, Options::default()).unwrap()
}

fn draw_within(automaton: &Automaton, columns: usize, rows: usize) -> Picture {
    Picture::draw(automaton, Options { fit: Some((columns, rows)), ..Options::default() }).unwrap()
}
