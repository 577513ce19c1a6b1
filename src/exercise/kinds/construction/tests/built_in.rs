//! The built-in constructions, against definitions of their operations that try every way to cut a word.

use super::super::cases::spread;
use super::super::given::Class;
use super::{COPY, built, givens};
use crate::automata::testing::{accepts, all_words};
use crate::automata::{Symbol, Word};
use crate::course::Library;
use crate::exercise::tests::{built_in, check};
use crate::exercise::{Given, Verdict};
use crate::notation::word::read_word;

const A: &[Symbol] = &[Symbol::new(0)];

/// The given languages.
struct Languages<'a>(&'a [Given]);

impl Languages<'_> {
    /// Whether the first has the word made of these parts.
    fn has(&self, parts: &[&[Symbol]]) -> bool {
        accepts(&self.0[0].automaton.nfa, &parts.concat())
    }

    fn second_has(&self, word: &[Symbol]) -> bool {
        accepts(&self.0[1].automaton.nfa, word)
    }

    /// Enough words to reach every state that can be reached.
    fn short_words(&self) -> Vec<Word> {
        all_words(2, self.0[0].automaton.nfa.state_count() - 1)
    }
}

fn any_cut(word: &[Symbol], test: impl Fn(&[Symbol], &[Symbol]) -> bool) -> bool {
    (0..=word.len()).any(|at| test(&word[..at], &word[at..]))
}

fn in_star(l: &Languages, word: &[Symbol]) -> bool {
    word.is_empty() || any_cut(word, |x, y| !x.is_empty() && l.has(&[x]) && in_star(l, y))
}

fn every_other(word: &[Symbol], first: usize) -> Word {
    word.iter().skip(first).step_by(2).copied().collect()
}

fn in_reverse(l: &Languages, word: &[Symbol]) -> bool {
    l.has(&[&word.iter().rev().copied().collect::<Word>()])
}

type Definition = fn(&Languages, &[Symbol]) -> bool;

const DFA: &[Class] = &[Class::Dfa];
const TWO: &[Class] = &[Class::Dfa, Class::Dfa];

const DEFINITIONS: &[(&str, &[Class], Definition)] = &[
    ("any-complement", DFA, |l, w| !l.has(&[w])),
    ("any-22a", DFA, |l, w| l.has(&[A, w])),
    ("any-22b", DFA, |l, w| l.has(&[w, A])),
    ("any-6", &[Class::Partial], |l, w| l.has(&[w])),
    ("any-prefixes", DFA, |l, w| l.short_words().iter().any(|y| l.has(&[w, y]))),
    ("any-suffixes", DFA, |l, w| l.short_words().iter().any(|x| l.has(&[x, w]))),
    ("any-first-hit", DFA, |l, w| l.has(&[w]) && !any_cut(w, |x, y| !y.is_empty() && l.has(&[x]))),
    ("any-14", TWO, |l, w| l.has(&[w]) && l.second_has(w)),
    ("any-15", TWO, |l, w| l.has(&[w]) || l.second_has(w)),
    ("any-20", TWO, |l, w| l.has(&[w]) && !l.second_has(w)),
    ("any-alternate", TWO, |l, w| {
        w.len() % 2 == 0 && l.has(&[&every_other(w, 0)]) && l.second_has(&every_other(w, 1))
    }),
    ("any-13a", &[Class::Enfa], |l, w| l.has(&[w])),
    ("any-concatenation", TWO, |l, w| any_cut(w, |x, y| l.has(&[x]) && l.second_has(y))),
    ("any-star", DFA, in_star),
    ("any-reverse", DFA, in_reverse),
    ("any-insert", DFA, |l, w| any_cut(w, |x, y| !y.is_empty() && l.has(&[x, &y[1..]]))),
    ("any-delete", DFA, |l, w| any_cut(w, |x, y| Symbol::all(2).any(|c| l.has(&[x, &[c], y])))),
    ("any-subsets", &[Class::Nfa], |l, w| l.has(&[w])),
    ("any-no-epsilon", &[Class::Enfa], |l, w| l.has(&[w])),
    ("any-reverse-dfa", DFA, in_reverse),
    ("any-twice", DFA, |l, w| l.has(&[w, w])),
    ("any-22c", DFA, |l, w| {
        all_words(2, w.len()).iter().any(|y| y.len() == w.len() && l.has(&[w, y]))
    }),
    ("any-rotations", DFA, |l, w| any_cut(w, |y, x| l.has(&[x, y]))),
];

