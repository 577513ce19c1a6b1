//! Judges a class's answers on all cores. Every student gets a mark for every exercise.

use super::intake::{AnswerFinder, Submission};
use super::rivals::{Rivals, Winner};
use super::variants::{StudentExercise, add_flag};
use super::{Account, AnswerOutcome, ClassSubmissions, Flag, KeepAnswers, ReviewReason};
use crate::automata::Limit;
use crate::exercise::{Exercise, Pack};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

pub struct Mark {
    /// As this student had it, if it varies.
    pub exercise: Arc<Exercise>,
    /// The file that counted.
    pub file: Option<String>,
    pub outcome: AnswerOutcome,
    /// The student's, from the hand-in that counted if that has one.
    pub justification: Option<String>,
    /// What the score earns. Rounded to hundredths, so that a total is the sum of what is shown.
    pub automatic_points: f64,
    /// What a person gave instead.
    pub given_points: Option<f64>,
    /// A person's comment.
    pub comment: Option<String>,
}

pub struct Student {
    pub name: String,
    pub account: Option<Account>,
    /// For each exercise of the pack.
    pub marks: Vec<Mark>,
    pub flags: Vec<Flag>,
    /// The names in the student's hand-ins, each with its file.
    typed_names: Vec<(String, String)>,
}

pub struct Grades<'a> {
    pub pack: &'a Pack,
    pub students: Vec<Student>,
    /// The flags that concern no student.
    pub flags: Vec<Flag>,
}

pub(super) fn hundredths(points: f64) -> f64 {
    (points * 100.0).round() / 100.0
}

impl Mark {
    /// Whether the answer is in words or asks for a justification, so that the last word is a person's.
    pub fn is_for_person(&self) -> bool {
        let is_answered = self.outcome.report().is_some();
        self.outcome.prose().is_some()
            || (self.exercise.justify && (is_answered || self.justification.is_some()))
    }

    /// Whether that person has yet to give points.
    pub fn is_waiting(&self) -> bool {
        self.is_for_person() && self.given_points.is_none()
    }

    pub fn points(&self) -> f64 {
        self.given_points.unwrap_or(self.automatic_points)
    }
}

impl Student {
    pub fn total(&self) -> f64 {
        hundredths(self.marks.iter().map(Mark::points).sum())
    }

    /// The flags that put the mark for this exercise in doubt. Where no answer was found, it may be in a
    /// file that was not counted.
    pub fn flags_for_person(&self, exercise: usize) -> impl Iterator<Item = &Flag> {
        let is_unjudged = self.marks[exercise].outcome.report().is_none();
        let is_correct = self.marks[exercise].outcome.is_correct();
        self.flags.iter().filter(move |flag| match (flag.exercise, &flag.reason) {
            (Some(own), _) => own == exercise && !is_correct,
            (None, ReviewReason::Unmatched { .. } | ReviewReason::Unreadable { .. }) => is_unjudged,
            (None, _) => false,
        })
    }

    pub fn needs_person(&self, exercise: usize) -> bool {
        self.marks[exercise].is_for_person() || self.flags_for_person(exercise).next().is_some()
    }
}

