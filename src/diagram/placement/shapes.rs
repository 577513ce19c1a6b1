//! Recognises what a textbook has one way to draw: a product's grid, a ring, a chain, a tree.
//!
//! Each function gives spots to the states that are no traps.

use super::grid::Spot;
use super::links::{Links, Role};
use crate::diagram::graph::{Arrow, Graph};
use rustc_hash::FxHashSet;

/// Each way to split the labels between rows and columns is tried, so they must be few.
const MOST_LABELS: usize = 5;

/// One row, if no two states are equally far from the start, and no stray state leads into it.
pub fn chain(links: &Links) -> Option<Vec<Spot>> {
    let follows = |before: usize, node: usize| {
        let leads_back = links.successors[node]
            .iter()
            .any(|&next| links.depth[next] < links.depth[node] && !links.is_trap[next]);
        links.depth[before] < links.depth[node]
            && (links.successors[before].contains(&node) || !leads_back)
    };
    let is_chain = links.order.windows(2).all(|pair| follows(pair[0], pair[1]));
    is_chain.then(|| row(links, &links.order))
}

/// Whether just one link leads to each state but the initial one and the traps.
pub fn is_tree(links: &Links) -> bool {
    let mut parents = vec![0; links.node_count()];
    links.all.iter().for_each(|link| parents[link.to] += 1);
    parents[0] == 0 && links.order[1..].iter().all(|&node| parents[node] == 1)
}

pub fn row(links: &Links, order: &[usize]) -> Vec<Spot> {
    let mut spots = vec![Spot::default(); links.node_count()];
    (0..).zip(order).for_each(|(x, &node)| spots[node].x = x);
    spots
}

/// Clockwise round a rectangle of at most that many columns, if the states make one cycle.
pub fn ring(links: &Links, most_columns: i32) -> Option<Vec<Spot>> {
    let count = links.order.len();
    let is_ring = links.all.iter().all(|link| matches!(link.role, Role::Ring | Role::ToTrap));
    let mut walk = vec![0];
    while is_ring && walk.len() < count {
        let is_new = |&&node: &&usize| !links.is_trap[node] && !walk.contains(&node);
        walk.push(*links.successors[walk[walk.len() - 1]].iter().find(is_new)?);
    }
    (is_ring && count >= 3).then(|| round(links, &walk, most_columns))
}

/// The nodes of `walk`, clockwise round a rectangle that is wider than it is tall.
pub fn round(links: &Links, walk: &[usize], most_columns: i32) -> Vec<Spot> {
    let half = walk.len().div_ceil(2) as i32;
    let columns = half.min(most_columns).max(2);
    let rows = (half + 2 - columns).max(2);
    let top = (0..columns).map(|x| Spot::new(x, 0));
    let right = (1..rows).map(|y| Spot::new(columns - 1, y));
    let bottom = (0..columns - 1).rev().map(|x| Spot::new(x, rows - 1));
    let left = (1..rows - 1).rev().map(|y| Spot::new(0, y));
    let mut spots = vec![Spot::default(); links.node_count()];
    for (&node, spot) in walk.iter().zip(top.chain(right).chain(bottom).chain(left)) {
        spots[node] = spot;
    }
    spots
}

/// The ways to have some labels move along the rows and the others along the columns.
pub fn grids(graph: &Graph, links: &Links) -> Vec<Vec<Spot>> {
    let is_inner = |arrow: &&Arrow| !arrow.is_loop() && !links.is_trap[arrow.to];
    let arrows: Vec<&Arrow> = graph.arrows.iter().filter(is_inner).collect();
    let mut labels: Vec<&str> = arrows.iter().map(|arrow| arrow.label.as_str()).collect();
    labels.sort_unstable();
    labels.dedup();
    if !(2..=MOST_LABELS).contains(&labels.len()) {
        return Vec::new();
    }
    let grid = |split: usize| {
        let (level, upright): (Vec<&Arrow>, Vec<&Arrow>) = arrows.iter().partition(|arrow| {
            split >> labels.partition_point(|&label| label < arrow.label.as_str()) & 1 == 1
        });
        let (rows, row_count) = lines(links, &level, &upright);
        let (columns, column_count) = lines(links, &upright, &level);
        let spots: Vec<Spot> = columns.iter().zip(rows).map(|(&x, y)| Spot::new(x, y)).collect();
        let taken: FxHashSet<Spot> = links.order.iter().map(|&node| spots[node]).collect();
        // A product may lack a few states, but its rows have much the same arrows, as do its columns.
        let is_full = 4 * taken.len() >= 3 * row_count * column_count;
        let repeats = |arrows: &[&Arrow], line: fn(Spot) -> i32| {
            let ends = |arrow: &&Arrow| (line(spots[arrow.from]), line(spots[arrow.to]));
            2 * arrows.len() >= 3 * arrows.iter().map(ends).collect::<FxHashSet<_>>().len()
        };
        let is_grid = (taken.len() == links.order.len() && row_count > 1 && column_count > 1)
            && (repeats(&level, |spot| spot.x) && repeats(&upright, |spot| spot.y));
        (is_grid && is_full).then_some(spots)
    };
    (1..(1 << labels.len()) - 1).filter_map(grid).collect()
}

/// Numbers the lines of nodes that are joined by arrows `along`, in the order in which the arrows
/// `across` lead through them. Returns each node's line, and how many there are.
fn lines(links: &Links, along: &[&Arrow], across: &[&Arrow]) -> (Vec<i32>, usize) {
    let count = links.node_count();
    let (mut joined, mut next) = (vec![Vec::new(); count], vec![Vec::new(); count]);
    for arrow in along {
        joined[arrow.from].push(arrow.to);
        joined[arrow.to].push(arrow.from);
    }
    across.iter().for_each(|arrow| next[arrow.from].push(arrow.to));

    let mut line_of = vec![-1; count];
    let mut lines = 0;
    let mut waiting: Vec<usize> = links.order.iter().rev().copied().collect();
    while let Some(first) = waiting.pop() {
        if line_of[first] >= 0 {
            continue;
        }
        let (mut members, mut reached) = (vec![first], Vec::<usize>::new());
        while let Some(node) = members.pop() {
            if line_of[node] < 0 {
                line_of[node] = lines;
                members.extend(&joined[node]);
                reached.extend(&next[node]);
            }
        }
        waiting.extend(reached.into_iter().rev());
        lines += 1;
    }
    (line_of, lines as usize)
}
