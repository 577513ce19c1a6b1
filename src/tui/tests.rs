//! The tutor driven by keys, with no terminal: the editors' rules, every size, and random keys.

mod reasoning;
mod showing;
mod watching;

use super::action::{Action, Command};
use super::app::{App, Flow};
use super::editor::Editor;
use super::overlay::Overlay;
use super::pane::Pane;
use super::workspace::{SaveTarget, Subject, Workspace};
use super::{Key, Setup, Start, view};
use crate::automata::testing::seeded;
use crate::course::Library;
use crate::exercise::{Exercise, Verdict};
use crate::i18n::Lang;
use crate::notation::decode::plain;
use crate::progress::Store;
use crate::report::Charset;
use proptest::prelude::*;
use ratatui::layout::Rect;
use std::sync::Arc;
use std::time::Duration;

/// One of each editor.
const SAMPLES: [&str; 14] = [
    "chapter/2f",
    "chapter/10g",
    "chapter/12",
    "chapter/7",
    "chapter/8a",
    "chapter/8b",
    "chapter/4",
    "chapter/21",
    "chapter/9c",
    "algorithms/ateq-sizes",
    "examples/decimal-subsets",
    "regularity/halves",
    "constructions/any-14",
    "claims/find-no-cancelling",
];

struct Session {
    app: App,
    home: tempfile::TempDir,
}

impl Session {
    fn open(name: &str) -> Session {
        let (home, library) = (tempfile::tempdir().unwrap(), Library::default());
        let start = Start::Exercise(library.find(name).unwrap().clone());
        let setup = Setup {
            lang: Lang::En,
            charset: Charset::Unicode,
            library,
            store: Store::at(home.path()),
            warnings: Vec::new(),
        };
        Session { app: App::new(setup, start), home }
    }

    fn switch_to(&mut self, exercise: &Arc<Exercise>) {
        let subject = Subject::Exercise(exercise.clone());
        let target = SaveTarget::of(&subject, &self.app.store);
        self.app.workspace = Workspace::open(subject, target);
    }

    fn press(&mut self, keys: impl IntoIterator<Item = Key>) -> &mut Session {
        for key in keys {
            self.app.handle_keys(vec![key]);
            self.app.await_job(Duration::MAX);
        }
        self
    }

    /// A line break is Enter, and a tab is Tab.
    fn type_text(&mut self, text: &str) -> &mut Session {
        self.press(text.chars().map(|c| match c {
            '\n' => Key::Enter,
            '\t' => Key::Tab,
            c => Key::Char(c),
        }))
    }

    fn screen(&mut self, width: u16, height: u16) -> String {
        let frame = view::render(&mut self.app, Rect::new(0, 0, width, height));
        let line = |y| (0..width).map(|x| frame[(x, y)].symbol()).collect::<String>() + "\n";
        (0..height).map(line).collect()
    }

    /// Once every picture in it has been laid out.
    fn settled_screen(&mut self, width: u16, height: u16) -> String {
        loop {
            let screen = self.screen(width, height);
            if !self.app.screen_map.awaits_picture {
                return screen;
            }
            std::thread::sleep(super::job::JOB_POLL);
        }
    }

    /// The answer with single spaces, and `/` between its lines.
    fn answer(&self) -> String {
        self.app
            .workspace
            .answer
            .lines()
            .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "))
            .collect::<Vec<_>>()
            .join(" / ")
    }
}

#[test]
fn a_list_is_one_state_in_a_dfa_and_a_set_in_an_nfa() {
    assert_eq!(
        Session::open("chapter/2f").type_text("{p, q}\nq,p\n").answer(),
        "a b / -> q0 {p,q} {p,q} / {p,q} - -"
    );
    assert_eq!(
        Session::open("chapter/10g").type_text("{p, q}\n").answer(),
        "0 1 / -> q0 {p,q} - / p - - / q - -"
    );
}

