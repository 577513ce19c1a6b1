//! The ways to draw, from the roomiest to the tightest. Heights and widths are chosen apart.

use crate::diagram::graph::Node;
use crate::diagram::text::{Charset, width};

/// The length of the initial arrow.
pub const INITIAL: i32 = 3;
/// The columns that a loop takes beside its box, without its label.
pub const SIDE_LOOP: i32 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Frame {
    /// Three lines high.
    Box,
    /// One line: `(q0)`, or `((q0))` if it accepts.
    Brackets,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loops {
    /// A small arch with its label over it.
    LabelOver,
    /// An arch with its label in it, `┌a┐`.
    LabelInline,
    /// Written in the state, `(q0 ↺a)`.
    Inside,
}

/// Distances are differences of rows: 1 is the very next row.
#[derive(Clone, Copy, Debug)]
pub struct Heights {
    pub frame: Frame,
    pub loops: Loops,
    /// From a state to a line that passes it, and to the first bend of an arrow that leaves it.
    pub clearance: i32,
    /// From a state to the last bend of an arrow into it. At 1, the head stands on the bend.
    pub head: i32,
    /// The rows between two states in one column.
    pub gap: i32,
    /// How much harder it is to read, in the units of a layout's cost for each state.
    pub penalty: i32,
}

/// Distances are differences of columns.
#[derive(Clone, Copy, Debug)]
pub struct Widths {
    /// The columns between two states in one row.
    pub gap: i32,
    /// From a state or a label to an upright line.
    pub clearance: i32,
    /// The line on each side of a label that is written in it.
    pub label_margin: i32,
    /// The spaces on each side of a name in a box.
    pub name_margin: i32,
    pub penalty: i32,
}

const fn heights(
    frame: Frame,
    loops: Loops,
    [clearance, head, gap]: [i32; 3],
    penalty: i32,
) -> Heights {
    Heights { frame, loops, clearance, head, gap, penalty }
}

pub const HEIGHTS: [Heights; 7] = [
    heights(Frame::Box, Loops::LabelOver, [2, 2, 3], 0),
    heights(Frame::Box, Loops::LabelInline, [1, 2, 2], 2),
    heights(Frame::Box, Loops::Inside, [1, 2, 2], 9),
    heights(Frame::Brackets, Loops::LabelInline, [1, 2, 2], 12),
    heights(Frame::Box, Loops::Inside, [1, 1, 1], 15),
    heights(Frame::Brackets, Loops::Inside, [1, 2, 2], 17),
    heights(Frame::Brackets, Loops::Inside, [1, 1, 1], 22),
];

pub const WIDTHS: [Widths; 4] = [
    Widths { gap: 8, clearance: 3, label_margin: 2, name_margin: 1, penalty: 0 },
    Widths { gap: 5, clearance: 3, label_margin: 1, name_margin: 1, penalty: 1 },
    Widths { gap: 3, clearance: 2, label_margin: 1, name_margin: 1, penalty: 3 },
    Widths { gap: 2, clearance: 2, label_margin: 1, name_margin: 0, penalty: 6 },
];

impl Frame {
    pub fn height(self) -> i32 {
        match self {
            Frame::Box => 3,
            Frame::Brackets => 1,
        }
    }

    /// The columns of one side of a state's frame.
    pub fn side(self, node: &Node) -> i32 {
        if self == Frame::Brackets && node.accepting { 2 } else { 1 }
    }
}

impl Loops {
    /// The rows that a loop takes outside its state.
    pub fn height(self) -> i32 {
        match self {
            Loops::LabelOver => 3,
            Loops::LabelInline => 2,
            Loops::Inside => 0,
        }
    }
}

/// Brackets with which no name begins, or the pair `(p,q)` would look like an accepting state.
pub fn brackets(nodes: &[Node]) -> [&'static str; 2] {
    let is_unused = |pair: &[&str; 2]| nodes.iter().all(|node| !node.name.starts_with(pair[0]));
    [["(", ")"], ["[", "]"], ["{", "}"]].into_iter().find(is_unused).unwrap_or(["/", "/"])
}

/// What comes before the label of a loop that is written in its state.
pub fn loop_mark(charset: Charset) -> &'static str {
    if charset == Charset::Ascii { "@" } else { "↺" }
}

/// The columns that a text takes.
pub fn length(text: &str) -> i32 {
    width(text) as i32
}
