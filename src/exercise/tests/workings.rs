//! Every algorithm's worked solution, on any sort of input: it renders, and its result is true.

use super::oracle::{Bits, words};
use super::*;
use crate::automata::eliminate::expression;
use crate::automata::grammar::Grammar;
use crate::automata::product::Operation;
use crate::automata::testing::{ab, any_dfa, any_nfa, seeded};
use crate::automata::{AutomatonKind, StateId};
use crate::exercise::kinds::steps::mark;
use crate::notation::expression::Expression;
use crate::notation::testing::{document, nasty_automaton};
use crate::notation::{Context, Document};
use crate::report;
use crate::report::Layout;
use crate::steps::{Algorithm, Figure, Peel, Request, Working, work};
use proptest::prelude::*;
use serde_json::json;
use unicode_width::UnicodeWidthStr;

/// A table, or an expression or a grammar for it, with the table.
fn any_operand() -> impl Strategy<Value = (Document, Bits)> {
    let table = prop_oneof![any_nfa(3), any_dfa(3).prop_map(|dfa| Bits::of_dfa(&dfa).automaton())];
    (table, 0..4).prop_map(|(table, form)| {
        let regex = expression(&table.nfa, &Limit::default()).unwrap();
        let document = match form {
            0 if regex.size() < 5 => Document::Expression(Expression { regex, alphabet: ab() }),
            1 => Document::Grammar(Grammar::of(&table)),
            _ => Document::Table(table.clone().into()),
        };
        (document, Bits::of(&table.nfa))
    })
}

/// All that is lit is there to be seen, and a growing automaton ends as its finished form.
fn check_figures(working: &Working) {
    for (index, step) in working.steps.iter().enumerate() {
        for view in &step.views {
            let mut lit = working.highlight(view);
            let moves = |it: &Automaton| it.nfa.moves().map(|m| (m.from, m.to)).collect();
            let (states, arrows): (usize, Vec<_>) = match &working.figures[view.figure] {
                Figure::Whole(automaton) => (automaton.names.len(), moves(automaton)),
                Figure::Expressions(graph) => {
                    (graph.names.len(), graph.arrows.iter().map(|it| (it.0, it.1)).collect())
                }
                Figure::Growing(growth) => {
                    let stage = growth.stage(index, &lit).unwrap();
                    assert!(index + 1 < working.steps.len() || stage.automaton == growth.finished);
                    lit = stage.highlight;
                    (stage.automaton.names.len(), moves(&stage.automaton))
                }
            };
            assert!(lit.states.iter().chain(&lit.sources).all(|state| state.index() < states));
            assert!(lit.arrows.iter().all(|arrow| arrows.contains(arrow)), "{:?}", step.says);
        }
    }
}

/// The working, once it has rendered and its own key has passed.
fn worked(request: Request, langs: &[Lang]) -> Working {
    let (algorithm, limit) = (request.algorithm, Limit::default());
    let working = work(request, &limit).unwrap();
    assert!(!working.steps.is_empty() && working.summary.is_object(), "{algorithm:?}");
    assert!(working.steps.iter().all(|step| step.grid < working.grids.len()));
    check_figures(&working);
    for lang in langs {
        assert!(report::worked_solution(*lang, &working).lines().count() >= working.steps.len());
    }
    if let Some(key) = &working.key {
        let context =
            Context { alphabet: &Default::default(), plus: Default::default(), limit: &limit };
        let report = mark(key, algorithm, &key.write(), context).unwrap();
        assert_eq!(report.verdict, Verdict::Correct, "{}{:?}", key.write(), report.remarks);
    }
    working
}

fn in_star(language: &Bits, word: &str) -> bool {
    word.is_empty()
        || (1..=word.len())
            .any(|cut| language.accepts(&word[..cut]) && in_star(language, &word[cut..]))
}

