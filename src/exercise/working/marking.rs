//! Marks a student's steps cell by cell. Only the first mistake is named, with its rule and without its answer.

use super::key::{Expected, Key, SheetKey, TableKey, Trap};
use super::{Algorithm, Label};
use crate::automata::apen::accessible;
use crate::automata::{Automaton, StateId};
use crate::exercise::diagnosis::Score;
use crate::exercise::{Remark, Report, Spot, Verdict};
use crate::notation::quoting::{canonical, members, unquote};
use crate::notation::{Context, Document, Form, Problem};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "mistake", rename_all = "kebab-case")]
pub enum Mistake {
    Blank {
        field: Label,
    },
    UnknownState {
        field: Label,
        name: String,
    },
    Set {
        field: Label,
        lacks: bool,
    },
    NotARound {
        field: Label,
    },
    Pair {
        field: Label,
        marked: bool,
        should: bool,
    },
    NotAnAnswer {
        field: Label,
    },
    Answer {
        field: Label,
    },

    Initial,
    Cell {
        state: String,
        symbol: String,
        empty: bool,
    },
    Mark {
        state: String,
    },
    StrayRow {
        state: String,
    },
    TwinRows {
        first: String,
        second: String,
    },
    RowMissing,
    StrayColumn {
        symbol: String,
    },

    /// The rule for a field, by its key.
    FieldRule {
        algorithm: Algorithm,
        key: String,
    },
    CellRule {
        algorithm: Algorithm,
    },
    MarkRule {
        algorithm: Algorithm,
    },
    RowRule {
        algorithm: Algorithm,
    },
}

/// The marks so far.
#[derive(Default)]
struct Tally {
    right: usize,
    all: usize,
    first: Option<(Mistake, Mistake, Option<Spot>)>,
}

impl Tally {
    fn wrong(&mut self, mistake: Mistake, rule: Mistake, spot: Option<Spot>) {
        self.all += 1;
        self.first.get_or_insert((mistake, rule, spot));
    }

    /// `earns`: leaving it alone would not have been right too.
    fn right(&mut self, earns: bool) {
        self.right += usize::from(earns);
        self.all += usize::from(earns);
    }

    fn report(self) -> Report {
        let Some((mistake, rule, spot)) = self.first else { return Report::new(Verdict::Correct) };
        let remarks = vec![Remark::Mistake(mistake), Remark::Mistake(rule)];
        Report {
            remarks,
            spot,
            score: Score::parts(self.right, self.all),
            ..Report::new(Verdict::Wrong)
        }
    }
}

impl SheetKey {
    fn read_set(&self, text: &str) -> Result<Vec<StateId>, String> {
        let find = |name: &str| {
            self.names
                .iter()
                .position(|known| canonical(known) == canonical(&unquote(name)))
                .map(StateId::new)
        };
        let mut set = members(text)
            .into_iter()
            .map(|name| find(name).ok_or_else(|| name.to_owned()))
            .collect::<Result<Vec<_>, _>>();
        if set.is_err() {
            // One state that is itself named as a set, or names parted by spaces.
            let spaced = || {
                text.trim_matches(['{', '}'])
                    .split([' ', ','])
                    .filter(|name| !name.is_empty())
                    .map(find)
                    .collect()
            };
            set = find(text).map(|state| vec![state]).or_else(spaced).map_or(set, Ok);
        }
        let mut set = set?;
        set.sort_unstable();
        set.dedup();
        Ok(set)
    }

    fn judge(&self, expected: &Expected, field: Label, text: &str) -> Result<(), Mistake> {
        match expected {
            Expected::Round(round) => {
                let unmarked = matches!(text, "" | "=" | "-" | "≡");
                let given = if unmarked {
                    None
                } else {
                    Some(text.parse().map_err(|_| Mistake::NotARound { field: field.clone() })?)
                };
                if given == *round {
                    Ok(())
                } else {
                    Err(Mistake::Pair { field, marked: given.is_some(), should: round.is_some() })
                }
            }
            _ if text.is_empty() => Err(Mistake::Blank { field }),
            Expected::Set(sets) => match self.read_set(text) {
                Ok(set) if sets.contains(&set) => Ok(()),
                Ok(set) => Err(Mistake::Set {
                    field,
                    lacks: set.iter().all(|state| sets[0].contains(state)),
                }),
                Err(name) => Err(Mistake::UnknownState { field, name }),
            },
            Expected::Answer(yes) => {
                let given = match text.to_lowercase().as_str() {
                    "yes" | "y" | "sim" | "s" => true,
                    "no" | "n" | "não" | "nao" => false,
                    _ => return Err(Mistake::NotAnAnswer { field }),
                };
                if given == *yes { Ok(()) } else { Err(Mistake::Answer { field }) }
            }
        }
    }

    fn mark(&self, algorithm: Algorithm, text: &str) -> Result<Report, Problem> {
        let values = self.sheet.read(text)?;
        // A triangle is filled round by round, so its first mistake is in the earliest round that has one.
        let mut order: Vec<usize> = (0..values.len()).collect();
        order.sort_by_key(|&index| match self.expected[index] {
            Expected::Round(round) => {
                round.into_iter().chain(values[index].parse()).min().unwrap_or(0)
            }
            _ => usize::MAX,
        });
        let mut tally = Tally::default();
        for index in order {
            let field = &self.sheet.fields[index];
            match self.judge(&self.expected[index], field.label.clone(), &values[index]) {
                Ok(()) => tally.right(!values[index].is_empty()),
                Err(mistake) => {
                    let key = match algorithm {
                        Algorithm::Delta if field.key.starts_with(['X', 'Y']) => {
                            field.key[..1].to_owned()
                        }
                        _ => field.key.clone(),
                    };
                    tally.wrong(
                        mistake,
                        Mistake::FieldRule { algorithm, key },
                        Some(Spot::Field(index)),
                    );
                }
            }
        }
        Ok(tally.report())
    }
}

