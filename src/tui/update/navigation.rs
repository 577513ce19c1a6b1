//! Moving between panes, exercises and lessons.

use crate::course::practice_pack;
use crate::exercise::pack::load;
use crate::exercise::practice::{self, LEVELS, Practice};
use crate::i18n::t;
use crate::progress::Status;
use crate::report;
use crate::tui::App;
use crate::tui::overlay::{List, Overlay, Page, Topic};
use crate::tui::workspace::{Pane, SaveTarget, Subject, Workspace};

impl App {
    /// The task and the verdict are passed over where they are all on show.
    pub(super) fn other_pane(&mut self, forward: bool) {
        let count = Pane::ALL.len();
        let ahead = (1..count).map(|step| {
            Pane::ALL[(self.workspace.focus as usize + if forward { step } else { count - step })
                % count]
        });
        let in_lesson = matches!(self.workspace.subject, Subject::Lesson(..));
        let stops = |pane: &Pane| {
            self.workspace.has(*pane)
                && (in_lesson
                    || !matches!(pane, Pane::Task | Pane::Check)
                    || !self.marks.borrow().shows_all_of(*pane))
        };
        let next = ahead
            .clone()
            .find(stops)
            .or_else(|| ahead.clone().find(|pane| self.workspace.has(*pane)));
        next.into_iter().for_each(|pane| self.workspace.focus_on(pane));
    }

    /// Completes the list of the first frame, and tells whether there was one to complete.
    pub fn fill_list(&mut self) -> bool {
        let partial = matches!(&self.overlay, Some(Overlay::List(list)) if list.partial);
        if partial {
            self.open_list(true);
        }
        partial
    }

    pub(super) fn open_list(&mut self, from_top: bool) {
        self.save();
        self.overlay = Some(Overlay::List(List::new(self, from_top)));
    }

    pub(super) fn toggle_lesson(&mut self) {
        match self.workspace.subject.clone() {
            Subject::Lesson(_, exercise) => self.open(Subject::Exercise(exercise)),
            Subject::Exercise(exercise) => exercise
                .lesson
                .clone()
                .into_iter()
                .for_each(|lesson| self.open(Subject::Lesson(lesson, exercise.clone()))),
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
        if let Some(practice) =
            Practice::named(&name).filter(|_| self.library.pack(practice::PACK).is_none())
        {
            return self.start_practice(&practice.level.to_string());
        }
        self.save();
        let all: Vec<_> = self.library.exercises().collect();
        let start =
            all.iter().position(|exercise| exercise.name() == name).map_or(0, |place| place + skip);
        let mut ahead = all.iter().cycle().skip(start).take(all.len() - skip);
        let Some(next) = ahead
            .find(|exercise| self.store.status(exercise) != Status::Solved)
            .map(|&exercise| exercise.clone())
        else {
            return self.tell(t!(self.lang, "notice-all-solved"));
        };
        let lesson_of = |exercise: &crate::exercise::Exercise| {
            exercise.lesson.as_ref().map(|lesson| (exercise.pack.clone(), lesson.id.clone()))
        };
        let new_lesson = next
            .lesson
            .clone()
            .filter(|_| current.is_some_and(|current| lesson_of(&current) != lesson_of(&next)));
        self.open(Subject::Exercise(next));
        new_lesson
            .into_iter()
            .for_each(|lesson| self.tell(t!(self.lang, "notice-new-topic", title = lesson.title)));
    }

    pub(super) fn start_practice(&mut self, level: &str) {
        let Some(level) = level.trim().parse().ok().filter(|level| LEVELS.contains(level)) else {
            return self.ask_again(Topic::Level, "", t!(self.lang, "notice-bad-level"));
        };
        self.store.change_preferences(|preferences| preferences.practice_level = Some(level));
        let pack = practice_pack(&self.store.preferences().next_practice(level));
        pack.into_iter()
            .flat_map(|pack| pack.exercises)
            .for_each(|exercise| self.open(Subject::Exercise(exercise)));
    }

    /// Reads the instructor's packs again. One that now has faults stays as it was.
    pub(super) fn reload(&mut self) {
        let paths: Vec<_> = self.library.added().filter_map(|pack| pack.path.clone()).collect();
        let mut reports = Vec::new();
        for path in paths {
            match load(&path) {
                Ok(pack) => self.library.add(pack),
                Err(faults) => {
                    reports.extend(faults.iter().map(|fault| report::pack_error(self.lang, fault)))
                }
            }
        }
        self.save();
        self.parked.retain(|workspace| workspace.unsaved);
        let renewed =
            |exercise: &crate::exercise::Exercise| self.library.find(&exercise.name()).cloned();
        let subject = match &self.workspace.subject {
            Subject::Exercise(exercise) => renewed(exercise).map(Subject::Exercise),
            Subject::Lesson(_, exercise) => {
                renewed(exercise).and_then(|new| Some(Subject::Lesson(new.lesson.clone()?, new)))
            }
            Subject::Free(_) => None,
        };
        if let Some(subject) = subject {
            let sink = SaveTarget::of(&subject, &self.store);
            let (work, unsaved) = (self.workspace.work.clone(), self.workspace.unsaved);
            self.workspace = Workspace::with_work(
                subject,
                std::mem::replace(&mut self.workspace.sink, sink),
                work,
            );
            self.workspace.unsaved = unsaved;
        }
        if reports.is_empty() {
            self.tell(t!(self.lang, "notice-reloaded"));
        } else {
            self.overlay = Some(Overlay::Page(Page::new(
                t!(self.lang, "title-pack-faults"),
                reports.join("\n\n"),
                true,
            )));
        }
    }
}
