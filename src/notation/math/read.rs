//! Reads prose with formulas. As in LaTeX, the spaces in a formula are not the author's: relations get
//! theirs, and letters none. A space beside `+`, `-` or punctuation is kept, since that is how an
//! author sets off the parts of an expression.

use super::commands::{Command, command, double_struck, negated};
use super::{MathWarning, Piece, in_characters};
use crate::notation::markup::command_name;

/// Deeper groups are shown as they were written.
const DEEPEST: usize = 30;
const DELIMITERS: [(&str, &str); 4] = [("$$", "$$"), ("$", "$"), ("\\(", "\\)"), ("\\[", "\\]")];

struct Formula<'a> {
    rest: &'a str,
    depth: usize,
    /// In a superscript or a subscript, operators have no spaces.
    in_script: bool,
    warnings: &'a mut Vec<MathWarning>,
}

fn push_text(pieces: &mut Vec<Piece>, text: &str) {
    match pieces.last_mut() {
        Some(Piece::Upright(last)) => last.push_str(text),
        _ => pieces.push(Piece::Upright(text.to_owned())),
    }
}

fn last_sign(pieces: &[Piece]) -> Option<char> {
    if let Piece::Upright(text) = pieces.last()? { text.chars().next_back() } else { None }
}

fn push_space(pieces: &mut Vec<Piece>) {
    if !pieces.is_empty() && last_sign(pieces) != Some(' ') {
        push_text(pieces, " ");
    }
}

/// In brackets, unless it is one letter or number.
fn push_operand(pieces: &mut Vec<Piece>, operand: Vec<Piece>) {
    let text = in_characters(&operand);
    let is_simple = text.chars().count() == 1 || text.bytes().all(|byte| byte.is_ascii_digit());
    push_text(pieces, if is_simple { "" } else { "(" });
    pieces.extend(operand);
    push_text(pieces, if is_simple { "" } else { ")" });
}

impl Formula<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn next_char(&mut self) -> Option<char> {
        let c = self.rest.chars().next()?;
        self.rest = &self.rest[c.len_utf8()..];
        Some(c)
    }

    fn operator(&mut self, pieces: &mut Vec<Piece>, sign: &str) {
        if self.in_script && sign != "mod" {
            return push_text(pieces, sign);
        }
        push_space(pieces);
        push_text(pieces, sign);
        self.rest = self.rest.trim_start();
        // `\Rightarrow^*`
        while self.rest.starts_with(['^', '_']) {
            self.item(pieces);
        }
        if !self.rest.is_empty() {
            push_space(pieces);
        }
    }

    /// A group in braces, or one character or command.
    fn argument(&mut self) -> Vec<Piece> {
        let mut pieces = Vec::new();
        self.rest = self.rest.trim_start();
        if !self.rest.starts_with('}') {
            self.item(&mut pieces);
        }
        pieces
    }

    fn script(&mut self) -> Vec<Piece> {
        let was_in_script = std::mem::replace(&mut self.in_script, true);
        let pieces = self.argument();
        self.in_script = was_in_script;
        pieces
    }

    fn text_argument(&mut self) -> String {
        let group = self.rest.trim_start().strip_prefix('{').and_then(|rest| rest.split_once('}'));
        match group {
            Some((text, rest)) if !text.contains(['\\', '{']) => {
                self.rest = rest;
                text.to_owned()
            }
            _ => in_characters(&self.argument()),
        }
    }

    fn negation(&mut self, pieces: &mut Vec<Piece>) {
        let plain = in_characters(&self.script());
        let sign = negated(&plain).map_or_else(|| format!("¬{plain}"), str::to_owned);
        self.operator(pieces, &sign);
    }

    fn command(&mut self, pieces: &mut Vec<Piece>, name: &str) {
        match command(name) {
            Some(Command::Operator(sign)) => self.operator(pieces, sign),
            Some(Command::Sign(sign)) => push_text(pieces, sign),
            Some(Command::Function) => {
                if matches!(pieces.last(), Some(Piece::Letter(_))) {
                    push_space(pieces);
                }
                push_text(pieces, name);
                if self.rest.trim_start().starts_with(char::is_alphanumeric) {
                    push_space(pieces);
                }
            }
            Some(Command::Text) => {
                let text = self.text_argument();
                let is_spaced = last_sign(pieces) == Some(' ');
                push_text(pieces, if is_spaced { text.trim_start() } else { &text });
            }
            Some(Command::Style) => push_text(pieces, &in_characters(&self.argument())),
            Some(Command::DoubleStruck) => {
                let letters: String = self.text_argument().chars().map(double_struck).collect();
                push_text(pieces, &letters);
            }
            Some(Command::Overline) => pieces.push(Piece::Overlined(self.argument())),
            Some(Command::Accent(mark)) => {
                push_text(pieces, &format!("{}{mark}", in_characters(&self.argument())));
            }
            Some(Command::Fraction) => {
                push_operand(pieces, self.argument());
                push_text(pieces, "/");
                push_operand(pieces, self.argument());
            }
            Some(Command::Root) => {
                push_text(pieces, "√");
                push_operand(pieces, self.argument());
            }
            Some(Command::Modulus) => {
                push_space(pieces);
                push_text(pieces, "(mod ");
                pieces.extend(self.argument());
                push_text(pieces, ")");
            }
            Some(Command::Not) => self.negation(pieces),
            None => self.unknown_command(pieces, name),
        }
    }

    /// It stays, with the braces of its first argument.
    fn unknown_command(&mut self, pieces: &mut Vec<Piece>, name: &str) {
        let command = format!("\\{name}");
        push_text(pieces, &command);
        self.warnings.push(MathWarning::UnknownCommand { command });
        if self.rest.starts_with('{') {
            push_text(pieces, "{");
            pieces.extend(self.argument());
            push_text(pieces, "}");
        } else if self.rest.starts_with(' ') {
            push_space(pieces);
        }
    }

    /// What follows a backslash.
    fn escape(&mut self, pieces: &mut Vec<Piece>) {
        let name = command_name(self.rest);
        self.rest = &self.rest[name.len()..];
        if !name.is_empty() {
            return self.command(pieces, name);
        }
        match self.next_char() {
            Some(' ' | ',' | ';' | ':' | '\\' | '\n') => push_space(pieces),
            Some('!') => {}
            Some(c @ ('{' | '}' | '$' | '#' | '%' | '&' | '_' | '|')) => {
                push_text(pieces, &c.to_string())
            }
            other => self.unknown_command(pieces, &String::from_iter(other)),
        }
    }

    fn item(&mut self, pieces: &mut Vec<Piece>) {
        let Some(c) = self.next_char() else { return };
        self.depth += 1;
        match c {
            _ if self.depth > DEEPEST => push_text(pieces, &c.to_string()),
            '\\' => self.escape(pieces),
            '{' => {
                while !self.rest.is_empty() && !self.rest.starts_with('}') {
                    self.item(pieces);
                }
                if !self.eat("}") {
                    self.warnings.push(MathWarning::UnmatchedBrace);
                }
            }
            '}' => {
                self.warnings.push(MathWarning::UnmatchedBrace);
                push_text(pieces, "}");
            }
            '^' => pieces.push(Piece::Raised(self.script())),
            '_' => pieces.push(Piece::Lowered(self.script())),
            '=' | '<' | '>' if last_sign(pieces) == Some(':') => push_text(pieces, &c.to_string()),
            '<' | '>' if self.eat("=") => self.operator(pieces, if c == '<' { "≤" } else { "≥" }),
            '=' | '<' | '>' | '≤' | '≥' | '≠' | '∈' | '∉' | '⊆' | '∪' | '∩' | '→' | '⇒' => {
                self.operator(pieces, &c.to_string())
            }
            '~' => push_space(pieces),
            _ if c.is_whitespace() => {
                let beside = [last_sign(pieces), self.rest.chars().next()];
                if !self.in_script && beside.into_iter().flatten().any(|c| "+-,;:|=".contains(c)) {
                    push_space(pieces);
                }
            }
            _ if c.is_ascii_alphabetic() => pieces.push(Piece::Letter(c)),
            _ => push_text(pieces, &c.to_string()),
        }
        self.depth -= 1;
    }
}