impl TableKey {
    fn trap_row(&self) -> Option<StateId> {
        self.automaton.nfa.states().next_back().filter(|_| self.trap != Trap::None)
    }

    /// The row that a student's name means. A set of one may go without its braces, and a pair without its brackets.
    fn row(&self, name: &str) -> Option<StateId> {
        let named = self.automaton.names.len() - usize::from(self.trap == Trap::AnyName);
        let find = |name: &str| {
            self.automaton
                .names
                .iter()
                .take(named)
                .position(|known| canonical(known) == canonical(name))
        };
        let bare = name.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(name);
        let found = find(name)
            .or_else(|| find(&format!("{{{name}}}")))
            .or_else(|| find(&format!("({bare})")));
        found.map(StateId::new).or(self.trap_row().filter(|_| self.trap == Trap::AnyName))
    }

    fn mark(&self, algorithm: Algorithm, answer: &Automaton) -> Report {
        let (key, nfa) = (&self.automaton.nfa, &answer.nfa);
        let name = |state| answer.name(state).to_owned();
        let meant: Vec<Option<StateId>> = answer.names.iter().map(|name| self.row(name)).collect();
        let reached = accessible(key);
        let optional = self.trap_row().filter(|_| self.trap == Trap::EmptySet);
        let row_rule = || Mistake::RowRule { algorithm };
        let mut tally = Tally::default();
        if meant[nfa.initial.index()] != Some(key.initial) {
            tally.wrong(Mistake::Initial, row_rule(), Some(Spot::Row(name(nfa.initial))));
        }
        let mut rows: Vec<StateId> = key.states().collect();
        rows.sort_by_key(|&row| {
            self.model.names.find(self.automaton.name(row)).map_or(usize::MAX, StateId::index)
        });
        for row in rows {
            let mut written = nfa.states().filter(|state| meant[state.index()] == Some(row));
            let Some(state) = written.next() else {
                if (self.all_rows || reached.contains(row)) && Some(row) != optional {
                    tally.wrong(Mistake::RowMissing, row_rule(), None);
                    tally.all += key.symbol_count();
                }
                continue;
            };
            if let Some(twin) = written.next() {
                tally.wrong(
                    Mistake::TwinRows { first: name(state), second: name(twin) },
                    row_rule(),
                    Some(Spot::Row(name(twin))),
                );
            }
            for label in key.symbols().map(Some) {
                let given = nfa.targets(state, label);
                let mut targets: Vec<_> = given.iter().map(|to| meant[to.index()]).collect();
                targets.extend(optional.filter(|_| given.is_empty()).map(Some));
                targets.sort_unstable();
                if targets.into_iter().eq(key.targets(row, label).iter().copied().map(Some)) {
                    // Completing keeps the given moves, which earn nothing.
                    let copied = self.trap == Trap::AnyName
                        && key.targets(row, label).first().copied() != self.trap_row();
                    tally.right(!given.is_empty() && !copied);
                } else {
                    let (state, symbol) = (name(state), answer.label(label).to_owned());
                    let spot = Spot::Cell { state: state.clone(), symbol: symbol.clone() };
                    tally.wrong(
                        Mistake::Cell { state, symbol, empty: given.is_empty() },
                        Mistake::CellRule { algorithm },
                        Some(spot),
                    );
                }
            }
            if nfa.is_accepting(state) == key.is_accepting(row) {
                tally.right(nfa.is_accepting(state) && self.trap != Trap::AnyName);
            } else {
                tally.wrong(
                    Mistake::Mark { state: name(state) },
                    Mistake::MarkRule { algorithm },
                    Some(Spot::Row(name(state))),
                );
            }
        }
        for state in nfa.states().filter(|state| meant[state.index()].is_none()) {
            tally.wrong(
                Mistake::StrayRow { state: name(state) },
                row_rule(),
                Some(Spot::Row(name(state))),
            );
        }
        if let Some(step) = nfa
            .moves()
            .find(|step| step.label.is_none_or(|symbol| symbol.index() >= key.symbol_count()))
        {
            tally.wrong(
                Mistake::StrayColumn { symbol: answer.label(step.label).to_owned() },
                Mistake::CellRule { algorithm },
                None,
            );
        }
        tally.report()
    }
}

impl Key {
    pub fn mark(
        &self,
        algorithm: Algorithm,
        text: &str,
        context: Context,
    ) -> Result<Report, Problem> {
        match self {
            Key::Sheet(key) => key.mark(algorithm, text),
            Key::Table(key) => {
                let mut warnings = Vec::new();
                let limit = context.limit.at_most(10 * super::MOST_ROWS);
                let answer = Document::read(text, Some(Form::Table), context, &mut warnings)?
                    .automaton(&key.automaton.alphabet, &limit)?;
                Ok(Report { warnings, ..key.mark(algorithm, &answer) })
            }
        }
    }
}
