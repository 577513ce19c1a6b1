//! Finds the folder that holds the students, which a download or a zip may have wrapped in others.

use super::matching::{Ending, Matcher, ending};
use super::platform::{canvas, moodle};
use super::{FileKind, ReceivedFile};
use rustc_hash::{FxHashMap, FxHashSet};

/// A name without `.zip`.
pub fn without_zip_ending(name: &str) -> &str {
    if ending(name) == Ending::Zip {
        name.rsplit_once('.').map_or(name, |(stem, _)| stem)
    } else {
        name
    }
}

/// What lies under a folder, whose path is empty or ends in `/`, by its path from there.
fn under<'a>(
    files: &'a [ReceivedFile],
    folder: &'a str,
) -> impl Iterator<Item = (&'a str, &'a FileKind)> {
    files.iter().filter_map(move |file| Some((file.path.strip_prefix(folder)?, &file.kind)))
}

fn is_work(name: &str, kind: &FileKind, matcher: &Matcher) -> bool {
    match kind {
        FileKind::Folder => false,
        FileKind::HandIn(_) | FileKind::UnreadableContainer(_) => true,
        FileKind::Answer(_) => matcher.find(name).is_ok(),
        FileKind::Unmatched(_) => moodle(name).or(canvas(name)).is_some(),
    }
}

/// The one folder in this one, if it has no answers beside it and is not a platform's folder for a student.
fn only_folder<'a>(
    files: &'a [ReceivedFile],
    folder: &'a str,
    matcher: &Matcher,
) -> Option<&'a str> {
    let mut only = None;
    for (path, kind) in under(files, folder) {
        let name = match path.split_once('/') {
            Some((name, _)) => name,
            None if matches!(kind, FileKind::Folder) => path,
            None if is_work(path, kind, matcher) => return None,
            None => continue,
        };
        if *only.get_or_insert(name) != name {
            return None;
        }
    }
    only.filter(|name| moodle(name).or(canvas(name)).is_none())
}

/// Whether a folder clearly holds a class: a platform's names, hand-ins of two students, or two
/// folders that answer the same exercise.
fn holds_class(files: &[ReceivedFile], folder: &str, matcher: &Matcher) -> bool {
    let (mut typed_names, mut answered) = (FxHashSet::default(), FxHashMap::default());
    under(files, folder).any(|(path, kind)| {
        let (top, below) = path.split_once('/').unwrap_or((path, ""));
        let exercise = match kind {
            _ if moodle(top).or(canvas(top)).is_some() => return true,
            FileKind::HandIn(hand_in) if below.is_empty() => {
                typed_names.insert(&hand_in.student);
                return typed_names.len() > 1;
            }
            FileKind::HandIn(_) => None,
            FileKind::Answer(_) if !below.is_empty() => {
                let name = below.rsplit('/').next().unwrap_or(below);
                let Ok(matched) = matcher.find(name) else { return false };
                Some(matched.exercise)
            }
            _ => return false,
        };
        *answered.entry(exercise).or_insert(top) != top
    })
}

pub enum ClassFolder {
    Certain(String),
    Guessed(String),
}

/// `zip` is the name of the zip that holds everything, if one does.
pub fn class_folder(files: &[ReceivedFile], zip: Option<&str>, matcher: &Matcher) -> ClassFolder {
    const MOST_WRAPPERS: usize = 8;
    let (mut folder, mut best) = (String::new(), ClassFolder::Certain(String::new()));
    for depth in 0..MOST_WRAPPERS {
        let Some(name) = only_folder(files, &folder, matcher) else { break };
        let is_named_as_zip = zip.map(without_zip_ending) == Some(name);
        folder = format!("{folder}{name}/");
        if holds_class(files, &folder, matcher) {
            return ClassFolder::Certain(folder);
        }
        // Zipping a class's folder keeps that folder, but it may also be the only student's.
        let is_direct = |path: &str| !path.contains('/');
        let has_own_work = under(files, &folder).any(|(path, kind)| {
            is_direct(path) && (ending(path) == Ending::Zip || is_work(path, kind, matcher))
        });
        if depth == 0 && zip.is_some() && is_named_as_zip {
            best = ClassFolder::Certain(folder.clone());
        } else if depth == 0 && zip.is_some() && !has_own_work {
            let has_folders = under(files, &folder).any(|(path, _)| !is_direct(path));
            best = if has_folders { ClassFolder::Guessed(folder.clone()) } else { best };
        }
    }
    best
}
