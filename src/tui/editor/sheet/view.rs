//! Draws a sheet: the triangle if it has one, and under that a labelled line for each text field.

use super::SheetEditor;
use crate::exercise::Spot;
use crate::tui::editor::{ClickTarget, Cursor, EditorContext};
use crate::tui::widgets::styles::*;
use crate::tui::widgets::{Canvas, Overflow, Region, Scroll, scroll_to_show};
use std::ops::Range;

struct Widths {
    /// Of the names at the left of the triangle.
    names: usize,
    /// Of each column of the triangle.
    column: usize,
    /// Of the text fields' labels.
    labels: usize,
}

impl Widths {
    fn new(region: &Region, editor: &SheetEditor) -> Widths {
        let sheet = &editor.sheet;
        let name =
            sheet.triangle.iter().map(|name| region.measure(name)).max().unwrap_or(0).min(12);
        let labels = sheet.fields[sheet.pairs()..]
            .iter()
            .map(|field| region.measure(&region.lang.say(&field.label)));
        Widths { names: name + 2, column: name.max(3) + 1, labels: labels.max().unwrap_or(0) }
    }

    fn text_field(&self, pane_width: usize) -> usize {
        pane_width.saturating_sub(self.labels + 5)
    }

    fn text_field_region(&self, pane: &Region, y: usize, height: usize) -> Region {
        pane.subregion(self.labels + 4, y, self.text_field(pane.width()), height)
    }
}

/// The lines of the pane that each field takes.
fn field_lines(region: &Region, editor: &SheetEditor, width: usize) -> Vec<Range<usize>> {
    let field_width = Widths::new(region, editor).text_field(width);
    let (mut lines, mut y) = (Vec::new(), editor.sheet.triangle.len());
    for (index, value) in editor.values.iter().enumerate() {
        if editor.is_text_field(index) {
            let start = y;
            y += value.height(region, field_width);
            lines.push(start..y);
        } else {
            let (row, _) = editor.position(index);
            lines.push(row + 1..row + 2);
        }
    }
    lines
}

fn total_height(lines: &[Range<usize>]) -> usize {
    lines.last().map_or(0, |lines| lines.end)
}

fn triangle_columns(editor: &SheetEditor) -> usize {
    editor.sheet.triangle.len().saturating_sub(1)
}

pub fn wanted_width(region: &Region, editor: &SheetEditor) -> usize {
    let widths = Widths::new(region, editor);
    let value = if editor.sheet.pairs() > 0 { 9 } else { 26 };
    (widths.names + widths.column * editor.sheet.triangle.len()).max(widths.labels + value)
}

pub fn wanted_height(region: &Region, editor: &SheetEditor, width: usize) -> usize {
    total_height(&field_lines(region, editor, width))
}

pub fn scroll(region: &Region, editor: &mut SheetEditor) {
    let (widths, lines) =
        (Widths::new(region, editor), field_lines(region, editor, region.width()));
    let mut wanted = lines.get(editor.current).cloned().unwrap_or(0..1);
    // The first field brings the triangle's headings back.
    if editor.current == 0 {
        wanted.start = 0;
    }
    let top = scroll_to_show(editor.scroll.top, wanted, region.height(), total_height(&lines));
    let (_, column) = editor.position(editor.current);
    let visible = (region.width().saturating_sub(widths.names) / widths.column).max(1);
    let left =
        scroll_to_show(editor.scroll.left, column..column + 1, visible, triangle_columns(editor));
    editor.scroll = Scroll { top, left };
    for (index, lines) in lines.iter().enumerate() {
        if editor.is_text_field(index) && lines.start >= top {
            let field = widths.text_field_region(region, lines.start - top, lines.len());
            editor.values[index].scroll_to_cursor(&field);
        }
    }
}

pub fn draw(
    canvas: &mut Canvas,
    editor: &SheetEditor,
    context: &EditorContext,
    targets: &mut Vec<ClickTarget>,
) -> bool {
    let (widths, lines) =
        (Widths::new(canvas, editor), field_lines(canvas, editor, canvas.width()));
    let (Scroll { top, left }, sheet) = (editor.scroll, &editor.sheet);
    for (index, (value, lines)) in editor.values.iter().zip(&lines).enumerate() {
        let Some(y) = lines.start.checked_sub(top) else { continue };
        let (row, column) = editor.position(index);
        let at_cursor = context.is_focused() && index == editor.current;
        let pointed_at = context.spot == Some(&Spot::Field(index));
        let text = value.text();
        if editor.is_text_field(index) {
            if pointed_at {
                canvas.put(0, y, "!", BAD);
            } else if at_cursor {
                canvas.put(0, y, "›", ACCENT);
            }
            let label = canvas.lang.say(&sheet.fields[index].label);
            canvas.put(1, y, &label, if pointed_at { BAD } else { BOLD });
            canvas.put(widths.labels + 2, y, if text.is_empty() { ": _" } else { ":" }, DIM);
            let field = widths.text_field_region(canvas, y, lines.len());
            value.draw(&mut canvas.within(field), at_cursor, None);
            targets.push((canvas.rect(0, y, usize::MAX, lines.len()), Cursor::at_row(index)));
        } else if column >= left {
            let x = widths.names + (column - left) * widths.column;
            canvas.put(1, y, &canvas.shorten(&sheet.triangle[row + 1], widths.names - 2), BOLD);
            if top == 0 {
                canvas.put(
                    x + 1,
                    0,
                    &canvas.shorten(&sheet.triangle[column], widths.column - 1),
                    BOLD,
                );
            }
            let text = canvas.shorten(if text.is_empty() { "_" } else { &text }, widths.column - 2);
            let (text, style) = if at_cursor {
                (format!("[{text}]"), if pointed_at { BAD.reversed() } else { CURSOR })
            } else if pointed_at {
                (format!("!{text}!"), BAD)
            } else {
                (format!(" {text}"), PLAIN)
            };
            canvas.put(x, y, &text, style);
            targets.push((canvas.rect(x, y, widths.column, 1), Cursor::at_row(index)));
        }
    }
    canvas.mark_overflow(Overflow {
        above: top > 0,
        below: top + canvas.height() < total_height(&lines),
        left: left > 0,
        right: widths.names + (triangle_columns(editor) - left) * widths.column > canvas.width(),
    })
}
