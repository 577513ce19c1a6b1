//! What the grid shows, and what stays put when the automaton is edited.

use super::{automata, automaton, dfa, draw, random_cells, seeded};
use crate::automata::{Automaton, StateId};
use crate::diagram::{Options, Part, Picture};
use proptest::prelude::*;
use unicode_width::UnicodeWidthStr;

fn row(automaton: &Automaton, picture: &Picture) -> String {
    let mut states: Vec<_> = automaton.nfa.states().collect();
    states.retain(|&state| picture.state_box(state).is_some());
    states.sort_by_key(|&state| picture.state_box(state));
    states.iter().map(|&state| automaton.name(state)).collect::<Vec<_>>().join(" ")
}

fn row_of(rows: &str, options: Options) -> String {
    let automaton = automaton(rows);
    row(&automaton, &Picture::draw(&automaton, options).unwrap())
}

fn ascii(automaton: &Automaton) -> String {
    Picture::draw(automaton, Options { ascii: true, ..Options::default() }).unwrap().to_string()
}

#[test]
fn it_looks_like_the_textbook() {
    let automaton = automaton("q0 a:q1 b:q0; *q1 a:q0 b:q0");
    let unicode = "
     b
    ┌─┐
    │ ▼
   ╭────╮   a    ╔════╗
──▶│ q0 │───────▶║ q1 ║
   ╰────╯        ╚════╝
     ▲             │
     └─────a,b─────┘
";
    let plain = "
     b
    +-+
    | v
   .----.   a    #====#
-->| q0 |-------># q1 #
   '----'        #====#
     ^             |
     +-----a,b-----+
";
    assert_eq!(draw(&automaton).to_string(), unicode[1..]);
    assert_eq!(ascii(&automaton), plain[1..]);
}

#[test]
fn the_initial_arrow_can_be_left_out() {
    let options = Options { no_initial: true, ..Options::default() };
    let picture = Picture::draw(&automaton("p"), options).unwrap();
    assert_eq!(picture.to_string(), "   ╭───╮\n   │ p │\n   ╰───╯\n");
}

#[test]
fn parallel_moves_share_a_label() {
    let text = draw(&automaton("p 0:q 1:q 2:q 3:q a:q b:q c:q ,:q ε:q; q")).to_string();
    assert!(text.contains(r#" ε,0-3,a,b,c,"," "#), "{text}");
}

#[test]
fn a_chain_reads_left_to_right_whatever_the_order_of_its_rows() {
    let shuffled = "p a:q b:t; t a:t b:t; *s a:t b:p; r a:s b:q; q a:r b:p";
    assert_eq!(row_of(shuffled, Options::default()), "p q r s t");
}

#[test]
fn hiding_the_trap_keeps_what_may_yet_accept() {
    let hide = Options { hide_trap: true, ..Options::default() };
    assert_eq!(row_of("p a:q b:t; *q a:q b:u; t a:u b:u; u a:t b:t", hide), "p q");
    assert_eq!(row_of("*p a:q b:p; q a:r b:r; r", hide), "p q r");
    assert_eq!(row_of("p a:q b:t; q a:p b:p; t a:t b:t", hide), "p q");
    assert_eq!(row_of("p a:p", hide), "p");
}

#[test]
fn filling_in_a_table_never_reorders_it() {
    let finished = [1, 2, 3, 0, 4, 1, 5, 2, 0, 4, 3, 1];
    for typed in 0..=finished.len() {
        let mut cells = finished;
        cells[typed..].fill(usize::MAX);
        let automaton = dfa(&cells);
        assert_eq!(row(&automaton, &draw(&automaton)), "q0 q1 q2 q3 q4 q5");
    }
}

#[test]
fn one_edit_seldom_reorders_a_fresh_picture_and_never_a_redrawn_one() {
    let is_trap = |cells: &[usize], state: usize| cells[2 * state..][..2] == [state; 2];
    let mut reordered = 0;
    for (round, before) in random_cells(6).take(500).enumerate() {
        let (mut after, cell) = (before.clone(), round % 12);
        after[cell] = (after[cell] + 1 + round % 5) % 6;
        if is_trap(&before, cell / 2) || is_trap(&after, cell / 2) {
            continue;
        }
        let (before, after) = (dfa(&before), dfa(&after));
        let picture = draw(&before);
        let redrawn = picture.redraw(&after, Options::default()).unwrap();
        assert_eq!(row(&after, &redrawn), row(&before, &picture));
        reordered += usize::from(row(&after, &draw(&after)) != row(&before, &picture));
    }
    assert!(reordered < 50, "{reordered}");
}

#[test]
fn redrawing_follows_added_and_removed_states() {
    let picture = draw(&automaton("p a:q; r; q a:r"));
    for (rows, expected) in [("p; r; q; s", "p q r s"), ("p a:r; r", "p r")] {
        let edited = automaton(rows);
        assert_eq!(row(&edited, &picture.redraw(&edited, Options::default()).unwrap()), expected);
    }
}

#[test]
fn ascii_spells_what_it_lacks() {
    let text = ascii(&automaton("∅ ε:ação; ação λ:q₁; q₁"));
    for expected in ["| {} |", " eps ", "| acao |", " ? ", "| q1 |"] {
        assert!(text.contains(expected), "{text}");
    }
}

#[test]
fn cells_know_their_part() {
    let picture = draw(&automaton("中 a:q; q"));
    let [p, q] = [0, 1].map(StateId::new);
    assert_eq!(picture.state_box(p), Some((3, 0, 6, 3)));
    assert_eq!(picture.cell(2, 1), ("▶", Part::Initial));
    assert_eq!(picture.cell(5, 1), ("中", Part::State(p)));
    assert_eq!(picture.cell(6, 1), ("", Part::State(p)));
    assert_eq!(picture.cell(12, 0), ("a", Part::Arrow { from: p, to: q }));
    assert_eq!(picture.cell(16, 1), ("▶", Part::Arrow { from: p, to: q }));
    assert_eq!(picture.cell(picture.width(), 0), (" ", Part::Blank));
    assert_eq!(picture.cell(0, usize::MAX), (" ", Part::Blank));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn any_names_keep_the_columns_straight(
        mut automaton in automata(&["", "\u{1b}[2J", "e\u{301}", "\u{301}", "👍🏽", "\n"]),
        names in prop::collection::vec("(?s:.|[\u{0}-\u{20}\u{300}\u{200d}\u{202e}中]){0,6}", 15),
        ascii: bool,
    ) {
        automaton.names = names[..automaton.nfa.state_count()].iter().collect();
        let picture = Picture::draw(&automaton, Options { ascii, ..Options::default() }).unwrap();
        for y in 0..picture.height() {
            let cells: Vec<&str> = (0..picture.width()).map(|x| picture.cell(x, y).0).collect();
            prop_assert_eq!(cells.iter().map(|cell| cell.width()).sum::<usize>(), picture.width());
            let is_control = |c: char| c.is_control() || c == '\u{202e}';
            prop_assert!(!cells.concat().contains(is_control));
            prop_assert!(!ascii || cells.concat().is_ascii());
        }
    }
}
