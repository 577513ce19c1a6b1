//! Marks steps that are a table. The student's rows are matched to the key's by their names.

use super::marking::{Mistake, Tally};
use crate::automata::apen::accessible;
use crate::automata::{Automaton, StateId, Symbol};
use crate::exercise::{Report, Spot};
use crate::notation::quoting::{canonical, members};
use crate::steps::Algorithm;
use crate::steps::key::{TableKey, Trap};
use rustc_hash::FxHashMap;
use std::borrow::Cow;

struct Marking<'a> {
    key: &'a TableKey,
    algorithm: Algorithm,
    answer: &'a Automaton,
    /// The key's rows by their names, exact or canonical.
    rows: FxHashMap<Cow<'a, str>, StateId>,
    /// For each of the student's rows, the key's.
    meant: Vec<Option<StateId>>,
    tally: Tally,
}

impl Marking<'_> {
    /// The key's last row, if it plays that part.
    fn trap(&self, part: Trap) -> Option<StateId> {
        self.key.automaton.nfa.states().next_back().filter(|_| self.key.trap == part)
    }

    /// The row that a student's name means. A set may go without its braces, and a pair without its brackets.
    fn row(&self, name: &str) -> Option<StateId> {
        let find =
            |name: &str| self.rows.get(name).or_else(|| self.rows.get(&*canonical(name))).copied();
        let bare = name.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(name);
        let any_name = self.trap(Trap::AnyName);
        let bracketed = || find(&format!("{{{name}}}")).or_else(|| find(&format!("({bare})")));
        find(name).or(any_name).or_else(bracketed)
    }

    /// The rows that a cell means, sorted.
    fn cell(&self, targets: &[StateId]) -> Vec<Option<StateId>> {
        let mut rows: Vec<_> = targets.iter().map(|to| self.meant[to.index()]).collect();
        if targets.is_empty() {
            rows.extend(self.trap(Trap::EmptySet).map(Some));
        } else if targets.len() > 1 && self.algorithm == Algorithm::Subsets {
            // Beside rows called `p` and `q`, the cell `p,q` was read as both, but is meant as one set.
            let names = targets.iter().flat_map(|&to| members(self.answer.name(to)));
            rows = vec![self.row(&format!("{{{}}}", names.collect::<Vec<_>>().join(",")))];
        }
        rows.sort_unstable();
        rows
    }

    fn wrong_row(&mut self, mistake: Mistake, state: Option<StateId>) {
        let spot = state.map(|state| Spot::Row(self.answer.name(state).to_owned()));
        self.tally.wrong(mistake, Mistake::RowRule { algorithm: self.algorithm }, spot);
    }

    fn mark_cell(&mut self, state: StateId, row: StateId, symbol: Symbol) {
        let given = self.answer.nfa.targets(state, Some(symbol));
        let wanted = self.key.automaton.nfa.targets(row, Some(symbol));
        if self.cell(given).into_iter().eq(wanted.iter().copied().map(Some)) {
            // Completing keeps the given moves, which earn nothing.
            let copied = self.trap(Trap::AnyName).is_some_and(|trap| wanted != [trap]);
            return self.tally.right(!given.is_empty() && !copied);
        }
        let state = self.answer.name(state).to_owned();
        let symbol = self.answer.alphabet.name(symbol).to_owned();
        let spot = Spot::Cell { state: state.clone(), symbol: symbol.clone() };
        self.tally.wrong(
            Mistake::Cell { state, symbol, empty: given.is_empty() },
            Mistake::CellRule { algorithm: self.algorithm },
            Some(spot),
        );
    }

    fn mark_row(&mut self, row: StateId, needed: bool) {
        let (key, answer) = (&self.key.automaton.nfa, self.answer);
        let name = |state| answer.name(state).to_owned();
        let mut written =
            answer.nfa.states().filter(|state| self.meant[state.index()] == Some(row));
        let (Some(state), twin) = (written.next(), written.next()) else {
            if needed {
                self.wrong_row(Mistake::RowMissing, None);
                self.tally.all += key.symbol_count();
            }
            return;
        };
        if let Some(twin) = twin {
            self.wrong_row(
                Mistake::TwinRows { first: name(state), second: name(twin) },
                Some(twin),
            );
        }
        key.symbols().for_each(|symbol| self.mark_cell(state, row, symbol));
        if answer.nfa.is_accepting(state) == key.is_accepting(row) {
            self.tally.right(key.is_accepting(row) && self.key.trap != Trap::AnyName);
        } else {
            let rule = Mistake::MarkRule { algorithm: self.algorithm };
            self.tally.wrong(
                Mistake::Mark { state: name(state) },
                rule,
                Some(Spot::Row(name(state))),
            );
        }
    }
}

pub fn mark(table: &TableKey, algorithm: Algorithm, answer: &Automaton) -> Report {
    let (key, nfa) = (&table.automaton.nfa, &answer.nfa);
    let named =
        |spell: fn(&str) -> Cow<str>| table.automaton.names.iter().map(spell).zip(key.states());
    let rows = named(canonical).chain(named(|name| name.into())).collect();
    let (meant, tally) = Default::default();
    let mut marking = Marking { key: table, algorithm, answer, rows, meant, tally };
    marking.meant = answer.names.iter().map(|name| marking.row(name)).collect();
    if marking.meant[nfa.initial.index()] != Some(key.initial) {
        marking.wrong_row(Mistake::Initial, Some(nfa.initial));
    }
    // In the order in which the algorithm fills them, so that the first mistake is not another's echo.
    let mut order: Vec<StateId> = key.states().collect();
    order.sort_by_cached_key(|&row| {
        table.model.names.find(table.automaton.name(row)).map_or(usize::MAX, StateId::index)
    });
    let (reached, optional) = (accessible(key), marking.trap(Trap::EmptySet));
    for row in order {
        marking.mark_row(row, (table.all_rows || reached.contains(row)) && Some(row) != optional);
    }
    for state in nfa.states() {
        if marking.meant[state.index()].is_none() {
            let stray = Mistake::StrayRow { state: answer.name(state).to_owned() };
            marking.wrong_row(stray, Some(state));
        }
    }
    let is_stray = |label: &Option<Symbol>| label.is_none_or(|by| by.index() >= key.symbol_count());
    if let Some(label) = nfa.moves().map(|step| step.label).find(is_stray) {
        let stray = Mistake::StrayColumn { symbol: answer.label(label).to_owned() };
        marking.tally.wrong(stray, Mistake::CellRule { algorithm }, None);
    }
    marking.tally.report()
}
