//! Endless exercises, each fixed by its level and seed. Saved work is filed under those two numbers,
//! so what they give must never change: a test pins it.

use super::Topic;
use super::phrase::Phrase;
use super::random::SeededRandom;
use crate::automata::apen::apen;
use crate::automata::complete::complete_dfa;
use crate::automata::condition::{Comparison, Condition, Measure};
use crate::automata::eliminate::expression;
use crate::automata::minimise::minimise;
use crate::automata::subsets::subsets;
use crate::automata::words::{first_words, first_words_outside};
use crate::automata::{Alphabet, Automaton, Dfa, Limit, Move, Nfa, StateId, Symbol};
use crate::notation::condition::read_condition;
use crate::notation::word::word_text;

pub const PACK: &str = "practice";
pub const LEVELS: std::ops::RangeInclusive<usize> = 1..=5;

pub enum Drill {
    /// A DFA, or an expression, for a condition.
    Describe {
        expression: bool,
        condition: String,
        overlaps: bool,
        phrase: Phrase,
        accept: Vec<String>,
        reject: Vec<String>,
    },
    Determinise(Automaton),
    Minimise(Automaton),
}

pub struct Practice {
    pub level: usize,
    pub seed: u64,
    pub alphabet: Alphabet,
    pub drill: Drill,
    /// At least one.
    pub topics: Vec<Topic>,
}

impl SeededRandom {
    fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())]
    }

    fn word(&mut self, alphabet: &Alphabet, longest: usize) -> String {
        (0..=self.below(longest))
            .map(|_| alphabet.name(Symbol::new(self.below(alphabet.len()))))
            .collect()
    }

    fn clause(&mut self, alphabet: &Alphabet, level: usize) -> String {
        let (word, symbol) =
            (self.word(alphabet, [2, 3, 2, 3, 3][level - 1]), self.word(alphabet, 1));
        let not = if level > 1 && self.below(4) == 0 { "not " } else { "" };
        let (relation, number) = (self.pick(&["==", ">=", "<="]), 1 + self.below(3));
        let modulus = 2 + self.below(level.min(2));
        let remainder = self.below(modulus);
        match self.below([7, 8, 8, 10, 11][level - 1]) {
            0 => format!("{not}starts_with({word})"),
            1 => format!("{not}ends_with({word})"),
            2 => format!("{not}contains({word})"),
            3 => format!("count({symbol}) {relation} {number}"),
            4 => format!("length {relation} {number}"),
            5 => format!("count({symbol}) % {modulus} == {remainder}"),
            6 => format!("length % {modulus} == {remainder}"),
            7 => format!("at({}) == {symbol}", self.pick(&[2, 3, -2])),
            8 => format!("count({word}) % 2 == {}", remainder % 2),
            9 => format!("count({word}) {relation} {}", number.min(2)),
            _ => format!("at(-3) == {symbol}"),
        }
    }
}

/// The topics of a condition's clauses.
pub fn topics(condition: &Condition) -> Vec<Topic> {
    match condition {
        Condition::And(parts) | Condition::Or(parts) => parts.iter().flat_map(topics).collect(),
        Condition::Not(inner) => topics(inner),
        Condition::StartsWith(_) | Condition::At { position: 1.., .. } => vec![Topic::Start],
        Condition::EndsWith(_) | Condition::At { .. } => vec![Topic::End],
        Condition::Contains(_) | Condition::Subsequence(_) => vec![Topic::Factor],
        Condition::Matches(_) => Vec::new(),
        Condition::Compare(c) if c.modulus.is_some() || matches!(c.measure, Measure::Value(_)) => {
            vec![Topic::Remainder]
        }
        Condition::Compare(_) => vec![Topic::Counting],
    }
}

/// Whether the condition counts a word whose occurrences can overlap.
fn may_overlap(condition: &Condition) -> bool {
    match condition {
        Condition::And(parts) | Condition::Or(parts) => parts.iter().any(may_overlap),
        Condition::Compare(Comparison { measure: Measure::Count(word), .. }) => {
            (1..word.len()).any(|shift| word.starts_with(&word[shift..]))
        }
        _ => false,
    }
}

