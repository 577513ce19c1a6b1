//! The nodes and edges of a drawing, of which some are not states and moves: the arrow that marks the
//! initial state comes from a node that is hidden, and some authors mark accepting states with an arrow out.

use super::builder::Graph;
use super::cause::GraphCause;
use super::marks::split_marks;
use super::typeset::from_markdown;
use super::vocabulary::Marks;
use crate::automata::Automaton;
use crate::automata::StateId;
use crate::notation::bounds::excerpt;
use crate::notation::symbols::{read_alphabet, write_alphabet};
use crate::notation::{Document, Problem};

#[derive(Clone, Default)]
pub struct Node {
    /// What the source calls it.
    pub id: String,
    /// What the picture shows in it, if not its id.
    shown: Option<String>,
    pub marks: Marks,
    /// A class or a remark says so. It counts if no arrow marks another state.
    pub is_called_initial: bool,
    /// It is invisible, a point, or bare text.
    pub is_hidden: bool,
}

impl Node {
    pub fn named(id: &str) -> Node {
        Node { id: excerpt(id), ..Node::default() }
    }

    pub fn hidden() -> Node {
        Node { is_hidden: true, ..Node::default() }
    }

    /// `text` may be typeset.
    pub fn show(&mut self, text: &str) {
        self.shown = Some(from_markdown(&excerpt(text)));
    }

    fn name(&self) -> &str {
        self.shown.as_deref().filter(|shown| !shown.trim().is_empty()).unwrap_or(&self.id)
    }

    fn marks_in_name(&self) -> Marks {
        let mut marks = Marks::of_phrase(self.name());
        marks.add(Marks::of_phrase(self.id.trim_end_matches(char::is_numeric)));
        marks
    }
}

pub struct Edge<'a> {
    pub from: usize,
    pub to: usize,
    /// An index into the figure's labels.
    pub label: Option<usize>,
    pub place: &'a str,
}

#[derive(Default)]
pub struct Figure<'a> {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge<'a>>,
    /// Many edges may share one. Each has the part of the text where it stands.
    pub labels: Vec<(String, &'a str)>,
}

/// How the edges meet a node.
#[derive(Clone, Copy, Default)]
struct Traffic {
    has_in: bool,
    has_out: bool,
    has_symbols: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    State(StateId),
    StartMark,
    AcceptMark,
    /// A title or a legend.
    Decoration,
}

const ALPHABET_COMMENT: &str = "alphabet:";

/// A comment that declares the alphabet, if the labels alone would not give it back. It also shows that
/// the names hold no marks.
pub fn alphabet_comment(automaton: &Automaton, comment_mark: &str) -> String {
    let names = automaton.alphabet.names();
    let mut is_used = vec![false; names.len()];
    automaton.nfa.moves().filter_map(|step| step.label).for_each(|s| is_used[s.index()] = true);
    let is_plain = |name: &String| {
        name.len() == 1
            && name.starts_with(|c: char| c.is_ascii_alphanumeric() && !"eE".contains(c))
    };
    let has_marks = automaton.names.iter().any(|name| split_marks(&from_markdown(name)).0.any());
    if !has_marks && names.iter().all(is_plain) && names.is_sorted() && !is_used.contains(&false) {
        return String::new();
    }
    format!("{comment_mark} {ALPHABET_COMMENT} {}\n", write_alphabet(&automaton.alphabet))
}

/// Declares the symbols of the comment that [`alphabet_comment`] writes.
pub fn read_alphabet_comment(text: &str, comment_mark: &str, graph: &mut Graph) {
    let start = format!("{comment_mark} {ALPHABET_COMMENT}");
    let listed = text.lines().find_map(|line| line.strip_prefix(&start));
    if let Some(Ok(alphabet)) = listed.map(read_alphabet) {
        graph.has_literal_names = true;
        alphabet.names().iter().for_each(|symbol| graph.declare(symbol));
    }
}

impl<'a> Figure<'a> {
    /// `None` if the text is blank.
    pub fn add_label(&mut self, text: String, place: &'a str) -> Option<usize> {
        if text.trim().is_empty() {
            return None;
        }
        self.labels.push((text, place));
        Some(self.labels.len() - 1)
    }

    pub fn add_edge(&mut self, edge: Edge<'a>, graph: &Graph) -> Result<(), Problem> {
        self.edges.push(edge);
        // An edge takes the room of ten cells.
        Ok(graph.context.limit.check_cells(10 * self.edges.len())?)
    }

