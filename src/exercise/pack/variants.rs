//! Reads an exercise once for each of its variants.

use super::exercise::{COMMON_KEYS, read_exercise};
use super::{Header, ValidationLevel};
use crate::exercise::fields::{Fields, WrittenVariant, stable_hash};
use crate::exercise::{Exercise, Key, Lesson};
use std::sync::Arc;

/// The exercise as it is listed, and its variants if it has any.
pub type ExerciseAndVariants = (Arc<Exercise>, Vec<Arc<Exercise>>);

/// The keys in which a student may read a variable's value.
fn shown_keys(exercise: &Exercise) -> Vec<&'static str> {
    let keys = COMMON_KEYS.iter().chain(exercise.kind.keys);
    let shown = keys.filter(|key| !matches!(key, Key::Hidden(_))).map(|key| key.name());
    shown.chain(["given"]).collect()
}

pub fn read_with_variants(
    fields: &Fields,
    header: &Header,
    lesson: Option<Arc<Lesson>>,
) -> Option<ExerciseAndVariants> {
    let written = fields.variants()?;
    let Some(first) = written.first() else {
        return Some((Arc::new(read_exercise(fields, header, lesson)?), Vec::new()));
    };
    let read = |written: &WrittenVariant| {
        let mut exercise =
            fields.read_variant(written, |fields| read_exercise(fields, header, lesson.clone()))?;
        exercise.fingerprint = stable_hash(exercise.fingerprint, &written.variant.code);
        exercise.variant = Some(written.variant.clone());
        Some(exercise)
    };
    // All are read, for their errors.
    let variants: Vec<_> = written.iter().map(|written| read(written).map(Arc::new)).collect();
    let variants: Vec<_> = variants.into_iter().collect::<Option<_>>()?;
    let mut listed = read(first)?;
    if fields.level() == ValidationLevel::Audit {
        fields.check_variables_are_shown(&first.variant, &shown_keys(&listed));
    }
    listed.title = fields.text_with_variables("title").unwrap_or(listed.title);
    listed.prompt = fields.text_with_variables("prompt").unwrap_or(listed.prompt);
    Some((Arc::new(listed), variants))
}
