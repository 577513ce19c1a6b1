//! What is said of right and wrong answers, and what an exam keeps to itself.

use super::*;
use crate::classroom::{Edition, publish};
use crate::exercise::pack::{PackFiles, ValidationLevel, read_pack};
use crate::exercise::{Report, Verdict};
use crate::i18n::Lang;
use crate::report;
use serde_json::json;

const ANBN: &str = "prefix: a^n / suffix: b^i";

fn error(exercise: &Exercise, answer: &str) -> String {
    Lang::En.say(&exercise.check(lines(answer).as_str(), &Limit::default()).unwrap_err().cause)
}

#[test]
fn linear_claims_are_proved_and_the_others_say_how_far_they_were_tried() {
    let proved = |id: &str, answer| check(&built_in(&format!("regularity/{id}")), answer).proved;
    assert_eq!(proved("anbn", "Prefixo: aⁿ / sufixo = b^{j}"), Some(true));
    assert_eq!(proved("balance", "prefix: (aab)^k / suffix: b^i"), Some(true));
    assert_eq!(proved("pump-anbn", "word: a^(n/2+1) b^(n/2+1) / pump: 1000"), Some(true));
    assert_eq!(proved("pump-anbn", "word: a^p b^p / pump: p + 1"), Some(false));
    let rare = "prefix: a^(1000n) / suffix: b^(1000i)";
    assert_eq!(
        check(&deciding("{ a^i b^j : i = j or i % 1000 = 999 }", rare), rare).proved,
        Some(true)
    );
    let squares = check(&built_in("regularity/squares"), "word: a^(p^2) / pump: 2");
    assert!(report::verdict(Lang::En, &squares).contains("every p up to 60"));
}

#[test]
fn a_failure_far_out_is_found() {
    let far = deciding("{ a^i b^j : i == j or i == j + 5000 }", "prefix: a^n / suffix: b^j");
    let first = "For i = 1 and j = 5001, the suffix b does not tell a and a^5001 apart: ab and a^5001 b are both in L.";
    assert_eq!(assert_wrong(&far, ANBN, first).refutation, Some(json!({ "i": 1, "j": 5001 })));
    // These are only tried, and pass every case up to 60.
    let refutation = |id, answer| check(&built_in(id), answer).refutation.unwrap();
    assert_eq!(refutation("regularity/pump-copies", "word: a^70 b a^70 b / pump: 2")["p"], 142);
    assert!(
        refutation("regularity/copies", "prefix: a^(n%500) b / suffix: a^(i%500) b")["j"] == 501
    );
    let regular = deciding("{ w w^R : |w| <= 0 }", "ε");
    assert_eq!(check(&regular, ANBN).verdict, Verdict::Wrong);
    let late =
        deciding("{ (ab)^i a^j : min(i, 70) = min(j, 70) and i * j >= 0 }", &regular_up_to(70));
    assert_eq!(
        check(&late, "prefix: (ab)^n / suffix: a^i").refutation,
        Some(json!({ "i": 70, "j": 71 }))
    );
}

fn regular_up_to(most: usize) -> String {
    let exact = (0..most).map(|n| format!("(ab)^{n}a^{n}+"));
    format!("{}(ab)^{most}(ab)*a^{most}a*", exact.collect::<String>())
}

#[test]
fn wrong_pumping_gets_its_smallest_case_and_credit_for_what_holds() {
    let exercise = built_in("regularity/pump-down");
    let judged = |answer| {
        let Report { refutation, score, .. } = check(&exercise, answer);
        (refutation.unwrap(), score.value)
    };
    let first = "For p = 1 your word aab can be split into x = ε, y = a and z = ab. Then x y^2 z is aaab, which is still in L.";
    assert_wrong(&exercise, "word: a^(p+1) b^p / pump: 2", first);
    assert_eq!(
        judged("word: a^(p+1) b^p / pump: 2"),
        (json!({ "p": 1, "x": "", "y": "a", "z": "ab" }), 0.5)
    );
    assert_eq!(judged("word: a^(p+2) b^p / pump: 0").1, 0.2);
    assert_eq!(judged("word: a^p b^p / pump: 0"), (json!({ "p": 1 }), 0.0));
    assert_eq!(judged("word: a^(p+1) b^max(p, 3) / pump: 0"), (json!({ "p": 1 }), 0.8));
    assert_right(&exercise, "word: a^(p+1) b^max(p, 3) / pump: 0 / from: 3");
}

