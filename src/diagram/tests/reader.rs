//! Reads a printed diagram as a student would, from its characters alone.

use crate::automata::Automaton;
use std::collections::BTreeSet;
use unicode_width::UnicodeWidthChar;

/// Stands in the second column of a wide character.
const COVERED: char = '\0';

#[derive(Debug, Default, PartialEq)]
pub struct Reading {
    initial: Vec<String>,
    states: BTreeSet<(String, bool)>,
    /// From, symbol (`None` for ε) and to.
    moves: BTreeSet<(String, Option<String>, String)>,
}

impl Reading {
    pub fn of(automaton: &Automaton) -> Reading {
        let (nfa, name) = (&automaton.nfa, |state| automaton.name(state).to_owned());
        let symbol = |symbol| automaton.alphabet.name(symbol).to_owned();
        Reading {
            initial: vec![name(nfa.initial)],
            states: nfa.states().map(|state| (name(state), nfa.is_accepting(state))).collect(),
            moves: nfa.moves().map(|m| (name(m.from), m.label.map(symbol), name(m.to))).collect(),
        }
    }
}

type Step = (isize, isize);
const LEFT: Step = (-1, 0);
const RIGHT: Step = (1, 0);
const UP: Step = (0, -1);
const DOWN: Step = (0, 1);

#[derive(Clone, Copy, PartialEq)]
enum Ink {
    Plain,
    Quoted,
    State(usize),
    /// Part of an arrow that has been read.
    Followed,
}

struct Page {
    rows: Vec<Vec<(char, Ink)>>,
    ascii: bool,
    /// How the page writes a level and an upright line.
    level: char,
    upright: char,
}

/// An arrow, followed back from its head. The initial arrow has no source.
struct Trail {
    source: Option<usize>,
    cells: Vec<(isize, isize)>,
    /// All that stands in its level lines.
    inline: Vec<String>,
}

impl Page {
    fn new(text: &str, ascii: bool) -> Page {
        let row = |line: &str| {
            let (mut inside, mut escaped) = (false, false);
            let cells =
                line.chars().flat_map(|c| [c, COVERED].into_iter().take(c.width().unwrap()));
            let ink = |c: char| {
                let was_inside = inside;
                inside ^= c == '"' && !escaped;
                escaped = inside && c == '\\' && !escaped;
                (c, if inside || was_inside { Ink::Quoted } else { Ink::Plain })
            };
            cells.map(ink).collect()
        };
        let (level, upright) = if ascii { ('-', '|') } else { ('─', '│') };
        Page { rows: text.lines().map(row).collect(), ascii, level, upright }
    }

    fn cell(&self, x: isize, y: isize) -> (char, Ink) {
        let row = self.rows.get(y as usize);
        row.and_then(|row| row.get(x as usize)).copied().unwrap_or((' ', Ink::Plain))
    }

    /// `?` for what is quoted or in a state.
    fn at(&self, x: isize, y: isize) -> char {
        if let (c, Ink::Plain | Ink::Followed) = self.cell(x, y) { c } else { '?' }
    }

    fn state(&self, x: isize, y: isize) -> Option<usize> {
        if let (_, Ink::State(state)) = self.cell(x, y) { Some(state) } else { None }
    }

    fn cells(&self) -> Vec<(isize, isize)> {
        let rows = (0..).zip(&self.rows);
        rows.flat_map(|(y, row)| (0..row.len() as isize).map(move |x| (x, y))).collect()
    }

    /// Reads the cells from `left` to `right`, which then count as followed.
    fn take(&mut self, left: isize, right: isize, y: isize) -> String {
        let cells = &mut self.rows[y as usize][left as usize..=right as usize];
        let text = cells.iter().map(|cell| cell.0).filter(|&c| c != COVERED).collect();
        cells.fill(('?', Ink::Followed));
        text
    }

    /// The last cell of the word that goes on from this one.
    fn word_end(&self, mut x: isize, y: isize, step: isize) -> isize {
        while self.at(x + step, y) != ' ' {
            x += step;
        }
        x
    }

    /// Reads the state whose first cell this is, if it is one: its text, and whether it accepts.
    fn take_state(&mut self, x: isize, y: isize, number: usize) -> Option<(String, bool)> {
        let first = self.at(x, y);
        let run = |c: char| (x + 1..).take_while(|&x| self.at(x, y) == c).count() as isize;
        let below = [self.at(x, y + 1), self.at(x, y + 2), self.at(x + 1, y + 2)];
        let (right, height, accepting) = match (first, below) {
            ('╭', _) | ('.', ['|', '\'', '-']) if run(self.level) > 0 => {
                (x + run(self.level) + 1, 3, false)
            }
            ('╔', _) => (x + run('═') + 1, 3, true),
            ('#', ['#', '#', '=']) => (x + run('=') + 1, 3, true),
            ('(', _) => {
                let accepting = self.at(x + 1, y) == '(';
                ((x..).find(|&x| self.at(x, y) == ')')? + isize::from(accepting), 1, accepting)
            }
            _ => return None,
        };
        let side = if height == 1 && accepting { 2 } else { 1 };
        let text = self.take(x + side, right - side, y + height / 2);
        for row in &mut self.rows[y as usize..][..height as usize] {
            row[x as usize..=right as usize]
                .iter_mut()
                .for_each(|cell| cell.1 = Ink::State(number));
        }
        Some((text.trim().to_owned(), accepting))
    }

