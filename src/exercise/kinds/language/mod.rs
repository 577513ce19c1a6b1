//! `dfa`, `nfa`, `regex` and `grammar`: describe the reference's language.

mod candidate;
mod form;
mod judge;
mod meanings;
mod read;
mod solution;

pub(super) use judge::{counterexample_remarks, judge_in_form};

use crate::automata::Alphabet;
use crate::exercise::diagnosis::Misreadings;
use crate::exercise::kind::EmptyWord;
use crate::exercise::require::Requirements;
use crate::exercise::task::Task;
use crate::exercise::{
    Answer, Key, Kind, MeaningColumn, Message, Reference, Report, Shape, TableRules, Topic, Verdict,
};
use crate::notation::expression::Plus;
use crate::notation::symbols::write_alphabet;
use crate::notation::{Context, Form, Problem};
use serde::Serialize;
use std::sync::OnceLock;

const TEXT_KEYS: &[Key] = &[
    Key::Shown("accept"),
    Key::Shown("reject"),
    Key::Shown("empty_word"),
    Key::Hidden("reference"),
];
const TABLE_KEYS: &[Key] = &[
    Key::Shown("accept"),
    Key::Shown("reject"),
    Key::Shown("require"),
    Key::Shown("empty_word"),
    Key::Hidden("reference"),
];

pub static DFA: Kind = Kind {
    name: "dfa",
    label: || Message::of(Say::DfaLabel),
    keys: TABLE_KEYS,
    explains_solution: false,
    read: |fields, context| read::read(fields, context, Wanted::Dfa),
};

pub static NFA: Kind = Kind {
    name: "nfa",
    label: || Message::of(Say::NfaLabel),
    keys: TABLE_KEYS,
    explains_solution: false,
    read: |fields, context| read::read(fields, context, Wanted::Nfa),
};

pub static REGEX: Kind = Kind {
    name: "regex",
    label: || Message::of(Say::RegexLabel),
    keys: TEXT_KEYS,
    explains_solution: false,
    read: |fields, context| read::read(fields, context, Wanted::Regex),
};

pub static GRAMMAR: Kind = Kind {
    name: "grammar",
    label: || Message::of(Say::GrammarLabel),
    keys: TEXT_KEYS,
    explains_solution: false,
    read: |fields, context| read::read(fields, context, Wanted::Grammar),
};

#[derive(Serialize)]
#[serde(tag = "language", rename_all = "kebab-case")]
enum Say {
    DfaLabel,
    NfaLabel,
    RegexLabel,
    GrammarLabel,
    /// `demands` are among the four variants that follow.
    Build {
        kind: Wanted,
        complete: bool,
        minimal: bool,
        alphabet: String,
        demands: Vec<Say>,
    },
    NoEpsilon,
    MaxStates {
        most: usize,
    },
    MaxTransitions {
        most: usize,
    },
    MaxAccepting {
        most: usize,
    },
    ExamplesInside {
        words: String,
    },
    ExamplesOutside {
        words: String,
    },
    ExpressionSyntax {
        repeat: bool,
    },
    GrammarSyntax,
    EmptyWordEither,
    MeaningsSyntax {
        symbol: String,
    },
}

/// What the student writes.
#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
enum Wanted {
    Dfa,
    Nfa,
    Regex,
    Grammar,
}

struct Language {
    wanted: Wanted,
    alphabet: Alphabet,
    plus: Plus,
    require: Requirements,
    /// Example words that are in the language.
    accepted: Vec<String>,
    rejected: Vec<String>,
    /// One of the givens is not deterministic.
    gives_nfa: bool,
    gives_expression: bool,
    empty_word: EmptyWord,
    /// Where the empty word may go either way, the same task with it the other way.
    other_way: Option<Box<Language>>,
    /// An exam has none.
    reference: Option<Reference>,
    misreadings: OnceLock<Misreadings>,
    /// The states of the smallest right table that is known.
    smallest_known: OnceLock<Option<usize>>,
}

impl Language {
    /// With no requirement, example or reference.
    fn plain(wanted: Wanted, context: Context) -> Language {
        Language {
            wanted,
            alphabet: context.alphabet.clone(),
            plus: context.plus,
            require: Requirements::default(),
            accepted: Vec::new(),
            rejected: Vec::new(),
            gives_nfa: false,
            gives_expression: false,
            empty_word: EmptyWord::Exact,
            other_way: None,
            reference: None,
            misreadings: OnceLock::new(),
            smallest_known: OnceLock::new(),
        }
    }

