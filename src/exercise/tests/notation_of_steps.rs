//! Right working passes however it is written, and wrong working stays wrong.

use super::steps::steps;
use super::*;
use crate::automata::StateId;
use crate::automata::testing::{any_nfa, seeded};
use crate::exercise::{Shape, Spot};
use crate::notation::testing::table;
use proptest::prelude::*;

const ENDS_01: &str = "0 1 / -> q0 q0,q1 q0 / q1 - q2 / * q2 - -";
const MERGING: &str = "a b / -> p q r / q s p / * r r - / * s s - / u p u";
const CHAIN: &str = "a / -> p q / q r / * r - / * s - / t t";

#[track_caller]
fn assert_not_right(exercise: &Exercise, answer: &str) {
    assert_eq!(check(exercise, answer).verdict, Verdict::Wrong, "{answer}");
}

/// The subsets of `ENDS_01`, with its three rows so named.
fn ends_01([a, b, c]: [&str; 3]) -> String {
    format!("0 1 / -> {a} {b} {a} / {b} {b} {c} / * {c} {b} {a}")
}

#[test]
fn a_subset_may_be_run_together_or_stand_in_any_brackets() {
    let exercise = steps("subsets", &[ENDS_01], "");
    for names in [
        ["q0", "q0q1", "q2q0"],
        ["<q0>", "<q0q1>", "<q0q2>"],
        ["[q0]", "[q0,q1]", "[q0,q2]"],
        ["[q0]", "[q0, q1]", "[q2, q0]"],
        ["⟨q0⟩", "⟨q0 q1⟩", "⟨q0 q2⟩"],
        ["q0", "\"q0 q1\"", "\"q0 q2\""],
        ["Q0", "q0_q1", "q0-q2"],
        ["q0", "q01", "q02"],
        ["{0}", "{0,1}", "{0,2}"],
        ["{q0}", "\"{[q0,q1]}\"", "(q0,q2)"],
    ] {
        assert_right(&exercise, &ends_01(names));
    }
}

#[test]
fn a_right_table_under_wrong_sets_stays_wrong() {
    let exercise = steps("subsets", &[ENDS_01], "");
    for names in [["q0", "q0q1", "q2"], ["{q0}", "{q1}", "{q2}"], ["[q0]", "[q0,q1]", "[q0,x]"]] {
        assert_not_right(&exercise, &ends_01(names));
    }
}

#[test]
fn rows_under_the_students_own_names_are_judged_by_their_moves() {
    let exercise = steps("subsets", &[ENDS_01], "");
    for names in
        [["A", "B", "C"], ["q2", "q0", "q1"], ["C0", "C1", "C2"], ["start", "{q0,q1}", "end"]]
    {
        assert_right(&exercise, &ends_01(names));
    }
    // The first move is wrong, and must not make C pass for the second row.
    let slip = "0 1 / -> A A A / B B C / * C B A";
    assert_wrong(&exercise, slip, "The cell of A on 0 is wrong.");
    let slip = "0 1 / -> A B C / B B C / * C B A";
    assert_wrong(&exercise, slip, "The cell of A on 1 is wrong.");
    let slip = "0 1 / -> q2 q0 q2 / q0 q0 q1 / * q1 q0 q1";
    assert_wrong(&exercise, slip, "The cell of q1 on 1 is wrong.");
    // The right language, but not the construction.
    assert_not_right(&exercise, "0 1 / -> A B D / B B C / * C B A / D B A");
    assert_not_right(&exercise, ENDS_01);
}

#[test]
fn the_table_of_all_subsets_passes_if_every_row_is_right() {
    let exercise = steps("subsets", &[ENDS_01], "");
    let all = "0 1 / ∅ ∅ ∅ / -> {q0} {q0,q1} {q0} / {q1} ∅ {q2} / * {q2} ∅ ∅ / \
               {q0,q1} {q0,q1} {q0,q2} / * {q0,q2} {q0,q1} {q0} / * {q1,q2} ∅ {q2} / \
               * {q0,q1,q2} {q0,q1} {q0,q2}";
    assert_right(&exercise, all);
    assert_right(&exercise, &all.replace(['{', '}', ','], "").replace('∅', "φ"));
    let slip = all.replace("{q1,q2} ∅ {q2}", "{q1,q2} ∅ {q1}");
    assert_wrong(&exercise, &slip, "The cell of {q1,q2} on 1 is wrong.");
    let slip = all.replace("* {q2}", "{q2}");
    assert_wrong(&exercise, &slip, "The accepting mark of {q2} is wrong.");
}

