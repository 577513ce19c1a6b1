//! Small DFAs fit their panes, and huge automata are refused.

use super::{dense, dfa, draw, draw_within, random_cells};
use crate::diagram::{Options, Picture};

fn fits(cells: &[usize], columns: usize, rows: usize) -> bool {
    let picture = draw_within(&dfa(cells), columns, rows);
    picture.width() <= columns && picture.height() <= rows
}

fn percent_fitting(states: usize, columns: usize, rows: usize) -> usize {
    random_cells(states).take(1000).filter(|cells| fits(cells, columns, rows)).count() / 10
}

/// Swapping a row's cells only swaps two labels, and a half-empty row has the arrow of a row
/// with two equal cells, so those are left out.
#[test]
fn every_four_state_dfa_fits_the_pane() {
    let rows: Vec<[usize; 2]> =
        (0..4).flat_map(|a| (a..4).map(move |b| [a, b])).chain([[4, 4]]).collect();
    for code in 0..rows.len().pow(4) {
        let row = |state| rows[code / rows.len().pow(state) % rows.len()];
        let cells: Vec<usize> = (0..4).flat_map(row).collect();
        assert!(fits(&cells, 54, 12), "{cells:?}");
    }
}

#[test]
fn six_state_dfas_fit_the_screen() {
    let all_across = [4, 5, 4, 5, 4, 5, 0, 1, 0, 1, 0, 1];
    let widest_labels = [1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 5, 5];
    let all_loops = [0, 5, 1, 5, 2, 5, 3, 0, 4, 0, 5, 0];
    for cells in [all_across, widest_labels, all_loops] {
        assert!(fits(&cells, 78, 20), "{cells:?}");
    }
    assert_eq!(percent_fitting(6, 78, 20), 100);
}

#[test]
fn most_dfas_fit_tighter_room() {
    assert!(percent_fitting(4, 54, 9) >= 85);
    assert!(percent_fitting(8, 78, 20) >= 95);
}

#[test]
fn a_picture_is_whole_even_with_no_room() {
    let picture = draw_within(&dense(15, 2), 0, 0);
    assert!((0..15).all(|state| picture.to_string().contains(&format!(" q{state} "))));
}

#[test]
fn huge_automata_are_refused() {
    assert!(draw(&dense(500, 1)).width() > 500);
    assert!(Picture::draw(&dense(501, 1), Options::default()).is_none());
    assert!(Picture::draw(&dense(200, 30), Options::default()).is_none());
}
