//! The statements of DOT. As in Graphviz, a node takes the defaults that hold where it is first named.

use super::DotCause;
use super::attributes::{Attribute, Attributes, Direction};
use super::lexer::{Id, Lexer};
use crate::notation::graph::Graph;
use crate::notation::graph::figure::{Edge, Figure, Node};
use crate::notation::{Cause, Problem};
use rustc_hash::FxHashMap;

const MOST_DEPTH: usize = 32;
/// In one statement, each of which is given to all of its nodes or edges.
const MOST_ATTRIBUTES: usize = 64;

#[derive(Clone, Copy, Default)]
struct Scope {
    node: Attributes,
    edge: Attributes,
    depth: usize,
}

struct Parser<'a, 'g> {
    lexer: Lexer<'a>,
    graph: &'g mut Graph<'a>,
    figure: Figure<'a>,
    indices: FxHashMap<String, usize>,
    attributes: Vec<Attributes>,
}

/// Reads up to the brace that opens a graph, and gives the keyword.
fn heading<'a>(lexer: &mut Lexer<'a>) -> Option<Id<'a>> {
    let first = lexer.id()?;
    let keyword = if first.is_keyword("strict") { lexer.id()? } else { first };
    lexer.id();
    let is_graph = keyword.is_keyword("digraph") || keyword.is_keyword("graph");
    (is_graph && lexer.eat("{")).then_some(keyword)
}

pub fn opens_graph(text: &str) -> bool {
    heading(&mut Lexer::new(text)).is_some()
}

/// The figure of the graph with which `source` starts, and what follows that graph.
pub fn parse<'a>(source: &'a str, graph: &mut Graph<'a>) -> Result<(Figure<'a>, &'a str), Problem> {
    let mut lexer = Lexer::new(source);
    let start = lexer.rest;
    let keyword = heading(&mut lexer).ok_or_else(|| graph.malformed(start, "digraph {"))?;
    if keyword.is_keyword("graph") {
        return Err(graph.problem(keyword.written, DotCause::Undirected));
    }
    let (figure, indices, attributes) = Default::default();
    let mut parser = Parser { lexer, graph, figure, indices, attributes };
    parser.block(Scope::default())?;
    let Parser { lexer, mut figure, attributes, .. } = parser;
    for (node, attributes) in figure.nodes.iter_mut().zip(attributes) {
        attributes.describe(node, &figure.labels);
    }
    Ok((figure, lexer.rest))
}

