//! What a key does while an overlay is open.

use super::model_answer::handle_model_key;
use crate::tui::Key;
use crate::tui::app::App;
use crate::tui::overlay::{Confirmation, Overlay, is_yes};
use crate::tui::pane::Pane;
use ratatui::layout::Position;

impl App {
    /// The overlay has been taken out of the app, and is put back unless the key closes it.
    pub(super) fn handle_overlay_key(&mut self, mut overlay: Overlay, key: &Key) {
        let clicked = match *key {
            Key::Click(x, y) => self.screen_map.list_row_at(Position { x, y }),
            _ => None,
        };
        let chooses = *key == Key::Enter || clicked.is_some();
        match (&mut overlay, key) {
            (Overlay::Confirm(Confirmation::QuitUnsaved), Key::Ctrl('c')) => {
                return self.accept(overlay);
            }
            // The key that opened it.
            (Overlay::Menu(_), Key::Ctrl('x' | 'p')) | (Overlay::List(_), Key::Ctrl('l')) => {}
            (_, Key::Esc)
            | (Overlay::AnswerText(_), Key::Ctrl('o'))
            | (Overlay::Justification(_), Key::Ctrl('a'))
            | (Overlay::Page(_), Key::Char('?' | 'q') | Key::Ctrl('g')) => {
                return self.close(overlay);
            }
            (_, Key::Ctrl('c' | 'x' | 'p' | 'r' | 'l' | 'n'))
            | (Overlay::AnswerText(_), Key::Ctrl('z')) => {
                self.close(overlay);
                if let Some(command) = self.command_for(key) {
                    self.run_command(&command);
                }
                return;
            }
            (Overlay::Menu(menu), _) => {
                menu.search.handle_key(key, clicked);
                if chooses && let Some(command) = menu.chosen() {
                    return self.run_command(command);
                }
            }
            (Overlay::List(list), _) => {
                list.search.handle_key(key, clicked);
                if chooses && let Some(subject) = list.chosen() {
                    return self.open(subject);
                }
            }
            (Overlay::AnswerText(text), _) => text.handle_key(key),
            (Overlay::Game(screen), _) => screen.handle_key(key),
            (Overlay::Justification(justification), _) => {
                justification.field.handle_key(key);
                self.workspace.set_justification(justification.field.text());
            }
            (Overlay::ModelAnswer { model, solution }, _) => {
                if *key == Key::Enter && model.focus != Pane::Tape {
                    return self.take_answer(solution);
                }
                handle_model_key(model, key, &self.screen_map);
            }
            (_, Key::Enter) => return self.accept(overlay),
            (Overlay::Confirm(_), &Key::Char(c)) if is_yes(c) => return self.accept(overlay),
            (Overlay::Confirm(_), Key::Char(_)) => return self.close(overlay),
            (Overlay::Confirm(_), _) => {}
            (Overlay::Prompt(prompt), _) => prompt.handle_key(key),
            (Overlay::Page(page), _) => page.scroll.handle_key(key, 8),
            (Overlay::Steps(viewer), _) => viewer.handle_key(key),
        }
        self.overlay = Some(overlay);
    }

    fn take_answer(&mut self, answer: &str) {
        let loaded = self.workspace.load(answer);
        self.report_replacement(loaded);
    }

    /// Edited text is never dropped with its overlay.
    pub(super) fn close(&mut self, overlay: Overlay) {
        if let Overlay::AnswerText(text) = overlay {
            self.load_or_keep_aside(text.field.text());
        }
    }

    /// Closes the overlay with a yes: sends its reply, or takes what it offers.
    pub fn accept(&mut self, overlay: Overlay) {
        match overlay {
            Overlay::Prompt(prompt) => self.handle_reply(prompt.kind, &prompt.field.text()),
            Overlay::Confirm(question) => self.handle_yes(question),
            Overlay::Page(page) => {
                if let Some(answer) = page.offered_answer {
                    self.take_answer(&answer);
                }
            }
            Overlay::ModelAnswer { solution, .. } => self.take_answer(&solution),
            Overlay::Steps(viewer) => {
                if viewer.offers_result
                    && let Some(result) = viewer.working.result
                {
                    self.import_document(result);
                }
            }
            Overlay::Menu(_)
            | Overlay::List(_)
            | Overlay::AnswerText(_)
            | Overlay::Justification(_)
            | Overlay::Game(_) => self.close(overlay),
        }
    }
}