#[test]
fn a_space_or_any_brackets_list_states_wherever_a_list_is_wanted() {
    let typed = |exercise, text| Session::open(exercise).type_text(text).answer();
    assert_eq!(typed("chapter/10g", "[p, q]\np q\n"), "0 1 / -> q0 {p,q} {p,q} / p - - / q - -");
    assert_eq!(typed("chapter/12", "r s\n<s,r>\n"), "a b / -> {r,s} {r,s} -");
    let pairs = typed("chapter/14", "p,r\n{r,p}\n");
    assert!(pairs.ends_with("-> (p,r) (r,p) - / (r,p) - -"), "{pairs}");
    assert_eq!(typed("chapter/2f", "seen a\n"), "a b / -> q0 \"seen a\" - / \"seen a\" - -");
}

#[test]
fn a_new_name_that_looks_like_a_slip_must_be_entered_twice() {
    let mut session = Session::open("chapter/2f");
    assert_eq!(session.type_text("q1\nQ1\n").answer(), "a b / -> q0 q1 - / q1 - -");
    assert!(session.screen(80, 24).contains("Q1 would be a new state, and there is already q1"));
    assert_eq!(session.type_text("\n").answer(), "a b / -> q0 q1 Q1 / q1 - - / Q1 - -");
}

#[test]
fn what_cannot_be_read_is_told_while_it_is_typed() {
    let mut session = Session::open("chapter/7");
    assert!(session.type_text("q9").screen(80, 24).contains("q9 is not a state"));
    session.press([Key::Backspace]).type_text("0");
    assert!(!session.screen(80, 24).contains("is not a state"));
}

#[test]
fn meanings_are_typed_beside_their_rows_and_follow_them() {
    let mut session = Session::open("meanings/even-a");
    session.type_text("count(a) is odd");
    assert!(session.screen(80, 24).contains("p is for words that have an odd number"));
    assert!(session.type_text("\n").screen(80, 24).contains("The empty word ends in p"));
    session.press([Key::Up]).type_text("count(a) even\ncount(a) odd\n");
    session.press([Key::Home]).type_text("r\n");
    session.press([Key::Ctrl('u')]);
    let answer = "a b / r p r / ->* p r p / r := count(a) odd / p := count(a) even";
    assert_eq!(session.answer(), answer);
    assert_eq!(session.press([Key::Ctrl('z'), Key::Ctrl('y')]).answer(), answer);
    session.app.perform(Action::Check);
    session.app.await_job(Duration::MAX);
    assert_eq!(session.app.workspace.feedback.report().unwrap().proved, Some(true));
}

#[test]
fn an_imported_table_keeps_its_meanings() {
    let mut session = Session::open("meanings/even-a");
    let file = session.home.path().join("answer.fa");
    std::fs::write(&file, "a b\n->* p q p\nq p q\nq := count(a) is odd\n").unwrap();
    session.app.perform(Action::Import);
    session.type_text(&format!("{}\n", file.display()));
    assert_eq!(session.answer(), "a b / ->* p q p / q p q / q := count(a) is odd");
}

#[test]
fn enter_takes_what_was_typed_and_end_takes_the_completion() {
    assert_eq!(Session::open("chapter/2f").type_text("q\n").answer(), "a b / -> q0 q - / q - -");
    assert_eq!(
        Session::open("chapter/2f").type_text("q").press([Key::End, Key::Enter]).answer(),
        "a b / -> q0 q0 -"
    );
}

#[test]
fn cells_follow_a_state_that_is_renamed_moved_or_deleted() {
    let mut session = Session::open("chapter/2f");
    session.type_text("q1\nq0\nq1\nq0\n*").press([Key::Home]).type_text("end\n");
    assert_eq!(session.answer(), "a b / -> q0 end q0 / * end end q0");
    assert_eq!(session.press([Key::Ctrl('u')]).answer(), "a b / * end end q0 / -> q0 end q0");
    assert_eq!(session.press([Key::Ctrl('k')]).answer(), "a b / -> q0 - q0");
}

#[test]
fn the_row_of_a_slip_goes_when_its_cell_is_retyped() {
    assert_eq!(
        Session::open("chapter/2f")
            .type_text("q11\n")
            .press([Key::Left])
            .type_text("q1\n")
            .answer(),
        "a b / -> q0 q1 - / q1 - -"
    );
}

