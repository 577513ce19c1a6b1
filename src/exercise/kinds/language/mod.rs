//! `dfa`, `nfa`, `regex` and `grammar`: describe the reference's language. This file has the task and
//! its model answer, and `judge` the verdict.

mod judge;

use super::reference::{Reference, smallest};
use super::{Instruction, Kind, KindContext, Shape, TableRules, Task};
use crate::automata::eliminate::expression;
use crate::automata::grammar::Grammar;
use crate::automata::{Alphabet, Automaton, Dfa, Limit, Nfa};
use crate::exercise::diagnosis::Misreadings;
use crate::exercise::pack::{Fields, PackErrorKind, ValidationLevel};
use crate::exercise::require::Requirements;
use crate::exercise::{Answer, Report};
use crate::notation::expression::{Plus, write_expression};
use crate::notation::grammar::write_grammar;
use crate::notation::symbols::write_alphabet;
use crate::notation::table::write_table;
use crate::notation::word::{read_word, write_word};
use crate::notation::{Context, Document, Form, Problem};
use std::sync::OnceLock;

struct Language {
    kind: Kind,
    alphabet: Alphabet,
    plus: Plus,
    require: Requirements,
    /// The example words that are in the language, and those that are not.
    examples: [Vec<String>; 2],
    reference: Option<Reference>,
    misreadings: OnceLock<Misreadings>,
    /// The states of the smallest right table that is known.
    smallest_known: OnceLock<Option<usize>>,
}

fn read_requirements(exercise: &Fields, kind: Kind) -> Requirements {
    let mut require = Requirements { deterministic: kind == Kind::Dfa, ..Requirements::default() };
    if matches!(kind, Kind::Dfa | Kind::Nfa)
        && let Some(fields) = exercise.table("require")
    {
        [require.complete, require.minimal, require.no_epsilon] =
            ["complete", "minimal", "no_epsilon"].map(|key| fields.flag(key).unwrap_or(false));
        [require.max_states, require.max_transitions, require.max_accepting] =
            ["max_states", "max_transitions", "max_accepting"].map(|key| fields.count(key));
        fields.finish();
    }
    require
}

/// No DFA has fewer states, moves or accepting states than the minimal one.
fn audit_requirements(fields: &Fields, require: &Requirements, reference: &Reference) -> bool {
    let least = Nfa::from(&smallest(reference.dfa.clone(), require.complete));
    let bounds = [
        (require.max_states, least.state_count()),
        (require.max_transitions, least.move_count()),
        (require.max_accepting, least.accepting_states().count()),
    ];
    let unmet = bounds.into_iter().find(|&(most, needed)| most.is_some_and(|most| most < needed));
    let unmet = unmet.filter(|_| require.deterministic || require.minimal);
    unmet
        .inspect(|&(_, needed)| fields.flaw("require", PackErrorKind::Unmeetable { needed }))
        .is_none()
}

pub(super) fn read(fields: &Fields, setting: &KindContext) -> Option<Box<dyn Task>> {
    let alphabet = setting.context.alphabet.clone();
    let require = read_requirements(fields, setting.kind);
    let reference = Reference::read(fields, setting);
    let auditing =
        reference.iter().flatten().next().filter(|_| fields.scrutiny() == ValidationLevel::Audit);
    let examples = [("accept", true), ("reject", false)].map(|(key, accepted)| {
        let written = |text| match read_word(text, &alphabet) {
            Ok(word) => {
                let written = write_word(&word, &alphabet);
                if auditing.is_some_and(|reference| reference.dfa.accepts(&word) != accepted) {
                    fields.flaw(
                        key,
                        PackErrorKind::Contradiction { word: written.clone(), accepted: !accepted },
                    );
                }
                Some(written)
            }
            Err(symbol) => {
                fields.flaw(key, PackErrorKind::ForeignSymbol { symbol });
                None
            }
        };
        fields
            .strings(key)
            .into_iter()
            .filter(|_| !alphabet.is_empty())
            .filter_map(written)
            .collect()
    });
    if auditing.is_some_and(|reference| !audit_requirements(fields, &require, reference)) {
        return None;
    }
    let (kind, plus) = (setting.kind, setting.context.plus);
    Some(Box::new(Language {
        kind,
        alphabet,
        plus,
        require,
        examples,
        reference: reference?,
        misreadings: OnceLock::new(),
        smallest_known: OnceLock::new(),
    }))
}

