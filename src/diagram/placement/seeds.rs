//! First guesses at a layout, each right for some family of automata.

use super::grid::{Bounds, Spot};
use super::links::{Links, finishing_order};
use super::shapes::{round, row};
use std::collections::VecDeque;

/// How many pairs of corners to try for a mesh.
const MESHES: usize = 4;

/// They leave the traps unplaced, and two states may want one spot.
pub fn guesses(links: &Links, bounds: Bounds) -> Vec<Vec<Spot>> {
    let walk = depth_first(links);
    let table: Vec<usize> = (0..links.node_count()).filter(|&node| !links.is_trap[node]).collect();
    let mut guesses = vec![
        row(links, &table),
        row(links, &walk),
        layers(links),
        flow(links),
        round(links, &walk, bounds.columns),
    ];
    guesses.extend(meshes(links));
    guesses
}

/// The nodes that are no traps, in the order in which a depth-first walk meets them.
fn depth_first(links: &Links) -> Vec<usize> {
    let mut seen = links.is_trap.clone();
    let mut stack: Vec<usize> = links.order.iter().rev().copied().collect();
    let mut walk = Vec::new();
    while let Some(node) = stack.pop() {
        if !std::mem::replace(&mut seen[node], true) {
            walk.push(node);
            stack.extend(links.successors[node].iter().rev());
        }
    }
    walk
}

/// Columns by the distance from the start. A tree has no crossing so.
pub fn layers(links: &Links) -> Vec<Spot> {
    tree(links, &links.depth)
}

/// Columns by the longest way to each node that uses no arrow back, so all others point right.
pub fn flow(links: &Links) -> Vec<Spot> {
    let mut length = vec![0; links.node_count()];
    let mut done = vec![false; links.node_count()];
    for node in finishing_order(&links.successors).into_iter().rev() {
        done[node] = true;
        for &next in links.successors[node].iter().filter(|&&next| !done[next]) {
            length[next] = length[next].max(length[node] + 1);
        }
    }
    tree(links, &length)
}

/// Each node in its column. A node and its nearest child, that one's nearest child and so on share a
/// row: the highest that is free for them all, and not above the node that leads to them.
fn tree(links: &Links, column: &[usize]) -> Vec<Spot> {
    let mut spots = vec![Spot::default(); links.node_count()];
    let mut heights = vec![0; links.node_count() + 1];
    let mut seen = links.is_trap.clone();
    let children = |node: usize| {
        links.successors[node].iter().copied().filter(move |&next| column[next] > column[node])
    };
    let mut stack: Vec<(usize, i32)> = links.order.iter().rev().map(|&node| (node, 0)).collect();
    while let Some((first, highest)) = stack.pop() {
        let (mut line, mut next) = (Vec::new(), Some(first));
        while let Some(node) = next
            && !std::mem::replace(&mut seen[node], true)
        {
            line.push(node);
            next = children(node).filter(|&child| !seen[child]).min_by_key(|&child| column[child]);
        }
        let y = line.iter().map(|&node| heights[column[node]]).fold(highest, i32::max);
        for node in line {
            heights[column[node]] = y + 1;
            spots[node] = Spot::new(column[node] as i32, y);
            stack.extend(children(node).rev().map(|child| (child, y)));
        }
    }
    spots
}

/// In either direction, and not through traps. What is out of reach is one step beyond the rest.
fn distances(links: &Links, source: usize) -> Vec<i32> {
    let mut distance = vec![None; links.node_count()];
    let mut queue = VecDeque::from([(source, 0)]);
    let mut farthest = 0;
    while let Some((node, steps)) = queue.pop_front() {
        if distance[node].is_none() && !links.is_trap[node] {
            (distance[node], farthest) = (Some(steps), steps);
            queue.extend(links.neighbours[node].iter().map(|&next| (next, steps + 1)));
        }
    }
    distance.into_iter().map(|steps| steps.unwrap_or(farthest + 1)).collect()
}

/// In a mesh, the distances from the two upper corners give away a node's column and row.
fn meshes(links: &Links) -> Vec<Vec<Spot>> {
    let inner_degree =
        |node: usize| links.neighbours[node].iter().filter(|&&n| !links.is_trap[n]).count();
    let mut corners = links.order.clone();
    corners.sort_by_key(|&node| inner_degree(node));
    let Some((&first, others)) = corners.split_first() else { return Vec::new() };
    let from_first = distances(links, first);
    let mesh = |&second: &usize| {
        let (from_second, width) = (distances(links, second), from_first[second]);
        let spot = |(a, b): (&i32, i32)| Spot::new((a - b + width) / 2, (a + b - width) / 2);
        from_first.iter().zip(from_second).map(spot).collect()
    };
    others.iter().take(MESHES).map(mesh).collect()
}