/// Whether the word belongs to what the algorithm should make of its operands.
fn belongs(algorithm: Algorithm, operation: Operation, [x, y]: [&Bits; 2], word: &str) -> bool {
    match algorithm {
        Algorithm::Product => operation.accepts(x.accepts(word), y.accepts(word)),
        Algorithm::Complement => !x.accepts(word),
        Algorithm::Union => x.accepts(word) || y.accepts(word),
        Algorithm::Concat => {
            (0..=word.len()).any(|cut| x.accepts(&word[..cut]) && y.accepts(&word[cut..]))
        }
        Algorithm::Star => in_star(x, word),
        Algorithm::Reverse => x.accepts(&word.chars().rev().collect::<String>()),
        Algorithm::Half => words("ab", word.len())
            .iter()
            .any(|rest| rest.len() == word.len() && x.accepts(&format!("{word}{rest}"))),
        Algorithm::LeftQuotient | Algorithm::RightQuotient => {
            let from = |set: u32| {
                (0..x.rows.len())
                    .filter(move |state| set >> state & 1 == 1)
                    .map(|initial| Bits { initial, ..x.clone() })
            };
            let ends = |x: &Bits| {
                x.pairs(y)
                    .into_iter()
                    .filter(|pair| pair.1 & y.marks != 0)
                    .fold(0, |set, pair| set | pair.0)
            };
            match algorithm {
                Algorithm::LeftQuotient => from(ends(x)).any(|x| x.accepts(word)),
                _ => from(x.after(word)).any(|x| ends(&x) & x.marks != 0),
            }
        }
        _ => x.accepts(word),
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn every_algorithm_renders_and_gives_a_true_result(
        (first, x) in any_operand(),
        (second, y) in any_operand(),
        word in "[ab]{0,3}",
        (_, operation) in prop::sample::select(&Operation::ALL[..]),
        lang in prop::sample::select(&Lang::ALL[..]),
    ) {
        for (algorithm, name) in Algorithm::ALL {
            let operands = [first.clone(), second.clone()][..algorithm.operands()].to_vec();
            let request = Request { word: word.clone(), operation, peel: Peel::Both, ..Request::new(algorithm, operands) };
            let working = worked(request, &[lang]);
            let no = match algorithm {
                Algorithm::Delta | Algorithm::Derive => !x.accepts(&word),
                Algorithm::Ateq => !x.same_language(&y),
                _ => false,
            };
            prop_assert_eq!(working.answers_no, no, "{}", name);
            let gives_none = ["delta", "closure", "apen", "aped", "ateq", "derive"].contains(&name);
            prop_assert_eq!(working.result.is_none(), gives_none);
            let Some(result) = working.result else { continue };
            let result = result.automaton(&ab(), &Limit::default()).unwrap();
            for (word, symbols) in words("ab", 4).iter().zip(crate::automata::testing::all_words(2, 4)) {
                let accepted = crate::automata::testing::accepts(&result.nfa, &symbols);
                prop_assert_eq!(accepted, belongs(algorithm, operation, [&x, &y], word), "{} on {}", name, word);
            }
            assert!(match algorithm {
                Algorithm::RemoveEpsilon => !result.nfa.has_epsilon(),
                Algorithm::Subsets | Algorithm::Minimise => result.nfa.is_deterministic(),
                Algorithm::Complete | Algorithm::Product => result.nfa.kind() == AutomatonKind::CompleteDfa,
                _ => true,
            });
        }
    }
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn the_triangle_marks_just_the_pairs_that_a_word_tells_apart(dfa in any_dfa(5)) {
        let bits = Bits::of_dfa(&dfa);
        let request = Request::new(Algorithm::Aped, vec![Document::Table(bits.automaton().into())]);
        let working = worked(request, &[]);
        let rounds: Vec<Vec<[String; 2]>> = serde_json::from_value(working.summary["rounds"].clone()).unwrap();
        for (p, q) in (0..bits.rows.len()).flat_map(|q| (0..q).map(move |p| (p, q))) {
            let marked = rounds.concat().contains(&[format!("q{p}"), format!("q{q}")]);
            prop_assert_eq!(marked, !bits.agree(1 << p, &bits, 1 << q));
            let cell = &working.grids.last().unwrap().rows[q - 1][p + 1].text;
            let from = |initial, word| Bits { initial, ..bits.clone() }.accepts(word);
            prop_assert_eq!(cell.split_once(')').is_some_and(|(_, word)| from(p, word) != from(q, word)), marked);
        }
    }

    #[test]
    fn closures_are_what_epsilon_moves_reach(nfa in any_nfa(5)) {
        let working = worked(Request::new(Algorithm::Closure, vec![Document::Table(nfa.clone().into())]), &[]);
        for (initial, name) in nfa.names.iter().enumerate() {
            let set = Bits { initial, ..Bits::of(&nfa.nfa) }.after("");
            let members = nfa.nfa.states().filter(|state| set >> state.index() & 1 == 1);
            let members: Vec<&str> = members.map(|state: StateId| nfa.name(state)).collect();
            prop_assert_eq!(&working.summary["closures"][name], &json!(members));
        }
    }

    #[test]
    fn a_key_passes_itself_whatever_the_states_are_called(table in nasty_automaton()) {
        for algorithm in Algorithm::MARKED {
            let operands = vec![Document::Table(table.clone().into()); algorithm.operands()];
            let working = worked(Request::new(algorithm, operands), &[]);
            prop_assert!(working.key.is_some() || algorithm == Algorithm::Complete);
        }
    }
}

#[test]
fn the_smallest_inputs_are_worked_in_every_language() {
    let inputs =
        ["∅", "ε", "δ\n-> p", "δ\n->* p", "a\n-> p -", "S -> ∅", "S -> Sa | ε", "a?(a^0)^+Σ^2"];
    for (input, (algorithm, _)) in
        inputs.iter().flat_map(|input| Algorithm::ALL.map(|it| (input, it)))
    {
        let operands = vec![document(None, input, "").unwrap().0; algorithm.operands()];
        let working =
            worked(Request { word: "x".into(), ..Request::new(algorithm, operands) }, &Lang::ALL);
        assert_eq!(working.answers_no, algorithm.takes_word(), "{algorithm:?} on {input}");
    }
}

#[test]
fn wide_tables_go_on_in_blocks_that_fit_the_page() {
    for (algorithm, input) in [(Algorithm::Subsets, "(a+b)*abb"), (Algorithm::Aped, "a^14")] {
        let working =
            worked(Request::new(algorithm, vec![document(None, input, "").unwrap().0]), &[]);
        let text = report::worked_solution_on(
            Lang::Pt,
            Layout { width: Some(80), ..Layout::default() },
            &working,
        );
        assert!(text.lines().all(|line| line.width() <= 80), "{text}");
        let cells = working.grids.last().unwrap().rows.iter().flatten();
        assert!(cells.into_iter().all(|cell| text.contains(cell.text.trim())));
    }
}
