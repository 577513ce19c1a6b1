//! The plain text of a name, a label or a line that is typeset with Markdown, HTML or LaTeX:
//! `$\rightarrow q_0$` and `&rarr; **q<sub>0</sub>**` are both `→ q0`. It takes one pass.
//!
//! Unlike an expression, such a text has no exponents to keep, and in LaTeX its braces only group.

use crate::notation::decode::tidy;
use crate::notation::markup::{STYLES, is_among, is_styled, printed};
use unicode_normalization::UnicodeNormalization;

/// What commands and entities print, besides those that an expression may have too.
#[rustfmt::skip]
const CHARACTERS: &[(&str, &str)] = &[
    ("ε", "veps emptyword"), ("Δ", "Delta"), ("Γ", "Gamma"), ("Ø", "O Oslash"), ("ø", "o oslash"),
    ("ß", "ss"), ("→", "triangleright rhd blacktriangleright"), ("←", "longleftarrow Leftarrow"),
    ("↔", "leftrightarrow Leftrightarrow harr"), ("*", "bigstar"), ("✓", "checkmark check"),
    ("⟨", "langle"), ("⟩", "rangle"), ("\\", "backslash setminus textbackslash"), ("×", "times"),
    ("≤", "leq"), ("≥", "geq"), ("≠", "neq"), ("⊥", "bot"), ("±", "pm"), ("\"", "quot"),
    ("-", "ndash mdash minus textendash textemdash"), ("_", "textunderscore"), ("\n", "newline"),
    ("i", "i"), ("j", "j"), ("α", "alpha"), ("β", "beta"), ("γ", "gamma"), ("ζ", "zeta"),
    ("η", "eta"), ("θ", "theta"), ("ι", "iota"), ("κ", "kappa"), ("μ", "mu"), ("ν", "nu"),
    ("ξ", "xi"), ("π", "pi"), ("ρ", "rho"), ("ς", "varsigma"), ("σ", "sigma"), ("τ", "tau"),
    ("υ", "upsilon"), ("χ", "chi"), ("ψ", "psi"), ("ω", "omega"), ("Θ", "Theta"), ("Ξ", "Xi"),
    ("Π", "Pi"), ("Υ", "Upsilon"), ("Ψ", "Psi"), ("Ω", "Omega"),
];

/// More commands that only change how their argument, or what follows, looks.
const TABLE_STYLES: &str = "textsc textsl textup mathbb pmb hbox sf em bfseries itshape ttfamily \
    boldmath tiny scriptsize footnotesize small normalsize large Large LARGE huge textstyle \
    scriptstyle hline toprule midrule bottomrule centering hfill strut textsubscript \
    textsuperscript makecell shortstack substack thead endhead";

/// Commands with this many arguments that hold no text. What follows those is read as usual.
#[rustfmt::skip]
const SKIPPED_ARGUMENTS: [(&str, usize); 15] = [
    ("begin", 1), ("end", 1), ("color", 1), ("textcolor", 1), ("cellcolor", 1), ("rowcolor", 1),
    ("phantom", 1), ("hphantom", 1), ("hspace", 1), ("vspace", 1), ("cline", 1), ("cmidrule", 1),
    ("label", 1), ("multicolumn", 2), ("multirow", 2),
];

const HTML_TAGS: [&str; 13] =
    ["b", "i", "u", "em", "strong", "sub", "sup", "code", "font", "span", "center", "tt", "br"];

/// LaTeX's commands for accents, and the combining characters in the same order.
const ACCENTS: [&str; 2] = [
    "`'^~=u.\"rHvc",
    "\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}\u{308}\u{30a}\u{30b}\u{30c}\u{327}",
];

fn character(name: &str) -> Option<&'static str> {
    let own = CHARACTERS.iter().find(|(_, names)| is_among(names, name));
    own.map(|&(text, _)| text).or_else(|| printed(name))
}

