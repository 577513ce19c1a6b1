//! Repairs a DFA in a given number of edits.
//!
//! A DFA is right exactly if each state that words reach stands for one class of the reference, with
//! that class's mark. Where this first fails, one or two words are to blame, and every repair must
//! edit the path of one of them; so only those edits are tried.

use super::edit::Change;
use super::{WordClass, WrongAnswer};
use crate::automata::{Dfa, Nfa, StateId, Symbol};
use crate::exercise::require::{foreign_move, missing_move};

/// Cells looked at before giving up. Two edits in 15 states over 30 symbols need fewer.
const MOST_STEPS: usize = 40_000_000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum EditSite {
    Cell(StateId, Symbol),
    Mark(StateId),
    Initial,
}

/// Where the classes first fail to fit: the site itself, and the states whose paths share the blame.
struct Conflict(EditSite, [StateId; 2]);

#[derive(Clone, Copy)]
struct Visit {
    class: WordClass,
    by: EditSite,
}

struct Search<'a> {
    case: &'a WrongAnswer<'a>,
    dfa: Dfa,

    visits: Vec<Option<Visit>>,
    queue: Vec<StateId>,
    edited: Vec<EditSite>,
    steps: usize,
}

impl Search<'_> {
    fn conflict(&mut self) -> Option<Conflict> {
        let (dfa, case) = (&self.dfa, self.case);
        self.queue.drain(..).for_each(|state| self.visits[state.index()] = None);
        self.visits[dfa.initial.index()] =
            Some(Visit { class: case.first_class(), by: EditSite::Initial });
        self.queue.push(dfa.initial);
        let mut done = 0;
        while let Some(&state) = self.queue.get(done) {
            done += 1;
            self.steps += 1 + dfa.symbol_count();
            let class = self.visits[state.index()].and_then(|visit| visit.class);
            if dfa.is_accepting(state) != case.class_accepts(class) {
                return Some(Conflict(EditSite::Mark(state), [state; 2]));
            }
            for symbol in dfa.symbols() {
                let (class, by) = (case.next_class(class, symbol), EditSite::Cell(state, symbol));
                match dfa.next(state, symbol).map(|to| (to, self.visits[to.index()])) {
                    None if class.is_some() => return Some(Conflict(by, [state; 2])),
                    Some((to, Some(visit))) if visit.class != class => {
                        return Some(Conflict(by, [state, to]));
                    }
                    Some((to, None)) => {
                        self.visits[to.index()] = Some(Visit { class, by });
                        self.queue.push(to);
                    }
                    _ => {}
                }
            }
        }
        None
    }

    fn suspect_sites(&self, Conflict(site, ends): Conflict) -> Vec<EditSite> {
        let mut sites = vec![site];
        for mut state in ends {
            while let Some(Visit { by: by @ EditSite::Cell(from, _), .. }) =
                self.visits[state.index()]
            {
                if sites.contains(&by) {
                    break;
                }
                sites.push(by);
                state = from;
            }
        }
        sites.push(EditSite::Initial);
        sites
    }

    /// With the language right: the sites of which one must change to meet the requirements, if any must.
    fn sites_breaking_requirements(&mut self) -> Option<Vec<EditSite>> {
        self.steps += 8 * self.dfa.state_count() * self.dfa.symbol_count();
        let (nfa, case) = (Nfa::from(&self.dfa), self.case);
        let cell = |step: crate::automata::Move| Some(EditSite::Cell(step.from, step.label?));
        if let Some(step) = foreign_move(&nfa, case.symbols) {
            Some(cell(step).into_iter().collect())
        } else if case.require.complete
            && let Some((state, symbol)) = missing_move(&nfa, case.symbols)
        {
            Some(vec![EditSite::Cell(state, symbol)])
        } else if case
            .require
            .max_accepting
            .is_some_and(|most| nfa.accepting_states().count() > most)
        {
            Some(nfa.accepting_states().map(EditSite::Mark).collect())
        } else {
            case.require
                .max_transitions
                .filter(|&most| nfa.move_count() > most)
                .map(|_| nfa.moves().filter_map(cell).collect())
        }
    }

    fn get(&self, site: EditSite) -> Option<StateId> {
        match site {
            EditSite::Cell(state, symbol) => self.dfa.next(state, symbol),
            EditSite::Mark(state) => self.dfa.is_accepting(state).then_some(state),
            EditSite::Initial => Some(self.dfa.initial),
        }
    }

    fn set(&mut self, site: EditSite, value: Option<StateId>) {
        match site {
            EditSite::Cell(state, symbol) => self.dfa.set_next(state, symbol, value),
            EditSite::Mark(state) => self.dfa.set_accepting(state, value.is_some()),
            EditSite::Initial => self.dfa.initial = value.unwrap_or(self.dfa.initial),
        }
    }

    /// The class of the words that pass through a cell, or start, as the last search found it.
    fn class_after(&self, site: EditSite) -> Option<WordClass> {
        match site {
            EditSite::Cell(state, symbol) => {
                Some(self.case.next_class(self.visits[state.index()]?.class, symbol))
            }
            EditSite::Mark(_) => None,
            EditSite::Initial => Some(self.case.first_class()),
        }
    }

    /// Whether a state, or falling off, looks like a class for as far as one symbol shows.
    fn resembles(&self, state: Option<StateId>, class: WordClass, edited: EditSite) -> bool {
        let same_mark = |state: Option<StateId>, class| match state {
            Some(state) => self.dfa.is_accepting(state) == self.case.class_accepts(class),
            None => class.is_none(),
        };
        let row_fits = |state| {
            self.dfa.symbols().filter(|&symbol| EditSite::Cell(state, symbol) != edited).all(
                |symbol| {
                    same_mark(self.dfa.next(state, symbol), self.case.next_class(class, symbol))
                },
            )
        };
        same_mark(state, class) && state.is_none_or(row_fits)
    }

    /// On success, the edits stay made.
    fn try_edits(&mut self, edits: usize) -> bool {
        let sites = match self.conflict() {
            Some(_) if edits == 0 => return false,
            Some(conflict) => self.suspect_sites(conflict),
            None => match self.sites_breaking_requirements() {
                Some(sites) if edits > 0 => sites,
                sites => return sites.is_none(),
            },
        };
        // An edit leaves the path to its own cell alone, so the last one must lead to that path's class.
        let classes: Vec<Option<WordClass>> = sites
            .iter()
            .map(|&site| if edits == 1 { self.class_after(site) } else { None })
            .collect();
        for (site, class) in sites.into_iter().zip(classes) {
            if self.edited.contains(&site) {
                continue;
            }
            let old = self.get(site);
            let fits = |value: &Option<StateId>| match site {
                _ if *value == old => false,
                EditSite::Cell(..) => true,
                EditSite::Mark(state) => value.is_none_or(|value| value == state),
                EditSite::Initial => value.is_some(),
            };
            self.edited.push(site);
            for value in [None].into_iter().chain(self.dfa.states().map(Some)).filter(fits) {
                self.steps += 1;
                if self.steps > MOST_STEPS || self.case.is_cancelled() {
                    break;
                }
                if class.is_none_or(|class| self.resembles(value, class, site)) {
                    self.set(site, value);
                    if self.try_edits(edits - 1) {
                        return true;
                    }
                }
            }
            self.edited.pop();
            self.set(site, old);
        }
        false
    }
}

pub fn search(case: &WrongAnswer, edits: usize) -> Option<Vec<Change>> {
    const MOST_STATES: usize = 1000;
    let (dfa, wanted) = (case.dfa.clone(), case.wanted);
    if !(wanted.state_count()..=MOST_STATES).contains(&dfa.state_count()) {
        return None;
    }
    let visits = vec![None; dfa.state_count()];
    let mut search = Search { case, dfa, visits, queue: Vec::new(), edited: Vec::new(), steps: 0 };
    let change = |search: &Search, site| match site {
        EditSite::Cell(state, symbol) => {
            Change::Cell(state, Some(symbol), search.get(site).into_iter().collect())
        }
        EditSite::Mark(state) => Change::Flip(state),
        EditSite::Initial => Change::Initial(search.dfa.initial),
    };
    search
        .try_edits(edits)
        .then(|| search.edited.iter().map(|&site| change(&search, site)).collect())
}
