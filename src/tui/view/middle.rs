//! Shares the middle of the screen among the editor, the givens and the diagrams. As many as fit whole
//! are shown, each automaton's table next to its diagram, and Tab reaches the rest.

use super::tiling::{Fit, Measure, Tiling};
use super::{diagram, givens, picture, sample};
use crate::tui::pane::Pane;
use crate::tui::widgets::{Region, Size};
use crate::tui::workspace::Workspace;

/// A pane, with its heading as the first line of its region.
pub type PlacedPane = (Pane, Region);

/// A diagram that has to scroll is given at least this width.
const MIN_DIAGRAM: usize = 34;
/// An editor that can use any width is given at least this.
const MIN_WIDE_EDITOR: usize = 46;
/// Lines that an editor has to grow into before the panes move.
const MIN_EDITOR_LINES: usize = 5;

struct Sizes<'a> {
    region: Region,
    workspace: &'a mut Workspace,
    editor_width: usize,
    given_text: Size,
    own_diagram: OwnDiagram,
}

/// The answer's diagram is laid out only once for each edit, so the room that it needs is a guess.
/// A guess also changes less often than the picture does.
struct OwnDiagram {
    least: Size,
    /// In cells.
    least_area: usize,
    /// More would not make it easier to read.
    ample: Size,
}

impl OwnDiagram {
    fn new(region: &Region, workspace: &Workspace) -> OwnDiagram {
        let names = workspace.drawn_names();
        let widest = names.iter().map(|name| region.measure(name)).max().unwrap_or(2);
        let count = names.len().max(2);
        let ample = Size { width: count.min(5) * (widest + 14), height: (5 + 2 * count).min(30) };
        // On a large screen it does not make do with the tightest style.
        let height = match (region.height() >= 24, count) {
            (true, _) => ample.height.min(region.height() * 3 / 5),
            (false, 2) => 5,
            (false, _) => 7,
        };
        let least = Size { width: 2 * widest + 20, height };
        OwnDiagram { least, ample, least_area: count * (widest + 10) * 5 }
    }
}

impl Sizes<'_> {
    fn is_editor_wide(&self) -> bool {
        self.editor_width > self.region.width()
    }
}

impl Measure<Pane> for Sizes<'_> {
    fn least(&self, pane: Pane) -> Size {
        match pane {
            Pane::Editor => {
                let width = if self.is_editor_wide() { MIN_WIDE_EDITOR } else { self.editor_width };
                Size { width, height: self.region.height().min(1 + MIN_EDITOR_LINES) }
            }
            Pane::Given => self.given_text,
            Pane::Diagram => self.own_diagram.least,
            _ => picture::LEAST,
        }
    }

    fn is_flexible(&self, pane: Pane) -> bool {
        pane != Pane::Given && (pane != Pane::Editor || self.is_editor_wide())
    }

    fn fit(&mut self, pane: Pane, room: Size) -> Option<Fit> {
        let least = self.least(pane);
        match pane {
            Pane::Editor => {
                let width = self.editor_width.min(room.width);
                let lines = self.workspace.editor.wanted_height(&self.region, width);
                // It may scroll, but not to make room for another pane.
                let height = (1 + lines).max(least.height).min(self.region.height());
                (height <= room.height).then_some(Fit { size: Size { width, height }, comfort: 0 })
            }
            Pane::Given => Some(Fit { size: least, comfort: 0 }),
            Pane::Diagram => {
                let OwnDiagram { least_area, ample, .. } = self.own_diagram;
                let comfort = room.width.min(ample.width) * room.height.min(ample.height);
                (room.area() >= least_area).then_some(Fit { size: least, comfort })
            }
            _ => {
                let style = diagram::style(&self.region, self.workspace);
                picture::fit(self.workspace.pictures_mut(pane)?, room, style)
            }
        }
    }
}

