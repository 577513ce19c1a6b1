//! Sends the difference between one frame and the next, in few bytes and in the terminal's own colours.
//!
//! Ratatui's backends write colours in the 256-colour form, and resend every line of a list that has
//! scrolled by one; over a slow line both matter.

use super::patch::{Patch, row};
use crate::platform::{terminal, user};
use crate::report::Charset;
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier};
use std::borrow::Cow;

pub struct Screen {
    /// What the terminal shows, if that is known.
    shown: Option<Buffer>,
    colours: bool,
    charset: Charset,
}

/// Has the terminal move a band of rows up or down by one, if that leaves less to send.
fn scroll(shown: &mut Buffer, frame: &Buffer) -> String {
    /// What the request itself takes.
    const SCROLL_BYTES: isize = 20;
    let (width, height) = (usize::from(frame.area.width), usize::from(frame.area.height));
    let cost = |y: usize, old: &[Cell]| {
        let mut patch = Patch::default();
        patch.row(y, row(frame, y), old);
        patch.finish().len() as isize
    };
    let in_place: Vec<isize> = (0..height).map(|y| cost(y, row(shown, y))).collect();
    if in_place.iter().sum::<isize>() < 8 * SCROLL_BYTES {
        return String::new();
    }
    let blank = vec![Cell::EMPTY; width];
    let mut best = (SCROLL_BYTES, None);
    for up in [true, false] {
        // Rows are counted from the end towards which they move. `run` is the best band that ends here.
        let at = |place: usize| if up { place } else { height - 1 - place };
        let (mut first, mut run) = (0, 0);
        for place in 1..height {
            let (y, next) = (at(place - 1), at(place));
            if run < 0 {
                (first, run) = (place - 1, 0);
            }
            run += in_place[y] - cost(y, row(shown, next));
            let gain = run + in_place[next] - cost(next, &blank);
            if gain > best.0 {
                best = (gain, Some((at(first), next)));
            }
        }
    }
    let Some((first, edge)) = best.1 else { return String::new() };
    let (top, bottom, up) = (first.min(edge), first.max(edge), first < edge);
    let band = &mut shown.content[top * width..(bottom + 1) * width];
    band.rotate_left(if up { width } else { band.len() - width });
    shown.content[edge * width..(edge + 1) * width].fill(Cell::EMPTY);
    let index = if up { "\n" } else { "\x1bM" };
    format!("\x1b[{};{}r\x1b[{}H{index}\x1b[r", top + 1, bottom + 1, edge + 1)
}

impl Screen {
    pub fn new(charset: Charset) -> Screen {
        Screen { shown: None, colours: user::wants_colour(), charset }
    }

    /// A terminal that does not know its size is taken to be the classic one.
    pub fn area() -> Rect {
        const MOST: u16 = 1000;
        match terminal::size() {
            Ok((0, 0)) | Err(_) => Rect::new(0, 0, 80, 24),
            Ok((width, height)) => Rect::new(0, 0, width.min(MOST), height.min(MOST)),
        }
    }

    /// The next frame is sent whole.
    pub fn invalidate(&mut self) {
        self.shown = None;
    }

    /// What turns the last frame into this one.
    pub fn changes(&mut self, mut frame: Buffer) -> String {
        for cell in &mut frame.content {
            if let Cow::Owned(fitted) = self.charset.fit_drawing(cell.symbol()) {
                // The cell after a wide character is blank already.
                cell.set_char(fitted.chars().next().unwrap_or(' '));
            }
            // Cells that look the same are made the same.
            if cell.symbol() == " "
                && !cell.modifier.intersects(Modifier::REVERSED | Modifier::UNDERLINED)
            {
                *cell = Cell::EMPTY;
            } else if !self.colours {
                cell.fg = Color::Reset;
            }
        }
        let (start, shown) = match self.shown.take().filter(|shown| shown.area == frame.area) {
            Some(mut shown) => (scroll(&mut shown, &frame), shown),
            None => ("\x1b[m\x1b[2J".to_owned(), Buffer::empty(frame.area)),
        };
        let mut patch = Patch::default();
        (0..usize::from(frame.area.height))
            .for_each(|y| patch.row(y, row(&frame, y), row(&shown, y)));
        self.shown = Some(frame);
        start + &patch.finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automata::testing::seeded;
    use proptest::prelude::*;
    use ratatui::style::Style;

    const STYLES: [Style; 6] = [
        Style::new(),
        Style::new().bold(),
        Style::new().bold().red(),
        Style::new().cyan().reversed(),
        Style::new().dim(),
        Style::new().underlined().red(),
    ];

    /// Each cell's text, and as much of its style as can be seen.
    fn looks(terminal: &vt100::Parser) -> Vec<String> {
        let look = |place: u16| {
            let cell = terminal.screen().cell(place / 40, place % 40).unwrap();
            let (text, lines) = (cell.contents().trim(), (cell.inverse(), cell.underline()));
            match (text, lines) {
                _ if cell.is_wide_continuation() => String::new(),
                ("", (false, false)) => " ".to_owned(),
                _ => format!("{text} {lines:?} {:?}", (cell.bold(), cell.dim(), cell.fgcolor())),
            }
        };
        (0..8 * 40).map(look).collect()
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_terminal_ends_up_showing_each_frame(
            lines in prop::collection::vec(prop::collection::vec(("[ab 語─]{0,8}| {9}", 0..6usize), 4), 16),
            starts in prop::collection::vec(0..4usize, 6),
        ) {
            let blank = || vt100::Parser::new(8.try_into().unwrap(), 40.try_into().unwrap(), 0);
            let (mut screen, mut terminal) = (Screen { shown: None, colours: true, charset: Charset::Unicode }, blank());
            for start in starts {
                let (mut frame, mut expected) = (Buffer::empty(Rect::new(0, 0, 40, 8)), blank());
                for (y, line) in (0..).zip(lines[start..start + 7].iter().chain([&lines[15]])) {
                    line.iter().fold(0, |x, (text, style)| {
                        frame.set_stringn(x, y, text, usize::from(39 - x), STYLES[*style]).0
                    });
                    for x in 0..39 {
                        let cell = &frame[(x, y)];
                        let style = STYLES.iter().position(|style| {
                            (style.add_modifier, style.fg.unwrap_or_default()) == (cell.modifier, cell.fg)
                        });
                        let codes = ["", ";1", ";1;31", ";7;36", ";2", ";4;31"][style.unwrap()];
                        if x == 0 || frame[(x - 1, y)].symbol() != "語" {
                            let put = format!("\x1b[{};{}H\x1b[0{codes}m{}", y + 1, x + 1, cell.symbol());
                            expected.process(put.as_bytes());
                        }
                    }
                }
                terminal.process(screen.changes(frame).as_bytes());
                prop_assert_eq!(looks(&terminal), looks(&expected));
            }
        }
    }
}
