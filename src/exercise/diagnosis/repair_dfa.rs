//! Repairs a DFA in a given number of edits.
//!
//! A DFA is right exactly if each state that words reach stands for one class of the reference, with
//! that class's mark. Where this first fails, one or two words are to blame, and every repair must
//! edit the path of one of them; so only those edits are tried.

use super::repair::Change;
use super::{Case, WordClass};
use crate::automata::{Dfa, Nfa, StateId, Symbol};
use crate::exercise::require::{foreign_move, missing_move};

/// Cells looked at before giving up. Two edits in 15 states over 30 symbols need fewer.
const MOST_STEPS: usize = 40_000_000;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Site {
    Cell(StateId, Symbol),
    Mark(StateId),
    Initial,
}

/// Where the classes first fail to fit: the site itself, and the states whose paths share the blame.
struct Conflict(Site, [StateId; 2]);

#[derive(Clone, Copy)]
struct Visit {
    class: WordClass,
    by: Site,
}

struct Search<'a> {
    case: &'a Case<'a>,
    dfa: Dfa,

    visits: Vec<Option<Visit>>,
    queue: Vec<StateId>,
    edited: Vec<Site>,
    steps: usize,
}

impl Search<'_> {
    fn conflict(&mut self) -> Option<Conflict> {
        let (dfa, case) = (&self.dfa, self.case);
        self.queue.drain(..).for_each(|state| self.visits[state.index()] = None);
        self.visits[dfa.initial.index()] =
            Some(Visit { class: case.first_class(), by: Site::Initial });
        self.queue.push(dfa.initial);
        let mut done = 0;
        while let Some(&state) = self.queue.get(done) {
            done += 1;
            self.steps += 1 + dfa.symbol_count();
            let class = self.visits[state.index()].and_then(|visit| visit.class);
            if dfa.is_accepting(state) != case.class_accepts(class) {
                return Some(Conflict(Site::Mark(state), [state; 2]));
            }
            for symbol in dfa.symbols() {
                let (class, by) = (case.next_class(class, symbol), Site::Cell(state, symbol));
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

    fn blamed(&self, Conflict(site, ends): Conflict) -> Vec<Site> {
        let mut sites = vec![site];
        for mut state in ends {
            while let Some(Visit { by: by @ Site::Cell(from, _), .. }) = self.visits[state.index()]
            {
                if sites.contains(&by) {
                    break;
                }
                sites.push(by);
                state = from;
            }
        }
        sites.push(Site::Initial);
        sites
    }

    /// With the language right: the sites of which one must change to meet the requirements, if any must.
    fn unmet(&mut self) -> Option<Vec<Site>> {
        self.steps += 8 * self.dfa.state_count() * self.dfa.symbol_count();
        let (nfa, case) = (Nfa::from(&self.dfa), self.case);
        let cell = |step: crate::automata::Move| Some(Site::Cell(step.from, step.label?));
        if let Some(step) = foreign_move(&nfa, case.symbols) {
            Some(cell(step).into_iter().collect())
        } else if let Some((state, symbol)) =
            missing_move(&nfa, case.symbols).filter(|_| case.require.complete)
        {
            Some(vec![Site::Cell(state, symbol)])
        } else if case
            .require
            .max_accepting
            .is_some_and(|most| nfa.accepting_states().count() > most)
        {
            Some(nfa.accepting_states().map(Site::Mark).collect())
        } else {
            case.require
                .max_transitions
                .filter(|&most| nfa.move_count() > most)
                .map(|_| nfa.moves().filter_map(cell).collect())
        }
    }

    fn get(&self, site: Site) -> Option<StateId> {
        match site {
            Site::Cell(state, symbol) => self.dfa.next(state, symbol),
            Site::Mark(state) => self.dfa.is_accepting(state).then_some(state),
            Site::Initial => Some(self.dfa.initial),
        }
    }

    fn set(&mut self, site: Site, value: Option<StateId>) {
        match site {
            Site::Cell(state, symbol) => self.dfa.set_next(state, symbol, value),
            Site::Mark(state) => self.dfa.set_accepting(state, value.is_some()),
            Site::Initial => self.dfa.initial = value.unwrap_or(self.dfa.initial),
        }
    }

    /// The class of the words that pass through a cell, or start, as the last search found it.
    fn class_after(&self, site: Site) -> Option<WordClass> {
        match site {
            Site::Cell(state, symbol) => {
                Some(self.case.next_class(self.visits[state.index()]?.class, symbol))
            }
            Site::Mark(_) => None,
            Site::Initial => Some(self.case.first_class()),
        }
    }

    /// Whether a state, or falling off, looks like a class for as far as one symbol shows.
    fn resembles(&self, state: Option<StateId>, class: WordClass, edited: Site) -> bool {
        let same_mark = |state: Option<StateId>, class| match state {
            Some(state) => self.dfa.is_accepting(state) == self.case.class_accepts(class),
            None => class.is_none(),
        };
        let row_fits = |state| {
            self.dfa.symbols().filter(|&symbol| Site::Cell(state, symbol) != edited).all(|symbol| {
                same_mark(self.dfa.next(state, symbol), self.case.next_class(class, symbol))
            })
        };
        same_mark(state, class) && state.is_none_or(row_fits)
    }

    /// On success, the edits stay made.
    fn mend(&mut self, edits: usize) -> bool {
        let sites = match self.conflict() {
            Some(_) if edits == 0 => return false,
            Some(conflict) => self.blamed(conflict),
            None => match self.unmet() {
                Some(sites) if edits > 0 => sites,
                unmet => return unmet.is_none(),
            },
        };
        // An edit leaves the path to its own cell alone, so the last one must lead to that path's class.
        let classes: Vec<Option<WordClass>> =
            sites.iter().map(|&site| self.class_after(site).filter(|_| edits == 1)).collect();
        for (site, class) in sites.into_iter().zip(classes) {
            if self.edited.contains(&site) {
                continue;
            }
            let old = self.get(site);
            let fits = |value: &Option<StateId>| match site {
                _ if *value == old => false,
                Site::Cell(..) => true,
                Site::Mark(state) => value.is_none_or(|value| value == state),
                Site::Initial => value.is_some(),
            };
            self.edited.push(site);
            for value in [None].into_iter().chain(self.dfa.states().map(Some)).filter(fits) {
                self.steps += 1;
                if self.steps > MOST_STEPS || self.case.is_cancelled() {
                    break;
                }
                if class.is_none_or(|class| self.resembles(value, class, site)) {
                    self.set(site, value);
                    if self.mend(edits - 1) {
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

pub fn search(case: &Case, edits: usize) -> Option<Vec<Change>> {
    const MOST_STATES: usize = 1000;
    let (dfa, wanted) = (case.dfa.clone(), case.wanted);
    if !(wanted.state_count()..=MOST_STATES).contains(&dfa.state_count()) {
        return None;
    }
    let visits = vec![None; dfa.state_count()];
    let mut search = Search { case, dfa, visits, queue: Vec::new(), edited: Vec::new(), steps: 0 };
    let change = |search: &Search, site| match site {
        Site::Cell(state, symbol) => {
            Change::Cell(state, Some(symbol), search.get(site).into_iter().collect())
        }
        Site::Mark(state) => Change::Flip(state),
        Site::Initial => Change::Initial(search.dfa.initial),
    };
    search.mend(edits).then(|| search.edited.iter().map(|&site| change(&search, site)).collect())
}
