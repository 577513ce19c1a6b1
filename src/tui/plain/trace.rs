//! Says in words what the screen draws under the tape.

use crate::automata::Automaton;
use crate::automata::delta::BranchEnd;
use crate::i18n::{Lang, t};
use crate::notation::tape::Tape;
use crate::tui::workspace::{ComputationTree, ExpressionRun, TreeNode};
use std::ops::Range;

const MOST_LINES: usize = 30;

/// A line for each branch.
pub fn computations(lang: Lang, automaton: &Automaton, tree: &ComputationTree) -> Vec<String> {
    let is_end =
        |&index: &usize| !tree.has_children(index) || tree.nodes[index].end == BranchEnd::Accepts;
    let ends: Vec<usize> = (0..tree.nodes.len()).filter(is_end).collect();
    let step = |node: &&TreeNode| match node.parent {
        Some((_, label)) => format!(" ─{}→ {}", automaton.label(label), automaton.name(node.state)),
        None => automaton.name(node.state).to_owned(),
    };
    let line = |&index: &usize| {
        let path: String = tree.branch(index).iter().map(step).collect();
        t!(lang, "plain-branch", path = path, end = tree.nodes[index].end)
    };
    let heading =
        t!(lang, "plain-branches", count = ends.len(), shown = ends.len().min(MOST_LINES));
    [heading].into_iter().chain(ends.iter().take(MOST_LINES).map(line)).collect()
}

/// Each place with the character at which it starts.
fn named(lang: Lang, run: &ExpressionRun, spans: &[Range<usize>]) -> Vec<String> {
    let name = |span: &Range<usize>| {
        let column = run.text[..span.start].chars().count() + 1;
        t!(lang, "plain-place", text = &run.text[span.clone()], column = column)
    };
    spans.iter().map(name).collect()
}

/// The places that read each symbol, and how it ended.
pub fn places(lang: Lang, run: &ExpressionRun, tape: &Tape) -> Vec<String> {
    let mut lines = Vec::new();
    for read in 1..=tape.run.read().min(MOST_LINES) {
        let places = named(lang, run, &run.marks(tape, read).last);
        lines.push(t!(lang, "plain-reading", symbol = tape.cells[read - 1], places = places));
    }
    lines.push(ending(lang, run, tape));
    lines
}

pub fn ending(lang: Lang, run: &ExpressionRun, tape: &Tape) -> String {
    let marks = run.final_marks(tape);
    t!(lang, "plain-ending", remark = marks.remark, places = named(lang, run, &marks.blamed))
}
