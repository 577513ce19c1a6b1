//! An NFA's tree of computations, grown as far as the tape's head has gone.
//!
//! ```text
//! q0 ─┬a▶ q0 ─┬a▶ q0 ──b▶ q0✗
//!     └a▶ q1✗ └a▶ q1 ──b▶ q2✓
//! ```

use crate::automata::Automaton;
use crate::automata::delta::BranchEnd;
use crate::tui::widgets::styles::*;
use crate::tui::widgets::{Canvas, Overflow, Region, Scroll, scroll_to_show};
use crate::tui::workspace::{ComputationTree, Trace, TreeNode, Workspace};
use ratatui::style::Style;

const WIDEST_NAME: usize = 16;

pub struct Grown<'a> {
    tree: &'a ComputationTree,
    automaton: &'a Automaton,
    read: usize,
    has_stopped: bool,
    /// Where each column starts, with the fork before its nodes, and last where they all end.
    starts: Vec<usize>,
    /// Where the names of each column start.
    names: Vec<usize>,
}

impl<'a> Grown<'a> {
    pub fn of(region: &Region, workspace: &'a Workspace) -> Option<Grown<'a>> {
        let Some(Trace::Tree(tree)) = &workspace.player.trace else { return None };
        let automaton = &workspace.machine.as_ref()?.automaton;
        let mut widths = vec![(0, 0); tree.columns()];
        for node in &tree.nodes {
            let label = node.parent.map_or(0, |(_, by)| region.measure(automaton.label(by)) + 3);
            let name = region.measure(automaton.name(node.state)).min(WIDEST_NAME) + 2;
            let widest = &mut widths[node.column];
            *widest = (widest.0.max(label), widest.1.max(name));
        }
        let (mut starts, mut names, mut x) = (vec![0], Vec::new(), 0);
        for (label, name) in widths {
            names.push(x + label);
            x += label + name;
            starts.push(x);
        }
        let (read, has_stopped) =
            (workspace.player.symbols_read(), workspace.player.stopped_tape().is_some());
        Some(Grown { tree, automaton, read, has_stopped, starts, names })
    }

    fn nodes(&self) -> impl DoubleEndedIterator<Item = &TreeNode> {
        self.tree.nodes.iter().filter(|node| node.read <= self.read)
    }

    fn width(&self) -> usize {
        self.nodes().map(|node| self.starts[node.column + 1]).max().unwrap_or(0)
    }

    fn height(&self) -> usize {
        self.nodes().map(|node| node.row + 1).max().unwrap_or(0)
    }

    /// Keeps a branch that is alive in view, and at the end one that accepts.
    pub fn follow(&self, region: &Region, from: Scroll) -> Scroll {
        let alive = self.nodes().filter(|node| node.read == self.read);
        let Some(node) = alive.min_by_key(|node| node.end != BranchEnd::Accepts) else {
            return from;
        };
        let (room, wanted) = (
            region.width().saturating_sub(2),
            self.starts[node.column]..self.starts[node.column + 1],
        );
        // A page at a time, so that most steps move nothing.
        let page = (room * 2 / 3).max(1);
        let last_page = self.starts[self.tree.columns()].saturating_sub(room);
        let left = self.width().saturating_sub(room).next_multiple_of(page).min(last_page);
        Scroll {
            top: scroll_to_show(from.top, node.row..node.row + 1, region.height(), self.height()),
            left: scroll_to_show(left, wanted, room, usize::MAX),
        }
    }

    pub fn clamp(&self, region: &Region, scroll: Scroll) -> Scroll {
        let is_narrow = self.width() + 2 <= region.width();
        Scroll {
            top: scroll.top.min(self.height().saturating_sub(region.height())),
            left: if is_narrow {
                0
            } else {
                scroll.left.min(self.width().saturating_sub(region.width() / 4))
            },
        }
    }

    /// A branch that cannot read the next symbol is not dead until the head has tried it.
    fn end_mark(&self, node: &TreeNode) -> (&'static str, Style) {
        match node.end {
            BranchEnd::Repeats => ("↑", DIM),
            _ if node.read == self.read && !self.has_stopped => ("", PLAIN),
            BranchEnd::Accepts => ("✓", GOOD),
            BranchEnd::Rejects | BranchEnd::Stuck => ("✗", BAD),
            BranchEnd::Continues => ("", PLAIN),
        }
    }

    pub fn draw(&self, canvas: &mut Canvas, Scroll { top, left }: Scroll) -> bool {
        let (region, nodes) = (**canvas, &self.tree.nodes);
        let mut put = |x: usize, y: usize, text: &str, style: Style| {
            if y >= top {
                canvas.put_from(
                    1 + x.saturating_sub(left),
                    y - top,
                    text,
                    left.saturating_sub(x),
                    style,
                );
            }
        };
        let name = |node: &TreeNode| region.shorten(self.automaton.name(node.state), WIDEST_NAME);
        // A node's children are drawn from the last one upwards, each over the fork of those below it.
        let mut has_fork = vec![false; nodes.len()];
        let is_in_view = |node: &&TreeNode| {
            let from = node.parent.map_or(0, |(parent, _)| nodes[parent].column);
            self.starts[node.column + 1] > left && self.starts[from] < left + region.width()
        };
        for node in self.nodes().rev().filter(is_in_view) {
            let (x, own_name) = (self.names[node.column], name(node));
            let is_alive = node.read == self.read && node.end != BranchEnd::Repeats;
            put(x, node.row, &own_name, if is_alive { ACTIVE.reversed() } else { PLAIN });
            let (mark, style) = self.end_mark(node);
            put(x + region.measure(&own_name), node.row, mark, style);

            let Some((index, label)) = node.parent else { continue };
            let (parent, label) = (&nodes[index], self.automaton.label(label));
            let fork = self.starts[parent.column + 1];
            let is_last = !std::mem::replace(&mut has_fork[index], true);
            put(fork, parent.row, "┐", PLAIN);
            (parent.row + 1..node.row).for_each(|row| put(fork, row, "│", PLAIN));
            let corner = match (node.row == parent.row, is_last) {
                (true, true) => "─",
                (true, false) => "┬",
                (false, true) => "└",
                (false, false) => "├",
            };
            let line = "─".repeat(x - fork - 3 - region.measure(label));
            put(fork, node.row, &format!("{corner}{line}{label}▶"), PLAIN);
            let after_name = self.names[parent.column] + region.measure(&name(parent)) + 1;
            put(after_name, parent.row, &"─".repeat(fork - after_name), PLAIN);
        }
        canvas.mark_overflow(Overflow {
            above: top > 0,
            below: top + region.height() < self.height(),
            left: left > 0,
            right: left + region.width() < self.width(),
        })
    }
}