    /// The way to go on from a bend that is reached by `step`.
    fn turn(&self, x: isize, y: isize, step: Step) -> Option<Step> {
        let is_line = |y| matches!(self.at(x, y), '|' | '+' | '\'' | '.');
        let sideways = if self.at(x - 1, y) == ' ' { RIGHT } else { LEFT };
        let [along, upright] = match self.at(x, y) {
            '┌' => [RIGHT, DOWN],
            '┐' => [LEFT, DOWN],
            '└' => [RIGHT, UP],
            '┘' => [LEFT, UP],
            '+' if self.ascii => [sideways, if is_line(y - 1) { UP } else { DOWN }],
            '\'' if self.ascii => [sideways, UP],
            '.' if self.ascii => [sideways, DOWN],
            _ => return None,
        };
        Some(if step.1 == 0 { upright } else { along })
    }

    fn follow(&self, mut x: isize, mut y: isize, pointing: Step) -> Trail {
        // A head may stand on its arrow's last bend.
        let on_bend = [LEFT, RIGHT].into_iter().find(|side| self.at(x + side.0, y) == self.level);
        let mut step = on_bend.unwrap_or((-pointing.0, -pointing.1));
        let mut trail = Trail { source: None, cells: vec![(x, y)], inline: Vec::new() };
        let mut stretch: Vec<char> = Vec::new();
        loop {
            (x, y) = (x + step.0, y + step.1);
            let turn = self.turn(x, y, step);
            let is_end = self.state(x, y).is_some() || self.at(x, y) == ' ';
            if turn.is_some() || is_end {
                if step == LEFT {
                    stretch.reverse();
                }
                let text: String = stretch.drain(..).filter(|&c| c != COVERED).collect();
                let text = text.trim_matches([self.level, self.upright]);
                trail.inline.extend((!text.is_empty()).then(|| text.to_owned()));
            } else if step.1 == 0 {
                stretch.push(self.cell(x, y).0);
            } else {
                assert_eq!(self.at(x, y), self.upright, "a broken line at {x},{y}");
            }
            if is_end {
                return Trail { source: self.state(x, y), ..trail };
            }
            trail.cells.push((x, y));
            step = turn.unwrap_or(step);
        }
    }

    /// The one label that is in an arrow, against it or just over it.
    fn take_label(&mut self, trail: &Trail, pointing: Step) -> String {
        let (head, tail) = (trail.cells[0], trail.cells[trail.cells.len() - 1]);
        let mut labels = trail.inline.clone();
        let is_upright = trail.cells.iter().all(|cell| cell.0 == head.0);
        let is_side_loop = labels.is_empty() && pointing.1 == 0 && tail.1 != head.1;
        if is_upright || is_side_loop {
            let cells = trail.cells.iter().filter(|cell| is_upright || cell.1 == head.1 - 1);
            for (&(x, y), side) in cells.flat_map(|cell| [(cell, -1), (cell, 1)]) {
                if ![' ', self.level].contains(&self.at(x + side, y)) {
                    let end = self.word_end(x, y, side);
                    labels.push(self.take(end.min(x + side), end.max(x + side), y));
                }
            }
        } else if labels.is_empty() {
            // It is over a straight arrow, or beyond the arch of a loop.
            let y = if pointing.1 == 0 { head.1 - 1 } else { head.1 - 2 * pointing.1 };
            let is_word = |&x: &isize| self.at(x, y) != ' ' && self.at(x, y) != self.upright;
            let x = (head.0.min(tail.0)..=head.0.max(tail.0)).find(is_word).expect("no label");
            labels.push(self.take(self.word_end(x, y, -1), self.word_end(x, y, 1), y));
        }
        assert_eq!(labels.len(), 1, "the labels of the arrow to {head:?}: {labels:?}");
        labels.remove(0)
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

/// Panics if anything on the page is not part of a state, an arrow or a label.
pub fn read(text: &str, ascii: bool) -> Reading {
    let (mut page, mut reading) = (Page::new(text, ascii), Reading::default());
    let (mut names, mut arrows) = (Vec::new(), Vec::new());
    for (x, y) in page.cells() {
        if let Some((text, accepting)) = page.take_state(x, y, names.len()) {
            let (name, inner) = text.split_once(if ascii { " @" } else { " ↺" }).unzip();
            let name = name.unwrap_or(&text).to_owned();
            arrows.extend(inner.map(|label| (names.len(), label.to_owned(), names.len())));
            reading.states.insert((name.clone(), accepting));
            names.push(name);
        }
    }
    let heads = if ascii { ['<', '>', '^', 'v'] } else { ['◀', '▶', '▲', '▼'] };
    for (x, y) in page.cells() {
        let Some(way) = heads.iter().position(|&head| head == page.at(x, y)) else { continue };
        let pointing = [LEFT, RIGHT, UP, DOWN][way];
        let Some(target) = page.state(x + pointing.0, y + pointing.1) else { continue };
        let trail = page.follow(x, y, pointing);
        match trail.source {
            Some(source) => arrows.push((source, page.take_label(&trail, pointing), target)),
            None => reading.initial.push(names[target].clone()),
        }
        for (x, y) in trail.cells {
            // Its quoted cells must not pass for lines afterwards.
            let cell = &mut page.rows[y as usize][x as usize];
            *cell = (if cell.1 == Ink::Quoted { '?' } else { cell.0 }, Ink::Followed);
        }
    }
    for (x, y) in page.cells() {
        let (c, ink) = page.cell(x, y);
        assert!(c == ' ' || matches!(ink, Ink::State(_) | Ink::Followed), "a stray {c} at {x},{y}");
    }
    for (from, label, to) in arrows {
        let moves =
            symbols(&label).into_iter().map(|s| (names[from].clone(), s, names[to].clone()));
        reading.moves.extend(moves);
    }
    reading
}
