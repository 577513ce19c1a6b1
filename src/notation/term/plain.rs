//! A term's text without its comments, LaTeX, superscripts and styled letters: `aⁿ⁺¹ \cdot 𝑏` becomes
//! `a^(n+1) · b`. Each byte remembers where it came from, so that a problem is shown in what was typed.

use super::{TermError, is_symbol, vocabulary};
use crate::automata::Alphabet;
use crate::notation::markup::command_name;
use crate::notation::quoting::{quote, take_quoted};
use crate::notation::{Cause, Problem};
use std::ops::Range;
use unicode_normalization::UnicodeNormalization;

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴿ";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼ";
/// A word processor's quotes, and the single ones of other programming languages.
const QUOTES: [(char, char); 4] = [('“', '”'), ('«', '»'), ('‘', '’'), ('\'', '\'')];

#[derive(Default)]
pub struct Plain {
    pub text: String,
    /// For each byte of `text`, what it stands for in the source.
    origins: Vec<Range<usize>>,
}

impl Plain {
    /// Where these bytes, of which there is at least one, came from.
    pub fn origin(&self, bytes: Range<usize>) -> Range<usize> {
        self.origins[bytes.start].start..self.origins[bytes.end - 1].end
    }
}

struct Cleaner<'a> {
    source: &'a str,
    /// What is still to be read.
    part: Range<usize>,
    alphabet: &'a Alphabet,
    plain: Plain,
    /// For each open brace, whether it was kept.
    braces: Vec<bool>,
}

/// Whether a comment starts at this place. Where `#` is a symbol, a comment needs a line of its own.
pub fn starts_comment(source: &str, at: usize, alphabet: &Alphabet) -> bool {
    if !source[at..].starts_with('#') {
        return false;
    }
    let before = &source[..at];
    let unspaced = before.trim_end_matches([' ', '\t']);
    let opens_line = unspaced.is_empty() || unspaced.ends_with('\n');
    opens_line || (unspaced.len() < before.len() && !is_symbol(alphabet, '#'))
}

impl<'a> Cleaner<'a> {
    fn rest(&self) -> &'a str {
        &self.source[self.part.clone()]
    }

    /// Takes this many bytes, and writes `text` for them.
    fn replace(&mut self, length: usize, text: &str) {
        let origin = self.part.start..self.part.start + length;
        self.part.start = origin.end;
        self.plain.text.push_str(text);
        self.plain.origins.resize(self.plain.text.len(), origin);
    }

    fn problem(&self, length: usize, cause: impl Into<Cause>) -> Problem {
        Problem::at(self.source, self.part.start..self.part.start + length, cause)
    }

    /// Takes an opening that is not printed, and so hides its closing brace too.
    fn open_hidden_brace(&mut self, length: usize, text: &str) {
        self.braces.push(false);
        self.replace(length, text);
    }

    fn backslash(&mut self) -> Result<(), Problem> {
        let after = &self.rest()[1..];
        let name = command_name(after);
        let is_style =
            name.starts_with("text") || name.starts_with("math") || name == "operatorname";
        match (vocabulary::command(name), after.chars().next()) {
            (Some(text), _) => self.replace(1 + name.len(), text),
            _ if is_style && after[name.len()..].starts_with('{') => {
                self.open_hidden_brace(name.len() + 2, "");
            }
            _ if name.len() > 2 => {
                let error = TermError::UnknownCommand { name: name.to_owned() };
                return Err(self.problem(1 + name.len(), error));
            }
            (_, Some(c @ ('{' | '}' | '#' | '$' | '%' | '_'))) => self.replace(2, &c.to_string()),
            (_, Some(',' | ';' | ':' | '!')) => self.replace(2, " "),
            // `\ ` is LaTeX's space, but `A \ B` is a difference.
            (_, Some(' ')) if !self.plain.text.ends_with(' ') => self.replace(2, " "),
            _ => self.replace(1, "\\"),
        }
        Ok(())
    }

    fn script(&mut self, characters: &str, opening: &str, closing: &str) {
        self.replace(0, opening);
        while let Some(c) = self.rest().chars().next().filter(|&c| characters.contains(c)) {
            self.replace(c.len_utf8(), &c.nfkc().collect::<String>());
        }
        self.replace(0, closing);
    }

    /// The length and the content of a string in other quotes than `"`. A prime follows its name.
    fn other_quoted(&self, c: char) -> Option<(usize, &'a str)> {
        const LONGEST: usize = 200;
        let &(_, closing) = QUOTES.iter().find(|&&(opening, _)| opening == c)?;
        if c == '\'' && self.plain.text.ends_with(|c: char| c.is_alphanumeric() || c == '\'') {
            return None;
        }
        let after = &self.rest()[c.len_utf8()..];
        let line = after[..after.floor_char_boundary(LONGEST)].lines().next()?;
        let (content, _) = line.split_once(closing)?;
        Some((c.len_utf8() + content.len() + closing.len_utf8(), content))
    }

    fn character(&mut self, c: char) -> Result<(), Problem> {
        let (rest, length) = (self.rest(), c.len_utf8());
        match c {
            '"' => {
                let (_, after) =
                    take_quoted(rest).ok_or_else(|| self.problem(1, Cause::UnclosedQuote))?;
                let length = rest.len() - after.len();
                self.replace(length, &rest[..length]);
            }
            _ if starts_comment(self.source, self.part.start, self.alphabet) => {
                self.replace(rest.find('\n').unwrap_or(rest.len()), " ");
            }
            _ if is_symbol(self.alphabet, c) => self.replace(length, &rest[..length]),
            '\\' => self.backslash()?,
            '$' | '`' | '\u{200b}' | '\u{feff}' => self.replace(length, ""),
            '_' if rest.starts_with("_{") => self.open_hidden_brace(2, "_"),
            '{' => {
                self.braces.push(true);
                self.replace(1, "{");
            }
            '}' if self.braces.pop() == Some(false) => self.replace(1, ""),
            '′' | '’' => self.replace(length, "'"),
            _ if SUPERSCRIPTS.contains(c) => self.script(SUPERSCRIPTS, "^(", ")"),
            _ if SUBSCRIPTS.contains(c) => self.script(SUBSCRIPTS, "_", ""),
            _ => match self.other_quoted(c) {
                Some((length, content)) => self.replace(length, &quote(content)),
                None => self.replace(length, &c.nfkc().collect::<String>()),
            },
        }
        Ok(())
    }
}

/// `part` is the bytes of `source` that hold the term.
pub fn plain(source: &str, part: Range<usize>, alphabet: &Alphabet) -> Result<Plain, Problem> {
    let mut cleaner =
        Cleaner { source, part, alphabet, plain: Plain::default(), braces: Vec::new() };
    while let Some(c) = cleaner.rest().chars().next() {
        cleaner.character(c)?;
    }
    Ok(cleaner.plain)
}
