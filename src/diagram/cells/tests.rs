//! Every style reads back into its automaton, whether or not it would be chosen.

use super::assemble::assemble;
use super::columns::{self, Draft};
use super::labels::sites;
use super::paint::Painter;
use super::router::route;
use super::rows;
use super::style::{Frame, HEIGHTS, WIDTHS};
use crate::automata::Automaton;
use crate::automata::testing::seeded;
use crate::diagram::budget::Budget;
use crate::diagram::graph::Graph;
use crate::diagram::placement::{Bounds, Placement, Placer};
use crate::diagram::tests::reader::{Reading, read};
use crate::diagram::tests::{automata, dense};
use crate::diagram::text::Charset;
use proptest::prelude::*;

const ASCII_SYMBOLS: &[&str] = &[
    "0", "1", "2", "3", "4", "a", "b", "v", "011", ",", "-", "+", "|", "\"", "\\", " ", "#", ">",
    ".", "'", "^", "eps", "a-z",
];
const UNICODE_SYMBOLS: &[&str] =
    &["a", "b", "c", "d", "e", "ç", "中", "ε", "─", "│", "┐", "▶", ",", "+", "-", "\""];

fn assert_every_style_reads_back(automaton: &Automaton, charset: Charset, bounds: Bounds) {
    let graph = &Graph::whole(automaton, charset);
    let layout = Placer::new(graph, &Placement::default()).place(bounds, &mut Budget::new());
    let sketches =
        [Frame::Box, Frame::Brackets].map(|frame| route(graph, &layout, frame, &mut Budget::new()));
    for (turn, heights) in HEIGHTS.into_iter().enumerate() {
        let sketch = &sketches[heights.frame as usize];
        let rows = &rows::pack(graph, sketch, heights, charset);
        let draft = Draft { graph, sketch, rows, sites: &sites(graph, sketch, rows) };
        // Over many automata, each height meets each width.
        let widths = WIDTHS[(turn + graph.arrows.len()) % WIDTHS.len()];
        let plan = assemble(draft, columns::pack(draft, widths));
        let mut painter = Painter::new(graph, &plan, charset);
        painter.initial_arrow(&plan.states[0]);
        let text = painter.canvas.to_string();
        // Shown only if the test fails.
        println!("{text}");
        assert!(charset == Charset::Unicode || text.is_ascii());
        assert_eq!(read(&text, charset == Charset::Ascii), Reading::of(automaton));
    }
}

fn bounds() -> impl Strategy<Value = Bounds> {
    (1..12, 1..6).prop_map(|(columns, rows)| Bounds { columns, rows })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn unicode_reads_back(mut automaton in automata(UNICODE_SYMBOLS), bounds in bounds()) {
        let stems = ["q", "状態", "{p,q}", "é"].into_iter().cycle();
        let count = automaton.nfa.state_count();
        automaton.names = stems.zip(0..count).map(|(stem, n)| format!("{stem}{n}")).collect();
        assert_every_style_reads_back(&automaton, Charset::Unicode, bounds);
    }

    #[test]
    fn ascii_reads_back(automaton in automata(ASCII_SYMBOLS), bounds in bounds()) {
        assert_every_style_reads_back(&automaton, Charset::Ascii, bounds);
    }
}

#[test]
fn arrows_that_were_not_searched_for_read_back() {
    for (states, symbols) in [(30, 4), (70, 3)] {
        let bounds = Bounds { columns: 9, ..Bounds::NONE };
        assert_every_style_reads_back(&dense(states, symbols), Charset::Unicode, bounds);
    }
}
