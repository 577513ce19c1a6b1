//! Reads a table whose rows are named as sets or pairs, in whatever brackets.

use crate::automata::Automaton;
use crate::notation::bounds::check_foreign_symbols;
use crate::notation::{Context, Document, Form, Problem};
use crate::steps::key::{RowMeaning, TableKey};

/// In bytes: the longest name in brackets that is looked for.
const LONGEST_NAME: usize = 200;

/// The text with each `[p, q]` and `<p q>` in round brackets for a pair, or else in braces. A table
/// keeps those two sorts whole across spaces, and lets a set's members come in any order.
fn with_usual_brackets(text: &str, [open, close]: [char; 2]) -> String {
    let (mut out, mut rest) = (String::new(), text);
    while let Some(at) = rest.find(['[', '<', '⟨']) {
        let (before, from_bracket) = rest.split_at(at);
        let mut chars = from_bracket.chars();
        let bracket = chars.next().unwrap_or_default();
        let after = chars.as_str();
        let near = &after[..after.floor_char_boundary(LONGEST_NAME)];
        out.push_str(before);
        // `<-` and `<->` are marks of a row.
        match near.find([']', '>', '⟩', '[', '<', '⟨', '\n', '|']) {
            Some(end) if near[end..].starts_with([']', '>', '⟩']) && !near.starts_with('-') => {
                let parts: Vec<&str> =
                    near[..end].split([' ', ',']).filter(|it| !it.is_empty()).collect();
                if bracket == '[' && parts.len() == 1 {
                    // `[p]` is the class of p, which `{p}` is not.
                    out.push_str(&format!("[{}]", parts[0]));
                } else {
                    out.push_str(&format!("{open}{}{close}", parts.join(",")));
                }
                rest = &after[end + near[end..].chars().next().map_or(0, char::len_utf8)..];
            }
            _ => {
                out.push(bracket);
                rest = after;
            }
        }
    }
    out + rest
}

/// The table, with the warnings of its reader.
pub fn read_table(
    key: &TableKey,
    text: &str,
    context: Context,
) -> Result<(Automaton, Vec<Problem>), Problem> {
    let read = |text: &str| {
        let mut warnings = Vec::new();
        let table = Document::read(text, Some(Form::Table.format()), context, &mut warnings)?
            .automaton(&key.automaton.alphabet, context.limit)?;
        check_foreign_symbols(&table, key.automaton.alphabet.len())?;
        Ok((table, warnings))
    };
    read(text).or_else(|problem: Problem| {
        let brackets = match key.rows {
            RowMeaning::SameStates => return Err(problem),
            RowMeaning::Pairs(_) => ['(', ')'],
            RowMeaning::Subsets(_) | RowMeaning::Classes { .. } => ['{', '}'],
        };
        read(&with_usual_brackets(text, brackets)).map_err(|_| problem)
    })
}
