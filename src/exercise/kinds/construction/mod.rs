//! `construction`: define a new automaton from the parts of any given one. The answer is run on every
//! small automaton and on seeded larger ones, and each result is compared exactly with the model's.

mod cases;
mod credit;
mod given;
mod judge;
mod language;
mod say;
#[cfg(test)]
mod tests;
mod trial;

use crate::exercise::fields::{Fields, PackErrorKind};
use crate::exercise::kind::KindContext;
use crate::exercise::require::Requirements;
use crate::exercise::task::Task;
use crate::exercise::{
    Answer, Given, Key, Kind, LinesGuide, Message, Preview, Report, Shape, Topic, Verdict,
};
use crate::notation::term::write_term;
use crate::notation::{Context, Document, Problem};
use cases::{Case, first_sample};
use credit::Source;
use given::{Class, SmallAutomaton, subscript};
use language::{
    Bounds, Builder, Section, Signature, compile, compile_unfinished, split_lines, type_check,
};
use say::Say;
use serde::Serialize;

pub static KIND: Kind = Kind {
    name: "construction",
    label: || Message::of(Say::Label),
    keys: &[Key::Shown("takes"), Key::Shown("gives"), Key::Shown("require")],
    explains_solution: false,
    read,
};

/// More symbols would leave too few of the automata of each size tried.
const MOST_SYMBOLS: usize = 10;
/// A preview runs after every key.
const PREVIEW_BOUNDS: Bounds = Bounds { states: 2_000, steps: 300_000 };

#[derive(Serialize)]
#[serde(tag = "pack", rename_all = "kebab-case")]
enum ConstructionKeyError {
    TakesOneOrTwo,
    ConstructionAlphabet { most: usize },
}

struct Construction {
    signature: Signature,
    require: Requirements,
    /// An exam has none.
    model: Option<Source>,
}

fn read_requirements(exercise: &Fields) -> Requirements {
    let deterministic = exercise.choice("gives", &[("nfa", false), ("dfa", true)]).unwrap_or(false);
    let mut require = Requirements { deterministic, ..Requirements::default() };
    if let Some(fields) = exercise.table("require") {
        if deterministic {
            require.complete = fields.flag("complete").unwrap_or(false);
        } else {
            require.no_epsilon = fields.flag("no_epsilon").unwrap_or(false);
        }
        require.max_accepting = fields.count("max_accepting");
        fields.reject_unread_keys();
    }
    require
}

fn read_signature(fields: &Fields, context: &KindContext) -> Option<Signature> {
    let names = if fields.has("takes") { fields.strings("takes") } else { vec!["dfa"] };
    let takes: Vec<_> =
        names.iter().map(|name| fields.look_up("takes", name, &Class::ALL)).collect();
    let alphabet = context.notation.alphabet.clone();
    if !(1..=2).contains(&takes.len()) {
        fields.error("takes", Message::of(ConstructionKeyError::TakesOneOrTwo));
        return None;
    } else if !(1..=MOST_SYMBOLS).contains(&alphabet.len()) {
        let error = ConstructionKeyError::ConstructionAlphabet { most: MOST_SYMBOLS };
        fields.error("alphabet", Message::of(error));
        return None;
    }
    Some(Signature { alphabet, takes: takes.into_iter().collect::<Option<_>>()? })
}

/// Every part of it must be able to apply.
fn compile_strictly(text: &str, signature: &Signature) -> Result<Source, Problem> {
    let program = compile(text, signature)?;
    match type_check(&program, text).problem {
        Some(problem) => Err(problem),
        None => Ok(Source { text: text.to_owned(), program }),
    }
}

fn read(fields: &Fields, context: &KindContext) -> Option<Box<dyn Task>> {
    let (signature, require) = (read_signature(fields, context), read_requirements(fields));
    if context.exam {
        return Some(Box::new(Construction { signature: signature?, require, model: None }));
    }
    let (text, signature) = (fields.required("solution", Fields::string)?, signature?);
    match compile_strictly(text, &signature) {
        Ok(model) => Some(Box::new(Construction { signature, require, model: Some(model) })),
        Err(problem) => {
            fields.notation_error("solution", problem, |cause| PackErrorKind::Notation { cause });
            None
        }
    }
}