fn describe(
    random: &mut SeededRandom,
    alphabet: &Alphabet,
    level: usize,
    as_expression: bool,
) -> Option<(Drill, Vec<Topic>)> {
    let limit = Limit::states(500);
    let count =
        if as_expression { [1, 1, 1, 2, 2] } else { [1, 1, 2, 2, 2 + random.below(2)] }[level - 1];
    let clauses: Vec<String> = (0..count).map(|_| random.clause(alphabet, level)).collect();
    let connective = random.pick(&[" and ", " and ", " or "]);
    let compile = |clauses: &[String]| {
        let condition = read_condition(
            &clauses.join(connective),
            alphabet,
            Default::default(),
            &mut Vec::new(),
        )
        .ok()?
        .condition;
        Some((condition.compile(alphabet, &limit).ok()?, condition))
    };
    let (dfa, condition) = compile(&clauses)?;
    let sizes = if as_expression {
        2..=level + 2
    } else {
        [2..=4, 3..=5, 4..=6, 5..=8, 7..=11][level - 1].clone()
    };
    let without = |index: usize| {
        compile(&[&clauses[..index], &clauses[index + 1..]].concat()).map(|(dfa, _)| dfa)
    };
    let idle = count > 1 && (0..count).any(|index| without(index).as_ref() == Some(&dfa));
    let unwieldy =
        || expression(&Nfa::from(&dfa), &limit).map_or(true, |regex| regex.size() > 4 + 3 * level);
    // Two states or more: the language is neither empty nor everything.
    if !sizes.contains(&dfa.state_count()) || idle || (as_expression && unwieldy()) {
        return None;
    }
    let texts =
        |words: Vec<_>| words.iter().map(|word: &Vec<Symbol>| word_text(word, alphabet)).collect();
    let drill = Drill::Describe {
        expression: as_expression,
        condition: clauses.join(connective),
        overlaps: may_overlap(&condition),
        phrase: Phrase::of(&condition, alphabet),
        accept: texts(first_words(&dfa, 3)),
        reject: texts(first_words_outside(&dfa, 3)),
    };
    Some((
        drill,
        as_expression.then_some(Topic::Expression).into_iter().chain(topics(&condition)).collect(),
    ))
}

fn determinise(random: &mut SeededRandom, alphabet: &Alphabet, level: usize) -> Option<Drill> {
    let states = 2 + level.div_ceil(2);
    let step = |epsilon: bool| {
        let from = StateId::new(random.below(states));
        // Drawn even for an ε-move, since a seed must keep its exercise.
        let symbol = Symbol::new(random.below(alphabet.len()));
        let label = if epsilon { None } else { Some(symbol) };
        Move { from, label, to: StateId::new(random.below(states)) }
    };
    let moves = (0..2 * states)
        .map(|index| level > 3 && index == 0)
        .map(step)
        .filter(|m| m.label.is_some() || m.from != m.to)
        .collect();
    let nfa = Nfa::new(
        alphabet.len(),
        StateId::new(0),
        (1..=states).map(|state| state == states).collect(),
        moves,
    );
    let dfa = subsets(&nfa, &Limit::default()).ok()?.dfa;
    let notable = apen(&nfa);
    let worthwhile = !nfa.is_deterministic()
        && nfa.states().all(|state| notable.is_useful(state))
        && (level + 1..=level + 3).contains(&dfa.state_count())
        && minimise(&dfa).dfa.state_count() > 2;
    worthwhile.then(|| Drill::Determinise(Automaton::numbered(alphabet.clone(), nfa)))
}

