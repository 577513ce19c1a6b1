//! All the tutor's state, and how a key finds its way to what it changes.

use super::commands::Action;
use super::editor::Editor;
use super::job::Job;
use super::overlay::{List, Overlay};
use super::view::Marks;
use super::workspace::{Pane, SaveTarget, Subject, Workspace};
use super::{Key, Setup, Start};
use crate::course::Library;
use crate::course::find_exercise;
use crate::exercise::Pack;
use crate::i18n::{Lang, t};
use crate::progress::Store;
use crate::report;
use crate::report::Charset;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::sync::Arc;

/// What the loop is to do next.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flow {
    Continue,
    Suspend,
    Quit,
}

pub struct App {
    pub lang: Lang,
    pub charset: Charset,
    pub library: Library,
    pub store: Store,
    pub workspace: Workspace,
    /// Benches that are not on the screen but must not be lost: those that could not be saved, and the
    /// exercise whose lesson is open.
    pub parked: Vec<Workspace>,
    pub overlay: Option<Overlay>,
    /// Shown until the next key.
    pub notice: Option<String>,
    pub job: Option<Job>,
    pub flow: Flow,
    /// What the last frame drew where.
    pub marks: RefCell<Marks>,
}

impl App {
    pub fn new(setup: Setup, start: Start) -> App {
        let Setup { lang, charset, library, store, warnings } = setup;
        let mut with_list = false;
        let (subject, file) = match start {
            Start::Exercise(exercise) => (Subject::Exercise(exercise), None),
            Start::Free(alphabet, file) => (Subject::Free(alphabet), file),
            Start::Resume { within } => {
                let last = store.preferences().last.and_then(|name| find_exercise(&library, &name));
                let last =
                    last.filter(|last| within.as_ref().is_none_or(|pack| *pack == last.pack));
                with_list = last.is_none();
                (
                    last.or_else(|| library.packs_lazily().next()?.exercises.first().cloned())
                        .map_or(Subject::Free(Default::default()), Subject::Exercise),
                    None,
                )
            }
        };
        let sink = file.map_or_else(
            || SaveTarget::of(&subject, &store),
            |file| SaveTarget::File(file.with_notes_in(&store)),
        );
        let workspace = Workspace::open(subject, sink);
        let (parked, overlay, notice, job, marks) = Default::default();
        let mut app = App {
            lang,
            charset,
            library,
            store,
            workspace,
            parked,
            overlay,
            notice,
            job,
            flow: Flow::Continue,
            marks,
        };
        warnings.into_iter().for_each(|warning| app.tell(warning));
        app.store.mark_found();
        for folder in app.store.stand_ins() {
            let (path, command) = (folder.display().to_string(), Store::at(folder).start_command());
            app.tell(t!(lang, "lab-rescued", path = path, command = command));
        }
        if with_list {
            app.overlay = Some(Overlay::List(List::opening(&app)));
        } else {
            app.arrived();
        }
        app
    }

    pub fn tell(&mut self, text: String) {
        self.notice =
            Some(self.notice.take().map_or(text.clone(), |earlier| format!("{earlier}\n{text}")));
    }

    /// The pack of the open exercise, unless that is a generated one.
    pub fn pack(&self) -> Option<&Arc<Pack>> {
        self.library.pack(&self.workspace.exercise()?.pack)
    }

    /// Whether every printable key is text just now.
    pub fn takes_text(&self) -> bool {
        self.workspace.focus == Pane::Tape
            || (self.workspace.focus == Pane::Editor && self.workspace.editor.takes_text())
    }

    pub fn open(&mut self, subject: Subject) {
        self.save();
        let sink = SaveTarget::of(&subject, &self.store);
        let to_lesson = matches!(subject, Subject::Lesson(..));
        let workspace =
            match self.parked.iter().position(|workspace| workspace.sink.path() == sink.path()) {
                _ if sink.path() == self.workspace.sink.path() && !to_lesson => {
                    return self.arrived();
                }
                Some(index) => self.parked.swap_remove(index),
                None if sink.path() == self.workspace.sink.path() => {
                    return self.workspace.subject = subject;
                }
                None => Workspace::open(subject, sink),
            };
        let left = std::mem::replace(&mut self.workspace, workspace);
        self.parked.retain(|workspace| workspace.unsaved);
        self.parked
            .extend((left.unsaved || (to_lesson && left.exercise().is_some())).then_some(left));
        self.arrived();
    }

    fn arrived(&mut self) {
        if let Some(name) = self.workspace.exercise().map(|exercise| exercise.name()) {
            self.store.change_preferences(|preferences| preferences.last = Some(name));
        }
        self.save();
        if self.workspace.work.next_kept().is_some() {
            self.tell(t!(self.lang, "notice-kept"));
        }
    }

