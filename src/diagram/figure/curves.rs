//! The curves that an arrow may take, each with a cost for how far it is from the plainest.

use super::geometry::{Curve, Oval, Point};
use crate::diagram::placement::Side;

pub const INITIAL_LENGTH: f64 = 26.0;
const LOOP_REACH: f64 = 40.0;
/// The angles by which an arrow may leave the straight line, and how round it is then: at 1 it is
/// an arc of a circle, and below that it is flatter.
const BENDS: [(f64, f64); 16] = [
    (15.0, 1.0),
    (23.0, 1.0),
    (31.0, 1.0),
    (40.0, 1.0),
    (40.0, 0.7),
    (50.0, 1.0),
    (50.0, 0.65),
    (56.0, 0.42),
    (62.0, 1.0),
    (62.0, 0.6),
    (70.0, 0.4),
    (76.0, 1.0),
    (76.0, 0.6),
    (88.0, 0.55),
    (92.0, 1.0),
    (110.0, 1.0),
];
/// Directions in degrees, and their costs.
const LOOPS: [(f64, f64); 12] = [
    (90.0, 0.0),
    (270.0, 3.0),
    (0.0, 6.0),
    (180.0, 8.0),
    (45.0, 10.0),
    (135.0, 10.0),
    (315.0, 11.0),
    (225.0, 11.0),
    (68.0, 14.0),
    (112.0, 14.0),
    (292.0, 15.0),
    (248.0, 15.0),
];
const BENT: f64 = 16.0;
const PER_DEGREE: f64 = 0.25;
const PER_PIXEL_OF_BULGE: f64 = 0.15;
/// An arrow that starts away from its target is worse than a crossing, unless it is short.
const PER_PIXEL_OF_LOOPING: f64 = 0.4;
/// For a loop that points among its state's other arrows.
const INWARD: f64 = 30.0;
const WRONG_SIDE: f64 = 14.0;
/// The two arrows of a pair each bend to their left.
const UNPAIRED: f64 = 12.0;

#[derive(Clone, Copy)]
pub struct Choice {
    pub curve: Curve,
    /// 1 if it bulges to its left, -1 to its right, and 0 if it is straight.
    pub bulge: f64,
    pub cost: f64,
}

/// What an arrow between two states would like.
#[derive(Clone, Copy)]
pub struct Wish {
    pub two_way: bool,
    pub detour: Option<Side>,
}

pub fn straight(from: Oval, to: Oval) -> Choice {
    let way = (to.centre - from.centre).unit();
    Choice { curve: Curve::straight(from.rim(way), to.rim(way * -1.0)), bulge: 0.0, cost: 0.0 }
}

/// It leaves `degrees` to the left of the straight line.
fn bent(from: Oval, to: Oval, degrees: f64, roundness: f64) -> Curve {
    let way = (to.centre - from.centre).unit();
    let (out, back) = (way.turned(degrees), (way * -1.0).turned(-degrees));
    let start = from.hub(out) + out * from.radius;
    let end = to.hub(back) + back * to.radius;
    let (start, end) = (from.rim((start - from.centre).unit()), to.rim((end - to.centre).unit()));
    let half = Point::polar(degrees / 2.0, 1.0).x;
    let reach = roundness * (end - start).length() / (3.0 * half * half);
    Curve([start, start + out * reach, end + back * reach, end])
}

/// Cheapest first.
pub fn between(from: Oval, to: Oval, wish: Wish) -> Vec<Choice> {
    let mut choices = vec![straight(from, to)];
    let left = (to.centre - from.centre).unit().turned_left();
    let wanted = wish.detour.map(|side| match side {
        Side::Above => left.y,
        Side::Below => -left.y,
        Side::Left => -left.x,
        Side::Right => left.x,
    });
    if wish.two_way {
        choices[0].cost = BENT + 2.0 * UNPAIRED;
    }
    for (degrees, roundness) in BENDS {
        for bulge in [1.0, -1.0] {
            let curve = bent(from, to, degrees * bulge, roundness);
            let height = (curve.at(0.5) - from.centre).dot(left).abs();
            let side = match wanted {
                Some(wanted) if wanted * bulge < 0.0 => WRONG_SIDE,
                None if wish.two_way && bulge < 0.0 => UNPAIRED,
                _ => 0.0,
            };
            let per_pixel = if degrees > 90.0 { PER_PIXEL_OF_LOOPING } else { PER_PIXEL_OF_BULGE };
            let cost = BENT + degrees * PER_DEGREE + height * per_pixel + side;
            choices.push(Choice { curve, bulge, cost });
        }
    }
    choices.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    choices
}

/// Clockwise, in the direction of `degrees`.
pub fn arch(state: Oval, degrees: f64) -> Choice {
    let way = Point::polar(degrees, 1.0);
    let hub = state.hub(way);
    let [out, back] = [18.0, -18.0].map(|turn| way.turned(turn * 20.0 / state.radius));
    let rim = |way: Point| state.rim((hub + way * state.radius - state.centre).unit());
    let (start, end) = (rim(out), rim(back));
    let curve = Curve([start, start + out * LOOP_REACH, end + back * LOOP_REACH, end]);
    Choice { curve, bulge: 1.0, cost: 0.0 }
}

/// Cheapest first. `crowd` is the mean direction of the state's other arrows.
pub fn loops(state: Oval, crowd: Point) -> Vec<Choice> {
    let choice = |(degrees, cost): (f64, f64)| {
        let inward = Point::polar(degrees, 1.0).dot(crowd).max(0.0);
        Choice { cost: cost + INWARD * inward, ..arch(state, degrees) }
    };
    let mut choices = LOOPS.map(choice).to_vec();
    choices.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    choices
}

/// From the left, or else from above or below.
pub fn initial(state: Oval) -> Vec<Choice> {
    let from = |(degrees, cost): (f64, f64)| {
        let way = Point::polar(degrees, 1.0);
        let curve = Curve::straight(state.rim(way) + way * INITIAL_LENGTH, state.rim(way));
        Choice { curve, bulge: 0.0, cost }
    };
    [(180.0, 0.0), (90.0, 70.0), (270.0, 75.0)].map(from).to_vec()
}

/// Between two states of one row, from top to top or bottom to bottom, so that it clears the row.
pub fn over_the_row(from: Oval, to: Oval) -> Choice {
    let run = to.centre.x - from.centre.x;
    let out = Point::new(0.0, run.signum());
    let (start, end, rise) = (from.rim(out), to.rim(out), out * (24.0 + run.abs() * 0.3));
    Choice { curve: Curve([start, start + rise, end + rise, end]), bulge: 1.0, cost: 0.0 }
}
