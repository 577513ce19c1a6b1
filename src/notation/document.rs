//! Any text that describes a language. Its form is told from its content, and then from its file's ending.

use super::condition::{Predicate, read_condition};
use super::expression::{Expression, Plus, read_expression};
use super::grammar::{is_production, read_grammar};
use super::jflap::{is_xml, read_jflap};
use super::quoting::without_comment;
use super::table::{Sketch, read_table, starts_with_arrow};
use super::{Problem, decode};
use crate::automata::grammar::Grammar;
use crate::automata::thompson::thompson;
use crate::automata::{Alphabet, Automaton, Limit, Nfa};
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Form {
    Table,
    Expression,
    Grammar,
    Condition,
    /// A file that holds one of the first three. No [`Document`] has this form.
    Jflap,
}

/// The lines from which a form is told.
fn first_lines(text: &str) -> impl Iterator<Item = &str> {
    let lines = text[..text.floor_char_boundary(16 << 20)].lines();
    lines.map(|line| without_comment(line).trim()).filter(|line| !line.is_empty()).take(1000)
}

impl Form {
    /// The form and the text of `re:EXPRESSION` or `cond:CONDITION`.
    pub fn of_prefix(input: &str) -> Option<(Form, &str)> {
        let prefixes = [("re:", Form::Expression), ("cond:", Form::Condition)];
        prefixes.into_iter().find_map(|(prefix, form)| Some((form, input.strip_prefix(prefix)?)))
    }

    /// The form that a file's name promises, in any letter case.
    pub fn of_name(name: &str) -> Option<Form> {
        match name.rsplit_once('.')?.1.to_ascii_lowercase().as_str() {
            "fa" | "csv" | "tsv" | "md" => Some(Form::Table),
            "re" => Some(Form::Expression),
            "gr" => Some(Form::Grammar),
            "jff" | "jflap" => Some(Form::Jflap),
            _ => None,
        }
    }

    /// The form that a text plainly has, if any.
    pub fn of_text(text: &str) -> Option<Form> {
        if is_xml(text) {
            return Some(Form::Jflap);
        }
        let lines: Vec<_> = first_lines(text).map(decode::tidy).collect();
        if lines.iter().skip(1).any(|line| starts_with_arrow(line)) {
            Some(Form::Table)
        } else {
            lines.iter().take(2).any(|line| is_production(line)).then_some(Form::Grammar)
        }
    }

    /// The form in which to read a text: its own, else the promised one, else by its number of lines.
    pub fn choose(text: &str, promised: Option<Form>) -> Form {
        let one_line = || first_lines(text).nth(1).is_none();
        Form::of_text(text)
            .or(promised)
            .unwrap_or_else(|| if one_line() { Form::Expression } else { Form::Table })
    }
}

/// What a reader knows before it starts.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    /// The symbols that are expected, in their order. Others may follow them.
    pub alphabet: &'a Alphabet,
    pub plus: Plus,
    pub limit: &'a Limit,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Document {
    Table(Sketch),
    Expression(Expression),
    Grammar(Grammar),
    Condition(Predicate),
}

impl Document {
    pub fn read_as(
        form: Form,
        text: &str,
        context: Context,
        warnings: &mut Vec<Problem>,
    ) -> Result<Document, Problem> {
        Ok(match form {
            Form::Table => Document::Table(read_table(text, context.limit, warnings)?),
            Form::Expression => {
                Document::Expression(read_expression(text, context.alphabet, context.plus)?)
            }
            Form::Grammar => Document::Grammar(read_grammar(text, context.alphabet, warnings)?),
            Form::Jflap => read_jflap(text, context, warnings)?,
            Form::Condition => {
                Document::Condition(read_condition(text, context.alphabet, context.plus)?)
            }
        })
    }

    /// Reads the decoded text of a file of any form.
    pub fn read(
        text: &str,
        promised: Option<Form>,
        context: Context,
        warnings: &mut Vec<Problem>,
    ) -> Result<Document, Problem> {
        Document::read_as(Form::choose(text, promised), text, context, warnings)
    }

    pub fn form(&self) -> Form {
        match self {
            Document::Table(_) => Form::Table,
            Document::Expression(_) => Form::Expression,
            Document::Grammar(_) => Form::Grammar,
            Document::Condition(_) => Form::Condition,
        }
    }

    pub fn alphabet(&self) -> &Alphabet {
        match self {
            Document::Table(sketch) => &sketch.automaton.alphabet,
            Document::Expression(expression) => &expression.alphabet,
            Document::Grammar(grammar) => &grammar.alphabet,
            Document::Condition(predicate) => &predicate.alphabet,
        }
    }

    /// Its automaton over `alphabet`, followed by its own other symbols. Σ and `not` range over all of them.
    pub fn automaton(self, alphabet: &Alphabet, limit: &Limit) -> Result<Automaton, Problem> {
        let own = self.alphabet().union(alphabet);
        let automaton = match self {
            Document::Table(sketch) => sketch.finished()?,
            Document::Grammar(grammar) => grammar.automaton(limit)?,
            Document::Expression(expression) => {
                let nfa = thompson(&expression.regex, own.len(), limit)?;
                Automaton::numbered(own.clone(), nfa)
            }
            Document::Condition(predicate) => {
                let dfa = predicate.condition.compile(&own, limit)?;
                Automaton::numbered(own.clone(), Nfa::from(&dfa))
            }
        };
        limit.check_states(automaton.nfa.state_count(), own.len())?;
        Ok(automaton.over(alphabet))
    }
}
