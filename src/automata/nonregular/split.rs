//! A word cut into x, y and z.

use crate::automata::set_builder::Runs;
use crate::automata::{Budget, Dfa, Symbol, TooLarge};
use rustc_hash::FxHashMap;

/// The lengths of x and y.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Split {
    pub x: i128,
    pub y: i128,
}

/// p, and a split unless only the word is in question.
pub type PumpingCase = (i128, Option<Split>);

impl Split {
    /// x, y and z.
    pub fn parts(self, word: &Runs) -> [Runs; 3] {
        let end = self.x + self.y;
        [word.part(0, self.x), word.part(self.x, end), word.part(end, word.len())]
    }

    pub fn pumped(self, word: &Runs, times: i128, budget: &Budget) -> Result<Runs, TooLarge> {
        budget.spend(4 + word.run_count())?;
        let [mut pumped, y, z] = self.parts(word);
        pumped.append(&y, times, budget)?;
        pumped.append(&z, 1, budget)?;
        Ok(pumped)
    }

    /// The splits of a word of at least p symbols, in order. A split is left out if the one that is a
    /// symbol further left pumps to the same words, which is so if x and y end alike.
    pub fn distinct(word: &Runs, p: i128, budget: &Budget) -> Result<Vec<Split>, TooLarge> {
        const SPLITS_PER_STEP: usize = 16;
        let p = usize::try_from(p).unwrap_or(usize::MAX);
        budget.spend(p.saturating_mul(p) / SPLITS_PER_STEP)?;
        let head: Vec<Symbol> = word.symbols().take(p).collect();
        let all = (0..p).flat_map(|x| (1..=p - x).map(move |y| (x, y)));
        let distinct = all.filter(|&(x, y)| x == 0 || head[x - 1] != head[x + y - 1]);
        Ok(distinct.map(|(x, y)| Split { x: x as i128, y: y as i128 }).collect())
    }

    /// The first loop that the DFA makes on the word. The missing trap counts as a state.
    pub fn first_loop(word: &Runs, dfa: &Dfa) -> Option<Split> {
        let mut state = Some(dfa.initial);
        let mut seen = FxHashMap::from_iter([(state, 0)]);
        word.symbols().zip(1..).find_map(|(symbol, end)| {
            state = state.and_then(|state| dfa.next(state, symbol));
            seen.insert(state, end).map(|x| Split { x, y: end - x })
        })
    }
}
