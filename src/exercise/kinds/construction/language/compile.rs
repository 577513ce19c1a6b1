//! Compiles the lines of a construction.

use super::compile_term::membership;
use super::error::ConstructionError;
use super::names::Compiler;
use super::program::{
    AcceptRule, Clause, Expr, Form, MoveRule, Pattern, PatternForm, Program, Section, StartRule,
};
use super::value::Store;
use crate::automata::Alphabet;
use crate::exercise::kinds::construction::given::Class;
use crate::notation::term::{
    Line, Loop, NameStyle, Node, Relation, Syntax, Term, TermError, read_lines,
};
use crate::notation::{Cause, Problem};

const KEYS: [(Section, &str); 3] = [
    (Section::Start, "start initial inicio inicial"),
    (Section::Move, "move moves transition transicao transicoes movimento"),
    (Section::Accept, "accept accepting final aceita aceitacao aceitar finais"),
];

/// The last two are for two automata, and the first for one.
const FUNCTIONS: [&str; 10] = [
    "δ",
    "reach",
    "closure",
    "defined",
    "undefined",
    "union",
    "intersection",
    "difference",
    "δ1",
    "δ2",
];

/// What a construction is given.
#[derive(Clone)]
pub struct Signature {
    pub alphabet: Alphabet,
    /// One or two.
    pub takes: Vec<Class>,
}

impl Signature {
    pub fn syntax(&self) -> Syntax<'_> {
        let functions = if self.takes.len() == 1 { &FUNCTIONS[..8] } else { &FUNCTIONS[1..] };
        Syntax {
            alphabet: &self.alphabet,
            names: NameStyle::Whole,
            functions,
            verbatim_functions: &[],
        }
    }
}

/// A line, taken apart: `body for … for … if filter`.
struct Parts<'t> {
    body: &'t Term,
    loops: &'t [Loop],
    filter: Option<&'t Term>,
}

impl<'t> Parts<'t> {
    fn of(term: &'t Term) -> Parts<'t> {
        match &term.node {
            Node::For { body, loops, filter } => Parts { body, loops, filter: filter.as_deref() },
            _ => Parts { body: term, loops: &[], filter: None },
        }
    }
}

/// A part of a pattern such as `δ(p, c)`, which is compared once the loops have given its variables values.
struct LateTest<'t> {
    slot: usize,
    term: &'t Term,
}