#[test]
fn every_model_builds_the_language_of_its_prompt() {
    let library = Library::default();
    let ids = library.pack("constructions").unwrap().exercises.iter().map(|it| it.id.as_str());
    assert!(ids.eq(DEFINITIONS.iter().map(|row| row.0)));
    for (id, takes, definition) in DEFINITIONS {
        let exercise = built_in(&format!("constructions/{id}"));
        for case in spread(takes, 2).iter().step_by(5) {
            let sample = givens(case);
            let nfa = built(&exercise, &exercise.solution().unwrap(), &sample).nfa;
            for word in all_words(2, 4) {
                assert_eq!(
                    accepts(&nfa, &word),
                    definition(&Languages(&sample), &word),
                    "{id} on {word:?}"
                );
            }
        }
    }
}

/// The exercise, the fewest states on which the mistake shows, and the answer.
const MISTAKES: &[(&str, usize, &str)] = &[
    ("any-complement", 1, COPY),
    ("any-22a", 2, r#"start: s / move: p, c -> δ(p, c) / accept: p if δ(p, "a") in F"#),
    ("any-22b", 2, "start: s / move: p, c -> δ(p, c) / accept: p for a in Σ if δ(p, a) in F"),
    ("any-prefixes", 1, "start: s / move: p, c -> δ(p, c) / accept: p"),
    ("any-suffixes", 2, "start: p for p in Q / move: p, c -> δ(p, c) / accept: p if p in F"),
    (
        "any-15",
        1,
        "start: (s1, s2) / move: (p, q), c -> (δ1(p, c), δ2(q, c)) / accept: (p, q) if p in F1 and q in F2",
    ),
    (
        "any-13a",
        2,
        r#"start: s / move: p, c -> q for q in δ(p, c) / move: p, ε -> 1 if p in F / accept: 1"#,
    ),
    (
        "any-concatenation",
        1,
        "start: s1 / move: p, c -> δ1(p, c) / move: p, c -> δ2(p, c) / move: p, ε -> s2 if p in F1 / accept: p if p in F1 ∪ F2",
    ),
    ("any-star", 1, "start: s / move: p, c -> δ(p, c) / move: p, ε -> s if p in F / accept: s"),
    ("any-reverse", 2, "start: q for q in F / move: p, c -> δ(p, c) / accept: s"),
    (
        "any-insert",
        1,
        "start: (s, 0) / move: (p, i), c -> (δ(p, c), i) / move: (p, 0), c -> (p, 1) / accept: (p, i) if p in F",
    ),
    (
        "any-subsets",
        2,
        "start: {s} / move: S, c -> {q for p in S for q in δ(p, c)} / accept: S if S ⊆ F and S != ∅",
    ),
    (
        "any-22c",
        2,
        "start: (s, h, h) for h in Q / move: (p, q, h), c -> (δ(p, c), δ(q, c), h) / accept: (h, q, h) if q in F",
    ),
    // It looks two moves ahead, which is enough for every automaton of three states.
    (
        "any-prefixes",
        4,
        "start: s / move: p, c -> δ(p, c) / accept: p for c in Σ for d in Σ if {p, δ(p, c), δ(δ(p, c), d)} ∩ F != ∅",
    ),
];

#[test]
fn a_usual_mistake_fails_on_a_smallest_automaton_with_a_real_word() {
    for &(id, states, answer) in MISTAKES {
        let exercise = built_in(&format!("constructions/{id}"));
        let report = check(&exercise, answer);
        assert_eq!(report.verdict, Verdict::Wrong, "{answer}");
        let (sample, refutation) = (&report.failing_sample, report.refutation.unwrap());
        let sizes = refutation["given"]
            .as_array()
            .unwrap()
            .iter()
            .map(|it| it["states"].as_array().unwrap().len());
        assert_eq!(sizes.max(), Some(states), "{answer}");
        let word = read_word(refutation["word"].as_str().unwrap(), &exercise.alphabet).unwrap();
        let definition = DEFINITIONS.iter().find(|row| row.0 == id).unwrap().2;
        let is_accepted = accepts(&built(&exercise, answer, sample).nfa, &word);
        assert_ne!(is_accepted, definition(&Languages(sample), &word), "{answer}");
    }
}
