//! The induction on the meanings of states, against trying every short word.

use super::oracle::{Bits, words};
use super::*;
use crate::automata::testing::{any_dfa, seeded};
use crate::exercise::Spot;
use crate::report::check_json;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

const EVEN: &str = "a b / ->* p q p / q p q";
const REQUIRED: &str = "require = { meanings = true }";

fn even_a(require: &str) -> Arc<Exercise> {
    asking("dfa", "count(a) % 2 == 0", require)
}

#[test]
fn meanings_that_hold_prove_the_table_in_any_spelling() {
    for meanings in [
        "p := count(a) % 2 == 0 / q := count(a) % 2 == 1",
        "q:=conta(a) é ímpar  # the other one / p := não conta(a) mod 2 ≠ 0",
        "p := |w|_a is even / q := count(a, w) odd and true",
        "p := w in \"b*(ab*ab*)*\" / q := not (w = ε or count(a) is even)",
    ] {
        let answer = format!("{EVEN} / {meanings}");
        assert_right(&even_a(REQUIRED), &answer);
        assert_eq!(check(&even_a(""), &answer).proved, Some(true));
    }
}

#[test]
fn a_failing_move_is_told_in_the_students_own_terms() {
    let answer = "a b / ->* p q p / q p p / p := count(a) is even / q := count(a) is odd";
    let report = check(&even_a(""), answer);
    assert_eq!(
        Lang::En.say(report.remarks.last().unwrap()),
        "a has the meaning of q, and reading b then leads to p. \
         But p is for words that have an even number of occurrences of a, and ab is not one."
    );
    assert_eq!(report.spot, Some(Spot::Cell { state: "q".into(), symbol: "b".into() }));
    let refutation = json!({ "step": "move", "state": "q", "symbol": "b", "word": "a" });
    assert_eq!(check_json("", &report)["refutation"], refutation);
}

#[test]
fn meanings_change_the_verdict_only_where_they_are_required() {
    for meanings in [
        "",
        " / p := true",
        " / p := true / q := true",
        " / p := cuont(a)",
        " / p := true / z := true",
    ] {
        let answer = lines(&format!("{EVEN}{meanings}"));
        assert_right(&even_a(""), &answer);
        assert_eq!(check(&even_a(""), &answer).proved, None);
        if let Ok(report) = even_a(REQUIRED).check(answer.as_str(), &Limit::default()) {
            assert_eq!((report.verdict, report.score.value), (Verdict::Wrong, 0.5), "{answer}");
        }
    }
    let lacking = check(&even_a(REQUIRED), &format!("{EVEN} / p := count(a) is even"));
    assert_eq!(check_json("", &lacking)["violations"], json!(["no-meaning"]));
    let unreadable = check(&even_a(REQUIRED), &format!("{EVEN} / p := count(c) > 0 / q := true"));
    assert!(unreadable.unreadable_part().is_some() && unreadable.remarks.len() == 1);
}

#[test]
fn without_a_verdict_only_the_steps_that_need_no_reference_are_checked() {
    let read = |answer: &str| {
        let report =
            even_a(REQUIRED).read_without_judging(&lines(answer), &Limit::default()).unwrap();
        assert_eq!((report.verdict, report.proved), (Verdict::Withheld, None));
        report.refutation.map(|refutation| refutation["step"].clone())
    };
    assert_eq!(read(&format!("{EVEN} / p := true / q := true")), None);
    assert_eq!(read(&format!("{EVEN} / p := length == 0 / q := true")), Some(json!("move")));
}

#[test]
fn a_right_answer_prints_as_its_induction_in_every_language() {
    let exercise = built_in("meanings/no-aa");
    let (solution, limit) = (exercise.solution().unwrap(), Limit::default());
    let proof = exercise.proof(solution.as_str(), &check(&exercise, &solution), &limit);
    for lang in Lang::ALL {
        let text: String = proof.iter().map(|paragraph| lang.say(paragraph)).collect();
        assert!(
            ["δ(q0, a) = q1", "δ(q0, b) = q0", "δ(q1, a) ", "F = {q0,q1}"]
                .iter()
                .all(|it| text.contains(it))
        );
    }
}

type Condition = (&'static str, fn(&str) -> bool);

const CONDITIONS: &[Condition] = &[
    ("true", |_| true),
    ("false", |_| false),
    ("length == 0", |w| w.is_empty()),
    ("ends_with(a)", |w| w.ends_with('a')),
    ("not ends_with(a)", |w| !w.ends_with('a')),
    ("not contains(b)", |w| !w.contains('b')),
    ("length is even", |w| w.len().is_multiple_of(2)),
    ("subsequence(aa)", |w| w.matches('a').count() >= 2),
    ("not subsequence(ba)", |w| w.find('b').is_none_or(|at| !w[at..].contains('a'))),
];

/// The first sort of step that fails on a short word, with its first word.
fn brute_force(
    dfa: &Bits,
    meanings: &[Condition],
    language: Condition,
) -> Option<(&'static str, Value)> {
    let start = dfa.after("").trailing_zeros() as usize;
    if !meanings[start].1("") {
        return Some(("start", Value::Null));
    }
    let (short, states) = (words("ab", 5), 0..dfa.rows.len());
    let fails = |step, word: &str, state: usize| {
        let mut moves =
            ["a", "b"].into_iter().zip(dfa.rows[state]).map(|(by, to)| (format!("{word}{by}"), to));
        match step {
            "move" => moves
                .any(|(longer, to)| to != 0 && !meanings[to.trailing_zeros() as usize].1(&longer)),
            "stop" => moves.any(|(longer, to)| {
                to == 0 && short[..15].iter().any(|rest| language.1(&format!("{longer}{rest}")))
            }),
            _ => language.1(word) != (dfa.marks >> state & 1 == 1),
        }
    };
    ["move", "stop", "accept"].into_iter().find_map(|step| {
        let is_witness =
            |word: &&String| states.clone().any(|it| meanings[it].1(word) && fails(step, word, it));
        Some((step, json!(short.iter().find(is_witness)?)))
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_step_that_fails_is_the_one_that_short_words_show(
        dfa in any_dfa(2),
        meanings in prop::collection::vec(select(CONDITIONS), 2),
        language in select(CONDITIONS),
    ) {
        let bits = Bits::of_dfa(&dfa);
        let texts: Vec<&str> = meanings.iter().map(|meaning| meaning.0).collect();
        let answer = bits.text() + &crate::notation::meanings::write_meanings(&bits.automaton().names, &texts);
        let report = check(&asking("dfa", language.0, REQUIRED), &answer);
        let found = report.refutation.as_ref().map(|it| (it["step"].as_str().unwrap(), it["word"].clone()));
        prop_assert_eq!(report.verdict == Verdict::Correct, found.is_none());
        prop_assert_eq!(found, brute_force(&bits, &meanings, language), "{}", answer);
    }
}
