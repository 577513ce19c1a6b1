//! `counterexample`: build what refutes a claim. The faulty construction is carried out on the answer.

mod refute;

use crate::automata::{Alphabet, Automaton, TooLarge};
use crate::exercise::fields::Fields;
use crate::exercise::kind::KindContext;
use crate::exercise::require::Requirements;
use crate::exercise::task::Task;
use crate::exercise::{
    Answer, Key, Kind, MeaningColumn, Message, Report, Shape, TableRules, Topic, Verdict,
    Violation, split_tables,
};
use crate::notation::bounds::check_foreign_symbols;
use crate::notation::{Context, Document, Form, Problem};
use serde::Serialize;

pub static KIND: Kind = Kind {
    name: "counterexample",
    label: || Message::of(Say::Label),
    keys: &[Key::Shown("claim")],
    explains_solution: true,
    read,
};

#[derive(Serialize)]
#[serde(tag = "counterexample", rename_all = "kebab-case")]
enum Say {
    Label,
    Instruction,
    TablesWanted { wanted: usize },
    HasOneAccepting { accepting: usize },
    NeedsSeveralAccepting { accepting: i64 },
    SwapWorks,
    SwapFails { word: String, accepted: bool },
    ProductWorks,
    ProductFails { word: String },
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

fn read(fields: &Fields, context: &KindContext) -> Option<Box<dyn Task>> {
    if !context.exam {
        fields.required("solution", Fields::string);
    }
    Some(Box::new(fields.required_choice("claim", &CLAIMS)?))
}

impl Claim {
    fn table_count(self) -> usize {
        if self == Claim::ProductUnion { 2 } else { 1 }
    }

    /// The automata that the claim speaks of.
    fn requirements(self) -> Requirements {
        Requirements {
            deterministic: matches!(self, Claim::OneAcceptingState | Claim::SwapDfa),
            complete: self == Claim::SwapCompleteNfa,
            no_epsilon: matches!(self, Claim::SwapCompleteNfa | Claim::ProductUnion),
            ..Requirements::default()
        }
    }

    /// Reads the answer and has it judged. One that the claim does not speak of gets the verdict `failing`.
    fn read_and_judge(
        self,
        answer: Answer,
        context: Context,
        failing: Verdict,
        judge: impl FnOnce(Vec<Automaton>) -> Result<Report, TooLarge>,
    ) -> Result<Report, Problem> {
        let tables = split_tables(answer.text);
        if tables.len() != self.table_count() {
            return Ok(
                Report::new(failing).saying(Say::TablesWanted { wanted: self.table_count() })
            );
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
                let symbols = automaton.alphabet.len();
                violations.extend(self.requirements().violations(&automaton, symbols, 0));
            } else {
                violations.push(Violation::WrongForm { given, wanted: Form::Table });
            }
            automata.push(automaton);
        }
        let report = if violations.is_empty() {
            judge(automata)?
        } else {
            Report::new(failing).with_violations(violations)
        };
        Ok(Report { warnings, ..report })
    }
}

impl Task for Claim {
    fn shape(&self) -> Shape {
        let sets = !self.requirements().deterministic;
        let rules =
            TableRules { sets, epsilon: false, meanings: MeaningColumn::Never, ..TableRules::FREE };
        Shape::Tables { count: self.table_count(), rules }
    }

    fn instructions(&self) -> Vec<Message> {
        vec![Message::of(Say::Instruction)]
    }

    fn blank(&self) -> String {
        String::new()
    }

    fn check(&self, answer: Answer, context: Context) -> Result<Report, Problem> {
        self.read_and_judge(answer, context, Verdict::Wrong, |mut automata| {
            let first = automata.remove(0);
            match self {
                Claim::OneAcceptingState => refute::one_accepting_state(first, context.limit),
                Claim::SwapCompleteNfa | Claim::SwapDfa => refute::swap(first, context.limit),
                Claim::ProductUnion => refute::product(first, automata.remove(0), context.limit),
            }
        })
    }

    fn check_in_exam(&self, answer: Answer, context: Context) -> Result<Report, Problem> {
        let withheld = Verdict::Withheld;
        self.read_and_judge(answer, context, withheld, |_| Ok(Report::new(withheld)))
    }

    fn solution(&self) -> Option<String> {
        None
    }

    fn topics(&self) -> Vec<Topic> {
        Vec::new()
    }
}
