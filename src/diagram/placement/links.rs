//! The graph as the placement sees it: no loops, no labels, and one link for a two-way pair.

use crate::diagram::graph::{Arrow, Graph};
use std::collections::VecDeque;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Role {
    /// No way leads back along it, or it is part of a flow, so it should point to the right.
    Forward,
    /// It leads further from the start, so it should point to the right or down.
    Onward,
    /// It leads back, or between states that are equally far from the start.
    Return,
    /// Part of a cycle with no short cut, which should close up on itself.
    Ring,
    ToTrap,
}

#[derive(Clone, Copy, Debug, Hash)]
pub struct Link {
    pub from: usize,
    pub to: usize,
    /// One, or two for a two-way pair.
    pub arrows: i32,
    pub role: Role,
}

pub struct Links {
    pub all: Vec<Link>,
    pub successors: Vec<Vec<usize>>,
    /// In either direction.
    pub neighbours: Vec<Vec<usize>>,
    pub is_trap: Vec<bool>,
    /// The distance from the initial state. States out of its reach go on from the farthest.
    pub depth: Vec<usize>,
    /// The nodes that are no traps, breadth first.
    pub order: Vec<usize>,
    /// Whether it is built as Thompson builds it, from pieces joined by ε-moves.
    pub is_flow: bool,
}

impl Links {
    pub fn new(graph: &Graph) -> Links {
        let count = graph.nodes.len();
        let (mut successors, mut neighbours) = (vec![Vec::new(); count], vec![Vec::new(); count]);
        for arrow in graph.arrows.iter().filter(|arrow| !arrow.is_loop()) {
            successors[arrow.from].push(arrow.to);
            neighbours[arrow.from].push(arrow.to);
            if !graph.is_two_way(arrow) {
                neighbours[arrow.to].push(arrow.from);
            }
        }
        let is_trap: Vec<bool> = graph.nodes.iter().map(|node| node.is_trap).collect();
        let (depth, mut order) = breadth_first(&successors, &is_trap);
        order.retain(|&node| !is_trap[node]);
        let part = strong_parts(&successors, &neighbours, graph);
        let is_ring = ring_parts(graph, &neighbours, &part);
        let is_flow = is_flow(graph);
        // In a flow, only the arrow back of a star leads to a state that a walk finishes later.
        let mut rank = depth.clone();
        if is_flow {
            let walk = finishing_order(&successors).into_iter().rev();
            walk.enumerate().for_each(|(place, node)| rank[node] = place);
        }

        let mut all = Vec::new();
        for arrow in graph.arrows.iter().filter(|arrow| !arrow.is_loop()) {
            let (from, to, two_way) = (arrow.from, arrow.to, graph.is_two_way(arrow));
            if two_way && (rank[from], from) > (rank[to], to) {
                continue;
            }
            let role = if is_trap[to] {
                Role::ToTrap
            } else if part[from] == part[to] && is_ring[part[from]] {
                Role::Ring
            } else if part[from] != part[to] || (is_flow && rank[from] < rank[to]) {
                Role::Forward
            } else if rank[from] < rank[to] {
                Role::Onward
            } else {
                Role::Return
            };
            all.push(Link { from, to, arrows: if two_way { 2 } else { 1 }, role });
        }
        Links { all, successors, neighbours, is_trap, depth, order, is_flow }
    }

    pub fn node_count(&self) -> usize {
        self.is_trap.len()
    }

    pub fn traps(&self) -> impl Iterator<Item = usize> {
        (0..self.node_count()).filter(|&node| self.is_trap[node])
    }
}

/// Whether there are ε-moves, no loops, and no state with a choice of symbols.
fn is_flow(graph: &Graph) -> bool {
    let mut rows = graph.arrows.chunk_by(|a, b| a.from == b.from);
    graph.arrows.iter().any(Arrow::is_epsilon)
        && !graph.arrows.iter().any(Arrow::is_loop)
        && rows.all(|row| row.iter().filter(|arrow| !arrow.is_epsilon()).count() <= 1)
}

/// The depth of each node, and the nodes in the order in which they were found.
fn breadth_first(successors: &[Vec<usize>], is_trap: &[bool]) -> (Vec<usize>, Vec<usize>) {
    let mut depth = vec![usize::MAX; successors.len()];
    let mut order = Vec::new();
    let mut next_depth = 0;
    for root in 0..successors.len() {
        let mut queue = VecDeque::from([(root, next_depth)]);
        while let Some((node, distance)) = queue.pop_front() {
            if depth[node] == usize::MAX {
                depth[node] = distance;
                order.push(node);
                if !is_trap[node] {
                    next_depth = distance + 1;
                }
                queue.extend(successors[node].iter().map(|&next| (next, distance + 1)));
            }
        }
    }
    (depth, order)
}

/// The nodes in the order in which a depth-first walk is done with them.
pub fn finishing_order(successors: &[Vec<usize>]) -> Vec<usize> {
    let mut seen = vec![false; successors.len()];
    let mut finished = Vec::new();
    for root in 0..successors.len() {
        if std::mem::replace(&mut seen[root], true) {
            continue;
        }
        let mut stack = vec![(root, successors[root].iter())];
        while let Some((node, rest)) = stack.last_mut() {
            if let Some(&next) = rest.find(|&&next| !seen[next]) {
                seen[next] = true;
                stack.push((next, successors[next].iter()));
            } else {
                finished.push(*node);
                stack.pop();
            }
        }
    }
    finished
}

/// For each node, one node of its strongly connected component, by Kosaraju's method.
fn strong_parts(successors: &[Vec<usize>], neighbours: &[Vec<usize>], graph: &Graph) -> Vec<usize> {
    let mut part = vec![usize::MAX; successors.len()];
    for root in finishing_order(successors).into_iter().rev() {
        let mut stack = vec![root];
        while let Some(node) = stack.pop() {
            if part[node] == usize::MAX {
                part[node] = root;
                let leads_here = |&&other: &&usize| graph.find(other, node).is_some();
                stack.extend(neighbours[node].iter().filter(leads_here));
            }
        }
    }
    part
}

/// Which components are one cycle, all one-way or all two-way. One with an ε-move is a star, which
/// textbooks draw as a chain.
fn ring_parts(graph: &Graph, neighbours: &[Vec<usize>], part: &[usize]) -> Vec<bool> {
    let mut is_ring = vec![true; part.len()];
    for (node, around) in neighbours.iter().enumerate() {
        is_ring[part[node]] &= around.iter().filter(|&&n| part[n] == part[node]).count() == 2;
    }
    let mut is_two_way = vec![None; part.len()];
    for arrow in graph.arrows.iter().filter(|a| !a.is_loop() && part[a.from] == part[a.to]) {
        let (part, two_way) = (part[arrow.from], graph.is_two_way(arrow));
        let is_like_the_others = *is_two_way[part].get_or_insert(two_way) == two_way;
        is_ring[part] &= is_like_the_others && !arrow.is_epsilon();
    }
    is_ring
}
