//! Points, rectangles and cubic curves, in pixels, with y growing upwards.

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Default)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub const fn new(x: f64, y: f64) -> Point {
        Point { x, y }
    }

    pub fn polar(degrees: f64, length: f64) -> Point {
        let (sin, cos) = degrees.to_radians().sin_cos();
        Point::new(cos, sin) * length
    }

    pub fn unit(self) -> Point {
        self * self.x.hypot(self.y).max(f64::EPSILON).recip()
    }

    pub fn turned_left(self) -> Point {
        Point::new(-self.y, self.x)
    }
}

impl Add for Point {
    type Output = Point;
    fn add(self, other: Point) -> Point {
        Point::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Point;
    fn sub(self, other: Point) -> Point {
        Point::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Point;
    fn mul(self, factor: f64) -> Point {
        Point::new(self.x * factor, self.y * factor)
    }
}

#[derive(Clone, Copy, Default)]
pub struct Rect {
    pub low: Point,
    pub high: Point,
}

impl Rect {
    pub fn around(centre: Point, half: Point) -> Rect {
        Rect { low: centre - half, high: centre + half }
    }

    pub fn centre(self) -> Point {
        (self.low + self.high) * 0.5
    }

    pub fn size(self) -> Point {
        self.high - self.low
    }

    pub fn corners(self) -> [Point; 4] {
        let Rect { low, high } = self;
        [low, high, Point::new(low.x, high.y), Point::new(high.x, low.y)]
    }

    pub fn including(self, point: Point) -> Rect {
        Rect {
            low: Point::new(self.low.x.min(point.x), self.low.y.min(point.y)),
            high: Point::new(self.high.x.max(point.x), self.high.y.max(point.y)),
        }
    }

    pub fn meets(self, other: Rect) -> bool {
        (self.low.x <= other.high.x && other.low.x <= self.high.x)
            && (self.low.y <= other.high.y && other.low.y <= self.high.y)
    }
}

/// A Bézier curve: its start, two control points and its end.
#[derive(Clone, Copy)]
pub struct Curve(pub [Point; 4]);

impl Curve {
    pub fn at(&self, t: f64) -> Point {
        let ([a, b, c, d], u) = (self.0, 1.0 - t);
        a * (u * u * u) + b * (3.0 * u * u * t) + c * (3.0 * u * t * t) + d * (t * t * t)
    }

    pub fn direction(&self, t: f64) -> Point {
        let ([a, b, c, d], u) = (self.0, 1.0 - t);
        ((b - a) * (u * u) + (c - b) * (2.0 * u * t) + (d - c) * (t * t)).unit()
    }

    /// `steps + 1` points, from start to end.
    pub fn points(self, steps: u32) -> impl Iterator<Item = Point> {
        (0..=steps).map(move |step| self.at(f64::from(step) / f64::from(steps)))
    }

    /// The y at that x, or at the nearer end, of a curve that never turns back in x.
    pub fn y_at(&self, x: f64) -> f64 {
        let rightwards = self.0[0].x < self.0[3].x;
        let (mut before, mut after) = (0.0, 1.0);
        for _ in 0..12 {
            let t = (before + after) / 2.0;
            if (self.at(t).x < x) == rightwards { before = t } else { after = t }
        }
        self.at(before).y
    }
}
