//! Picks a curve and a label's place for each arrow: never through a state, and as clear of the
//! other arrows and labels as can be. Each in turn takes its best choice, for a few rounds.

use super::curves::Choice;
use super::geometry::{Curve, Oval, Point, Rect, lines_cross};

const PIECES: usize = 14;
const ROUNDS: usize = 3;
/// In pairs of points compared. When they run out, arrows only keep off the states.
const MOST_STEPS: usize = 4_000_000;
/// From the rim of a state to an arrow that passes it: the least, and what is comfortable.
const LEAST_CLEARANCE: f64 = 5.0;
const CLEARANCE: f64 = 15.0;
const CROSSING: f64 = 55.0;
/// Two lines nearer than this begin to look like one.
const NEAR: f64 = 9.0;
const LABEL_COVERED: f64 = 45.0;
/// A label nearer than this to another arrow might be taken for that one's.
const LABEL_NEAR: f64 = 11.0;
/// Where along its arrow a label may go, best first.
const LABEL_STOPS: [f64; 9] = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];

#[derive(Clone, Copy)]
pub struct Label {
    pub area: Rect,
    /// The curve's parameter at the label.
    pub at: f64,
}

#[derive(Clone, Copy)]
pub struct Stroke {
    /// From rim to rim.
    pub curve: Curve,
    pub is_straight: bool,
    pub label: Option<Label>,
    points: [Point; PIECES + 1],
    /// Of the curve alone.
    pub bounds: Rect,
}

/// An arrow still to be drawn.
pub struct Request {
    pub ends: [usize; 2],
    /// Cheapest first.
    pub choices: Vec<Choice>,
    /// Half the size of its label.
    pub label: Option<Point>,
}

/// A rectangle of half-size `half` that just touches the left (1) or the right (-1) of a curve.
fn beside(curve: &Curve, at: f64, side: f64, half: Point) -> Label {
    let normal = curve.direction(at).turned_left() * side;
    // Letters do not fill the corners of their rectangle.
    let corner = (normal.x * normal.y).abs() * 4.0;
    let distance = (normal.x * half.x).abs() + (normal.y * half.y).abs() + 2.5 - corner;
    Label { area: Rect::around(curve.at(at) + normal * distance, half), at }
}

/// Outside a bend, and above or to the right of a straight line.
fn usual_side(choice: &Choice) -> f64 {
    let left = choice.curve.direction(0.5).turned_left();
    if choice.bulge != 0.0 { choice.bulge } else { (left.y + 0.1 * left.x).signum() }
}

impl Stroke {
    /// With its label in the middle.
    pub fn new(choice: &Choice, label: Option<Point>) -> Stroke {
        let curve = choice.curve;
        let points = std::array::from_fn(|step| curve.at(step as f64 / PIECES as f64));
        let label = label.map(|half| beside(&curve, 0.5, usual_side(choice), half));
        Stroke {
            curve,
            is_straight: choice.bulge == 0.0,
            label,
            points,
            bounds: Rect::holding(points),
        }
    }

    /// Whether it sets out away from its target, to go a long way round.
    pub fn starts_backwards(&self) -> bool {
        let [start, out, _, end] = self.curve.0;
        (out - start).dot(end - start) < 0.0
    }

    /// The curve as straight pieces.
    fn lines(&self) -> impl Iterator<Item = [Point; 2]> {
        let stride = if self.is_straight { PIECES } else { 1 };
        (0..PIECES)
            .step_by(stride)
            .map(move |start| [self.points[start], self.points[start + stride]])
    }

    fn distance(&self, point: Point) -> f64 {
        self.lines().map(|line| point.distance_to_line(line)).fold(f64::MAX, f64::min)
    }

    /// About how near it comes to a label.
    fn clearance(&self, label: Rect) -> f64 {
        let (centre, mut nearest) = (label.centre(), f64::MAX);
        for [from, to] in self.lines() {
            let run = to - from;
            for point in [centre, label.low, label.high] {
                let along = (point - from).dot(run) / run.dot(run).max(f64::EPSILON);
                nearest = nearest.min(label.distance(from + run * along.clamp(0.0, 1.0)));
            }
        }
        nearest
    }

    /// What it costs to pass so near a label that is not its own.
    fn disturbs(&self, label: Rect) -> f64 {
        if !self.bounds.meets(label.grown(LABEL_NEAR)) {
            return 0.0;
        }
        let clearance = self.clearance(label);
        if clearance < 1.0 { LABEL_COVERED } else { 2.0 * (LABEL_NEAR - clearance).max(0.0) }
    }
}

struct Chooser<'a> {
    states: &'a [Oval],
    strokes: Vec<Option<Stroke>>,
    steps: usize,
}

/// One for each request, or `None` if some arrow cannot miss the states. Earlier ones choose first.
pub fn choose(states: &[Oval], requests: &[Request]) -> Option<Vec<Stroke>> {
    let mut chooser = Chooser { states, strokes: vec![None; requests.len()], steps: 0 };
    for round in 0..ROUNDS {
        for (index, request) in requests.iter().enumerate() {
            if round == 0 || chooser.steps < MOST_STEPS {
                chooser.strokes[index] = None;
                chooser.strokes[index] = Some(chooser.best(request)?);
            }
        }
    }
    chooser.strokes.into_iter().collect()
}

