//! Shares the screen among the panes. Each gets what it needs in order of importance, and the editor
//! and the diagram take the rest.

use super::{diagram, prose, tape};
use crate::tui::app::App;
use crate::tui::pane::Pane;
use crate::tui::widgets::Region;
use crate::tui::workspace::Subject;

/// A pane, with its heading as the first line of its region.
pub type PlacedPane = (Pane, Region);

/// Under 80×24, or zoomed, only the pane with the focus is shown.
pub fn shows_one_pane(screen: &Region, app: &App) -> bool {
    app.workspace.zoomed || screen.width() < 80 || screen.height() < 24
}

/// The panes that stand side by side, with their widths.
pub fn middle_row(region: &Region, app: &App) -> Vec<(Pane, usize)> {
    const MIN_DIAGRAM: usize = 34;
    let (workspace, width) = (&app.workspace, region.width());
    let wanted = workspace.editor.wanted_width(region);
    let editor = wanted.columns;
    let given = prose::givens_width(region, workspace).min(width / 2);
    let sides: Vec<Pane> = match (workspace.has(Pane::Given), workspace.has(Pane::Diagram)) {
        (true, true) if editor.saturating_add(given + MIN_DIAGRAM + 2) <= width => {
            vec![Pane::Given, Pane::Diagram]
        }
        (true, true) => vec![workspace.side_pane],
        (true, false) => vec![Pane::Given],
        (false, true) => vec![Pane::Diagram],
        (false, false) => return vec![(Pane::Editor, width)],
    };
    match sides[..] {
        [Pane::Given] => {
            let side = given.max(
                prose::givens_width_side_by_side(region, workspace)
                    .min(width.saturating_sub(editor.saturating_add(1))),
            );
            let side =
                if editor < width { side.max((width - editor - 1).min(width / 2)) } else { side };
            vec![(Pane::Editor, width - side - 1), (Pane::Given, side)]
        }
        [_] => {
            let editor = editor.min(if workspace.focus == Pane::Diagram {
                width / 3
            } else {
                width - MIN_DIAGRAM / 2
            });
            let editor =
                if wanted.yields_to_diagram { editor.min(width - MIN_DIAGRAM - 1) } else { editor };
            vec![(Pane::Editor, editor), (Pane::Diagram, width - editor - 1)]
        }
        _ => vec![
            (Pane::Editor, editor),
            (Pane::Given, given),
            (Pane::Diagram, width - editor - given - 2),
        ],
    }
}

/// The diagram's picture must be up to date for its width in the middle row.
pub fn arrange(region: &Region, app: &App, mut middle: Vec<(Pane, usize)>) -> Vec<PlacedPane> {
    const TASK: usize = 0;
    const MIDDLE: usize = 1;
    const TAPE: usize = 2;
    const CHECK: usize = 3;
    let (workspace, width) = (&app.workspace, region.width());
    let wanted_height = |&(pane, width): &(Pane, usize)| match pane {
        Pane::Editor => workspace.editor.wanted_height(region, width),
        Pane::Diagram => diagram::wanted_height(workspace),
        _ => prose::lines(region, app, pane, width).len(),
    };
    let [task, check] = [Pane::Task, Pane::Check].map(|pane| wanted_height(&(pane, width)));
    let middle_text = middle
        .iter()
        .filter(|(pane, _)| *pane != Pane::Diagram)
        .map(wanted_height)
        .max()
        .unwrap_or(0);
    let middle_all = middle.iter().map(wanted_height).max().unwrap_or(0);
    let (min_tape, full_tape) = tape::wanted_heights(workspace);
    let reading = matches!(workspace.subject, Subject::Lesson(..));
    let focused = match workspace.focus {
        Pane::Task => (TASK, task),
        Pane::Check => (CHECK, check),
        Pane::Tape => (TAPE, min_tape),
        _ => (MIDDLE, middle_text.min(7)),
    };
    // Each row is raised to these heights in turn, for as long as there are lines left.
    let claims = [
        (TASK, task.min(2)),
        (MIDDLE, 4),
        (TAPE, 1),
        (CHECK, check.min(2)),
        focused,
        (CHECK, check.min(4)),
        (TAPE, min_tape),
        (TASK, task.min(if reading { 2 } else { 6 })),
        (MIDDLE, middle_text.min(9)),
        (CHECK, check.min(7)),
        (MIDDLE, middle_all.min(12)),
        (TASK, task),
        (CHECK, check),
        (MIDDLE, middle_text.min(region.height() / 2)),
        (TAPE, full_tape),
        (CHECK, 2),
        (MIDDLE, usize::MAX),
    ];
    let present =
        [workspace.has(Pane::Task), true, workspace.has(Pane::Tape), workspace.has(Pane::Check)];
    let mut left =
        region.height().saturating_sub(present.iter().filter(|&&present| present).count());
    let mut heights = [0; 4];
    for (row, claim) in claims.into_iter().filter(|&(row, _)| present[row]) {
        let more = claim.saturating_sub(heights[row]).min(left);
        heights[row] += more;
        left -= more;
    }

    // While a lesson is being read, a diagram that has no room is left out rather than cut.
    if reading && workspace.focus == Pane::Task && heights[MIDDLE] < middle_all {
        middle = vec![(Pane::Editor, width)];
    }
    let rows =
        [vec![(Pane::Task, width)], middle, vec![(Pane::Tape, width)], vec![(Pane::Check, width)]];
    let (mut placed, mut y) = (Vec::new(), 0);
    for (row, panes) in rows.into_iter().enumerate().filter(|&(row, _)| present[row]) {
        let mut x = 0;
        for (pane, width) in panes {
            placed.push((pane, region.subregion(x, y, width, heights[row] + 1)));
            x += width + 1;
        }
        y += heights[row] + 1;
    }
    placed
}
