//! Improves a layout by simulated annealing, with a fixed seed and in counted steps.

use super::cost::Judge;
use super::grid::{Bounds, Spot};
use super::links::Links;

/// What it costs to move a state from where the reader last saw it.
pub const MOVE: i32 = 36;
const AROUND: [(i32, i32); 12] = [
    (1, 0),
    (0, 1),
    (-1, 0),
    (0, -1),
    (1, 0),
    (0, 1),
    (-1, 0),
    (0, -1),
    (1, 1),
    (1, -1),
    (-1, 1),
    (-1, -1),
];

#[derive(Clone)]
pub struct Candidate {
    pub spots: Vec<Spot>,
    pub cost: i32,
}

/// How long and how boldly to search.
#[derive(Clone, Copy)]
pub struct Effort {
    /// As [`Judge::steps`] counts them.
    pub steps: usize,
    /// The greatest rise in cost that is accepted at first. It falls to nothing.
    pub heat: i32,
}

pub struct Search<'a> {
    pub judge: Judge<'a>,
    links: &'a Links,
    pub bounds: Bounds,
    /// Where each state should stay. Empty if none should.
    pub anchors: &'a [Option<Spot>],
    random: u64,
}

impl<'a> Search<'a> {
    pub fn new(links: &'a Links, bounds: Bounds) -> Search<'a> {
        Search { judge: Judge::new(links), links, bounds, anchors: &[], random: 1 }
    }

    fn below(&mut self, limit: usize) -> usize {
        self.random =
            self.random.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (((self.random >> 32) * limit as u64) >> 32) as usize
    }

    pub fn cost(&mut self, spots: &[Spot], limit: i32) -> Option<i32> {
        let mut moves = 0;
        for (anchor, &spot) in self.anchors.iter().zip(spots) {
            if anchor.is_some_and(|anchor| anchor != spot) {
                moves += MOVE;
            }
        }
        Some(moves + self.judge.cost(spots, self.bounds, limit - moves)?)
    }

    /// `None` if the spots are out of bounds.
    pub fn rate(&mut self, spots: Vec<Spot>) -> Option<Candidate> {
        Some(Candidate { cost: self.cost(&spots, i32::MAX)?, spots })
    }

    /// The best layout met on the way from `start`.
    pub fn improve(&mut self, start: Candidate, effort: Effort) -> Candidate {
        let (mut current, mut best) = (start.clone(), start);
        let mut trial = current.spots.clone();
        let end = self.judge.steps + effort.steps;
        while self.judge.steps < end && trial.len() > 1 {
            let heat = effort.heat as usize * (end - self.judge.steps) / effort.steps;
            trial.copy_from_slice(&current.spots);
            self.change(&mut trial);
            // Mostly small rises, and now and then a large one.
            let rise = self.below(heat + 1) * self.below(101) / 100;
            if let Some(cost) = self.cost(&trial, current.cost + rise as i32) {
                std::mem::swap(&mut current.spots, &mut trial);
                current.cost = cost;
                if cost < best.cost {
                    best.clone_from(&current);
                }
            }
        }
        best
    }

    /// Takes a state to a spot beside itself or beside one of its neighbours.
    fn change(&mut self, spots: &mut [Spot]) {
        let node = self.below(spots.len());
        let neighbours = &self.links.neighbours[node];
        let near = *neighbours.get(self.below(neighbours.len() + 1)).unwrap_or(&node);
        let (dx, dy) = AROUND[self.below(AROUND.len())];
        let (old, new) = (spots[node], Spot::new(spots[near].x + dx, spots[near].y + dy));
        match self.below(16) {
            0 if dx != 0 && dy != 0 => mirror_beyond(spots, node),
            0 => shift_beyond(spots, node, dx, dy),
            1..=2 if near != node => move_pair(spots, [node, near], dx, dy),
            3..=7 => {
                let (dx, dy) = AROUND[self.below(4)];
                push(spots, node, new, dx, dy);
            }
            _ => {
                if let Some(other) = spots.iter().position(|&spot| spot == new) {
                    spots[other] = old;
                }
                spots[node] = new;
            }
        }
    }
}

/// Puts a node on a spot, and pushes those in its way one step along.
fn push(spots: &mut [Spot], mut node: usize, mut spot: Spot, dx: i32, dy: i32) {
    loop {
        let pushed = spots.iter().position(|&other| other == spot);
        spots[node] = spot;
        match pushed {
            Some(next) if next != node => node = next,
            _ => return,
        }
        spot = Spot::new(spot.x + dx, spot.y + dy);
    }
}

/// Moves two nodes by the same step, each changing places with any that is in its way.
fn move_pair(spots: &mut [Spot], mut pair: [usize; 2], dx: i32, dy: i32) {
    pair.sort_by_key(|&node| -(spots[node].x * dx + spots[node].y * dy));
    for node in pair {
        let new = Spot::new(spots[node].x + dx, spots[node].y + dy);
        if let Some(other) = spots.iter().position(|&spot| spot == new) {
            spots[other] = spots[node];
        }
        spots[node] = new;
    }
}

/// Slides a node's column and all those to its right up or down, or its row sideways.
fn shift_beyond(spots: &mut [Spot], node: usize, dx: i32, dy: i32) {
    let pivot = spots[node];
    for spot in spots {
        if dy != 0 && spot.x >= pivot.x {
            spot.y += dy;
        } else if dy == 0 && spot.y == pivot.y {
            spot.x += dx;
        }
    }
}

/// Turns a node's column and all those to its right upside down.
fn mirror_beyond(spots: &mut [Spot], node: usize) {
    let pivot = spots[node].x;
    let rows = spots.iter().filter(|spot| spot.x >= pivot).map(|spot| spot.y);
    let sum = rows.clone().min().unwrap_or(0) + rows.max().unwrap_or(0);
    spots.iter_mut().filter(|spot| spot.x >= pivot).for_each(|spot| spot.y = sum - spot.y);
}
