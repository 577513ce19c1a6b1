//! Hands out the rows on one side of the states, so that no two arrows run along the same cells.

use std::collections::BTreeMap;

/// For each row, counted outwards, the first and last column of the stretches taken.
#[derive(Default)]
pub struct Tracks(Vec<BTreeMap<usize, usize>>);

impl Tracks {
    /// Takes the innermost row in which these columns are free. When short arrows ask first, an
    /// arrow lands outside all those that it encloses, since what blocked them blocks it too.
    pub fn take(&mut self, left: usize, right: usize) -> usize {
        let is_free = |row: &BTreeMap<usize, usize>| {
            row.range(..=right).next_back().is_none_or(|(_, &end)| end < left)
        };
        let track = self.0.iter().position(is_free).unwrap_or_else(|| {
            self.0.push(BTreeMap::new());
            self.0.len() - 1
        });
        self.0[track].insert(left, right);
        track
    }

    /// The rows needed, with the one for arrowheads next to the states.
    pub fn rows(&self) -> usize {
        if self.0.is_empty() { 0 } else { self.0.len() + 1 }
    }
}
