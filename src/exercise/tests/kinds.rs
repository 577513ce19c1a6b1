//! The kinds `words`, `counterexample`, `proof` and `choice`: any true answer passes, and no other.

use super::oracle::{Bits, words};
use super::*;
use crate::automata::testing::{any_dfa, any_nfa, seeded};
use crate::exercise::{Shape, Spot};
use proptest::prelude::*;

#[test]
fn members_may_be_any_different_words_on_the_right_side() {
    let exercise = asking("words", "ends_with(a)", "ask = 'members'\ninside = 2\noutside = 1");
    assert_right(&exercise, "out: eps / in: {bbbba, a}  # any will do");
    assert_right(&exercise, "in: a, aa, ba / out: \"\"");
    assert_wrong(&exercise, "", "Words in the language: you gave 0, and the task asks for 2.");
    assert_wrong(&exercise, "in: a, ab, bb / out: a", "ab is not in the language.");
    assert_wrong(&exercise, "in: a, a / out: b", "a is there twice.");
    assert_wrong(
        &exercise,
        "in: a, ca / out: b",
        "ca has the symbol c, which is not in the alphabet.",
    );
    let said = "aa is in the language, so it does not belong in this list.";
    assert_eq!(assert_wrong(&exercise, "in: a, ba / out: aa", said).spot, Some(Spot::Field(1)));
    assert!(exercise.check("in: a\nin: ba", &Limit::default()).is_err());
}

#[test]
fn the_last_word_of_a_long_list_is_judged_too() {
    let exercise = asking("words", "ends_with(a)", "ask = 'members'\ninside = 2");
    let list: String = words("ab", 11).iter().map(|word| format!("{word}a, ")).collect();
    assert_wrong(&exercise, &format!("in: {list} b"), "b is not in the language.");
}

#[test]
fn a_finite_language_must_be_listed_whole_and_no_missing_word_is_named() {
    let exercise = asking("words", "length <= 1", "ask = 'all'");
    assert_right(&exercise, "b, ε, a");
    assert_wrong(&exercise, "words: b, a", "The list lacks at least one word of the language.");
    assert_wrong(&exercise, "ε, a, b, ab", "ab is not in the language.");
    let nothing = asking("words", "length < 0", "ask = 'all'");
    ["∅", "words: {}"].iter().for_each(|answer| assert_right(&nothing, answer));
    assert_eq!(check(&nothing, "").verdict, Verdict::Wrong);
}

#[test]
fn braces_are_symbols_where_the_alphabet_has_them() {
    let keys = "alphabet = ['{', '}']\nask = 'all'\nreference.regex = '\"{\"\"}\"'";
    let exercise = exercise("words", &keys.replace("\"\"", "\" \""));
    assert_right(&exercise, "{}");
    assert_right(&exercise, &exercise.solution().unwrap());
}

#[test]
fn just_the_words_that_one_side_accepts_separate() {
    let givens = "given = [{ name = 'A', regex = 'a(a+b)*' }, { name = 'B', regex = '(a+b)*a' }]";
    let automata = exercise("words", &format!("ask = 'separate'\n{givens}"));
    let given = "given = [{ name = 'A', table = \"a b\\n-> p q p\\nq r p\\n* r r r\" }]";
    let states = exercise("words", &format!("ask = 'separate'\nstates = ['p', 'q']\n{given}"));
    for word in words("ab", 4) {
        let passes = |exercise| check(exercise, &format!("\"{word}\"")).verdict == Verdict::Correct;
        assert_eq!(passes(&automata), word.starts_with('a') != word.ends_with('a'), "{word}");
        assert_eq!(passes(&states), word.starts_with('a') && !word.contains("aa"), "{word}");
    }
    assert_wrong(
        &automata,
        "aba",
        "aba is in both languages. Look for a word that is in just one.",
    );
    assert_wrong(&automata, "ab, ba", "Give just one word.");
}

#[test]
fn words_are_distinguishable_just_if_some_suffix_tells_them_apart() {
    let exercise = asking("words", "starts_with(ab)", "ask = 'distinguishable'\ncount = 2");
    let (short, inside) = (words("ab", 3), |word: String| word.starts_with("ab"));
    for (x, y) in short.iter().flat_map(|x| short.iter().map(move |y| (x, y))) {
        let apart = short.iter().any(|z| inside(format!("{x}{z}")) != inside(format!("{y}{z}")));
        assert_eq!(
            check(&exercise, &format!("\"{x}\", \"{y}\"")).verdict == Verdict::Correct,
            apart
        );
    }
    let said =
        "No suffix tells b from aa: whatever follows, both are in the language or neither is.";
    assert_wrong(&exercise, "b, aa", said);
}

fn refutes(name: &str, answer: &str) -> bool {
    check(&built_in(name), answer).verdict == Verdict::Correct
}

/// Whether some word is judged alike before and after the marks are swapped.
fn swap_fails(bits: &Bits) -> bool {
    bits.pairs(bits).iter().any(|(set, _)| (set & bits.marks == 0) == (set & !bits.marks == 0))
}

