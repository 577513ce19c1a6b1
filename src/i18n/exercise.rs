//! Tasks, verdicts and worked solutions as paragraphs, the same for both faces and for written feedback.

use super::layout::Layout;
use super::{Lang, t};
use crate::automata::Automaton;
use crate::exercise::kinds::Picks;
use crate::exercise::sheet::{COMMENT, Field};
use crate::exercise::working::{Grid, Working};
use crate::exercise::{Exercise, Given, Report, Shape, Verdict};
use crate::notation::Document;
use crate::notation::expression::{Plus, write_expression};
use crate::notation::grammar::write_grammar;
use crate::notation::table::write_grouped;
use crate::notation::tape::Tape;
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

impl Lang {
    /// What the task asks beyond its prompt, as one paragraph.
    pub fn instructions(self, exercise: &Exercise) -> String {
        exercise
            .instructions()
            .iter()
            .map(|instruction| self.say(instruction))
            .collect::<Vec<_>>()
            .join(" ")
    }

    /// The items to pick from, a line each.
    pub fn picks(self, picks: &Picks, order: impl IntoIterator<Item = usize>) -> String {
        let line = |index: usize| {
            format!("{:>2}) {}", picks.items[index].mark, self.say(&picks.items[index].text))
        };
        order.into_iter().map(line).collect::<Vec<_>>().join("\n")
    }

    /// All of a task, as text.
    pub fn task(self, exercise: &Exercise) -> String {
        self.task_on(Layout::default(), exercise)
    }

    pub fn task_on(self, layout: Layout, exercise: &Exercise) -> String {
        let title = format!("{}  {}", exercise.name(), self.say(&exercise.title));
        let prose = [title, self.say(&exercise.prompt), self.instructions(exercise)];
        let mut parts = prose.map(|text| layout.prose(&text, 0)).to_vec();
        let given =
            |given: &Given| format!("{}:\n{}", given.name, given_text(given, exercise.plus));
        parts.extend(exercise.givens.iter().map(given));
        if let Shape::Picks(picks) = exercise.shape() {
            parts.push(layout.prose(&self.picks(&picks, 0..picks.items.len()), 4));
        }
        parts.join("\n\n")
    }

    pub fn kind(self, kind: crate::exercise::Kind) -> String {
        t!(self, "kind-name", kind = kind)
    }

    /// What is said with a verdict.
    pub fn remarks(self, report: &Report) -> String {
        report.remarks.iter().map(|remark| self.say(remark)).collect::<Vec<_>>().join(" ")
    }

    /// What the answer starts from, as `check` reads it. A blank sheet says what each line is for.
    pub fn starter(self, exercise: &Exercise) -> String {
        let starter = exercise.starter();
        let Shape::Sheet(sheet) = exercise.shape() else { return starter };
        if starter != sheet.write::<&str>(&[]) {
            return starter;
        }
        let pairs = sheet.pairs();
        let width = sheet.fields.iter().map(|field| field.key.width()).max().unwrap_or(0);
        let line = |(index, field): (usize, &Field)| match self.say(&field.label) {
            label if index < pairs || label == field.key => format!("{}:\n", field.key),
            label => {
                format!("{}:{}{COMMENT}{label}\n", field.key, " ".repeat(width - field.key.width()))
            }
        };
        sheet.fields.iter().enumerate().map(line).collect()
    }

    /// Why the machine stopped.
    pub fn stop(self, automaton: &Automaton, tape: &Tape) -> String {
        let read = tape.run.read();
        t!(
            self,
            "stop-reason",
            stop = tape.run.stop,
            states = tape.states(automaton, read),
            symbol = tape.cells.get(read)
        )
    }

    /// The verdict and what is said with it, as one paragraph.
    pub fn verdict(self, report: &Report) -> String {
        self.verdict_with(t!(self, "verdict-wrong"), report)
    }

    fn verdict_with(self, if_wrong: String, report: &Report) -> String {
        let opening = match report.verdict {
            Verdict::Correct => t!(self, "verdict-correct"),
            Verdict::Wrong => if_wrong,
            Verdict::Withheld => t!(self, "verdict-withheld"),
        };
        report.remarks.iter().fold(opening, |text, remark| text + " " + &self.say(remark))
    }

    /// The verdict, all that the diagnosis found, and the reason for the score: a line each.
    pub fn feedback(self, exercise: &Exercise, report: &Report) -> Vec<String> {
        self.feedback_with(t!(self, "verdict-wrong"), exercise, report)
    }

    /// `if_wrong` opens the verdict on a wrong answer.
    pub(super) fn feedback_with(
        self,
        if_wrong: String,
        exercise: &Exercise,
        report: &Report,
    ) -> Vec<String> {
        let mut lines = vec![self.verdict_with(if_wrong, report)];
        if report.verdict == Verdict::Wrong {
            let computed = exercise
                .ladder(Some(report))
                .into_iter()
                .filter(|hint| !matches!(hint.remark, crate::exercise::Remark::Author(_)));
            lines.extend(computed.map(|hint| self.say(&hint.remark)));
            lines.push(t!(
                self,
                "verdict-score",
                percent = (report.score.value * 100.0).round() as u64,
                reason = report.score.reason
            ));
        }
        lines
    }

    /// A grid's header and rows as they stand after a step, each cell padded to its column's final width.
    pub fn grid(self, grid: &Grid, step: usize, safe: impl Fn(&str) -> String) -> Vec<Vec<String>> {
        let header: Vec<String> = grid.columns.iter().map(|label| safe(&self.say(label))).collect();
        let width = |column: usize| {
            grid.rows
                .iter()
                .map(|row| safe(&row[column].text).width())
                .fold(header[column].width(), usize::max)
        };
        let widths: Vec<usize> = (0..header.len()).map(width).collect();
        let padded =
            |(text, width): (String, &usize)| format!("{text}{}", " ".repeat(width - text.width()));
        let written = |cell: &crate::exercise::working::Cell| {
            if cell.since <= step { safe(&cell.text) } else { String::new() }
        };
        let rows =
            grid.rows.iter().map(|row| row.iter().map(written).zip(&widths).map(padded).collect());
        [header.iter().cloned().zip(&widths).map(padded).collect()]
            .into_iter()
            .chain(rows)
            .collect()
    }

    /// A whole worked solution: each run of steps, and then the table that they leave.
    pub fn working(self, working: &Working) -> String {
        self.working_on(Layout::default(), working)
    }

    pub fn working_on(self, layout: Layout, working: &Working) -> String {
        let safe = |text: &str| layout.charset.safe(text).into_owned();
        let mut parts = Vec::new();
        for steps in working.steps.chunk_by(|a, b| a.grid == b.grid) {
            let sentences: Vec<String> = steps.iter().map(|step| self.say(&step.says)).collect();
            parts.push(layout.prose(&sentences.join("\n"), 2));
            let grid = &working.grids[steps[0].grid];
            if !grid.rows.is_empty() {
                parts.push(layout.table(&self.grid(grid, usize::MAX, safe)));
            }
        }
        parts.join("\n\n") + "\n"
    }
}
