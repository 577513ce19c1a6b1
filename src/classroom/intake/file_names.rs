//! Students' names in the names of files that all lie in one folder, as on a shared drive.

use super::matching::{Ending, Match, Matcher, ending, stem};
use crate::classroom::naming::{Token, sort_key, tokens};
use rustc_hash::{FxHashMap, FxHashSet};

/// Where a file's name has its student's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NamePattern {
    /// `q1 - Student One.jff`
    AfterDash,
    /// `student-one_q1.jff`
    BeforeId,
    /// `q1_student-one.jff`
    AfterId,
}

/// Whether a name tells one version or part of a student's work from another, and so is no person's.
pub fn is_version(name: &str) -> bool {
    const WORDS: &str = "v ver version versao final old new copy copia draft rascunho backup bak \
        attempt try tentativa first second primeira segunda antigo antiga novo nova velho fixed \
        corrected corrigido revised original my minha meu answer answers resposta respostas part \
        parte guess option opcao dfa nfa afd afn afnd min minimal minimo regex jflap";
    let tokens = tokens(name);
    let mut words = tokens.iter().filter(|token| !token.is_number);
    let is_known = |word: &Token| WORDS.split(' ').any(|known| known == word.text);
    words.clone().any(is_known) && words.all(|word| is_known(word) || word.text.len() == 1)
}

fn is_full_name(name: &str) -> bool {
    let mut capitals = name.split(' ').map(|word| word.starts_with(char::is_uppercase));
    capitals.next() == Some(true) && capitals.next_back() == Some(true)
}

/// The name of a student, and the rest of the file's name.
fn split_at_dash<'a>(name: &'a str, matcher: &Matcher) -> Option<(&'a str, String)> {
    let (head, tail) = name.rsplit_once(" - ")?;
    let is_certain = |part: &str| matcher.find(part).is_ok_and(|found| !found.is_guess);
    if is_certain(tail) && !is_certain(head) {
        return None;
    }
    let person = match tail.rsplit_once('.') {
        Some((person, _)) if ending(tail) != Ending::Answer => stem(person),
        _ => stem(tail),
    };
    let endings = tail[person.len()..].find('.').map_or("", |at| &tail[person.len() + at..]);
    Some((person.trim(), format!("{head}{endings}")))
}

impl NamePattern {
    /// The student that a file's name gives, and the name by which its exercise is to be found.
    pub fn split<'a>(self, name: &'a str, matcher: &Matcher) -> Option<(&'a str, String)> {
        let beside_id = |part: fn(Match<'a>) -> &'a str| {
            Some((part(matcher.find(name).ok()?), name.to_owned()))
        };
        let (student, rest) = match self {
            NamePattern::AfterDash => split_at_dash(name, matcher)?,
            NamePattern::BeforeId => beside_id(|found| found.prefix)?,
            NamePattern::AfterId => beside_id(|found| found.suffix)?,
        };
        // After the id, a letter or a short number is a part of the exercise or a copy.
        let shortest = if self == NamePattern::BeforeId { 1 } else { 3 };
        (student.len() >= shortest && !is_version(student)).then_some((student, rest))
    }
}

/// What the names of some answers come to under one pattern.
struct Tally {
    students: usize,
    /// Two students answer the same exercise, which one student has no reason to do.
    shares_exercise: bool,
    has_recurring_name: bool,
    has_only_full_names: bool,
}

fn tally(pattern: NamePattern, names: &[&str], matcher: &Matcher) -> Tally {
    let (mut students, mut first_to_answer) = (FxHashSet::default(), FxHashMap::default());
    let (mut shares_exercise, mut has_recurring_name, mut has_only_full_names) =
        (false, false, true);
    for (student, rest) in names.iter().filter_map(|name| pattern.split(name, matcher)) {
        let Ok(found) = matcher.find(&rest) else { continue };
        let key = sort_key(student);
        shares_exercise |= *first_to_answer.entry(found.exercise).or_insert(key.clone()) != key;
        has_recurring_name |= !students.insert(key);
        has_only_full_names &= is_full_name(student);
    }
    Tally { students: students.len(), shares_exercise, has_recurring_name, has_only_full_names }
}

const PATTERNS: [NamePattern; 3] =
    [NamePattern::AfterDash, NamePattern::BeforeId, NamePattern::AfterId];

/// Whether the answers in a folder, which may also be one student's, are those of several.
pub fn are_of_several_students(names: &[&str], matcher: &Matcher) -> bool {
    PATTERNS.into_iter().any(|pattern| {
        let tally = tally(pattern, names, matcher);
        tally.shares_exercise && (pattern == NamePattern::AfterDash || tally.has_recurring_name)
    })
}

/// The pattern for answers that lie directly in a class's folder, beside the work of `others` students.
pub fn likely_pattern(names: &[&str], others: usize, matcher: &Matcher) -> Option<NamePattern> {
    if let Some(pattern) =
        PATTERNS.into_iter().find(|&it| tally(it, names, matcher).shares_exercise)
    {
        return Some(pattern);
    }
    let dashed = tally(NamePattern::AfterDash, names, matcher);
    if dashed.students > 0 && (dashed.has_recurring_name || dashed.has_only_full_names) {
        return Some(NamePattern::AfterDash);
    }
    let is_class = others == 0 && tally(NamePattern::BeforeId, names, matcher).students > 1;
    is_class.then_some(NamePattern::BeforeId)
}
