//! The working of state elimination.

use super::{
    Cell, ExpressionGraph, FIRST, Figure, Followed, Highlight, MOST_BYTES, Role, Say, Term,
    Working, check_text_size,
};
use crate::automata::eliminate::{Arrows, Node, eliminate_with};
use crate::automata::regex::Regex;
use crate::automata::{Automaton, StateId, TooLarge};
use crate::notation::Document;
use crate::notation::expression::{Expression, Plus, write_expression};
use serde_json::json;
use std::collections::BTreeSet;

/// From, to and expression, sorted by their ends.
type WrittenArrows = Vec<(Node, Node, String)>;

fn written_arrows(arrows: &Arrows, write: impl Fn(&Regex) -> String) -> WrittenArrows {
    arrows.iter().map(|(from, to, label)| (from, to, write(label))).collect()
}

/// The nodes of the arrows in their order, which is how their figure numbers them.
fn nodes_of(arrows: &WrittenArrows) -> Vec<Node> {
    let ends = arrows.iter().flat_map(|&(from, to, _)| [from, to]);
    BTreeSet::from_iter(ends.chain([Node::Start, Node::End])).into_iter().collect()
}

fn number_of(nodes: &[Node], node: Node) -> StateId {
    StateId::new(nodes.partition_point(|&other| other < node))
}

/// Shows the arrows with the new ones lit, beside the earlier ones with the removed state lit.
fn draw_elimination<'a>(
    w: &mut Working,
    earlier: &WrittenArrows,
    arrows: &WrittenArrows,
    removed: Option<StateId>,
    name: impl Fn(Node) -> &'a str,
) {
    let nodes = nodes_of(arrows);
    let ends = |nodes: &[Node], arrow: &(Node, Node, String)| {
        (number_of(nodes, arrow.0), number_of(nodes, arrow.1))
    };
    let mut highlight = Highlight::default();
    if let Some(state) = removed {
        let (old, removed) = (nodes_of(earlier), Node::State(state));
        let through = earlier.iter().filter(|(from, to, _)| *from == removed || *to == removed);
        let through = through.map(|arrow| ends(&old, arrow)).collect();
        w.on_show.clear();
        w.draw_again(Role::Before, w.figures.len() - 1);
        let lit = Highlight { arrows: through, ..Highlight::of([number_of(&old, removed)]) };
        w.light(Role::Before, lit, Followed::Nothing);
        let new = arrows.iter().filter(|arrow| earlier.binary_search(arrow).is_err());
        highlight.arrows = new.map(|arrow| ends(&nodes, arrow)).collect();
    } else {
        let new = arrows.iter().filter(|(from, to, _)| *from == Node::Start || *to == Node::End);
        highlight.arrows = new.map(|arrow| ends(&nodes, arrow)).collect();
        highlight.states = [Node::Start, Node::End].map(|node| number_of(&nodes, node)).to_vec();
    }
    let numbered = |arrow: &(Node, Node, String)| {
        let (from, to) = ends(&nodes, arrow);
        (from, to, arrow.2.clone())
    };
    let names = nodes.iter().map(|&node| name(node).to_owned()).collect();
    let graph = ExpressionGraph { names, arrows: arrows.iter().map(numbered).collect() };
    w.draw(Role::Result, Figure::Expressions(graph));
    w.light(Role::Result, highlight, Followed::Nothing);
}

pub fn elimination(w: &mut Working, automaton: &Automaton, plus: Plus) -> Result<(), TooLarge> {
    let [start, end] = ["s", "f"].map(|name| automaton.names.fresh(name));
    let name = |node| match node {
        Node::Start => start.as_str(),
        Node::State(state) => automaton.name(state),
        Node::End => end.as_str(),
    };
    let written = |regex: &Regex| write_expression(regex, &automaton.alphabet, plus);
    let mut bytes = 0;
    let mut earlier = Vec::new();
    w.draw(FIRST, Figure::Whole(automaton.clone()));
    let regex = eliminate_with(&automaton.nfa, |removed, arrows| {
        if bytes > MOST_BYTES {
            return;
        }
        w.open_grid([Term::From, Term::To, Term::Expression]);
        let arrows = written_arrows(arrows, written);
        for (row, (from, to, label)) in arrows.iter().enumerate() {
            w.put(row, 0, name(*from));
            w.put(row, 1, name(*to));
            bytes += 3 * size_of::<Cell>() + name(*from).len() + name(*to).len() + label.len();
            w.put(row, 2, label);
        }
        draw_elimination(w, &earlier, &arrows, removed, name);
        earlier = arrows;
        w.say(match removed {
            Some(state) => Say::Eliminated { state: automaton.name(state).to_owned() },
            None => Say::Arrows { start: start.clone(), end: end.clone() },
        });
    })?;
    check_text_size(1, bytes)?;
    let last_arrow = earlier.iter().map(|_| (StateId::new(0), StateId::new(1))).collect();
    w.light(
        Role::Result,
        Highlight { arrows: last_arrow, ..Highlight::default() },
        Followed::Nothing,
    );
    w.say(Say::Expression { expression: written(&regex) });
    w.summary = json!({ "expression": written(&regex) });
    w.result =
        Some(Document::Expression(Expression { regex, alphabet: automaton.alphabet.clone() }));
    Ok(())
}
