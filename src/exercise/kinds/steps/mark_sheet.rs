//! Marks steps that are a list of fields: δ*, closures, APEN's sets and APED's triangle.

use super::marking::{Mistake, Tally};
use crate::automata::StateId;
use crate::exercise::{Report, Spot};
use crate::notation::Problem;
use crate::notation::bounds::excerpt;
use crate::notation::quoting::{canonical, members, unquote};
use crate::steps::key::{Expected, SheetKey};
use crate::steps::{Algorithm, Label};
use rustc_hash::FxHashMap;
use std::borrow::Cow;

/// The states by their names, exact or canonical.
struct Spellings<'a>(FxHashMap<Cow<'a, str>, StateId>);

impl Spellings<'_> {
    /// `Err` holds the first name that is no state's.
    fn set<'t>(&self, names: impl IntoIterator<Item = &'t str>) -> Result<Vec<StateId>, &'t str> {
        let find = |written: &'t str| {
            let name = unquote(written);
            self.0.get(&*name).or_else(|| self.0.get(&*canonical(&name))).copied().ok_or(written)
        };
        let mut set = names.into_iter().map(find).collect::<Result<Vec<_>, _>>()?;
        set.sort_unstable();
        set.dedup();
        Ok(set)
    }

    /// A set may be read as a list, as one state that is itself named like a set, or as names separated by
    /// spaces. It passes under any of these readings.
    fn judge(&self, right: &[Vec<StateId>], field: Label, text: &str) -> Result<(), Mistake> {
        let spaced =
            text.trim_matches(['{', '}']).split([' ', ',']).filter(|name| !name.is_empty());
        let readings = [self.set(members(text)), self.set([text]), self.set(spaced)];
        if readings.iter().flatten().any(|set| right.contains(set)) {
            return Ok(());
        }
        match readings.iter().find(|reading| reading.is_ok()).unwrap_or(&readings[0]) {
            Ok(set) => {
                Err(Mistake::Set { field, lacks: set.iter().all(|state| right[0].contains(state)) })
            }
            Err(name) => Err(Mistake::UnknownState { field, name: excerpt(name) }),
        }
    }
}

fn judge(expected: &Expected, field: Label, text: &str, states: &Spellings) -> Result<(), Mistake> {
    match expected {
        Expected::Round(round) => {
            let given = match (text, text.parse()) {
                ("" | "=" | "-" | "≡", _) => None,
                (_, Ok(round)) => Some(round),
                _ => return Err(Mistake::NotARound { field }),
            };
            let (marked, should) = (given.is_some(), round.is_some());
            if given == *round { Ok(()) } else { Err(Mistake::Pair { field, marked, should }) }
        }
        _ if text.is_empty() => Err(Mistake::Blank { field }),
        Expected::Set(sets) => states.judge(sets, field, text),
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

pub fn mark(key: &SheetKey, algorithm: Algorithm, text: &str) -> Result<Report, Problem> {
    let values = key.sheet.read(text)?;
    let named = || key.names.iter().zip(StateId::all(key.names.len()));
    let exact = named().map(|(name, state)| (name.into(), state));
    let states =
        Spellings(named().map(|(name, state)| (canonical(name), state)).chain(exact).collect());
    // A triangle is filled round by round, so its first mistake is in the earliest round that has one.
    let mut order: Vec<usize> = (0..values.len()).collect();
    order.sort_by_key(|&index| match key.expected[index] {
        Expected::Round(round) => round.into_iter().chain(values[index].parse()).min().unwrap_or(0),
        _ => usize::MAX,
    });
    let mut tally = Tally::default();
    for index in order {
        let field = &key.sheet.fields[index];
        match judge(&key.expected[index], field.label.clone(), &values[index], &states) {
            Ok(()) => tally.right(!values[index].is_empty()),
            Err(mistake) => {
                let rule_key = match (algorithm, &key.expected[index]) {
                    (Algorithm::Delta, Expected::Set(_)) => field.key[..1].to_owned(),
                    _ => field.key.clone(),
                };
                let rule = Mistake::FieldRule { algorithm, key: rule_key };
                tally.wrong(mistake, rule, Some(Spot::Field(index)));
            }
        }
    }
    Ok(tally.report())
}
