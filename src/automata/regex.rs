//! Regular expressions, and constructors that keep them short enough to read.

use super::Symbol;

/// How deeply an expression or a condition may nest. Every walk over one is recursive.
pub const MOST_DEPTH: usize = 200;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Regex {
    /// ∅
    Empty,
    Epsilon,
    Symbol(Symbol),
    /// Σ: any one symbol.
    Any,
    Union(Vec<Regex>),
    Concat(Vec<Regex>),
    Star(Box<Regex>),
    /// One or more.
    Plus(Box<Regex>),
    Optional(Box<Regex>),
    Power(Box<Regex>, usize),
}

impl Regex {
    pub fn children(&self) -> &[Regex] {
        match self {
            Regex::Empty | Regex::Epsilon | Regex::Symbol(_) | Regex::Any => &[],
            Regex::Union(parts) | Regex::Concat(parts) => parts,
            Regex::Star(inner)
            | Regex::Plus(inner)
            | Regex::Optional(inner)
            | Regex::Power(inner, _) => std::slice::from_ref(inner),
        }
    }

    /// The number of symbols and constants written.
    pub fn size(&self) -> usize {
        self.children().iter().map(Regex::size).sum::<usize>().max(1)
    }

    pub fn depth(&self) -> usize {
        1 + self.children().iter().map(Regex::depth).max().unwrap_or(0)
    }

    fn has_empty_word(&self) -> bool {
        match self {
            Regex::Epsilon | Regex::Star(_) | Regex::Optional(_) | Regex::Power(_, 0) => true,
            Regex::Concat(parts) => parts.iter().all(Regex::has_empty_word),
            _ => self.children().iter().any(Regex::has_empty_word),
        }
    }

    fn factors(&self) -> &[Regex] {
        match self {
            Regex::Epsilon => &[],
            Regex::Concat(parts) => parts,
            _ => std::slice::from_ref(self),
        }
    }

    fn into_options(self) -> Vec<Regex> {
        match self {
            Regex::Empty => Vec::new(),
            Regex::Union(options) => options,
            other => vec![other],
        }
    }

    fn any_of(mut options: Vec<Regex>) -> Regex {
        if options.len() > 1 {
            Regex::Union(options)
        } else {
            options.pop().unwrap_or(Regex::Empty)
        }
    }

    /// The concatenation, with ∅r = ∅, εr = r and r\*r\* = r\*.
    pub fn sequence<'a>(parts: impl IntoIterator<Item = &'a Regex>) -> Regex {
        let mut factors: Vec<Regex> = parts.into_iter().flat_map(Regex::factors).cloned().collect();
        factors.dedup_by(|next, previous| matches!(next, Regex::Star(_)) && next == previous);
        match factors.len() {
            _ if factors.contains(&Regex::Empty) => Regex::Empty,
            0 | 1 => factors.pop().unwrap_or(Regex::Epsilon),
            _ => Regex::Concat(factors),
        }
    }

    /// The union, with options merged wherever that is shorter.
    pub fn or(self, other: Regex) -> Regex {
        let mut options = self.into_options();
        for option in other.into_options() {
            match options
                .iter()
                .enumerate()
                .find_map(|(i, known)| Some((i, merged(known, &option)?)))
            {
                Some((i, both)) => drop(options.splice(i..=i, both.into_options())),
                None => options.push(option),
            }
        }
        Regex::any_of(options)
    }

    /// The star, with (ε + r\* + s)\* = (r + s)\*.
    pub fn starred(self) -> Regex {
        let bare = |option| match option {
            Regex::Epsilon => Regex::Empty,
            Regex::Star(inner) => *inner,
            other => other,
        };
        match self.into_options().into_iter().map(bare).fold(Regex::Empty, Regex::or) {
            Regex::Empty => Regex::Epsilon,
            inner => Regex::Star(Box::new(inner)),
        }
    }
}

/// One expression for `first + second`, if there is a shorter one by a simple law.
fn merged(first: &Regex, second: &Regex) -> Option<Regex> {
    match (first, second) {
        _ if first == second => Some(first.clone()),
        (Regex::Epsilon, other) | (other, Regex::Epsilon) if other.has_empty_word() => {
            Some(other.clone())
        }
        (Regex::Epsilon, other) | (other, Regex::Epsilon) => match other.factors() {
            // ε + rr* = ε + r*r = r*
            [rest @ .., star @ Regex::Star(inner)] if inner.factors() == rest => Some(star.clone()),
            [star @ Regex::Star(inner), rest @ ..] if inner.factors() == rest => Some(star.clone()),
            _ => None,
        },
        _ => {
            // xay + xby = x(a + b)y
            let (a, b) = (first.factors(), second.factors());
            let front = a.iter().zip(b).take_while(|(x, y)| x == y).count();
            let ends = a[front..].iter().rev().zip(b[front..].iter().rev());
            let back = ends.take_while(|(x, y)| x == y).count();
            if front + back == 0 {
                return None;
            }
            let middle = |all: &[Regex]| Regex::sequence(&all[front..all.len() - back]);
            let between = middle(a).or(middle(b));
            let factored =
                Regex::sequence(a[..front].iter().chain([&between]).chain(&a[a.len() - back..]));
            (factored.size() < first.size() + second.size()).then_some(factored)
        }
    }
}