    /// Puts on the disk whatever is not there yet.
    pub fn save(&mut self) {
        self.workspace.set_draft(match &self.overlay {
            Some(Overlay::Source(source)) => Some(source.field.text()),
            _ => None,
        });
        let events: Vec<_> = self
            .parked
            .iter_mut()
            .chain([&mut self.workspace])
            .filter_map(Workspace::save)
            .collect();
        events.iter().for_each(|event| self.tell(self.lang.say(event)));
    }

    pub fn benches(&self) -> impl Iterator<Item = &Workspace> {
        [&self.workspace].into_iter().chain(&self.parked)
    }

    /// The warning that stays in view while work cannot be saved.
    pub fn save_warning(&self) -> Option<String> {
        let (workspace, error) = self
            .benches()
            .find_map(|workspace| Some((workspace, workspace.save_error.as_ref()?)))?;
        let cause = match error {
            crate::progress::SaveError::Io(error) => report::io_error(self.lang, error),
            crate::progress::SaveError::Newer => {
                t!(
                    self.lang,
                    "saving-newer-format",
                    path = workspace.sink.path().display().to_string()
                )
            }
        };
        Some(t!(self.lang, "warning-not-saved", cause = cause))
    }

    /// Takes the cell being typed, and tells whether it could be.
    pub fn confirm_cell(&mut self) -> bool {
        let confirmed = self
            .workspace
            .edit(|editor| editor.table_mut().map_or(Ok(()), |table| table.confirm()));
        confirmed.map_err(|refusal| self.tell(self.lang.say(&refusal))).is_ok()
    }

    /// The keys of one read. Whatever they change is saved before the screen shows it.
    pub fn keys(&mut self, keys: Vec<Key>) {
        let mut keys = VecDeque::from(keys);
        while self.flow != Flow::Quit
            && let Some(key) = self.take_unbracketed_paste(&mut keys).or_else(|| keys.pop_front())
        {
            self.key(key);
        }
        if let Some(Overlay::Source(source)) = &mut self.overlay {
            source.check(&self.workspace);
        }
        self.save();
    }

    /// More text at once than anybody types is a paste, in which a tab does not change pane.
    fn take_unbracketed_paste(&self, keys: &mut VecDeque<Key>) -> Option<Key> {
        const LEAST: usize = 200;
        let Editor::Text { field, .. } = &self.workspace.editor else { return None };
        if self.overlay.is_some() || self.job.is_some() || self.workspace.focus != Pane::Editor {
            return None;
        }
        let text = keys.iter().map_while(|key| match key {
            Key::Char(c) => Some(*c),
            Key::Enter if field.multiline => Some('\n'),
            Key::Tab if field.multiline => Some('\t'),
            _ => None,
        });
        let text: Vec<char> = text.collect();
        (text.len() >= LEAST).then(|| {
            keys.drain(..text.len());
            Key::Paste(text.into_iter().collect())
        })
    }

    fn key(&mut self, key: Key) {
        let Some(key) = self.hold_for_job(key) else { return };
        self.notice = None;
        if let Some(overlay) = self.overlay.take() {
            return self.overlay_key(overlay, &key);
        }
        match (self.action_for(&key), &key, self.workspace.focus) {
            (Some(action), ..) => self.perform(action),
            (_, &Key::Click(x, y), _) => self.click(x, y),
            (_, Key::Ctrl(_), _) => self.tell(t!(self.lang, "notice-not-here")),
            (_, Key::Paste(text), Pane::Editor)
                if text.trim().contains('\n') && self.workspace.editor.takes_whole_paste() =>
            {
                self.paste(text)
            }
            (.., Pane::Editor) => {
                let refusal = self.workspace.edit(|editor| editor.key(&key)).err();
                refusal.iter().for_each(|refusal| self.tell(self.lang.say(refusal)));
            }
            (.., Pane::Tape) => self.workspace.type_on_tape(&key),
            (_, Key::Enter, _) => self.perform(Action::Leave),
            (.., pane) => super::view::scroll(
                &self.workspace.scroll[pane as usize],
                &key,
                if pane == Pane::Diagram { 8 } else { 1 },
            ),
        }
    }

    fn click(&mut self, x: u16, y: u16) {
        let (pane, cursor) = self.marks.borrow().at(x, y);
        if let Some(pane) = pane.filter(|_| self.confirm_cell()) {
            self.workspace.focus_on(pane);
            cursor.into_iter().for_each(|cursor| self.workspace.editor.set_cursor(cursor));
        }
    }
}
