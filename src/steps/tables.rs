//! Workings that fill in a new table: removing ε, subsets, completing and the product.

use super::key::{AnswerKey, RowMeaning, TableKey, Trap};
use super::{FIRST, Followed, Highlight, Role, SECOND, Say, Working};
use crate::automata::closure::{Stepper, reached};
use crate::automata::product::{Operation, all_pairs, pair_name, product};
use crate::automata::remove_epsilon::remove_epsilon;
use crate::automata::subsets::{determinise, subsets};
use crate::automata::{Automaton, Limit, Names, Nfa, StateId, Symbol, TooLarge};

impl Working {
    /// Ends with the key's model as the result.
    pub(super) fn set_result_and_key(&mut self, key: TableKey) {
        self.set_result(key.model.clone());
        self.key = Some(AnswerKey::Table(Box::new(key)));
    }

    /// Fills a DFA's table in its order of discovery. `says` is told a cell, its target, and whether that row is new.
    /// `members` gives the states of each operand that a row stands for.
    fn fill_in_order_of_discovery(
        &mut self,
        dfa: &Automaton,
        start: Say,
        members: impl Fn(StateId) -> Vec<Vec<StateId>>,
        says: impl Fn(StateId, Symbol, Option<StateId>, bool) -> Say,
    ) {
        self.open_table(dfa);
        self.draw_growing(dfa);
        self.put_head(dfa, dfa.nfa.initial);
        for (operand, states) in members(dfa.nfa.initial).into_iter().enumerate() {
            self.light(Role::Operand(operand), Highlight::of(states), Followed::Closure);
        }
        self.say(start);
        let mut known = 1;
        for row in dfa.nfa.states() {
            for symbol in dfa.nfa.symbols() {
                let to = dfa.nfa.targets(row, Some(symbol)).first().copied();
                let new = to.filter(|to| to.index() == known);
                known += usize::from(new.is_some());
                self.put_cell(dfa, row, Some(symbol));
                new.into_iter().for_each(|new| self.put_head(dfa, new));
                let reached = to.map(&members).unwrap_or_default();
                for (operand, sources) in members(row).iter().enumerate() {
                    let states = reached.get(operand).map_or(&[][..], Vec::as_slice);
                    let highlight = Highlight::reaching(sources, states);
                    self.light(Role::Operand(operand), highlight, Followed::Symbol(symbol));
                }
                self.light(
                    Role::Result,
                    Highlight::reaching(&[row], to.as_slice()),
                    Followed::Nothing,
                );
                self.say(says(row, symbol, to, new.is_some()));
            }
        }
    }
}

pub fn without_epsilon(w: &mut Working, given: &Automaton, limit: &Limit) -> Result<(), TooLarge> {
    let result = Automaton { nfa: remove_epsilon(&given.nfa, limit)?, ..given.clone() };
    let mut stepper = Stepper::new(&given.nfa);
    w.show(FIRST, given, Say::Given);
    w.open_table(&result);
    w.draw_growing(&result);
    given.nfa.states().for_each(|state| w.grow_state(state));
    w.backdate_growth();
    for state in given.nfa.states() {
        let (name, closure) = (|| given.name(state).to_owned(), stepper.closure([state]));
        w.put_head(&result, state);
        w.light(FIRST, Highlight::of(closure.clone()), Followed::Closure);
        w.light(Role::Result, Highlight::of([state]), Followed::Nothing);
        w.say(Say::EpsilonRow {
            state: name(),
            closure: given.names.set(&closure),
            accepts: result.nfa.is_accepting(state),
        });
        for symbol in given.nfa.symbols() {
            w.put_cell(&result, state, Some(symbol));
            let targets = result.nfa.targets(state, Some(symbol));
            w.light(FIRST, Highlight::reaching(&closure, targets), Followed::Symbol(symbol));
            w.light(Role::Result, Highlight::reaching(&[state], targets), Followed::Nothing);
            w.say(Say::EpsilonCell {
                state: name(),
                symbol: given.alphabet.name(symbol).to_owned(),
                closure: given.names.set(&closure),
                reached: given.names.set(&reached(&given.nfa, &closure, symbol)),
                set: given.names.set(targets),
            });
        }
    }
    w.set_result_and_key(TableKey::whole(result, RowMeaning::SameStates));
    Ok(())
}

/// A DFA of subsets with the row ∅, which a student may write whether or not any move leads there.
fn with_trap(dfa: &Automaton) -> Automaton {
    let trap = StateId::new(dfa.names.len());
    let marks = [dfa.nfa.marks(), &[false]].concat();
    let nfa = Nfa::from_cells(dfa.alphabet.len(), dfa.nfa.initial, marks, |row, label, cell| {
        let given = if row == trap { None } else { dfa.nfa.targets(row, label).first().copied() };
        cell.extend(label.map(|_| given.unwrap_or(trap)));
    });
    Automaton {
        alphabet: dfa.alphabet.clone(),
        names: dfa.names.iter().chain(["∅"]).collect(),
        nfa,
    }
}

