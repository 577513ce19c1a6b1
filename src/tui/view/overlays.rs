//! Draws the overlays.

use super::frames::{PopUp, heading};
use super::{game, justification};
use crate::i18n::t;
use crate::progress::Status;
use crate::report;
use crate::tui::action::key_name;
use crate::tui::overlay::{List, ListEntry, Menu, Overlay, Page, Prompt, SearchList};
use crate::tui::screen_map::ScreenMap;
use crate::tui::widgets::styles::*;
use crate::tui::widgets::{Canvas, Overflow, Region, Scroll, StyledLine, scroll_to_show};
use ratatui::style::Style;

/// The search's query stands on the first line, after its label.
fn query_region(region: &Region) -> Region {
    region.subregion(region.measure(&t!(region.lang, "search-label")) + 2, 0, usize::MAX, 1)
}

fn scroll_search(region: &Region, search: &mut SearchList) {
    search.query.scroll_to_cursor(&query_region(region));
    let (cursor, visible) = (search.cursor, region.below(1).height());
    search.top = scroll_to_show(search.top, cursor..cursor + 1, visible, search.matches.len());
}

/// The query, and then the matches. `draw_row` is given each one's line, and whether the cursor is on it.
fn draw_search(
    canvas: &mut Canvas,
    search: &SearchList,
    map: &mut ScreenMap,
    draw_row: impl Fn(&mut Canvas, usize, bool),
) {
    canvas.put(1, 0, &t!(canvas.lang, "search-label"), DIM);
    search.query.draw(&mut canvas.within(query_region(canvas)), true, None);
    let canvas = &mut canvas.within(canvas.below(1));
    let (top, visible, count) = (search.top, canvas.height(), search.matches.len());
    for (y, index) in (top..count).take(visible).enumerate() {
        let at_cursor = index == search.cursor;
        if at_cursor {
            canvas.put(0, y, "›", ACCENT);
        }
        draw_row(
            &mut canvas.part(1, y, canvas.width().saturating_sub(2), 1),
            search.matches[index],
            at_cursor,
        );
        map.list_rows.push((canvas.rect(0, y, usize::MAX, 1), index));
    }
    if count == 0 {
        canvas.put(1, 0, &t!(canvas.lang, "search-nothing"), DIM);
    }
    canvas.mark_overflow(Overflow {
        above: top > 0,
        below: top + visible < count,
        ..Overflow::default()
    });
}

/// A line with a note at its right end.
fn put_with_note(canvas: &mut Canvas, x: usize, text: &str, style: Style, note: &str) {
    let note_x = canvas.width().saturating_sub(canvas.measure(note));
    let crowded = note_x < x + 24;
    canvas.put(
        x,
        0,
        &canvas.shorten(text, if crowded { canvas.width() } else { note_x - 1 }.saturating_sub(x)),
        style,
    );
    canvas.put(note_x, 0, if crowded { "" } else { note }, DIM);
}

fn menu_box(screen: &Region, menu: &Menu) -> PopUp {
    PopUp::new(screen, (menu.items.len() + 1).min(screen.height().saturating_sub(4)).max(2))
}

fn draw_menu(canvas: &mut Canvas, menu: &Menu, map: &mut ScreenMap) {
    let pop_up = menu_box(canvas, menu);
    pop_up.draw(canvas, &t!(canvas.lang, "title-menu"));
    draw_search(&mut canvas.within(pop_up.inside), &menu.search, map, |canvas, line, at_cursor| {
        let item = &menu.items[line];
        let key = item.command.keys.first().map(key_name).unwrap_or_default();
        put_with_note(canvas, 0, &item.title, if at_cursor { CURSOR } else { PLAIN }, &key);
    });
}

fn draw_list(canvas: &mut Canvas, list: &List, map: &mut ScreenMap) {
    let lang = canvas.lang;
    heading(canvas, &t!(lang, "title-list"), true);
    let searching = list.search.matches.len() < list.entries.len();
    let id_width = if searching { 30 } else { 22 }.min(canvas.width() / 2);
    draw_search(
        &mut canvas.within(canvas.below(1)),
        &list.search,
        map,
        |canvas, line, at_cursor| {
            let style = |style: Style| if at_cursor { style.reversed() } else { style };
            match &list.entries[line] {
                ListEntry::Pack(pack, solved) => {
                    let progress =
                        t!(lang, "list-progress", solved = solved, count = pack.exercises.len());
                    put_with_note(canvas, 0, &lang.say(&pack.title), style(ACCENT), &progress);
                }
                ListEntry::Lesson(lesson, _) => {
                    let title = t!(lang, "list-lesson", title = lesson.title);
                    put_with_note(canvas, 1, &title, style(BOLD), "");
                }
                ListEntry::Exercise(exercise, status) => {
                    let mark = t!(lang, "status-mark", status = status);
                    canvas.put(2, 0, &mark, if *status == Status::Solved { GOOD } else { PLAIN });
                    let id = if searching { exercise.name() } else { exercise.id.clone() };
                    canvas.put(4, 0, &canvas.shorten(&id, id_width.saturating_sub(5)), DIM);
                    let kind = report::kind_name(lang, exercise.kind);
                    put_with_note(
                        canvas,
                        id_width,
                        &lang.say(&exercise.title),
                        style(PLAIN),
                        &kind,
                    );
                }
            }
        },
    );
}

