//! Finds the best way for one arrow among those already drawn, by A*.
//!
//! It searches the lines in use and a new one between each two of them, so it finds a way with no
//! crossing whenever there is one that is not far longer.

use super::sketch::{Area, GAP, GRAIN, Path, Point, Sketch, UNIT};
use crate::diagram::placement::{Side, Spot};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Costs count sixteenths of a [`UNIT`] of length.
pub const PER_UNIT: i32 = 16;
pub const BEND: i32 = 8 * PER_UNIT;
/// For meeting a box at its upper or lower line, and not beside its name.
const OFF_CENTRE: i32 = 5 * PER_UNIT;
/// Sharing a line with another arrow keeps the search small.
const NEW_LINE: i32 = 3;

/// The two ways to move, as indices, and as bits that say how a point is already passed.
const LEVEL: usize = 0;
const UPRIGHT: usize = 1;
const BLOCKED: u8 = 3;
const NOWHERE: u32 = u32::MAX;

/// One end of an arrow, with what it costs there to use each [`Side`].
pub struct End {
    pub node: usize,
    pub sides: [i32; 4],
}

pub fn cost_of_length(length: i64) -> i32 {
    (length / (UNIT / i64::from(PER_UNIT))) as i32
}

/// The lines of one direction, in order.
struct Lines {
    at: Vec<i64>,
    /// The same, as costs.
    position: Vec<i32>,
    is_new: Vec<bool>,
}

impl Lines {
    /// `None` if two are so close that nothing fits between them.
    fn new(
        mut used: Vec<i64>,
        is_open: impl Fn(i64) -> bool,
        has_room_after: impl Fn(i64, i64) -> bool,
    ) -> Option<Lines> {
        used.sort_unstable();
        used.dedup();
        let mut lines = vec![(used.first()? - GAP / 4, true)];
        for (index, &line) in used.iter().enumerate() {
            if is_open(line) {
                lines.push((line, false));
            }
            let next = used.get(index + 1).copied().unwrap_or(line + GAP / 2);
            let middle = line.midpoint(next) & !(GRAIN - 1);
            if middle == line {
                return None;
            } else if has_room_after(line, next) {
                lines.push((middle, true));
            }
        }
        let (at, is_new): (Vec<i64>, _) = lines.into_iter().unzip();
        Some(Lines { position: at.iter().map(|&line| cost_of_length(line)).collect(), at, is_new })
    }

    /// The first line at or after `low`, and the first after `high`.
    fn span(&self, low: i64, high: i64) -> std::ops::Range<usize> {
        self.at.partition_point(|&line| line < low)..self.at.partition_point(|&line| line <= high)
    }
}

/// A point next to a state, and the move by which it leads in or out. A state of the search is
/// twice a point's number, plus the way it is passed.
struct Door {
    state: usize,
    edge: Point,
    cost: i32,
}

pub struct Lattice<'a> {
    sketch: &'a Sketch,
    xs: Lines,
    ys: Lines,
    /// Row by row.
    passed: Vec<u8>,
    /// The work done, in points looked at.
    pub steps: usize,
}

