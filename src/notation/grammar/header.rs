//! What a grammar declares around its rules: `G = (V, T, P, S)`, `T = {a, b}`, `Start: S`, `P = {`.

use super::cause::GrammarCause;
use super::variables::{Variables, is_name};
use crate::automata::{Alphabet, StateId};
use crate::notation::dialect::{Dialect, split_item_mark};
use crate::notation::quoting::{is_epsilon, split_outside, unquote};
use crate::notation::symbols::{MOST_SYMBOLS, column};
use crate::notation::{Cause, Problem};

/// In bytes.
const LONGEST_KEY: usize = 60;
/// In bytes: the longest name in a list that has no key.
const LONGEST_BARE: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Key {
    Tuple,
    Variables,
    Terminals,
    Start,
    Productions,
}

/// Each key with its short names, and with parts of its names in English, Portuguese and Spanish.
const KEYS: [(Key, &str, &str); 5] = [
    (Key::Start, "S", "start inici initial axiom partida"),
    (
        Key::Variables,
        "V N VN NT Vn V_N V_n",
        "nonterm non-term nãoterm não-term naoterm noterm vari",
    ),
    (Key::Terminals, "T VT Vt V_T V_t Σ E", "termina alphabet alfabeto sigma"),
    (Key::Productions, "P R", "produ rule regra regla"),
    (Key::Tuple, "G", "gram"),
];

fn key(written: &str) -> Option<Key> {
    let short = written.trim_end_matches(|c: char| c.is_ascii_digit() || c == '\'' || c == '_');
    let long = written.to_lowercase().replace(' ', "");
    let is_named = |(_, shorts, parts): &&(Key, &str, &str)| {
        shorts.split(' ').any(|name| name == short)
            || (!long.contains("variant") && parts.split(' ').any(|part| long.contains(part)))
    };
    KEYS.iter().find(is_named).map(|named| named.0)
}

/// The key as it is written, what it is, and its value.
fn split_declaration(text: &str) -> Option<(&str, Key, &str)> {
    let text = split_item_mark(text).map_or(text, |(_, rest)| rest);
    let at = text.bytes().take(LONGEST_KEY).position(|byte| matches!(byte, b'=' | b':'))?;
    let written = text[..at].trim_matches([' ', '\t', '*']);
    let value = text[at..].trim_start_matches([':', '=', '*', ' ', '\t']);
    let key = key(written)?;
    // The `P` of `Rules: P = {` says the same again.
    let again = if written.len() > LONGEST_BARE { value.split_once('=') } else { None };
    Some(match again.and_then(|(inner, value)| Some((self::key(inner.trim())?, value))) {
        Some((key, value)) => (written, key, value.trim()),
        None => (written, key, value),
    })
}

/// Whether the line is a declaration even if `=` or `:` is the grammar's arrow.
pub fn is_declaration(line: &str) -> bool {
    split_declaration(line).is_some_and(|(written, key, value)| {
        let is_spelled = written.len() > LONGEST_BARE
            && !value.contains('|')
            && (key != Key::Start || is_name(value));
        is_spelled || value.starts_with('{') || (key == Key::Tuple && value.starts_with(['(', '<']))
    })
}

fn parts(text: &str) -> impl Iterator<Item = &str> {
    let parts = split_outside(text, true, |byte| matches!(byte, b',' | b';'));
    parts.map(|part| part.trim_end_matches('.')).filter(|part| !part.is_empty())
}

fn members(list: &str) -> Vec<&str> {
    let list = list
        .strip_prefix(['{', '['])
        .map_or(list, |rest| rest.strip_suffix(['}', ']']).unwrap_or(rest));
    let has_commas = list.contains(',');
    let is_separator =
        move |byte: u8| if has_commas { byte == b',' } else { byte.is_ascii_whitespace() };
    split_outside(list, false, is_separator).filter(|member| !member.is_empty()).collect()
}

/// The list of `M = {S, A}`. Not that of accepting states, of initial ones, or of a language's words.
fn other_list(text: &str) -> Option<&str> {
    let text = split_item_mark(text).map_or(text, |(_, rest)| rest);
    let (key, list) = text.split_once('=')?;
    let is_other = key.trim().parse().is_ok_and(|key: char| !"FIL".contains(key));
    let list = list.trim();
    (is_other && list.starts_with('{') && list.ends_with('}')).then_some(list)
}

#[derive(Default)]
pub struct Header<'a> {
    variables: Vec<&'a str>,
    terminals: Vec<&'a str>,
    /// Lists with no key: the variables are those among which one has rules.
    lists: Vec<Vec<&'a str>>,
    /// The key as it is written, and the name.
    start: Option<(&'a str, &'a str)>,
    /// Names in a tuple or on a line of their own, of which the last that has rules is the start.
    names: Vec<&'a str>,
    open_braces: usize,
}

impl<'a> Header<'a> {
    /// Whether the rules stand inside braces that are still to be closed.
    pub fn is_open(&self) -> bool {
        self.open_braces > 0
    }

    fn tuple(&mut self, text: &'a str) {
        let close = if text.starts_with('<') {
            '>'
        } else if text.starts_with('⟨') {
            '⟩'
        } else {
            ')'
        };
        let inside = text.strip_prefix(['(', '<', '⟨', '{']).unwrap_or(text);
        let inside = inside.rsplit_once(close).map_or(inside, |(inside, _words)| inside);
        let items: Vec<&str> = parts(inside).collect();
        for (place, item) in items.into_iter().enumerate() {
            if item.starts_with('{') && item.ends_with('}') {
                self.lists.push(members(item));
            } else if place >= 2 && !matches!(item, "P" | "R") {
                self.names.push(item.trim_end_matches('}'));
            }
        }
    }