#[test]
fn a_reset_and_a_paste_can_be_undone_and_redone() {
    let mut session = Session::open("chapter/2f");
    let pasted = session.press([Key::Paste("b a\n->p p q\n*q p q\n".into())]).answer();
    assert_eq!(pasted, "a b / -> p q p / * q q p");
    session.app.perform(Action::Reset);
    assert_eq!(session.answer(), "a b / -> q0 - -");
    assert_eq!(session.press([Key::Ctrl('z')]).answer(), pasted);
    assert_eq!(session.press([Key::Ctrl('z')]).answer(), "a b / -> q0 - -");
    assert_eq!(session.press([Key::Ctrl('y')]).answer(), pasted);
}

#[test]
fn text_that_cannot_be_read_is_kept_until_it_is_discarded() {
    let mut session = Session::open("chapter/2f");
    session.press([Key::Ctrl('o')]).type_text(" nonsense").press([Key::Esc]);
    let kept = |session: &Session| {
        session.app.store.read_work(session.app.workspace.exercise().unwrap()).unwrap().kept.len()
    };
    assert_eq!(kept(session.type_text(":discard\nn")), 1);
    assert_eq!(kept(session.type_text(":discard\ny")), 0);
}

#[test]
fn a_reset_brings_back_the_unnamed_first_row_of_a_steps_table() {
    let mut session = Session::open("chapter/12");
    assert_eq!(session.type_text("p,q\n").answer(), "a b / -> {p,q} - -");
    assert_eq!(session.type_text(":reset\n").answer(), "a b / -> ? - -");
}

#[test]
fn enter_checks_an_expression_and_esc_leaves_a_lesson() {
    let mut session = Session::open("chapter/8c");
    assert!(session.type_text("01*0(0+1)*\n").screen(80, 24).contains("Correct"));
    assert!(session.press([Key::Ctrl('e')]).app.workspace.exercise().is_none());
    assert_eq!(session.press([Key::Esc]).answer(), "01*0(0+1)*");
}

#[test]
fn the_tape_runs_the_reading_that_was_judged() {
    let mut session = Session::open("chapter/8c");
    let accepts = |session: &Session, word| {
        session.app.workspace.machine.as_ref().unwrap().run(word).unwrap().run.accepted()
    };
    assert!(accepts(session.type_text("0(1+0|0)(0|1)*"), "01"));
    assert!(session.press([Key::Enter]).screen(80, 24).contains("Correct"));
    assert!(!accepts(&session, "01") && accepts(&session, "0110"));
}

#[test]
fn handing_in_names_an_answer_that_cannot_be_read() {
    let mut session = Session::open("chapter/8c");
    let app = &session.type_text("(01").app;
    let hand_in = crate::classroom::HandIn::collect(app.pack().unwrap(), &app.store, "student-1");
    assert_eq!((hand_in.answers.len(), hand_in.malformed), (1, vec!["8c".to_owned()]));
}

#[test]
fn a_shared_column_fills_all_its_symbols() {
    let mut session = Session::open("examples/decimal-subsets");
    assert!(session.screen(80, 24).contains("0-9"));
    session.press([Key::End]).type_text("x\n");
    assert_eq!(session.app.workspace.machine.as_ref().unwrap().automaton.nfa.move_count(), 10);
}

#[test]
fn lamps_are_dark_until_the_machine_stops_and_test_words_follow_edits() {
    let mut session = Session::open("chapter/2f");
    session.type_text("q1\nq0\n\tba");
    assert!(!session.screen(80, 24).contains('●'));
    assert!(session.press([Key::Enter, Key::End]).screen(80, 24).contains("(●) REJECT"));
    let screen = session.press([Key::Esc, Key::Char('*')]).screen(80, 24);
    assert!(
        screen.contains("(●) ACCEPT")
            && screen.contains("✓ ba")
            && screen.contains("δ*(q0, ba) = q1"),
        "{screen}"
    );
    assert!(
        session.type_text("\taa").press([Key::End]).screen(80, 24).contains("no move from q1 on a")
    );
    assert!(
        session
            .type_text("x")
            .press([Key::End])
            .screen(80, 24)
            .contains("x is not in the alphabet")
    );
}

