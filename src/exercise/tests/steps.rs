//! A student's own steps, against tables worked out apart from the algorithms.

use super::*;
use crate::exercise::Spot;

const NFA: &str = "eps a b / -> p q r - / q - - q,s / r s r - / * s - p -";
const PARTIAL: &str = "a b / -> p q r / q s p / * r r - / * s s - / u p u / t t t";
const EVEN: &str = "a b / ->* e o e / o e o";

pub(super) fn steps(algorithm: &str, givens: &[&str], keys: &str) -> Arc<Exercise> {
    let given =
        |table: &&str| format!("[[exercise.given]]\nname = 'A'\ntable = '''{}'''\n", lines(table));
    let givens: String = givens.iter().map(given).collect();
    exercise("steps", &format!("algorithm = '{algorithm}'\n{keys}\n{givens}"))
}

/// Changes a part of a right answer. Just that mistake and its rule are told.
#[track_caller]
fn assert_slip(exercise: &Exercise, right: &str, [from, to]: [&str; 2], said: &str) -> Report {
    assert_right(exercise, right);
    assert!(right.contains(from));
    let report = assert_wrong(exercise, &right.replacen(from, to, 1), said);
    assert_eq!(report.remarks.len(), 2);
    assert!(report.diagnosis.is_none());
    report
}

#[test]
fn delta_is_marked_set_by_set_from_either_end() {
    let exercise = steps("delta", &[NFA], "word = 'ab'\npeel = 'both'");
    let right = "X0: q,p / X1: {s, r} / X2: - / Y0: p / Y1: r s / Y2: ∅ / accepted: Não";
    let report = assert_slip(
        &exercise,
        right,
        ["{s, r} / X2: -", "r / X2: s"],
        "The set for δ*(p, a) lacks a state.",
    );
    assert_eq!(report.spot, Some(Spot::Field(1)));
    assert_slip(
        &exercise,
        right,
        ["Y1: r s", "Y1: p,r"],
        "The set for δ*(?, b) has a state that does not belong.",
    );
    assert_wrong(&exercise, &right.replace("q,p", "q,x"), "In δ*(p, ε), x is not a state.");
    assert_slip(&exercise, right, ["Não", "yes"], "The answer to \"accepted? (yes/no)\" is wrong.");
    assert_eq!(assert_wrong(&exercise, "", "δ*(p, ε) is not filled in.").score.value, 0.0);
}

#[test]
fn a_state_that_is_named_like_a_set_may_be_written_as_it_is() {
    let exercise = steps("delta", &["a / -> p {p,q} / {p,q} ∅ / ∅ ∅ / q q"], "word = 'aa'");
    assert_right(&exercise, "X0: p / X1: {q,p} / X2: ∅ / accepted: no");
    assert_right(&exercise, &exercise.solution().unwrap());
}

#[test]
fn a_closure_holds_its_own_state() {
    let right = "s: s / p: p,q / q: {q} / r: s,r";
    assert_slip(
        &steps("closure", &[NFA], ""),
        right,
        ["p,q", "q"],
        "The set for closure(p) lacks a state.",
    );
}

#[test]
fn removing_epsilon_takes_the_closure_on_both_sides() {
    let exercise = steps("remove-epsilon", &[NFA], "");
    let right = "b a / -> p s,q r,s / q q,s - / * r - p,q,r,s / * s - q,p";
    let report =
        assert_slip(&exercise, right, ["r,s / q", "r / q"], "The cell of p on a is wrong.");
    assert_eq!(report.spot, Some(Spot::Cell { state: "p".into(), symbol: "a".into() }));
    assert_slip(&exercise, right, ["* r", "r"], "The accepting mark of r is wrong.");
    assert_wrong(&exercise, &exercise.starter(), "The cell of p on a should not be empty.");
}

#[test]
fn subsets_are_free_in_order_spelling_and_the_empty_row() {
    let exercise = steps("subsets", &[NFA], "");
    let right = "a b / * {q,s} {p,q} {s,q} / -> {q,p} {r,s} {q,s} / * {s,r} {p,q,r,s} - / \
                 * {p,q,r,s} {p,q,r,s} {q,s}";
    assert_right(&exercise, &format!("{} / ∅ ∅ ∅", right.replace(" - ", " ∅ ")));
    assert_right(&exercise, &format!("{right} / {{}} - -"));
    assert_right(
        &exercise,
        &right
            .replace(['{', '}'], "")
            .replace("s,q", "q,s")
            .replace("q,p", "p,q")
            .replace("s,r", "r,s"),
    );
    assert_slip(
        &exercise,
        right,
        ["{r,s} {q,s}", "{q,s} {q,s}"],
        "The cell of {q,p} on a is wrong.",
    );
    assert_slip(
        &exercise,
        right,
        ["a b", "a b / {r} - -"],
        "The row {r} does not belong in the table.",
    );
    assert_slip(&exercise, right, ["a b", "a b / * ∅ ∅ ∅"], "The accepting mark of ∅ is wrong.");
    assert_wrong(&exercise, "a b / -> {p} - -", "The initial row is not the right one.");
}

