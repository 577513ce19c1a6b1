//! All the ways to read a text, for judging an answer that has more than one.

use super::dialect::{Reading, readings};
use super::expression::expression_reading;
use super::formats::{EXPRESSION, GRAMMAR};
use super::grammar::grammar_reading;
use super::{Context, Document, Format, Problem};

impl Document {
    /// The reading that [`Document::read`] gives, and then any others that the text leaves open.
    pub fn readings(
        text: &str,
        expected: Option<&'static Format>,
        context: Context,
    ) -> Result<Vec<Reading<Document>>, Problem> {
        let format = Format::choose(text, expected);
        readings(|reversed| {
            if format == &EXPRESSION {
                let reading = expression_reading(text, context.alphabet, context.plus, reversed)?;
                Ok(reading.map(Document::Expression))
            } else if format == &GRAMMAR {
                Ok(grammar_reading(text, context.alphabet, reversed)?.map(Document::Grammar))
            } else {
                let mut warnings = Vec::new();
                let value = Document::read(text, expected, context, &mut warnings)?;
                Ok(Reading { value, warnings, doubts: Vec::new() })
            }
        })
    }
}
