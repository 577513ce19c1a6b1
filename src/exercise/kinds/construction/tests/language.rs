//! What the lines of a construction mean, and what is said of those that cannot be used.

use super::super::cases::spread;
use super::super::given::Class;
use super::{COPY, built, construction, givens};
use crate::automata::Limit;
use crate::automata::ateq::counterexample;
use crate::exercise::tests::lines;
use crate::i18n::Lang;

/// Asserts that the answers all build the same languages, on a few automata.
#[track_caller]
fn assert_alike(takes: &[Class], answers: &[&str]) {
    let names = serde_json::json!(takes);
    let exercise = construction(&format!("takes = {names}"), answers[0]);
    for case in spread(takes, 2).iter().step_by(7) {
        let sample = givens(case);
        let first = built(&exercise, answers[0], &sample).nfa;
        for answer in &answers[1..] {
            let other = built(&exercise, answer, &sample).nfa;
            assert_eq!(counterexample(&first, &other, &Limit::default()), Ok(None), "{answer}");
        }
    }
}

#[test]
fn a_reverse_may_be_written_in_many_ways() {
    assert_alike(
        &[Class::Partial],
        &[
            "start: q for q in F / move: q, c -> p for p in Q if δ(p, c) == q / accept: s",
            "start: q in F / move: delta(p, c), c -> p for p in Q / accept: p if p = s",
            "início: q para q em F / transição: q, a → p para p em Q se q = δ(p, a) / aceita: s",
            "start: 0 / move: 0, eps -> q for q in F / move: δ(p, c), c -> p for c in Sigma, p in Q / accept: s",
            "start: F / move: S, c -> {p ∈ Q | δ(p, c) ∈ S} / accept: S if s ∈ S",
            "start: F / move: S, c -> {p in Q if δ(p, c) in S} / accept: S if not (s not in S)",
            r#"start: F / move: S, "a" -> {p : p in Q, δ(p, "a") in S} / move: S, 'b' -> {p for p in Q if δ(p, 'b') in S} / accept: S if |S ∩ {s}| > 0"#,
        ],
    );
}

#[test]
fn the_moves_of_an_nfa_may_be_gathered_in_many_ways() {
    assert_alike(
        &[Class::Enfa],
        &[
            "start: s / move: p, c -> q for q in δ(p, c) / move: p, ε -> q for q in δ(p, ε) / accept: p in F",
            "start: s / move: p, c -> q for c in Σ ∪ {ε} for q in δ(p, c) / accept: p for p in F",
            "start: closure(s) / move: S, c -> closure(union({δ(p, c) for p in S})) / accept: S if S - F != S",
            "start: fecho({s}) / move: S, c -> closure({q : q in δ(p, c), p in S}) / accept: S for p in S if p in F",
        ],
    );
}

#[test]
fn a_missing_move_gives_nothing_and_can_be_asked_about() {
    let complement = |trap: &str| {
        format!(
            r#"start: s / move: p, c -> δ(p, c) / move: p, c -> "t" if {trap} / accept: p if p not in F"#
        )
    };
    let tests = [
        "not defined(δ(p, c))",
        "δ(p, c) not in Q",
        "δ(p, c) == ∅",
        "δ(p, c) is undefined",
        "{δ(q, c) for q in {p}} == {}",
    ];
    let mut answers = tests.map(complement).to_vec();
    answers.push(
        "start: {s} / move: S, c -> {δ(p, c) for p in S} / accept: S if S ∩ F = ∅".to_owned(),
    );
    answers.push("start: s / move: p, c -> δ(p, c) if definido(δ(p, c)) else 0 / accept: p if (p != 0 and δ(p, \"a\") not in Q ∪ F) or p ∉ F".to_owned());
    assert_alike(&[Class::Partial], &answers.iter().map(String::as_str).collect::<Vec<_>>());
}

#[test]
fn tags_may_be_counted_with_and_sets_multiplied() {
    assert_alike(
        &[Class::Dfa, Class::Dfa],
        &[
            "start: (s1, s2, 0) / move: (p, q, 0), c -> (δ1(p, c), δ2(q, c), 1) / move: (p, q, 1), c -> (δ1(p, c), δ2(q, c), 0) / accept: (p, q, 0) if p in F1 and q in F2",
            "start: s_1, s_2, 0 / move: p, q, i, c -> δ₁(p, c), δ₂(q, c), (i + 1) % 2 / accept: (p, q, i) for p in F1 for q in F2 if i < 1",
            "start: ((s1, s2), true) / move: ((p, q), e), c -> ((δ1(p, c), δ2(q, c)), not e) / accept: (x, even) if even and x in F1 × F2",
        ],
    );
}

