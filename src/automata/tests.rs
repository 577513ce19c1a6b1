//! Every algorithm against brute force.

use super::aped::{aped, pairs};
use super::congruence::{self, Comparison};
use super::grammar::Grammar;
use super::minimise::minimise;
use super::product::Operation;
use super::regex::Regex;
use super::subsets::{determinise, subsets};
use super::testing::*;
use super::*;
use proptest::prelude::*;

fn limit() -> Limit {
    Limit::default()
}

fn from_state(dfa: &Dfa, state: StateId, word: &[Symbol]) -> bool {
    dfa.walk(state, word).is_some_and(|end| dfa.is_accepting(end))
}

fn in_star(word: &[Symbol], member: &dyn Fn(&[Symbol]) -> bool) -> bool {
    word.is_empty()
        || (1..=word.len()).any(|cut| member(&word[..cut]) && in_star(&word[cut..], member))
}

/// Matching by the definitions, trying every way to cut the word.
fn matches(regex: &Regex, word: &[Symbol]) -> bool {
    let split = |first: &Regex, rest: Regex| {
        (0..=word.len()).any(|cut| matches(first, &word[..cut]) && matches(&rest, &word[cut..]))
    };
    match regex {
        Regex::Empty => false,
        Regex::Epsilon | Regex::Power(_, 0) => word.is_empty(),
        Regex::Symbol(symbol) => word == [*symbol],
        Regex::Any => word.len() == 1,
        Regex::Union(options) => options.iter().any(|option| matches(option, word)),
        Regex::Concat(parts) if parts.is_empty() => word.is_empty(),
        Regex::Concat(parts) => split(&parts[0], Regex::Concat(parts[1..].to_vec())),
        Regex::Star(inner) => in_star(word, &|part| matches(inner, part)),
        Regex::Plus(inner) => split(inner, Regex::Star(inner.clone())),
        Regex::Optional(inner) => word.is_empty() || matches(inner, word),
        Regex::Power(inner, times) => split(inner, Regex::Power(inner.clone(), times - 1)),
    }
}

fn any_regex() -> impl Strategy<Value = Regex> {
    let leaves = vec![Regex::Empty, Regex::Epsilon, Regex::Any];
    let leaf = prop_oneof![1 => prop::sample::select(leaves), 3 => (0..2usize).prop_map(|s| Regex::Symbol(Symbol::new(s)))];
    leaf.prop_recursive(3, 10, 3, |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 2..4).prop_map(Regex::Union),
            prop::collection::vec(inner.clone(), 2..4).prop_map(Regex::Concat),
            (inner, 0..6usize).prop_map(|(inner, form)| match form {
                3 => Regex::Star(Box::new(inner)),
                4 => Regex::Plus(Box::new(inner)),
                5 => Regex::Optional(Box::new(inner)),
                times => Regex::Power(Box::new(inner), times),
            }),
        ]
    })
}

/// "The k-th symbol from the right is b."
fn from_the_right(k: usize) -> Nfa {
    Nfa::from_cells(2, StateId::new(0), (0..=k).map(|q| q == k).collect(), |state, label, cell| {
        match (state.index(), label.map(Symbol::index)) {
            (_, None) => {}
            (0, Some(symbol)) => cell.extend(StateId::all(symbol + 1)),
            (q, _) => cell.extend((q < k).then(|| StateId::new(q + 1))),
        }
    })
}

