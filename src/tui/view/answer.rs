//! The editor's pane, for each shape of answer.

use super::pen::styles::*;
use super::pen::{Line, Pen, follow};
use super::{Marks, table, text};
use crate::exercise::Spot;
use crate::i18n::t;
use crate::tui::App;
use crate::tui::editor::{Editor, PicksEditor, SheetEditor};
use crate::tui::workspace::{Pane, Workspace};

/// The width of a triangle's names, and of each of its columns.
fn triangle_widths(pen: &Pen, editor: &SheetEditor) -> (usize, usize) {
    let names =
        editor.sheet.triangle.iter().map(|name| pen.measure(name)).max().unwrap_or(0).min(12);
    (names + 2, names.max(3) + 1)
}

fn label_width(pen: &Pen, editor: &SheetEditor) -> usize {
    editor.sheet.fields[editor.sheet.pairs()..]
        .iter()
        .map(|field| pen.measure(&pen.lang.say(&field.label)))
        .max()
        .unwrap_or(0)
}

pub fn wanted_width(pen: &Pen, workspace: &Workspace) -> usize {
    match &workspace.editor {
        Editor::Tables { tables, current } => table::wanted_width(pen, &tables[*current]),
        Editor::Sheet(editor) => {
            let (names, column) = triangle_widths(pen, editor);
            let value = if editor.sheet.pairs() > 0 { 9 } else { 26 };
            (names + column * editor.sheet.triangle.len()).max(label_width(pen, editor) + value)
        }
        Editor::Text { .. } => 40,
        Editor::Picks(_) => usize::MAX,
    }
}

pub fn wanted_height(pen: &Pen, workspace: &Workspace, width: usize) -> usize {
    match &workspace.editor {
        Editor::Tables { tables, current } => table::wanted_height(&tables[*current]),
        Editor::Text { field, .. } => text::height(pen, field, width.saturating_sub(2)) + 3,
        Editor::Sheet(editor) => {
            sheet_lines(pen, editor, width).last().map_or(0, |lines| lines.end)
        }
        Editor::Picks(editor) => pick_lines(pen, editor, width).0.len(),
    }
}

/// The lines of the pane that each field stands on.
fn sheet_lines(pen: &Pen, editor: &SheetEditor, width: usize) -> Vec<std::ops::Range<usize>> {
    let room = width.saturating_sub(label_width(pen, editor) + 5);
    let mut y = editor.sheet.triangle.len();
    let lines = |(index, value)| {
        if index < editor.sheet.pairs() {
            return editor.position(index).0 + 1..editor.position(index).0 + 2;
        }
        let start = y;
        y += text::height(pen, value, room);
        start..y
    };
    editor.values.iter().enumerate().map(lines).collect()
}

fn draw_sheet(
    pen: &mut Pen,
    workspace: &Workspace,
    editor: &SheetEditor,
    marks: &mut Marks,
) -> bool {
    let lines = sheet_lines(pen, editor, pen.width());
    let (total, focused) =
        (lines.last().map_or(0, |lines| lines.end), workspace.focus == Pane::Editor);
    let wanted = lines
        .get(editor.current)
        .map_or(0..1, |lines| if editor.current == 0 { 0..lines.end } else { lines.clone() });
    let top = follow(&editor.scroll[0], wanted, pen.height(), total);
    let ((names, column), labels) = (triangle_widths(pen, editor), label_width(pen, editor));
    let (place, across) =
        (editor.position(editor.current).1, editor.sheet.triangle.len().saturating_sub(1));
    let left = follow(
        &editor.scroll[1],
        place..place + 1,
        (pen.width().saturating_sub(names) / column).max(1),
        across,
    );
    for (index, (value, lines)) in
        editor.values.iter().zip(&lines).enumerate().filter(|(_, (_, lines))| lines.start >= top)
    {
        let (y, (line, place)) = (lines.start - top, editor.position(index));
        let (at_cursor, pointed) = (
            focused && index == editor.current,
            workspace.feedback.spot() == Some(&Spot::Field(index)),
        );
        if index >= editor.sheet.pairs() {
            pen.put(
                0,
                y,
                if pointed {
                    "!"
                } else if at_cursor {
                    "›"
                } else {
                    ""
                },
                if pointed { BAD } else { KEY },
            );
            pen.put(
                1,
                y,
                &pen.lang.say(&editor.sheet.fields[index].label),
                if pointed { BAD } else { STRONG },
            );
            pen.put(labels + 2, y, if value.text().is_empty() { ": _" } else { ":" }, GENTLE);
            text::draw(
                &mut pen.part(labels + 4, y, pen.width().saturating_sub(labels + 5), lines.len()),
                value,
                at_cursor,
                None,
            );
            marks.cells.push((pen.rect(0, y, usize::MAX, lines.len()), (index, 0)));
        } else if let Some(x) = place.checked_sub(left).map(|place| names + place * column) {
            pen.put(1, y, &pen.shorten(&editor.sheet.triangle[line + 1], names - 2), STRONG);
            if top == 0 {
                pen.put(x + 1, 0, &pen.shorten(&editor.sheet.triangle[place], column - 1), STRONG);
            }
            let text = pen.shorten(
                &Some(value.text()).filter(|text| !text.is_empty()).unwrap_or("_".to_owned()),
                column - 2,
            );
            let (text, style) = match (at_cursor, pointed) {
                (true, _) => (format!("[{text}]"), if pointed { BAD.reversed() } else { CURSOR }),
                (_, true) => (format!("!{text}!"), BAD),
                _ => (format!(" {text}"), PLAIN),
            };
            pen.put(x, y, &text, style);
            marks.cells.push((pen.rect(x, y, column, 1), (index, 0)));
        }
    }
    pen.more([
        top > 0,
        top + pen.height() < total,
        left > 0,
        names + (across - left) * column > pen.width(),
    ])
}

