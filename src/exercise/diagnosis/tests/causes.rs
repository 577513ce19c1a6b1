//! Confusions, faults and the paths of NFAs.

use super::number;
use crate::automata::testing::{any_dfa, any_nfa, seeded};
use crate::exercise::Report;
use crate::exercise::diagnosis::Insight;
use crate::exercise::tests::oracle::{Bits, EPSILON};
use crate::exercise::tests::{asking, asking_for, built_in, check};
use crate::i18n::Lang;
use crate::report;
use proptest::prelude::*;
use serde_json::json;

/// The hint that tells the cause. Its word is one that the answer gets wrong.
fn cause(report: &Report, answer: &Bits, wanted: &Bits) -> Insight {
    for lang in Lang::ALL {
        assert!(report::feedback(lang, report).len() > 2);
    }
    let hint = report.diagnosis.as_ref().unwrap().cause.clone().unwrap();
    let word = hint.word.unwrap();
    assert_ne!(answer.accepts(&word), wanted.accepts(&word));
    hint.insight
}

fn set(names: &str) -> u32 {
    names.trim_matches(['{', '}']).split(',').map(|name| 1 << number(name)).sum()
}

/// Whether the word's last state is `state`, which has no move on the symbol that comes next.
fn stops(answer: &Bits, word: &str, state: &str, symbol: &str) -> bool {
    let read = (0..=word.len()).rfind(|&read| answer.after(&word[..read]) != 0).unwrap();
    answer.after(&word[..read]) == set(state) && word[read..].starts_with(symbol)
}

