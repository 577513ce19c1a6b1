//! What the panes draw: the givens, the model answer, a counterexample, a tree and an expression's places.

use super::*;
use crate::automata::StateId;
use crate::notation::Form;

impl Session {
    fn click_state(&mut self, pane: Pane, state: usize) -> &mut Session {
        self.screen(160, 45);
        let map = &self.app.screen_map;
        let is_it = |(area, id): &&(Rect, StateId)| {
            id.index() == state && map.pane_at(area.as_position()) == Some(pane)
        };
        let area = map.states.iter().find(is_it).unwrap().0;
        self.press([Key::Click(area.x + 1, area.y)])
    }

    /// The lines under a heading, without their margins.
    fn lines_under(&mut self, title: &str, count: usize) -> Vec<String> {
        let screen = self.screen(80, 24);
        let lines = screen.lines().skip_while(|line| !line.contains(title)).skip(1).take(count);
        lines.map(|line| line[1..].trim_end().to_owned()).collect()
    }
}

#[test]
fn every_given_table_is_drawn_whole_on_a_large_screen_and_is_whole_in_some_form_on_a_small_one() {
    let mut session = Session::open("chapter/2f");
    let exercises: Vec<_> = session.app.library.exercises().cloned().collect();
    let (mut count, mut undrawn) = (0, Vec::new());
    for exercise in exercises {
        let tables = exercise.givens.iter().filter(|given| given.document.form() == Form::Table);
        let panes: Vec<Pane> = (0..tables.count()).map(Pane::GivenDiagram).collect();
        if panes.is_empty() {
            continue;
        }
        count += 1;
        session.switch_to(&exercise);
        let machine = session.app.workspace.machine.as_ref();
        let has_moves = machine.is_some_and(|it| it.automaton.nfa.move_count() > 0);
        let mut is_drawn = |width, height| {
            let screen = session.screen(width, height);
            let map = &session.app.screen_map;
            assert!(
                map.panes.iter().all(|drawn| drawn.pane != Pane::Diagram) || has_moves,
                "{screen}"
            );
            let is_drawn = panes.iter().all(|&pane| map.shows_all_of(pane));
            assert!(is_drawn || map.shows_all_of(Pane::Given), "{screen}");
            is_drawn
        };
        assert!(is_drawn(160, 45), "{}", exercise.name());
        if !is_drawn(80, 24) {
            undrawn.push(exercise.name());
        }
    }
    assert!(count > 60 && undrawn.len() * 10 <= count, "of {count}: {undrawn:?}");
}

#[test]
fn the_answer_is_drawn_beside_the_given_from_its_first_move() {
    let mut session = Session::open("chapter/11a");
    assert!(!session.screen(80, 24).contains("Your diagram"));
    let screen = session.type_text("q1\n").screen(80, 24);
    assert!(screen.contains("Diagram of N") && screen.contains("│ q1 │"), "{screen}");
}

#[test]
fn a_given_grammar_is_not_drawn_where_its_automaton_is_the_answer() {
    assert!(!Session::open("expressions/grammar-to-nfa").screen(160, 45).contains("Diagram"));
}

#[test]
fn on_a_large_screen_the_verdict_stays_near_a_small_answer() {
    let screen = Session::open("chapter/2f").press([Key::Ctrl('r')]).screen(160, 45);
    assert!(screen.lines().position(|line| line.contains("Not yet")).unwrap() < 28, "{screen}");
}

#[test]
fn clicking_a_state_selects_its_row() {
    let mut session = Session::open("chapter/11a");
    session.type_text("x\ny\n\t").click_state(Pane::Diagram, 2).type_text("*");
    assert_eq!(session.answer(), "0 1 / -> q0 x y / x - - / * y - -");
    let screen = session.click_state(Pane::GivenDiagram(0), 2).screen(160, 45);
    assert!(screen.contains("›   r   {p,r}") && screen.contains("›r‹"), "{screen}");
}

#[test]
fn one_key_takes_a_counterexample_back_to_its_start() {
    let mut session = Session::open("start/mend");
    assert!(session.press([Key::Ctrl('r')]).screen(80, 24).contains("Tab steps"));
    let screen = session.press([Key::Tab]).screen(80, 24);
    assert!(screen.contains("δ*(q0, ε) = q0") && screen.contains("›q0‹"), "{screen}");
    let screen = session.press([Key::Right]).screen(80, 24);
    assert!(screen.contains("δ*(q0, a) = q1") && screen.contains("━▶"), "{screen}");
    assert_eq!(session.press([Key::Tab]).app.workspace.focus, Pane::Diagram);
}

