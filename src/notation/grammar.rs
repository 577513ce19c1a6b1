//! Regular grammars (`.gr`): `S -> aS | bA | ε`, the first variable being the start.

use super::decode::tidy;
use super::expression::{is_special, push_operand, write_operand};
use super::quoting::{epsilons, is_empty_set, quote, split_outside, without_comment};
use super::scanner::Scanner;
use super::symbols::MOST_SYMBOLS;
use super::{Cause, Problem};
use crate::automata::grammar::{Grammar, Production, Side};
use crate::automata::{Alphabet, Names, StateId, Symbol};
use rustc_hash::FxHashMap;

const ARROWS: [&str; 5] = ["-->", "->", "→", "::=", "⇒"];
/// Terminals and variables in one grammar: a million states over two symbols.
const MOST_ITEMS: usize = 6_000_000;
/// Room for that many with arrows, bars and long names.
const MOST_BYTES: usize = 16 * MOST_ITEMS;
const LONGEST_VARIABLE: usize = 200;

/// The head and the bodies of a line that has an arrow.
fn split_arrow(line: &str) -> Option<(&str, &str)> {
    line.match_indices(['-', '→', ':', '⇒']).find_map(|(at, _)| {
        let bodies = ARROWS.iter().find_map(|arrow| line[at..].strip_prefix(arrow))?;
        Some((line[..at].trim(), bodies))
    })
}

/// The length of the variable's name with which the text starts: a capital with digits and primes, or `<name>`.
fn variable_length(text: &str) -> Option<usize> {
    let text = &text[..text.floor_char_boundary(LONGEST_VARIABLE)];
    match text.chars().next()? {
        '<' => text.find('>').filter(|&end| end > 1).map(|end| end + 1),
        'A'..='Z' => {
            Some(1 + text[1..].bytes().take_while(|&b| b.is_ascii_digit() || b == b'\'').count())
        }
        _ => None,
    }
}

/// Whether the line is a production, rather than a table's row or an expression.
pub fn is_production(line: &str) -> bool {
    split_arrow(line).is_some_and(|(head, _)| {
        head.starts_with(|c: char| c.is_alphabetic() || c == '<') && !head.contains('"')
    })
}

/// A production's body, before it is known to be regular.
#[derive(Clone, Copy)]
pub enum Item {
    Terminal(Symbol),
    Variable(StateId),
}

/// Gathers productions, and refuses the first that makes the grammar not regular.
#[derive(Default)]
pub struct Productions {
    list: Vec<Production>,
    items: usize,
    /// The side that was settled, and the production that settled it.
    side: Option<(Side, String)>,
}

impl Productions {
    pub fn add(
        &mut self,
        head: StateId,
        body: &[Item],
        written: impl Fn() -> String,
    ) -> Result<(), Cause> {
        self.items += body.len().max(1);
        if self.items > MOST_ITEMS {
            return Err(Cause::GrammarTooLarge { most: MOST_ITEMS });
        }
        let (variable, rest, side) = match body {
            [Item::Variable(variable)] => (Some(*variable), &body[..0], None),
            [rest @ .., Item::Variable(variable)] => (Some(*variable), rest, Some(Side::Right)),
            [Item::Variable(variable), rest @ ..] => (Some(*variable), rest, Some(Side::Left)),
            _ => (None, body, None),
        };
        let terminal = |item: &Item| match item {
            Item::Terminal(symbol) => Ok(*symbol),
            Item::Variable(_) => Err(Cause::NotLinear { production: written() }),
        };
        let terminals = rest.iter().map(terminal).collect::<Result<_, _>>()?;
        if let Some(side) = side {
            let (settled, other) = self.side.get_or_insert_with(|| (side, written()));
            if *settled != side {
                return Err(Cause::MixedSides { production: written(), other: other.clone() });
            }
        }
        self.list.push(Production { head, terminals, variable });
        Ok(())
    }

    pub fn finish(self, alphabet: Alphabet, variables: Names) -> Grammar {
        Grammar {
            alphabet,
            variables,
            side: self.side.map_or(Side::Right, |side| side.0),
            productions: self.list,
        }
    }
}

fn read_body(
    mut scanner: Scanner,
    variables: &FxHashMap<&str, StateId>,
    alphabet: &mut Alphabet,
    epsilons: &[&str],
) -> Result<Vec<Item>, Problem> {
    let mut body = Vec::new();
    while let Some(next) = scanner.peek().filter(|_| body.len() <= MOST_ITEMS) {
        if let Some(name) = scanner.quoted()? {
            body.extend((!name.is_empty()).then(|| Item::Terminal(alphabet.add(&name))));
        } else if let Some(longest) = variable_length(scanner.rest) {
            // In `S -> S0`, the 0 is a terminal unless there is a variable S0.
            let known = (1..=longest)
                .rev()
                .find_map(|end| Some((end, *variables.get(scanner.rest.get(..end)?)?)));
            let name = &scanner.rest[..longest];
            let (length, variable) = known.ok_or_else(|| {
                scanner.about(name, Cause::UnknownVariable { name: name.to_owned() })
            })?;
            scanner.take(length);
            body.push(Item::Variable(variable));
        } else if scanner.eat(epsilons) {
            continue;
        } else if (is_special(next) && next != '#')
            || ARROWS.iter().any(|arrow| scanner.rest.starts_with(arrow))
        {
            return Err(scanner.here(Cause::MustQuote { symbol: next.to_string() }));
        } else {
            body.push(Item::Terminal(alphabet.add(scanner.take(next.len_utf8()))));
        }
        if alphabet.len() > MOST_SYMBOLS {
            return Err(scanner.here(Cause::TooManySymbols { most: MOST_SYMBOLS }));
        }
    }
    Ok(body)
}

