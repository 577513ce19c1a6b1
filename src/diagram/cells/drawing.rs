//! Draws one layout, in the style that is easiest to read in the room there is.

use super::assemble::assemble;
use super::columns::{self, Draft};
use super::labels::sites;
use super::plan::Plan;
use super::router::route;
use super::rows;
use super::sketch::Sketch;
use super::style::{Frame, HEIGHTS, Heights, WIDTHS};
use crate::diagram::budget::Budget;
use crate::diagram::graph::Graph;
use crate::diagram::placement::{CROSSING, Layout};
use crate::diagram::text::Charset;

const MOST_CELLS: i64 = 4_000_000;
/// Beyond this many arrows, only one style of heights is tried.
const MOST_FITTED_ARROWS: usize = 80;
/// What it costs of the budget to pack one arrow in one style.
const STEPS_PER_ARROW: usize = 300;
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
    pub plan: Plan,
    pub fits: bool,
    /// Of its style.
    pub penalty: i32,
    /// Of its style, its crossings and what it has too much, in the units of a layout's cost.
    pub cost: i32,
}

impl Drawing {
    pub fn is_better_than(&self, other: &Drawing) -> bool {
        (!self.fits, self.cost) < (!other.fits, other.cost)
    }
}

/// The styles that are worth a try for so many rows of states.
fn styles(graph: &Graph, rows: i32, room: Room) -> Vec<Heights> {
    if graph.arrows.len() > MOST_FITTED_ARROWS {
        return vec![HEIGHTS[1]];
    }
    // Where there are more arrows than states, nearly every gap between rows has a line in it.
    let gap = i32::from(graph.arrows.len() > graph.nodes.len()) + graph.arrows.len() as i32 / 32;
    let has_room_for_boxes = rows * 3 + (rows - 1) * gap <= room.height;
    HEIGHTS.into_iter().filter(|style| style.frame != Frame::Box || has_room_for_boxes).collect()
}

/// In the best style that fits, or else in that which is least too large. `None` if far too large.
pub fn draw(
    graph: &Graph,
    layout: &Layout,
    room: Room,
    charset: Charset,
    budget: &mut Budget,
) -> Option<Drawing> {
    let mut sketches: [Option<Sketch>; 2] = [None, None];
    let mut best: Option<Drawing> = None;
    for heights in styles(graph, layout.bounds().rows, room) {
        if best.as_ref().is_some_and(|best| best.fits && best.penalty <= heights.penalty) {
            break;
        }
        let sketch = &*sketches[heights.frame as usize]
            .get_or_insert_with(|| route(graph, layout, heights.frame, budget));
        let rows = rows::pack(graph, sketch, heights, charset);
        if i64::from(rows.height) * graph.arrows.len() as i64 > MOST_CELLS {
            return None;
        }
        let draft = Draft { graph, sketch, rows: &rows, sites: &sites(graph, sketch, &rows) };
        for widths in WIDTHS {
            budget.spend(graph.arrows.len() * STEPS_PER_ARROW);
            let plan = assemble(draft, columns::pack(draft, widths));
            let extra_rows = (plan.height - room.height).max(0);
            let extra_columns = (plan.width - room.width).max(0);
            let penalty = heights.penalty + widths.penalty;
            let cost = penalty * graph.nodes.len() as i32
                + sketch.crossings * CROSSING
                + (extra_rows * EXTRA_ROW + extra_columns * EXTRA_COLUMN);
            let drawing = Drawing { plan, fits: extra_rows + extra_columns == 0, penalty, cost };
            if best.as_ref().is_none_or(|best| drawing.is_better_than(best)) {
                best = Some(drawing);
            }
            if extra_columns == 0 {
                break;
            }
        }
    }
    best.filter(|best| i64::from(best.plan.width) * i64::from(best.plan.height) <= MOST_CELLS)
}
