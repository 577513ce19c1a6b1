//! Draws a layout: boxes, then level lines, then upright lines over them, then labels.

use super::Options;
use super::layout::{BOX_HEIGHT, Layout, LoopLabels, MARGIN, Path};
use super::picture::{Glyph, Owner, Part, Picture};
use crate::diagram::graph::{Arrow, Graph, Node};
use crate::diagram::route::{Route, Side};
use crate::diagram::text::width;
use std::ops::Range;

/// A label goes no further than this from its arrow's start, to be seen with it when scrolling.
const LABEL_REACH: usize = 24;

/// The upper corners, the lower corners, the level line and the upright line.
type Strokes = [&'static str; 6];

struct Font {
    rejecting: Strokes,
    accepting: Strokes,
    arrow: Strokes,
    /// Left, right, up and down.
    heads: [&'static str; 4],
}

const UNICODE: Font = Font {
    rejecting: ["╭", "╮", "╰", "╯", "─", "│"],
    accepting: ["╔", "╗", "╚", "╝", "═", "║"],
    arrow: ["┌", "┐", "└", "┘", "─", "│"],
    heads: ["◀", "▶", "▲", "▼"],
};

const ASCII: Font = Font {
    rejecting: [".", ".", "'", "'", "-", "|"],
    accepting: ["#", "#", "#", "#", "=", "#"],
    arrow: ["+", "+", "+", "+", "-", "|"],
    heads: ["<", ">", "^", "v"],
};

#[derive(Clone, Copy)]
struct Pen {
    upper: [Glyph; 2],
    lower: [Glyph; 2],
    level: Glyph,
    upright: Glyph,
}

impl Pen {
    fn new(picture: &mut Picture, strokes: Strokes) -> Pen {
        let [a, b, c, d, level, upright] = strokes.map(|stroke| picture.add_glyph(stroke));
        Pen { upper: [a, b], lower: [c, d], level, upright }
    }
}

struct Heads {
    left: Glyph,
    right: Glyph,
    up: Glyph,
    down: Glyph,
}

struct Painter<'a> {
    picture: Picture,
    layout: &'a Layout,
    pen: Pen,
    heads: Heads,
}

pub fn paint(graph: &Graph, layout: &Layout, options: Options) -> Picture {
    let font = if options.ascii { ASCII } else { UNICODE };
    let mut picture = Picture::blank(layout.width, layout.height);
    let [rejecting, accepting, pen] =
        [font.rejecting, font.accepting, font.arrow].map(|s| Pen::new(&mut picture, s));
    let [left, right, up, down] = font.heads.map(|head| picture.add_glyph(head));
    let mut painter = Painter { picture, layout, pen, heads: Heads { left, right, up, down } };

    for (node, columns) in graph.nodes.iter().zip(&layout.boxes) {
        painter.state(node, columns.clone(), if node.accepting { accepting } else { rejecting });
    }
    if !options.no_initial {
        let owner = painter.picture.add_owner(Part::Initial);
        painter.straight(0..MARGIN, true, owner);
    }
    let arrows: Vec<(&Arrow, &Path, Owner)> = (graph.arrows.iter().zip(&layout.paths))
        .map(|(arrow, path)| {
            let (from, to) = (graph.nodes[arrow.from].state, graph.nodes[arrow.to].state);
            (arrow, path, painter.picture.add_owner(Part::Arrow { from, to }))
        })
        .collect();
    for layer in [Painter::level_line, Painter::upright_lines, Painter::label] {
        arrows.iter().for_each(|&(arrow, path, owner)| layer(&mut painter, arrow, path, owner));
    }
    painter.picture
}

impl Painter<'_> {
    fn state(&mut self, node: &Node, columns: Range<usize>, pen: Pen) {
        let owner = self.picture.add_owner(Part::State(node.state));
        let top = self.layout.top;
        self.capped(columns.clone(), top, pen.upper, pen.level, owner);
        self.capped(columns.clone(), top + 1, [pen.upright; 2], Glyph::default(), owner);
        self.capped(columns.clone(), top + 2, pen.lower, pen.level, owner);
        let x = columns.start + (columns.len() - width(&node.name)) / 2;
        self.picture.write(x, top + 1, &node.name, owner);
        self.picture.add_box(node.state, (columns.start, top, columns.len(), BOX_HEIGHT));
    }

    fn capped(&mut self, xs: Range<usize>, y: usize, ends: [Glyph; 2], rest: Glyph, owner: Owner) {
        self.picture.fill(xs.clone(), y, rest, owner);
        self.picture.put(xs.start, y, ends[0], owner);
        self.picture.put(xs.end - 1, y, ends[1], owner);
    }

    fn straight(&mut self, columns: Range<usize>, forward: bool, owner: Owner) {
        let line = self.pen.level;
        let ends = if forward { [line, self.heads.right] } else { [self.heads.left, line] };
        self.capped(columns, self.layout.top + 1, ends, line, owner);
    }

    /// The row of the path's level line.
    fn row(&self, path: &Path) -> usize {
        match path.route {
            Route::Straight => self.layout.top + 1,
            Route::Loop | Route::Arc(Side::Above) => self.layout.top - 2 - path.track,
            Route::Arc(Side::Below) => self.layout.top + BOX_HEIGHT + 1 + path.track,
        }
    }

    fn level_line(&mut self, arrow: &Arrow, path: &Path, owner: Owner) {
        let columns = path.left..path.right + 1;
        let corners = match path.route {
            Route::Straight => return self.straight(columns, arrow.is_forward(), owner),
            Route::Loop | Route::Arc(Side::Above) => self.pen.upper,
            Route::Arc(Side::Below) => self.pen.lower,
        };
        self.capped(columns, self.row(path), corners, self.pen.level, owner);
    }

    fn upright_lines(&mut self, arrow: &Arrow, path: &Path, owner: Owner) {
        let (top, bottom, row) = (self.layout.top, self.layout.top + BOX_HEIGHT, self.row(path));
        let (rows, head_row, head) = match path.route {
            Route::Straight => return,
            Route::Loop | Route::Arc(Side::Above) => (row + 1..top, top - 1, self.heads.down),
            Route::Arc(Side::Below) => (bottom..row, bottom, self.heads.up),
        };
        for y in rows {
            self.picture.put(path.left, y, self.pen.upright, owner);
            self.picture.put(path.right, y, self.pen.upright, owner);
        }
        let end = if arrow.to < arrow.from { path.left } else { path.right };
        self.picture.put(end, head_row, head, owner);
    }

    fn label(&mut self, arrow: &Arrow, path: &Path, owner: Owner) {
        let (row, width) = (self.row(path), width(&arrow.label));
        let middle = (path.left + path.right + 1 - width) / 2;
        let (x, y) = match (path.route, self.layout.loop_labels) {
            (Route::Straight, _) | (Route::Loop, LoopLabels::Over) => (middle, row - 1),
            (Route::Loop, LoopLabels::Inline) => (middle, row),
            (Route::Arc(_), _) if arrow.is_forward() => {
                (self.clear_stretch(path, width, middle.min(path.left + LABEL_REACH)), row)
            }
            (Route::Arc(_), _) => {
                let near_start = path.right.saturating_sub(LABEL_REACH + width);
                (self.clear_stretch(path, width, middle.max(near_start)), row)
            }
        };
        self.picture.write(x, y, &arrow.label, owner);
    }

    /// The column nearest `wanted` where a label has uncrossed line under it and on both sides.
    fn clear_stretch(&self, path: &Path, width: usize, wanted: usize) -> usize {
        let row = self.row(path);
        let mut clear = 0;
        let mut best: Option<usize> = None;
        for x in path.left + 1..path.right {
            clear = if self.picture.glyph(x, row) == self.pen.level { clear + 1 } else { 0 };
            if clear >= width + 2 {
                let start = x - width;
                if best.is_some_and(|best| best.abs_diff(wanted) <= start.abs_diff(wanted)) {
                    break;
                }
                best = Some(start);
            }
        }
        best.unwrap_or(wanted)
    }
}
