//! Stacks the objects' editors, with the names in a margin. Where they do not all fit, the one with the
//! cursor gets its lines first and the others keep at least their name.

use super::ObjectsEditor;
use crate::tui::editor::{ClickTarget, Cursor, EditorContext, WantedWidth};
use crate::tui::pane::Pane;
use crate::tui::widgets::styles::{ACCENT, BAD, BOLD};
use crate::tui::widgets::{Canvas, Region, Scroll, StyledLine, scroll_to_show};

/// Kept free at the foot, for what is wrong with an object of one line.
const NOTE_HEIGHT: usize = 2;

fn margin(editor: &ObjectsEditor, region: &Region) -> usize {
    const LONGEST_NAME: usize = 8;
    let widest = editor.objects.iter().map(|object| region.measure(&object.name)).max();
    widest.unwrap_or(0).min(LONGEST_NAME) + 2
}

pub fn wanted_width(editor: &ObjectsEditor, region: &Region) -> WantedWidth {
    let each: Vec<WantedWidth> = editor.editors.iter().map(|it| it.wanted_width(region)).collect();
    WantedWidth {
        columns: margin(editor, region) + each.iter().map(|it| it.columns).max().unwrap_or(0),
        yields_to_diagram: each.iter().all(|it| it.yields_to_diagram),
    }
}

fn wanted_heights(editor: &ObjectsEditor, region: &Region, width: usize) -> Vec<usize> {
    let width = width.saturating_sub(margin(editor, region));
    let height = |index: usize| {
        let own = &editor.editors[index];
        if editor.objects[index].form.is_one_line() {
            region.measure(&own.text()) / width.saturating_sub(2).max(1) + 1
        } else {
            own.wanted_height(region, width)
        }
    };
    (0..editor.objects.len()).map(height).collect()
}

pub fn wanted_height(editor: &ObjectsEditor, region: &Region, width: usize) -> usize {
    let has_note = editor.objects.iter().any(|object| object.form.is_one_line());
    wanted_heights(editor, region, width).iter().sum::<usize>()
        + if has_note { NOTE_HEIGHT } else { 0 }
}

/// An editor of several lines tells its own problem.
fn note(editor: &ObjectsEditor, region: &Region, context: &EditorContext) -> Vec<StyledLine> {
    match (context.problem, editor.drawn) {
        (Some(problem), Some(drawn)) if editor.objects[drawn].form.is_one_line() => region.wrap(
            &region.lang.say(&problem.cause),
            region.width().saturating_sub(2),
            BAD.not_bold(),
        ),
        _ => Vec::new(),
    }
}

/// Each object that is visible, with its first line and its number of lines.
fn rows(
    editor: &ObjectsEditor,
    region: &Region,
    context: &EditorContext,
) -> Vec<(usize, usize, usize)> {
    let wanted = wanted_heights(editor, region, region.width());
    let note = note(editor, region, context).len().min(region.height() / 2);
    let (count, room) = (wanted.len(), region.height() - note);
    let visible = count.min(room);
    let first = scroll_to_show(0, editor.current..editor.current + 1, visible, count);
    let (mut heights, mut left) = (vec![1; count], room - visible);
    for index in [editor.current].into_iter().chain(0..count) {
        let more = wanted[index].saturating_sub(heights[index]).min(left);
        heights[index] += more;
        left -= more;
    }
    let place = |y: &mut usize, index: usize| {
        *y += heights[index];
        Some((index, *y - heights[index], heights[index]))
    };
    (first..count).take(visible).scan(0, place).collect()
}

/// The cursor is only in the current object, and the run and the problem only in the drawn one.
fn context_of<'a>(
    editor: &ObjectsEditor,
    index: usize,
    whole: &EditorContext<'a>,
) -> EditorContext<'a> {
    let focus = if index == editor.current { whole.focus } else { Pane::Task };
    if editor.drawn == Some(index) {
        return EditorContext { focus, ..*whole };
    }
    EditorContext {
        focus,
        spot: None,
        problem: None,
        notable: None,
        current_states: &[],
        next_symbol: None,
        ..*whole
    }
}

pub fn scroll(editor: &mut ObjectsEditor, region: &Region, context: &EditorContext) {
    let x = margin(editor, region);
    for (index, y, height) in rows(editor, region, context) {
        let context = context_of(editor, index, context);
        editor.editors[index]
            .scroll_into_view(&region.subregion(x, y, usize::MAX, height), &context);
    }
}

pub fn draw(
    editor: &ObjectsEditor,
    canvas: &mut Canvas,
    context: &EditorContext,
    targets: &mut Vec<ClickTarget>,
) -> bool {
    let (x, rows) = (margin(editor, canvas), rows(editor, canvas, context));
    let mut is_all_visible = rows.len() == editor.objects.len();
    for &(index, y, height) in &rows {
        let name = canvas.shorten(&editor.objects[index].name, x - 2) + ":";
        canvas.put(1, y, &name, if index == editor.current { ACCENT.bold() } else { BOLD });
        let (own, mut own_targets) = (&editor.editors[index], Vec::new());
        let part = &mut canvas.part(x, y, usize::MAX, height);
        is_all_visible &= own.draw(part, &context_of(editor, index, context), &mut own_targets);
        if own_targets.is_empty() {
            own_targets.push((canvas.rect(0, y, usize::MAX, height), own.cursor()));
        }
        targets.extend(
            own_targets.into_iter().map(|(area, cursor)| (area, Cursor { part: index, ..cursor })),
        );
    }
    let bottom = rows.last().map_or(0, |&(_, y, height)| y + height);
    let note = note(editor, canvas, context);
    canvas.within(canvas.below(bottom)).put_lines(&note, Scroll::default());
    is_all_visible
}
