//! Judges a fooling set or a pumping argument.

use super::Regularity;
use super::answer::Argument;
use super::credit::{late_start_credit, later_start};
use crate::automata::TooLarge;
use crate::automata::nonregular::{
    Effort, Fooling, FoolingFailure, Judge, Outcome, Proof, Pumping, PumpingFailure,
};
use crate::automata::set_builder::Runs;
use crate::exercise::{Report, Score, Verdict};
use crate::notation::Context;
use crate::notation::set_builder::{runs_text, write_runs};
use serde::Serialize;
use serde_json::{Value, json};

/// Numbers are texts, since they may pass 64 bits. `at` is such as `p = 3`.
#[derive(Serialize)]
#[serde(tag = "regularity", rename_all = "kebab-case")]
enum Finding {
    FoolingProved {
        from: String,
    },
    FoolingTried {
        from: String,
        most: String,
    },
    PumpingProved {
        name: String,
        from: String,
    },
    PumpingTried {
        name: String,
        most: String,
    },
    NoWords {
        i: String,
        j: String,
    },
    SamePrefix {
        i: String,
        j: String,
        prefix: String,
    },
    Alike {
        i: String,
        j: String,
        suffix: String,
        prefixes: [String; 2],
        words: [String; 2],
        are_members: bool,
    },
    NoWord {
        at: String,
    },
    WordOutside {
        at: String,
        word: String,
    },
    WordTooShort {
        at: String,
        word: String,
    },
    NoPump {
        at: String,
        length: String,
    },
    Stays {
        at: String,
        word: String,
        x: String,
        y: String,
        z: String,
        times: String,
        pumped: String,
    },
    HoldsLater {
        from: String,
    },
}

fn json_number(number: i128) -> Value {
    u64::try_from(number).map_or_else(|_| number.to_string().into(), Value::from)
}

fn right(is_proved: bool, finding: Finding) -> Report {
    Report { proved: Some(is_proved), ..Report::new(Verdict::Correct).saying(finding) }
}

/// `credit` is asked only if no later start mends the argument.
fn wrong(
    finding: Finding,
    refutation: Value,
    later: Option<i128>,
    credit: impl FnOnce() -> Score,
) -> Report {
    let report = Report { refutation: Some(refutation), ..Report::wrong(finding) };
    match later {
        Some(from) => Report {
            score: late_start_credit(),
            ..report.saying(Finding::HoldsLater { from: from.to_string() })
        },
        None => Report { score: credit(), ..report },
    }
}

impl Regularity {
    fn show(&self, word: &Runs) -> String {
        write_runs(word, &self.alphabet)
    }

    fn fooling_finding(&self, failure: &FoolingFailure) -> Finding {
        let (i, j) = (failure.pair().i.to_string(), failure.pair().j.to_string());
        match failure {
            FoolingFailure::Undefined(_) => Finding::NoWords { i, j },
            FoolingFailure::Alike { words, .. } if words.prefixes[0] == words.prefixes[1] => {
                Finding::SamePrefix { i, j, prefix: self.show(&words.prefixes[0]) }
            }
            FoolingFailure::Alike { words, are_members, .. } => Finding::Alike {
                i,
                j,
                suffix: self.show(&words.suffix),
                prefixes: words.prefixes.each_ref().map(|word| self.show(word)),
                words: words.joined.each_ref().map(|word| self.show(word)),
                are_members: *are_members,
            },
        }
    }

    fn judge_fooling(
        &self,
        claim: &Fooling,
        judge: Judge,
        context: Context,
    ) -> Result<Report, TooLarge> {
        let from = claim.from.to_string();
        let failure = match judge.judge(claim)? {
            Outcome::Proved => return Ok(right(true, Finding::FoolingProved { from })),
            Outcome::Tried(most) => {
                return Ok(right(false, Finding::FoolingTried { from, most: most.to_string() }));
            }
            Outcome::Fails(failure) => failure,
        };
        let pair = failure.pair();
        let starting = |from| Fooling { from, ..claim.clone() };
        let later = later_start(judge, claim.from, pair.i, starting, |failure| failure.pair().i);
        let credit = || self.fooling_credit(claim, judge, context);
        let refutation = json!({ "i": json_number(pair.i), "j": json_number(pair.j) });
        Ok(wrong(self.fooling_finding(&failure), refutation, later, credit))
    }

    fn pumping_finding(&self, failure: &PumpingFailure, name: &str) -> Finding {
        let at = format!("{name} = {}", failure.case().0);
        match failure {
            PumpingFailure::Undefined { .. } => Finding::NoWord { at },
            PumpingFailure::Outside { word, .. } => {
                Finding::WordOutside { at, word: self.show(word) }
            }
            PumpingFailure::TooShort { word, .. } => {
                Finding::WordTooShort { at, word: self.show(word) }
            }
            PumpingFailure::NoPump { split, .. } => {
                Finding::NoPump { at, length: split.y.to_string() }
            }
            PumpingFailure::Stays { word, split, times, pumped, .. } => {
                let [x, y, z] = split.parts(word).map(|part| self.show(&part));
                Finding::Stays {
                    at,
                    word: self.show(word),
                    x,
                    y,
                    z,
                    times: times.to_string(),
                    pumped: self.show(pumped),
                }
            }
        }
    }

    fn judge_pumping(
        &self,
        claim: &Pumping,
        name: &str,
        judge: Judge,
        context: Context,
    ) -> Result<Report, TooLarge> {
        let failure = match (judge.judge(claim)?, name.to_owned()) {
            (Outcome::Proved, name) => {
                return Ok(right(
                    true,
                    Finding::PumpingProved { name, from: claim.from.to_string() },
                ));
            }
            (Outcome::Tried(most), name) => {
                return Ok(right(false, Finding::PumpingTried { name, most: most.to_string() }));
            }
            (Outcome::Fails(failure), _) => failure,
        };
        let p = failure.case().0;
        let mut refutation = json!({ "p": json_number(p) });
        if let PumpingFailure::NoPump { word, split, .. }
        | PumpingFailure::Stays { word, split, .. } = &failure
        {
            for (key, part) in ["x", "y", "z"].into_iter().zip(split.parts(word)) {
                refutation[key] = runs_text(&part, &self.alphabet).into();
            }
        }
        let starting = |from| Pumping { from, ..claim.clone() };
        let later = later_start(judge, claim.from, p, starting, |failure| failure.case().0);
        let credit = || self.pumping_credit(claim, &failure, judge, context);
        Ok(wrong(self.pumping_finding(&failure, name), refutation, later, credit))
    }

    pub(super) fn judge_argument(
        &self,
        argument: &Argument,
        context: Context,
    ) -> Result<Report, TooLarge> {
        let constants = [&self.constants[..], &argument.constants].concat();
        let dfa = self.reference.as_ref().map(|reference| &reference.dfa);
        let judge = Judge {
            language: &self.language,
            dfa,
            constants: &constants,
            effort: Effort::Full,
            limit: context.limit,
        };
        let report = match &argument.proof {
            Proof::Fooling(claim) => self.judge_fooling(claim, judge, context),
            Proof::Pumping(claim) => self.judge_pumping(claim, &argument.variable, judge, context),
        };
        context.limit.check_cancelled()?;
        report
    }
}
