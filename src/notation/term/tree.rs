//! The syntax tree that all the little languages share.

use crate::notation::{Cause, Problem};
use std::ops::Range;

#[derive(Clone, Debug, PartialEq)]
pub struct Term {
    pub node: Node,
    /// Bytes of the whole text that was read, with any brackets.
    pub span: Range<usize>,
    /// It stands in round brackets, which tells `(01)^n` from `01^n`, and `(p, c)` from `p, c`.
    pub is_bracketed: bool,
    /// The levels of terms, with this one. The parser bounds it, so a tree is safe to recurse on.
    pub(super) depth: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    /// The digits as written, since `01` may be a word.
    Number(String),
    /// In its one spelling: `delta_1` is `δ1`, `Sigma` is `Σ`, `eps` is `ε` and `comprimento` is `length`.
    Name(String),
    /// What stood in quotes, or a sign that is a symbol of the alphabet.
    Quoted(String),
    /// The first argument of one of the syntax's verbatim functions.
    Verbatim(String),
    Call(String, Vec<Term>),
    /// Two or more terms separated by commas, in brackets or not.
    Tuple(Vec<Term>),
    /// `{p, q}`. `{}` and `∅` have no members, and a comprehension has one, which is a [`Node::For`].
    Set(Vec<Term>),
    /// `{ pattern : condition }`. Commas in the condition have become `and`.
    SuchThat(Box<Term>, Box<Term>),
    /// `body for x in S for y in T if filter`, with at least one loop or the filter.
    For {
        body: Box<Term>,
        loops: Vec<Loop>,
        filter: Option<Box<Term>>,
    },
    /// `then if test else otherwise`
    Conditional {
        then: Box<Term>,
        test: Box<Term>,
        otherwise: Box<Term>,
    },
    /// `from -> to`
    Arrow(Box<Term>, Box<Term>),
    Or(Vec<Term>),
    And(Vec<Term>),
    Not(Box<Term>),
    /// `i < j <= k`: the first term, and each relation with the term after it.
    Compare(Box<Term>, Vec<(Relation, Term)>),
    Binary(Box<Term>, Operator, Box<Term>),
    Negative(Box<Term>),
    /// Two or more terms side by side: a product such as `2n`, or a word such as `a^p b^p`.
    Row(Vec<Term>),
    Power(Box<Term>, Box<Term>),
    /// `w^R`
    Reverse(Box<Term>),
    /// `Σ*`
    Star(Box<Term>),
    Factorial(Box<Term>),
    /// `|w|`, or `|w|_a` with its subscript.
    Bars(Box<Term>, Option<Box<Term>>),
}

/// `for pattern in set`
#[derive(Clone, Debug, PartialEq)]
pub struct Loop {
    pub pattern: Term,
    pub set: Term,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Union,
    Intersection,
    Difference,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
    In,
    NotIn,
    /// `⊆`
    Subset,
}

impl Node {
    /// The terms directly inside, in the order in which they are written.
    pub fn children(&self) -> Vec<&Term> {
        match self {
            Node::Number(_) | Node::Name(_) | Node::Quoted(_) | Node::Verbatim(_) => Vec::new(),
            Node::Call(_, terms)
            | Node::Tuple(terms)
            | Node::Set(terms)
            | Node::Or(terms)
            | Node::And(terms)
            | Node::Row(terms) => terms.iter().collect(),
            Node::Not(term)
            | Node::Negative(term)
            | Node::Reverse(term)
            | Node::Star(term)
            | Node::Factorial(term)
            | Node::Bars(term, None) => vec![term],
            Node::SuchThat(left, right)
            | Node::Arrow(left, right)
            | Node::Binary(left, _, right)
            | Node::Power(left, right)
            | Node::Bars(left, Some(right)) => vec![left, right],
            Node::Conditional { then, test, otherwise } => vec![then, test, otherwise],
            Node::Compare(first, links) => {
                [&**first].into_iter().chain(links.iter().map(|(_, term)| term)).collect()
            }
            Node::For { body, loops, filter } => {
                let loops = loops.iter().flat_map(|each| [&each.pattern, &each.set]);
                [&**body].into_iter().chain(loops).chain(filter.as_deref()).collect()
            }
        }
    }
}

impl Term {
    pub fn new(node: Node, span: Range<usize>) -> Term {
        let depth = 1 + node.children().iter().map(|child| child.depth).max().unwrap_or(0);
        Term { node, span, is_bracketed: false, depth }
    }

    /// A problem at this term. `text` is the whole text that was read.
    pub fn problem(&self, text: &str, cause: impl Into<Cause>) -> Problem {
        Problem::at(text, self.span.clone(), cause)
    }

    /// The name, if the term is just a name.
    pub fn name(&self) -> Option<&str> {
        match &self.node {
            Node::Name(name) => Some(name),
            _ => None,
        }
    }
}

impl Operator {
    pub(super) const ALL: [Operator; 8] = [
        Operator::Add,
        Operator::Subtract,
        Operator::Multiply,
        Operator::Divide,
        Operator::Remainder,
        Operator::Union,
        Operator::Intersection,
        Operator::Difference,
    ];

    pub fn sign(self) -> &'static str {
        ["+", "-", "*", "/", "%", "∪", "∩", "∖"][self as usize]
    }

    pub(super) fn level(self) -> Level {
        match self {
            Operator::Union | Operator::Difference => Level::Union,
            Operator::Intersection => Level::Intersection,
            Operator::Add | Operator::Subtract => Level::Sum,
            Operator::Multiply | Operator::Divide | Operator::Remainder => Level::Product,
        }
    }
}

impl Relation {
    pub(super) const ALL: [Relation; 9] = [
        Relation::Equal,
        Relation::NotEqual,
        Relation::Less,
        Relation::AtMost,
        Relation::Greater,
        Relation::AtLeast,
        Relation::In,
        Relation::NotIn,
        Relation::Subset,
    ];

    pub fn sign(self) -> &'static str {
        ["=", "≠", "<", "≤", ">", "≥", "∈", "∉", "⊆"][self as usize]
    }
}

/// How tightly a term holds together, the loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Level {
    For,
    Arrow,
    List,
    Conditional,
    Or,
    And,
    Not,
    Compare,
    Union,
    Intersection,
    Sum,
    Product,
    Negative,
    Row,
    Power,
    Atom,
}

impl Level {
    /// The level of what stands to the right of a binary operator of this level.
    pub(super) fn tighter(self) -> Level {
        match self {
            Level::Union => Level::Intersection,
            Level::Intersection => Level::Sum,
            Level::Sum => Level::Product,
            _ => Level::Negative,
        }
    }
}
