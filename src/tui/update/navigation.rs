//! Moving between panes, exercises and lessons.

use crate::course::practice_pack;
use crate::exercise::Exercise;
use crate::exercise::pack::load;
use crate::exercise::practice::{self, LEVELS, Practice};
use crate::i18n::t;
use crate::progress::Status;
use crate::report;
use crate::tui::app::App;
use crate::tui::overlay::{List, Overlay, Page, PromptKind};
use crate::tui::pane::Pane;
use crate::tui::workspace::{SaveTarget, Subject, Workspace};

/// What identifies an exercise's lesson among all the packs.
fn lesson_id(exercise: &Exercise) -> Option<(&str, &str)> {
    Some((&exercise.pack, &exercise.lesson.as_ref()?.id))
}

impl App {
    pub(super) fn leave_pane(&mut self) {
        let workspace = &mut self.workspace;
        if workspace.zoomed {
            workspace.zoomed = false;
        } else if workspace.focus == Pane::Editor {
            workspace.focus_on(Pane::Check);
        } else {
            workspace.focus_on(Pane::Editor);
        }
    }

    /// Completes the list of the first frame, and tells whether there was one to complete.
    pub fn complete_list(&mut self) -> bool {
        let partial = matches!(&self.overlay, Some(Overlay::List(list)) if list.partial);
        if partial {
            self.show_list(None);
        }
        partial
    }

    pub(super) fn open_list(&mut self) {
        match &self.workspace.subject {
            Subject::Exercise(exercise) | Subject::Lesson(_, exercise) => {
                self.show_list(Some(&exercise.name()))
            }
            Subject::Free(_) => self.show_list(None),
        }
    }

    fn show_list(&mut self, selected: Option<&str>) {
        self.save();
        self.overlay =
            Some(Overlay::List(List::new(&self.library, &self.store, self.lang, selected)));
    }

    pub(super) fn toggle_lesson(&mut self) {
        match self.workspace.subject.clone() {
            Subject::Lesson(_, exercise) => self.open(Subject::Exercise(exercise)),
            Subject::Exercise(exercise) => {
                if let Some(lesson) = exercise.lesson.clone() {
                    self.open(Subject::Lesson(lesson, exercise));
                }
            }
            Subject::Free(_) => {}
        }
    }

    pub(super) fn next_exercise(&mut self) {
        let (current, skip) = match &self.workspace.subject {
            Subject::Exercise(exercise) => (Some(exercise.clone()), 1),
            Subject::Lesson(_, exercise) => (Some(exercise.clone()), 0),
            Subject::Free(_) => (None, 0),
        };
        let name = current.as_ref().map(|exercise| exercise.name()).unwrap_or_default();
        if let Some(practice) = Practice::named(&name)
            && self.library.pack(practice::PACK).is_none()
        {
            return self.start_practice(&practice.level.to_string());
        }
        self.save();
        let all: Vec<_> = self.library.exercises().collect();
        let start =
            all.iter().position(|exercise| exercise.name() == name).map_or(0, |index| index + skip);
        let mut ahead = all.iter().copied().cycle().skip(start).take(all.len() - skip);
        let Some(next) =
            ahead.find(|exercise| self.store.status(exercise) != Status::Solved).cloned()
        else {
            return self.notify(t!(self.lang, "notice-all-solved"));
        };
        let is_new_topic = current.is_some_and(|current| lesson_id(&current) != lesson_id(&next));
        self.open(Subject::Exercise(next.clone()));
        if is_new_topic && let Some(lesson) = &next.lesson {
            self.notify(t!(self.lang, "notice-new-topic", title = lesson.title));
        }
    }

    pub(super) fn ask_level(&mut self) {
        let level = self.store.preferences().practice_level.unwrap_or(1);
        self.ask(PromptKind::Level, &level.to_string());
    }

    pub(super) fn start_practice(&mut self, level: &str) {
        let Some(level) = level.trim().parse().ok().filter(|level| LEVELS.contains(level)) else {
            return self.ask_again(PromptKind::Level, "", t!(self.lang, "notice-bad-level"));
        };
        self.store.change_preferences(|preferences| preferences.practice_level = Some(level));
        let pack = practice_pack(&self.store.preferences().next_practice(level));
        for exercise in pack.into_iter().flat_map(|pack| pack.exercises) {
            self.open(Subject::Exercise(exercise));
        }
    }

    /// The open exercise or lesson as the library now has it.
    fn reloaded_subject(&self) -> Option<Subject> {
        match &self.workspace.subject {
            Subject::Exercise(old) => {
                Some(Subject::Exercise(self.library.find(&old.name())?.clone()))
            }
            Subject::Lesson(_, old) => {
                let exercise = self.library.find(&old.name())?;
                Some(Subject::Lesson(exercise.lesson.clone()?, exercise.clone()))
            }
            Subject::Free(_) => None,
        }
    }

    /// Shows the open exercise as the library now has it.
    pub(super) fn reopen(&mut self) {
        self.save();
        self.background.retain(|workspace| workspace.unsaved);
        if let Some(subject) = self.reloaded_subject() {
            // The old target is kept, since it knows what it last saw on the disk.
            let placeholder = SaveTarget::of(&subject, &self.store);
            let target = std::mem::replace(&mut self.workspace.save_target, placeholder);
            let (work, unsaved) = (self.workspace.work.clone(), self.workspace.unsaved);
            self.workspace = Workspace::with_work(subject, target, work);
            self.workspace.unsaved = unsaved;
        }
    }

    /// Reads the instructor's packs again. One that now has errors stays as it was.
    pub(super) fn reload(&mut self) {
        let paths: Vec<_> = self.library.added().filter_map(|pack| pack.path.clone()).collect();
        let mut reports = Vec::new();
        for path in paths {
            match load(&path) {
                Ok(pack) => self.library.add(pack),
                Err(errors) => {
                    reports.extend(errors.iter().map(|error| report::pack_error(self.lang, error)))
                }
            }
        }
        self.reopen();
        if reports.is_empty() {
            self.notify(t!(self.lang, "notice-reloaded"));
        } else {
            let page = Page::new(t!(self.lang, "title-pack-errors"), reports.join("\n\n"));
            self.overlay = Some(Overlay::Page(page));
        }
    }
}
