//! Moves states off the grid where that makes a figure even: a fork to the middle of its branches,
//! and a state that hangs below others to the middle of those. Points count columns and rows.

use super::geometry::{Point, lines_cross};
use crate::diagram::graph::Graph;
use crate::diagram::placement::{Layout, Shape};

const MOST_STATES: usize = 64;
/// A line nearer to a state than this would have to bend.
const IN_THE_WAY: f64 = 0.3;

struct Centring {
    points: Vec<Point>,
    pairs: Vec<[usize; 2]>,
}

pub fn centred(graph: &Graph, layout: &Layout) -> Vec<Point> {
    let points = layout.spots.iter().map(|spot| Point::new(spot.x.into(), spot.y.into())).collect();
    if graph.nodes.len() > MOST_STATES || graph.arrows.len() > 3 * MOST_STATES {
        return points;
    }
    let mut centring = Centring { points, pairs: graph.pairs() };
    let mut nodes: Vec<usize> = (0..graph.nodes.len()).collect();
    if matches!(layout.shape, Shape::Tree | Shape::Flow | Shape::Other) {
        nodes.sort_by_key(|&node| layout.spots[node].x);
        nodes.iter().rev().for_each(|&node| centring.centre_fork(node, 1.0));
        nodes.iter().for_each(|&node| centring.centre_fork(node, -1.0));
    }
    for node in nodes {
        if layout.shape != Shape::Grid || graph.nodes[node].is_trap {
            centring.centre_hanging(node);
        }
    }
    centring.points
}

impl Centring {
    fn neighbours(&self, node: usize) -> impl Iterator<Item = usize> {
        self.pairs.iter().filter(move |pair| pair.contains(&node)).map(move |[a, b]| a + b - node)
    }

    /// The neighbours in the next column on the right (1) or on the left (-1).
    fn next_to(&self, node: usize, way: f64) -> Vec<usize> {
        self.neighbours(node).filter(|&n| self.points[n].x == self.points[node].x + way).collect()
    }

    /// How often straight lines would cross each other or meet a state.
    fn faults(&self) -> usize {
        let mut faults = 0;
        for (index, pair) in self.pairs.iter().enumerate() {
            let line = pair.map(|node| self.points[node]);
            let apart =
                self.pairs[..index].iter().filter(|other| !other.iter().any(|n| pair.contains(n)));
            faults +=
                apart.filter(|other| lines_cross(line, other.map(|n| self.points[n]))).count();
            let others = (0..self.points.len()).filter(|node| !pair.contains(node));
            faults += others
                .filter(|&node| self.points[node].distance_to_line(line) < IN_THE_WAY)
                .count();
        }
        faults
    }

    /// Moves these nodes, unless that crowds a state or spoils a line.
    fn try_moving(&mut self, nodes: &[usize], by: Point) {
        if by.length() == 0.0 {
            return;
        }
        let (before, faults) = (self.points.clone(), self.faults());
        nodes.iter().for_each(|&node| self.points[node] = before[node] + by);
        let is_crowded = |&node: &usize| {
            let is_near = |point: &&Point| (**point - self.points[node]).length() < 0.99;
            self.points.iter().filter(is_near).count() > 1
        };
        if nodes.iter().any(is_crowded) || self.faults() > faults {
            self.points = before;
        }
    }

    /// Centres a node on the branches to one side of it, with the straight stem on its other side.
    fn centre_fork(&mut self, node: usize, way: f64) {
        let branches: Vec<f64> =
            self.next_to(node, way).iter().map(|&n| self.points[n].y).collect();
        let (Some(middle), 2..) = (middle(&branches), branches.len()) else { return };
        let mut stem = vec![node];
        while let [next] = self.next_to(stem[stem.len() - 1], -way)[..]
            && self.points[next].y == self.points[node].y
            && self.next_to(next, way).len() == 1
        {
            stem.push(next);
        }
        let has_upright =
            |&node: &usize| self.neighbours(node).any(|n| self.points[n].x == self.points[node].x);
        let is_centred = self.points[node].y.fract() != 0.0;
        if !stem.iter().any(has_upright) && !is_centred {
            self.try_moving(&stem, Point::new(0.0, middle - self.points[node].y));
        }
    }

    /// Centres a node whose neighbours are all above it, or all below it.
    fn centre_hanging(&mut self, node: usize) {
        let here = self.points[node];
        let around: Vec<Point> = self.neighbours(node).map(|n| self.points[n]).collect();
        let hangs = around.iter().all(|p| p.y <= here.y - 1.0)
            || around.iter().all(|p| p.y >= here.y + 1.0);
        let is_alone = self.points.iter().filter(|point| point.y == here.y).count() == 1;
        let xs: Vec<f64> = around.iter().map(|point| point.x).collect();
        if let Some(middle) = middle(&xs)
            && (hangs && is_alone && around.len() > 1 && node != 0)
        {
            self.try_moving(&[node], Point::new(middle - here.x, 0.0));
        }
    }
}

/// Half way from the least to the greatest.
fn middle(values: &[f64]) -> Option<f64> {
    let (low, high) =
        (values.iter().copied().reduce(f64::min)?, values.iter().copied().reduce(f64::max)?);
    Some(low.midpoint(high))
}
