//! `words`: give words with some property. Any true answer passes.

mod judge;
mod list;
mod read;

use crate::automata::{Alphabet, Nfa, Word};
use crate::exercise::task::Task;
use crate::exercise::{
    Answer, Key, Kind, Message, Reference, Report, Score, Shape, Spot, Topic, Verdict,
};
use crate::notation::symbols::write_alphabet;
use crate::notation::word::write_word;
use crate::notation::{Context, Problem};
use crate::steps::sheet::{Field, Sheet};
use crate::steps::{Label, Term};
use serde::Serialize;

pub static KIND: Kind = Kind {
    name: "words",
    label: || Message::of(Say::Label),
    keys: &[
        Key::Shown("ask"),
        Key::Shown("inside"),
        Key::Shown("outside"),
        Key::Shown("count"),
        Key::Shown("states"),
        Key::Hidden("reference"),
    ],
    explains_solution: false,
    read: read::read,
};

#[derive(Serialize)]
#[serde(tag = "words", rename_all = "kebab-case")]
enum Say {
    Label,
    Instruction { alphabet: String, one: bool },
    ForeignWord { word: String, symbol: String },
    RepeatedWord { word: String },
    NotInLanguage { word: String },
    InLanguage { word: String },
    TooFew { list: String, found: usize, wanted: usize },
    Missing,
    OneWanted,
    DoesNotSeparate { word: String, accepted: bool },
    Indistinguishable { first: String, second: String },
}

/// What one list of the answer must hold.
enum Ask {
    Inside(usize),
    Outside(usize),
    All,
    /// A word that just one of the two accepts.
    Separate(Box<[Nfa; 2]>),
    Distinguishable(usize),
}

struct Words {
    alphabet: Alphabet,
    asks: Vec<Ask>,
    reference: Option<Reference>,
    /// The two to tell apart are states of one given.
    names_states: bool,
    /// A right answer to each ask.
    model: Vec<Vec<Word>>,
}

impl Ask {
    fn field(&self) -> Field {
        let (key, term) = match *self {
            Ask::Inside(count) => ("in", Term::Inside { count }),
            Ask::Outside(count) => ("out", Term::Outside { count }),
            Ask::All => ("words", Term::AllWords),
            Ask::Separate(_) => ("word", Term::Words { count: 1 }),
            Ask::Distinguishable(count) => ("words", Term::Words { count }),
        };
        Field { key: key.to_owned(), label: Label::Term(term) }
    }
}

impl Words {
    fn sheet(&self) -> Sheet {
        Sheet { fields: self.asks.iter().map(Ask::field).collect(), triangle: Vec::new() }
    }

    fn write_list(&self, words: &[Word]) -> String {
        let words: Vec<String> = words.iter().map(|it| write_word(it, &self.alphabet)).collect();
        if words.is_empty() { "∅".to_owned() } else { words.join(", ") }
    }
}

impl Task for Words {
    fn shape(&self) -> Shape {
        Shape::Sheet(self.sheet())
    }

    fn instructions(&self) -> Vec<Message> {
        let one = matches!(self.asks[..], [Ask::Separate(_)]);
        vec![Message::of(Say::Instruction { alphabet: write_alphabet(&self.alphabet), one })]
    }

    fn blank(&self) -> String {
        self.sheet().write::<&str>(&[])
    }

    fn check(&self, answer: Answer, _: Context) -> Result<Report, Problem> {
        let lists = self.sheet().read(answer.text)?;
        let (mut right, mut all, mut first) = (0, 0, None);
        for (field, list) in lists.iter().enumerate() {
            let marked = self.mark_list(&self.asks[field], self.model[field].len(), list);
            right += marked.right;
            all += marked.all;
            first = first.or(marked.first_mistake.map(|mistake| (field, mistake)));
        }
        let Some((field, mistake)) = first else { return Ok(Report::new(Verdict::Correct)) };
        let wrong = || Report { spot: Some(Spot::Field(field)), ..Report::wrong(mistake) };
        let report = self.unreadable(&lists, Verdict::Wrong).unwrap_or_else(wrong);
        Ok(Report { score: Score::parts(right, all), ..report })
    }

    fn check_in_exam(&self, answer: Answer, _: Context) -> Result<Report, Problem> {
        let lists = self.sheet().read(answer.text)?;
        Ok(self.unreadable(&lists, Verdict::Withheld).unwrap_or(Report::new(Verdict::Withheld)))
    }

    fn solution(&self) -> Option<String> {
        let lists: Vec<String> = self.model.iter().map(|words| self.write_list(words)).collect();
        Some(self.sheet().write(&lists))
    }

    fn topics(&self) -> Vec<Topic> {
        Vec::new()
    }

    fn uses_given_states(&self) -> bool {
        self.names_states
    }

    fn reference(&self) -> Option<&Reference> {
        self.reference.as_ref()
    }
}
