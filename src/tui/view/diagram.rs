//! The state diagram, highlighted where the tape is. It scrolls to follow the cursor or the head.

use crate::automata::StateId;
use crate::diagram::{Options, Part, Picture};
use crate::i18n::t;
use crate::report::Charset;
use crate::tui::pane::Pane;
use crate::tui::widgets::styles::*;
use crate::tui::widgets::{Canvas, Overflow, Region, Scroll, scroll_to_show};
use crate::tui::workspace::Workspace;

/// The most lines that the pane takes from the others.
const MAX_HEIGHT: usize = 12;

/// Draws the picture for a pane of this width, unless it is already drawn. When zoomed, it may be as tall as the region.
pub fn update_picture(region: &Region, workspace: &mut Workspace, width: usize) {
    let height = if workspace.zoomed { region.height().max(MAX_HEIGHT) } else { MAX_HEIGHT };
    let options = Options {
        ascii: region.charset == Charset::Ascii,
        hide_trap: workspace.hide_trap,
        fit: Some((width.saturating_sub(1), height)),
        ..Options::default()
    };
    if let Some(machine) = &mut workspace.machine {
        machine.update_picture(options);
    }
}

fn picture(workspace: &Workspace) -> Option<&Picture> {
    workspace.machine.as_ref()?.picture()
}

pub fn wanted_height(workspace: &Workspace) -> usize {
    picture(workspace).map_or(0, |picture| picture.height())
}

/// The state to keep in view. While the diagram has the focus, the student scrolls it.
fn followed_state(workspace: &Workspace) -> Option<StateId> {
    let on_tape = workspace.player.current_states().first().copied();
    match workspace.focus {
        Pane::Diagram => None,
        Pane::Editor => {
            workspace.editor.as_document().and_then(|editor| editor.state_at_cursor()).or(on_tape)
        }
        _ => on_tape,
    }
}

pub fn scroll(region: &Region, workspace: &mut Workspace) {
    let Some(picture) = picture(workspace) else { return };
    let (width, height) = (region.width().saturating_sub(1), region.height());
    let Scroll { mut top, mut left } = workspace.scroll(Pane::Diagram);
    match followed_state(workspace).and_then(|state| picture.state_box(state)) {
        Some((x, y, box_width, box_height)) => {
            // It jumps by half a pane, so that most moves of the cursor leave it still.
            if x < left || x + box_width > left + width {
                left = (x + box_width / 2).saturating_sub(width / 2);
            }
            let centred = (y + box_height / 2).saturating_sub(height / 2);
            top = scroll_to_show(centred, y..y + box_height, height, picture.height());
            left = scroll_to_show(left, x..x + box_width, width, picture.width());
        }
        None => {
            top = top.min(picture.height().saturating_sub(height));
            left = left.min(picture.width().saturating_sub(width));
        }
    }
    *workspace.scroll_mut(Pane::Diagram) = Scroll { top, left };
}

/// The moves by which the last symbol was read, with the ε-moves that followed.
fn moves_taken(workspace: &Workspace) -> Vec<(StateId, StateId)> {
    let (Some(tape), Some(machine)) = (&workspace.player.tape, &workspace.machine) else {
        return Vec::new();
    };
    let (read, automaton) = (workspace.player.symbols_read(), &machine.automaton);
    let from = |set: &[StateId], label| {
        set.iter()
            .flat_map(|&from| automaton.nfa.targets(from, label).iter().map(move |&to| (from, to)))
            .collect::<Vec<_>>()
    };
    let by_symbol = read
        .checked_sub(1)
        .map(|last| from(&tape.run.sets[last], automaton.alphabet.find(&tape.cells[last])));
    [by_symbol.unwrap_or_default(), from(&tape.run.sets[read], None)].concat()
}

/// Whether a cell of the picture is on the line with a state's name, inside its box.
fn is_inside_box(picture: &Picture, state: StateId, x: usize, y: usize) -> bool {
    picture
        .name_box(state)
        .is_some_and(|(left, top, width, _)| y == top && (left..left + width).contains(&x))
}

pub fn draw(canvas: &mut Canvas, workspace: &Workspace) -> bool {
    let (width, height) = (canvas.width().saturating_sub(1), canvas.height());
    let Some(machine) = &workspace.machine else { return canvas.put_lines(&[], Scroll::default()) };
    let Some(picture) = machine.picture() else {
        let lines =
            canvas.wrap(&t!(canvas.lang, "diagram-too-large"), width.saturating_sub(1), DIM);
        return canvas.put_lines(&lines, Scroll::default());
    };
    let Scroll { top, left } = workspace.scroll(Pane::Diagram);
    let (current, taken) = (workspace.player.current_states(), moves_taken(workspace));
    for y in 0..height.min(picture.height()) {
        for x in 0..width.min(picture.width()) {
            let (text, part) = picture.cell(left + x, top + y);
            let style = match part {
                Part::Blank => continue,
                // Only the inside of the box, which costs few bytes and shows without colour.
                Part::State(state)
                    if current.contains(&state)
                        && is_inside_box(picture, state, left + x, top + y) =>
                {
                    ACTIVE.reversed()
                }
                Part::Arrow { from, to } if taken.contains(&(from, to)) => ACTIVE,
                _ => PLAIN,
            };
            canvas.put(1 + x, y, text, style);
        }
    }
    canvas.mark_overflow(Overflow {
        above: top > 0,
        below: top + height < picture.height(),
        left: left > 0,
        right: left + width < picture.width(),
    })
}
