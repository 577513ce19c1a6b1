//! A finite automaton, in the layout of JFLAP 4 to 7 or in that of JFLAP 8.

use super::cause::JflapCause;
use super::label::read_label;
use super::{Source, xml};
use crate::automata::{Alphabet, StateId, TooLarge};
use crate::notation::Problem;
use crate::notation::decode::tidy;
use crate::notation::graph::assemble::{Arrow, Meaning, Parts, extended};
use crate::notation::table::DraftAutomaton;
use roxmltree::Node;
use rustc_hash::FxHashMap;
use std::borrow::Cow;

/// The characters of a file's different labels together.
const MOST_LABEL_TEXT: usize = 1_000_000;
/// The symbols in them once their ranges are written out.
const MOST_LABEL_SYMBOLS: usize = 2_000_000;

/// What both layouts hold.
#[derive(Default)]
struct Drawing<'a, 'i> {
    ids: FxHashMap<Cow<'a, str>, StateId>,
    names: Vec<String>,
    accepting: Vec<bool>,
    initial: Option<StateId>,
    /// The ends of each arrow, and the element of its label.
    arrows: Vec<(StateId, StateId, Option<Node<'a, 'i>>)>,
}

/// JFLAP's ids are numbers, so `07` is `7`.
fn id_key(id: Cow<'_, str>) -> Cow<'_, str> {
    if id.starts_with(|c| matches!(c, '1'..='9')) && id.trim() == id || id == "0" {
        return id;
    }
    id.trim().parse::<i64>().map_or_else(|_| id.trim().to_owned(), |id| id.to_string()).into()
}

/// A name as a table can hold it.
fn state_name(name: &str, id: &str) -> String {
    let clean = |text: &str| tidy(&text.replace(char::is_control, " ")).trim().to_owned();
    Some(clean(name)).filter(|name| !name.is_empty()).unwrap_or_else(|| clean(&format!("q{id}")))
}

impl<'a, 'i> Source<'_> {
    fn add_state(
        &self,
        drawing: &mut Drawing<'a, 'i>,
        node: Node,
        id: Cow<'a, str>,
        name: &str,
    ) -> Result<StateId, Problem> {
        let (id, state) = (id_key(id), StateId::new(drawing.names.len()));
        drawing.names.push(state_name(name, &id));
        drawing.accepting.push(false);
        match drawing.ids.insert(id.clone(), state) {
            None => Ok(state),
            Some(_) => Err(self.problem(node, JflapCause::RepeatedId { id: id.into_owned() })),
        }
    }

    /// The state whose id is the element's text.
    fn state(&self, drawing: &Drawing, node: Node) -> Result<StateId, Problem> {
        let id = id_key(xml::text(node));
        let state = drawing.ids.get(id.as_ref()).copied();
        state.ok_or_else(|| self.problem(node, JflapCause::UnknownId { id: id.into_owned() }))
    }

    pub(super) fn version_7(&mut self, root: Node<'a, 'i>) -> Result<DraftAutomaton, Problem> {
        let holders = || xml::children(root, "automaton").chain([root]);
        let mut drawing = Drawing::default();
        let mut initials = Vec::new();
        for node in holders().flat_map(|holder| xml::children(holder, "state")) {
            let missing = || self.problem(node, JflapCause::Missing { tag: "id".to_owned() });
            let id = node.attribute("id").ok_or_else(missing)?;
            let name = node.attribute("name").unwrap_or_default();
            let state = self.add_state(&mut drawing, node, id.into(), name)?;
            drawing.accepting[state.index()] = xml::child(node, "final").is_some();
            if xml::child(node, "initial").is_some() {
                initials.push((id.trim().parse::<i64>().ok(), state, node));
            }
        }
        if let Some(&(_, state, node)) = initials.iter().max_by_key(|initial| initial.0) {
            drawing.initial = Some(state);
            if initials.len() > 1 {
                self.warn(
                    node,
                    JflapCause::Initials { name: drawing.names[state.index()].clone() },
                );
            }
        }
        for node in holders().flat_map(|holder| xml::children(holder, "transition")) {
            let end = |tag| self.state(&drawing, self.required(node, tag)?);
            let arrow = (end("from")?, end("to")?, xml::child(node, "read"));
            drawing.arrows.push(arrow);
        }
        self.draft(drawing, self.context.alphabet)
    }

    pub(super) fn version_8(&mut self, root: Node<'a, 'i>) -> Result<DraftAutomaton, Problem> {
        let all = |kind: &'static str, tag: &'static str| {
            xml::children(root, "structure")
                .filter(move |part| part.attribute("type") == Some(kind))
                .flat_map(move |part| xml::children(part, tag))
        };
        let mut drawing = Drawing::default();
        for node in all("state_set", "state") {
            let name = xml::child(node, "name").map(xml::text).unwrap_or_default();
            self.add_state(&mut drawing, node, xml::text(self.required(node, "id")?), &name)?;
        }
        for node in all("final_states", "state") {
            let state = self.state(&drawing, self.required(node, "id")?)?;
            drawing.accepting[state.index()] = true;
        }
        let start = all("start_state", "state").find_map(|node| xml::child(node, "id"));
        drawing.initial = start.map(|id| self.state(&drawing, id)).transpose()?;
        for node in all("transition_set", "fsa_trans") {
            let end = |tag| self.state(&drawing, self.required(self.required(node, tag)?, "id")?);
            let arrow = (end("from")?, end("to")?, xml::child(node, "input"));
            drawing.arrows.push(arrow);
        }
        // The alphabet in the file is just the characters of the labels, unless it has longer symbols.
        let declared = all("input_alph", "symbol").map(|node| state_name(&xml::text(node), ""));
        let long: Alphabet = declared.filter(|name| name.chars().nth(1).is_some()).collect();
        self.draft(drawing, &self.context.alphabet.union(&long))
    }

    /// The meaning of each different label, and which of them each arrow has.
    fn meanings(
        &mut self,
        drawing: &Drawing,
        known: &Alphabet,
    ) -> Result<(Vec<Meaning>, Vec<usize>), Problem> {
        let mut seen = FxHashMap::default();
        let (mut meanings, mut of_arrow) = (Vec::new(), Vec::with_capacity(drawing.arrows.len()));
        let (mut length, mut symbols, mut rows) = (0, 0, Vec::new());
        for &(_, _, node) in &drawing.arrows {
            let written = node.map(xml::text).unwrap_or_default();
            if let Some(&index) = seen.get(&written) {
                of_arrow.push(index);
                continue;
            }
            length += written.len();
            if length > MOST_LABEL_TEXT || symbols > MOST_LABEL_SYMBOLS {
                return Err(TooLarge::Expression { most: MOST_LABEL_TEXT }.into());
            }
            let label = xml::unwrapped(&written);
            let label = tidy(&label);
            let (meaning, warning) = read_label(&label, known);
            if let Meaning::Words(words) = &meaning {
                symbols += words.len();
                if let ([word], Some(node), None) = (&words[..], node, &warning)
                    && word.len() > 1
                {
                    rows.push((
                        node,
                        JflapCause::Row { label: label.to_string(), length: word.len() },
                    ));
                }
            }
            if let Some((node, warning)) = node.zip(warning) {
                self.warn(node, warning);
            }
            of_arrow.push(meanings.len());
            seen.insert(written, meanings.len());
            meanings.push(meaning);
        }
        // With no short label at all, the long ones may well be symbols, such as the coins 10 and 20.
        if known.is_empty() && rows.len() > 1 && rows.len() == meanings.len() {
            rows.into_iter().for_each(|(node, warning)| self.warn(node, warning));
        }
        Ok((meanings, of_arrow))
    }

    fn draft(&mut self, drawing: Drawing, known: &Alphabet) -> Result<DraftAutomaton, Problem> {
        let (meanings, of_arrow) = self.meanings(&drawing, known)?;
        let alphabet = extended(self.context.alphabet, meanings.iter().flat_map(Meaning::symbols));
        let Drawing { names, accepting, initial, arrows, .. } = drawing;
        let arrows =
            arrows.iter().zip(of_arrow).map(|(&(from, to, _), label)| Arrow { from, to, label });
        let parts = Parts { names, accepting, initial, arrows: arrows.collect() };
        Ok(parts.assemble(&meanings, alphabet, self.context.limit)?)
    }
}
