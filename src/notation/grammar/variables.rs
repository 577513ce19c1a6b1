//! The variables of a grammar. A usual name shows by its shape; any other, such as `q0` or `Even`,
//! is a variable because a rule defines it.

use super::cause::GrammarCause;
use crate::automata::{Names, StateId};
use crate::notation::Problem;
use crate::notation::dialect::Dialect;
use rustc_hash::{FxHashMap, FxHashSet};

/// In bytes.
pub const LONGEST_USUAL: usize = 200;
const LONGEST_OTHER: usize = 40;
/// A head of this many letters or fewer may be a terminal beside a variable, as in `aS -> b`.
const LONGEST_CONTEXT: usize = 3;

/// The length of the usual name with which the text starts: a capital with digits and primes, or `<name>`.
pub fn usual_length(text: &str) -> Option<usize> {
    let text = &text[..text.floor_char_boundary(LONGEST_USUAL)];
    match text.chars().next()? {
        '<' => text.find('>').filter(|&end| end > 1).map(|end| end + 1),
        'A'..='Z' => {
            Some(1 + text[1..].bytes().take_while(|&b| b.is_ascii_digit() || b == b'\'').count())
        }
        _ => None,
    }
}

pub fn is_name_character(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '\''
}

fn is_usual(name: &str) -> bool {
    usual_length(name) == Some(name.len())
}

/// Whether a rule could define it.
pub fn is_name(name: &str) -> bool {
    let is_enclosed = [('⟨', '⟩'), ('[', ']'), ('{', '}')].iter().any(|&(open, close)| {
        name.starts_with(open) && name.ends_with(close) && name.contains(char::is_alphanumeric)
    });
    let is_word = name.starts_with(char::is_alphabetic) && name.chars().all(is_name_character);
    is_usual(name)
        || (name.len() <= LONGEST_OTHER
            && (is_word || is_enclosed)
            && !name.contains(['ε', 'λ', '>', '|', '"']))
}

/// The letters of a name such as `q12`.
fn stem(name: &str) -> Option<&str> {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    (stem.len() < name.len()).then_some(stem)
}

#[derive(Default)]
pub struct Variables<'a> {
    ids: FxHashMap<&'a str, StateId>,
    list: Vec<&'a str>,
    /// Of the names that are not usual: their first characters, their stems and the longest one's length.
    initials: FxHashSet<char>,
    stems: FxHashSet<&'a str>,
    longest: usize,
}

impl<'a> Variables<'a> {
    pub fn len(&self) -> usize {
        self.list.len()
    }

    pub fn name(&self, variable: StateId) -> &'a str {
        self.list[variable.index()]
    }

    pub fn names(&self) -> Names {
        self.list.iter().copied().collect()
    }

    pub fn define(&mut self, name: &'a str) -> StateId {
        *self.ids.entry(name).or_insert_with(|| {
            if !is_usual(name) {
                self.initials.extend(name.chars().next());
                self.stems.extend(stem(name));
                self.longest = self.longest.max(name.len());
            }
            self.list.push(name);
            StateId::new(self.list.len() - 1)
        })
    }

    /// With its name where it was first written.
    pub fn find(&self, name: &str) -> Option<(&'a str, StateId)> {
        self.ids.get_key_value(name).map(|(&name, &variable)| (name, variable))
    }

    /// Refuses a head that is a string of terminals and variables, as other kinds of grammar have.
    pub fn check_names(&self, dialect: &Dialect) -> Result<(), Problem> {
        let is_string = |name: &&&str| {
            let is_short = name.len() <= LONGEST_CONTEXT
                && name.bytes().all(|byte| byte.is_ascii_alphabetic());
            let has_variable = || {
                (0..name.len()).any(|at| {
                    name.as_bytes()[at].is_ascii_uppercase()
                        && self.ids.contains_key(&name[at..=at])
                }) || (name.starts_with(char::is_lowercase) && name.contains(char::is_uppercase))
            };
            !is_usual(name) && (dialect.is_word(name) || (is_short && has_variable()))
        };
        match self.list.iter().find(is_string) {
            Some(name) => Err(dialect.problem(name, GrammarCause::BadHead)),
            None => Ok(()),
        }
    }

    /// The variable with the longest name with which the text starts, and that name's length. So in
    /// `S -> S0`, the 0 is a terminal unless there is a variable S0.
    pub fn starting(&self, text: &str) -> Option<(usize, StateId)> {
        let is_other = text.starts_with(|c| self.initials.contains(&c));
        let longest = usual_length(text).unwrap_or(0).max(if is_other { self.longest } else { 0 });
        (1..=longest).rev().find_map(|end| Some((end, *self.ids.get(text.get(..end)?)?)))
    }

    /// What looks like a variable at the start of the text: a usual name, or `q7` among `q0` and `q1`.
    pub fn lookalike<'t>(&self, text: &'t str) -> Option<&'t str> {
        if let Some(length) = usual_length(text) {
            return Some(&text[..length]);
        } else if !text.starts_with(|c| self.initials.contains(&c)) {
            return None;
        }
        let digits = text.bytes().take(LONGEST_OTHER).position(|byte| byte.is_ascii_digit())?;
        let length = digits
            + text[digits..].bytes().take(LONGEST_OTHER).take_while(u8::is_ascii_digit).count();
        self.stems.contains(&text[..digits]).then(|| &text[..length])
    }
}
