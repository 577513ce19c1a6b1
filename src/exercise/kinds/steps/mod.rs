//! `steps`: fill in an algorithm's own table. The worked solution is the key.

mod mark_sheet;
mod mark_table;
mod marking;

pub use marking::Mistake;

use super::{Instruction, KindContext, Shape, TableRules, Task};
use crate::automata::product::Operation;
use crate::automata::{Automaton, AutomatonKind, Limit, Nfa};
use crate::exercise::pack::{Fields, PackErrorKind};
use crate::exercise::{Answer, Report};
use crate::notation::table::{DraftAutomaton, write_draft};
use crate::notation::word::read_word;
use crate::notation::{Context, Document, Problem};
use crate::steps::{Algorithm, Key, Peel, Request, work};

struct Steps {
    algorithm: Algorithm,
    given: Automaton,
    key: Key,
}

/// Why the algorithm cannot be set on this automaton, if it cannot.
fn unfit(algorithm: Algorithm, class: AutomatonKind) -> Option<PackErrorKind> {
    match (algorithm, class) {
        (Algorithm::Product, AutomatonKind::CompleteDfa) => None,
        (Algorithm::Product, _) => Some(PackErrorKind::DfaWanted { complete: true }),
        (Algorithm::Complete, AutomatonKind::CompleteDfa) => Some(PackErrorKind::AlreadyComplete),
        (
            Algorithm::Complete | Algorithm::Aped | Algorithm::Ateq | Algorithm::Minimise,
            AutomatonKind::Nfa | AutomatonKind::EpsilonNfa,
        ) => Some(PackErrorKind::DfaWanted { complete: false }),
        _ => None,
    }
}

pub(super) fn read(fields: &Fields, setting: &KindContext) -> Option<Box<dyn Task>> {
    let algorithms = Algorithm::MARKED.map(|algorithm| (algorithm.name(), algorithm));
    let algorithm = fields.required("algorithm", |fields, key| fields.choice(key, &algorithms))?;
    let mut request = Request::new(algorithm, Vec::new());
    if algorithm == Algorithm::Product {
        request.operation =
            fields.required("operation", |fields, key| fields.choice(key, &Operation::ALL))?;
    }
    if algorithm == Algorithm::Delta {
        request.peel = fields.choice("peel", &Peel::ALL).unwrap_or_default();
        request.word = fields.required("word", Fields::string)?.to_owned();
    }
    let alphabet = setting
        .givens
        .iter()
        .fold(setting.context.alphabet.clone(), |all, given| all.union(&given.automaton.alphabet));
    let givens: Vec<Automaton> =
        setting.givens.iter().map(|given| given.automaton.clone().over(&alphabet)).collect();
    let flaw = (givens.len() != algorithm.operands())
        .then(|| ("algorithm", PackErrorKind::GivensWanted { wanted: algorithm.operands() }));
    let flaw = flaw
        .or_else(|| {
            Some(("algorithm", givens.iter().find_map(|given| unfit(algorithm, given.nfa.kind()))?))
        })
        .or_else(|| {
            Some((
                "word",
                PackErrorKind::ForeignSymbol { symbol: read_word(&request.word, &alphabet).err()? },
            ))
        });
    if let Some((key, flaw)) = flaw {
        fields.flaw(key, flaw);
        return None;
    }
    request.operands = givens.iter().map(|given| Document::Table(given.clone().into())).collect();
    let working = work(request, &Limit::default());
    let key = working
        .map_err(|problem| {
            fields.flaw("algorithm", PackErrorKind::Notation { cause: problem.cause })
        })
        .ok()?
        .key?;
    Some(Box::new(Steps { algorithm, given: givens.into_iter().next()?, key }))
}

impl Task for Steps {
    fn shape(&self) -> Shape {
        match &self.key {
            Key::Sheet(key) => Shape::Sheet(key.sheet.clone()),
            Key::Table(_) => {
                let sets = self.algorithm == Algorithm::RemoveEpsilon;
                Shape::Tables {
                    count: 1,
                    rules: TableRules { sets, epsilon: false, own_alphabet: false },
                }
            }
        }
    }

    fn instructions(&self) -> Vec<Instruction> {
        vec![Instruction::Steps { algorithm: self.algorithm }]
    }

    fn check(&self, answer: Answer, context: Context) -> Result<Report, Problem> {
        self.key.mark(self.algorithm, answer.text, context)
    }

    fn solution(&self) -> Option<String> {
        Some(self.key.write())
    }

    fn blank(&self) -> String {
        let Automaton { alphabet, names, nfa } = self.given.clone();
        let (names, initial) = match (&self.key, self.algorithm) {
            (Key::Sheet(key), _) => return key.sheet.write::<&str>(&[]),
            (_, Algorithm::Complete) => return write_draft(&self.given.clone().into()),
            (_, Algorithm::RemoveEpsilon) => (names, nfa.initial),
            // The first thing to work out is the first row's name.
            _ => (["?"].into_iter().collect(), Default::default()),
        };
        let nfa = Nfa::new(alphabet.len(), initial, vec![false; names.len()], Vec::new());
        write_draft(&DraftAutomaton::from(Automaton { alphabet, names, nfa }))
    }
}
