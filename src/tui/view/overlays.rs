//! Whatever stands in front of the workbench.

use super::pen::styles::*;
use super::pen::{Pen, follow};
use super::{Marks, heading, steps, text};
use crate::i18n::t;
use crate::progress::Status;
use crate::report;
use crate::tui::overlay::{Entry, Finder, List, Menu, Overlay};

/// Clears a box in the middle, and returns a pen for its inside.
fn pop_up<'a>(pen: &'a mut Pen, title: &str, height: usize) -> Pen<'a> {
    let (width, height) = (pop_up_width(pen) + 2, (height + 2).min(pen.height()));
    let (x, y) = (pen.width().saturating_sub(width) / 2, (pen.height() - height) / 3);
    let frame = &mut pen.part(x, y, width, height);
    frame.clear();
    for y in 0..height {
        let [left, fill, right] = if y == 0 {
            ["┌", "─", "┐"]
        } else if y + 1 == height {
            ["└", "─", "┘"]
        } else {
            ["│", " ", "│"]
        };
        frame.put(0, y, left, KEY);
        frame.put(1, y, &fill.repeat(width - 2), if fill == " " { PLAIN } else { KEY });
        frame.put(width - 1, y, right, KEY);
    }
    if !title.is_empty() {
        frame.put(2, 0, &format!(" {title} "), STRONG);
    }
    pen.part(x + 1, y + 1, width - 2, height.saturating_sub(2))
}

fn pop_up_width(pen: &Pen) -> usize {
    pen.width().saturating_sub(2).min(68)
}

/// The search line, and then the lines found, each drawn by `row`.
fn finder(pen: &mut Pen, finder: &Finder, marks: &mut Marks, row: impl Fn(&mut Pen, usize, bool)) {
    let x = pen.put(1, 0, &t!(pen.lang, "finder-search"), GENTLE) + 1;
    text::draw(&mut pen.part(x, 0, usize::MAX, 1), &finder.query, true, None);
    let pen = &mut pen.part(0, 1, usize::MAX, usize::MAX);
    let (visible, count) = (pen.height(), finder.found.len());
    let top = follow(&finder.scroll, finder.cursor..finder.cursor + 1, visible, count);
    for (y, (place, &line)) in finder.found.iter().enumerate().skip(top).take(visible).enumerate() {
        pen.put(0, y, if place == finder.cursor { "›" } else { "" }, KEY);
        row(&mut pen.part(1, y, pen.width().saturating_sub(2), 1), line, place == finder.cursor);
        marks.rows.push((pen.rect(0, y, usize::MAX, 1), place));
    }
    if count == 0 {
        pen.put(1, 0, &t!(pen.lang, "finder-nothing"), GENTLE);
    }
    pen.more([top > 0, top + visible < count, false, false]);
}

/// A line with a note at its right end.
fn noted(pen: &mut Pen, x: usize, text: &str, style: ratatui::style::Style, note: &str) {
    let note_x = pen.width().saturating_sub(pen.measure(note));
    let crowded = note_x < x + 24;
    pen.put(
        x,
        0,
        &pen.shorten(text, if crowded { pen.width() } else { note_x - 1 }.saturating_sub(x)),
        style,
    );
    pen.put(note_x, 0, if crowded { "" } else { note }, GENTLE);
}

fn menu(pen: &mut Pen, menu: &Menu, marks: &mut Marks) {
    let inside = &mut pop_up(
        pen,
        &t!(pen.lang, "title-menu"),
        (menu.items.len() + 1).min(pen.height().saturating_sub(4)).max(2),
    );
    finder(inside, &menu.finder, marks, |pen, line, chosen| {
        let (title, key, _) = &menu.items[line];
        noted(pen, 0, title, if chosen { CURSOR } else { PLAIN }, key);
    });
}

fn list(pen: &mut Pen, list: &List, marks: &mut Marks) {
    let lang = pen.lang;
    heading(pen, &t!(lang, "title-list"), true);
    let searching = list.finder.found.len() < list.entries.len();
    let id_width = if searching { 30 } else { 22 }.min(pen.width() / 2);
    finder(
        &mut pen.part(0, 1, usize::MAX, usize::MAX),
        &list.finder,
        marks,
        |pen, line, chosen| {
            let style =
                |style: ratatui::style::Style| if chosen { style.reversed() } else { style };
            match &list.entries[line] {
                Entry::Pack(pack, solved) => {
                    noted(
                        pen,
                        0,
                        &lang.say(&pack.title),
                        style(KEY),
                        &t!(lang, "list-progress", solved = solved, count = pack.exercises.len()),
                    );
                }
                Entry::Lesson(lesson, _) => {
                    noted(pen, 1, &t!(lang, "list-lesson", title = lesson.title), style(STRONG), "")
                }
                Entry::Exercise(exercise, status) => {
                    pen.put(
                        2,
                        0,
                        &t!(lang, "status-mark", status = status),
                        if *status == Status::Solved { GOOD } else { PLAIN },
                    );
                    pen.put(
                        4,
                        0,
                        &pen.shorten(
                            &if searching { exercise.name() } else { exercise.id.clone() },
                            id_width - id_width.min(5),
                        ),
                        GENTLE,
                    );
                    noted(
                        pen,
                        id_width,
                        &lang.say(&exercise.title),
                        style(PLAIN),
                        &report::kind_name(lang, exercise.kind),
                    );
                }
            }
        },
    );
}

pub fn draw(pen: &mut Pen, overlay: &Overlay, marks: &mut Marks) {
    let (lang, room) = (pen.lang, pop_up_width(pen).saturating_sub(2));
    match overlay {
        Overlay::Menu(state) => menu(pen, state, marks),
        Overlay::List(state) => list(pen, state, marks),
        Overlay::Steps(state) => steps::draw(pen, state),
        Overlay::Confirm(question) => {
            let lines = pen.wrap(&lang.say(question), room, PLAIN);
            pop_up(pen, "", lines.len()).lines(&lines, &Default::default());
        }
        Overlay::Prompt(prompt) => {
            let complaint =
                prompt.complaint.iter().flat_map(|complaint| pen.wrap(complaint, room, BAD));
            let lines: Vec<_> = pen
                .wrap(&lang.say(&prompt.topic), room, PLAIN)
                .into_iter()
                .chain(complaint)
                .collect();
            let field = text::height(pen, &prompt.field, room.saturating_sub(2)).min(3);
            let inside = &mut pop_up(pen, "", lines.len() + field);
            let y = inside.height().saturating_sub(field);
            inside.part(0, 0, usize::MAX, y).lines(&lines, &Default::default());
            inside.put(1, y, "›", KEY);
            text::draw(
                &mut inside.part(3, y, room.saturating_sub(2), field),
                &prompt.field,
                true,
                None,
            );
        }
        Overlay::Page(page) => {
            heading(pen, &page.title, true);
            let lines = match page.wrap {
                true => pen.wrap(&page.text, pen.width().saturating_sub(2), PLAIN),
                false => page.text.lines().map(|line| (line.to_owned(), PLAIN)).collect(),
            };
            pen.part(0, 1, usize::MAX, usize::MAX).lines(&lines, &page.scroll);
        }
        Overlay::Source(source) => {
            heading(pen, &t!(lang, "title-source"), true);
            text::draw_with_problem(
                &mut pen.part(0, 1, usize::MAX, usize::MAX),
                &source.field,
                true,
                source.problem.as_ref(),
            );
        }
    }
}
