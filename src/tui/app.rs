//! All the tutor's state, and opening and saving its workspaces.

use super::job::Job;
use super::overlay::{List, Overlay, Prompt, PromptKind};
use super::pane::Pane;
use super::screen_map::ScreenMap;
use super::widgets::ProseField;
use super::workspace::{SaveTarget, Subject, Workspace};
use super::{Setup, Start};
use crate::course::{Library, find_exercise};
use crate::exercise::{Exercise, Pack};
use crate::i18n::{Lang, t};
use crate::progress::{SaveError, Store};
use crate::report::{self, Charset};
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
    /// Workspaces that are not on the screen but must not be lost: those that could not be saved, and
    /// the exercise whose lesson is open.
    pub background: Vec<Workspace>,
    pub overlay: Option<Overlay>,
    /// Shown until the next key.
    pub notice: Option<String>,
    pub job: Option<Job<App>>,
    pub flow: Flow,
    pub screen_map: ScreenMap,
}

/// The exercise that was open last, unless it is outside the pack asked for.
fn last_exercise(library: &Library, store: &Store, pack: Option<&str>) -> Option<Arc<Exercise>> {
    let last = find_exercise(library, &store.preferences().last?)?;
    pack.is_none_or(|pack| pack == last.pack).then_some(last)
}

fn first_subject(library: &Library) -> Subject {
    match library.packs_lazily().next().and_then(|pack| pack.exercises.first()) {
        Some(exercise) => Subject::Exercise(exercise.clone()),
        None => Subject::Free(Default::default()),
    }
}

/// What must be asked before this is shown: no variant is, until it is known whose it is.
fn name_question(library: &Library, subject: &Subject) -> Option<Overlay> {
    match subject {
        Subject::Exercise(exercise) if library.needs_student(exercise) => {
            let kind = PromptKind::VariantName { then_open: Some(exercise.name()) };
            Some(Overlay::Prompt(Prompt::new(kind, "")))
        }
        _ => None,
    }
}

impl App {
    pub fn new(setup: Setup, start: Start) -> App {
        let Setup { lang, charset, library, store, warnings } = setup;
        let (subject, file) = match start {
            Start::Exercise(exercise) => (Some(Subject::Exercise(exercise)), None),
            Start::Free(alphabet, file) => (Some(Subject::Free(alphabet)), file),
            Start::Resume { within } => {
                (last_exercise(&library, &store, within.as_deref()).map(Subject::Exercise), None)
            }
        };
        let starts_with_list = subject.is_none();
        let mut subject = subject.unwrap_or_else(|| first_subject(&library));
        let name_question = name_question(&library, &subject);
        if name_question.is_some() {
            subject = Subject::Free(Default::default());
        }
        let save_target = match file {
            Some(file) => SaveTarget::File(file.with_work_file_in(&store)),
            None => SaveTarget::of(&subject, &store),
        };
        let mut app = App {
            lang,
            charset,
            library,
            store,
            workspace: Workspace::open(subject, save_target),
            background: Vec::new(),
            overlay: None,
            notice: None,
            job: None,
            flow: Flow::Continue,
            screen_map: ScreenMap::default(),
        };
        for warning in warnings {
            app.notify(warning);
        }
        app.store.remove_rescue_mark();
        for folder in app.store.rescue_folders() {
            let (path, command) = (folder.display().to_string(), Store::at(folder).start_command());
            app.notify(t!(lang, "lab-rescued", path = path, command = command));
        }
        if name_question.is_some() {
            app.overlay = name_question;
        } else if starts_with_list {
            app.overlay = Some(Overlay::List(List::first_screen(&app.library, &app.store, lang)));
        } else {
            app.after_opening();
        }
        app
    }

    /// Adds a line to the notice.
    pub fn notify(&mut self, text: String) {
        self.notice = Some(match self.notice.take() {
            Some(earlier) => format!("{earlier}\n{text}"),
            None => text,
        });
    }

    /// The pack of the open exercise, unless that is a generated one.
    pub fn pack(&self) -> Option<&Arc<Pack>> {
        self.library.pack(&self.workspace.exercise()?.pack)
    }

    /// The workspace on the screen: the student's own, or the model answer's.
    pub fn shown(&self) -> &Workspace {
        match &self.overlay {
            Some(Overlay::ModelAnswer { model, .. }) => model,
            _ => &self.workspace,
        }
    }

