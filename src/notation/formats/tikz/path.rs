//! The paths of a picture: `\node`, `\path` and `\draw`, with their nodes and their `edge`, `to` and `--`.

use super::TikzCause;
use super::styles::{Style, Styles};
use crate::notation::Problem;
use crate::notation::formats::tex::{after_options, bracketed};
use crate::notation::graph::Graph;
use crate::notation::graph::figure::{Edge, Figure, Node};
use crate::notation::graph::typeset::from_tex;
use crate::notation::graph::vocabulary::Marks;
use rustc_hash::FxHashMap;

/// An index into the figure's nodes, or `None` for a bare coordinate.
type Point = Option<usize>;

#[derive(Clone, Copy, PartialEq)]
enum Operation {
    /// The path goes on from where the edge started.
    Edge,
    Line,
}

/// An edge or a line that is being read.
struct Stroke<'a> {
    operation: Operation,
    from: Point,
    to: Point,
    has_end: bool,
    style: Style<'a>,
    labels: Vec<&'a str>,
    place: &'a str,
}

struct Picture<'a, 'r> {
    rest: &'a str,
    styles: &'r Styles<'a>,
    graph: &'r mut Graph<'a>,
    figure: Figure<'a>,
    points: FxHashMap<&'a str, Point>,
    /// Of the path that is being read.
    style: Style<'a>,
    current: Point,
    stroke: Option<Stroke<'a>>,
}

pub fn read<'a>(
    source: &'a str,
    styles: &Styles<'a>,
    graph: &mut Graph<'a>,
) -> Result<Figure<'a>, Problem> {
    let (figure, points, style, current, stroke) = Default::default();
    let mut picture =
        Picture { rest: source, styles, graph, figure, points, style, current, stroke };
    while let Some(at) = picture.rest.find('\\') {
        let start = &picture.rest[at..];
        picture.rest = &start[1..];
        match picture.word() {
            "path" | "draw" | "filldraw" => picture.path()?,
            "node" | "coordinate" => {
                picture.rest = &start[1..];
                picture.path()?;
            }
            "foreach" => return Err(picture.graph.problem(&start[..8], TikzCause::Loop)),
            _ => {}
        }
    }
    Ok(picture.figure)
}

