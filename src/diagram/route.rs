//! Sends each arrow straight to a neighbour, or round one side of the row of states.
//!
//! Forward arrows go above and backward ones below, as in the textbook, unless the other side
//! has fewer crossings. Quadratic in the arrows, up to [`MAX_UNTANGLED`] of them.

use super::graph::{Arrow, Graph};

/// With more arrows than this, crossings are everywhere and are not worth counting.
const MAX_UNTANGLED: usize = 300;
const PASSES: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Above,
    Below,
}

impl Side {
    pub const BOTH: [Side; 2] = [Side::Above, Side::Below];

    pub fn opposite(self) -> Side {
        match self {
            Side::Above => Side::Below,
            Side::Below => Side::Above,
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Route {
    Loop,
    Straight,
    Arc(Side),
}

fn usual_side(arrow: &Arrow) -> Side {
    if arrow.is_forward() { Side::Above } else { Side::Below }
}

fn cross(a: &Arrow, b: &Arrow) -> bool {
    let straddles =
        |a: &Arrow, b: &Arrow| a.left() < b.left() && b.left() < a.right() && a.right() < b.right();
    straddles(a, b) || straddles(b, a)
}

/// A route for each arrow of the graph.
pub fn routes(graph: &Graph) -> Vec<Route> {
    let arrows = &graph.arrows;
    let mut gap_taken = vec![false; graph.nodes.len()];
    let first_choice = |arrow: &Arrow| match arrow.span() {
        0 => Route::Loop,
        1 if !std::mem::replace(&mut gap_taken[arrow.left()], true) => Route::Straight,
        _ => Route::Arc(usual_side(arrow)),
    };
    let mut routes: Vec<Route> = arrows.iter().map(first_choice).collect();
    if arrows.len() <= MAX_UNTANGLED {
        untangle(arrows, &mut routes);
    }
    routes
}

fn untangle(arrows: &[Arrow], routes: &mut [Route]) {
    for _ in 0..PASSES {
        let mut changed = false;
        for (index, arrow) in arrows.iter().enumerate().filter(|(_, arrow)| arrow.span() > 1) {
            let crossings = |side| {
                let others = arrows.iter().zip(routes.iter());
                others.filter(|&(other, &r)| r == Route::Arc(side) && cross(arrow, other)).count()
            };
            let usual = usual_side(arrow);
            let stays = crossings(usual) <= crossings(usual.opposite());
            let route = Route::Arc(if stays { usual } else { usual.opposite() });
            changed |= std::mem::replace(&mut routes[index], route) != route;
        }
        if !changed {
            break;
        }
    }
}

/// The arcs that meet one side of one state, as indices of arrows. Each list starts with the
/// shortest arc, which must be the one nearest its edge of the state if none is to cross another.
#[derive(Clone, Default)]
pub struct Ports {
    pub leftwards: Vec<usize>,
    pub rightwards: Vec<usize>,
}

/// The ports of each state on that side.
pub fn ports(graph: &Graph, routes: &[Route], side: Side) -> Vec<Ports> {
    let mut ports = vec![Ports::default(); graph.nodes.len()];
    for (index, arrow) in graph.arrows.iter().enumerate() {
        if routes[index] == Route::Arc(side) {
            ports[arrow.left()].rightwards.push(index);
            ports[arrow.right()].leftwards.push(index);
        }
    }
    ports
}
