//! Lines that state a part of an automaton: `F = {q1}`, `Start state: q0`, `q2 is the accepting state`,
//! or the five-tuple. They stand beside a table, or with a list of moves.

use super::sentences::{has_sign, plain_line, split_at_first, split_statements};
use super::state_names::{inside_brackets, listed_names};
use super::vocabulary::{Marks, Part};
use crate::notation::quoting::{find_outside, split_outside};
use rustc_hash::FxHashSet;

pub struct Note<'a> {
    pub part: Part,
    /// Names or symbols, as a list.
    pub value: String,
    /// It was read out of a sentence or the five-tuple, and counts only if it names a state.
    pub is_implied: bool,
    pub line: &'a str,
}

/// The notes of a text, and its other statements as plain text with their lines.
#[derive(Default)]
pub struct Statements<'a> {
    pub notes: Vec<Note<'a>>,
    pub others: Vec<(String, &'a str)>,
    /// The part whose key stood alone, with how many values have followed it.
    open: Option<(Part, usize)>,
}

/// The list in `F = {q1} (the only one)`.
fn value_of(text: &str) -> &str {
    let before_set = text.split('{').next().unwrap_or(text);
    let text = before_set
        .find(['=', ':'])
        .filter(|&at| at > 0 && at <= 4 && !before_set[..at].contains(','))
        .map_or(text, |at| text[at + 1..].trim());
    if !text.starts_with('{') {
        return text;
    }
    match find_outside(text, true, |byte| byte == b' ') {
        Ok(Some(end))
            if text[..end].ends_with('}') && !text[end..].trim_start().starts_with('{') =>
        {
            &text[..end]
        }
        Err(_) => &text[1..],
        _ => text,
    }
}

/// Whether a line is surely a note, and so no row of a table.
pub fn is_note(line: &str) -> bool {
    let line = plain_line(line);
    let sides = split_at_first(&line, &[":", "="]);
    let is_sentence =
        split_at_first(&line, &[" is ", " are ", " é ", " são "]).is_some_and(|(subject, rest)| {
            Marks::of_remark(subject).any() || Marks::of_remark(rest).any()
        });
    is_sentence
        || sides
            .is_some_and(|(key, value)| Part::named(key).is_some() || five_parts(value).is_some())
}

/// The part that a heading such as `Final states (F)` names. `start a end` is a move.
fn lone_key(statement: &str) -> Option<Part> {
    let (key, remark) = statement.split_once('(').unwrap_or((statement, ")"));
    let is_word = |word: &str| {
        !word.contains(char::is_numeric) && (word.len() > 1 || word == "F" || word == "Q")
    };
    let is_heading = statement.len() > 2 && remark.ends_with(')') && !remark.contains(',');
    if is_heading && key.split_whitespace().all(is_word) { Part::named(key) } else { None }
}

/// Whether a text is names, and not a sentence.
fn is_list_of_names(text: &str) -> bool {
    let words = || text.split('(').next().unwrap_or(text).split_whitespace();
    let is_name = |word: &str| word.len() < 4 || word.contains(|c: char| !c.is_alphabetic());
    words().count() <= text.matches(',').count() + 2 || words().all(is_name)
}

fn five_parts(text: &str) -> Option<[&str; 5]> {
    let end = text.rfind([')', '>', '⟩'])?;
    let tuple = &text[..text.ceil_char_boundary(end + 1)];
    if tuple.starts_with('{') {
        return None;
    }
    let inside = inside_brackets(tuple)?;
    split_outside(inside, true, |byte| byte == b',').take(6).collect::<Vec<_>>().try_into().ok()
}

