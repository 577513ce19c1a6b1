//! Tasks, verdicts and worked solutions as paragraphs, the same for both faces and for written feedback.

use super::{Lang, t};
use crate::automata::Automaton;
use crate::exercise::kinds::Picks;
use crate::exercise::working::{Grid, Working};
use crate::exercise::{Exercise, Given, Report, Verdict};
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
        let mut parts = vec![
            format!("{}  {}", exercise.name(), self.say(&exercise.title)),
            self.say(&exercise.prompt),
            self.instructions(exercise),
        ];
        parts.extend(
            exercise
                .givens
                .iter()
                .map(|given| format!("{}:\n{}", given.name, given_text(given, exercise.plus))),
        );
        if let crate::exercise::Shape::Picks(picks) = exercise.shape() {
            parts.push(self.picks(&picks, 0..picks.items.len()));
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
        let opening = match report.verdict {
            Verdict::Correct => t!(self, "verdict-correct"),
            Verdict::Wrong => t!(self, "verdict-wrong"),
            Verdict::Withheld => t!(self, "verdict-withheld"),
        };
        report.remarks.iter().fold(opening, |text, remark| text + " " + &self.say(remark))
    }

    /// The verdict, all that the diagnosis found, and the reason for the score: a line each.
    pub fn feedback(self, exercise: &Exercise, report: &Report) -> Vec<String> {
        let mut lines = vec![self.verdict(report)];
        if report.verdict == Verdict::Wrong {
            let computed = exercise
                .ladder(Some(report))
                .into_iter()
                .filter(|hint| !matches!(hint.remark, crate::exercise::Remark::Author(_)));
            lines.extend(computed.map(|hint| self.say(&hint.remark)));
            lines.push(t!(
                self,
                "verdict-score",
                score = report.score.value,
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
        let mut out = String::new();
        for steps in working.steps.chunk_by(|a, b| a.grid == b.grid) {
            steps.iter().for_each(|step| out.extend([self.say(&step.says).as_str(), "\n"]));
            out.push('\n');
            for row in self.grid(&working.grids[steps[0].grid], usize::MAX, str::to_owned) {
                out.extend([format!("  {}", row.join("   ")).trim_end(), "\n"]);
            }
            out.push('\n');
        }
        out.pop();
        out
    }
}
