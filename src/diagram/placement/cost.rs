//! How hard a layout is to read: by its crossings, then its bends and lengths, then its direction.
//!
//! A link is a straight line, or a flat arc on one side of any states in its way. That is close to
//! a figure's curves, and a terminal's lines can always follow it with no more crossings.

use super::grid::{Bounds, Side, Spot};
use super::links::{Link, Links, Role};

/// Sets of nodes are the bits of a `u64`.
pub const MOST_NODES: usize = 64;
pub const CROSSING: i32 = 70;
/// For each step that an arrow is longer than one.
const STEP: i32 = 9;
const STEP_TO_TRAP: i32 = 4;
/// For an arrow between different rows and columns, and again if no single bend can join them.
const SLANT: i32 = 9;
const SECOND_BEND: i32 = 9;
const ARC_ALONG_ROW: i32 = 14;
const ARC_ALONG_COLUMN: i32 = 30;
const ARC_ALONG_SLANT: i32 = 48;
/// Only an arrow back is expected to be an arc.
const ARC_OF_RING: i32 = 30;
const ARC_ONWARD: i32 = 10;
const FORWARD_UPRIGHT: i32 = 20;
const ONWARD_UPRIGHT: i32 = 11;
const UPWARD: i32 = 3;
const ONWARD_LEFT: i32 = 26;
const RING_LEFT_OF_ENTRY: i32 = 1;
/// And as much again for each six states.
const INITIAL_NOT_LEFTMOST: i32 = 60;
const INITIAL_LOWEST: i32 = 5;
const TRAP_NOT_BELOW: i32 = 30;
const ROW: i32 = 7;
const COLUMN: i32 = 1;

/// A link that has states in its way.
struct Arc {
    link: usize,
    /// The states in its way, and those on its line beyond its ends.
    passed: u64,
    beyond: u64,
    /// What it would cross on its left and on its right, as seen along the link.
    crossings: [i32; 2],
    side: Option<usize>,
}

pub struct Judge<'a> {
    links: &'a Links,
    /// The two ends of each link.
    ends: Vec<u64>,
    traps: Vec<usize>,
    arcs: Vec<Arc>,
    /// Of the layout last judged in full.
    pub crossings: i32,
    /// The work done so far, in looks at a node or a link.
    pub steps: usize,
}

fn turn(from: Spot, to: Spot, point: Spot) -> i32 {
    (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x)
}

fn link_cost(link: &Link, from: Spot, to: Spot) -> i32 {
    let (dx, dy) = (to.x - from.x, to.y - from.y);
    let extra = dx.abs() + dy.abs() - 1;
    let slanted = dx != 0 && dy != 0;
    let shape = extra * STEP + if slanted { SLANT } else { 0 };
    let up = if dy < 0 { UPWARD } else { 0 };
    match link.role {
        Role::ToTrap => extra * STEP_TO_TRAP + if slanted { 1 } else { 0 },
        // One long arrow back and down starts a new line, and is no worse for its length.
        Role::Forward if dx < 0 && dy > 0 => shape / 2 + 2 * FORWARD_UPRIGHT,
        Role::Forward if dx < 0 => shape + 2 * FORWARD_UPRIGHT,
        Role::Forward if dx == 0 => shape + FORWARD_UPRIGHT + up,
        Role::Forward => shape - if slanted { SLANT / 2 } else { 0 } + up / 2,
        Role::Onward if dx < 0 => shape * link.arrows + ONWARD_LEFT,
        Role::Onward if dx == 0 => shape * link.arrows + ONWARD_UPRIGHT + up,
        Role::Onward => shape * link.arrows + up / 2,
        Role::Ring if link.from == 0 && dx <= 0 => shape * link.arrows + RING_LEFT_OF_ENTRY,
        _ => shape * link.arrows,
    }
}

