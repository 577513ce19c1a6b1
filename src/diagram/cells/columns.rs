//! Gives each column of states and each upright line its column of cells, with room for the labels.

use super::labels::{Site, Stop};
use super::rows::Rows;
use super::sketch::{Sketch, ports};
use super::spacing::{Mark, Pull, Spacing, neighbours, pull};
use super::style::{Frame, INITIAL, Loops, SIDE_LOOP, Widths, length};
use crate::diagram::graph::Graph;
use crate::diagram::placement::{Side, Spot};
use crate::diagram::text::Charset;

/// A sketch whose rows are known.
#[derive(Clone, Copy)]
pub struct Draft<'a> {
    pub graph: &'a Graph,
    pub sketch: &'a Sketch,
    pub rows: &'a Rows,
    pub sites: &'a [Option<Site>],
}

pub struct Columns {
    pub style: Widths,
    /// The first and the last column of each node's column of states.
    pub states: Vec<(i32, i32)>,
    /// The column of each point of each path. For a loop, that of its left leg.
    pub paths: Vec<Vec<i32>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    State { row: i32 },
    Line,
    Label,
}

struct Item {
    kind: Kind,
    /// Its first and its last column, each counted from a mark.
    left: (Mark, i32),
    right: (Mark, i32),
    /// Where it lies in the sketch.
    x: i64,
    rows: (i32, i32),
}

impl Draft<'_> {
    /// The loop that is written in a state, if there is one.
    pub fn inner_loop(&self, node: usize) -> Option<&str> {
        let arrow = self.graph.find(node, node)?;
        (self.rows.style.loops == Loops::Inside).then(|| self.graph.arrows[arrow].label.as_str())
    }

    /// The side of a state on which a loop is drawn, if there is one.
    pub fn loop_side(&self, node: usize) -> Option<Side> {
        let arch = self.sketch.loops[node]?;
        (self.rows.style.loops != Loops::Inside).then_some(arch.side)
    }

    /// Of the name, and any loop after it with its space and its mark.
    pub fn text_width(&self, node: usize) -> i32 {
        length(&self.graph.nodes[node].name)
            + self.inner_loop(node).map_or(0, |label| 2 + length(label))
    }

    pub fn least_width(&self, node: usize, style: Widths) -> i32 {
        let frame = self.sketch.frame;
        let margin = if frame == Frame::Box { style.name_margin } else { 0 };
        self.text_width(node).max(1) + 2 * (margin + frame.side(&self.graph.nodes[node]))
    }

    /// How far inside a state's edges the upright lines stay.
    pub fn inset(&self) -> i32 {
        i32::from(self.sketch.frame == Frame::Box)
    }

    /// From the left leg of a loop to its right leg, and to the start of its label.
    pub fn arch(&self, label: &str) -> (i32, i32) {
        match self.rows.style.loops {
            Loops::LabelOver => (2, 1 - (length(label) - 1).max(0) / 2),
            _ => (length(label).max(1) + 1, 1),
        }
    }
}

struct Packer<'a> {
    draft: Draft<'a>,
    style: Widths,
    spacing: Spacing,
    /// The left and the right edge of each column of states.
    edges: Vec<(Mark, Mark)>,
    items: Vec<Item>,
}

