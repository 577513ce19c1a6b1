//! Gives every arrow a path: straight if it can be, and else the best among those before it.
//!
//! Arrows that cross are then taken up and laid again in another order. When the steps run out,
//! the rest go by the gaps between rows and columns, whatever they cross.

use super::lattice::{BEND, End, Lattice, PER_UNIT, cost_of_length};
use super::loops::place_loops;
use super::sketch::{GAP, Path, Point, STATE_WIDTH, Sketch, crossings, ports};
use super::style::Frame;
use crate::diagram::budget::Budget;
use crate::diagram::graph::{Arrow, Graph};
use crate::diagram::placement::{Layout, Side, Spot};
use rustc_hash::FxHashSet;

/// In points of a [`Lattice`] looked at.
const MOST_STEPS: usize = 55_000;
const MOST_STEPS_TO_UNTANGLE: usize = 18_000;
/// What a point costs of the [`Budget`].
const STEPS_PER_POINT: usize = 14;
/// Beyond this many arrows, no way is searched for.
const MOST_SEARCHED: usize = 200;
/// A crossing is worth a long way round, unless the picture is full of them anyway.
const RARE_CROSSING: i32 = 80 * PER_UNIT;
const COMMON_CROSSING: i32 = 24 * PER_UNIT;
const MANY_CROSSINGS: i32 = 8;
/// For going round on the other side than the layout meant.
const WRONG_SIDE: i32 = 14 * PER_UNIT;
/// For each arrow that already meets that side of the state.
const CROWDED: i32 = 2 * PER_UNIT;
const SIDES: [Side; 4] = [Side::Above, Side::Below, Side::Left, Side::Right];

struct Router<'a> {
    graph: &'a Graph,
    layout: &'a Layout,
    sketch: Sketch,
    crossing: i32,
    steps: usize,
}

/// It may overdraw the budget, since a picture with half its arrows unsearched is no use.
pub fn route(graph: &Graph, layout: &Layout, frame: Frame, budget: &mut Budget) -> Sketch {
    let sketch = Sketch::new(frame, &layout.spots, graph.arrows.len());
    let crossing = if layout.crossings > MANY_CROSSINGS { COMMON_CROSSING } else { RARE_CROSSING };
    let mut router = Router { graph, layout, sketch, crossing, steps: 0 };
    let taken: FxHashSet<Spot> = layout.spots.iter().copied().collect();
    let mut bent = Vec::new();
    for (index, arrow) in graph.arrows.iter().enumerate().filter(|(_, arrow)| !arrow.is_loop()) {
        match router.straight(arrow, &taken) {
            Some(path) => router.sketch.paths[index] = path,
            None => bent.push(index),
        }
    }
    bent.sort_by_key(|&index| {
        let Arrow { from, to, .. } = graph.arrows[index];
        (layout.spots[from].distance(layout.spots[to]), from.min(to), from.max(to))
    });
    let is_searched = graph.arrows.len() <= MOST_SEARCHED;
    let laid = bent.iter().take_while(|&&index| is_searched && router.lay(index)).count();
    if laid == bent.len() {
        router.untangle(&bent, (budget.left() / STEPS_PER_POINT / 6).min(MOST_STEPS_TO_UNTANGLE));
    }
    for (rank, &index) in (1..).zip(&bent[laid..]) {
        router.sketch.paths[index] = by_the_gaps(&router.sketch, &graph.arrows[index], rank);
    }
    budget.spend(router.steps * STEPS_PER_POINT);
    let mut sketch = router.sketch;
    if is_searched {
        let paths = &sketch.paths;
        let pairs = (0..paths.len()).flat_map(|a| (0..a).map(move |b| (a, b)));
        sketch.crossings = pairs.map(|(a, b)| crossings(&paths[a], &paths[b])).sum();
    }
    sketch.loops = place_loops(graph, &sketch);
    sketch
}

