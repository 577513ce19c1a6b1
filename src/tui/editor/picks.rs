//! The editor of a choice's options and of a proof's steps.

use crate::exercise::Picks;
use crate::tui::Key;
use std::cell::Cell;

pub struct PicksEditor {
    pub picks: Picks,
    pub picked: Vec<usize>,
    /// A place in [`PicksEditor::order`].
    pub cursor: usize,
    pub scroll: Cell<usize>,
}

impl PicksEditor {
    pub fn new(picks: Picks) -> PicksEditor {
        PicksEditor { picks, picked: Vec::new(), cursor: 0, scroll: Cell::new(0) }
    }

    /// The items as they are listed: a proof's picked steps stand first, in their order.
    pub fn order(&self) -> Vec<usize> {
        let first = if self.picks.ordered { &self.picked[..] } else { &[] };
        first
            .iter()
            .copied()
            .chain((0..self.picks.items.len()).filter(|item| !first.contains(item)))
            .collect()
    }

    fn toggle(&mut self, item: usize) {
        if self.picked.contains(&item) {
            self.picked.retain(|&picked| picked != item);
        } else if self.picks.single {
            self.picked = vec![item];
        } else {
            self.picked.push(item);
        }
        if !self.picks.ordered {
            self.picked.sort_unstable();
        }
        self.cursor = self.order().iter().position(|&listed| listed == item).unwrap_or(0);
    }

    pub fn toggle_current(&mut self) {
        self.order().get(self.cursor).into_iter().for_each(|&item| self.toggle(item));
    }

    pub fn move_step(&mut self, down: bool) {
        let other = if down { self.cursor + 1 } else { self.cursor.wrapping_sub(1) };
        if self.cursor.max(other) < self.picked.len() {
            self.picked.swap(self.cursor, other);
            self.cursor = other;
        }
    }

    pub fn key(&mut self, key: &Key) {
        let last = self.picks.items.len().saturating_sub(1);
        match key {
            Key::Up => self.cursor = self.cursor.saturating_sub(1),
            Key::Down => self.cursor = last.min(self.cursor + 1),
            Key::Home | Key::PageUp => self.cursor = 0,
            Key::End | Key::PageDown => self.cursor = last,
            Key::Char(c) => {
                let mark = if *c == '0' { "10".to_owned() } else { c.to_lowercase().collect() };
                let item = self.picks.items.iter().position(|item| item.mark == mark);
                item.into_iter().for_each(|item| self.toggle(item));
            }
            _ => {}
        }
    }
}
