//! The packs at hand: an instructor's first, then the built-in course.

use crate::exercise::pack::{PackFiles, ValidationLevel, read_pack};
use crate::exercise::{Exercise, Pack};
use crate::notation::nearest;
use include_dir::{Dir, include_dir};
use std::sync::{Arc, OnceLock};

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/exercises");

/// In the order of the course.
const COURSE: [&str; 10] = [
    "start",
    "words",
    "examples",
    "chapter",
    "meanings",
    "algorithms",
    "expressions",
    "claims",
    "constructions",
    "regularity",
];

#[derive(Default)]
pub struct Library {
    added: Vec<Arc<Pack>>,
    /// Whose variants the packs hold.
    student: Option<String>,
    /// Each is read when first asked for.
    built_in: [OnceLock<Option<Arc<Pack>>>; COURSE.len()],
}

impl Library {
    /// The files of a built-in pack.
    pub fn built_in_files(id: &str) -> Option<PackFiles> {
        let files = BUILT_IN.get_dir(id)?.files();
        Some(PackFiles::built_in(
            files.filter_map(|file| Some((file.path().to_str()?, file.contents_utf8()?))),
        ))
    }

    /// It takes the place of any pack with its id.
    pub fn add(&mut self, mut pack: Pack) {
        if let Some(student) = &self.student {
            pack = pack.for_student(student);
        }
        match self.added.iter_mut().find(|known| known.id == pack.id) {
            Some(known) => *known = Arc::new(pack),
            None => self.added.push(Arc::new(pack)),
        }
    }

    pub fn student(&self) -> Option<&str> {
        self.student.as_deref()
    }

    /// From now on, each exercise that varies is this student's own.
    pub fn set_student(&mut self, student: &str) {
        self.student = Some(student.to_owned());
        self.added.iter_mut().for_each(|pack| *pack = Arc::new(pack.for_student(student)));
    }

    /// Whether the exercise must not be shown or checked yet, since nobody has said whose it is.
    pub fn needs_student(&self, exercise: &Exercise) -> bool {
        exercise.variant.is_some() && self.student.is_none()
    }

    /// The packs that are not built in.
    pub fn added(&self) -> impl Iterator<Item = &Arc<Pack>> {
        self.added.iter()
    }

    pub fn has_added(&self, id: &str) -> bool {
        self.added.iter().any(|pack| pack.id == id)
    }

    pub fn pack(&self, id: &str) -> Option<&Arc<Pack>> {
        self.added.iter().find(|pack| pack.id == id).or_else(|| {
            let read = || {
                read_pack(&Library::built_in_files(id)?, ValidationLevel::Trusted)
                    .pack
                    .map(Arc::new)
            };
            self.built_in[COURSE.iter().position(|known| *known == id)?].get_or_init(read).as_ref()
        })
    }

    /// Reads each pack only when the iterator comes to it.
    pub fn packs_lazily(&self) -> impl Iterator<Item = &Arc<Pack>> {
        let shown = COURSE.into_iter().filter(|id| !self.has_added(id));
        self.added.iter().chain(shown.filter_map(|id| self.pack(id)))
    }

    /// Reads them all side by side. If a thread cannot start, its pack is read in turn.
    pub fn packs(&self) -> impl Iterator<Item = &Arc<Pack>> {
        std::thread::scope(|scope| {
            for (id, pack) in COURSE.into_iter().zip(&self.built_in) {
                if pack.get().is_none() && !self.has_added(id) {
                    std::thread::Builder::new().spawn_scoped(scope, move || self.pack(id)).ok();
                }
            }
        });
        self.packs_lazily()
    }

    pub fn exercises(&self) -> impl Iterator<Item = &Arc<Exercise>> {
        self.packs().flat_map(|pack| &pack.exercises)
    }

    /// By its full name, or by an id that only one exercise has.
    pub fn find(&self, name: &str) -> Option<&Arc<Exercise>> {
        if let Some((pack, id)) = name.split_once('/') {
            return self.pack(pack)?.exercises.iter().find(|exercise| exercise.id == id);
        }
        let mut named = self.exercises().filter(|exercise| exercise.id == name);
        match (named.next(), named.next()) {
            (Some(only), None) => Some(only),
            _ => None,
        }
    }

    /// The full name that was most likely meant.
    pub fn suggest(&self, name: &str) -> Option<String> {
        let names: Vec<String> = self.exercises().map(|exercise| exercise.name()).collect();
        let same_id = names.iter().find(|full| full.ends_with(&format!("/{name}")));
        same_id.cloned().or_else(|| nearest(name, names.iter().map(String::as_str)))
    }
}
