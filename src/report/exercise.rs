//! A task as text.

use super::layout::Layout;
use crate::exercise::Picks;
use crate::exercise::{Exercise, Given, Kind, Shape};
use crate::i18n::Lang;
use crate::notation::Document;
use crate::notation::expression::{Plus, write_expression};
use crate::notation::grammar::write_grammar;
use crate::notation::table::write_grouped;
use crate::steps::sheet::{COMMENT, Field};
use unicode_width::UnicodeWidthStr;

/// A given as its author wrote it, without a last line break.
pub fn given_text(given: &Given, plus: Plus) -> String {
    let text = match &given.document {
        Document::Expression(expression) => {
            write_expression(&expression.regex, &expression.alphabet, plus)
        }
        Document::Grammar(grammar) => write_grammar(grammar),
        Document::Table(_) | Document::Condition(_) => String::new(),
    };
    let has_table = text.is_empty() || given.shows_states;
    let table = if has_table { write_grouped(&given.automaton) } else { String::new() };
    let text = if text.is_empty() { table } else { format!("{}\n{table}", text.trim_end()) };
    text.trim_end().to_owned()
}

/// What the task asks beyond its prompt, as one paragraph.
pub fn instructions(lang: Lang, exercise: &Exercise) -> String {
    exercise
        .instructions()
        .iter()
        .map(|instruction| lang.say(instruction))
        .collect::<Vec<_>>()
        .join(" ")
}

/// The items to pick from, a line each.
pub fn pick_list(lang: Lang, picks: &Picks, order: impl IntoIterator<Item = usize>) -> String {
    let line = |index: usize| {
        format!("{:>2}) {}", picks.items[index].mark, lang.say(&picks.items[index].text))
    };
    order.into_iter().map(line).collect::<Vec<_>>().join("\n")
}

/// All of a task, as text.
pub fn task(lang: Lang, exercise: &Exercise) -> String {
    task_on(lang, Layout::default(), exercise)
}

pub fn task_on(lang: Lang, layout: Layout, exercise: &Exercise) -> String {
    let title = format!("{}  {}", exercise.name(), lang.say(&exercise.title));
    let prose = [title, lang.say(&exercise.prompt), instructions(lang, exercise)];
    let mut parts = prose.map(|text| layout.prose(&text, 0)).to_vec();
    let given = |given: &Given| format!("{}:\n{}", given.name, given_text(given, exercise.plus));
    parts.extend(exercise.givens.iter().map(given));
    if let Shape::Picks(picks) = exercise.shape() {
        parts.push(layout.prose(&pick_list(lang, &picks, 0..picks.items.len()), 4));
    }
    parts.join("\n\n")
}

/// How to write the answer, if it is in one of the little languages.
pub fn reference(lang: Lang, layout: Layout, exercise: &Exercise) -> Option<String> {
    let Shape::Lines(guide) = exercise.shape() else { return None };
    Some(layout.prose(&lang.say(&guide.reference), 0))
}

pub fn kind_name(lang: Lang, kind: &Kind) -> String {
    lang.say(&(kind.label)())
}

/// What the answer starts from, as `check` reads it. A blank sheet says what each line is for.
pub fn starter(lang: Lang, exercise: &Exercise) -> String {
    let starter = exercise.starter();
    let Shape::Sheet(sheet) = exercise.shape() else { return starter };
    if starter != sheet.write::<&str>(&[]) {
        return starter;
    }
    let pairs = sheet.pairs();
    let width = sheet.fields.iter().map(|field| field.key.width()).max().unwrap_or(0);
    let line = |(index, field): (usize, &Field)| match lang.say(&field.label) {
        label if index < pairs || label == field.key => format!("{}:\n", field.key),
        label => {
            format!("{}:{}{COMMENT}{label}\n", field.key, " ".repeat(width - field.key.width()))
        }
    };
    sheet.fields.iter().enumerate().map(line).collect()
}