impl Compiler<'_> {
    /// What a line says of the state that it is about.
    fn state_pattern<'t>(
        &mut self,
        term: &'t Term,
        late: &mut Vec<LateTest<'t>>,
    ) -> Result<Pattern, Problem> {
        let form = match (self.new_variable(term), &term.node) {
            (Some(name), _) => self.bind(name),
            (_, Node::Tuple(items)) => {
                let items = items.iter().map(|item| self.state_pattern(item, late));
                PatternForm::Tuple(items.collect::<Result<_, _>>()?)
            }
            (_, Node::Name(_) | Node::Number(_) | Node::Quoted(_)) => {
                PatternForm::Equal(self.expr(term)?)
            }
            _ => {
                late.push(LateTest { slot: self.slots, term });
                self.bind("")
            }
        };
        Ok(Pattern { form, span: term.span.clone() })
    }

    /// A variable of the pattern that comes again in a loop keeps its value, so `p for p in F` tests it.
    fn line_clauses(&mut self, parts: &Parts, late: Vec<LateTest>) -> Result<Vec<Clause>, Problem> {
        let mut clauses = self.clauses(parts.loops, parts.filter, 0)?;
        let mut tests = Vec::new();
        for LateTest { slot, term } in late {
            let at = |form| Expr { form, span: term.span.clone() };
            let (held, wanted) = (at(Form::Variable(slot)), self.expr(term)?);
            tests.push(at(Form::Compare(held.into(), Relation::Equal, wanted.into())));
        }
        if !tests.is_empty() {
            clauses
                .push(Clause::If(Expr { form: Form::And(tests), span: parts.body.span.clone() }));
        }
        Ok(clauses)
    }

    fn start_rule(&mut self, parts: &Parts) -> Result<StartRule, Problem> {
        // `start: q in F` is short for `start: q for q in F`.
        if parts.loops.is_empty()
            && let Some((pattern, set)) = membership(parts.body)
        {
            let loops = &[Loop { pattern: pattern.clone(), set: set.clone() }];
            return self.start_rule(&Parts { body: pattern, loops, filter: parts.filter });
        }
        let clauses = self.line_clauses(parts, Vec::new())?;
        Ok(StartRule { clauses, state: self.expr(parts.body)? })
    }

    fn accept_rule(&mut self, parts: &Parts) -> Result<AcceptRule, Problem> {
        // `accept: q in F` is short for `accept: q if q in F`.
        let (state, test) = match &parts.body.node {
            Node::Compare(state, _) => (&**state, Some(parts.body)),
            _ => (parts.body, None),
        };
        if matches!(state.node, Node::And(_) | Node::Or(_) | Node::Not(_)) {
            return Err(self.error(state, ConstructionError::NotAState));
        }
        let mut late = Vec::new();
        let state = self.state_pattern(state, &mut late)?;
        let mut clauses = self.line_clauses(parts, late)?;
        clauses.extend(test.map(|test| self.expr(test)).transpose()?.map(Clause::If));
        Ok(AcceptRule { state, clauses })
    }

    fn move_rule(&mut self, parts: &Parts) -> Result<MoveRule, Problem> {
        let Node::Arrow(left, to) = &parts.body.node else {
            return Err(self.error(parts.body, ConstructionError::NotAMove));
        };
        let Node::Tuple(items) = &left.node else {
            return Err(self.error(left, ConstructionError::NotAMove));
        };
        let (from, label) = match &items[..] {
            [from, label] => (from.clone(), label),
            // The brackets of the state were left out.
            [first, .., last, label] => {
                let node = Node::Tuple(items[..items.len() - 1].to_vec());
                (Term::new(node, first.span.start..last.span.end), label)
            }
            _ => return Err(self.error(left, ConstructionError::NotAMove)),
        };
        let mut late = Vec::new();
        let from = self.state_pattern(&from, &mut late)?;
        let mut clauses = Vec::new();
        // A new variable reads every symbol. With a loop of its own it reads what that says, which may be ε.
        if let Some(name) = self.new_variable(label) {
            let has_loop = parts.loops.iter().any(|each| each.pattern.name() == Some(name));
            let labels =
                Expr { form: self.labels(if has_loop { 0 } else { 1 }), span: label.span.clone() };
            clauses.push(Clause::For(
                Pattern { form: self.bind(name), span: label.span.clone() },
                labels,
            ));
        }
        clauses.extend(self.line_clauses(parts, late)?);
        Ok(MoveRule { from, clauses, label: self.expr(label)?, to: self.expr(to)? })
    }
}

pub fn split_lines(text: &str, signature: &Signature) -> Result<Vec<Line<Section>>, Problem> {
    read_lines(text, &KEYS, &signature.alphabet)
}

fn compile_lines(
    text: &str,
    lines: &[Line<Section>],
    signature: &Signature,
) -> Result<Program, Problem> {
    let Signature { alphabet, takes } = signature;
    let store = Store::new(alphabet);
    let mut compiler = Compiler {
        text,
        alphabet,
        takes,
        store,
        slots: 0,
        size: 0,
        scope: Vec::new(),
        symbol_as_variable: None,
    };
    let (mut starts, mut moves, mut accepts) = (Vec::new(), Vec::new(), Vec::new());
    for line in lines.iter().filter(|line| !line.is_blank) {
        let term = line.term(text, signature.syntax())?;
        let parts = Parts::of(&term);
        compiler.scope.clear();
        match line.key {
            Section::Start => starts.push(compiler.start_rule(&parts)?),
            Section::Move => moves.push(compiler.move_rule(&parts)?),
            Section::Accept => accepts.push(compiler.accept_rule(&parts)?),
        }
    }
    let Compiler { store, slots, symbol_as_variable, .. } = compiler;
    Ok(Program { takes: takes.clone(), starts, moves, accepts, slots, store, symbol_as_variable })
}

/// What is written so far: lines may be blank or missing.
pub fn compile_unfinished(text: &str, signature: &Signature) -> Result<Program, Problem> {
    compile_lines(text, &split_lines(text, signature)?, signature)
}

pub fn compile(text: &str, signature: &Signature) -> Result<Program, Problem> {
    let lines = split_lines(text, signature)?;
    let program = compile_lines(text, &lines, signature)?;
    for section in Section::ALL {
        let own = || lines.iter().filter(|line| line.key == section);
        if own().all(|line| line.is_blank) {
            return Err(match own().next() {
                Some(line) => line.problem(text, |key| TermError::BlankLine { key }),
                None => Cause::from(TermError::MissingKey { key: section.key().to_owned() }).into(),
            });
        }
    }
    Ok(program)
}
