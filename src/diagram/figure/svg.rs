//! The figure as one `<svg>` element. It has no ids and draws in `currentColor`, so a page can
//! hold many of them, in its own colours.

use super::geometry::{Curve, Oval, Point};
use super::layout::{FONT_SIZE, Figure, Page};
use crate::automata::Automaton;
use crate::diagram::graph::Graph;
use crate::diagram::text::{self, Charset};

/// About a page's column of text, and as much as may be shrunk into it.
const PAGE: Page = Page { width: 800.0, greatest_width: 1400.0, measure };
const BORDER: f64 = 6.0;
const HEAD_LENGTH: f64 = 8.0;
const HEAD_HALF_WIDTH: f64 = 3.2;
/// Between the two circles of an accepting state.
const RING: f64 = 3.5;

pub fn svg(automaton: &Automaton) -> String {
    let graph = Graph::whole(automaton, Charset::Unicode);
    let figure = Figure::new(&graph, PAGE);
    let bounds = figure.bounds();
    let corner = Point::new(bounds.low.x - BORDER, bounds.high.y + BORDER);
    let mut sheet = Sheet { corner, lines: String::new(), solids: String::new() };

    sheet.arrow(figure.initial.curve);
    for (node, &state) in graph.nodes.iter().zip(&figure.states) {
        sheet.oval(state);
        if node.accepting {
            sheet.oval(Oval { radius: state.radius - RING, ..state });
        }
        sheet.text(state.centre, &node.name);
    }
    for (arrow, stroke) in graph.arrows.iter().zip(&figure.strokes) {
        sheet.arrow(stroke.curve);
        if let Some(label) = stroke.label {
            sheet.text(label.area.centre(), &arrow.label);
        }
    }

    let [width, height] = [bounds.size().x, bounds.size().y].map(|n| (n + 2.0 * BORDER).ceil());
    let Sheet { lines, solids, .. } = sheet;
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" height="{height}">
<g fill="none" stroke="currentColor" stroke-width="1.2">
{lines}</g>
<g fill="currentColor" font-family="Helvetica, Arial, sans-serif" font-size="{FONT_SIZE}" text-anchor="middle">
{solids}</g>
</svg>
"#
    )
}

/// An estimate on the wide side, since the reader's font is unknown.
fn measure(text: &str) -> f64 {
    let ems = |(cell, columns): (&str, usize)| match cell {
        "," | "." | "i" | "j" | "l" | "(" | ")" | " " | "'" | "-" => 0.36,
        "m" | "w" | "M" | "W" | "@" | "%" => 0.95,
        _ if columns == 2 => 1.1,
        _ if cell.contains(char::is_uppercase) => 0.75,
        _ => 0.6,
    };
    text::cells(text).map(ems).sum::<f64>() * FONT_SIZE
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

struct Sheet {
    /// The point of the figure that is at the top left.
    corner: Point,
    lines: String,
    solids: String,
}

impl Sheet {
    fn place(&self, point: Point) -> (f64, f64) {
        (point.x - self.corner.x, self.corner.y - point.y)
    }

    fn pair(&self, point: Point) -> String {
        let (x, y) = self.place(point);
        format!("{x:.1},{y:.1}")
    }

    fn oval(&mut self, oval: Oval) {
        let ((x, y), radius) = (self.place(oval.centre), oval.radius);
        self.lines += &if oval.stretch == 0.0 {
            format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.1}\"/>\n")
        } else {
            let (x, y, size) = (x - oval.half_width(), y - radius, oval.bounds().size());
            format!(
                "<rect x=\"{x:.1}\" y=\"{y:.1}\" width=\"{:.1}\" height=\"{:.1}\" rx=\"{radius:.1}\"/>\n",
                size.x, size.y
            )
        };
    }

    fn text(&mut self, centre: Point, text: &str) {
        let (x, y) = self.place(centre - Point::new(0.0, FONT_SIZE * 0.33));
        self.solids += &format!("<text x=\"{x:.1}\" y=\"{y:.1}\">{}</text>\n", escape(text));
    }

    fn arrow(&mut self, curve: Curve) {
        let [start, out, back, tip] = curve.0;
        // The head lies along the last of the curve, which may bend sharply.
        let before = curve.at(1.0 - (HEAD_LENGTH / (3.0 * (tip - back).length())).min(0.5));
        let direction = (tip - before).unit();
        let base = tip - direction * HEAD_LENGTH;
        let back = back + (base - tip) * 0.7;
        let wing = direction.turned_left() * HEAD_HALF_WIDTH;
        let [start, out, back, end] = [start, out, back, base].map(|point| self.pair(point));
        self.lines += &format!("<path d=\"M{start} C{out} {back} {end}\"/>\n");
        let head = [tip, base + wing, base - wing].map(|point| self.pair(point)).join(" ");
        self.solids += &format!("<polygon points=\"{head}\"/>\n");
    }
}
