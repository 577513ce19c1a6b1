//! The automata that are measured. They share no code with ateq, so they can check its results.

use crate::dice::Dice;
use std::collections::HashSet;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Move {
    pub from: u32,
    pub symbol: u32,
    pub to: u32,
}

impl Move {
    pub fn new(from: usize, symbol: usize, to: usize) -> Move {
        Move { from: from as u32, symbol: symbol as u32, to: to as u32 }
    }
}

/// It starts in state 0, and its moves are sorted.
#[derive(Clone, PartialEq, Eq)]
pub struct Machine {
    pub symbols: usize,
    pub accepting: Vec<bool>,
    pub moves: Vec<Move>,
}

impl Machine {
    pub fn new(symbols: usize, accepting: Vec<bool>, mut moves: Vec<Move>) -> Machine {
        moves.sort_unstable();
        Machine { symbols, accepting, moves }
    }

    fn complete(
        symbols: usize,
        accepting: Vec<bool>,
        mut next: impl FnMut(usize, usize) -> usize,
    ) -> Machine {
        let cells = (0..accepting.len()).flat_map(|q| (0..symbols).map(move |symbol| (q, symbol)));
        let moves = cells.map(|(q, symbol)| Move::new(q, symbol, next(q, symbol))).collect();
        Machine { symbols, accepting, moves }
    }

    /// The NFA for "the k-th symbol from the right is the second one".
    pub fn from_the_right(k: usize) -> Machine {
        let mut moves = vec![Move::new(0, 0, 0), Move::new(0, 1, 0), Move::new(0, 1, 1)];
        moves.extend((1..k).flat_map(|q| [0, 1].map(|symbol| Move::new(q, symbol, q + 1))));
        Machine::new(2, (0..=k).map(|q| q == k).collect(), moves)
    }

    /// A complete DFA. Its first symbol leads round all the states in a random order, so each is
    /// reachable; the other moves are uniform, and half the states accept.
    pub fn random(states: usize, symbols: usize, dice: &mut Dice) -> Machine {
        let order = dice.permutation(states);
        let mut round = vec![0; states];
        (0..states).for_each(|place| round[order[place]] = order[(place + 1) % states]);
        let accepting = dice.permutation(states).into_iter().map(|lot| lot % 2 == 1).collect();
        let next = |q: usize, symbol| if symbol == 0 { round[q] } else { dice.below(states) };
        Machine::complete(symbols, accepting, next)
    }

    /// The minimal DFA for "at least `states` - 1 of the first symbol". Telling its states apart
    /// round by round takes as many rounds as it has states.
    pub fn chain(states: usize) -> Machine {
        let accepting = (0..states).map(|q| q == states - 1).collect();
        Machine::complete(2, accepting, |q, symbol| (q + 1 - symbol).min(states - 1))
    }

    /// The same language with two copies of each state of a [`Machine::random`], all reachable.
    pub fn doubled(&self, dice: &mut Dice) -> Machine {
        let states = self.states();
        let mut crosses: Vec<bool> = self.moves.iter().map(|_| dice.below(2) == 1).collect();
        // An odd number of crossings makes one round of the two copies.
        crosses[0] ^= crosses.iter().step_by(self.symbols).filter(|&&c| c).count() % 2 == 0;
        let place = renaming(2 * states, dice);
        let mut original = vec![0; 2 * states];
        (0..2 * states).for_each(|q| original[place[q]] = q);
        let accepting = original.iter().map(|q| self.accepting[q % states]).collect();
        Machine::complete(self.symbols, accepting, |q, symbol| {
            let cell = original[q] % states * self.symbols + symbol;
            let second = (original[q] >= states) != crosses[cell];
            place[self.moves[cell].to as usize + usize::from(second) * states]
        })
    }

    /// A DFA with some moves, picked at random, sent elsewhere.
    pub fn slipped(&self, slips: usize, dice: &mut Dice) -> Machine {
        let mut wrong = self.clone();
        for cell in dice.permutation(self.moves.len()).into_iter().take(slips) {
            let elsewhere = self.moves[cell].to as usize + 1 + dice.below(self.states() - 1);
            wrong.moves[cell].to = (elsewhere % self.states()) as u32;
        }
        wrong
    }

    /// With its states renamed and its rows in another order.
    pub fn shuffled(&self, dice: &mut Dice) -> Machine {
        self.renamed(&renaming(self.states(), dice))
    }

    pub fn renamed(&self, place: &[usize]) -> Machine {
        let mut accepting = vec![false; self.states()];
        (0..self.states()).for_each(|q| accepting[place[q]] = self.accepting[q]);
        let moved =
            |m: &Move| Move::new(place[m.from as usize], m.symbol as usize, place[m.to as usize]);
        Machine::new(self.symbols, accepting, self.moves.iter().map(moved).collect())
    }

    pub fn states(&self) -> usize {
        self.accepting.len()
    }

    pub fn row(&self, state: usize) -> &[Move] {
        let start = |state| self.moves.partition_point(|m| (m.from as usize) < state);
        &self.moves[start(state)..start(state + 1)]
    }

    /// A DFA with its states numbered breadth-first: minimal DFAs of one language come out equal.
    pub fn canonical(&self) -> Machine {
        let mut place = vec![None; self.states()];
        place[0] = Some(0);
        let (mut queue, mut done) = (vec![0], 0);
        while let Some(&state) = queue.get(done) {
            done += 1;
            for to in self.row(state).iter().map(|m| m.to as usize) {
                place[to].get_or_insert_with(|| {
                    queue.push(to);
                    queue.len() - 1
                });
            }
        }
        self.renamed(&place.into_iter().collect::<Option<Vec<_>>>().unwrap())
    }

    /// For two complete DFAs, by their reachable pairs.
    pub fn has_language_of(&self, other: &Machine) -> bool {
        let (mut seen, mut stack) = (HashSet::from([(0, 0)]), vec![(0, 0)]);
        while let Some((p, q)) = stack.pop() {
            let pairs = self.row(p).iter().zip(other.row(q));
            stack.extend(
                pairs
                    .map(|(a, b)| (a.to as usize, b.to as usize))
                    .filter(|&pair| seen.insert(pair)),
            );
        }
        seen.into_iter().all(|(p, q)| self.accepting[p] == other.accepting[q])
    }

    pub fn accepts(&self, word: &[u32]) -> bool {
        let step = |states: Vec<usize>, symbol: &u32| {
            let moves = states.into_iter().flat_map(|state| self.row(state));
            let mut next: Vec<_> =
                moves.filter(|m| m.symbol == *symbol).map(|m| m.to as usize).collect();
            next.sort_unstable();
            next.dedup();
            next
        };
        word.iter().fold(vec![0], step).into_iter().any(|state| self.accepting[state])
    }
}

/// A random permutation that leaves 0 in its place.
fn renaming(count: usize, dice: &mut Dice) -> Vec<usize> {
    [0].into_iter().chain(dice.permutation(count - 1).into_iter().map(|q| q + 1)).collect()
}
