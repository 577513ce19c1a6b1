//! What the diagrams draw: the givens, and the answer once there is something to draw.

use super::Workspace;
use crate::automata::Names;
use crate::diagram::Placement;
use crate::exercise::Given;
use crate::notation::Form;
use crate::tui::pictures::{Drawable, Pictures};

impl Workspace {
    /// A given that is not a table is not drawn where its automaton would be the answer.
    pub(super) fn draw_givens(&mut self) {
        let asks_for_language = self.editor.as_document().is_some();
        let pictures = |given: &Given| {
            let is_drawn = match given.document.form() {
                _ if given.shows_states => true,
                Form::Table | Form::Condition => true,
                Form::Grammar => !asks_for_language && self.givens().len() == 1,
                Form::Expression => false,
            };
            is_drawn
                .then(|| Pictures::fixed(Drawable::whole(&given.automaton), Placement::default()))
        };
        self.given_pictures = self.givens().iter().map(pictures).collect();
        self.given_selection = None;
    }

    /// Whether the givens are the sample that a construction is applied to.
    pub fn has_sample(&self) -> bool {
        !self.sample.is_empty()
    }

    /// Whether a check has just found the sample, and the answer has not changed since.
    pub fn shows_failing_sample(&self) -> bool {
        self.feedback.report().is_some_and(|report| !report.failing_sample.is_empty())
    }

    /// The verdict tells what is built from it, so the reading is left out until the next edit.
    pub(super) fn replace_sample(&mut self, sample: Vec<Given>) {
        (self.sample, self.given_selection) = (sample, None);
        self.draw_givens();
        self.replace_machine();
        self.preview.clear();
    }

    /// After the machine has changed. A half-typed text leaves the last picture, so that no pane comes and goes.
    pub(super) fn redraw_answer(&mut self) {
        // Beside a given, states without a move are not worth the room.
        let is_worth_drawing = |moves| moves > 0 || self.givens().is_empty() || self.has_sample();
        match &self.machine {
            Some(machine) if is_worth_drawing(machine.automaton.nfa.move_count()) => {
                let drawable = Drawable::Automaton {
                    automaton: machine.automaton.clone(),
                    has_initial: machine.has_initial,
                };
                self.drawn_names = machine.automaton.names.clone();
                let pictures = self.diagram.get_or_insert_default();
                // The states of an expression's DFA are numbered afresh at every key.
                if machine.document.form() == Form::Expression {
                    pictures.forget_placement();
                }
                pictures.edit(drawable);
            }
            None if self.problem.is_some() => self.diagram.iter_mut().for_each(Pictures::outdate),
            _ => self.diagram = None,
        }
    }

    /// Of the states in the answer's diagram.
    pub fn drawn_names(&self) -> &Names {
        &self.drawn_names
    }
}