impl Construction {
    fn digit(&self, side: usize) -> &'static str {
        subscript(side, self.signature.takes.len())
    }

    fn operands(&self) -> Vec<Say> {
        let operand = |(side, &class)| Say::Operand { class, digit: self.digit(side) };
        self.signature.takes.iter().enumerate().map(operand).collect()
    }

    /// The automata of a case, named as the task names them.
    fn sample(&self, case: &Case) -> Vec<Given> {
        let given = |(side, small): (usize, &SmallAutomaton)| {
            let automaton = small.named(&self.signature.alphabet, side, case.len());
            let document = Document::Table(automaton.clone().into());
            Given {
                shows_states: false,
                name: format!("A{}", self.digit(side)),
                document,
                automaton,
            }
        };
        case.iter().enumerate().map(given).collect()
    }
}

impl Task for Construction {
    fn shape(&self) -> Shape {
        let (digit, sets) = (self.digit(0), !self.signature.takes[0].is_deterministic());
        let placeholder = |section: Section| {
            (section.key(), Message::of(Say::Placeholder { section, digit, sets }))
        };
        Shape::Lines(LinesGuide {
            reference: Message::of(Say::Reference { operands: self.operands(), digit, sets }),
            placeholders: Section::ALL.map(placeholder).to_vec(),
        })
    }

    fn instructions(&self) -> Vec<Message> {
        let Requirements { deterministic, complete, no_epsilon, max_accepting, .. } = self.require;
        let alphabet = format!("{{{}}}", self.signature.alphabet.names().join(", "));
        let mut said = vec![Say::Takes { operands: self.operands(), alphabet }];
        said.push(if no_epsilon { Say::NoEpsilon } else { Say::Gives { deterministic, complete } });
        said.extend(max_accepting.map(|most| Say::MostAccepting { most }));
        said.iter().map(Message::of).collect()
    }

    fn blank(&self) -> String {
        Section::ALL.map(|section| format!("{}: ", section.key())).join("\n")
    }

    fn check(&self, answer: Answer, context: Context) -> Result<Report, Problem> {
        match &self.model {
            Some(model) => self.judge(answer.text, model, context),
            None => self.check_in_exam(answer, context),
        }
    }

    fn check_in_exam(&self, answer: Answer, context: Context) -> Result<Report, Problem> {
        compile_strictly(answer.text, &self.signature)?;
        self.preview_on(answer.text, &self.first_sample(), context)?;
        Ok(Report::new(Verdict::Withheld))
    }

    fn solution(&self) -> Option<String> {
        None
    }

    fn topics(&self) -> Vec<Topic> {
        Vec::new()
    }

    fn first_sample(&self) -> Vec<Given> {
        self.sample(&first_sample(&self.signature.takes, self.signature.alphabet.len()))
    }

    fn preview_on(&self, text: &str, sample: &[Given], _: Context) -> Result<Preview, Problem> {
        let program = compile_unfinished(text, &self.signature)?;
        let typing = type_check(&program, text);
        if let Some(problem) = typing.problem {
            return Err(problem);
        }
        let case: Case =
            sample.iter().filter_map(|it| SmallAutomaton::of(&it.automaton.nfa)).collect();
        if case.len() != self.signature.takes.len() {
            return Ok(Preview::default());
        } else if !program.has_start() {
            return Ok(Preview { remarks: vec![Message::of(Say::NotStarted)], automaton: None });
        }
        let mut builder = Builder::new(&program);
        let built = builder.build(&case, PREVIEW_BOUNDS)?;
        let automata = sample.iter().map(|given| given.name.clone()).collect();
        let states = built.nfa.states().filter(|&state| built.is_own(state)).count();
        let mut said = vec![Say::Makes { automata, states, states_in: typing.states_in }];
        said.extend(program.symbol_as_variable.clone().map(|name| Say::SymbolAsVariable { name }));
        let automaton = Some(builder.named(&built, &self.signature.alphabet));
        Ok(Preview { remarks: said.iter().map(Message::of).collect(), automaton })
    }

    fn proof(&self, Answer { text, .. }: Answer, _: Context) -> Vec<Message> {
        let (Ok(lines), Ok(program)) =
            (split_lines(text, &self.signature), compile(text, &self.signature))
        else {
            return Vec::new();
        };
        let mut said = vec![Say::ProofGiven { operands: self.operands() }];
        for section in Section::ALL {
            let own = lines.iter().filter(|line| line.key == section);
            let terms = own.filter_map(|line| line.term(text, self.signature.syntax()).ok());
            let lines = terms.map(|term| write_term(&term, &[])).collect::<Vec<_>>().join(";  ");
            said.push(Say::ProofSection { section, lines });
        }
        said.push(Say::ProofFinite { states_in: type_check(&program, text).states_in });
        said.iter().map(Message::of).collect()
    }
}
