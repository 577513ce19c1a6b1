//! Where each state, line and label goes, in cells.

use super::style::Frame;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    pub x: i32,
    pub y: i32,
}

#[derive(Clone, Copy, Debug)]
pub struct StatePlan {
    /// The upper left cell of its frame.
    pub corner: Cell,
    pub width: i32,
    pub name: Slot,
}

/// Cells on one row for a text.
#[derive(Clone, Copy, Debug)]
pub struct Slot {
    pub start: Cell,
    pub width: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LabelPlace {
    /// In a level line, or over a loop.
    Centred,
    /// In a straight line between two boxes, or just over it if nothing else is near.
    Raised,
    /// Against an upright line.
    LeftOfLine,
    RightOfLine,
    /// In its state, after the mark of a loop.
    Inside,
}

#[derive(Clone, Debug)]
pub struct ArrowPlan {
    /// From a cell of one frame, through the bends, to a cell of another. None for a loop inside.
    pub points: Vec<Cell>,
    pub label: Slot,
    pub place: LabelPlace,
}

#[derive(Clone, Debug)]
pub struct Plan {
    pub width: i32,
    pub height: i32,
    pub frame: Frame,
    /// For [`Frame::Brackets`].
    pub brackets: [&'static str; 2],
    /// One for each node.
    pub states: Vec<StatePlan>,
    /// One for each arrow.
    pub arrows: Vec<ArrowPlan>,
}
