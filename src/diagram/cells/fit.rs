//! Finds the layout that is easiest to read in the room there is.

use super::drawing::{Drawing, Room, draw};
use super::style::{Frame, INITIAL, length};
use crate::diagram::budget::Budget;
use crate::diagram::graph::Graph;
use crate::diagram::placement::{Bounds, Layout, Placement, Placer, Shape};
use crate::diagram::text::Charset;

const MOST_RETRIES: usize = 4;
/// A picture in a style with no more penalty than this is not worth another layout.
const GOOD_ENOUGH: i32 = 3;
/// For each state, when a layout has no shape that the reader knows.
const SHAPELESS: i32 = 9;
/// Up to this many states it is cheap to try first the layout that the exports have.
const FEW_STATES: usize = 9;
/// With room for this much, a layout is seldom too large.
const AMPLE: Bounds = Bounds { columns: 12, rows: 8 };

pub struct Fitted {
    pub layout: Layout,
    pub drawing: Drawing,
}

pub struct Fitter<'a> {
    graph: &'a Graph,
    placer: Placer<'a>,
    room: Room,
    charset: Charset,
}

impl<'a> Fitter<'a> {
    pub fn new(graph: &'a Graph, previous: &Placement, room: Room, charset: Charset) -> Fitter<'a> {
        Fitter { graph, placer: Placer::new(graph, previous), room, charset }
    }

    /// On the previous layout, if no state or arrow has changed since.
    pub fn unchanged(&self, budget: &mut Budget) -> Option<Fitted> {
        self.draw(self.placer.unchanged()?, budget)
    }

    /// `None` if it would be far too large.
    pub fn best(&self, budget: &mut Budget) -> Option<Fitted> {
        let mut bounds = self.bounds(Frame::Brackets);
        let mut left_before = budget.left();
        let mut best = self.draw(self.first_layout(bounds, budget), budget)?;
        let mut tighter = self.tighter(bounds, &best);
        for _ in 0..MOST_RETRIES {
            // The next try costs about as much as the last, less the part that is searching.
            let is_affordable = budget.left() > (left_before - budget.left()) * 2 / 3;
            match tighter {
                _ if best.drawing.fits && best.drawing.penalty <= GOOD_ENOUGH => break,
                Some(tighter) if is_affordable => bounds = tighter,
                _ => break,
            }
            left_before = budget.left();
            let Some(next) = self.draw(self.placer.place(bounds, budget), budget) else { break };
            tighter = self.tighter(bounds, &next);
            if next.drawing.is_better_than(&best.drawing) {
                best = next;
            }
        }
        Some(best)
    }

    fn first_layout(&self, bounds: Bounds, budget: &mut Budget) -> Layout {
        let count = self.graph.nodes.len();
        if count <= FEW_STATES || (count <= 2 * FEW_STATES && bounds.contains(AMPLE)) {
            let free = self.placer.place(Bounds::NONE, budget);
            if bounds.contains(free.bounds()) {
                return free;
            }
        }
        self.placer.place(bounds, budget)
    }

    fn draw(&self, layout: Layout, budget: &mut Budget) -> Option<Fitted> {
        let mut drawing = draw(self.graph, &layout, self.room, self.charset, budget)?;
        drawing.cost += layout.cost + self.placer.upheaval(&layout);
        if layout.shape == Shape::Other {
            drawing.cost += SHAPELESS * self.graph.nodes.len() as i32;
        }
        Some(Fitted { layout, drawing })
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
    fn tighter(&self, bounds: Bounds, last: &Fitted) -> Option<Bounds> {
        let (used, room) = (last.layout.bounds(), self.room);
        let (width, height) = (last.drawing.plan.width, last.drawing.plan.height);
        // One fewer, or as many fewer as the size is too great.
        let fewer = |used: i32, room: i32, size: i32| {
            let scaled = i64::from(used) * i64::from(room) / i64::from(size.max(1));
            [scaled.min(i64::from(used) - 1).max(1) as i32, used - 1]
        };
        let narrower =
            fewer(used.columns, room.width, width).map(|columns| Bounds { columns, ..bounds });
        let lower = fewer(used.rows, room.height, height).map(|rows| Bounds { rows, ..bounds });
        let boxes = self.bounds(Frame::Box);
        let boxes = Bounds {
            columns: boxes.columns.min(bounds.columns),
            rows: boxes.rows.min(bounds.rows),
        };
        let choices = if width > room.width {
            vec![narrower[0], narrower[1], Bounds { rows: i32::MAX, ..narrower[0] }]
        } else if !last.drawing.fits {
            lower.to_vec()
        } else if !boxes.contains(used) {
            vec![boxes]
        } else if i64::from(width) * i64::from(room.height)
            > i64::from(height) * i64::from(room.width)
        {
            narrower.to_vec()
        } else {
            lower.to_vec()
        };
        let count = self.graph.nodes.len();
        choices.into_iter().find(|next| next.has_room_for(count) && !next.contains(used))
    }
}
