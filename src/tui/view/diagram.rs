//! The diagrams of the answer and of the givens. The answer's is lit where the tape is, and scrolls
//! to follow the cursor or the head.

use super::picture::{self, MARGINS, Shown};
use crate::automata::{Automaton, StateId};
use crate::diagram::Options;
use crate::exercise::Spot;
use crate::steps::{Followed, Highlight};
use crate::tui::pane::Pane;
use crate::tui::pictures::Freshness;
use crate::tui::screen_map::ScreenMap;
use crate::tui::widgets::styles::*;
use crate::tui::widgets::{Canvas, Region};
use crate::tui::workspace::Workspace;

pub fn style(region: &Region, workspace: &Workspace) -> Options {
    Options { hide_trap: workspace.hide_trap, ..picture::style(region) }
}

/// Settles the picture for a pane, whose region includes its heading. Returns the lines that it takes.
pub fn show(region: &Region, workspace: &mut Workspace, pane: Pane) -> usize {
    let style = style(region, workspace);
    let Some(pictures) = workspace.pictures_mut(pane) else { return 0 };
    pictures.show(region.size() - MARGINS, style);
    pictures.shown().map_or(2, |picture| picture.height())
}

/// The state to keep in view. While the diagram has the focus, the student scrolls it.
fn followed_state(workspace: &Workspace, pane: Pane) -> Option<StateId> {
    let on_tape = workspace.player.current_states().first().copied();
    match workspace.focus {
        _ if pane != Pane::Diagram => None,
        Pane::Diagram => None,
        Pane::Editor => {
            workspace.editor.as_document().and_then(|editor| editor.state_at_cursor()).or(on_tape)
        }
        _ => on_tape,
    }
}

pub fn scroll(region: &Region, workspace: &mut Workspace, pane: Pane) {
    let Some(shown) = workspace.pictures(pane).and_then(|it| it.shown()) else { return };
    let followed = followed_state(workspace, pane);
    *workspace.scroll_mut(pane) = picture::scroll(region, shown, workspace.scroll(pane), followed);
}

/// Where the run is, with the moves by which the last symbol was read and the ε-moves that followed.
fn run_highlight(workspace: &Workspace) -> Highlight {
    let (Some(tape), Some(machine)) = (&workspace.player.tape, &workspace.machine) else {
        return Highlight::default();
    };
    let (read, automaton) = (workspace.player.symbols_read(), &machine.automaton);
    let last = read.checked_sub(1);
    let sources = last.map_or(&[][..], |last| &tape.run.sets[last]);
    let symbol = last.and_then(|last| automaton.alphabet.find(&tape.cells[last]));
    let followed = symbol.map_or(Followed::Closure, Followed::Symbol);
    let lit =
        Highlight::reaching(sources, &tape.run.sets[read]).following(followed, &automaton.nfa);
    // The lit arrows show where the run came from, at no further cost on a slow line.
    Highlight { sources: Vec::new(), ..lit }
}

/// The move at which the induction on the meanings fails, until the student turns to the tape.
fn failing_move(workspace: &Workspace, automaton: &Automaton) -> Option<Highlight> {
    let report = workspace.feedback.report()?;
    let Some(Spot::Cell { state, symbol }) = &report.spot else { return None };
    if report.refutation.is_none() || workspace.focus == Pane::Tape {
        return None;
    }
    let from = automaton.names.find(state)?;
    let targets = automaton.nfa.targets(from, automaton.alphabet.find(symbol));
    let arrows = targets.iter().map(|&to| (from, to)).collect();
    Some(Highlight { states: vec![from], sources: Vec::new(), arrows })
}

pub fn draw(canvas: &mut Canvas, workspace: &Workspace, pane: Pane, map: &mut ScreenMap) -> bool {
    let Some(pictures) = workspace.pictures(pane) else { return true };
    let freshness = pictures.freshness();
    map.awaits_picture |= freshness == Freshness::Awaited;
    let Some(picture) = pictures.shown() else { return picture::draw_absence(canvas, freshness) };
    // An old picture may number its states otherwise.
    let (highlight, states) = match (pane, &workspace.machine) {
        _ if freshness != Freshness::Current => (Highlight::default(), 0),
        (Pane::GivenDiagram(index), _) => {
            let selected = Vec::from_iter(workspace.selected_in_given(index));
            (Highlight::of(selected), workspace.givens()[index].automaton.names.len())
        }
        (_, Some(machine)) => {
            let lit = failing_move(workspace, &machine.automaton);
            (lit.unwrap_or_else(|| run_highlight(workspace)), machine.automaton.names.len())
        }
        (_, None) => (Highlight::default(), 0),
    };
    let style = if freshness == Freshness::Outdated { DIM } else { PLAIN };
    let scroll = workspace.scroll(pane);
    let shown = Shown { picture, highlight: &highlight, scroll, style, has_initial: true };
    map.states.extend(shown.state_areas(canvas, states));
    shown.draw(canvas)
}
