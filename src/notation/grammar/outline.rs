//! Finds a grammar's rules among its lines. A line may hold several rules, and a rule several lines.

use super::cause::GrammarCause;
use super::header::{Header, is_declaration};
use super::variables::{LONGEST_USUAL, is_name, is_name_character, usual_length};
use super::{MOST_ITEMS, too_large};
use crate::notation::dialect::{Dialect, source, split_item_mark};
use crate::notation::quoting::first_lines;
use crate::notation::{Cause, Problem};

pub const ARROWS: [&str; 5] = ["-->", "->", "→", "::=", "⇒"];
/// These count in a line that has none of the above.
const OTHER_ARROWS: [&str; 5] = ["==>", "=>", "- >", "⟹", "↦"];
/// These count in a text that has no other. The last two are what is left of Word's arrows.
const WEAK_ARROWS: [&str; 6] = [":=", "=", ":", " > ", " à ", "®"];
/// The most lines of title above the rules.
const MOST_TITLES: usize = 4;

/// Both are slices of the text.
pub struct Rule<'a> {
    pub head: &'a str,
    pub bodies: &'a str,
}

/// Trimmed, and without the `>` of Markdown's quotations.
fn content_lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    let lines = text.lines().map(|line| line.trim_start_matches(['>', ' ', '\t']).trim());
    lines.filter(|line| !line.is_empty())
}

