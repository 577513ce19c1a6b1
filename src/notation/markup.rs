//! Takes LaTeX, Markdown, HTML and styled letters off a text, and leaves what a reader of the page
//! would see: `$\mathtt{a}^\ast \cup \epsilon$` becomes `a^* ∪ ε`. One pass, which keeps the lines.
//!
//! What stands in quotes is left alone, and so is a character that the alphabet has. An escaped
//! symbol comes out in quotes. A command that is not known stays, for the parser to name.

use super::quoting::{quote, take_quoted};
use crate::automata::Alphabet;
use rustc_hash::{FxHashMap, FxHashSet};
use std::borrow::Cow;
use std::sync::LazyLock;
use unicode_normalization::UnicodeNormalization;

/// What LaTeX's commands and HTML's entities print, each with its names.
const NAMED: [(&str, &str); 30] = [
    ("ε", "epsilon varepsilon upepsilon textepsilon eps emptystring epsi epsiv"),
    ("λ", "lambda uplambda textlambda"),
    ("Λ", "Lambda"),
    ("∅", "emptyset varnothing empty O"),
    ("φ", "phi varphi"),
    ("Φ", "Phi"),
    ("Σ", "Sigma sum"),
    ("δ", "delta"),
    ("∈", "in isin"),
    ("∪", "cup bigcup union vee lor"),
    ("∩", "cap"),
    ("|", "mid vert textbar verbar"),
    ("·", "cdot circ bullet middot sdot"),
    ("*", "ast star textasteriskcentered lowast"),
    ("→", "to rightarrow longrightarrow mapsto textrightarrow rarr"),
    ("⇒", "Rightarrow Longrightarrow implies rArr"),
    ("←", "leftarrow gets larr"),
    ("::=", "coloneqq Coloneqq"),
    ("<", "langle textless lt lang"),
    (">", "rangle textgreater gt rang"),
    ("{", "lbrace"),
    ("}", "rbrace"),
    ("'", "prime apos"),
    ("&", "amp"),
    ("…", "ldots cdots dots hellip"),
    ("^", "textsuperscript textasciicircum"),
    ("_", "textsubscript"),
    (" ", "quad qquad enspace thinspace newline item noindent nbsp ensp emsp"),
    ("", "Huge huge LARGE Large large small footnotesize textstyle hfill"),
    ("", "left right middle big Big bigl bigr Bigl Bigr displaystyle nonumber notag tt rm bf it"),
];
/// Commands that print their argument in some style.
pub const STYLES: &str = "text texttt textbf textit textrm textsf textnormal emph mbox mathtt mathbf \
    mathit mathrm mathsf mathnormal mathcal mathbin mathrel boldsymbol bm underline boxed fbox \
    ensuremath operatorname displaylines";
/// Commands whose first argument is not printed.
const UNPRINTED: &str = "begin end color textcolor hspace vspace phantom label tag";
/// HTML's tags, with what stands for the opening and for the closing one.
const TAGS: [(&str, &str, &str); 8] = [
    ("sup", "^{", "}"),
    ("sub", "", ""),
    ("b", "", ""),
    ("i", "", ""),
    ("em", "", ""),
    ("strong", "", ""),
    ("code", "", ""),
    ("tt", "", ""),
];
/// In bytes: the longest name of a command or an entity, and the longest argument that is skipped.
const LONGEST_NAME: usize = 40;

pub fn is_among(names: &str, name: &str) -> bool {
    !name.is_empty() && names.split_ascii_whitespace().any(|known| known == name)
}

pub fn printed(name: &str) -> Option<&'static str> {
    static PRINTED: LazyLock<FxHashMap<&str, &str>> = LazyLock::new(|| {
        let entries =
            |&(text, names): &(_, &'static str)| names.split(' ').map(move |name| (name, text));
        NAMED.iter().flat_map(entries).collect()
    });
    PRINTED.get(name).copied()
}

/// The letters with which a text starts.
pub fn command_name(text: &str) -> &str {
    &text[..text.bytes().take(LONGEST_NAME).take_while(u8::is_ascii_alphabetic).count()]
}

fn is_command(name: &str) -> bool {
    printed(name).is_some() || is_among(STYLES, name) || is_among(UNPRINTED, name)
}

