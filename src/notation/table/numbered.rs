//! A fast path for the tables that programs write: a DFA, separated by spaces, whose states all have one
//! prefix and a number (`q0`, `q17`). It reads in one pass, and finds a row by its number.
//!
//! It reports no errors: on any other text it returns `None`, and the general reader starts again.

use super::DraftAutomaton;
use super::header::{Header, Separator};
use super::lines::{LONGEST_LINE_MEGABYTES, content_lines};
use super::read::read_columns;
use crate::automata::{Automaton, Dfa, Limit, Names, Nfa, StateId};

/// How far down the header may stand, below comments.
const MOST_COMMENTS: usize = 10;
const MOST_DIGITS: usize = 9;
/// Numbers may have gaps, as those of a minimised DFA do, but the array of them must stay small.
const NUMBERS_PER_ROW: usize = 16;
const NO_ROW: u32 = u32::MAX;

/// What is left of the rows.
struct Cursor<'a> {
    rest: &'a [u8],
    prefix: &'a [u8],
}

impl Cursor<'_> {
    /// Whether there were any.
    fn skip_spaces(&mut self) -> bool {
        let count = self.rest.iter().take_while(|&&byte| byte == b' ').count();
        self.rest = &self.rest[count..];
        count > 0
    }

    fn take(&mut self, sign: &[u8]) -> bool {
        // Signs are too short to be worth the call that `strip_prefix` makes.
        let found =
            sign.len() <= self.rest.len() && sign.iter().zip(self.rest).all(|(a, b)| a == b);
        self.rest = &self.rest[if found { sign.len() } else { 0 }..];
        found
    }

    fn mark(&mut self, sign: &[u8]) -> bool {
        let found = self.take(sign);
        self.skip_spaces();
        found
    }

    /// The number in a name. It has no leading zero, so no two names have the same.
    fn number(&mut self) -> Option<StateId> {
        self.take(self.prefix).then_some(())?;
        let (mut number, mut digits) = (0, 0);
        for byte in self.rest.iter().take(MOST_DIGITS).take_while(|byte| byte.is_ascii_digit()) {
            (number, digits) = (10 * number + usize::from(byte - b'0'), digits + 1);
        }
        (digits == 1 || (digits > 1 && self.rest[0] != b'0')).then_some(())?;
        self.rest = &self.rest[digits..];
        Some(StateId::new(number))
    }

    /// Reads the cells up to the end of the line.
    fn cells(&mut self, cells: &mut [Option<StateId>]) -> Option<()> {
        for cell in cells {
            self.skip_spaces().then_some(())?;
            *cell = if self.take(b"-") { None } else { Some(self.number()?) };
        }
        self.skip_spaces();
        (self.take(b"\n") || self.rest.is_empty()).then_some(())
    }
}

/// The header, and the text below it.
fn split_header<'a>(text: &'a str, limit: &Limit) -> Option<(Header<'a>, &'a str)> {
    let mut rest = text;
    for _ in 0..MOST_COMMENTS {
        rest = rest.split_once('\n')?.1;
        if let [line] = content_lines(&text[..text.len() - rest.len()], limit).ok()?[..] {
            return Some((Header::read(line), rest.trim_end_matches('\n')));
        }
    }
    None
}

/// The row of each number, unless a number repeats or is far too large.
fn rows_by_number(numbers: &[StateId]) -> Option<Vec<u32>> {
    let largest = numbers.iter().max()?.index();
    let mut rows =
        (largest / NUMBERS_PER_ROW < numbers.len()).then(|| vec![NO_ROW; largest + 1])?;
    numbers.iter().zip(0..).for_each(|(number, row)| rows[number.index()] = row);
    (rows.iter().filter(|&&row| row != NO_ROW).count() == numbers.len()).then_some(rows)
}

/// `text` has been through `tidy`.
pub fn read_numbered(text: &str, limit: &Limit) -> Option<DraftAutomaton> {
    let (header, body) = split_header(text, limit)?;
    let (alphabet, column_of) = read_columns(text, &header).ok()?;
    (header.separator == Separator::Spaces && column_of[0].is_none()).then_some(())?;
    let column_of: Vec<usize> = column_of.into_iter().flatten().collect();
    let first = body.trim_start_matches([' ', '-', '>', '*']).as_bytes();
    let letters = first.iter().take_while(|&&byte| byte.is_ascii_alphabetic() || byte == b'_');
    let mut cursor = Cursor { rest: body.as_bytes(), prefix: &first[..letters.count()] };
    let offset = |cursor: &Cursor| body.len() - cursor.rest.len();

    // Until all the rows are known, a cell holds the number in its target's name.
    let mut dfa = Dfa::new(alphabet.len());
    let (mut names, mut numbers, mut initial) = (Names::default(), Vec::new(), None);
    let mut cells = vec![None; header.columns.len()];
    while !cursor.rest.is_empty() {
        limit.check_states(numbers.len() + 1, alphabet.len()).ok()?;
        let line = offset(&cursor);
        cursor.skip_spaces();
        if cursor.mark(b"->") && initial.replace(StateId::new(numbers.len())).is_some() {
            return None;
        }
        let accepting = cursor.mark(b"*");
        let name = offset(&cursor);
        numbers.push(cursor.number()?);
        names.push(&body[name..offset(&cursor)]);
        cursor.cells(&mut cells)?;
        dfa.add_row(accepting, column_of.iter().map(|&column| cells[column]));
        (offset(&cursor) - line <= LONGEST_LINE_MEGABYTES << 20).then_some(())?;
    }
    let rows = rows_by_number(&numbers)?;
    let row = |number: StateId| rows.get(number.index()).filter(|&&row| row != NO_ROW);
    let mut dfa = dfa.retargeted(|number| row(number).map(|&row| StateId::new(row as usize)))?;
    dfa.initial = initial.unwrap_or_default();
    let automaton = Automaton { alphabet, names, nfa: Nfa::from(&dfa) };
    Some(DraftAutomaton { automaton, has_initial: initial.is_some() })
}
