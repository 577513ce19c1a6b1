//! A finished picture, and the ways to make one. Each is a pure function of what it is given.

use super::canvas::{Canvas, Part};
use super::drawing::Room;
use super::fit::{Fitted, Fitter};
use super::paint::Painter;
use super::plan::Plan;
use super::style::length;
use crate::automata::{Automaton, StateId};
use crate::diagram::budget::Budget;
use crate::diagram::graph::{Graph, LabelledGraph};
use crate::diagram::placement::Placement;
use crate::diagram::text::Charset;
use std::fmt;

const MOST_STATES: usize = 500;
const MOST_ARROWS: usize = 5000;
/// In all names and labels together, so that no sum of widths can overflow.
const MOST_BYTES: usize = 1_000_000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub ascii: bool,
    /// Leaves out the states from which nothing can be accepted, and the arrows into them.
    pub hide_trap: bool,
    /// Does the same if the picture fits only without them. [`Picture::trap_left_out`] tells.
    pub may_hide_trap: bool,
    /// For a half-typed table: draws no initial arrow.
    pub no_initial: bool,
    /// The columns and rows to aim for. The picture is still whole if it cannot fit them.
    pub fit: Option<(usize, usize)>,
}

impl Options {
    fn charset(self) -> Charset {
        if self.ascii { Charset::Ascii } else { Charset::Unicode }
    }
}

/// The x, y, width and height of some cells.
type Area = (usize, usize, usize, usize);

#[derive(Clone, Debug)]
pub struct Picture {
    canvas: Canvas,
    graph: Graph,
    plan: Plan,
    options: Options,
    placement: Placement,
    trap_left_out: bool,
}

impl Picture {
    /// `None` beyond 500 states, 5,000 arrows, a megabyte of text or four million cells.
    pub fn draw(automaton: &Automaton, options: Options) -> Option<Picture> {
        Picture::draw_after(&Placement::default(), automaton, options)
    }

    /// Draws an edited automaton, with its states where they are in this picture.
    pub fn redraw(&self, automaton: &Automaton, options: Options) -> Option<Picture> {
        Picture::draw_after(self.placement(), automaton, options)
    }

    /// Leaves the states where those of the same names were, unless that is much harder to read.
    pub fn draw_after(
        previous: &Placement,
        automaton: &Automaton,
        options: Options,
    ) -> Option<Picture> {
        let count = automaton.nfa.state_count();
        if count > MOST_STATES {
            return None;
        }
        let budget = &mut Budget::new();
        let mut draw = |graph| Picture::of_graph(previous, graph, options, budget);
        let without_traps = || Graph::without_traps(automaton, options.charset());
        let marked = |picture: Picture| Picture {
            trap_left_out: picture.graph.nodes.len() < count,
            ..picture
        };
        if options.hide_trap {
            return draw(without_traps()).map(marked);
        }
        let whole = draw(Graph::whole(automaton, options.charset()))?;
        if options.may_hide_trap && whole.nearly_fits() && !whole.fits() {
            let graph = without_traps();
            if graph.nodes.len() < count
                && let Some(smaller) = draw(graph)
                && smaller.fits()
            {
                return Some(marked(smaller));
            }
        }
        Some(whole)
    }

    /// Like [`Picture::draw_after`], for arrows that carry any text. No state counts as a trap.
    pub fn draw_labelled(
        previous: &Placement,
        graph: &LabelledGraph,
        options: Options,
    ) -> Option<Picture> {
        Picture::of_graph(
            previous,
            Graph::labelled(graph, options.charset()),
            options,
            &mut Budget::new(),
        )
    }

    fn of_graph(
        previous: &Placement,
        graph: Graph,
        options: Options,
        budget: &mut Budget,
    ) -> Option<Picture> {
        let names = graph.nodes.iter().map(|node| node.name.len());
        let bytes: usize = names.chain(graph.arrows.iter().map(|arrow| arrow.label.len())).sum();
        if graph.nodes.len() > MOST_STATES || graph.arrows.len() > MOST_ARROWS || bytes > MOST_BYTES
        {
            return None;
        }
        let fitter = Fitter::new(&graph, previous, Room::new(options.fit), options.charset());
        let kept = if previous.room == options.fit { fitter.unchanged(budget) } else { None };
        let Fitted { layout, drawing } = match kept {
            Some(kept) if kept.drawing.fits || !previous.fitted => kept,
            _ => fitter.best(budget)?,
        };
        let mut placement = Placement::new(&graph, &layout);
        (placement.room, placement.fitted) = (options.fit, drawing.fits);
        Some(Picture::painted(graph, drawing.plan, options, placement))
    }