/// What follows the short argument in these brackets with which the text starts, or else the text.
fn after_argument(text: &str, open: char, close: char) -> &str {
    let line = text[..text.floor_char_boundary(LONGEST_NAME)].lines().next().unwrap_or("");
    line.find(close).filter(|_| line.starts_with(open)).map_or(text, |end| &text[end + 1..])
}

/// Italic and bold letters of formulas, and the wide forms of East Asian keyboards.
pub fn is_styled(c: char) -> bool {
    matches!(c, '\u{1d400}'..='\u{1d7ff}' | 'ℎ' | '\u{ff01}'..='\u{ff5e}')
}

/// Whether the dollars of a text that has no command enclose formulas. They may also stand for ε.
fn encloses_formulas(text: &str, alphabet: &Alphabet) -> bool {
    let Some((before, after)) = text.split_once('$') else { return false };
    let before = before.trim_end();
    let opens = !after.starts_with(['+', '|', ')'])
        && (before.len() <= 2 || before.ends_with(['=', ':']))
        && !before.ends_with(['+', '|', '(', '>']);
    let closes = text.trim_end().trim_end_matches(['.', ',', ';']).ends_with('$');
    let is_typeset = ["^*", "^{*", "->", "→"].iter().any(|sign| text.contains(sign));
    after.starts_with("^*$") || (opens && closes && (is_typeset || !alphabet.is_empty()))
}

struct Stripper<'a> {
    rest: &'a str,
    out: String,
    /// The characters of the alphabet's symbols.
    symbols: FxHashSet<char>,
    /// The text has a command that is known.
    is_latex: bool,
    /// The characters that mark up this text, and print nothing.
    marks: String,
    /// `\(` and `\[` open formulas, and are not brackets that Markdown escaped.
    has_delimiters: bool,
    /// Those of [`TAGS`] that are closed somewhere. Any other may be a grammar's variable.
    tags: Vec<(&'static str, &'static str, &'static str)>,
    has_breaks: bool,
    /// For each open brace, whether it was printed.
    braces: Vec<bool>,
}

impl Stripper<'_> {
    fn is_symbol(&self, c: char) -> bool {
        self.symbols.contains(&c)
    }

    fn eat(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn open_hidden_brace(&mut self) {
        if self.eat("{") {
            self.braces.push(false);
        }
    }

    fn command(&mut self, name: &str) {
        self.rest = &self.rest[name.len()..];
        if let Some(text) = printed(name) {
            self.out.push_str(text);
            self.eat("{}");
            if text == "_" {
                self.open_hidden_brace();
            }
        } else if is_among(STYLES, name) {
            self.open_hidden_brace();
        } else {
            let has_columns = name == "begin" && self.rest.starts_with("{array}");
            self.rest = after_argument(self.rest, '{', '}');
            if has_columns {
                self.rest = after_argument(self.rest, '{', '}');
            } else if name == "textcolor" {
                self.open_hidden_brace();
            }
        }
    }

    /// What follows a backslash.
    fn escape(&mut self) {
        let name = command_name(self.rest);
        let Some(c) = self.rest.chars().next().filter(|&c| c != '\n') else { return };
        if c == '\\' {
            // Markdown doubles a backslash. Otherwise two of them end a row.
            let after = &self.rest[1..];
            if !after.starts_with(['*', '{', '}', '(', ')']) && !is_command(command_name(after)) {
                self.rest = after_argument(after, '[', ']');
                self.out.push(' ');
            }
        } else if !name.is_empty() && is_command(name) {
            self.command(name);
        } else if c.is_ascii_punctuation() || c == ' ' {
            self.rest = &self.rest[1..];
            let is_space = " ,;:!".contains(c) && (self.is_latex || !self.is_symbol(c));
            let is_literal = c == '.' || (self.symbols.is_empty() && "+?-".contains(c));
            if is_space || (self.has_delimiters && "()[]".contains(c)) {
                self.out.push(' ');
            } else if is_literal || self.is_symbol(c) {
                self.out += &(quote(&c.to_string()) + " ");
            } else {
                self.out.push(c);
            }
        } else {
            self.out.push('\\');
        }
    }

    /// What follows `<`, if it is a tag.
    fn tag(&mut self) -> Option<&'static str> {
        let end = self.rest.bytes().take(LONGEST_NAME).position(|byte| byte == b'>')?;
        let name = &self.rest[..end];
        let text = if self.has_breaks && matches!(name, "br" | "br/" | "br /") {
            " "
        } else if let Some(closed) = name.strip_prefix('/') {
            self.tags.iter().find(|tag| tag.0 == closed)?.2
        } else {
            self.tags.iter().find(|tag| tag.0 == name)?.1
        };
        self.rest = &self.rest[end + 1..];
        Some(text)
    }

    /// What follows `&`, if it is an entity.
    fn entity(&mut self) -> Option<&'static str> {
        let name = command_name(self.rest);
        let rest = self.rest[name.len()..].strip_prefix(';').filter(|_| name.len() > 1)?;
        printed(name).inspect(|_| self.rest = rest)
    }

    fn character(&mut self, c: char) {
        let markup = match c {
            '<' if !self.is_symbol(c) => self.tag(),
            '&' if !self.is_symbol(c) => self.entity(),
            _ => None,
        };
        match (c, markup) {
            (_, Some(text)) => self.out.push_str(text),
            ('&' | '~', _) if self.marks.contains(c) => self.out.push(' '),
            _ if self.marks.contains(c) => {}
            ('\\', _) if !self.is_symbol(c) => self.escape(),
            ('_', _) if !self.is_symbol(c) => {
                self.out.push(c);
                self.open_hidden_brace();
            }
            ('{', _) if self.out.ends_with(')') && self.is_latex && self.rest.starts_with("}^") => {
                self.rest = &self.rest[1..]
            }
            ('{', _) => {
                self.braces.push(true);
                self.out.push(c);
            }
            ('}', _) if self.braces.pop() == Some(false) => {}
            _ if is_styled(c) && !self.is_symbol(c) => self.out.extend(c.nfkc()),
            _ => self.out.push(c),
        }
    }
}