/// The first `most` bytes or so, to keep a search for the end of something short.
fn start_of(text: &str, most: usize) -> &str {
    &text[..text.floor_char_boundary(most)]
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Markup {
    /// LaTeX is only between dollars or in commands, and braces are otherwise those of a set.
    Markdown,
    Tex,
}

struct Reader<'a> {
    markup: Markup,
    rest: &'a str,
    out: String,
    /// Between `\(` and `\)`, and between dollars. Some texts have both.
    in_brackets: bool,
    in_dollars: bool,
    /// For each open brace, whether it is text.
    braces: Vec<bool>,
    /// A brace here would open an argument.
    after_command: bool,
    /// It goes on the next letter.
    accent: Option<char>,
}

impl Reader<'_> {
    fn eat(&mut self, start: &str) -> bool {
        self.rest.strip_prefix(start).map(|rest| self.rest = rest).is_some()
    }

    fn push(&mut self, text: &str) {
        self.out += text;
        self.out.extend(self.accent.take());
    }

    fn skip_argument(&mut self) {
        let rest = self.rest.trim_start();
        self.rest = match start_of(rest, 100).find('}') {
            Some(end) if rest.starts_with(['{', '[', '(']) => &rest[end + 1..],
            _ => rest.trim_start_matches('*'),
        };
    }

    fn digits(&mut self, radix: u32) -> Option<char> {
        let length = self.rest.find(|c: char| !c.is_digit(radix)).unwrap_or(self.rest.len());
        let (digits, rest) = self.rest.split_at(length);
        self.rest = rest;
        char::from_u32(u32::from_str_radix(digits, radix).ok()?)
    }

    /// After a backslash.
    fn command(&mut self) {
        let letters = self.rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        let first = self.rest.chars().next().map_or(0, char::len_utf8);
        let (name, rest) = self.rest.split_at(letters.max(first));
        let is_markdown = self.markup == Markup::Markdown;
        // Markdown doubles the backslash of LaTeX.
        if is_markdown
            && name == "\\"
            && rest.starts_with(|c: char| c.is_alphabetic() || "{}".contains(c))
        {
            return;
        }
        self.rest = rest;
        if !is_markdown
            && name.len() == 1
            && let Some(index) = ACCENTS[0].find(name)
        {
            self.accent = ACCENTS[1].chars().nth(index);
        } else if is_among(STYLES, name) || is_among(TABLE_STYLES, name) {
            self.after_command = true;
        } else if let Some(text) = character(name) {
            self.push(text);
            self.eat("{}");
        } else if let Some(&(_, count)) = SKIPPED_ARGUMENTS.iter().find(|(n, _)| *n == name) {
            (0..count).for_each(|_| self.skip_argument());
            self.after_command = true;
        } else {
            match name {
                "char" => {
                    let coded = self.digits(10);
                    self.out.extend(coded);
                }
                "(" | "[" => self.in_brackets = true,
                ")" | "]" => self.in_brackets = false,
                "\\" => self.push("\n"),
                "," | ";" | ":" | " " => self.push(" "),
                "!" => {}
                _ if name.starts_with(|c: char| c.is_ascii_punctuation()) => self.push(name),
                _ => {
                    self.push(&format!("\\{name}{}", if rest.starts_with('{') { " " } else { "" }))
                }
            }
        }
    }

    /// After `&`.
    fn entity(&mut self) -> Option<String> {
        let (name, _) = start_of(self.rest, 12).split_once(';')?;
        let text = entity(name)?;
        self.rest = &self.rest[name.len() + 1..];
        Some(text)
    }

    /// After `<`. Other tags are names, as `<yz>` is.
    fn html_tag(&mut self) -> Option<&'static str> {
        let (tag, _) = start_of(self.rest, 100).split_once('>')?;
        let name = tag.trim_start_matches('/').split([' ', '/']).next()?.to_ascii_lowercase();
        if !HTML_TAGS.contains(&name.as_str()) {
            return None;
        }
        self.rest = &self.rest[tag.len() + 1..];
        Some(if name == "br" { "\n" } else { "" })
    }

    fn read(mut self) -> String {
        let is_tex = self.markup == Markup::Tex;
        // How much is left at the last dollar and at the last backtick: those open nothing.
        let last = |c| self.rest.rfind(c).map_or(0, |at| self.rest.len() - at - 1);
        let (last_dollar, last_backtick) = (last('$'), last('`'));
        while let Some(c) = self.rest.chars().next() {
            self.rest = &self.rest[c.len_utf8()..];
            let after_command = std::mem::take(&mut self.after_command);
            let opens_math = self.rest.len() > last_dollar && !self.rest.starts_with([')', ',']);
            let in_math = is_tex || self.in_dollars || self.in_brackets;
            match c {
                '\\' => self.command(),
                '$' if self.eat("$") => self.in_dollars = !self.in_dollars,
                '$' if is_tex || self.in_dollars || opens_math => {
                    self.in_dollars = !self.in_dollars
                }
                '`' if !is_tex && self.rest.len() > last_backtick => {
                    let (code, rest) = self.rest.split_once('`').unwrap_or_default();
                    self.rest = rest;
                    self.push(code);
                }
                '{' if is_tex && self.eat("[U+") => {
                    let coded = self.digits(16);
                    self.out.extend(coded);
                    self.eat("]}");
                }
                '{' => {
                    let is_text = !is_tex && !after_command;
                    self.braces.push(is_text);
                    self.out.extend(is_text.then_some('{'));
                }
                '}' => {
                    let is_text = self.braces.pop().unwrap_or(!is_tex);
                    self.out.extend(is_text.then_some('}'));
                }
                '_' | '^' if in_math || self.rest.starts_with(['{', '*']) => {
                    self.after_command = true;
                }
                '~' if in_math => self.push(" "),
                '&' => {
                    let text = self.entity();
                    self.push(text.as_deref().unwrap_or("&"));
                }
                '<' if !is_tex => {
                    let text = self.html_tag();
                    self.push(text.unwrap_or("<"));
                }
                c if is_styled(c) => self.out.extend([c].into_iter().nfkc()),
                c => self.push(c.encode_utf8(&mut [0; 4])),
            }
        }
        tidy(self.out.trim()).into_owned()
    }
}

