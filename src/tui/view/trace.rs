//! The pane under the tape that shows how its word is read: an NFA's tree, or an expression's places.

use super::{places, tree};
use crate::i18n::{Lang, t};
use crate::tui::pane::Pane;
use crate::tui::widgets::{Canvas, Region};
use crate::tui::workspace::{Trace, Workspace};

pub fn title(lang: Lang, workspace: &Workspace) -> String {
    match workspace.player.trace {
        Some(Trace::Places(_)) => t!(lang, "pane-places"),
        _ => t!(lang, "pane-tree"),
    }
}

/// The same at every step of a word, so that stepping moves no pane.
pub fn wanted_height(region: &Region, workspace: &Workspace) -> usize {
    match &workspace.player.trace {
        Some(Trace::Tree(tree)) => tree.rows(),
        Some(Trace::Places(run)) => places::wanted_height(region, &workspace.player, run),
        None => 0,
    }
}

pub fn scroll(region: &Region, workspace: &mut Workspace) {
    if let Some(grown) = tree::Grown::of(region, workspace) {
        let from = workspace.scroll(Pane::Trace);
        let followed =
            if workspace.focus == Pane::Trace { from } else { grown.follow(region, from) };
        *workspace.scroll_mut(Pane::Trace) = grown.clamp(region, followed);
    }
}

pub fn draw(canvas: &mut Canvas, workspace: &Workspace) -> bool {
    if let Some(run) = workspace.player.places() {
        return places::draw(canvas, &workspace.player, run);
    }
    tree::Grown::of(canvas, workspace)
        .is_none_or(|it| it.draw(canvas, workspace.scroll(Pane::Trace)))
}
