//! Goals are decided as brute force over short words decides them.

use crate::automata::testing::{accepts, all_words, any_nfa, seeded};
use crate::automata::{Automaton, Limit, Symbol, Word};
use crate::course::Library;
use crate::exercise::tests::{assert_right, assert_wrong, built_in, check, exercise, lines};
use crate::exercise::{Exercise, Shape, Verdict, split_objects};
use crate::i18n::Lang;
use crate::notation::Document;
use crate::notation::table::write_table;
use crate::notation::word::{read_word, write_word};
use crate::report;
use proptest::prelude::*;
use serde_json::json;
use std::collections::BTreeSet;
use std::sync::Arc;

/// Over {a, b}. `objects` is written `A:regex w:word`.
#[track_caller]
fn example(objects: &str, goals: &[&str]) -> Arc<Exercise> {
    let object = |it: &str| {
        let (name, form) = it.split_once(':').unwrap();
        format!("{{ name = '{name}', form = '{form}' }}")
    };
    let objects = objects.split(' ').map(object).collect::<Vec<_>>().join(", ");
    let given = "given = [{ name = 'L', regex = 'a*b' }]";
    exercise(
        "example",
        &format!(
            "alphabet = ['a', 'b']\nobjects = [{objects}]\ngoal = {goals:?}\nsolution = ''\n{given}"
        ),
    )
}

const LONGEST: usize = 6;

/// The words of a language, up to the length [`LONGEST`].
type Words = BTreeSet<Word>;

fn words_of(automaton: &Automaton) -> Words {
    all_words(2, LONGEST).into_iter().filter(|word| accepts(&automaton.nfa, word)).collect()
}

fn concat(first: &Words, second: &Words) -> Words {
    let joined = |word: &Word| {
        (0..=word.len()).any(|at| first.contains(&word[..at]) && second.contains(&word[at..]))
    };
    all_words(2, LONGEST).into_iter().filter(joined).collect()
}

fn star(words: &Words) -> Words {
    (0..LONGEST).fold(Words::from([Word::new()]), |all, _| &all | &concat(&all, words))
}

fn reverse(words: &Words) -> Words {
    words.iter().map(|word| word.iter().rev().copied().collect()).collect()
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn a_word_is_in_a_term_just_if_brute_force_finds_it(first in any_nfa(3), second in any_nfa(3)) {
        let (a, b) = (words_of(&first), words_of(&second));
        let everything: Words = all_words(2, LONGEST).into_iter().collect();
        let short = |test: &dyn Fn(&Word) -> bool| all_words(2, 3).into_iter().filter(test).collect::<Words>();
        let ab: &[Symbol] = &[Symbol::new(0), Symbol::new(1)];
        let terms = [
            ("union(A, B)", &a | &b),
            ("A ∩ B", &a & &b),
            ("difference(A, min(B))", &a - &b),
            ("complement(A)", &everything - &a),
            ("concat(A, B, A)", concat(&concat(&a, &b), &a)),
            ("star(A)", star(&a)),
            ("A^R B", concat(&reverse(&a), &b)),
            ("left-quotient(A, \"ab\")", short(&|w| a.contains(&[ab, w].concat()))),
            ("right_quotient(A, {ab})", short(&|w| a.contains(&[w, ab].concat()))),
            ("half(A)", short(&|w| a.iter().any(|it| it.len() == 2 * w.len() && it.starts_with(w)))),
        ];
        let tables = format!("{}===\n{}===\n", write_table(&first), write_table(&second));
        for (term, wanted) in terms {
            let exercise = example("A:nfa B:nfa w:word", &[&format!("w in {term}")]);
            for word in all_words(2, 3) {
                let report = check(&exercise, &format!("{tables}{}", write_word(&word, &exercise.alphabet)));
                prop_assert_eq!(report.verdict == Verdict::Correct, wanted.contains(&word), "{} on {:?}", term, word);
            }
        }
    }
}

const PARTIAL: &str = "a b / -> p q - / * q q p";
const CHOICE: &str = "a b / -> p {p,q} p / * q q q";

