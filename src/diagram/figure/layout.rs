//! Makes a figure of a graph. If labels are crowded or an arrow cannot miss the states, these are
//! spread further. If one still cannot, they stand in one row, where every arrow can.

use super::curves::{self, Wish};
use super::geometry::{Oval, Point, Rect};
use super::positions::{Sizes, positions};
use super::strokes::{Request, Stroke, choose, crowded_labels};
use crate::diagram::budget::Budget;
use crate::diagram::graph::{Arrow, Graph};
use crate::diagram::placement::{Bounds, Layout, Placement, Placer};

pub const FONT_SIZE: f64 = 14.0;
/// Beyond either, the states stand in one row at once.
const MOST_STATES: usize = 500;
const MOST_ARROWS: usize = 2000;
const LEAST_RADIUS: f64 = 20.0;
/// A name that needs a larger circle gets an oval.
const GREATEST_RADIUS: f64 = 27.0;
const GAP: f64 = 56.0;
const NARROW_GAP: f64 = 42.0;
/// Of the gaps between columns, and of those between rows.
const SPREADS: [(f64, f64); 4] = [(1.0, 1.0), (1.0, 1.9), (1.45, 1.45), (2.1, 2.1)];
const LEAST_ROW_GAP: f64 = 50.0;
/// A larger figure is not spread merely for the sake of its labels.
const MOST_SPREAD_ARROWS: usize = 50;

pub struct Figure {
    /// One for each node.
    pub states: Vec<Oval>,
    pub initial: Stroke,
    /// One for each arrow.
    pub strokes: Vec<Stroke>,
}

/// In pixels.
#[derive(Clone, Copy)]
pub struct Page {
    /// The width to aim for, at which the figure is shown in full size.
    pub width: f64,
    /// A figure that would be wider than this gets fewer columns.
    pub greatest_width: f64,
    /// The width of a text.
    pub measure: fn(&str) -> f64,
}

struct Planner<'a> {
    graph: &'a Graph,
    /// The states, all still at the origin.
    shapes: Vec<Oval>,
    /// Half the size of each arrow's label.
    labels: Vec<Point>,
}

impl Figure {
    pub fn new(graph: &Graph, page: Page) -> Figure {
        let planner = Planner::new(graph, page.measure);
        if graph.nodes.len() > MOST_STATES || graph.arrows.len() > MOST_ARROWS {
            return planner.row();
        }
        let placer = Placer::new(graph, &Placement::default());
        let mut layout = placer.place(Bounds::NONE, &mut Budget::new());
        let width = |layout: &Layout, gap| planner.width(layout, gap);
        let excess = width(&layout, NARROW_GAP) / page.greatest_width;
        if excess > 1.0 {
            // A large figure must shrink anyway, and then least if it is about square.
            let square = (graph.nodes.len() as f64).sqrt().floor();
            let columns = (f64::from(layout.bounds().columns) / excess).max(square) as i32;
            layout = placer.place(Bounds { columns, ..Bounds::NONE }, &mut Budget::new());
        }
        let gap = if width(&layout, GAP) > page.width { NARROW_GAP } else { GAP };
        let mut best: Option<(usize, Figure)> = None;
        for (across, down) in SPREADS {
            let gaps = Point::new(gap * across, gap.max(LEAST_ROW_GAP) * down);
            let is_worth_it = graph.arrows.len() <= MOST_SPREAD_ARROWS
                && (across == 1.0 || width(&layout, gaps.x) <= page.greatest_width);
            if best.as_ref().is_some_and(|(crowded, _)| *crowded == 0 || !is_worth_it) {
                break;
            }
            let Some(figure) = planner.figure(&layout, gaps) else { continue };
            let is_roundabout =
                |(arrow, stroke): &(&Arrow, &Stroke)| !arrow.is_loop() && stroke.starts_backwards();
            let roundabout = graph.arrows.iter().zip(&figure.strokes).filter(is_roundabout).count();
            let crowded = crowded_labels(&figure.strokes) + roundabout;
            if best.as_ref().is_none_or(|(least, _)| crowded < *least) {
                best = Some((crowded, figure));
            }
        }
        best.map_or_else(|| planner.row(), |(_, figure)| figure)
    }

    pub fn bounds(&self) -> Rect {
        let strokes = self.strokes.iter().chain([&self.initial]);
        let labels = self.strokes.iter().filter_map(|stroke| Some(stroke.label?.area));
        let curves = strokes.map(|stroke| Rect::holding(stroke.curve.points(32)));
        let areas = self.states.iter().map(|state| state.bounds()).chain(curves).chain(labels);
        Rect::holding(areas.flat_map(Rect::corners))
    }
}

