//! Collects the states and arrows that a reader finds, and makes the automaton of them.

use super::assemble::{Arrow, Meaning};
use super::cause::GraphCause;
use super::label::{Label, Reading, read_label};
use super::vocabulary::Marks;
use crate::automata::{Alphabet, StateId};
use crate::notation::bounds::{DOCUMENT_MEGABYTES, check_text_size};
use crate::notation::decode::tidy;
use crate::notation::{Cause, Context, Problem};
use rustc_hash::FxHashMap;

/// Finding a warning's line takes a pass over the text, and nobody reads more than these.
const MOST_WARNINGS: usize = 20;

/// How a format marks states, for the messages that ask for a mark.
#[derive(Clone, Copy)]
pub struct Conventions {
    pub format: &'static str,
    pub initial: &'static str,
    pub accepting: &'static str,
}

pub struct Graph<'a> {
    text: &'a str,
    pub context: Context<'a>,
    pub(super) conventions: Conventions,
    pub(super) names: Vec<String>,
    pub(super) marks: Vec<Marks>,
    pub(super) arrows: Vec<Arrow>,
    /// The expected symbols, and those that the text declares.
    pub(super) known: Alphabet,
    /// The same without the expected ones, and in the text's order.
    pub(super) declared: Alphabet,
    /// Each different label, and the part of the text where it first stands.
    pub(super) labels: Vec<(Label, &'a str)>,
    label_indices: FxHashMap<String, usize>,
    symbols_in_labels: usize,
    /// ateq wrote the text, so `*p` is just a name.
    pub(super) has_literal_names: bool,
    pub(super) warnings: Vec<Problem>,
}

impl<'a> Graph<'a> {
    pub fn new(
        text: &'a str,
        context: Context<'a>,
        conventions: Conventions,
    ) -> Result<Self, Problem> {
        check_text_size(text, DOCUMENT_MEGABYTES)?;
        if text.trim().is_empty() {
            return Err(Cause::Blank.into());
        }
        Ok(Graph {
            text,
            context,
            conventions,
            names: Vec::new(),
            marks: Vec::new(),
            arrows: Vec::new(),
            known: context.alphabet.clone(),
            declared: Alphabet::default(),
            labels: Vec::new(),
            label_indices: FxHashMap::default(),
            symbols_in_labels: 0,
            has_literal_names: false,
            warnings: Vec::new(),
        })
    }

    /// `place` is a slice of the text, here and below, or is empty if the place is not known.
    pub fn problem(&self, place: &str, cause: impl Into<Cause>) -> Problem {
        if place.is_empty() {
            return cause.into().into();
        }
        Problem::of(self.text, place, cause)
    }

    pub fn malformed(&self, rest: &str, expected: &'static str) -> Problem {
        let word = rest.trim_start().split(char::is_whitespace).next().unwrap_or(rest);
        let place = if word.is_empty() { self.text.trim_end().rsplit('\n').next() } else { None };
        let cause = GraphCause::Malformed { format: self.conventions.format, expected };
        self.problem(place.unwrap_or(word), cause)
    }

    pub fn warn(&mut self, place: &str, cause: impl Into<Cause>) {
        if self.warnings.len() < MOST_WARNINGS {
            self.warnings.push(self.problem(place, cause));
        }
    }

    /// A warning about the text as a whole.
    pub fn warn_anywhere(&mut self, cause: impl Into<Cause>) {
        if self.warnings.len() < 2 * MOST_WARNINGS {
            self.warnings.push(cause.into().into());
        }
    }

    pub fn known(&self) -> &Alphabet {
        &self.known
    }

    /// Makes a symbol known. It must come before the labels.
    pub fn declare(&mut self, symbol: &str) {
        let symbol = printable(symbol);
        if !symbol.is_empty() {
            self.known.add(&symbol);
            self.declared.add(&symbol);
        }
    }

    /// The same for an item of a list, which may be in quotes or be a range.
    pub fn declare_listed(&mut self, item: &str) {
        if let Ok(Reading { label: Label::Fixed(meaning), .. }) =
            read_label(item, &Alphabet::default())
        {
            meaning.symbols().into_iter().for_each(|symbol| self.declare(symbol));
        }
    }

    pub fn add_state(&mut self, name: &str) -> Result<StateId, Problem> {
        self.context.limit.check_states(self.names.len() + 1, 0)?;
        let name = printable(name).trim().to_owned();
        self.names.push(if name.is_empty() { format!("q{}", self.names.len()) } else { name });
        self.marks.push(Marks::default());
        Ok(StateId::new(self.names.len() - 1))
    }

    pub fn name(&self, state: StateId) -> &str {
        &self.names[state.index()]
    }

    pub fn mark(&mut self, state: StateId, marks: Marks) {
        self.marks[state.index()].add(marks);
    }

    /// The marks that any state has.
    pub fn marks_used(&self) -> Marks {
        let mut used = Marks::default();
        self.marks.iter().for_each(|&marks| used.add(marks));
        used
    }

    pub fn marks(&self, state: StateId) -> Marks {
        self.marks[state.index()]
    }

    /// Reads a label, unless it has been read before, and gives its index. An empty one is an ε-move.
    pub fn label(&mut self, text: &str, place: &'a str) -> Result<usize, Problem> {
        if let Some(&index) = self.label_indices.get(text) {
            return Ok(index);
        }
        let lines: Vec<String> = text.trim().split('\n').map(printable).collect();
        let written = lines.join("\n");
        let reading = read_label(if written.is_empty() { "ε" } else { &written }, &self.known);
        let Reading { label, warning } = reading.map_err(|cause| self.problem(place, cause))?;
        if let Some(cause) = warning {
            self.warn(place, cause);
        }
        let index = self.add_label(label, place)?;
        self.label_indices.insert(text.to_owned(), index);
        Ok(index)
    }

    /// The label of one symbol, whatever it looks like.
    pub fn symbol(&mut self, name: &str, place: &'a str) -> Result<usize, Problem> {
        self.label(&format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\"")), place)
    }

    pub fn add_label(&mut self, mut label: Label, place: &'a str) -> Result<usize, Problem> {
        if let Label::Fixed(Meaning::Words(words)) = &mut label {
            words.iter_mut().flatten().for_each(|symbol| *symbol = printable(symbol));
            self.symbols_in_labels += words.len();
        }
        // A symbol in a label takes the room of some 20 cells.
        self.context.limit.check_cells(20 * self.symbols_in_labels)?;
        self.labels.push((label, place));
        Ok(self.labels.len() - 1)
    }

    /// The single symbols that a label stands for, and `""` for ε.
    pub fn symbols_of(&self, label: usize) -> Vec<String> {
        match &self.labels[label].0 {
            Label::Fixed(Meaning::Words(words)) => {
                words.iter().filter(|word| word.len() < 2).map(|word| word.concat()).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Gives a label's symbols the next places in the alphabet, as a table's columns have them.
    pub fn keep_order_of(&mut self, label: usize) {
        for symbol in self.symbols_of(label).iter().filter(|symbol| !symbol.is_empty()) {
            self.declared.add(symbol);
        }
    }

    pub fn has_arrows(&self) -> bool {
        !self.arrows.is_empty()
    }

    pub fn add_arrow(&mut self, from: StateId, label: usize, to: StateId) -> Result<(), Problem> {
        self.arrows.push(Arrow { from, to, label });
        Ok(self.context.limit.check_cells(4 * self.arrows.len())?)
    }
}

/// A name as a table can hold it.
fn printable(name: &str) -> String {
    tidy(&name.replace(char::is_control, " ")).into_owned()
}
