//! Reads a printed diagram as a student would, from its characters alone.

use super::{automata, dfa, random_cells, seeded};
use crate::automata::Automaton;
use crate::diagram::{Options, Picture};
use proptest::prelude::*;
use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use unicode_width::UnicodeWidthChar;

/// Stands in the second column of a wide character.
const COVERED: char = '\0';

#[derive(Debug, Default, PartialEq)]
struct Reading {
    initial: Vec<String>,
    states: BTreeSet<(String, bool)>,
    /// From, symbol (`None` for ε) and to.
    moves: BTreeSet<(String, Option<String>, String)>,
}

impl Reading {
    fn of(automaton: &Automaton) -> Reading {
        let (nfa, name) = (&automaton.nfa, |state| automaton.name(state).to_owned());
        let symbol = |symbol| automaton.alphabet.name(symbol).to_owned();
        Reading {
            initial: vec![name(nfa.initial)],
            states: nfa.states().map(|state| (name(state), nfa.is_accepting(state))).collect(),
            moves: nfa.moves().map(|m| (name(m.from), m.label.map(symbol), name(m.to))).collect(),
        }
    }
}

struct Page {
    rows: Vec<Vec<char>>,
    ascii: bool,
    /// The row of the names.
    middle: isize,
    boxes: Vec<(RangeInclusive<isize>, String)>,
}

impl Page {
    fn at(&self, x: isize, y: isize) -> char {
        self.rows.get(y as usize).and_then(|row| row.get(x as usize)).copied().unwrap_or(' ')
    }

    /// Whether the cell holds that character, or its ASCII form on an ASCII page.
    fn is(&self, x: isize, y: isize, unicode: char, ascii: char) -> bool {
        self.at(x, y) == if self.ascii { ascii } else { unicode }
    }

    fn text(&self, columns: RangeInclusive<isize>, y: isize) -> String {
        columns.map(|x| self.at(x, y)).filter(|&c| c != COVERED).collect()
    }

    fn state_at(&self, x: isize) -> String {
        self.boxes.iter().find(|(columns, _)| columns.contains(&x)).unwrap().1.clone()
    }

    /// Follows a straight arrow back from its head: the source, if any, and the label over it.
    fn straight(&self, head: isize, step: isize) -> Option<(String, String)> {
        let mut x = head + step;
        while self.is(x, self.middle, '─', '-') {
            x += step;
        }
        let over = self.text(head.min(x - step)..=head.max(x - step), self.middle - 1);
        (x >= 0).then(|| (self.state_at(x), over.trim().to_owned()))
    }

    /// Follows an arc back from its head, `out` being the way away from the states.
    fn arc(&self, head: isize, out: isize) -> (String, String) {
        let mut y = self.middle + 3 * out;
        while self.is(head, y, '│', '|') {
            y += out;
        }
        let (opens, closes) = if out < 0 { ('┌', '┐') } else { ('└', '┘') };
        let rightwards = if self.ascii { self.opens(head, y) } else { self.at(head, y) == opens };
        assert!(self.is(head, y, if rightwards { opens } else { closes }, '+'));
        let (step, corner) = if rightwards { (1, closes) } else { (-1, opens) };
        let quoted = self.quoted(y);
        let mut x = head + step;
        while quoted[x as usize] || !self.is(x, y, corner, '+') {
            x += step;
        }
        for distance in 2..(y - self.middle).abs() {
            assert!(self.is(x, self.middle + distance * out, '│', '|'), "a broken line");
        }
        let inside = head.min(x) + 1..=head.max(x) - 1;
        let (level, upright) = if self.ascii { ('-', '|') } else { ('─', '│') };
        let inline = self.text(inside, y).trim_matches([level, upright]).to_owned();
        let over = || self.text(head.min(x)..=head.max(x), y - 1).trim().to_owned();
        (self.state_at(x), if inline.is_empty() { over() } else { inline })
    }

    /// For each column of a row, whether it is inside quotes.
    fn quoted(&self, y: isize) -> Vec<bool> {
        let (mut inside, mut escaped) = (false, false);
        let step = |&c: &char| {
            inside ^= c == '"' && !escaped;
            escaped = inside && c == '\\' && !escaped;
            inside
        };
        self.rows[y as usize].iter().map(step).collect()
    }

    /// ASCII corners are all alike, but they come in pairs along a row.
    fn opens(&self, x: isize, y: isize) -> bool {
        let quoted = self.quoted(y);
        (0..x).filter(|&x| self.at(x, y) == '+' && !quoted[x as usize]).count() % 2 == 0
    }
}

