//! `counterexample`: build what refutes a claim. The faulty construction is carried out on the answer.

use super::{Instruction, KindContext, Shape, TableRules, Task};

use crate::automata::complete::{complete_dfa, swap_marks};
use crate::automata::minimise::minimal_dfa;
use crate::automata::product::{Operation, all_pairs};
use crate::automata::subsets::determinise;
use crate::automata::union_find::counterexample;
use crate::automata::{Alphabet, Automaton, Limit, TooLarge};
use crate::exercise::pack::Fields;
use crate::exercise::require::Requirements;
use crate::exercise::{Answer, Finding, Report, Verdict, Violation};
use crate::notation::bounds::check_foreign_symbols;
use crate::notation::word::{word_text, write_word};
use crate::notation::{Context, Document, Form, Problem};

/// The line between two tables of one answer.
pub const TABLE_BREAK: &str = "===";

/// The tables of an answer. Each is padded with the line breaks above it, so that its lines keep their numbers.
pub fn split_tables(text: &str) -> Vec<String> {
    let mut tables = vec![String::new()];
    for (above, line) in text.lines().enumerate() {
        let count = tables.len();
        if line.trim() == TABLE_BREAK && count < 10 {
            tables.push("\n".repeat(above + 1));
        } else {
            tables[count - 1].extend([line, "\n"]);
        }
    }
    tables
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Claim {
    OneAcceptingState,
    SwapCompleteNfa,
    SwapDfa,
    ProductUnion,
}

const CLAIMS: [(&str, Claim); 4] = [
    ("one-accepting-state", Claim::OneAcceptingState),
    ("swap-complete-nfa", Claim::SwapCompleteNfa),
    ("swap-dfa", Claim::SwapDfa),
    ("product-union", Claim::ProductUnion),
];

pub(super) fn read(fields: &Fields, setting: &KindContext) -> Option<Box<dyn Task>> {
    if !setting.exam {
        fields.required("solution", Fields::string);
    }
    Some(Box::new(fields.required("claim", |fields, key| fields.choice(key, &CLAIMS))?))
}

impl Claim {
    fn tables(self) -> usize {
        if self == Claim::ProductUnion { 2 } else { 1 }
    }

    /// What the claim speaks of.
    fn requirements(self) -> Requirements {
        Requirements {
            deterministic: matches!(self, Claim::OneAcceptingState | Claim::SwapDfa),
            complete: self == Claim::SwapCompleteNfa,
            no_epsilon: matches!(self, Claim::SwapCompleteNfa | Claim::ProductUnion),
            ..Requirements::default()
        }
    }

    /// Reads the answer, and unless it is what the claim speaks of, says so with the verdict `failing`.
    fn with_automata(
        self,
        answer: Answer,
        context: Context,
        failing: Verdict,
        judge: impl FnOnce(Vec<Automaton>) -> Result<Report, TooLarge>,
    ) -> Result<Report, Problem> {
        let tables = split_tables(answer.text);
        if tables.len() != self.tables() {
            return Ok(Report::new(failing).saying(Finding::TablesWanted { wanted: self.tables() }));
        }
        let (mut automata, mut violations, mut warnings) = (Vec::new(), Vec::new(), Vec::new());
        let context = Context { alphabet: &Alphabet::default(), ..context };
        for table in &tables {
            let document = Document::read(
                table,
                answer.format.or(Some(Form::Table.format())),
                context,
                &mut warnings,
            )?;
            let given = document.form();
            let automaton = document.automaton(context.alphabet, context.limit)?;
            check_foreign_symbols(&automaton, 0)?;
            if given == Form::Table {
                violations.extend(self.requirements().violations(
                    &automaton,
                    automaton.alphabet.len(),
                    0,
                ));
            } else {
                violations.push(Violation::WrongForm { given, wanted: Form::Table });
            }
            automata.push(automaton);
        }
        let report = if violations.is_empty() {
            judge(automata)?
        } else {
            Report::new(failing).breaking(violations)
        };
        Ok(Report { warnings, ..report })
    }

    fn refute(self, mut automata: Vec<Automaton>, limit: &Limit) -> Result<Report, TooLarge> {
        let first = automata.remove(0);
        let refuted = |finding, word: &[_], alphabet| Report {
            word: Some(word_text(word, alphabet)),
            ..Report::new(Verdict::Correct).saying(finding)
        };
        Ok(if let Some(second) = automata.pop() {
            let symbols = first.alphabet.len() + second.alphabet.len();
            limit.check_states(first.nfa.state_count() * second.nfa.state_count(), symbols)?;
            limit.check_cells(first.nfa.move_count().saturating_mul(second.nfa.move_count()))?;
            let (first, second) = first.align(second);
            let product = all_pairs(&first.nfa, &second.nfa, Operation::Union, limit)?;
            let union = first.union(second);
            counterexample(&determinise(&product, limit)?, &determinise(&union.nfa, limit)?).map_or(
                Report::wrong(Finding::ProductWorks),
                |word| {
                    refuted(
                        Finding::ProductFails { word: write_word(&word, &union.alphabet) },
                        &word,
                        &union.alphabet,
                    )
                },
            )
        } else if self == Claim::OneAcceptingState {
            let minimal = minimal_dfa(&first.nfa, limit)?;
            match minimal.states().filter(|&state| minimal.is_accepting(state)).count() {
                accepting @ 0..2 => Report::wrong(Finding::HasOneAccepting { accepting }),
                accepting => Report::new(Verdict::Correct)
                    .saying(Finding::NeedsSeveralAccepting { accepting }),
            }
        } else {
            let complement = complete_dfa(determinise(&first.nfa, limit)?).swapped();
            let swapped = determinise(&swap_marks(first.nfa), limit)?;
            counterexample(&swapped, &complement).map_or(
                Report::wrong(Finding::SwapWorks),
                |word| {
                    let accepted = swapped.accepts(&word);
                    refuted(
                        Finding::SwapFails { word: write_word(&word, &first.alphabet), accepted },
                        &word,
                        &first.alphabet,
                    )
                },
            )
        })
    }
}

impl Task for Claim {
    fn shape(&self) -> Shape {
        let rules = TableRules {
            sets: !self.requirements().deterministic,
            epsilon: false,
            own_alphabet: true,
        };
        Shape::Tables { count: self.tables(), rules }
    }

    fn instructions(&self) -> Vec<Instruction> {
        vec![Instruction::AnyAlphabet]
    }

    fn check(&self, answer: Answer, context: Context) -> Result<Report, Problem> {
        self.with_automata(answer, context, Verdict::Wrong, |automata| {
            self.refute(automata, context.limit)
        })
    }

    fn inspect(&self, answer: Answer, context: Context) -> Result<Report, Problem> {
        self.with_automata(answer, context, Verdict::Withheld, |_| {
            Ok(Report::new(Verdict::Withheld))
        })
    }

    fn solution(&self) -> Option<String> {
        None
    }
}
