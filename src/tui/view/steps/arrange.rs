//! Chooses which of a step's tables and diagrams to show, and where. Their sizes are those of their
//! final forms, so nothing moves while they fill.

use super::table;
use crate::steps::{Algorithm, Label, Role};
use crate::tui::overlay::{StepPane, StepViewer};
use crate::tui::view::picture;
use crate::tui::view::tiling::{Fit, Measure, Tiling};
use crate::tui::widgets::{Region, Size};

struct Sizes<'a> {
    region: Region,
    viewer: &'a mut StepViewer,
    /// Of the step's table and its sources, as panes.
    tables: Vec<(StepPane, Size)>,
}

impl Measure<StepPane> for Sizes<'_> {
    fn least(&self, pane: StepPane) -> Size {
        self.tables.iter().find(|(table, _)| *table == pane).map_or(picture::LEAST, |it| it.1)
    }

    fn is_flexible(&self, pane: StepPane) -> bool {
        matches!(pane, StepPane::Figure(_))
    }

    fn fit(&mut self, pane: StepPane, room: Size) -> Option<Fit> {
        match pane {
            StepPane::Figure(role) => {
                picture::fit(self.viewer.pictures(role)?, room, picture::style(&self.region))
            }
            _ => Some(Fit { size: self.least(pane), comfort: 0 }),
        }
    }
}

/// The tables of the operands, from which the step's table is made.
fn sources(viewer: &StepViewer) -> Vec<StepPane> {
    let (grids, current) = (&viewer.working.grids, viewer.current().grid);
    let count = match viewer.algorithm {
        Algorithm::Thompson | Algorithm::Eliminate | Algorithm::Complete => 0,
        Algorithm::Ateq => 1,
        algorithm => algorithm.operands(),
    };
    let tables = (0..current).rev().filter(|&grid| grids[grid].columns[0] == Label::from("δ"));
    let mut sources: Vec<StepPane> = tables.take(count).map(StepPane::Source).collect();
    sources.reverse();
    sources
}

/// Whether the algorithm is about the diagram, and its table is only another way to write that.
fn is_about_diagram(algorithm: Algorithm) -> bool {
    use Algorithm::*;
    matches!(algorithm, Thompson | Eliminate | Union | Concat | Star | Reverse)
}

/// The ways to set the tables with the figures, the most natural first.
fn tilings(tables: &[StepPane], figures: &[StepPane]) -> Vec<Tiling<StepPane>> {
    if tables.is_empty() || figures.is_empty() {
        return Tiling::all(&[tables, figures].concat());
    }
    let mut tilings = Vec::new();
    let row = |panes: &[&[StepPane]]| Tiling::all(&panes.concat()).into_iter().next();
    let (table, sources) = (&tables[tables.len() - 1..], &tables[..tables.len() - 1]);
    if let [operands @ .., result @ StepPane::Figure(Role::Result)] = figures {
        // What it starts from in one row, and what it makes in the next. Or the result has a row to itself.
        for (top, bottom) in [
            (row(&[sources, operands]), row(&[table, &[*result]])),
            (row(&[tables, operands]), row(&[&[*result]])),
        ] {
            tilings.extend(top.zip(bottom).map(|(top, bottom)| top.above(&bottom)));
        }
    } else {
        tilings.extend(row(&[sources, figures]).zip(row(&[table])).map(|(a, b)| a.above(&b)));
    }
    if let Some(column) = Tiling::all(tables).last() {
        tilings.extend(Tiling::all(figures).iter().map(|right| column.beside(right)));
    }
    tilings
}

pub fn arrange(region: &Region, viewer: &mut StepViewer) -> Vec<(StepPane, Region)> {
    if let Some(pane) = viewer.zoomed() {
        return vec![(pane, *region)];
    }
    let (figures, table) = (viewer.figure_panes(), [StepPane::Table]);
    let (all_tables, main) =
        ([&sources(viewer)[..], &table].concat(), &figures[figures.len().saturating_sub(1)..]);
    let prefers_figures = is_about_diagram(viewer.algorithm) && !figures.is_empty();
    // The fullest first.
    let mut selections: Vec<(&[StepPane], &[StepPane])> =
        vec![(&all_tables, &figures), (&table, &figures)];
    if prefers_figures {
        selections.extend([(&[][..], &figures[..]), (&table, main), (&[], main)]);
    } else {
        let operands = &figures[..figures.len().saturating_sub(1)];
        selections.extend([(&table[..], main), (&table, operands), (&all_tables, &[])]);
        selections.retain(|(tables, figures)| tables.len() + figures.len() > 1);
    }
    selections.dedup();

    let size = |&pane: &StepPane| {
        let grid = if let StepPane::Source(grid) = pane { grid } else { viewer.current().grid };
        let mut size = table::size(region, viewer, grid) + Size { width: 0, height: 1 };
        // The step's own table may scroll, but not to make room for another pane.
        if pane == StepPane::Table {
            size.height = size.height.min(region.height());
        }
        (pane, size)
    };
    let mut sizes =
        Sizes { region: *region, tables: all_tables.iter().map(size).collect(), viewer };
    for (tables, figures) in selections {
        if let Some(tiling) = Tiling::best(&tilings(tables, figures), region.size(), &mut sizes) {
            return tiling.regions(*region);
        }
    }
    let alone = if prefers_figures { main[0] } else { StepPane::Table };
    vec![(alone, *region)]
}
