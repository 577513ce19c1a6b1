//! A worked solution after one of its steps: its table, its diagrams with the changes lit, and the step's sentence.

mod arrange;
mod table;

use super::frames::{draw_dividers, heading};
use super::picture::{self, MARGINS, Shown};
use crate::diagram::Picture;
use crate::i18n::{Lang, t};
use crate::steps::{Figure, Highlight, Role};
use crate::tui::overlay::{StepPane, StepViewer};
use crate::tui::pictures::Freshness;
use crate::tui::screen_map::ScreenMap;
use crate::tui::widgets::styles::*;
use crate::tui::widgets::{Canvas, Region, Scroll, StyledLine};
use std::sync::Arc;

/// The lines that the sentence has, unless it needs more.
const SENTENCE_LINES: usize = 2;

/// With no more lines than this under the panes, the sentence is at the foot of the screen.
const NEAR: usize = 8;

/// A figure as it stands after the step.
struct StepPicture {
    picture: Arc<Picture>,
    highlight: Highlight,
    has_initial: bool,
    scroll: Scroll,
}

enum Content {
    Table,
    Source(usize),
    Picture(StepPicture),
    NoPicture(Freshness),
}

pub struct StepsLayout {
    panes: Vec<(StepPane, Region, Content)>,
    sentence: Vec<StyledLine>,
    /// With its heading.
    sentence_region: Region,
}

/// The picture of the step's figure in this pane, and the lines that it takes at every step.
fn step_picture(region: &Region, viewer: &mut StepViewer, role: Role) -> (Content, usize) {
    let Some(pictures) = viewer.pictures(role) else { return (Content::Table, 0) };
    pictures.show(region.size() - MARGINS, picture::style(region));
    let Some(whole) = pictures.shown().cloned() else {
        return (Content::NoPicture(pictures.freshness()), 2);
    };
    let (working, height) = (&viewer.working, whole.height());
    let Some(view) = viewer.current().views.iter().find(|view| view.role == role) else {
        return (Content::Table, 0);
    };
    let (mut picture, mut highlight, mut has_initial) = (whole, working.highlight(view), true);
    if let Figure::Growing(growth) = &working.figures[view.figure]
        && let Some(stage) = growth.stage(viewer.step, &highlight)
        && let Some(grown) = picture.stage(&stage.automaton)
    {
        (picture, highlight, has_initial) = (Arc::new(grown), stage.highlight, stage.has_initial);
    }
    let is_new_step = viewer.scrolled_to != Some(viewer.step);
    let changed = highlight.states.first().copied().or(highlight.arrows.first().map(|it| it.1));
    let followed = if is_new_step { changed } else { None };
    let scroll = picture::scroll(&region.below(1), &picture, viewer.picture_scroll, followed);
    (Content::Picture(StepPicture { picture, highlight, has_initial, scroll }), height)
}

pub fn prepare(region: &Region, viewer: &mut StepViewer) -> StepsLayout {
    let text = region.lang.say(&viewer.current().says);
    let sentence = region.wrap(&text, region.width().saturating_sub(2), PLAIN);
    // A long sentence covers the foot of the panes, which keep their places.
    let lines = sentence.len().clamp(SENTENCE_LINES, (region.height() / 2).max(SENTENCE_LINES));
    let room =
        region.subregion(0, 0, usize::MAX, region.height().saturating_sub(1 + SENTENCE_LINES));
    let mut panes = Vec::new();
    let mut bottom = 0;
    for (pane, own) in arrange::arrange(&room, viewer) {
        let (content, height) = match pane {
            StepPane::Table => {
                (Content::Table, table::size(&own, viewer, viewer.current().grid).height)
            }
            StepPane::Source(grid) => {
                (Content::Source(grid), table::size(&own, viewer, grid).height)
            }
            StepPane::Figure(role) => step_picture(&own, viewer, role),
        };
        bottom = bottom.max(usize::from(own.area.y - region.area.y) + 2 + height);
        panes.push((pane, own, content));
    }
    // The sentence stands close under the panes. It only moves down, and soon goes to the foot.
    viewer.panes_height = viewer.panes_height.max(bottom);
    let is_near_foot = viewer.panes_height + NEAR >= room.height();
    let height = if is_near_foot { room.height() } else { viewer.panes_height };
    let height = height.min(region.height().saturating_sub(1 + lines));
    let used = region.subregion(0, 0, usize::MAX, height).area;
    viewer.shows_only_figures = panes.iter().all(|(pane, ..)| *pane != StepPane::Table);
    for (_, own, content) in &mut panes {
        own.area = own.area.intersection(used);
        match content {
            Content::Table => table::scroll(&own.below(1), viewer),
            Content::Picture(shown) => viewer.picture_scroll = shown.scroll,
            _ => {}
        }
    }
    viewer.scrolled_to = Some(viewer.step);
    StepsLayout { panes, sentence, sentence_region: region.below(height) }
}

fn title(lang: Lang, viewer: &StepViewer, pane: StepPane) -> String {
    match pane {
        StepPane::Table => t!(lang, "steps-table"),
        StepPane::Source(_) => t!(lang, "steps-source"),
        StepPane::Figure(Role::Operand(index)) => {
            t!(lang, "steps-operand", name = viewer.operand_names.get(index))
        }
        StepPane::Figure(Role::Before) => t!(lang, "steps-before"),
        StepPane::Figure(Role::Result) => {
            let is_last = viewer.step + 1 == viewer.working.steps.len();
            t!(lang, "steps-result", finished = is_last)
        }
    }
}

pub fn draw(canvas: &mut Canvas, viewer: &StepViewer, layout: &StepsLayout, map: &mut ScreenMap) {
    let lang = canvas.lang;
    let regions: Vec<Region> = layout.panes.iter().map(|(_, region, _)| *region).collect();
    draw_dividers(canvas, &regions);
    for (pane, region, content) in &layout.panes {
        let is_zoomed = viewer.zoomed() == Some(*pane);
        heading(&mut canvas.within(*region), &title(lang, viewer, *pane), is_zoomed);
        let inside = &mut canvas.within(region.below(1));
        match content {
            Content::Table => table::draw(inside, viewer),
            Content::Source(grid) => table::draw_source(inside, viewer, *grid),
            Content::Picture(StepPicture { picture, highlight, has_initial, scroll }) => {
                let (scroll, has_initial) = (*scroll, *has_initial);
                Shown { picture, highlight, scroll, style: PLAIN, has_initial }.draw(inside);
            }
            Content::NoPicture(freshness) => {
                map.awaits_picture |= *freshness == Freshness::Awaited;
                picture::draw_absence(inside, *freshness);
            }
        }
    }
    let foot = &mut canvas.within(layout.sentence_region);
    let count =
        t!(lang, "steps-count", number = viewer.step + 1, count = viewer.working.steps.len());
    heading(foot, &count, true);
    foot.within(foot.below(1)).put_lines(&layout.sentence, Scroll::default());
}
