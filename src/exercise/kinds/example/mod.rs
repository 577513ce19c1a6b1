//! `example`: give expressions, automata, grammars or words that meet the author's goals. Each goal is
//! decided exactly, so any answer that meets them all passes.

mod answer;
pub(super) mod evaluate;
pub(super) mod goal;
mod read;
mod read_goal;
#[cfg(test)]
mod tests;
mod wording;

use crate::automata::minimise::minimal_dfa;
use crate::automata::{Alphabet, Limit, TooLarge};
use crate::exercise::task::Task;
use crate::exercise::{
    Answer, Key, Kind, Message, Object, ObjectForm, Report, Score, Shape, TABLE_BREAK, Topic,
    Verdict,
};
use crate::notation::expression::Plus;
use crate::notation::word::word_text;
use crate::notation::{Context, Problem};
use answer::{Candidate, read_objects};
use evaluate::{Decision, Evidence, Objects, Value};
use goal::Goal;
use read_goal::Named;
use serde::Serialize;
use serde_json::json;
use wording::{Phrase, Wording};

pub static KIND: Kind = Kind {
    name: "example",
    label: || Message::of(Say::Label),
    keys: &[Key::Shown("objects"), Key::Shown("goal")],
    explains_solution: true,
    read: read::read,
};

/// Of the ways to read all the objects, only so many are tried.
const MOST_READINGS: usize = 16;
/// What meeting nearly every goal earns. It is low because the hard part is to meet them together.
const MOST_CREDIT: usize = 50;

#[derive(Serialize)]
#[serde(tag = "example", rename_all = "kebab-case")]
enum Say {
    Label,
    Objects { names: Vec<String>, form: ObjectForm },
    Instruction { objects: Vec<Say>, alphabet: String },
    Goal { number: usize, only: bool, last: bool, goal: Phrase },
    Function { name: &'static str },
    Missing { name: String, is_word: bool },
    About { name: String, remark: Message },
    ReadAs { name: String, text: String },
    Fails { number: usize, only: bool, fact: Phrase },
    Met { count: usize },
    Shown { number: usize, only: bool, fact: Phrase },
    GoalsMet { met: usize, all: usize },
    Trivial,
}

struct Example {
    objects: Vec<Object>,
    /// The objects, and then the givens.
    names: Vec<Named>,
    givens: Vec<Value>,
    goals: Vec<Goal>,
    alphabet: Alphabet,
    plus: Plus,
}

/// Whether it is ∅, Σ* or the empty word.
fn is_trivial(value: &Value, limit: &Limit) -> bool {
    match value {
        Value::Word(word) => word.is_empty(),
        Value::Language(automaton) => minimal_dfa(&automaton.nfa, limit).is_ok_and(|dfa| {
            dfa.state_count() == 1 && (dfa.is_complete() || !dfa.is_accepting(dfa.initial))
        }),
    }
}

impl Example {
    /// With what is not as the objects' forms require, if anything.
    fn misfit(&self, chosen: &[&Candidate], verdict: Verdict) -> Option<Report> {
        let mut report = Report::new(verdict);
        for (object, candidate) in self.objects.iter().zip(chosen) {
            for violation in &candidate.violations {
                report = report.saying(Say::About {
                    name: object.name.clone(),
                    remark: Message::of(violation),
                });
                report.violations.push(violation.clone());
            }
        }
        if report.violations.is_empty() { None } else { Some(report) }
    }

    fn failed(&self, decisions: &[Decision], goal: usize, wording: &Wording) -> Report {
        let (decision, all) = (&decisions[goal], decisions.len());
        let word = match &decision.evidence {
            Evidence::InOne { word, .. } | Evidence::Word(word) => {
                Some(word_text(word, &self.alphabet))
            }
            Evidence::None | Evidence::Numbers(..) | Evidence::Cell { .. } => None,
        };
        let met = decisions.iter().filter(|decision| decision.holds).count();
        Report {
            score: Score::percent(MOST_CREDIT * met / all, Say::GoalsMet { met, all }),
            refutation: Some(json!({ "goal": goal, "word": word })),
            word,
            ..Report::wrong(Say::Fails {
                number: goal + 1,
                only: all == 1,
                fact: wording.fact(decision),
            })
        }
    }

    fn passed(&self, decisions: &[Decision], wording: &Wording) -> Report {
        let mut report = Report::new(Verdict::Correct).saying(Say::Met { count: decisions.len() });
        for (index, decision) in decisions.iter().enumerate() {
            if matches!(decision.evidence, Evidence::InOne { .. }) {
                let (number, only) = (index + 1, decisions.len() == 1);
                report = report.saying(Say::Shown { number, only, fact: wording.fact(decision) });
            }
        }
        Report { proved: Some(true), ..report }
    }

    fn decide(&self, chosen: &[&Candidate], limit: &Limit) -> Result<Vec<Decision<'_>>, TooLarge> {
        let own = chosen.iter().map(|candidate| &candidate.value);
        let values: Vec<Value> = own.chain(&self.givens).cloned().collect();
        let objects = Objects { values: &values, alphabet: &self.alphabet, limit };
        self.goals.iter().map(|goal| objects.decide(goal)).collect()
    }

