//! A pack as one TOML file that refers to no other.
//!
//! An exam holds only the keys that are declared fit to show, so a key that nobody thought of stays out.

use super::publish_variants::{with_listed_variants, with_vary};
use crate::automata::{Automaton, Limit};
use crate::exercise::pack::{COMMON_KEYS, PackFiles};
use crate::exercise::{Exercise, Given, Key, Pack, Shape};
use crate::notation::Document;
use crate::notation::expression::write_expression;
use crate::notation::grammar::write_grammar;
use crate::notation::quoting::without_comment;
use crate::notation::table::write_table;
use toml::{Table, Value};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Edition {
    Whole,
    Exam,
}

const EXAM_PACK_KEYS: [&str; 7] =
    ["format", "id", "title", "math", "plus", "partial_credit", "empty_word"];

fn only(table: &Table, keys: &[&str]) -> Table {
    table.clone().into_iter().filter(|(key, _)| keys.contains(&key.as_str())).collect()
}

fn tables<'a>(table: &'a Table, key: &str) -> impl Iterator<Item = &'a Table> + use<'a> {
    table.get(key).and_then(Value::as_array).into_iter().flatten().filter_map(Value::as_table)
}

fn put_list(table: &mut Table, key: &str, items: impl Iterator<Item = Table>) {
    let items: Vec<Value> = items.map(Value::Table).collect();
    table.extend((!items.is_empty()).then(|| (key.to_owned(), Value::Array(items))));
}

/// A language under its key, written afresh and so without the author's comments. A condition becomes
/// the table that a student is shown.
fn source(document: &Document, automaton: &Automaton, exercise: &Exercise) -> (String, Value) {
    let (key, text) = match document {
        Document::Expression(e) => {
            ("regex", write_expression(&e.regex, &e.alphabet, exercise.plus))
        }
        Document::Grammar(grammar) => ("grammar", write_grammar(grammar)),
        Document::Table(_) | Document::Condition(_) => ("table", write_table(automaton)),
    };
    (key.to_owned(), text.into())
}

/// The text without its author's comments. Where `#` is a symbol, only whole lines are taken for one.
fn without_comments(text: &str, exercise: &Exercise) -> String {
    let is_symbol =
        exercise.alphabet.find("#").is_some() && exercise.shape().language_form().is_none();
    let lines = text.lines().filter(|line| !line.trim_start().starts_with('#'));
    let kept = lines.map(|line| if is_symbol { line } else { without_comment(line).trim_end() });
    kept.map(|line| format!("{line}\n")).collect()
}

/// A given, in the first form that reads back as the very same automaton. An expression written afresh
/// may have other states, which a task may name.
fn given_source(written: &Table, given: &Given, exercise: &Exercise) -> (String, Value) {
    let (key, fresh) = source(&given.document, &given.automaton, exercise);
    let own =
        written.get(&key).and_then(Value::as_str).map(|it| without_comments(it, exercise).into());
    let limit = Limit::default();
    let reads_back = |text: &Value| {
        let (text, form) = (text.as_str().unwrap_or_default(), given.document.form());
        let document = Document::read_as(form, text, exercise.context(&limit), &mut Vec::new());
        let automaton = document.and_then(|it| it.automaton(&exercise.alphabet, &limit));
        automaton.is_ok_and(|it| it == given.automaton.clone().over(&exercise.alphabet))
    };
    if !given.shows_states {
        return (key, fresh);
    }
    match [fresh].into_iter().chain(own).find(reads_back) {
        Some(text) => (key, text),
        None => ("table".to_owned(), write_table(&given.automaton).into()),
    }
}

fn givens<'a>(
    written: &'a Table,
    exercise: &'a Exercise,
    edition: Edition,
) -> impl Iterator<Item = Table> {
    tables(written, "given").zip(&exercise.givens).map(move |(written, given)| {
        if edition == Edition::Whole && !written.contains_key("file") {
            return written.clone();
        }
        let mut table = only(written, &["name"]);
        table.extend([given_source(written, given, exercise)]);
        table
    })
}

