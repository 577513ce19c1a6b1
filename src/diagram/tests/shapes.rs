//! Grids, rings, chains, trees and Thompson's automata look like what they are, with no crossing.

use super::{automaton, draw, draw_within, family};
use crate::automata::Automaton;
use crate::diagram::{Part, Picture};

/// Cells in which the upright line of one arrow interrupts the level line of another.
fn crossings(picture: &Picture) -> usize {
    let is_crossing = |&(x, y): &(usize, usize)| match (picture.cell(x, y), picture.cell(x + 1, y))
    {
        (("─", level @ Part::Arrow { .. }), ("│", upright @ Part::Arrow { .. })) => {
            level != upright
        }
        _ => false,
    };
    let cells = (0..picture.height()).flat_map(|y| (0..picture.width()).map(move |x| (x, y)));
    cells.filter(is_crossing).count()
}

/// The names from left to right, with `/` between rows.
fn rows(automaton: &Automaton) -> String {
    let picture = draw(automaton);
    assert_eq!(crossings(&picture), 0, "{picture}");
    let place = |state| picture.state_box(state).map(|(x, y, ..)| (y, x, automaton.name(state)));
    let mut places: Vec<_> = automaton.nfa.states().filter_map(place).collect();
    places.sort_unstable();
    let row = |row: &[(usize, usize, &str)]| row.iter().map(|p| p.2).collect::<Vec<_>>().join(" ");
    places.chunk_by(|a, b| a.0 == b.0).map(row).collect::<Vec<_>>().join(" / ")
}

fn ring(states: usize) -> Automaton {
    family(states, |q| [Some((q + 1) % states), Some(q)])
}

/// Counts each of two symbols up to a limit.
fn grid(rows: usize, columns: usize) -> Automaton {
    family(rows * columns, |q| {
        let down = if q / columns + 1 < rows { q + columns } else { q };
        [Some(if q % columns + 1 < columns { q + 1 } else { q }), Some(down)]
    })
}

fn tree(states: usize) -> Automaton {
    family(states, |q| [1, 2].map(|child| (2 * q + child < states).then_some(2 * q + child)))
}

/// The minimal DFA of the words over `a` and `b` that end in `word`.
fn ending_in(word: &str) -> Automaton {
    family(word.len() + 1, |q| {
        ['a', 'b'].map(|symbol| {
            let read = format!("{}{symbol}", &word[..q]);
            (0..=word.len()).rev().find(|&length| read.ends_with(&word[..length]))
        })
    })
}

#[test]
fn a_product_of_two_counters_is_the_textbooks_grid() {
    let product = family(6, |q| [Some(q ^ 1), Some((q + 2) % 6)]);
    let expected = "
     ┌─────────────b─────────────┐
     ▼                           │
   ╭────╮   b    ╭────╮   b    ╭────╮
──▶│ q0 │───────▶│ q2 │───────▶│ q4 │
   ╰────╯        ╰────╯        ╰────╯
    │ ▲           │ ▲           │ ▲
   a│ │a         a│ │a         a│ │a
    ▼ │           ▼ │           ▼ │
   ╭────╮   b    ╭────╮   b    ╔════╗
   │ q1 │───────▶│ q3 │───────▶║ q5 ║
   ╰────╯        ╰────╯        ╚════╝
     ▲                           │
     └─────────────b─────────────┘
";
    assert_eq!(draw(&product).to_string(), expected[1..]);
}

#[test]
fn each_shape_has_its_layout() {
    assert_eq!(rows(&grid(3, 4)), "q0 q1 q2 q3 / q4 q5 q6 q7 / q8 q9 q10 q11");
    assert_eq!(rows(&grid(3, 2)), "q0 q2 q4 / q1 q3 q5");
    let cylinder =
        family(9, |q| [Some(if q < 6 { q + 3 } else { q }), Some(q / 3 * 3 + (q + 1) % 3)]);
    assert_eq!(rows(&cylinder), "q0 q1 q2 / q3 q4 q5 / q6 q7 q8");
    assert_eq!(rows(&ring(6)), "q0 q1 q2 / q5 q4 q3");
    assert_eq!(rows(&ending_in("aabab")), "q0 q1 q2 q3 q4 q5");
    assert_eq!(rows(&tree(7)), "q0 q1 q3 / q4 / q2 q5 / q6");
    assert_eq!(rows(&automaton("p a:q b:t; t a:t b:t; *r a:t b:t; q a:t b:r")), "p q r / t");
}

#[test]
fn thompsons_pieces_lie_side_by_side() {
    let star_of_union = "s ε:u ε:f; u ε:p ε:q; p a:p1; q b:q1; p1 ε:v; q1 ε:v; v ε:u ε:f; *f";
    assert_eq!(rows(&automaton(star_of_union)), "s u p p1 v f / q q1");
    let union = "s ε:p ε:q ε:r; p a:p1; q b:q1; r c:r1; p1 ε:f; q1 ε:f; r1 ε:f; *f";
    assert_eq!(rows(&automaton(union)), "s p p1 f / q q1 / r r1");
}

#[test]
fn no_shape_has_a_crossing_on_a_screen() {
    let grids = [(2, 2), (2, 7), (3, 3), (3, 5), (4, 4)].map(|(rows, columns)| grid(rows, columns));
    let chains = ["abb", "aaaa", "abab", "abaabb", "abababab"].map(ending_in);
    let others = (3..=16).flat_map(|states| [ring(states), tree(states)]);
    for automaton in grids.into_iter().chain(chains).chain(others) {
        for (columns, rows) in [(78, 21), (158, 42)] {
            let picture = draw_within(&automaton, columns, rows);
            assert!(picture.fits() && crossings(&picture) == 0, "{picture}");
        }
    }
}

#[test]
fn a_large_grid_is_still_a_grid() {
    assert_eq!(rows(&grid(9, 10)).matches('/').count(), 8);
}
