//! A finite automaton, in the layout of JFLAP 4 to 7 or in that of JFLAP 8.

use super::cause::JflapCause;
use super::label::{Meaning, read_label};
use super::{Source, xml};
use crate::automata::thompson::thompson;
use crate::automata::{Alphabet, Automaton, Move, Names, Nfa, StateId, Symbol, TooLarge};
use crate::notation::Problem;
use crate::notation::decode::tidy;
use crate::notation::expression::read_expression;
use crate::notation::table::DraftAutomaton;
use roxmltree::Node;
use rustc_hash::{FxHashMap, FxHashSet};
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

/// A name that repeats an earlier one gets `_2`, `_3`, …
fn distinct(wanted: &[String]) -> Names {
    let reserved: FxHashSet<&str> = wanted.iter().map(String::as_str).collect();
    if reserved.len() == wanted.len() {
        return wanted.iter().collect();
    }
    let mut uses = FxHashMap::<&str, usize>::default();
    let mut names = Names::default();
    for name in wanted {
        let used = uses.entry(name).or_default();
        let mut free = name.clone();
        *used += 1;
        while *used > 1 && reserved.contains(free.as_str()) {
            *used += usize::from(free != *name);
            free = format!("{name}_{used}");
        }
        names.push(&free);
    }
    names
}

/// The moves of one label, from state 0 to state 1 through `inner` states of its own.
struct Piece {
    moves: Vec<Move>,
    inner: usize,
}

impl Piece {
    fn link(&mut self, from: usize, label: Option<Symbol>, to: usize) {
        self.moves.push(Move { from: StateId::new(from), label, to: StateId::new(to) });
    }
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

    fn piece(&self, meaning: &Meaning, alphabet: &Alphabet) -> Result<Piece, Problem> {
        let mut piece = Piece { moves: Vec::new(), inner: 0 };
        match meaning {
            Meaning::Words(words) => {
                for word in words {
                    let mut from = 0;
                    for name in &word[..word.len().saturating_sub(1)] {
                        piece.link(from, alphabet.find(name), piece.inner + 2);
                        (from, piece.inner) = (piece.inner + 2, piece.inner + 1);
                    }
                    piece.link(from, word.last().and_then(|name| alphabet.find(name)), 1);
                }
            }
            Meaning::Expression { text, .. } => {
                let own = read_expression(text, &Alphabet::default(), Default::default())?;
                let nfa = thompson(&own.regex, own.alphabet.len(), self.context.limit)?;
                piece.inner = nfa.state_count();
                piece.link(0, None, nfa.initial.index() + 2);
                nfa.accepting_states().for_each(|end| piece.link(end.index() + 2, None, 1));
                for Move { from, label, to } in nfa.moves() {
                    let label = label.and_then(|symbol| alphabet.find(own.alphabet.name(symbol)));
                    piece.link(from.index() + 2, label, to.index() + 2);
                }
            }
        }
        Ok(piece)
    }

    fn draft(&mut self, mut drawing: Drawing, known: &Alphabet) -> Result<DraftAutomaton, Problem> {
        let (meanings, of_arrow) = self.meanings(&drawing, known)?;
        let alphabet = self.alphabet(meanings.iter().flat_map(Meaning::symbols));
        let pieces: Vec<Piece> = meanings
            .iter()
            .map(|meaning| self.piece(meaning, &alphabet))
            .collect::<Result<_, _>>()?;
        let sum =
            |size: fn(&Piece) -> usize| of_arrow.iter().map(|&i| size(&pieces[i])).sum::<usize>();
        let (inner, move_count) = (sum(|piece| piece.inner), sum(|piece| piece.moves.len()));
        self.context.limit.check_states(drawing.names.len() + inner, alphabet.len())?;
        // A move takes three times the room of a cell.
        self.context.limit.check_cells(3 * move_count)?;
        if drawing.names.is_empty() {
            drawing.names.push("q0".to_owned());
        }
        let drawn = drawing.names.len();
        let mut moves = Vec::with_capacity(move_count);
        for (&(from, to, _), &index) in drawing.arrows.iter().zip(&of_arrow) {
            let first = drawing.names.len();
            let place = |state: StateId| match state.index() {
                0 => from,
                1 => to,
                inner => StateId::new(first + inner - 2),
            };
            let piece = &pieces[index];
            moves.extend(piece.moves.iter().map(|m| Move {
                from: place(m.from),
                to: place(m.to),
                ..*m
            }));
            drawing.names.extend((1..=piece.inner).map(|i| format!("m{}", first - drawn + i)));
        }
        drawing.accepting.resize(drawing.names.len(), false);
        let initial = drawing.initial.unwrap_or_default();
        let nfa = Nfa::new(alphabet.len(), initial, drawing.accepting, moves);
        let automaton = Automaton { alphabet, names: distinct(&drawing.names), nfa };
        Ok(DraftAutomaton { automaton, has_initial: drawing.initial.is_some() })
    }
}