    fn painted(graph: Graph, plan: Plan, options: Options, placement: Placement) -> Picture {
        let mut painter = Painter::new(&graph, &plan, options.charset());
        if let Some(initial) = plan.states.first()
            && !options.no_initial
        {
            painter.initial_arrow(initial);
        }
        Picture { canvas: painter.canvas, graph, plan, options, placement, trap_left_out: false }
    }

    /// Draws an earlier stage of this picture's automaton: the same size, with each state and arrow
    /// just where it is here, and blanks for those to come. States are matched by name. The initial
    /// arrow is drawn if the stage has the same initial state.
    ///
    /// A stage with a state or an arrow that this picture lacks, with a longer label, or with an
    /// accepting state that has no room here for its second brackets, is drawn as an edit instead.
    pub fn stage(&self, automaton: &Automaton) -> Option<Picture> {
        let graph = if self.trap_left_out {
            Graph::without_traps(automaton, self.options.charset())
        } else {
            Graph::whole(automaton, self.options.charset())
        };
        let trap_left_out = graph.nodes.len() < automaton.nfa.state_count();
        let Some(plan) = self.plan_for(&graph) else { return self.redraw(automaton, self.options) };
        let is_same_initial = graph.nodes.first()?.name == self.graph.nodes.first()?.name;
        let options =
            Options { no_initial: self.options.no_initial || !is_same_initial, ..self.options };
        Some(Picture {
            trap_left_out,
            ..Picture::painted(graph, plan, options, self.placement.clone())
        })
    }

    /// The part of this picture's plan that draws `graph`, if it has room for all of it.
    fn plan_for(&self, graph: &Graph) -> Option<Plan> {
        let (mut nodes, mut states, mut arrows) = (Vec::new(), Vec::new(), Vec::new());
        for node in &graph.nodes {
            let own = (0..self.graph.nodes.len())
                .find(|own| self.graph.nodes[*own].name == node.name && !nodes.contains(own))?;
            if self.plan.frame.side(node) > self.plan.frame.side(&self.graph.nodes[own]) {
                return None;
            }
            nodes.push(own);
            states.push(self.plan.states[own]);
        }
        for arrow in &graph.arrows {
            let own = &self.plan.arrows[self.graph.find(nodes[arrow.from], nodes[arrow.to])?];
            if length(&arrow.label) > own.label.width {
                return None;
            }
            arrows.push(own.clone());
        }
        Some(Plan { states, arrows, ..self.plan })
    }

    pub fn width(&self) -> usize {
        self.canvas.width
    }

    pub fn height(&self) -> usize {
        self.canvas.height
    }

    /// Whether it is within [`Options::fit`].
    pub fn fits(&self) -> bool {
        self.options
            .fit
            .is_none_or(|(columns, rows)| self.width() <= columns && self.height() <= rows)
    }

    /// Whether it has at most thrice the area that it should.
    fn nearly_fits(&self) -> bool {
        let room =
            self.options.fit.map_or(usize::MAX, |(columns, rows)| columns.saturating_mul(rows));
        self.width() * self.height() / 3 <= room
    }

    /// Whether a state is missing, by [`Options::hide_trap`] or [`Options::may_hide_trap`].
    pub fn trap_left_out(&self) -> bool {
        self.trap_left_out
    }

    /// To draw the next picture after.
    pub fn placement(&self) -> &Placement {
        &self.placement
    }

    /// The text is `""` in the second column of a wide character, and a space outside the picture.
    pub fn cell(&self, x: usize, y: usize) -> (&str, Part) {
        self.canvas.cell(x, y)
    }

    /// Whether the cell holds text, such as a label's `+`, rather than a piece of a line.
    pub fn is_text(&self, x: usize, y: usize) -> bool {
        self.canvas.is_text(x, y)
    }

    /// A state with its frame, which is three lines high or one. `None` if it is left out.
    pub fn state_box(&self, state: StateId) -> Option<Area> {
        let state =
            self.plan.states[self.graph.nodes.iter().position(|node| node.state == state)?];
        let (corner, height) = (state.corner, self.plan.frame.height());
        Some((corner.x as usize, corner.y as usize, state.width as usize, height as usize))
    }

    /// The cells to light for a state: its name and the spaces around it, on one line.
    pub fn name_box(&self, state: StateId) -> Option<Area> {
        let node = self.graph.nodes.iter().position(|node| node.state == state)?;
        let (plan, side) = (self.plan.states[node], self.plan.frame.side(&self.graph.nodes[node]));
        let (left, y) = ((plan.corner.x + side) as usize, plan.name.start.y as usize);
        let inside = left..(plan.corner.x + plan.width - side) as usize;
        Some((left, y, inside.take_while(|&x| self.cell(x, y).1 == Part::State(state)).count(), 1))
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.canvas.fmt(f)
    }
}