impl Packer<'_> {
    fn edges_of(&self, node: usize) -> (Mark, Mark) {
        self.edges[self.draft.sketch.spots[node].x as usize]
    }

    /// Keeps a mark, and that many columns after it, on a state.
    fn keep_within(&mut self, node: usize, mark: Mark, width: i32) {
        let ((left, right), inset) = (self.edges_of(node), self.draft.inset());
        self.spacing.keep(left, mark, inset);
        self.spacing.keep(mark, right, width + inset);
    }

    fn add_state(&mut self, node: usize) {
        let Draft { graph, sketch, rows, .. } = self.draft;
        let ((left, right), top) = (self.edges_of(node), rows.tops[node]);
        self.spacing.keep(left, right, self.draft.least_width(node, self.style) - 1);
        let beside = |side| match graph.find(node, node) {
            Some(arrow) if self.draft.loop_side(node) == Some(side) => {
                SIDE_LOOP + length(&graph.arrows[arrow].label)
            }
            _ => 0,
        };
        self.items.push(Item {
            kind: Kind::State { row: sketch.spots[node].y },
            left: (left, if node == 0 { -INITIAL } else { -beside(Side::Left) }),
            right: (right, beside(Side::Right)),
            x: sketch.area(node).centre().x,
            rows: (top, top + sketch.frame.height() - 1),
        });
    }

    fn add_loop(&mut self, node: usize, label: &str) -> Option<Mark> {
        let Draft { sketch, rows, .. } = self.draft;
        let (arch, height) = (sketch.loops[node]?, rows.style.loops.height());
        if !matches!(self.draft.loop_side(node)?, Side::Above | Side::Below) {
            return None;
        }
        let mark = self.spacing.mark(arch.x, Pull::Middle);
        let (span, label_start) = self.draft.arch(label);
        self.keep_within(node, mark, span);
        let top = rows.tops[node]
            + if arch.side == Side::Above { -height } else { sketch.frame.height() };
        let (left, right) = (label_start.min(0), span.max(label_start + length(label) - 1));
        let (left, right, rows) = ((mark, left), (mark, right), (top, top + height - 1));
        self.items.push(Item { kind: Kind::Line, left, right, x: arch.x, rows });
        Some(mark)
    }

    /// Returns the mark of each point.
    fn add_path(&mut self, index: usize) -> Vec<Mark> {
        let Draft { graph, sketch, rows, sites, .. } = self.draft;
        let (arrow, path, ys) = (&graph.arrows[index], &sketch.paths[index], &rows.paths[index]);
        let Some(ports) = ports(path) else {
            return Vec::from_iter(self.add_loop(arrow.from, &arrow.label));
        };
        let last = path.len() - 1;
        let mut marks = vec![0; path.len()];
        for (point, node, port) in [(0, arrow.from, ports[0]), (last, arrow.to, ports[1])] {
            let (left, right) = self.edges_of(node);
            marks[point] = if port.side == Side::Left { left } else { right };
        }
        for start in (0..last).filter(|&start| path[start].x == path[start + 1].x) {
            let (x, is_first, is_last) = (path[start].x, start == 0, start + 1 == last);
            let towards = if is_first || is_last {
                Pull::Middle
            } else {
                pull(path[start - 1].x, x, path[start + 2].x)
            };
            let mark = self.spacing.mark(x, towards);
            marks[start..=start + 1].fill(mark);
            let (mut from, mut to) = (ys[start], ys[start + 1]);
            let step = (to - from).signum();
            if is_first {
                self.keep_within(arrow.from, mark, 0);
                from += step;
            }
            if is_last {
                self.keep_within(arrow.to, mark, 0);
                to -= step;
            }
            let (left, right, rows) = ((mark, 0), (mark, 0), (from.min(to), from.max(to)));
            self.items.push(Item { kind: Kind::Line, left, right, x, rows });
        }
        if let Some(Site::Beside { row, side }) = sites[index] {
            let (mark, width) = (marks[0], length(&arrow.label));
            let (first, last) = if side == Side::Left { (-width, -1) } else { (1, width) };
            let (left, right) = ((mark, first), (mark, last));
            self.items.push(Item {
                kind: Kind::Label,
                left,
                right,
                x: path[0].x,
                rows: (row, row),
            });
        }
        marks
    }

    fn distance(&self, left: Kind, right: Kind) -> i32 {
        match (left, right) {
            (Kind::State { row: a }, Kind::State { row: b }) if a == b => self.style.gap + 1,
            (Kind::Line, Kind::Line) => 2,
            _ => self.style.clearance,
        }
    }

    /// Keeps apart all that share a row.
    fn separate(&mut self) {
        let mut items = std::mem::take(&mut self.items);
        items.sort_by_key(|item| (item.x, item.left));
        // ASCII corners are all alike, so those of two arrows must not stand one on the other.
        let is_ascii = self.draft.rows.charset == Charset::Ascii;
        let span = |item: &Item| {
            let reach = usize::from(is_ascii && item.kind == Kind::Line);
            2 * item.rows.0 as usize + 1 - reach..=2 * item.rows.1 as usize + 1 + reach
        };
        neighbours(&items.iter().map(span).collect::<Vec<_>>(), |left, right| {
            let (left, right) = (&items[left], &items[right]);
            let apart = left.right.1 + self.distance(left.kind, right.kind) - right.left.1;
            self.spacing.keep(left.right.0, right.left.0, apart);
        });
        let wall = self.spacing.mark(i64::MIN, Pull::Middle);
        for item in items.iter().filter(|item| item.kind != Kind::Label) {
            self.spacing.keep(wall, item.left.0, -item.left.1);
        }
    }
}

pub fn pack(draft: Draft, style: Widths) -> Columns {
    let Draft { graph, sketch, sites, .. } = draft;
    let mut spacing = Spacing::default();
    let edges: Vec<(Mark, Mark)> = (0..sketch.size.columns)
        .map(|column| sketch.cell(Spot::new(column, 0)))
        .map(|area| (spacing.mark(area.left, Pull::Middle), spacing.mark(area.right, Pull::Middle)))
        .collect();
    for pair in edges.windows(2) {
        // Only in the narrowest style may a state stand partly under one of the next column.
        let before = if style.name_margin > 0 { pair[0].1 } else { pair[0].0 };
        spacing.keep(before, pair[1].0, 2);
    }
    let mut packer = Packer { draft, style, spacing, edges, items: Vec::new() };
    (0..graph.nodes.len()).for_each(|node| packer.add_state(node));
    let paths: Vec<Vec<Mark>> = (0..graph.arrows.len()).map(|at| packer.add_path(at)).collect();
    packer.separate();

    let Packer { mut spacing, edges, .. } = packer;
    for (index, site) in sites.iter().enumerate() {
        if let Some(Site::Inline { left, right, .. }) = *site {
            let is_head = |stop: Stop| stop.arrow == index && stop.point + 1 == paths[index].len();
            let head = i32::from(is_head(left) || is_head(right));
            let room = length(&graph.arrows[index].label) + 2 * style.label_margin + head;
            spacing.keep(paths[left.arrow][left.point], paths[right.arrow][right.point], room + 1);
        }
    }
    let (lefts, rights): (Vec<Mark>, Vec<Mark>) = edges.iter().copied().unzip();
    let at = spacing.solve(&lefts, &rights);
    let state = |spot: &Spot| (at[lefts[spot.x as usize]], at[rights[spot.x as usize]]);
    Columns {
        style,
        states: sketch.spots.iter().map(state).collect(),
        paths: paths.iter().map(|path| path.iter().map(|&mark| at[mark]).collect()).collect(),
    }
}
