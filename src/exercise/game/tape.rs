//! A word of the game as the cells of a tape.

use crate::automata::Alphabet;
use crate::automata::nonregular::Split;
use crate::automata::set_builder::Runs;

const MOST_CELLS: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// The word is not split.
    Whole,
    X,
    /// Each copy has its own number.
    Y(i128),
    Z,
}

#[derive(Clone, Debug, PartialEq)]
pub struct GameTape {
    /// The first symbols, each with the part that it lies in.
    pub cells: Vec<(String, Part)>,
    /// The word goes on after them.
    pub is_cut: bool,
}

impl GameTape {
    /// The word has this many copies of y.
    pub(super) fn new(
        word: &Runs,
        split: Option<Split>,
        copies: i128,
        alphabet: &Alphabet,
    ) -> GameTape {
        let part = |at: i128| match split {
            None => Part::Whole,
            Some(Split { x, .. }) if at < x => Part::X,
            Some(Split { x, y }) if (at - x) / y < copies => Part::Y((at - x) / y),
            Some(_) => Part::Z,
        };
        let cells = word
            .symbols()
            .zip(0..)
            .map(|(symbol, at)| (alphabet.name(symbol).to_owned(), part(at)));
        GameTape {
            cells: cells.take(MOST_CELLS).collect(),
            is_cut: word.len() > MOST_CELLS as i128,
        }
    }
}
