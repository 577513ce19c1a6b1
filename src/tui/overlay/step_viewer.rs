//! A worked solution, shown a step at a time.

use crate::steps::Working;
use crate::tui::Key;
use crate::tui::widgets::Scroll;

pub struct StepViewer {
    pub title: String,
    pub working: Working,
    /// How many of the earlier tables a later one is made from.
    pub source_tables: usize,
    /// Whether Enter puts the result in the editor.
    pub offers_result: bool,
    pub step: usize,
    /// The step whose new cells were last scrolled into view.
    pub scrolled_to: Option<usize>,
    pub scroll: Scroll,
}

impl StepViewer {
    pub fn handle_key(&mut self, key: &Key) {
        let last = self.working.steps.len() - 1;
        match key {
            Key::Right | Key::Char(' ') => self.step = last.min(self.step + 1),
            Key::Left | Key::Backspace => self.step = self.step.saturating_sub(1),
            Key::Home => self.step = 0,
            Key::End => self.step = last,
            Key::Char('<') => self.scroll.handle_key(&Key::Left, 8),
            Key::Char('>') => self.scroll.handle_key(&Key::Right, 8),
            _ => self.scroll.handle_key(key, 1),
        }
    }
}