    pub fn shown_mut(&mut self) -> &mut Workspace {
        match &mut self.overlay {
            Some(Overlay::ModelAnswer { model, .. }) => model,
            _ => &mut self.workspace,
        }
    }

    /// Whether every printable key is text just now.
    pub fn takes_text(&self) -> bool {
        self.workspace.focus == Pane::Tape
            || (self.workspace.focus == Pane::Editor && self.workspace.editor.takes_text())
    }

    pub fn open(&mut self, mut subject: Subject) {
        self.save();
        if let Some(question) = name_question(&self.library, &subject) {
            self.overlay = Some(question);
            return;
        }
        // A lesson may lead to the variant of a name that has changed since.
        if let Subject::Exercise(exercise) = &mut subject
            && exercise.variant.is_some()
            && let Some(own) = self.library.find(&exercise.name())
        {
            *exercise = own.clone();
        }
        let target = SaveTarget::of(&subject, &self.store);
        let is_lesson = matches!(subject, Subject::Lesson(..));
        let is_open = target.path() == self.workspace.save_target.path();
        if is_open && !is_lesson {
            return self.after_opening();
        }
        let in_background = self
            .background
            .iter()
            .position(|workspace| workspace.save_target.path() == target.path());
        let workspace = match in_background {
            Some(index) => self.background.swap_remove(index),
            None if is_open => {
                // The same lesson, which may now lead to another exercise.
                self.workspace.subject = subject;
                return;
            }
            None => Workspace::open(subject, target),
        };
        let previous = std::mem::replace(&mut self.workspace, workspace);
        self.background.retain(|workspace| workspace.unsaved);
        if previous.unsaved || (is_lesson && previous.exercise().is_some()) {
            self.background.push(previous);
        }
        self.after_opening();
    }

    fn after_opening(&mut self) {
        if let Some(name) = self.workspace.exercise().map(|exercise| exercise.name()) {
            self.store.change_preferences(|preferences| preferences.last = Some(name));
        }
        self.save();
        if self.workspace.work.next_kept().is_some() {
            self.notify(t!(self.lang, "notice-kept"));
        }
        self.tell_variant();
    }

    /// Says whose variant is open, if the exercise varies.
    pub fn tell_variant(&mut self) {
        if let (Some(exercise), Some(name)) = (self.workspace.exercise(), self.library.student())
            && exercise.variant.is_some()
        {
            let is_stale = self.workspace.work.other_variant(exercise).is_some();
            self.notify(t!(self.lang, "variant-whose", name = name, stale = is_stale));
        }
    }

    /// Puts on the disk whatever is not there yet.
    pub fn save(&mut self) {
        self.workspace.set_unfinished_text(match &self.overlay {
            Some(Overlay::AnswerText(text)) => Some(text.field.text()),
            _ => None,
        });
        let events: Vec<_> = self.workspaces_mut().filter_map(Workspace::save).collect();
        for event in events {
            self.notify(self.lang.say(&event));
        }
        // Saving may have brought in what another tutor wrote.
        if let Some(Overlay::Justification(open)) = &mut self.overlay
            && open.field.text() != self.workspace.justification()
        {
            open.field = ProseField::new(self.workspace.justification());
        }
    }

    pub fn workspaces(&self) -> impl Iterator<Item = &Workspace> {
        [&self.workspace].into_iter().chain(&self.background)
    }

    pub fn workspaces_mut(&mut self) -> impl Iterator<Item = &mut Workspace> {
        self.background.iter_mut().chain([&mut self.workspace])
    }

    pub fn has_unsaved_work(&self) -> bool {
        self.workspaces().any(|workspace| workspace.unsaved)
    }

    /// The warning that stays in view while work cannot be saved.
    pub fn save_warning(&self) -> Option<String> {
        let workspace = self.workspaces().find(|workspace| workspace.save_error.is_some())?;
        let cause = match workspace.save_error.as_ref()? {
            SaveError::Io(error) => report::io_error(self.lang, error),
            SaveError::Newer => {
                let path = workspace.save_target.path().display().to_string();
                t!(self.lang, "saving-newer-format", path = path)
            }
        };
        Some(t!(self.lang, "warning-not-saved", cause = cause))
    }
}
