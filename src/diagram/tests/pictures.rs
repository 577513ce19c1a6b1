//! What a picture shows, and what it tells about its cells.

use super::{automata, automaton, draw, draw_within, seeded};
use crate::automata::{Automaton, StateId};
use crate::diagram::{LabelledGraph, Options, Part, Picture, Placement};
use proptest::prelude::*;
use unicode_width::UnicodeWidthStr;

/// The names, line by line.
fn row(automaton: &Automaton, picture: &Picture) -> String {
    let mut states: Vec<_> = automaton.nfa.states().collect();
    states.retain(|&state| picture.state_box(state).is_some());
    states.sort_by_key(|&state| picture.state_box(state).map(|(x, y, ..)| (y, x)));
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
   ╭────╮───a───▶╔════╗
──▶│ q0 │        ║ q1 ║
   ╰────╯◀──a,b──╚════╝
";
    let plain = "
     b
    +-+
    | v
   .----.---a--->#====#
-->| q0 |        # q1 #
   '----'<--a,b--#====#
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

#[test]
fn a_state_is_found_and_lit_in_every_style() {
    let automaton = automaton("p a:p b:long; *long a:p b:long");
    let mut heights = Vec::new();
    for rows in 1..8 {
        let picture = draw_within(&automaton, 60, rows);
        for state in automaton.nfa.states() {
            let (left, y, width, _) = picture.name_box(state).unwrap();
            let lit: String = (left..left + width).map(|x| picture.cell(x, y).0).collect();
            assert_eq!(lit.trim(), automaton.name(state), "{picture}");
            let (left, top, width, height) = picture.state_box(state).unwrap();
            assert_eq!(picture.cell(left, top).1, Part::State(state));
            assert_eq!(picture.cell(left + width - 1, top + height - 1).1, Part::State(state));
            assert_ne!(picture.cell(left + width, top).1, Part::State(state));
            heights.push(height);
        }
    }
    assert!(heights.contains(&1) && heights.contains(&3));
}

#[test]
fn a_name_in_brackets_does_not_look_accepting() {
    let picture = draw_within(&automaton("(p,q) a:(p,r); *(p,r)"), 60, 1);
    assert_eq!(picture.to_string(), "──▶[(p,q)]───a───▶[[(p,r)]]\n");
}

#[test]
fn arrows_may_carry_any_text() {
    let [s, f, nowhere] = [0, 1, 7].map(StateId::new);
    let arrows = [(s, f, "(a+b)*"), (s, f, "\u{1b}c"), (f, nowhere, "x")];
    let graph = LabelledGraph {
        states: vec![("s".to_owned(), false), ("f".to_owned(), true)],
        arrows: arrows.map(|(from, to, label)| (from, to, label.to_owned())).to_vec(),
    };
    let options = Options { fit: Some((60, 1)), ..Options::default() };
    let picture = Picture::draw_labelled(&Placement::default(), &graph, options).unwrap();
    assert_eq!(picture.to_string(), "──▶(s)──(a+b)*,?c──▶((f))\n");
    let empty = Picture::draw_labelled(picture.placement(), &LabelledGraph::default(), options);
    assert_eq!(empty.unwrap().to_string(), "");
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
