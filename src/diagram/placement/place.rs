//! Chooses a layout: a recognised shape, or the best that the search finds, or the previous one.

use super::complete::{Fold, complete, nearest_free};
use super::cost::{CROSSING, Judge, MOST_NODES};
use super::grid::{Bounds, Layout, Shape, Side, Spot, close_gaps};
use super::links::Links;
use super::previous::Placement;
use super::search::{Candidate, Effort, MOVE, Search};
use super::{seeds, shapes};
use crate::diagram::budget::Budget;
use crate::diagram::graph::Graph;
use rustc_hash::{FxHashMap, FxHashSet};

/// Beyond this many links, or [`MOST_NODES`], nothing is searched for.
const MOST_LINKS: usize = 200;
/// How many of the best guesses are improved.
const STARTS: usize = 4;
/// Once this many states have moved the reader has to look afresh, and more cost little more.
const MANY_MOVED: i32 = 4;

pub struct Placer<'a> {
    graph: &'a Graph,
    links: Links,
    anchors: Vec<Option<Spot>>,
    /// The previous shape, if no state or arrow has changed since.
    unchanged: Option<Shape>,
}

impl<'a> Placer<'a> {
    pub fn new(graph: &'a Graph, previous: &Placement) -> Placer<'a> {
        let (anchors, unchanged) = (previous.anchors(graph), previous.shape_if_unchanged(graph));
        Placer { graph, links: Links::new(graph), anchors, unchanged }
    }

    /// The previous layout, if no state or arrow has changed since.
    pub fn unchanged(&self) -> Option<Layout> {
        let spots = self.anchors.iter().flatten().copied().collect();
        Some(self.layout(spots, self.unchanged?))
    }

    /// What it costs the reader to find the states again in this layout.
    pub fn upheaval(&self, layout: &Layout) -> i32 {
        let mut shifts: FxHashMap<(i32, i32), i32> = FxHashMap::default();
        for (old, new) in self.anchors.iter().zip(&layout.spots) {
            if let Some(old) = old {
                *shifts.entry((new.x - old.x, new.y - old.y)).or_default() += 1;
            }
        }
        // Those that all move alike have not moved.
        let moved = shifts.values().sum::<i32>() - shifts.values().max().unwrap_or(&0);
        MOVE * moved.min(MANY_MOVED) + MOVE * (moved - MANY_MOVED).max(0) / 3
    }

    /// Bounds that are too small for the states limit only the columns. It spends at most about a
    /// third of what is left of the budget.
    pub fn place(&self, mut bounds: Bounds, budget: &mut Budget) -> Layout {
        let (nodes, links) = (self.links.node_count(), self.links.all.len());
        if !bounds.has_room_for(nodes) || !self.is_searched() {
            bounds = Bounds { columns: bounds.columns.max(1), ..Bounds::NONE };
        }
        let shapes = self.shapes(bounds);
        if !self.is_searched() {
            let layers = || complete(&self.links, seeds::layers(&self.links), bounds, Fold::Snake);
            let first = shapes.into_iter().next();
            let (shape, spots) = first.unwrap_or_else(|| (Shape::Other, layers()));
            return self.layout(spots, shape);
        }
        let steps = (100 * nodes * nodes * (nodes + links)).min(budget.left() / 3);
        let mut search = Search::new(&self.links, bounds);
        let fresh = self.fresh(shapes, &mut search, steps);
        search.anchors = &self.anchors;
        let kept = self.kept(&mut search, steps / 6);
        budget.spend(search.judge.steps);
        let cost = |layout: &Layout| total(layout) + self.upheaval(layout);
        match kept {
            Some(kept) if cost(&kept) < cost(&fresh) => kept,
            _ => fresh,
        }
    }

    fn is_searched(&self) -> bool {
        (1..=MOST_NODES).contains(&self.links.node_count()) && self.links.all.len() <= MOST_LINKS
    }

    fn shapes(&self, bounds: Bounds) -> Vec<(Shape, Vec<Spot>)> {
        let links = &self.links;
        if links.order.is_empty() {
            return vec![(Shape::Other, Vec::new())];
        }
        let ring = shapes::ring(links, bounds.columns);
        let chain = if ring.is_none() { shapes::chain(links) } else { None };
        let grids = shapes::grids(self.graph, links).into_iter().map(|spots| (Shape::Grid, spots));
        let mut shapes: Vec<_> = grids.collect();
        shapes.extend(ring.map(|spots| (Shape::Ring, spots)));
        if let Some(spots) = chain {
            shapes.push((Shape::Chain, spots));
        } else if shapes::is_tree(links) {
            shapes.push((Shape::Tree, seeds::layers(links)));
        } else if links.is_flow {
            shapes.push((Shape::Flow, seeds::flow(links)));
        }
        let whole = |(shape, spots)| (shape, complete(links, spots, Bounds::NONE, Fold::Snake));
        let mut shapes: Vec<_> = shapes.into_iter().map(whole).collect();
        shapes.retain(|(_, spots)| bounds.contains(Bounds::of(spots)));
        // A grid lies on its long side if it can.
        let is_tall = |(shape, spots): &(Shape, Vec<Spot>)| {
            let size = Bounds::of(&links.order.iter().map(|&node| spots[node]).collect::<Vec<_>>());
            *shape == Shape::Grid && size.rows > size.columns
        };
        if shapes.iter().any(|found| found.0 == Shape::Grid && !is_tall(found)) {
            shapes.retain(|found| !is_tall(found));
        }
        shapes
    }

    fn fresh(&self, shapes: Vec<(Shape, Vec<Spot>)>, search: &mut Search, steps: usize) -> Layout {
        let shaped = shapes.into_iter().map(|(shape, spots)| self.layout(spots, shape));
        // A grid that wraps round one way does so along its rows.
        let is_upright = |side: &&Side| matches!(side, Side::Left | Side::Right);
        let upright_arcs = |layout: &Layout| layout.detours.values().filter(is_upright).count();
        let shaped = shaped.min_by_key(|layout| (upright_arcs(layout), total(layout)));
        if let Some(layout) = &shaped
            && layout.crossings == 0
        {
            return layout.clone();
        }
        let (links, bounds) = (&self.links, search.bounds);
        let mut starts: Vec<Candidate> = Vec::new();
        for guess in seeds::guesses(links, bounds) {
            if Bounds::of(&guess).columns > bounds.columns {
                starts.extend(search.rate(complete(links, guess.clone(), bounds, Fold::Wrap)));
            }
            starts.extend(search.rate(complete(links, guess, bounds, Fold::Snake)));
        }
        starts.sort_by_key(|start| start.cost);
        starts.dedup_by_key(|start| start.cost);
        let effort = Effort { steps: steps / (STARTS + 1), heat: 60 };
        let found = starts.into_iter().take(STARTS).map(|start| search.improve(start, effort));
        let best = found.min_by_key(|candidate| candidate.cost);
        let best = best.map(|best| search.improve(best, Effort { heat: 25, ..effort }).spots);
        let searched = self.layout(best.unwrap_or_default(), Shape::Other);
        match shaped {
            // A chain gives way only to a layout with no crossing, or with far fewer.
            Some(chain) if chain.shape == Shape::Chain => {
                if 2 * searched.crossings < chain.crossings - 1 || searched.crossings == 0 {
                    searched
                } else {
                    chain
                }
            }
            Some(shaped) if total(&shaped) <= total(&searched) => shaped,
            _ => searched,
        }
    }

    /// The previous layout, with the new states added and as little moved as will do.
    fn kept(&self, search: &mut Search, steps: usize) -> Option<Layout> {
        let bounds = search.bounds;
        let mut taken: FxHashSet<Spot> = self.anchors.iter().flatten().copied().collect();
        if taken.is_empty() || taken.iter().any(|s| s.x >= bounds.columns || s.y >= bounds.rows) {
            return None;
        }
        let mut spots: Vec<Spot> = Vec::new();
        for (node, anchor) in self.anchors.iter().enumerate() {
            spots.push(anchor.unwrap_or_else(|| {
                let neighbour = self.links.neighbours[node].iter().find_map(|&n| self.anchors[n]);
                let near = neighbour.or(spots.last().copied()).unwrap_or_default();
                nearest_free(Spot::new(near.x + 1, near.y), &taken, bounds)
            }));
            taken.insert(spots[node]);
        }
        let start = search.rate(spots)?;
        let best = search.improve(start, Effort { steps, heat: 20 });
        Some(self.layout(best.spots, Shape::Other))
    }

    fn layout(&self, mut spots: Vec<Spot>, shape: Shape) -> Layout {
        close_gaps(&mut spots);
        if !self.is_searched() {
            return Layout { spots, shape, detours: FxHashMap::default(), cost: 0, crossings: 0 };
        }
        let mut judge = Judge::new(&self.links);
        let cost = judge.cost(&spots, Bounds::NONE, i32::MAX).unwrap_or(0);
        let (crossings, detours) = (judge.crossings, judge.detours(&spots).collect());
        // A shape that the reader knows is worth longer arrows, and some crossings.
        let cost = match shape {
            Shape::Grid => cost * 2 / 5,
            Shape::Ring | Shape::Chain | Shape::Tree | Shape::Flow => cost * 3 / 5,
            Shape::Other => cost,
        };
        Layout { spots, shape, detours, cost: cost - crossings * CROSSING, crossings }
    }
}

fn total(layout: &Layout) -> i32 {
    layout.cost + layout.crossings * CROSSING
}
