//! Turns a layout's columns and rows into points, with room for the names and labels.

use super::centring::centred;
use super::geometry::Point;
use crate::diagram::graph::Graph;
use crate::diagram::placement::{Layout, Shape};

/// Smaller rings are a triangle or a square on the grid, and larger ones too empty as a circle.
const ROUND_RINGS: std::ops::RangeInclusive<usize> = 5..=12;

/// In pixels.
pub struct Sizes {
    /// Half the width of each node.
    pub half_widths: Vec<f64>,
    /// The room that each arrow's label needs between two states.
    pub labels: Vec<f64>,
    /// The least room between two columns of states.
    pub gap: f64,
    /// From the middle of one row to the middle of the next.
    pub row: f64,
}

/// The centre of each node.
pub fn positions(graph: &Graph, layout: &Layout, sizes: &Sizes) -> Vec<Point> {
    if let Some(points) = round_ring(graph, layout, sizes) {
        return points;
    }
    let columns = layout.bounds().columns as usize;
    let (mut halves, mut gaps) = (vec![0.0f64; columns], vec![sizes.gap; columns]);
    for (spot, &half) in layout.spots.iter().zip(&sizes.half_widths) {
        halves[spot.x as usize] = halves[spot.x as usize].max(half);
    }
    for (arrow, &label) in graph.arrows.iter().zip(&sizes.labels) {
        let (from, to) = (layout.spots[arrow.from].x as usize, layout.spots[arrow.to].x as usize);
        // The label of a loop or an upright arrow reaches over the states' own width.
        let (beside, needed) = match from.abs_diff(to) {
            0 => (from.saturating_sub(1)..=from, label - 2.0 * halves[from]),
            1 => (from.min(to)..=from.min(to), label),
            _ => continue,
        };
        gaps[beside].iter_mut().for_each(|gap| *gap = gap.max(needed));
    }
    let mut xs = vec![0.0];
    for column in 1..columns {
        xs.push(xs[column - 1] + halves[column - 1] + gaps[column - 1] + halves[column]);
    }
    let place = |point: Point| {
        let (left, right) = (xs[point.x.floor() as usize], xs[point.x.ceil() as usize]);
        Point::new(left + (right - left) * point.x.fract(), -point.y * sizes.row)
    };
    centred(graph, layout).into_iter().map(place).collect()
}

/// Clockwise from the initial state at the left. A trap that they lead to stands in the middle.
fn round_ring(graph: &Graph, layout: &Layout, sizes: &Sizes) -> Option<Vec<Point>> {
    let mut ring: Vec<usize> =
        (0..graph.nodes.len()).filter(|&n| !graph.nodes[n].is_trap).collect();
    let traps = graph.nodes.len() - ring.len();
    if layout.shape != Shape::Ring || !ROUND_RINGS.contains(&ring.len()) || traps > 1 {
        return None;
    }
    // The layout has them clockwise round a rectangle, from its upper left corner.
    let right = ring.iter().map(|&node| layout.spots[node].x).max()?;
    ring.sort_by_key(|&node| match layout.spots[node] {
        spot if spot.y == 0 || spot.x == right => (0, spot.x + spot.y),
        spot => (1, -spot.x - spot.y),
    });
    let widest = |widths: &[f64]| widths.iter().copied().fold(0.0, f64::max);
    let side = 2.0 * widest(&sizes.half_widths) + sizes.gap.max(widest(&sizes.labels));
    let turn = 360.0 / ring.len() as f64;
    let radius = (side / (2.0 * Point::polar(turn / 2.0, 1.0).y)).max(1.15 * side * traps as f64);
    let mut points = vec![Point::default(); graph.nodes.len()];
    for (step, node) in ring.into_iter().enumerate() {
        points[node] = Point::polar(180.0 - turn * step as f64, radius);
    }
    Some(points)
}
