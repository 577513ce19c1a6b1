//! Text as a terminal may be given it: no control characters, and only ASCII where that is all it shows.

use super::console_font;
use crate::notation::math::{LOWERED, RAISED};
use std::borrow::Cow;
use unicode_normalization::UnicodeNormalization;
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
        'α' => "alpha",
        'β' => "beta",
        'γ' => "gamma",
        'θ' => "theta",
        'μ' => "mu",
        'π' => "pi",
        'ρ' => "rho",
        'σ' => "sigma",
        'τ' => "tau",
        'φ' => "phi",
        'ψ' => "psi",
        'ω' => "omega",
        'Γ' => "Gamma",
        'Δ' => "Delta",
        'Θ' => "Theta",
        'Λ' => "Lambda",
        'Π' => "Pi",
        'Φ' => "Phi",
        'Ω' => "Omega",
        '∀' => "for all ",
        '∃' => "exists ",
        '¬' => "not ",
        '∧' => "and",
        '∨' => "or",
        '∞' => "infinity",
        '√' => "sqrt ",
        '±' => "+-",
        '⊕' => "(+)",
        '∘' => "o",
        '⋂' => "&",
        '⊂' | '⊊' | '⟨' => "<",
        '⊃' | '⟩' => ">",
        '⊇' => ">=",
        '⊈' => "not <=",
        '⊄' => "not <",
        '≢' | '≁' => "not ~",
        '∤' => "not |",
        '⊢' => "|-",
        '↦' => "|->",
        '⇐' => "<==",
        '⌊' => "floor(",
        '⌈' => "ceil(",
        '⌋' | '⌉' => ")",
        '‾' => "-bar",
        _ => return None,
    })
}

fn is_raised(c: char) -> bool {
    RAISED.1.contains(c)
}

fn is_lowered(c: char) -> bool {
    LOWERED.1.contains(c)
}

/// The superscript or subscript that starts this text: its length in bytes, and its ASCII form. That
/// has brackets wherever its end would be in doubt. A state's number needs no sign.
fn spelled_script(text: &str) -> (usize, String) {
    let (is_part, sign): (fn(char) -> bool, _) =
        if text.starts_with(is_raised) { (is_raised, '^') } else { (is_lowered, '_') };
    let length = text.find(|c| !is_part(c)).unwrap_or(text.len());
    let plain: String = text[..length].nfkd().map(|c| if c == '−' { '-' } else { c }).collect();
    let is_number = plain.bytes().all(|byte| byte.is_ascii_digit());
    let next = text[length..].chars().next().unwrap_or(' ');
    let spelled = match plain.len() {
        _ if is_number && next.is_ascii_digit() => format!("{sign}({plain})"),
        _ if is_number && sign == '_' => plain,
        2.. if !is_number => format!("{sign}({plain})"),
        _ if plain.starts_with(char::is_alphabetic)
            && next.is_alphanumeric()
            && !is_raised(next) =>
        {
            format!("{sign}{plain} ")
        }
        _ => format!("{sign}{plain}"),
    };
    (length, spelled)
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
            let from_here = &text[text.len() - chars.as_str().len() - c.len_utf8()..];
            match c {
                '\t' => out.push(' '),
                ' ' if owed > 0 && chars.as_str().starts_with(' ') => owed -= 1,
                _ if is_unsafe(c) => {
                    out.push(if self == Charset::Unicode { '\u{fffd}' } else { '?' })
                }
                _ if c.is_ascii() || self == Charset::Unicode => out.push(c),
                _ if is_raised(c) || is_lowered(c) => {
                    let (length, spelled) = spelled_script(from_here);
                    chars = from_here[length..].chars();
                    owed += spelled.len().saturating_sub(from_here[..length].chars().count());
                    out.push_str(&spelled);
                }
                '\u{305}' => out.push_str("-bar"),
                '\u{302}' if !"aeiouAEIOU".contains(previous) => out.push_str("-hat"),
                _ if self == Charset::Console
                    && let Some(glyph) = console_font::glyph(c) =>
                {
                    out.push(glyph)
                }
                _ => {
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

#[test]
fn in_ascii_it_is_plain_where_a_superscript_or_a_subscript_ends() {
    let formulas = "0ⁿ1ⁿ aⁿ⁺¹b 0²1 q₀ wᵢ₊₁ xᵢ δ̂ L̅ x ∉ ℕ";
    let spelled = "0^n 1^n a^(n+1)b 0^(2)1 q0 w_(i+1) x_i delta-hat L-bar x not in N";
    assert_eq!(Charset::Ascii.safe(formulas), spelled);
}
