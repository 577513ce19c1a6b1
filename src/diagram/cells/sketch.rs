//! Arrows as level and upright lines, in coordinates that keep only their order.
//!
//! Between any two lines there is room for another, so an arrow never lacks a way. Names and
//! labels have no size yet.

use super::style::Frame;
use crate::diagram::placement::{Bounds, Side, Spot};

/// About the width of a character.
pub const UNIT: i64 = 1 << 46;
/// Lines that were searched for lie on multiples of this. What is between is for the others.
pub const GRAIN: i64 = 1 << 16;
pub const STATE_WIDTH: i64 = 6 * UNIT;
pub const GAP: i64 = 8 * UNIT;
/// Between the three rows of a box.
const TRACK: i64 = 2 * UNIT;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Point {
    pub x: i64,
    pub y: i64,
}

/// From the edge of one state, through its bends, to the edge of another.
pub type Path = Vec<Point>;

#[derive(Clone, Copy)]
pub struct Area {
    pub left: i64,
    pub right: i64,
    pub top: i64,
    pub bottom: i64,
}

impl Area {
    pub fn centre(self) -> Point {
        Point { x: self.left.midpoint(self.right), y: self.top.midpoint(self.bottom) }
    }

    /// The area of a line from one point to another.
    pub fn between(a: Point, b: Point) -> Area {
        Area { left: a.x.min(b.x), right: a.x.max(b.x), top: a.y.min(b.y), bottom: a.y.max(b.y) }
    }
}

/// Where a loop meets its state. Only a box has loops at its sides, and for those `x` is its edge.
#[derive(Clone, Copy)]
pub struct Loop {
    pub side: Side,
    pub x: i64,
}

/// Where an arrow meets a state.
#[derive(Clone, Copy)]
pub struct Port {
    pub side: Side,
    pub at: Point,
}

pub struct Sketch {
    pub frame: Frame,
    pub spots: Vec<Spot>,
    pub size: Bounds,
    /// One for each arrow. That of a loop is empty.
    pub paths: Vec<Path>,
    /// One for each node.
    pub loops: Vec<Option<Loop>>,
    pub crossings: i32,
}

impl Sketch {
    pub fn new(frame: Frame, spots: &[Spot], arrows: usize) -> Sketch {
        let (paths, loops) = (vec![Vec::new(); arrows], vec![None; spots.len()]);
        Sketch { frame, spots: spots.to_vec(), size: Bounds::of(spots), paths, loops, crossings: 0 }
    }

    fn state_height(&self) -> i64 {
        i64::from(self.frame.height() - 1) * TRACK
    }

    /// The area of a state on that spot.
    pub fn cell(&self, spot: Spot) -> Area {
        let left = i64::from(spot.x) * (STATE_WIDTH + GAP);
        let top = i64::from(spot.y) * (self.state_height() + GAP);
        Area { left, right: left + STATE_WIDTH, top, bottom: top + self.state_height() }
    }

    pub fn area(&self, node: usize) -> Area {
        self.cell(self.spots[node])
    }

    /// The heights at which a line may meet the side of a state in that area.
    pub fn tracks(&self, area: Area) -> impl Iterator<Item = i64> + use<> {
        (0..i64::from(self.frame.height())).map(move |track| area.top + track * TRACK)
    }

    /// The row of states that a height lies in, and how many lines below its top.
    pub fn row_at(&self, y: i64) -> Option<(usize, i32)> {
        let pitch = self.state_height() + GAP;
        let (row, within) = (y.div_euclid(pitch), y.rem_euclid(pitch));
        let is_in_row =
            (0..i64::from(self.size.rows)).contains(&row) && within <= self.state_height();
        is_in_row.then_some((row as usize, (within / TRACK) as i32))
    }
}

/// The ports of a path's tail and of its head.
pub fn ports(path: &[Point]) -> Option<[Port; 2]> {
    let port = |at: Point, next: Point| {
        let side = match ((next.x - at.x).signum(), (next.y - at.y).signum()) {
            (-1, _) => Side::Left,
            (1, _) => Side::Right,
            (_, -1) => Side::Above,
            _ => Side::Below,
        };
        Port { side, at }
    };
    let (start, end) = (path.first_chunk::<2>()?, path.last_chunk::<2>()?);
    Some([port(start[0], start[1]), port(end[1], end[0])])
}

pub fn crossings(first: &[Point], second: &[Point]) -> i32 {
    let passes = |level: Area, upright: Area| {
        (level.left < upright.left && upright.right < level.right)
            && (upright.top < level.top && level.bottom < upright.bottom)
    };
    let mut count = 0;
    for a in first.windows(2) {
        let a = Area::between(a[0], a[1]);
        for b in second.windows(2) {
            let b = Area::between(b[0], b[1]);
            count += i32::from(passes(a, b) || passes(b, a));
        }
    }
    count
}
