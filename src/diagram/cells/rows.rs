//! Gives each row of states and each level line of a sketch its row of cells.

use super::sketch::{Area, Sketch, ports};
use super::spacing::{Mark, Pull, Spacing, neighbours, pull};
use super::style::{Frame, Heights, Loops};
use crate::diagram::graph::Graph;
use crate::diagram::placement::{Side, Spot};
use crate::diagram::text::Charset;

pub struct Rows {
    pub style: Heights,
    pub charset: Charset,
    pub height: i32,
    /// The first row of each node.
    pub tops: Vec<i32>,
    /// The row of each point of each path.
    pub paths: Vec<Vec<i32>>,
}

#[derive(Clone, Copy)]
enum Kind {
    State,
    Loop,
    Level {
        arrow: usize,
    },
    /// The cell next to a state where an upright line begins or ends. The arrow's own bend keeps
    /// `own` rows from that cell, and other arrows keep `others`.
    End {
        arrow: usize,
        own: i32,
        others: i32,
    },
}

struct Item {
    kind: Kind,
    mark: Mark,
    /// Its first and last row, counted from the mark.
    rows: (i32, i32),
    /// Where it lies in the sketch: its height, and from where to where.
    y: i64,
    xs: (i64, i64),
}

/// The least difference between the last row of one and the first row of the other.
fn distance(upper: Kind, lower: Kind, style: &Heights) -> i32 {
    match (upper, lower) {
        (Kind::State, Kind::Level { .. }) | (Kind::Level { .. }, Kind::State) => style.clearance,
        (Kind::End { arrow, own, others }, Kind::Level { arrow: line })
        | (Kind::Level { arrow: line }, Kind::End { arrow, own, others }) => {
            if arrow == line {
                own
            } else {
                others
            }
        }
        (Kind::End { arrow: a, .. }, Kind::End { arrow: b, .. }) if a == b => 0,
        _ => 1,
    }
}

struct Packer<'a> {
    sketch: &'a Sketch,
    style: Heights,
    spacing: Spacing,
    /// The top of each row of states.
    tops: Vec<Mark>,
    items: Vec<Item>,
}

impl Packer<'_> {
    fn top(&self, node: usize) -> Mark {
        self.tops[self.sketch.spots[node].y as usize]
    }

    /// Adds something that stands on a state or hangs from it.
    fn attach(&mut self, kind: Kind, node: usize, side: Side, x: i64, height: i32) {
        let (area, below) = (self.sketch.area(node), self.style.frame.height());
        let (rows, y) = match side {
            Side::Above => ((-height, -1), area.top - 1),
            Side::Below => ((below, below + height - 1), area.bottom + 1),
            Side::Left | Side::Right => return,
        };
        self.items.push(Item { kind, mark: self.top(node), rows, y, xs: (x, x) });
    }

    fn add_states(&mut self) {
        let (sketch, style) = (self.sketch, self.style);
        let loop_rows = |node: usize, side| match sketch.loops[node] {
            Some(arch) if arch.side == side => style.loops.height(),
            _ => 0,
        };
        let mut nodes: Vec<usize> = (0..sketch.spots.len()).collect();
        nodes.sort_by_key(|&node| (sketch.spots[node].x, sketch.spots[node].y));
        for pair in nodes.windows(2).filter(|p| sketch.spots[p[0]].x == sketch.spots[p[1]].x) {
            let loops = loop_rows(pair[0], Side::Below) + loop_rows(pair[1], Side::Above);
            let gap = if loops > 0 { style.gap.max(loops + 1) } else { style.gap };
            self.spacing.keep(self.top(pair[0]), self.top(pair[1]), style.frame.height() + gap);
        }
        for node in nodes {
            let Area { left, right, top, .. } = sketch.area(node);
            let (mark, rows) = (self.top(node), (0, style.frame.height() - 1));
            self.items.push(Item { kind: Kind::State, mark, rows, y: top, xs: (left, right) });
            if let Some(arch) = sketch.loops[node]
                && style.loops != Loops::Inside
            {
                self.attach(Kind::Loop, node, arch.side, arch.x, style.loops.height());
            }
        }
    }

    /// Returns the mark of each point, and its rows below that mark.
    fn add_path(&mut self, arrow: usize, ends: [usize; 2]) -> Vec<(Mark, i32)> {
        let path = &self.sketch.paths[arrow];
        let Some([tail, head]) = ports(path) else { return Vec::new() };
        // The label of a straight upright arrow may need the cell at its tail.
        let others = i32::from(path.len() == 2 || self.style.clearance > 1);
        let kind = Kind::End { arrow, own: self.style.clearance - 1, others };
        self.attach(kind, ends[0], tail.side, tail.at.x, 1);
        let kind = Kind::End { arrow, own: self.style.head - 1, others: 1 };
        self.attach(kind, ends[1], head.side, head.at.x, 1);

        let in_row = |y| self.sketch.row_at(y).map(|(row, line)| (self.tops[row], line));
        let mut marks: Vec<_> = path.iter().map(|point| in_row(point.y)).collect();
        for start in (0..path.len() - 1).filter(|&start| path[start].y == path[start + 1].y) {
            let (y, line) = (path[start].y, Area::between(path[start], path[start + 1]));
            let (mark, row) = marks[start].unwrap_or_else(|| {
                (self.spacing.mark(y, pull(path[start - 1].y, y, path[start + 2].y)), 0)
            });
            marks[start..=start + 1].fill(Some((mark, row)));
            let xs = (line.left, line.right);
            // It stops just short of a state that it meets.
            let edges = [tail.at, head.at].map(|at| (at.y == y).then_some(at.x));
            let xs = (
                xs.0 + i64::from(edges.contains(&Some(xs.0))),
                xs.1 - i64::from(edges.contains(&Some(xs.1))),
            );
            self.items.push(Item { kind: Kind::Level { arrow }, mark, rows: (row, row), y, xs });
        }
        marks.into_iter().flatten().collect()
    }
}

