//! Small DFAs fit their panes, and huge automata are refused.

use super::reader::{Reading, read};
use super::{automaton, dense, dfa, draw, draw_within, random_cells};
use crate::automata::{Automaton, Nfa, StateId};
use crate::diagram::{Options, Picture};

/// Of 40 random DFAs. Each picture must also read back.
fn fitting(states: usize, columns: usize, rows: usize) -> usize {
    let fits = |cells: &Vec<usize>| {
        let picture = draw_within(&dfa(cells), columns, rows);
        assert_eq!(read(&picture.to_string(), false), Reading::of(&dfa(cells)), "{picture}");
        assert_eq!(picture.fits(), picture.width() <= columns && picture.height() <= rows);
        picture.fits()
    };
    random_cells(states).take(40).filter(fits).count()
}

/// Swapping a row's cells only swaps two labels, and a half-empty row has the arrow of a row
/// with two equal cells, so those are left out.
#[test]
fn four_state_dfas_fit_the_pane() {
    let rows: Vec<[usize; 2]> =
        (0..4).flat_map(|a| (a..4).map(move |b| [a, b])).chain([[4, 4]]).collect();
    for code in (0..rows.len().pow(4)).step_by(13) {
        let row = |state| rows[code / rows.len().pow(state) % rows.len()];
        let cells: Vec<usize> = (0..4).flat_map(row).collect();
        assert!(draw_within(&dfa(&cells), 54, 12).fits(), "{cells:?}");
    }
}

#[test]
fn five_states_with_every_possible_move_fit_the_screen() {
    let nfa = Nfa::from_cells(3, StateId::new(0), vec![true; 5], |_, _, cell| {
        cell.extend(StateId::all(5));
    });
    let automaton = Automaton::numbered(["a", "b", "c"].into_iter().collect(), nfa);
    for ascii in [false, true] {
        let options = Options { ascii, fit: Some((78, 21)), ..Options::default() };
        let picture = Picture::draw(&automaton, options).unwrap();
        assert!(picture.fits(), "{picture}");
        assert_eq!(read(&picture.to_string(), ascii), Reading::of(&automaton));
    }
}

#[test]
fn random_dfas_fit_the_screen() {
    assert_eq!(fitting(6, 78, 20), 40);
    assert_eq!(fitting(9, 78, 21), 40);
    assert_eq!(fitting(16, 158, 42), 40);
}

#[test]
fn small_dfas_fit_a_low_pane() {
    assert_eq!(fitting(4, 40, 8), 40);
    assert!(fitting(6, 54, 9) >= 38);
    assert!(fitting(8, 78, 12) >= 38);
}

#[test]
fn the_trap_is_left_out_only_if_that_makes_it_fit() {
    let automaton = automaton("p a:q b:t; q a:t b:r; *r a:t b:t; t a:t b:t");
    let draw = |may_hide_trap, columns, rows| {
        let options = Options { may_hide_trap, fit: Some((columns, rows)), ..Options::default() };
        let picture = Picture::draw(&automaton, options).unwrap();
        assert_eq!(picture.trap_left_out(), picture.state_box(StateId::new(3)).is_none());
        (picture.fits(), picture.trap_left_out())
    };
    assert_eq!(draw(true, 40, 5), (true, false));
    assert_eq!(draw(true, 40, 1), (true, true));
    assert_eq!(draw(false, 40, 1), (false, false));
    assert_eq!(draw(true, 12, 2), (false, false));
}

#[test]
fn a_picture_is_whole_even_with_no_room() {
    let picture = draw_within(&dense(15, 2), 0, 0);
    assert_eq!(read(&picture.to_string(), false), Reading::of(&dense(15, 2)));
}

#[test]
fn huge_automata_are_refused() {
    assert!(draw(&dense(500, 1)).state_box(StateId::new(499)).is_some());
    assert!(Picture::draw(&automaton(&"q".repeat(1_100_000)), Options::default()).is_none());
    assert!(Picture::draw(&dense(501, 1), Options::default()).is_none());
    assert!(Picture::draw(&dense(200, 30), Options::default()).is_none());
}
