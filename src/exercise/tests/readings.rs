//! Answers that have two readings, or none.

use super::{asking, assert_right, check, exercise};
use crate::automata::Limit;
use crate::exercise::pack::{PackFiles, ValidationLevel, read_pack};
use crate::exercise::{Verdict, Violation};
use crate::i18n::Lang;
use crate::report::remarks;

#[test]
fn an_answer_that_is_right_under_either_reading_passes_and_is_told_which() {
    for (kind, answer, languages) in [
        ("regex", "(a|b)+a", ["(a+b)(a+b)*a", "a+b"]),
        ("regex", "a+b+", ["aa*bb*", "a+bb*"]),
        ("regex", "a+b{2}", ["a+bb", "aa*bb"]),
        ("regex", "[ab]*+b", ["(a+b)*", "(ab)*+b"]),
        ("regex", "a*b.", ["a*b", "a*b(a+b)"]),
        ("regex", "a||b", ["a+b", "a+b+ε"]),
        ("grammar", "A -> b\nS -> aA", ["b", "ab"]),
        ("grammar", "S -> a | vazio", ["a+ε", "a"]),
        ("grammar", "S -> a, A\nA -> b", ["ab", "a+b"]),
    ] {
        let reports = languages
            .map(|language| check(&asking(kind, &format!("matches(\"{language}\")"), ""), answer));
        assert!(reports.iter().all(|report| report.verdict == Verdict::Correct), "{answer}");
        let [first, second] = reports.map(|report| report.warnings);
        assert!(!first.is_empty() && !second.is_empty() && first != second, "{answer}");
        assert_eq!(check(&asking(kind, "length == 3", ""), answer).verdict, Verdict::Wrong);
    }
    let report = check(&asking("regex", "matches(\"(a+b)^+a\")", ""), "(a|b)+a");
    assert_eq!(remarks(Lang::En, &report), "It was read as (a+b)^+a.");
    assert!(Lang::En.say(&report.warnings[0].cause).contains("read as one or more"));
    let wrong = check(&asking("regex", "length == 3", ""), "(a|b)+a");
    assert!(remarks(Lang::En, &wrong).starts_with("It was read as (a+b)^+a."));
    assert_right(&asking("regex", "matches(\"a|b^+\")", "plus = 'repeat'"), "a+b^+");
    let binary = |language| {
        exercise("regex", &format!("alphabet = ['0', '1']\nreference.regex = '{language}'"))
    };
    assert_right(&binary("ε+1"), "1{0,1}");
    assert_right(&binary("10+11"), "1{0,1}");
}

#[test]
fn an_answer_with_no_sign_of_another_dialect_has_one_reading() {
    for (answer, other) in [
        ("a+b", "aa*b"),
        ("(a+b)+", "(aa*b)^+"),
        ("a.b", "a(a+b)b"),
        ("[ab]*", "(ab)*"),
        ("a+φ", "a+ε"),
    ] {
        let report = check(&asking("regex", &format!("matches(\"{other}\")"), ""), answer);
        assert_eq!((report.verdict, report.warnings), (Verdict::Wrong, vec![]), "{answer}");
    }
}

#[test]
fn a_stray_character_is_told_alone_and_with_its_place() {
    for (kind, answer) in [("regex", "(a|b)+ ~ a"), ("grammar", "S -> aS | b ~")] {
        let report = check(&asking(kind, "ends_with(a)", ""), answer);
        assert_eq!(report.violations, [Violation::ForeignSymbol { symbol: "~".into() }]);
        assert_eq!((report.verdict, report.remarks.len()), (Verdict::Wrong, 1));
        assert!(report.word.is_none() && report.explanations().is_empty());
        let [warning] = &report.warnings[..] else { panic!("{:?}", report.warnings) };
        let place = warning.place.as_ref().unwrap();
        assert_eq!(&place.text[place.span.clone()], "~");
    }
}

#[test]
fn a_pack_keeps_the_plus_that_it_states_and_hears_of_the_doubt() {
    let text = "format = 1\nid = 't'\ntitle = 't'\n[[exercise]]\nid = 'e'\ntitle = 'e'\nprompt = 'e'\n\
                kind = 'regex'\nalphabet = ['a', 'b']\nreference.regex = '(a|b)+aa'";
    let reading = read_pack(&PackFiles::built_in([("t", text.to_owned())]), ValidationLevel::Audit);
    assert!(reading.errors.iter().any(|error| Lang::En.say(&error.kind).contains("read as union")));
    let report = reading.pack.unwrap().exercises[0].check("a+b+aa", &Limit::default());
    assert_eq!(report.unwrap().verdict, Verdict::Correct);
}