#[test]
fn a_class_may_go_by_one_member_unless_another_row_is_in_it() {
    let exercise = steps("minimise", &[MERGING], "");
    let named = |[p, q, r]: [&str; 3]| format!("a b / -> {p} {q} {r} / {q} {r} {p} / * {r} {r} -");
    for names in [["[p]", "[q]", "[s]"], ["p", "q", "r"], ["p", "q", "rs"], ["C0", "C1", "C2"]] {
        assert_right(&exercise, &named(names));
    }
    for names in [["{p}", "{q}", "{r}"], ["[q]", "[p]", "[r]"], ["pu", "q", "rs"]] {
        assert_not_right(&exercise, &named(names));
    }
    assert_not_right(&exercise, "a b / -> [p] [q] [r] / [q] [s] [p] / * [r] [r] - / * [s] [s] -");
}

#[test]
fn a_pair_may_be_run_together_but_keeps_its_order() {
    let givens = ["a / ->* p q / q p", "a / -> r s / * s t / t r"];
    let exercise = steps("product", &givens, "operation = 'intersection'");
    let named = |spell: fn(&str, &str) -> String| {
        let rows = ["pr", "qs", "pt", "qr", "ps", "qt"].map(|pair| spell(&pair[..1], &pair[1..]));
        let marks = ["->", "", "", "", "*", ""];
        let row = |at: usize| format!(" / {} {} {}", marks[at], rows[at], rows[(at + 1) % 6]);
        "a".to_owned() + &(0..6).map(row).collect::<String>()
    };
    assert_right(&exercise, &named(|p, r| format!("{p}{r}")));
    assert_right(&exercise, &named(|p, r| format!("<{p},{r}>")));
    assert_right(&exercise, &named(|p, r| format!("<{p}, {r}>")));
    assert_right(&exercise, &named(|p, r| format!("{{{p},{r}}}")));
    assert_right(&exercise, &named(|p, r| format!("{p}×{r}")));
    assert_not_right(&exercise, &named(|p, r| format!("({r},{p})")));
}

#[test]
fn sets_and_keys_of_a_sheet_are_free_in_spelling() {
    let delta = steps("delta", &[ENDS_01], "word = '01'");
    assert_right(&delta, "x0 = [q0] / X_1 = <q0q1> / δ*(q0, 01) = q2; Q0 / aceita: Sim.");
    assert_not_right(&delta, "X0 = q0 / X1 = q0q1 / X2 = q2 / accepted = yes");
    let closure = steps("closure", &["eps / -> p q / * q -"], "");
    assert_right(&closure, "E(p) = pq / fecho-ε(q) = {q}");
    let apen = steps("apen", &["a / ->* p p"], "");
    assert_right(&apen, "Acessíveis: p / produtivos: p / úteis: p / inúteis: φ");
}

/// The triangle of `CHAIN`, with the keys, the first two rounds and the unmarked pair so written.
fn triangle(key: fn(char, char) -> String, [first, second, none]: [&str; 3]) -> String {
    let mark = |pair| match pair {
        ('p', 'q') => second,
        ('r', 's') => none,
        _ => first,
    };
    let pairs = ('p'..='t').flat_map(|p| (p..='t').skip(1).map(move |q| (p, q)));
    pairs.map(|(p, q)| format!("{}: {}\n", key(p, q), mark((p, q)))).collect()
}

#[test]
fn rounds_may_be_counted_from_one_and_pairs_written_as_sets() {
    let exercise = steps("aped", &[CHAIN], "");
    assert_right(&exercise, &triangle(|p, q| format!("{{{p},{q}}}"), ["1", "2", "="]));
    assert_right(&exercise, &triangle(|p, q| format!("({q}, {p})"), ["X0", "X1", ""]));
    assert_right(&exercise, &triangle(|p, q| format!("{p}{q}"), ["0(1)ε", "1(4)a", "≡"]));
    let one_round = triangle(|p, q| format!("{p} {q}"), ["1", "1", "="]);
    assert_wrong(&exercise, &one_round, "{p,q} is marked in the wrong round.");
    assert_not_right(&exercise, &triangle(|p, q| format!("{p} {q}"), ["2", "3", "="]));
}

