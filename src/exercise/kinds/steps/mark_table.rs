//! Marks steps that are a table. A row is matched to the key's by its name, or else by the moves to it.

use super::marking::{Mistake, Tally};
use super::row_names::{Claim, RowName, read_row_names};
use super::structure::{Matching, matchings};
use crate::automata::apen::accessible;
use crate::automata::closure::Stepper;
use crate::automata::{Automaton, StateId, Symbol};
use crate::exercise::{Report, Spot};
use crate::steps::Algorithm;
use crate::steps::key::{RowMeaning, TableKey, Trap};

/// Nobody writes out all the subsets of more states than this.
const MOST_STATES_FOR_ALL_SUBSETS: usize = 12;

struct Marking<'a> {
    key: &'a TableKey,
    algorithm: Algorithm,
    answer: &'a Automaton,
    names: &'a [RowName],
    matching: Matching,
    tally: Tally,
}

impl Marking<'_> {
    /// The given states in all of a cell's rows. Beside rows called `p` and `q`, the cell `p,q` was read
    /// as both, but is meant as one set.
    fn set_in_cell(&self, targets: &[StateId]) -> Option<Vec<StateId>> {
        let mut set = Vec::new();
        for to in targets {
            set.extend(self.names[to.index()].set.as_ref()?);
        }
        set.sort_unstable();
        set.dedup();
        Some(set)
    }

    /// The key's rows that a cell means, sorted.
    fn rows_in_cell(&self, targets: &[StateId]) -> Vec<Option<StateId>> {
        if targets.is_empty() {
            return self.key.last_row_as(Trap::EmptySet).into_iter().map(Some).collect();
        }
        if let (RowMeaning::Subsets(given), 2..) = (&self.key.rows, targets.len()) {
            let name = self.set_in_cell(targets).map(|set| given.names.set(&set));
            return vec![name.and_then(|name| self.key.automaton.names.find(&name))];
        }
        let mut rows: Vec<_> = targets.iter().map(|to| self.matching[to.index()]).collect();
        rows.sort_unstable();
        rows
    }

    fn name(&self, state: StateId) -> String {
        self.answer.name(state).to_owned()
    }

    fn wrong_row(&mut self, mistake: Mistake, state: Option<StateId>) {
        let spot = state.map(|state| Spot::Row(self.name(state)));
        self.tally.wrong(mistake, Mistake::RowRule { algorithm: self.algorithm }, spot);
    }

    fn wrong_cell(&mut self, state: StateId, symbol: Symbol) {
        let empty = self.answer.nfa.targets(state, Some(symbol)).is_empty();
        let (state, symbol) = (self.name(state), self.answer.alphabet.name(symbol).to_owned());
        let spot = Spot::Cell { state: state.clone(), symbol: symbol.clone() };
        let rule = Mistake::CellRule { algorithm: self.algorithm };
        self.tally.wrong(Mistake::Cell { state, symbol, empty }, rule, Some(spot));
    }

    fn wrong_mark(&mut self, state: StateId) {
        let (mistake, spot) =
            (Mistake::Mark { state: self.name(state) }, Spot::Row(self.name(state)));
        self.tally.wrong(mistake, Mistake::MarkRule { algorithm: self.algorithm }, Some(spot));
    }

    fn mark_cell(&mut self, state: StateId, row: StateId, symbol: Symbol) {
        let written = self.answer.nfa.targets(state, Some(symbol));
        let wanted = self.key.automaton.nfa.targets(row, Some(symbol));
        if self.rows_in_cell(written).into_iter().eq(wanted.iter().copied().map(Some)) {
            // Completing keeps the given moves, which earn nothing.
            let copied = self.key.last_row_as(Trap::AnyName).is_some_and(|trap| wanted != [trap]);
            self.tally.right(!written.is_empty() && !copied);
        } else {
            self.wrong_cell(state, symbol);
        }
    }

    /// `written` holds the student's rows that stand for this row of the key.
    fn mark_row(&mut self, row: StateId, written: &[StateId], needed: bool) {
        let key = &self.key.automaton.nfa;
        let Some(&state) = written.first() else {
            if needed {
                self.wrong_row(Mistake::RowMissing, None);
                self.tally.all += key.symbol_count();
            }
            return;
        };
        if let Some(&twin) = written.get(1) {
            let mistake = Mistake::TwinRows { first: self.name(state), second: self.name(twin) };
            self.wrong_row(mistake, Some(twin));
        }
        key.symbols().for_each(|symbol| self.mark_cell(state, row, symbol));
        if self.answer.nfa.is_accepting(state) == key.is_accepting(row) {
            self.tally.right(key.is_accepting(row) && self.key.trap != Trap::AnyName);
        } else {
            self.wrong_mark(state);
        }
    }

    /// A row that the key lacks. A subset that is never reached may be there, if it is worked out right.
    fn mark_extra_row(&mut self, state: StateId) {
        let stray = Mistake::StrayRow { state: self.name(state) };
        let (RowMeaning::Subsets(given), Some(set)) =
            (&self.key.rows, &self.names[state.index()].set)
        else {
            return self.wrong_row(stray, Some(state));
        };
        if given.names.len() > MOST_STATES_FOR_ALL_SUBSETS {
            return self.wrong_row(stray, Some(state));
        }
        // Books differ on whether a set is closed under ε before it is used.
        let mut stepper = Stepper::new(&given.nfa);
        let starts = [set.clone(), stepper.closure(set.iter().copied())];
        let wrong_symbol = given.nfa.symbols().find(|&symbol| {
            let written = self.set_in_cell(self.answer.nfa.targets(state, Some(symbol)));
            starts.iter().all(|start| Some(stepper.step(start, symbol)) != written)
        });
        let accepts = self.answer.nfa.is_accepting(state);
        let has_wrong_mark = starts.iter().all(|start| given.nfa.any_accepting(start) != accepts);
        let is_table_of_all = self.answer.names.len() + 1 >= 1 << given.names.len();
        match wrong_symbol {
            None if !has_wrong_mark => {}
            _ if !is_table_of_all => self.wrong_row(stray, Some(state)),
            Some(symbol) => self.wrong_cell(state, symbol),
            None => self.wrong_mark(state),
        }
    }

    fn mark_all(mut self) -> Tally {
        let (table, nfa) = (self.key, &self.answer.nfa);
        let key = &table.automaton.nfa;
        if self.matching[nfa.initial.index()] != Some(key.initial) {
            self.wrong_row(Mistake::Initial, Some(nfa.initial));
        }
        let (mut written, mut extra) = (vec![Vec::new(); key.state_count()], Vec::new());
        for state in nfa.states() {
            match self.matching[state.index()] {
                Some(row) => written[row.index()].push(state),
                None => extra.push(state),
            }
        }
        // In the order in which the algorithm fills them, since a mistake causes others in later rows.
        let mut order: Vec<StateId> = key.states().collect();
        order.sort_by_cached_key(|&row| {
            table.model.names.find(table.automaton.name(row)).map_or(usize::MAX, StateId::index)
        });
        let (reached, optional) = (accessible(key), table.last_row_as(Trap::EmptySet));
        for row in order {
            let needed = (table.all_rows || reached.contains(row)) && Some(row) != optional;
            self.mark_row(row, &written[row.index()], needed);
        }
        extra.into_iter().for_each(|state| self.mark_extra_row(state));
        let is_stray =
            |label: &Option<Symbol>| label.is_none_or(|by| by.index() >= key.symbol_count());
        if let Some(label) = nfa.moves().map(|step| step.label).find(is_stray) {
            let stray = Mistake::StrayColumn { symbol: self.answer.label(label).to_owned() };
            self.tally.wrong(stray, Mistake::CellRule { algorithm: self.algorithm }, None);
        }
        self.tally
    }
}

