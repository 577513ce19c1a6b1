//! The half-finished table on the screen, and the edits that can be made to it. It always has a row,
//! and every cell names rows that it has.

use super::typed_name::row_name;
use crate::automata::{Alphabet, Automaton, Label, Names, Nfa, StateId};
use crate::notation::decode::tidy;
use crate::notation::meanings::write_meanings;
use crate::notation::quoting::{canonical, members, split_outside, unquote};
use crate::notation::table::{DraftAutomaton, write_draft};
use crate::tui::editor::{EditError, MAX_STATES};

#[derive(Clone, Debug, PartialEq)]
pub struct TableDraft {
    pub content: DraftAutomaton,
    /// For each row, what its state means, as it was typed. Empty where it has no meaning.
    pub meanings: Vec<String>,
}

impl TableDraft {
    pub fn new(content: DraftAutomaton) -> TableDraft {
        TableDraft { meanings: vec![String::new(); content.automaton.names.len()], content }
    }

    pub fn has_meanings(&self) -> bool {
        self.meanings.iter().any(|meaning| !meaning.is_empty())
    }

    pub fn text(&self) -> String {
        write_draft(&self.content) + &write_meanings(&self.automaton().names, &self.meanings)
    }

    /// The one row `→ q0`.
    pub fn blank(alphabet: Alphabet) -> TableDraft {
        let nfa = Nfa::new(alphabet.len(), StateId::new(0), vec![false], Vec::new());
        TableDraft::new(Automaton::numbered(alphabet, nfa).into())
    }

    pub fn automaton(&self) -> &Automaton {
        &self.content.automaton
    }

    pub fn rows(&self) -> usize {
        self.automaton().names.len()
    }

    /// The row of that name, however a set or a pair is spelled.
    pub fn find(&self, name: &str) -> Option<StateId> {
        let (names, spelling) = (&self.automaton().names, canonical(name));
        names.find(&unquote(name)).or_else(|| {
            names.iter().position(|known| canonical(known) == spelling).map(StateId::new)
        })
    }

    /// Keeps these rows, in this order; `None` is a new empty one. Moves to other rows are dropped.
    fn rearrange(&mut self, rows: &[Option<StateId>], names: Names) {
        let old = &self.content.automaton.nfa;
        let mut new_ids = vec![None; old.state_count()];
        for (row, new_id) in rows.iter().zip(StateId::all(rows.len())) {
            if let Some(old_id) = row {
                new_ids[old_id.index()] = Some(new_id);
            }
        }
        let marks = rows.iter().map(|row| row.is_some_and(|row| old.is_accepting(row))).collect();
        let initial = new_ids[old.initial.index()];
        let nfa = Nfa::from_cells(
            old.symbol_count(),
            initial.unwrap_or_default(),
            marks,
            |state, label, cell| {
                cell.extend(
                    rows[state.index()]
                        .iter()
                        .flat_map(|&row| old.targets(row, label))
                        .filter_map(|to| new_ids[to.index()]),
                );
            },
        );
        let meaning = |row: &Option<StateId>| row.map(|row| self.meanings[row.index()].clone());
        self.meanings = rows.iter().map(|row| meaning(row).unwrap_or_default()).collect();
        self.content.has_initial &= initial.is_some();
        (self.content.automaton.nfa, self.content.automaton.names) = (nfa, names);
    }

    fn keep_rows(&mut self, rows: Vec<StateId>) {
        let names = rows.iter().map(|&row| self.automaton().name(row)).collect();
        self.rearrange(&rows.into_iter().map(Some).collect::<Vec<_>>(), names);
    }

    fn unused_name(&self, typed: &str, own: Option<StateId>) -> Result<String, EditError> {
        let name = row_name(&tidy(typed))?;
        if self.find(&name).is_some_and(|row| Some(row) != own) {
            Err(EditError::NameTaken { name })
        } else {
            Ok(name)
        }
    }

