//! Small automata as bit sets, compared exactly by code that the checker does not share.

use crate::automata::testing::ab;
use crate::automata::{Automaton, Dfa, Move, Nfa, StateId, Symbol};
use crate::notation::table::write_table;
use std::collections::HashSet;

/// Over {a, b}. A row holds the cells of a, b and ε.
#[derive(Clone, Debug, PartialEq)]
pub struct Bits {
    pub rows: Vec<[u32; 3]>,
    pub marks: u32,
    pub initial: usize,
}

pub const EPSILON: usize = 2;

impl Bits {
    pub fn of(nfa: &Nfa) -> Bits {
        let mut rows = vec![[0; 3]; nfa.state_count()];
        for step in nfa.moves() {
            let column = step.label.map_or(EPSILON, |symbol| symbol.index());
            rows[step.from.index()][column] |= 1 << step.to.index();
        }
        let marks = nfa.accepting_states().map(|state| 1 << state.index()).sum();
        Bits { rows, marks, initial: nfa.initial.index() }
    }

    pub fn of_dfa(dfa: &Dfa) -> Bits {
        Bits::of(&Nfa::from(dfa))
    }

    /// With its states called `q0`, `q1`, …
    pub fn automaton(&self) -> Automaton {
        let states = || StateId::all(self.rows.len());
        let mut moves = Vec::new();
        for (from, row) in states().zip(&self.rows) {
            for (label, cell) in Symbol::all(2).map(Some).chain([None]).zip(row) {
                let targets = states().filter(|to| cell >> to.index() & 1 == 1);
                moves.extend(targets.map(|to| Move { from, label, to }));
            }
        }
        let marks = states().map(|state| self.marks >> state.index() & 1 == 1).collect();
        Automaton::numbered(ab(), Nfa::new(2, StateId::new(self.initial), marks, moves))
    }

    pub fn text(&self) -> String {
        write_table(&self.automaton())
    }

    fn moved(&self, mut set: u32, column: usize) -> u32 {
        let mut moved = 0;
        while set != 0 {
            moved |= self.rows[set.trailing_zeros() as usize][column];
            set &= set - 1;
        }
        moved
    }

    fn closed(&self, set: u32) -> u32 {
        let more = set | self.moved(set, EPSILON);
        if more == set { set } else { self.closed(more) }
    }

    pub fn step(&self, set: u32, column: usize) -> u32 {
        self.closed(self.moved(set, column))
    }

    /// The states in which a word of `a` and `b` ends; `ε` is the empty word.
    pub fn after(&self, word: &str) -> u32 {
        let columns = word.trim_matches('ε').bytes().map(|letter| usize::from(letter - b'a'));
        columns.fold(self.closed(1 << self.initial), |set, column| self.step(set, column))
    }

    pub fn accepts(&self, word: &str) -> bool {
        self.after(word) & self.marks != 0
    }

    /// Whether the same words are accepted from a set of this one's states and a set of the other's.
    pub fn agree(&self, mine: u32, other: &Bits, theirs: u32) -> bool {
        let mut pairs = vec![(mine, theirs)];
        let mut done = 0;
        while let Some(&(p, q)) = pairs.get(done) {
            if (p & self.marks == 0) != (q & other.marks == 0) {
                return false;
            }
            for column in 0..2 {
                let pair = (self.step(p, column), other.step(q, column));
                if !pairs.contains(&pair) {
                    pairs.push(pair);
                }
            }
            done += 1;
        }
        true
    }

    pub fn same_language(&self, other: &Bits) -> bool {
        self.agree(self.after(""), other, other.after(""))
    }

    /// Every pair of sets that some word reaches in the two.
    pub fn pairs(&self, other: &Bits) -> HashSet<(u32, u32)> {
        let (mut seen, mut stack) = (HashSet::new(), vec![(self.after(""), other.after(""))]);
        while let Some((p, q)) = stack.pop() {
            if seen.insert((p, q)) {
                stack.extend((0..2).map(|column| (self.step(p, column), other.step(q, column))));
            }
        }
        seen
    }

    pub fn is_deterministic(&self) -> bool {
        self.rows.iter().all(|&[a, b, e]| a.count_ones() < 2 && b.count_ones() < 2 && e == 0)
    }

    /// All that one edit gives. A cell may get any set only if `sets`.
    pub fn edited(&self, sets: bool) -> Vec<Bits> {
        let states = self.rows.len();
        let cells: Vec<u32> = if sets {
            (0..1 << states).collect()
        } else {
            (0..states).map(|state| 1 << state).chain([0]).collect()
        };
        let mut all = Vec::new();
        for state in 0..states {
            all.push(Bits { marks: self.marks ^ 1 << state, ..self.clone() });
            all.push(Bits { initial: state, ..self.clone() });
            for (column, &cell) in
                (0..2 + usize::from(sets)).flat_map(|c| cells.iter().map(move |s| (c, s)))
            {
                let mut edited = self.clone();
                edited.rows[state][column] = cell;
                all.push(edited);
            }
        }
        all.retain(|edited| edited != self);
        all
    }
}

/// The words over some letters up to a length, shortest first and then in the letters' order.
pub fn words(letters: &str, longest: usize) -> Vec<String> {
    let letters: Vec<char> = letters.chars().collect();
    let all = crate::automata::testing::all_words(letters.len(), longest);
    all.iter().map(|word| word.iter().map(|symbol| letters[symbol.index()]).collect()).collect()
}
