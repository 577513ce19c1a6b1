//! Finds each graded student among the people of a platform's sheet.

use super::layouts::{Layout, Person};
use crate::classroom::naming::{ascii_key, sort_key};
use crate::classroom::{Platform, Student};
use rustc_hash::{FxHashMap, FxHashSet};

pub enum Pairing<'a> {
    /// With the platform's id for the student.
    ById(&'a str),
    ByName(&'a str),
    /// Several people fit the student, or several students fit one person.
    Ambiguous,
    Absent,
}

impl<'a> Pairing<'a> {
    pub fn id(&self) -> Option<&'a str> {
        match self {
            Pairing::ById(id) | Pairing::ByName(id) => Some(id),
            Pairing::Ambiguous | Pairing::Absent => None,
        }
    }
}

/// The same for `Silva, Ana` and `ana-silva`. Numbers keep their order.
fn name_key(name: &str) -> Vec<String> {
    let (numbers, mut words): (Vec<String>, Vec<String>) =
        sort_key(name).into_iter().partition(|it| it.starts_with(|c: char| c.is_ascii_digit()));
    words.sort();
    [words, numbers].concat()
}

/// Everything that a person may be called, an address without its domain included.
fn names(person: &Person) -> impl Iterator<Item = &str> {
    let all = person.aliases.iter().chain([&person.name]);
    all.flat_map(|name| [name.as_str(), name.split('@').next().unwrap_or(name)])
}

fn by_id<'a>(layout: &'a Layout, student: &Student, id: &str) -> Option<&'a Person> {
    // In a quiz's download, digits that end a name run into the id: `student_141` may be 41.
    let label = ascii_key(&student.name) + id;
    let has_label = |person: &&Person| {
        layout.platform == Platform::Canvas && ascii_key(&person.name) + &person.id == label
    };
    let mut people = layout.people.iter();
    people.clone().find(has_label).or_else(|| people.find(|it| it.id.eq_ignore_ascii_case(id)))
}

/// A pairing for each student. Names are compared only for one who has no id from this platform.
pub fn pair<'a>(layout: &'a Layout, students: &[Student]) -> Vec<Pairing<'a>> {
    let mut ids_by_name = FxHashMap::<Vec<String>, FxHashSet<&str>>::default();
    for person in &layout.people {
        for key in names(person).map(name_key).filter(|key| !key.is_empty()) {
            ids_by_name.entry(key).or_default().insert(&person.id);
        }
    }
    let by_name = |name: &str| {
        let ids = Vec::from_iter(ids_by_name.get(&name_key(name)).into_iter().flatten());
        match ids[..] {
            [] => Pairing::Absent,
            [id] => Pairing::ByName(id),
            _ => Pairing::Ambiguous,
        }
    };
    let find = |student: &Student| match &student.account {
        Some(account) if account.platform == layout.platform => {
            let person = by_id(layout, student, &account.id);
            person.map_or(Pairing::Absent, |person| Pairing::ById(&person.id))
        }
        _ => by_name(&student.name),
    };
    let pairings: Vec<Pairing> = students.iter().map(find).collect();
    let mut claims = FxHashMap::<&str, usize>::default();
    pairings.iter().filter_map(Pairing::id).for_each(|id| *claims.entry(id).or_default() += 1);
    let is_contested = |pairing: &Pairing| pairing.id().is_some_and(|id| claims[id] > 1);
    pairings.into_iter().map(|it| if is_contested(&it) { Pairing::Ambiguous } else { it }).collect()
}
