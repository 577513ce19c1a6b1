//! `steps`: fill in an algorithm's own table. It is marked against the worked solution.

mod mark_sheet;
mod mark_table;
mod marking;
mod read;
mod read_table;
mod row_names;
mod spelling;
mod structure;

use crate::automata::{Automaton, Nfa};
use crate::exercise::task::Task;
use crate::exercise::{
    Answer, Key, Kind, MeaningColumn, Message, Report, RowNaming, Shape, TableRules, Topic, Verdict,
};
use crate::notation::table::{DraftAutomaton, write_draft};
use crate::notation::{Context, Problem};
use crate::steps::key::RowMeaning;
use crate::steps::{Algorithm, AnswerKey};
use serde::Serialize;

pub static KIND: Kind = Kind {
    name: "steps",
    label: || Message::of(Say::Label),
    keys: &[
        Key::Shown("algorithm"),
        Key::Shown("operation"),
        Key::Shown("word"),
        Key::Shown("peel"),
        Key::Shown("rounds"),
    ],
    explains_solution: false,
    read: read::read,
};

#[derive(Serialize)]
#[serde(tag = "steps", rename_all = "kebab-case")]
enum Say {
    Label,
    Instruction { algorithm: Algorithm, rounds: bool },
}

/// The one row of a table that is not yet begun.
const UNNAMED_ROW: &str = "?";

struct Steps {
    algorithm: Algorithm,
    given: Automaton,
    word: String,
    key: AnswerKey,
}

pub fn mark(
    key: &AnswerKey,
    algorithm: Algorithm,
    text: &str,
    context: Context,
) -> Result<Report, Problem> {
    match key {
        AnswerKey::Sheet(key) => mark_sheet::mark(key, algorithm, text),
        AnswerKey::Table(key) => {
            let (table, warnings) = read_table::read_table(key, text, context)?;
            Ok(Report { warnings, ..mark_table::mark(key, algorithm, &table) })
        }
    }
}

impl Task for Steps {
    fn shape(&self) -> Shape {
        match &self.key {
            AnswerKey::Sheet(key) => Shape::Sheet(key.sheet.clone()),
            AnswerKey::Table(key) => {
                let naming = match key.rows {
                    RowMeaning::SameStates => RowNaming::Free,
                    RowMeaning::Subsets(_) | RowMeaning::Classes { .. } => RowNaming::Sets,
                    RowMeaning::Pairs(_) => RowNaming::Pairs,
                };
                let sets = self.algorithm == Algorithm::RemoveEpsilon;
                let rules = TableRules {
                    sets,
                    epsilon: false,
                    own_alphabet: false,
                    naming,
                    meanings: MeaningColumn::Never,
                };
                Shape::Tables { count: 1, rules }
            }
        }
    }

    fn instructions(&self) -> Vec<Message> {
        let rounds = matches!(&self.key, AnswerKey::Sheet(key) if key.asks_rounds);
        vec![Message::of(Say::Instruction { algorithm: self.algorithm, rounds })]
    }

    fn blank(&self) -> String {
        let Automaton { alphabet, names, nfa } = self.given.clone();
        let (names, initial) = match (&self.key, self.algorithm) {
            (AnswerKey::Sheet(key), _) => return key.sheet.write::<&str>(&[]),
            (_, Algorithm::Complete) => return write_draft(&self.given.clone().into()),
            (_, Algorithm::RemoveEpsilon) => (names, nfa.initial),
            // The first thing to work out is the first row's name.
            _ => ([UNNAMED_ROW].into_iter().collect(), Default::default()),
        };
        let nfa = Nfa::new(alphabet.len(), initial, vec![false; names.len()], Vec::new());
        write_draft(&DraftAutomaton::from(Automaton { alphabet, names, nfa }))
    }

    fn check(&self, answer: Answer, context: Context) -> Result<Report, Problem> {
        mark(&self.key, self.algorithm, answer.text, context)
    }

    fn check_in_exam(&self, answer: Answer, context: Context) -> Result<Report, Problem> {
        match &self.key {
            AnswerKey::Sheet(key) => mark_sheet::check_in_exam(key, answer.text),
            AnswerKey::Table(key) => {
                let (_, warnings) = read_table::read_table(key, answer.text, context)?;
                Ok(Report { warnings, ..Report::new(Verdict::Withheld) })
            }
        }
    }

    fn solution(&self) -> Option<String> {
        Some(self.key.write())
    }

    fn topics(&self) -> Vec<Topic> {
        match self.algorithm {
            Algorithm::Subsets => vec![Topic::Determinise],
            Algorithm::Minimise | Algorithm::Aped => vec![Topic::Minimise],
            _ => Vec::new(),
        }
    }

    fn algorithm(&self) -> Option<Algorithm> {
        Some(self.algorithm)
    }

    fn word(&self) -> &str {
        &self.word
    }
}
