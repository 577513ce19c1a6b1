//! Reads an answer: a fooling set, pumping, or a description of the language as a regular one.

use super::Method;
use crate::automata::nonregular::{Fooling, Proof, Pumping};
use crate::automata::set_builder::{Number, Pattern};
use crate::notation::quoting::first_lines;
use crate::notation::set_builder::{Reader, syntax};
use crate::notation::term::{Line, Term, TermError, read_lines};
use crate::notation::{Cause, Context, Format, Problem};
use serde::Serialize;

const KEYS: [(&str, &str); 6] = [
    ("prefix", "prefix prefixo"),
    ("suffix", "suffix sufixo"),
    ("word", "word palavra"),
    ("pump", "pump bombear bombeamento"),
    ("from", "from desde"),
    ("regex", "regex expression expressao"),
];
const LATEST_START: i128 = 1_000_000_000;

#[derive(Serialize)]
#[serde(tag = "regularity", rename_all = "kebab-case")]
enum AnswerError {
    OtherMethod { method: Method },
    TwoAnswers,
    Unbegun { method: Method },
    BadFrom { most: usize },
}

/// A proof that the language is not regular, as it was written.
pub struct Argument {
    pub proof: Proof,
    /// The prefix and the suffix, or the word and the pump.
    pub terms: [Term; 2],
    /// What the first of those calls its variable.
    pub variable: String,
    pub constants: Vec<i128>,
}

pub enum Reading {
    Argument(Box<Argument>),
    /// A table, an expression or a grammar. The keys are blanked out, so its places are those of the answer.
    Regular(String),
}

/// The lines that are filled in, which all belong to one method.
pub struct Draft<'a> {
    text: &'a str,
    context: Context<'a>,
    method: Method,
    lines: Vec<Line<&'static str>>,
    blank: Vec<Line<&'static str>>,
}

/// The prefix or the word.
pub struct FirstLine {
    pub term: Term,
    pub pattern: Pattern,
    pub variable: String,
    constants: Vec<i128>,
}

/// The answer without its keys, if it is a table, an expression or a grammar.
pub fn regular_text(text: &str, method: Method, context: Context) -> Option<String> {
    if method != Method::Decide {
        return None;
    }
    let (mut kept, mut has_key) = (String::with_capacity(text.len()), false);
    for whole in text.split_inclusive('\n') {
        let keyed = if whole.contains([':', '=']) {
            read_lines(whole, &KEYS, context.alphabet).ok()
        } else {
            None
        };
        match keyed.as_deref() {
            Some([line]) if line.is_blank => kept.push('\n'),
            Some([line]) if line.key == "regex" => {
                has_key = true;
                kept.extend([&" ".repeat(line.value.start), &whole[line.value.start..]]);
            }
            Some([_]) => return None,
            _ => kept.push_str(whole),
        }
    }
    // A mistyped key must not pass for the symbols of an expression.
    let has_colon =
        context.alphabet.find(":").is_none() && first_lines(&kept).any(|line| line.contains(':'));
    let is_meant = has_key || !has_colon || Format::of_text(&kept).is_some();
    let has_content = first_lines(&kept).next().is_some();
    (is_meant && has_content).then_some(kept)
}

impl<'a> Draft<'a> {
    pub fn read(text: &'a str, method: Method, context: Context<'a>) -> Result<Draft<'a>, Problem> {
        let is_known = |key: &str| key != "regex" || method == Method::Decide;
        let keys: Vec<_> = KEYS.into_iter().filter(|(key, _)| is_known(key)).collect();
        let mut lines = read_lines(text, &keys, context.alphabet)?;
        let blank = lines.extract_if(.., |line| line.is_blank).collect();
        let family =
            |key: &str| [Method::Fooling, Method::Pumping].map(|method| method.allows(key));
        for (index, line) in lines.iter().enumerate() {
            let fail =
                |error| Err(Problem::at(text, line.key_span.clone(), Cause::of_format(error)));
            let mut above = lines[..index].iter();
            if above.clone().any(|other| other.key == line.key) {
                return Err(line.problem(text, |key| TermError::RepeatedKey { key }));
            } else if line.key != "from" && !method.allows(line.key) {
                return fail(AnswerError::OtherMethod { method });
            } else if line.key != "from"
                && above.any(|it| it.key != "from" && family(it.key) != family(line.key))
            {
                return fail(AnswerError::TwoAnswers);
            }
        }
        Ok(Draft { text, context, method, lines, blank })
    }

    pub fn has(&self, key: &str) -> bool {
        self.lines.iter().any(|line| line.key == key)
    }

    fn term(&self, key: &str) -> Result<Term, Problem> {
        let line = self.lines.iter().chain(&self.blank).find(|line| line.key == key);
        let missing = || Cause::from(TermError::MissingKey { key: key.to_owned() });
        line.ok_or_else(missing)?.term(self.text, syntax(self.context.alphabet))
    }

    pub fn from(&self) -> Result<i128, Problem> {
        if !self.has("from") {
            return Ok(1);
        }
        let term = self.term("from")?;
        match Reader::new(self.text, self.context, &[]).number(&term) {
            Ok(Number::Constant(from @ 0..=LATEST_START)) => Ok(from),
            _ => Err(term.problem(
                self.text,
                Cause::of_format(AnswerError::BadFrom { most: LATEST_START as usize }),
            )),
        }
    }

    /// `key` is "prefix" or "word".
    pub fn first_line(&self, key: &str) -> Result<FirstLine, Problem> {
        let term = self.term(key)?;
        let mut reader =
            Reader::with_any_letter(self.text, self.context, if key == "word" { "p" } else { "n" });
        let pattern = reader.pattern(&term)?;
        Ok(FirstLine {
            term,
            pattern,
            variable: reader.first_variable().to_owned(),
            constants: reader.constants,
        })
    }

    pub fn argument(&self) -> Result<Argument, Problem> {
        let is_fooling = self.has("prefix") || self.has("suffix");
        if !is_fooling && !self.has("word") && !self.has("pump") {
            return Err(Cause::of_format(AnswerError::Unbegun { method: self.method }).into());
        }
        let [first_key, second_key] =
            if is_fooling { ["prefix", "suffix"] } else { ["word", "pump"] };
        let FirstLine { term, pattern, variable, mut constants } = self.first_line(first_key)?;
        let (second, from) = (self.term(second_key)?, self.from()?);
        let names: &[&str] = if is_fooling { &["i", "j"] } else { &[&variable, "|y|", "|w|"] };
        let mut reader = Reader::new(self.text, self.context, names);
        let proof = if is_fooling {
            Proof::Fooling(Fooling { prefix: pattern, suffix: reader.pattern(&second)?, from })
        } else {
            Proof::Pumping(Pumping { word: pattern, pump: reader.number(&second)?, from })
        };
        constants.extend(reader.constants);
        Ok(Argument { proof, terms: [term, second], variable, constants })
    }
}

pub fn read(text: &str, method: Method, context: Context) -> Result<Reading, Problem> {
    match regular_text(text, method, context) {
        Some(text) => Ok(Reading::Regular(text)),
        None => Ok(Reading::Argument(Box::new(Draft::read(text, method, context)?.argument()?))),
    }
}
