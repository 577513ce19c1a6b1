//! Puts each loop on the side of its state where the other arrows leave most room.

use super::sketch::{Area, GAP, GRAIN, Loop, Sketch, ports};
use super::style::Frame;
use crate::diagram::graph::Graph;
use crate::diagram::placement::{Side, Spot};

/// For each arrow that meets that side of the state, and each that would have to rise over the loop.
const NEIGHBOUR: usize = 2;
const PASSER: usize = 2;
/// The loops of a row share one side if they can, so that only one gap grows.
const UNUSUAL_SIDE: usize = 3;
/// For a loop beside the last box of its row, and for one between two boxes.
const OUTSIDE: usize = 1;
const BETWEEN: usize = 5;

/// One for each node.
pub fn place_loops(graph: &Graph, sketch: &Sketch) -> Vec<Option<Loop>> {
    let mut meeting = vec![Vec::new(); graph.nodes.len()];
    for (arrow, path) in graph.arrows.iter().zip(&sketch.paths) {
        if let Some([tail, head]) = ports(path) {
            meeting[arrow.from].push(tail);
            meeting[arrow.to].push(head);
        }
    }
    let lines = sketch.paths.iter().flat_map(|path| path.windows(2));
    let mut levels: Vec<Area> = lines.map(|line| Area::between(line[0], line[1])).collect();
    levels.retain(|line| line.top == line.bottom);

    let place = |node: usize| {
        graph.find(node, node)?;
        let area = sketch.area(node);
        let is_lowest = sketch.size.rows > 1 && sketch.spots[node].y == sketch.size.rows - 1;
        let usual = if is_lowest { Side::Below } else { Side::Above };
        let mut options = Vec::new();
        for (side, gap) in [
            (Side::Above, area.top - GAP + 1..area.top),
            (Side::Below, area.bottom + 1..area.bottom + GAP),
        ] {
            let on_side = meeting[node].iter().filter(|port| port.side == side);
            let mut xs: Vec<i64> = on_side.map(|port| port.at.x).collect();
            let cost = xs.len() * NEIGHBOUR + if side == usual { 0 } else { UNUSUAL_SIDE };
            xs.extend([area.left, area.right]);
            xs.sort_unstable();
            for pair in xs.windows(2).filter(|pair| pair[1] - pair[0] > 4 * GRAIN) {
                // No other line lies half way between two grains.
                let x = (pair[0].midpoint(pair[1]) & !(GRAIN - 1)) + GRAIN / 2;
                let passes =
                    |line: &&Area| gap.contains(&line.top) && line.left < x && x < line.right;
                options
                    .push((cost + PASSER * levels.iter().filter(passes).count(), Loop { side, x }));
            }
        }
        let Spot { x: column, y: row } = sketch.spots[node];
        for (side, x, way) in [(Side::Right, area.right, 1), (Side::Left, area.left, -1)] {
            let is_free = meeting[node].iter().all(|port| port.side != side)
                && (node, side) != (0, Side::Left);
            if is_free && sketch.frame == Frame::Box {
                let is_between =
                    sketch.spots.iter().any(|spot| spot.y == row && (spot.x - column) * way > 0);
                options.push((if is_between { BETWEEN } else { OUTSIDE }, Loop { side, x }));
            }
        }
        options.into_iter().min_by_key(|(cost, _)| *cost).map(|(_, best)| best)
    };
    (0..graph.nodes.len()).map(place).collect()
}