#[test]
fn a_subset_may_be_written_bare_beside_the_rows_of_its_members() {
    let exercise = steps("subsets", &["a b / -> p p,q q / * q p q"], "");
    let right = "a b / -> p p,q q / * q p q / * p,q p,q q";
    assert_slip(&exercise, right, [" / * p,q p,q q", ""], "A row is missing.");
    // No move leads to ∅ here, and its row is still allowed.
    assert_right(&exercise, &format!("{right} / ∅ ∅ ∅"));
}

#[test]
fn completing_takes_one_trap_of_any_name() {
    let exercise = steps("complete", &["a b / -> p q - / * q - q"], "");
    let right = "a b / dead dead dead / -> p q dead / * q dead q";
    assert_right(&exercise, &right.replace("dead", "∅"));
    assert_slip(
        &exercise,
        right,
        ["dead dead dead", "dead dead -"],
        "The cell of dead on b should not be empty.",
    );
    assert_slip(&exercise, right, ["/ dead", "/ * dead"], "The accepting mark of dead is wrong.");
    assert_slip(
        &exercise,
        right,
        ["q dead q", "q t q / t t t"],
        "The rows dead and t stand for the same state.",
    );
    assert_eq!(check(&exercise, &exercise.starter()).score.value, 0.0);
}

#[test]
fn a_product_keeps_its_pairs_in_order_and_may_leave_out_the_unreached() {
    let exercise =
        steps("product", &["a / ->* p q / q p", "a / -> p q / * q p"], "operation = 'difference'");
    let right = "a / ->* (p,p) (q, q) / (q,q) (p,p)";
    assert_right(
        &exercise,
        &format!("{right} / p,q (q,p) / (q,p) (p,q)").replace("(p,q)", "\"p,q\""),
    );
    assert_slip(
        &exercise,
        right,
        ["/ (q,q)", "/ * (q,q)"],
        "The accepting mark of (q,q) is wrong.",
    );
    assert_slip(&exercise, right, ["a /", "a / (p,q) (p,q) /"], "The cell of (p,q) on a is wrong.");
}

#[test]
fn apen_is_marked_set_by_set() {
    let right = "accessible: p,q,r,s / productive: p,q,r,s,u / useful: s,r,q,p / useless: t,u";
    assert_slip(
        &steps("apen", &[PARTIAL], ""),
        right,
        ["s,u", "s"],
        "The set for productive lacks a state.",
    );
}

#[test]
fn a_triangle_hears_of_its_earliest_wrong_round() {
    let exercise = steps("aped", &["a / -> p q / q r / * r - / * s - / t t"], "");
    let right =
        "p q: 1 / r p: 0 / q r: 0 / p s: 0 / q s: 0 / r s: = / p t: 0 / q t: 0 / r t: 0 / s,t: 0";
    assert_right(&exercise, &right.replace("r s: = / ", ""));
    assert_slip(&exercise, right, ["p q: 1", "p q: 2"], "{p,q} is marked in the wrong round.");
    assert_slip(&exercise, right, ["r s: =", "r s: 1"], "{r,s} should stay unmarked.");
    assert_slip(&exercise, right, ["p q: 1 / r p: 0", "p q: ="], "{p,r} should be marked.");
    let unreadable = right.replace("q t: 0", "q t: ?");
    assert_wrong(&exercise, &unreadable, "For {q,t}, write a round's number or X, or =.");
}

#[test]
fn ateq_primes_the_names_that_both_use() {
    let exercise = steps("ateq", &[EVEN, "a b / ->* e e e"], "");
    let right = "e o: 0 / e e': 1 / o e': 0 / equivalent: no";
    assert_slip(
        &exercise,
        right,
        ["no", "sim"],
        "The answer to \"equivalent? (yes/no)\" is wrong.",
    );
}

#[test]
fn minimising_drops_the_useless_states_and_merges_the_rest() {
    let exercise = steps("minimise", &[PARTIAL], "");
    let right = "a b / * {s,r} {r,s} - / -> p q {r,s} / q {r,s} p";
    assert_slip(
        &exercise,
        right,
        ["a b", "a b / t t t"],
        "The row t does not belong in the table.",
    );
    assert_wrong(
        &exercise,
        "a b / -> p q r / q s p / * r r - / * s s -",
        "The cell of p on b is wrong.",
    );
}
