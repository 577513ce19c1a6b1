//! The file that a student hands in: their name and their answers, and no verdict.

use super::UnreadableReason;
use super::naming::{one_line, safe_stem};
use super::outcome::kept_prose;
use crate::automata::Limit;
use crate::exercise::Pack;
use crate::notation::SourceSpan;
use crate::notation::bounds::excerpt;
use crate::notation::file::read_file;
use crate::platform::file_names::portable;
use crate::progress::{Status, Store};
use std::path::Path;
use toml::de::DeTable;

const FORMAT: i64 = 1;
pub(super) const HAND_IN_MEGABYTES: u64 = 8;
/// An answer takes about six. Parsing takes a hundred times the memory of a file that is all tokens.
const MOST_TOKENS: usize = 50_000;

#[derive(Debug, PartialEq)]
pub struct HandIn {
    pub pack: String,
    pub student: String,
    /// Each exercise's id, with the answer in its text form.
    pub answers: Vec<(String, String)>,
    /// For each answer to an exercise that varies: its id, and the code of the variant that was shown.
    variants: Vec<(String, String)>,
    /// The exercises that were answered for a variant that this name does not get.
    pub other_variants: Vec<String>,
    /// An exercise's id, with the justification that was typed for it.
    justifications: Vec<(String, String)>,
    /// The exercises that ask for a justification, and have an answer without one.
    pub unjustified: Vec<String>,
    /// The exercises whose answer is blank, or still the starter.
    pub unanswered: Vec<String>,
    /// The exercises whose saved work could not be read. The file names them too, for the grader.
    pub unreadable: Vec<String>,
    /// The exercises whose answer is handed in, but has a syntax error and cannot be judged.
    pub malformed: Vec<String>,
}

fn table_of(texts: &[(String, String)]) -> toml::Value {
    toml::Value::Table(texts.iter().map(|(id, text)| (id.clone(), text.as_str().into())).collect())
}

impl HandIn {
    pub fn collect(pack: &Pack, store: &Store, student: &str) -> HandIn {
        let (mut answers, mut unanswered, mut unreadable) = (Vec::new(), Vec::new(), Vec::new());
        let mut malformed = Vec::new();
        let (mut variants, mut other_variants) = (Vec::new(), Vec::new());
        let (mut justifications, mut unjustified) = (Vec::new(), Vec::new());
        for index in 0..pack.exercises.len() {
            let exercise = pack.exercise_for(index, student);
            let id = exercise.id.clone();
            let Ok(work) = store.read_work(exercise) else {
                unreadable.push(id);
                continue;
            };
            let justification = work.justification.as_deref().unwrap_or_default().trim();
            if !justification.is_empty() {
                justifications.push((id.clone(), justification.to_owned()));
            }
            let other_code = work.other_variant(exercise);
            let exercise =
                other_code.and_then(|code| pack.variant(index, code)).unwrap_or(exercise);
            // A triangle in which no pair is marked may be right just as it started.
            let is_solved = work.status(exercise) == Status::Solved;
            let is_begun = |answer: &&str| {
                is_solved || !(answer.trim().is_empty() || exercise.is_starter(answer))
            };
            let answer = work.best_answer(exercise).filter(is_begun);
            if answer.is_some() || !justification.is_empty() {
                let code = other_code.or(exercise.variant_code());
                variants.extend(code.map(|code| (id.clone(), code.to_owned())));
                other_variants.extend(other_code.map(|_| id.clone()));
            }
            match answer {
                Some(answer) => {
                    let report = exercise.check(answer, &Limit::default());
                    if !report.is_ok_and(|report| report.unreadable_part().is_none()) {
                        malformed.push(id.clone());
                    }
                    if exercise.justify && justification.is_empty() {
                        unjustified.push(id.clone());
                    }
                    answers.push((id, answer.to_owned()));
                }
                None => unanswered.push(id),
            }
        }
        let (pack, student) = (pack.id.clone(), student.trim().to_owned());
        HandIn {
            pack,
            student,
            answers,
            variants,
            other_variants,
            justifications,
            unjustified,
            unanswered,
            unreadable,
            malformed,
        }
    }

    pub fn text(&self) -> String {
        let mut file = toml::Table::new();
        file.insert("format".to_owned(), FORMAT.into());
        file.insert("pack".to_owned(), self.pack.as_str().into());
        file.insert("student".to_owned(), self.student.as_str().into());
        if !self.unreadable.is_empty() {
            file.insert("unreadable".to_owned(), self.unreadable.clone().into());
        }
        if !self.variants.is_empty() {
            file.insert("variants".to_owned(), table_of(&self.variants));
        }
        file.insert("answers".to_owned(), table_of(&self.answers));
        if !self.justifications.is_empty() {
            file.insert("justifications".to_owned(), table_of(&self.justifications));
        }
        file.to_string()
    }

