//! Gives columns to the boxes and to the ends of arrows, and a track to each arc.
//!
//! A box is as wide as its name or its ports need. No upright line runs in the gap between two
//! boxes, and each arc has a gap as wide as its label, so every label has room.

use super::MAX_CELLS;
use super::tracks::Tracks;
use crate::diagram::graph::Graph;
use crate::diagram::route::{Ports, Route, Side, ports};
use crate::diagram::text::width;
use std::ops::Range;

pub const BOX_HEIGHT: usize = 3;
/// The columns of the initial arrow, kept when it is not drawn so that nothing moves.
pub const MARGIN: usize = 3;
const LOOP_WIDTH: usize = 3;

/// How generous the picture is with columns.
#[derive(Clone, Copy)]
struct Spacing {
    /// The least between two boxes.
    gap: usize,
    /// Between two ports.
    apart: usize,
    /// On either side of a name.
    padding: usize,
}

const USUAL: Spacing = Spacing { gap: 5, apart: 1, padding: 1 };
const SPACINGS: [Spacing; 6] = [
    Spacing { gap: 8, ..USUAL },
    USUAL,
    Spacing { gap: 3, ..USUAL },
    Spacing { gap: 3, apart: 0, padding: 1 },
    Spacing { gap: 1, apart: 0, padding: 1 },
    Spacing { gap: 1, apart: 0, padding: 0 },
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LoopLabels {
    /// In a row of their own.
    Over,
    /// On the line, like those of other arcs.
    Inline,
}

/// Where an arrow runs: between two columns, and on a track unless it is straight.
#[derive(Clone, Copy)]
pub struct Path {
    pub route: Route,
    pub left: usize,
    pub right: usize,
    pub track: usize,
}

pub struct Layout {
    /// The columns of each node, borders included.
    pub boxes: Vec<Range<usize>>,
    /// One for each arrow.
    pub paths: Vec<Path>,
    pub loop_labels: LoopLabels,
    /// The row of the boxes' upper borders.
    pub top: usize,
    pub width: usize,
    pub height: usize,
}

impl Layout {
    /// The roomiest layout within `fit`; failing that, the roomiest that scrolls only one way.
    pub fn fitting(graph: &Graph, routes: &[Route], fit: Option<(usize, usize)>) -> Option<Layout> {
        let planner = Planner::new(graph, routes);
        let (columns, rows) = fit.unwrap_or((usize::MAX, usize::MAX));
        let plan = |loop_labels| {
            let mut layouts = SPACINGS.iter().map(|&spacing| planner.columns(spacing, loop_labels));
            let layout = layouts.find(|layout| layout.width <= columns);
            layout.unwrap_or_else(|| planner.columns(USUAL, loop_labels)).with_tracks()
        };
        let overflow = |layout: &Layout| (layout.width > columns, layout.height.max(rows));
        let roomy = plan(LoopLabels::Over)?;
        if roomy.height <= rows {
            return Some(roomy);
        }
        let flat = plan(LoopLabels::Inline).filter(|flat| overflow(flat) < overflow(&roomy));
        flat.or(Some(roomy))
    }

    /// `None` as soon as the picture is too large, which also bounds the search for tracks.
    fn with_tracks(mut self) -> Option<Layout> {
        let (mut above, mut below) = (Tracks::default(), Tracks::default());
        for path in &mut self.paths {
            match path.route {
                Route::Straight => {}
                Route::Arc(Side::Below) => path.track = below.take(path.left, path.right),
                Route::Arc(Side::Above) | Route::Loop => {
                    path.track = above.take(path.left, path.right);
                }
            }
            if path.route == Route::Loop && self.loop_labels == LoopLabels::Over {
                above.take(path.left, path.right);
            }
            self.top = above.rows();
            self.height = self.top + BOX_HEIGHT + below.rows();
            if self.width.saturating_mul(self.height) > MAX_CELLS {
                return None;
            }
        }
        (self.width.saturating_mul(self.height) <= MAX_CELLS).then_some(self)
    }
}

/// What all the layouts of one graph have in common.
struct Planner<'a> {
    graph: &'a Graph,
    routes: &'a [Route],
    above: Vec<Ports>,
    below: Vec<Ports>,
    /// The arrow that loops on each node.
    loops: Vec<Option<usize>>,
    /// The columns that labels need after each node.
    gaps: Vec<usize>,
}

