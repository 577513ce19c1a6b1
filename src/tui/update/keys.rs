//! Sends each key to what takes it: a running job, the overlay, a command, or the pane with the focus.

use crate::i18n::t;
use crate::notation::formats::is_whole_automaton;
use crate::tui::Key;
use crate::tui::action::Action;
use crate::tui::app::{App, Flow};
use crate::tui::overlay::Overlay;
use crate::tui::pane::Pane;
use ratatui::layout::Position;
use std::collections::VecDeque;

impl App {
    /// The keys of one read. Whatever they change is saved before the screen shows it.
    pub fn handle_keys(&mut self, keys: Vec<Key>) {
        let mut keys = VecDeque::from(keys);
        while self.flow != Flow::Quit
            && let Some(key) = self.take_unbracketed_paste(&mut keys).or_else(|| keys.pop_front())
        {
            self.handle_key(key);
        }
        if let Some(Overlay::AnswerText(text)) = &mut self.overlay {
            text.check(&self.workspace.subject);
        }
        self.save();
    }

    /// More text at once than anybody types is a paste, in which a tab does not change pane.
    fn take_unbracketed_paste(&self, keys: &mut VecDeque<Key>) -> Option<Key> {
        const MIN_LENGTH: usize = 200;
        if self.overlay.is_some() || self.job.is_some() || self.workspace.focus != Pane::Editor {
            return None;
        }
        let editor = &self.workspace.editor;
        let text: Vec<char> = keys.iter().map_while(|key| editor.pasted_character(key)).collect();
        if text.len() < MIN_LENGTH {
            return None;
        }
        keys.drain(..text.len());
        Some(Key::Paste(text.into_iter().collect()))
    }

    fn handle_key(&mut self, key: Key) {
        if let Some(job) = &mut self.job {
            match key {
                Key::Esc => return self.cancel_job(),
                Key::Ctrl('c') => self.cancel_job(),
                _ => return job.waiting_keys.push(key),
            }
        }
        self.notice = None;
        if let Some(overlay) = self.overlay.take() {
            return self.handle_overlay_key(overlay, &key);
        }
        if let Some(command) = self.command_for(&key) {
            return self.run_command(&command);
        }
        match (&key, self.workspace.focus) {
            (&Key::Click(x, y), _) => self.click(Position { x, y }),
            (Key::Ctrl(_), _) => self.notify(t!(self.lang, "notice-not-here")),
            (_, Pane::Editor) => self.handle_editor_key(&key),
            (_, Pane::Tape) => self.workspace.type_on_tape(&key),
            (Key::Enter, _) => self.perform(Action::Leave),
            (_, pane) => self.workspace.scroll_mut(pane).handle_key(&key, pane.column_step()),
        }
    }

    fn handle_editor_key(&mut self, key: &Key) {
        if let Key::Paste(text) = key
            && (text.trim().contains('\n') || is_whole_automaton(text))
            && let Some(answer) = self.workspace.editor.answer_from_paste(text)
        {
            return self.load_or_open_as_text(&answer);
        }
        let result = self.workspace.edit(|editor| editor.handle_key(key));
        self.report_edit(result);
    }

    fn click(&mut self, position: Position) {
        if self.screen_map.pane_at(position).is_some() && self.confirm_input() {
            self.workspace.click(&self.screen_map, position);
        }
    }
}
