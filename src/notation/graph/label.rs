//! What the label of an arrow or the heading of a column means.
//!
//! A symbol of the known alphabet, or one in quotes, is always itself. Where the rest has more than one
//! ordinary meaning, the reading comes with a warning.

use super::assemble::Meaning;
use super::cause::GraphCause;
use super::items::{
    in_double_quotes, single_quoted, split_list, split_plain_list, with_ranges_closed,
};
use super::ranges::{bare_range, class};
use super::typeset::from_markdown;
use super::vocabulary::{class_named, means_other};
use crate::automata::Alphabet;
use crate::notation::expression::read_expression;
use crate::notation::quoting::is_epsilon;
use crate::notation::symbols::may_be_epsilon;
use crate::notation::word::cut;

/// Longer labels are not looked into for anything but a plain list of symbols.
const LONGEST_GUESSED: usize = 500;

type Words = Vec<Vec<String>>;

pub enum Label {
    Fixed(Meaning),
    /// `Σ`, or `Σ - {a}`.
    AllBut(Vec<String>),
    /// `other`: the symbols for which the state has no other arrow.
    Other,
}

pub struct Reading {
    pub label: Label,
    pub warning: Option<GraphCause>,
}

fn one(symbol: &str) -> Words {
    vec![if symbol.is_empty() { Vec::new() } else { vec![symbol.to_owned()] }]
}

/// Characters that programs use for ε where they lack it, and that are more often symbols.
fn may_replace_epsilon(symbol: &str, known: &Alphabet) -> bool {
    // Among the letters from a to d, an e is one more.
    matches!(symbol, "e" | "E") && known.find("d").is_none() && known.find("D").is_none()
        || matches!(symbol, "_" | "#" | "^" | "@" | "~")
}

/// An item that needs no guess.
fn plain_item(item: &str, known: &Alphabet) -> Option<Words> {
    if item == "ε" {
        Some(one(""))
    } else if let Some(symbol) = in_double_quotes(item) {
        Some(one(&symbol))
    } else if item.len() == 3
        && let Some(range) = bare_range(item)
    {
        Some(range)
    } else {
        known.find(item).map(|_| one(item))
    }
}

/// A label such as `a, Z / AZ` or `0 → 1, R`.
fn is_of_other_machine(text: &str) -> bool {
    let has_both = |first: char, second: char| {
        let is_inner = |c| text.split(',').any(|item| item.trim().len() > 1 && item.contains(c));
        text.contains(first) && is_inner(second)
    };
    let has_arrow = ["→", "->"].iter().any(|arrow| text.contains(arrow) && text != *arrow);
    let has_inner_slash = has_both(',', '/') && !text.contains(['"', '\'', '[']);
    has_arrow || has_inner_slash || has_both(';', ',') || (text.contains(',') && has_both(',', ';'))
}

struct Guesser<'a> {
    known: &'a Alphabet,
    warning: Option<GraphCause>,
}

