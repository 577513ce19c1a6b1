//! Repairs an NFA in one edit: a mark, the initial state, or any new set in one cell.
//!
//! The language only grows with a cell's set. So the members are decided one by one, and a branch is
//! dropped once those taken accept too much, or all that are still possible accept too little.
//! That is judged by the misjudged words met so far, and only a finished set is compared in full.

use super::WrongAnswer;
use super::comparison::Comparison;
use super::edit::Change;
use super::editable_nfa::{EditableNfa, Set, WrongVerdict, members, set_of};
use crate::automata::{Label, StateId, Word};
use std::ops::RangeInclusive;

type Cell = (StateId, Label);

struct Search<'a> {
    case: &'a WrongAnswer<'a>,
    edited: EditableNfa<'a>,
}

impl Search<'_> {
    fn holds_with(
        &mut self,
        cell: Cell,
        targets: Set,
        test: impl Fn(&mut EditableNfa) -> bool,
    ) -> bool {
        let own = self.edited.replace(cell, targets);
        let holds = test(&mut self.edited);
        self.edited.replace(cell, own);
        holds
    }

    fn is_wrong_with(&mut self, cell: Cell, targets: Set, error: WrongVerdict) -> bool {
        self.holds_with(cell, targets, |edited| edited.has_known_witness(error))
    }

    fn allows(&mut self, change: &Change) -> bool {
        let nfa = &self.case.answer.nfa;
        self.edited.spend(nfa.move_count() + nfa.state_count() * nfa.symbol_count())
            && self.case.allows(change.apply(nfa))
    }

    /// Whether changing a mark or the initial state makes the answer right.
    fn is_repair(&mut self, change: &Change) -> bool {
        let (accepting, initial) = (self.edited.accepting, self.edited.initial);
        match *change {
            Change::Flip(state) => self.edited.accepting ^= set_of(&[state]),
            Change::Initial(state) => self.edited.initial = set_of(&[state]),
            Change::Cell(..) => {}
        }
        let right = self.edited.is_right();
        (self.edited.accepting, self.edited.initial) = (accepting, initial);
        right && self.allows(change)
    }

    /// How many targets the cell may have. The requirements look at nothing else of it.
    fn allowed_sizes(&mut self, (state, label): Cell) -> Option<RangeInclusive<usize>> {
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
        allowed_sizes: &RangeInclusive<usize>,
        taken: Set,
        open: Set,
    ) -> Option<Set> {
        let count = taken.count_ones() as usize;
        let open = if count == *allowed_sizes.end() { 0 } else { open };
        if self.is_wrong_with(cell, taken | open, WrongVerdict::TooLittle)
            || self.is_wrong_with(cell, taken, WrongVerdict::TooMuch)
        {
            return None;
        }
        let kept = open & set_of(self.case.answer.nfa.targets(cell.0, cell.1));
        let Some(next) = members(kept).chain(members(open)).next() else {
            let right =
                allowed_sizes.contains(&count) && self.holds_with(cell, taken, |it| it.is_right());
            return right.then_some(taken);
        };
        let next = set_of(&[next]);
        let choices = if kept == 0 { [taken, taken | next] } else { [taken | next, taken] };
        choices.into_iter().find_map(|taken| self.fill(cell, allowed_sizes, taken, open & !next))
    }

    fn refill(&mut self, cell: Cell) -> Option<Change> {
        let states: Vec<StateId> = self.case.answer.nfa.states().collect();
        if self.is_wrong_with(cell, 0, WrongVerdict::TooMuch)
            || self.is_wrong_with(cell, set_of(&states), WrongVerdict::TooLittle)
        {
            return None;
        }
        let allowed_sizes = self.allowed_sizes(cell)?;
        let harmless = |&to: &Set| !self.is_wrong_with(cell, to, WrongVerdict::TooMuch);
        let open = states.iter().map(|&to| set_of(&[to])).filter(harmless).sum();
        let targets = self.fill(cell, &allowed_sizes, 0, open)?;
        Some(Change::Cell(cell.0, cell.1, members(targets).collect()))
    }

    /// The cells of which one must change: those that the paths of a misjudged word can use.
    fn suspect_cells(&mut self, misjudged: Option<&Word>) -> Vec<Cell> {
        let nfa = &self.case.answer.nfa;
        let mut cells = match misjudged {
            Some(word) => self.edited.cells_used(word),
            None => nfa.states().flat_map(|q| nfa.labels().map(move |label| (q, label))).collect(),
        };
        // A new ε-move is the least likely thing to have been meant.
        cells.sort_by_key(|&(state, label)| {
            (label.is_none() && nfa.targets(state, None).is_empty(), state, label)
        });
        cells
    }
}

pub fn search(case: &WrongAnswer, known: &Comparison) -> Option<Change> {
    let nfa = &case.answer.nfa;
    let mut search = Search { case, edited: EditableNfa::new(case, known)? };
    let cells = search.suspect_cells(known.first());
    let starts = nfa.states().filter(|&state| state != nfa.initial).map(Change::Initial);
    let by_mark =
        nfa.states().map(Change::Flip).chain(starts).find(|change| search.is_repair(change));
    by_mark.or_else(|| cells.into_iter().find_map(|cell| search.refill(cell)))
}
