//! An automaton with sets in its cells and ε-moves: the general case of the course.

use super::{Dfa, Label, StateId, Symbol};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Move {
    pub from: StateId,
    pub label: Label,
    pub to: StateId,
}

/// The narrowest class that an automaton belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum AutomatonKind {
    CompleteDfa,
    Dfa,
    Nfa,
    EpsilonNfa,
}

/// Each row has the ε cell and then one cell for each symbol. Cell `i` is
/// `targets[starts[i]..starts[i + 1]]`, sorted and without repeats.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Nfa {
    symbols: usize,
    starts: Vec<u32>,
    targets: Vec<StateId>,
    accepting: Vec<bool>,
    pub initial: StateId,
}

fn column(label: Label) -> usize {
    label.map_or(0, |symbol| symbol.index() + 1)
}

impl Nfa {
    /// `accepting` has one entry for each state; `moves` may come in any order and repeat.
    pub fn new(
        symbols: usize,
        initial: StateId,
        accepting: Vec<bool>,
        mut moves: Vec<Move>,
    ) -> Nfa {
        moves.sort_unstable();
        let mut moves = moves.into_iter().peekable();
        Nfa::from_cells(symbols, initial, accepting, |from, label, cell| {
            while let Some(next) = moves.next_if(|m| m.from == from && m.label == label) {
                cell.push(next.to);
            }
        })
    }

    /// Asks `fill` to push the targets of each cell, row by row, the ε cell first.
    /// It must leave what is already in the vector alone.
    pub fn from_cells(
        symbols: usize,
        initial: StateId,
        accepting: Vec<bool>,
        mut fill: impl FnMut(StateId, Label, &mut Vec<StateId>),
    ) -> Nfa {
        let mut starts = Vec::with_capacity(accepting.len() * (symbols + 1) + 1);
        let mut targets = Vec::new();
        starts.push(0);
        for state in StateId::all(accepting.len()) {
            for label in labels(symbols) {
                let start = targets.len();
                fill(state, label, &mut targets);
                if targets.len() > start + 1 {
                    let mut cell = targets.split_off(start);
                    cell.sort_unstable();
                    cell.dedup();
                    targets.append(&mut cell);
                }
                starts.push(targets.len() as u32);
            }
        }
        Nfa { symbols, starts, targets, accepting, initial }
    }

    pub fn state_count(&self) -> usize {
        self.accepting.len()
    }

    pub fn symbol_count(&self) -> usize {
        self.symbols
    }

    pub fn move_count(&self) -> usize {
        self.targets.len()
    }

    pub fn states(&self) -> impl DoubleEndedIterator<Item = StateId> + Clone + use<> {
        StateId::all(self.state_count())
    }

    pub fn symbols(&self) -> impl DoubleEndedIterator<Item = Symbol> + Clone + use<> {
        Symbol::all(self.symbols)
    }

    /// ε, then every symbol.
    pub fn labels(&self) -> impl Iterator<Item = Label> + Clone + use<> {
        labels(self.symbols)
    }

    /// The labels that its table shows: ε only if it has an ε-move.
    pub fn columns(&self) -> impl Iterator<Item = Label> + Clone + use<> {
        self.labels().skip(usize::from(!self.has_epsilon()))
    }

    pub fn targets(&self, from: StateId, label: Label) -> &[StateId] {
        let cell = from.index() * (self.symbols + 1) + column(label);
        &self.targets[self.starts[cell] as usize..self.starts[cell + 1] as usize]
    }

    /// The targets of all the cells of a row.
    pub fn successors(&self, from: StateId) -> &[StateId] {
        let start = |row: usize| self.starts[row * (self.symbols + 1)] as usize;
        &self.targets[start(from.index())..start(from.index() + 1)]
    }

