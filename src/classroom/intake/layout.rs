//! Finds the folder that holds the students, which a download or a zip may have wrapped in others.

use super::matching::{Ending, Matcher, ending};
use super::platform::{canvas, moodle};
use super::{Found, Item};
use rustc_hash::{FxHashMap, FxHashSet};

/// A name without `.zip`.
pub fn unzipped(name: &str) -> &str {
    if ending(name) == Ending::Zip {
        name.rsplit_once('.').map_or(name, |(stem, _)| stem)
    } else {
        name
    }
}

/// What lies under a folder, whose path is empty or ends in `/`, by its path from there.
fn under<'a>(found: &'a [Found], folder: &'a str) -> impl Iterator<Item = (&'a str, &'a Item)> {
    found.iter().filter_map(move |found| Some((found.path.strip_prefix(folder)?, &found.item)))
}

fn is_work(name: &str, item: &Item, matcher: &Matcher) -> bool {
    match item {
        Item::Folder => false,
        Item::HandIn(_) | Item::Sealed(_) => true,
        Item::Answer(_) => matcher.find(name).is_ok(),
        Item::Unmatched(_) => moodle(name).or(canvas(name)).is_some(),
    }
}

/// The one folder in this one, if no work lies beside it and no platform named it.
fn only_folder<'a>(found: &'a [Found], folder: &'a str, matcher: &Matcher) -> Option<&'a str> {
    let mut only = None;
    for (path, item) in under(found, folder) {
        let name = match path.split_once('/') {
            Some((name, _)) => name,
            None if matches!(item, Item::Folder) => path,
            None if is_work(path, item, matcher) => return None,
            None => continue,
        };
        if *only.get_or_insert(name) != name {
            return None;
        }
    }
    only.filter(|name| moodle(name).or(canvas(name)).is_none())
}

/// Whether a folder plainly holds a class: a platform's names, hand-ins of two students, or two
/// folders that answer the same exercise.
fn holds_class(found: &[Found], folder: &str, matcher: &Matcher) -> bool {
    let (mut signed, mut answered) = (FxHashSet::default(), FxHashMap::default());
    under(found, folder).any(|(path, item)| {
        let (top, below) = path.split_once('/').unwrap_or((path, ""));
        let exercise = match item {
            _ if moodle(top).or(canvas(top)).is_some() => return true,
            Item::HandIn(hand_in) if below.is_empty() => {
                signed.insert(&hand_in.student);
                return signed.len() > 1;
            }
            Item::HandIn(_) => None,
            Item::Answer(_) if !below.is_empty() => {
                let name = below.rsplit('/').next().unwrap_or(below);
                let Ok(found) = matcher.find(name) else { return false };
                Some(found.exercise)
            }
            _ => return false,
        };
        *answered.entry(exercise).or_insert(top) != top
    })
}

pub enum ClassFolder {
    Plain(String),
    Guessed(String),
}

/// `zip` is the name of the zip that holds everything, if one does.
pub fn class_folder(found: &[Found], zip: Option<&str>, matcher: &Matcher) -> ClassFolder {
    const MOST_WRAPPERS: usize = 8;
    let (mut folder, mut best) = (String::new(), ClassFolder::Plain(String::new()));
    for depth in 0..MOST_WRAPPERS {
        let Some(name) = only_folder(found, &folder, matcher) else { break };
        let is_namesake = zip.map(unzipped) == Some(name);
        folder = format!("{folder}{name}/");
        if holds_class(found, &folder, matcher) {
            return ClassFolder::Plain(folder);
        }
        // Zipping a class's folder keeps that folder, but it may also be the only student's.
        let is_direct = |path: &str| !path.contains('/');
        let has_own_work = under(found, &folder).any(|(path, item)| {
            is_direct(path) && (ending(path) == Ending::Zip || is_work(path, item, matcher))
        });
        if depth == 0 && zip.is_some() && is_namesake {
            best = ClassFolder::Plain(folder.clone());
        } else if depth == 0 && zip.is_some() && !has_own_work {
            let has_folders = under(found, &folder).any(|(path, _)| !is_direct(path));
            best = if has_folders { ClassFolder::Guessed(folder.clone()) } else { best };
        }
    }
    best
}
