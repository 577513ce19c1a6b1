//! The tokens of DOT.

use crate::notation::graph::typeset::{from_markdown, without_entities};

pub struct Lexer<'a> {
    /// What is still to be read, never starting with a space or a comment.
    pub rest: &'a str,
}

/// A name, a number, or a string in quotes or angle brackets.
pub struct Id<'a> {
    /// With its escapes and its HTML resolved.
    pub text: String,
    pub written: &'a str,
}

impl Id<'_> {
    pub fn is_keyword(&self, keyword: &str) -> bool {
        self.written.eq_ignore_ascii_case(keyword)
    }
}

/// The content of the string whose opening quote has been read, and what follows it.
fn string(text: &str) -> Option<(String, &str)> {
    let (mut content, mut chars) = (String::new(), text.chars());
    loop {
        match chars.next()? {
            '"' => return Some((content, chars.as_str())),
            '\\' if chars.as_str().starts_with("lambda") => content.push('\\'),
            '\\' => match chars.next()? {
                '\n' => {}
                'n' | 'l' | 'r' => content.push('\n'),
                c @ ('"' | '\\') => content.push(c),
                c => content.extend(['\\', c]),
            },
            c => content.push(c),
        }
    }
}

/// The length of the HTML string with which the text starts.
fn html_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    let closes = |byte| {
        depth += i64::from(byte == b'<') - i64::from(byte == b'>');
        depth == 0
    };
    text.bytes().position(closes).map(|end| end + 1)
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Lexer<'a> {
        let mut lexer = Lexer { rest: text };
        lexer.go_to(text);
        lexer
    }

    fn go_to(&mut self, mut rest: &'a str) {
        loop {
            rest = rest.trim_start();
            let end = if rest.starts_with("//") || rest.starts_with('#') {
                "\n"
            } else if rest.starts_with("/*") {
                "*/"
            } else {
                self.rest = rest;
                return;
            };
            rest = rest.split_once(end).map_or(&rest[rest.len()..], |(_, after)| after);
        }
    }

    pub fn eat(&mut self, sign: &str) -> bool {
        self.rest.strip_prefix(sign).map(|rest| self.go_to(rest)).is_some()
    }

    /// One string, or several joined by `+`.
    fn strings(&mut self) -> Option<String> {
        let mut whole = String::new();
        loop {
            let (content, rest) = string(self.rest.strip_prefix('"')?)?;
            whole += &content;
            self.go_to(rest);
            if !self.eat("+") {
                return Some(without_entities(&whole, '&'));
            }
        }
    }

    pub fn id(&mut self) -> Option<Id<'a>> {
        let start = self.rest;
        if start.starts_with('"') {
            let text = self.strings()?;
            return Some(Id { text, written: start[..start.len() - self.rest.len()].trim_end() });
        }
        let length = if start.starts_with('<') {
            html_length(start)?
        } else {
            let sign =
                usize::from(start.starts_with('-') && start[1..].starts_with(char::is_numeric));
            let ends = |c: char| c.is_ascii() && !c.is_ascii_alphanumeric() && !"_.".contains(c);
            start[sign..].find(ends).map_or(start.len(), |length| sign + length)
        };
        let (written, rest) = start.split_at(length);
        self.go_to(rest);
        let html = written.strip_prefix('<').and_then(|html| html.strip_suffix('>'));
        let text = html.map_or_else(|| written.to_owned(), from_markdown);
        (length > 0).then_some(Id { text, written })
    }
}
