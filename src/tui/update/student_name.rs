//! The student's name, which goes on a hand-in and chooses the variant of each exercise that varies.

use crate::tui::app::App;
use crate::tui::overlay::PromptKind;
use crate::tui::workspace::Subject;

impl App {
    pub(super) fn ask_new_name(&mut self) {
        let current = self.library.student().unwrap_or_default().to_owned();
        self.ask(PromptKind::VariantName { then_open: None }, &current);
    }

    /// Keeps the name. An open exercise that varies becomes this student's, with the answer as it is.
    pub(super) fn set_student(&mut self, name: &str) {
        self.store.change_preferences(|preferences| preferences.student = Some(name.to_owned()));
        if self.library.student() != Some(name) {
            self.library.set_student(name);
            self.background.retain(|workspace| workspace.unsaved);
            if self.workspace.exercise().is_some_and(|exercise| exercise.variant.is_some()) {
                self.reopen();
                self.tell_variant();
            }
        }
    }

    pub(super) fn take_name(&mut self, reply: &str, then_open: Option<String>) {
        if reply.trim().is_empty() {
            return self.ask(PromptKind::VariantName { then_open }, "");
        }
        self.set_student(reply.trim());
        if let Some(exercise) = then_open.and_then(|name| self.library.find(&name).cloned()) {
            self.open(Subject::Exercise(exercise));
        }
    }
}
