//! Scroll positions. Keys move them freely, and `view::prepare` brings them back within bounds.

use crate::tui::Key;
use std::ops::Range;

/// The first line and column that are visible.
#[derive(Clone, Copy, Default)]
pub struct Scroll {
    pub top: usize,
    pub left: usize,
}

impl Scroll {
    /// The left and right arrows move by `column_step`.
    pub fn handle_key(&mut self, key: &Key, column_step: usize) {
        const PAGE: usize = 15;
        match key {
            Key::Up => self.top = self.top.saturating_sub(1),
            Key::Down => self.top += 1,
            Key::PageUp => self.top = self.top.saturating_sub(PAGE),
            Key::PageDown | Key::Char(' ') => self.top += PAGE,
            Key::Left => self.left = self.left.saturating_sub(column_step),
            Key::Right => self.left += column_step,
            Key::Home => *self = Scroll::default(),
            Key::End => self.top = u32::MAX as usize,
            _ => {}
        }
    }
}

/// Where a window of `size` over `total` items starts after the smallest move that shows `wanted`.
pub fn scroll_to_show(start: usize, wanted: Range<usize>, size: usize, total: usize) -> usize {
    start.min(total.saturating_sub(size)).max(wanted.end.saturating_sub(size)).min(wanted.start)
}
