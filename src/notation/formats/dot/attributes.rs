//! The attributes of nodes and edges that bear on the automaton.

use super::lexer::Id;
use crate::notation::graph::figure::{Figure, Node};
use crate::notation::graph::vocabulary::Marks;

/// What a node or an edge has been given, or what a scope gives by default.
#[derive(Clone, Copy, Default)]
pub struct Attributes {
    pub label: Label,
    /// `xlabel` and the like, which count where there is no `label`.
    side_label: Option<usize>,
    has_double_shape: bool,
    has_bare_shape: bool,
    peripheries: Option<u32>,
    pub is_invisible: bool,
    marks: Marks,
    pub direction: Direction,
}

#[derive(Clone, Copy, Default)]
pub enum Label {
    #[default]
    Absent,
    Blank,
    /// An index into the figure's labels.
    Text(usize),
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Direction {
    #[default]
    Forward,
    Back,
    Both,
}

/// One attribute, read once however many nodes or edges it is given to.
#[derive(Clone, Copy)]
pub enum Attribute {
    Label(Label),
    SideLabel(Option<usize>),
    Shape { is_double: bool, is_bare: bool },
    Peripheries(u32),
    Invisible(bool),
    Mark(Marks),
    Direction(Direction),
}

impl Attribute {
    /// `None` if it only changes how the picture looks.
    pub fn read<'a>(key: &str, value: Id<'a>, figure: &mut Figure<'a>) -> Option<Attribute> {
        let word = value.text.to_ascii_lowercase();
        Some(match key {
            "label" if value.text == "\\N" => Attribute::Label(Label::Absent),
            "label" => Attribute::Label(
                figure.add_label(value.text, value.written).map_or(Label::Blank, Label::Text),
            ),
            "xlabel" | "taillabel" | "headlabel" | "texlbl" => {
                Attribute::SideLabel(figure.add_label(value.text, value.written))
            }
            "shape" => Attribute::Shape {
                is_double: word.starts_with("double"),
                is_bare: matches!(&*word, "point" | "none" | "plain" | "plaintext" | "note"),
            },
            "peripheries" => Attribute::Peripheries(word.parse().ok()?),
            "style" if word.contains("accepting") || word.contains("initial") => {
                Attribute::Mark(Marks::of_remark(&word))
            }
            "style" => Attribute::Invisible(word.contains("invis")),
            "dir" if word == "back" => Attribute::Direction(Direction::Back),
            "dir" if word == "both" => Attribute::Direction(Direction::Both),
            "dir" => Attribute::Direction(Direction::Forward),
            "root" if word == "true" => Attribute::Mark(Marks::INITIAL),
            _ if word == "true" => Attribute::Mark(Marks::of_phrase(key)),
            _ => return None,
        })
    }
}

impl Attributes {
    pub fn set(&mut self, attribute: Attribute) {
        match attribute {
            Attribute::Label(label) => self.label = label,
            Attribute::SideLabel(label) => self.side_label = label,
            Attribute::Shape { is_double, is_bare } => {
                (self.has_double_shape, self.has_bare_shape) = (is_double, is_bare);
            }
            Attribute::Peripheries(count) => self.peripheries = Some(count),
            Attribute::Invisible(is_invisible) => self.is_invisible = is_invisible,
            Attribute::Mark(marks) => self.marks.add(marks),
            Attribute::Direction(direction) => self.direction = direction,
        }
    }

    pub fn is_double(&self) -> bool {
        self.peripheries.map_or(self.has_double_shape, |count| count > 1)
    }

    pub fn edge_label(&self) -> Option<usize> {
        if let Label::Text(index) = self.label { Some(index) } else { self.side_label }
    }

    /// Gives a node what these attributes say.
    pub fn describe(&self, node: &mut Node, labels: &[(String, &str)]) {
        node.is_hidden = self.is_invisible || self.has_bare_shape || self.peripheries == Some(0);
        node.marks = self.marks;
        node.marks.accepting |= self.is_double() && !node.is_hidden;
        if let Some(index) = self.side_label {
            node.marks.add(Marks::of_phrase(&labels[index].0));
        }
        if let Label::Text(index) = self.label {
            node.show(&labels[index].0);
        }
    }
}
