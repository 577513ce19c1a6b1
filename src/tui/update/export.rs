//! Writes the answer to a file, and asks before it replaces one.

use super::typed_path::expand_path;
use crate::i18n::t;
use crate::notation::Format;
use crate::platform::disk;
use crate::platform::file_names::portable;
use crate::report;
use crate::tui::app::App;
use crate::tui::overlay::{Confirmation, Overlay, Page, PendingFile, PromptKind};
use std::path::Path;

impl App {
    pub(super) fn export_name(&self) -> String {
        let stem = self.workspace.save_target.path().file_stem().unwrap_or_default();
        portable(&format!("{}.{}", stem.to_string_lossy(), self.workspace.editor.file_ending()))
    }

    /// The ending chooses the format, and an unknown one gets the answer's text form. `None` if the
    /// format needs an automaton and there is none.
    fn export_content(&self, name: &str) -> Option<String> {
        let (workspace, editor) = (&self.workspace, self.workspace.editor.as_document());
        if let Some(format) = Format::of_ending(name.trim())
            && let Some(write) = format.write
            && !editor.is_some_and(|editor| editor.exports_as_typed(format))
        {
            // An answer that is no language exports the automaton that it is about.
            if let (None, None, [given]) = (editor, &workspace.machine, workspace.givens()) {
                return Some(write(&given.automaton));
            }
            let machine = workspace.machine.as_ref()?;
            return machine.has_initial.then(|| write(&machine.automaton));
        }
        Some(format!("{}\n", workspace.answer.trim_end()))
    }

    pub(super) fn export(&mut self, name: &str) {
        let Some(content) = self.export_content(name) else {
            return self.ask_again(PromptKind::Export, name, t!(self.lang, "notice-no-automaton"));
        };
        let path = expand_path(name);
        let mut message = t!(self.lang, "notice-written", path = path.display().to_string());
        if let Some((format, machine)) =
            Format::of_ending(name.trim()).zip(self.workspace.machine.as_ref())
        {
            for warning in format.warnings_for(&machine.automaton) {
                message += &format!("\n\n{}", report::problem_line(self.lang, &warning));
            }
        }
        let title = t!(self.lang, "title-export");
        self.write_or_ask(&path, PendingFile { content, title, message });
    }

    pub(super) fn write_or_ask(&mut self, path: &Path, file: PendingFile) {
        if path.is_file() {
            let path = path.display().to_string();
            self.overlay = Some(Overlay::Confirm(Confirmation::Overwrite { path, file }));
        } else {
            self.write_file(path, file);
        }
    }

    pub(super) fn write_file(&mut self, path: &Path, file: PendingFile) {
        let lang = self.lang;
        match disk::write_file(path, file.content.as_bytes()) {
            Ok(()) if file.message.contains('\n') => {
                self.overlay = Some(Overlay::Page(Page::new(file.title, file.message)))
            }
            Ok(()) => self.notify(file.message),
            Err(error) => {
                let (path, cause) = (path.display().to_string(), report::io_error(lang, &error));
                self.notify(t!(lang, "notice-file-error", path = path, cause = cause));
            }
        }
    }
}
