//! The value of `grade --json`. It is the same in every language, so its few sentences are English.

use crate::classroom::{
    AnswerOutcome, Flag, GradebookSummary, Grades, Mark, Platform, ReviewReason, Student,
};
use crate::exercise::Exercise;
use crate::i18n::Lang;
use crate::report::{check_json, variant_json};
use serde::{Serialize, Serializer};
use serde_json::{Value, json};

/// Each result is made as it is written, since a class has many thousands.
struct Results<'a>(&'a Grades<'a>);

#[derive(Serialize)]
struct Row<'a> {
    student: &'a str,
    #[serde(flatten)]
    check: Value,
    points: f64,
    file: Option<&'a str>,
    cause: Option<String>,
    automatic_points: f64,
    given_points: Option<f64>,
    comment: Option<&'a str>,
    text: Option<&'a str>,
    justification: Option<&'a str>,
    waiting: bool,
    platform: Option<Platform>,
    platform_id: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    variant: Option<Value>,
}

fn row<'a>(student: &'a Student, exercise: &Exercise, mark: &'a Mark) -> Row<'a> {
    let unjudged = |verdict: &str| {
        json!({
            "exercise": exercise.name(), "verdict": verdict, "score": 0.0,
            "wrongly_accepted": [], "wrongly_rejected": [], "violations": [],
            "confusion": null, "fault": null, "repair": null, "proved": null, "refutation": null,
        })
    };
    let (check, cause) = match &mark.outcome {
        AnswerOutcome::Missing => (unjudged("missing"), None),
        AnswerOutcome::Unreadable(cause) => (unjudged("unreadable"), Some(Lang::En.say(cause))),
        AnswerOutcome::Judged(judged) => (check_json(&exercise.name(), &judged.report), None),
    };
    Row {
        student: &student.name,
        check,
        points: mark.points(),
        file: mark.file.as_deref(),
        cause,
        automatic_points: mark.automatic_points,
        given_points: mark.given_points,
        comment: mark.comment.as_deref(),
        text: mark.outcome.prose(),
        justification: mark.justification.as_deref(),
        waiting: mark.is_waiting(),
        platform: student.account.as_ref().map(|account| account.platform),
        platform_id: student.account.as_ref().map(|account| account.id.as_str()),
        variant: variant_json(&mark.exercise),
    }
}

impl Serialize for Results<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Grades { pack, students, .. } = self.0;
        serializer.collect_seq(students.iter().flat_map(|student| {
            let marks = pack.exercises.iter().zip(&student.marks);
            marks.map(move |(exercise, mark)| row(student, exercise, mark))
        }))
    }
}

#[derive(Serialize)]
struct Whole<'a> {
    results: Results<'a>,
    unmatched: Vec<&'a str>,
    review: Vec<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    gradebook: Option<&'a GradebookSummary>,
}

pub fn grades_json<'a>(
    grades: &'a Grades,
    gradebook: Option<&'a GradebookSummary>,
) -> impl Serialize + 'a {
    let entry = |(student, flag): (Option<&Student>, &Flag)| {
        let others =
            if let ReviewReason::Rivals { others, .. } = &flag.reason { &others[..] } else { &[] };
        json!({
            "student": student.map(|student| &student.name),
            "exercise": flag.exercise.map(|index| grades.pack.exercises[index].name()),
            "file": flag.file,
            "reason": json!(flag.reason)["review"],
            "rivals": others,
            "message": Lang::En.say(&flag.reason),
        })
    };
    let unmatched =
        grades.all_flags().filter(|(_, f)| matches!(f.reason, ReviewReason::Unmatched { .. }));
    let mut unmatched: Vec<&str> = unmatched.map(|(_, flag)| flag.file.as_str()).collect();
    unmatched.sort_unstable();
    unmatched.dedup();
    Whole {
        results: Results(grades),
        unmatched,
        review: grades.all_flags().map(entry).collect(),
        gradebook,
    }
}
