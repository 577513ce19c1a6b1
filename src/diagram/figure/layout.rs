//! Places circles in a row, and raises each arc until it clears all that it passes over.
//!
//! Each label then slides along its arrow to where no other line or label touches it. Beyond
//! [`MAX_TIDIED`] arrows, arcs clear only the states and labels stay in the middle.

use super::geometry::{Curve, Point, Rect};
use crate::diagram::graph::{Arrow, Graph};
use crate::diagram::route::{Ports, Route, Side, ports, routes};

pub const FONT_SIZE: f64 = 14.0;
pub const INITIAL_LENGTH: f64 = 28.0;
const MAX_TIDIED: usize = 150;
const LEAST_RADIUS: f64 = 20.0;
/// Circles up to this radius are all made alike.
const SHARED_RADIUS: f64 = 40.0;
const LEAST_GAP: f64 = 56.0;
const CLEARANCE: f64 = 7.0;
/// The angle at which two neighbours' arrows to each other leave the row.
const PAIR_ANGLE: f64 = 17.0;
/// Where along its arrow a label may go, best first.
const LABEL_STOPS: [f64; 11] = [0.5, 0.44, 0.56, 0.38, 0.62, 0.32, 0.68, 0.26, 0.74, 0.2, 0.8];

#[derive(Clone, Copy)]
pub struct Circle {
    pub centre: Point,
    pub radius: f64,
}

pub struct Stroke {
    /// From rim to rim. Each control point lies on the ray from its circle's centre.
    pub curve: Curve,
    pub label: Rect,
    /// The curve's parameter at the label.
    pub label_at: f64,
}

pub struct Figure {
    /// One for each node.
    pub circles: Vec<Circle>,
    /// One for each arrow.
    pub strokes: Vec<Stroke>,
}

impl Figure {
    /// `measure` gives the width of a text in pixels.
    pub fn new(graph: &Graph, measure: impl Fn(&str) -> f64) -> Figure {
        let planner = Planner::new(graph, &measure);
        let tidy = graph.arrows.len() <= MAX_TIDIED;
        let mut strokes: Vec<Stroke> = Vec::with_capacity(graph.arrows.len());
        for (index, arrow) in graph.arrows.iter().enumerate() {
            let (curve, side) = planner.curve(index, if tidy { &strokes } else { &[] });
            let half = Point::new(measure(&arrow.label) / 2.0 + 2.0, FONT_SIZE * 0.6);
            strokes.push(Stroke { curve, label: beside(&curve, 0.5, side, half), label_at: 0.5 });
        }
        if tidy {
            slide_labels(&planner.routes, &mut strokes);
        }
        Figure { circles: planner.circles, strokes }
    }

    /// Holds everything, the initial arrow included, which starts at the origin.
    pub fn bounds(&self) -> Rect {
        let circles = self.circles.iter().flat_map(|circle| circle.bounds().corners());
        let strokes = self.strokes.iter().flat_map(|s| s.curve.points(16).chain(s.label.corners()));
        circles.chain(strokes).fold(Rect::default(), Rect::including)
    }
}

impl Circle {
    fn bounds(self) -> Rect {
        Rect::around(self.centre, Point::new(self.radius, self.radius))
    }

    /// The curve to `end` whose control points are at these offsets from the two centres.
    fn join(self, out: Point, back: Point, end: Circle) -> Curve {
        let rim = |circle: Circle, towards: Point| circle.centre + towards.unit() * circle.radius;
        Curve([rim(self, out), self.centre + out, end.centre + back, rim(end, back)])
    }
}

fn sign(side: Side) -> f64 {
    if side == Side::Above { 1.0 } else { -1.0 }
}

/// A rectangle of half-size `half` that just touches that side of the curve.
fn beside(curve: &Curve, t: f64, side: Side, half: Point) -> Rect {
    let normal = curve.direction(t).turned_left();
    let normal = normal * (normal.y.signum() * sign(side));
    let distance = (normal.x * half.x).abs() + (normal.y * half.y).abs() + 1.0;
    Rect::around(curve.at(t) + normal * distance, half)
}