pub fn subset_table(w: &mut Working, given: &Automaton, limit: &Limit) -> Result<(), TooLarge> {
    let subsets = subsets(&given.nfa, limit)?;
    let dfa = subsets.named(given);
    let name = |row| dfa.name(row).to_owned();
    let accepts = |row| dfa.nfa.is_accepting(row);
    let first = dfa.nfa.initial;
    w.show(FIRST, given, Say::Given);
    let start = Say::SubsetStart {
        epsilon: given.nfa.has_epsilon(),
        state: given.name(given.nfa.initial).to_owned(),
        set: name(first),
        accepts: accepts(first),
    };
    let members = |row| vec![subsets.members(row)];
    w.fill_in_order_of_discovery(&dfa, start, members, |row, symbol, to, new| {
        let reached = given.names.set(&reached(&given.nfa, &subsets.members(row), symbol));
        let (row, symbol) = (name(row), given.alphabet.name(symbol).to_owned());
        match to {
            Some(to) => Say::SubsetCell {
                row,
                symbol,
                reached,
                set: name(to),
                epsilon: given.nfa.has_epsilon(),
                new,
                accepts: accepts(to),
            },
            None => Say::SubsetEmpty { row, symbol },
        }
    });
    w.say(Say::SubsetEnd { rows: dfa.names.len() });
    w.set_result_and_key(TableKey {
        automaton: with_trap(&dfa),
        model: dfa,
        all_rows: false,
        trap: Trap::EmptySet,
        rows: RowMeaning::Subsets(given.clone()),
    });
    Ok(())
}

pub fn completion(w: &mut Working, given: Automaton, limit: &Limit) -> Result<(), TooLarge> {
    w.show(FIRST, &given, Say::Given);
    let given = w.determinised(FIRST, given, limit)?;
    let result = given.clone().completed();
    let Some(trap) = result.nfa.states().nth(given.names.len()) else {
        w.say(Say::AlreadyComplete);
        w.set_result(given);
        return Ok(());
    };
    let trap_name = || result.name(trap).to_owned();
    w.on_show.clear();
    w.draw_growing(&result);
    w.put_table(&given);
    w.backdate_growth();
    w.put_row(&result, trap);
    w.say(Say::Trap { trap: trap_name() });
    for (state, symbol) in given.nfa.missing_moves() {
        w.put_cell(&result, state, Some(symbol));
        w.light(Role::Result, Highlight::reaching(&[state], &[trap]), Followed::Nothing);
        w.say(Say::ToTrap {
            state: given.name(state).to_owned(),
            symbol: given.alphabet.name(symbol).to_owned(),
            trap: trap_name(),
        });
    }
    let key = TableKey::whole(result, RowMeaning::SameStates);
    w.set_result_and_key(TableKey { trap: Trap::AnyName, ..key });
    Ok(())
}

/// The automaton as a complete DFA, with a step for each thing that it was not.
pub fn complete_dfa(
    w: &mut Working,
    role: Role,
    given: Automaton,
    limit: &Limit,
) -> Result<Automaton, TooLarge> {
    w.show(role, &given, Say::Given);
    let dfa = w.determinised(role, given, limit)?;
    let complete = dfa.clone().completed();
    if complete != dfa {
        w.show_lit(role, &complete, Highlight::of_changes(&dfa.nfa, &complete.nfa), Say::Completed);
    }
    Ok(complete)
}

pub fn product_table(
    w: &mut Working,
    givens: [Automaton; 2],
    operation: Operation,
    limit: &Limit,
) -> Result<(), TooLarge> {
    let [first, second] = givens;
    let first = complete_dfa(w, FIRST, first, limit)?;
    let second = complete_dfa(w, SECOND, second, limit)?;
    let dfa = first.clone().product(second.clone(), operation, limit)?;
    let name = |row| dfa.name(row).to_owned();
    let sides = [determinise(&first.nfa, limit)?, determinise(&second.nfa, limit)?];
    let (_, pairs) = product(&sides[0], &sides[1], |_, _| false, limit)?;
    w.fill_in_order_of_discovery(
        &dfa,
        Say::ProductStart { pair: name(dfa.nfa.initial), operation },
        |row| {
            let (p, q) = pairs[row.index()];
            vec![p.into_iter().collect(), q.into_iter().collect()]
        },
        |row, symbol, to, new| {
            let (to, symbol) = (to.unwrap_or(row), dfa.alphabet.name(symbol).to_owned());
            Say::ProductCell {
                pair: name(row),
                symbol,
                to: name(to),
                new,
                accepts: dfa.nfa.is_accepting(to),
            }
        },
    );
    // A student may also write the pairs that are never reached.
    let all = all_pairs(&first.nfa, &second.nfa, operation, limit).map_or_else(
        |_| dfa.clone(),
        |nfa| {
            let names = Names::distinct(
                first.names.iter().flat_map(|p| second.names.iter().map(move |q| pair_name(p, q))),
            );
            Automaton { alphabet: dfa.alphabet.clone(), names, nfa }
        },
    );
    let rows = RowMeaning::Pairs([first.names, second.names]);
    w.set_result_and_key(TableKey {
        automaton: all,
        model: dfa,
        all_rows: false,
        trap: Trap::None,
        rows,
    });
    Ok(())
}
