//! Finds the layout and the style that are easiest to read in the room there is.

use super::assemble::assemble;
use super::columns::{self, Draft};
use super::labels::sites;
use super::plan::Plan;
use super::router::route;
use super::rows;
use super::sketch::Sketch;
use super::style::{Frame, HEIGHTS, Heights, INITIAL, WIDTHS, length};
use crate::diagram::graph::Graph;
use crate::diagram::placement::{Bounds, CROSSING, Layout, Placement, Placer};
use crate::diagram::text::Charset;

const MOST_CELLS: i64 = 4_000_000;
/// Beyond this many arrows, one layout is tried, in one style of heights.
const MOST_FITTED_ARROWS: usize = 120;
/// A picture in a style with no more penalty than this is not worth another layout.
const GOOD_ENOUGH: i32 = 3;
/// When nothing fits, a row too many costs this much. A column costs far more, since a printed
/// line that is too long is broken, and a picture that is too tall only scrolls.
const EXTRA_ROW: i32 = 25;
const EXTRA_COLUMN: i32 = 200;

/// Columns and rows of cells.
#[derive(Clone, Copy)]
pub struct Room {
    pub width: i32,
    pub height: i32,
}

impl Room {
    pub fn new(size: Option<(usize, usize)>) -> Room {
        let (width, height) = size.unwrap_or((usize::MAX, usize::MAX));
        Room { width: width.min(1 << 24) as i32, height: height.min(1 << 24) as i32 }
    }
}

pub struct Drawing {
    pub layout: Layout,
    pub plan: Plan,
    pub fits: bool,
    /// The penalty of its style.
    penalty: i32,
    /// Lower is better.
    cost: i32,
}

struct Fitter<'a> {
    graph: &'a Graph,
    placer: Placer<'a>,
    room: Room,
    charset: Charset,
}

/// `None` if it would be far too large.
pub fn fit(graph: &Graph, previous: &Placement, room: Room, charset: Charset) -> Option<Drawing> {
    let fitter = Fitter { graph, placer: Placer::new(graph, previous), room, charset };
    let mut bounds = fitter.bounds(Frame::Brackets);
    let mut best = fitter.draw(fitter.placer.place(bounds))?;
    let mut last = (best.layout.bounds(), best.plan.width, best.plan.height, best.fits);
    for _ in 0..fitter.retries() {
        if best.fits && best.penalty <= GOOD_ENOUGH {
            break;
        }
        let Some(tighter) = fitter.tighter(bounds, last) else { break };
        bounds = tighter;
        let Some(next) = fitter.draw(fitter.placer.place(bounds)) else { break };
        last = (next.layout.bounds(), next.plan.width, next.plan.height, next.fits);
        if (!next.fits, next.cost) < (!best.fits, best.cost) {
            best = next;
        }
    }
    Some(best)
}

/// On the previous layout, if no state or arrow has changed since.
pub fn refit(graph: &Graph, previous: &Placement, room: Room, charset: Charset) -> Option<Drawing> {
    let fitter = Fitter { graph, placer: Placer::new(graph, previous), room, charset };
    fitter.draw(fitter.placer.unchanged()?)
}