#[test]
fn each_test_holds_of_one_answer_and_is_refuted_on_another() {
    let cases = [
        ("A:regex", "A == L", "a*ab+b", "ab", "b is in L but not in A", json!("b")),
        ("A:regex", "A != L", "ab", "a*b", "A and L have the same words", json!(null)),
        ("A:regex", "subset(A, L)", "aab", "b*", "ε is in A but not in L", json!("")),
        ("A:regex", "not A ⊆ L", "a", "b", "every word of A is in L", json!(null)),
        ("A:regex", "empty(A ∩ L)", "a*", "(a+b)a*b", "ab is in A ∩ L", json!("ab")),
        (
            "A:grammar",
            "finite(A)",
            "S -> aT | b / T -> a",
            "S -> aS | b",
            "A has infinitely many words",
            json!(null),
        ),
        (
            "A:dfa",
            "finite(A)",
            "a b / ->* p q - / q q q",
            PARTIAL,
            "A has infinitely many words",
            json!(null),
        ),
        ("A:nfa", "complete(A)", CHOICE, PARTIAL, "in A, p has no move on b", json!(null)),
        (
            "A:nfa",
            "deterministic(A)",
            PARTIAL,
            CHOICE,
            "in A, p has more than one move on a",
            json!(null),
        ),
        (
            "A:nfa",
            "swap(A) != complement(A)",
            CHOICE,
            "a b / ->* p p p",
            "swap(A) and Σ* \\ A have the same words",
            json!(null),
        ),
        (
            "A:regex",
            "accepting(min(A)) >= 2",
            "a+ε",
            "a+b",
            "the number of accepting states of min(A) is 1",
            json!(null),
        ),
        (
            "A:regex",
            "2 < states(min(A)) <= 1 + 2",
            "ab",
            "aba",
            "the number of states of min(A) is 4 and 1 plus 2 is 3",
            json!(null),
        ),
        (
            "w:word",
            "w w in L ∪ {bb} or length(w) == 1",
            "b",
            "ab",
            "the length of w is 2",
            json!(null),
        ),
        ("w:word", "w in L", "aab", "eps", "ε is not in L", json!("")),
        (
            "w:word",
            "w == w^R and |w| % 2 == 1",
            "aba",
            "abba",
            "the length of w modulo 2 is 0",
            json!(null),
        ),
    ];
    for (objects, goal, right, wrong, fact, word) in cases {
        let exercise = example(objects, &[goal]);
        assert_right(&exercise, right);
        assert_eq!(check(&exercise, right).proved, Some(true));
        let report = assert_wrong(&exercise, wrong, &format!("The goal is not met: {fact}."));
        assert_eq!(report.refutation, Some(json!({ "goal": 0, "word": word })), "{goal}");
        Lang::ALL
            .iter()
            .for_each(|&lang| assert!(report::instructions(lang, &exercise).ends_with('.')));
    }
}

#[test]
fn the_goals_are_shown_in_words_and_the_first_that_fails_is_told() {
    let exercise =
        example("A:regex B:regex", &["A != B", "star(A) == star(B)", "not subset(A, B)"]);
    assert_eq!(
        report::instructions(Lang::En, &exercise),
        "Give expressions A and B, over {a, b}, such that (1) A and B differ in some word; \
         (2) A* and B* have the same words; (3) some word of A is not in B."
    );
    let report =
        assert_wrong(&exercise, "a / === / a+b", "Goal 2 is not met: b is in B* but not in A*.");
    assert_eq!(
        (report.refutation, report.score.value),
        (Some(json!({ "goal": 1, "word": "b" })), 0.16)
    );
    assert_eq!(check(&exercise, "∅ / === / (a+b)*").score.value, 0.0);
    for answer in [
        "a+aa / === / a",
        "a+aa / a",
        "B = a / A = a+aa",
        "A: / a+aa / === / B: a / ",
        "(a|aa)+ / a",
    ] {
        assert_right(&exercise, answer);
    }
}

#[test]
fn an_object_that_is_missing_unreadable_or_of_another_form_is_named() {
    let exercise = example("A:dfa w:word", &["w in A"]);
    let refusal = |answer: &str| {
        let problem = exercise.check(lines(answer).as_str(), &Limit::default()).unwrap_err();
        (Lang::En.say(&problem.cause), problem.place.map(|place| place.line))
    };
    assert_eq!(
        refusal(PARTIAL),
        ("w is still missing. The empty word is written ε or eps.".to_owned(), None)
    );
    assert_eq!(refusal(&format!("{PARTIAL} / === / a / === / b")).1, Some(7));
    let (said, line) = refusal("w: a / A: / a b / -> p p x");
    assert!(said.starts_with("In A: ") && line == Some(4), "{said} {line:?}");
    let report = assert_wrong(
        &exercise,
        &format!("{CHOICE} / === / a"),
        "In A: It is not deterministic: p has more than one move on a.",
    );
    assert_eq!(report.violation_names(), ["not-deterministic"]);
    assert_wrong(
        &exercise,
        &format!("{PARTIAL} / === / ac"),
        "In w: It uses the symbol c, which is not in the alphabet.",
    );
}

/// The objects of a model answer, as sets of short words, and their tables.
struct Model {
    words: Vec<Words>,
    automata: Vec<Automaton>,
}

impl Model {
    fn of(exercise: &Exercise) -> Model {
        let Shape::Objects(objects) = exercise.shape() else { panic!() };
        let texts =
            split_objects(&exercise.solution().unwrap(), &objects, &exercise.alphabet).unwrap();
        let (mut model, limit) =
            (Model { words: Vec::new(), automata: Vec::new() }, Limit::default());
        for (object, text) in objects.iter().zip(texts) {
            let Some(form) = object.form.language_form() else {
                model.words.push([read_word(&text, &exercise.alphabet).unwrap()].into());
                continue;
            };
            let document =
                Document::read_as(form, &text, exercise.context(&limit), &mut Vec::new()).unwrap();
            let automaton = document.automaton(&exercise.alphabet, &limit).unwrap();
            model.words.push(words_of(&automaton));
            model.automata.push(automaton);
        }
        model.words.extend(exercise.givens.iter().map(|given| words_of(&given.automaton)));
        model
    }

