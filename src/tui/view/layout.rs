//! Shares the screen among the panes. Each gets what it needs in order of importance, and the editor
//! and the diagram take the rest.

use super::pen::Pen;
use super::{answer, diagram, prose, tape};
use crate::tui::App;
use crate::tui::workspace::{Pane, Subject};

/// x, y, width and height, the pane's heading included.
type Place = [usize; 4];

/// Under 80×24, or zoomed, only the pane with the focus is on show.
pub fn is_single(screen: &Pen, app: &App) -> bool {
    app.workspace.zoomed || screen.frame_size().0 < 80 || screen.frame_size().1 < 24
}

/// The panes that stand side by side, with their widths.
fn middle(pen: &Pen, app: &App) -> Vec<(Pane, usize)> {
    const LEAST_DIAGRAM: usize = 34;
    let (workspace, width) = (&app.workspace, pen.width());
    let editor = answer::wanted_width(pen, workspace);
    let given = prose::givens_width(pen, workspace).min(width / 2);
    let sides: Vec<Pane> = match (workspace.has(Pane::Given), workspace.has(Pane::Diagram)) {
        (true, true) if editor.saturating_add(given + LEAST_DIAGRAM + 2) <= width => {
            vec![Pane::Given, Pane::Diagram]
        }
        (true, true) => vec![workspace.side],
        (true, false) => vec![Pane::Given],
        (false, true) => vec![Pane::Diagram],
        (false, false) => return vec![(Pane::Editor, width)],
    };
    match sides[..] {
        [Pane::Given] => {
            let side = given.max(
                prose::givens_in_a_row(pen, workspace)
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
                width - LEAST_DIAGRAM / 2
            });
            let editor = if workspace.editor.table().is_none() {
                editor.min(width - LEAST_DIAGRAM - 1)
            } else {
                editor
            };
            vec![(Pane::Editor, editor), (Pane::Diagram, width - editor - 1)]
        }
        _ => vec![
            (Pane::Editor, editor),
            (Pane::Given, given),
            (Pane::Diagram, width - editor - given - 2),
        ],
    }
}

pub fn arrange(pen: &Pen, app: &App) -> Vec<(Pane, Place)> {
    const TASK: usize = 0;
    const MIDDLE: usize = 1;
    const TAPE: usize = 2;
    const CHECK: usize = 3;
    let (workspace, width) = (&app.workspace, pen.width());
    if is_single(pen, app) {
        return vec![(workspace.focus, [0, 0, width, pen.height()])];
    }
    let middle = middle(pen, app);
    let wants = |&(pane, width): &(Pane, usize)| match pane {
        Pane::Editor => answer::wanted_height(pen, workspace, width),
        Pane::Diagram => diagram::wanted_height(pen, workspace, width),
        _ => prose::lines(pen, app, pane, width).len(),
    };
    let [task, check] = [Pane::Task, Pane::Check].map(|pane| wants(&(pane, width)));
    let tables =
        middle.iter().filter(|(pane, _)| *pane != Pane::Diagram).map(wants).max().unwrap_or(0);
    let pictures = middle.iter().map(wants).max().unwrap_or(0);
    let (least_tape, full_tape) = tape::wanted_heights(workspace);
    let reading = matches!(workspace.subject, Subject::Lesson(..));
    let focused = match workspace.focus {
        Pane::Task => (TASK, task),
        Pane::Check => (CHECK, check),
        Pane::Tape => (TAPE, least_tape),
        _ => (MIDDLE, tables.min(7)),
    };
    let claims = [
        (TASK, task.min(2)),
        (MIDDLE, 4),
        (TAPE, 1),
        (CHECK, check.min(2)),
        focused,
        (CHECK, check.min(4)),
        (TAPE, least_tape),
        (TASK, task.min(if reading { 2 } else { 6 })),
        (MIDDLE, tables.min(9)),
        (CHECK, check.min(7)),
        (MIDDLE, pictures.min(12)),
        (TASK, task),
        (CHECK, check),
        (MIDDLE, tables.min(pen.height() / 2)),
        (TAPE, full_tape),
        (CHECK, 2),
        (MIDDLE, usize::MAX),
    ];
    let present =
        [workspace.has(Pane::Task), true, workspace.has(Pane::Tape), workspace.has(Pane::Check)];
    let mut left = pen.height().saturating_sub(present.iter().filter(|&&present| present).count());
    let mut heights = [0; 4];
    for (row, claim) in claims.into_iter().filter(|&(row, _)| present[row]) {
        let more = claim.saturating_sub(heights[row]).min(left);
        heights[row] += more;
        left -= more;
    }

    // While a lesson is being read, a diagram that has no room is left out rather than cut.
    let mut middle = middle;
    if reading && workspace.focus == Pane::Task && heights[MIDDLE] < pictures {
        middle = vec![(Pane::Editor, width)];
    }
    let rows =
        [vec![(Pane::Task, width)], middle, vec![(Pane::Tape, width)], vec![(Pane::Check, width)]];
    let (mut places, mut y) = (Vec::new(), 0);
    for (row, panes) in rows.into_iter().enumerate().filter(|&(row, _)| present[row]) {
        let mut x = 0;
        for (pane, width) in panes {
            places.push((pane, [x, y, width, heights[row] + 1]));
            x += width + 1;
        }
        y += heights[row] + 1;
    }
    places
}
