//! A verdict or the end of a run, in sentences.

use crate::automata::Automaton;
use crate::exercise::{Report, Verdict};
use crate::i18n::{Lang, t};
use crate::notation::tape::Tape;

/// What is said with a verdict.
pub fn remarks(lang: Lang, report: &Report) -> String {
    report.remarks.iter().map(|remark| lang.say(remark)).collect::<Vec<_>>().join(" ")
}

/// Why the machine stopped.
pub fn stop_reason(lang: Lang, automaton: &Automaton, tape: &Tape) -> String {
    let read = tape.run.read();
    t!(
        lang,
        "stop-reason",
        stop = tape.run.stop,
        states = tape.states(automaton, read),
        symbol = tape.cells.get(read)
    )
}

/// The verdict and what is said with it, as one paragraph.
pub fn verdict(lang: Lang, report: &Report) -> String {
    verdict_with(lang, t!(lang, "verdict-wrong"), report)
}

fn verdict_with(lang: Lang, if_wrong: String, report: &Report) -> String {
    let opening = match report.verdict {
        Verdict::Correct => t!(lang, "verdict-correct"),
        Verdict::Wrong => if_wrong,
        Verdict::Withheld => t!(lang, "verdict-withheld"),
        Verdict::Pending => t!(lang, "verdict-pending"),
    };
    report.remarks.iter().fold(opening, |text, remark| text + " " + &lang.say(remark))
}

/// The verdict, all that the diagnosis found, and the reason for the score: a line each.
pub fn feedback(lang: Lang, report: &Report) -> Vec<String> {
    feedback_with(lang, t!(lang, "verdict-wrong"), report)
}

/// `if_wrong` opens the verdict on a wrong answer.
pub(super) fn feedback_with(lang: Lang, if_wrong: String, report: &Report) -> Vec<String> {
    let mut lines = vec![verdict_with(lang, if_wrong, report)];
    if report.verdict == Verdict::Wrong {
        let computed = report.explanations().into_iter().chain(report.directions());
        lines.extend(computed.map(|hint| lang.say(&hint.remark)));
        lines.push(t!(
            lang,
            "verdict-score",
            percent = (report.score.value * 100.0).round() as u64,
            reason = report.score.reason
        ));
    }
    lines
}
