//! Remembers where the states were, by name, so that the next picture can leave them there.

use super::grid::{Layout, Shape, Spot};
use crate::diagram::graph::Graph;
use std::sync::Arc;

/// Where the states of a picture are. It is cheap to clone, and the default remembers nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Placement {
    states: Arc<[(String, Spot)]>,
    /// The ends of every arrow but the loops.
    arrows: Arc<[(usize, usize)]>,
    shape: Option<Shape>,
    /// The columns and rows of cells that it was meant for, and whether it fitted them.
    pub(in crate::diagram) room: Option<(usize, usize)>,
    pub(in crate::diagram) fitted: bool,
}

fn ends(graph: &Graph) -> impl Iterator<Item = (usize, usize)> {
    graph.arrows.iter().filter(|arrow| !arrow.is_loop()).map(|arrow| (arrow.from, arrow.to))
}

impl Placement {
    pub(in crate::diagram) fn new(graph: &Graph, layout: &Layout) -> Placement {
        let names = graph.nodes.iter().map(|node| node.name.clone());
        Placement {
            states: names.zip(layout.spots.iter().copied()).collect(),
            arrows: ends(graph).collect(),
            shape: Some(layout.shape),
            room: None,
            fitted: true,
        }
    }

    /// For each node, which of the remembered states it is. As many new names as have gone are
    /// taken for the old states, renamed.
    fn matches(&self, graph: &Graph) -> Vec<Option<usize>> {
        let mut unused: Vec<usize> = (0..self.states.len()).collect();
        let mut matches = Vec::new();
        for node in &graph.nodes {
            let found = unused.iter().position(|&old| self.states[old].0 == node.name);
            matches.push(found.map(|at| unused.remove(at)));
        }
        let new_names = matches.iter().filter(|found| found.is_none()).count();
        if new_names == unused.len() && (new_names == 1 || new_names < matches.len()) {
            let unmatched = matches.iter_mut().filter(|found| found.is_none());
            unmatched.zip(unused).for_each(|(found, old)| *found = Some(old));
        }
        matches
    }

    /// Where each node was, if it was anywhere.
    pub(super) fn anchors(&self, graph: &Graph) -> Vec<Option<Spot>> {
        self.matches(graph).into_iter().map(|old| Some(self.states[old?].1)).collect()
    }

    /// The shape that it had, if the graph has the same states and arrows as then.
    pub(super) fn shape_if_unchanged(&self, graph: &Graph) -> Option<Shape> {
        let old: Vec<usize> = self.matches(graph).into_iter().collect::<Option<_>>()?;
        let mut arrows: Vec<_> = ends(graph).map(|(from, to)| (old[from], old[to])).collect();
        arrows.sort_unstable();
        let is_same = old.len() == self.states.len() && old.first() == Some(&0);
        if is_same && arrows[..] == self.arrows[..] { self.shape } else { None }
    }
}
