//! Generated exercises.

use super::*;
use crate::automata::testing::accepts;
use crate::automata::words::{first_words, first_words_outside};
use crate::course::{practice_pack, practice_toml};
use crate::exercise::Topic;
use crate::exercise::fields::stable_hash;
use crate::exercise::practice::{Drill, LEVELS, Practice};
use crate::notation::Form;
use crate::notation::symbols::write_alphabet;
use crate::notation::testing::read;

fn sample(seeds: u64) -> impl Iterator<Item = Practice> {
    LEVELS.flat_map(move |level| {
        (0..seeds).chain([u64::MAX]).map(move |seed| Practice::generate(level, seed))
    })
}

/// All that saved work depends on.
fn substance(practice: &Practice) -> String {
    let alphabet = write_alphabet(&practice.alphabet);
    match &practice.drill {
        Drill::Describe { expression, condition, .. } => {
            format!("{} over {alphabet}: {condition}", if *expression { "regex" } else { "dfa" })
        }
        Drill::Determinise(given) => format!(
            "determinise {}",
            write_table(given).split_whitespace().collect::<Vec<_>>().join(" ")
        ),
        Drill::Minimise(given) => format!(
            "minimise {}",
            write_table(given).split_whitespace().collect::<Vec<_>>().join(" ")
        ),
    }
}

#[test]
fn every_pack_passes_the_audit_and_asks_for_something() {
    for practice in sample(25) {
        let reading = read_pack(
            &PackFiles::built_in([("practice", practice_toml(&practice))]),
            ValidationLevel::Audit,
        );
        assert_eq!(reading.errors, [], "{}", practice.id());
        let exercise = reading.pack.unwrap().exercises.remove(0);
        let dfa = &exercise.reference().unwrap().dfa;
        assert_eq!([first_words(dfa, 1).len(), first_words_outside(dfa, 1).len()], [1, 1]);
        for given in &exercise.givens {
            assert_eq!(check(&exercise, &write_table(&given.automaton)).verdict, Verdict::Wrong);
        }
    }
}

#[test]
fn no_clause_is_idle() {
    let mut clauses_seen = 0;
    for practice in sample(25) {
        let Drill::Describe { condition, .. } = &practice.drill else { continue };
        let compiled = |text: &str| {
            read(Form::Condition, text, &write_alphabet(&practice.alphabet)).unwrap().nfa
        };
        let connective = if condition.contains(" or ") { " or " } else { " and " };
        let (whole, clauses) =
            (compiled(condition), condition.split(connective).collect::<Vec<_>>());
        for index in (0..clauses.len()).filter(|_| clauses.len() > 1) {
            let rest =
                compiled(&[&clauses[..index], &clauses[index + 1..]].concat().join(connective));
            let word =
                crate::automata::ateq::counterexample(&whole, &rest, &Limit::default()).unwrap();
            assert!(
                word.is_some_and(|word| accepts(&whole, &word) != accepts(&rest, &word)),
                "{condition}"
            );
            clauses_seen += 1;
        }
    }
    assert!(clauses_seen > 50);
}

#[test]
fn a_level_and_a_seed_always_give_the_same_exercise() {
    let named = |name| substance(&Practice::named(name).unwrap());
    assert_eq!(named("practice/1-2"), "dfa over a, b: ends_with(aa)");
    assert_eq!(named("practice/3-4"), "dfa over 0, 1: ends_with(11) and starts_with(00)");
    assert_eq!(named("practice/4-3"), "regex over a, b: not starts_with(bb) or ends_with(b)");
    let hash = sample(25).fold(0, |hash, practice| stable_hash(hash, &substance(&practice)));
    assert_eq!(hash, 3_417_365_249_636_980_571);
    assert!(
        ["practice/0-1", "practice/6-1", "practice/1", "chapter/1-1"]
            .iter()
            .all(|name| Practice::named(name).is_none())
    );
}

#[test]
fn a_negated_clause_comes_last_so_that_it_cannot_be_misread() {
    let exercise = practice_pack(&Practice::generate(4, 3)).unwrap().exercises.remove(0);
    let prompt = "Write an expression for the words that end in b, or that do not start with bb.";
    assert_eq!(Lang::En.say(&exercise.prompt), prompt);
}

#[test]
fn practice_leans_towards_mistakes() {
    for topic in [Topic::Minimise, Topic::End] {
        let on_topic = |mistakes: &[Topic]| {
            (0..40)
                .filter(|&chance| {
                    Practice::biased_towards(2, chance, mistakes).topics.contains(&topic)
                })
                .count()
        };
        let (plain, biased_towards) = (on_topic(&[]), on_topic(&[topic; 3]));
        assert!(
            biased_towards >= 2 * plain && (12..40).contains(&biased_towards),
            "{topic:?}: {plain}, {biased_towards}"
        );
    }
}

#[test]
fn a_generated_exercise_has_the_topics_that_it_was_made_for() {
    for practice in sample(8) {
        assert_eq!(practice_pack(&practice).unwrap().exercises[0].topics(), practice.topics);
    }
}
