//! The figure as a `tikzpicture` for the `automata` library.

use super::geometry::Point;
use super::layout::{FONT_SIZE, Figure};
use super::tex;
use crate::automata::Automaton;
use crate::diagram::graph::Graph;

/// The figure's text comes out at ten points.
const POINTS_PER_PIXEL: f64 = 10.0 / FONT_SIZE;
/// TeX has no lengths beyond 16383 points, so a larger figure is shrunk to this many.
const MAX_POINTS: f64 = 4000.0;

pub fn tikz(automaton: &Automaton) -> String {
    let graph = Graph::whole(automaton);
    let figure = Figure::new(&graph, |text| tex::ems(text) * FONT_SIZE);
    let size = figure.bounds().size() * POINTS_PER_PIXEL;
    let shrink = (MAX_POINTS / size.x.max(size.y)).min(1.0);
    let unit = POINTS_PER_PIXEL * shrink;
    let pair = |point: Point| format!("({:.1},{:.1})", point.x * unit, point.y * unit + 0.0);

    let mut out = String::from("% \\usetikzlibrary{automata}\n");
    out += "\\begin{tikzpicture}[x=1pt, y=1pt, ->, >=stealth, semithick, initial text={}, ";
    out += "inner sep=2pt";
    if shrink < 1.0 {
        out += &format!(", every node/.style={{scale={shrink:.4}}}");
    }
    out += "]\n";
    for (place, (node, circle)) in graph.nodes.iter().zip(&figure.circles).enumerate() {
        out += &format!(
            "  \\node[state{}{}, minimum size={:.0}pt] (s{place}) at {} {{{}}};\n",
            if place == 0 { ", initial" } else { "" },
            if node.accepting { ", accepting" } else { "" },
            circle.radius * 2.0 * POINTS_PER_PIXEL,
            pair(circle.centre),
            tex::escape(&node.name),
        );
    }
    for (arrow, stroke) in graph.arrows.iter().zip(&figure.strokes) {
        let [start, out_control, in_control, end] = stroke.curve.0;
        // To find the rim of a shrunken node, TikZ would compute lengths at their full size.
        let [(from, start), (to, end)] =
            [(arrow.from, start), (arrow.to, end)].map(|(place, rim)| {
                if shrink < 1.0 {
                    (pair(rim), rim)
                } else {
                    (format!("(s{place})"), figure.circles[place].centre)
                }
            });
        let offset = stroke.label.centre() - stroke.curve.at(stroke.label_at);
        out += &format!(
            "  \\draw {from} .. controls +{} and +{} .. node[pos={}, anchor={:.0}] {{{}}} {to};\n",
            pair(out_control - start),
            pair(in_control - end),
            stroke.label_at,
            offset.y.atan2(offset.x).to_degrees() + 180.0,
            tex::escape(&arrow.label),
        );
    }
    out + "\\end{tikzpicture}\n"
}