impl<'a> Lattice<'a> {
    pub fn new(sketch: &'a Sketch) -> Option<Lattice<'a>> {
        let columns = (0..sketch.size.columns).map(|x| sketch.cell(Spot::new(x, 0)));
        let edges: Vec<i64> = columns.flat_map(|area| [area.left, area.right]).collect();
        let rows = (0..sketch.size.rows).map(|y| sketch.cell(Spot::new(0, y)));
        let (mut xs, mut ys) = (edges.clone(), Vec::from_iter(rows.flat_map(|r| sketch.tracks(r))));
        for point in sketch.paths.iter().flatten() {
            xs.push(point.x);
            ys.push(point.y);
        }
        let xs = Lines::new(xs, |x| edges.binary_search(&x).is_err(), |_, _| true)?;
        let ys = Lines::new(ys, |_| true, |y, next| sketch.row_at(y.midpoint(next)).is_none())?;
        let passed = vec![0; xs.at.len() * ys.at.len()];
        let mut lattice = Lattice { sketch, xs, ys, steps: passed.len() / 16, passed };
        (0..sketch.spots.len()).for_each(|node| lattice.mark(sketch.area(node), BLOCKED));
        for line in sketch.paths.iter().flat_map(|path| path.windows(2)) {
            let way = if line[0].y == line[1].y { LEVEL } else { UPRIGHT };
            lattice.mark(Area::between(line[0], line[1]), 1 << way);
        }
        let initial = sketch.area(0);
        let before = lattice.xs.at[lattice.xs.span(initial.left, initial.right).start - 1];
        let initial_arrow = Point { x: before, y: initial.centre().y };
        lattice.mark(Area::between(initial_arrow, initial_arrow), 1 << LEVEL);
        Some(lattice)
    }

    fn mark(&mut self, area: Area, bits: u8) {
        let columns = self.xs.span(area.left, area.right);
        self.steps += 2;
        for y in self.ys.span(area.top, area.bottom) {
            for point in &mut self.passed[y * self.xs.at.len()..][columns.clone()] {
                *point |= bits;
            }
        }
    }

    fn point(&self, state: usize) -> Point {
        let width = self.xs.at.len();
        Point { x: self.xs.at[state / 2 % width], y: self.ys.at[state / 2 / width] }
    }

    fn doors(&self, end: &End) -> Vec<Door> {
        let area = self.sketch.area(end.node);
        let (columns, rows) =
            (self.xs.span(area.left, area.right), self.ys.span(area.top, area.bottom));
        let mut doors = Vec::new();
        let mut add = |x: usize, y: usize, way: usize, edge: Point, cost: i32| {
            let point = y * self.xs.at.len() + x;
            if self.passed[point] == 0 {
                let length = (self.xs.at[x] - edge.x).abs() + (self.ys.at[y] - edge.y).abs();
                doors.push(Door {
                    state: 2 * point + way,
                    edge,
                    cost: cost + cost_of_length(length),
                });
            }
        };
        for x in columns.clone() {
            let at = |y| Point { x: self.xs.at[x], y };
            let new = if self.xs.is_new[x] { NEW_LINE } else { 0 };
            add(x, rows.start - 1, UPRIGHT, at(area.top), new + end.sides[Side::Above as usize]);
            add(x, rows.end, UPRIGHT, at(area.bottom), new + end.sides[Side::Below as usize]);
        }
        for y in rows {
            let at = |x| Point { x, y: self.ys.at[y] };
            let off = if self.ys.at[y] == area.centre().y { 0 } else { OFF_CENTRE };
            add(columns.start - 1, y, LEVEL, at(area.left), off + end.sides[Side::Left as usize]);
            add(columns.end, y, LEVEL, at(area.right), off + end.sides[Side::Right as usize]);
        }
        doors
    }

    /// `crossing` is the cost of crossing an arrow.
    pub fn shortest(&mut self, from: &End, to: &End, crossing: i32) -> Option<Path> {
        let (starts, goals) = (self.doors(from), self.doors(to));
        let (width, height) = (self.xs.at.len(), self.ys.at.len());
        let target = self.sketch.area(to.node);
        let away = |lines: &Lines, low: i64, high: i64| -> Vec<i32> {
            lines.at.iter().map(|&at| cost_of_length((low - at).max(at - high).max(0))).collect()
        };
        let away_x = away(&self.xs, target.left, target.right);
        let away_y = away(&self.ys, target.top, target.bottom);
        let mut frontier = Frontier::new(2 * width * height);
        let estimate = |x: usize, y: usize, way: usize| {
            let must_bend = if way == LEVEL { away_y[y] > 0 } else { away_x[x] > 0 };
            away_x[x] + away_y[y] + if must_bend { BEND } else { 0 }
        };
        for door in &starts {
            let rest = estimate(door.state / 2 % width, door.state / 2 / width, door.state % 2);
            frontier.reach(door.state, NOWHERE, door.cost, rest);
        }
        let mut best: Option<(i32, &Door)> = None;
        while let Some((state, cost)) = frontier.next(best.map_or(i32::MAX, |best| best.0)) {
            self.steps += 1;
            let (point, way) = (state / 2, state % 2);
            let (x, y) = (point % width, point / width);
            if (away_x[x] == 0 || away_y[y] == 0)
                && let Some(door) = goals.iter().find(|door| door.state == state)
                && best.is_none_or(|best| cost + door.cost < best.0)
            {
                best = Some((cost + door.cost, door));
            }
            if self.passed[point] == 0 {
                let is_new = if way == LEVEL { self.xs.is_new[x] } else { self.ys.is_new[y] };
                let turned = cost + BEND + if is_new { NEW_LINE } else { 0 };
                frontier.reach(state ^ 1, state as u32, turned, estimate(x, y, 1 - way));
            }
            let sides = match way {
                LEVEL => [(x.wrapping_sub(1), y), (x + 1, y)],
                _ => [(x, y.wrapping_sub(1)), (x, y + 1)],
            };
            for (next_x, next_y) in sides {
                if next_x >= width || next_y >= height {
                    continue;
                }
                let next = next_y * width + next_x;
                if self.passed[next] & (1 << way) == 0 {
                    let length = (self.xs.position[next_x] - self.xs.position[x]).abs()
                        + (self.ys.position[next_y] - self.ys.position[y]).abs();
                    let cost = cost + length + if self.passed[next] == 0 { 0 } else { crossing };
                    frontier.reach(
                        2 * next + way,
                        state as u32,
                        cost,
                        estimate(next_x, next_y, way),
                    );
                }
            }
        }
        let goal = best?.1;
        let (mut path, mut state) = (vec![goal.edge], goal.state);
        while frontier.came_from[state] != NOWHERE {
            let before = frontier.came_from[state] as usize;
            if before == state ^ 1 {
                path.push(self.point(state));
            }
            state = before;
        }
        path.push(starts.iter().find(|door| door.state == state)?.edge);
        path.reverse();
        Some(path)
    }
}

struct Frontier {
    cost: Vec<i32>,
    came_from: Vec<u32>,
    done: Vec<bool>,
    /// The least possible total in the upper half, and the state in the lower.
    waiting: BinaryHeap<Reverse<u64>>,
}

impl Frontier {
    fn new(states: usize) -> Frontier {
        let (cost, came_from) = (vec![i32::MAX; states], vec![NOWHERE; states]);
        Frontier { cost, came_from, done: vec![false; states], waiting: BinaryHeap::new() }
    }

    fn reach(&mut self, state: usize, from: u32, cost: i32, rest: i32) {
        if cost < self.cost[state] && !self.done[state] {
            (self.cost[state], self.came_from[state]) = (cost, from);
            self.waiting.push(Reverse(((cost + rest) as u64) << 32 | state as u64));
        }
    }

    /// The most promising state and its cost, if it could lead to a total below `best`.
    fn next(&mut self, best: i32) -> Option<(usize, i32)> {
        loop {
            let Reverse(entry) = self.waiting.pop()?;
            let state = entry as u32 as usize;
            if (entry >> 32) as i32 >= best {
                return None;
            } else if !std::mem::replace(&mut self.done[state], true) {
                return Some((state, self.cost[state]));
            }
        }
    }
}
