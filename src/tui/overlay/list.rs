//! The list of packs, lessons and exercises.

use super::menu::Finder;
use crate::exercise::{Exercise, Lesson, Pack};
use crate::progress::Status;
use crate::report;
use crate::tui::App;
use crate::tui::workspace::Subject;
use std::sync::Arc;

pub enum Entry {
    /// With the number of its exercises that are solved.
    Pack(Arc<Pack>, usize),
    Lesson(Arc<Lesson>, Arc<Exercise>),
    Exercise(Arc<Exercise>, Status),
}

pub struct List {
    pub entries: Vec<Entry>,
    pub finder: Finder,
    /// It lacks the later packs.
    pub partial: bool,
}

impl List {
    /// With the cursor on the open exercise, or on the first thing to open.
    pub fn new(app: &App, from_top: bool) -> List {
        List::of(app, app.library.packs(), from_top)
    }

    /// Only enough to fill the first frame, which then need not wait for the other packs to be read.
    pub fn opening(app: &App) -> List {
        const LINES: usize = 22;
        let mut packs = app.library.packs_lazily();
        let mut lines = 0;
        let enough = std::iter::from_fn(|| {
            let pack = (lines < LINES).then(|| packs.next())??;
            lines += pack.exercises.len();
            Some(pack)
        });
        List { partial: true, ..List::of(app, enough, true) }
    }

    fn of<'a>(app: &App, packs: impl Iterator<Item = &'a Arc<Pack>>, from_top: bool) -> List {
        let mut entries = Vec::new();
        for pack in packs {
            let statuses: Vec<Status> =
                pack.exercises.iter().map(|exercise| app.store.status(exercise)).collect();
            entries.push(Entry::Pack(
                pack.clone(),
                statuses.iter().filter(|&&status| status == Status::Solved).count(),
            ));
            let mut listed: Vec<&str> = Vec::new();
            for (exercise, status) in pack.exercises.iter().zip(statuses) {
                if let Some(lesson) =
                    exercise.lesson.as_ref().filter(|lesson| !listed.contains(&lesson.id.as_str()))
                {
                    listed.push(&lesson.id);
                    entries.push(Entry::Lesson(lesson.clone(), exercise.clone()));
                }
                entries.push(Entry::Exercise(exercise.clone(), status));
            }
        }
        let open = match &app.workspace.subject {
            Subject::Exercise(exercise) | Subject::Lesson(_, exercise) if !from_top => {
                Some(exercise.name())
            }
            _ => None,
        };
        let cursor = entries.iter().position(
            |entry| matches!(entry, Entry::Exercise(exercise, _) if Some(exercise.name()) == open),
        );
        let words = |entry: &Entry| match entry {
            Entry::Pack(pack, _) => format!("{} {}", pack.id, app.lang.say(&pack.title)),
            Entry::Lesson(lesson, _) => app.lang.say(&lesson.title),
            Entry::Exercise(exercise, _) => format!(
                "{} {} {}",
                exercise.name(),
                app.lang.say(&exercise.title),
                report::kind_name(app.lang, exercise.kind)
            ),
        };
        List {
            finder: Finder::new(entries.iter().map(words), cursor.unwrap_or(1)),
            entries,
            partial: false,
        }
    }

    /// For a pack, its first exercise that is not solved.
    pub fn chosen(&self) -> Option<Subject> {
        let current = self.finder.current()?;
        let subject = |entry: &Entry| match entry {
            Entry::Pack(..) => None,
            Entry::Lesson(lesson, exercise) => {
                Some(Subject::Lesson(lesson.clone(), exercise.clone()))
            }
            Entry::Exercise(exercise, _) => Some(Subject::Exercise(exercise.clone())),
        };
        subject(&self.entries[current]).or_else(|| {
            let within = || self.entries[current + 1..].iter().take_while(|entry| !matches!(entry, Entry::Pack(..)));
            within().find(|entry| matches!(entry, Entry::Exercise(_, status) if *status != Status::Solved)).or(within().next()).and_then(subject)
        })
    }
}
