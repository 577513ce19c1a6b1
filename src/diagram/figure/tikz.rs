//! The figure as a `tikzpicture` for the `automata` library, small enough for an article's page.

use super::geometry::{Oval, Point};
use super::layout::{FONT_SIZE, Figure, Page};
use super::strokes::Stroke;
use super::tex;
use crate::automata::Automaton;
use crate::diagram::graph::{Arrow, Graph};
use crate::diagram::text::Charset;

/// The figure's text comes out at ten points.
const POINTS_PER_PIXEL: f64 = 10.0 / FONT_SIZE;
/// In points. The `article` class has 345 by 550, less a paragraph's indent of 15 and a space.
const WIDTH: f64 = 324.0;
const HEIGHT: f64 = 530.0;
/// A figure that would have to shrink to less than this gets fewer columns.
const LEAST_SCALE: f64 = 0.7;
/// To find the rim of a node that is shrunk further, TikZ would overflow its lengths.
const LEAST_SCALE_OF_NAMED_ENDS: f64 = 0.2;
const PAGE: Page = Page {
    width: WIDTH / POINTS_PER_PIXEL,
    greatest_width: WIDTH / POINTS_PER_PIXEL / LEAST_SCALE,
    measure: |text| tex::ems(text) * FONT_SIZE,
};

struct Writer {
    figure: Figure,
    scale: f64,
}

pub fn tikz(automaton: &Automaton) -> String {
    let graph = Graph::whole(automaton, Charset::Unicode);
    let figure = Figure::new(&graph, PAGE);
    let bounds = figure.bounds().grown(2.0);
    let size = bounds.size() * POINTS_PER_PIXEL;
    let writer = Writer { figure, scale: (WIDTH / size.x).min(HEIGHT / size.y).min(1.0) };

    let mut out = String::from("% \\usetikzlibrary{automata}\n");
    out += "\\begin{tikzpicture}[x=1pt, y=1pt, ->, >=stealth, semithick, initial text={}, ";
    let initial = writer.figure.initial.curve;
    let length = (initial.0[3] - initial.0[0]).length() * POINTS_PER_PIXEL * writer.scale;
    out += &format!("initial distance={length:.1}pt, inner sep=2pt");
    if writer.scale < 1.0 {
        out += &format!(", every node/.style={{scale={:.4}}}", writer.scale.max(0.001));
    }
    // Left to itself, TikZ would make room for the control points of the curves too.
    let (low, high) = (writer.pair(bounds.low), writer.pair(bounds.high));
    out += &format!("]\n  \\useasboundingbox {low} rectangle {high};\n");
    for (index, (node, &state)) in graph.nodes.iter().zip(&writer.figure.states).enumerate() {
        out += &format!(
            "  \\node[state{}{}, {}] (s{index}) at {} {{{}}};\n",
            if index == 0 { initial_key(initial.direction(0.0)) } else { "" },
            if node.accepting { ", accepting" } else { "" },
            shape(state, writer.scale),
            writer.pair(state.centre),
            tex::escape(&node.name),
        );
    }
    for (arrow, stroke) in graph.arrows.iter().zip(&writer.figure.strokes) {
        out += &writer.arrow(arrow, stroke);
    }
    out + "\\end{tikzpicture}\n"
}

fn initial_key(direction: Point) -> &'static str {
    match direction.y {
        ..-0.5 => ", initial above",
        0.5.. => ", initial below",
        _ => ", initial",
    }
}

/// TikZ shrinks a node, but not the rounding of its corners.
fn shape(state: Oval, scale: f64) -> String {
    let size = state.bounds().size() * POINTS_PER_PIXEL;
    if state.stretch == 0.0 {
        return format!("minimum size={:.1}pt", size.y);
    }
    let (width, height, radius) = (size.x, size.y, scale * size.y / 2.0 - 0.05);
    format!(
        "rectangle, rounded corners={radius:.1}pt, minimum width={width:.1}pt, minimum height={height:.1}pt"
    )
}

impl Writer {
    fn pair(&self, point: Point) -> String {
        let point = point * (POINTS_PER_PIXEL * self.scale);
        // Adding nought makes a negative zero positive.
        let [x, y] = [point.x, point.y].map(|length| (length * 10.0).round() / 10.0 + 0.0);
        format!("({x},{y})")
    }

    /// One end of an arrow, which follows its state if that is moved, and the point that TikZ
    /// measures the control point from. TikZ finds the rim of a circle, but not of an oval.
    fn end(&self, node: usize, rim: Point) -> (String, Point) {
        let state = self.figure.states[node];
        if state.stretch == 0.0 && self.scale >= LEAST_SCALE_OF_NAMED_ENDS {
            return (format!("(s{node})"), state.centre);
        }
        (format!("([shift={{{}}}]s{node}.center)", self.pair(rim - state.centre)), rim)
    }

    fn arrow(&self, arrow: &Arrow, stroke: &Stroke) -> String {
        let [start, out, back, end] = stroke.curve.0;
        let ((from, start), (to, end)) = (self.end(arrow.from, start), self.end(arrow.to, end));
        let path = if stroke.is_straight {
            "--".to_owned()
        } else {
            format!(".. controls +{} and +{} ..", self.pair(out - start), self.pair(back - end))
        };
        let label = stroke.label.map_or(String::new(), |label| {
            // TikZ shrinks the shift along with its node.
            let offset =
                self.pair((label.area.centre() - stroke.curve.at(label.at)) * self.scale.recip());
            format!("node[pos={}, shift={{{offset}}}] {{{}}}", label.at, tex::escape(&arrow.label))
        });
        format!("  \\draw {from} {path} {label} {to};\n")
    }
}
