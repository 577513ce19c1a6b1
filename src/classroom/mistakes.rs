//! How a class did on one exercise, with the wrong answers grouped by what they have in common.

use super::{AnswerOutcome, Grades};
use crate::automata::minimise::minimal_dfa;
use crate::automata::{Automaton, Limit, Nfa};
use crate::exercise::{Exercise, Report};
use crate::notation::{Document, Format};
use rustc_hash::FxHashMap;
use serde_json::json;

/// Wrong answers that have the same language. For kinds without a language, the same remarks.
pub struct MistakeGroup<'a> {
    /// The variant that they answer, if the exercise varies.
    pub exercise: &'a Exercise,
    pub students: Vec<&'a str>,
    /// The report and text of the shortest answer in the group, which is shown as its example.
    pub report: &'a Report,
    pub text: &'a str,
    /// That answer as it was read, and its minimal DFA.
    pub language: Option<(Document, Automaton)>,
}

#[derive(Default)]
pub struct ExerciseResults<'a> {
    pub correct: usize,
    pub wrong: usize,
    /// Answers in words, which a person marks.
    pub written: usize,
    pub unreadable: usize,
    pub missing: usize,
    /// From 0 to 1, over all students.
    pub mean_score: f64,
    /// The commonest first. Empty unless the answers were kept.
    pub groups: Vec<MistakeGroup<'a>>,
}

/// What two answers must share to be in one group.
#[derive(PartialEq, Eq, Hash)]
enum GroupKey {
    /// The minimal DFA's marks and moves. Symbols go by name, since answers may add their own.
    Language(Vec<bool>, Vec<(usize, String, usize)>),
    Remarks(String),
}

fn language(
    exercise: &Exercise,
    text: &str,
    format: Option<&'static Format>,
    limit: &Limit,
) -> Option<(Document, Automaton)> {
    let expected = exercise.shape().language_form()?;
    let context = exercise.context(limit);
    let document =
        Document::read(text, format.or(Some(expected.format())), context, &mut Vec::new()).ok()?;
    let automaton = document.clone().automaton(&exercise.alphabet, limit).ok()?;
    let minimal = Nfa::from(&minimal_dfa(&automaton.nfa, limit).ok()?);
    Some((document, Automaton::numbered(automaton.alphabet, minimal)))
}

impl MistakeGroup<'_> {
    fn key(&self) -> GroupKey {
        match (&self.language, &self.report.diagnosis) {
            (Some((_, minimal)), Some(diagnosis)) if diagnosis.first.is_some() => {
                let named = minimal.nfa.moves().map(|step| {
                    (step.from.index(), minimal.label(step.label).to_owned(), step.to.index())
                });
                GroupKey::Language(minimal.nfa.marks().to_vec(), named.collect())
            }
            // The language is right, so the broken requirements tell the groups apart.
            (_, Some(_)) => GroupKey::Remarks(json!(self.report.violation_names()).to_string()),
            _ => GroupKey::Remarks(json!(self.report.remarks).to_string()),
        }
    }
}

impl Grades<'_> {
    pub fn results(&self, index: usize, limit: &Limit) -> ExerciseResults<'_> {
        let (mut results, mut group_indices) = (ExerciseResults::default(), FxHashMap::default());
        for student in &self.students {
            let (exercise, outcome) =
                (&*student.marks[index].exercise, &student.marks[index].outcome);
            let score = match student.marks[index].given_points {
                Some(points) if exercise.points > 0.0 => points / exercise.points,
                _ => outcome.score(),
            };
            results.mean_score += score / self.students.len() as f64;
            *match outcome {
                AnswerOutcome::Missing => &mut results.missing,
                AnswerOutcome::Unreadable(_) => &mut results.unreadable,
                _ if outcome.prose().is_some() => &mut results.written,
                _ if outcome.is_correct() => &mut results.correct,
                AnswerOutcome::Judged(_) => &mut results.wrong,
            } += 1;
            let AnswerOutcome::Judged(judged) = outcome else { continue };
            let Some((text, form)) = &judged.answer else { continue };
            let language = language(exercise, text, *form, limit);
            let own = MistakeGroup {
                exercise,
                students: Vec::new(),
                report: &judged.report,
                text,
                language,
            };
            let at = *group_indices
                .entry((exercise.variant_code(), own.key()))
                .or_insert(results.groups.len());
            match results.groups.get_mut(at) {
                Some(group) if text.len() < group.text.len() => {
                    *group = MistakeGroup { students: std::mem::take(&mut group.students), ..own };
                }
                Some(_) => {}
                None => results.groups.push(own),
            }
            results.groups[at].students.push(&student.name);
        }
        results.groups.sort_by_key(|group| std::cmp::Reverse(group.students.len()));
        results
    }

    /// How many students have their total in each tenth of the points. Full marks are in the last.
    pub fn histogram(&self) -> [usize; 10] {
        let mut counts = [0; 10];
        let most = (self.most_points() * 100.0).round() as u64;
        for student in &self.students {
            let total = (student.total() * 100.0).round() as u64;
            counts[(10 * total / most.max(1)).min(9) as usize] += 1;
        }
        counts
    }

    /// The mean and the median of the totals.
    pub fn averages(&self) -> Option<(f64, f64)> {
        let mut totals: Vec<f64> = self.students.iter().map(super::Student::total).collect();
        totals.sort_by(f64::total_cmp);
        let count = totals.len();
        let median = (totals.get(count / 2)? + totals[(count - 1) / 2]) / 2.0;
        Some((totals.iter().sum::<f64>() / count as f64, median))
    }
}