#[test]
fn neither_the_answer_nor_an_algorithm_is_shown_unasked_before_it_is_solved() {
    for command in ["solution", "subsets"] {
        let mut session = Session::open("chapter/11a");
        session.type_text(&format!(":{command}\n"));
        assert!(matches!(session.app.overlay, Some(Overlay::Confirm(_))), "{command}");
        assert!(
            session.type_text("n").app.overlay.is_none()
                && !session.app.workspace.work.saw_solution
        );
        session.type_text(&format!(":{command}\ny"));
        assert!(
            matches!(session.app.overlay, Some(Overlay::ModelAnswer { .. } | Overlay::Steps(_)))
                && session.app.workspace.work.saw_solution
        );
    }
}

#[test]
fn a_worked_result_can_be_taken_and_undone() {
    let mut session = Session::open("chapter/11a");
    let given = session.type_text(":given\n").answer();
    session.type_text(":subsets\ny\n").press([Key::Ctrl('r')]);
    assert_eq!(session.app.workspace.feedback.report().unwrap().verdict, Verdict::Correct);
    assert_eq!(session.press([Key::Ctrl('z')]).answer(), given);
}

#[test]
fn every_model_answer_passes_through_its_editor_and_every_task_is_whole_on_the_first_screen() {
    let mut session = Session::open("chapter/2f");
    let exercises: Vec<_> = session.app.library.exercises().cloned().collect();
    let mut cut = Vec::new();
    for exercise in exercises {
        session.switch_to(&exercise);
        for lang in Lang::ALL {
            session.app.lang = lang;
            session.screen(80, 24);
            cut.extend(
                (!session.app.screen_map.shows_all_of(Pane::Task))
                    .then(|| format!("{} {lang:?}", exercise.name())),
            );
        }
        session.app.workspace.load(&exercise.solution().unwrap()).unwrap();
        let report =
            exercise.check(session.app.workspace.answer.as_str(), &Default::default()).unwrap();
        assert_eq!(report.verdict, Verdict::Correct, "{}", exercise.name());
    }
    assert_eq!(cut, Vec::<String>::new());
}

#[test]
fn a_table_of_200_states_and_30_symbols_scrolls_to_its_last_cell() {
    let mut session = Session::open("chapter/2f");
    session.app.open(Subject::Free(Default::default()));
    let row = |state: usize| {
        format!(
            "s{state} {}\n",
            (0..30).map(|symbol| format!("s{} ", (state + symbol) % 200)).collect::<String>()
        )
    };
    let header: String = (0..30).map(|symbol| format!(" x{symbol}")).collect();
    session.press([Key::Paste(format!("{header}\n->{}", (0..200).map(row).collect::<String>()))]);
    let screen = session.press(vec![Key::PageDown; 20]).press([Key::End, Key::Left]).screen(80, 24);
    assert!(
        screen.contains("s199") && screen.contains("x29") && screen.contains("[s28]"),
        "{screen}"
    );
}

#[test]
fn every_screen_and_pop_up_survives_every_size() {
    let widths = (0..12).chain([20, 39, 79, 80, 81, 133, 300]);
    let sizes: Vec<(u16, u16)> = widths
        .flat_map(|width| [0, 1, 2, 3, 4, 5, 8, 23, 24, 25].map(|height| (width, height)))
        .chain([(300, 100), (80, 100)])
        .collect();
    let views = [
        ":",
        "?",
        ":list\n",
        ":answer\nx",
        ":export\n",
        ":solution\n",
        ":solution\ny01",
        ":minimise\ny",
        ":lesson\n",
        "\tab\n",
        "\t\t",
        ":hint\n\t\t\t",
    ];
    let samples =
        SAMPLES.map(|name| (name, "")).into_iter().chain(views.map(|keys| ("chapter/16", keys)));
    for (name, keys) in samples {
        let mut session = Session::open(name);
        let solution = session.app.workspace.exercise().unwrap().solution().unwrap();
        session.app.workspace.load(&solution).unwrap();
        session.type_text(keys);
        for &(width, height) in &sizes {
            let screen = session.screen(width, height);
            assert!(
                width < 20 || height == 0 || screen.contains("ateq"),
                "{name} {keys:?} at {width}×{height}"
            );
        }
    }
}