    fn states(&self) -> usize {
        self.automata[0].nfa.state_count()
    }
}

/// How many different, non-empty sets of endings the short prefixes have: a DFA needs as many states.
fn classes(is_in: impl Fn(&Word) -> bool) -> usize {
    let endings = |x: &Word| {
        all_words(2, 4).into_iter().filter(|y| is_in(&[&x[..], y].concat())).collect::<Words>()
    };
    all_words(2, 5).iter().map(endings).filter(|it| !it.is_empty()).collect::<BTreeSet<_>>().len()
}

fn is_incomparable(first: &Words, second: &Words) -> bool {
    !first.is_subset(second) && !second.is_subset(first)
}

/// An exercise, what its prompt asks of the model, and a tempting answer that is wrong.
type Case = (&'static str, fn(&Model, &[Words]) -> bool, &'static str);

const BUILT_IN: &[Case] = &[
    ("find-order", |_, l| concat(&l[0], &l[1]) != concat(&l[1], &l[0]), "a / aa"),
    (
        "find-commuting",
        |_, l| concat(&l[0], &l[1]) == concat(&l[1], &l[0]) && is_incomparable(&l[0], &l[1]),
        "a / b",
    ),
    ("find-star-union", |_, l| star(&(&l[0] | &l[1])) != &star(&l[0]) | &star(&l[1]), "a / aa"),
    (
        "find-star-intersection",
        |_, l| star(&(&l[0] & &l[1])) != &star(&l[0]) & &star(&l[1]),
        "a / b",
    ),
    (
        "find-same-star",
        |_, l| star(&l[0]) == star(&l[1]) && is_incomparable(&l[0], &l[1]),
        "a / a*",
    ),
    (
        "find-no-cancelling",
        |_, l| !l[0].is_empty() && concat(&l[0], &l[1]) == concat(&l[0], &l[2]) && l[1] != l[2],
        "∅ / a / b",
    ),
    (
        "find-distributing",
        |_, l| concat(&l[0], &(&l[1] & &l[2])) != &concat(&l[0], &l[1]) & &concat(&l[0], &l[2]),
        "a / a / aa",
    ),
    (
        "find-quotient",
        |_, l| {
            let both = concat(&l[0], &l[1]);
            let is_left = |x: &Word| l[1].iter().any(|y| both.contains(&[&x[..], y].concat()));
            all_words(2, 3).iter().any(|x| is_left(x) && !l[0].contains(x))
        },
        "a / b",
    ),
    (
        "find-smaller-nfa",
        |m, _| m.states() == 2 && classes(|w| accepts(&m.automata[0].nfa, w)) == 3,
        CHOICE,
    ),
    (
        "find-all-subsets",
        |m, _| m.states() == 3 && classes(|w| accepts(&m.automata[0].nfa, w)) == 7,
        "a b / -> p {p,q} p / q r r / * r - -",
    ),
    (
        "find-costly-reverse",
        |m, _| {
            m.states() == 4
                && classes(|w| {
                    accepts(&m.automata[0].nfa, &w.iter().rev().copied().collect::<Word>())
                }) == 8
        },
        PARTIAL,
    ),
    (
        "find-swap-keeps",
        |m, l| {
            let mut swapped = m.automata[0].clone();
            swapped
                .nfa
                .states()
                .for_each(|q| swapped.nfa.set_accepting(q, !swapped.nfa.is_accepting(q)));
            words_of(&swapped) == l[0] && (LONGEST..100).contains(&l[0].len())
        },
        CHOICE,
    ),
    ("find-one-way", |_, l| l[0].is_subset(&(&concat(&l[1], &l[2]) - &concat(&l[2], &l[1]))), "aa"),
    (
        "find-commuting-words",
        |_, l| {
            let [u, v] = [0, 1].map(|at| l[at].first().unwrap().as_slice());
            [u, v].concat() == [v, u].concat() && (u.len(), v.len()) == (4, 6) && u[0] != u[1]
        },
        "aaaa / aaaaaa",
    ),
    (
        "find-mirror-grammar",
        |_, l| reverse(&l[0]) == l[0] && l[0].iter().any(|w| w.len() == LONGEST && w[0] != w[5]),
        "S -> abS | ab",
    ),
];

#[test]
fn each_built_in_model_has_the_property_of_its_prompt_and_a_tempting_answer_fails() {
    let library = Library::default();
    let ids = library.pack("claims").unwrap().exercises.iter().map(|it| it.id.as_str());
    assert!(ids.eq(BUILT_IN.iter().map(|row| row.0)));
    for (id, property, tempting) in BUILT_IN {
        let exercise = built_in(&format!("claims/{id}"));
        let model = Model::of(&exercise);
        assert!(property(&model, &model.words), "{id}");
        assert!(check(&exercise, tempting).refutation.is_some(), "{id}");
    }
}
