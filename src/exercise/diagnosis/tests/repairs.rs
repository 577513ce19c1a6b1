//! A repair makes the answer right, and no fewer edits would.

use super::number;
use crate::automata::Limit;
use crate::automata::minimise::minimal_dfa;
use crate::automata::testing::{any_dfa, any_nfa, seeded};
use crate::exercise::diagnosis::Edit;
use crate::exercise::tests::oracle::{Bits, EPSILON};
use crate::exercise::tests::{asking, asking_for, check};
use crate::exercise::{Exercise, Verdict};
use crate::report::check_json;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

/// A requirement as a pack states it, and as brute force tests it.
type Rule = (&'static str, fn(&Bits) -> bool);

fn moves(bits: &Bits) -> u32 {
    bits.rows.iter().flatten().map(|cell| cell.count_ones()).sum()
}

const RULES: [Rule; 7] = [
    ("", |_| true),
    ("", |_| true),
    ("require.complete = true", |bits| bits.rows.iter().all(|row| row[0] != 0 && row[1] != 0)),
    ("require.max_accepting = 1", |bits| bits.marks.count_ones() <= 1),
    ("require.max_transitions = 5", |bits| moves(bits) <= 5),
    ("require.max_states = 3", |bits| bits.rows.len() <= 3),
    ("require.no_epsilon = true", |bits| bits.rows.iter().all(|row| row[EPSILON] == 0)),
];

/// The number of edits in the repair, and what they make of the answer.
fn repaired(exercise: &Exercise, answer: &Bits) -> Option<(usize, Bits)> {
    let report = check(exercise, &answer.text());
    let edits =
        if report.verdict == Verdict::Correct { Vec::new() } else { report.diagnosis?.repair? };
    let mut mended = answer.clone();
    for edit in &edits {
        match edit {
            Edit::Initial { initial } => mended.initial = number(initial),
            Edit::Mark { state, r#final } => {
                mended.marks =
                    mended.marks & !(1 << number(state)) | u32::from(*r#final) << number(state);
            }
            Edit::Cell { state, symbol, to } => {
                let column = ["a", "b", ""].iter().position(|name| name == symbol).unwrap();
                mended.rows[number(state)][column] = to.iter().map(|to| 1 << number(to)).sum();
            }
        }
    }
    Some((edits.len(), mended))
}

/// Compares the repair with all changes of one edit and, of a DFA, of two.
fn assert_fewest(exercise: &Exercise, answer: &Bits, sets: bool, right: impl Fn(&Bits) -> bool) {
    let twice = |once: &Bits| once.edited(false).iter().any(&right);
    let fewest = if right(answer) {
        Some(0)
    } else if answer.edited(sets).iter().any(&right) {
        Some(1)
    } else {
        (answer.is_deterministic() && answer.edited(false).iter().any(twice)).then_some(2)
    };
    let found = repaired(exercise, answer);
    assert_eq!(found.as_ref().map(|(edits, _)| *edits), fewest, "\n{}", answer.text());
    assert!(found.is_none_or(|(_, mended)| right(&mended)));
}

fn damaged(right: &Bits, edits: &[Index], sets: bool) -> Bits {
    edits.iter().fold(right.clone(), |bits, edit| edit.get(&bits.edited(sets)).clone())
}

/// Each state leads to the next, so that all are reached.
fn large(states: usize, deterministic: bool) -> impl Strategy<Value = Bits> {
    /// A further move: its column and its target.
    type Extra = Option<(usize, usize)>;
    let row = (0..2usize, 0..states, prop::option::weighted(0.4, (0..3usize, 0..states)));
    (vec(row, states), 1..1u32 << states).prop_map(move |(rows, marks)| {
        let row = |(state, (column, other, extra)): (usize, (usize, usize, Extra))| {
            let mut row = [0; 3];
            (row[column], row[1 - column]) = (1 << ((state + 1) % states), 1 << other);
            extra
                .into_iter()
                .filter(|_| !deterministic)
                .for_each(|(column, to)| row[column] |= 1 << to);
            row
        };
        let marks = if deterministic { marks } else { 1 << (states - 1) };
        Bits { rows: rows.into_iter().enumerate().map(row).collect(), marks, initial: 0 }
    })
}

proptest! {
    #![proptest_config(seeded(160))]

    #[test]
    fn a_dfa_gets_the_fewest_edits(wanted in any_dfa(4), edits in vec(any::<Index>(), 1..=3), (require, meets) in select(&RULES[..])) {
        let wanted = Bits::of_dfa(&wanted);
        let exercise = asking_for("dfa", &wanted.automaton(), require);
        assert_fewest(&exercise, &damaged(&wanted, &edits, false), false, |bits| meets(bits) && bits.same_language(&wanted));
    }

    #[test]
    fn a_dfa_that_must_be_minimal_gets_the_fewest_edits(wanted in any_dfa(3), edits in vec(any::<Index>(), 1..=2)) {
        let wanted = Bits::of_dfa(&wanted);
        let fewest = minimal_dfa(&wanted.automaton().nfa, &Limit::default()).unwrap().state_count();
        let exercise = asking_for("dfa", &wanted.automaton(), "require.minimal = true");
        let right = |bits: &Bits| bits.rows.len() == fewest && bits.same_language(&wanted);
        assert_fewest(&exercise, &damaged(&wanted, &edits, false), false, right);
    }

    #[test]
    fn an_nfa_gets_its_one_edit(wanted in any_nfa(4), edits in vec(any::<Index>(), 1..=2), (require, meets) in select(&RULES[..])) {
        let wanted = Bits::of(&wanted.nfa);
        let exercise = asking_for("nfa", &wanted.automaton(), require);
        assert_fewest(&exercise, &damaged(&wanted, &edits, true), true, |bits| meets(bits) && bits.same_language(&wanted));
    }

    #[test]
    fn one_edit_may_also_make_an_answer_deterministic(wanted in any_dfa(4), edit: Index) {
        let wanted = Bits::of_dfa(&wanted);
        let exercise = asking_for("dfa", &wanted.automaton(), "");
        let right = |bits: &Bits| bits.is_deterministic() && bits.same_language(&wanted);
        assert_fewest(&exercise, &damaged(&wanted, &[edit], true), true, right);
    }
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn two_edits_are_found_in_a_dfa_of_fifteen_states(wanted in large(15, true), edits in vec(any::<Index>(), 1..=2)) {
        let exercise = asking_for("dfa", &wanted.automaton(), "");
        let (found, mended) = repaired(&exercise, &damaged(&wanted, &edits, false)).unwrap();
        prop_assert!(found <= edits.len() && mended.same_language(&wanted));
    }

    #[test]
    fn one_edit_is_found_in_an_nfa_of_up_to_fifteen_states(
        wanted in (10..=15usize).prop_flat_map(|states| large(states, false)),
        (row, column, sets) in (0..10usize, 0..3usize, any::<[u32; 3]>()),
    ) {
        let mut answer = wanted.clone();
        answer.rows[row][column] = sets.iter().fold((1 << wanted.rows.len()) - 1, |all, set| all & set);
        let exercise = asking_for("nfa", &wanted.automaton(), "");
        let (found, mended) = repaired(&exercise, &answer).unwrap();
        prop_assert!(found <= 1 && mended.pairs(&wanted).iter().all(|(p, q)| (p & mended.marks == 0) == (q & wanted.marks == 0)));
    }
}

#[test]
fn a_repair_keeps_what_it_can_of_the_cell() {
    let report = check(&asking("nfa", "ends_with(ab)", ""), "a b / -> p q p / q - r / * r - -");
    assert_eq!(
        check_json("", &report)["repair"],
        serde_json::json!([{ "state": "p", "symbol": "a", "to": ["p", "q"] }])
    );
}