/// Equivalent copies of each state. Only one in `rarity` of the accepting states stays so.
fn with_copies(dfa: &Dfa, copies: usize, rarity: usize) -> Dfa {
    let mut larger = Dfa::new(dfa.symbol_count());
    for copy in 0..copies {
        for state in dfa.states() {
            let moved = |to: StateId| {
                StateId::new(to.index() + (copy + state.index()) % copies * dfa.state_count())
            };
            let accepting = dfa.is_accepting(state) && state.index() % rarity == 0;
            larger.add_row(accepting, dfa.row(state).map(|to| to.map(moved)));
        }
    }
    larger
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn runs_paths_and_trees_agree_with_brute_force(a in any_nfa(5)) {
        for word in all_words(2, 4) {
            let expected = accepts(&a.nfa, &word);
            prop_assert_eq!(delta::run_word(&a.nfa, &word).accepted(), expected);
            prop_assert_eq!(delta::tree(&a.nfa, &word).iter().any(|n| n.end == delta::BranchEnd::Accepts), expected);
            let path = delta::path(&a.nfa, &word, |state| a.nfa.is_accepting(state));
            prop_assert_eq!(path.map(|moves| moves.iter().filter_map(|m| m.label).collect()), expected.then_some(word));
        }
    }

    #[test]
    fn conversions_keep_the_language(a in any_nfa(5)) {
        let same = |word: &[Symbol]| accepts(&a.nfa, word);
        let without = remove_epsilon::remove_epsilon(&a.nfa, &limit()).unwrap();
        prop_assert!(!without.has_epsilon());
        assert_language(&without, same);
        let complete = a.clone().determinised(&limit()).unwrap().completed();
        prop_assert_eq!(complete.nfa.kind(), AutomatonKind::CompleteDfa);
        assert_language(&complete.nfa, same);
        assert_language(&a.clone().minimised(&limit()).unwrap().nfa, same);
    }

    #[test]
    fn subsets_are_the_same_as_masks_of_any_width_and_as_lists(a in any_nfa(5)) {
        let few = subsets(&a.nfa, &limit()).unwrap();
        for padding in [62, 126, 190, 251, 300] {
            let moved = |state: StateId| StateId::new(state.index() + padding);
            let moves = a.nfa.moves().map(|m| Move { from: moved(m.from), to: moved(m.to), ..m });
            let marks = [&vec![true; padding], a.nfa.marks()].concat();
            let padded = Nfa::new(2, moved(a.nfa.initial), marks, moves.collect());
            let many = subsets(&padded, &limit()).unwrap();
            prop_assert_eq!(&many.dfa, &few.dfa);
            for row in few.dfa.states() {
                prop_assert!(many.members(row).into_iter().eq(few.members(row).into_iter().map(moved)));
            }
            prop_assert_eq!(determinise(&padded, &limit()).map(|dfa| minimise(&dfa).dfa), Ok(minimise(&few.dfa).dfa));
        }
    }

    #[test]
    fn fingerprints_give_the_classes_of_partition_refinement(dfa in any_dfa(300), rarity in 1..40usize, copies in 1..4usize) {
        let mut dfa = with_copies(&dfa, copies, rarity);
        dfa.initial = StateId::new(rarity % dfa.state_count());
        let refined = hopcroft::classes(&dfa).merge(&dfa);
        prop_assert_eq!(union_find::counterexample(&dfa, &refined.dfa), None);
        let guessed = fingerprint::classes(&dfa).map(|classes| classes.merge(&dfa));
        prop_assert!(guessed.is_some() || rarity > 1);
        if let Some(guessed) = guessed {
            prop_assert_eq!((guessed.dfa, guessed.representatives), (refined.dfa, refined.representatives));
        }
    }

    #[test]
    fn union_find_gives_the_first_word_across_batches(dfa in any_dfa(600), flipped in any::<prop::sample::Index>()) {
        let mut other = with_copies(&dfa, 2, 1);
        let state = StateId::new(flipped.index(other.state_count()));
        other.set_accepting(state, !other.is_accepting(state));
        let (differ, _) = product::product(&dfa, &other, |p, q| p != q, &limit()).unwrap();
        let first = words::first_words(&differ, 1).pop();
        prop_assert_eq!(union_find::counterexample(&dfa, &other), first);
    }

    #[test]
    fn operations_on_one_language_follow_their_definitions(a in any_nfa(4)) {
        let has = |word: &[Symbol]| accepts(&a.nfa, word);
        assert_language(&a.clone().complement(&limit()).unwrap().nfa, |w| !has(w));
        assert_language(&a.clone().star().nfa, |w| in_star(w, &has));
        assert_language(&a.clone().reverse().nfa, |w| has(&w.iter().rev().copied().collect::<Word>()));
        let half = a.clone().half(&limit()).unwrap();
        let short = all_words(2, 3);
        for x in &short {
            let expected = short.iter().any(|y| y.len() == x.len() && has(&[&x[..], y].concat()));
            prop_assert_eq!(accepts(&half.nfa, x), expected);
        }
    }

    #[test]
    fn operations_on_two_languages_follow_their_definitions(a in any_nfa(3), b in any_nfa(2)) {
        let (in_a, in_b) = (|w: &[Symbol]| accepts(&a.nfa, w), |w: &[Symbol]| accepts(&b.nfa, w));
        let product = |operation| a.clone().product(b.clone(), operation, &limit()).unwrap().nfa;
        assert_language(&product(Operation::Intersection), |w| in_a(w) && in_b(w));
        assert_language(&product(Operation::Union), |w| in_a(w) || in_b(w));
        assert_language(&product(Operation::Difference), |w| in_a(w) && !in_b(w));
        assert_language(&a.clone().union(b.clone()).nfa, |w| in_a(w) || in_b(w));
        assert_language(&a.clone().concat(b.clone()).nfa, |w| (0..=w.len()).any(|i| in_a(&w[..i]) && in_b(&w[i..])));
        // Six pairs of states: a witness, if there is one, has at most five symbols.
        let divisors: Vec<Word> = all_words(2, 5).into_iter().filter(|y| in_b(y)).collect();
        let left = a.clone().left_quotient(b.clone(), &limit()).unwrap();
        let right = a.clone().right_quotient(b.clone(), &limit()).unwrap();
        for x in all_words(2, 3) {
            prop_assert_eq!(accepts(&left.nfa, &x), divisors.iter().any(|y| in_a(&[&y[..], &x].concat())));
            prop_assert_eq!(accepts(&right.nfa, &x), divisors.iter().any(|y| in_a(&[&x[..], y].concat())));
        }
    }

    #[test]
    fn apen_finds_the_states_that_words_reach_and_leave(dfa in any_dfa(6)) {
        let notable = apen::apen(&Nfa::from(&dfa));
        let words = all_words(2, 6);
        for q in dfa.states() {
            prop_assert_eq!(notable.accessible.contains(q), words.iter().any(|w| dfa.walk(dfa.initial, w) == Some(q)));
            prop_assert_eq!(notable.productive.contains(q), words.iter().any(|w| from_state(&dfa, q, w)));
        }
    }

    #[test]
    fn aped_marks_just_the_distinguishable_pairs_with_true_words(dfa in any_dfa(6)) {
        let triangle = aped(&dfa);
        let words = all_words(2, 6);
        for (p, q) in pairs(dfa.state_count()) {
            let tells = |word: &Word| from_state(&dfa, p, word) != from_state(&dfa, q, word);
            prop_assert_eq!(triangle.word(&dfa, p, q).as_ref().map(tells), words.iter().any(tells).then_some(true));
        }
    }

    #[test]
    fn the_minimal_dfa_has_a_state_for_each_nonempty_residual(dfa in any_dfa(7)) {
        let words = all_words(2, 7);
        let reached: std::collections::BTreeSet<_> = words.iter().filter_map(|w| dfa.walk(dfa.initial, w)).collect();
        let residuals: std::collections::BTreeSet<Vec<bool>> = (reached.into_iter())
            .map(|q| words.iter().map(|w| from_state(&dfa, q, w)).collect::<Vec<_>>())
            .filter(|residual| residual.contains(&true))
            .collect();
        let minimal = minimise(&dfa).dfa;
        prop_assert_eq!(minimal.state_count(), residuals.len().max(1));
        prop_assert!(words.iter().all(|w| minimal.accepts(w) == dfa.accepts(w)));
    }

    #[test]
    fn all_methods_give_one_verdict_and_shortest_words(a in any_nfa(4), b in any_nfa(4), same in any::<bool>()) {
        let b = if same { a.clone().reverse().reverse() } else { b };
        let (first, second) = (determinise(&a.nfa, &limit()).unwrap(), determinise(&b.nfa, &limit()).unwrap());
        let words = all_words(2, 8);
        let shortest = words.iter().find(|w| accepts(&a.nfa, w) != accepts(&b.nfa, w)).cloned();
        prop_assert_eq!(ateq::by_triangle(&first, &second), shortest.is_none());
        prop_assert_eq!(&union_find::counterexample(&first, &second), &shortest);
        match congruence::compare(&a.nfa, &b.nfa) {
            Comparison::Differ(word) => {
                prop_assert_ne!(accepts(&a.nfa, &word), accepts(&b.nfa, &word));
                prop_assert_eq!(Some(word.len()), shortest.map(|word| word.len()));
            }
            outcome => prop_assert_eq!((outcome, shortest), (Comparison::Equivalent, None)),
        }
    }

    #[test]
    fn the_triangle_and_union_find_agree_on_larger_dfas(dfa in any_dfa(25), flipped in 0..40usize) {
        let mut other = minimise(&dfa).dfa;
        if let Some(state) = other.states().nth(flipped) {
            other.set_accepting(state, !other.is_accepting(state));
        }
        let same = flipped >= other.state_count();
        prop_assert_eq!(ateq::by_triangle(&dfa, &other), same);
        prop_assert_eq!(union_find::counterexample(&dfa, &other).is_none(), same);
    }

    #[test]
    fn thompson_accepts_what_the_expression_matches(regex in any_regex()) {
        let nfa = thompson::thompson(&regex, 2, &limit()).unwrap();
        for word in all_words(2, 4) {
            prop_assert_eq!(accepts(&nfa, &word), matches(&regex, &word));
        }
    }

    #[test]
    fn expressions_and_grammars_round_trip(a in any_nfa(6)) {
        for regex in [eliminate::expression(&a.nfa, &limit()), eliminate::eliminate_with(&a.nfa, |_, _| {})] {
            let back = thompson::thompson(&regex.unwrap(), 2, &limit()).unwrap();
            prop_assert_eq!(ateq::counterexample(&a.nfa, &back, &limit()), Ok(None));
        }
        let grammar = Grammar::of(&a);
        prop_assert_eq!(ateq::counterexample(&a.nfa, &grammar.automaton(&limit()).unwrap().nfa, &limit()), Ok(None));
        for word in all_words(2, 4) {
            let derived = grammar.derive(&word).map(|steps| steps.iter().flat_map(|p| p.terminals.clone()).collect());
            prop_assert_eq!(derived, accepts(&a.nfa, &word).then_some(word));
        }
    }
}