impl<'a> Picture<'a, '_> {
    fn word(&mut self) -> &'a str {
        let (word, rest) =
            self.rest.split_at(self.rest.bytes().take_while(u8::is_ascii_alphabetic).count());
        self.rest = rest.trim_start();
        word
    }

    fn eat(&mut self, sign: &str) -> bool {
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest.trim_start()).is_some()
    }

    /// What is inside the bracket that comes next, if it is this one.
    fn inside(&mut self, open: char) -> Result<Option<&'a str>, Problem> {
        if !self.rest.starts_with(open) {
            return Ok(None);
        }
        let close = match open {
            '{' => "}",
            '[' => "]",
            _ => ")",
        };
        let (inside, rest) =
            bracketed(self.rest).ok_or_else(|| self.graph.malformed(self.rest, close))?;
        self.rest = rest.trim_start();
        Ok(Some(inside))
    }

    /// The name, the style and the text of a node whose keyword has been read.
    fn node_parts(&mut self) -> Result<(Option<&'a str>, Style<'a>, Option<&'a str>), Problem> {
        let (mut name, mut style) = (None, Style::default());
        loop {
            if let Some(list) = self.inside('[')? {
                self.styles.apply(list, &mut style);
            } else if let Some(written) = self.inside('(')? {
                name = Some(written.trim());
            } else if self.eat("at") {
                self.inside('(')?;
            } else if self.rest.starts_with('<') {
                // Beamer's overlays.
                self.rest = self.rest.split_once('>').map_or("", |(_, rest)| rest.trim_start());
            } else {
                return Ok((name, style, self.inside('{')?));
            }
        }
    }

    fn node(&mut self) -> Result<(), Problem> {
        let (name, style, text) = self.node_parts()?;
        let text = text.ok_or_else(|| self.graph.malformed(self.rest, "{…}"))?;
        let is_state = style.is_state || style.marks.any();
        match &mut self.stroke {
            Some(stroke) if !(is_state && name.is_some()) => {
                stroke.labels.push(text);
                self.points.extend(name.map(|name| (name, None)));
            }
            _ => {
                let mut node = Node::named(name.unwrap_or_default());
                node.show(&from_tex(text));
                (node.marks, node.is_hidden) = (style.marks, !is_state);
                self.current = Some(self.figure.add_node(node, self.graph)?);
                self.points.extend(name.map(|name| (name, self.current)));
            }
        }
        Ok(())
    }

    /// `(p)`, `(p.north)`, `([xshift=1pt]p.east)`, `()` or a bare coordinate.
    fn point(&mut self, written: &'a str) -> Result<Point, Problem> {
        let name = after_options(written).trim();
        let without_anchor = name.rsplit_once('.').map_or(name, |(node, _)| node);
        match self.points.get(name).or_else(|| self.points.get(without_anchor)) {
            Some(&point) => Ok(point),
            None if name.is_empty() => Ok(self.current),
            None if name.contains([',', ':', '$', '|', '\\'])
                || name.starts_with("current ")
                || self.stroke.is_none() && !self.starts_stroke() =>
            {
                Ok(None)
            }
            None => {
                Err(self.graph.problem(written, TikzCause::UnknownNode { name: name.to_owned() }))
            }
        }
    }

    fn starts_stroke(&self) -> bool {
        ["edge", "to", "--", ".."].iter().any(|operation| self.rest.starts_with(operation))
    }

    fn go_to(&mut self, point: Point) -> Result<(), Problem> {
        match &mut self.stroke {
            Some(stroke) if !stroke.has_end => {
                (stroke.to, stroke.has_end) = (point, true);
                if stroke.operation == Operation::Line {
                    self.current = point;
                }
            }
            _ => {
                self.end_stroke()?;
                self.current = point;
            }
        }
        Ok(())
    }

    fn start_stroke(&mut self, operation: Operation, place: &'a str) -> Result<(), Problem> {
        match &mut self.stroke {
            // A line goes on through a bare coordinate, and from the points of its curve.
            Some(stroke)
                if stroke.operation == Operation::Line
                    && (!stroke.has_end || stroke.to.is_none()) =>
            {
                stroke.has_end = false;
            }
            _ => {
                self.end_stroke()?;
                let (from, style, labels) =
                    (self.current, Style { label: None, ..self.style }, Vec::new());
                self.stroke = Some(Stroke {
                    operation,
                    from,
                    to: None,
                    has_end: false,
                    style,
                    labels,
                    place,
                });
            }
        }
        Ok(())
    }

    fn end_stroke(&mut self) -> Result<(), Problem> {
        let Some(Stroke { operation, from, to, style, labels, place, .. }) = self.stroke.take()
        else {
            return Ok(());
        };
        let to = if style.is_loop { from } else { to };
        let texts: Vec<String> = labels
            .iter()
            .chain(&style.label)
            .map(|label| from_tex(label))
            .filter(|text| !text.is_empty())
            .collect();
        let place = labels.first().unwrap_or(&place);
        let label = self.figure.add_label(texts.join("\n"), place);
        // A short line from beside a state into it.
        let from =
            if from == to && label.is_none() && operation == Operation::Line { None } else { from };
        let is_mark = texts.iter().all(|text| Marks::of_phrase(text).any());
        if (from.is_none() || to.is_none()) && !is_mark {
            self.graph.warn(place, TikzCause::LooseArrow);
            return Ok(());
        } else if from.is_none() && to.is_none() {
            return Ok(());
        }
        let mut node = |point: Point| {
            point.map_or_else(|| self.figure.add_node(Node::hidden(), self.graph), Ok)
        };
        let (from, to) = (node(from)?, node(to)?);
        let (at_start, at_end) = style.heads.unwrap_or((false, true));
        if at_start {
            self.figure.add_edge(Edge { from: to, to: from, label, place }, self.graph)?;
        }
        if at_end || !at_start {
            self.figure.add_edge(Edge { from, to, label, place }, self.graph)?;
        }
        Ok(())
    }

    /// The points that shape a curve, after `controls` or `and`.
    fn skip_control_point(&mut self) -> Result<(), Problem> {
        self.rest = self.rest.trim_start_matches(['+', ' ']);
        self.inside('(').map(drop)
    }

    fn path(&mut self) -> Result<(), Problem> {
        (self.style, self.current) = Default::default();
        while !self.eat(";") {
            let start = self.rest;
            if let Some(list) = self.inside('[')? {
                let style = self
                    .stroke
                    .as_mut()
                    .filter(|stroke| !stroke.has_end)
                    .map(|stroke| &mut stroke.style);
                self.styles.apply(list, style.unwrap_or(&mut self.style));
            } else if let Some(written) = self.inside('(')? {
                let point = self.point(written)?;
                self.go_to(point)?;
            } else if ["--", "..", "-|", "|-"].iter().any(|sign| self.eat(sign)) {
                self.start_stroke(Operation::Line, &start[..2])?;
            } else if self.rest.starts_with('+') {
                self.skip_control_point()?;
                self.go_to(None)?;
            } else if self.inside('{')?.is_none() {
                match self.word() {
                    "node" => self.node()?,
                    "coordinate" => {
                        let name = self.node_parts()?.0;
                        self.points.extend(name.map(|name| (name, None)));
                    }
                    word @ "edge" => self.start_stroke(Operation::Edge, word)?,
                    word @ ("to" | "arc") => self.start_stroke(Operation::Line, word)?,
                    "controls" | "and" => self.skip_control_point()?,
                    "" => return Err(self.graph.malformed(start, ";")),
                    _ => {}
                }
            }
        }
        self.end_stroke()
    }
}
