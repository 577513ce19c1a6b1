//! All the tutor's state, and how a key finds its way to what it changes.

use super::bench::{Bench, Pane, Sink, Subject};
use super::commands::Action;
use super::editor::Editor;
use super::job::Job;
use super::overlay::{List, Overlay};
use super::view::Marks;
use super::{Key, Setup, Start};
use crate::exercise::{Library, Pack};
use crate::i18n::terminal::Charset;
use crate::i18n::{Lang, find_exercise, t};
use crate::progress::Store;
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
    pub bench: Bench,
    /// Benches that are not on the screen but must not be lost: those that could not be saved, and the
    /// exercise whose lesson is open.
    pub parked: Vec<Bench>,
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
                    last.or_else(|| library.packs_in_turn().next()?.exercises.first().cloned())
                        .map_or(Subject::Free(Default::default()), Subject::Exercise),
                    None,
                )
            }
        };
        let sink = file.map_or_else(
            || Sink::of(&subject, &store),
            |file| Sink::File(file.with_notes_in(&store)),
        );
        let bench = Bench::open(subject, sink);
        let (parked, overlay, notice, job, marks) = Default::default();
        let mut app = App {
            lang,
            charset,
            library,
            store,
            bench,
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
            app.tell(t!(lang, "lab-rescued", path = folder.display().to_string()));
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
        self.library.pack(&self.bench.exercise()?.pack)
    }

    /// Whether every printable key is text just now.
    pub fn takes_text(&self) -> bool {
        self.bench.focus == Pane::Tape
            || (self.bench.focus == Pane::Editor && self.bench.editor.takes_text())
    }

    pub fn open(&mut self, subject: Subject) {
        self.save();
        let sink = Sink::of(&subject, &self.store);
        let to_lesson = matches!(subject, Subject::Lesson(..));
        let bench = match self.parked.iter().position(|bench| bench.sink.path() == sink.path()) {
            _ if sink.path() == self.bench.sink.path() && !to_lesson => return self.arrived(),
            Some(index) => self.parked.swap_remove(index),
            None if sink.path() == self.bench.sink.path() => return self.bench.subject = subject,
            None => Bench::open(subject, sink),
        };
        let left = std::mem::replace(&mut self.bench, bench);
        self.parked.retain(|bench| bench.unsaved);
        self.parked
            .extend((left.unsaved || (to_lesson && left.exercise().is_some())).then_some(left));
        self.arrived();
    }

    fn arrived(&mut self) {
        if let Some(name) = self.bench.exercise().map(|exercise| exercise.name()) {
            self.store.change_preferences(|preferences| preferences.last = Some(name));
        }
        self.save();
        if self.bench.work.next_kept().is_some() {
            self.tell(t!(self.lang, "notice-kept"));
        }
    }

    /// Puts on the disk whatever is not there yet.
    pub fn save(&mut self) {
        self.bench.set_draft(match &self.overlay {
            Some(Overlay::Source(source)) => Some(source.field.text()),
            _ => None,
        });
        let events: Vec<_> =
            self.parked.iter_mut().chain([&mut self.bench]).filter_map(Bench::save).collect();
        events.iter().for_each(|event| self.tell(self.lang.say(event)));
    }

    pub fn benches(&self) -> impl Iterator<Item = &Bench> {
        [&self.bench].into_iter().chain(&self.parked)
    }

    /// The warning that stays in view while work cannot be saved.
    pub fn save_warning(&self) -> Option<String> {
        let (bench, error) =
            self.benches().find_map(|bench| Some((bench, bench.save_error.as_ref()?)))?;
        let cause = match error {
            crate::progress::SaveError::Io(error) => self.lang.io_error(error),
            crate::progress::SaveError::Newer => {
                t!(self.lang, "saving-newer-format", path = bench.sink.path().display().to_string())
            }
        };
        Some(t!(self.lang, "warning-not-saved", cause = cause))
    }

    /// Takes the cell being typed, and tells whether it could be.
    pub fn confirm_cell(&mut self) -> bool {
        let confirmed =
            self.bench.edit(|editor| editor.table_mut().map_or(Ok(()), |table| table.confirm()));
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
            source.check(&self.bench);
        }
        self.save();
    }

    /// More text at once than anybody types is a paste, in which a tab does not change pane.
    fn take_unbracketed_paste(&self, keys: &mut VecDeque<Key>) -> Option<Key> {
        const LEAST: usize = 200;
        let Editor::Text { field, .. } = &self.bench.editor else { return None };
        if self.overlay.is_some() || self.job.is_some() || self.bench.focus != Pane::Editor {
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
        match (self.action_for(&key), &key, self.bench.focus) {
            (Some(action), ..) => self.perform(action),
            (_, &Key::Click(x, y), _) => self.click(x, y),
            (_, Key::Ctrl(_), _) => self.tell(t!(self.lang, "notice-not-here")),
            (_, Key::Paste(text), Pane::Editor)
                if text.trim().contains('\n') && self.bench.editor.takes_whole_paste() =>
            {
                self.paste(text)
            }
            (.., Pane::Editor) => {
                let refusal = self.bench.edit(|editor| editor.key(&key)).err();
                refusal.iter().for_each(|refusal| self.tell(self.lang.say(refusal)));
            }
            (.., Pane::Tape) => self.bench.type_on_tape(&key),
            (_, Key::Enter, _) => self.perform(Action::Leave),
            (.., pane) => super::view::scroll(
                &self.bench.scroll[pane as usize],
                &key,
                if pane == Pane::Diagram { 8 } else { 1 },
            ),
        }
    }

    fn click(&mut self, x: u16, y: u16) {
        let (pane, cursor) = self.marks.borrow().at(x, y);
        if let Some(pane) = pane.filter(|_| self.confirm_cell()) {
            self.bench.focus_on(pane);
            cursor.into_iter().for_each(|cursor| self.bench.editor.set_cursor(cursor));
        }
    }
}
