//! A word as its runs of equal symbols. The cost of everything here goes with the number of runs.

use crate::automata::{Budget, Dfa, StateId, Symbol, TooLarge};

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Runs {
    /// Each run's symbol, and the length of the word up to its end. Neighbours differ, and none is empty.
    ends: Vec<(Symbol, i128)>,
}

impl FromIterator<Symbol> for Runs {
    fn from_iter<I: IntoIterator<Item = Symbol>>(symbols: I) -> Runs {
        Runs::of_short(symbols.into_iter().map(|symbol| (symbol, 1)))
    }
}

impl Runs {
    /// From runs whose total is known to fit.
    pub fn of_short(runs: impl IntoIterator<Item = (Symbol, i128)>) -> Runs {
        let mut word = Runs::default();
        runs.into_iter().for_each(|(symbol, length)| word.extend_to(symbol, word.len() + length));
        word
    }

    fn extend_to(&mut self, symbol: Symbol, end: i128) {
        let grows = end > self.len();
        match self.ends.last_mut() {
            Some(last) if last.0 == symbol => last.1 = end,
            _ if grows => self.ends.push((symbol, end)),
            _ => {}
        }
    }

    pub fn len(&self) -> i128 {
        self.ends.last().map_or(0, |last| last.1)
    }

    pub fn run_count(&self) -> usize {
        self.ends.len()
    }

    fn run(&self, index: usize) -> (Symbol, i128) {
        let (symbol, end) = self.ends[index];
        (symbol, end - index.checked_sub(1).map_or(0, |before| self.ends[before].1))
    }

    /// Each run's symbol and length.
    pub fn runs(&self) -> impl DoubleEndedIterator<Item = (Symbol, i128)> + Clone {
        (0..self.ends.len()).map(|index| self.run(index))
    }

    pub fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.runs().flat_map(|(symbol, length)| (0..length).map(move |_| symbol))
    }

    /// The runs of the part between two positions.
    pub fn between(&self, from: i128, to: i128) -> impl Iterator<Item = (Symbol, i128)> {
        let later = &self.ends[self.ends.partition_point(|run| run.1 <= from)..];
        later.iter().scan(from, move |at, &(symbol, end)| {
            let start = std::mem::replace(at, end);
            (start < to).then(|| (symbol, end.min(to) - start))
        })
    }

    pub fn part(&self, from: i128, to: i128) -> Runs {
        Runs::of_short(self.between(from, to))
    }

    pub fn reversed(&self) -> Runs {
        Runs::of_short(self.runs().rev())
    }

    pub fn push(&mut self, symbol: Symbol, length: i128) -> Result<(), TooLarge> {
        // Room is left to add two positions.
        let end = self.len().checked_add(length).filter(|&end| end < i128::MAX / 2);
        self.extend_to(symbol, end.ok_or(TooLarge::Work)?);
        Ok(())
    }

    /// Appends the other word this many times.
    pub fn append(&mut self, other: &Runs, times: i128, budget: &Budget) -> Result<(), TooLarge> {
        match other.ends[..] {
            [] => Ok(()),
            [(symbol, length)] => {
                self.push(symbol, length.checked_mul(times).ok_or(TooLarge::Work)?)
            }
            _ => {
                let count = usize::try_from(times).unwrap_or(usize::MAX);
                budget.spend(count.saturating_mul(other.run_count()))?;
                let mut runs = (0..count).flat_map(|_| other.runs());
                runs.try_for_each(|(symbol, length)| self.push(symbol, length))
            }
        }
    }

    pub fn has_at(&self, at: i128, other: &Runs) -> bool {
        at >= 0 && self.between(at, at + other.len()).eq(other.runs())
    }

    /// How many times in a row the other word, which is not empty, stands at this position.
    pub fn repeats_at(&self, at: i128, other: &Runs, budget: &Budget) -> Result<i128, TooLarge> {
        if let [(symbol, length)] = other.ends[..] {
            let run = self.between(at, self.len()).next().filter(|run| run.0 == symbol);
            return Ok(run.map_or(0, |run| run.1 / length));
        }
        let mut times = 0;
        while self.has_at(at + times * other.len(), other) {
            budget.spend(other.run_count())?;
            times += 1;
        }
        Ok(times)
    }

    /// How often the other word occurs. Overlaps count.
    pub fn count(&self, other: &Runs, budget: &Budget) -> Result<i128, TooLarge> {
        budget.spend(self.run_count() * other.run_count())?;
        Ok(match other.ends[..] {
            [] => self.len() + 1,
            [(symbol, length)] => {
                let runs = self.runs().filter(|run| run.0 == symbol);
                runs.map(|run| (run.1 - length + 1).max(0)).sum()
            }
            // Its first run must end where one of this word's does.
            [(_, first), ..] => {
                self.ends.iter().filter(|run| self.has_at(run.1 - first, other)).count() as i128
            }
        })
    }

    /// δ* from the initial state. A run that is longer than the DFA goes round a cycle, which is skipped.
    pub fn state_in(&self, dfa: &Dfa, budget: &Budget) -> Result<Option<StateId>, TooLarge> {
        let states = dfa.state_count() as i128;
        let mut state = Some(dfa.initial);
        for (symbol, length) in self.runs() {
            let next = |state: Option<StateId>| dfa.next(state?, symbol);
            let walk = |from, steps: i128| (0..steps).fold(from, |state, _| next(state));
            budget.spend(length.min(3 * states) as usize)?;
            if length <= 3 * states {
                state = walk(state, length);
                continue;
            }
            let on_cycle = walk(state, states);
            let later = std::iter::successors(Some(next(on_cycle)), |&state| Some(next(state)));
            let cycle = 1 + later.take_while(|&state| state != on_cycle).count() as i128;
            state = walk(on_cycle, (length - states) % cycle);
        }
        Ok(state)
    }

    pub fn is_accepted_by(&self, dfa: &Dfa, budget: &Budget) -> Result<bool, TooLarge> {
        Ok(self.state_in(dfa, budget)?.is_some_and(|state| dfa.is_accepting(state)))
    }
}
