//! Handing in a pack's answers: asks for the student's name, then for the file, and writes it.

use super::typed_path::expand_path;
use crate::classroom::HandIn;
use crate::exercise::pack::PackFiles;
use crate::i18n::t;
use crate::tui::app::App;
use crate::tui::overlay::{PendingFile, PromptKind};
use std::path::Path;

impl App {
    fn collect_hand_in(&self, student: &str) -> Option<HandIn> {
        Some(HandIn::collect(self.pack()?, &self.store, student))
    }

    pub(super) fn ask_hand_in_file(&mut self, student: &str) {
        let student = student.trim().to_owned();
        self.save();
        // A hand-in is gathered from the disk, and would lack whatever is not there.
        if self.has_unsaved_work() {
            return self.notify(t!(self.lang, "notice-save-first"));
        }
        if !student.is_empty()
            && let Some(hand_in) = self.collect_hand_in(&student)
        {
            self.set_student(&student);
            self.ask(PromptKind::HandIn { student }, &hand_in.file_name());
        } else {
            self.ask(PromptKind::Student, &student);
        }
    }

    /// Whether a file written there would be read as part of a pack.
    fn is_inside_a_pack(&self, path: &Path) -> bool {
        let mut pack_paths = self.library.added().filter_map(|pack| pack.path.as_ref());
        pack_paths.any(|pack| PackFiles::open(pack).is_ok_and(|files| files.would_read(path)))
    }

    pub(super) fn hand_in(&mut self, student: &str, name: &str) {
        let Some(hand_in) = self.collect_hand_in(student) else { return };
        let path = std::path::absolute(expand_path(name)).unwrap_or_else(|_| expand_path(name));
        if self.is_inside_a_pack(&path) {
            let error = t!(self.lang, "author-inside-pack", path = name);
            return self.ask_again(PromptKind::HandIn { student: student.to_owned() }, name, error);
        }
        let mut message = t!(
            self.lang,
            "page-hand-in",
            path = path.display().to_string(),
            unanswered = hand_in.unanswered,
            unreadable = hand_in.unreadable
        );
        if !hand_in.malformed.is_empty() {
            message += "\n\n";
            message += &t!(self.lang, "class-malformed", ids = hand_in.malformed);
        }
        if !hand_in.unjustified.is_empty() {
            message += "\n\n";
            message += &t!(self.lang, "justification-missing", ids = hand_in.unjustified);
        }
        if !hand_in.other_variants.is_empty() {
            message += "\n\n";
            message +=
                &t!(self.lang, "variant-handed-in", ids = hand_in.other_variants, name = student);
        }
        let title = t!(self.lang, "title-hand-in");
        self.write_or_ask(&path, PendingFile { content: hand_in.text(), title, message });
    }
}
