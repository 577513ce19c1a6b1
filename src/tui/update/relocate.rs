//! Moves the saved work to another folder: when the student asks, or as a last resort when the tutor ends.

use super::typed_path::expand_path;
use crate::i18n::t;
use crate::progress::{Store, new_rescue_folder};
use crate::report;
use crate::tui::app::App;
use crate::tui::overlay::PromptKind;
use crate::tui::workspace::SaveTarget;
use std::path::Path;

impl App {
    /// Copies the saved work to another folder, and goes on there.
    fn move_store(&mut self, folder: &Path) -> std::io::Result<()> {
        let store = Store::at(std::path::absolute(folder)?);
        self.store.copy_to(&store)?;
        for workspace in self.workspaces_mut() {
            workspace.move_to(&store);
        }
        self.store = store;
        self.save();
        Ok(())
    }

    /// How to find the work again after a move.
    fn moved_message(&self) -> String {
        let path = self.store.root().display().to_string();
        let moved =
            t!(self.lang, "notice-moved", path = path, command = self.store.start_command());
        match &self.workspace.save_target {
            SaveTarget::File(file) => {
                let written =
                    t!(self.lang, "notice-written", path = file.path.display().to_string());
                format!("{written}\n{moved}")
            }
            SaveTarget::WorkFile(_) => moved,
        }
    }

    pub(super) fn ask_folder(&mut self) {
        self.ask(PromptKind::Folder, &new_rescue_folder().display().to_string());
    }

    pub(super) fn save_elsewhere(&mut self, folder: &str) {
        if folder.trim().is_empty() {
            return self.ask_folder();
        }
        match self.move_store(&expand_path(folder)) {
            Ok(()) if self.workspace.unsaved => {}
            Ok(()) => self.notify(self.moved_message()),
            Err(error) => {
                self.ask_again(PromptKind::Folder, folder, report::io_error(self.lang, &error))
            }
        }
    }

    /// Every answer that is not on the disk, each under its file's name.
    fn unsaved_answers(&self) -> String {
        let mut text = String::new();
        for workspace in self.workspaces().filter(|workspace| workspace.unsaved) {
            text +=
                &format!("\n# {}\n{}", workspace.save_target.path().display(), workspace.answer);
            for kept in &workspace.work.kept {
                text += &format!("\n{}", kept.answer);
            }
        }
        text
    }

    /// As the tutor ends: puts unsaved work in a rescue folder and says where. Failing that, gives the work itself.
    pub fn rescue_unsaved_work(&mut self) -> Option<String> {
        self.save();
        if !self.has_unsaved_work() {
            return None;
        }
        let (usual_store, answers) = (self.store.clone(), self.unsaved_answers());
        if self.move_store(&new_rescue_folder()).is_ok() && !self.has_unsaved_work() {
            self.store.mark_rescued_from(&usual_store);
            return Some(self.moved_message());
        }
        Some(t!(self.lang, "notice-copy-this") + &answers)
    }
}
