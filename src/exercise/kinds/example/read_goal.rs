//! Gives the text of a goal its meaning.

use super::goal::{Function, Goal, LanguageTerm, NumberTerm, Property, WordTerm};
use crate::automata::product::Operation;
use crate::exercise::ObjectForm;
use crate::notation::bounds::excerpt;
use crate::notation::term::{
    NameStyle, Node, Operator, Relation, Sort, Syntax, Term, TermError, read_term,
};
use crate::notation::word::read_word;
use crate::notation::{Cause, Context, Document, Form, Problem};
use crate::steps::Algorithm;
use serde::Serialize;

const PROPERTIES: [(&str, Property); 4] = [
    ("empty", Property::Empty),
    ("finite", Property::Finite),
    ("complete", Property::Complete),
    ("deterministic", Property::Deterministic),
];
const MEASURES: [&str; 3] = ["states", "accepting", "length"];

#[derive(Serialize)]
#[serde(tag = "example", rename_all = "kebab-case")]
enum GoalError {
    LanguageWanted,
    AutomatonWanted { name: String },
    NotAWord { text: String },
}

/// What a goal may name: an object, or a given.
pub struct Named {
    pub name: String,
    pub form: ObjectForm,
}

struct GoalReader<'a> {
    text: &'a str,
    names: &'a [Named],
    context: Context<'a>,
}

type Read<T> = Result<T, Problem>;

/// Reads a text as a term, with the functions that goals have.
pub fn read_goal_term(text: &str, context: Context) -> Read<Term> {
    let of_languages = Function::ALL.iter().map(|(name, _)| *name);
    let tests = PROPERTIES.iter().map(|(name, _)| *name).chain(["subset"]);
    let functions: Vec<&str> = of_languages.chain(tests).chain(MEASURES).collect();
    let syntax = Syntax {
        alphabet: context.alphabet,
        names: NameStyle::Whole,
        functions: &functions,
        verbatim_functions: &[],
    };
    // `ateq op` spells the quotients with a hyphen, which a term would read as a minus.
    read_term(&text.replace("t-quotient", "t_quotient"), syntax)
}

pub fn read_goal(text: &str, names: &[Named], context: Context) -> Read<Goal> {
    GoalReader { text, names, context }.goal(&read_goal_term(text, context)?)
}

