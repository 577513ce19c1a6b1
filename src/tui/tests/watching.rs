//! What the viewer works on, what it draws, and when it counts as seeing the solution.

use super::*;
use crate::notation::Document;
use crate::steps::Algorithm;
use crate::tui::overlay::{Confirmation, StepViewer};

impl Session {
    fn viewer(&self) -> &StepViewer {
        match &self.app.overlay {
            Some(Overlay::Steps(viewer)) => viewer,
            _ => panic!("no viewer: {:?}", self.app.notice),
        }
    }

    /// Watches an algorithm with these replies, and tells whether that was said to show the solution.
    fn watch(&mut self, name: &str, replies: &str) -> bool {
        self.press([Key::Ctrl('x')]).type_text(&format!("{name}\n{replies}"));
        let asks =
            matches!(self.app.overlay, Some(Overlay::Confirm(Confirmation::RevealSteps { .. })));
        if asks {
            self.type_text("y");
        }
        self.viewer();
        asks
    }
}

#[test]
fn in_every_exercise_the_viewer_starts_from_what_the_task_gives() {
    let mut session = Session::open("chapter/2f");
    let exercises: Vec<_> = session.app.library.exercises().cloned().collect();
    let mut stated = Vec::new();
    assert!(exercises.len() >= 210);
    for exercise in exercises {
        let name = exercise.name();
        session.switch_to(&exercise);
        let documents = |session: &Session| -> Vec<Document> {
            let operands = session.app.workspace.operands(Lang::En);
            operands.into_iter().map(|operand| operand.document).collect()
        };
        let givens: Vec<_> =
            session.app.workspace.givens().iter().map(|given| given.document.clone()).collect();
        let at_first = documents(&session);
        session.app.workspace.load(&exercise.solution().unwrap()).unwrap();
        if !givens.is_empty() {
            assert_eq!((&at_first, &documents(&session)), (&givens, &givens), "{name}");
        } else if let Some((text, _)) = exercise.stated_expression() {
            assert!(exercise.prompt.first().contains(&text), "{name}");
            assert_eq!(session.app.workspace.operands(Lang::En)[0].name, text);
            stated.push(exercise.id.clone());
        } else {
            // Never the reference, and never a table with nothing in it.
            let has_starter = exercise.starter().contains("->");
            assert!(at_first.is_empty() || has_starter, "{name}");
            let own = session.app.workspace.machine.as_ref().map(|it| &it.document);
            assert!(documents(&session).first().is_none_or(|it| Some(it) == own), "{name}");
        }
    }
    for id in ["two-stars-nfa", "nested-stars-nfa", "blocks-dfa", "expression-to-grammar"] {
        assert!(stated.iter().any(|it| it == id), "{id} is not among {stated:?}");
    }
}

#[test]
fn watching_the_very_steps_that_are_asked_for_always_counts() {
    let mut session = Session::open("chapter/2f");
    let exercises: Vec<_> = session.app.library.exercises().cloned().collect();
    for exercise in exercises {
        let Some(algorithm) = exercise.algorithm() else { continue };
        session.switch_to(&exercise);
        let replies = if algorithm.takes_word() { "\n" } else { "" };
        assert!(session.watch(algorithm.name(), replies), "{}", exercise.name());
        assert!(session.press([Key::Esc]).app.workspace.work.saw_solution);
    }
}

