//! Applies the notes that say which states are initial and which accept.

use super::builder::Graph;
use super::cause::GraphCause;
use super::notes::Note;
use super::state_names::{StateNames, listed_names};
use super::vocabulary::{Marks, Part, means_nothing};
use crate::automata::StateId;

/// The states that a note lists, and the first name in it that is unknown.
fn listed<'n>(note: &'n Note, names: &StateNames) -> (Vec<StateId>, Option<&'n str>) {
    let members = listed_names(&note.value);
    let unknown = members.iter().find(|name| names.find(name).is_none() && !means_nothing(name));
    // `{p,q}` may be one state of a DFA of subsets.
    match names.find(&note.value) {
        Some(state) if unknown.is_some() || note.part == Part::Marked(Marks::INITIAL) => {
            (vec![state], None)
        }
        _ => (members.iter().filter_map(|name| names.find(name)).collect(), unknown.copied()),
    }
}

/// Gives the states of some notes their marks, except the kinds that are `settled`. Returns the kinds
/// that it gave.
fn apply<'n>(
    notes: impl Iterator<Item = &'n Note<'n>>,
    settled: Marks,
    names: &StateNames,
    graph: &mut Graph,
) -> Marks {
    let mut given = Marks::default();
    for note in notes {
        let Part::Marked(said) = note.part else { continue };
        let (states, unknown) = listed(note, names);
        match unknown {
            Some(_) if note.is_implied => continue,
            Some(name) => {
                graph.warn(note.line, GraphCause::UnknownInNote { name: name.to_owned() })
            }
            None => {}
        }
        // The q0 of a five-tuple need not be the state of that name.
        let initial = said.initial && !(note.is_implied && (settled.initial || given.initial));
        let said = Marks { initial, ..said };
        for state in states {
            let lacking = said.without(graph.marks(state));
            if lacking != lacking.without(settled) {
                let name = graph.name(state).to_owned();
                graph.warn(note.line, GraphCause::NoteDisagrees { name });
            }
            graph.mark(state, said.without(settled));
            given.add(said.without(settled));
        }
    }
    given
}

/// The graph's own marks come first, then the first stated notes of each kind, and last what sentences
/// imply. A later note that disagrees, such as `Final state: q2` in a trace, only gets a warning.
/// Returns whether any note marked a state.
pub fn apply_marks(notes: &[Note], names: &StateNames, graph: &mut Graph) -> bool {
    let drawn = graph.marks_used();
    let mut settled = drawn;
    for run in notes.chunk_by(|a, b| a.part == b.part) {
        settled.add(apply(run.iter().filter(|note| !note.is_implied), settled, names, graph));
    }
    settled.add(apply(notes.iter().filter(|note| note.is_implied), settled, names, graph));
    settled != drawn
}
