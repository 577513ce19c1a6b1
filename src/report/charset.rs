//! Text as a terminal may be given it: no control characters, and only ASCII where that is all it shows.

use super::console_font;
use std::borrow::Cow;
use unicode_normalization::char::{decompose_compatible, is_combining_mark};
use unicode_width::UnicodeWidthChar;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Charset {
    #[default]
    Unicode,
    /// What the fonts of the Linux console have.
    Console,
    Ascii,
}

/// Controls, and the marks that reorder a line.
fn is_unsafe(c: char) -> bool {
    (c.is_control() && c != '\n') || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn spelled(c: char) -> Option<&'static str> {
    Some(match c {
        'ε' | 'λ' => "eps",
        'δ' => "delta",
        'Σ' => "Sigma",
        '∅' | 'Ø' => "{}",
        '→' => "->",
        '←' => "<-",
        '⇒' => "=>",
        '⇔' | '↔' => "<=>",
        '≥' => ">=",
        '≤' => "<=",
        '≠' => "!=",
        '∈' => "in",
        '∉' => "not in",
        '⊆' => "<=",
        '∪' | '⋃' => "U",
        '∩' => "&",
        '∖' => "\\",
        '×' | '✗' => "x",
        '·' | '○' => ".",
        '✓' => "v",
        '●' | '•' | '†' => "*",
        '◐' | '≈' | '≡' => "~",
        '▲' | '↑' => "^",
        '▼' | '↓' => "v",
        '▶' | '›' | '▸' => ">",
        '◀' | '‹' => "<",
        '‐'..='―' | '−' | '─' | '━' => "-",
        '═' => "=",
        '│' | '┃' | '║' => "|",
        '┌'..='╰' => "+",
        '“' | '”' | '«' | '»' => "\"",
        '‘' | '’' | '′' => "'",
        '␣' => "_",
        'º' | 'ª' => "",
        '§' => "S",
        _ => return None,
    })
}

fn is_raised(c: char) -> bool {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱᵐᵖᵏʲᴿʳˡ".contains(c)
}

impl Charset {
    /// Line breaks are kept, and a tab becomes a space. Where a character is spelled out, spaces that
    /// pad a column give way to it.
    pub fn safe(self, text: &str) -> Cow<'_, str> {
        let printable = |byte| matches!(byte, b' '..=b'~' | b'\n');
        if text.bytes().fold(true, |all, byte| all & printable(byte)) {
            return text.into();
        }
        let mut out = String::with_capacity(text.len());
        let mut chars = text.chars();
        let (mut owed, mut previous) = (0usize, ' ');
        while let Some(c) = chars.next() {
            let before = out.len();
            match c {
                '\t' => out.push(' '),
                ' ' if owed > 0 && chars.as_str().starts_with(' ') => owed -= 1,
                _ if is_unsafe(c) => {
                    out.push(if self == Charset::Unicode { '\u{fffd}' } else { '?' })
                }
                _ if c.is_ascii() || self == Charset::Unicode => out.push(c),
                _ if self == Charset::Console
                    && !is_raised(c)
                    && let Some(glyph) = console_font::glyph(c) =>
                {
                    out.push(glyph)
                }
                _ => {
                    if is_raised(c) && !is_raised(previous) {
                        out.push('^');
                    }
                    decompose_compatible(c, |part| match spelled(c).or(spelled(part)) {
                        _ if is_combining_mark(part) => {}
                        Some(text) => out.push_str(text),
                        None => out.push(if part.is_ascii() { part } else { '?' }),
                    });
                    owed += (out.len() - before).saturating_sub(c.width().unwrap_or(0));
                }
            }
            owed = if c == '\n' { 0 } else { owed };
            previous = c;
        }
        out.into()
    }

    /// For a drawing, in which nothing may move: each character that the console lacks gives way to one
    /// as wide. Other charsets need no such step.
    pub fn fit_drawing(self, drawing: &str) -> Cow<'_, str> {
        if self != Charset::Console || drawing.is_ascii() {
            return drawing.into();
        }
        let fitted = |c: char| match (console_font::glyph(c), c.width().unwrap_or(0)) {
            (Some(glyph), _) => glyph.to_string(),
            // The kernel's font has one glyph for the two.
            _ if matches!(c, 'ε' | 'λ') => "∈".to_owned(),
            _ if c == '…' => "~".to_owned(),
            (None, width) => match Charset::Ascii.safe(&c.to_string()) {
                spelled if spelled.len() == width => spelled.into_owned(),
                _ => "?".repeat(width),
            },
        };
        drawing.chars().map(fitted).collect()
    }
}

#[test]
fn controls_never_reach_a_terminal_and_ascii_keeps_columns() {
    assert_eq!(Charset::Unicode.safe("a\x1b[2J\u{9b}é\n"), "a\u{fffd}[2J\u{fffd}é\n");
    assert_eq!(Charset::Ascii.safe("ε    ação aⁿ ≠ 語"), "eps  acao a^n != ?");
}

#[test]
fn the_console_keeps_accents_and_lines_and_a_drawing_keeps_its_widths() {
    assert_eq!(Charset::Console.safe("╭━▶ ação ε ✓ a²⁴"), "┌═> ação eps v a^24");
    assert_eq!(Charset::Console.fit_drawing("╰ε─▶語ŝ✓Σ"), "└∈─>??sv?");
    for line in '─'..='╿' {
        assert!(console_font::glyph(line).is_some(), "{line}");
    }
}
