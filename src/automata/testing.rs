//! Random automata, and a brute-force simulator that shares no code with the algorithms.

use super::*;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// A fixed seed: a run is the same on every machine.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn ab() -> Alphabet {
    ["a", "b"].into_iter().collect()
}

/// ε-NFAs over {a, b}. ε-cycles, unreachable states and having no accepting state are all common.
pub fn any_nfa(most_states: usize) -> impl Strategy<Value = Automaton> {
    (1..=most_states).prop_flat_map(|n| {
        (0..n, vec(prop::bool::weighted(0.35), n), vec((0..n, 0..5usize, 0..n), 0..=3 * n))
            .prop_map(|(initial, accepting, moves)| {
                let moves = moves.into_iter().map(|(from, label, to)| Move {
                    from: StateId::new(from),
                    label: (label < 4).then(|| Symbol::new(label % 2)),
                    to: StateId::new(to),
                });
                Automaton::numbered(
                    ab(),
                    Nfa::new(2, StateId::new(initial), accepting, moves.collect()),
                )
            })
    })
}

/// Possibly partial DFAs over {a, b}.
pub fn any_dfa(most_states: usize) -> impl Strategy<Value = Dfa> {
    (1..=most_states).prop_flat_map(|n| {
        let cell = || prop::option::weighted(0.88, 0..n);
        vec((any::<bool>(), cell(), cell()), n).prop_map(|rows| {
            let mut dfa = Dfa::new(2);
            for (accepting, a, b) in rows {
                let state = dfa.add_state(accepting);
                dfa.set_next(state, Symbol::new(0), a.map(StateId::new));
                dfa.set_next(state, Symbol::new(1), b.map(StateId::new));
            }
            dfa
        })
    })
}

/// All words up to a length, shortest first and then in alphabet order.
pub fn all_words(symbols: usize, longest: usize) -> Vec<Word> {
    let mut words = vec![Vec::new()];
    let mut done = 0;
    while done < words.len() && words[done].len() < longest {
        let longer: Vec<Word> =
            Symbol::all(symbols).map(|s| [&words[done][..], &[s]].concat()).collect();
        words.extend(longer);
        done += 1;
    }
    words
}

/// Tries every path.
pub fn accepts(nfa: &Nfa, word: &[Symbol]) -> bool {
    let mut tried = vec![false; nfa.state_count() * (word.len() + 1)];
    let mut stack = vec![(nfa.initial, 0)];
    while let Some((state, read)) = stack.pop() {
        if std::mem::replace(&mut tried[read * nfa.state_count() + state.index()], true) {
            continue;
        }
        match word.get(read) {
            None if nfa.is_accepting(state) => return true,
            None => {}
            Some(&symbol) => {
                stack.extend(nfa.targets(state, Some(symbol)).iter().map(|&to| (to, read + 1)))
            }
        }
        stack.extend(nfa.targets(state, None).iter().map(|&to| (to, read)));
    }
    false
}

/// Asserts that the automaton accepts just the words of up to six symbols for which `expected` holds.
pub fn assert_language(nfa: &Nfa, expected: impl Fn(&[Symbol]) -> bool) {
    for word in all_words(nfa.symbol_count(), 6) {
        assert_eq!(accepts(nfa, &word), expected(&word), "on {word:?}");
    }
}
