//! First guesses at a layout, each right for some family of automata, and ways to complete one.

use super::grid::{Bounds, Spot, close_gaps};
use super::links::{Links, finishing_order};
use super::shapes::{round, row};
use rustc_hash::FxHashSet;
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
        tree(links, &longest_paths(links)),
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

/// The longest way to each node that uses no arrow back, which lines up Thompson's automata.
fn longest_paths(links: &Links) -> Vec<usize> {
    let mut length = vec![0; links.node_count()];
    let mut done = vec![false; links.node_count()];
    for node in finishing_order(&links.successors).into_iter().rev() {
        done[node] = true;
        for &next in links.successors[node].iter().filter(|&&next| !done[next]) {
            length[next] = length[next].max(length[node] + 1);
        }
    }
    length
}

/// Each node in its column. A node and its first child, that one's first child and so on share a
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
            next = children(node).find(|&child| !seen[child]);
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

/// Makes a guess into a layout: the traps below, all within bounds, and no two on one spot.
/// The bounds must have room for all the nodes.
pub fn complete(links: &Links, mut spots: Vec<Spot>, bounds: Bounds) -> Vec<Spot> {
    links.traps().for_each(|trap| spots[trap] = spots[0]);
    close_gaps(&mut spots);
    fold(&mut spots, bounds.columns);
    let below = Bounds::of(&spots).rows;
    for trap in links.traps() {
        let mut columns: Vec<i32> = links.neighbours[trap].iter().map(|&n| spots[n].x).collect();
        columns.sort_unstable();
        let middle = columns.get(columns.len().saturating_sub(1) / 2);
        spots[trap] = Spot::new(middle.copied().unwrap_or(0), below);
    }
    let rows = Bounds::of(&spots).rows;
    let mut taken = FxHashSet::default();
    for node in links.order.iter().copied().chain(links.traps()) {
        let mut wanted = spots[node];
        if rows > bounds.rows {
            wanted.y = (i64::from(wanted.y) * i64::from(bounds.rows) / i64::from(rows)) as i32;
        }
        spots[node] = nearest_free(wanted, &taken, bounds);
        taken.insert(spots[node]);
    }
    close_gaps(&mut spots);
    spots
}

/// Cuts a layout that is too wide into bands, of which every other runs back to the left.
fn fold(spots: &mut [Spot], most_columns: i32) {
    let size = Bounds::of(spots);
    if size.columns <= most_columns {
        return;
    }
    let bands = (size.columns + most_columns - 1) / most_columns;
    let columns = (size.columns + bands - 1) / bands;
    for spot in spots.iter_mut() {
        let (band, x) = (spot.x / columns, spot.x % columns);
        let x = if band % 2 == 0 { x } else { columns - 1 - x };
        *spot = Spot::new(x, band * size.rows + spot.y);
    }
    close_gaps(spots);
}

/// The bounds start at row and column 0, and must have a spot that is not taken.
pub fn nearest_free(wanted: Spot, taken: &FxHashSet<Spot>, bounds: Bounds) -> Spot {
    let is_free = |spot: &Spot| {
        let is_inside = (0..bounds.columns).contains(&spot.x) && (0..bounds.rows).contains(&spot.y);
        is_inside && !taken.contains(spot)
    };
    let at_distance = |distance: i32| {
        (0..=distance).flat_map(move |dy| {
            let dx = distance - dy;
            [(dx, dy), (dx, -dy), (-dx, dy), (-dx, -dy)]
                .map(|(dx, dy)| Spot::new(wanted.x + dx, wanted.y + dy))
        })
    };
    (0..).flat_map(at_distance).find(is_free).unwrap_or(wanted)
}
