//! The list of packs, lessons and exercises.

use super::SearchList;
use crate::course::Library;
use crate::exercise::{Exercise, Lesson, Pack};
use crate::i18n::Lang;
use crate::progress::{Status, Store};
use crate::report;
use crate::tui::workspace::Subject;
use std::sync::Arc;

pub enum ListEntry {
    /// With the number of its exercises that are solved.
    Pack(Arc<Pack>, usize),
    Lesson(Arc<Lesson>, Arc<Exercise>),
    Exercise(Arc<Exercise>, Status),
}

impl ListEntry {
    fn search_text(&self, lang: Lang) -> String {
        match self {
            ListEntry::Pack(pack, _) => format!("{} {}", pack.id, lang.say(&pack.title)),
            ListEntry::Lesson(lesson, _) => lang.say(&lesson.title),
            ListEntry::Exercise(exercise, _) => {
                let kind = report::kind_name(lang, exercise.kind);
                format!("{} {} {kind}", exercise.name(), lang.say(&exercise.title))
            }
        }
    }

    fn subject(&self) -> Option<Subject> {
        match self {
            ListEntry::Pack(..) => None,
            ListEntry::Lesson(lesson, exercise) => {
                Some(Subject::Lesson(lesson.clone(), exercise.clone()))
            }
            ListEntry::Exercise(exercise, _) => Some(Subject::Exercise(exercise.clone())),
        }
    }
}

/// The pack, and then its exercises, with each lesson before the first exercise that has it.
fn entries_of(pack: &Arc<Pack>, store: &Store) -> Vec<ListEntry> {
    let statuses: Vec<Status> =
        pack.exercises.iter().map(|exercise| store.status(exercise)).collect();
    let solved = statuses.iter().filter(|&&status| status == Status::Solved).count();
    let mut entries = vec![ListEntry::Pack(pack.clone(), solved)];
    let mut lessons_listed = Vec::new();
    for (exercise, status) in pack.exercises.iter().zip(statuses) {
        if let Some(lesson) = &exercise.lesson
            && !lessons_listed.contains(&&lesson.id)
        {
            lessons_listed.push(&lesson.id);
            entries.push(ListEntry::Lesson(lesson.clone(), exercise.clone()));
        }
        entries.push(ListEntry::Exercise(exercise.clone(), status));
    }
    entries
}

pub struct List {
    pub entries: Vec<ListEntry>,
    pub search: SearchList,
    /// It lacks the later packs.
    pub partial: bool,
}

impl List {
    /// With the cursor on the exercise of that name, or else on the first thing to open.
    pub fn new(library: &Library, store: &Store, lang: Lang, selected: Option<&str>) -> List {
        let entries = library.packs().flat_map(|pack| entries_of(pack, store)).collect();
        List::with_entries(entries, lang, selected)
    }

    /// Only enough to fill the first frame, which then need not wait for the other packs to be read.
    pub fn first_screen(library: &Library, store: &Store, lang: Lang) -> List {
        const LINES: usize = 22;
        let (mut entries, mut exercises) = (Vec::new(), 0);
        for pack in library.packs_lazily() {
            entries.extend(entries_of(pack, store));
            exercises += pack.exercises.len();
            if exercises >= LINES {
                break;
            }
        }
        List { partial: true, ..List::with_entries(entries, lang, None) }
    }

    fn with_entries(entries: Vec<ListEntry>, lang: Lang, selected: Option<&str>) -> List {
        let cursor = entries.iter().position(|entry| match entry {
            ListEntry::Exercise(exercise, _) => selected == Some(&exercise.name()),
            _ => false,
        });
        let lines = entries.iter().map(|entry| entry.search_text(lang));
        List { search: SearchList::new(lines, cursor.unwrap_or(1)), entries, partial: false }
    }

    /// For a pack, its first exercise that is not solved, or else its first entry.
    pub fn chosen(&self) -> Option<Subject> {
        let current = self.search.current()?;
        if let Some(subject) = self.entries[current].subject() {
            return Some(subject);
        }
        let in_pack = self.entries[current + 1..]
            .split(|entry| matches!(entry, ListEntry::Pack(..)))
            .next()?;
        let unsolved = in_pack.iter().find(
            |entry| matches!(entry, ListEntry::Exercise(_, status) if *status != Status::Solved),
        );
        unsolved.or(in_pack.first())?.subject()
    }
}
