//! How far a construction is tried, what is required of it, its credit and its limits.

use super::super::cases::rounds;
use super::super::given::Class;
use super::{COPY, construction};
use crate::automata::Limit;
use crate::exercise::tests::{assert_wrong, built_in, check, lines};
use crate::exercise::{Exercise, Verdict};
use crate::i18n::Lang;
use serde_json::json;
use std::collections::BTreeSet;

#[test]
fn every_small_automaton_is_tried_under_some_names() {
    let count = |takes: &[Class]| -> usize {
        rounds(takes, 2)
            .iter()
            .filter(|it| it.seeded.is_none())
            .map(|it| it.cases(takes, 2).len())
            .sum()
    };
    assert_eq!(count(&[Class::Nfa]), 4 * 2 + 256 * 4);
    assert_eq!(count(&[Class::Dfa, Class::Dfa]), 66 * 66);
    // Each of the 3⁶ tables, with its 2³ sets of accepting states, is there as it is or with two names exchanged.
    let mut seen = BTreeSet::new();
    let exchanged = |mask: u8| mask & 1 | (mask & 2) << 1 | (mask & 4) >> 1;
    for case in rounds(&[Class::Dfa], 2)[2].cases(&[Class::Dfa], 2) {
        let (cells, accepting) = (&case[0].cells, case[0].accepting);
        let rows = [&cells[..3], &cells[6..], &cells[3..6]].concat();
        seen.insert((cells.to_vec(), accepting));
        seen.insert((rows.into_iter().map(exchanged).collect(), exchanged(accepting)));
    }
    assert_eq!(seen.len(), 729 * 8);
}

#[test]
fn a_right_answer_with_other_states_passes_and_is_said_to_be_only_tried() {
    let exercise = built_in("constructions/any-prefixes");
    let answer = "start: s / move: p, c -> δ(p, c) / move: p, ε -> (p, 1) if p in Q / move: (p, 1), ε -> (δ(p, c), 1) for c in Σ / accept: (p, 1) if p in F";
    let report = check(&exercise, answer);
    assert_eq!(
        (report.verdict, report.proved, &report.refutation),
        (Verdict::Correct, Some(false), &None)
    );
    assert_eq!(
        Lang::En.say(&report.remarks[0]),
        "It holds for every automaton of up to 3 states, and for 240 more of up to 6 states. That is a test, not a proof for all."
    );
    let proof = exercise.proof(lines(answer).as_str(), &report, &Limit::default());
    assert_eq!(Lang::En.say(&proof[3]), "Its accepting states:  (p, 1) if p ∈ F");
    assert!(Lang::Pt.say(&proof[4]).contains("Q ∪ Q × {1}"));
}

#[test]
fn an_idle_line_is_only_a_warning_on_an_answer_that_passes() {
    let report = check(&construction("takes = ['dfa']", COPY), &format!("{COPY} / accept: (p, q)"));
    assert_eq!((report.verdict, report.warnings.len()), (Verdict::Correct, 1));
}

#[test]
fn the_smallest_failure_is_told_and_given_as_json() {
    let exercise = built_in("constructions/any-star");
    let answer =
        "start: s / move: p, c -> δ(p, c) / move: p, ε -> s if p in F / accept: p if p in F";
    let report =
        assert_wrong(&exercise, answer, "What you build from A rejects ε, and should accept it.");
    let said: Vec<String> = report.remarks[1..].iter().map(|it| Lang::En.say(it)).collect();
    assert_eq!(
        said,
        ["Here A accepts ∅.", "A starts in q0, with F = ∅ and the moves q0 -a→ q0 and q0 -b→ q0."]
    );
    let moves = ["a", "b"].map(|symbol| json!({ "from": "q0", "symbol": symbol, "to": "q0" }));
    let given = json!({ "alphabet": ["a", "b"], "states": ["q0"], "initial": "q0", "final": [], "transitions": moves });
    assert_eq!(report.refutation, Some(json!({ "given": [given], "word": "" })));
}

#[test]
fn what_is_built_must_be_of_the_kind_asked_for() {
    let copy_nfa = "start: s / move: p, c -> q for q in δ(p, c) / accept: p if p in F";
    let copy_enfa = format!("{copy_nfa} / move: p, ε -> q for q in δ(p, ε)");
    let reverse = "start: q for q in F / move: q, c -> p for p in Q if δ(p, c) == q / accept: s";
    let cases = [
        ("any-subsets", copy_nfa, "not-deterministic", 0.0),
        ("any-6", COPY, "not-complete", 0.0),
        ("any-13a", &copy_enfa, "too-many-accepting", 0.0),
        ("any-no-epsilon", &copy_enfa, "has-epsilon", 0.0),
        ("any-reverse-dfa", reverse, "not-deterministic", 0.5),
    ];
    for (id, answer, violation, score) in cases {
        let exercise = built_in(&format!("constructions/{id}"));
        let report = assert_wrong(
            &exercise,
            answer,
            "What you build from A is not of the kind that is asked for.",
        );
        assert_eq!(
            (&report.violation_names()[0], report.score.value),
            (&json!(violation), score),
            "{id}"
        );
        assert_eq!(report.refutation.unwrap()["word"], json!(null));
    }
}

#[test]
fn credit_goes_to_the_parts_that_are_right_and_none_to_a_copy() {
    let score = |id: &str, answer: &str| {
        check(&built_in(&format!("constructions/{id}")), answer).score.value
    };
    let product = "start: (s1, s2) / move: (p, q), c -> (δ1(p, c), δ2(q, c))";
    assert_eq!(score("any-15", &format!("{product} / accept: (p, q) if p in F1 and q in F2")), 0.5);
    assert_eq!(score("any-15", &format!("{product} / accept: (p, q)")), 0.0);
    assert_eq!(score("any-complement", COPY), 0.0);
    let unrelated = score("any-22c", "start: s / move: p, c -> δ(p, c) / accept: p if p not in F");
    assert!(unrelated < 0.2, "{unrelated}");
}

#[track_caller]
fn refusal(exercise: &Exercise, answer: &str, limit: &Limit) -> String {
    Lang::En.say(&exercise.check(lines(answer).as_str(), limit).unwrap_err().cause)
}

#[test]
fn an_exploding_construction_meets_a_limit_and_gets_no_verdict() {
    let (exercise, limit) = (construction("", COPY), Limit::default());
    for grown in ["(p, c)", "(p, p)", "{p}", "p + 1"] {
        let said =
            refusal(&exercise, &format!("start: 0 / move: p, c -> {grown} / accept: p"), &limit);
        assert!(said.contains("more than 5000 states"), "{grown}: {said}");
    }
    let loops: String = (0..40).map(|index| format!(" for x{index} in Σ")).collect();
    let chains = format!(
        "start: {}0{} / move: p, c -> p / accept: p",
        "(0 < ".repeat(30),
        " < 0)".repeat(30)
    );
    let squares = "start: Σ / move: S, c -> S × S / accept: S";
    for answer in [&format!("{COPY} / start: s{loops}"), &chains, squares] {
        assert!(
            refusal(&exercise, answer, &limit).contains("more steps than the limit"),
            "{answer}"
        );
    }
    // No one automaton is too much for this, but all of them together are.
    let loops: String = (0..10).map(|index| format!(" for x{index} in Σ")).collect();
    let slow = format!("{COPY} / start: s{loops}");
    assert!(
        refusal(&exercise, &slow, &Limit::states(10_000)).contains("more steps than the limit")
    );
}
