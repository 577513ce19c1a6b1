//! Every edit of the answer goes through here, so that it can be undone.

use super::Workspace;
use crate::automata::Limit;
use crate::notation::{Document, Problem};
use crate::progress::Status;
use crate::tui::editor::{Acceptance, Cursor, EditError, Editor, MAX_STATES};

/// An answer, and where the cursor stood.
struct Snapshot {
    answer: String,
    cursor: Cursor,
}

#[derive(Default)]
pub struct History {
    undo: Vec<Snapshot>,
    redo: Vec<Snapshot>,
}

impl History {
    /// The oldest snapshots are dropped once they take too much memory.
    fn record(&mut self, before: Snapshot) {
        const MAX_BYTES: usize = 8 << 20;
        self.undo.push(before);
        self.redo.clear();
        while self.undo.len() > 1
            && self.undo.iter().map(|snapshot| snapshot.answer.len()).sum::<usize>() > MAX_BYTES
        {
            self.undo.remove(0);
        }
    }
}

impl Workspace {
    /// Runs a change to the editor, and records it if it changed the answer.
    pub fn edit<T>(&mut self, change: impl FnOnce(&mut dyn Editor) -> T) -> T {
        let cursor = self.editor.cursor();
        let result = change(self.editor.as_mut());
        let answer = self.editor.text();
        if answer != self.answer {
            let answer = std::mem::replace(&mut self.answer, answer);
            self.history.record(Snapshot { answer, cursor });
            self.answer_changed();
        } else if self.editor.cursor().part != cursor.part {
            self.replace_machine();
        }
        result
    }

    /// Replaces the whole answer, and returns the warnings.
    pub fn load(&mut self, text: &str) -> Result<Vec<Problem>, Problem> {
        self.edit(|editor| editor.load(text))
    }

    /// Converting a document is allowed only where it would not do an unsolved exercise for the student.
    pub fn can_import(&self, document: &Document) -> bool {
        let Some(editor) = self.editor.as_document() else { return false };
        match editor.acceptance(document.form()) {
            Acceptance::AsItIs => true,
            Acceptance::AfterConverting => self.may_see_solution(),
            Acceptance::Never => false,
        }
    }

    pub fn import(&mut self, document: Document) -> Result<(), Problem> {
        let (subject, limit) = (self.subject.clone(), Limit::states(MAX_STATES));
        self.edit(|editor| match editor.as_document_mut() {
            Some(editor) => editor.import(document, subject.context(&limit)),
            None => Ok(()),
        })?;
        self.replace_machine();
        Ok(())
    }

    pub fn confirm_input(&mut self) -> Result<(), EditError> {
        self.edit(|editor| editor.unconfirmed_input().map_or(Ok(()), |input| input.confirm()))
    }

    pub fn force_confirm_input(&mut self) {
        self.edit(|editor| {
            if let Some(input) = editor.unconfirmed_input() {
                input.force_confirm();
            }
        });
    }

    /// Tells whether there was anything to undo.
    pub fn undo(&mut self) -> bool {
        let Some(snapshot) = self.history.undo.pop() else { return false };
        let replaced = self.restore(snapshot);
        self.history.redo.push(replaced);
        true
    }

    /// Tells whether there was anything to redo.
    pub fn redo(&mut self) -> bool {
        let Some(snapshot) = self.history.redo.pop() else { return false };
        let replaced = self.restore(snapshot);
        self.history.undo.push(replaced);
        true
    }

    /// Returns what it replaced.
    fn restore(&mut self, snapshot: Snapshot) -> Snapshot {
        let answer = std::mem::replace(&mut self.answer, snapshot.answer);
        let replaced = Snapshot { answer, cursor: self.editor.cursor() };
        self.editor.load(&self.answer).ok();
        self.editor.set_cursor(snapshot.cursor);
        self.answer_changed();
        replaced
    }

    fn answer_changed(&mut self) {
        self.work.set_answer(self.answer.clone());
        if let Some(exercise) = self.exercise().cloned() {
            self.work.set_variant(&exercise);
        }
        if self.status == Status::New {
            self.status = Status::Started;
        }
        self.unsaved = true;
        self.feedback.stale = true;
        self.find_unreadable_part();
        self.rebuild_machine();
    }
}
