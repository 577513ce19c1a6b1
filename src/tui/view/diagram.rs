//! The state diagram, lit where the tape is. It scrolls to follow the cursor or the head.

use super::pen::styles::*;
use super::pen::{Pen, follow};
use crate::automata::StateId;
use crate::diagram::{Options, Part, Picture};
use crate::i18n::t;
use crate::report::Charset;
use crate::tui::workspace::{Pane, Workspace};
use std::rc::Rc;

/// The most lines that the pane takes from the others.
const TALLEST: usize = 12;

fn picture(pen: &Pen, workspace: &Workspace, width: usize, height: usize) -> Option<Rc<Picture>> {
    let fit = Some((width.saturating_sub(1), height.max(TALLEST)));
    workspace.machine.as_ref()?.picture(Options {
        ascii: pen.charset == Charset::Ascii,
        hide_trap: workspace.hide_trap,
        fit,
        ..Options::default()
    })
}

pub fn wanted_height(pen: &Pen, workspace: &Workspace, width: usize) -> usize {
    picture(pen, workspace, width, TALLEST).map_or(0, |picture| picture.height())
}

/// The moves by which the last symbol was read, with the ε-moves that followed.
fn taken(workspace: &Workspace) -> Vec<(StateId, StateId)> {
    let (Some(tape), Some(machine)) = (&workspace.player.tape, &workspace.machine) else {
        return Vec::new();
    };
    let (read, automaton) = (workspace.player.read(), &machine.automaton);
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

pub fn draw(pen: &mut Pen, workspace: &Workspace) -> bool {
    let (width, height) = (pen.width().saturating_sub(1), pen.height());
    let Some(picture) =
        picture(pen, workspace, pen.width(), if workspace.zoomed { height } else { TALLEST })
    else {
        let excuse = workspace
            .machine
            .as_ref()
            .map(|_| pen.wrap(&t!(pen.lang, "diagram-too-large"), width.saturating_sub(1), GENTLE));
        return pen.lines(&excuse.unwrap_or_default(), &Default::default());
    };
    let current: &[StateId] =
        workspace.player.tape.as_ref().map_or(&[], |tape| &tape.run.sets[workspace.player.read()]);
    let followed = match workspace.focus {
        Pane::Diagram => None,
        Pane::Editor => {
            workspace.editor.table().and_then(|table| table.state()).or(current.first().copied())
        }
        _ => current.first().copied(),
    };
    let [line, column] = &workspace.scroll[Pane::Diagram as usize];
    let (top, left) = match followed.and_then(|state| picture.state_box(state)) {
        Some((x, y, across, down)) => {
            // It jumps by half a pane, so that most moves of the cursor leave it still.
            if x < column.get() || x + across > column.get() + width {
                column.set((x + across / 2).saturating_sub(width / 2));
            }
            line.set((y + down / 2).saturating_sub(height / 2));
            (
                follow(line, y..y + down, height, picture.height()),
                follow(column, x..x + across, width, picture.width()),
            )
        }
        None => {
            line.set(line.get().min(picture.height().saturating_sub(height)));
            column.set(column.get().min(picture.width().saturating_sub(width)));
            (line.get(), column.get())
        }
    };
    let taken = taken(workspace);
    for (y, x) in (0..height.min(picture.height()))
        .flat_map(|y| (0..width.min(picture.width())).map(move |x| (y, x)))
    {
        let (text, part) = picture.cell(left + x, top + y);
        let style = match part {
            Part::Blank => continue,
            // Only the inside of the box, which costs few bytes and shows without colour.
            Part::State(state) if current.contains(&state) => {
                let inside = |(x0, y0, across, _): (usize, usize, usize, usize)| {
                    top + y == y0 + 1 && (x0 + 1..x0 + across - 1).contains(&(left + x))
                };
                if picture.state_box(state).is_some_and(inside) { LIT.reversed() } else { PLAIN }
            }
            Part::Arrow { from, to } if taken.contains(&(from, to)) => LIT,
            _ => PLAIN,
        };
        pen.put(1 + x, y, text, style);
    }
    pen.more([top > 0, top + height < picture.height(), left > 0, left + width < picture.width()])
}
