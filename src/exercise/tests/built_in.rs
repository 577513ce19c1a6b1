//! The built-in packs, as the checker sees them.

use super::*;
use crate::exercise::Shape;
use crate::notation::Document;
use crate::notation::testing::table;
use crate::report;
use crate::report::Charset;
use crate::report::Layout;
use crate::report::given_text;
use unicode_width::UnicodeWidthStr;

#[test]
fn every_pack_passes_the_audit_without_a_warning() {
    let folders = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/exercises")).unwrap();
    assert_eq!(LIBRARY.packs().count(), folders.count());
    for pack in LIBRARY.packs() {
        let reading =
            read_pack(&Library::built_in_files(&pack.id).unwrap(), ValidationLevel::Audit);
        assert_eq!(reading.errors, [], "{}", pack.id);
    }
}

#[test]
fn every_model_answer_passes_and_no_blank_or_starter_does() {
    for exercise in LIBRARY.exercises() {
        let verdict = |answer: &str| exercise.check(answer, &Limit::default()).map(|it| it.verdict);
        let name = exercise.name();
        assert_eq!(verdict(&exercise.solution().unwrap()), Ok(Verdict::Correct), "{name}");
        assert_ne!(verdict(""), Ok(Verdict::Correct), "{name}");
        assert_ne!(verdict(&exercise.starter()), Ok(Verdict::Correct), "{name}");
        assert_eq!(
            verdict(&report::starter(Lang::Pt, exercise)),
            verdict(&exercise.starter()),
            "{name}"
        );
    }
}

#[test]
fn no_line_of_a_model_sheet_or_list_of_picks_is_idle() {
    let listed =
        |exercise: &&Arc<Exercise>| matches!(exercise.shape(), Shape::Sheet(_) | Shape::Picks(_));
    for exercise in LIBRARY.exercises().filter(listed) {
        let solution = exercise.solution().unwrap();
        // An unmarked pair may be left blank.
        for line in solution.lines().filter(|line| !line.ends_with('=')) {
            let rest: Vec<&str> = solution.lines().filter(|other| *other != line).collect();
            let verdict = check(exercise, &rest.join("\n")).verdict;
            assert_eq!(verdict, Verdict::Wrong, "{} without {line}", exercise.name());
        }
    }
}

#[test]
fn rows_of_a_model_table_may_come_in_any_order() {
    let tabled = |exercise: &&Arc<Exercise>| {
        matches!(exercise.shape(), Shape::Tables { .. }) && exercise.algorithm().is_some()
    };
    for exercise in LIBRARY.exercises().filter(tabled) {
        let solution = exercise.solution().unwrap();
        let mut rows: Vec<&str> = solution.lines().collect();
        rows[1..].reverse();
        assert_right(exercise, &rows.join("\n"));
    }
}

#[test]
fn a_given_table_is_shown_as_one_that_reads_back_the_same() {
    for given in LIBRARY.exercises().flat_map(|exercise| &exercise.givens) {
        if let Document::Table(_) = given.document {
            assert_eq!(table(&given_text(given, Default::default())), given.automaton);
        }
    }
}

#[test]
fn every_task_fits_eighty_columns_in_every_language_and_in_ascii() {
    let layout = Layout { width: Some(80), charset: Charset::Ascii };
    for (exercise, lang) in LIBRARY.exercises().flat_map(|it| Lang::ALL.map(|lang| (it, lang))) {
        let task = report::task_on(lang, layout, exercise);
        assert!(task.lines().all(|line| line.width() <= 80), "{task}");
    }
}