impl<'a> Parser<'a, '_> {
    fn id(&mut self, expected: &'static str) -> Result<Id<'a>, Problem> {
        let start = self.lexer.rest;
        self.lexer.id().ok_or_else(|| {
            self.graph.malformed(start, if start.starts_with('"') { "\"…\"" } else { expected })
        })
    }

    /// Any number of lists in square brackets.
    fn attribute_lists(&mut self) -> Result<Vec<Attribute>, Problem> {
        let mut attributes = Vec::new();
        while self.lexer.eat("[") {
            while !self.lexer.eat("]") {
                let key = self.id("]")?;
                // In `label=a,b`, Graphviz would refuse the b too.
                if !self.lexer.eat("=") || attributes.len() == MOST_ATTRIBUTES {
                    return Err(self.graph.malformed(key.written, "name=\"…\""));
                }
                let value = self.id("\"…\"")?;
                attributes.extend(Attribute::read(&key.text, value, &mut self.figure));
                let _ = self.lexer.eat(",") || self.lexer.eat(";");
            }
        }
        Ok(attributes)
    }

    fn node(&mut self, id: Id<'a>, scope: &Scope) -> Result<usize, Problem> {
        // A port only says where on the node an edge ends.
        while self.lexer.eat(":") {
            self.id("n, e, s, w")?;
        }
        if let Some(&index) = self.indices.get(&id.text) {
            return Ok(index);
        }
        self.indices.insert(id.text.clone(), self.attributes.len());
        self.attributes.push(scope.node);
        self.figure.add_node(Node::named(&id.text), self.graph)
    }

    /// A subgraph, or nodes with commas between them. `first` has been read already.
    fn nodes(&mut self, first: Option<Id<'a>>, scope: &Scope) -> Result<Vec<usize>, Problem> {
        let first = first.or_else(|| self.lexer.id());
        match first {
            Some(id) if !id.is_keyword("subgraph") => {
                let mut nodes = vec![self.node(id, scope)?];
                while self.lexer.eat(",") {
                    let id = self.id("q0")?;
                    nodes.push(self.node(id, scope)?);
                }
                return Ok(nodes);
            }
            Some(_) => drop(self.lexer.id()),
            None => {}
        }
        let start = self.lexer.rest;
        if !self.lexer.eat("{") {
            return Err(self
                .graph
                .malformed(start, if start.is_empty() { "}" } else { "q0 -> q1 [label=\"a\"]" }));
        } else if scope.depth == MOST_DEPTH {
            return Err(self.graph.problem(&start[..1], Cause::TooDeep { most: MOST_DEPTH }));
        }
        self.block(Scope { depth: scope.depth + 1, ..*scope })
    }

    /// The statements up to a closing brace. Gives the nodes that they name.
    fn block(&mut self, mut scope: Scope) -> Result<Vec<usize>, Problem> {
        let mut named = Vec::new();
        while !self.lexer.eat("}") {
            if self.lexer.eat(";") {
                continue;
            }
            let start = self.lexer.rest;
            let first = self.lexer.id();
            let is = |keyword| first.as_ref().is_some_and(|id| id.is_keyword(keyword));
            if is("node") {
                self.attribute_lists()?.into_iter().for_each(|attribute| scope.node.set(attribute));
            } else if is("edge") {
                self.attribute_lists()?.into_iter().for_each(|attribute| scope.edge.set(attribute));
            } else if is("graph") {
                self.attribute_lists()?;
            } else if first.is_some() && self.lexer.eat("=") {
                self.id("\"…\"")?;
            } else {
                named.extend(self.nodes_or_edges(first, start, &scope)?);
            }
        }
        named.sort_unstable();
        named.dedup();
        Ok(named)
    }

    fn nodes_or_edges(
        &mut self,
        first: Option<Id<'a>>,
        start: &'a str,
        scope: &Scope,
    ) -> Result<Vec<usize>, Problem> {
        let is_subgraph = first.as_ref().is_none_or(|id| id.is_keyword("subgraph"));
        let mut groups = vec![self.nodes(first, scope)?];
        while self.lexer.eat("->") || self.lexer.eat("→") {
            groups.push(self.nodes(None, scope)?);
        }
        let place = start[..start.len() - self.lexer.rest.len()].trim_end();
        let own = self.attribute_lists()?;
        match &groups[..] {
            [_] if is_subgraph => {}
            [nodes] => nodes.iter().for_each(|&node| self.set_node(node, &own, place, scope)),
            _ => {
                let mut attributes = scope.edge;
                own.iter().for_each(|&attribute| attributes.set(attribute));
                for pair in groups.windows(2) {
                    self.add_edges(&pair[0], &pair[1], &attributes, place)?;
                }
            }
        }
        Ok(groups.concat())
    }

    fn set_node(&mut self, node: usize, own: &[Attribute], place: &str, scope: &Scope) {
        let attributes = &mut self.attributes[node];
        own.iter().for_each(|&attribute| attributes.set(attribute));
        if own.is_empty() && scope.node.is_double() && !attributes.is_double() {
            let name = self.figure.nodes[node].id.clone();
            self.graph.warn(place, DotCause::LateDefault { name });
        }
    }

    fn add_edges(
        &mut self,
        tails: &[usize],
        heads: &[usize],
        attributes: &Attributes,
        place: &'a str,
    ) -> Result<(), Problem> {
        // An invisible edge only shapes the layout.
        if attributes.is_invisible {
            return Ok(());
        }
        let label = attributes.edge_label();
        for &tail in tails {
            for &head in heads {
                if attributes.direction != Direction::Back {
                    self.figure
                        .add_edge(Edge { from: tail, to: head, label, place }, self.graph)?;
                }
                if attributes.direction != Direction::Forward {
                    self.figure
                        .add_edge(Edge { from: head, to: tail, label, place }, self.graph)?;
                }
            }
        }
        Ok(())
    }
}