impl Fitter<'_> {
    fn retries(&self) -> usize {
        match self.graph.arrows.len() {
            0..=20 => 3,
            21..=30 => 2,
            31..=50 => 1,
            _ => 0,
        }
    }

    /// About as many columns and rows of such states as the room has.
    fn bounds(&self, frame: Frame) -> Bounds {
        let mean = |lengths: Vec<i32>| {
            let sum: i64 = lengths.iter().map(|&length| i64::from(length)).sum();
            (sum as usize).div_ceil(lengths.len().max(1)) as i32
        };
        let name = mean(self.graph.nodes.iter().map(|node| length(&node.name)).collect());
        let lines = self.graph.arrows.iter().filter(|arrow| !arrow.is_loop());
        let gap = mean(lines.map(|arrow| length(&arrow.label)).collect()) + 3;
        let (state, rows) = match frame {
            Frame::Box => (name + 5, self.room.height / 5),
            Frame::Brackets => (name + 3, (self.room.height + 1) / 2),
        };
        let columns = (self.room.width - INITIAL + gap) / (state + gap);
        Bounds { columns: columns.max(1), rows: rows.max(1) }
    }

    /// The bounds to try after a layout that was too large, or that needed a tight style.
    fn tighter(&self, bounds: Bounds, last: (Bounds, i32, i32, bool)) -> Option<Bounds> {
        let (used, width, height, fits) = last;
        let count = self.graph.nodes.len();
        let scaled = |used: i32, room: i32, size: i32| {
            ((i64::from(used) * i64::from(room) / i64::from(size.max(1))) as i32).max(1)
        };
        let fewer_rows = |rows: i32| Bounds { rows: rows.min(used.rows - 1), ..bounds };
        let fewer_columns =
            |columns: i32| Bounds { columns: columns.min(used.columns - 1), ..bounds };
        let boxes = self.bounds(Frame::Box);
        let boxes = Bounds {
            columns: boxes.columns.min(bounds.columns),
            rows: boxes.rows.min(bounds.rows),
        };
        let choices = if width > self.room.width {
            let columns = scaled(used.columns, self.room.width, width);
            vec![
                fewer_columns(columns),
                fewer_columns(used.columns),
                fewer_columns(columns).grown_for(count),
            ]
        } else if !fits {
            vec![fewer_rows(scaled(used.rows, self.room.height, height)), fewer_rows(used.rows)]
        } else if !boxes.contains(used) {
            vec![boxes]
        } else if width * self.room.height > height * self.room.width {
            vec![fewer_columns(used.columns)]
        } else {
            vec![fewer_rows(used.rows)]
        };
        choices.into_iter().find(|next| next.has_room_for(count) && !next.contains(used))
    }

    fn styles(&self) -> &'static [Heights] {
        if self.graph.arrows.len() <= MOST_FITTED_ARROWS { &HEIGHTS } else { &HEIGHTS[1..2] }
    }

    /// In the best style that fits, or else in that which is least too large.
    fn draw(&self, layout: Layout) -> Option<Drawing> {
        let Fitter { graph, room, charset, .. } = *self;
        let mut sketches: [Option<Sketch>; 2] = [None, None];
        let mut best: Option<(bool, i32, i32, Plan)> = None;
        for &heights in self.styles() {
            let least_height = layout.bounds().rows * heights.frame.height();
            let is_hopeless = least_height > room.height && heights.frame == Frame::Box;
            let is_beaten = best.as_ref().is_some_and(|best| !best.0 && best.2 <= heights.penalty);
            if is_beaten || (is_hopeless && self.styles().len() > 1) {
                continue;
            }
            let sketch = &*sketches[heights.frame as usize]
                .get_or_insert_with(|| route(graph, &layout, heights.frame));
            let rows = rows::pack(graph, sketch, heights, charset);
            if i64::from(rows.height) * graph.arrows.len() as i64 > MOST_CELLS {
                return None;
            }
            let sites = sites(graph, sketch, &rows);
            let draft = Draft { graph, sketch, rows: &rows, sites: &sites };
            for widths in WIDTHS {
                let plan = assemble(draft, columns::pack(draft, widths));
                let extra_rows = (plan.height - room.height).max(0);
                let extra_columns = (plan.width - room.width).clamp(0, 1 << 20);
                let penalty = heights.penalty + widths.penalty;
                let cost = penalty * graph.nodes.len() as i32
                    + sketch.crossings * CROSSING
                    + (extra_rows * EXTRA_ROW + extra_columns * EXTRA_COLUMN);
                let overflows = extra_rows + extra_columns > 0;
                if best.as_ref().is_none_or(|best| (overflows, cost) < (best.0, best.1)) {
                    best = Some((overflows, cost, penalty, plan));
                }
                if extra_columns == 0 {
                    break;
                }
            }
        }
        let (overflows, cost, penalty, plan) = best?;
        let cost = cost + layout.cost + self.placer.upheaval(&layout);
        let is_drawable = i64::from(plan.width) * i64::from(plan.height) <= MOST_CELLS;
        is_drawable.then_some(Drawing { layout, plan, fits: !overflows, penalty, cost })
    }
}
