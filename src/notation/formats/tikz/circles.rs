//! The pictures that the Finite State Machine Designer (madebyevan.com/fsm) exports. They name nothing:
//! a state is a circle of radius 3 with text at its centre, an accepting one has a second circle, and an
//! arrow is a line or an arc, followed by its head and its label in either order.

use super::TikzCause;
use crate::automata::TooLarge;
use crate::notation::Problem;
use crate::notation::graph::Graph;
use crate::notation::graph::figure::{Edge, Figure, Node};
use crate::notation::graph::typeset::from_tex;

const RADIUS: f64 = 3.0;
/// Coordinates are rounded to two decimals, and arcs to about as much.
const TOLERANCE: f64 = 0.3;
/// Each end of an arrow is compared with every circle.
const MOST_CIRCLES: usize = 200;

type Point = (f64, f64);

fn distance(a: Point, b: Point) -> f64 {
    (a.0 - b.0).hypot(a.1 - b.1)
}

/// The numbers in the round brackets of a command, up to its text.
fn numbers(command: &str) -> Vec<f64> {
    let groups = command.split('{').next().unwrap_or(command).split('(').skip(1);
    let items = groups.flat_map(|group| group.split(')').next().unwrap_or(group).split([',', ':']));
    items.filter_map(|item| item.trim().parse().ok()).collect()
}

/// The two ends of a line or an arc.
fn ends(command: &str) -> Option<[Point; 2]> {
    match numbers(command)[..] {
        [x, y, from, to, radius] if command.contains(" arc ") => {
            let ((sin_from, cos_from), (sin_to, cos_to)) =
                (from.to_radians().sin_cos(), to.to_radians().sin_cos());
            Some([(x, y), (x + radius * (cos_to - cos_from), y + radius * (sin_to - sin_from))])
        }
        [x, y, end_x, end_y] => Some([(x, y), (end_x, end_y)]),
        _ => None,
    }
}

/// `None` if the picture is not of this kind.
pub fn read<'a>(source: &'a str, graph: &Graph) -> Result<Option<Figure<'a>>, Problem> {
    if !source.contains("circle (3);") || source.contains("\\node") {
        return Ok(None);
    }
    let mut figure = Figure::default();
    let mut centres: Vec<(Point, usize)> = Vec::new();
    let (mut line, mut early_label, mut is_after_arrow) = (None, None, false);
    for command in source
        .lines()
        .map(str::trim)
        .filter(|line| line.starts_with("\\draw") || line.starts_with("\\fill"))
    {
        let [x, y, ref rest @ ..] = numbers(command)[..] else { continue };
        let at_distance = |point: Point, wanted: f64| {
            let circle = centres
                .iter()
                .find(|&&(centre, _)| (distance(centre, point) - wanted).abs() < TOLERANCE);
            circle.map(|&(_, node)| node)
        };
        let text = command
            .split_once('{')
            .and_then(|(_, rest)| rest.rsplit_once('}'))
            .map(|(text, _)| text);
        if let Some(text) = text {
            match (at_distance((x, y), 0.0), figure.edges.len().checked_sub(1)) {
                _ if line.is_some() => early_label = figure.add_label(from_tex(text), text),
                (_, Some(edge)) if is_after_arrow => {
                    figure.edges[edge].label = figure.add_label(from_tex(text), text)
                }
                (Some(node), _) => figure.nodes[node].show(&from_tex(text)),
                _ => {}
            }
        } else if command.contains(" circle ") {
            match at_distance((x, y), 0.0) {
                Some(node) if rest != [RADIUS] => figure.nodes[node].marks.accepting = true,
                _ if centres.len() == MOST_CIRCLES => {
                    return Err(Problem::from(TooLarge::States { most: MOST_CIRCLES }));
                }
                _ => centres.push(((x, y), figure.add_node(Node::default(), graph)?)),
            }
        } else if command.starts_with("\\draw") {
            // Each line has been followed by its head, unless the picture was edited.
            if std::mem::replace(&mut line, ends(command)).is_some() {
                return Err(graph.malformed(command, "\\fill"));
            }
        } else if let Some([first, second]) = line.take() {
            let tail =
                if distance(first, (x, y)) > distance(second, (x, y)) { first } else { second };
            let to = at_distance((x, y), RADIUS)
                .ok_or_else(|| graph.problem(command, TikzCause::LooseArrow))?;
            let from = at_distance(tail, RADIUS)
                .map_or_else(|| figure.add_node(Node::hidden(), graph), Ok)?;
            figure.add_edge(Edge { from, to, label: early_label.take(), place: command }, graph)?;
        }
        is_after_arrow = command.starts_with("\\fill");
    }
    Ok(Some(figure))
}
