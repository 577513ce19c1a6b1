//! What a student says that each state means, and the step of the induction that this fails.

use super::phrase::Phrase;
use super::{Message, Spot};
use crate::automata::induction::{FailedStep, first_failed_step};
use crate::automata::{Alphabet, Automaton, Dfa, Limit, StateId, Symbol, TooLarge};
use crate::notation::condition::read_condition;
use crate::notation::quoting::without_comment;
use crate::notation::word::{word_text, write_word};
use crate::notation::{Cause, Context, Problem};
use serde::Serialize;
use serde_json::{Value, json};

/// The most states that one meaning's DFA, or one step of the induction, may need.
const MOST_STATES: usize = 20_000;

#[derive(Serialize)]
#[serde(tag = "meaning", rename_all = "kebab-case")]
enum Say<'a> {
    Reading {
        state: &'a str,
        phrase: &'a Phrase,
    },
    Unreadable {
        state: &'a str,
        cause: &'a Cause,
    },
    ForeignSymbol {
        symbol: &'a str,
    },
    StartFails {
        state: &'a str,
        phrase: &'a Phrase,
    },
    MoveFails {
        state: &'a str,
        word: String,
        symbol: &'a str,
        target: &'a str,
        longer: String,
        phrase: &'a Phrase,
    },
    StopFails {
        state: &'a str,
        word: String,
        symbol: &'a str,
        whole: String,
    },
    AcceptFails {
        state: &'a str,
        word: String,
        accepts: bool,
        phrase: &'a Phrase,
    },

    ProofClaim,
    ProofMeaning {
        state: &'a str,
        phrase: &'a Phrase,
    },
    ProofBase {
        state: &'a str,
        phrase: &'a Phrase,
    },
    ProofStep,
    ProofMove {
        state: &'a str,
        symbol: &'a str,
        target: &'a str,
        from: &'a Phrase,
        to: &'a Phrase,
    },
    ProofStop {
        state: &'a str,
        symbol: &'a str,
        from: &'a Phrase,
    },
    ProofEnd {
        accepting: String,
        stops: bool,
    },
}

/// One state's meaning, once read.
#[derive(Clone)]
pub struct Meaning {
    phrase: Phrase,
    dfa: Dfa,
}

impl Meaning {
    /// A problem's place is in `text`.
    pub fn read(text: &str, context: Context) -> Result<Meaning, Problem> {
        let alphabet = context.alphabet;
        let text = if alphabet.find("#").is_some() { text } else { without_comment(text) };
        let predicate = read_condition(text, alphabet, context.plus, &mut Vec::new())?;
        if let Some(symbol) = predicate.alphabet.names().get(alphabet.len()) {
            return Err(Cause::of_format(Say::ForeignSymbol { symbol }).into());
        }
        let dfa = predicate.condition.compile(alphabet, &context.limit.at_most(MOST_STATES))?;
        Ok(Meaning { phrase: Phrase::of(&predicate.condition, alphabet), dfa })
    }

    /// It in words, as the meaning of this state.
    pub fn reading(&self, state: &str) -> Message {
        Message::of(Say::Reading { state, phrase: &self.phrase })
    }
}

/// Something wrong with the meanings, and its place.
#[derive(Clone)]
pub struct MeaningFault {
    pub remark: Message,
    pub spot: Spot,
    /// A word that shows it, for the tape.
    pub word: Option<String>,
    /// For a step that fails, as JSON has it.
    pub refutation: Option<Value>,
}

/// A DFA with the meanings of some or all of its states.
pub struct Meanings<'a> {
    automaton: &'a Automaton,
    dfa: Dfa,
    by_state: Vec<Option<Meaning>>,
}

