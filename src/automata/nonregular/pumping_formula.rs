//! Decides a pumping claim whose pump is a number. The splits are divided into cases by the blocks in
//! which y starts and ends, since within a case every length is a sum of p, |x| and |y|.

use super::Attempt;
use super::split::{PumpingCase, Split};
use crate::automata::presburger::{Formula, Linear, Variable, smallest_solution};
use crate::automata::set_builder::{Block, Piece, SetLanguage, Translator, total_length};
use crate::automata::{Budget, TooLarge};

const P: Variable = Variable(0);
const X: Variable = Variable(1);
const Y: Variable = Variable(2);

/// One place where a symbol of the word may lie.
struct Place {
    /// When it lies here.
    guard: Formula,
    block: usize,
    /// The whole copies of the block's base before it.
    copies: Linear,
    /// The symbols of the base before it.
    offset: usize,
}

struct Cases<'a> {
    language: &'a SetLanguage,
    translator: Translator<'a>,
    word: Vec<Block>,
    times: i128,
}

impl Cases<'_> {
    /// Where the symbol may lie that has this many before it.
    fn places(&mut self, position: Linear) -> Vec<Place> {
        let mut places = Vec::new();
        for (index, block) in self.word.iter().enumerate() {
            let inside = position.clone() - total_length(&self.word[..index]);
            let width = block.base.len();
            for offset in 0..width {
                let copies =
                    if width == 1 { inside.clone() } else { self.translator.new_variable() };
                let guard = Formula::all([
                    Formula::equal(&inside, &copies * width as i128 + offset as i128),
                    Formula::at_most(0, &copies),
                    Formula::less(&copies, &block.times),
                ]);
                places.push(Place { guard, block: index, copies, offset });
            }
        }
        places
    }

    /// The word up to a place, and `more` symbols.
    fn before(&self, place: &Place, more: usize) -> Vec<Block> {
        let base = &self.word[place.block].base;
        let mut blocks = self.word[..place.block].to_vec();
        blocks.push(Block { base: base.clone(), times: place.copies.clone() });
        blocks
            .extend(base[..place.offset + more].iter().map(|&symbol| Block::run(symbol, 1.into())));
        blocks
    }

    /// Where only symbols are counted, y is the word up to its end less the word up to its start.
    fn stays_by_counts(&mut self, first: &Place, last: &Place) -> Option<Formula> {
        let mut pumped = self.word.clone();
        for (blocks, times) in
            [(self.before(last, 1), self.times - 1), (self.before(first, 0), 1 - self.times)]
        {
            pumped.extend(blocks.into_iter().map(|it| Block { times: &it.times * times, ..it }));
        }
        self.translator.member(self.language, &pumped)
    }

    /// Where every base is one symbol.
    fn stays_by_runs(&mut self, first: &Place, last: &Place) -> Option<Formula> {
        let mut y = self.before(last, 1).split_off(first.block);
        y[0].times = y[0].times.clone() - &first.copies;
        let mut z = self.word[last.block..].to_vec();
        z[0].times = z[0].times.clone() - &last.copies - 1;
        let symbol = y[0].base[0];
        let others: Vec<Block> = y.iter().filter(|block| block.base != [symbol]).cloned().collect();
        // More copies of a y with two symbols than the pattern has runs cannot match it.
        let runs = self.translator.pattern_runs(self.language)?;
        let (middle, need) = if others.is_empty() || self.times >= runs.max(1) as i128 {
            let run = Block::run(symbol, &Linear::from(Y) * self.times);
            (vec![run], Formula::equal(total_length(&others), 0))
        } else {
            ((0..self.times).flat_map(|_| y.clone()).collect(), Formula::Constant(true))
        };
        let pumped = [self.before(first, 0), middle, z].concat();
        Some(Formula::all([need, self.translator.member(self.language, &pumped)?]))
    }
}

/// The first case that fails. `Err` if that cannot be decided.
pub fn first_failure(
    word: &[Piece],
    times: i128,
    from: i128,
    language: &SetLanguage,
    budget: &Budget,
) -> Attempt<PumpingCase> {
    let mut translator = Translator::new(3, budget);
    let (word, is_defined) = translator.word(word, &[P.into()]).ok_or(TooLarge::Work)?;
    let is_member = translator.member(language, &word).ok_or(TooLarge::Work)?;
    let is_usable =
        Formula::all([is_defined.clone(), Formula::at_most(P, total_length(&word)), is_member]);
    let any_p = Formula::all([Formula::at_most(from, P), translator.definitions()]);
    let unusable =
        smallest_solution(Formula::all([any_p.clone(), is_usable.negated()]), [P], budget)?;
    let mut first: Option<PumpingCase> = unusable.map(|[p]| (p, None));

    let end = Linear::from(X) + Y;
    let is_earlier = unusable.map_or(Formula::Constant(true), |[p]| Formula::less(P, p));
    let any_split = Formula::all([
        any_p,
        is_earlier,
        is_defined,
        Formula::at_most(1, Y),
        Formula::at_most(&end, P),
    ]);
    let can_be =
        |guard: Formula| Ok::<_, TooLarge>(smallest_solution(guard, [P], budget)?.is_some());
    let mut cases = Cases { language, translator, word, times };
    let mut ends = [Vec::new(), Vec::new()];
    for (possible, position) in ends.iter_mut().zip([X.into(), end - 1]) {
        for place in cases.places(position) {
            if can_be(Formula::all([any_split.clone(), place.guard.clone()]))? {
                possible.push(place);
            }
        }
    }
    for start in &ends[0] {
        for last in ends[1].iter().filter(|last| last.block >= start.block) {
            let stays = if language.is_any_word() {
                cases.stays_by_counts(start, last)
            } else {
                cases.stays_by_runs(start, last)
            };
            let stays = stays.ok_or(TooLarge::Work)?;
            let formula =
                Formula::all([any_split.clone(), start.guard.clone(), last.guard.clone(), stays]);
            let found = smallest_solution(formula, [P, X, Y], budget)?;
            first = first.into_iter().chain(found.map(|[p, x, y]| (p, Some(Split { x, y })))).min();
        }
    }
    Ok(first)
}