#[test]
fn plain_marks_are_judged_before_their_rounds_are_asked_for() {
    let marks = |marks| triangle(|p, q| format!("{p} {q}"), marks);
    let exercise = steps("aped", &[CHAIN], "");
    let said = "The marks are right, but the task also asks for their rounds.";
    assert!(assert_wrong(&exercise, &marks(["X", "x", "="]), said).score.value > 0.7);
    assert_wrong(&exercise, &marks(["X", "=", "="]), "{p,q} should be marked.");
    let no_rounds = steps("aped", &[CHAIN], "rounds = false");
    assert_right(&no_rounds, &marks(["X", "×", ""]));
    assert_right(&no_rounds, &marks(["0", "1", "="]));
    assert_eq!(no_rounds.solution().unwrap().matches(": X").count(), 9);
    assert_wrong(&no_rounds, &marks(["X", "X", "X"]), "{r,s} should stay unmarked.");
}

#[test]
fn what_cannot_be_read_is_said_first_and_alone() {
    let delta = steps("delta", &[ENDS_01], "word = '01'");
    let report = assert_wrong(&delta, "X0: q1 / X1: q7", "In δ*(q0, 0), q7 is not a state.");
    assert_eq!((report.remarks.len(), &report.spot), (1, &Some(Spot::Field(1))));
    assert!(report.unreadable_part().is_some());
    assert!(check(&delta, "X0: q1").unreadable_part().is_none());
    let words = asking("words", "ends_with(a)", "ask = 'members'\ninside = 1\noutside = 1");
    let said = "c has the symbol c, which is not in the alphabet.";
    assert!(assert_wrong(&words, "in: b / out: c", said).unreadable_part().is_some());
}

#[test]
fn a_list_of_words_takes_any_separator_and_counts_a_repeat_once() {
    let exercise = built_in("words/concatenation");
    for list in [
        "aa, aba, abb, aba, abba, abbb",
        "aa aba abb abba abbb",
        "AB = {aa; aba; abb; abba; abbb}.",
        "words: aa / aba / abb, abba and abbb",
        "a a, a b a, a b b, a b b a, a b b b",
        r"$\{aa, aba, abb, abba, abbb\}$",
    ] {
        assert_right(&exercise, list);
    }
    assert_not_right(&exercise, "aa aba abb aba abba");
    assert_wrong(&exercise, "aa aba abb abba abbb b", "b is not in the language.");
    let keys =
        "alphabet = ['a', ',', ';']\nask = 'all'\nreference.regex = 'eps + a\",\"a + a\";\"'";
    assert_right(&super::exercise("words", keys), "{ε, a;,a\",\"a}");
}

#[test]
fn every_model_table_passes_under_other_names_and_with_no_cell_changed() {
    let renames = |it: &&Arc<Exercise>| {
        use crate::steps::Algorithm::{Minimise, Product, Subsets};
        matches!(it.algorithm(), Some(Subsets | Product | Minimise))
            && matches!(it.shape(), Shape::Tables { .. })
    };
    let mut tried = 0;
    for exercise in LIBRARY.exercises().filter(renames) {
        let mut model = table(&exercise.solution().unwrap());
        model.names = (0..model.names.len()).map(|row| format!("Z{row}")).collect();
        assert_right(exercise, &write_table(&model));
        for step in model.nfa.moves() {
            let other = StateId::new((step.to.index() + 1) % model.names.len());
            let nfa = model.nfa.with_cell(step.from, step.label, &[other]);
            if other != step.to {
                assert_not_right(exercise, &write_table(&Automaton { nfa, ..model.clone() }));
                tried += 1;
            }
        }
    }
    assert!(tried > 100);
}

proptest! {
    #![proptest_config(seeded(40))]

    /// The table is worked out here, from the definition.
    #[test]
    fn the_table_of_all_subsets_of_any_nfa_passes(given in any_nfa(3)) {
        let bits = oracle::Bits::of(&given.nfa);
        let name = |set: u32| {
            let members = (0..3).filter(|state| set >> state & 1 == 1);
            format!("<{}>", members.map(|state| format!("q{state}")).collect::<String>())
        };
        let mut text = "a b".to_owned();
        for set in 0..1u32 << given.names.len() {
            let initial = if set == bits.after("") { "->" } else { "" };
            let accepting = if set & bits.marks != 0 { "*" } else { "" };
            let [a, b] = [0, 1].map(|symbol| name(bits.step(set, symbol)));
            text += &format!("\n{initial}{accepting} {} {a} {b}", name(set));
        }
        assert_right(&steps("subsets", &[&write_table(&given)], ""), &text);
    }
}