/// How many labels touch another arrow or label, or nearly so.
pub fn crowded_labels(strokes: &[Stroke]) -> usize {
    let is_crowded = |&(index, stroke): &(usize, &Stroke)| {
        let Some(Label { area, .. }) = stroke.label else { return false };
        let mut others = strokes[..index].iter().chain(&strokes[index + 1..]);
        others.any(|other| {
            other.disturbs(area) > LABEL_NEAR
                || other.label.is_some_and(|label| label.area.meets(area))
        })
    };
    strokes.iter().enumerate().filter(is_crowded).count()
}

impl Chooser<'_> {
    fn best(&mut self, request: &Request) -> Option<Stroke> {
        let (mut best, mut least) = (None, f64::MAX);
        for choice in &request.choices {
            if choice.cost >= least {
                break;
            }
            let mut stroke = Stroke::new(choice, request.label);
            let Some(passing) = self.passing(&stroke, request.ends) else { continue };
            if self.steps >= MOST_STEPS {
                return best.or(Some(stroke));
            }
            let mut cost = choice.cost + passing;
            cost += self.tangle(&stroke, least - cost);
            if let Some(half) = request.label
                && cost < least
            {
                let (label, label_cost) = self.label(choice, &stroke, half);
                (stroke.label, cost) = (Some(label), cost + label_cost);
            }
            if cost < least {
                (best, least) = (Some(stroke), cost);
            }
        }
        best
    }

    /// The cost of passing near other states. `None` if it touches one.
    fn passing(&self, stroke: &Stroke, ends: [usize; 2]) -> Option<f64> {
        let (mut cost, reach) = (0.0, stroke.bounds.grown(CLEARANCE));
        for (node, state) in self.states.iter().enumerate() {
            if !ends.contains(&node) && state.bounds().meets(reach) {
                let clearance =
                    stroke.lines().map(|line| state.clearance(line)).fold(f64::MAX, f64::min);
                // The pieces of a long curve cut its bends a little.
                let size = if stroke.is_straight { 0.0 } else { stroke.bounds.size().length() };
                if clearance < LEAST_CLEARANCE + size / 250.0 {
                    return None;
                }
                cost += 2.5 * (CLEARANCE - clearance).max(0.0);
            }
        }
        Some(cost)
    }

    /// The cost of crossing or nearing the other arrows and labels. It stops counting at `limit`.
    fn tangle(&mut self, stroke: &Stroke, limit: f64) -> f64 {
        let mut cost = 0.0;
        self.steps += self.strokes.len();
        for other in self.strokes.iter().flatten() {
            if cost >= limit {
                break;
            }
            cost += other.label.map_or(0.0, |label| stroke.disturbs(label.area));
            let reach = other.bounds.grown(NEAR);
            if !reach.meets(stroke.bounds) {
                continue;
            }
            let mut crossings = 0;
            for line in stroke.lines().filter(|&line| reach.meets(Rect::holding(line))) {
                self.steps += PIECES;
                crossings += other.lines().filter(|&piece| lines_cross(line, piece)).count();
            }
            let mut nearness = 0.0;
            for (step, &point) in stroke.points.iter().enumerate() {
                if reach.distance(point) == 0.0 {
                    self.steps += PIECES;
                    // Heads are wider than lines.
                    let weight = if step == 0 || step == PIECES { 3.0 } else { 1.0 };
                    nearness += weight * (NEAR - other.distance(point)).max(0.0);
                }
            }
            // Lines that cross must come near, but only for a moment.
            cost += crossings as f64 * CROSSING + (nearness - crossings as f64 * NEAR).max(0.0);
        }
        cost
    }

    fn label(&mut self, choice: &Choice, stroke: &Stroke, half: Point) -> (Label, f64) {
        let side = usual_side(choice);
        let (mut best, mut least) = (beside(&choice.curve, 0.5, side, half), f64::MAX);
        let sides = [(side, 0.0), (-side, if stroke.is_straight { 2.0 } else { 7.0 })];
        for at in LABEL_STOPS {
            for (side, side_cost) in sides {
                let mut cost = side_cost + 24.0 * (at - 0.5).abs();
                if cost >= least {
                    continue;
                }
                let label = beside(&choice.curve, at, side, half);
                cost += self.clashes(label.area);
                // A sharp bend may curl back through its own label.
                if !stroke.is_straight && stroke.clearance(label.area) == 0.0 {
                    cost += 2.0 * LABEL_COVERED;
                }
                if cost < least {
                    (best, least) = (label, cost);
                }
            }
        }
        (best, least)
    }

    fn clashes(&mut self, label: Rect) -> f64 {
        self.steps += 4 * self.strokes.len() + self.states.len();
        let mut cost = 0.0;
        for state in self.states.iter().filter(|state| state.bounds().meets(label.grown(3.0))) {
            let x = (label.centre().x - state.centre.x).clamp(-state.stretch, state.stretch);
            if label.distance(state.centre + Point::new(x, 0.0)) < state.radius + 2.0 {
                cost += 1.5 * LABEL_COVERED;
            }
        }
        for other in self.strokes.iter().flatten() {
            cost += other.disturbs(label);
            match other.label {
                Some(other) if other.area.meets(label) => cost += 1.5 * LABEL_COVERED,
                Some(other) if other.area.meets(label.grown(5.0)) => cost += 10.0,
                _ => {}
            }
        }
        cost
    }
}