#[test]
fn watching_counts_as_seeing_the_solution_only_when_it_shows_one() {
    for (exercise, typed, algorithm, replies, counts) in [
        ("chapter/11a", "", "subsets", "", true),
        ("chapter/11a", "", "aped", "", true),
        ("chapter/11a", "", "apen", "", false),
        ("chapter/11a", "", "eliminate", "", false),
        ("chapter/11a", "", "delta", "01\n", false),
        ("chapter/7", "", "delta", "eps\n", false),
        ("chapter/7", "", "subsets", "", false),
        ("chapter/2f", "q1\nq0\n*", "minimise", "", false),
        ("expressions/two-stars-nfa", "", "thompson", "", true),
        ("expressions/nested-stars-nfa", "", "thompson", "", false),
        ("expressions/eliminate-two", "ab", "eliminate", "", true),
        ("expressions/eliminate-two", "ab", "thompson", "", true),
        ("expressions/eliminate-two", "ab", "minimise", "", false),
        ("expressions/eliminate-two", "a*b(b+ca*b)*", "eliminate", "", false),
        ("expressions/automaton-to-grammar", "", "derive", "ab\n", true),
        ("algorithms/separate-automata", "", "ateq", "", true),
        ("algorithms/aped-complete", "", "minimise", "", true),
        ("algorithms/union", "", "union", "", true),
        ("algorithms/union", "", "concat", "", false),
    ] {
        let mut session = Session::open(exercise);
        let asked = session.type_text(typed).watch(algorithm, replies);
        assert_eq!(
            (asked, session.app.workspace.work.saw_solution),
            (counts, counts),
            "{exercise} {algorithm}"
        );
    }
}

#[test]
fn the_viewer_says_what_it_works_on_and_the_own_answer_stays_reachable() {
    let mut session = Session::open("chapter/11a");
    session.type_text("x\n").watch("apen", "");
    assert!(session.screen(80, 24).contains("notable states, on N"));
    session.press([Key::Esc]).type_text(":mine\nsubsets\n");
    let screen = session.screen(80, 24);
    assert!(screen.contains("construction, on your answer") && screen.contains(" x "), "{screen}");
    assert!(!session.app.workspace.work.saw_solution);

    session.press([Key::Esc]).type_text(":on N\nateq\n\ny");
    assert_eq!(session.viewer().operand_names, ["N", "your answer"]);
}

#[test]
fn an_empty_answer_is_not_worked_on() {
    let mut session = Session::open("chapter/2f");
    assert!(session.type_text(":subsets\n").screen(80, 24).contains("nothing yet"));
    assert!(session.app.overlay.is_none() && !session.app.workspace.work.saw_solution);
}

#[test]
fn a_diagram_grows_with_its_table_and_what_is_new_is_lit() {
    let mut session = Session::open("chapter/11a");
    session.watch("subsets", "");
    let screen = session.press([Key::Right, Key::Right]).screen(160, 45);
    assert!(screen.contains("›{p,q}‹") && !screen.contains("{p,t}"), "{screen}");
    assert!(screen.contains("›p‹") && screen.contains("›q‹") && screen.contains("━▶"), "{screen}");

    let mut session = Session::open("expressions/two-stars-nfa");
    session.watch("thompson", "");
    let screen = session.screen(80, 24);
    assert!(screen.contains("›q1‹") && !screen.contains("q7") && !screen.contains('╔'), "{screen}");
    let screen = session.press(vec![Key::Right; 3]).screen(80, 24);
    assert!(screen.contains("›q0‹") && screen.contains(" q0   {q1,q5}"), "{screen}");

    let mut session = Session::open("expressions/eliminate-two");
    session.watch("eliminate", "");
    let screen = session.press([Key::Right]).screen(80, 24);
    assert!(screen.contains("›q‹") && screen.matches("a+bb*c").count() == 2, "{screen}");
}

#[test]
fn every_algorithm_draws_a_diagram_at_its_first_and_last_steps() {
    for (algorithm, name) in Algorithm::ALL {
        let mut session = Session::open("chapter/14");
        session.app.charset = Charset::Ascii;
        session.watch(name, if algorithm.takes_word() { "aab\n" } else { "" });
        for key in [Key::Home, Key::Right, Key::End] {
            let screen = session.press([key]).screen(80, 24);
            let has_state = screen.contains(".--")
                || screen.contains("#==")
                || screen.contains(">(")
                || screen.contains("<q");
            assert!(screen.is_ascii() && has_state, "{name}\n{screen}");
        }
        for _ in 0..4 {
            session.press([Key::Tab, Key::Left]).screen(30, 7);
        }
    }
}