fn pop_up_text_width(screen: &Region) -> usize {
    PopUp::inner_width(screen).saturating_sub(2)
}

/// A box with the question and any error, and the field under them.
struct PromptLayout {
    pop_up: PopUp,
    lines: Vec<StyledLine>,
    field_y: usize,
    field: Region,
}

impl PromptLayout {
    fn new(screen: &Region, prompt: &Prompt) -> PromptLayout {
        let width = pop_up_text_width(screen);
        let mut lines = screen.wrap(&screen.lang.say(&prompt.kind), width, PLAIN);
        if let Some(error) = &prompt.error {
            lines.extend(screen.wrap(error, width, BAD));
        }
        let field_width = width.saturating_sub(2);
        let field_height = prompt.field.height(screen, field_width).min(3);
        let pop_up = PopUp::new(screen, lines.len() + field_height);
        let field_y = pop_up.inside.height().saturating_sub(field_height);
        let field = pop_up.inside.subregion(3, field_y, field_width, field_height);
        PromptLayout { pop_up, lines, field_y, field }
    }
}

fn draw_prompt(canvas: &mut Canvas, prompt: &Prompt) {
    let layout = PromptLayout::new(canvas, prompt);
    layout.pop_up.draw(canvas, "");
    let inside = &mut canvas.within(layout.pop_up.inside);
    inside.part(0, 0, usize::MAX, layout.field_y).put_lines(&layout.lines, Scroll::default());
    inside.put(1, layout.field_y, "›", ACCENT);
    prompt.field.draw(&mut inside.within(layout.field), true, None);
}

fn page_lines(region: &Region, page: &Page) -> Vec<StyledLine> {
    if page.wrap {
        region.wrap(&page.text, region.width().saturating_sub(2), PLAIN)
    } else {
        page.text.lines().map(|line| (line.to_owned(), PLAIN)).collect()
    }
}

pub fn scroll(region: &Region, overlay: &mut Overlay) {
    let under_heading = region.below(1);
    match overlay {
        Overlay::Menu(menu) => scroll_search(&menu_box(region, menu).inside, &mut menu.search),
        Overlay::List(list) => scroll_search(&under_heading, &mut list.search),
        Overlay::Game(screen) => screen.field.scroll_to_cursor(&game::field_region(region)),
        Overlay::Justification(open) => justification::scroll(region, open),
        Overlay::Steps(_) | Overlay::ModelAnswer { .. } | Overlay::Confirm(_) => {}
        Overlay::Prompt(prompt) => {
            let field = PromptLayout::new(region, prompt).field;
            prompt.field.scroll_to_cursor(&field);
        }
        Overlay::Page(page) => {
            page.scroll = under_heading.clamp_scroll(&page_lines(region, page), page.scroll)
        }
        Overlay::AnswerText(text) => {
            let note = text.field.problem_lines(region, text.problem.as_ref());
            text.field.scroll_above_note(&under_heading, &note);
        }
    }
}

pub fn draw(canvas: &mut Canvas, overlay: &Overlay, map: &mut ScreenMap) {
    let (lang, under_heading) = (canvas.lang, canvas.below(1));
    match overlay {
        Overlay::Menu(menu) => draw_menu(canvas, menu, map),
        Overlay::List(list) => draw_list(canvas, list, map),
        Overlay::Game(screen) => game::draw(canvas, screen),
        // These have panes, which are laid out and drawn apart.
        Overlay::Steps(_) | Overlay::ModelAnswer { .. } => {}
        Overlay::Confirm(question) => {
            let lines = canvas.wrap(&lang.say(question), pop_up_text_width(canvas), PLAIN);
            let pop_up = PopUp::new(canvas, lines.len());
            pop_up.draw(canvas, "");
            canvas.within(pop_up.inside).put_lines(&lines, Scroll::default());
        }
        Overlay::Justification(open) => justification::draw(canvas, open),
        Overlay::Prompt(prompt) => draw_prompt(canvas, prompt),
        Overlay::Page(page) => {
            heading(canvas, &page.title, true);
            let lines = page_lines(canvas, page);
            canvas.within(under_heading).put_lines(&lines, page.scroll);
        }
        Overlay::AnswerText(text) => {
            heading(canvas, &t!(lang, "title-answer-text"), true);
            let problem = text.problem.as_ref();
            let note = text.field.problem_lines(canvas, problem);
            text.field.draw_with_note(&mut canvas.within(under_heading), true, problem, &note);
        }
    }
}
