//! Which panes a workspace has, which has the focus, and what each has scrolled to or draws.

use super::{Direction, Subject, Workspace};
use crate::automata::StateId;
use crate::tui::Key;
use crate::tui::editor::Cursor;
use crate::tui::pane::Pane;
use crate::tui::pictures::Pictures;
use crate::tui::screen_map::ScreenMap;
use crate::tui::widgets::Scroll;
use ratatui::layout::Position;

impl Workspace {
    pub fn has(&self, pane: Pane) -> bool {
        let own_machine = self.editor.as_document().is_some();
        match pane {
            Pane::Editor => true,
            // On a given automaton, the tape would do the student's steps for them.
            Pane::Tape => own_machine || !self.sample.is_empty(),
            Pane::Trace => self.has(Pane::Tape) && self.player.trace.is_some(),
            Pane::Diagram => self.diagram.is_some() || (own_machine && self.givens().is_empty()),
            Pane::GivenDiagram(_) => self.pictures(pane).is_some(),
            Pane::Given => !self.givens().is_empty(),
            Pane::Check => self.exercise().is_some() && !self.is_model_answer,
            Pane::Task => !matches!(self.subject, Subject::Free(_)),
        }
    }

    /// The editor's command that goes on to the answer's next part, if it has several.
    pub fn next_part_command(&self) -> Option<&'static str> {
        let commands = self.editor.commands();
        commands.iter().find(|command| command.keys.contains(&Key::Ctrl('g'))).map(|it| it.name)
    }

    pub fn given_diagrams(&self) -> Vec<Pane> {
        (0..self.givens().len()).map(Pane::GivenDiagram).filter(|&pane| self.has(pane)).collect()
    }

    pub fn focus_on(&mut self, pane: Pane) {
        if self.has(pane) {
            self.focus = pane;
            if pane.is_beside_editor() {
                self.side_pane = Some(pane);
            }
        }
    }

    /// The pane that must be beside the editor, where they do not all fit. A word that is being run
    /// is to be seen on the answer's own states.
    pub fn wanted_side_pane(&self) -> Option<Pane> {
        let is_running = self.focus == Pane::Tape
            && self.player.tape.is_some()
            && self.player.places().is_none();
        let wanted = if is_running { Some(Pane::Diagram) } else { self.side_pane };
        wanted.filter(|&pane| self.has(pane))
    }

    /// A pane that is only to be read is skipped when it is wholly visible, unless no other is left.
    pub fn change_pane(&mut self, direction: Direction, screen: &ScreenMap) {
        let mut others = vec![Pane::Editor, Pane::Tape, Pane::Trace, Pane::Given];
        others.extend(self.given_diagrams());
        others.extend([Pane::Diagram, Pane::Check, Pane::Task]);
        let current = others.iter().position(|&pane| pane == self.focus).unwrap_or(0);
        others.rotate_left(current);
        others.retain(|&pane| pane != self.focus && self.has(pane));
        if direction == Direction::Previous {
            others.reverse();
        }
        let in_lesson = matches!(self.subject, Subject::Lesson(..));
        let is_skipped = |pane| match pane {
            Pane::Editor | Pane::Tape | Pane::Diagram => false,
            Pane::Task if in_lesson => false,
            _ => screen.shows_all_of(pane),
        };
        let Some(&pane) = others.iter().find(|&&pane| !is_skipped(pane)).or(others.first()) else {
            return;
        };
        // A round of the panes ends as it began. Only Esc keeps one beside the editor.
        if !pane.is_beside_editor() {
            self.side_pane = None;
        }
        self.focus_on(pane);
    }

    pub fn scroll(&self, pane: Pane) -> Scroll {
        self.scrolls.get(&pane).copied().unwrap_or_default()
    }

    pub fn scroll_mut(&mut self, pane: Pane) -> &mut Scroll {
        self.scrolls.entry(pane).or_default()
    }

    pub fn pictures(&self, pane: Pane) -> Option<&Pictures> {
        match pane {
            Pane::Diagram => self.diagram.as_ref(),
            Pane::GivenDiagram(index) => self.given_pictures.get(index)?.as_ref(),
            _ => None,
        }
    }

    pub fn pictures_mut(&mut self, pane: Pane) -> Option<&mut Pictures> {
        match pane {
            Pane::Diagram => self.diagram.as_mut(),
            Pane::GivenDiagram(index) => self.given_pictures.get_mut(index)?.as_mut(),
            _ => None,
        }
    }

    /// The state that was clicked in this given's diagram.
    pub fn selected_in_given(&self, given: usize) -> Option<StateId> {
        let (index, state) = self.given_selection?;
        (index == given).then_some(state)
    }

    /// Gives a pane the focus. A state of a diagram selects its row, where it has one.
    pub fn click(&mut self, screen: &ScreenMap, position: Position) {
        let Some(pane) = screen.pane_at(position) else { return };
        let has_rows = self.editor.as_document().is_some_and(|editor| editor.names_states());
        self.given_selection = None;
        match (pane, screen.state_at(position)) {
            (Pane::Diagram, Some(state)) if has_rows => {
                self.editor.set_cursor(Cursor { row: state.index(), ..self.editor.cursor() });
                (self.side_pane, self.zoomed) = (Some(pane), false);
                self.focus_on(Pane::Editor);
            }
            (Pane::GivenDiagram(index), Some(state)) => self.given_selection = Some((index, state)),
            _ => {
                self.focus_on(pane);
                if let Some(cursor) = screen.cursor_at(position) {
                    self.editor.set_cursor(cursor);
                }
            }
        }
    }
}
