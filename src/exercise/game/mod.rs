//! The pumping game, on concrete words. The defender says that the language is regular, and picks p and
//! the split. The attacker picks the word and the pump, and wins if the pumped word leaves the language.
//!
//! The student takes either side, and makes each move as a line of text.

mod strategy;
mod tape;

pub use tape::{GameTape, Part};

use super::Message;
use crate::automata::nonregular::{Proof, Split};
use crate::automata::set_builder::{NoValue, Runs, SetLanguage, Values};
use crate::automata::{Alphabet, Budget, Dfa, Limit, TooLarge};
use crate::notation::set_builder::{Reader, syntax, write_runs};
use crate::notation::term::read_term;
use crate::notation::{Context, Problem};
use serde::Serialize;
use strategy::Strategy;

const STEPS_PER_MOVE: usize = 2_000_000;
const LARGEST_LENGTH: i128 = 30;

/// Numbers are texts, since they may pass 64 bits.
#[derive(Serialize)]
#[serde(tag = "game", rename_all = "kebab-case")]
enum Say {
    Rules { language: String },
    AskSide,
    AskWord { p: String },
    AskPump,
    AskLength { most: String },
    AskSplit { p: String },
    AskAgain,
    Length { p: String, is_yours: bool },
    Word { word: String, is_yours: bool },
    Split { x: String, y: String, z: String, is_yours: bool },
    Pump { times: String, pumped: String, is_member: bool, is_yours: bool },
    Ending { is_won: bool, is_attacker: bool },
    BetterPump { times: String },
    NoWordFound { p: String },
    Outside { word: String },
    TooShort { word: String, p: String },
    NoValue,
    TooLarge,
}

#[derive(Clone)]
enum Stage {
    Side,
    Word { p: i128 },
    Pump { p: i128, word: Runs, split: Split },
    Length,
    Split { p: i128, word: Runs },
    Over { tapes: Vec<GameTape> },
}

/// Why a move was not made.
struct Refusal(Message);

impl From<Say> for Refusal {
    fn from(say: Say) -> Refusal {
        Refusal(Message::of(say))
    }
}

impl From<Problem> for Refusal {
    fn from(problem: Problem) -> Refusal {
        Refusal(Message::of(problem.cause))
    }
}

impl From<TooLarge> for Refusal {
    fn from(_: TooLarge) -> Refusal {
        Say::TooLarge.into()
    }
}

impl From<NoValue> for Refusal {
    fn from(reason: NoValue) -> Refusal {
        if matches!(reason, NoValue::TooLarge(_)) { Say::TooLarge } else { Say::NoValue }.into()
    }
}

#[derive(Clone)]
pub struct PumpingGame {
    written: String,
    alphabet: Alphabet,
    strategy: Strategy,
    stage: Stage,
    round: usize,
    /// The moves of this round.
    pub moves: Vec<Message>,
}

/// `|x| |y|`, within the first p symbols.
fn read_split(text: &str, p: i128) -> Option<Split> {
    let numbers =
        text.split(|c: char| !c.is_ascii_digit() && c != '-').filter(|part| !part.is_empty());
    let [x, y] =
        numbers.map(|it| it.parse::<u16>().ok().map(i128::from)).collect::<Option<Vec<_>>>()?[..]
    else {
        return None;
    };
    (y >= 1 && x + y <= p).then_some(Split { x, y })
}

impl PumpingGame {
    /// The machine plays by the author's proof, or by the DFA of a regular language.
    pub(super) fn new(
        written: String,
        language: SetLanguage,
        alphabet: Alphabet,
        model: Option<Proof>,
        dfa: Option<Dfa>,
    ) -> PumpingGame {
        let strategy = Strategy { language, model, dfa };
        PumpingGame { written, alphabet, strategy, stage: Stage::Side, round: 0, moves: Vec::new() }
    }

    pub fn rules(&self) -> Message {
        Message::of(Say::Rules { language: self.written.clone() })
    }

    pub fn question(&self) -> Message {
        Message::of(match &self.stage {
            Stage::Side => Say::AskSide,
            Stage::Word { p } => Say::AskWord { p: p.to_string() },
            Stage::Pump { .. } => Say::AskPump,
            Stage::Length => Say::AskLength { most: LARGEST_LENGTH.to_string() },
            Stage::Split { p, .. } => Say::AskSplit { p: p.to_string() },
            Stage::Over { .. } => Say::AskAgain,
        })
    }

    /// While a split is asked for: the reply that has x and y longer by so much, if that is allowed.
    pub fn shifted_split(&self, reply: &str, x: i128, y: i128) -> Option<String> {
        let Stage::Split { p, .. } = self.stage else { return None };
        let shifted = read_split(reply, p)
            .map_or("0 1".to_owned(), |it| format!("{} {}", it.x + x, it.y + y));
        Some(if read_split(&shifted, p).is_some() { shifted } else { reply.to_owned() })
    }

