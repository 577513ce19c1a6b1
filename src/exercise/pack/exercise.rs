//! Reads what all exercises have in common, and hands the rest to the kind.

use super::{Defaults, Fields, PLUS, PackErrorKind, SOURCE_KEYS, ValidationLevel, read_source};
use crate::automata::{Alphabet, Limit};
use crate::exercise::kinds::{KINDS, KindContext};
use crate::exercise::{Exercise, Given, Kind, Lesson, Verdict};
use crate::notation::Context;
use crate::notation::decode::tidy;
use crate::notation::quoting::is_epsilon;
use std::sync::Arc;

/// The keys whose meaning depends on an algorithm or an ask, and those that depend on the kind alone.
const DEPENDENT_KEYS: [&str; 8] =
    ["operation", "word", "peel", "reference", "inside", "outside", "count", "states"];
const KIND_KEYS: [&str; 8] =
    ["accept", "reject", "require", "algorithm", "ask", "claim", "step", "option"];

fn read_alphabet(fields: &Fields) -> Alphabet {
    let mut alphabet = Alphabet::default();
    for name in fields.strings("alphabet") {
        let symbol = tidy(name);
        if symbol.is_empty()
            || is_epsilon(&symbol)
            || symbol.contains(char::is_control)
            || alphabet.find(&symbol).is_some()
        {
            fields.flaw("alphabet", PackErrorKind::BadSymbol { symbol: symbol.into_owned() });
        } else {
            alphabet.add(&symbol);
        }
    }
    alphabet
}

fn read_given(fields: &Fields, context: Context) -> Option<Given> {
    let name = fields.required("name", Fields::string);
    let keys: Vec<_> = SOURCE_KEYS.into_iter().filter(|(key, _)| fields.has(key)).collect();
    fields.finish();
    let [key] = keys[..] else {
        fields.flaw("name", PackErrorKind::OneSource);
        return None;
    };
    let (document, automaton) = read_source(fields, key, context)?;
    Some(Given { name: name?.to_owned(), document, automaton })
}

/// Every starter must fail, and every model answer pass.
fn audit(fields: &Fields, exercise: &Exercise, limit: &Limit) {
    let check = |key, text: &str| {
        exercise
            .check(text, limit)
            .map_err(|problem| {
                fields.problem(key, problem, |cause| PackErrorKind::Notation { cause })
            })
            .ok()
    };
    if let Some(starter) = &exercise.starter
        && check("starter", starter).is_some_and(|report| report.verdict == Verdict::Correct)
    {
        fields.flaw("starter", PackErrorKind::StarterPasses);
    }
    match exercise.solution().map(|solution| check("solution", &solution)) {
        None if !exercise.exam => fields.flaw("require", PackErrorKind::NoModelAnswer),
        Some(Some(report)) if report.verdict == Verdict::Wrong => {
            fields.flaw("solution", PackErrorKind::SolutionFails { remarks: report.remarks });
        }
        _ => {}
    }
}

pub fn read_exercise(
    fields: &Fields,
    defaults: &Defaults,
    lesson: Option<Arc<Lesson>>,
) -> Option<Exercise> {
    fields.take_fingerprint();
    let limit = Limit::default();
    let id = fields.id();
    let (title, prompt) =
        (fields.required("title", Fields::text), fields.required("prompt", Fields::text));
    let points = fields.number("points").unwrap_or(1.0);
    let hints = fields.texts("hints");
    let partial_credit = fields.flag("partial_credit").unwrap_or(defaults.partial_credit);
    let plus = fields.choice("plus", &PLUS).unwrap_or(defaults.plus);
    fields.note(&format!("{plus:?} {}", defaults.exam));
    let [starter, solution] =
        ["starter", "solution"].map(|key| fields.string(key).map(str::to_owned));
    let alphabet = read_alphabet(fields);
    let context = Context { alphabet: &alphabet, plus, limit: &limit };
    let givens: Vec<Option<Given>> =
        fields.tables("given").iter().map(|given| read_given(given, context)).collect();
    let lacks_given = givens.iter().any(Option::is_none);
    let givens: Vec<Given> = givens.into_iter().flatten().collect();

    let kinds = KINDS.map(|(kind, read)| (kind.name(), (kind, read)));
    let Some((kind, read)) = fields.required("kind", |fields, key| fields.choice(key, &kinds))
    else {
        fields.excuse(&[KIND_KEYS, DEPENDENT_KEYS].concat());
        fields.finish();
        return None;
    };
    let setting = KindContext {
        id: id.as_deref().unwrap_or_default(),
        kind,
        exam: defaults.exam,
        context,
        givens: &givens,
    };
    let names: Vec<&str> =
        fields.tables("given").iter().filter_map(|given| given.written("name")).collect();
    let follows = |flaw: &PackErrorKind| match flaw {
        PackErrorKind::GivensWanted { .. } => lacks_given,
        PackErrorKind::UnknownValue { value, .. } => lacks_given && names.contains(&value.as_str()),
        _ => false,
    };
    let task = fields.without(follows, || read(fields, &setting));
    if task.is_none() && matches!(kind, Kind::Steps | Kind::Words) {
        fields.excuse(&DEPENDENT_KEYS);
    }
    fields.finish();
    // What is missing has been logged as an error, and the audit can go on without it.
    let exercise = Exercise {
        pack: defaults.id.clone(),
        id: id.unwrap_or_default(),
        kind,
        title: title.unwrap_or_default(),
        prompt: prompt.unwrap_or_default(),
        points,
        hints,
        lesson,
        alphabet: givens.iter().fold(alphabet, |all, given| all.union(&given.automaton.alphabet)),
        givens,
        plus,
        exam: defaults.exam,
        fingerprint: fields.take_fingerprint(),
        partial_credit,
        starter,
        solution,
        task: task?,
    };
    if fields.scrutiny() == ValidationLevel::Audit {
        audit(fields, &exercise, &limit);
    }
    Some(exercise)
}