/// A small minimal DFA with some states split in two.
fn to_minimise(random: &mut SeededRandom, alphabet: &Alphabet, level: usize) -> Option<Drill> {
    let mut core = Dfa::new(alphabet.len());
    let classes = 2 + level / 2;
    for _ in 0..classes {
        let state = core.add_state(random.below(2) == 0);
        core.symbols().for_each(|symbol| {
            core.set_next(state, symbol, Some(StateId::new(random.below(classes))))
        });
    }
    let class_of: Vec<StateId> = (0..level + 3)
        .map(|state| StateId::new(if state == 0 { 0 } else { random.below(classes) }))
        .collect();
    let mut dfa = Dfa::new(alphabet.len());
    for &class in &class_of {
        let state = dfa.add_state(core.is_accepting(class));
        for symbol in core.symbols() {
            let members: Vec<StateId> = StateId::all(class_of.len())
                .filter(|to| Some(class_of[to.index()]) == core.next(class, symbol))
                .collect();
            dfa.set_next(state, symbol, Some(*members.get(random.below(members.len().max(1)))?));
        }
    }
    let (minimal, nfa) = (minimise(&dfa).dfa, Nfa::from(&dfa));
    let reached = apen(&nfa).accessible;
    let worthwhile = minimal.state_count() > 1
        && complete_dfa(minimal).state_count() == classes
        && nfa.states().all(|state| reached.contains(state));
    worthwhile.then(|| Drill::Minimise(Automaton::numbered(alphabet.clone(), nfa)))
}

impl Practice {
    pub fn generate(level: usize, seed: u64) -> Practice {
        let level = level.clamp(*LEVELS.start(), *LEVELS.end());
        let mut random = SeededRandom(seed.wrapping_mul(0x2545_f491_4f6c_dd1d) ^ level as u64);
        let symbols = random.pick(
            &[&["a", "b"][..], &["0", "1"], &["a", "b"], &["a", "b", "c"]]
                [..2 + level.saturating_sub(2).min(2)],
        );
        let alphabet: Alphabet = symbols.iter().collect();
        let sort = random.below(if level == 1 { 5 } else { 7 });
        loop {
            let found = match sort {
                0..=4 => describe(&mut random, &alphabet, level, sort == 4),
                5 => determinise(&mut random, &alphabet, level)
                    .map(|drill| (drill, vec![Topic::Determinise])),
                _ => to_minimise(&mut random, &alphabet, level)
                    .map(|drill| (drill, vec![Topic::Minimise])),
            };
            if let Some((drill, topics)) = found {
                return Practice { level, seed, alphabet, drill, topics };
            }
        }
    }

    /// The exercise that a full name such as `practice/3-42` stands for.
    pub fn named(name: &str) -> Option<Practice> {
        let (level, seed) = name.strip_prefix(PACK)?.strip_prefix('/')?.split_once('-')?;
        Some(Practice::generate(
            level.parse().ok().filter(|level| LEVELS.contains(level))?,
            seed.parse().ok()?,
        ))
    }

    pub fn id(&self) -> String {
        format!("{}-{}", self.level, self.seed)
    }

    /// One of a few exercises drawn with `chance`, the likelier the more often its topics are in `mistakes`.
    pub fn biased_towards(level: usize, chance: u64, mistakes: &[Topic]) -> Practice {
        let mut random = SeededRandom(chance);
        let weight = |practice: &Practice| {
            let missed = mistakes.iter().filter(|topic| practice.topics.contains(topic)).count();
            1 + 8 * missed / mistakes.len().max(1)
        };
        let mut chosen = Practice::generate(level, random.below(1_000_000) as u64);
        let mut total = weight(&chosen);
        for _ in 0..if mistakes.is_empty() { 0 } else { 11 } {
            let other = Practice::generate(level, random.below(1_000_000) as u64);
            total += weight(&other);
            if random.below(total) < weight(&other) {
                chosen = other;
            }
        }
        chosen
    }
}

impl super::Exercise {
    /// What practice would train the same things.
    pub fn topics(&self) -> Vec<Topic> {
        let mut all = self.task.topics();
        if let Some(condition) = self.reference().and_then(|reference| reference.condition()) {
            all.extend(topics(condition));
        }
        all
    }
}
