//! ateq's own notations as file formats. Their parsers are in the folder above.

use super::Format;
use super::embedded::head;
use super::informal::{LATEX_TABLES, is_header_rule, read_any_table};
use crate::notation::condition::read_condition;
use crate::notation::decode::tidy;
use crate::notation::expression::expression_reading;
use crate::notation::grammar::{grammar_reading, is_grammar};
use crate::notation::quoting::first_lines;
use crate::notation::table::{starts_with_arrow, write_markdown, write_table};
use crate::notation::{Context, Document, Problem};

pub static TABLE: Format = Format {
    name: "table",
    endings: &["fa"],
    shares_endings: false,
    recognises: |text| first_lines(text).skip(1).any(|line| starts_with_arrow(&tidy(line))),
    read: Some(read_any_table),
    write: Some(write_table),
};

pub static TABULAR: Format = Format {
    name: "tabular",
    endings: &[],
    shares_endings: false,
    // A grammar may be set in an array too, with its arrows in a column.
    recognises: |text| {
        let text = head(text);
        let has_arrow_column = text.split('&').skip(1).any(|cell| {
            ["\\to ", "\\rightarrow", "::="]
                .iter()
                .any(|arrow| cell.trim_start_matches([' ', '$']).starts_with(arrow))
        });
        let is_grammar = text.contains("\\mid ") || has_arrow_column;
        LATEX_TABLES.iter().any(|start| text.contains(start))
            && (text.contains("\\hline") || !is_grammar)
    },
    read: Some(read_any_table),
    write: None,
};

pub static ORG: Format = Format {
    name: "org",
    endings: &["org"],
    shares_endings: true,
    recognises: |text| {
        first_lines(text).skip(1).any(|line| is_header_rule(line) && line.contains("-+-"))
    },
    read: Some(read_any_table),
    write: None,
};

pub static MARKDOWN: Format = Format {
    name: "markdown",
    endings: &["md"],
    shares_endings: false,
    recognises: |text| first_lines(text).skip(1).any(is_header_rule),
    read: Some(read_any_table),
    write: Some(write_markdown),
};

/// Its texts are recognised as tables.
pub static SPREADSHEET: Format = Format {
    name: "csv",
    endings: &["csv", "tsv"],
    shares_endings: false,
    recognises: |_| false,
    read: Some(read_any_table),
    write: None,
};

pub static GRAMMAR: Format = Format {
    name: "grammar",
    endings: &["gr"],
    shares_endings: false,
    recognises: is_grammar,
    read: Some(grammar),
    write: None,
};

pub static EXPRESSION: Format = Format {
    name: "regex",
    endings: &["re"],
    shares_endings: false,
    recognises: |_| false,
    read: Some(expression),
    write: None,
};

pub static CONDITION: Format = Format {
    name: "condition",
    endings: &[],
    shares_endings: false,
    recognises: |_| false,
    read: Some(condition),
    write: None,
};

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