#[test]
fn what_cannot_apply_is_told_at_its_place() {
    let with = |line: &str| format!("{COPY} / {line}");
    let cases = [
        ("dfa", with("move: p, c -> q"), "q", "q has no value here."),
        ("dfa", with("start: δ(s, a)"), "a", "a is a variable with no value here."),
        (
            "dfa",
            with("start: q0"),
            "q0",
            "Nothing is called q0. The given parts are Q, δ, s and F.",
        ),
        ("dfa", with("start: p for s in Q"), "s", "s already has a meaning."),
        ("dfa", with("move: p -> p"), "p", "A move is written"),
        ("dfa", with("move: p, \"c\" -> p"), "\"c\"", "Here a symbol of Σ is needed"),
        (
            "dfa",
            with("move: p, c -> δ(c, p)"),
            "c",
            "Here a state of A is needed, but this is a symbol of Σ.",
        ),
        ("dfa", with("move: p, c -> δ(F, c)"), "F", "δ takes one state, but this is a set."),
        (
            "dfa",
            with("move: p, c -> q for q in δ(p, c)"),
            "δ(p, c)",
            "Here a set is needed, but this is a state of A.",
        ),
        (
            "dfa",
            with("accept: (p, q)"),
            "(p, q)",
            "This pattern never fits: what it meets is in Q.",
        ),
        ("dfa", with("accept: \"end\""), "\"end\"", "This pattern never fits"),
        ("dfa", with("accept: F"), "F", "F is a set, and none of your states is."),
        (
            "dfa",
            with("accept: p if p == F"),
            "p == F",
            "These are never equal: one is in Q, and the other in 2^Q.",
        ),
        ("dfa", with("accept: p if {p} in F"), "{p} in F", "These never meet"),
        (
            "dfa",
            with("accept: p if {p} ∩ F"),
            "{p} ∩ F",
            "Here a test is needed, but this is a set.",
        ),
        (
            "dfa",
            "start: (s, 0) / move: (p, 0), c -> (δ(p, c), 1) / accept: (p, 2)".to_owned(),
            "(p, 2)",
            "This pattern never fits: what it meets is in Q × {0, 1}.",
        ),
        ("dfa", "start: s / move: / accept: s".to_owned(), "move", "Write something after move:"),
        (
            "dfa",
            "start: F / move: q, c -> p for p in Q if δ(p, c) == q / accept: s".to_owned(),
            "δ(p, c) == q",
            "These are never equal",
        ),
        (
            "dfa",
            "start: F / move: δ(p, c), c -> p for p in Q / accept: s".to_owned(),
            "δ(p, c)",
            "These are never equal",
        ),
        ("nfa", COPY.to_owned(), "p", "δ takes one state, but this may be a set."),
        (
            "nfa",
            "start: {s} / move: S, c -> {δ(p, c) for p in S} / accept: S if S ∩ F != ∅".to_owned(),
            "p",
            "δ takes one state, but this may be a set.",
        ),
    ];
    for (takes, answer, part, sentence) in cases {
        let model = "start: 0 / move: 0, c -> 0 / accept: 0";
        let exercise = construction(&format!("takes = ['{takes}']"), model);
        let problem = exercise.check(lines(&answer).as_str(), &Limit::default()).unwrap_err();
        let (place, said) =
            (problem.place.unwrap(), Lang::ALL.map(|lang| lang.say(&problem.cause)));
        assert!(said[0].starts_with(sentence), "{answer}: {}", said[0]);
        assert_eq!(&place.text[place.span], part, "{answer}");
    }
}

#[test]
fn the_preview_names_the_states_and_bears_with_an_unfinished_answer() {
    let exercise = construction("", COPY);
    let sample = exercise.first_sample();
    let preview = |text: &str| exercise.preview(&lines(text), &sample, &Limit::default()).unwrap();
    assert!(preview(&exercise.starter()).automaton.is_none());
    let pairs = preview("start: (s, {}) / move: (p, S), a -> (δ(p, a), {p}) / accept:");
    let names = ["(q0,∅)", "(q1,{q0})", "(q0,{q0})", "(q1,{q1})", "(q0,{q1})"];
    assert!(pairs.automaton.unwrap().names.iter().eq(names));
    assert_eq!(
        pairs.remarks.iter().map(|remark| Lang::En.say(remark)).collect::<Vec<_>>(),
        [
            "From the sample A this makes 5 states, in Q × 2^Q.",
            "Your a is a variable, which stands for anything. The symbol is \"a\", in quotes.",
        ]
    );
}
