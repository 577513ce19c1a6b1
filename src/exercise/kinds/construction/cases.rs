//! The automata on which a construction is tried, the smallest first: all the small ones, and then
//! seeded larger ones.

use super::given::{Class, Mask, SmallAutomaton, members};
use crate::exercise::random::SeededRandom;
use std::rc::Rc;

/// A size with more cases than this is only sampled. Partial DFAs of 3 states over 2 symbols just fit.
const MOST_ENUMERATED: usize = 40_000;
/// How many cases stand for a small size that has too many.
const SAMPLED_INSTEAD: usize = 3_000;

/// An automaton for each that the construction takes.
pub type Case = Vec<SmallAutomaton>;

/// The cases whose automata have these numbers of states.
pub struct Round {
    sizes: Vec<usize>,
    /// `None` if every case is tried.
    pub seeded: Option<usize>,
    /// No answer passes without passing all of this round.
    pub is_required: bool,
}

/// What a cell may hold in an automaton of this class and size.
fn cell_options(class: Class, states: usize, column: usize) -> Vec<Mask> {
    let single = (0..states).map(|state| 1 << state);
    match class {
        Class::Dfa | Class::Partial | Class::Nfa if column == 0 => vec![0],
        Class::Dfa => single.collect(),
        Class::Partial => [0].into_iter().chain(single).collect(),
        Class::Nfa | Class::Enfa => (0..1 << states).collect(),
    }
}

fn automaton_count(class: Class, states: usize, symbols: usize) -> usize {
    let options = |column| cell_options(class, states, column).len();
    let rows = options(1).saturating_pow(symbols as u32).saturating_mul(options(0));
    rows.saturating_mul(2).saturating_pow(states as u32)
}

/// A table of three states, with the names of the last two exchanged.
fn renamed(table: &[Mask], columns: usize) -> Vec<Mask> {
    let rename = |cell: &Mask| members(*cell).map(|state| [1, 4, 2][state]).sum::<Mask>();
    [0, 2, 1].iter().flat_map(|row| &table[row * columns..][..columns]).map(rename).collect()
}

/// Without those that only rename another. The ones that are easier to read come first: with every state
/// accessible, and with few moves.
fn every_automaton(class: Class, states: usize, symbols: usize) -> Vec<SmallAutomaton> {
    let columns = symbols + 1;
    let mut tables = vec![Vec::new()];
    for cell in 0..states * columns {
        let options = cell_options(class, states, cell % columns);
        let longer = |table: &Vec<Mask>| {
            options.iter().map(|&option| [table, &[option][..]].concat()).collect::<Vec<_>>()
        };
        tables = tables.iter().flat_map(longer).collect();
    }
    tables.retain(|table| states != 3 || *table <= renamed(table, columns));
    let unmarked = |table: Vec<Mask>| SmallAutomaton { states, accepting: 0, cells: table.into() };
    let mut automata: Vec<SmallAutomaton> = tables.into_iter().map(unmarked).collect();
    automata.sort_by_cached_key(|automaton| {
        let moves: u32 = automaton.cells.iter().map(|cell| cell.count_ones()).sum();
        (automaton.reached(1, columns).count_zeros(), moves)
    });
    let marked = |automaton: SmallAutomaton| {
        (0..1 << states).map(move |accepting| SmallAutomaton { accepting, ..automaton.clone() })
    };
    automata.into_iter().flat_map(marked).collect()
}

/// Every other one is a chain with its only accepting state at the end. Chance alone seldom makes
/// one, and it is where a construction that looks only a few moves ahead goes wrong.
fn random_automaton(
    class: Class,
    states: usize,
    symbols: usize,
    dice: &mut SeededRandom,
) -> SmallAutomaton {
    let is_chain = dice.below(2) == 0;
    let mut cells = Vec::new();
    for state in 0..states {
        let targets = if is_chain { state + 1 } else { states };
        let row = cells.len();
        for column in 0..=symbols {
            let moves = match class {
                Class::Enfa if column == 0 => dice.below(3) / 2,
                _ if column == 0 => 0,
                Class::Dfa => 1,
                Class::Partial => dice.below(4).min(1),
                Class::Nfa | Class::Enfa => dice.below(3),
            };
            cells.push((0..moves).fold(0, |cell, _| cell | 1 << dice.below(targets)));
        }
        if is_chain && state + 1 < states {
            let is_epsilon = class == Class::Enfa && dice.below(2) == 0;
            cells[row + if is_epsilon { 0 } else { 1 + dice.below(symbols) }] = 2 << state;
        }
    }
    let accepting = if is_chain { 1 << (states - 1) } else { dice.below(1 << states) as Mask };
    SmallAutomaton { states, accepting, cells: cells.into() }
}