fn assert_explained(answer: &Bits, wanted: &Bits) {
    let exercise = asking_for("dfa", &wanted.automaton(), "");
    let report = check(&exercise, &answer.text());
    let Some(diagnosis) = &report.diagnosis else { return assert!(answer.same_language(wanted)) };
    let pairs = answer.pairs(wanted);
    let alike = |x, y| wanted.agree(x, wanted, y);
    let confused = pairs.iter().any(|x| pairs.iter().any(|y| x.0 == y.0 && !alike(x.1, y.1)));
    assert_eq!([diagnosis.confusion.is_some(), diagnosis.fault.is_some()], [confused, !confused]);
    if let Some(confusion) = &diagnosis.confusion {
        let [x, y] = confusion
            .words
            .each_ref()
            .map(|word| wanted.accepts(&format!("{word}{}", confusion.suffix)));
        let end = confusion.state.as_deref().map_or(0, set);
        assert!(x != y && confusion.words.iter().all(|word| answer.after(word) == end));
    }
    let told_apart = |inside: &str, outside: &str, suffix: &str, whole: &str| {
        let ended = |word: &str| format!("{word}{suffix}").replace('ε', "");
        ended(inside) == whole.replace('ε', "")
            && wanted.accepts(whole)
            && !wanted.accepts(&ended(outside))
    };
    let fault = json!(diagnosis.fault);
    match cause(&report, answer, wanted) {
        Insight::Confused { state, inside, outside, suffix, bare, whole } => {
            assert!(told_apart(&inside, &outside, &suffix, &whole) && bare == (suffix == "ε"));
            assert_eq!([answer.after(&inside), answer.after(&outside)], [set(&state); 2]);
        }
        Insight::FallsOff { inside, outside, suffix, whole, state, symbol, .. } => {
            assert!(told_apart(&inside, &outside, &suffix, &whole));
            assert!(stops(answer, &inside, &state, &symbol) && answer.after(&outside) == 0);
        }
        Insight::WrongMark { state, word, accepts } => {
            assert_eq!(fault, json!({ "state": state, "word": word.replace('ε', "") }));
            assert_eq!((answer.after(&word), answer.accepts(&word)), (set(&state), accepts));
            let mut there = pairs.iter().filter(|pair| pair.0 == set(&state));
            assert!(there.all(|pair| (pair.1 & wanted.marks == 0) == accepts));
        }
        Insight::MissingMove { state, symbol, word, new_state, spare } => {
            assert_eq!(fault, json!({ "state": state, "symbol": symbol, "word": word }));
            assert!(wanted.accepts(&word) && stops(answer, &word, &state, &symbol));
            let class = pairs.iter().find(|pair| pair.0 == 0).unwrap().1;
            assert_eq!(new_state, !pairs.iter().any(|pair| pair.0 != 0 && alike(pair.1, class)));
            let reached = pairs.iter().fold(0, |reached, pair| reached | pair.0);
            assert_eq!(spare, reached.count_ones() < answer.rows.len() as u32);
            assert!(
                !(new_state && !spare && diagnosis.repair.as_ref().is_some_and(|it| it.len() == 1))
            );
        }
        other => panic!("{other:?}"),
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_wrong_dfa_gets_a_true_confusion_or_else_a_true_fault(
        wanted in any_dfa(4),
        other in any_dfa(4),
        edit: prop::sample::Index,
    ) {
        let wanted = Bits::of_dfa(&wanted);
        assert_explained(&Bits::of_dfa(&other), &wanted);
        assert_explained(edit.get(&wanted.edited(false)), &wanted);
    }

    #[test]
    fn the_paths_of_a_wrong_nfa_are_as_told(wanted in any_dfa(3), answer in any_nfa(5)) {
        let (wanted, answer) = (Bits::of_dfa(&wanted), Bits::of(&answer.nfa));
        prop_assume!(!answer.is_deterministic() && !answer.same_language(&wanted));
        let exercise = asking_for("nfa", &wanted.automaton(), "");
        match cause(&check(&exercise, &answer.text()), &answer, &wanted) {
            Insight::AcceptingPath { word, path } => {
                let parts: Vec<&str> = path.split([' ', '─', '→']).filter(|part| !part.is_empty()).collect();
                let (mut state, mut read) = (number(parts[0]), String::new());
                prop_assert_eq!(state, answer.initial);
                for step in parts[1..].chunks(2) {
                    let column = "ab".find(step[0]).unwrap_or(EPSILON);
                    prop_assert!(answer.rows[state][column] & set(step[1]) != 0);
                    (state, read) = (number(step[1]), read + step[0]);
                }
                prop_assert!(answer.marks >> state & 1 == 1 && !wanted.accepts(&word));
                prop_assert_eq!(read.replace('ε', ""), word.replace('ε', ""));
            }
            Insight::PathsDie { word, read, states, symbol } => {
                let further = read.replace('ε', "") + &symbol;
                prop_assert!(word.starts_with(&further) && wanted.accepts(&word));
                prop_assert_eq!([answer.after(&read), answer.after(&further)], [set(&states), 0]);
            }
            Insight::PathsEnd { word, states } => {
                prop_assert!(wanted.accepts(&word) && set(&states) & answer.marks == 0);
                prop_assert_eq!(answer.after(&word), set(&states));
            }
            other => panic!("{other:?}"),
        }
    }
}

#[test]
fn a_missing_move_needs_a_new_state_only_if_no_row_could_take_it() {
    let exercise = asking("dfa", "contains(a)", "");
    let said = |answer| report::feedback(Lang::En, &check(&exercise, answer)).join(" ");
    assert!(said("a b / -> p - p").contains("That move needs a new state."));
    assert!(said("a b / -> p - p / * q q q").contains("needs a state that no word reaches yet."));
    assert!(
        said("a b / -> p q p / * q q -").contains("It can go to a state that you already have.")
    );
}

#[test]
fn the_ladder_goes_from_the_misreading_through_the_authors_hints_to_the_cell() {
    let exercise = built_in("chapter/2f");
    let report = check(&exercise, "a b / -> q0 q1 q0 / * q1 q1 q1");
    let mut ladder: Vec<String> =
        exercise.hints_for(Some(&report)).iter().map(|hint| Lang::En.say(&hint.remark)).collect();
    let authors: Vec<String> = ladder.drain(2..ladder.len() - 2).collect();
    assert_eq!(authors, exercise.hints.iter().map(|hint| Lang::En.say(hint)).collect::<Vec<_>>());
    let computed = [
        "Your answer is about words that contain a, but the task is about words that end in a.",
        "a and ab both end in q1, but only a is in the language: they need different states.",
        "One edit makes it right, and it is in the row of q1.",
        "Change the move of q1 on b.",
    ];
    assert_eq!(ladder, computed);
}

#[test]
fn where_sets_are_allowed_nobody_is_told_to_add_states() {
    let exercise = crate::exercise::tests::built_in("start/sets");
    let diagnosis = check(&exercise, &exercise.starter()).diagnosis.unwrap();
    let remark = diagnosis.cause.unwrap().insight;
    assert!(matches!(remark, Insight::PathsEnd { .. }), "{remark:?}");
}
