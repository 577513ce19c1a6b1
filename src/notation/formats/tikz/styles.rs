//! What a list of options says about a node or a path, with the document's own styles.

use crate::notation::formats::tex::{bracketed, options};
use crate::notation::graph::vocabulary::Marks;
use rustc_hash::FxHashMap;

/// A longer definition of a style is not read.
const LONGEST_STYLE: usize = 1000;
const MOST_STYLES: usize = 1000;

#[derive(Clone, Copy, Default)]
pub struct Style<'a> {
    pub marks: Marks,
    /// It is a state, or is drawn as one.
    pub is_state: bool,
    pub is_loop: bool,
    /// The arrowheads at the start and at the end of a path, if it says.
    pub heads: Option<(bool, bool)>,
    /// In TeX.
    pub label: Option<&'a str>,
}

pub struct Styles<'a>(FxHashMap<&'a str, Style<'a>>);

/// The arrowheads of `->`, `latex-` or `{Stealth}-{Stealth}`.
fn heads(option: &str) -> Option<(bool, bool)> {
    let (start, end) = option.split_once('-')?;
    let is_head = |tip: &str| {
        let tip = tip.trim_start_matches(['{', ' ']).to_ascii_lowercase();
        ["<", ">", "latex", "stealth", "to", "triangle", "angle"]
            .iter()
            .any(|head| tip.starts_with(head))
    };
    let is_tip = |tip: &str| tip.is_empty() || is_head(tip);
    (is_tip(start) && is_tip(end) && !start.contains('=')).then(|| (is_head(start), is_head(end)))
}

impl<'a> Styles<'a> {
    /// Those of `name/.style={…}` and `\tikzstyle{name}=[…]`. Each may use the earlier ones.
    pub fn defined_in(text: &'a str) -> Styles<'a> {
        let near = |rest: &'a str| &rest[..rest.floor_char_boundary(LONGEST_STYLE)];
        let list =
            |rest: &'a str| Some(bracketed(near(rest).trim_start_matches([' ', '=', '\n']))?.0);
        let old = text.match_indices("\\tikzstyle").filter_map(|(at, command)| {
            let (name, rest) = bracketed(near(&text[at + command.len()..]).trim_start())?;
            Some((at, name, list(rest)?))
        });
        let new = text.match_indices("/.style").filter_map(|(at, key)| {
            let before = &text[text.ceil_char_boundary(at.saturating_sub(100))..at];
            Some((at, before.rsplit([',', '{', '[']).next()?, list(&text[at + key.len()..])?))
        });
        let mut definitions: Vec<_> = old.chain(new).take(MOST_STYLES).collect();
        definitions.sort_unstable();
        let mut styles = Styles(FxHashMap::default());
        for (_, name, list) in definitions {
            let mut style = Style::default();
            styles.apply(list, &mut style);
            styles.0.insert(name.trim(), style);
        }
        styles
    }

    pub fn apply(&self, list: &'a str, style: &mut Style<'a>) {
        for option in options(list) {
            let (key, value) =
                option.split_once('=').map_or((option, ""), |(k, v)| (k.trim(), v.trim()));
            if let Some(own) = self.0.get(key) {
                style.marks.add(own.marks);
                style.is_state |= own.is_state;
                style.is_loop |= own.is_loop;
                style.heads = own.heads.or(style.heads);
            }
            let (word, rest) = key.split_once(' ').unwrap_or((key, ""));
            let is_variant = matches!(rest, "" | "above" | "below" | "left" | "right")
                || rest.starts_with("by ");
            match word {
                "initial" if is_variant => style.marks.initial = true,
                "accepting" | "final" if is_variant => style.marks.accepting = true,
                "double" if value != "none" => style.marks.accepting = true,
                "state" | "circle" | "ellipse" => style.is_state = true,
                "loop" => style.is_loop = true,
                "edge" if rest.starts_with("label") => style.label = Some(value),
                "edge" if rest == "node" => {
                    style.label = value
                        .get(1..)
                        .and_then(|node| Some(bracketed(&node[node.find('{')?..])?.0));
                }
                _ if option.starts_with('"') => style.label = option.split('"').nth(1),
                _ => style.heads = heads(option).or(style.heads),
            }
        }
    }
}