#[test]
fn a_lit_arrow_shows_in_ascii_and_its_label_stays_as_it_is() {
    let mut session = Session::open("chapter/2f");
    session.app.open(Subject::Free(Default::default()));
    session.app.charset = Charset::Ascii;
    session.press([Key::Paste("\"+\"\n->p q\n*q -\n".into())]).type_text("\t+").press([Key::End]);
    let screen = session.screen(80, 24);
    assert!(screen.contains("===>#>q<#"), "{screen}");
    assert!(screen.contains("\"+\""), "{screen}");
}

#[test]
fn the_model_answer_is_drawn_and_run_and_the_students_work_is_untouched() {
    let mut session = Session::open("chapter/2f");
    session.type_text("x\n:solution\ny");
    let before = session.app.store.read_work(session.app.workspace.exercise().unwrap()).unwrap();
    let screen = session.type_text("ba\n").press([Key::End]).screen(80, 24);
    assert!(screen.contains("Model answer") && screen.contains("ACCEPT"), "{screen}");
    assert!(screen.contains('╔') && !screen.contains("new state"), "{screen}");
    session.press([Key::BackTab, Key::Delete, Key::Ctrl('k'), Key::Down, Key::Esc]);
    assert_eq!(session.answer(), "a b / -> q0 x - / x - -");
    assert_eq!(
        session.app.store.read_work(session.app.workspace.exercise().unwrap()).unwrap(),
        before
    );
    assert!(session.app.workspace.player.word.is_none());

    session.type_text(":solution\n\n").press([Key::Ctrl('r')]);
    assert_eq!(session.app.workspace.feedback.report().unwrap().verdict, Verdict::Correct);
}

#[test]
fn an_nfas_tree_grows_as_the_word_is_read() {
    let mut session = Session::open("chapter/10g");
    session.press([Key::Paste("0 1\n->p p,q p\nq - r\n*r - -\n".into())]).type_text("\t001");
    session.press([Key::Right]);
    assert_eq!(session.lines_under("Computations", 2), ["p ─┬0▶ p", "   └0▶ q"]);
    session.press([Key::End]);
    let whole = ["p ─┬0▶ p ─┬0▶ p ──1▶ p✗", "   └0▶ q✗ └0▶ q ──1▶ r✓"];
    assert_eq!(session.lines_under("Computations", 2), whole);
}

#[test]
fn the_places_of_an_expression_are_marked_in_its_own_text() {
    let mut session = Session::open("examples/contains-aa");
    session.type_text("(a | b)* aa\tab").press([Key::Right]);
    assert_eq!(session.lines_under("In the expression", 2), ["(a | b)* aa", " ▲   ·   ▲·"]);
    assert!(!session.screen(80, 24).contains("δ*"));
}

#[test]
fn a_counterexample_points_to_the_part_at_fault() {
    for (answer, marks, said) in [
        ("(a+b)*aa(a+b)*+b", "               !", "At the start, going into b leads"),
        ("(a+b)*aa?(a+b)*", "         !!!!!!", "skipping (a+b)* leads"),
        ("aa(a+b)*", "!", "can only start at the marked places, and none of them reads b"),
        ("(a+b)*aab", " ! !  !!!", "cannot end after aa"),
        ("b*aa", "", "After aa, nothing is left"),
    ] {
        let mut session = Session::open("examples/contains-aa");
        let lines = session.type_text(answer).type_text("\n").lines_under("In the expression", 3);
        assert!(lines[2].contains(said), "{lines:#?}");
        assert_eq!(lines[1].replace('▲', " ").trim_end(), marks, "{answer}");
    }
}

#[test]
fn a_large_automaton_keeps_its_old_picture_while_the_new_one_is_laid_out() {
    let mut session = Session::open("chapter/2f");
    let row = |n: usize| format!("s{n} s{} s{}\n", (n + 1) % 16, (n + 4) % 16);
    let table = format!("a b\n->{}", (0..16).map(row).collect::<String>());
    session.press([Key::Paste(table)]);
    assert!(session.screen(160, 45).contains("Drawing…"));
    let arrows = |screen: &str| screen.matches(['▶', '◀', '▲', '▼']).count();
    let before = arrows(&session.settled_screen(160, 45));
    let meanwhile = session.press([Key::Delete]).screen(160, 45);
    assert!(session.app.screen_map.awaits_picture && meanwhile.contains("[-]"), "{meanwhile}");
    assert_eq!((before, arrows(&meanwhile)), (33, 33));
    assert_eq!(arrows(&session.settled_screen(160, 45)), 32);
}