impl GoalReader<'_> {
    fn error(&self, term: &Term, error: GoalError) -> Problem {
        term.problem(self.text, Cause::of_format(error))
    }

    fn wanted(&self, term: &Term, sort: Sort) -> Problem {
        term.problem(self.text, TermError::Wanted { sort })
    }

    fn miscounted(&self, call: &Term, name: &str, wanted: usize) -> Problem {
        call.problem(self.text, TermError::ArgumentCount { name: name.to_owned(), wanted })
    }

    fn find(&self, term: &Term, name: &str) -> Read<(usize, ObjectForm)> {
        let known = self.names.iter().map(|it| it.name.as_str());
        match known.clone().position(|it| it == name) {
            Some(place) => Ok((place, self.names[place].form)),
            None => Err(term.problem(self.text, TermError::unknown_name(name, known))),
        }
    }

    /// Whether it is made of word objects and ε, with any quoted text among them.
    fn is_word(&self, term: &Term) -> bool {
        let is_quoted = |term: &Term| matches!(term.node, Node::Quoted(_));
        match &term.node {
            Node::Name(name) => {
                name == "ε" || self.find(term, name).is_ok_and(|(_, form)| form == ObjectForm::Word)
            }
            Node::Reverse(inner) => self.is_word(inner),
            Node::Row(parts) => self.has_word_among(parts, is_quoted),
            Node::Call(name, parts) => {
                ["concat", "reverse"].contains(&name.as_str())
                    && self.has_word_among(parts, is_quoted)
            }
            _ => false,
        }
    }

    fn has_word_among(&self, parts: &[Term], is_quoted: impl Fn(&Term) -> bool) -> bool {
        let mut unquoted = parts.iter().filter(|part| !is_quoted(part)).peekable();
        unquoted.peek().is_some() && unquoted.all(|part| self.is_word(part))
    }

    fn words(&self, terms: &[Term]) -> Read<Vec<WordTerm>> {
        terms.iter().map(|term| self.word(term)).collect()
    }

    fn word(&self, term: &Term) -> Read<WordTerm> {
        Ok(match &term.node {
            Node::Name(name) if name == "ε" => WordTerm::Literal(Vec::new()),
            Node::Name(name) => {
                match (self.find(term, name), read_word(name, self.context.alphabet)) {
                    (Ok((place, ObjectForm::Word)), _) => WordTerm::Named(place),
                    (Ok(_), _) => return Err(self.wanted(term, Sort::Word)),
                    (Err(_), Ok(word)) => WordTerm::Literal(word),
                    (Err(problem), Err(_)) => return Err(problem),
                }
            }
            Node::Quoted(text) | Node::Number(text) => {
                let not_a_word = |_| self.error(term, GoalError::NotAWord { text: excerpt(text) });
                WordTerm::Literal(read_word(text, self.context.alphabet).map_err(not_a_word)?)
            }
            Node::Row(parts) => WordTerm::Concat(self.words(parts)?),
            Node::Reverse(inner) => WordTerm::Reverse(self.word(inner)?.into()),
            Node::Call(name, parts) => match (name.as_str(), &parts[..]) {
                ("concat", _) => WordTerm::Concat(self.words(parts)?),
                ("reverse", [inner]) => WordTerm::Reverse(self.word(inner)?.into()),
                _ => return Err(self.wanted(term, Sort::Word)),
            },
            _ => return Err(self.wanted(term, Sort::Word)),
        })
    }

    fn expression(&self, term: &Term, text: &str) -> Read<LanguageTerm> {
        match Document::read_as(Form::Expression, text, self.context, &mut Vec::new()) {
            Ok(Document::Expression(read))
                if read.alphabet.len() <= self.context.alphabet.len() =>
            {
                Ok(LanguageTerm::Expression(read))
            }
            Ok(_) => Err(self.error(term, GoalError::NotAWord { text: excerpt(text) })),
            Err(problem) => Err(term.problem(self.text, problem.cause)),
        }
    }

    fn apply<'t>(
        &self,
        function: Function,
        operands: impl IntoIterator<Item = &'t Term>,
    ) -> Read<LanguageTerm> {
        let operand = |term| match function {
            Function::Swap | Function::EitherProduct => self.automaton(term),
            _ => self.language(term),
        };
        Ok(LanguageTerm::Apply(function, operands.into_iter().map(operand).collect::<Read<_>>()?))
    }

    fn language(&self, term: &Term) -> Read<LanguageTerm> {
        let construct = Function::Construct;
        match &term.node {
            _ if self.is_word(term) => Ok(LanguageTerm::Words(vec![self.word(term)?])),
            Node::Name(name) if name == "Σ" => self.expression(term, name),
            Node::Name(name) => Ok(LanguageTerm::Named(self.find(term, name)?.0)),
            Node::Quoted(text) => self.expression(term, text),
            Node::Set(words) => Ok(LanguageTerm::Words(self.words(words)?)),
            Node::Row(parts) => self.apply(construct(Algorithm::Concat), parts),
            Node::Star(inner) => self.apply(construct(Algorithm::Star), [&**inner]),
            Node::Reverse(inner) => self.apply(construct(Algorithm::Reverse), [&**inner]),
            Node::Binary(left, operator, right) => {
                let function = match operator {
                    Operator::Union => construct(Algorithm::Union),
                    Operator::Intersection => Function::Product(Operation::Intersection),
                    Operator::Difference => Function::Product(Operation::Difference),
                    _ => return Err(self.error(term, GoalError::LanguageWanted)),
                };
                self.apply(function, [&**left, &**right])
            }
            Node::Call(name, operands) => {
                match Function::ALL.iter().find(|(known, _)| known == name) {
                    Some(&(_, function)) if operands.len().min(2) == function.operands() => {
                        self.apply(function, operands)
                    }
                    Some((_, function)) => Err(self.miscounted(term, name, function.operands())),
                    None => Err(self.error(term, GoalError::LanguageWanted)),
                }
            }
            _ => Err(self.error(term, GoalError::LanguageWanted)),
        }
    }

    /// A term whose states matter. Those of an expression would be Thompson's, which the student never sees.
    fn automaton(&self, term: &Term) -> Read<LanguageTerm> {
        let language = self.language(term)?;
        let has_states = match language {
            LanguageTerm::Named(place) => self.names[place].form != ObjectForm::Regex,
            LanguageTerm::Expression(_) | LanguageTerm::Words(_) => false,
            LanguageTerm::Apply(..) => true,
        };
        if !has_states {
            let name = excerpt(&self.text[term.span.clone()]);
            return Err(self.error(term, GoalError::AutomatonWanted { name }));
        }
        Ok(language)
    }

    fn is_number(term: &Term) -> bool {
        match &term.node {
            Node::Number(_) | Node::Bars(..) => true,
            Node::Call(name, _) => MEASURES.contains(&name.as_str()),
            Node::Binary(first, ..) => Self::is_number(first),
            _ => false,
        }
    }

    fn number(&self, term: &Term) -> Read<NumberTerm> {
        use Operator::{Add, Multiply, Remainder, Subtract};
        let binary = |left, operator, right| -> Read<NumberTerm> {
            Ok(NumberTerm::Binary(self.number(left)?.into(), operator, self.number(right)?.into()))
        };
        match &term.node {
            Node::Number(digits) => {
                let number =
                    digits.parse().map_err(|_| term.problem(self.text, Cause::NumberTooLarge))?;
                Ok(NumberTerm::Literal(number))
            }
            Node::Bars(word, None) => Ok(NumberTerm::Length(self.word(word)?)),
            Node::Binary(left, operator @ (Add | Subtract | Multiply | Remainder), right) => {
                binary(left, *operator, right)
            }
            Node::Call(name, arguments) if Self::is_number(term) => {
                match (name.as_str(), &arguments[..]) {
                    ("states", [automaton]) => Ok(NumberTerm::States(self.automaton(automaton)?)),
                    ("accepting", [automaton]) => {
                        Ok(NumberTerm::Accepting(self.automaton(automaton)?))
                    }
                    (_, [word]) => Ok(NumberTerm::Length(self.word(word)?)),
                    _ => Err(self.miscounted(term, name, 1)),
                }
            }
            _ => Err(self.wanted(term, Sort::Number)),
        }
    }

    fn equality(&self, left: &Term, right: &Term) -> Read<Goal> {
        let is_literal = |term: &Term| self.word(term).is_ok();
        if (self.is_word(left) && is_literal(right)) || (self.is_word(right) && is_literal(left)) {
            return Ok(Goal::SameWord(self.word(left)?, self.word(right)?));
        }
        Ok(Goal::SameLanguage(self.language(left)?, self.language(right)?))
    }

    fn comparison(&self, left: &Term, relation: Relation, right: &Term) -> Read<Goal> {
        let is_of_numbers = Self::is_number(left) && Self::is_number(right);
        Ok(match relation {
            Relation::In => Goal::Member(self.word(left)?, self.language(right)?),
            Relation::NotIn => self.comparison(left, Relation::In, right)?.negated(),
            Relation::Subset => Goal::Subset(self.language(left)?, self.language(right)?),
            Relation::Equal if !is_of_numbers => self.equality(left, right)?,
            Relation::NotEqual if !is_of_numbers => self.equality(left, right)?.negated(),
            _ => Goal::Compare(self.number(left)?, relation, self.number(right)?),
        })
    }

    fn goal(&self, term: &Term) -> Read<Goal> {
        let all = |terms: &[Term]| terms.iter().map(|it| self.goal(it)).collect::<Read<Vec<_>>>();
        match &term.node {
            Node::Not(inner) => Ok(self.goal(inner)?.negated()),
            Node::And(parts) => Ok(Goal::All(all(parts)?)),
            Node::Or(options) => Ok(Goal::Any(all(options)?)),
            Node::Compare(first, links) => {
                let lefts = [&**first].into_iter().chain(links.iter().map(|(_, right)| right));
                let each = lefts
                    .zip(links)
                    .map(|(left, (relation, right))| self.comparison(left, *relation, right));
                let mut tests = each.collect::<Read<Vec<_>>>()?;
                Ok(if tests.len() == 1 { tests.remove(0) } else { Goal::All(tests) })
            }
            Node::Call(name, arguments) => {
                let property = PROPERTIES.iter().find(|(known, _)| known == name).map(|row| row.1);
                match (property, &arguments[..]) {
                    (Some(it @ (Property::Empty | Property::Finite)), [of]) => {
                        Ok(Goal::Has(it, self.language(of)?))
                    }
                    (Some(it), [of]) => Ok(Goal::Has(it, self.automaton(of)?)),
                    (Some(_), _) => Err(self.miscounted(term, name, 1)),
                    (None, [left, right]) if name == "subset" => {
                        self.comparison(left, Relation::Subset, right)
                    }
                    (None, _) if name == "subset" => Err(self.miscounted(term, name, 2)),
                    (None, _) => Err(self.wanted(term, Sort::Test)),
                }
            }
            _ => Err(self.wanted(term, Sort::Test)),
        }
    }
}
