//! Each pane's heading, and what scrolls and draws its content.

use super::frames::{draw_dividers, heading};
use super::middle::PlacedPane;
use super::{diagram, prose, tape, trace};
use crate::i18n::t;
use crate::tui::app::App;
use crate::tui::pane::Pane;
use crate::tui::screen_map::{DrawnPane, ScreenMap};
use crate::tui::widgets::{Canvas, Region};
use crate::tui::workspace::Subject;

pub fn prepare(app: &mut App, panes: &[PlacedPane]) {
    for &(pane, region) in panes {
        let (content, workspace) = (&region.below(1), app.shown_mut());
        match pane {
            Pane::Editor => {
                let (editor, context) = workspace.editor_with_context();
                editor.scroll_into_view(content, &context);
            }
            Pane::Tape => {}
            Pane::Trace => trace::scroll(content, workspace),
            Pane::Diagram | Pane::GivenDiagram(_) => diagram::scroll(content, workspace, pane),
            Pane::Task | Pane::Given | Pane::Check => prose::scroll(content, app, pane),
        }
    }
}

fn title(app: &App, pane: Pane) -> String {
    let (workspace, lang) = (app.shown(), app.lang);
    match (pane, workspace.editor.as_document()) {
        (Pane::Editor, _)
            if workspace.is_model_answer && workspace.next_part_command().is_none() =>
        {
            t!(lang, "title-solution")
        }
        (Pane::Editor, _) => workspace.editor.title(lang),
        (Pane::Trace, _) => trace::title(lang, workspace),
        (Pane::GivenDiagram(index), _) => {
            t!(lang, "pane-given-diagram", name = workspace.givens()[index].name)
        }
        (Pane::Diagram, None) if workspace.has_sample() => t!(lang, "pane-built"),
        (Pane::Diagram, Some(editor)) if editor.names_states() && workspace.has(Pane::Given) => {
            t!(lang, "pane-own-diagram", model = workspace.is_model_answer)
        }
        (Pane::Diagram, Some(editor)) => editor.diagram_title(lang),
        (Pane::Task, _) if matches!(workspace.subject, Subject::Lesson(..)) => {
            t!(lang, "pane-lesson")
        }
        _ => t!(lang, "pane-title", pane = pane),
    }
}

/// The last pane beside the editor also names one that has no room, if its title can.
fn full_title(app: &App, pane: Pane, region: &Region, panes: &[PlacedPane]) -> String {
    let (workspace, own) = (app.shown(), title(app, pane));
    let last = panes.iter().map(|&(shown, _)| shown).rfind(|shown| shown.is_beside_editor());
    let is_hidden = |&other: &Pane| workspace.has(other) && panes.iter().all(|it| it.0 != other);
    let mut others = workspace.given_diagrams().into_iter().chain([Pane::Diagram, Pane::Given]);
    if last == Some(pane)
        && let Some(other) = others.find(is_hidden)
    {
        let both = t!(app.lang, "pane-sharing", pane = own, other = title(app, other));
        if region.measure(&both) + 4 <= region.width() {
            return both;
        }
    }
    own
}

pub fn draw(body: &mut Canvas, app: &App, panes: &[PlacedPane], map: &mut ScreenMap) {
    let workspace = app.shown();
    draw_dividers(body, &panes.iter().map(|&(_, region)| region).collect::<Vec<_>>());
    for &(pane, region) in panes {
        let focused =
            pane == workspace.focus && (app.overlay.is_none() || workspace.is_model_answer);
        heading(&mut body.within(region), &full_title(app, pane, &region, panes), focused);
        let content = &mut body.within(region.below(1));
        let all_visible = match pane {
            Pane::Editor => {
                workspace.editor.draw(content, &workspace.editor_context(), &mut map.editor_targets)
            }
            Pane::Tape => tape::draw(content, workspace),
            Pane::Trace => trace::draw(content, workspace),
            Pane::Diagram | Pane::GivenDiagram(_) => diagram::draw(content, workspace, pane, map),
            Pane::Task | Pane::Given | Pane::Check => prose::draw(content, app, pane),
        };
        map.panes.push(DrawnPane { pane, area: region.area, all_visible });
    }
}
