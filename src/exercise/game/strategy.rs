//! The machine's moves in the pumping game.

use crate::automata::nonregular::{Proof, Split};
use crate::automata::set_builder::{Runs, SetLanguage, nth_word};
use crate::automata::{Budget, Dfa, Symbol, TooLarge};

/// The pumps that the machine looks at, besides the model's own.
const MOST_PUMPS: i128 = 40;
const SHORT_WORDS: usize = 2000;

#[derive(Clone)]
pub struct Strategy {
    pub language: SetLanguage,
    /// The author's proof, if the language is not regular.
    pub model: Option<Proof>,
    /// Its minimal DFA, if it is.
    pub dfa: Option<Dfa>,
}

impl Strategy {
    /// A pumping length with which the machine cannot lose, if there is one. It varies with the round.
    pub fn length(&self, round: usize) -> i128 {
        (4 + round % 3).max(self.dfa.as_ref().map_or(0, Dfa::state_count)) as i128
    }

    /// The least pump that takes the word out of the language, if one is found.
    pub fn escape(
        &self,
        p: i128,
        word: &Runs,
        split: Split,
        budget: &Budget,
    ) -> Result<Option<i128>, TooLarge> {
        let own = match &self.model {
            Some(Proof::Pumping(model)) => model.times(p, word, split, budget).unwrap_or(None),
            _ => None,
        };
        // Those that make the first run as long as another, and the length a multiple of what it was.
        let first = word.runs().next().map_or(0, |run| run.1);
        let levelling = word
            .runs()
            .take(5)
            .filter(|run| run.1 > first)
            .map(|run| 1 + (run.1 - first) / split.y);
        let large = levelling.chain([word.len() + 1]).chain(own);
        budget.spend(1)?;
        for times in (0..=MOST_PUMPS).filter(|&times| times != 1).chain(large) {
            let Ok(pumped) = split.pumped(word, times, budget) else { break };
            if !self.language.contains(&pumped, budget)? {
                return Ok(Some(times));
            }
        }
        Ok(None)
    }

    /// A split that no pump beats, or else the one whose first winning pump is the largest.
    pub fn split(&self, p: i128, word: &Runs, budget: &Budget) -> Split {
        if let Some(split) = self.dfa.as_ref().and_then(|dfa| Split::first_loop(word, dfa)) {
            return split;
        }
        let mut best = (-1, Split { x: 0, y: 1 });
        for split in Split::distinct(word, p, budget).unwrap_or_default() {
            match self.escape(p, word, split, budget) {
                Ok(None) => return split,
                // Of equals the last, since a y in the middle shows all three parts.
                Ok(Some(times)) if times >= best.0 => best = (times, split),
                Ok(Some(_)) => {}
                Err(_) => break,
            }
        }
        best.1
    }

    /// Words that are likely to be hard to split, the likeliest first.
    fn candidates(&self, p: i128, budget: &Budget) -> Vec<Runs> {
        let mut words = Vec::new();
        // A multiple of every |y|, as far as one fits.
        let gap: i128 = (1..=p.min(25)).product();
        match &self.model {
            Some(Proof::Pumping(model)) => {
                words.extend(model.word_at(p.max(model.from), budget).unwrap_or(None))
            }
            Some(Proof::Fooling(model)) => {
                let first = p.max(model.from);
                let pairs = (first..first + 3).filter_map(|i| model.words(i, i + 1, budget).ok());
                words.extend(pairs.flat_map(|pair| pair.joined));
            }
            None => {}
        }
        let symbols = self.language.symbols;
        for first in Symbol::all(symbols.min(4)) {
            for second in Symbol::all(symbols.min(4)) {
                words.push(Runs::of_short([(first, p), (second, p + gap)]));
                let lengths =
                    (p..=p + 1).flat_map(|start| (0..=2 * p + 2).map(move |end| (start, end)));
                words.extend(
                    lengths.map(|(start, end)| Runs::of_short([(first, start), (second, end)])),
                );
            }
        }
        let short =
            (0..if symbols == 1 { 200 } else { SHORT_WORDS }).map(|place| nth_word(place, symbols));
        words.extend(short.filter(|word| word.len() >= p));
        let padded = (1..100).map(|place| nth_word(place, symbols)).flat_map(|end| {
            Symbol::all(symbols.min(4))
                .map(move |first| Runs::of_short([(first, p)].into_iter().chain(end.runs())))
        });
        words.extend(padded);
        words
    }

    /// A word of the language with at least p symbols, and with as few splits that pump as can be found.
    pub fn word(&self, p: i128, budget: &Budget) -> Option<Runs> {
        let mut best: Option<(usize, Runs)> = None;
        for word in self.candidates(p, budget) {
            if word.len() < p || self.language.contains(&word, budget) != Ok(true) {
                continue;
            }
            let splits = Split::distinct(&word, p, budget).unwrap_or_default();
            let is_safe =
                |split: &&Split| !matches!(self.escape(p, &word, **split, budget), Ok(Some(_)));
            let safe = splits.iter().filter(is_safe).count();
            if safe == 0 {
                return Some(word);
            }
            if best.as_ref().is_none_or(|(fewest, _)| safe < *fewest) {
                best = Some((safe, word));
            }
        }
        best.map(|(_, word)| word)
    }
}
