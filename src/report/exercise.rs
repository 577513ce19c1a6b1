//! Tasks, verdicts and worked solutions as paragraphs, the same for both faces and for written feedback.

use super::layout::Layout;
use crate::automata::Automaton;
use crate::exercise::kinds::Picks;
use crate::exercise::{Exercise, Given, Report, Shape, Verdict};
use crate::i18n::{Lang, t};
use crate::notation::Document;
use crate::notation::expression::{Plus, write_expression};
use crate::notation::grammar::write_grammar;
use crate::notation::table::write_grouped;
use crate::notation::tape::Tape;
use crate::steps::sheet::{COMMENT, Field};
use crate::steps::{Grid, Working};
use unicode_width::UnicodeWidthStr;

/// A given as its author wrote it, without a last line break.
pub fn given_text(given: &Given, plus: Plus) -> String {
    let text = match &given.document {
        Document::Expression(expression) => {
            write_expression(&expression.regex, &expression.alphabet, plus)
        }
        Document::Grammar(grammar) => write_grammar(grammar),
        Document::Table(_) | Document::Condition(_) => write_grouped(&given.automaton),
    };
    text.trim_end().to_owned()
}

/// What the task asks beyond its prompt, as one paragraph.
pub fn instructions(lang: Lang, exercise: &Exercise) -> String {
    exercise
        .instructions()
        .iter()
        .map(|instruction| lang.say(instruction))
        .collect::<Vec<_>>()
        .join(" ")
}

/// The items to pick from, a line each.
pub fn pick_list(lang: Lang, picks: &Picks, order: impl IntoIterator<Item = usize>) -> String {
    let line = |index: usize| {
        format!("{:>2}) {}", picks.items[index].mark, lang.say(&picks.items[index].text))
    };
    order.into_iter().map(line).collect::<Vec<_>>().join("\n")
}

/// All of a task, as text.
pub fn task(lang: Lang, exercise: &Exercise) -> String {
    task_on(lang, Layout::default(), exercise)
}

pub fn task_on(lang: Lang, layout: Layout, exercise: &Exercise) -> String {
    let title = format!("{}  {}", exercise.name(), lang.say(&exercise.title));
    let prose = [title, lang.say(&exercise.prompt), instructions(lang, exercise)];
    let mut parts = prose.map(|text| layout.prose(&text, 0)).to_vec();
    let given = |given: &Given| format!("{}:\n{}", given.name, given_text(given, exercise.plus));
    parts.extend(exercise.givens.iter().map(given));
    if let Shape::Picks(picks) = exercise.shape() {
        parts.push(layout.prose(&pick_list(lang, &picks, 0..picks.items.len()), 4));
    }
    parts.join("\n\n")
}

pub fn kind_name(lang: Lang, kind: crate::exercise::Kind) -> String {
    t!(lang, "kind-name", kind = kind)
}

/// What is said with a verdict.
pub fn remarks(lang: Lang, report: &Report) -> String {
    report.remarks.iter().map(|remark| lang.say(remark)).collect::<Vec<_>>().join(" ")
}

/// What the answer starts from, as `check` reads it. A blank sheet says what each line is for.
pub fn starter(lang: Lang, exercise: &Exercise) -> String {
    let starter = exercise.starter();
    let Shape::Sheet(sheet) = exercise.shape() else { return starter };
    if starter != sheet.write::<&str>(&[]) {
        return starter;
    }
    let pairs = sheet.pairs();
    let width = sheet.fields.iter().map(|field| field.key.width()).max().unwrap_or(0);
    let line = |(index, field): (usize, &Field)| match lang.say(&field.label) {
        label if index < pairs || label == field.key => format!("{}:\n", field.key),
        label => {
            format!("{}:{}{COMMENT}{label}\n", field.key, " ".repeat(width - field.key.width()))
        }
    };
    sheet.fields.iter().enumerate().map(line).collect()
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
    };
    report.remarks.iter().fold(opening, |text, remark| text + " " + &lang.say(remark))
}

/// The verdict, all that the diagnosis found, and the reason for the score: a line each.
pub fn feedback(lang: Lang, exercise: &Exercise, report: &Report) -> Vec<String> {
    feedback_with(lang, t!(lang, "verdict-wrong"), exercise, report)
}

/// `if_wrong` opens the verdict on a wrong answer.
pub(super) fn feedback_with(
    lang: Lang,
    if_wrong: String,
    exercise: &Exercise,
    report: &Report,
) -> Vec<String> {
    let mut lines = vec![verdict_with(lang, if_wrong, report)];
    if report.verdict == Verdict::Wrong {
        let computed = exercise
            .hints_for(Some(report))
            .into_iter()
            .filter(|hint| !matches!(hint.remark, crate::exercise::Remark::Author(_)));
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

/// A grid's header and rows as they stand after a step, each cell padded to its column's final width.
pub fn grid_cells(
    lang: Lang,
    grid: &Grid,
    step: usize,
    safe: impl Fn(&str) -> String,
) -> Vec<Vec<String>> {
    let header: Vec<String> = grid.columns.iter().map(|label| safe(&lang.say(label))).collect();
    let width = |column: usize| {
        grid.rows
            .iter()
            .map(|row| safe(&row[column].text).width())
            .fold(header[column].width(), usize::max)
    };
    let widths: Vec<usize> = (0..header.len()).map(width).collect();
    let padded =
        |(text, width): (String, &usize)| format!("{text}{}", " ".repeat(width - text.width()));
    let written = |cell: &crate::steps::Cell| {
        if cell.since <= step { safe(&cell.text) } else { String::new() }
    };
    let rows =
        grid.rows.iter().map(|row| row.iter().map(written).zip(&widths).map(padded).collect());
    [header.iter().cloned().zip(&widths).map(padded).collect()].into_iter().chain(rows).collect()
}

/// A whole worked solution: each run of steps, and then the table that they leave.
pub fn worked_solution(lang: Lang, working: &Working) -> String {
    worked_solution_on(lang, Layout::default(), working)
}

pub fn worked_solution_on(lang: Lang, layout: Layout, working: &Working) -> String {
    let safe = |text: &str| layout.charset.safe(text).into_owned();
    let mut parts = Vec::new();
    for steps in working.steps.chunk_by(|a, b| a.grid == b.grid) {
        let sentences: Vec<String> = steps.iter().map(|step| lang.say(&step.says)).collect();
        parts.push(layout.prose(&sentences.join("\n"), 2));
        let grid = &working.grids[steps[0].grid];
        if !grid.rows.is_empty() {
            parts.push(layout.table(&grid_cells(lang, grid, usize::MAX, safe)));
        }
    }
    parts.join("\n\n") + "\n"
}