#[test]
fn what_is_too_large_or_of_another_method_gets_no_verdict() {
    let copies = built_in("regularity/pump-copies");
    for exponent in ["2^(2^(2^p))", "10^100", "(p+40)!"] {
        let answer = format!("word: a^({exponent}) b a^({exponent}) b / pump: 2");
        assert!(error(&copies, &answer).contains("there is no verdict"), "{exponent}");
    }
    assert!(error(&copies, "word: (ab)^(10^12) / pump: 2").contains("there is no verdict"));
    assert!(
        error(&copies, &format!("word: a^{}p / pump: 2", "(".repeat(999))).contains("levels deep")
    );
    assert!(error(&copies, ANBN).contains("asks for pumping"));
    assert_eq!(
        error(&copies, "word: a^p / pump: |x|"),
        "|x| has no meaning here. You can use p, |y| and |w|."
    );
    assert_eq!(
        error(&deciding("{ a^n b^n }", ANBN), "wrod: a^p"),
        "No line starts with wrod. Did you mean word?"
    );
}

#[test]
fn a_regular_language_takes_a_table_or_an_expression_in_or_out_of_the_starter() {
    let halves = built_in("regularity/halves");
    let table = "a b\n->* p q q\nq p p";
    for answer in
        ["((a+b)(a+b))*", "regex: (aa+ab+ba+bb)*\nword:", table, &(halves.starter() + table)]
    {
        assert_eq!(check(&halves, answer).proved, Some(true), "{answer}");
    }
    assert_wrong(
        &halves,
        "regex: (ab)*",
        "Your expression misses aa, ba and bb, which are in the language.",
    );
    assert_eq!(check(&halves, "word: a^(2p) / pump: 2").score.value, 0.0);
}

#[test]
fn an_automaton_for_a_language_that_is_not_regular_gets_a_counterexample() {
    // Right on all words with up to 45 a's, and made of states that short words do not lead far from.
    let exact: String = (0..=45).map(|n| format!("a^{n}b^{n}+")).collect();
    for model in [ANBN, "word: a^p b^p / pump: 2"] {
        let report = check(&deciding("{ a^n b^n }", model), &format!("{exact}∅"));
        let word = &report.diagnosis.unwrap().wrongly_rejected[0];
        assert!(ab(word, |i, j| i == j && i > 45), "{word}");
    }
    let lax = check(&deciding("{ a^n b^n }", ANBN), "a*b*").diagnosis.unwrap();
    assert_eq!(lax.wrongly_accepted, ["a", "b", "aa"]);
}

#[test]
fn a_right_answer_is_written_out_as_a_proof() {
    let proof = |id, answer| {
        let (exercise, answer) = (built_in(id), lines(answer));
        let paragraphs =
            exercise.proof(answer.as_str(), &check(&exercise, &answer), &Limit::default());
        assert!(paragraphs.iter().all(|it| !Lang::PtBr.say(it).is_empty()));
        paragraphs.iter().map(|it| Lang::En.say(it)).collect::<String>()
    };
    assert!(
        proof("regularity/pump-down", "word: a^{p+1}b^p / pump: 0")
            .contains("x y^k z = a^(p+1-|y|) b^p,")
    );
    assert!(
        proof("regularity/pairs", "prefix: (ab)^m / suffix: c^i")
            .contains("(ab)^i c^i and (ab)^j c^i")
    );
    assert_eq!(proof("regularity/pairs", "prefix: a^m / suffix: c^i"), "");
}

fn pack(keys: &str) -> PackFiles {
    let head = "format = 1\nid = 't'\ntitle = 't'\n[[exercise]]\nid = 'e'\ntitle = 'e'\nprompt = 'e'\n\
        kind = 'regularity'\nalphabet = ['a', 'b']\nmethod = 'decide'\n";
    PackFiles::built_in([("t", format!("{head}{keys}"))])
}

#[test]
fn an_exam_is_the_same_whichever_the_answer_is() {
    let exam = |keys: &str| {
        let files = pack(&format!("language = '{{ a^n w }}'\n{keys}"));
        publish(&files, &read_pack(&files, ValidationLevel::Load).pack.unwrap(), Edition::Exam)
            .unwrap()
    };
    let published = exam("reference.regex = '(a+b)*'\nstarter = 'regex: a'");
    assert_eq!(published, exam("solution = \"word: a^p\\npump: 2\""));
    let exercise = &read_pack(&PackFiles::built_in([("t", published)]), ValidationLevel::Audit)
        .pack
        .unwrap()
        .exercises[0];
    for answer in [ANBN, "(a+b)*"] {
        let report = check(exercise, answer);
        assert_eq!(
            (report.verdict, report.remarks, report.proved),
            (Verdict::Withheld, vec![], None)
        );
    }
    assert!(exercise.game().is_none());
}

#[test]
fn the_audit_compares_the_reference_with_the_language_and_tries_the_model() {
    let said = |keys| Lang::En.say(&read_pack(&pack(keys), ValidationLevel::Audit).errors[0].kind);
    assert!(said("language = '{ a^i b^j : j ≠ 300 }'\nreference.regex = 'a*b*'").contains("b^300"));
    assert!(
        said("language = '{ a^n b^n }'\nsolution = 'a*b*'")
            .contains("Give the exercise a reference")
    );
    assert!(
        said("language = '{ a^n b^n }'\nsolution = \"word: a^p b^p\\npump: 1\"")
            .contains("still in L")
    );
}