fn symbols(label: &str) -> Vec<Option<String>> {
    let mut symbols = Vec::new();
    let mut chars = label.chars().peekable();
    while chars.peek().is_some() {
        if chars.next_if_eq(&'"').is_some() {
            let mut symbol = String::new();
            while let Some(c) = chars.next().filter(|&c| c != '"') {
                symbol.push(if c == '\\' { chars.next().unwrap() } else { c });
            }
            symbols.push(Some(symbol));
            assert!(chars.next().is_none_or(|c| c == ','));
            continue;
        }
        let item: Vec<char> = chars.by_ref().take_while(|&c| c != ',').collect();
        match item[..] {
            ['ε'] | ['e', 'p', 's'] => symbols.push(None),
            [first, '-', last] => symbols.extend((first..=last).map(|c| Some(c.to_string()))),
            _ => symbols.push(Some(item.iter().collect())),
        }
    }
    assert!(!symbols.is_empty(), "an arrow with no label");
    symbols
}

fn read(text: &str, ascii: bool) -> Reading {
    let spread = |c: char| [c, COVERED].into_iter().take(c.width().unwrap());
    let rows: Vec<Vec<char>> = text.lines().map(|l| l.chars().flat_map(spread).collect()).collect();
    let middle = rows.iter().position(|row| row[0] != ' ').unwrap() as isize;
    let mut page = Page { rows, ascii, middle, boxes: Vec::new() };
    let mut reading = Reading::default();

    let lower = &page.rows[middle as usize + 1];
    let corners: Vec<isize> =
        (0..).zip(lower).filter(|c| "╰╯╚╝'#".contains(*c.1)).map(|c| c.0).collect();
    for pair in corners.chunks(2) {
        let (left, right) = (pair[0], pair[1]);
        let name = page.text(left + 1..=right - 1, middle).trim().to_owned();
        let accepting = page.is(left + 1, middle - 1, '═', '=');
        assert!([left, right].iter().all(|&x| "│║|#".contains(page.at(x, middle))));
        reading.states.insert((name.clone(), accepting));
        page.boxes.push((left..=right, name));
    }

    let mut arrows = Vec::new();
    for (columns, name) in &page.boxes {
        let (before, after) = (columns.start() - 1, columns.end() + 1);
        if page.is(before, middle, '▶', '>') {
            match page.straight(before, -1) {
                Some(arrow) => arrows.push((arrow, name)),
                None => reading.initial.push(name.clone()),
            }
        }
        if page.is(after, middle, '◀', '<') {
            arrows.push((page.straight(after, 1).unwrap(), name));
        }
        for (out, unicode, ascii) in [(-1, '▼', 'v'), (1, '▲', '^')] {
            let heads = columns.clone().filter(|&x| page.is(x, middle + 2 * out, unicode, ascii));
            arrows.extend(heads.map(|x| (page.arc(x, out), name)));
        }
    }
    for ((from, label), to) in arrows {
        reading.moves.extend(symbols(&label).into_iter().map(|s| (from.clone(), s, to.clone())));
    }
    reading
}

fn assert_reads_back(automaton: &Automaton, ascii: bool, fit: Option<(usize, usize)>) {
    let options = Options { ascii, fit, ..Options::default() };
    let text = Picture::draw(automaton, options).unwrap().to_string();
    assert!(!ascii || text.is_ascii());
    assert_eq!(read(&text, ascii), Reading::of(automaton), "\n{text}");
}

const ASCII_SYMBOLS: &[&str] = &[
    "0", "1", "2", "3", "4", "a", "b", "v", "011", ",", "-", "+", "|", "\"", "\\", " ", "#", ">",
    "eps", "a-z",
];
const UNICODE_SYMBOLS: &[&str] =
    &["a", "b", "c", "d", "e", "ç", "中", "ε", "─", "│", "┐", "▶", ",", "+", "-", "\""];

fn fits() -> impl Strategy<Value = Option<(usize, usize)>> {
    prop::option::of((0..200usize, 0..24usize))
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn unicode_reads_back(mut automaton in automata(UNICODE_SYMBOLS), fit in fits()) {
        let stems = ["q", "状態", "{p,q}", "é"].into_iter().cycle();
        let count = automaton.nfa.state_count();
        automaton.names = stems.zip(0..count).map(|(stem, n)| format!("{stem}{n}")).collect();
        assert_reads_back(&automaton, false, fit);
    }

    #[test]
    fn ascii_reads_back(automaton in automata(ASCII_SYMBOLS), fit in fits()) {
        assert_reads_back(&automaton, true, fit);
    }
}

#[test]
fn squeezed_dfas_read_back() {
    for (states, fit) in [(4, (36, 9)), (6, (54, 12)), (8, (70, 12)), (15, (130, 20))] {
        for cells in random_cells(states).take(100) {
            assert_reads_back(&dfa(&cells), false, Some(fit));
            assert_reads_back(&dfa(&cells), true, Some(fit));
        }
    }
}