    pub fn add_node(&mut self, node: Node, graph: &Graph) -> Result<usize, Problem> {
        // Each state may have a hidden node beside it.
        graph.context.limit.check_states(self.nodes.len() / 2, 0)?;
        self.nodes.push(node);
        Ok(self.nodes.len() - 1)
    }

    fn traffic(&self, graph: &Graph) -> Vec<Traffic> {
        // The arrow of the initial state may be labelled `start`.
        let is_symbols = |(text, _): &(String, &str)| {
            graph.known().find(text).is_some() || !Marks::of_phrase(text).any()
        };
        let are_symbols: Vec<bool> = self.labels.iter().map(is_symbols).collect();
        let mut traffic = vec![Traffic::default(); self.nodes.len()];
        for edge in &self.edges {
            let has_symbols = edge.label.is_some_and(|label| are_symbols[label]);
            traffic[edge.from].has_out = true;
            traffic[edge.to].has_in = true;
            traffic[edge.from].has_symbols |= has_symbols;
            traffic[edge.to].has_symbols |= has_symbols;
        }
        traffic
    }

    fn role(node: &Node, traffic: Traffic, graph: &mut Graph) -> Result<Role, Problem> {
        let Traffic { has_in, has_out, has_symbols } = traffic;
        let named = node.marks_in_name();
        let may_be_mark = !has_symbols && has_in != has_out && !node.marks.initial;
        if may_be_mark && has_out && (node.is_hidden || named.initial || !node.marks.accepting) {
            return Ok(Role::StartMark);
        } else if may_be_mark
            && has_in
            && !node.marks.accepting
            && (node.is_hidden || named.accepting)
        {
            return Ok(Role::AcceptMark);
        } else if !has_in && !has_out && node.is_hidden && !node.marks.any() {
            return Ok(Role::Decoration);
        }
        let state = graph.add_state(node.name())?;
        graph.mark(state, node.marks);
        Ok(Role::State(state))
    }

    /// Where a kind of mark is not drawn at all, the names may have it: `q0 (start)`, `*q2`.
    fn take_marks_from_names(&self, roles: &[Role], graph: &mut Graph) {
        let drawn = graph.marks_used();
        for (node, role) in self.nodes.iter().zip(roles) {
            let (Role::State(state), (marks, name)) = (*role, split_marks(node.name())) else {
                continue;
            };
            let marks = marks.without(drawn);
            if marks.any() && name.starts_with(char::is_alphanumeric) {
                graph.warn_anywhere(GraphCause::MarkInName { name: node.name().to_owned() });
                graph.mark(state, marks);
            }
        }
    }

    pub fn finish(
        self,
        mut graph: Graph<'a>,
        warnings: &mut Vec<Problem>,
    ) -> Result<Document, Problem> {
        let traffic = self.traffic(&graph);
        let roles: Vec<Role> = (self.nodes.iter().zip(traffic))
            .map(|(node, traffic)| Figure::role(node, traffic, &mut graph))
            .collect::<Result<_, _>>()?;
        let mut read_labels = vec![None; self.labels.len()];
        for edge in &self.edges {
            match (roles[edge.from], roles[edge.to], edge.label) {
                (Role::StartMark, Role::State(state), _) => graph.mark(state, Marks::INITIAL),
                (Role::State(state), Role::AcceptMark, _) => graph.mark(state, Marks::ACCEPTING),
                (Role::State(from), Role::State(to), Some(index)) => {
                    let (text, place) = &self.labels[index];
                    let label = read_labels[index].map_or_else(|| graph.label(text, place), Ok)?;
                    read_labels[index] = Some(label);
                    graph.add_arrow(from, label, to)?;
                }
                (Role::State(from), Role::State(to), None) => {
                    graph.warn(edge.place, GraphCause::Unlabelled);
                    let label = graph.label("", edge.place)?;
                    graph.add_arrow(from, label, to)?;
                }
                _ => {}
            }
        }
        if !graph.marks_used().initial {
            for (node, role) in self.nodes.iter().zip(&roles) {
                if let (true, Role::State(state)) = (node.is_called_initial, *role) {
                    graph.mark(state, Marks::INITIAL);
                }
            }
        }
        if !graph.has_literal_names {
            self.take_marks_from_names(&roles, &mut graph);
        }
        graph.finish(warnings)
    }
}