impl Language {
    fn form(&self) -> Form {
        match self.kind {
            Kind::Regex => Form::Expression,
            Kind::Grammar => Form::Grammar,
            _ => Form::Table,
        }
    }

    fn fewest_states(&self, minimal: &Dfa) -> usize {
        smallest(minimal.resized(self.alphabet.len()), self.require.complete).state_count()
    }

    fn meeting_requirements(&self, automaton: Automaton) -> Option<Automaton> {
        let fewest = self.fewest_states(&self.reference.as_ref()?.dfa);
        self.require
            .violations(&automaton, self.alphabet.len(), fewest)
            .is_empty()
            .then_some(automaton)
    }

    fn acceptable_table(&self, document: &Document) -> Option<Automaton> {
        let Document::Table(sketch) = document else { return None };
        self.meeting_requirements(sketch.automaton.clone().over(&self.alphabet))
    }

    fn made_table(&self, reference: &Reference) -> Option<Automaton> {
        let dfa = smallest(reference.dfa.clone(), self.require.complete);
        self.meeting_requirements(Automaton::numbered(self.alphabet.clone(), Nfa::from(&dfa)))
    }
}

impl Task for Language {
    fn shape(&self) -> Shape {
        let sets = !(self.require.deterministic || self.require.minimal);
        match self.form() {
            Form::Table => Shape::Tables {
                count: 1,
                rules: TableRules {
                    sets,
                    epsilon: sets && !self.require.no_epsilon,
                    own_alphabet: false,
                },
            },
            form => Shape::Text(form),
        }
    }

    fn instructions(&self) -> Vec<Instruction> {
        let Requirements { complete, minimal, .. } = self.require;
        let demands = [
            self.require.no_epsilon.then_some(Instruction::NoEpsilon),
            self.require.max_states.map(|most| Instruction::MaxStates { most }),
            self.require.max_transitions.map(|most| Instruction::MaxTransitions { most }),
            self.require.max_accepting.map(|most| Instruction::MaxAccepting { most }),
        ];
        let demands = demands.into_iter().flatten().collect();
        let kind = if minimal { Kind::Dfa } else { self.kind };
        let [accept, reject] =
            self.examples.each_ref().map(|words| (!words.is_empty()).then(|| words.join(", ")));
        let instructions = [
            Some(Instruction::Build {
                kind,
                complete,
                minimal,
                alphabet: write_alphabet(&self.alphabet),
                demands,
            }),
            accept.map(|words| Instruction::Accepts { words }),
            reject.map(|words| Instruction::Rejects { words }),
            (self.kind == Kind::Regex)
                .then_some(Instruction::Expression { repeat: self.plus == Plus::Repeat }),
            (self.kind == Kind::Grammar).then_some(Instruction::Grammar),
        ];
        instructions.into_iter().flatten().collect()
    }

    fn inspect(&self, answer: Answer, context: Context) -> Result<Report, Problem> {
        self.withhold(answer, context)
    }

    fn check(&self, answer: Answer, context: Context) -> Result<Report, Problem> {
        match &self.reference {
            Some(reference) => self.judge(answer, context, reference),
            None => self.withhold(answer, context),
        }
    }

    fn solution(&self) -> Option<String> {
        let reference = self.reference.as_ref()?;
        let minimal = || Automaton::numbered(self.alphabet.clone(), Nfa::from(&reference.dfa));
        let written =
            reference.documents.iter().find_map(|document| match (self.form(), document) {
                (Form::Table, _) => self.acceptable_table(document).as_ref().map(write_table),
                (Form::Expression, Document::Expression(e)) => {
                    Some(write_expression(&e.regex, &e.alphabet, self.plus) + "\n")
                }
                (Form::Grammar, Document::Grammar(grammar)) => Some(write_grammar(grammar)),
                _ => None,
            });
        written.or_else(|| match self.form() {
            Form::Expression => {
                let regex = expression(&minimal().nfa, &Limit::default()).ok()?;
                Some(write_expression(&regex, &self.alphabet, self.plus) + "\n")
            }
            Form::Grammar => Some(write_grammar(&Grammar::of(&minimal()))),
            _ => self.made_table(reference).as_ref().map(write_table),
        })
    }

    fn reference(&self) -> Option<&Reference> {
        self.reference.as_ref()
    }
}