impl<'a> Statements<'a> {
    /// `is_move` tells the statements that are surely moves. The time is linear in the text.
    pub fn read(lines: impl Iterator<Item = &'a str>, is_move: fn(&str) -> bool) -> Statements<'a> {
        let mut statements = Statements::default();
        for line in lines {
            for statement in split_statements(&plain_line(line)) {
                if is_move(&statement) || !statements.take_note(&statement, line.trim()) {
                    statements.open = None;
                    statements.others.push((statement, line.trim()));
                }
            }
        }
        statements.take_notes_without_signs();
        statements
    }

    fn state(&mut self, part: Part, value: &str, line: &'a str) {
        self.notes.push(Note { part, value: value.to_owned(), is_implied: false, line });
    }

    fn imply(&mut self, marks: Marks, value: &str, line: &'a str) {
        let part = Part::Marked(marks);
        self.notes.push(Note { part, value: value.to_owned(), is_implied: true, line });
    }

    /// `(Q, Σ, δ, q0, F)`, where Σ may come first and δ anywhere. Each part may be written out.
    fn take_tuple(&mut self, parts: [&str; 5], line: &'a str) {
        let moves =
            parts.iter().position(|part| Part::named(part) == Some(Part::Moves)).unwrap_or(2);
        let others: Vec<&str> =
            (0..5).filter(|&index| index != moves).map(|index| parts[index]).collect();
        let [mut states, mut symbols, initial, accepting] = others[..] else { return };
        if listed_names(symbols).contains(&initial) && !listed_names(states).contains(&initial) {
            std::mem::swap(&mut states, &mut symbols);
        }
        let sets = [
            (Part::States, states),
            (Part::Alphabet, symbols),
            (Part::Marked(Marks::ACCEPTING), accepting),
        ];
        for (part, set) in sets.into_iter().filter(|(_, set)| set.starts_with('{')) {
            self.state(part, set, line);
        }
        if parts[moves].starts_with('{') {
            self.others.push((parts[moves].to_owned(), line));
        }
        self.imply(Marks::INITIAL, initial, line);
        self.imply(Marks::ACCEPTING, accepting, line);
    }

    fn take_keyed(&mut self, key: &str, value: &str, line: &'a str) -> bool {
        let is_set = listed_names(value).len() > 1;
        let of_s = if is_set { Part::States } else { Part::Marked(Marks::INITIAL) };
        let Some(part) = Part::named(key).or((key == "S").then_some(of_s)) else { return false };
        let value = value_of(value);
        match part {
            _ if value.is_empty() => self.open = Some((part, 0)),
            // `δ: Q × Σ → Q`
            Part::Moves if value.contains('×') || value.contains(" x Σ") => {}
            Part::Moves => self.others.push((value.to_owned(), line)),
            // The key may be a state: `q0 = even number of a's`.
            Part::Marked(marks)
                if key.len() <= 3
                    && key != "F"
                    && (is_set || value.contains(' ') || Marks::of_remark(value).any()) =>
            {
                self.imply(marks, value, line);
                self.imply(Marks::of_remark(value), key, line);
            }
            _ => self.state(part, value, line),
        }
        true
    }

    /// Whether the statement is a note, a key or the value of the key above.
    fn take_note(&mut self, statement: &str, line: &'a str) -> bool {
        const SIGNS: [&str; 10] =
            [":", "=", "→", "->", " - ", " is ", " are ", " é ", " são ", " es "];
        let open = self.open.take();
        let sides = split_at_first(statement, &SIGNS);
        let tuple = statement.find(['(', '<', '⟨']).and_then(|at| five_parts(&statement[at..]));
        if let Some(parts) =
            tuple.filter(|parts| parts.iter().any(|part| part.starts_with(['{', 'Σ'])))
        {
            self.take_tuple(parts, line);
        } else if let Some(initial) = statement.strip_suffix("∈ Q") {
            self.imply(Marks::INITIAL, initial.trim(), line);
        } else if let Some((key, value)) = sides {
            if key.contains(',') && key.contains('(') {
                return false;
            }
            // `F -> aF` is a production.
            let is_production =
                key.len() <= 3 && statement[key.len()..].trim_start().starts_with(['-', '→']);
            if !is_production && self.take_keyed(key, value, line) {
                let is_unclosed =
                    value.starts_with('{') && find_outside(value, true, |_| false).is_err();
                if is_unclosed {
                    self.open = Part::named(key).map(|part| (part, 0));
                }
                return true;
            }
            let marks = Marks::of_remark(value);
            if marks.any() {
                self.imply(marks, key, line);
            }
            return marks.any();
        } else if let Some(part) = lone_key(statement) {
            self.open = Some((part, 0));
        } else if let Some((part, count)) = open
            && part != Part::Moves
            && ((count == 0 && is_list_of_names(statement)) || !statement.contains([' ', ',', ';']))
        {
            let is_last = statement.ends_with('}') && !statement.starts_with('{');
            self.state(
                part,
                if is_last { statement.trim_end_matches('}') } else { value_of(statement) },
                line,
            );
            self.open = if is_last { None } else { Some((part, count + 1)) };
        } else {
            return self.take_bracketed_marks(statement, line);
        }
        true
    }

    /// `q0 (start)`, also inside a sentence. Returns whether the statement is just that.
    fn take_bracketed_marks(&mut self, statement: &str, line: &'a str) -> bool {
        let mut is_all = false;
        for part in statement.split_inclusive(')') {
            let Some((before, remark)) = part.rsplit_once('(') else { continue };
            let (name, marks) =
                (before.split_whitespace().next_back().unwrap_or(before), Marks::of_phrase(remark));
            if marks.any() {
                self.imply(marks, name, line);
                is_all = part == statement && name == before.trim();
            }
        }
        is_all
    }

    /// `final q1 q2` is a note, unless a state is called `final`.
    fn take_notes_without_signs(&mut self) {
        let last_word = |text: &str| text.rsplit([' ', ',']).next().map(str::to_owned);
        let mut names: FxHashSet<String> =
            self.others.iter().filter_map(|(text, _)| last_word(text)).collect();
        names.extend(
            self.notes.iter().flat_map(|note| listed_names(&note.value)).map(str::to_owned),
        );
        for (statement, line) in std::mem::take(&mut self.others) {
            let keyed = statement.match_indices(' ').take(2).filter_map(|(at, _)| {
                let key = &statement[..at];
                let is_word =
                    key.len() > 3 && !key.contains(char::is_numeric) && !names.contains(key);
                let is_plain = key.chars().all(|c| c.is_alphabetic() || "_ ".contains(c))
                    && key.rsplit(' ').all(|word| word.len() > 1);
                Some((
                    Part::named(key).filter(|&part| is_word && is_plain && part != Part::Moves)?,
                    &statement[at + 1..],
                ))
            });
            match keyed.last() {
                Some((part, value)) if !has_sign(value) => self.state(part, value, line),
                _ => self.others.push((statement, line)),
            }
        }
    }
}
