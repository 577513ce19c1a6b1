//! ateq's own notations as file formats. Their parsers are in the folder above.

use super::Format;
use crate::notation::condition::read_condition;
use crate::notation::decode::tidy;
use crate::notation::expression::expression_reading;
use crate::notation::grammar::{grammar_reading, is_grammar};
use crate::notation::quoting::first_lines;
use crate::notation::table::{read_table, starts_with_arrow, write_markdown, write_table};
use crate::notation::{Context, Document, Problem};

pub static TABLE: Format = Format {
    name: "table",
    endings: &["fa"],
    recognises: |text| first_lines(text).skip(1).any(|line| starts_with_arrow(&tidy(line))),
    read: Some(table),
    write: Some(write_table),
};

/// Its texts are recognised as tables.
pub static MARKDOWN: Format = Format {
    name: "markdown",
    endings: &["md"],
    recognises: |_| false,
    read: Some(table),
    write: Some(write_markdown),
};

/// Its texts are recognised as tables.
pub static SPREADSHEET: Format = Format {
    name: "csv",
    endings: &["csv", "tsv"],
    recognises: |_| false,
    read: Some(table),
    write: None,
};

pub static GRAMMAR: Format = Format {
    name: "grammar",
    endings: &["gr"],
    recognises: is_grammar,
    read: Some(grammar),
    write: None,
};

pub static EXPRESSION: Format = Format {
    name: "regex",
    endings: &["re"],
    recognises: |_| false,
    read: Some(expression),
    write: None,
};

pub static CONDITION: Format = Format {
    name: "condition",
    endings: &[],
    recognises: |_| false,
    read: Some(condition),
    write: None,
};

pub fn table(
    text: &str,
    context: Context,
    warnings: &mut Vec<Problem>,
) -> Result<Document, Problem> {
    read_table(text, context.limit, warnings).map(Document::Table)
}

/// Whether the text starts as a grammar and reads as one. A long one is not read twice to find out.
pub fn is_short_grammar(text: &str) -> bool {
    const BYTES: usize = 10_000;
    text.len() <= BYTES
        && is_grammar(text)
        && grammar_reading(text, &Default::default(), &[]).is_ok()
}

fn grammar(text: &str, context: Context, warnings: &mut Vec<Problem>) -> Result<Document, Problem> {
    Ok(Document::Grammar(grammar_reading(text, context.alphabet, &[])?.into_value(warnings)))
}

fn expression(
    text: &str,
    context: Context,
    warnings: &mut Vec<Problem>,
) -> Result<Document, Problem> {
    let reading = expression_reading(text, context.alphabet, context.plus, &[])?;
    Ok(Document::Expression(reading.into_value(warnings)))
}

fn condition(
    text: &str,
    context: Context,
    warnings: &mut Vec<Problem>,
) -> Result<Document, Problem> {
    read_condition(text, context.alphabet, context.plus, warnings).map(Document::Condition)
}
