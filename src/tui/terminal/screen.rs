//! Sends the difference between one frame and the next, in few bytes and in the terminal's own colours.
//!
//! Ratatui's backends write colours in the 256-colour form, and resend every line of a list that has
//! scrolled by one; over a slow line both matter.

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier};
use std::fmt::Write as _;
use unicode_width::UnicodeWidthStr;

pub struct Screen {
    /// What the terminal shows, if that is known.
    shown: Option<Buffer>,
    colours: bool,
}

fn row(frame: &Buffer, y: usize) -> &[Cell] {
    let width = usize::from(frame.area.width);
    &frame.content[y * width..(y + 1) * width]
}

/// If a run of rows has moved up or down by one, has the terminal move it.
fn scroll(shown: &mut Buffer, frame: &Buffer, out: &mut String) {
    const WORTHWHILE_ROWS: usize = 3;
    let (width, height) = (usize::from(frame.area.width), usize::from(frame.area.height));
    for up in [true, false] {
        let moved = |&y: &usize| {
            let (new, old) = if up { (y, y + 1) } else { (y + 1, y) };
            row(frame, new) == row(shown, old) && row(frame, new) != row(shown, new)
        };
        let rows: Vec<usize> = (0..height.saturating_sub(1)).filter(moved).collect();
        if rows.len() >= WORTHWHILE_ROWS {
            let (top, bottom) = (rows[0], rows[rows.len() - 1] + 1);
            let (edge, index) = if up { (bottom, "\n") } else { (top, "\x1bM") };
            write!(out, "\x1b[{};{}r\x1b[{}H{index}\x1b[r", top + 1, bottom + 1, edge + 1).ok();
            let region = &mut shown.content[top * width..(bottom + 1) * width];
            if up {
                region.rotate_left(width)
            } else {
                region.rotate_right(width)
            }
            return shown.content[edge * width..(edge + 1) * width].fill(Cell::EMPTY);
        }
    }
}

impl Screen {
    pub fn new() -> Screen {
        Screen {
            shown: None,
            colours: std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
        }
    }

    /// A terminal that does not know its size is taken to be the classic one.
    pub fn area() -> Rect {
        const MOST: u16 = 1000;
        match crossterm::terminal::window_size().map(|size| (size.columns, size.rows)) {
            Ok((0, 0)) | Err(_) => Rect::new(0, 0, 80, 24),
            Ok((width, height)) => Rect::new(0, 0, width.min(MOST), height.min(MOST)),
        }
    }

    /// The next frame is sent whole.
    pub fn forget(&mut self) {
        self.shown = None;
    }

    fn style(&self, cell: &Cell) -> String {
        let modifiers = [
            (Modifier::BOLD, ";1"),
            (Modifier::DIM, ";2"),
            (Modifier::UNDERLINED, ";4"),
            (Modifier::REVERSED, ";7"),
        ];
        let colours = [
            (Color::Red, ";31"),
            (Color::Green, ";32"),
            (Color::Magenta, ";35"),
            (Color::Cyan, ";36"),
        ];
        let modifiers = modifiers
            .into_iter()
            .filter(|(modifier, _)| cell.modifier.contains(*modifier))
            .map(|(_, code)| code);
        let colour = colours
            .into_iter()
            .filter(|(colour, _)| self.colours && cell.fg == *colour)
            .map(|(_, code)| code);
        modifiers.chain(colour).collect()
    }

    /// What turns the last frame into this one.
    pub fn changes(&mut self, frame: Buffer) -> String {
        /// Resending this many unchanged cells is no longer than moving past them.
        const BRIDGE: usize = 3;
        let mut out = String::new();
        let mut shown =
            self.shown.take().filter(|shown| shown.area == frame.area).unwrap_or_else(|| {
                out.push_str("\x1b[0m\x1b[2J");
                Buffer::empty(frame.area)
            });
        scroll(&mut shown, &frame, &mut out);
        let mut style = String::new();
        let mut set_style = |out: &mut String, wanted: String| {
            if wanted != style {
                write!(out, "\x1b[0{wanted}m").ok();
                style = wanted;
            }
        };
        for y in 0..usize::from(frame.area.height) {
            let (new, old) = (row(&frame, y), row(&shown, y));
            let used = new
                .iter()
                .rposition(|cell| *cell != Cell::EMPTY)
                .map_or(0, |last| last + new[last].symbol().width().max(1));
            // A cell that a wide character covered must be written again once that one is gone.
            let differs = |x: usize| {
                new[x] != old[x]
                    || (x > 0 && old[x - 1].symbol().width() > 1 && new[x - 1] != old[x - 1])
            };
            let (mut x, mut cursor) = (0, None);
            while x < new.len() {
                let next = x + new[x].symbol().width().max(1);
                let bridges = || {
                    cursor == Some(x)
                        && new[x].symbol().is_ascii()
                        && (x..new.len().min(x + BRIDGE + 1)).any(differs)
                };
                if differs(x) || bridges() {
                    match cursor {
                        Some(at) if at == x => Ok(()),
                        Some(at) => write!(out, "\x1b[{}C", x - at),
                        None => write!(out, "\x1b[{};{}H", y + 1, x + 1),
                    }
                    .ok();
                    set_style(&mut out, self.style(&new[x]));
                    if x >= used {
                        out.push_str("\x1b[K");
                        break;
                    }
                    out.push_str(new[x].symbol());
                    cursor = Some(next);
                }
                x = next;
            }
        }
        set_style(&mut out, String::new());
        self.shown = Some(frame);
        out
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automata::testing::seeded;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_terminal_ends_up_showing_each_frame(lines in prop::collection::vec("[ab 語─]{0,8}", 16), starts in prop::collection::vec(0..4usize, 6)) {
            let mut screen = Screen { shown: None, colours: true };
            let mut terminal = vt100::Parser::new(8.try_into().unwrap(), 20.try_into().unwrap(), 0);
            for start in starts {
                let mut frame = Buffer::empty(Rect::new(0, 0, 20, 8));
                let visible: Vec<&str> = lines[start..start + 7].iter().chain([&lines[15]]).map(|line| line.trim_end()).collect();
                (0..).zip(&visible).for_each(|(y, line)| frame.set_string(0, y, line, ratatui::style::Style::new()));
                terminal.process(screen.changes(frame).as_bytes());
                let rows: Vec<String> = terminal.screen().rows(0, 20).map(|row| row.trim_end().to_owned()).collect();
                prop_assert_eq!(rows, visible);
            }
        }
    }
}
