//! Reads a pack from its TOML files, and gathers every error rather than stopping at the first.

mod exercise;
#[cfg(test)]
mod tests;
mod variants;

pub use super::fields::{PackError, PackErrorKind, PackFiles, ValidationLevel};
pub use exercise::COMMON_KEYS;

use super::fields::{Fields, Reader};
use super::kind::EmptyWord;
use super::{Lesson, Pack, Text};
use crate::automata::{Alphabet, Limit};
use crate::notation::expression::Plus;
use crate::notation::{Context, Form};
use rustc_hash::FxHashSet;
use std::sync::Arc;
use toml::de::DeTable;
use variants::{ExerciseAndVariants, read_with_variants};

pub const FORMAT: usize = 1;
/// The format as a JSON Schema, for editors. A test holds it to this reader.
pub const SCHEMA: &str = include_str!("../../../assets/pack.schema.json");

const PLUS: [(&str, Plus); 2] = [("union", Plus::Union), ("repeat", Plus::Repeat)];

pub struct PackReading {
    /// `None` if there is any error that is more than a warning.
    pub pack: Option<Pack>,
    /// In the order of the files and their lines.
    pub errors: Vec<PackError>,
}

/// A pack's own keys, some of which are defaults for its exercises.
#[derive(Default)]
struct Header {
    id: String,
    title: Text,
    exam: bool,
    partial_credit: bool,
    plus: Plus,
    empty_word: EmptyWord,
}

/// `None` is a format that this reader knows nothing of.
fn read_header(fields: &Fields) -> Option<Header> {
    if let Some(format) = fields.required("format", Fields::count)
        && format != FORMAT
    {
        fields.error("format", PackErrorKind::OtherFormat { format });
        return None;
    }
    fields.read_math_flag();
    Some(Header {
        title: fields.required("title", Fields::text).unwrap_or_default(),
        id: fields.id().unwrap_or_default(),
        exam: fields.flag("exam").unwrap_or(false),
        partial_credit: fields.flag("partial_credit").unwrap_or(true),
        plus: fields.choice("plus", &PLUS).unwrap_or_default(),
        empty_word: fields.choice("empty_word", &EmptyWord::ALL).unwrap_or_default(),
    })
}

fn read_lesson(fields: &Fields) -> Option<Lesson> {
    let (limit, alphabet) = (Limit::default(), Alphabet::default());
    let context = Context { alphabet: &alphabet, plus: Plus::Union, limit: &limit };
    let id = fields.id();
    let title = fields.required("title", Fields::text).unwrap_or_default();
    let text = fields.required("text", Fields::text).unwrap_or_default();
    let table = fields.source(("table", Some(Form::Table)), context);
    let word = fields.string("word").unwrap_or_default().to_owned();
    fields.reject_unread_keys();
    Some(Lesson { id: id?, title, text, automaton: table.map(|(_, automaton)| automaton), word })
}

fn read_lessons(files: &[&Fields]) -> Vec<Arc<Lesson>> {
    let mut lessons: Vec<Arc<Lesson>> = Vec::new();
    for fields in files.iter().flat_map(|file| file.tables("lesson")) {
        let Some(lesson) = read_lesson(&fields) else { continue };
        if lessons.iter().any(|known| known.id == lesson.id) {
            fields.error("id", PackErrorKind::RepeatedId { id: lesson.id.clone() });
        }
        lessons.push(Arc::new(lesson));
    }
    lessons
}

/// `lacks_file`: one file is not valid TOML, so a lesson that cannot be found may be in it.
fn read_exercises(
    files: &[&Fields],
    header: &Header,
    lacks_file: bool,
) -> Vec<ExerciseAndVariants> {
    let lessons = read_lessons(files);
    let lessons: Vec<_> = lessons.iter().map(|lesson| (lesson.id.as_str(), lesson)).collect();
    let mut exercises = Vec::new();
    let mut ids = FxHashSet::default();
    // An exercise that names no lesson keeps that of the one before it.
    let mut lesson = None;
    for fields in files.iter().flat_map(|file| file.tables("exercise")) {
        // Saved work is a file for each exercise, and some file systems ignore letter case.
        if let Some(id) = fields.string("id")
            && !ids.insert(id.to_lowercase())
        {
            fields.error("id", PackErrorKind::RepeatedId { id: id.to_owned() });
        }
        let read_name = || fields.choice("lesson", &lessons);
        if let Some(named) = fields.errors().suppress_errors(|_| lacks_file, read_name) {
            lesson = Some(named.clone());
        }
        exercises.extend(read_with_variants(&fields, header, lesson.clone()));
    }
    exercises
}

/// A file that is not valid TOML is `None`. The others are still read, for their errors.
fn read_files(parsed: &[Option<Fields>], path: Option<std::path::PathBuf>) -> Option<Pack> {
    let main = parsed.first()?.as_ref();
    let header = match main {
        Some(main) => read_header(main)?,
        None => Header::default(),
    };
    let files: Vec<&Fields> = parsed.iter().flatten().collect();
    let lacks_file = files.len() < parsed.len();
    let (exercises, variants) = read_exercises(&files, &header, lacks_file).into_iter().unzip();
    if let Some(main) = main
        && !lacks_file
        && files.iter().all(|file| file.tables("exercise").is_empty())
    {
        main.error("id", PackErrorKind::NoExercises);
    }
    files.into_iter().for_each(Fields::reject_unread_keys);
    Some(Pack {
        id: header.id,
        title: header.title,
        exam: header.exam,
        exercises,
        variants,
        student: None,
        path,
    })
}

pub fn read_pack(files: &PackFiles, level: ValidationLevel) -> PackReading {
    let reader = Reader::new(files, level);
    let mut tables = Vec::new();
    for file in &files.files {
        let table = DeTable::parse(&file.text).inspect_err(|error| {
            let kind = PackErrorKind::Syntax { detail: error.message().to_owned() };
            reader.errors.add(file, error.span().unwrap_or(0..0), kind);
        });
        tables.push((file, table.ok()));
    }
    let parsed: Vec<Option<Fields>> = tables
        .iter()
        .map(|(file, table)| Some(Fields::of_file(&reader, file, table.as_ref()?.get_ref())))
        .collect();
    let pack = read_files(&parsed, files.path.clone());
    let mut errors = reader.errors.take();
    let order = |name: &str| files.files.iter().position(|file| file.name == name);
    errors.sort_by_key(|error| (order(&error.file), error.place.as_ref().map(|place| place.line)));
    let is_sound = errors.iter().all(|error| error.kind.is_warning());
    PackReading { pack: if is_sound { pack } else { None }, errors }
}

/// Reads a pack from a file or a folder. `Err` has at least one error.
pub fn load(path: &std::path::Path) -> Result<Pack, Vec<PackError>> {
    let files = PackFiles::open(path).map_err(|error| vec![*error])?;
    let reading = read_pack(&files, ValidationLevel::Load);
    reading.pack.ok_or(reading.errors)
}
