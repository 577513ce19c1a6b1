//! The pumping game: the moves so far, the word on a tape with x, y and z marked, and the question.

use super::frames::heading;
use crate::exercise::{GameTape, Message, Part};
use crate::i18n::t;
use crate::tui::overlay::GameScreen;
use crate::tui::widgets::styles::*;
use crate::tui::widgets::{Canvas, Region, Scroll, StyledLine};
use ratatui::style::Style;

/// The cells, the brackets that name their parts, and a blank line.
const TAPE_HEIGHT: usize = 3;

/// The move is typed on the last line.
pub fn field_region(region: &Region) -> Region {
    region.subregion(3, region.height().saturating_sub(1), region.width().saturating_sub(4), 1)
}

fn name_and_style(part: Part) -> (&'static str, Style) {
    match part {
        Part::Whole => ("w", BOLD),
        Part::X => ("x", ACCENT),
        Part::Y(_) => ("y", ACTIVE),
        Part::Z => ("z", BOLD),
    }
}

/// Such as `└──y──┘`, or only the name where there is no room.
fn bracket(name: &str, width: usize) -> String {
    match width.checked_sub(3) {
        Some(free) => format!("└{}{name}{}┘", "─".repeat(free / 2), "─".repeat(free - free / 2)),
        None => name.to_owned(),
    }
}

fn draw_tape(canvas: &mut Canvas, y: usize, tape: &GameTape) {
    let widest =
        tape.cells.iter().map(|(symbol, _)| canvas.measure(symbol)).max().unwrap_or(1).clamp(1, 12);
    let room = canvas.width().saturating_sub(4);
    let padding = usize::from(tape.cells.len() * (widest + 3) <= room);
    let step = widest + 1 + 2 * padding;
    let cells = &tape.cells[..tape.cells.len().min(room / step)];
    let mut x = 1;
    for part in cells.chunk_by(|first, second| first.1 == second.1) {
        let (name, style) = name_and_style(part[0].1);
        canvas.put(x + 1, y + 1, &bracket(name, part.len() * step - 1), style);
        for (symbol, _) in part {
            canvas.put(x, y, "│", DIM);
            canvas.put(x + 1 + padding, y, &canvas.shorten(symbol, widest), style);
            x += step;
        }
    }
    let is_cut = tape.is_cut || cells.len() < tape.cells.len();
    let end = if cells.is_empty() {
        "ε"
    } else if is_cut {
        "│›"
    } else {
        "│"
    };
    canvas.put(x, y, end, DIM);
}

pub fn draw(canvas: &mut Canvas, screen: &GameScreen) {
    let (lang, game) = (canvas.lang, &screen.game);
    heading(canvas, &t!(lang, "title-game"), true);
    let wrap = |message: &Message, style| {
        canvas.wrap(&lang.say(message), canvas.width().saturating_sub(2), style)
    };
    let mut question: Vec<StyledLine> =
        screen.error.iter().flat_map(|error| wrap(error, BAD.not_bold())).collect();
    if screen.error != Some(game.question()) {
        question.extend(wrap(&game.question(), BOLD));
    }
    let tapes = game.tapes(&screen.field.text());
    let mut story = wrap(&game.rules(), if game.moves.is_empty() { PLAIN } else { DIM });
    story.push((String::new(), PLAIN));
    story.extend(game.moves.iter().flat_map(|it| wrap(it, PLAIN)));
    story.push((String::new(), PLAIN));
    // Where there is too little room, the oldest lines go.
    let question_y = canvas.height().saturating_sub(1 + question.len());
    let room = question_y.saturating_sub(1 + TAPE_HEIGHT * tapes.len());
    let story = &story[story.len().saturating_sub(room)..];
    canvas.part(0, 1, usize::MAX, room).put_lines(story, Scroll::default());
    for (index, tape) in tapes.iter().enumerate() {
        draw_tape(
            &mut canvas.part(0, 0, usize::MAX, question_y),
            1 + story.len() + TAPE_HEIGHT * index,
            tape,
        );
    }
    canvas.part(0, question_y, usize::MAX, question.len()).put_lines(&question, Scroll::default());
    canvas.put(1, canvas.height().saturating_sub(1), "›", ACCENT);
    screen.field.draw(&mut canvas.within(field_region(canvas)), true, None);
}
