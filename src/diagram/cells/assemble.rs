//! Puts rows and columns together into a plan.

use super::columns::{Columns, Draft};
use super::labels::{Site, Stop};
use super::plan::{ArrowPlan, Cell, LabelPlace, Plan, Slot, StatePlan};
use super::sketch::ports;
use super::style::{Frame, INITIAL, Loops, SIDE_LOOP, brackets, length};
use crate::diagram::placement::Side;

/// A box keeps the width of its column unless that is wider than it needs by more than this.
const SLACK: i32 = 2;

pub fn assemble(draft: Draft, columns: Columns) -> Plan {
    let Draft { graph, sketch, rows, .. } = draft;
    let states = states(draft, &columns);
    let mut xs = columns.paths;
    for ((arrow, path), xs) in graph.arrows.iter().zip(&sketch.paths).zip(&mut xs) {
        let ends = [(0, arrow.from), (path.len().saturating_sub(1), arrow.to)];
        for ((point, node), port) in ends.into_iter().zip(ports(path).into_iter().flatten()) {
            match port.side {
                Side::Left => xs[point] = states[node].corner.x,
                Side::Right => xs[point] = states[node].corner.x + states[node].width - 1,
                Side::Above | Side::Below => {}
            }
        }
    }
    let arrow = |index: usize| match draft.sites[index] {
        Some(site) => line(draft, &xs, index, site),
        None => arch(draft, &states, xs[index].first().copied(), index),
    };
    let arrows = (0..graph.arrows.len()).map(arrow).collect();
    let (frame, brackets) = (sketch.frame, brackets(&graph.nodes));
    cropped(Plan { width: 0, height: rows.height, frame, brackets, states, arrows })
}

/// Narrows each state, about the middle of its column, to its text and the lines that meet it.
fn states(draft: Draft, columns: &Columns) -> Vec<StatePlan> {
    let Draft { graph, sketch, rows, .. } = draft;
    let mut needed = vec![(i32::MAX, i32::MIN); graph.nodes.len()];
    let mut cover = |node: usize, x: i32| {
        needed[node] =
            (needed[node].0.min(x - draft.inset()), needed[node].1.max(x + draft.inset()));
    };
    for ((arrow, path), xs) in graph.arrows.iter().zip(&sketch.paths).zip(&columns.paths) {
        match (ports(path), &xs[..]) {
            (Some(ports), &[first, .., last]) => {
                for (node, port, x) in [(arrow.from, ports[0], first), (arrow.to, ports[1], last)] {
                    if matches!(port.side, Side::Above | Side::Below) {
                        cover(node, x);
                    }
                }
            }
            (_, &[leg]) => {
                cover(arrow.from, leg);
                cover(arrow.from, leg + draft.arch(&arrow.label).0);
            }
            _ => {}
        }
    }
    let state = |node: usize| {
        let ((mut left, right), (first, last)) = (columns.states[node], needed[node]);
        let mut width = right + 1 - left;
        let least = draft
            .least_width(node, columns.style)
            .max(last.saturating_sub(first).saturating_add(1));
        if sketch.frame == Frame::Brackets || width > least + SLACK {
            left = (left + (width - least) / 2).min(first).max(last.saturating_sub(least - 1));
            width = least;
        }
        let corner = Cell { x: left, y: rows.tops[node] };
        let x = left + (width - draft.text_width(node)) / 2;
        let start = Cell { x, y: corner.y + sketch.frame.height() / 2 };
        StatePlan { corner, width, name: Slot { start, width: length(&graph.nodes[node].name) } }
    };
    (0..graph.nodes.len()).map(state).collect()
}

