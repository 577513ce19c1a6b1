//! The object of `check --json`, which is the same in every language.

use crate::exercise::Report;
use serde_json::{Value, json};

pub fn check_json(exercise: &str, report: &Report) -> Value {
    let diagnosis = report.diagnosis.as_ref();
    json!({
        "exercise": exercise,
        "verdict": report.verdict,
        "score": report.verdict.is_decided().then_some(report.score.value),
        "wrongly_accepted": diagnosis.map_or(&[][..], |d| &d.wrongly_accepted),
        "wrongly_rejected": diagnosis.map_or(&[][..], |d| &d.wrongly_rejected),
        "violations": report.violation_names(),
        "confusion": diagnosis.and_then(|d| d.confusion.as_ref()),
        "fault": diagnosis.and_then(|d| d.fault.as_ref()),
        "repair": diagnosis.and_then(|d| d.repair.as_ref()),
        "proved": report.proved,
        "refutation": report.refutation,
    })
}
