//! Positions for JFLAP, which draws an arrow straight, or slightly bent if another runs back.
//!
//! Each state in turn takes the best point near its place in the layout at which no arrow runs
//! through a state. If one finds none, all start again further apart.

use super::geometry::{Point, Rect, lines_cross};
use super::positions::{Sizes, positions};
use crate::automata::Automaton;
use crate::diagram::budget::Budget;
use crate::diagram::graph::Graph;
use crate::diagram::placement::{Bounds, Layout, Placement, Placer, Side};
use crate::diagram::text::Charset;

/// In JFLAP's pixels.
const RADIUS: f64 = 20.0;
const MARGIN: f64 = 80.0;
const PITCH: f64 = 140.0;
/// From a state's centre to a line: its radius, the bend of a two-way pair, and some air.
const CLEARANCE: f64 = 38.0;
const LEAST_DISTANCE: f64 = 102.0;
/// A state moves by at most this many steps each way.
const STEP: f64 = 20.0;
const REACH: i32 = 6;
const MOST_COLUMNS: i32 = 9;
/// Costs count pixels that a state is moved.
const CROSSING: f64 = 70.0;
const THROUGH_LOOP: f64 = 50.0;
/// Beyond either, the states stay on the grid, whatever the arrows run through.
const MOST_STATES: usize = 500;
const MOST_ARROWS: usize = 2000;
const MOST_TIDIED: usize = 100;
const MOST_TRIES: i32 = 30;

struct Board<'a> {
    graph: &'a Graph,
    pairs: Vec<[usize; 2]>,
    points: Vec<Option<Point>>,
}

/// The centre of each state, with y growing downwards.
pub fn jflap_positions(automaton: &Automaton) -> Vec<(u32, u32)> {
    let graph = Graph::whole(automaton, Charset::Unicode);
    let count = graph.nodes.len();
    let columns = MOST_COLUMNS.max(count.isqrt() as i32 * 3 / 2);
    let points = if count <= MOST_STATES && graph.arrows.len() <= MOST_ARROWS {
        let bounds = Bounds { columns, ..Bounds::NONE };
        arranged(
            &graph,
            &Placer::new(&graph, &Placement::default()).place(bounds, &mut Budget::new()),
        )
    } else {
        let spot = |node: i32| Point::new(f64::from(node % columns), f64::from(-node / columns));
        (0..count as i32).map(|node| spot(node) * PITCH).collect()
    };
    let bounds = Rect::holding(points.iter().copied());
    let mut positions = vec![(0, 0); count];
    for (node, point) in graph.nodes.iter().zip(points) {
        let (x, y) = (point.x - bounds.low.x + MARGIN, bounds.high.y - point.y + MARGIN);
        positions[node.state.index()] = (x.round() as u32, y.round() as u32);
    }
    positions
}

/// The least tangled of a few ways to start from the layout.
fn arranged(graph: &Graph, layout: &Layout) -> Vec<Point> {
    let homes = |row: f64| {
        let (half_widths, labels) = (vec![RADIUS; graph.nodes.len()], Vec::new());
        positions(graph, layout, &Sizes { half_widths, labels, gap: PITCH - 2.0 * RADIUS, row })
    };
    let mut starts = vec![homes(PITCH)];
    if !layout.detours.is_empty() && graph.arrows.len() <= MOST_TIDIED {
        starts
            .extend([PITCH, 1.4 * PITCH, 2.0 * PITCH].map(|row| bowed(graph, layout, homes(row))));
    }
    let settled = starts.iter().filter_map(|homes| {
        (0..MOST_TRIES).find_map(|tries| settle(graph, homes, 1.3f64.powi(tries)))
    });
    let best = settled.min_by_key(|board| board.cost() as i64);
    best.map_or_else(|| homes(PITCH), |board| board.states().map(|(_, point)| point).collect())
}

/// Where the layout has an arrow bend round some states, they give way to the other side instead.
fn bowed(graph: &Graph, layout: &Layout, homes: Vec<Point>) -> Vec<Point> {
    let mut points = homes.clone();
    for [from, to] in graph.pairs() {
        let Some(side) = layout.detour(from, to) else { continue };
        let away = match side {
            Side::Above => Point::new(0.0, -1.0),
            Side::Below => Point::new(0.0, 1.0),
            Side::Left => Point::new(1.0, 0.0),
            Side::Right => Point::new(-1.0, 0.0),
        };
        for (point, home) in points.iter_mut().zip(&homes) {
            if home.distance_to_line([homes[from], homes[to]]) < CLEARANCE {
                let [before, after] = [from, to].map(|end| (*home - homes[end]).length() / PITCH);
                *point = *point + away * (2.0 * STEP * (before * after).sqrt().sqrt());
            }
        }
    }
    points
}