    pub fn add(&mut self, typed: &str) -> Result<StateId, EditError> {
        if self.rows() >= MAX_STATES {
            return Err(EditError::TooManyStates { most: MAX_STATES });
        }
        let mut names = self.automaton().names.clone();
        names.push(&self.unused_name(typed, None)?);
        self.rearrange(
            &StateId::all(self.rows()).map(Some).chain([None]).collect::<Vec<_>>(),
            names,
        );
        Ok(StateId::new(self.rows() - 1))
    }

    pub fn rename(&mut self, row: StateId, typed: &str) -> Result<(), EditError> {
        let (name, automaton) = (self.unused_name(typed, Some(row))?, self.automaton());
        self.content.automaton.names = automaton
            .nfa
            .states()
            .map(|state| if state == row { &name } else { automaton.name(state) })
            .collect();
        Ok(())
    }

    pub fn remove(&mut self, row: StateId) -> Result<(), EditError> {
        if self.rows() == 1 {
            return Err(EditError::LastState);
        }
        self.keep_rows(StateId::all(self.rows()).filter(|&state| state != row).collect());
        Ok(())
    }

    pub fn swap(&mut self, first: usize, second: usize) {
        let mut rows: Vec<StateId> = StateId::all(self.rows()).collect();
        rows.swap(first, second);
        self.keep_rows(rows);
    }

    pub fn toggle_accepting(&mut self, row: StateId) {
        let nfa = &mut self.content.automaton.nfa;
        nfa.set_accepting(row, !nfa.is_accepting(row));
    }

    pub fn set_initial(&mut self, row: StateId) {
        (self.content.automaton.nfa.initial, self.content.has_initial) = (row, true);
    }

    /// Columns keep their moves by name; one that is left out is dropped.
    pub fn set_alphabet(&mut self, alphabet: Alphabet) {
        let wide = self.automaton().clone().over(&alphabet).nfa;
        let nfa = Nfa::from_cells(
            alphabet.len(),
            wide.initial,
            wide.marks().to_vec(),
            |state, label, cell| cell.extend(wide.targets(state, label)),
        );
        (self.content.automaton.nfa, self.content.automaton.alphabet) = (nfa, alphabet);
    }

    /// The rows that a cell's text names, added where they are new.
    fn targets(&mut self, typed: &str, sets: bool) -> Result<Vec<StateId>, EditError> {
        if let Some(row) = self.find(typed) {
            return Ok(vec![row]);
        }
        // Where rows are named by sets, `p` may stand for the row `{p}`.
        if !sets
            && !matches!(typed, "" | "-")
            && let Some(row) = self.find(&format!("{{{typed}}}"))
        {
            return Ok(vec![row]);
        }
        let names: Vec<&str> = match members(typed) {
            members if sets => members
                .into_iter()
                .flat_map(|member| split_outside(member, true, |byte| byte == b' '))
                .collect(),
            members if members.is_empty() => members,
            _ => vec![typed],
        };
        let names = names.into_iter().filter(|name| !name.is_empty());
        names.map(|name| self.find(name).map_or_else(|| self.add(name), Ok)).collect()
    }

    /// Fills a cell. With `sets`, a list names several states, and otherwise one. On an error nothing changes.
    pub fn set_cell(
        &mut self,
        row: StateId,
        label: Label,
        typed: &str,
        sets: bool,
    ) -> Result<(), EditError> {
        let mut edited = self.clone();
        let targets = edited.targets(tidy(typed).trim(), sets)?;
        let nfa = edited.automaton().nfa.with_cell(row, label, &targets);
        // A typo in this cell may have added a row. Correcting the cell removes that row again.
        let replaced = self.automaton().nfa.targets(row, label);
        let is_leftover = |state: StateId| {
            replaced.contains(&state)
                && !targets.is_empty()
                && state > row
                && state.index() + 1 == self.rows()
                && state != nfa.initial
                && self.meanings[state.index()].is_empty()
                && !nfa.is_accepting(state)
                && nfa.successors(state).is_empty()
                && nfa.states().all(|from| !nfa.successors(from).contains(&state))
        };
        let kept = nfa.states().filter(|&state| !is_leftover(state)).collect();
        edited.content.automaton.nfa = nfa;
        edited.keep_rows(kept);
        *self = edited;
        Ok(())
    }
}