impl<'a> Planner<'a> {
    fn new(graph: &'a Graph, measure: fn(&str) -> f64) -> Planner<'a> {
        let halves: Vec<f64> =
            graph.nodes.iter().map(|node| measure(&node.name) / 2.0 + 8.0).collect();
        let widest = halves.iter().copied().fold(LEAST_RADIUS, f64::max);
        let radius = if widest <= GREATEST_RADIUS { widest } else { LEAST_RADIUS };
        let shape = |half: f64| {
            let stretch = if half > radius { half + 2.0 - radius } else { 0.0 };
            Oval { centre: Point::default(), radius, stretch }
        };
        let label = |arrow: &Arrow| Point::new(measure(&arrow.label) / 2.0 + 2.0, FONT_SIZE * 0.55);
        let labels = graph.arrows.iter().map(label).collect();
        Planner { graph, shapes: halves.into_iter().map(shape).collect(), labels }
    }

    fn ovals(&self, layout: &Layout, gaps: Point) -> Vec<Oval> {
        let sizes = Sizes {
            half_widths: self.shapes.iter().map(|shape| shape.half_width()).collect(),
            labels: self.labels.iter().map(|half| 2.0 * half.x + 22.0).collect(),
            gap: gaps.x,
            row: 2.0 * self.shapes[0].radius + gaps.y,
        };
        let centres = positions(self.graph, layout, &sizes);
        self.shapes.iter().zip(centres).map(|(&shape, centre)| Oval { centre, ..shape }).collect()
    }

    /// Of the states, and some room for the initial arrow and a loop.
    fn width(&self, layout: &Layout, gap: f64) -> f64 {
        let corners = self
            .ovals(layout, Point::new(gap, gap))
            .into_iter()
            .flat_map(|oval| oval.bounds().corners());
        Rect::holding(corners).size().x + 2.0 * curves::INITIAL_LENGTH
    }

    fn figure(&self, layout: &Layout, gaps: Point) -> Option<Figure> {
        let (graph, states) = (self.graph, self.ovals(layout, gaps));
        // Short arrows choose first, then loops, and then the arrows that must go round them.
        let mut order: Vec<usize> = (0..graph.arrows.len()).collect();
        order.sort_by_key(|&index| {
            let Arrow { from, to, .. } = graph.arrows[index];
            let length = layout.spots[from].distance(layout.spots[to]);
            (layout.detour(from, to).is_some(), from == to, length)
        });
        let request = |&index: &usize| {
            let arrow = &graph.arrows[index];
            let wish = Wish {
                two_way: graph.is_two_way(arrow),
                detour: layout.detour(arrow.from, arrow.to),
            };
            let mut choices = if arrow.is_loop() {
                curves::loops(states[arrow.from], crowd(graph, &states, arrow.from))
            } else {
                curves::between(states[arrow.from], states[arrow.to], wish)
            };
            if arrow.is_loop() && arrow.from == 0 {
                // The left is for the initial arrow.
                choices.retain(|choice| choice.curve.direction(0.5).y < 0.9);
            }
            Request { ends: [arrow.from, arrow.to], choices, label: Some(self.labels[index]) }
        };
        let initial = Request { ends: [0, 0], choices: curves::initial(states[0]), label: None };
        let requests: Vec<Request> =
            [initial].into_iter().chain(order.iter().map(request)).collect();
        let mut chosen = choose(&states, &requests)?;
        let initial = chosen.remove(0);
        let mut strokes: Vec<(usize, Stroke)> = order.into_iter().zip(chosen).collect();
        strokes.sort_by_key(|(index, _)| *index);
        Some(Figure {
            states,
            initial,
            strokes: strokes.into_iter().map(|(_, stroke)| stroke).collect(),
        })
    }

    fn row(&self) -> Figure {
        let mut x = 0.0;
        let next = |&shape: &Oval| {
            x += 2.0 * shape.half_width() + GAP;
            Oval { centre: Point::new(x - shape.half_width(), 0.0), ..shape }
        };
        let states: Vec<Oval> = self.shapes.iter().map(next).collect();
        let stroke = |(arrow, &label): (&Arrow, &Point)| {
            let (from, to) = (states[arrow.from], states[arrow.to]);
            let choice = match arrow.to.checked_sub(arrow.from) {
                Some(0) => curves::arch(from, 90.0),
                Some(1) => curves::straight(from, to),
                _ => curves::over_the_row(from, to),
            };
            Stroke::new(&choice, Some(label))
        };
        let strokes = self.graph.arrows.iter().zip(&self.labels).map(stroke).collect();
        Figure { initial: Stroke::new(&curves::initial(states[0])[0], None), states, strokes }
    }
}

/// The mean direction from a state to those that it shares an arrow with.
fn crowd(graph: &Graph, states: &[Oval], node: usize) -> Point {
    let (mut sum, mut count) = (Point::default(), 0.0f64);
    for arrow in graph.arrows.iter().filter(|arrow| (arrow.from == node) != (arrow.to == node)) {
        sum = sum + (states[arrow.from + arrow.to - node].centre - states[node].centre).unit();
        count += 1.0;
    }
    sum * count.max(1.0).recip()
}
