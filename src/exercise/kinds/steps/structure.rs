//! Matches rows that have the student's own names to the key's, by the moves that lead to them.

use crate::automata::{Nfa, StateId, Symbol};

/// Up to this many cells, each is in turn suspected of being the one that is wrong.
const MOST_SUSPECTED_CELLS: usize = 200;

/// For each of the student's rows, the key's.
pub type Matching = Vec<Option<StateId>>;

/// Extends a matching to the `free` rows, by following every move but the `suspected` one.
fn follow_moves(
    answer: &Nfa,
    key: &Nfa,
    mut matching: Matching,
    free: &[bool],
    suspected: Option<(StateId, Symbol)>,
) -> Matching {
    let mut taken = vec![false; key.state_count()];
    matching.iter().flatten().for_each(|row| taken[row.index()] = true);
    let mut queue: Vec<(StateId, StateId)> =
        answer.states().filter_map(|state| Some((state, matching[state.index()]?))).collect();
    let mut offer = |state: StateId, row: StateId, queue: &mut Vec<_>| {
        if free[state.index()] && matching[state.index()].is_none() && !taken[row.index()] {
            (matching[state.index()], taken[row.index()]) = (Some(row), true);
            queue.push((state, row));
        }
    };
    offer(answer.initial, key.initial, &mut queue);
    let mut next = 0;
    while let Some(&(state, row)) = queue.get(next) {
        for symbol in key.symbols().filter(|&symbol| suspected != Some((state, symbol))) {
            let targets = (answer.targets(state, Some(symbol)), key.targets(row, Some(symbol)));
            if let (&[to], &[to_row]) = targets {
                offer(to, to_row, &mut queue);
            }
        }
        next += 1;
    }
    matching
}

/// The likely ways to extend a matching. A wrong cell would pass its target off as another row, and
/// the blame would then fall on that row's right cells, so a way that leaves out each cell is among them.
pub fn matchings(answer: &Nfa, key: &Nfa, known: &Matching, free: &[bool]) -> Vec<Matching> {
    let mut all = vec![follow_moves(answer, key, known.clone(), free, None)];
    if free.contains(&true) && answer.state_count() * key.symbol_count() <= MOST_SUSPECTED_CELLS {
        for cell in answer.states().flat_map(|state| key.symbols().map(move |by| (state, by))) {
            let matching = follow_moves(answer, key, known.clone(), free, Some(cell));
            if !all.contains(&matching) {
                all.push(matching);
            }
        }
    }
    all
}