/// `alphabet` holds the symbols that are known, if any are. The text is tidy.
pub fn without_markup<'a>(text: &'a str, alphabet: &Alphabet) -> Cow<'a, str> {
    let may_be_marked = text.contains(|c| matches!(c, '\\' | '$' | '`' | '&') || is_styled(c));
    if !may_be_marked && !["</", "<br", "_{"].iter().any(|sign| text.contains(sign)) {
        return Cow::Borrowed(text);
    }
    let symbols: FxHashSet<char> = alphabet.names().iter().flat_map(|name| name.chars()).collect();
    let lacks = |c| !symbols.contains(&c);
    let bare: String = text.lines().flat_map(|line| line.split('"').step_by(2)).collect();
    let bare = bare.replace("\\$", "");
    let is_paired = |mark| bare.matches(mark).count() % 2 == 0;
    let is_latex =
        lacks('\\') && bare.split('\\').skip(1).any(|after| is_command(command_name(after)));
    let has_formulas = is_latex || (lacks('$') && encloses_formulas(bare.trim_start(), alphabet));
    let opens_code = bare
        .split('`')
        .next()
        .is_some_and(|before| before.is_empty() || before.ends_with([' ', '*']));
    let is_aligned = is_latex && (bare.contains("\\begin") || bare.contains("\\\\"));
    let marks = [
        ('$', has_formulas && is_paired('$')),
        ('`', lacks('`') && is_paired('`') && opens_code),
        ('&', is_aligned),
        ('~', is_latex),
    ];
    let is_display = bare.trim_start().starts_with("\\[") && bare.trim_end().ends_with("\\]");
    let mut stripper = Stripper {
        rest: text,
        out: String::with_capacity(text.len()),
        is_latex,
        marks: marks.into_iter().filter(|mark| mark.1).map(|mark| mark.0).collect(),
        has_delimiters: is_latex
            || (lacks('[') && is_display && bare.matches("\\[").count() == 1)
            || (lacks('(') && ["^*", "^{", "->", "→"].iter().any(|sign| bare.contains(sign))),
        tags: TAGS.into_iter().filter(|tag| bare.contains(&format!("</{}>", tag.0))).collect(),
        has_breaks: !text.lines().any(|line| line.trim_start().starts_with("<br>")),
        braces: Vec::new(),
        symbols,
    };
    while let Some(c) = stripper.rest.chars().next() {
        let length = take_quoted(stripper.rest)
            .map_or(c.len_utf8(), |(_, after)| stripper.rest.len() - after.len());
        let (taken, rest) = stripper.rest.split_at(length);
        stripper.rest = rest;
        if c == '"' { stripper.out.push_str(taken) } else { stripper.character(c) }
    }
    Cow::Owned(stripper.out)
}