/// A formula's text up to its closing delimiter, and what follows that.
fn split_formula<'a>(text: &'a str, close: &str) -> Option<(&'a str, &'a str)> {
    let mut characters = text.char_indices();
    while let Some((at, c)) = characters.next() {
        if let Some(after) = text[at..].strip_prefix(close) {
            return Some((&text[..at], after));
        } else if c == '\\' {
            characters.next();
        }
    }
    None
}

fn escaped_commands(formula: &str) -> impl Iterator<Item = MathWarning> {
    const ESCAPES: [(char, char); 6] =
        [('\t', 't'), ('\n', 'n'), ('\r', 'r'), ('\x08', 'b'), ('\x0c', 'f'), ('\x1b', 'e')];
    formula.match_indices(|c: char| c.is_ascii_control()).filter_map(|(at, control)| {
        let (_, letter) = ESCAPES.iter().find(|(own, _)| control.starts_with(*own))?;
        let name = format!("{letter}{}", command_name(&formula[at + 1..]));
        // A tab or a line break may be meant.
        let is_slip = !"\t\n\r".contains(control) || command(&name).is_some();
        is_slip.then(|| MathWarning::EscapedCommand { command: format!("\\{name}") })
    })
}

/// Outside a formula nothing changes, but that `\$` is a dollar.
pub fn read_prose(text: &str, warnings: &mut Vec<MathWarning>) -> Vec<Piece> {
    let (mut pieces, mut rest) = (Vec::new(), text);
    while let Some(c) = rest.chars().next() {
        if let Some(after) = rest.strip_prefix("\\$") {
            push_text(&mut pieces, "$");
            rest = after;
        } else if let Some((open, close)) = DELIMITERS.iter().find(|pair| rest.starts_with(pair.0))
        {
            let Some((inside, after)) = split_formula(&rest[open.len()..], close) else {
                warnings.push(MathWarning::OpenFormula);
                push_text(&mut pieces, rest);
                break;
            };
            warnings.extend(escaped_commands(inside));
            let mut formula = Formula { rest: inside.trim(), depth: 0, in_script: false, warnings };
            let mut own = Vec::new();
            while !formula.rest.is_empty() {
                formula.item(&mut own);
            }
            pieces.extend(own);
            rest = after;
        } else {
            push_text(&mut pieces, &rest[..c.len_utf8()]);
            rest = &rest[c.len_utf8()..];
        }
    }
    pieces
}
