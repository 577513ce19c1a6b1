//! Writes text into a part of the frame. Nothing written through a canvas can leave its area, hold a
//! control character, or be more than the terminal can show.

use super::{Scroll, Size};
use crate::i18n::Lang;
use crate::report::Charset;
use crate::report::wrap;
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::Style;
use std::ops::Deref;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// Yellow and blue are unreadable on one background or the other, so they are never used.
pub mod styles {
    use ratatui::style::Style;

    pub const PLAIN: Style = Style::new();
    pub const BOLD: Style = Style::new().bold();
    pub const DIM: Style = Style::new().dim();
    pub const CURSOR: Style = Style::new().reversed();
    pub const ACCENT: Style = Style::new().cyan().bold();
    pub const ACTIVE: Style = Style::new().magenta().bold();
    pub const GOOD: Style = Style::new().green().bold();
    pub const BAD: Style = Style::new().red().bold();
}

/// A line that is ready to be written.
pub type StyledLine = (String, Style);

/// A rectangle of the screen, and how text is measured in it. The layout needs no more than this.
#[derive(Clone, Copy)]
pub struct Region {
    pub area: Rect,
    pub charset: Charset,
    pub lang: Lang,
}

/// A region that can be written to.
pub struct Canvas<'a> {
    frame: &'a mut Buffer,
    region: Region,
}

/// The edges beyond which there is more to see.
#[derive(Default, PartialEq)]
pub struct Overflow {
    pub above: bool,
    pub below: bool,
    pub left: bool,
    pub right: bool,
}

impl Region {
    pub fn width(&self) -> usize {
        self.area.width.into()
    }

    pub fn height(&self) -> usize {
        self.area.height.into()
    }

    pub fn size(&self) -> Size {
        Size { width: self.width(), height: self.height() }
    }

    /// As much of a rectangle, counted from this area's corner, as lies in this area.
    pub fn rect(&self, x: usize, y: usize, width: usize, height: usize) -> Rect {
        let (x, y) = (x.min(self.width()), y.min(self.height()));
        let (width, height) = (width.min(self.width() - x), height.min(self.height() - y));
        Rect::new(self.area.x + x as u16, self.area.y + y as u16, width as u16, height as u16)
    }

    pub fn subregion(&self, x: usize, y: usize, width: usize, height: usize) -> Region {
        Region { area: self.rect(x, y, width, height), ..*self }
    }

    /// What is left under the first `lines`.
    pub fn below(&self, lines: usize) -> Region {
        self.subregion(0, lines, usize::MAX, usize::MAX)
    }

    /// The text on one line, in characters that the terminal can show.
    pub fn safe(&self, text: &str) -> String {
        self.charset.safe(text).replace('\n', " ")
    }

    /// The columns that a text will take.
    pub fn measure(&self, text: &str) -> usize {
        self.charset.safe(text).width()
    }

    pub fn wrap(&self, text: &str, width: usize, style: Style) -> Vec<StyledLine> {
        wrap(&self.charset.safe(text), width).lines().map(|line| (line.to_owned(), style)).collect()
    }

    /// The text, or as much as fits with a sign that there is more.
    pub fn shorten(&self, text: &str, width: usize) -> String {
        let text = self.safe(text);
        if text.width() <= width {
            return text;
        }
        let mut room = width.saturating_sub(1);
        let mut short = String::new();
        for c in text.chars() {
            let Some(left) = room.checked_sub(c.width().unwrap_or(0)) else { break };
            room = left;
            short.push(c);
        }
        short.push(if self.charset == Charset::Ascii { '~' } else { '…' });
        short
    }

    fn widest(&self, lines: &[StyledLine]) -> usize {
        lines.iter().map(|(line, _)| self.measure(line)).max().unwrap_or(0)
    }

    /// The nearest position that does not scroll past the end of these lines.
    pub fn clamp_scroll(&self, lines: &[StyledLine], scroll: Scroll) -> Scroll {
        Scroll {
            top: scroll.top.min(lines.len().saturating_sub(self.height())),
            left: scroll.left.min((self.widest(lines) + 2).saturating_sub(self.width())),
        }
    }
}

impl Deref for Canvas<'_> {
    type Target = Region;

    fn deref(&self) -> &Region {
        &self.region
    }
}

impl<'a> Canvas<'a> {
    pub fn new(frame: &'a mut Buffer, charset: Charset, lang: Lang) -> Canvas<'a> {
        Canvas { region: Region { area: frame.area, charset, lang }, frame }
    }

    pub fn part(&mut self, x: usize, y: usize, width: usize, height: usize) -> Canvas<'_> {
        self.within(self.subregion(x, y, width, height))
    }

    /// The canvas of a region that lies inside this one.
    pub fn within(&mut self, region: Region) -> Canvas<'_> {
        Canvas { frame: self.frame, region }
    }

    /// Returns the column after the text, whether or not it was all written.
    pub fn put(&mut self, x: usize, y: usize, text: &str, style: Style) -> usize {
        let (text, room) = (self.safe(text), self.rect(x, y, usize::MAX, 1));
        if !room.is_empty() {
            self.frame.set_stringn(
                room.x,
                room.y,
                &text,
                room.width.into(),
                Style::reset().patch(style),
            );
        }
        x + text.width()
    }

    /// Writes a line from its column `skip` on.
    pub fn put_from(&mut self, x: usize, y: usize, text: &str, skip: usize, style: Style) {
        let text = self.safe(text);
        let (mut rest, mut skipped) = (text.chars(), 0);
        while skipped < skip
            && let Some(c) = rest.next()
        {
            skipped += c.width().unwrap_or(0);
        }
        self.put(x + skipped.saturating_sub(skip), y, rest.as_str(), style);
    }

    pub fn rule(&mut self, y: usize, piece: &str, style: Style) {
        self.put(0, y, &piece.repeat(self.width()), style);
    }

    pub fn clear(&mut self) {
        for position in self.area.positions() {
            self.frame[position] = Cell::EMPTY;
        }
        if self.area.x == 0 || self.area.width == 0 {
            return;
        }
        // Half of a wide character may be left beside the area.
        let x = self.area.x - 1;
        for y in self.area.top()..self.area.bottom() {
            if self.frame[(x, y)].symbol().width() > 1 {
                self.frame[(x, y)] = Cell::EMPTY;
            }
        }
    }

    /// Writes the lines that are visible at this position, and tells whether that is all of them.
    pub fn put_lines(&mut self, lines: &[StyledLine], Scroll { top, left }: Scroll) -> bool {
        for (y, (line, style)) in lines.iter().skip(top).take(self.height()).enumerate() {
            self.put_from(1, y, line, left, *style);
        }
        self.mark_overflow(Overflow {
            above: top > 0,
            below: top + self.height() < lines.len(),
            left: left > 0,
            right: left + self.width() < self.widest(lines) + 1,
        })
    }

    /// Puts an arrow on each edge that hides something. Tells whether everything is visible.
    pub fn mark_overflow(&mut self, overflow: Overflow) -> bool {
        let (right, bottom) = (self.width().saturating_sub(1), self.height().saturating_sub(1));
        let arrows = [
            (overflow.above, right, 0, "↑"),
            (overflow.below, right, bottom, "↓"),
            (overflow.left, 0, bottom / 2, "‹"),
            (overflow.right, right, bottom / 2, "›"),
        ];
        for (needed, x, y, arrow) in arrows {
            if needed {
                self.part(x, y, 1, 1).clear();
                self.put(x, y, arrow, styles::ACCENT);
            }
        }
        overflow == Overflow::default()
    }
}