/// What `&name;` stands for.
fn entity(name: &str) -> Option<String> {
    let Some(number) = name.strip_prefix('#') else { return character(name).map(str::to_owned) };
    let code = match number.strip_prefix(['x', 'X']) {
        Some(hex) => u32::from_str_radix(hex, 16),
        None => number.parse(),
    };
    char::from_u32(code.ok()?).map(String::from)
}

/// Replaces each entity that starts with `mark`, which is `&` in HTML and `#` in Mermaid.
pub fn without_entities(text: &str, mark: char) -> String {
    let mut parts = text.split(mark);
    let mut out = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let named = part.split_once(';').and_then(|(name, rest)| {
            Some((entity(name).or_else(|| entity(&format!("#{name}")))?, rest))
        });
        match named {
            Some((character, rest)) => out.extend([&character, rest]),
            None => out.extend([mark].into_iter().chain(part.chars())),
        }
    }
    out
}

fn plain(text: &str, markup: Markup) -> String {
    if text.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return text.to_owned();
    }
    let (out, braces) = Default::default();
    Reader {
        markup,
        rest: text,
        out,
        in_brackets: false,
        in_dollars: false,
        braces,
        after_command: false,
        accent: None,
    }
    .read()
}

pub fn from_tex(text: &str) -> String {
    plain(text, Markup::Tex)
}

/// A single `*` stays, since it marks a state.
pub fn from_markdown(text: &str) -> String {
    match text.matches("**").count() {
        0 | 1 => plain(text, Markup::Markdown),
        count => plain(&text.replacen("**", "", count - count % 2), Markup::Markdown),
    }
}
