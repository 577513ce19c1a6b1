//! An automaton with the names of its states and symbols: what users read and write.

use super::{Alphabet, Label, Names, Nfa, StateId};

/// It has at least one state, and no two states share a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Automaton {
    pub alphabet: Alphabet,
    pub names: Names,
    pub nfa: Nfa,
}

impl Automaton {
    /// With its states called `q0`, `q1`, …
    pub fn numbered(alphabet: Alphabet, nfa: Nfa) -> Automaton {
        Automaton { alphabet, names: Names::numbered(nfa.state_count()), nfa }
    }

    pub fn name(&self, state: StateId) -> &str {
        self.names.get(state)
    }

    /// The symbol's name, or `ε`.
    pub fn label(&self, label: Label) -> &str {
        label.map_or("ε", |symbol| self.alphabet.name(symbol))
    }

    /// The same automaton over `alphabet`, in that order, followed by its own other symbols.
    pub fn over(self, alphabet: &Alphabet) -> Automaton {
        let alphabet = alphabet.union(&self.alphabet);
        if alphabet == self.alphabet {
            return self;
        }
        let own: Vec<_> = alphabet.names().iter().map(|name| self.alphabet.find(name)).collect();
        let old = &self.nfa;
        let nfa =
            Nfa::from_cells(own.len(), old.initial, old.marks().to_vec(), |q, label, cell| {
                match label.map(|symbol| own[symbol.index()]) {
                    None => cell.extend(old.targets(q, None)),
                    Some(None) => {}
                    Some(symbol) => cell.extend(old.targets(q, symbol)),
                }
            });
        Automaton { alphabet, names: self.names, nfa }
    }

    /// Both automata over the union of their alphabets.
    pub fn align(self, other: Automaton) -> (Automaton, Automaton) {
        let other = other.over(&self.alphabet);
        (self.over(&other.alphabet), other)
    }
}