pub fn pack(graph: &Graph, sketch: &Sketch, mut style: Heights, charset: Charset) -> Rows {
    // In ASCII, a head with a label beside it would read as a word.
    if charset == Charset::Ascii {
        style.gap = style.gap.max(2);
    }
    let mut spacing = Spacing::default();
    let top_of = |row| sketch.cell(Spot::new(0, row)).top;
    let tops: Vec<Mark> =
        (0..sketch.size.rows).map(|row| spacing.mark(top_of(row), Pull::Middle)).collect();
    let step = if style.frame == Frame::Box { 1 + style.clearance } else { 1 };
    tops.windows(2).for_each(|pair| spacing.keep(pair[0], pair[1], step));
    let mut packer = Packer { sketch, style, spacing, tops, items: Vec::new() };
    packer.add_states();
    let arrows = graph.arrows.iter().enumerate();
    let paths: Vec<_> =
        arrows.map(|(at, arrow)| packer.add_path(at, [arrow.from, arrow.to])).collect();

    let Packer { mut spacing, tops, mut items, .. } = packer;
    items.sort_by_key(|item| (item.y, item.mark));
    let mut xs: Vec<i64> = items.iter().flat_map(|item| [item.xs.0, item.xs.1]).collect();
    xs.sort_unstable();
    xs.dedup();
    let rank = |x: i64| xs.partition_point(|&other| other < x);
    let spans: Vec<_> = items.iter().map(|item| rank(item.xs.0)..=rank(item.xs.1)).collect();
    neighbours(&spans, |upper, lower| {
        let (upper, lower) = (&items[upper], &items[lower]);
        let apart = upper.rows.1 + distance(upper.kind, lower.kind, &style) - lower.rows.0;
        spacing.keep(upper.mark, lower.mark, apart);
    });
    // Nothing rises above the first row, so that all rows share the room that is there anyway.
    let ceiling = spacing.mark(i64::MIN, Pull::Middle);
    items.iter().for_each(|item| spacing.keep(ceiling, item.mark, -item.rows.0));

    let at = spacing.solve(&[], &tops);
    let first = items.iter().map(|item| at[item.mark] + item.rows.0).min().unwrap_or(0);
    let last = items.iter().map(|item| at[item.mark] + item.rows.1).max().unwrap_or(-1);
    let row = |&(mark, below): &(Mark, i32)| at[mark] + below - first;
    Rows {
        style,
        charset,
        height: last + 1 - first,
        tops: sketch.spots.iter().map(|spot| row(&(tops[spot.y as usize], 0))).collect(),
        paths: paths.iter().map(|path| path.iter().map(row).collect()).collect(),
    }
}
