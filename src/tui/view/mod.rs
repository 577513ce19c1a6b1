//! Draws the screen from the state alone, a file for each pane.

mod answer;
mod bars;
mod diagram;
mod layout;
mod overlays;
mod pen;
mod prose;
mod steps;
mod table;
mod tape;
mod text;

use super::overlay::Overlay;
use super::workspace::{Pane, Subject};
use super::{App, Key};
use crate::i18n::t;
use pen::Pen;
use pen::styles::*;
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use std::cell::Cell;

/// What the last frame drew where, for the mouse and for Tab.
#[derive(Default)]
pub struct Marks {
    /// Each pane, and whether all its content was on show.
    panes: Vec<(Rect, Pane, bool)>,
    /// Places for the editor's cursor.
    cells: Vec<(Rect, (usize, usize))>,
    /// The lines of a menu or the list.
    rows: Vec<(Rect, usize)>,
}

impl Marks {
    pub fn at(&self, x: u16, y: u16) -> (Option<Pane>, Option<(usize, usize)>) {
        let point = Position { x, y };
        let pane =
            self.panes.iter().find(|(area, ..)| area.contains(point)).map(|&(_, pane, _)| pane);
        (pane, self.cells.iter().find(|(area, _)| area.contains(point)).map(|&(_, cursor)| cursor))
    }

    pub fn row_at(&self, key: &Key) -> Option<usize> {
        let &Key::Click(x, y) = key else { return None };
        self.rows.iter().find(|(area, _)| area.contains(Position { x, y })).map(|&(_, row)| row)
    }

    /// Before any frame, nothing is known to be cut.
    pub fn shows_all_of(&self, pane: Pane) -> bool {
        self.panes.is_empty() || self.panes.iter().any(|&(_, shown, whole)| shown == pane && whole)
    }
}

/// Moves a scroll position by a key. Drawing pulls it back within bounds.
pub fn scroll([line, column]: &[Cell<usize>; 2], key: &Key, columns: usize) {
    const PAGE: usize = 15;
    match key {
        Key::Up => line.set(line.get().saturating_sub(1)),
        Key::Down => line.set(line.get() + 1),
        Key::PageUp => line.set(line.get().saturating_sub(PAGE)),
        Key::PageDown | Key::Char(' ') => line.set(line.get() + PAGE),
        Key::Left => column.set(column.get().saturating_sub(columns)),
        Key::Right => column.set(column.get() + columns),
        Key::Home => [line, column].into_iter().for_each(|position| position.set(0)),
        Key::End => line.set(u32::MAX as usize),
        _ => {}
    }
}

/// A rule with a title in it; a heavy one marks the focus.
fn heading(pen: &mut Pen, title: &str, focused: bool) {
    let piece = match (focused, pen.charset) {
        (false, _) => "─",
        (true, crate::report::Charset::Ascii) => "=",
        (true, _) => "━",
    };
    pen.rule(0, piece, if focused { KEY } else { GENTLE });
    let title = pen.shorten(title, pen.width().saturating_sub(4));
    pen.put(1, 0, &format!(" {title} "), if focused { KEY.reversed() } else { STRONG });
}

fn title(app: &App, pane: Pane) -> String {
    let workspace = &app.workspace;
    match (pane, &workspace.editor) {
        (Pane::Editor, super::editor::Editor::Tables { tables, current }) if tables.len() > 1 => {
            t!(app.lang, "pane-table-of", number = current + 1, count = tables.len())
        }
        (Pane::Editor, editor) => t!(app.lang, "pane-editor", editor = editor.name()),
        (Pane::Task, _) if matches!(workspace.subject, Subject::Lesson(..)) => {
            t!(app.lang, "pane-lesson")
        }
        (
            Pane::Diagram,
            super::editor::Editor::Text { form: crate::notation::Form::Expression, .. },
        ) => t!(app.lang, "pane-its-dfa"),
        _ => t!(app.lang, "pane-title", pane = pane),
    }
}

fn panes(pen: &mut Pen, app: &App, marks: &mut Marks) {
    let places = layout::arrange(pen, app);
    let sides = [Pane::Given, Pane::Diagram];
    let hidden = sides
        .into_iter()
        .find(|&side| app.workspace.has(side) && places.iter().all(|&(pane, _)| pane != side));
    for (pane, [x, y, width, height]) in places {
        let title = match hidden.filter(|_| sides.contains(&pane)) {
            Some(other) => {
                t!(app.lang, "pane-sharing", pane = title(app, pane), other = title(app, other))
            }
            None => title(app, pane),
        };
        let title = if pen.measure(&title) + 4 > width { self::title(app, pane) } else { title };
        if x > 0 {
            for y in y + 1..y + height {
                pen.put(x - 1, y, "│", GENTLE);
            }
            pen.put(x - 1, y, "┬", GENTLE);
        }
        let mut whole = pen.part(x, y, width, height);
        heading(&mut whole, &title, pane == app.workspace.focus && app.overlay.is_none());
        let area = whole.area;
        let inside = &mut whole.part(0, 1, width, height);
        let all_shown = match pane {
            Pane::Editor => answer::draw(inside, app, marks),
            Pane::Tape => tape::draw(inside, &app.workspace),
            Pane::Diagram => diagram::draw(inside, &app.workspace),
            _ => prose::draw(inside, app, pane),
        };
        marks.panes.push((area, pane, all_shown));
    }
}

pub fn draw(app: &App, area: Rect) -> Buffer {
    let mut frame = Buffer::empty(area);
    let mut marks = Marks::default();
    let pen = &mut Pen::new(&mut frame, app.charset, app.lang);
    let (width, height) = (pen.width(), pen.height());
    let warning = app
        .save_warning()
        .map(|text| pen.wrap(&text, width.saturating_sub(2), BAD.reversed()))
        .unwrap_or_default();
    let top = 1 + warning.len().min(height / 4);
    for (y, (line, style)) in (1..top).zip(&warning) {
        pen.put(0, y, &format!(" {line:width$}"), *style);
    }
    let covered = matches!(
        app.overlay,
        Some(Overlay::List(_) | Overlay::Page(_) | Overlay::Source(_) | Overlay::Steps(_))
    );
    // With no check pane on show, a notice has lines of its own.
    let in_check_pane = !covered && app.workspace.has(Pane::Check) && !layout::is_single(pen, app);
    let notice = if in_check_pane { Vec::new() } else { prose::notice(pen, app, width) };
    let bottom = height.saturating_sub(1 + notice.len().min(height / 3));
    pen.part(0, bottom, width, height.saturating_sub(bottom + 1))
        .lines(&notice, &Default::default());

    let body = &mut pen.part(0, top, width, bottom.saturating_sub(top));
    if !covered {
        panes(body, app, &mut marks);
    }
    app.overlay.iter().for_each(|overlay| overlays::draw(body, overlay, &mut marks));
    bars::header(&mut pen.part(0, 0, width, 1), app);
    bars::footer(&mut pen.part(0, height.saturating_sub(1).max(1), width, 1), app);
    app.marks.replace(marks);
    frame
}