fn slide_labels(routes: &[Route], strokes: &mut [Stroke]) {
    let dots: Vec<Vec<Point>> = strokes.iter().map(|s| s.curve.points(96).collect()).collect();
    for (index, &route) in routes.iter().enumerate() {
        let Route::Arc(side) = route else { continue };
        let Stroke { curve, label, .. } = strokes[index];
        let clashes = |label: Rect| -> usize {
            let near = Rect::around(label.centre(), label.size() * 0.5 + Point::new(4.0, 3.0));
            let others = (0..strokes.len()).filter(|&other| other != index);
            let clash = |other: usize| {
                let crossed = dots[other].iter().any(|&p| near.meets(Rect { low: p, high: p }));
                usize::from(crossed) + 3 * usize::from(near.meets(strokes[other].label))
            };
            others.map(clash).sum()
        };
        let places = LABEL_STOPS.map(|t| (t, beside(&curve, t, side, label.size() * 0.5)));
        if let Some((label_at, label)) = places.into_iter().min_by_key(|place| clashes(place.1)) {
            strokes[index] = Stroke { curve, label, label_at };
        }
    }
}

fn circles(graph: &Graph, measure: impl Fn(&str) -> f64) -> Vec<Circle> {
    let radii: Vec<f64> = graph.nodes.iter().map(|node| measure(&node.name) / 2.0 + 9.0).collect();
    let shared = radii.iter().copied().filter(|&r| r <= SHARED_RADIUS).fold(LEAST_RADIUS, f64::max);
    let mut gaps = vec![LEAST_GAP.max(shared * 2.0); radii.len()];
    for arrow in graph.arrows.iter().take_while(|arrow| arrow.span() <= 1) {
        let label = measure(&arrow.label);
        let (first, needed) = match arrow.span() {
            0 => (arrow.from.saturating_sub(1), label - shared),
            _ => (arrow.left(), label + 28.0),
        };
        gaps[first..=arrow.left()].iter_mut().for_each(|gap| *gap = gap.max(needed));
    }
    let mut x = INITIAL_LENGTH;
    let circle = |(radius, gap): (f64, f64)| {
        let radius = radius.max(shared);
        let centre = Point::new(x + radius, 0.0);
        x += 2.0 * radius + gap;
        Circle { centre, radius }
    };
    radii.into_iter().zip(gaps).map(circle).collect()
}

struct Planner<'a> {
    arrows: &'a [Arrow],
    routes: Vec<Route>,
    circles: Vec<Circle>,
    /// Above, then below.
    ports: [Vec<Ports>; 2],
    /// The side of each node's loop.
    loops: Vec<Option<Side>>,
}

