//! Writes text into a part of the frame. Nothing written through a pen can leave its area, hold a
//! control character, or be more than the terminal can show.

use crate::i18n::Lang;
use crate::report::Charset;
use crate::report::wrap;
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::Style;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// Yellow and blue are unreadable on one background or the other, so they are never used.
pub mod styles {
    use ratatui::style::Style;

    pub const PLAIN: Style = Style::new();
    pub const STRONG: Style = Style::new().bold();
    pub const GENTLE: Style = Style::new().dim();
    pub const CURSOR: Style = Style::new().reversed();
    pub const KEY: Style = Style::new().cyan().bold();
    pub const LIT: Style = Style::new().magenta().bold();
    pub const GOOD: Style = Style::new().green().bold();
    pub const BAD: Style = Style::new().red().bold();
}

/// A line that is ready to be written.
pub type Line = (String, Style);

pub struct Pen<'a> {
    frame: &'a mut Buffer,
    pub area: Rect,
    pub charset: Charset,
    pub lang: Lang,
}

impl<'a> Pen<'a> {
    pub fn new(frame: &'a mut Buffer, charset: Charset, lang: Lang) -> Pen<'a> {
        Pen { area: frame.area, frame, charset, lang }
    }

    /// The whole screen's width and height.
    pub fn frame_size(&self) -> (u16, u16) {
        (self.frame.area.width, self.frame.area.height)
    }

    pub fn width(&self) -> usize {
        self.area.width.into()
    }

    pub fn height(&self) -> usize {
        self.area.height.into()
    }

    /// As much of a rectangle, counted from this area's corner, as lies in this area.
    pub fn rect(&self, x: usize, y: usize, width: usize, height: usize) -> Rect {
        let (x, y) = (x.min(self.width()), y.min(self.height()));
        let (width, height) = (width.min(self.width() - x), height.min(self.height() - y));
        Rect::new(self.area.x + x as u16, self.area.y + y as u16, width as u16, height as u16)
    }

    pub fn part(&mut self, x: usize, y: usize, width: usize, height: usize) -> Pen<'_> {
        Pen {
            area: self.rect(x, y, width, height),
            frame: self.frame,
            charset: self.charset,
            lang: self.lang,
        }
    }

    pub fn safe(&self, text: &str) -> String {
        self.charset.safe(text).replace('\n', " ")
    }

    /// The columns that a text will take.
    pub fn measure(&self, text: &str) -> usize {
        self.charset.safe(text).width()
    }

    pub fn wrap(&self, text: &str, width: usize, style: Style) -> Vec<Line> {
        wrap(&self.charset.safe(text), width).lines().map(|line| (line.to_owned(), style)).collect()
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

    /// The text, or as much as fits with a sign that there is more.
    pub fn shorten(&self, text: &str, width: usize) -> String {
        let text = self.safe(text);
        if text.width() <= width {
            return text;
        }
        let mut room = width.saturating_sub(1);
        let fits =
            |c: &char| room.checked_sub(c.width().unwrap_or(0)).map(|left| room = left).is_some();
        text.chars()
            .take_while(fits)
            .chain([if self.charset == Charset::Ascii { '~' } else { '…' }])
            .collect()
    }

    /// Writes a line from its column `skip` on.
    pub fn put_from(&mut self, x: usize, y: usize, text: &str, skip: usize, style: Style) {
        let (text, mut passed) = (self.safe(text), 0);
        let start = text.find(|c: char| {
            passed >= skip || {
                passed += c.width().unwrap_or(0);
                false
            }
        });
        self.put(x + passed.saturating_sub(skip), y, &text[start.unwrap_or(text.len())..], style);
    }

    pub fn rule(&mut self, y: usize, piece: &str, style: Style) {
        self.put(0, y, &piece.repeat(self.width()), style);
    }

    pub fn clear(&mut self) {
        for position in self.area.positions() {
            self.frame[position] = Cell::EMPTY;
        }
        // Half of a wide character may be left beside the area.
        for y in
            (self.area.top()..self.area.bottom()).filter(|_| self.area.x > 0 && self.area.width > 0)
        {
            if self.frame[(self.area.x - 1, y)].symbol().width() > 1 {
                self.frame[(self.area.x - 1, y)] = Cell::EMPTY;
            }
        }
    }

    /// Writes the lines that the scroll positions leave on show, and tells whether that is all of them.
    pub fn lines(&mut self, lines: &[Line], scroll: &[std::cell::Cell<usize>; 2]) -> bool {
        let widest = lines.iter().map(|(line, _)| self.measure(line)).max().unwrap_or(0);
        let top = scroll[0].get().min(lines.len().saturating_sub(self.height()));
        let left = scroll[1].get().min((widest + 2).saturating_sub(self.width()));
        scroll[0].set(top);
        scroll[1].set(left);
        for (y, (line, style)) in lines.iter().skip(top).take(self.height()).enumerate() {
            self.put_from(1, y, line, left, *style);
        }
        self.more([
            top > 0,
            top + self.height() < lines.len(),
            left > 0,
            left + self.width() < widest + 1,
        ])
    }

    /// Marks the edges beyond which there is more: above, below, left and right. Tells whether there is none.
    pub fn more(&mut self, edges: [bool; 4]) -> bool {
        let (right, bottom) = (self.width().saturating_sub(1), self.height().saturating_sub(1));
        let signs =
            [(right, 0, "↑"), (right, bottom, "↓"), (0, bottom / 2, "‹"), (right, bottom / 2, "›")];
        for ((x, y, sign), _) in signs.into_iter().zip(edges).filter(|&(_, more)| more) {
            self.part(x, y, 1, 1).clear();
            self.put(x, y, sign, styles::KEY);
        }
        !edges.contains(&true)
    }
}

/// Moves a window of `size` as little as keeps `wanted` in it, and returns where it starts.
pub fn follow(
    start: &std::cell::Cell<usize>,
    wanted: std::ops::Range<usize>,
    size: usize,
    total: usize,
) -> usize {
    start.set(
        start
            .get()
            .min(total.saturating_sub(size))
            .max(wanted.end.saturating_sub(size))
            .min(wanted.start),
    );
    start.get()
}
