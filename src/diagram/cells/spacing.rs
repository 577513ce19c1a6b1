//! Packs things along one axis, given the least distance that each must keep from others.

use std::ops::RangeInclusive;

/// A position still to be found.
pub type Mark = usize;

/// Where a mark goes if it has a choice.
#[derive(Clone, Copy, PartialEq)]
pub enum Pull {
    Early,
    Middle,
    Late,
}

#[derive(Clone, Default)]
pub struct Spacing {
    /// Each mark's place in the sketch. A rule leads from a lower to a higher, or to a later mark.
    order: Vec<i64>,
    pulls: Vec<Pull>,
    rules: Vec<(Mark, Mark, i32)>,
}

impl Spacing {
    pub fn mark(&mut self, order: i64, pull: Pull) -> Mark {
        self.order.push(order);
        self.pulls.push(pull);
        self.order.len() - 1
    }

    /// Keeps `after` at least `distance` beyond `before`.
    pub fn keep(&mut self, before: Mark, after: Mark, distance: i32) {
        if before != after {
            self.rules.push((before, after, distance));
        }
    }

    /// The positions in the least room. The `starts` of states close up to their `ends`, the ends
    /// come as early as they can, and every other mark follows its pull.
    pub fn solve(mut self, starts: &[Mark], ends: &[Mark]) -> Vec<i32> {
        let order = self.order;
        self.rules.sort_unstable_by_key(|&(before, ..)| (order[before], before));
        let forward = |at: &mut [i32]| {
            for &(before, after, distance) in &self.rules {
                at[after] = at[after].max(at[before].saturating_add(distance));
            }
        };
        let mut early = vec![0; order.len()];
        forward(&mut early);
        let mut late = vec![early.iter().copied().max().unwrap_or(0); order.len()];
        ends.iter().for_each(|&end| late[end] = early[end]);
        for &(before, after, distance) in self.rules.iter().rev() {
            late[before] = late[before].min(late[after].saturating_sub(distance));
        }
        starts.iter().for_each(|&start| early[start] = late[start]);
        forward(&mut early);

        // The mean of two solutions is one too, and a mark may then slide as far as its rules let it.
        let mut at: Vec<i32> = early.iter().zip(&late).map(|(a, b)| a.midpoint(*b)).collect();
        for &(before, after, distance) in &self.rules {
            if self.pulls[before] == Pull::Early {
                at[before] = early[before];
            }
            early[after] = early[after].max(at[before].saturating_add(distance));
        }
        for (mark, _) in self.pulls.iter().enumerate().filter(|(_, pull)| **pull == Pull::Early) {
            at[mark] = early[mark];
        }
        for &(before, after, distance) in self.rules.iter().rev() {
            if self.pulls[after] == Pull::Late {
                at[after] = late[after];
            }
            late[before] = late[before].min(at[after].saturating_sub(distance));
        }
        for (mark, _) in self.pulls.iter().enumerate().filter(|(_, pull)| **pull == Pull::Late) {
            at[mark] = late[mark];
        }
        at
    }
}

/// Lays spans one after another, and calls `meet` with each two that touch with none in between.
pub fn neighbours(spans: &[RangeInclusive<usize>], mut meet: impl FnMut(usize, usize)) {
    const NONE: usize = usize::MAX;
    let mut uppermost = vec![NONE; spans.iter().map(|span| span.end() + 1).max().unwrap_or(0)];
    for (index, span) in spans.iter().enumerate() {
        let mut last = NONE;
        for under in &mut uppermost[span.clone()] {
            if *under != last && *under != NONE {
                last = *under;
                meet(last, index);
            }
            *under = index;
        }
    }
}

/// A line whose two neighbours both lead to one side is drawn towards that side.
pub fn pull(before: i64, line: i64, after: i64) -> Pull {
    match (before < line, after < line) {
        (true, true) => Pull::Early,
        (false, false) => Pull::Late,
        _ => Pull::Middle,
    }
}