impl<'a> Meanings<'a> {
    /// `dfa` is the automaton itself. `texts` has one for each state, empty where it has no meaning.
    pub fn read<S: AsRef<str>>(
        automaton: &'a Automaton,
        dfa: Dfa,
        texts: &[S],
        context: Context,
    ) -> Result<Meanings<'a>, Box<MeaningFault>> {
        let context = Context { alphabet: &automaton.alphabet, ..context };
        let (mut by_state, mut states) = (Vec::new(), 0);
        for (state, text) in automaton.names.iter().zip(texts) {
            if text.as_ref().is_empty() {
                by_state.push(None);
                continue;
            }
            let meaning = Meaning::read(text.as_ref(), context).and_then(|meaning| {
                states += meaning.dfa.state_count();
                context
                    .limit
                    .at_most(MOST_STATES)
                    .check_states(states, automaton.alphabet.len())?;
                Ok(meaning)
            });
            by_state.push(Some(meaning.map_err(|problem| MeaningFault {
                remark: Message::of(Say::Unreadable { state, cause: &problem.cause }),
                spot: Spot::Meaning(state.to_owned()),
                word: None,
                refutation: None,
            })?));
        }
        Ok(Meanings { automaton, dfa, by_state })
    }

    pub fn is_complete(&self) -> bool {
        self.by_state.iter().all(Option::is_some)
    }

    fn phrase(&self, state: StateId) -> Option<&Phrase> {
        self.by_state[state.index()].as_ref().map(|meaning| &meaning.phrase)
    }

    fn alphabet(&self) -> &Alphabet {
        &self.automaton.alphabet
    }

    /// Without a `language`, only the start and the moves are checked, which gives nothing away.
    pub fn failed_step(
        &self,
        language: Option<&Dfa>,
        limit: &Limit,
    ) -> Result<Option<MeaningFault>, TooLarge> {
        let dfas: Vec<_> = self.by_state.iter().map(|it| Some(it.as_ref()?.dfa.clone())).collect();
        let step = first_failed_step(&self.dfa, &dfas, language, &limit.at_most(MOST_STATES))?;
        Ok(step.and_then(|step| self.explain(&step)))
    }

    fn explain(&self, step: &FailedStep) -> Option<MeaningFault> {
        let name = |state| self.automaton.name(state);
        let shown = |word: &[Symbol]| write_word(word, self.alphabet());
        let text = |word: &[Symbol]| word_text(word, self.alphabet());
        let cell = |state, symbol: &str| Spot::Cell {
            state: name(state).to_owned(),
            symbol: symbol.to_owned(),
        };
        let (says, spot, on_tape, refutation) = match *step {
            FailedStep::Start => {
                let (state, phrase) = (name(self.dfa.initial), self.phrase(self.dfa.initial)?);
                let json = json!({ "step": "start", "state": state });
                (
                    Say::StartFails { state, phrase },
                    Spot::Meaning(state.to_owned()),
                    Vec::new(),
                    json,
                )
            }
            FailedStep::Move { state: from, symbol: by, ref word } => {
                let (to, longer) = (self.dfa.next(from, by)?, [word, &[by][..]].concat());
                let (state, symbol) = (name(from), self.alphabet().name(by));
                let says = Say::MoveFails {
                    state,
                    word: shown(word),
                    symbol,
                    target: name(to),
                    longer: shown(&longer),
                    phrase: self.phrase(to)?,
                };
                let json =
                    json!({ "step": "move", "state": state, "symbol": symbol, "word": text(word) });
                (says, cell(from, symbol), longer, json)
            }
            FailedStep::Stop { state: from, symbol: by, ref word, ref rest } => {
                let whole = [word, &[by][..], rest].concat();
                let (state, symbol) = (name(from), self.alphabet().name(by));
                let says =
                    Say::StopFails { state, word: shown(word), symbol, whole: shown(&whole) };
                let json =
                    json!({ "step": "stop", "state": state, "symbol": symbol, "word": text(word) });
                (says, cell(from, symbol), whole, json)
            }
            FailedStep::Accept { state: at, ref word } => {
                let (state, accepts) = (name(at), self.dfa.is_accepting(at));
                let says = Say::AcceptFails {
                    state,
                    word: shown(word),
                    accepts,
                    phrase: self.phrase(at)?,
                };
                let json = json!({ "step": "accept", "state": state, "word": text(word) });
                (says, Spot::Meaning(state.to_owned()), word.clone(), json)
            }
        };
        let (remark, word) = (Message::of(says), Some(text(&on_tape)));
        Some(MeaningFault { remark, spot, word, refutation: Some(refutation) })
    }

    /// The induction written out. `None` if a state has no meaning.
    pub fn proof(&self) -> Option<Vec<Message>> {
        let (dfa, name) = (&self.dfa, |state| self.automaton.name(state));
        let mut proof = vec![Say::ProofClaim];
        for state in dfa.states() {
            proof.push(Say::ProofMeaning { state: name(state), phrase: self.phrase(state)? });
        }
        proof.push(Say::ProofBase { state: name(dfa.initial), phrase: self.phrase(dfa.initial)? });
        proof.push(Say::ProofStep);
        for (at, by) in dfa.states().flat_map(|state| dfa.symbols().map(move |by| (state, by))) {
            let (state, symbol, from) = (name(at), self.alphabet().name(by), self.phrase(at)?);
            proof.push(match dfa.next(at, by) {
                Some(to) => {
                    Say::ProofMove { state, symbol, target: name(to), from, to: self.phrase(to)? }
                }
                None => Say::ProofStop { state, symbol, from },
            });
        }
        let accepting: Vec<StateId> = self.automaton.nfa.accepting_states().collect();
        let accepting = self.automaton.names.set(&accepting);
        proof.push(Say::ProofEnd { accepting, stops: !dfa.is_complete() });
        Some(proof.iter().map(Message::of).collect())
    }
}