fn line(draft: Draft, xs: &[Vec<i32>], index: usize, site: Site) -> ArrowPlan {
    let (arrow, ys) = (&draft.graph.arrows[index], &draft.rows.paths[index]);
    let points: Vec<Cell> = xs[index].iter().zip(ys).map(|(&x, &y)| Cell { x, y }).collect();
    let width = length(&arrow.label);
    let (x, y, place) = match site {
        Site::Beside { row, side: Side::Left } => {
            (points[0].x - width, row, LabelPlace::LeftOfLine)
        }
        Site::Beside { row, .. } => (points[0].x + 1, row, LabelPlace::RightOfLine),
        Site::Inline { row, left, right } => {
            let head =
                |stop: Stop| i32::from(stop.arrow == index && stop.point + 1 == points.len());
            let first = xs[left.arrow][left.point] + 1 + head(left);
            let last = xs[right.arrow][right.point] - 1 - head(right);
            let is_between_names = draft.sketch.frame == Frame::Box
                && points.len() == 2
                && row == draft.rows.tops[arrow.from] + 1;
            let place = if is_between_names { LabelPlace::Raised } else { LabelPlace::Centred };
            ((first + last + 1 - width + head(right)) / 2, row, place)
        }
    };
    ArrowPlan { points, label: Slot { start: Cell { x, y }, width }, place }
}

/// A loop. If it is above or below its state, its left leg is in column `leg`.
fn arch(draft: Draft, states: &[StatePlan], leg: Option<i32>, index: usize) -> ArrowPlan {
    let arrow = &draft.graph.arrows[index];
    let (state, width) = (states[arrow.from], length(&arrow.label));
    let Some(side) = draft.loop_side(arrow.from) else {
        let start = Cell { x: state.name.start.x + state.name.width + 2, ..state.name.start };
        let label = Slot { start, width };
        return ArrowPlan { points: Vec::new(), label, place: LabelPlace::Inside };
    };
    let Some(leg) = leg else { return side_loop(state, side, width) };
    let (edge, out) = match side {
        Side::Above => (state.corner.y, -1),
        _ => (state.corner.y + draft.sketch.frame.height() - 1, 1),
    };
    let (span, label_start) = draft.arch(&arrow.label);
    let corners = [(0, 0), (0, 2), (span, 2), (span, 0)];
    let points = corners.map(|(x, y)| Cell { x: leg + x, y: edge + out * y }).to_vec();
    let rise = if draft.rows.style.loops == Loops::LabelOver { 3 } else { 2 };
    let start = Cell { x: leg + label_start, y: edge + out * rise };
    ArrowPlan { points, label: Slot { start, width }, place: LabelPlace::Centred }
}

/// From a box's upper line round to its lower one.
fn side_loop(state: StatePlan, side: Side, width: i32) -> ArrowPlan {
    let Cell { x: left, y: top } = state.corner;
    let right = left + state.width - 1;
    let (edge, far, x, place) = match side {
        Side::Left => (left, left - SIDE_LOOP, left - SIDE_LOOP - width, LabelPlace::LeftOfLine),
        _ => (right, right + SIDE_LOOP, right + SIDE_LOOP + 1, LabelPlace::RightOfLine),
    };
    let points = [(edge, top), (far, top), (far, top + 2), (edge, top + 2)];
    let label = Slot { start: Cell { x, y: top + 1 }, width };
    ArrowPlan { points: points.map(|(x, y)| Cell { x, y }).to_vec(), label, place }
}

/// Moves everything to start in the first column, and finds the width.
fn cropped(mut plan: Plan) -> Plan {
    let frames = plan.states.iter().map(|state| (state.corner.x, state.width));
    let labels = plan.arrows.iter().map(|arrow| (arrow.label.start.x, arrow.label.width));
    let points = plan.arrows.iter().flat_map(|arrow| &arrow.points).map(|point| (point.x, 1));
    let initial = plan.states.first().map(|state| (state.corner.x - INITIAL, INITIAL));
    let all = frames.chain(labels).chain(points).chain(initial);
    let first = all.clone().map(|(x, _)| x).min().unwrap_or(0);
    plan.width = all.map(|(x, width)| x + width).max().unwrap_or(0) - first;
    for state in &mut plan.states {
        state.corner.x -= first;
        state.name.start.x -= first;
    }
    for arrow in &mut plan.arrows {
        arrow.label.start.x -= first;
        arrow.points.iter_mut().for_each(|point| point.x -= first);
    }
    plan
}
