//! Marks steps that are a list of fields: δ*, closures, APEN's sets and APED's triangle.

use super::marking::{Mistake, Tally};
use super::spelling::Spellings;
use crate::automata::StateId;
use crate::exercise::{Report, Spot, Verdict};
use crate::notation::Problem;
use crate::notation::bounds::excerpt;
use crate::steps::key::{Expected, SheetKey};
use crate::steps::{Algorithm, Label};

/// What a student wrote in one field.
enum Entry {
    Blank,
    /// Each set that the text can be read as, the likeliest first.
    Sets(Vec<Vec<StateId>>),
    /// With `=`, or by leaving the pair blank.
    Unmarked {
        written: bool,
    },
    /// A pair's mark, with its round if one is given.
    Marked(Option<usize>),
    Answer(bool),
}

fn read_sets(text: &str, states: &Spellings, field: &Label) -> Result<Entry, Mistake> {
    let listed = states.set(text);
    // One state may itself be named like a set.
    let alone = states.state(text).map(|state| vec![state]);
    let by_digits = if listed.is_err() { states.set_by_digits(text) } else { None };
    match (listed, alone.or(by_digits)) {
        (Err(unknown), None) => {
            Err(Mistake::UnknownState { field: field.clone(), name: excerpt(&unknown.name) })
        }
        (listed, other) => Ok(Entry::Sets(listed.into_iter().chain(other).collect())),
    }
}

/// `2`, `X`, `X2`, `⊗₂`, or `2(4)ab` as the worked solution has it.
fn read_mark(text: &str) -> Option<Entry> {
    if matches!(text, "" | "=" | "-" | "≡" | "~" | "≈" | "_") {
        return Some(Entry::Unmarked { written: !text.is_empty() });
    }
    let round = text.trim_start_matches(['x', 'X', '×', '✗', '✘', '⊗', '*', '≠', '≢']);
    if round.is_empty() {
        return Some(Entry::Marked(None));
    }
    let round = round.trim_start_matches([' ', '_', '(']).split(['(', ')']).next()?;
    round.trim().parse().ok().map(|round| Entry::Marked(Some(round)))
}

fn read_yes_or_no(text: &str) -> Option<bool> {
    match text.trim_end_matches(['.', '!']).to_lowercase().as_str() {
        "yes" | "y" | "true" | "accepted" | "equivalent" => Some(true),
        "no" | "n" | "false" | "rejected" | "not equivalent" => Some(false),
        "sim" | "s" | "verdadeiro" | "aceite" | "aceita" | "equivalentes" => Some(true),
        "não" | "nao" | "falso" | "rejeitada" | "rejeita" => Some(false),
        _ => None,
    }
}

/// It looks only at the sort of value that a field takes, so in an exam it gives nothing away.
fn read_entries(key: &SheetKey, text: &str) -> Result<Vec<Result<Entry, Mistake>>, Problem> {
    let states = Spellings::new(&key.names);
    let read = |(index, text): (usize, &String)| {
        let field = &key.sheet.fields[index].label;
        match key.expected[index] {
            Expected::Round(_) => {
                read_mark(text).ok_or_else(|| Mistake::NotARound { field: field.clone() })
            }
            _ if text.is_empty() => Ok(Entry::Blank),
            Expected::Set(_) => read_sets(text, &states, field),
            Expected::Answer(_) => read_yes_or_no(text)
                .map(Entry::Answer)
                .ok_or_else(|| Mistake::NotAnAnswer { field: field.clone() }),
        }
    };
    Ok(key.sheet.read(text)?.iter().enumerate().map(read).collect())
}

/// `first_round` is the number that the student gives to round 0. Without one, only the marks count.
fn judge(
    entry: &Entry,
    expected: &Expected,
    first_round: Option<usize>,
    field: &Label,
) -> Option<Mistake> {
    let field = field.clone();
    match (entry, expected) {
        (Entry::Sets(readings), Expected::Set(right)) => {
            let lacks = readings[0].iter().all(|state| right[0].contains(state));
            let is_right = readings.iter().any(|set| right.contains(set));
            (!is_right).then_some(Mistake::Set { field, lacks })
        }
        (Entry::Unmarked { .. }, Expected::Round(round)) => {
            round.map(|_| Mistake::Pair { field, marked: false, should: true })
        }
        (Entry::Marked(_), Expected::Round(None)) => {
            Some(Mistake::Pair { field, marked: true, should: false })
        }
        (Entry::Marked(written), Expected::Round(Some(round))) => {
            let is_wrong = written.zip(first_round).is_some_and(|(it, first)| it != first + round);
            is_wrong.then_some(Mistake::Pair { field, marked: true, should: true })
        }
        (Entry::Answer(written), Expected::Answer(right)) => {
            (written != right).then_some(Mistake::Answer { field })
        }
        _ => Some(Mistake::Blank { field }),
    }
}

