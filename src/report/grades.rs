//! Grades in words: a student's note, Gradescope's results, and what needs a person.

use super::Charset;
use super::verdict::feedback_with;
use crate::classroom::{AnswerOutcome, Flag, Grades, Mark, ReviewReason, Student};
use crate::exercise::Pack;
use crate::i18n::{Lang, t};
use serde_json::{Value, json};

pub fn class_summary(lang: Lang, grades: &Grades) -> String {
    let (mean, median) = grades.averages().unwrap_or_default();
    let (count, most) = (grades.students.len(), grades.most_points());
    let summary =
        t!(lang, "class-summary", count = count, mean = mean, median = median, most = most);
    match grades.waiting() {
        0 => summary,
        count => format!("{summary} {}", t!(lang, "written-waiting", count = count)),
    }
}

fn flag_line(lang: Lang, pack: &Pack, student: Option<&Student>, flag: &Flag) -> String {
    let exercise = flag.exercise.map(|index| pack.exercises[index].id.as_str());
    let parts = [student.map(|student| student.name.as_str()), exercise, Some(&flag.file)];
    let place = parts.into_iter().flatten().collect::<Vec<_>>().join(", ");
    format!("{place}: {}", lang.say(&flag.reason))
}

pub fn flag_lines(lang: Lang, grades: &Grades) -> Vec<String> {
    grades.all_flags().map(|(student, flag)| flag_line(lang, grades.pack, student, flag)).collect()
}

/// The verdict with its reasons, and whatever was guessed about this answer.
fn mark_lines(lang: Lang, index: usize, student: &Student) -> Vec<String> {
    let mark @ Mark { outcome, file, .. } = &student.marks[index];
    let mut lines = match outcome {
        AnswerOutcome::Missing => vec![t!(lang, "class-missing")],
        AnswerOutcome::Unreadable(cause) => {
            vec![t!(lang, "class-unreadable", file = file, cause = cause)]
        }
        AnswerOutcome::Judged(_) if outcome.prose().is_some() => Vec::new(),
        AnswerOutcome::Judged(judged) => {
            // A mark is final, which the tutor's "not yet" is not.
            feedback_with(lang, t!(lang, "class-incorrect"), &judged.report)
        }
    };
    let is_said = |flag: &Flag| {
        matches!(
            flag.reason,
            ReviewReason::Unreadable { .. } | ReviewReason::PartlyUnreadable { .. }
        )
    };
    let flags = student.flags.iter().filter(|flag| flag.exercise == Some(index) && !is_said(flag));
    lines.extend(flags.map(|flag| format!("{}: {}", flag.file, lang.say(&flag.reason))));
    let variant = mark.exercise.variant.iter();
    let variant = variant.map(|it| t!(lang, "variant-named", variant = it.label())).collect();
    lines.extend(mark.is_waiting().then(|| t!(lang, "written-not-marked")));
    for (heading, text) in own_words(lang, mark) {
        // Each line is set off, so that none can pass for a line of the note.
        lines.push(format!("{heading}\n> {}", text.replace('\n', "\n> ")));
    }
    [variant, instructor_lines(lang, mark), lines].concat()
}

/// What the student wrote for a person to read, each text with its heading.
pub(super) fn own_words(lang: Lang, mark: &Mark) -> Vec<(String, &str)> {
    let answer = mark.outcome.prose().map(|text| (t!(lang, "written-answer"), text));
    let justification =
        mark.justification.as_deref().map(|text| (t!(lang, "written-justification"), text));
    answer.into_iter().chain(justification).collect()
}

/// For an answer whose last word is a person's: what that person has to go on.
pub(super) fn what_to_mark(lang: Lang, mark: &Mark) -> String {
    if mark.outcome.prose().is_some() {
        return t!(lang, "written-to-mark");
    }
    let verdict = mark.outcome.report().map(|report| report.verdict);
    t!(lang, "justification-to-mark", verdict = verdict, given = mark.justification.is_some())
}

/// What a person gave and said.
pub(super) fn instructor_lines(lang: Lang, mark: &Mark) -> Vec<String> {
    let automatic = mark.automatic_points;
    let points = mark
        .given_points
        .map(|points| t!(lang, "class-given", points = points, automatic = automatic));
    let comment = mark.comment.as_ref().map(|text| t!(lang, "class-comment", text = text));
    points.into_iter().chain(comment).collect()
}

/// What concerns the student's files and no one exercise.
fn about_files(lang: Lang, pack: &Pack, student: &Student) -> Vec<String> {
    let flags = student.flags.iter().filter(|flag| flag.exercise.is_none());
    flags
        .filter(|flag| flag.reason.is_for_student())
        .map(|flag| flag_line(lang, pack, None, flag))
        .collect()
}

pub fn student_note(lang: Lang, grades: &Grades, student: &Student) -> String {
    let out_of = |points: f64, most: f64| t!(lang, "class-out-of", points = points, most = most);
    let total = out_of(student.total(), grades.most_points());
    let mut parts = vec![format!("{}\n{}: {total}", lang.say(&grades.pack.title), student.name)];
    let files = about_files(lang, grades.pack, student);
    parts.extend((!files.is_empty()).then(|| files.join("\n")));
    for (index, mark @ Mark { exercise, .. }) in student.marks.iter().enumerate() {
        let points = out_of(mark.points(), exercise.points);
        let lines = mark_lines(lang, index, student).join("\n").replace('\n', "\n  ");
        parts.push(format!("{}  {}: {points}\n  {lines}", exercise.id, lang.say(&exercise.title)));
    }
    Charset::Unicode.safe(&(parts.join("\n\n") + "\n")).into_owned()
}

/// Every output is declared to be text, so that nothing a student wrote is taken for markup.
pub fn gradescope(lang: Lang, pack: &Pack, student: &Student) -> Value {
    let test = |(index, mark): (usize, &Mark)| {
        let exercise = &mark.exercise;
        let is_passed =
            mark.given_points.map_or(mark.outcome.is_correct(), |it| it >= exercise.points);
        json!({
            "name": format!("{}: {}", exercise.id, lang.say(&exercise.title)),
            "score": mark.points(),
            "max_score": exercise.points,
            "status": if is_passed { "passed" } else { "failed" },
            "output": mark_lines(lang, index, student).join("\n"),
        })
    };
    json!({
        "score": student.total(),
        "output": about_files(lang, pack, student).join("\n"),
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
        "tests": student.marks.iter().enumerate().map(test).collect::<Vec<_>>(),
    })
}