impl Round {
    pub fn largest(&self) -> usize {
        self.sizes.iter().copied().max().unwrap_or(0)
    }

    pub fn cases(&self, takes: &[Class], symbols: usize) -> Vec<Case> {
        let sides = || takes.iter().copied().zip(self.sizes.iter().copied());
        if let Some(count) = self.seeded {
            let mut dice =
                SeededRandom(self.sizes.iter().fold(0, |seed, &size| 10 * seed + size as u64));
            let mut random = |(class, states)| random_automaton(class, states, symbols, &mut dice);
            return (0..count).map(|_| sides().map(&mut random).collect()).collect();
        }
        let mut cases = vec![Case::new()];
        for (class, states) in sides() {
            let automata = every_automaton(class, states, symbols);
            let longer = |case: &Case| {
                let with = |automaton| [case, std::slice::from_ref(automaton)].concat();
                automata.iter().map(with).collect::<Vec<_>>()
            };
            cases = cases.iter().flat_map(longer).collect();
        }
        cases
    }
}

/// The size up to which every automaton is tried, if there are not too many.
fn small_size(takes: &[Class]) -> usize {
    if matches!(takes, [only] if only.is_deterministic()) { 3 } else { 2 }
}

/// A few seeded cases, for measuring how wrong an answer is.
pub fn spread(takes: &[Class], symbols: usize) -> Vec<Case> {
    let round =
        |states| Round { sizes: vec![states; takes.len()], seeded: Some(60), is_required: false };
    [0, 1].iter().flat_map(|more| round(small_size(takes) + more).cases(takes, symbols)).collect()
}

/// In order of size.
pub fn rounds(takes: &[Class], symbols: usize) -> Vec<Round> {
    let small = small_size(takes);
    // How many seeded cases each size beyond the small ones gets.
    let larger: &[usize] = if takes.len() == 1 { &[150, 60, 30] } else { &[40, 10] };
    let up_to = 1..=small + larger.len();
    let mut all_sizes: Vec<Vec<usize>> = if takes.len() == 1 {
        up_to.map(|size| vec![size]).collect()
    } else {
        up_to
            .clone()
            .flat_map(|first| up_to.clone().map(move |second| vec![first, second]))
            .collect()
    };
    all_sizes.sort_by_key(|sizes| (sizes.iter().max().copied(), sizes.iter().sum::<usize>()));
    let round = |sizes: Vec<usize>| {
        let each =
            takes.iter().zip(&sizes).map(|(&class, &size)| automaton_count(class, size, symbols));
        let count = each.fold(1, usize::saturating_mul);
        let whole = Round { sizes, seeded: None, is_required: true };
        if whole.largest() > small {
            Round { seeded: Some(larger[whole.largest() - small - 1]), is_required: false, ..whole }
        } else if count > MOST_ENUMERATED {
            Round { seeded: Some(SAMPLED_INSTEAD), ..whole }
        } else {
            whole
        }
    };
    all_sizes.into_iter().map(round).collect()
}

/// What the editor applies a construction to at first: two states, and all that the class allows.
pub fn first_sample(takes: &[Class], symbols: usize) -> Case {
    let sample = |(side, &class): (usize, &Class)| {
        // Each row's cells for ε, for the first symbol and for the others.
        let rows: [[Mask; 3]; 2] = match (class, side) {
            (Class::Dfa, 0) => [[0, 2, 1], [0, 2, 1]],
            (Class::Dfa, _) => [[0, 1, 2], [0, 2, 1]],
            (Class::Partial, _) => [[0, 2, 0], [0, 0, 1]],
            (Class::Nfa, _) => [[0, 3, 1], [0, 0, 0]],
            (Class::Enfa, _) => [[2, 1, 0], [0, 0, 2]],
        };
        let row = |row: [Mask; 3]| (0..=symbols).map(move |column| row[column.min(2)]);
        let cells: Rc<[Mask]> = rows.into_iter().flat_map(row).collect();
        SmallAutomaton { states: 2, accepting: 2, cells }
    };
    takes.iter().enumerate().map(sample).collect()
}