#[test]
fn a_small_screen_shows_one_pane_at_a_time() {
    let mut session = Session::open("chapter/2f");
    let titles = |session: &mut Session| {
        ["Task", "Table", "Tape", "Diagram", "Check"]
            .into_iter()
            .filter(|title| session.screen(60, 20).contains(&format!(" {title} ━")))
            .collect::<Vec<_>>()
    };
    let mut seen = titles(&mut session);
    for _ in 0..4 {
        seen.extend(titles(session.type_text("\t")));
    }
    assert_eq!(seen, ["Table", "Tape", "Diagram", "Check", "Task"]);
}

#[test]
fn the_help_leaves_a_gap_after_the_longest_list_of_keys() {
    let screen = Session::open("chapter/2f").type_text("?").screen(80, 60);
    assert!(screen.contains("Ctrl-P  Menu of every command"), "{screen}");
}

fn any_keys() -> impl Strategy<Value = Vec<Key>> {
    use Key::*;
    let named = vec![
        Enter, Enter, Enter, Tab, BackTab, Backspace, Delete, Esc, Up, Down, Left, Right, Home,
        End, PageUp, PageDown,
    ];
    let one = |key| vec![key];
    let menu = [
        "solution",
        "reset",
        "alphabet",
        "given",
        "swap",
        "rename",
        "add",
        "columns",
        "aped",
        "ateq",
        "delta",
        "eliminate",
        "thompson",
        "half",
        "trap",
        "language",
        "practice",
        "workbench",
    ];
    let group = prop_oneof![
        8 => prop::sample::select(named).prop_map(one),
        8 => "[abpq01ys*>?,{}()\" #|=+ε語ç\u{303}-]".prop_map(|text| text.chars().map(Char).collect()),
        3 => "[rtzykudofgwen]".prop_map(|text| text.chars().map(Ctrl).collect()),
        1 => "[ab pq>*,\n\t-]{0,24}".prop_map(Paste).prop_map(one),
        1 => (0..80u16, 0..24u16).prop_map(|(x, y)| vec![Click(x, y)]),
        2 => prop::sample::select(menu.to_vec()).prop_map(|name| vec![Esc, Ctrl('p'), Paste(name.into()), Enter, Char('y')]),
    ];
    prop::collection::vec(group, 60).prop_map(|groups| groups.concat())
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn random_keys_break_nothing_and_what_is_confirmed_is_on_the_disk(sample in 0..SAMPLES.len(), keys in any_keys(), ascii in any::<bool>(), size in (0..130u16, 0..40u16)) {
        let mut session = Session::open(SAMPLES[sample]);
        session.app.charset = if ascii { Charset::Ascii } else { Charset::Unicode };
        for key in keys {
            // These would write files outside the test's own folder.
            let writes = |command: &Command| matches!(command.action(), Some(Action::Export | Action::Submit | Action::SaveElsewhere));
            if let Some(Overlay::Menu(menu)) = &session.app.overlay && (matches!(key, Key::Click(..)) || menu.chosen().is_some_and(writes)) {
                session.app.overlay = None;
            }
            session.press([key]).app.flow = Flow::Continue;
            session.screen(size.0, size.1);
            let screen = session.screen(80, 24);
            prop_assert!(!ascii || screen.is_ascii(), "{screen}");
            let workspace = &session.app.workspace;
            let reopened = Workspace::open(workspace.subject.clone(), SaveTarget::of(&workspace.subject, &Store::at(session.home.path())));
            let trimmed = |editor: &dyn Editor| plain(&editor.text()).split_whitespace().collect::<Vec<_>>().join(" ");
            prop_assert_eq!(trimmed(reopened.editor.as_ref()), trimmed(workspace.editor.as_ref()));
        }
    }
}