impl<'a> Planner<'a> {
    fn new(graph: &'a Graph, measure: impl Fn(&str) -> f64) -> Planner<'a> {
        let routes = routes(graph);
        let mut loops = vec![None; graph.nodes.len()];
        for place in graph.arrows.iter().take_while(|a| a.span() == 0).map(|arrow| arrow.from) {
            let is_busy = |side| {
                graph.arrows.iter().zip(&routes).any(|(arrow, &route)| {
                    let near = (arrow.left()..=arrow.right()).contains(&place);
                    near && arrow.span() > 1 && route == Route::Arc(side)
                })
            };
            let hangs = is_busy(Side::Above) && !is_busy(Side::Below);
            loops[place] = Some(if hangs { Side::Below } else { Side::Above });
        }
        let mut ports = Side::BOTH.map(|side| ports(graph, &routes, side));
        for ports in ports.iter_mut().flatten() {
            ports.leftwards.retain(|&arrow| graph.arrows[arrow].span() > 1);
            ports.rightwards.retain(|&arrow| graph.arrows[arrow].span() > 1);
        }
        Planner { arrows: &graph.arrows, routes, circles: circles(graph, measure), ports, loops }
    }

    /// The curve of an arrow and the side of it for the label, given the shorter arrows' strokes.
    fn curve(&self, index: usize, drawn: &[Stroke]) -> (Curve, Side) {
        let arrow = &self.arrows[index];
        let (from, to) = (self.circles[arrow.from], self.circles[arrow.to]);
        let (side, angle) = match self.routes[index] {
            Route::Loop => {
                let side = self.loops[arrow.from].unwrap_or(Side::Above);
                let spread = (300.0 / from.radius).min(15.0) * sign(side);
                let control = |turn| Point::polar(90.0 * sign(side) + turn, from.radius + 40.0);
                return (from.join(control(spread * 1.2), control(-spread * 1.2), to), side);
            }
            Route::Arc(side) if arrow.span() > 1 => return (self.arc(index, side, drawn), side),
            Route::Arc(side) => (side, PAIR_ANGLE),
            Route::Straight => {
                let answered = self
                    .arrows
                    .get(index + 1)
                    .is_some_and(|next| (next.from, next.to) == (arrow.to, arrow.from));
                (Side::Above, if answered { PAIR_ANGLE } else { 0.0 })
            }
        };
        let run = to.centre.x - from.centre.x;
        let reach = (run.abs() - from.radius - to.radius) / 3.0;
        let control = |circle: Circle, way: f64| {
            let offset = Point::polar(angle, circle.radius + reach);
            Point::new(offset.x * way, offset.y * sign(side))
        };
        (from.join(control(from, run.signum()), control(to, -run.signum()), to), side)
    }

    /// The angle at which an arc meets a node: steeper for longer arcs, but short of its loop.
    fn angle(&self, index: usize, side: Side, place: usize) -> f64 {
        let ports = &self.ports[side as usize][place];
        let is_left = self.arrows[index].left() == place;
        let fan = if is_left { &ports.rightwards } else { &ports.leftwards };
        let rank = fan.binary_search(&index).unwrap_or(0) as f64;
        let steepest = if self.loops[place] == Some(side) { 60.0 } else { 82.0 };
        let flattest = if fan.len() == 1 { 46.0 } else { 36.0 };
        flattest + rank * f64::min(20.0, (steepest - flattest) / (fan.len().max(2) - 1) as f64)
    }

    /// The points that an arc must pass outside of.
    fn obstacles(&self, arrow: &Arrow, side: Side, drawn: &[Stroke]) -> Vec<Point> {
        let between = arrow.left() + 1..arrow.right();
        let mut points = Vec::new();
        for circle in &self.circles[between.clone()] {
            let rim = |angle: f64| circle.centre + Point::polar(angle * sign(side), circle.radius);
            points.extend([45.0, 70.0, 90.0, 110.0, 135.0].map(rim));
        }
        for ((inner, stroke), &route) in self.arrows.iter().zip(drawn).zip(&self.routes) {
            let enclosed = match route {
                Route::Loop => between.contains(&inner.from),
                Route::Arc(other) if other != side => false,
                // Also a crossing arc of nearly the same middle, which this one would graze.
                _ if (inner.left() + inner.right()).abs_diff(arrow.left() + arrow.right()) * 2
                    <= arrow.span() =>
                {
                    true
                }
                _ => arrow.left() <= inner.left() && inner.right() <= arrow.right(),
            };
            if enclosed {
                points.extend(stroke.label.corners());
            }
        }
        points
    }

    fn arc(&self, index: usize, side: Side, drawn: &[Stroke]) -> Curve {
        let arrow = &self.arrows[index];
        let (from, to) = (self.circles[arrow.from], self.circles[arrow.to]);
        let run = to.centre.x - from.centre.x;
        let [out, back] = [arrow.from, arrow.to].map(|end| self.angle(index, side, end));
        let curve = |height: f64| {
            let control = |angle: f64, way: f64| {
                // A tall arc turns steeper rather than pointed, keeping its place in the fan.
                let way_out = Point::polar(angle, 1.0);
                let along = way_out.x * (height / way_out.y).min(run.abs() * 0.52);
                Point::new(along * way, height * sign(side))
            };
            from.join(control(out, run.signum()), control(back, -run.signum()), to)
        };
        let mut height = from.radius.max(to.radius) + 14.0 + run.abs() * 0.1;
        let ceiling = height * 20.0;
        for point in self.obstacles(arrow, side, drawn) {
            let room = |height| (curve(height).y_at(point.x) - point.y) * sign(side);
            while room(height) < CLEARANCE && height < ceiling {
                height *= 1.04;
            }
        }
        curve(height)
    }
}