fn settle<'a>(graph: &'a Graph, homes: &[Point], scale: f64) -> Option<Board<'a>> {
    let pairs = graph.pairs();
    let steps = (-REACH..=REACH).flat_map(|x| (-REACH..=REACH).map(move |y| (x, -y)));
    let mut moves: Vec<Point> = steps.map(|(x, y)| Point::new(x.into(), y.into()) * STEP).collect();
    moves.sort_by(|a, b| a.length().total_cmp(&b.length()));
    // The states that are in the way of most arrows come last, so it is they that step aside.
    let in_the_way = |node: usize| {
        let others = pairs.iter().filter(|pair| !pair.contains(&node));
        others
            .filter(|pair| homes[node].distance_to_line(pair.map(|n| homes[n])) < CLEARANCE)
            .count()
    };
    let mut order: Vec<usize> = (0..homes.len()).collect();
    order.sort_by_cached_key(|&node| in_the_way(node));

    let is_tidied = pairs.len() <= MOST_TIDIED;
    let mut board = Board { graph, pairs, points: vec![None; homes.len()] };
    for _round in 0..if is_tidied { 3 } else { 1 } {
        for &node in &order {
            let (mut best, mut least) = (None, f64::MAX);
            for &step in &moves {
                if step.length() >= least {
                    break;
                }
                board.points[node] = Some((homes[node] + step) * scale);
                if board.is_clear(node) {
                    let cost = step.length() + if is_tidied { board.tangle(node) } else { 0.0 };
                    if cost < least {
                        (best, least) = (board.points[node], cost);
                    }
                }
            }
            board.points[node] = Some(best?);
        }
    }
    Some(board)
}

impl Board<'_> {
    /// The pairs whose states are both placed, and their lines.
    fn lines(&self) -> impl Iterator<Item = ([usize; 2], [Point; 2])> {
        self.pairs.iter().filter_map(|&[a, b]| Some(([a, b], [self.points[a]?, self.points[b]?])))
    }

    fn states(&self) -> impl Iterator<Item = (usize, Point)> {
        self.points.iter().enumerate().filter_map(|(node, point)| Some((node, (*point)?)))
    }

    /// Whether no line runs through that state, and none of its own through another.
    fn is_clear(&self, node: usize) -> bool {
        let Some(here) = self.points[node] else { return true };
        let misses = |point: Point, line| point.distance_to_line(line) >= CLEARANCE;
        self.states()
            .all(|(other, point)| other == node || (point - here).length() >= LEAST_DISTANCE)
            && self.lines().all(|(pair, line)| {
                if pair.contains(&node) {
                    self.states().all(|(other, point)| pair.contains(&other) || misses(point, line))
                } else {
                    misses(here, line)
                }
            })
    }

    /// Of its tangles and its size.
    fn cost(&self) -> f64 {
        let size = Rect::holding(self.states().map(|(_, point)| point)).size();
        let tangled = if self.pairs.len() <= MOST_TIDIED { self.points.len() } else { 0 };
        (0..tangled).map(|node| self.tangle(node)).sum::<f64>() + (size.x + size.y) / 2.0
    }

    /// The cost of what its lines cross, and of lines through the loops, which JFLAP draws on top.
    fn tangle(&self, node: usize) -> f64 {
        let meets_loop = |(state, point): (usize, Point), line| {
            (point + Point::new(0.0, 45.0)).distance_to_line(line) < 18.0
                && self.graph.find(state, state).is_some()
        };
        let mut cost = 0.0;
        for (pair, line) in self.lines() {
            let is_own = pair.contains(&node);
            let looped = self.states().filter(|state| is_own || state.0 == node);
            cost += THROUGH_LOOP * looped.filter(|&state| meets_loop(state, line)).count() as f64;
            if is_own {
                let apart =
                    self.lines().filter(|(other, _)| !other.iter().any(|n| pair.contains(n)));
                cost +=
                    CROSSING * apart.filter(|(_, other)| lines_cross(line, *other)).count() as f64;
            }
        }
        cost
    }
}