fn grade_student(
    submission: Submission,
    finder: &AnswerFinder,
    pack: &Pack,
    limit: &Limit,
    keep: KeepAnswers,
) -> Student {
    let exercise = |index| StudentExercise { pack, index, student: &submission.own_name };
    let mut rivals: Vec<Rivals> =
        (0..pack.exercises.len()).map(|index| Rivals::new(exercise(index), limit, keep)).collect();
    let findings = finder.find(&submission, &mut |answer| rivals[answer.exercise].add(answer));
    let mut flags = findings.flags;
    let count = findings.unlisted + rivals.iter().map(|rivals| rivals.unlisted).sum::<usize>();
    if count > 0 {
        flags.push(Flag::on(&submission.student, ReviewReason::MoreFiles { count }));
    }
    let mut marks = Vec::new();
    for (index, rivals) in rivals.into_iter().enumerate() {
        let mut exercise = rivals.exercise.own().clone();
        let (file, outcome) = match (rivals.finish(), findings.unreadable_container.clone()) {
            (Some(Winner { file, outcome, exercise: answered, reasons }), _) => {
                reasons.into_iter().for_each(|it| add_flag(&mut flags, Flag::on(&file, it), index));
                exercise = answered;
                (Some(file), outcome)
            }
            (None, Some((file, cause))) => (Some(file), AnswerOutcome::Unreadable(Box::new(cause))),
            (None, None) => (None, AnswerOutcome::Missing),
        };
        let written = || findings.justifications.iter().filter(|it| it.exercise == index);
        let justification =
            written().find(|it| Some(&it.file) == file.as_ref()).or(written().next());
        // With no answer, only the justification tells which variant was shown.
        if let (None, Some(alone)) = (&file, justification)
            && let Some(shown) = alone.variant.as_ref().and_then(|code| pack.variant(index, code))
            && shown.variant != exercise.variant
        {
            let own = StudentExercise { pack, index, student: &submission.own_name };
            add_flag(&mut flags, Flag::on(&alone.file, own.other_variant(None)), index);
            exercise = shown.clone();
        }
        let justification = justification.map(|it| it.text.clone());
        let automatic_points = hundredths(outcome.score() * exercise.points);
        marks.push(Mark {
            exercise,
            file,
            outcome,
            justification,
            automatic_points,
            given_points: None,
            comment: None,
        });
    }
    let Submission { student: name, account, .. } = submission;
    Student { name, account, marks, flags, typed_names: findings.typed_names }
}

/// Flags each hand-in whose typed name is another student's, or is typed in another student's too.
fn flag_shared_names(students: &mut [Student]) {
    let mut users = FxHashMap::<String, FxHashSet<usize>>::default();
    for (index, student) in students.iter().enumerate() {
        for name in student.typed_names.iter().map(|(name, _)| name).chain([&student.name]) {
            users.entry(name.clone()).or_default().insert(index);
        }
    }
    for student in students {
        for (name, file) in std::mem::take(&mut student.typed_names) {
            // A namesake's name has a number or a section added to it.
            let is_own = student.name == name || student.name.starts_with(&format!("{name} ("));
            let is_shared = !is_own && users[&name].len() > 1;
            let reason = ReviewReason::SharedName { name };
            if is_shared && student.flags.iter().all(|flag| flag.reason != reason) {
                student.flags.push(Flag::on(&file, reason));
            }
        }
        student.flags.sort_by_key(|flag| flag.exercise);
    }
}

impl<'a> Grades<'a> {
    /// `done` is called after each student.
    pub fn of(
        class: ClassSubmissions,
        pack: &'a Pack,
        limit: &Limit,
        keep: KeepAnswers,
        done: impl Fn() + Sync,
    ) -> Grades<'a> {
        let finder = AnswerFinder::new(pack, &class.attachments);
        let grade = |submission| grade_student(submission, &finder, pack, limit, keep);
        let graded = class.submissions.into_par_iter().map(grade).inspect(|_| done());
        let mut students: Vec<Student> = graded.collect();
        flag_shared_names(&mut students);
        Grades { pack, students, flags: class.flags }
    }

    /// How many answers have yet to get their points from a person.
    pub fn waiting(&self) -> usize {
        self.students.iter().flat_map(|it| &it.marks).filter(|mark| mark.is_waiting()).count()
    }

    pub fn most_points(&self) -> f64 {
        hundredths(self.pack.exercises.iter().map(|exercise| hundredths(exercise.points)).sum())
    }

    /// Every flag, with its student if it has one.
    pub fn all_flags(&self) -> impl Iterator<Item = (Option<&Student>, &Flag)> {
        let own =
            self.students.iter().flat_map(|s| s.flags.iter().map(move |flag| (Some(s), flag)));
        self.flags.iter().map(|flag| (None, flag)).chain(own)
    }
}
