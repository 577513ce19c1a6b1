//! What stays put when an automaton is edited, or grows step by step.

use super::reader::{Reading, read};
use super::{automaton, dfa, draw, draw_within, random_cells};
use crate::automata::{Automaton, StateId};
use crate::diagram::{Options, Part, Picture, Placement};
use std::cmp::Ordering;

/// How the second state lies to the first, from left to right and from top to bottom.
fn relation(picture: &Picture, states: [StateId; 2]) -> (Ordering, Ordering) {
    let [a, b] = states.map(|state| picture.state_box(state).unwrap());
    let compare = |a: usize, a_size: usize, b: usize, b_size: usize| match () {
        () if a + a_size <= b => Ordering::Less,
        () if b + b_size <= a => Ordering::Greater,
        () => Ordering::Equal,
    };
    (compare(a.0, a.2, b.0, b.2), compare(a.1, a.3, b.1, b.3))
}

/// Whether any two states that both pictures name lie the other way round.
fn is_shuffled(before: (&Automaton, &Picture), after: (&Automaton, &Picture)) -> bool {
    let both = |state| Some((state, after.0.names.find(before.0.name(state))?));
    let shared: Vec<(StateId, StateId)> = before.0.nfa.states().filter_map(both).collect();
    shared.iter().flat_map(|p| shared.iter().map(move |q| (p, q))).any(|(p, q)| {
        let (old, new) = (relation(before.1, [p.0, q.0]), relation(after.1, [p.1, q.1]));
        [(old.0, new.0), (old.1, new.1)].contains(&(Ordering::Less, Ordering::Greater))
    })
}

#[test]
fn a_picture_can_be_drawn_on_another_thread() {
    let previous: Placement = draw(&automaton("p a:q; q")).placement().clone();
    let edit = move || Picture::draw_after(&previous, &automaton("p b:q; q"), Options::default());
    assert!(std::thread::spawn(edit).join().unwrap().unwrap().to_string().contains('b'));
}

#[test]
fn the_same_automaton_is_drawn_and_redrawn_the_same() {
    for (cells, rows) in random_cells(8).zip(4..24) {
        let (automaton, options) =
            (dfa(&cells), Options { fit: Some((60, rows)), ..Options::default() });
        let picture = draw_within(&automaton, 60, rows);
        assert_eq!(draw_within(&automaton, 60, rows).to_string(), picture.to_string());
        assert_eq!(picture.redraw(&automaton, options).unwrap().to_string(), picture.to_string());
    }
}

#[test]
fn one_edit_seldom_shuffles_a_redrawn_picture() {
    let (mut fresh, mut redrawn) = (0, 0);
    for (round, before) in random_cells(6).take(100).enumerate() {
        let (mut after, cell) = (before.clone(), round % 12);
        after[cell] = (after[cell] + 1 + round % 5) % 6;
        let (before, after) = (dfa(&before), dfa(&after));
        let picture = draw(&before);
        let shuffled =
            |next: Picture| usize::from(is_shuffled((&before, &picture), (&after, &next)));
        fresh += shuffled(draw(&after));
        redrawn += shuffled(picture.redraw(&after, Options::default()).unwrap());
    }
    assert!(redrawn <= 25 && fresh > 2 * redrawn, "{redrawn} redrawn, {fresh} fresh");
}

#[test]
fn adding_removing_or_renaming_a_state_leaves_the_others() {
    let before = automaton("p a:q b:r; x; q a:s b:p; r a:s; *s a:s b:r");
    let picture = draw(&before);
    for rows in [
        "p a:q b:r; q a:s b:p; r a:s; *s a:s b:r",
        "p a:q b:r; y; x; *s a:s b:r; r a:s b:y; q a:s b:p",
        "p a:new b:r; x; new a:s b:p; r a:s; *s a:s b:r",
    ] {
        let after = automaton(rows);
        let redrawn = picture.redraw(&after, Options::default()).unwrap();
        assert!(!is_shuffled((&before, &picture), (&after, &redrawn)), "{picture}{redrawn}");
    }
}

#[test]
fn a_chain_typed_cell_by_cell_stays_in_its_row() {
    let finished = [1, 0, 1, 2, 1, 3, 1, 0];
    let mut picture = draw(&dfa(&[usize::MAX; 8]));
    for typed in 1..=finished.len() {
        let mut cells = finished;
        cells[typed..].fill(usize::MAX);
        picture = picture.redraw(&dfa(&cells), Options::default()).unwrap();
        for pair in [[0, 1], [1, 2], [2, 3]] {
            let expected = (Ordering::Less, Ordering::Equal);
            assert_eq!(relation(&picture, pair.map(StateId::new)), expected, "{picture}");
        }
    }
}

#[test]
fn a_product_typed_cell_by_cell_ends_as_its_grid() {
    let finished = [1, 2, 0, 3, 3, 4, 2, 5, 5, 0, 4, 1];
    let mut picture = draw(&dfa(&[usize::MAX; 12]));
    for typed in 1..=finished.len() {
        let mut cells = finished;
        cells[typed..].fill(usize::MAX);
        picture = picture.redraw(&dfa(&cells), Options::default()).unwrap();
    }
    assert_eq!(picture.to_string(), draw(&dfa(&finished)).to_string());
}

#[test]
fn a_stage_is_the_finished_picture_with_parts_left_blank() {
    let finished = automaton("p a:q b:q c:r; q a:q b:r; *r a:p");
    let early = automaton("p a:q; q a:q");
    for rows in [3, 6, 20] {
        let picture = draw_within(&finished, 50, rows);
        let stage = picture.stage(&early).unwrap();
        assert_eq!(read(&stage.to_string(), false), Reading::of(&early));
        assert_eq!((stage.width(), stage.height()), (picture.width(), picture.height()));
        assert!(early.nfa.states().all(|state| stage.state_box(state) == picture.state_box(state)));
        assert_eq!(picture.stage(&finished).unwrap().to_string(), picture.to_string());
    }
}

#[test]
fn a_stage_shows_no_false_start_and_drops_no_arrow() {
    let picture = draw(&automaton("p a:q; q a:r; *r"));
    let piece = picture.stage(&automaton("q a:r; r")).unwrap();
    assert!((0..piece.width()).all(|x| piece.cell(x, 1).1 != Part::Initial), "{piece}");
    let other = automaton("p a:q; q a:r b:p; *r");
    assert_eq!(read(&picture.stage(&other).unwrap().to_string(), false), Reading::of(&other));
}
