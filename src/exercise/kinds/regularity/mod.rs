//! `regularity`: prove that a language is not regular, by a fooling set or by pumping, or decide whether it is.
//!
//! Under `decide`, only a verdict may depend on which it is. The shape, the starter, the instructions
//! and the preview are made from the method and the language alone.

mod answer;
mod automaton;
mod credit;
mod judge;
mod preview;
mod proof;
mod read;
#[cfg(test)]
mod tests;

use crate::automata::set_builder::SetLanguage;
use crate::automata::{Alphabet, TooLarge};
use crate::exercise::task::Task;
use crate::exercise::{
    Answer, Key, Kind, LinesGuide, Message, Preview, PumpingGame, Reference, Report, Shape, Topic,
    Verdict,
};
use crate::notation::symbols::write_alphabet;
use crate::notation::{Cause, Context, Problem};
use answer::{Argument, Reading};
use serde::Serialize;

pub static KIND: Kind = Kind {
    name: "regularity",
    label: || Message::of(Say::Label),
    keys: &[Key::Shown("language"), Key::Shown("method"), Key::Hidden("reference")],
    explains_solution: false,
    read: read::read,
};

#[derive(Serialize)]
#[serde(tag = "regularity", rename_all = "kebab-case")]
enum Say {
    Label,
    Language {
        language: String,
        alphabet: String,
    },
    Instruction {
        method: Method,
    },
    /// Its parts are the three variants that follow.
    Reference {
        first: Box<Say>,
        second: Box<Say>,
        third: Box<Say>,
    },
    FoolingReference {
        is_allowed: bool,
    },
    PumpingReference {
        is_allowed: bool,
    },
    RegularReference {
        is_allowed: bool,
    },
    Placeholder {
        key: &'static str,
    },
    TooLarge,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
enum Method {
    Fooling,
    Pumping,
    Either,
    Decide,
}

impl Method {
    /// The keys of the starter.
    fn keys(self) -> &'static [&'static str] {
        match self {
            Method::Fooling => &["prefix", "suffix"],
            Method::Pumping => &["word", "pump"],
            Method::Either => &["prefix", "suffix", "word", "pump"],
            Method::Decide => &["regex", "prefix", "suffix", "word", "pump"],
        }
    }

    fn allows(self, key: &str) -> bool {
        self.keys().contains(&key)
    }
}

struct Regularity {
    /// As the author wrote it.
    written: String,
    language: SetLanguage,
    /// The numbers that are written in the language.
    constants: Vec<i128>,
    alphabet: Alphabet,
    method: Method,
    /// Only a regular language has one, and never in an exam.
    reference: Option<Reference>,
    /// The author's answer. It is read only when it is needed.
    model: Option<String>,
}

/// The general message would speak of states and of a flag that does not help here.
fn too_large(reason: TooLarge) -> Problem {
    match reason {
        TooLarge::Cancelled => reason.into(),
        _ => Cause::of_format(Say::TooLarge).into(),
    }
}

impl Regularity {
    /// The author's proof that the language is not regular.
    fn model_argument(&self, context: Context) -> Option<Argument> {
        match answer::read(self.model.as_deref()?, self.method, context) {
            Ok(Reading::Argument(argument)) => Some(*argument),
            _ => None,
        }
    }
}

impl Task for Regularity {
    fn shape(&self) -> Shape {
        let method = self.method;
        let reference = Message::of(Say::Reference {
            first: Say::RegularReference { is_allowed: method.allows("regex") }.into(),
            second: Say::FoolingReference { is_allowed: method.allows("prefix") }.into(),
            third: Say::PumpingReference { is_allowed: method.allows("word") }.into(),
        });
        let placeholders =
            method.keys().iter().map(|&key| (key, Message::of(Say::Placeholder { key })));
        Shape::Lines(LinesGuide { reference, placeholders: placeholders.collect() })
    }

    fn instructions(&self) -> Vec<Message> {
        let (language, alphabet) = (self.written.clone(), write_alphabet(&self.alphabet));
        let instruction = Say::Instruction { method: self.method };
        [Say::Language { language, alphabet }, instruction].map(Message::of).to_vec()
    }

    fn blank(&self) -> String {
        self.method.keys().iter().map(|key| format!("{key}: \n")).collect()
    }

    fn takes_starter(&self) -> bool {
        self.method != Method::Decide
    }

    fn check(&self, answer: Answer, context: Context) -> Result<Report, Problem> {
        match answer::read(answer.text, self.method, context)? {
            Reading::Argument(argument) => {
                self.judge_argument(&argument, context).map_err(too_large)
            }
            Reading::Regular(text) => self.judge_regular(Answer { text: &text, ..answer }, context),
        }
    }

    fn check_in_exam(&self, answer: Answer, context: Context) -> Result<Report, Problem> {
        let mut report = Report::new(Verdict::Withheld);
        if let Reading::Regular(text) = answer::read(answer.text, self.method, context)? {
            automaton::read(Answer { text: &text, ..answer }, context, &mut report.warnings)?;
        }
        Ok(report)
    }

    fn solution(&self) -> Option<String> {
        self.reference.as_ref().map(automaton::model_answer)
    }

    fn topics(&self) -> Vec<Topic> {
        Vec::new()
    }

    fn preview(&self, text: &str, context: Context) -> Result<Preview, Problem> {
        preview::preview(text, self.method, context)
    }

    fn proof(&self, answer: Answer, context: Context) -> Vec<Message> {
        self.write_proof(answer.text, context).unwrap_or_default()
    }

    fn game(&self, context: Context) -> Option<PumpingGame> {
        let model = self.model_argument(context).map(|argument| argument.proof);
        let dfa = self.reference.as_ref().map(|reference| reference.dfa.clone());
        Some(PumpingGame::new(
            self.written.clone(),
            self.language.clone(),
            self.alphabet.clone(),
            model,
            dfa,
        ))
    }

    fn reference(&self) -> Option<&Reference> {
        self.reference.as_ref()
    }
}