/// Whether a first line is a title, rather than a production whose arrow is mistyped.
fn is_title(line: &str) -> bool {
    let mut words = line.split(|c: char| !c.is_alphanumeric());
    let has_head = words.next().is_some_and(|word| variable_length(word) == Some(word.len()));
    let goes_on =
        words.next().is_some_and(|word| word.len() > 3 && word.chars().all(char::is_lowercase));
    split_arrow(line).is_none()
        && !line.contains(['|', '=', '>'])
        && line.len() > 5
        && (!has_head || goes_on)
}

/// The grammar's alphabet is `alphabet` and then any other terminals that it uses.
pub fn read_grammar(
    text: &str,
    alphabet: &Alphabet,
    warnings: &mut Vec<Problem>,
) -> Result<Grammar, Problem> {
    let too_large = || Problem::from(Cause::GrammarTooLarge { most: MOST_ITEMS });
    if text.len() > MOST_BYTES {
        return Err(too_large());
    }
    let text = &*tidy(text);
    let mut lines = text
        .lines()
        .map(|line| without_comment(line).trim())
        .filter(|line| !line.is_empty())
        .peekable();
    let title = lines.next_if(|line| is_title(line));
    let mut rules = Vec::new();
    let mut variables = FxHashMap::default();
    let mut names = Names::default();
    for line in lines {
        let (head, bodies) =
            split_arrow(line).ok_or_else(|| Problem::of(text, line, Cause::NoArrow))?;
        if variable_length(head) != Some(head.len()) {
            return Err(Problem::of(text, head, Cause::BadHead));
        }
        let variable = *variables.entry(head).or_insert_with(|| {
            names.push(head);
            StateId::new(names.len() - 1)
        });
        rules.push((variable, bodies));
        if 3 * names.len() > MOST_ITEMS || 2 * rules.len() > MOST_ITEMS {
            return Err(too_large());
        }
    }
    if rules.is_empty() {
        return Err(
            title.map_or(Cause::Blank.into(), |line| Problem::of(text, line, Cause::NoArrow))
        );
    }
    warnings.extend(title.map(|line| Problem::of(text, line, Cause::TitleSkipped)));
    let epsilons = epsilons(alphabet);
    let mut alphabet = alphabet.clone();
    let mut productions = Productions::default();
    for (head, bodies) in rules {
        for body in
            split_outside(bodies, false, |byte| byte == b'|').filter(|body| !is_empty_set(body))
        {
            let problem = |cause| Problem::of(text, body, cause);
            if body.is_empty() {
                return Err(problem(Cause::EmptyAlternative));
            }
            let items = read_body(Scanner::new(text, body), &variables, &mut alphabet, &epsilons)?;
            productions
                .add(head, &items, || format!("{} → {body}", names.get(head)))
                .map_err(problem)?;
        }
    }
    Ok(productions.finish(alphabet, names))
}

/// Terminals with a variable on the grammar's side of them: a production's body, or a sentential form.
pub fn write_form(grammar: &Grammar, terminals: &[Symbol], variable: Option<StateId>) -> String {
    let mut out = String::new();
    for name in terminals.iter().map(|&symbol| grammar.alphabet.name(symbol)) {
        let like_variable = name.starts_with(|c: char| c.is_ascii_uppercase());
        push_operand(&mut out, &if like_variable { quote(name) } else { write_operand(name) });
    }
    match (variable.map(|variable| grammar.variables.get(variable)), grammar.side) {
        (None, _) if out.is_empty() => "ε".to_owned(),
        (None, _) => out,
        (Some(name), Side::Left) if out.starts_with(|c: char| c.is_ascii_digit() || c == '\'') => {
            format!("{name} {out}")
        }
        (Some(name), Side::Left) => format!("{name}{out}"),
        (Some(name), Side::Right) => out + name,
    }
}

pub fn write_grammar(grammar: &Grammar) -> String {
    let mut bodies = vec![Vec::new(); grammar.variables.len()];
    for production in &grammar.productions {
        bodies[production.head.index()].push(write_form(
            grammar,
            &production.terminals,
            production.variable,
        ));
    }
    let line = |(head, bodies): (&str, Vec<String>)| {
        format!(
            "{head} -> {}\n",
            if bodies.is_empty() { "∅".to_owned() } else { bodies.join(" | ") }
        )
    };
    grammar.variables.iter().zip(bodies).map(line).collect()
}