fn tally(
    key: &SheetKey,
    algorithm: Algorithm,
    entries: &[Result<Entry, Mistake>],
    first_round: Option<usize>,
) -> Tally {
    // A triangle is filled round by round, so its first mistake is in the earliest round that has one.
    let mut order: Vec<usize> = (0..entries.len()).collect();
    order.sort_by_key(|&index| match (&key.expected[index], &entries[index]) {
        (Expected::Round(round), Ok(Entry::Marked(Some(written)))) => {
            written.saturating_sub(first_round.unwrap_or(0)).min(round.unwrap_or(usize::MAX))
        }
        (Expected::Round(round), _) => round.unwrap_or(0),
        _ => usize::MAX,
    });
    let mut tally = Tally::default();
    for index in order {
        let (field, expected) = (&key.sheet.fields[index], &key.expected[index]);
        let mistake = match &entries[index] {
            Ok(entry) => judge(entry, expected, first_round, &field.label),
            Err(unreadable) => Some(unreadable.clone()),
        };
        let Some(mistake) = mistake else {
            tally.right(!matches!(entries[index], Ok(Entry::Unmarked { written: false })));
            continue;
        };
        let rule_key = match (algorithm, expected) {
            (Algorithm::Delta, Expected::Set(_)) => field.key[..1].to_owned(),
            _ => field.key.clone(),
        };
        tally.wrong(
            mistake,
            Mistake::FieldRule { algorithm, key: rule_key },
            Some(Spot::Field(index)),
        );
    }
    tally
}

/// The first field that cannot be read, if any.
fn unreadable(entries: &[Result<Entry, Mistake>], verdict: Verdict) -> Option<Report> {
    let (index, mistake) = entries
        .iter()
        .enumerate()
        .find_map(|(index, entry)| Some((index, entry.as_ref().err()?)))?;
    Some(Report { spot: Some(Spot::Field(index)), ..Report::partly_unreadable(verdict, mistake) })
}

/// The first mark that lacks its round, where rounds are asked for.
fn bare_mark(key: &SheetKey, entries: &[Result<Entry, Mistake>]) -> Option<Spot> {
    let index = entries.iter().position(|entry| matches!(entry, Ok(Entry::Marked(None))))?;
    key.asks_rounds.then_some(Spot::Field(index))
}

pub fn mark(key: &SheetKey, algorithm: Algorithm, text: &str) -> Result<Report, Problem> {
    let entries = read_entries(key, text)?;
    // Books count the rounds from 0 or from 1.
    let countings = if key.asks_rounds { &[Some(0), Some(1)][..] } else { &[None] };
    let tallies = countings.iter().map(|&first| tally(key, algorithm, &entries, first));
    let mut tally = tallies.min_by_key(|tally| tally.mistakes).unwrap_or_default();
    if let Some(spot) = bare_mark(key, &entries) {
        tally.wrong(Mistake::OnlyRoundsLeft, Mistake::RoundsWanted, Some(spot));
    }
    let report = tally.report();
    Ok(match unreadable(&entries, Verdict::Wrong) {
        Some(unreadable) => Report { score: report.score, ..unreadable },
        None => report,
    })
}

pub fn check_in_exam(key: &SheetKey, text: &str) -> Result<Report, Problem> {
    let entries = read_entries(key, text)?;
    let withheld = Report::new(Verdict::Withheld);
    Ok(match (unreadable(&entries, Verdict::Withheld), bare_mark(key, &entries)) {
        (Some(report), _) => report,
        (None, spot @ Some(_)) => Report { spot, ..withheld.saying(Mistake::RoundsWanted) },
        (None, None) => withheld,
    })
}
