//! Union, concatenation, star and reverse, by ε-moves. Linear in the size of the operands.

use super::{Automaton, Move, Names, Nfa, StateId};

/// An automaton under construction.
struct NfaBuilder {
    automaton: Automaton,
    accepting: Vec<bool>,
    moves: Vec<Move>,
}

impl NfaBuilder {
    fn of(automaton: Automaton) -> NfaBuilder {
        let (accepting, moves) = (automaton.nfa.marks().to_vec(), automaton.nfa.moves().collect());
        NfaBuilder { automaton, accepting, moves }
    }

    /// Both automata as one, the first's initial state leading, and the second's initial state.
    fn beside(first: Automaton, second: Automaton) -> (NfaBuilder, StateId) {
        let (first, second) = first.align(second);
        let shift = first.nfa.state_count();
        let moved = |state: StateId| StateId::new(state.index() + shift);
        let mut both = NfaBuilder::of(first);
        both.automaton.names =
            Names::distinct(both.automaton.names.iter().chain(second.names.iter()));
        both.accepting.extend(second.nfa.marks());
        both.moves.extend(second.nfa.moves().map(|m| Move {
            from: moved(m.from),
            to: moved(m.to),
            ..m
        }));
        (both, moved(second.nfa.initial))
    }

    fn link(&mut self, from: StateId, to: StateId) {
        self.moves.push(Move { from, label: None, to });
    }

    /// Adds a new initial state with ε-moves to `targets`.
    fn start_before(mut self, targets: &[StateId], accepting: bool) -> Automaton {
        let start = StateId::new(self.accepting.len());
        self.automaton.names.push(&self.automaton.names.fresh("s"));
        self.accepting.push(accepting);
        targets.iter().for_each(|&to| self.link(start, to));
        self.finish(start)
    }

    fn finish(self, initial: StateId) -> Automaton {
        let nfa = Nfa::new(self.automaton.alphabet.len(), initial, self.accepting, self.moves);
        Automaton { nfa, ..self.automaton }
    }
}

impl Automaton {
    /// The two as one with their states kept apart, and the second's initial state in it.
    pub fn side_by_side(self, other: Automaton) -> (Automaton, StateId) {
        let initial = self.nfa.initial;
        let (both, second) = NfaBuilder::beside(self, other);
        (both.finish(initial), second)
    }

    pub fn union(self, other: Automaton) -> Automaton {
        let first = self.nfa.initial;
        let (both, second) = NfaBuilder::beside(self, other);
        both.start_before(&[first, second], false)
    }

    pub fn concat(self, other: Automaton) -> Automaton {
        let (initial, ends): (_, Vec<_>) =
            (self.nfa.initial, self.nfa.accepting_states().collect());
        let (mut both, second) = NfaBuilder::beside(self, other);
        for end in ends {
            both.accepting[end.index()] = false;
            both.link(end, second);
        }
        both.finish(initial)
    }

    pub fn star(self) -> Automaton {
        let (initial, ends): (_, Vec<_>) =
            (self.nfa.initial, self.nfa.accepting_states().collect());
        let mut builder = NfaBuilder::of(self);
        ends.into_iter().for_each(|end| builder.link(end, initial));
        builder.start_before(&[initial], true)
    }

    pub fn reverse(self) -> Automaton {
        let (initial, ends): (_, Vec<_>) =
            (self.nfa.initial, self.nfa.accepting_states().collect());
        let mut builder = NfaBuilder::of(self);
        builder.moves.iter_mut().for_each(|m| std::mem::swap(&mut m.from, &mut m.to));
        builder.accepting.fill(false);
        builder.accepting[initial.index()] = true;
        match ends[..] {
            [only] => builder.finish(only),
            _ => builder.start_before(&ends, false),
        }
    }

    /// The same automaton, started from all of `states` at once.
    pub fn started_from(mut self, states: &[StateId]) -> Automaton {
        if let [only] = states {
            self.nfa.initial = *only;
            return self;
        }
        NfaBuilder::of(self).start_before(states, false)
    }
}
