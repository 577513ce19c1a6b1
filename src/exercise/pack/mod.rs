//! Reads packs from TOML, and gathers every fault rather than stopping at the first.

mod exercise;
mod fault;
mod fields;
mod origin;
mod source;
#[cfg(test)]
mod tests;

pub use fault::{PackError, PackErrorKind};
pub(super) use fields::{Fields, stable_hash};
pub use origin::PackFiles;
pub(super) use source::{SOURCE_KEYS, read_source};

use super::{Lesson, Pack, Text};
use crate::automata::{Alphabet, Limit};
use crate::notation::expression::Plus;
use crate::notation::{Context, Form};
use fields::Log;
use std::sync::Arc;
use toml::de::DeTable;

pub const FORMAT: usize = 1;
/// The format as a JSON Schema, for editors. A test holds it to this reader.
pub const SCHEMA: &str = include_str!("../../../assets/pack.schema.json");

/// How hard to look. Whatever a later release learns to find belongs under `Audit`, so that a pack
/// that loads today always will.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ValidationLevel {
    /// A built-in pack, which the tests audit.
    Trusted,
    /// Whatever could give a wrong verdict.
    Load,
    /// All that an author should hear of.
    Audit,
}

pub struct Reading {
    /// `None` if there is any error.
    pub pack: Option<Pack>,
    /// In the order of the files and their lines.
    pub faults: Vec<PackError>,
}

/// What a pack sets for all its exercises.
#[derive(Default)]
struct Defaults {
    id: String,
    exam: bool,
    partial_credit: bool,
    plus: Plus,
}

const PLUS: [(&str, Plus); 2] = [("union", Plus::Union), ("repeat", Plus::Repeat)];

fn read_lesson(fields: &Fields) -> Option<Lesson> {
    let (limit, alphabet) = (Limit::default(), Alphabet::default());
    let context = Context { alphabet: &alphabet, plus: Plus::Union, limit: &limit };
    let (id, title, text) = (
        fields.id(),
        fields.required("title", Fields::text),
        fields.required("text", Fields::text),
    );
    let automaton =
        source::read_inline(fields, "table", Form::Table, context).map(|(_, automaton)| automaton);
    let word = fields.string("word").unwrap_or_default().to_owned();
    fields.finish();
    Some(Lesson {
        id: id?,
        title: title.unwrap_or_default(),
        text: text.unwrap_or_default(),
        automaton,
        word,
    })
}

/// `None` is a format that this reader knows nothing of.
fn read_head(head: &Fields) -> Option<(Text, Defaults)> {
    if let Some(format) = head.required("format", Fields::count).filter(|&format| format != FORMAT)
    {
        head.flaw("format", PackErrorKind::OtherFormat { format });
        return None;
    }
    let title = head.required("title", Fields::text).unwrap_or_default();
    let defaults = Defaults {
        id: head.id().unwrap_or_default(),
        exam: head.flag("exam").unwrap_or(false),
        partial_credit: head.flag("partial_credit").unwrap_or(true),
        plus: head.choice("plus", &PLUS).unwrap_or_default(),
    };
    Some((title, defaults))
}

/// A file that is not valid TOML is `None`. The others are still read, for their faults.
fn read_files(parsed: &[Option<Fields>], origin: &PackFiles) -> Option<Pack> {
    let head = parsed.first()?.as_ref();
    let (title, defaults) = match head {
        Some(head) => read_head(head)?,
        None => Default::default(),
    };
    let files: Vec<&Fields> = parsed.iter().flatten().collect();
    let lacks_file = files.len() < parsed.len();
    let mut lessons: Vec<Arc<Lesson>> = Vec::new();
    for fields in files.iter().flat_map(|file| file.tables("lesson")) {
        let Some(lesson) = read_lesson(&fields) else { continue };
        if lessons.iter().any(|known| known.id == lesson.id) {
            fields.flaw("id", PackErrorKind::RepeatedId { id: lesson.id.clone() });
        }
        lessons.push(Arc::new(lesson));
    }
    let mut exercises = Vec::new();
    let mut ids = rustc_hash::FxHashSet::default();
    let mut lesson = None;
    for fields in files.iter().flat_map(|file| file.tables("exercise")) {
        // Saved work is a file for each exercise, and some file systems ignore letter case.
        if let Some(id) = fields.string("id").filter(|id| !ids.insert(id.to_lowercase())) {
            fields.flaw("id", PackErrorKind::RepeatedId { id: id.to_owned() });
        }
        let named: Vec<_> = lessons.iter().map(|lesson| (lesson.id.as_str(), lesson)).collect();
        lesson =
            fields.without(|_| lacks_file, || fields.choice("lesson", &named)).cloned().or(lesson);
        exercises.extend(exercise::read_exercise(&fields, &defaults, lesson.clone()).map(Arc::new));
    }
    if let Some(head) =
        head.filter(|_| !lacks_file && files.iter().all(|file| file.tables("exercise").is_empty()))
    {
        head.flaw("id", PackErrorKind::NoExercises);
    }
    files.into_iter().for_each(Fields::finish);
    Some(Pack { id: defaults.id, title, exam: defaults.exam, exercises, path: origin.path.clone() })
}

pub fn read_pack(origin: &PackFiles, scrutiny: ValidationLevel) -> Reading {
    let log = Log::new(origin, scrutiny);
    let mut tables = Vec::new();
    for file in &origin.files {
        let logged = |error: toml::de::Error| {
            log.add(
                file,
                error.span().unwrap_or(0..0),
                PackErrorKind::Syntax { detail: error.message().to_owned() },
            )
        };
        tables.push((file, DeTable::parse(&file.text).map_err(logged).ok()));
    }
    let files: Vec<Option<Fields>> = tables
        .iter()
        .map(|(file, table)| Some(Fields::new(&log, file, table.as_ref()?.get_ref(), 0..0)))
        .collect();
    let pack = read_files(&files, origin);
    let mut faults = log.take();
    let order = |name: &str| origin.files.iter().position(|file| file.name == name);
    faults.sort_by_key(|fault| (order(&fault.file), fault.place.as_ref().map(|place| place.line)));
    Reading { pack: pack.filter(|_| faults.iter().all(|fault| fault.flaw.is_warning())), faults }
}

/// Reads a pack from a file or a folder. `Err` has at least one error.
pub fn load(path: &std::path::Path) -> Result<Pack, Vec<PackError>> {
    let reading =
        read_pack(&PackFiles::open(path).map_err(|fault| vec![*fault])?, ValidationLevel::Load);
    reading.pack.ok_or(reading.faults)
}