    fn declaration(&mut self, written: &'a str, key: Key, value: &'a str) -> bool {
        // `T = aB` is a production with the wrong arrow.
        let is_list = value.starts_with(['{', '[']) || written.len() > 1;
        match key {
            Key::Tuple if value.starts_with(['(', '<', '⟨', '{']) => self.tuple(value),
            Key::Tuple | Key::Productions => return matches!(value, "" | "{"),
            Key::Variables if is_list => self.variables.extend(members(value)),
            Key::Terminals if is_list => self.terminals.extend(members(value)),
            Key::Start => match members(value)[..] {
                [name] if is_name(name) => self.start = Some((written, name)),
                _ => return false,
            },
            _ => return false,
        }
        true
    }

    /// Takes a text that holds no rule. Returns whether it was all declarations and punctuation.
    pub fn read(&mut self, text: &'a str) -> bool {
        let closes = self.is_open() && text.starts_with('}');
        let count = |brace| text.split('"').step_by(2).flat_map(|part| part.matches(brace)).count();
        self.open_braces = (self.open_braces + count('{')).saturating_sub(count('}'));
        let text = text.trim_start_matches(['}', ')', '(', '{', ',', ';', '.', ' ']);
        // The commas in other brackets do not end the declaration.
        if let Some((written, key, value)) = split_declaration(text)
            && (value.starts_with('[') || (key == Key::Tuple && value.starts_with(['<', '⟨'])))
        {
            return self.declaration(written, key, value.trim_end_matches([',', ';']));
        }
        let (mut list_key, mut is_understood) = (None, true);
        for (place, part) in parts(text).enumerate() {
            let name = part.trim_end_matches([')', ' ']);
            let name = if is_name(name) { name } else { name.trim_end_matches(['>', '⟩']) };
            match (split_declaration(part), list_key) {
                (Some((written, key, value)), _) => {
                    is_understood &= self.declaration(written, key, value);
                    list_key = (!value.starts_with('{')).then_some(key);
                }
                (None, Some(Key::Variables)) => self.variables.push(part),
                (None, Some(Key::Terminals)) => self.terminals.push(part),
                _ if place > 0 && part.ends_with(':') => {}
                _ if let Some(list) = other_list(part) => self.lists.push(members(list)),
                _ if closes && is_name(name) => self.names.push(name),
                _ => is_understood = false,
            }
        }
        is_understood
    }

    /// Takes a line above the rules that lists the variables or the terminals with no key, or that
    /// names the start after such lists. Returns whether it is one.
    pub fn read_list(&mut self, line: &'a str) -> bool {
        let names = members(line);
        // `A b` is a production with no arrow.
        let is_alike = |name: &&str| {
            name.starts_with(char::is_uppercase) == line.starts_with(char::is_uppercase)
        };
        if !line.contains(',') && !names.iter().all(is_alike) {
            return false;
        }
        let is_list = names
            .iter()
            .all(|name| (1..=LONGEST_BARE).contains(&name.len()) && !name.contains(' '));
        match names[..] {
            [_, _, ..] if is_list => self.lists.push(names),
            [name] if is_list && self.lists.len() == 1 => self.lists.push(vec![name]),
            [name] if is_list && !self.lists.is_empty() => self.names.push(name),
            _ => return false,
        }
        true
    }

    /// Defines the variables that have no rules, and makes the terminals known. Returns the start.
    pub fn apply(
        mut self,
        variables: &mut Variables<'a>,
        dialect: &mut Dialect,
    ) -> Result<Option<StateId>, Problem> {
        for list in self.lists {
            let has_variable = list.iter().any(|name| variables.find(name).is_some());
            if has_variable { self.variables.extend(list) } else { self.terminals.extend(list) }
        }
        let mut alphabet = Alphabet::default();
        for &written in &self.terminals {
            let bare = written
                .strip_prefix('\'')
                .and_then(|rest| rest.strip_suffix('\''))
                .unwrap_or(written);
            let names = column(bare).unwrap_or_else(|_| vec![Some(unquote(bare).into_owned())]);
            for name in names.iter().flatten().filter(|name| !name.is_empty() && !is_epsilon(name))
            {
                alphabet.add(name);
            }
            if alphabet.len() > MOST_SYMBOLS {
                return Err(dialect.problem(written, Cause::TooManySymbols { most: MOST_SYMBOLS }));
            }
        }
        // Some books list the terminals too under V.
        let is_terminal = |name: &str| {
            alphabet.find(name).is_some() || name.parse().is_ok_and(|c: char| !c.is_uppercase())
        };
        for name in self.variables.into_iter().filter(|name| is_name(name) && !is_terminal(name)) {
            variables.define(name);
        }
        dialect.declare(alphabet);
        let Some((written, name)) = self.start else {
            return Ok(self
                .names
                .iter()
                .rev()
                .find_map(|name| variables.find(name))
                .map(|found| found.1));
        };
        match variables.find(name) {
            // `S = A` is a production with the wrong arrow.
            Some(_) if written != name && variables.find(written).is_some() => {
                Err(dialect.problem(written, GrammarCause::NoArrow))
            }
            Some((_, start)) => Ok(Some(start)),
            None if written.len() <= LONGEST_BARE => {
                Err(dialect.problem(written, GrammarCause::NoArrow))
            }
            None => {
                Err(dialect.problem(name, GrammarCause::UnknownStart { name: name.to_owned() }))
            }
        }
    }
}
