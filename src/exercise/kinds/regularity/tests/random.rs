//! Seeded linear languages and claims, against brute force on strings.

use super::*;
use crate::automata::nonregular::{Claim, Proof};
use crate::automata::testing::seeded;
use crate::exercise::kinds::regularity::Method;
use crate::exercise::kinds::regularity::answer::{self, Reading};
use proptest::collection::vec;
use proptest::prelude::*;

/// Brute force goes up to this j or p.
const LEVELS: i64 = 5;

/// Factors of two variables, and a constant.
type Sum = (i64, i64, i64);
type Blocks = Vec<(&'static str, Sum)>;

#[derive(Clone, Debug)]
struct Language {
    /// Its variables are i and j. With no block, those are the numbers of a's and b's in any word.
    pattern: Blocks,
    /// The condition holds if one of these does.
    tests: Vec<(usize, Sum)>,
}

fn value((first, second, constant): Sum, i: i64, j: i64) -> i64 {
    first * i + second * j + constant
}

fn spell(blocks: &Blocks, i: i64, j: i64) -> Option<String> {
    blocks.iter().map(|&(base, sum)| Some(base.repeat(value(sum, i, j).try_into().ok()?))).collect()
}

fn write_sum((first, second, constant): Sum, [i, j]: [&str; 2]) -> String {
    format!("({first}*{i} + {second}*{j} + {constant})")
}

fn write(blocks: &Blocks, names: [&str; 2]) -> String {
    blocks.iter().map(|&(base, sum)| format!("({base})^{}", write_sum(sum, names))).collect()
}

impl Language {
    fn text(&self) -> String {
        let names = if self.pattern.is_empty() { ["|w|_a", "count(b, w)"] } else { ["i", "j"] };
        let forms = ["S = 0", "S > 0", "S != 0", "S % 3 = 1", "abs(S) <= 1", "min(S, 2) / 2 = 0"];
        let tests =
            self.tests.iter().map(|&(form, sum)| forms[form].replace('S', &write_sum(sum, names)));
        let pattern =
            if self.pattern.is_empty() { "w".to_owned() } else { write(&self.pattern, names) };
        format!("{{ {pattern} : {} }}", tests.collect::<Vec<_>>().join(" or "))
    }

    fn holds(&self, i: i64, j: i64) -> bool {
        self.tests.iter().any(|&(form, sum)| {
            let s = value(sum, i, j);
            [s == 0, s > 0, s != 0, s.rem_euclid(3) == 1, s.abs() <= 1, s == 0 || s == 1][form]
        })
    }

    /// Each variable has a block of its own, so neither passes the word's length by more than 1.
    fn contains(&self, word: &str) -> bool {
        if self.pattern.is_empty() {
            return self.holds(count(word, "a") as i64, count(word, "b") as i64);
        }
        let length = word.len() as i64;
        let fits = |i, j| self.pattern.iter().map(|it| value(it.1, i, j)).sum::<i64>() == length;
        let mut pairs = (0..=length + 1).flat_map(|i| (0..=length + 1).map(move |j| (i, j)));
        pairs.any(|(i, j)| {
            fits(i, j) && self.holds(i, j) && spell(&self.pattern, i, j).as_deref() == Some(word)
        })
    }
}

fn any_blocks(bases: &'static [&str], second: i64, most: usize) -> impl Strategy<Value = Blocks> {
    vec(
        (
            prop::sample::select(bases),
            (0..=2i64, 0..=second, prop::sample::select(&[-1i64, 0, 0, 0, 0, 1, 1, 2][..])),
        ),
        1..=most,
    )
}

/// A language, and the bases with which a claim about it can be decided.
fn any_language() -> impl Strategy<Value = (Language, &'static [&'static str])> {
    let tests = || vec((0..6usize, (0..=2i64, -2..=1i64, -2..=2i64)), 1..=2);
    let symbol = || prop::sample::select(&["a", "b"][..]);
    let last = prop::option::of((symbol(), (0..=1i64, 0..=1i64, 0..=1i64)));
    let runs = (symbol(), -1..=1i64, 1..=2i64, last, tests()).prop_map(
        |(second, constant, factor, last, tests)| {
            let pattern = [("a", (1, 0, constant)), (second, (0, factor, 0))]
                .into_iter()
                .chain(last)
                .collect();
            (Language { pattern, tests }, &["a", "b"][..])
        },
    );
    let counts = tests()
        .prop_map(|tests| (Language { pattern: Vec::new(), tests }, &["a", "b", "ab", "aab"][..]));
    prop_oneof![runs, counts]
}

