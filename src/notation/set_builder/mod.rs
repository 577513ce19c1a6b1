//! Gives terms their meaning as patterns, numbers and tests, and reads a language in set-builder notation.

mod condition;
mod number;
mod pattern;

mod write;

pub use write::{runs_text, write_runs};

use super::term::{NameStyle, Node, Relation, Syntax, Term, TermError, read_term};
use super::{Cause, Context, Problem};
use crate::automata::Alphabet;
use crate::automata::set_builder::{Pattern, Piece, SetLanguage, Test};
use serde::Serialize;

const FUNCTIONS: [&str; 12] = [
    "length",
    "count",
    "min",
    "max",
    "abs",
    "gcd",
    "next_prime",
    "prime",
    "contains",
    "starts_with",
    "ends_with",
    "reverse",
];
/// Matching recurses on the pieces of a pattern.
const MOST_LANGUAGE_BYTES: usize = 1000;

#[derive(Serialize)]
#[serde(tag = "pattern", rename_all = "kebab-case")]
enum PatternError {
    NoLanguage,
    ForeignSymbol { symbol: String, alphabet: Vec<String> },
    BracketExponent,
    NoStar,
    SetWanted,
    WordAndNumber { name: String },
    NotInPattern { name: String },
}

impl From<PatternError> for Cause {
    fn from(error: PatternError) -> Cause {
        Cause::of_format(error)
    }
}

pub fn syntax(alphabet: &Alphabet) -> Syntax<'_> {
    Syntax { alphabet, names: NameStyle::Letters, functions: &FUNCTIONS, verbatim_functions: &[] }
}

/// What a name means that has not been met before.
#[derive(Clone, Copy, PartialEq, Eq)]
enum NewName {
    /// In a language's pattern.
    Variable,
    /// In its condition.
    NotInPattern,
    /// The one variable goes by whatever letter is first used for it.
    FirstVariable,
    Unknown,
}

pub struct Reader<'a> {
    text: &'a str,
    context: Context<'a>,
    new_name: NewName,
    /// The names of the variables. `|y|` is one that is written as a length.
    numbers: Vec<String>,
    words: Vec<String>,
    /// The values of all that was read and has no variable.
    pub constants: Vec<i128>,
}

impl<'a> Reader<'a> {
    /// For terms of `text` that may use these numbers.
    pub fn new(text: &'a str, context: Context<'a>, numbers: &[&str]) -> Reader<'a> {
        let numbers = numbers.iter().map(|&name| name.to_owned()).collect();
        let (words, constants) = (Vec::new(), Vec::new());
        Reader { text, context, new_name: NewName::Unknown, numbers, words, constants }
    }

    /// For a term with one variable, which may have another name than the usual one.
    pub fn with_any_letter(text: &'a str, context: Context<'a>, usual: &str) -> Reader<'a> {
        Reader { new_name: NewName::FirstVariable, ..Reader::new(text, context, &[usual]) }
    }

    pub fn first_variable(&self) -> &str {
        &self.numbers[0]
    }

    fn fail<T>(&self, term: &Term, cause: impl Into<Cause>) -> Result<T, Problem> {
        Err(term.problem(self.text, cause))
    }

    /// A call's arguments, which must be this many.
    fn arguments<'t, const N: usize>(&self, call: &'t Term) -> Result<[&'t Term; N], Problem> {
        let name = if let Node::Call(name, _) = &call.node { name.clone() } else { String::new() };
        let wrong = |_| call.problem(self.text, TermError::ArgumentCount { name, wanted: N });
        call.node.children().try_into().map_err(wrong)
    }

    /// The two words of `count(x, w)`. The second may be left out if there is only one word variable.
    fn part_and_whole(&mut self, call: &Term) -> Result<(Pattern, Pattern), Problem> {
        if let (Ok([part]), [_]) = (self.arguments(call), &self.words[..]) {
            return Ok((self.pattern(part)?, vec![Piece::Variable(0)]));
        }
        let [part, whole] = self.arguments(call)?;
        Ok((self.pattern(part)?, self.pattern(whole)?))
    }
}

/// A language as it was read.
pub struct WrittenLanguage {
    pub language: SetLanguage,
    /// The numbers that are written in it.
    pub constants: Vec<i128>,
}

/// `{ pattern }` or `{ pattern : condition }`.
pub fn read_language(text: &str, context: Context) -> Result<WrittenLanguage, Problem> {
    if text.len() > MOST_LANGUAGE_BYTES {
        return Err(Cause::from(TermError::TooLong { most: MOST_LANGUAGE_BYTES }).into());
    }
    let term = read_term(text, syntax(context.alphabet))?;
    let (mut head, mut tests) = match &term.node {
        Node::Set(members) if members.len() == 1 => (&members[0], Vec::new()),
        Node::SuchThat(head, condition) => (&**head, vec![&**condition]),
        _ => return Err(term.problem(text, PatternError::NoLanguage)),
    };
    // `{ w ∈ {a,b}* : … }`
    if let Node::Compare(first, links) = &head.node
        && let [(Relation::In, _)] = links[..]
    {
        tests.insert(0, head);
        head = first;
    }
    let mut reader = Reader { new_name: NewName::Variable, ..Reader::new(text, context, &[]) };
    let pattern = reader.pattern(head)?;
    reader.new_name = NewName::NotInPattern;
    let tests = tests.into_iter().map(|test| reader.test(test)).collect::<Result<_, _>>()?;
    let language = SetLanguage {
        pattern,
        condition: Test::All(tests),
        number_variables: reader.numbers.len(),
        word_variables: reader.words.len(),
        symbols: context.alphabet.len(),
    };
    Ok(WrittenLanguage { language, constants: reader.constants })
}
