//! Repairs an NFA in one edit: a mark, the initial state, or any new set in one cell.
//!
//! The language only grows with a cell's set. So the members are decided one by one, and a branch is
//! dropped once those taken accept too much, or all that are still possible accept too little.

use super::Case;
use super::repair::Change;
use crate::automata::delta::{path, run_word};
use crate::automata::subsets::subsets;
use crate::automata::words::differences;
use crate::automata::{Label, Nfa, StateId, Word};

/// States and subsets looked at before giving up.
const MOST_STEPS: usize = 3_000_000;
const MOST_SUBSETS: usize = 20_000;
/// The search recurses once for each state.
const MOST_STATES: usize = 300;

const TOO_MUCH: usize = 0;
const TOO_LITTLE: usize = 1;

struct Search<'a> {
    case: &'a Case<'a>,
    /// Words outside the language, and words in it, on which some candidate was wrong. Most candidates
    /// fail on one of them, with no need for their subsets.
    witnesses: [Vec<Word>; 2],
    steps: usize,
}

impl Search<'_> {
    /// Whether a candidate errs in one direction. Past the bounds, every candidate does.
    fn errs(&mut self, nfa: &Nfa, direction: usize) -> bool {
        self.steps += nfa.state_count() * (1 + self.witnesses[direction].len());
        let shows = |word: &Word| run_word(nfa, word).accepted() == (direction == TOO_MUCH);
        if self.steps > MOST_STEPS || self.witnesses[direction].iter().any(shows) {
            return true;
        }
        let limit = self.case.limit.at_most(MOST_SUBSETS);
        let dfa = subsets(nfa, &limit).map(|subsets| subsets.dfa);
        self.steps +=
            dfa.as_ref().map_or(MOST_SUBSETS, |dfa| dfa.state_count()) * nfa.symbol_count();
        let Ok(mut found) = dfa.and_then(|dfa| differences(&dfa, self.case.wanted, 1, &limit))
        else {
            return true;
        };
        found[direction].pop().map(|word| self.witnesses[direction].push(word)).is_some()
    }

    fn is_right(&mut self, nfa: Nfa) -> bool {
        !self.errs(&nfa, TOO_MUCH) && !self.errs(&nfa, TOO_LITTLE) && self.case.allows(nfa)
    }

    /// A right set for the cell that holds `taken` and some of `open`, as near the student's as can be.
    fn fill(
        &mut self,
        cell: (StateId, Label),
        taken: &[StateId],
        open: &[StateId],
    ) -> Option<Vec<StateId>> {
        let nfa = &self.case.answer.nfa;
        let with = |targets: &[StateId]| nfa.with_cell(cell.0, cell.1, targets);
        let least = with(taken);
        let require = self.case.require;
        let too_many = require.max_transitions.is_some_and(|most| least.move_count() > most)
            || (taken.len() > 1 && (require.deterministic || require.minimal));
        if too_many
            || self.errs(&with(&[taken, open].concat()), TOO_LITTLE)
            || self.errs(&least, TOO_MUCH)
        {
            return None;
        }
        let Some((next, open)) = open.split_first() else {
            return self.case.allows(least).then(|| taken.to_vec());
        };
        let more = [taken, &[*next]].concat();
        let [first, second] = if nfa.targets(cell.0, cell.1).contains(next) {
            [&more, taken]
        } else {
            [taken, &more]
        };
        self.fill(cell, first, open).or_else(|| self.fill(cell, second, open))
    }

    fn refill(&mut self, (state, label): (StateId, Label)) -> Option<Change> {
        let nfa = &self.case.answer.nfa;
        let all: Vec<StateId> = nfa.states().collect();
        if self.errs(&nfa.with_cell(state, label, &[]), TOO_MUCH)
            || self.errs(&nfa.with_cell(state, label, &all), TOO_LITTLE)
        {
            return None;
        }
        let mut open: Vec<StateId> = nfa
            .states()
            .filter(|&to| !self.errs(&nfa.with_cell(state, label, &[to]), TOO_MUCH))
            .collect();
        open.sort_by_key(|to| !nfa.targets(state, label).contains(to));
        let mut targets = self.fill((state, label), &[], &open)?;
        targets.sort_unstable();
        Some(Change::Cell(state, label, targets))
    }

    /// The cells of which one must change: those on a wrongly accepted word's path, or those that a
    /// wrongly rejected word could use.
    fn suspects(&mut self) -> Vec<(StateId, Label)> {
        let nfa = &self.case.answer.nfa;
        let mut cells: Vec<_> = if self.errs(nfa, TOO_MUCH) {
            let moves = self.witnesses[TOO_MUCH]
                .first()
                .and_then(|word| path(nfa, word, |state| nfa.is_accepting(state)));
            moves.into_iter().flatten().map(|step| (step.from, step.label)).collect()
        } else if self.errs(nfa, TOO_LITTLE)
            && let Some(word) = self.witnesses[TOO_LITTLE].first()
        {
            let sets = run_word(nfa, word).sets;
            let labels = |read: usize| [word.get(read).copied(), None];
            sets.iter()
                .enumerate()
                .flat_map(|(read, set)| {
                    set.iter().flat_map(move |&state| labels(read).map(|l| (state, l)))
                })
                .collect()
        } else {
            nfa.states().flat_map(|state| nfa.labels().map(move |label| (state, label))).collect()
        };
        // A new ε-move is the least likely thing to have been meant.
        cells.sort_by_key(|&(state, label)| {
            (label.is_none() && nfa.targets(state, None).is_empty(), state, label)
        });
        cells.dedup();
        cells
    }
}

pub fn search(case: &Case) -> Option<Change> {
    let nfa = &case.answer.nfa;
    if nfa.state_count() > MOST_STATES {
        return None;
    }
    let mut search = Search { case, witnesses: Default::default(), steps: 0 };
    let cells = search.suspects();
    let marks = nfa
        .states()
        .map(Change::Flip)
        .chain(nfa.states().filter(|&state| state != nfa.initial).map(Change::Initial));
    let by_mark = marks.into_iter().find(|change| search.is_right(change.apply(nfa)));
    by_mark.or_else(|| cells.into_iter().find_map(|cell| search.refill(cell)))
}
