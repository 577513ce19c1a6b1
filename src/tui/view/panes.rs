//! Each pane's heading, and what scrolls and draws its content.

use super::frames::heading;
use super::layout::PlacedPane;
use super::{diagram, prose, tape};
use crate::i18n::t;
use crate::tui::app::App;
use crate::tui::pane::Pane;
use crate::tui::screen_map::{DrawnPane, ScreenMap};
use crate::tui::widgets::styles::DIM;
use crate::tui::widgets::{Canvas, Region};
use crate::tui::workspace::Subject;

pub fn prepare(app: &mut App, panes: &[PlacedPane]) {
    for &(pane, region) in panes {
        let content = &region.below(1);
        match pane {
            Pane::Editor => {
                let (editor, context) = app.workspace.editor_with_context();
                editor.scroll_into_view(content, &context);
            }
            Pane::Tape => {}
            Pane::Diagram => {
                diagram::update_picture(content, &mut app.workspace, content.width());
                diagram::scroll(content, &mut app.workspace);
            }
            Pane::Task | Pane::Given | Pane::Check => prose::scroll(content, app, pane),
        }
    }
}

fn title(app: &App, pane: Pane) -> String {
    let workspace = &app.workspace;
    match (pane, workspace.editor.as_document()) {
        (Pane::Editor, _) => workspace.editor.title(app.lang),
        (Pane::Diagram, Some(editor)) => editor.diagram_title(app.lang),
        (Pane::Task, _) if matches!(workspace.subject, Subject::Lesson(..)) => {
            t!(app.lang, "pane-lesson")
        }
        _ => t!(app.lang, "pane-title", pane = pane),
    }
}

/// Where the givens and the diagram share a place, the title names the hidden one too, if that fits.
fn full_title(app: &App, pane: Pane, region: &Region, panes: &[PlacedPane]) -> String {
    let other = match pane {
        Pane::Given => Pane::Diagram,
        Pane::Diagram => Pane::Given,
        _ => return title(app, pane),
    };
    if app.workspace.has(other) && panes.iter().all(|&(shown, _)| shown != other) {
        let both = t!(app.lang, "pane-sharing", pane = title(app, pane), other = title(app, other));
        if region.measure(&both) + 4 <= region.width() {
            return both;
        }
    }
    title(app, pane)
}

/// The line at the left of a pane that has another beside it.
fn draw_divider(body: &mut Canvas, pane: &Region) {
    let (x, y) = (usize::from(pane.area.x - body.area.x), usize::from(pane.area.y - body.area.y));
    if x > 0 {
        for line in 0..pane.height() {
            body.put(x - 1, y + line, if line == 0 { "┬" } else { "│" }, DIM);
        }
    }
}

pub fn draw(body: &mut Canvas, app: &App, panes: &[PlacedPane], map: &mut ScreenMap) {
    let workspace = &app.workspace;
    for &(pane, region) in panes {
        draw_divider(body, &region);
        let focused = pane == workspace.focus && app.overlay.is_none();
        heading(&mut body.within(region), &full_title(app, pane, &region, panes), focused);
        let content = &mut body.within(region.below(1));
        let all_visible = match pane {
            Pane::Editor => {
                workspace.editor.draw(content, &workspace.editor_context(), &mut map.editor_targets)
            }
            Pane::Tape => tape::draw(content, workspace),
            Pane::Diagram => diagram::draw(content, workspace),
            Pane::Task | Pane::Given | Pane::Check => prose::draw(content, app, pane),
        };
        map.panes.push(DrawnPane { pane, area: region.area, all_visible });
    }
}
