//! Short ways to set an exercise and judge an answer, for the tests of this folder.

mod bounds;
mod built_in;
mod fair_marks;
mod kinds;
mod meanings;
mod notation_of_steps;
pub(super) mod oracle;
mod practice;
mod readings;
mod steps;
mod verdicts;
mod workings;

use super::pack::{PackFiles, ValidationLevel, read_pack};
use super::{Exercise, Report, Verdict};
use crate::automata::{Automaton, Limit};
use crate::course::Library;
use crate::i18n::Lang;
use crate::notation::table::write_table;
use crate::report;
use std::sync::{Arc, LazyLock};

static LIBRARY: LazyLock<Library> = LazyLock::new(Library::default);

pub(super) fn built_in(name: &str) -> Arc<Exercise> {
    LIBRARY.find(name).unwrap().clone()
}

/// An exercise of that kind, with these further keys.
#[track_caller]
pub(super) fn exercise(kind: &str, keys: &str) -> Arc<Exercise> {
    let text = format!(
        "format = 1\nid = 't'\ntitle = 't'\n\
         [[exercise]]\nid = 'e'\ntitle = 'e'\nprompt = 'e'\nkind = '{kind}'\n{keys}"
    );
    let reading = read_pack(&PackFiles::built_in([("t", text)]), ValidationLevel::Load);
    assert_eq!(reading.errors, []);
    reading.pack.unwrap().exercises.remove(0)
}

/// An exercise over {a, b} for a condition.
pub(super) fn asking(kind: &str, condition: &str, require: &str) -> Arc<Exercise> {
    exercise(
        kind,
        &format!("alphabet = ['a', 'b']\nreference.condition = '{condition}'\n{require}"),
    )
}

/// An exercise for an automaton's language.
pub(super) fn asking_for(kind: &str, wanted: &Automaton, require: &str) -> Arc<Exercise> {
    let (alphabet, table) = (wanted.alphabet.names(), write_table(wanted));
    exercise(
        kind,
        &format!("alphabet = {alphabet:?}\nreference.table = '''\n{table}'''\n{require}"),
    )
}

/// A table may be written on one line, with ` / ` between its rows.
pub(super) fn lines(text: &str) -> String {
    text.replace(" / ", "\n")
}

#[track_caller]
pub(super) fn check(exercise: &Exercise, answer: &str) -> Report {
    exercise.check(lines(answer).as_str(), &Limit::default()).unwrap()
}

#[track_caller]
pub(super) fn assert_right(exercise: &Exercise, answer: &str) {
    let report = check(exercise, answer);
    assert_eq!(report.verdict, Verdict::Correct, "{answer}\n{:?}", report.remarks);
    assert_eq!(report.score.value, 1.0);
}

/// Asserts that the answer is wrong and that the first thing said of it is `first`. All that is said
/// must exist in every language.
#[track_caller]
pub(super) fn assert_wrong(exercise: &Exercise, answer: &str, first: &str) -> Report {
    let report = check(exercise, answer);
    assert_eq!(report.verdict, Verdict::Wrong, "{answer}");
    assert_eq!(Lang::En.say(&report.remarks[0]), first);
    assert!(report.score.value < 1.0);
    for lang in Lang::ALL {
        assert!(report::feedback(lang, &report).iter().all(|line| line.ends_with(|c| c != ' ')));
    }
    report
}
