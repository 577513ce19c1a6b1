//! Points, rectangles, ovals and cubic curves, in pixels, with y growing upwards.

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

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn dot(self, other: Point) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn unit(self) -> Point {
        self * self.length().max(f64::EPSILON).recip()
    }

    /// Anticlockwise.
    pub fn turned(self, degrees: f64) -> Point {
        let by = Point::polar(degrees, 1.0);
        self * by.x + self.turned_left() * by.y
    }

    pub fn distance_to_line(self, [from, to]: [Point; 2]) -> f64 {
        let (dx, dy, x, y) = (to.x - from.x, to.y - from.y, self.x - from.x, self.y - from.y);
        let along = ((x * dx + y * dy) / (dx * dx + dy * dy + f64::EPSILON)).clamp(0.0, 1.0);
        let (x, y) = (x - along * dx, y - along * dy);
        (x * x + y * y).sqrt()
    }

    pub fn turned_left(self) -> Point {
        Point::new(-self.y, self.x)
    }
}

/// Whether each line has its ends on different sides of the other.
pub fn lines_cross([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    let is_left = |from: Point, to: Point, point: Point| {
        (to.x - from.x) * (point.y - from.y) > (to.y - from.y) * (point.x - from.x)
    };
    is_left(a, b, c) != is_left(a, b, d) && is_left(c, d, a) != is_left(c, d, b)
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

    pub fn holding(points: impl IntoIterator<Item = Point>) -> Rect {
        let mut points = points.into_iter();
        let first = points.next().unwrap_or_default();
        points.fold(Rect { low: first, high: first }, Rect::including)
    }

    pub fn grown(self, margin: f64) -> Rect {
        let margin = Point::new(margin, margin);
        Rect { low: self.low - margin, high: self.high + margin }
    }

    /// 0 for a point inside.
    pub fn distance(self, point: Point) -> f64 {
        let x = (self.low.x - point.x).max(point.x - self.high.x).max(0.0);
        let y = (self.low.y - point.y).max(point.y - self.high.y).max(0.0);
        (x * x + y * y).sqrt()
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

    fn including(self, point: Point) -> Rect {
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

/// A state: a circle, or for a long name two half circles with straight lines between them.
#[derive(Clone, Copy)]
pub struct Oval {
    pub centre: Point,
    pub radius: f64,
    /// Half the length of the straight lines.
    pub stretch: f64,
}

impl Oval {
    pub fn half_width(self) -> f64 {
        self.radius + self.stretch
    }

    pub fn bounds(self) -> Rect {
        Rect::around(self.centre, Point::new(self.half_width(), self.radius))
    }

    /// The centre of the circle within it that lies furthest in that direction, or in the middle
    /// for a direction that is nearly up or down.
    pub fn hub(self, direction: Point) -> Point {
        self.centre + Point::new((direction.x * 1.2).clamp(-1.0, 1.0) * self.stretch, 0.0)
    }

    /// Where a line that leaves in that direction, of length 1, begins.
    pub fn rim(self, direction: Point) -> Point {
        let across = (self.radius / direction.y.abs().max(f64::EPSILON)) * direction.x.abs();
        if across <= self.stretch {
            return self.centre + direction * (self.radius / direction.y.abs());
        }
        let along = self.stretch * direction.x.abs();
        let aside = self.stretch * direction.y;
        self.centre + direction * (along + (self.radius * self.radius - aside * aside).sqrt())
    }

    /// From its rim to a line; negative if the line enters it.
    pub fn clearance(self, line: [Point; 2]) -> f64 {
        if self.stretch == 0.0 {
            return self.centre.distance_to_line(line) - self.radius;
        }
        let spine = [-self.stretch, self.stretch].map(|x| self.centre + Point::new(x, 0.0));
        let ends =
            [0, 1].map(|i| spine[i].distance_to_line(line).min(line[i].distance_to_line(spine)));
        let distance = if lines_cross(spine, line) { 0.0 } else { ends[0].min(ends[1]) };
        distance - self.radius
    }
}

/// A Bézier curve: its start, two control points and its end.
#[derive(Clone, Copy)]
pub struct Curve(pub [Point; 4]);

impl Curve {
    pub fn straight(from: Point, to: Point) -> Curve {
        Curve([0.0, 1.0, 2.0, 3.0].map(|third| from + (to - from) * (third / 3.0)))
    }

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
}