    fn form(&self) -> Form {
        match self.wanted {
            Wanted::Dfa | Wanted::Nfa => Form::Table,
            Wanted::Regex => Form::Expression,
            Wanted::Grammar => Form::Grammar,
        }
    }

    fn what_to_build(&self) -> Say {
        let Requirements { complete, minimal, .. } = self.require;
        let demands = [
            self.require.no_epsilon.then_some(Say::NoEpsilon),
            self.require.max_states.map(|most| Say::MaxStates { most }),
            self.require.max_transitions.map(|most| Say::MaxTransitions { most }),
            self.require.max_accepting.map(|most| Say::MaxAccepting { most }),
        ];
        Say::Build {
            kind: if minimal { Wanted::Dfa } else { self.wanted },
            complete,
            minimal,
            alphabet: write_alphabet(&self.alphabet),
            demands: demands.into_iter().flatten().collect(),
        }
    }
}

impl Task for Language {
    fn shape(&self) -> Shape {
        if self.form() != Form::Table {
            return Shape::Text(self.form());
        }
        let sets = !self.require.needs_dfa();
        let meanings = match self.wanted {
            Wanted::Dfa if self.require.meanings => MeaningColumn::Always,
            Wanted::Dfa => MeaningColumn::OnRequest,
            _ => MeaningColumn::Never,
        };
        let epsilon = sets && !self.require.no_epsilon;
        Shape::Tables {
            count: 1,
            rules: TableRules { sets, epsilon, own_alphabet: false, meanings, ..TableRules::FREE },
        }
    }

    fn instructions(&self) -> Vec<Message> {
        let mut instructions = vec![self.what_to_build()];
        if self.empty_word == EmptyWord::Either {
            instructions.push(Say::EmptyWordEither);
        }
        if !self.accepted.is_empty() {
            instructions.push(Say::ExamplesInside { words: self.accepted.join(", ") });
        }
        if !self.rejected.is_empty() {
            instructions.push(Say::ExamplesOutside { words: self.rejected.join(", ") });
        }
        match self.wanted {
            Wanted::Regex => {
                instructions.push(Say::ExpressionSyntax { repeat: self.plus == Plus::Repeat });
            }
            Wanted::Grammar => instructions.push(Say::GrammarSyntax),
            Wanted::Dfa if self.require.meanings => {
                let symbol = self.alphabet.names().first().cloned().unwrap_or_default();
                instructions.push(Say::MeaningsSyntax { symbol });
            }
            Wanted::Dfa | Wanted::Nfa => {}
        }
        instructions.iter().map(Message::of).collect()
    }

    fn blank(&self) -> String {
        String::new()
    }

    fn check(&self, answer: Answer, context: Context) -> Result<Report, Problem> {
        let Some(reference) = &self.reference else { return self.check_in_exam(answer, context) };
        let report = match self.judge(answer, context, reference) {
            Ok(report) => self.check_arrows(report, context),
            Err(problem) => return self.if_not_regular(problem, Verdict::Wrong),
        };
        match &self.other_way {
            // The empty word is the first of all counterexamples.
            Some(other) if report.word.as_deref() == Some("") => other.check(answer, context),
            _ => self.check_meanings(report, answer, context),
        }
    }

    fn check_in_exam(&self, answer: Answer, context: Context) -> Result<Report, Problem> {
        match self.check_requirements(answer, context) {
            Ok(report) => self.check_meanings(self.check_arrows(report, context), answer, context),
            Err(problem) => self.if_not_regular(problem, Verdict::Withheld),
        }
    }

    fn proof(&self, answer: Answer, context: Context) -> Vec<Message> {
        let other_way = || self.other_way.as_ref()?.induction_proof(answer, context);
        self.induction_proof(answer, context).or_else(other_way).unwrap_or_default()
    }

    fn solution(&self) -> Option<String> {
        self.model_answer(self.reference.as_ref()?)
    }

    fn topics(&self) -> Vec<Topic> {
        let mut topics = Vec::new();
        if self.wanted == Wanted::Regex {
            topics.push(Topic::Expression);
        }
        if self.wanted == Wanted::Dfa && self.gives_nfa {
            topics.push(Topic::Determinise);
        }
        if self.require.minimal {
            topics.push(Topic::Minimise);
        }
        topics
    }

    fn reference(&self) -> Option<&Reference> {
        self.reference.as_ref()
    }
}
