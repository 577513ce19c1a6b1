//! The file formats. A format is a file or a folder here, and a line in [`FORMATS`].
//!
//! A text's format is told from its content, then from what was expected (its file's ending, or the
//! exercise), and last from its number of lines.

mod dot;
mod embedded;
mod informal;
pub mod jflap;
pub mod json;
mod list;
mod mermaid;
mod native;
mod picture;
mod tex;
mod tikz;

pub use native::{CONDITION, EXPRESSION, GRAMMAR, TABLE};

use super::meanings::split_meanings;
use super::quoting::first_lines;
use super::{Cause, Context, Document, Form, Problem};
use crate::automata::Automaton;

/// A text is in the first of these that recognises it.
pub static FORMATS: &[&Format] = &[
    &picture::SVG,
    &jflap::JFLAP,
    &json::JSON,
    &dot::DOT,
    &mermaid::MERMAID,
    &tikz::TIKZ,
    &native::TABULAR,
    &list::LIST,
    &picture::DIAGRAM,
    &TABLE,
    &native::ORG,
    &native::MARKDOWN,
    &native::SPREADSHEET,
    &GRAMMAR,
    &EXPRESSION,
    &CONDITION,
];

/// Takes a decoded text, and adds its warnings to the list.
type Reader = fn(&str, Context, &mut Vec<Problem>) -> Result<Document, Problem>;

#[derive(Debug)]
pub struct Format {
    /// What `--format` calls it.
    pub name: &'static str,
    /// The endings of its files, in lower case.
    pub endings: &'static [&'static str],
    /// Most files with these endings hold something else, as `report.tex` and `package.json` do.
    pub shares_endings: bool,
    /// Whether a text is clearly in this format, whatever its file is called.
    pub recognises: fn(&str) -> bool,
    /// A picture has none.
    pub read: Option<Reader>,
    pub write: Option<fn(&Automaton) -> String>,
}

impl PartialEq for Format {
    fn eq(&self, other: &Format) -> bool {
        self.name == other.name
    }
}

impl Format {
    pub fn named(name: &str) -> Option<&'static Format> {
        FORMATS.iter().copied().find(|format| format.name == name)
    }

    /// The format that has a file name's ending, in any letter case.
    pub fn of_ending(file_name: &str) -> Option<&'static Format> {
        let ending = file_name.rsplit_once('.')?.1.to_ascii_lowercase();
        FORMATS.iter().copied().find(|format| format.endings.contains(&ending.as_str()))
    }

    /// The format in which a file of this name is expected to be read.
    pub fn of_name(file_name: &str) -> Option<&'static Format> {
        Format::of_ending(file_name).filter(|format| format.read.is_some())
    }

    /// The format and the text of `re:EXPRESSION` or `cond:CONDITION`.
    pub fn of_prefix(input: &str) -> Option<(&'static Format, &str)> {
        let prefixes = [("re:", &EXPRESSION), ("cond:", &CONDITION)];
        prefixes
            .into_iter()
            .find_map(|(prefix, format)| Some((format, input.strip_prefix(prefix)?)))
    }

    /// The format that a text is clearly in, if any.
    pub fn of_text(text: &str) -> Option<&'static Format> {
        FORMATS.iter().copied().find(|format| (format.recognises)(text))
    }

    /// The format in which to read a text.
    pub fn choose(text: &str, expected: Option<&'static Format>) -> &'static Format {
        // Declarations and quoted lines make some grammars look like other formats.
        if expected == Some(&GRAMMAR) && native::is_short_grammar(text) {
            return &GRAMMAR;
        }
        // A condition has no ending, so it is expected only where it was asked for by name.
        if expected == Some(&CONDITION) {
            return &CONDITION;
        }
        if let Some(format) = Format::of_text(text) {
            return format;
        }
        let is_one_line = first_lines(text).nth(1).is_none();
        match expected {
            // An expression in LaTeX may well be in a `.tex` file.
            Some(format) if !(format.shares_endings && is_one_line) => format,
            _ if is_one_line => &EXPRESSION,
            _ => &TABLE,
        }
    }

    /// What the program that this format is for will get wrong about an automaton.
    pub fn warnings_for(&self, automaton: &Automaton) -> Vec<Problem> {
        if *self == jflap::JFLAP { jflap::unfit_symbols(automaton) } else { Vec::new() }
    }

    /// Reads a text in this format, whatever the text looks like.
    pub fn read(
        &self,
        text: &str,
        context: Context,
        warnings: &mut Vec<Problem>,
    ) -> Result<Document, Problem> {
        self.read.ok_or(Cause::Picture)?(text, context, warnings)
    }
}

/// Whether a text is a whole automaton even if it has only one line.
pub fn is_whole_automaton(text: &str) -> bool {
    let formats = [&jflap::JFLAP, &json::JSON, &dot::DOT, &mermaid::MERMAID, &tikz::TIKZ];
    Format::of_text(text).is_some_and(|format| formats.contains(&format))
}

impl Form {
    /// The format in which ateq itself keeps a document of this form.
    pub fn format(self) -> &'static Format {
        match self {
            Form::Table => &TABLE,
            Form::Expression => &EXPRESSION,
            Form::Grammar => &GRAMMAR,
            Form::Condition => &CONDITION,
        }
    }
}

impl Document {
    /// Reads a decoded text in any format. The meanings of states below a table are passed over.
    pub fn read(
        text: &str,
        expected: Option<&'static Format>,
        context: Context,
        warnings: &mut Vec<Problem>,
    ) -> Result<Document, Problem> {
        let (above, meanings) = split_meanings(text);
        if !meanings.is_empty() {
            let mut of_table = Vec::new();
            if let Ok(Document::Table(draft)) =
                Format::choose(above, expected).read(above, context, &mut of_table)
                && meanings.iter().any(|line| line.state(&draft.automaton.names).is_some())
            {
                warnings.extend(of_table);
                return Ok(Document::Table(draft));
            }
        }
        Format::choose(text, expected).read(text, context, warnings)
    }

    /// Reads a text that a user names as an input. Unlike an answer in the making, it is expected to
    /// have an accepting state.
    pub fn read_input(
        text: &str,
        expected: Option<&'static Format>,
        context: Context,
        warnings: &mut Vec<Problem>,
    ) -> Result<Document, Problem> {
        let format = Format::choose(text, expected);
        let document = Document::read(text, expected, context, warnings)?;
        let is_said =
            warnings.iter().any(|warning| matches!(warning.cause, Cause::NoAccepting { .. }));
        if !is_said && matches!(&document, Document::Table(draft) if !draft.has_accepting()) {
            let how = if *format == jflap::JFLAP { "Final" } else { "* q1" };
            warnings.push(Cause::NoAccepting { how }.into());
        }
        Ok(document)
    }

    /// Reads a text in ateq's own notation for a form.
    pub fn read_as(
        form: Form,
        text: &str,
        context: Context,
        warnings: &mut Vec<Problem>,
    ) -> Result<Document, Problem> {
        form.format().read(text, context, warnings)
    }
}
