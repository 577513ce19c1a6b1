//! Marks that an instructor can trust: nothing for copying, and the same task in an exam as in the grader.

use super::*;
use crate::classroom::{Edition, publish};
use crate::exercise::pack::PackErrorKind;
use crate::report::{check_json, given_text};
use serde_json::json;

const NFA: &str = "a b / -> p p,q p / * q - -";

fn from_given(kind: &str, given: &str, keys: &str) -> Arc<Exercise> {
    let given = format!("given = [{{ name = 'A', {given} }}]");
    exercise(kind, &format!("alphabet = ['a', 'b']\nreference.given = 'A'\n{given}\n{keys}"))
}

fn score(exercise: &Exercise, answer: &str) -> f64 {
    check(exercise, answer).score.value
}

fn one_arrow(label: &str) -> String {
    format!(
        "<structure><type>fa</type><state id='0'><initial/></state><state id='1'><final/></state>\
         <transition><from>0</from><to>1</to><read>{label}</read></transition></structure>"
    )
}

#[test]
fn a_copy_of_the_given_or_the_starter_earns_nothing_under_any_names() {
    let determinise = from_given("dfa", &format!("table = {:?}", lines(NFA)), "");
    assert_eq!(score(&determinise, NFA), 0.0);
    assert_eq!(score(&determinise, "b a / * y - - / -> x x x,y"), 0.0);
    assert!(score(&determinise, "a b / -> p q p / * q q q") > 0.0);
    let convert = from_given("nfa", "regex = '(a+b)*a'", "");
    assert_eq!(score(&convert, &one_arrow("(a+b)*a")), 0.0);
    let file = crate::exercise::Answer {
        text: "(b|a)*a",
        format: crate::notation::Format::of_name("q.re"),
    };
    assert_eq!(convert.check(file, &Limit::default()).unwrap().score.value, 0.0);
    for exercise in LIBRARY.exercises() {
        if let Ok(report) = exercise.check(exercise.starter().as_str(), &Limit::default()) {
            assert_eq!(report.score.value, 0.0, "{}", exercise.name());
        }
    }
}

#[test]
fn an_expression_on_an_arrow_is_no_automaton_but_a_list_is_a_list() {
    let report = check(&asking("nfa", "ends_with(a)", ""), &one_arrow("(a+b)*a"));
    assert_eq!((report.verdict, report.score.value), (Verdict::Wrong, 0.5));
    assert_eq!(check_json("", &report)["violations"], json!(["wrong-form"]));
    assert_right(&from_given("nfa", "regex = 'a+b'", ""), &one_arrow("a+b"));
}

#[test]
fn givens_share_one_alphabet() {
    let givens =
        "given = [{ name = 'A', regex = '(a+b)*c' }, { name = 'B', condition = 'ends_with(c)' }]";
    let exercise = exercise("words", &format!("ask = 'separate'\n{givens}"));
    assert_wrong(&exercise, "ac", "ac is in both languages. Look for a word that is in just one.");
    assert_eq!(exercise.solution().unwrap(), "word: cc\n");
}

#[test]
fn the_empty_word_may_go_either_way_and_nothing_else_may() {
    let exercise =
        asking("dfa", "length % 2 == 0", "empty_word = 'either'\nrequire.minimal = true");
    assert_right(&exercise, "a b / ->* p q q / q p p");
    assert_right(&exercise, "a b / -> s q q / * p q q / q p p");
    let report = check(&exercise, "a b / -> s q - / * p q q / q p p");
    assert_eq!(report.diagnosis.unwrap().wrongly_rejected[0], "ba");
    assert_right(&asking("regex", "ends_with(a)", "empty_word = 'either'"), "(b*a)*");
    assert_eq!(check(&asking("regex", "ends_with(a)", ""), "(b*a)*").verdict, Verdict::Wrong);
}

#[test]
fn a_grammar_that_is_not_regular_is_wrong_rather_than_unreadable() {
    for grammar in ["S -> aSb | eps", "S -> aA | eps / A -> Sb"] {
        let report = check(&asking("grammar", "length >= 0", ""), grammar);
        assert_eq!((report.verdict, report.score.value), (Verdict::Wrong, 0.0));
        assert_eq!(check_json("", &report)["violations"], json!(["not-regular"]));
    }
}

fn pack_files(keys: &str) -> PackFiles {
    let head =
        "format = 1\nid = 't'\ntitle = 't'\n[[exercise]]\nid = 'e'\ntitle = 'e'\nprompt = 'e'";
    PackFiles::of_text("t", format!("{head}\n{keys}"))
}

