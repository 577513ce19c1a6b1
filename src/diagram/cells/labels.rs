//! Chooses the stretch of each arrow that carries its label, once the rows are known.

use super::rows::Rows;
use super::sketch::{Area, STATE_WIDTH, Sketch, ports};
use crate::diagram::graph::Graph;
use crate::diagram::placement::Side;
use crate::diagram::text::Charset;

/// What bounds a stretch of a level line.
#[derive(Clone, Copy)]
pub struct Stop {
    /// A point of that arrow's path: a bend, an end, or the start of a line that crosses.
    pub arrow: usize,
    pub point: usize,
    x: i64,
}

#[derive(Clone, Copy)]
pub enum Site {
    /// In a level line, between two stops with nothing in between.
    Inline { row: i32, left: Stop, right: Stop },
    /// On one side of an arrow that is one upright line.
    Beside { row: i32, side: Side },
}

/// One for each arrow that is no loop.
pub fn sites(graph: &Graph, sketch: &Sketch, rows: &Rows) -> Vec<Option<Site>> {
    // For each row, the upright lines that pass through it and the level lines in it.
    let mut uprights: Vec<Vec<Stop>> = vec![Vec::new(); rows.height as usize];
    let mut levels: Vec<Vec<Area>> = vec![Vec::new(); rows.height as usize];
    for (arrow, (path, ys)) in sketch.paths.iter().zip(&rows.paths).enumerate() {
        for point in 0..path.len().saturating_sub(1) {
            let (top, bottom) = (ys[point].min(ys[point + 1]), ys[point].max(ys[point + 1]));
            if path[point].y == path[point + 1].y {
                levels[top as usize].push(Area::between(path[point], path[point + 1]));
            }
            for row in top + 1..bottom {
                uprights[row as usize].push(Stop { arrow, point, x: path[point].x });
            }
        }
    }
    uprights.iter_mut().for_each(|row| row.sort_unstable_by_key(|stop| stop.x));
    let site = |arrow: usize| match sketch.paths[arrow][..] {
        [] => None,
        [tail, head] if tail.x == head.x => Some(beside(graph, sketch, rows, &levels, arrow)),
        _ => inline(sketch, rows, &uprights, arrow),
    };
    (0..graph.arrows.len()).map(site).collect()
}

/// The longest stretch that nothing crosses, and of two that are long enough the first.
fn inline(sketch: &Sketch, rows: &Rows, uprights: &[Vec<Stop>], arrow: usize) -> Option<Site> {
    let path = &sketch.paths[arrow];
    let mut stretches = Vec::new();
    for point in (0..path.len() - 1).filter(|&point| path[point].y == path[point + 1].y) {
        let row = rows.paths[arrow][point];
        let [start, end] = [point, point + 1].map(|point| Stop { arrow, point, x: path[point].x });
        let (left, right) = if start.x < end.x { (start, end) } else { (end, start) };
        let passing = &uprights[row as usize];
        let first = passing.partition_point(|stop| stop.x <= left.x);
        let crossing = passing[first..].iter().take_while(|stop| stop.x < right.x);
        let mut stops: Vec<Stop> =
            [left].into_iter().chain(crossing.copied()).chain([right]).collect();
        if start.x > end.x {
            stops.reverse();
        }
        stretches.extend(stops.windows(2).map(|pair| (row, pair[0], pair[1])));
    }
    let (row, a, b) =
        stretches.into_iter().min_by_key(|(_, a, b)| -(a.x - b.x).abs().min(3 * STATE_WIDTH))?;
    let (left, right) = if a.x < b.x { (a, b) } else { (b, a) };
    Some(Site::Inline { row, left, right })
}

/// Half way to the first crossing or the head, on the side with fewer arrows.
fn beside(graph: &Graph, sketch: &Sketch, rows: &Rows, levels: &[Vec<Area>], arrow: usize) -> Site {
    let x = sketch.paths[arrow][0].x;
    let (tail, head) = (rows.paths[arrow][0], rows.paths[arrow][1]);
    let step = (head - tail).signum();
    let is_clear = |distance: &i32| {
        let row = &levels[(tail + step * distance) as usize];
        !row.iter().any(|line| line.left < x && x < line.right)
    };
    let clear = (1..(head - tail).abs()).take_while(is_clear).count() as i32;
    // The labels of a short two-way pair share a row, except that an ASCII head would join a word.
    let is_short_pair =
        clear == 2 && (head - tail).abs() == 3 && graph.is_two_way(&graph.arrows[arrow]);
    let row = if is_short_pair && rows.charset == Charset::Unicode {
        tail.min(head) + 1
    } else {
        tail + step * ((clear + 1) / 2).max(1)
    };

    let (node, side) = (graph.arrows[arrow].from, if step > 0 { Side::Below } else { Side::Above });
    let (other, facing) =
        (graph.arrows[arrow].to, if step > 0 { Side::Above } else { Side::Below });
    let shares_gap = |at: usize, on: Side| (at, on) == (node, side) || (at, on) == (other, facing);
    let mut to_the_right = 0;
    for (next, path) in graph.arrows.iter().zip(&sketch.paths) {
        for (end, port) in [next.from, next.to].into_iter().zip(ports(path).into_iter().flatten()) {
            if shares_gap(end, port.side) {
                to_the_right += (port.at.x - x).signum();
            }
        }
    }
    for end in [node, other] {
        if let Some(arch) = sketch.loops[end].filter(|arch| shares_gap(end, arch.side)) {
            to_the_right += (arch.x - x).signum();
        }
    }
    Site::Beside { row, side: if to_the_right > 0 { Side::Left } else { Side::Right } }
}