impl Guesser<'_> {
    fn warn(&mut self, cause: GraphCause) {
        self.warning.get_or_insert(cause);
    }

    fn is_symbol(&self, text: &str) -> bool {
        let is_single = self.known.is_empty() && text.chars().count() == 1;
        is_single
            || is_epsilon(text)
            || plain_item(text, self.known).is_some()
            || single_quoted(text).is_some()
    }

    /// `a|b`, `a or b`, `a b`. With `/` or `+`, it may be meant otherwise.
    fn choice(&mut self, item: &str) -> Option<Words> {
        for separator in [" or ", " ou ", " and ", "|", "∪", ";", "/", "+", " "] {
            let parts: Vec<&str> =
                item.split(separator).map(str::trim).filter(|p| !p.is_empty()).collect();
            if parts.len() > 1 && parts.iter().all(|part| self.is_symbol(part)) {
                if matches!(separator, "/" | " ") {
                    self.warn(GraphCause::LabelIsChoice { label: item.to_owned() });
                }
                return Some(parts.iter().flat_map(|part| self.item(part)).collect());
            }
        }
        None
    }

    fn lookalike(&mut self, item: &str) -> Option<Words> {
        let symbol = item.to_owned();
        if self.known.is_empty() {
            if may_be_epsilon(item) {
                self.warn(GraphCause::MaybeEpsilon { symbol });
            }
            return None;
        } else if may_replace_epsilon(item, self.known) {
            self.warn(GraphCause::TakenForEpsilon { symbol });
        } else if !may_be_epsilon(item) {
            return None;
        }
        Some(one(""))
    }

    fn item(&mut self, item: &str) -> Words {
        let label = || item.to_owned();
        if let Some(words) = plain_item(item, self.known).or_else(|| self.lookalike(item)) {
            return words;
        } else if is_epsilon(&item.to_lowercase()) && item != "Λ" {
            return one("");
        } else if item.chars().nth(1).is_none() {
            return one(item);
        } else if let Some(symbol) = single_quoted(item) {
            return one(symbol);
        } else if let Some(words) =
            bare_range(item).or_else(|| class(item)).or_else(|| self.choice(item))
        {
            return words;
        } else if !self.known.is_empty()
            && let Some(is_member) = class_named(item)
        {
            self.warn(GraphCause::LabelIsClass { label: label() });
            let members =
                self.known.names().iter().filter(|name| name.parse().is_ok_and(is_member));
            return members.map(|name| vec![name.clone()]).collect();
        } else if let Some(word) = cut(item, self.known) {
            self.warn(GraphCause::LabelIsWord { label: label() });
            return vec![word];
        } else if let Some(words) = self.explained(item) {
            return words;
        }
        self.warn(GraphCause::LongSymbol { label: label() });
        one(item)
    }

    /// `digit (0-9)` and `a (again)`: one side of the bracket is the label, and the other a remark.
    fn explained(&mut self, item: &str) -> Option<Words> {
        let (before, inside) = item.strip_suffix(')')?.split_once('(')?;
        let (before, inside) = (before.trim(), with_ranges_closed(inside));
        let listed =
            |guesser: &Guesser, part: &str| guesser.is_symbol(part) || bare_range(part).is_some();
        let parts = split_list(&inside);
        let is_range = parts.iter().any(|part| bare_range(part).is_some());
        if before.is_empty() {
            None
        } else if self.known.find(before).is_some() || (self.is_symbol(before) && !is_range) {
            Some(self.item(before))
        } else if parts.iter().all(|part| listed(self, part)) {
            Some(parts.iter().flat_map(|part| self.item(part)).collect())
        } else {
            None
        }
    }

    /// `ab*` or `(a+b)a`, as on the arrows of state elimination.
    fn expression(&mut self, text: &str) -> Option<Meaning> {
        let is_operator =
            |c: char| "+*|()".contains(c) && self.known.find(&c.to_string()).is_none();
        let is_operand = |c: char| c.is_alphanumeric() && self.is_symbol(&c.to_string());
        let has_operator = text.contains('*') || (text.contains(['+', '|']) && text.contains('('));
        if !has_operator || !text.chars().all(|c| is_operator(c) || is_operand(c)) {
            return None;
        }
        let expression = read_expression(text, self.known, Default::default()).ok()?;
        self.warn(GraphCause::LabelIsExpression { label: text.to_owned() });
        Some(Meaning::Expression(expression))
    }

    fn list(&mut self, text: &str) -> Words {
        if self.known.find(text).is_some() || text.chars().nth(1).is_none() {
            return self.item(text);
        }
        let inside = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
        let text =
            inside.filter(|inside| !inside.trim().is_empty() && *inside != ",").unwrap_or(text);
        if let Some(words) = self.known.find(text).is_none().then(|| self.explained(text)).flatten()
        {
            return words;
        }
        let text = with_ranges_closed(text);
        let mut items = split_list(&text);
        items.retain(|item| !item.is_empty());
        items.iter().flat_map(|item| self.item(item)).collect()
    }

    fn label(&mut self, text: &str) -> Result<Label, GraphCause> {
        let is_known = self.known.find(text).is_some();
        let left_out = match text.strip_prefix('Σ').map(str::trim_start) {
            Some("") => Some(""),
            Some(rest) => rest.strip_prefix(['-', '\\', '∖']),
            None => text.strip_prefix("not ").or_else(|| text.strip_prefix(['¬', '≠'])),
        };
        let left_out = left_out.or_else(|| text.strip_prefix("[^")?.strip_suffix(']'));
        if is_known {
            Ok(Label::Fixed(Meaning::Words(one(text))))
        } else if let Some(left_out) = left_out {
            let listed = if text.starts_with('[') { class(&format!("[{left_out}]")) } else { None };
            Ok(Label::AllBut(listed.unwrap_or_else(|| self.list(left_out.trim())).concat()))
        } else if means_other(text) && !self.known.is_empty() {
            Ok(Label::Other)
        } else if is_of_other_machine(text) {
            Err(GraphCause::NotFinite { text: text.to_owned() })
        } else if has_command(text) || text.ends_with("...") {
            Err(GraphCause::UnreadableLabel { label: text.to_owned() })
        } else {
            let meaning = self.expression(text).unwrap_or_else(|| Meaning::Words(self.list(text)));
            Ok(Label::Fixed(meaning))
        }
    }
}

/// A LaTeX command that is not known, such as `\overline`.
fn has_command(text: &str) -> bool {
    text.split('\\')
        .skip(1)
        .any(|after| after.bytes().take_while(u8::is_ascii_alphabetic).count() > 1)
}

/// `written` may be typeset. `known` is empty if no alphabet is known.
pub fn read_label(written: &str, known: &Alphabet) -> Result<Reading, GraphCause> {
    let is_single = |item: &str| item.len() == 1 && item.bytes().all(|b| b.is_ascii_alphanumeric());
    let plain = |item: &&str| {
        plain_item(item, known).or_else(|| (known.is_empty() && is_single(item)).then(|| one(item)))
    };
    let exact = |items: &[&str]| items.iter().map(plain).collect::<Option<Vec<Words>>>();
    if let Some(words) = exact(&split_plain_list(written)).or_else(|| exact(&split_list(written))) {
        return Ok(Reading { label: Label::Fixed(Meaning::Words(words.concat())), warning: None });
    } else if written.len() > LONGEST_GUESSED {
        return Err(GraphCause::UnreadableLabel { label: written.to_owned() });
    }
    let text =
        if known.find(written).is_some() { written.to_owned() } else { from_markdown(written) };
    let mut guesser = Guesser { known, warning: None };
    let label = guesser.label(&text)?;
    Ok(Reading { label, warning: guesser.warning })
}