#[test]
fn an_alphabet_may_be_numbers_and_every_foreign_symbol_is_named_at_once() {
    let errors = |keys: &str| -> Vec<PackErrorKind> {
        let reading =
            read_pack(&pack_files(&format!("kind = 'regex'\n{keys}")), ValidationLevel::Load);
        reading.errors.into_iter().map(|error| error.kind).collect()
    };
    assert_eq!(errors("alphabet = [0, 1]\nreference.regex = '0*1'"), []);
    assert!(matches!(
        errors("alphabet = '01'\nreference.regex = '0'")[..],
        [PackErrorKind::WrongType { .. }]
    ));
    let foreign = ["x", "y"].map(|symbol| PackErrorKind::ForeignSymbol { symbol: symbol.into() });
    assert_eq!(errors("alphabet = [0, 1]\nreference.regex = '0x+y'"), foreign);
    let choice = exercise("choice", "option = [{ text = 'x', correct = true }, { text = 'y' }]");
    assert_wrong(&choice, "b", "(b) is not right.");
}

/// The exercise as the grader has it, and as an exam shows it, and the exam's text.
fn with_exam(keys: &str) -> ([Arc<Exercise>; 2], String) {
    let files = pack_files(keys);
    let whole = read_pack(&files, ValidationLevel::Load).pack.unwrap();
    let text = publish(&files, &whole, Edition::Exam).unwrap();
    let exam =
        read_pack(&PackFiles::of_text("exam", text.clone()), ValidationLevel::Load).pack.unwrap();
    ([whole, exam].map(|pack| pack.exercises[0].clone()), text)
}

#[test]
fn the_working_that_is_right_for_an_exam_is_right_for_the_whole_pack() {
    let parts = ["a", "(a+b)", "(a+eps)", "(ab)", "(a*)*", "(b+b)"];
    let expressions =
        parts.iter().flat_map(|x| ["+a", "b", "*"].map(|y| format!("regex = '{x}{y} # secret'")));
    let others =
        ["grammar = \"S -> bB | aS | abA\\nA -> b\\nB -> eps\"", "condition = 'ends_with(ab)'"];
    for given in expressions.chain(others.map(String::from)) {
        for algorithm in ["closure", "subsets"] {
            let keys = format!(
                "kind = 'steps'\nalgorithm = '{algorithm}'\ngiven = [{{ name = 'A', {given} }}]"
            );
            let ([whole, exam], text) = with_exam(&keys);
            assert_right(&whole, &exam.task.solution().unwrap());
            assert!(!text.contains("secret"));
            let shown = given_text(&exam.givens[0], exam.plus);
            assert!(
                whole.givens[0].automaton.names.iter().all(|name| shown.contains(name)),
                "{shown}"
            );
        }
    }
}

#[test]
fn an_exam_leaves_out_the_comments_of_a_starter_and_reads_every_answer() {
    let starter = "starter = \"# secret\\na\\n-> p p  # secret\"";
    let (_, text) =
        with_exam(&format!("kind = 'dfa'\nalphabet = ['a']\nreference.regex = 'a'\n{starter}"));
    assert!(text.contains("-> p p") && !text.contains("secret"), "{text}");
    let ([_, choice], _) = with_exam("kind = 'choice'\noption = [{ text = 'x', correct = true }]");
    assert!(
        check(&choice, "z").unreadable_part().is_some() && check(&choice, "a").remarks.is_empty()
    );
    let given = "given = [{ name = 'A', table = \"a\\n-> p p\" }]";
    let ([_, steps], _) = with_exam(&format!("kind = 'steps'\nalgorithm = 'closure'\n{given}"));
    assert!(
        check(&steps, "p: z").unreadable_part().is_some()
            && check(&steps, "p: -").remarks.is_empty()
    );
}

#[test]
fn a_triangle_that_is_right_as_it_started_is_handed_in_once_it_is_solved() {
    let given = "given = [{ name = 'A', table = \"a\\n->* p q\\n* q p\" }]";
    let files = pack_files(&format!("kind = 'steps'\nalgorithm = 'aped'\n{given}"));
    let pack = read_pack(&files, ValidationLevel::Load).pack.unwrap();
    let (home, exercise) = (tempfile::tempdir().unwrap(), &pack.exercises[0]);
    let store = crate::progress::Store::at(home.path());
    let handed_in = || crate::classroom::HandIn::collect(&pack, &store, "x").answers.len();
    assert_eq!(handed_in(), 0);
    let mut work = crate::progress::Work::default();
    work.mark_solved(exercise, exercise.starter());
    assert!(store.work_file(exercise).save(&mut work).is_ok());
    assert_eq!(handed_in(), 1);
}