    /// Every move, row by row.
    pub fn moves(&self) -> impl Iterator<Item = Move> + '_ {
        self.states().flat_map(move |from| {
            self.labels().flat_map(move |label| {
                self.targets(from, label).iter().map(move |&to| Move { from, label, to })
            })
        })
    }

    pub fn is_accepting(&self, state: StateId) -> bool {
        self.accepting[state.index()]
    }

    pub fn set_accepting(&mut self, state: StateId, accepting: bool) {
        self.accepting[state.index()] = accepting;
    }

    /// For each state, whether it accepts.
    pub fn marks(&self) -> &[bool] {
        &self.accepting
    }

    pub fn accepting_states(&self) -> impl Iterator<Item = StateId> + '_ {
        self.states().filter(|&state| self.is_accepting(state))
    }

    /// Whether the set meets F.
    pub fn any_accepting(&self, states: &[StateId]) -> bool {
        states.iter().any(|&state| self.is_accepting(state))
    }

    pub fn has_epsilon(&self) -> bool {
        self.states().any(|state| !self.targets(state, None).is_empty())
    }

    pub fn is_deterministic(&self) -> bool {
        let sizes = self.starts.iter().zip(&self.starts[1..]).map(|(start, end)| end - start);
        sizes.fold(0, |all, size| all | size) <= 1 && !self.has_epsilon()
    }

    /// The cells of a symbol that hold no move, row by row.
    pub fn missing_moves(&self) -> impl Iterator<Item = (StateId, Symbol)> + '_ {
        self.states()
            .flat_map(|state| self.symbols().map(move |symbol| (state, symbol)))
            .filter(|&(state, symbol)| self.targets(state, Some(symbol)).is_empty())
    }

    pub fn kind(&self) -> AutomatonKind {
        if self.has_epsilon() {
            AutomatonKind::EpsilonNfa
        } else if !self.is_deterministic() {
            AutomatonKind::Nfa
        } else if self.missing_moves().next().is_some() {
            AutomatonKind::Dfa
        } else {
            AutomatonKind::CompleteDfa
        }
    }

    /// The same states and moves as a [`Dfa`], if this is deterministic.
    pub fn as_dfa(&self) -> Option<Dfa> {
        if !self.is_deterministic() {
            return None;
        }
        let mut dfa = Dfa::with_capacity(self.symbols, self.state_count());
        dfa.initial = self.initial;
        for (row, &accepting) in self.accepting.iter().enumerate() {
            let starts = &self.starts[row * (self.symbols + 1) + 1..][..=self.symbols];
            let target = |cell: &[u32]| (cell[0] < cell[1]).then(|| self.targets[cell[0] as usize]);
            dfa.add_row(accepting, starts.windows(2).map(target));
        }
        Some(dfa)
    }

    /// A copy in which one cell holds other targets.
    pub fn with_cell(&self, state: StateId, label: Label, targets: &[StateId]) -> Nfa {
        Nfa::from_cells(self.symbols, self.initial, self.accepting.clone(), |q, l, cell| {
            cell.extend(if (q, l) == (state, label) { targets } else { self.targets(q, l) });
        })
    }
}

fn labels(symbols: usize) -> impl Iterator<Item = Label> + Clone {
    std::iter::once(None).chain(Symbol::all(symbols).map(Some))
}

impl From<&Dfa> for Nfa {
    fn from(dfa: &Dfa) -> Nfa {
        let accepting = dfa.states().map(|state| dfa.is_accepting(state)).collect();
        let (states, symbols) = (dfa.state_count(), dfa.symbol_count());
        let mut starts = Vec::with_capacity(states * (symbols + 1) + 1);
        let mut targets = Vec::with_capacity(states * symbols);
        starts.push(0);
        for state in dfa.states() {
            starts.push(targets.len() as u32);
            for to in dfa.row(state) {
                targets.extend(to);
                starts.push(targets.len() as u32);
            }
        }
        Nfa { symbols, starts, targets, accepting, initial: dfa.initial }
    }
}