fn without_epsilon(automaton: &Automaton) -> Bits {
    let mut bits = Bits::of(&automaton.nfa);
    bits.rows.iter_mut().for_each(|row| row[oracle::EPSILON] = 0);
    bits
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_dfa_refutes_a_claim_just_if_the_claim_fails_for_it(dfa in any_dfa(4)) {
        let bits = Bits::of_dfa(&dfa);
        prop_assert_eq!(refutes("chapter/19b", &bits.text()), swap_fails(&bits));
        let ends: Vec<u32> = bits.pairs(&bits).iter().map(|pair| pair.0 & bits.marks).filter(|&end| end != 0).collect();
        let several = ends.iter().any(|&end| !bits.agree(end, &bits, ends[0]));
        prop_assert_eq!(refutes("chapter/13b", &bits.text()), several);
    }

    #[test]
    fn nfas_refute_a_claim_just_if_the_claim_fails_for_them(first in any_nfa(3), second in any_nfa(3)) {
        let (mut first, second) = (without_epsilon(&first), without_epsilon(&second));
        let missed = |&(p, q): &(u32, u32)| (p == 0 || q == 0) && (p & first.marks) | (q & second.marks) != 0;
        let both = format!("{}===\n{}", first.text(), second.text());
        prop_assert_eq!(refutes("chapter/21", &both), first.pairs(&second).iter().any(missed));
        first.rows.iter_mut().for_each(|row| row[..2].iter_mut().for_each(|cell| *cell = (*cell).max(1)));
        prop_assert_eq!(refutes("chapter/19a", &first.text()), swap_fails(&first));
    }
}

#[test]
fn a_counterexample_must_be_what_the_claim_speaks_of_over_any_alphabet() {
    let [one, nfa, dfa, product] =
        ["13b", "19a", "19b", "21"].map(|id| built_in(&format!("chapter/{id}")));
    assert_right(&one, "x / ->* p q / * q -");
    assert_eq!(check(&dfa, "if / ->* p -").word.as_deref(), Some("if"));
    let holds = "Its minimal DFA has just one accepting state. The claim holds for this DFA.";
    assert_wrong(&one, "a / ->* p q / * q p", holds);
    assert_wrong(&nfa, "a / ->* p -", "It is not complete: p has no move on a.");
    assert_wrong(
        &dfa,
        "a / -> p p,q / * q q",
        "It is not deterministic: p has more than one move on a.",
    );
    let holds = "With its marks swapped, this automaton does accept exactly the complement. The claim holds for it.";
    assert_wrong(&dfa, "a / ->* p p", holds);
    assert_wrong(&product, "a / ->* p p", "The answer is two tables, separated by a line ===.");
    assert_wrong(
        &product,
        "eps a / ->* p p p / === / a / -> q -",
        "p has an ε-move, and none is allowed.",
    );
}

const PROOF: &str = "step = [
    { id = 'x', text = 'X' }, { id = 'y', text = 'Y' }, { id = 'z', text = 'Z', after = ['x'] },
    { id = 'end', text = 'E', after = ['y', 'z'] },
    { id = 'lie', text = 'L', wrong = 'No.' }, { id = 'idle', text = 'I', needless = 'Idle.' }]";

#[test]
fn just_the_orders_that_respect_a_proof_pass() {
    let exercise = exercise("proof", PROOF);
    let ids = ["x", "y", "z", "end", "lie"];
    let order = |word: &String| {
        word.bytes().map(|digit| ids[usize::from(digit - b'0')]).collect::<Vec<_>>().join(" ")
    };
    let passes = |answer: &String| check(&exercise, answer).verdict == Verdict::Correct;
    let passing: Vec<String> = words("01234", 5).iter().map(order).filter(passes).collect();
    assert_eq!(passing, ["x y z end", "x z y end", "y x z end"]);
}

#[test]
fn a_proof_hears_of_its_first_bad_step_by_its_number() {
    let exercise = exercise("proof", PROOF);
    let Shape::Picks(picks) = exercise.shape() else { panic!() };
    let number = |id| picks.items.iter().find(|item| item.id == id).unwrap().mark.clone();
    assert_right(&exercise, &["y", "x", "z", "end"].map(number).join(", "));
    let cases = [
        ("x lie idle", "lie", "is false. No."),
        ("x y z end idle", "idle", "is not needed. Idle."),
        ("z x y end", "z", "comes too early: it rests on a step that you put after it."),
        ("x z end", "end", "rests on a step that you left out."),
    ];
    for (answer, id, said) in cases {
        let report = assert_wrong(&exercise, answer, &format!("Step {} {said}", number(id)));
        assert_eq!(report.remarks.len(), 1);
    }
    assert_wrong(&exercise, "x z", "So far all is sound, but the proof is not finished.");
    assert_wrong(&exercise, "x x", "x is picked twice.");
    assert_wrong(&exercise, "x 7", "7 is not in the list.");
    assert_wrong(&exercise, "# later", "Nothing is picked.");
}

#[test]
fn a_choice_needs_all_the_correct_options_and_explains_only_those_picked() {
    let option = |name, correct| {
        format!("{{ text = '{name}', correct = {correct}, explanation = 'Why {name}.' }}")
    };
    let options = [option('A', true), option('B', false), option('C', true)].join(", ");
    let exercise = exercise("choice", &format!("option = [{options}]"));
    ["a c", "C, (a)", "ca"].iter().for_each(|answer| assert_right(&exercise, answer));
    let report = assert_wrong(&exercise, "a b c", "(b) is not right. Why B.");
    assert_eq!(report.remarks.len(), 1);
    assert_wrong(&exercise, "c", "What you picked is true, but there is more.");
    assert_wrong(&exercise, "and", "and is not in the list.");
}

#[test]
fn a_list_earns_by_its_right_words_and_loses_by_its_wrong_ones() {
    let exercise = built_in("chapter/9c");
    let score = |words: &str| check(&exercise, words).score.value;
    assert_eq!(
        [score("000, 001, 010, 011"), score("000, 001, 010, 011, 0000, 0001"), score("")],
        [0.4, 0.32, 0.0]
    );
}