pub fn mark(key: &TableKey, algorithm: Algorithm, answer: &Automaton) -> Report {
    let names = &read_row_names(key, &answer.names);
    let fewest_mistakes = |known: Matching, free: Vec<bool>| {
        let mark = |matching| {
            Marking { key, algorithm, answer, names, matching, tally: Tally::default() }.mark_all()
        };
        let tallies =
            matchings(&answer.nfa, &key.automaton.nfa, &known, &free).into_iter().map(mark);
        tallies.min_by_key(|tally| tally.mistakes).unwrap_or_default()
    };
    let is_own = |(name, read): (&str, &RowName)| {
        read.claim == Claim::None && read.row.is_none() && name != super::UNNAMED_ROW
    };
    let by_names = fewest_mistakes(
        names.iter().map(|name| name.row).collect(),
        answer.names.iter().zip(names).map(is_own).collect(),
    );
    // Rows called q0, q1, q2 may have been numbered afresh. That is believed if it leaves one slip at most.
    if by_names.mistakes > 0 && names.iter().all(|name| name.claim != Claim::Sure) {
        let renumbered = fewest_mistakes(vec![None; names.len()], vec![true; names.len()]);
        if renumbered.mistakes <= 1 && renumbered.mistakes < by_names.mistakes {
            return renumbered.report();
        }
    }
    by_names.report()
}