#[test]
fn exploding_subsets_are_refused_but_still_compared() {
    let nfa = from_the_right(30);
    assert_eq!(subsets(&nfa, &Limit::states(1000)).err(), Some(TooLarge::States { most: 1000 }));
    assert_eq!(ateq::counterexample(&nfa, &nfa, &Limit::states(1000)), Ok(None));
    let word =
        ateq::counterexample(&nfa, &from_the_right(31), &Limit::states(1000)).unwrap().unwrap();
    assert_eq!(word.len(), 30);
}

#[test]
fn fingerprints_prove_a_shallow_dfa_and_leave_a_chain_to_refinement() {
    let shallow = determinise(&from_the_right(10), &limit()).unwrap();
    assert_eq!(fingerprint::classes(&shallow).unwrap().merge(&shallow).dfa, shallow);
    let mut chain = Dfa::new(1);
    (1..=1000).for_each(|next| {
        chain.add_row(next == 1000, [Some(StateId::new(next % 1000))].into_iter())
    });
    assert!(fingerprint::classes(&chain).is_none());
    assert_eq!(minimise(&chain).dfa, chain);
}

#[test]
fn numbered_names_carry() {
    let names = Names::numbered(1001);
    assert!(names.iter().enumerate().all(|(i, name)| name == format!("q{i}")));
}
