//! Draws a plan: states, then level lines, then upright lines over them, then labels.

use super::canvas::{Canvas, Glyph, Owner, Part};
use super::plan::{ArrowPlan, Cell, LabelPlace, Plan, StatePlan};
use super::style::{Frame, INITIAL, length, loop_mark};
use crate::diagram::graph::{Graph, Node};
use crate::diagram::text::Charset;

/// The upper corners, the lower corners, the level line and the upright line.
type Strokes = [&'static str; 6];
const LEVEL: usize = 4;
const UPRIGHT: usize = 5;

struct Font {
    rejecting: Strokes,
    accepting: Strokes,
    arrow: Strokes,
    /// For a bend in an arrow's very first cell, where `+` would not show which state it leaves.
    leaving: Strokes,
    /// Left, right, up and down.
    heads: [&'static str; 4],
}

const UNICODE: Font = Font {
    rejecting: ["╭", "╮", "╰", "╯", "─", "│"],
    accepting: ["╔", "╗", "╚", "╝", "═", "║"],
    arrow: ["┌", "┐", "└", "┘", "─", "│"],
    leaving: ["┌", "┐", "└", "┘", "─", "│"],
    heads: ["◀", "▶", "▲", "▼"],
};

const ASCII: Font = Font {
    rejecting: [".", ".", "'", "'", "-", "|"],
    accepting: ["#", "#", "#", "#", "=", "#"],
    arrow: ["+", "+", "+", "+", "-", "|"],
    leaving: [".", ".", "'", "'", "-", "|"],
    heads: ["<", ">", "^", "v"],
};

/// What is drawn so far.
pub struct Painter {
    pub canvas: Canvas,
    charset: Charset,
    rejecting: [Glyph; 6],
    accepting: [Glyph; 6],
    arrow: [Glyph; 6],
    leaving: [Glyph; 6],
    heads: [Glyph; 4],
}

/// The step from one cell towards another on its row or column.
fn towards(from: Cell, to: Cell) -> (i32, i32) {
    ((to.x - from.x).signum(), (to.y - from.y).signum())
}

impl Painter {
    /// Draws all but the initial arrow.
    pub fn new(graph: &Graph, plan: &Plan, charset: Charset) -> Painter {
        let font = if charset == Charset::Ascii { ASCII } else { UNICODE };
        let mut canvas = Canvas::blank(plan.width as usize, plan.height as usize);
        let [rejecting, accepting, arrow, leaving] =
            [font.rejecting, font.accepting, font.arrow, font.leaving]
                .map(|strokes| strokes.map(|stroke| canvas.add_glyph(stroke)));
        let heads = font.heads.map(|head| canvas.add_glyph(head));
        let mut painter = Painter { canvas, charset, rejecting, accepting, arrow, leaving, heads };
        for (node, state) in graph.nodes.iter().zip(&plan.states) {
            painter.state(node, state, plan);
        }
        let mut arrows = Vec::new();
        for (arrow, line) in graph.arrows.iter().zip(&plan.arrows) {
            let (from, to) = (graph.nodes[arrow.from].state, graph.nodes[arrow.to].state);
            arrows.push((line, &arrow.label, painter.canvas.add_owner(Part::Arrow { from, to })));
        }
        for way in [LEVEL, UPRIGHT] {
            arrows.iter().for_each(|&(line, _, owner)| painter.lines(&line.points, way, owner));
        }
        arrows.iter().for_each(|&(line, _, owner)| painter.bends_and_head(&line.points, owner));
        // Whether a label is raised depends on all that is around it.
        arrows.sort_by_key(|(line, ..)| line.place == LabelPlace::Raised);
        arrows.iter().for_each(|&(line, label, owner)| painter.label(line, label, owner));
        painter
    }

    pub fn initial_arrow(&mut self, state: &StatePlan) {
        let owner = self.canvas.add_owner(Part::Initial);
        let y = state.name.start.y;
        let points = [state.corner.x - INITIAL - 1, state.corner.x].map(|x| Cell { x, y });
        self.lines(&points, LEVEL, owner);
        self.bends_and_head(&points, owner);
    }

    fn state(&mut self, node: &Node, state: &StatePlan, plan: &Plan) {
        let owner = self.canvas.add_owner(Part::State(node.state));
        let Cell { x: left, y: top } = state.corner;
        let right = left + state.width - 1;
        let mut row = |y: i32, [first, middle, last]: [Glyph; 3]| {
            (left..right).for_each(|x| self.canvas.put(Cell { x, y }, middle, owner));
            self.canvas.put(Cell { x: left, y }, first, owner);
            self.canvas.put(Cell { x: right, y }, last, owner);
        };
        if plan.frame == Frame::Box {
            let pen = if node.accepting { self.accepting } else { self.rejecting };
            row(top, [pen[0], pen[LEVEL], pen[1]]);
            row(top + 1, [pen[UPRIGHT], Glyph::default(), pen[UPRIGHT]]);
            row(top + 2, [pen[2], pen[LEVEL], pen[3]]);
        } else {
            row(top, [Glyph::default(); 3]);
            for depth in 0..plan.frame.side(node) {
                self.canvas.write(Cell { x: left + depth, y: top }, plan.brackets[0], owner);
                self.canvas.write(Cell { x: right - depth, y: top }, plan.brackets[1], owner);
            }
        }
        self.canvas.write(state.name.start, &node.name, owner);
    }

    /// The cells between the points, on the lines that go that way.
    fn lines(&mut self, points: &[Cell], way: usize, owner: Owner) {
        for line in points.windows(2).filter(|line| (line[0].y == line[1].y) == (way == LEVEL)) {
            let (dx, dy) = towards(line[0], line[1]);
            for step in 1..(line[1].x - line[0].x).abs() + (line[1].y - line[0].y).abs() {
                let at = Cell { x: line[0].x + step * dx, y: line[0].y + step * dy };
                self.canvas.put(at, self.arrow[way], owner);
            }
        }
    }

    fn bends_and_head(&mut self, points: &[Cell], owner: Owner) {
        let Some(&[before, end]) = points.last_chunk() else { return };
        for (index, bend) in points.windows(3).enumerate() {
            let (back, on) = (towards(bend[1], bend[0]), towards(bend[1], bend[2]));
            let corner = usize::from(back.0 + on.0 < 0) + 2 * usize::from(back.1 + on.1 < 0);
            let is_first_cell = index == 0 && (bend[0].y - bend[1].y).abs() == 1;
            let pen = if is_first_cell { self.leaving } else { self.arrow };
            self.canvas.put(bend[1], pen[corner], owner);
        }
        let (dx, dy) = towards(before, end);
        let head = self.heads[2 * usize::from(dy != 0) + usize::from(dx + dy > 0)];
        self.canvas.put(Cell { x: end.x - dx, y: end.y - dy }, head, owner);
    }

    /// Whether nothing lies along a straight arrow, nor just over where its label would be raised to.
    fn is_clear_above(&self, arrow: &ArrowPlan, label: Cell, width: i32) -> bool {
        let (tail, head) = (arrow.points[0].x, arrow.points[1].x);
        (tail.min(head) + 1..tail.max(head)).all(|x| self.canvas.is_blank(x, label.y - 1))
            && (label.x - 1..=label.x + width).all(|x| self.canvas.is_blank(x, label.y - 2))
    }

    /// The text may be shorter than its slot, in a stage of a growing automaton.
    fn label(&mut self, arrow: &ArrowPlan, text: &str, owner: Owner) {
        let (mut at, width) = (arrow.label.start, length(text));
        at.x += match arrow.place {
            LabelPlace::Centred | LabelPlace::Raised => (arrow.label.width - width) / 2,
            LabelPlace::LeftOfLine => arrow.label.width - width,
            LabelPlace::RightOfLine | LabelPlace::Inside => 0,
        };
        match arrow.place {
            LabelPlace::Raised if self.is_clear_above(arrow, at, width) => at.y -= 1,
            LabelPlace::Inside => {
                self.canvas.write(Cell { x: at.x - 1, ..at }, loop_mark(self.charset), owner)
            }
            _ => {}
        }
        self.canvas.write(at, text, owner);
    }
}