/// The smallest failing case by the decision procedure, as the numbers that order it.
fn decide(written: &Language, answer: &str) -> Option<Vec<i64>> {
    let (alphabet, limit) = (alphabet("ab"), Limit::default());
    let (language, budget) =
        (language(&written.text(), &alphabet), Budget::new(20_000_000, &limit));
    let context = Context { alphabet: &alphabet, plus: Default::default(), limit: &limit };
    let Ok(Reading::Argument(argument)) = answer::read(answer, Method::Either, context) else {
        panic!("{answer}")
    };
    let numbers = match argument.proof {
        Proof::Fooling(claim) => {
            let pair = claim.decide(&language, &budget).unwrap()?;
            assert!(claim.try_case(&pair, &language, &budget).unwrap().is_some());
            vec![pair.j, pair.i]
        }
        Proof::Pumping(claim) => {
            let case = claim.decide(&language, &budget).unwrap()?;
            let tried = claim.try_level(case.0, &language, &budget).unwrap();
            assert_eq!(tried.map(|failure| failure.case()), Some(case));
            [case.0].into_iter().chain(case.1.into_iter().flat_map(|it| [it.x, it.y])).collect()
        }
    };
    Some(numbers.into_iter().map(|number| number as i64).collect())
}

fn first_pumping_failure(
    language: &Language,
    word: &Blocks,
    times: usize,
    p: i64,
) -> Option<Vec<i64>> {
    let length = p as usize;
    let Some(word) = spell(word, p, 0).filter(|it| it.len() >= length && language.contains(it))
    else {
        return Some(vec![p]);
    };
    let mut splits = (0..length).flat_map(|x| (x + 1..=length).map(move |end| (x, end)));
    let pumped = |x, end| [&word[..x], &word[x..end].repeat(times), &word[end..]].concat();
    splits
        .find(|&(x, end)| language.contains(&pumped(x, end)))
        .map(|(x, end)| vec![p, x as i64, (end - x) as i64])
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_fooling_set_is_decided_as_by_brute_force(
        (language, prefix, suffix) in any_language().prop_flat_map(|(language, bases)| {
            (Just(language), any_blocks(bases, 0, 2), any_blocks(bases, 1, 2))
        }),
        from in 1..=3i64,
    ) {
        let answer = format!("prefix: {}\nsuffix: {}\nfrom: {from}", write(&prefix, ["n", "0"]), write(&suffix, ["i", "j"]));
        let member = |n, i, j| Some(language.contains(&(spell(&prefix, n, 0)? + &spell(&suffix, i, j)?)));
        let fails = |&(i, j): &(i64, i64)| member(i, i, j).zip(member(j, i, j)).is_none_or(|(one, other)| one == other);
        let wanted = (from..=LEVELS).flat_map(|j| (from..j).map(move |i| (i, j))).find(fails);
        let decided = decide(&language, &answer).filter(|case| case[0] <= LEVELS);
        prop_assert_eq!(decided, wanted.map(|(i, j)| vec![j, i]), "{} {}", language.text(), answer);
    }

    #[test]
    fn pumping_is_decided_as_by_brute_force(
        (language, word) in any_language().prop_flat_map(|(language, bases)| (Just(language), any_blocks(bases, 0, 3))),
        times in prop::sample::select(&[0usize, 2, 3][..]),
        from in 1..=3i64,
    ) {
        // Most words are not in the language at all, and say nothing of the splits.
        let near = (0..8).map(|more| {
            let mut word = word.clone();
            word[0].1.2 += more;
            word
        });
        let is_usable = |word: &Blocks| spell(word, from, 0).is_some_and(|it| language.contains(&it));
        let word = near.into_iter().find(is_usable).unwrap_or(word.clone());
        let answer = format!("word: {}\npump: {times}\nfrom: {from}", write(&word, ["p", "0"]));
        let wanted = (from..=LEVELS).find_map(|p| first_pumping_failure(&language, &word, times, p));
        let decided = decide(&language, &answer).filter(|case| case[0] <= LEVELS);
        prop_assert_eq!(decided, wanted, "{} {}", language.text(), answer);
    }
}
