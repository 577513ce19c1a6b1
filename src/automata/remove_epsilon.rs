//! Removes ε-moves and keeps the states: δ′(q, a) = closure(δ(closure(q), a)), and q accepts if
//! closure(q) meets F. The table can grow to the square of the states.

use super::closure::Stepper;
use super::{Limit, Nfa, TooLarge};

pub fn remove_epsilon(nfa: &Nfa, limit: &Limit) -> Result<Nfa, TooLarge> {
    let mut stepper = Stepper::new(nfa);
    let mut accepting = Vec::new();
    let mut cells = Vec::new();
    let mut members = 0;
    for state in nfa.states() {
        let closure = stepper.closure([state]);
        accepting.push(nfa.any_accepting(&closure));
        for symbol in nfa.symbols() {
            let cell = stepper.step(&closure, symbol);
            members += cell.len();
            cells.push(cell);
        }
        limit.check_cells(members)?;
        limit.check_steps(stepper.work)?;
    }
    let mut cells = cells.into_iter();
    Ok(Nfa::from_cells(nfa.symbol_count(), nfa.initial, accepting, |_, label, cell| {
        cell.extend(label.and_then(|_| cells.next()).into_iter().flatten());
    }))
}
