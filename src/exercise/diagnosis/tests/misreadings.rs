//! A misreading is told only of an answer that has exactly the misread language.

use crate::automata::testing::{any_dfa, seeded};
use crate::exercise::diagnosis::Misreading;
use crate::exercise::phrase::Phrase;
use crate::exercise::tests::oracle::{Bits, words};
use crate::exercise::tests::{asking, asking_for, check};
use crate::i18n::Lang;
use proptest::prelude::*;

fn misreading(task: &str, answer: &str) -> Option<Misreading> {
    check(&asking("dfa", task, ""), answer).diagnosis?.misreading
}

fn solving(condition: &str) -> String {
    asking("dfa", condition, "").solution().unwrap()
}

#[test]
fn each_sort_of_misreading_is_found_and_worded() {
    let clause = |answer, task| {
        format!(
            "Your answer is about words that {answer}, but the task is about words that {task}."
        )
    };
    let both = "starts_with(a) and length % 2 == 0";
    let cases = [
        ("count(a) >= 2", "count(a) >= 3", clause("have at least 3 occurrences of a", "have at least 2 occurrences of a")),
        ("at(-2) == a", "at(2) == a", clause("have the symbol a in second place", "have the symbol a in second place from the end")),
        ("not contains(aa)", "not ends_with(aa)", clause("do not end in aa", "do not contain aa")),
        ("length % 3 == 1", "length % 3 == 0", clause("have a length that is a multiple of 3", "have a length that leaves remainder 1 when divided by 3")),
        ("length != 2", "length != 3", clause("do not have exactly 3 symbols", "do not have exactly 2 symbols")),
        (both, "starts_with(a) and length % 2 == 1", clause("have odd length", "have even length")),
        (both, "starts_with(a)", "Your answer ignores the part of the task about words that have even length.".into()),
        (both, "starts_with(a) or length % 2 == 0", "Your answer is content with one of the conditions, and the task asks for all of them.".into()),
        ("contains(ab)", "not contains(ab)", "This is the complement: it takes exactly the words that it should not.".into()),
        ("ends_with(ab)", "starts_with(ba)", "This is the language read backwards: it takes the reverse of each word that it should.".into()),
        ("ends_with(a)", "not ends_with(b)", "It is right except for the empty word, which should be rejected.".into()),
    ];
    for (task, answer, said) in cases {
        let found = misreading(task, &solving(answer)).unwrap();
        assert_eq!(Lang::En.say(&found), said);
        assert!(Lang::ALL.iter().all(|lang| lang.say(&found).ends_with('.')));
    }
    assert_eq!(misreading("ends_with(ab)", &solving("length == 5")), None);
}

#[test]
fn an_empty_column_hides_no_misreading_and_a_foreign_word_is_none() {
    assert!(misreading("ends_with(a)", "a b c / -> p q p - / * q q q -").is_some());
    assert!(misreading("ends_with(a)", "a b c / -> p q p - / * q q q q").is_none());
}

/// What a phrase says of a word, read as a student would.
fn holds(phrase: &Phrase, text: &str) -> bool {
    use crate::exercise::phrase::Amount::Compared;
    let count =
        |word: &str| (0..text.len()).filter(|&at| text[at..].starts_with(word)).count() as u64;
    match phrase {
        Phrase::Starts { word, not } => text.starts_with(word) != *not,
        Phrase::Ends { word, not } => text.ends_with(word) != *not,
        Phrase::Contains { word, not } => text.contains(word) != *not,
        Phrase::Length { amount: Compared { relation, number }, not, .. } => {
            relation.holds(text.len() as u64, *number) != *not
        }
        Phrase::Count { amount: Compared { relation, number }, word, not, .. } => {
            relation.holds(count(word), *number) != *not
        }
        Phrase::LengthParity { even } => text.len().is_multiple_of(2) == *even,
        Phrase::CountParity { word, even } => count(word).is_multiple_of(2) == *even,
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_misread_clause_describes_the_answer_and_the_task_word_for_word() {
    let plain = [
        "starts_with(ab)",
        "ends_with(ab)",
        "contains(aa)",
        "contains(ab)",
        "count(a) == 1",
        "count(a) <= 1",
        "count(ab) > 1",
        "length >= 2",
        "length % 2 == 1",
        "count(a) % 2 != 0",
    ];
    let clauses: Vec<String> =
        plain.iter().flat_map(|clause| [clause.to_string(), format!("not {clause}")]).collect();
    let exercises: Vec<_> = clauses.iter().map(|clause| asking("dfa", clause, "")).collect();
    let mut found = 0;
    for (task, other) in exercises.iter().flat_map(|x| exercises.iter().map(move |y| (x, y))) {
        let misreading =
            check(task, &other.solution().unwrap()).diagnosis.and_then(|it| it.misreading);
        let Some(Misreading::Clause { answer: said, task: asked }) = misreading else { continue };
        for (phrase, exercise) in [(said, other), (asked, task)] {
            let language = Bits::of_dfa(&exercise.reference().unwrap().dfa);
            assert!(
                words("ab", 6).iter().all(|word| holds(&phrase, word) == language.accepts(word)),
                "{phrase:?}"
            );
        }
        found += 1;
    }
    assert!(found > 20, "{found}");
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn without_a_condition_the_three_misreadings_are_still_true(wanted in any_dfa(3), answer in any_dfa(2)) {
        let (wanted, answer) = (Bits::of_dfa(&wanted), Bits::of_dfa(&answer));
        let report = check(&asking_for("dfa", &wanted.automaton(), ""), &answer.text());
        let all = words("ab", 6);
        let differing: Vec<&String> = all.iter().filter(|word| answer.accepts(word) != wanted.accepts(word)).collect();
        match report.diagnosis.and_then(|diagnosis| diagnosis.misreading) {
            Some(Misreading::EmptyWord { accepted }) => prop_assert!(differing == [""] && accepted == answer.accepts("")),
            Some(Misreading::Complement) => prop_assert_eq!(differing.len(), all.len()),
            Some(Misreading::Reverse) => {
                let mirrored = |word: &String| answer.accepts(word) == wanted.accepts(&word.chars().rev().collect::<String>());
                prop_assert!(all.iter().all(mirrored));
            }
            other => prop_assert!(other.is_none() && differing != [""]),
        }
    }
}

#[test]
fn a_condition_that_the_student_was_never_told_is_not_quoted() {
    let exercise = crate::exercise::tests::built_in("expressions/eliminate-two");
    assert_eq!(check(&exercise, "a*bb*").diagnosis.unwrap().misreading, None);
}
