//! A typed word run on an automaton: what `run` prints and the tutor's tape shows.

use super::word::{join_tape, read_tape};
use crate::automata::delta::{Run, run};
use crate::automata::{Automaton, Limit, TooLarge};

pub struct Tape {
    /// Some may be outside the alphabet.
    pub cells: Vec<String>,
    pub run: Run,
    deterministic: bool,
}

impl Tape {
    pub fn load(word: &str, automaton: &Automaton, limit: &Limit) -> Result<Tape, TooLarge> {
        let cells = read_tape(word, &automaton.alphabet);
        let deterministic = automaton.nfa.is_deterministic();
        if !deterministic {
            limit.check_cells(cells.len().saturating_mul(automaton.nfa.state_count()))?;
        }
        let run = run(&automaton.nfa, cells.iter().map(|cell| automaton.alphabet.find(cell)));
        Ok(Tape { cells, run, deterministic })
    }

    /// The word as JSON has it.
    pub fn text(&self, automaton: &Automaton) -> String {
        join_tape(&self.cells, &automaton.alphabet)
    }

    /// Where the machine is after reading so many symbols: a DFA's state, or an NFA's set.
    pub fn states(&self, automaton: &Automaton, read: usize) -> String {
        match &self.run.sets[read][..] {
            &[only] if self.deterministic => automaton.name(only).to_owned(),
            set => automaton.names.set(set),
        }
    }

    /// `q0 ─a→ q1 ─b→ q0`
    pub fn trace(&self, automaton: &Automaton, read: usize) -> String {
        let steps =
            (0..read).map(|at| format!(" ─{}→ {}", self.cells[at], self.states(automaton, at + 1)));
        self.states(automaton, 0) + &steps.collect::<String>()
    }
}
