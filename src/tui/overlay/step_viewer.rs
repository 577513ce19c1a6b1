//! A worked solution, shown a step at a time.

use crate::diagram::{LabelledGraph, Placement};
use crate::steps::{Algorithm, Figure, Request, Role, Step, Working};
use crate::tui::Key;
use crate::tui::pictures::{Drawable, Pictures};
use crate::tui::widgets::Scroll;
use std::collections::BTreeMap;

/// A request that may still lack its word or its second operand.
pub struct Watch {
    pub request: Request,
    /// What each operand is called.
    pub names: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StepPane {
    /// The table that the step writes in.
    Table,
    /// An earlier grid, from which that one is made.
    Source(usize),
    Figure(Role),
}

pub struct StepViewer {
    pub title: String,
    pub algorithm: Algorithm,
    pub operand_names: Vec<String>,
    pub working: Working,
    /// Whether Enter puts the result in the editor.
    pub offers_result: bool,
    pub step: usize,
    /// The pane that has the whole screen.
    zoomed: Option<StepPane>,
    /// The step whose changes were last scrolled into view.
    pub scrolled_to: Option<usize>,
    pub scroll: Scroll,
    pub picture_scroll: Scroll,
    /// Whether the last frame had a figure and no table, so that the keys scroll the figure.
    pub shows_only_figures: bool,
    /// The most lines that the panes of a step have taken.
    pub panes_height: usize,
    /// Of each figure that has been shown.
    pictures: BTreeMap<usize, Pictures>,
}

fn drawable(figure: &Figure) -> Drawable {
    match figure {
        Figure::Whole(automaton) => Drawable::whole(automaton),
        Figure::Growing(growth) => Drawable::whole(&growth.finished),
        Figure::Expressions(graph) => {
            let state =
                |(index, name): (usize, &String)| (name.clone(), index + 1 == graph.names.len());
            let states = graph.names.iter().enumerate().map(state).collect();
            Drawable::Labelled(LabelledGraph { states, arrows: graph.arrows.clone() })
        }
    }
}

impl StepViewer {
    pub fn new(
        title: String,
        algorithm: Algorithm,
        names: Vec<String>,
        working: Working,
    ) -> StepViewer {
        StepViewer {
            title,
            algorithm,
            operand_names: names,
            working,
            offers_result: false,
            step: 0,
            zoomed: None,
            scrolled_to: None,
            scroll: Scroll::default(),
            picture_scroll: Scroll::default(),
            shows_only_figures: false,
            panes_height: 0,
            pictures: BTreeMap::new(),
        }
    }

    pub fn current(&self) -> &Step {
        &self.working.steps[self.step]
    }

    pub fn figure_panes(&self) -> Vec<StepPane> {
        self.current().views.iter().map(|view| StepPane::Figure(view.role)).collect()
    }

    /// A zoomed figure that this step lacks gives way to the step's last one.
    pub fn zoomed(&self) -> Option<StepPane> {
        let (pane, figures) = (self.zoomed?, self.figure_panes());
        if pane == StepPane::Table || figures.contains(&pane) {
            Some(pane)
        } else {
            figures.last().copied()
        }
    }

    /// Those of a figure that this step shows. A new figure starts with its states where the last one had them.
    pub fn pictures(&mut self, role: Role) -> Option<&mut Pictures> {
        let figure = self.current().views.iter().find(|view| view.role == role)?.figure;
        if !self.pictures.contains_key(&figure) {
            let placement = self.earlier_placement(figure);
            let pictures = Pictures::fixed(drawable(&self.working.figures[figure]), placement);
            self.pictures.insert(figure, pictures);
        }
        self.pictures.get_mut(&figure)
    }

    /// Only state elimination draws one automaton again and again.
    fn earlier_placement(&self, figure: usize) -> Placement {
        let is_repeated =
            |index: usize| matches!(self.working.figures[index], Figure::Expressions(_));
        match self.pictures.range(..figure).next_back() {
            Some((&earlier, pictures)) if is_repeated(earlier) => pictures.placement().clone(),
            _ => Placement::default(),
        }
    }

    /// From all the panes to each one alone, and back.
    fn zoom_on_next(&mut self) {
        let mut panes = self.figure_panes();
        panes.reverse();
        panes.push(StepPane::Table);
        let next = self.zoomed().and_then(|zoomed| panes.iter().position(|&pane| pane == zoomed));
        self.zoomed = panes.get(next.map_or(0, |index| index + 1)).copied();
        self.scrolled_to = None;
    }

    pub fn handle_key(&mut self, key: &Key) {
        let last = self.working.steps.len() - 1;
        let scroll =
            if self.shows_only_figures { &mut self.picture_scroll } else { &mut self.scroll };
        match key {
            Key::Right | Key::Char(' ') => self.step = last.min(self.step + 1),
            Key::Left | Key::Backspace => self.step = self.step.saturating_sub(1),
            Key::Home => self.step = 0,
            Key::End => self.step = last,
            Key::Tab | Key::Ctrl('f') => self.zoom_on_next(),
            Key::Char('<') => scroll.handle_key(&Key::Left, 8),
            Key::Char('>') => scroll.handle_key(&Key::Right, 8),
            _ => scroll.handle_key(key, 1),
        }
    }
}
