//! The middle of the screen for a construction: its lines across the top, and under them the sample
//! beside what they build from it.

use crate::tui::pane::Pane;
use crate::tui::widgets::Region;
use crate::tui::workspace::Workspace;

/// With their heading.
const MIN_PICTURE_LINES: usize = 5;
const MIN_EDITOR_LINES: usize = 4;
/// Under the answer's own, for its reading.
const NOTE_LINES: usize = 2;

/// `None` without a sample, if its table is asked for, or if the lines being written need the room.
pub fn arrange(region: &Region, workspace: &Workspace) -> Option<Vec<(Pane, Region)>> {
    if !workspace.has_sample() || workspace.wanted_side_pane() == Some(Pane::Given) {
        return None;
    }
    let wanted = 1 + workspace.answer.split('\n').count() + NOTE_LINES;
    let editor = wanted.min(region.height().saturating_sub(MIN_PICTURE_LINES));
    let is_writing = workspace.focus == Pane::Editor && !workspace.shows_failing_sample();
    if editor < if is_writing { wanted } else { MIN_EDITOR_LINES } {
        return None;
    }
    let mut placed = vec![(Pane::Editor, region.subregion(0, 0, usize::MAX, editor))];
    let mut pictures = workspace.given_diagrams();
    // What is built usually has more states, and longer names.
    let width = region.width() * 3 / (3 * pictures.len() + 5);
    pictures.extend(workspace.has(Pane::Diagram).then_some(Pane::Diagram));
    for (index, &pane) in pictures.iter().enumerate() {
        let own = if index + 1 == pictures.len() { usize::MAX } else { width };
        placed.push((pane, region.subregion(index * (width + 1), editor, own, usize::MAX)));
    }
    Some(placed)
}