impl<'a> Planner<'a> {
    fn new(graph: &'a Graph, routes: &'a [Route]) -> Planner<'a> {
        let mut loops = vec![None; graph.nodes.len()];
        let mut gaps = vec![0; graph.nodes.len()];
        for (index, arrow) in graph.arrows.iter().enumerate() {
            let label = width(&arrow.label);
            let spanned = &mut gaps[arrow.left()..arrow.right()];
            match routes[index] {
                Route::Loop => loops[arrow.from] = Some(index),
                Route::Straight => spanned[0] = label + 2,
                Route::Arc(_) if spanned.iter().any(|&gap| gap >= label) => {}
                Route::Arc(_) if arrow.is_forward() => spanned[0] = label,
                Route::Arc(_) => spanned[arrow.span() - 1] = label,
            }
        }
        let [above, below] = Side::BOTH.map(|side| ports(graph, routes, side));
        Planner { graph, routes, above, below, loops, gaps }
    }

    /// A layout whose arrows have no tracks yet.
    fn columns(&self, spacing: Spacing, loop_labels: LoopLabels) -> Layout {
        let path = |&route| Path { route, left: 0, right: 0, track: 0 };
        let mut paths: Vec<Path> = self.routes.iter().map(path).collect();
        let mut boxes = Vec::with_capacity(self.graph.nodes.len());
        let mut x = MARGIN;
        for (place, node) in self.graph.nodes.iter().enumerate() {
            let own_loop = self.loops[place].map(|index| {
                let corners = if loop_labels == LoopLabels::Inline { 2 } else { 0 };
                (index, LOOP_WIDTH.max(width(&self.graph.arrows[index].label) + corners))
            });
            let edges = [
                Edge { ports: &self.above[place], own_loop, apart: spacing.apart },
                Edge { ports: &self.below[place], own_loop: None, apart: spacing.apart },
            ];
            let name = width(&node.name).max(1) + 2 * spacing.padding;
            let inside = edges.iter().map(Edge::width).fold(name, usize::max);
            for edge in edges {
                edge.place(x + 1 + (inside - edge.width()) / 2, &mut paths);
            }
            boxes.push(x..x + inside + 2);
            x += inside + 2 + self.gaps[place].max(spacing.gap);
        }
        for (path, arrow) in paths.iter_mut().zip(&self.graph.arrows) {
            if path.route == Route::Straight {
                (path.left, path.right) = (boxes[arrow.left()].end, boxes[arrow.right()].start - 1);
            }
        }
        let width = boxes.last().map_or(MARGIN, |last| last.end);
        Layout { boxes, paths, loop_labels, top: 0, width, height: BOX_HEIGHT }
    }
}

/// The upper or lower edge of a box: arcs to the left, then its loop, then arcs to the right.
struct Edge<'a> {
    ports: &'a Ports,
    /// The arrow and its width.
    own_loop: Option<(usize, usize)>,
    apart: usize,
}

impl Edge<'_> {
    fn width(&self) -> usize {
        let arcs = self.ports.leftwards.len() + self.ports.rightwards.len();
        let own_loop = self.own_loop.map_or(0, |(_, width)| width + self.apart);
        (arcs * (1 + self.apart) + own_loop).saturating_sub(self.apart)
    }

    fn place(&self, mut x: usize, paths: &mut [Path]) {
        for &arrow in &self.ports.leftwards {
            paths[arrow].right = x;
            x += 1 + self.apart;
        }
        if let Some((arrow, width)) = self.own_loop {
            (paths[arrow].left, paths[arrow].right) = (x, x + width - 1);
            x += width + self.apart;
        }
        for &arrow in self.ports.rightwards.iter().rev() {
            paths[arrow].left = x;
            x += 1 + self.apart;
        }
    }
}
