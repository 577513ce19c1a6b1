//! Writing a construction and an example, on a small screen.

use super::*;

impl Session {
    fn verdict_after_check(&mut self) -> Verdict {
        self.press([Key::Ctrl('r')]);
        self.app.workspace.feedback.report().unwrap().verdict
    }
}

#[test]
fn the_smallest_failure_is_drawn_beside_what_was_built_from_it_and_stays_the_sample() {
    let mut session = Session::open("constructions/any-suffixes");
    session.type_text("p for p in Q\np, c -> delta(p, c)\np if p in F");
    assert_eq!(session.verdict_after_check(), Verdict::Wrong);
    let screen = session.settled_screen(80, 24);
    let is_side_by_side =
        |line: &str| line.contains("Diagram of A") && line.contains("What you build");
    assert!(screen.lines().any(is_side_by_side), "{screen}");
    assert!(
        screen.contains("accepts ε, and should reject it") && screen.contains("ACCEPT"),
        "{screen}"
    );
    let failing = session.app.workspace.givens()[0].automaton.clone();
    assert!(session.app.screen_map.shows_all_of(Pane::GivenDiagram(0)), "{screen}");

    session.press([Key::Up, Key::Up, Key::Backspace]).type_text("reach(s)");
    assert_eq!(session.app.workspace.givens()[0].automaton, failing);
    assert!(session.settled_screen(80, 24).contains("REJECT"));
    assert_eq!(session.verdict_after_check(), Verdict::Correct);
}

#[test]
fn enter_and_the_arrows_go_from_object_to_object_and_undo_goes_back() {
    let mut session = Session::open("claims/find-no-cancelling");
    session.type_text("a*\neps").press([Key::Down]).type_text("ε+a");
    assert_eq!(session.app.workspace.answer, "a*\n===\neps\n===\nε+a\n");
    assert_eq!(session.verdict_after_check(), Verdict::Correct);
    session
        .press([Key::Ctrl('g')])
        .type_text("b")
        .press([Key::Down, Key::Ctrl('z')])
        .type_text("a");
    assert_eq!(session.app.workspace.answer, "a*a\n===\neps\n===\nε+a\n");
    let screen = session.settled_screen(80, 24);
    assert!(screen.contains("A: a*a") && screen.contains("C: ε+a"), "{screen}");
}