impl<'a> Judge<'a> {
    /// For at most [`MOST_NODES`] nodes.
    pub fn new(links: &'a Links) -> Judge<'a> {
        let ends = links.all.iter().map(|link| 1 << link.from | 1 << link.to).collect();
        let traps = links.traps().collect();
        Judge { links, ends, traps, arcs: Vec::new(), crossings: 0, steps: 0 }
    }

    /// The cost, unless it is above `limit` or the spots are out of bounds.
    pub fn cost(&mut self, spots: &[Spot], bounds: Bounds, limit: i32) -> Option<i32> {
        self.steps += spots.len() + self.ends.len();
        let size = Bounds::of(spots);
        if !bounds.contains(size) {
            return None;
        }
        let mut cost = size.rows * ROW + size.columns * COLUMN + self.misplaced(spots);
        for link in &self.links.all {
            cost += link_cost(link, spots[link.from], spots[link.to]);
        }
        self.arcs.clear();
        self.crossings = 0;
        for index in 0..self.ends.len() {
            if cost + self.crossings * CROSSING > limit {
                return None;
            }
            cost += self.follow(index, spots);
        }
        self.choose_sides();
        cost += self.crossings * CROSSING;
        (cost <= limit).then_some(cost)
    }

    /// The initial state belongs at the left, and a trap in the last row, below all that lead to it.
    fn misplaced(&self, spots: &[Spot]) -> i32 {
        let (mut leftmost, mut highest, mut lowest) = (true, spots[0].y, spots[0].y);
        for (spot, &is_trap) in spots.iter().zip(&self.links.is_trap) {
            leftmost &= spot.x >= spots[0].x;
            if !is_trap && spot.y > lowest {
                lowest = spot.y;
            } else if !is_trap && spot.y < highest {
                highest = spot.y;
            }
        }
        let mut cost =
            if leftmost { 0 } else { INITIAL_NOT_LEFTMOST * (6 + spots.len() as i32) / 6 };
        if spots[0].y == lowest && highest < lowest {
            cost += INITIAL_LOWEST;
        }
        for &trap in &self.traps {
            let mut row = lowest;
            for &source in &self.links.neighbours[trap] {
                row = row.max(spots[source].y + 1);
            }
            cost += TRAP_NOT_BELOW * (row - spots[trap].y).max(0);
        }
        cost
    }

    /// Counts what a link crosses, notes it if it is an arc, and returns the cost of its bends.
    fn follow(&mut self, index: usize, spots: &[Spot]) -> i32 {
        let link = self.links.all[index];
        let (from, to) = (spots[link.from], spots[link.to]);
        if from.distance(to) == 1 {
            return 0;
        }
        self.steps += spots.len() + self.ends.len();
        let (low_x, high_x) = if from.x < to.x { (from.x, to.x) } else { (to.x, from.x) };
        let (low_y, high_y) = if from.y < to.y { (from.y, to.y) } else { (to.y, from.y) };
        let (mut left, mut right, mut passed, mut beyond) = (0u64, 0u64, 0u64, 0u64);
        let mut corners_taken = [false; 2];
        for (node, &spot) in spots.iter().enumerate() {
            let within = low_x <= spot.x && spot.x <= high_x && low_y <= spot.y && spot.y <= high_y;
            let side = turn(from, to, spot);
            match side {
                ..0 => left |= 1 << node,
                1.. => right |= 1 << node,
                0 if within => passed |= 1 << node,
                0 => beyond |= 1 << node,
            }
            if within && side != 0 {
                corners_taken[0] |= spot.y == from.y || spot.x == to.x;
                corners_taken[1] |= spot.x == from.x || spot.y == to.y;
            }
        }
        passed &= !self.ends[index];

        let mut crossings = [0; 2];
        for (other_index, &ends) in self.ends.iter().enumerate() {
            if ends & passed != 0 && ends & (left | right) != 0 {
                let arrows = link.arrows * self.links.all[other_index].arrows;
                crossings[usize::from(ends & right != 0)] += arrows;
            } else if ends & left != 0 && ends & right != 0 {
                let other = &self.links.all[other_index];
                let (start, end) = (spots[other.from], spots[other.to]);
                // Two long links meet each other twice here, and count once.
                let counts = other_index > index || start.distance(end) == 1;
                if counts && turn(start, end, from).signum() * turn(start, end, to).signum() < 0 {
                    self.crossings += link.arrows * other.arrows;
                }
            }
        }
        if passed == 0 {
            return if corners_taken == [true; 2] { SECOND_BEND * link.arrows } else { 0 };
        }
        self.arcs.push(Arc { link: index, passed, beyond, crossings, side: None });
        let arc = match (from.x == to.x, from.y == to.y) {
            (_, true) => ARC_ALONG_ROW,
            (true, _) => ARC_ALONG_COLUMN,
            _ => ARC_ALONG_SLANT,
        };
        let surprise = match link.role {
            Role::Ring => ARC_OF_RING,
            Role::Forward | Role::Onward => ARC_ONWARD,
            Role::Return | Role::ToTrap => 0,
        };
        (arc + surprise) * link.arrows
    }

    /// Settles first the arc that cares most. Two on one line that overlap cross if on one side.
    fn choose_sides(&mut self) {
        for _ in 0..self.arcs.len() {
            self.steps += self.arcs.len();
            let open = self.arcs.iter_mut().filter(|arc| arc.side.is_none());
            let Some(arc) = open.min_by_key(|arc| -(arc.crossings[0] - arc.crossings[1]).abs())
            else {
                return;
            };
            // Left to choose, an arc turns left: above when it goes on, and below when it returns.
            let side = usize::from(arc.crossings[1] < arc.crossings[0]);
            arc.side = Some(side);
            self.crossings += arc.crossings[side];
            let (link, passed, beyond) = (self.links.all[arc.link], arc.passed, arc.beyond);
            for other in &mut self.arcs {
                let ends = self.ends[other.link];
                if other.side.is_none() && ends & passed != 0 && ends & beyond != 0 {
                    let other_link = self.links.all[other.link];
                    // They run the same way if just one of them starts within the other.
                    let same_way =
                        (passed >> other_link.from & 1) != (other.passed >> link.from & 1);
                    let same_side = if same_way { side } else { 1 - side };
                    other.crossings[same_side] += link.arrows * other_link.arrows;
                }
            }
        }
    }

    /// The ends and the side of each arc of the layout last judged in full.
    pub fn detours(&self, spots: &[Spot]) -> impl Iterator<Item = ((usize, usize), Side)> {
        self.arcs.iter().map(|arc| {
            let Link { from, to, .. } = self.links.all[arc.link];
            let (dx, dy) = (spots[to].x - spots[from].x, spots[to].y - spots[from].y);
            let turns_left = arc.side == Some(0);
            let side = match dx {
                0 if (dy > 0) == turns_left => Side::Right,
                0 => Side::Left,
                _ if (dx > 0) == turns_left => Side::Above,
                _ => Side::Below,
            };
            ((from.min(to), from.max(to)), side)
        })
    }
}
