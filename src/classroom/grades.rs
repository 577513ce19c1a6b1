//! Judges a class's answers on all cores. Every student gets a mark for every exercise.

use super::intake::{ANSWER_MEGABYTES, Candidate, Submission};
use super::{ClassSubmissions, Flag, ReviewReason, UnreadableReason};
use crate::automata::Limit;
use crate::exercise::{Answer, Exercise, Pack, Report, Verdict};
use crate::notation::{Cause, Format, Problem};
use rayon::prelude::*;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Of one student's answers to one exercise, only so many are judged. All are listed.
const MOST_RIVALS: usize = 10;

/// What is kept of a wrong answer once it is judged.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum KeepAnswers {
    ReportOnly,
    /// Its text too, so that it can be grouped and shown.
    WithText,
}

pub struct Judged {
    pub report: Report,
    pub(super) answer: Option<(String, Option<&'static Format>)>,
}

pub enum AnswerOutcome {
    Missing,
    Unreadable(Box<UnreadableReason>),
    Judged(Box<Judged>),
}

pub struct Mark {
    /// The file that counted.
    pub file: Option<String>,
    pub outcome: AnswerOutcome,
    /// Rounded to hundredths, so that a total is the sum of what is shown.
    pub points: f64,
}

pub struct Student {
    pub name: String,
    /// For each exercise of the pack.
    pub marks: Vec<Mark>,
    pub flags: Vec<Flag>,
}

pub struct Grades<'a> {
    pub pack: &'a Pack,
    pub students: Vec<Student>,
    /// Those that concern no student.
    pub flags: Vec<Flag>,
}

fn hundredths(points: f64) -> f64 {
    (points * 100.0).round() / 100.0
}

impl AnswerOutcome {
    pub fn report(&self) -> Option<&Report> {
        if let AnswerOutcome::Judged(judged) = self { Some(&judged.report) } else { None }
    }

    pub fn is_correct(&self) -> bool {
        self.report().is_some_and(|report| report.verdict == Verdict::Correct)
    }

    /// From 0 to 1.
    pub fn score(&self) -> f64 {
        self.report().map_or(0.0, |report| report.score.value)
    }
}

impl Student {
    pub fn total(&self) -> f64 {
        hundredths(self.marks.iter().map(|mark| mark.points).sum())
    }
}

struct Judge<'a> {
    limit: &'a Limit,
    keep: KeepAnswers,
}

impl Judge<'_> {
    fn answer(
        &self,
        exercise: &Exercise,
        candidate: Candidate,
    ) -> Result<Judged, UnreadableReason> {
        let Candidate { file, format, content } = candidate;
        let text = content.read(&file)?;
        if text.len() as u64 > ANSWER_MEGABYTES << 20 {
            return Err(Problem::from(Cause::FileTooLarge { megabytes: ANSWER_MEGABYTES }).into());
        }
        // A panic in the checker must not stop the grading of the other answers.
        let check = AssertUnwindSafe(|| exercise.check(Answer { text: &text, format }, self.limit));
        let report = catch_unwind(check).map_err(|_| UnreadableReason::Crashed)??;
        let is_kept = self.keep == KeepAnswers::WithText && report.verdict == Verdict::Wrong;
        Ok(Judged { report, answer: is_kept.then_some((text, format)) })
    }

    /// The best of the candidates counts. File dates are ignored: copying and zipping change them.
    fn exercise(
        &self,
        exercise: &Exercise,
        candidates: Vec<Candidate>,
    ) -> Option<(Mark, Vec<ReviewReason>)> {
        let mut others: Vec<String> = candidates.iter().map(|c| c.file.clone()).collect();
        let judged = candidates.into_iter().take(MOST_RIVALS).map(|c| self.answer(exercise, c));
        let score = |judged: &Result<Judged, _>| judged.as_ref().ok().map(|j| j.report.score.value);
        let (index, best) = (judged.enumerate())
            .reduce(|best, next| if score(&next.1) > score(&best.1) { next } else { best })?;
        let file = Some(others.remove(index));
        let mut reasons =
            Vec::from_iter((!others.is_empty()).then_some(ReviewReason::Rivals { others }));
        let outcome = match best {
            Ok(mut judged) => {
                let warnings = std::mem::take(&mut judged.report.warnings).into_iter();
                reasons
                    .extend(warnings.map(|w| ReviewReason::GuessedMeaning { warning: w.into() }));
                let unreadable = judged.report.unreadable_part();
                reasons.extend(unreadable.map(|what| ReviewReason::PartlyUnreadable { what }));
                AnswerOutcome::Judged(Box::new(judged))
            }
            Err(cause) => {
                reasons.push(ReviewReason::Unreadable { cause: cause.clone() });
                AnswerOutcome::Unreadable(Box::new(cause))
            }
        };
        Some((
            Mark { file, points: hundredths(outcome.score() * exercise.points), outcome },
            reasons,
        ))
    }

    fn student(&self, pack: &Pack, submission: Submission) -> Student {
        let Submission { student: name, candidates, unreadable_container, mut flags } = submission;
        let each = pack.exercises.par_iter().zip(candidates);
        let judged: Vec<_> = each.map(|(exercise, found)| self.exercise(exercise, found)).collect();
        let mut marks = Vec::with_capacity(judged.len());
        for (index, judged) in judged.into_iter().enumerate() {
            let (mark, reasons) = judged.unwrap_or_else(|| {
                let (file, cause) = unreadable_container.clone().unzip();
                let outcome =
                    cause.map(Box::new).map_or(AnswerOutcome::Missing, AnswerOutcome::Unreadable);
                (Mark { file, outcome, points: 0.0 }, Vec::new())
            });
            let file = mark.file.as_deref().unwrap_or_default();
            flags.extend(
                reasons.into_iter().map(|reason| Flag::on(file, reason).for_exercise(index)),
            );
            marks.push(mark);
        }
        flags.sort_by_key(|flag| flag.exercise);
        Student { name, marks, flags }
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
        let judge = Judge { limit, keep };
        let students = class.submissions.into_par_iter().map(|each| judge.student(pack, each));
        Grades { pack, students: students.inspect(|_| done()).collect(), flags: class.flags }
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