    /// The word, and then the pumped word. A split that is being typed is already shown.
    pub fn tapes(&self, reply: &str) -> Vec<GameTape> {
        match &self.stage {
            Stage::Side | Stage::Length | Stage::Word { .. } => Vec::new(),
            Stage::Pump { word, split, .. } => {
                vec![GameTape::new(word, Some(*split), 1, &self.alphabet)]
            }
            Stage::Split { p, word } => {
                vec![GameTape::new(word, read_split(reply, *p), 1, &self.alphabet)]
            }
            Stage::Over { tapes } => tapes.clone(),
        }
    }

    fn say(&mut self, what: Say) {
        self.moves.push(Message::of(what));
    }

    fn say_split(&mut self, word: &Runs, split: Split, is_yours: bool) {
        let [x, y, z] = split.parts(word).map(|part| write_runs(&part, &self.alphabet));
        self.say(Say::Split { x, y, z, is_yours });
    }

    fn start(&mut self, reply: &str) -> Result<Stage, Refusal> {
        let stage = match reply.trim() {
            "1" => Stage::Word { p: self.strategy.length(self.round) },
            "2" => Stage::Length,
            _ => return Err(Say::AskSide.into()),
        };
        self.moves.clear();
        self.round += 1;
        if let Stage::Word { p } = stage {
            self.say(Say::Length { p: p.to_string(), is_yours: false });
        }
        Ok(stage)
    }

    fn take_word(&mut self, p: i128, word: Runs, budget: &Budget) -> Result<Stage, Refusal> {
        let shown = write_runs(&word, &self.alphabet);
        if word.len() < p {
            return Err(Say::TooShort { word: shown, p: p.to_string() }.into());
        }
        if !self.strategy.language.contains(&word, budget)? {
            return Err(Say::Outside { word: shown }.into());
        }
        let split = self.strategy.split(p, &word, budget);
        self.say(Say::Word { word: shown, is_yours: true });
        self.say_split(&word, split, false);
        Ok(Stage::Pump { p, word, split })
    }

    fn take_length(&mut self, reply: &str, budget: &Budget) -> Result<Stage, Refusal> {
        let Ok(p @ 1..=LARGEST_LENGTH) = reply.trim().parse() else {
            return Err(Refusal(self.question()));
        };
        let word = self.strategy.word(p, budget).ok_or(Say::NoWordFound { p: p.to_string() })?;
        self.say(Say::Length { p: p.to_string(), is_yours: true });
        self.say(Say::Word { word: write_runs(&word, &self.alphabet), is_yours: false });
        Ok(Stage::Split { p, word })
    }

    /// The last move, which is the student's if they are the attacker. Returns whether the word stays.
    fn finish(
        &mut self,
        word: &Runs,
        split: Split,
        times: i128,
        budget: &Budget,
    ) -> Result<(bool, Stage), Refusal> {
        let is_attacker = matches!(self.stage, Stage::Pump { .. });
        let pumped = split.pumped(word, times, budget)?;
        let is_member = self.strategy.language.contains(&pumped, budget)?;
        let tapes = [(word, 1), (&pumped, times)]
            .map(|(word, times)| GameTape::new(word, Some(split), times, &self.alphabet));
        if !is_attacker {
            self.say_split(word, split, true);
        }
        let pumped = write_runs(&pumped, &self.alphabet);
        self.say(Say::Pump { times: times.to_string(), pumped, is_member, is_yours: is_attacker });
        self.say(Say::Ending { is_won: is_member != is_attacker, is_attacker });
        Ok((is_member, Stage::Over { tapes: tapes.to_vec() }))
    }

    fn next_stage(&mut self, reply: &str, limit: &Limit) -> Result<Stage, Refusal> {
        let (alphabet, budget) = (&self.alphabet.clone(), &Budget::new(STEPS_PER_MOVE, limit));
        let context = Context { alphabet, plus: Default::default(), limit };
        let term = || read_term(reply, syntax(alphabet));
        match self.stage.clone() {
            Stage::Side | Stage::Over { .. } => self.start(reply),
            Stage::Length => self.take_length(reply, budget),
            Stage::Word { p } => {
                let pattern = Reader::new(reply, context, &["p"]).pattern(&term()?)?;
                self.take_word(p, Values::new(&[p], budget).word(&pattern)?, budget)
            }
            Stage::Pump { p, word, split } => {
                let pump = Reader::new(reply, context, &["p", "|y|", "|w|"]).number(&term()?)?;
                let times @ 0.. = Values::new(&[p, split.y, word.len()], budget).number(&pump)?
                else {
                    return Err(Say::NoValue.into());
                };
                let (stays, stage) = self.finish(&word, split, times, budget)?;
                if stays && let Ok(Some(times)) = self.strategy.escape(p, &word, split, budget) {
                    self.say(Say::BetterPump { times: times.to_string() });
                }
                Ok(stage)
            }
            Stage::Split { p, word } => {
                let split = read_split(reply, p).ok_or_else(|| Refusal(self.question()))?;
                let times = self.strategy.escape(p, &word, split, budget)?.unwrap_or(2);
                Ok(self.finish(&word, split, times, budget)?.1)
            }
        }
    }

    /// Makes the student's move and the machine's answer to it. On an error nothing changes.
    pub fn reply(&mut self, reply: &str, limit: &Limit) -> Result<(), Message> {
        self.stage = self.next_stage(reply, limit).map_err(|refusal| refusal.0)?;
        Ok(())
    }
}