/// The place of the first of these arrows in the line, and which it is.
fn find_arrow(line: &str, arrows: &[&'static str]) -> Option<(usize, &'static str)> {
    line.char_indices().find_map(|(at, _)| {
        let rest = &line.as_bytes()[at..];
        let is_here =
            |arrow: &&&str| arrow.as_bytes()[0] == rest[0] && rest.starts_with(arrow.as_bytes());
        arrows.iter().find(is_here).map(|&arrow| (at, arrow))
    })
}

fn find_clear_arrow(line: &str) -> Option<(usize, &'static str)> {
    find_arrow(line, &ARROWS).or_else(|| find_arrow(line, &OTHER_ARROWS))
}

/// What stands before an arrow, cut into the name at its end and what precedes that.
fn split_head(text: &str) -> Option<(&str, &str)> {
    let text = text.trim_end_matches([' ', '\t', '&', '-']);
    let text = text.strip_suffix("**").unwrap_or(text);
    let near = text.ceil_char_boundary(text.len().saturating_sub(LONGEST_USUAL));
    let start = match text.chars().next_back()? {
        _ if usual_length(text) == Some(text.len()) => 0,
        '>' => near + text[near..].rfind('<')?,
        '⟩' => near + text[near..].rfind('⟨')?,
        ']' => near + text[near..].rfind('[')?,
        '}' => near + text[near..].rfind('{')?,
        _ => text.trim_end_matches(is_name_character).len(),
    };
    let (before, head) = text.split_at(start);
    is_name(head).then(|| (before.strip_suffix("**").unwrap_or(before), head))
}

/// Whether it may stand before the first rule of a line: `P = {`, `Rules:`, `2.` or nothing.
fn is_opening(text: &str) -> bool {
    text.is_empty()
        || text.trim_end_matches('*').ends_with(['{', ':', '='])
        || (text.ends_with(',') && text.contains('='))
        || split_item_mark(text).is_some_and(|(_, rest)| rest.is_empty())
}

/// Whether the line is a production, rather than a table's row or an expression.
fn is_production(line: &str) -> bool {
    find_clear_arrow(line).is_some_and(|(at, arrow)| {
        let before = line[..at].trim();
        // A bad head is still a grammar's, but a table's row with an arrow in a cell is not.
        let is_plain = ARROWS.contains(&arrow)
            && before.starts_with(|c: char| c.is_alphabetic() || c == '<')
            && before.chars().all(|c| is_name_character(c) || " <>".contains(c));
        let has_head = split_head(before).is_some_and(|(before, _)| is_opening(before.trim()));
        !before.contains('"') && (is_plain || has_head)
    })
}

/// Whether a text starts with a production, after at most a title or some declarations.
pub fn is_grammar(text: &str) -> bool {
    const LINES: usize = 16;
    const BYTES: usize = 2000;
    let start: Vec<&str> = first_lines(text)
        .take(LINES)
        .map(|line| &line[..line.floor_char_boundary(BYTES)])
        .collect();
    let start = start.join("\n");
    let start = source(&start, &Default::default());
    let lines = content_lines(&start);
    let first = lines.clone().position(is_production);
    first.is_some_and(|first| first < 2 || lines.take(first).any(is_declaration))
}

/// Whether a line above the rules is a title, rather than a production whose arrow is mistyped.
fn is_title(line: &str) -> bool {
    let mut words = line.split(|c: char| !c.is_alphanumeric());
    let has_head = words.next().is_some_and(|word| usual_length(word) == Some(word.len()));
    let goes_on =
        words.next().is_some_and(|word| word.len() > 3 && word.chars().all(char::is_lowercase));
    let is_number = line.bytes().all(|byte| byte.is_ascii_digit());
    is_number || (!line.contains(['|', '=', '>']) && line.len() > 5 && (!has_head || goes_on))
}

/// The place of the first `wanted` outside quotes and outside braces that the text opens.
fn find_bare(text: &str, wanted: &str) -> Option<usize> {
    let (mut is_quoted, mut depth) = (false, 0usize);
    text.bytes().enumerate().position(|(at, byte)| {
        let is_found = !is_quoted
            && (depth == 0 || wanted != "}")
            && text.as_bytes()[at..].starts_with(wanted.as_bytes());
        match byte {
            b'"' => is_quoted = !is_quoted,
            b'{' if !is_quoted => depth += 1,
            b'}' if !is_quoted => depth = depth.saturating_sub(1),
            _ => {}
        }
        is_found
    })
}

struct Outline<'a, 'b> {
    dialect: &'b mut Dialect<'a>,
    rules: Vec<Rule<'a>>,
    header: Header<'a>,
    titles: Vec<&'a str>,
    /// That of the last rule.
    arrow: &'static str,
    /// The head of the last rule, while nothing follows its arrow.
    empty_right_side: Option<&'a str>,
}

impl<'a> Outline<'a, '_> {
    /// The text up to the brace that closes `P = {`. What follows that goes to the header.
    fn before_closing(&mut self, text: &'a str) -> Result<&'a str, Problem> {
        let end = if self.header.is_open() { find_bare(text, "}") } else { None };
        let Some(end) = end else { return Ok(text) };
        if !self.header.read(&text[end..]) {
            return Err(self.dialect.problem(text[end + 1..].trim(), GrammarCause::NoArrow));
        }
        Ok(&text[..end])
    }

    fn push(&mut self, head: &'a str, bodies: &'a str) -> Result<(), Problem> {
        self.rules.push(Rule { head, bodies: bodies.trim() });
        if 2 * self.rules.len() > MOST_ITEMS { Err(too_large()) } else { Ok(()) }
    }

    fn warn_of_empty_right_side(&mut self) {
        if let Some(head) = self.empty_right_side.take() {
            self.dialect.warn(head, GrammarCause::EmptyRightSide);
        }
    }

    /// A line whose first arrow is at `at`.
    fn rules(&mut self, line: &'a str, at: usize, arrow: &'static str) -> Result<(), Problem> {
        let Some((opening, head)) =
            split_head(&line[..at]).filter(|(before, _)| is_opening(before.trim()))
        else {
            return Err(self.dialect.problem(line[..at].trim(), GrammarCause::BadHead));
        };
        self.warn_of_empty_right_side();
        if !opening.is_empty() {
            self.header.read(opening);
        }
        self.arrow = arrow;
        let rest = &line[at + arrow.len()..];
        self.empty_right_side = rest.trim().is_empty().then_some(head);
        self.right_side(head, rest)
    }

    /// The rest of a line. Each further arrow starts a rule, if a head stands before it.
    fn right_side(&mut self, mut head: &'a str, text: &'a str) -> Result<(), Problem> {
        let (arrow, mut rest) = (self.arrow, self.before_closing(text)?);
        while let Some(at) = find_bare(rest, arrow)
            && let Some((bodies, next)) = split_head(&rest[..at])
            && bodies.ends_with([' ', '\t', ',', ';', '.', '|'])
            && !bodies.trim().is_empty()
        {
            let bodies = bodies.trim_end();
            self.push(head, bodies.strip_suffix([',', ';', '|']).unwrap_or(bodies))?;
            (head, rest) = (next, &rest[at + arrow.len()..]);
        }
        self.push(head, rest)
    }

    /// A line with no arrow: more alternatives, a declaration or a title.
    fn other(&mut self, line: &'a str) -> Result<(), Problem> {
        let is_punctuation = line.chars().all(|c| "{}(),;.".contains(c));
        if let Some(last) = self.rules.last_mut() {
            if last.bodies.is_empty()
                && self.empty_right_side.is_some()
                && !is_punctuation
                && !line.starts_with('|')
                && !is_declaration(line)
            {
                last.bodies = line;
                self.empty_right_side = None;
                return Ok(());
            }
            let unfinished =
                last.bodies.strip_suffix('|').filter(|_| !is_punctuation && !is_declaration(line));
            if unfinished.is_some() || line.starts_with('|') {
                let head = last.head;
                last.bodies = unfinished.unwrap_or(last.bodies);
                return self.right_side(head, line.strip_prefix('|').unwrap_or(line));
            }
        }
        if self.header.read(line) || (self.rules.is_empty() && self.header.read_list(line)) {
            Ok(())
        } else if self.rules.is_empty() && self.titles.len() < MOST_TITLES && is_title(line) {
            self.titles.push(line);
            Ok(())
        } else {
            Err(self.dialect.problem(line, GrammarCause::NoArrow))
        }
    }
}

pub fn read<'a>(dialect: &mut Dialect<'a>) -> Result<(Vec<Rule<'a>>, Header<'a>), Problem> {
    let lines = content_lines(dialect.text);
    let has_clear_arrow = lines.clone().any(|line| find_clear_arrow(line).is_some());
    let mut outline = Outline {
        dialect,
        rules: Vec::new(),
        header: Header::default(),
        titles: Vec::new(),
        arrow: ARROWS[0],
        empty_right_side: None,
    };
    for line in lines {
        let arrow = if line.starts_with('|') {
            None
        } else if has_clear_arrow || is_declaration(line) {
            find_clear_arrow(line)
        } else {
            find_arrow(line, &WEAK_ARROWS)
        };
        match arrow {
            Some((at, arrow)) => outline.rules(line, at, arrow)?,
            None => outline.other(line)?,
        }
    }
    outline.warn_of_empty_right_side();
    let Outline { dialect, rules, header, titles, .. } = outline;
    if rules.is_empty() {
        return Err(match dialect.text.trim().lines().next() {
            Some(line) => dialect.problem(line, GrammarCause::NoArrow),
            None => Cause::Blank.into(),
        });
    }
    titles.into_iter().for_each(|title| dialect.warn(title, Cause::TitleSkipped));
    Ok((rules, header))
}
