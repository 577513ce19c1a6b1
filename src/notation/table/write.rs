//! Writes a table in straight columns, such that reading it gives the same automaton back.

use super::plainness::{is_plain_name, is_plain_symbol};
use super::short::ShortNames;
use super::{DraftAutomaton, columns};
use crate::automata::{Automaton, Label, Names, StateId, Symbol};
use crate::notation::quoting::{canonical, find_outside, is_empty_set, quote};
use crate::notation::symbols::{is_corner, write_symbol};
use rustc_hash::FxHashSet;
use std::borrow::Cow;
use unicode_width::UnicodeWidthStr;

/// Wider cells stick out of their column, so that one long name does not pad every row.
const WIDEST_COLUMN: usize = 40;

/// A state's name, in quotes where it would otherwise be misread.
pub fn write_name(name: &str) -> Cow<'_, str> {
    let plain = name.bytes().all(|byte| byte.is_ascii_alphanumeric())
        || (!name
            .starts_with(['*', '>', '-', '→', '⇒', '#', '`', ';', '+', '=', ':', '─', '│', '┼'])
            && !name.ends_with(['*', '-'])
            && !name.contains(|c: char| c.is_whitespace() || "\"|".contains(c))
            && name.matches(['{', '(']).count() == name.matches(['}', ')']).count()
            && find_outside(name, true, |byte| byte == b',') == Ok(None));
    if plain { name.into() } else { quote(name).into() }
}

/// A cell: `-`, a name, or a set in braces.
pub fn write_cell<'a>(names: &'a Names, targets: &[StateId]) -> Cow<'a, str> {
    match targets {
        [] => "-".into(),
        [only] => write_name(names.get(*only)),
        _ => format!(
            "{{{}}}",
            targets.iter().map(|&to| write_name(names.get(to))).collect::<Vec<_>>().join(",")
        )
        .into(),
    }
}

/// The texts of a table's header and cells.
pub(super) struct Cells<'a> {
    automaton: &'a Automaton,
    initial: Option<StateId>,
    labels: Vec<Label>,
    /// The columns that stand for several symbols, each under the label of its first.
    groups: Vec<Vec<Symbol>>,
    /// The rows that are named as sets. A true set with such a spelling is written without braces.
    set_names: FxHashSet<Cow<'a, str>>,
}

impl<'a> Cells<'a> {
    pub(super) fn new(automaton: &'a Automaton, has_initial: bool) -> Cells<'a> {
        let nfa = &automaton.nfa;
        let labels = nfa.columns().collect();
        let named_as_set = |name: &&str| name.starts_with('{') && !is_empty_set(name);
        let set_names = if nfa.is_deterministic() {
            FxHashSet::default()
        } else {
            automaton.names.iter().filter(named_as_set).map(canonical).collect()
        };
        Cells {
            automaton,
            initial: has_initial.then_some(nfa.initial),
            labels,
            groups: Vec::new(),
            set_names,
        }
    }

    fn grouped(mut self) -> Cells<'a> {
        self.groups = columns::groups(&self.automaton.nfa);
        self.labels.retain(|label| {
            label.is_none_or(|symbol| self.groups.iter().any(|group| group[0] == symbol))
        });
        self
    }

    fn heading(&self, label: Label) -> String {
        let alphabet = &self.automaton.alphabet;
        match (label, self.groups.iter().find(|group| Some(group[0]) == label)) {
            (_, Some(group)) => columns::heading(group, alphabet),
            (Some(symbol), None) => write_symbol(alphabet.name(symbol)),
            (None, None) => "ε".to_owned(),
        }
    }

    fn marks(&self, state: StateId) -> &'static str {
        match (self.initial == Some(state), self.automaton.nfa.is_accepting(state)) {
            (true, true) => "->*",
            (true, false) => "->",
            (false, true) => "*",
            (false, false) => "",
        }
    }

    fn cell(&self, state: StateId, label: Label) -> Cow<'a, str> {
        let targets = self.automaton.nfa.targets(state, label);
        let cell = write_cell(&self.automaton.names, targets);
        if targets.len() > 1 && self.set_names.contains(&canonical(&cell)) {
            return cell[1..cell.len() - 1].to_owned().into();
        }
        cell
    }
}

fn width(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { text.width() }
}

fn pad(out: &mut String, text: &str, column: usize) {
    out.push_str(text);
    out.extend(std::iter::repeat_n(' ', column.saturating_sub(width(text)).max(1)));
}

