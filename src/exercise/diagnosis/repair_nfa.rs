//! Repairs an NFA in one edit: a mark, the initial state, or any new set in one cell.
//!
//! The language only grows with a cell's set. So the members are decided one by one, and a branch is
//! dropped once those taken accept too much, or all that are still possible accept too little.
//! That is judged by the misjudged words met so far, and only a finished set is compared in full.

use super::Case;
use super::comparison::Comparison;
use super::repair::Change;
use super::trial::{Error, Set, Trial, members, set_of};
use crate::automata::{Label, StateId, Word};
use std::ops::RangeInclusive;

type Cell = (StateId, Label);

struct Search<'a> {
    case: &'a Case<'a>,
    trial: Trial<'a>,
}

impl Search<'_> {
    fn holds_with(&mut self, cell: Cell, targets: Set, test: impl Fn(&mut Trial) -> bool) -> bool {
        let own = self.trial.replace(cell, targets);
        let holds = test(&mut self.trial);
        self.trial.replace(cell, own);
        holds
    }

    fn errs_with(&mut self, cell: Cell, targets: Set, error: Error) -> bool {
        self.holds_with(cell, targets, |trial| trial.is_shown(error))
    }

    fn allows(&mut self, change: &Change) -> bool {
        let nfa = &self.case.answer.nfa;
        self.trial.spend(nfa.move_count() + nfa.state_count() * nfa.symbol_count())
            && self.case.allows(change.apply(nfa))
    }

    /// Whether changing a mark or the initial state makes the answer right.
    fn mends(&mut self, change: &Change) -> bool {
        let (accepting, initial) = (self.trial.accepting, self.trial.initial);
        match *change {
            Change::Flip(state) => self.trial.accepting ^= set_of(&[state]),
            Change::Initial(state) => self.trial.initial = set_of(&[state]),
            Change::Cell(..) => {}
        }
        let right = self.trial.is_right();
        (self.trial.accepting, self.trial.initial) = (accepting, initial);
        right && self.allows(change)
    }

    /// How many targets the cell may have. The requirements look at nothing else of it.
    fn room(&mut self, (state, label): Cell) -> Option<RangeInclusive<usize>> {
        let nfa = &self.case.answer.nfa;
        let others = nfa.move_count() - nfa.targets(state, label).len();
        let spare = self.case.require.max_transitions.map(|most| most.saturating_sub(others));
        let mut fits =
            |count| self.allows(&Change::Cell(state, label, nfa.states().take(count).collect()));
        let least = (0..2).find(|&count| fits(count))?;
        let most = (least + 1..3).find(|&count| !fits(count)).map(|count| count - 1);
        Some(least..=most.or(spare).unwrap_or(usize::MAX))
    }

    /// A right set for the cell that holds `taken` and some of `open`, as near the student's as can be.
    fn fill(
        &mut self,
        cell: Cell,
        room: &RangeInclusive<usize>,
        taken: Set,
        open: Set,
    ) -> Option<Set> {
        let count = taken.count_ones() as usize;
        let open = if count == *room.end() { 0 } else { open };
        if self.errs_with(cell, taken | open, Error::TooLittle)
            || self.errs_with(cell, taken, Error::TooMuch)
        {
            return None;
        }
        let kept = open & set_of(self.case.answer.nfa.targets(cell.0, cell.1));
        let Some(next) = members(kept).chain(members(open)).next() else {
            let right = room.contains(&count) && self.holds_with(cell, taken, |it| it.is_right());
            return right.then_some(taken);
        };
        let next = set_of(&[next]);
        let choices = if kept == 0 { [taken, taken | next] } else { [taken | next, taken] };
        choices.into_iter().find_map(|taken| self.fill(cell, room, taken, open & !next))
    }

    fn refill(&mut self, cell: Cell) -> Option<Change> {
        let states: Vec<StateId> = self.case.answer.nfa.states().collect();
        if self.errs_with(cell, 0, Error::TooMuch)
            || self.errs_with(cell, set_of(&states), Error::TooLittle)
        {
            return None;
        }
        let room = self.room(cell)?;
        let harmless = |&to: &Set| !self.errs_with(cell, to, Error::TooMuch);
        let open = states.iter().map(|&to| set_of(&[to])).filter(harmless).sum();
        let targets = self.fill(cell, &room, 0, open)?;
        Some(Change::Cell(cell.0, cell.1, members(targets).collect()))
    }

    /// The cells of which one must change: those that the paths of a misjudged word can use.
    fn suspects(&mut self, misjudged: Option<&Word>) -> Vec<Cell> {
        let nfa = &self.case.answer.nfa;
        let mut cells = match misjudged {
            Some(word) => self.trial.cells_used(word),
            None => nfa.states().flat_map(|q| nfa.labels().map(move |label| (q, label))).collect(),
        };
        // A new ε-move is the least likely thing to have been meant.
        cells.sort_by_key(|&(state, label)| {
            (label.is_none() && nfa.targets(state, None).is_empty(), state, label)
        });
        cells
    }
}

pub fn search(case: &Case, known: &Comparison) -> Option<Change> {
    let nfa = &case.answer.nfa;
    let mut search = Search { case, trial: Trial::new(case, known)? };
    let cells = search.suspects(known.first());
    let starts = nfa.states().filter(|&state| state != nfa.initial).map(Change::Initial);
    let by_mark = nfa.states().map(Change::Flip).chain(starts).find(|change| search.mends(change));
    by_mark.or_else(|| cells.into_iter().find_map(|cell| search.refill(cell)))
}
