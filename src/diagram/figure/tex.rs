//! Spells any text in ASCII that pdflatex sets with no package and in any font encoding.
//! A character that its fonts lack is shown by its code, as `[U+4E2D]`.

use crate::diagram::text::{decompose, subscript};

/// A wider text ends in an ellipsis, or its circle could pass TeX's largest length.
const MAX_EMS: f64 = 100.0;

/// From α to ω; `o` stands for omicron, which has no command.
const SMALL_GREEK: &str = r"\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa
    \lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega";
/// From Α to Ω; `?` fills the code that Unicode leaves unused.
const CAPITAL_GREEK: &str = r"A B \Gamma \Delta E Z H \Theta I K
    \Lambda M N \Xi O \Pi P ? \Sigma T \Upsilon \Phi X \Psi \Omega";

pub fn escape(text: &str) -> String {
    set(text).0
}

/// About how wide the escaped text is set.
pub fn ems(text: &str) -> f64 {
    set(text).1
}

fn set(text: &str) -> (String, f64) {
    let (mut out, mut ems) = (String::new(), 0.0);
    for (tex, width) in text.chars().map(spell) {
        if ems > MAX_EMS {
            return (out + r"\dots{}", ems + 1.5);
        }
        out += &tex;
        ems += width;
    }
    (out, ems)
}

/// The TeX for a character, and its width in ems.
fn spell(c: char) -> (String, f64) {
    if let Some(math) = math(c) {
        return (format!("${{{math}}}$"), if c.is_uppercase() { 0.85 } else { 0.65 });
    }
    if let Some(digit) = subscript(c) {
        return (format!("${{}}_{digit}$"), 0.45);
    }
    if let Some((base, accent)) = decompose(c) {
        let base = if matches!(base, 'i' | 'j') { format!("\\{base}") } else { base.to_string() };
        if let Some(command) = accent_command(accent) {
            return (format!("\\{command}{{{base}}}"), 0.65);
        }
    }
    match c {
        '#' | '%' | '&' => (format!("\\{c}"), 0.85),
        // The typewriter font has these at their ASCII codes in every encoding.
        '"' | '$' | '_' | '^' | '~' | '\\' => (format!("\\texttt{{\\char{}}}", u32::from(c)), 0.55),
        // Braces keep these from forming ligatures.
        '-' | '`' | '\'' => (format!("{{{c}}}"), 0.35),
        // babel makes these active, and TikZ cannot read them then.
        ';' | ':' | '!' | '?' => (format!("{{\\char{}}}", u32::from(c)), 0.4),
        ' ' => (r"\ ".to_owned(), 0.35),
        'ß' => (r"\ss{}".to_owned(), 0.55),
        'ø' => (r"\o{}".to_owned(), 0.55),
        'Ø' => (r"\O{}".to_owned(), 0.8),
        'm' | 'M' | 'W' => (c.to_string(), 1.0),
        'A'..='Z' | 'w' | '+' | '=' | '@' => (c.to_string(), 0.8),
        ',' | '.' => (c.to_string(), 0.3),
        _ if c.is_ascii() => (c.to_string(), 0.55),
        _ => (format!("{{[U+{:04X}]}}", u32::from(c)), 4.8),
    }
}

fn math(c: char) -> Option<&'static str> {
    let greek = |names: &'static str, first: char| {
        names.split_whitespace().nth((u32::from(c) - u32::from(first)) as usize)
    };
    Some(match c {
        'α'..='ω' => return greek(SMALL_GREEK, 'α'),
        'Α'..='Ω' => return greek(CAPITAL_GREEK, 'Α'),
        '{' => r"\{",
        '}' => r"\}",
        '<' => "<",
        '>' => ">",
        '|' => "|",
        '∅' => r"\emptyset",
        '∪' => r"\cup",
        '∩' => r"\cap",
        '×' => r"\times",
        '·' => r"\cdot",
        '→' => r"\rightarrow",
        '←' => r"\leftarrow",
        '≤' => r"\leq",
        '≥' => r"\geq",
        '≠' => r"\neq",
        '⊥' => r"\bot",
        '⟨' => r"\langle",
        '⟩' => r"\rangle",
        '′' => r"{}^\prime",
        _ => return None,
    })
}

/// The ogonek has none in the default font encoding.
fn accent_command(accent: char) -> Option<char> {
    let accents =
        "\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}\u{308}\u{30a}\u{30b}\u{30c}\u{327}";
    accents.chars().zip("`'^~=u.\"rHvc".chars()).find(|&(a, _)| a == accent).map(|(_, c)| c)
}