    /// The exercises whose answers would be lost if this were written over the file at `path`.
    pub fn would_lose(&self, path: &Path) -> Vec<String> {
        let text = if path.is_file() { read_file(path, HAND_IN_MEGABYTES).ok() } else { None };
        let Some(TomlFile::HandIn(old)) = text.as_deref().map(TomlFile::read) else {
            return Vec::new();
        };
        let is_same_pack = old.pack.is_none_or(|pack| pack == self.pack);
        let is_kept = |id: &str| is_same_pack && self.answers.iter().any(|(own, _)| own == id);
        let lost = old.answers.into_iter().filter(|(id, answer)| answer.is_ok() && !is_kept(id));
        let mut lost: Vec<String> = lost.map(|(id, _)| id).collect();
        for (id, _) in old.justifications {
            if !lost.contains(&id) && self.justifications.iter().all(|(own, _)| *own != id) {
                lost.push(id);
            }
        }
        lost
    }

    pub fn file_name(&self) -> String {
        portable(&format!("{}-{}.toml", self.pack, safe_stem(&self.student)))
    }
}

/// A hand-in as the grader reads it. Only the names and the answers are used, never a stored verdict.
pub(super) struct ReceivedHandIn {
    pub pack: Option<String>,
    pub student: Option<String>,
    pub answers: Vec<(String, Result<String, UnreadableReason>)>,
    /// An exercise's id, with the code of the variant that its answer is for.
    pub variants: Vec<(String, String)>,
    pub justifications: Vec<(String, String)>,
    /// Set if the file could not be read to its end, so that some answers may be missing.
    pub damage: Option<UnreadableReason>,
}

pub(super) enum TomlFile {
    HandIn(Box<ReceivedHandIn>),
    /// A pack, or one of its files.
    Pack,
    Other,
}

impl TomlFile {
    /// Broken TOML is taken for a hand-in, and the part before the damage is kept.
    pub fn read(text: &str) -> TomlFile {
        let excess = toml_parser::Source::new(text).lex().nth(MOST_TOKENS);
        let cut_at = excess.map(|token| token.span().start());
        let (table, errors) = DeTable::parse_recoverable(&text[..cut_at.unwrap_or(text.len())]);
        let table = table.get_ref();
        let error_starts = errors.iter().map(|error| error.span().map_or(0, |span| span.start));
        let broken_at = error_starts.chain(cut_at).min();
        let has = |key: &str| table.contains_key(key);
        let is_pack = has("exercise") || has("lesson") || (has("format") && has("title"));
        if !has("student") && !has("answers") {
            if is_pack {
                return TomlFile::Pack;
            } else if broken_at.is_none() {
                return TomlFile::Other;
            }
        }
        TomlFile::HandIn(Box::new(ReceivedHandIn::of(table, text, broken_at)))
    }
}

/// A name or an id from a hand-in, fit to be kept and shown.
fn short_name(name: &str) -> String {
    one_line(&excerpt(name))
}

impl ReceivedHandIn {
    fn of(table: &DeTable, text: &str, broken_at: Option<usize>) -> ReceivedHandIn {
        let is_before_damage =
            |span: std::ops::Range<usize>| broken_at.is_none_or(|at| span.end < at);
        let get = |key: &str| table.get(key).map(toml::Spanned::get_ref);
        let name = |key: &str| {
            let value = table.get(key).filter(|value| is_before_damage(value.span()))?.get_ref();
            // A student's number may have lost its quotes.
            let name = value.as_str().or(value.as_integer().map(|number| number.as_str()))?;
            Some(short_name(name)).filter(|name| !name.is_empty())
        };
        let line = |at: usize| SourceSpan::at(text, at..at).line;
        let mut received = ReceivedHandIn {
            pack: name("pack"),
            student: name("student"),
            answers: Vec::new(),
            variants: Vec::new(),
            justifications: Vec::new(),
            damage: broken_at.map(|at| UnreadableReason::HandInDamaged { line: line(at) }),
        };
        if name("format") != Some(FORMAT.to_string()) {
            received.damage.get_or_insert(UnreadableReason::HandInFormat);
            return received;
        }
        let texts = |key: &str| {
            let entries = get(key).and_then(|texts| texts.as_table()).into_iter().flatten();
            let whole = entries.filter(|(_, text)| is_before_damage(text.span()));
            whole
                .filter_map(|(id, text)| Some((short_name(id.get_ref()), text.get_ref().as_str()?)))
        };
        received.variants = texts("variants").map(|(id, code)| (id, short_name(code))).collect();
        received.justifications =
            texts("justifications").map(|(id, it)| (id, kept_prose(it))).collect();
        let answers = get("answers").and_then(|answers| answers.as_table());
        if answers.is_none() {
            received
                .damage
                .get_or_insert(UnreadableReason::HandInDamaged { line: line(text.len()) });
        }
        for (id, answer) in
            answers.into_iter().flatten().filter(|(_, a)| is_before_damage(a.span()))
        {
            let answer = answer.get_ref().as_str().map(str::to_owned);
            received
                .answers
                .push((short_name(id.get_ref()), answer.ok_or(UnreadableReason::AnswerNotText)));
        }
        let lost = get("unreadable").and_then(|ids| ids.as_array()).into_iter().flatten();
        let lost = lost.filter_map(|id| id.get_ref().as_str());
        received.answers.extend(lost.map(|id| (short_name(id), Err(UnreadableReason::SavedWork))));
        received
    }
}