    fn judge(&self, chosen: &[&Candidate], context: Context) -> Result<Report, TooLarge> {
        if let Some(report) = self.misfit(chosen, Verdict::Wrong) {
            return Ok(report);
        }
        let decisions = self.decide(chosen, context.limit)?;
        let wording = Wording::new(&self.names, context);
        let Some(goal) = decisions.iter().position(|decision| !decision.holds) else {
            return Ok(self.passed(&decisions, &wording));
        };
        let mut report = self.failed(&decisions, goal, &wording);
        if chosen.iter().all(|candidate| is_trivial(&candidate.value, context.limit)) {
            report.score = Score::percent(0, Say::Trivial);
        }
        Ok(report)
    }
}

/// The reading of each object in one of the ways to read them all. Way 0 is the usual one.
fn choose(readings: &[Vec<Candidate>], mut way: usize) -> Vec<&Candidate> {
    let mut chosen = Vec::new();
    for own in readings {
        chosen.push(&own[way % own.len()]);
        way /= own.len();
    }
    chosen
}

fn ways(readings: &[Vec<Candidate>]) -> impl Iterator<Item = Vec<&Candidate>> {
    let count = readings.iter().map(Vec::len).fold(1, usize::saturating_mul);
    (0..count.min(MOST_READINGS)).map(|way| choose(readings, way))
}

fn with_readings(mut report: Report, chosen: &[&Candidate]) -> Report {
    report.remarks.extend(chosen.iter().filter_map(|candidate| candidate.read_as.clone()));
    report.warnings = chosen.iter().flat_map(|candidate| candidate.warnings.clone()).collect();
    report
}

impl Task for Example {
    fn shape(&self) -> Shape {
        Shape::Objects(self.objects.clone())
    }

    fn instructions(&self) -> Vec<Message> {
        let of_one_form = |objects: &[Object]| Say::Objects {
            names: objects.iter().map(|object| object.name.clone()).collect(),
            form: objects[0].form,
        };
        let objects = self.objects.chunk_by(|a, b| a.form == b.form).map(of_one_form).collect();
        let mut said = vec![Say::Instruction {
            objects,
            alphabet: format!("{{{}}}", self.alphabet.names().join(", ")),
        }];
        let context =
            Context { alphabet: &self.alphabet, plus: self.plus, limit: &Limit::default() };
        let (wording, count) = (Wording::new(&self.names, context), self.goals.len());
        for (goal, number) in self.goals.iter().zip(1..) {
            let goal = wording.statement(goal, true);
            said.push(Say::Goal { number, only: count == 1, last: number == count, goal });
        }
        said.extend(wording.explained.take().into_iter().map(|name| Say::Function { name }));
        said.iter().map(Message::of).collect()
    }

    fn blank(&self) -> String {
        let labels: Vec<String> =
            self.objects.iter().map(|object| format!("{}:\n", object.name)).collect();
        labels.join(&format!("{TABLE_BREAK}\n"))
    }

    /// An answer that is right under any of its readings passes.
    fn check(&self, answer: Answer, context: Context) -> Result<Report, Problem> {
        let readings = read_objects(&self.objects, answer, context)?;
        let usual = choose(&readings, 0);
        let report = self.judge(&usual, context)?;
        if report.verdict == Verdict::Wrong {
            for chosen in ways(&readings).skip(1) {
                let other = self.judge(&chosen, context)?;
                if other.verdict == Verdict::Correct {
                    return Ok(with_readings(other, &chosen));
                }
            }
        }
        Ok(with_readings(report, &usual))
    }

    fn check_in_exam(&self, answer: Answer, context: Context) -> Result<Report, Problem> {
        let readings = read_objects(&self.objects, answer, context)?;
        let usual = choose(&readings, 0);
        let report = self
            .misfit(&usual, Verdict::Withheld)
            .unwrap_or_else(|| Report::new(Verdict::Withheld));
        Ok(with_readings(report, &usual))
    }

    fn solution(&self) -> Option<String> {
        None
    }

    fn topics(&self) -> Vec<Topic> {
        Vec::new()
    }

    /// Why each goal holds of the objects.
    fn proof(&self, answer: Answer, context: Context) -> Vec<Message> {
        let Ok(readings) = read_objects(&self.objects, answer, context) else { return Vec::new() };
        let wording = Wording::new(&self.names, context);
        let all_hold = |chosen: Vec<&Candidate>| {
            let decisions = self.decide(&chosen, context.limit).ok()?;
            decisions.iter().all(|decision| decision.holds).then_some(decisions)
        };
        let decisions = ways(&readings).find_map(all_hold).unwrap_or_default();
        let shown = |(decision, number)| Say::Shown {
            number,
            only: decisions.len() == 1,
            fact: wording.fact(decision),
        };
        decisions.iter().zip(1..).map(shown).map(Message::of).collect()
    }
}
