//! Reads what all exercises have in common, and hands the rest to the kind.

use super::{Header, PLUS, PackErrorKind, ValidationLevel};
use crate::automata::{Alphabet, Limit};
use crate::exercise::fields::{Fields, SOURCE_KEYS};
use crate::exercise::kind::KindContext;
use crate::exercise::kinds::KINDS;
use crate::exercise::task::Task;
use crate::exercise::{Exercise, Given, Key, Kind, Lesson, Shape, Verdict};
use crate::notation::decode::tidy;
use crate::notation::quoting::is_epsilon;
use crate::notation::{Context, Form};
use std::sync::Arc;

/// The keys of every exercise. An exam's givens are written afresh, so they count as hidden here.
pub const COMMON_KEYS: [Key; 16] = [
    Key::Shown("id"),
    Key::Shown("kind"),
    Key::Shown("title"),
    Key::Shown("prompt"),
    Key::Shown("points"),
    Key::Shown("plus"),
    Key::Shown("partial_credit"),
    Key::Shown("alphabet"),
    Key::Shown("starter"),
    Key::Shown("justify"),
    Key::Hidden("given"),
    Key::Hidden("hints"),
    Key::Hidden("lesson"),
    Key::Hidden("solution"),
    Key::Hidden("vary"),
    Key::Hidden("variant"),
];

fn read_alphabet(fields: &Fields) -> Alphabet {
    let mut alphabet = Alphabet::default();
    for name in fields.symbols("alphabet") {
        let symbol = tidy(name);
        if symbol.is_empty()
            || is_epsilon(&symbol)
            || symbol.contains(char::is_control)
            || alphabet.find(&symbol).is_some()
        {
            fields.error("alphabet", PackErrorKind::BadSymbol { symbol: symbol.into_owned() });
        } else {
            alphabet.add(&symbol);
        }
    }
    alphabet
}

fn read_given(fields: &Fields, context: Context) -> Option<Given> {
    let name = fields.required("name", Fields::string);
    let keys: Vec<_> = SOURCE_KEYS.into_iter().filter(|(key, _)| fields.has(key)).collect();
    fields.reject_unread_keys();
    let [key] = keys[..] else {
        fields.error("name", PackErrorKind::OneSource);
        return None;
    };
    let (document, automaton) = fields.source(key, context)?;
    Some(Given { name: name?.to_owned(), document, automaton, shows_states: false })
}

/// Without an `alphabet`, Σ and `not` in one given range over the symbols of all of them.
fn read_givens(fields: &Fields, context: Context) -> Vec<Given> {
    let tables = fields.tables("given");
    let mut givens: Vec<Given> = tables.iter().filter_map(|it| read_given(it, context)).collect();
    let shared =
        givens.iter().fold(Alphabet::default(), |all, it| all.union(&it.automaton.alphabet));
    for given in &mut givens {
        if given.document.form() != Form::Table && given.automaton.alphabet.len() < shared.len() {
            match given.document.clone().automaton(&shared, context.limit) {
                Ok(automaton) => given.automaton = automaton,
                Err(problem) => {
                    fields.error("given", PackErrorKind::Notation { cause: problem.cause })
                }
            }
        }
    }
    givens
}

/// The kind and its task. Errors that only follow from a broken given or an unknown kind are left out.
fn read_task(fields: &Fields, context: &KindContext) -> Option<(&'static Kind, Box<dyn Task>)> {
    let allow_keys = |kind: &Kind| fields.allow_unread_keys(kind.keys.iter().map(|key| key.name()));
    let kinds: Vec<_> = KINDS.iter().map(|&kind| (kind.name, kind)).collect();
    let Some(kind) = fields.required_choice("kind", &kinds) else {
        KINDS.iter().for_each(|kind| allow_keys(kind));
        return None;
    };
    let written = fields.tables("given");
    let lacks_given = context.givens.len() < written.len();
    let is_given = |name: &str| written.iter().any(|given| given.peek_string("name") == Some(name));
    let follows = |error: &PackErrorKind| match error {
        PackErrorKind::GivensWanted { .. } => lacks_given,
        PackErrorKind::UnknownValue { value, .. } => lacks_given && is_given(value),
        _ => false,
    };
    let task = fields.errors().suppress_errors(follows, || (kind.read)(fields, context));
    if task.is_none() {
        allow_keys(kind);
    }
    Some((kind, task?))
}

/// Every starter must fail, and every model answer pass.
fn audit(fields: &Fields, exercise: &Exercise, limit: &Limit) {
    let check = |key, text: &str| match exercise.check(text, limit) {
        Ok(report) => Some(report),
        Err(problem) => {
            fields.notation_error(key, problem, |cause| PackErrorKind::Notation { cause });
            None
        }
    };
    if let Some(starter) = &exercise.starter
        && check("starter", starter).is_some_and(|report| report.verdict == Verdict::Correct)
    {
        fields.error("starter", PackErrorKind::StarterPasses);
    }
    if let Some(solution) = exercise.solution() {
        if let Some(report) = check("solution", &solution)
            && report.verdict == Verdict::Wrong
        {
            fields.error("solution", PackErrorKind::SolutionFails { remarks: report.remarks });
        }
    } else if !exercise.exam && exercise.shape() != Shape::Prose {
        fields.error("require", PackErrorKind::NoModelAnswer);
    }
}

pub fn read_exercise(
    fields: &Fields,
    header: &Header,
    lesson: Option<Arc<Lesson>>,
) -> Option<Exercise> {
    fields.fingerprint().take();
    let limit = Limit::default();
    // What is missing is logged as an error, and the audit can go on without it.
    let id = fields.id().unwrap_or_default();
    let title = fields.required("title", Fields::text).unwrap_or_default();
    let prompt = fields.required("prompt", Fields::text).unwrap_or_default();
    let points = fields.number("points").unwrap_or(1.0);
    let justify = fields.flag("justify").unwrap_or(false);
    let hints = fields.texts("hints");
    let partial_credit = fields.flag("partial_credit").unwrap_or(header.partial_credit);
    let plus = fields.choice("plus", &PLUS).unwrap_or(header.plus);
    fields.fingerprint().add(&format!("{plus:?} {}", header.exam));
    let starter = fields.string("starter").map(str::to_owned);
    let solution = fields.string("solution").map(str::to_owned);
    let alphabet = read_alphabet(fields);
    let notation = Context { alphabet: &alphabet, plus, limit: &limit };
    let mut givens = read_givens(fields, notation);
    let context = KindContext {
        id: &id,
        exam: header.exam,
        empty_word: header.empty_word,
        notation,
        givens: &givens,
    };
    let task = read_task(fields, &context);
    fields.reject_unread_keys();
    let (kind, task) = task?;
    let alphabet = context.alphabet_with_givens();
    givens.iter_mut().for_each(|given| given.shows_states = task.uses_given_states());
    let exercise = Exercise {
        pack: header.id.clone(),
        alphabet,
        id,
        kind,
        title,
        prompt,
        points,
        justify,
        hints,
        lesson,
        givens,
        plus,
        exam: header.exam,
        variant: None,
        fingerprint: fields.fingerprint().take(),
        partial_credit,
        starter: if task.takes_starter() { starter } else { None },
        solution,
        task,
    };
    if fields.level() == ValidationLevel::Audit {
        audit(fields, &exercise, &limit);
    }
    Some(exercise)
}