/// The list's lines, and the first line of each item.
fn pick_lines(
    pen: &Pen,
    editor: &PicksEditor,
    width: usize,
) -> (Vec<Line>, Vec<std::ops::Range<usize>>) {
    const INDENT: usize = 8;
    let (mut lines, mut spans) = (Vec::new(), Vec::new());
    for (place, index) in editor.order().into_iter().enumerate() {
        if editor.picks.ordered && place == editor.picked.len() && place > 0 {
            lines.push((t!(pen.lang, "picks-left-out"), GENTLE));
        }
        let (item, picked) = (&editor.picks.items[index], editor.picked.contains(&index));
        let head = format!("[{}] {:>2}) ", if picked { 'x' } else { ' ' }, item.mark);
        let text = pen.wrap(
            &pen.lang.say(&item.text),
            width.saturating_sub(INDENT + 2),
            if picked { STRONG } else { PLAIN },
        );
        let start = lines.len();
        let heads = [head].into_iter().chain(std::iter::repeat(" ".repeat(INDENT)));
        lines.extend(heads.zip(text).map(|(head, (line, style))| (head + &line, style)));
        spans.push(start..lines.len());
    }
    (lines, spans)
}

fn draw_picks(
    pen: &mut Pen,
    workspace: &Workspace,
    editor: &PicksEditor,
    marks: &mut Marks,
) -> bool {
    let (lines, spans) = pick_lines(pen, editor, pen.width());
    let wanted = spans.get(editor.cursor).cloned().unwrap_or(0..1);
    let top = follow(&editor.scroll, wanted.clone(), pen.height(), lines.len());
    for (place, span) in spans.iter().enumerate().filter(|(_, span)| span.start >= top) {
        marks.cells.push((pen.rect(0, span.start - top, usize::MAX, span.len()), (place, 0)));
    }
    let whole = pen.lines(&lines, &[top.into(), 0.into()]);
    if let Some((line, _)) = lines.get(wanted.start).filter(|_| workspace.focus == Pane::Editor) {
        pen.put(0, wanted.start - top, "›", KEY);
        pen.put(1, wanted.start - top, line.get(..3).unwrap_or_default(), CURSOR);
    }
    whole
}

pub fn draw(pen: &mut Pen, app: &App, marks: &mut Marks) -> bool {
    let workspace = &app.workspace;
    match &workspace.editor {
        Editor::Tables { tables, current } => {
            table::draw(pen, workspace, &tables[*current], marks, |row| {
                row * tables.len() + current
            })
        }
        Editor::Text { field, .. } => {
            text::draw_with_problem(
                pen,
                field,
                workspace.focus == Pane::Editor,
                workspace.problem.as_ref(),
            );
            if workspace.answer.is_empty() {
                pen.put(
                    3,
                    0,
                    &t!(pen.lang, "text-placeholder", editor = workspace.editor.name()),
                    GENTLE,
                );
            }
            true
        }
        Editor::Sheet(editor) => draw_sheet(pen, workspace, editor, marks),
        Editor::Picks(editor) => draw_picks(pen, workspace, editor, marks),
    }
}
