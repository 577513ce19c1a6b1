//! What a column holds: moves, marks or notes.

use super::header::Column;
use super::heading::label_in;
use crate::automata::{Alphabet, StateId};
use crate::notation::graph::marks::marks_alone;
use crate::notation::graph::state_names::StateNames;
use crate::notation::graph::vocabulary::{
    Marks, is_of_other_machine, mentions_closure, mentions_notes, yes_or_no,
};

pub enum Content<'c> {
    /// On this label.
    Moves(&'c str),
    /// For each row, as under `Accepting?`.
    Marks(Vec<Marks>),
    /// Remarks, which may mark a state.
    Notes,
    /// The same, although the heading does not say so.
    LikelyNotes,
    /// ε-closures, which name states but are not moves.
    Closures,
    /// States under no heading.
    NoSymbol,
    /// What a machine writes or pushes.
    OtherMachine,
}

/// The marks of each row, if every cell says yes or no.
fn answers(column: &Column, asked: Marks) -> Option<Vec<Marks>> {
    let answer = |text: &str| {
        let spelled = Marks::of_phrase(text);
        let marks = if spelled.any() { spelled } else { asked };
        Some(if yes_or_no(text)? { marks } else { Marks::default() })
    };
    column.cells.iter().map(|cell| answer(&cell.text)).collect()
}

/// `states` are those of the rows.
pub fn content<'c>(
    column: &'c Column,
    names: &StateNames,
    states: &[StateId],
    known: &Alphabet,
) -> Content<'c> {
    let heading = column.heading.text.as_str();
    let label = label_in(heading, known);
    if known.find(label).is_some() {
        return Content::Moves(label);
    }
    let resolved: Vec<_> = column.cells.iter().map(|cell| names.resolve(&cell.text)).collect();
    let has_states = resolved.iter().flatten().any(|states| !states.is_empty());
    let has_others = resolved.iter().any(Result::is_err);
    let repeats_names =
        resolved.iter().zip(states).all(|(cell, &own)| cell.as_deref() == Ok(&[own]));
    let asked = match heading.trim_end_matches('?') {
        "F" | "∈ F" if has_others => Marks::ACCEPTING,
        heading => Marks::of_phrase(heading.split('(').next().unwrap_or(heading)),
    };
    let is_word =
        heading.chars().filter(|c| c.is_alphabetic()).count() > 2 && label.chars().count() != 1;
    if mentions_closure(heading) {
        Content::Closures
    } else if asked.initial != asked.accepting
        && let Some(marks) = answers(column, asked)
    {
        Content::Marks(marks)
    } else if is_of_other_machine(heading) && has_others && !has_states {
        Content::OtherMachine
    } else if label.is_empty() && has_states && (heading.is_empty() || !has_others) {
        Content::NoSymbol
    } else if is_word && mentions_notes(heading) && (has_others || !has_states || repeats_names) {
        Content::Notes
    } else if label.is_empty() || (is_word && has_others && !has_states) {
        let has_only_marks = column.cells.iter().all(|cell| marks_alone(&cell.text).is_some());
        if has_others && !has_only_marks { Content::LikelyNotes } else { Content::Notes }
    } else {
        Content::Moves(label)
    }
}