impl Router<'_> {
    fn straight(&self, arrow: &Arrow, taken: &FxHashSet<Spot>) -> Option<Path> {
        let (from, to) = (self.layout.spots[arrow.from], self.layout.spots[arrow.to]);
        let (dx, dy) = ((to.x - from.x).signum(), (to.y - from.y).signum());
        let is_taken = |step| taken.contains(&Spot::new(from.x + step * dx, from.y + step * dy));
        if (dx != 0 && dy != 0) || (1..from.distance(to)).any(is_taken) {
            return None;
        }
        let (tail, head) = (self.sketch.area(arrow.from), self.sketch.area(arrow.to));
        let two_way = self.graph.is_two_way(arrow);
        if dx == 0 {
            let x = tail.centre().x - if two_way { i64::from(dy) * STATE_WIDTH / 8 } else { 0 };
            let ys = if dy > 0 { [tail.bottom, head.top] } else { [tail.top, head.bottom] };
            return Some(ys.map(|y| Point { x, y }).to_vec());
        }
        let y = match self.sketch.frame {
            Frame::Box if two_way && dx > 0 => tail.top,
            Frame::Box if two_way => tail.bottom,
            Frame::Brackets if two_way && dx < 0 => return None,
            _ => tail.centre().y,
        };
        let right_node = if dx > 0 { arrow.to } else { arrow.from };
        let meets_initial_arrow = right_node == 0 && y == tail.centre().y;
        let xs = if dx > 0 { [tail.right, head.left] } else { [tail.left, head.right] };
        (!meets_initial_arrow).then(|| xs.map(|x| Point { x, y }).to_vec())
    }

    fn end(&self, node: usize, arrow: &Arrow) -> End {
        let mut sides = [0; 4];
        for (other, path) in self.graph.arrows.iter().zip(&self.sketch.paths) {
            if (other.from == node || other.to == node)
                && let Some(ports) = ports(path)
            {
                sides[ports[usize::from(other.to == node)].side as usize] += CROWDED;
            }
        }
        if self.graph.find(node, node).is_some() {
            sides[Side::Above as usize] += CROWDED;
        }
        if let Some(wanted) = self.layout.detour(arrow.from, arrow.to) {
            sides[SIDES[wanted as usize ^ 1] as usize] += WRONG_SIDE;
        }
        End { node, sides }
    }

    /// Whether it found a path before the steps ran out.
    fn lay(&mut self, index: usize) -> bool {
        if self.steps > MOST_STEPS {
            return false;
        }
        let Some(mut lattice) = Lattice::new(&self.sketch) else { return false };
        let arrow = &self.graph.arrows[index];
        let (from, to) = (self.end(arrow.from, arrow), self.end(arrow.to, arrow));
        let path = lattice.shortest(&from, &to, self.crossing);
        self.steps += lattice.steps;
        self.sketch.paths[index] = path.unwrap_or_default();
        !self.sketch.paths[index].is_empty()
    }

    /// Of these arrows' paths, with each crossing counted once.
    fn cost(&self, group: &[usize]) -> i32 {
        let mut cost = 0;
        for (rank, &index) in group.iter().enumerate() {
            let path = &self.sketch.paths[index];
            for line in path.windows(2) {
                let length = (line[0].x - line[1].x).abs() + (line[0].y - line[1].y).abs();
                cost += BEND + cost_of_length(length);
            }
            for (other, other_path) in self.sketch.paths.iter().enumerate() {
                if !group[..=rank].contains(&other) {
                    cost += self.crossing * crossings(path, other_path);
                }
            }
        }
        cost
    }

    /// Lays these arrows again in this order, and keeps that if it is better.
    fn retry(&mut self, group: &[usize]) -> bool {
        let before = self.cost(group);
        let take = |&index: &usize| std::mem::take(&mut self.sketch.paths[index]);
        let old: Vec<Path> = group.iter().map(take).collect();
        if group.iter().all(|&index| self.lay(index)) && self.cost(group) + BEND / 2 < before {
            return true;
        }
        group.iter().zip(old).for_each(|(&index, path)| self.sketch.paths[index] = path);
        false
    }

    /// Gives each arrow that crosses or winds the first choice, before those in its way.
    fn untangle(&mut self, bent: &[usize], steps: usize) {
        let end = self.steps + steps;
        let mut improved = true;
        while std::mem::take(&mut improved) {
            for &index in bent.iter().rev() {
                let (paths, arrows) = (&self.sketch.paths, &self.graph.arrows);
                let crosses = |&other: &usize| crossings(&paths[index], &paths[other]) > 0;
                let ends = [arrows[index].from, arrows[index].to];
                let shares_end = |&other: &usize| {
                    ends.contains(&arrows[other].from) || ends.contains(&arrows[other].to)
                };
                let is_crossed = (0..paths.len()).any(|other| crosses(&other));
                if self.steps > end || (!is_crossed && paths[index].len() <= 4) {
                    continue;
                }
                let others = bent.iter().copied().filter(|&other| other != index);
                let crossed: Vec<usize> = others.clone().filter(crosses).collect();
                let near: Vec<usize> = others.filter(|o| crosses(o) || shares_end(o)).collect();
                let is_wider = near.len() > crossed.len() && near.len() <= 5;
                improved |= self.retry(&[&[index], &crossed[..]].concat())
                    || (is_wider && self.retry(&[&[index], &near[..]].concat()));
            }
        }
    }
}

/// A path that needs no search. `rank` sets its lines apart from those of every other arrow.
fn by_the_gaps(sketch: &Sketch, arrow: &Arrow, rank: i64) -> Path {
    let (from, to) = (sketch.spots[arrow.from], sketch.spots[arrow.to]);
    let (tail, head) = (sketch.area(arrow.from), sketch.area(arrow.to));
    let way = if to.x >= from.x { 1 } else { -1 };
    let tail_x = tail.centre().x + way * (STATE_WIDTH * 3 / 8 - rank);
    let head_x = head.centre().x - way * (STATE_WIDTH * 3 / 8 - rank);
    // The height of a state's edge, and of this arrow's line in the gap beyond it.
    let above = |top: i64| (top, top - GAP / 4 - rank);
    let below = |bottom: i64| (bottom, bottom + GAP / 4 + rank);
    let ((start, first), (end, last)) = match to.y - from.y {
        0 if way > 0 => (above(tail.top), above(head.top)),
        0 => (below(tail.bottom), below(head.bottom)),
        1.. => (below(tail.bottom), above(head.top)),
        _ => (above(tail.top), below(head.bottom)),
    };
    let aisle = head.centre().x - way * (STATE_WIDTH / 2 + GAP / 4 + rank);
    let bends = if (to.y - from.y).abs() <= 1 {
        vec![(tail_x, first), (head_x, first)]
    } else {
        vec![(tail_x, first), (aisle, first), (aisle, last), (head_x, last)]
    };
    let points = [(tail_x, start)].into_iter().chain(bends).chain([(head_x, end)]);
    points.map(|(x, y)| Point { x, y }).collect()
}
