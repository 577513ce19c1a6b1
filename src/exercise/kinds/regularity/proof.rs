//! A right answer, written out as the proof that it stands for.

use super::Regularity;
use super::answer::{self, Argument, Reading};
use crate::automata::Budget;
use crate::automata::nonregular::{Proof, Pumping};
use crate::automata::set_builder::{Number, Piece, Values};
use crate::exercise::Message;
use crate::notation::Context;
use crate::notation::term::{Node, Term, write_term};
use serde::Serialize;

const STEPS: usize = 100_000;

#[derive(Serialize)]
#[serde(tag = "regularity-proof", rename_all = "kebab-case")]
enum Paragraph {
    Regular { language: String },
    Prefixes { language: String, name: String, from: String, prefix: String },
    Suffix { from: String, suffix: String, first: String, second: String },
    States,
    Suppose { language: String, name: String, is_late: bool, from: String },
    Word { name: String, word: String },
    Pump { pump: String },
    PumpInRun { name: String, symbol: String, pump: String, pumped: String },
    Contradiction,
    Checked { how: Message },
}

/// If the word starts with a run that holds all of xy: its symbol, and the pumped word.
fn pumped_in_run(claim: &Pumping, word: &Term, budget: &Budget) -> Option<(String, String)> {
    let factors =
        if let Node::Row(factors) = &word.node { &factors[..] } else { std::slice::from_ref(word) };
    let (Node::Power(base, exponent), Piece::Power(pieces, times)) =
        (&factors[0].node, claim.word.first()?)
    else {
        return None;
    };
    let is_long = |p| Values::new(&[p], budget).number(times).is_ok_and(|length| length >= p);
    if pieces.len() != 1
        || !matches!(pieces[0], Piece::Symbol(_))
        || !(claim.from..claim.from + 20).all(is_long)
    {
        return None;
    }
    let change = match claim.pump {
        Number::Constant(0) => "-|y|",
        Number::Constant(2) => "+|y|",
        _ => "+(k-1)|y|",
    };
    let (symbol, exponent) = (write_term(base, &[]), write_term(exponent, &[]).replace(' ', ""));
    let exponent =
        if has_idle_brackets(&factors[0]) { &exponent[1..exponent.len() - 1] } else { &exponent };
    let rest = factors[1..].iter().map(|factor| format!(" {}", write_term(factor, &[])));
    Some((symbol.clone(), format!("{symbol}^({exponent}{change}){}", rest.collect::<String>())))
}

/// Whether a power's exponent is in brackets that can go when something is added to it.
fn has_idle_brackets(power: &Term) -> bool {
    matches!(&power.node, Node::Power(_, it) if it.is_bracketed && !matches!(it.node, Node::Conditional { .. }))
}

impl Regularity {
    fn paragraphs(&self, argument: &Argument, budget: &Budget) -> Vec<Paragraph> {
        let (language, name) = (self.written.clone(), argument.variable.clone());
        let [first, second] = argument.terms.each_ref().map(|term| write_term(term, &[]));
        match &argument.proof {
            Proof::Fooling(claim) => {
                let from = claim.from.to_string();
                let joined = |letter| {
                    format!("{} {second}", write_term(&argument.terms[0], &[(&name, letter)]))
                };
                let (with_i, with_j) = (joined("i"), joined("j"));
                vec![
                    Paragraph::Prefixes { language, name, from: from.clone(), prefix: first },
                    Paragraph::Suffix { from, suffix: second, first: with_i, second: with_j },
                    Paragraph::States,
                ]
            }
            Proof::Pumping(claim) => {
                let pump = match pumped_in_run(claim, &argument.terms[0], budget) {
                    Some((symbol, pumped)) => {
                        Paragraph::PumpInRun { name: name.clone(), symbol, pump: second, pumped }
                    }
                    None => Paragraph::Pump { pump: second },
                };
                let (is_late, from) = (claim.from > 1, claim.from.to_string());
                vec![
                    Paragraph::Suppose { language, name: name.clone(), is_late, from },
                    Paragraph::Word { name, word: first },
                    pump,
                    Paragraph::Contradiction,
                ]
            }
        }
    }

    pub(super) fn write_proof(&self, text: &str, context: Context) -> Option<Vec<Message>> {
        let Reading::Argument(argument) = answer::read(text, self.method, context).ok()? else {
            return Some(vec![Message::of(Paragraph::Regular { language: self.written.clone() })]);
        };
        let mut paragraphs = self.paragraphs(&argument, &Budget::new(STEPS, context.limit));
        let how = self.judge_argument(&argument, context).ok()?.remarks.pop()?;
        paragraphs.push(Paragraph::Checked { how });
        Some(paragraphs.iter().map(Message::of).collect())
    }
}
