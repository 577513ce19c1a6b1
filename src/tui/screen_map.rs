//! Where the last frame put things, for the mouse and for Tab.

use super::editor::{ClickTarget, Cursor};
use super::pane::Pane;
use crate::automata::StateId;
use ratatui::layout::{Position, Rect};

pub struct DrawnPane {
    pub pane: Pane,
    pub area: Rect,
    pub all_visible: bool,
}

#[derive(Default)]
pub struct ScreenMap {
    pub panes: Vec<DrawnPane>,
    pub editor_targets: Vec<ClickTarget>,
    /// The rows of the menu or the list, each with its index among the search's matches.
    pub list_rows: Vec<(Rect, usize)>,
    /// Of all the diagrams.
    pub states: Vec<(Rect, StateId)>,
    /// A picture in it is still being laid out, so another frame is due.
    pub awaits_picture: bool,
}

fn find_at<T: Copy>(areas: &[(Rect, T)], position: Position) -> Option<T> {
    areas.iter().find(|(area, _)| area.contains(position)).map(|&(_, value)| value)
}

impl ScreenMap {
    pub fn pane_at(&self, position: Position) -> Option<Pane> {
        self.panes.iter().find(|drawn| drawn.area.contains(position)).map(|drawn| drawn.pane)
    }

    pub fn cursor_at(&self, position: Position) -> Option<Cursor> {
        find_at(&self.editor_targets, position)
    }

    pub fn state_at(&self, position: Position) -> Option<StateId> {
        find_at(&self.states, position)
    }

    pub fn list_row_at(&self, position: Position) -> Option<usize> {
        find_at(&self.list_rows, position)
    }

    /// Before any frame, nothing is known to be cut off.
    pub fn shows_all_of(&self, pane: Pane) -> bool {
        self.panes.is_empty()
            || self.panes.iter().any(|drawn| drawn.pane == pane && drawn.all_visible)
    }
}
