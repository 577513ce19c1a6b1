//! Words on which a DFA and a language disagree.

use super::{Claim, Proof, Pumping, Split};
use crate::automata::set_builder::{NoValue, Runs, SetLanguage, nth_word};
use crate::automata::{Budget, Dfa, Limit, Symbol, TooLarge};

const SHORT_WORDS: usize = 3000;
const STEPS_PER_SORT: usize = 500_000;
const REFUTING_STEPS: usize = 20_000_000;

/// Words of up to two runs, as long as the numbers that are written in the language, or nearly.
fn words_near(constants: &[i128], symbols: usize) -> Vec<Runs> {
    let mut lengths = vec![0, 1, 2];
    for &constant in constants.iter().filter(|it| (3..1 << 100).contains(*it)).take(3) {
        lengths.extend([constant - 1, constant, constant + 1]);
    }
    let runs: Vec<_> = Symbol::all(symbols.min(3))
        .flat_map(|it| lengths.iter().map(move |&length| (it, length)))
        .collect();
    let pairs = runs.iter().flat_map(|&first| runs.iter().map(move |&second| [first, second]));
    pairs.map(Runs::of_short).collect()
}

/// The words on which they disagree, each with whether the DFA accepts it. They are sought among the
/// short words, in order, then near the language's constants, and then along each move of the DFA.
pub fn disagreements<'a>(
    dfa: &'a Dfa,
    language: &'a SetLanguage,
    constants: &[i128],
    limit: &'a Limit,
) -> impl Iterator<Item = (Runs, bool)> + 'a {
    let symbols = language.symbols;
    // Each sort of word has its own steps, and ends with them.
    let among = move |words: Box<dyn Iterator<Item = Runs> + 'a>| {
        let budget = Budget::new(STEPS_PER_SORT, limit);
        let judged = words.map_while(move |word| {
            budget.spend(word.run_count()).ok()?;
            let is_accepted = word.is_accepted_by(dfa, &budget).ok()?;
            Some(
                (language.contains(&word, &budget).ok()? != is_accepted)
                    .then_some((word, is_accepted)),
            )
        });
        judged.flatten()
    };
    let count = if symbols == 1 { SHORT_WORDS / 10 } else { SHORT_WORDS };
    let short = (0..count).map(move |place| nth_word(place, symbols));
    let further = state_words(dfa, symbols).flat_map(move |start| {
        let ends = (0..(symbols + 1).pow(2).min(50)).map(move |place| nth_word(place, symbols));
        ends.map(move |end| Runs::of_short(start.runs().chain(end.runs())))
    });
    let near = words_near(constants, symbols).into_iter();
    among(Box::new(short)).chain(among(Box::new(near))).chain(among(Box::new(further)))
}

/// A shortest word to each state, over the language's own symbols.
fn state_words(dfa: &Dfa, symbols: usize) -> impl Iterator<Item = Runs> {
    let mut seen = vec![false; dfa.state_count()];
    seen[dfa.initial.index()] = true;
    let mut queue = std::collections::VecDeque::from([(dfa.initial, Runs::default())]);
    std::iter::from_fn(move || {
        let (state, word) = queue.pop_front()?;
        for symbol in Symbol::all(symbols) {
            if let Some(to) = dfa.next(state, symbol).filter(|to| !seen[to.index()]) {
                seen[to.index()] = true;
                queue.push_back((to, Runs::of_short(word.runs().chain([(symbol, 1)]))));
            }
        }
        Some(word)
    })
}

/// The proof's word for this p, and what pumping the DFA's first loop makes of it.
fn pumped_words(
    claim: &Pumping,
    p: i128,
    dfa: &Dfa,
    budget: &Budget,
) -> Result<Vec<Runs>, TooLarge> {
    let Some(word) = claim.word_at(p, budget)? else { return Ok(Vec::new()) };
    let mut words = vec![word.clone()];
    if let Some(split) = Split::first_loop(&word, dfa) {
        let own = claim.times(p, &word, split, budget).unwrap_or(None);
        let counts = [0, 2].into_iter().chain(own);
        words.extend(counts.filter_map(|times| split.pumped(&word, times, budget).ok()));
    }
    Ok(words)
}

/// A word on which the DFA is wrong, and whether it accepts it. It is found by carrying out on the DFA the
/// proof that the language is not regular.
pub fn refute_dfa(
    dfa: &Dfa,
    language: &SetLanguage,
    proof: &Proof,
    limit: &Limit,
) -> Result<(Runs, bool), TooLarge> {
    let budget = Budget::new(REFUTING_STEPS, limit);
    let is_misjudged = |word: &Runs| {
        let (accepted, member) =
            (word.is_accepted_by(dfa, &budget), language.contains(word, &budget));
        accepted.is_ok_and(|accepted| member == Ok(!accepted))
    };
    let found = match proof {
        Proof::Fooling(claim) => {
            let pair = claim.case_against(dfa, &budget)?.ok_or(TooLarge::Work)?;
            let words = NoValue::if_defined(claim.words(pair.i, pair.j, &budget))?;
            words.into_iter().flat_map(|words| words.joined).find(is_misjudged)
        }
        Proof::Pumping(claim) => {
            // The last p is sure to do, but a smaller one gives a shorter word.
            let last = claim.from.max(dfa.state_count() as i128 + 1);
            let smaller = std::iter::successors(Some(claim.from), |p| Some(p + 1 + p / 4));
            let levels = smaller.take_while(|&p| p < last).chain([last]);
            let pumped = levels.map_while(|p| pumped_words(claim, p, dfa, &budget).ok()).flatten();
            // Where the word outgrows our numbers first, as with p!, its runs are made equally long.
            let first = claim.word_at(claim.from + 1, &budget)?.unwrap_or_default();
            let even = (1..=2 * last)
                .map(|length| Runs::of_short(first.runs().map(|run| (run.0, length))));
            pumped.chain(even).find(is_misjudged)
        }
    };
    limit.check_cancelled()?;
    let word = found.ok_or(TooLarge::Work)?;
    let is_accepted = word.is_accepted_by(dfa, &budget)?;
    Ok((word, is_accepted))
}