/// The ways to set the editor with these other panes, the most natural first.
fn tilings(others: &[Pane]) -> Vec<Tiling<Pane>> {
    let [editor, text, own] = [Pane::Editor, Pane::Given, Pane::Diagram].map(Tiling::one);
    let those = |test: fn(Pane) -> bool| -> Vec<Pane> {
        others.iter().copied().filter(|&pane| test(pane)).collect()
    };
    let (pictures, of_givens) = (those(|it| it != Pane::Given), those(|it| it != Pane::Diagram));
    let answer = if others.contains(&Pane::Diagram) { editor.beside(&own) } else { editor.clone() };
    let mut tilings = Vec::new();
    // The givens in a row, and the answer in a row under them.
    tilings.extend(Tiling::all(&of_givens).first().map(|row| row.above(&answer)));
    // The texts at the left, and the pictures at the right.
    let texts = if others.contains(&Pane::Given) {
        vec![text.above(&editor), editor.beside(&text)]
    } else {
        vec![editor]
    };
    for left in texts {
        tilings.extend(Tiling::all(&pictures).iter().map(|right| left.beside(right)));
        if pictures.is_empty() {
            tilings.push(left);
        }
    }
    tilings
}

/// The sets of panes to try beside the editor, the fullest first. Each shows all the givens.
fn selections(workspace: &Workspace) -> Vec<Vec<Pane>> {
    let drawn = workspace.given_diagrams();
    let own = if workspace.has(Pane::Diagram) { &[Pane::Diagram][..] } else { &[] };
    let (text, drawn) = (&[Pane::Given][..], &drawn[..]);
    let mut selections = vec![[text, drawn, own].concat(), [text, drawn].concat()];
    if drawn.len() == workspace.givens().len() {
        // A diagram that the student did not write matters less than the given's table.
        let is_own_work = workspace.editor.as_document().is_some_and(|it| it.names_states());
        selections.insert(if is_own_work { 1 } else { 2 }, [drawn, own].concat());
        selections.push(drawn.to_vec());
    }
    selections.extend([[text, own].concat(), text.to_vec()]);
    selections.dedup();
    selections
}

/// The editor and one other pane, either of which may have to scroll.
fn pair(region: &Region, workspace: &Workspace, side: Pane) -> Vec<PlacedPane> {
    let (width, wanted) = (region.width(), workspace.editor.wanted_width(region));
    let editor = if side == Pane::Given {
        let side = givens::stacked_size(region, workspace).width.min(width / 2);
        wanted.columns.min(width.saturating_sub(side + 1))
    } else if workspace.focus == side {
        wanted.columns.min(width / 3)
    } else if wanted.yields_to_diagram {
        wanted.columns.min(width.saturating_sub(MIN_DIAGRAM + 1))
    } else {
        wanted.columns.min(width.saturating_sub(MIN_DIAGRAM / 2))
    };
    vec![
        (Pane::Editor, region.subregion(0, 0, editor, usize::MAX)),
        (side, region.subregion(editor + 1, 0, usize::MAX, usize::MAX)),
    ]
}

/// The panes fill the region.
pub fn arrange(region: &Region, workspace: &mut Workspace) -> Vec<PlacedPane> {
    if let Some(placed) = sample::arrange(region, workspace) {
        return placed;
    }
    if !workspace.has(Pane::Given) {
        if workspace.has(Pane::Diagram) {
            return pair(region, workspace, Pane::Diagram);
        }
        return vec![(Pane::Editor, *region)];
    }
    // With no room for both, what a construction builds matters more than its sample.
    let built = (workspace.has_sample() && workspace.has(Pane::Diagram)).then_some(Pane::Diagram);
    let wanted = workspace.wanted_side_pane().or(built);
    let mut selections = selections(workspace);
    selections.retain(|panes| wanted.is_none_or(|pane| panes.contains(&pane)));
    let text_sizes = [givens::stacked_size, givens::row_size].map(|size| size(region, workspace));
    let mut sizes = Sizes {
        region: *region,
        editor_width: workspace.editor.wanted_width(region).columns,
        given_text: text_sizes[0],
        own_diagram: OwnDiagram::new(region, workspace),
        workspace,
    };
    for panes in selections {
        for size in text_sizes {
            sizes.given_text = size;
            if let Some(tiling) = Tiling::best(&tilings(&panes), region.size(), &mut sizes) {
                return tiling.regions(*region);
            }
        }
    }
    pair(region, workspace, wanted.unwrap_or(Pane::Given))
}
