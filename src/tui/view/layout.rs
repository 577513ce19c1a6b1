//! Shares the screen's lines among the rows of panes. Each gets what it needs in order of importance.
//! What nothing needs is left at the bottom, so that the tape and the verdict stay near the answer.

use super::middle::{self, PlacedPane};
use super::{diagram, prose, tape, trace};
use crate::tui::app::App;
use crate::tui::pane::Pane;
use crate::tui::widgets::Region;
use crate::tui::workspace::Subject;

/// From the top, each named by its pane. The editor's row has the givens and the diagrams too.
const ROWS: [Pane; 5] = [Pane::Task, Pane::Editor, Pane::Tape, Pane::Trace, Pane::Check];
const TASK: usize = 0;
const MIDDLE: usize = 1;
const TAPE: usize = 2;
const TRACE: usize = 3;
const CHECK: usize = 4;

/// The middle row grows by so many lines at once, so that few edits move the rows under it.
const GROWTH: usize = 4;

/// Under 80×24, or zoomed, only the pane with the focus is shown.
pub fn shows_one_pane(screen: &Region, app: &App) -> bool {
    app.shown().zoomed || screen.width() < 80 || screen.height() < 24
}

fn is_reading(app: &App) -> bool {
    matches!(app.shown().subject, Subject::Lesson(..))
}

/// Each row is raised to these numbers of lines in turn, for as long as there are lines left.
fn claims(region: &Region, app: &App) -> Vec<(usize, usize)> {
    let (workspace, width) = (app.shown(), region.width());
    let lines = |pane| prose::lines(region, app, pane, width).len();
    let [task, check, given] = [Pane::Task, Pane::Check, Pane::Given].map(lines);
    let editor_width = workspace.editor.wanted_width(region).columns;
    let beside = if given > 0 || workspace.has(Pane::Diagram) { width / 2 } else { width };
    let text = workspace.editor.wanted_height(region, editor_width.min(beside)).max(given);
    let (min_tape, full_tape) = tape::wanted_heights(workspace);
    let trace = trace::wanted_height(region, workspace);
    let focused = match workspace.focus {
        Pane::Task => (TASK, task),
        Pane::Check => (CHECK, check),
        Pane::Tape => (TAPE, min_tape),
        Pane::Trace => (TRACE, trace),
        _ => (MIDDLE, text.min(7)),
    };
    let is_running = workspace.focus == Pane::Tape;
    // Without the places, an expression's run says nothing.
    let early_trace = if is_running || workspace.player.places().is_some() { trace } else { 0 };
    // The automaton on which a construction fails is drawn under its lines.
    let shows_failure = workspace.shows_failing_sample();
    let task_first = if is_reading(app) || is_running || shows_failure { 2 } else { 6 };
    vec![
        (TASK, task.min(2)),
        (MIDDLE, 4),
        (TAPE, 1),
        (CHECK, check.min(2)),
        focused,
        (TAPE, min_tape),
        (TRACE, early_trace.min(3)),
        (CHECK, check.min(if is_running { 2 } else { 4 })),
        (TASK, task.min(task_first)),
        (MIDDLE, text.min(6)),
        (TRACE, early_trace.min(4)),
        (MIDDLE, if shows_failure { 9 } else { text.min(9) }),
        (CHECK, check.min(7)),
        (TASK, if is_reading(app) || is_running { 0 } else { task }),
        (MIDDLE, 12),
        (TASK, task),
        (CHECK, check),
        (TRACE, trace.min(6)),
        (MIDDLE, text.min(region.height() / 2)),
        (MIDDLE, 16),
        (TAPE, full_tape),
        (MIDDLE, 22),
        (TRACE, trace),
        (MIDDLE, usize::MAX),
    ]
}

/// The lines of each row, with its heading. The middle row takes no more than `most_middle`.
fn heights(lines: usize, app: &App, claims: &[(usize, usize)], most_middle: usize) -> [usize; 5] {
    let (mut heights, mut left) = ([0; 5], lines);
    let mut raise = |row: usize, height: usize| {
        let more = height.saturating_sub(heights[row]).min(left);
        // A heading with a single line of a tree under it is of no use.
        if row != TRACE || heights[row] + more >= height.min(3) {
            heights[row] += more;
            left -= more;
        }
    };
    let is_present = |row: usize| app.shown().has(ROWS[row]);
    (0..ROWS.len()).filter(|&row| row != TRACE && is_present(row)).for_each(|row| raise(row, 1));
    for &(row, claim) in claims.iter().filter(|&&(row, claim)| is_present(row) && claim > 0) {
        let height = claim.saturating_add(1);
        raise(row, if row == MIDDLE { height.min(most_middle) } else { height });
    }
    heights
}

/// Settles the middle row's pictures, and returns the lines that its panes take.
fn fill_middle(region: &Region, app: &mut App, panes: &[PlacedPane]) -> usize {
    let mut bottom = 0;
    for (pane, own) in panes {
        let lines = match pane {
            Pane::Editor => app.shown().editor.wanted_height(own, own.width()),
            Pane::Given => prose::lines(own, app, *pane, own.width()).len(),
            _ => diagram::show(own, app.shown_mut(), *pane),
        };
        bottom = bottom.max(usize::from(own.area.y - region.area.y) + 1 + lines);
    }
    bottom
}

pub fn arrange(region: &Region, app: &mut App) -> Vec<PlacedPane> {
    let claims = claims(region, app);
    let room = heights(region.height(), app, &claims, usize::MAX)[MIDDLE];
    let middle_region = region.subregion(0, 0, usize::MAX, room);
    // While a lesson is being read, a diagram that has no room is left out rather than cut.
    let mut middle = if is_reading(app) && app.shown().focus == Pane::Task && room < 8 {
        vec![(Pane::Editor, middle_region)]
    } else {
        middle::arrange(&middle_region, app.shown_mut())
    };
    let used = fill_middle(&middle_region, app, &middle);
    let mut heights = heights(region.height(), app, &claims, used.min(room));
    let spare = region.height() - heights.iter().sum::<usize>();
    let padded = used.next_multiple_of(GROWTH).max(3 * GROWTH) + 1;
    // A few lines are not worth leaving empty.
    let padding = padded - heights[MIDDLE];
    heights[MIDDLE] += if spare < padding + GROWTH { spare } else { padding };

    let last = heights.iter().rposition(|&height| height > 0);
    let (mut placed, mut y) = (Vec::new(), 0);
    for (row, height) in heights.into_iter().enumerate().filter(|&(_, height)| height > 0) {
        let lines = if last == Some(row) { usize::MAX } else { height };
        let own = region.subregion(0, y, usize::MAX, lines);
        if row == MIDDLE {
            placed
                .extend(middle.drain(..).map(|(pane, at)| (pane, moved(at, &middle_region, &own))));
        } else {
            placed.push((ROWS[row], own));
        }
        y += height;
    }
    placed
}

/// A pane's region in one row, moved to another and cut to it.
fn moved(pane: Region, from: &Region, to: &Region) -> Region {
    let (x, y) = (pane.area.x - from.area.x, pane.area.y - from.area.y);
    to.subregion(x.into(), y.into(), pane.width(), pane.height())
}