/// Puts the text of `reference.file` under the key of its form.
fn inline_reference(table: &mut Table, exercise: &Exercise) -> Option<()> {
    let written = table.get_mut("reference")?.as_table_mut()?;
    written.remove("file")?;
    // The documents are in the order of the keys, in which only `given` follows `file`.
    let reference = exercise.reference()?;
    let document = reference.documents.get(written.keys().filter(|key| *key != "given").count())?;
    let automaton = document.clone().automaton(&reference.alphabet, &<_>::default()).ok()?;
    let (key, text) = source(document, &automaton, exercise);
    if !written.contains_key(&key) {
        written.insert(key, text);
    } else if exercise.shape().language_form().is_some() {
        // The two agree, but the model answer may have been the file's.
        table.insert("solution".to_owned(), exercise.solution()?.into());
    }
    Some(())
}

fn whole(written: &Table, exercise: &Exercise) -> Table {
    let mut table = written.clone();
    inline_reference(&mut table, exercise);
    put_list(&mut table, "given", givens(written, exercise, Edition::Whole));
    table
}

fn exam(written: &Table, exercise: &Exercise) -> Table {
    let shape = exercise.shape();
    let mut table = Table::new();
    for (name, value) in written {
        match COMMON_KEYS.iter().chain(exercise.kind.keys).find(|key| key.name() == name) {
            Some(Key::Shown(_)) => table.insert(name.clone(), value.clone()),
            Some(Key::Filtered(_, filter)) => table.insert(name.clone(), filter(value, &shape)),
            Some(Key::Hidden(_)) | None => None,
        };
        if name == "given" {
            put_list(&mut table, "given", givens(written, exercise, Edition::Exam));
        }
    }
    // A task may set its author's starter aside, because it could give the answer away.
    if table.get("starter").and_then(Value::as_str).is_some_and(|it| it != exercise.starter()) {
        table.remove("starter");
    }
    // Prose has no comments.
    if let Some(Value::String(starter)) = table.get_mut("starter")
        && shape != Shape::Prose
    {
        *starter = without_comments(starter, exercise);
    }
    // An exam's items go by their marks, since their ids may hint at the answer.
    if let (Shape::Picks(picks), Some(starter)) = (&shape, table.get_mut("starter")) {
        let picked = picks.read_each(starter.as_str().unwrap_or_default()).flatten();
        let marks: String = picked.map(|at| format!("{}\n", picks.items[at].mark)).collect();
        *starter = marks.into();
    }
    table
}

/// `pack` is what was read from `origin`.
pub fn publish(
    origin: &PackFiles,
    pack: &Pack,
    edition: Edition,
) -> Result<String, toml::de::Error> {
    let files = origin.files.iter().map(|file| file.text.parse::<Table>());
    let files = files.collect::<Result<Vec<_>, _>>()?;
    let all = |key| files.iter().flat_map(move |file| tables(file, key));
    let mut head = files.first().cloned().unwrap_or_default();
    let exercises = all("exercise").zip(pack.exercises.iter().zip(&pack.variants));
    let exercises = exercises.map(|(written, (exercise, variants))| match edition {
        Edition::Whole if variants.is_empty() => whole(written, exercise),
        Edition::Exam if variants.is_empty() => exam(written, exercise),
        Edition::Whole => with_vary(written, variants, whole),
        Edition::Exam => with_listed_variants(written, variants, exam),
    });
    match edition {
        Edition::Whole => {
            head.retain(|key, _| !matches!(key, "lesson" | "exercise"));
            put_list(&mut head, "lesson", all("lesson").cloned());
            put_list(&mut head, "exercise", exercises);
        }
        Edition::Exam => {
            head = only(&head, &EXAM_PACK_KEYS);
            head.insert("exam".to_owned(), true.into());
            put_list(&mut head, "exercise", exercises);
        }
    }
    Ok(head.to_string())
}