fn end_line(out: &mut String) {
    out.truncate(out.trim_end_matches(' ').len());
    out.push('\n');
}

fn write(cells: Cells) -> String {
    let short = ShortNames::of(cells.automaton);
    write_with(cells, short)
}

/// Without `short`, this is the general writer.
pub(super) fn write_with(cells: Cells, short: Option<ShortNames>) -> String {
    let automaton = cells.automaton;
    let nfa = &automaton.nfa;
    let widest_name = || automaton.names.iter().map(|name| width(&write_name(name))).max();
    let name_width = short.as_ref().map(|short| short.widest).or_else(widest_name).unwrap_or(0);
    let has_sets = short.is_none() && !nfa.is_deterministic();
    let column = |widest: usize| widest.min(WIDEST_COLUMN) + 3;
    let widths: Vec<usize> = (cells.labels.iter())
        .map(|&label| {
            let rows = nfa.states().take_while(|_| has_sets);
            let sets = rows.filter(|&state| nfa.targets(state, label).len() > 1);
            let widest = sets.map(|state| width(&cells.cell(state, label))).max().unwrap_or(0);
            column(widest.max(name_width).max(width(&cells.heading(label))))
        })
        .collect();
    let marks_width = cells.marks(nfa.initial).len().max(2);
    let line_width = marks_width + 1 + column(name_width) + widths.iter().sum::<usize>();
    let mut out = String::with_capacity(line_width * (nfa.state_count() + 2));
    pad(&mut out, "", marks_width + 1);
    // Without a corner, a first row called `state` could pass for the header under a title.
    let has_corner = widths.is_empty() || is_corner(automaton.name(StateId::default()));
    pad(&mut out, if has_corner { "δ" } else { "" }, column(name_width));
    cells
        .labels
        .iter()
        .zip(&widths)
        .for_each(|(&label, &width)| pad(&mut out, &cells.heading(label), width));
    end_line(&mut out);
    if let Some(short) = short {
        let widths = [&[marks_width + 1, column(name_width)], &widths[..]].concat();
        return short.rows(out, |state| cells.marks(state), &cells.labels, &widths);
    }
    for state in nfa.states() {
        let marks = cells.marks(state);
        out.push_str(&"   "[..marks_width - marks.len()]);
        pad(&mut out, marks, 0);
        pad(&mut out, &write_name(automaton.name(state)), column(name_width));
        cells
            .labels
            .iter()
            .zip(&widths)
            .for_each(|(&label, &width)| pad(&mut out, &cells.cell(state, label), width));
        end_line(&mut out);
    }
    out
}

pub fn write_table(automaton: &Automaton) -> String {
    write(Cells::new(automaton, true))
}

/// For people to read: in a large alphabet, symbols that are alike share a column.
pub fn write_grouped(automaton: &Automaton) -> String {
    write(Cells::new(automaton, true).grouped())
}

pub fn write_draft(draft: &DraftAutomaton) -> String {
    write(Cells::new(&draft.automaton, draft.has_initial))
}

/// A Markdown table in which names stay text.
pub fn write_markdown(automaton: &Automaton) -> String {
    let cells = Cells::new(automaton, true);
    let line = |fields: Vec<String>| {
        let escaped = |c: char| "\\`*_[]<>|&~$!".contains(c).then_some('\\').into_iter().chain([c]);
        let fields: Vec<String> =
            fields.iter().map(|field| field.chars().flat_map(escaped).collect()).collect();
        format!("| {} |\n", fields.join(" | "))
    };
    let heading = |&label: &Label| match label.map(|symbol| automaton.alphabet.name(symbol)) {
        Some(symbol) if !is_plain_symbol(symbol) => quote(symbol),
        _ => cells.heading(label),
    };
    let name = |name| if is_plain_name(name) { write_name(name) } else { quote(name).into() };
    let mut out =
        line(["δ".to_owned()].into_iter().chain(cells.labels.iter().map(heading)).collect());
    out += &format!("|{}\n", "---|".repeat(cells.labels.len() + 1));
    for state in automaton.nfa.states() {
        let head =
            format!("{} {}", cells.marks(state).replace("->", "→"), name(automaton.name(state)));
        let row = cells.labels.iter().map(|&label| cells.cell(state, label).into_owned());
        out += &line([head.trim_start().to_owned()].into_iter().chain(row).collect());
    }
    out
}
