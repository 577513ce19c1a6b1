//! The tutor as a dialogue, a line at a time, for screen readers and terminals that cannot draw.

mod commands;
mod overlays;
mod trace;

use super::app::{App, Flow};
use super::arguments::split_first_word;
use super::overlay::Overlay;
use super::terminal::{Connection, Lines};
use super::workspace::Subject;
use super::{Ending, Setup, Start};
use crate::i18n::t;
use crate::report;
use std::io;

struct Dialogue<'a> {
    app: &'a mut App,
    lines: Lines<'a>,
}

impl Dialogue<'_> {
    fn print_line(&mut self, text: &str) -> io::Result<()> {
        self.app.save();
        self.lines.write(format!("{}\n", self.app.charset.safe(text.trim_end())))
    }

    /// `None` at the end of the input.
    fn read_line(&mut self, prompt: &str) -> io::Result<Option<String>> {
        self.app.save();
        self.lines.write(prompt.to_owned())?;
        Ok(self.lines.read())
    }

    fn print_answer(&mut self) -> io::Result<()> {
        let lang = self.app.lang;
        let answer = self.app.workspace.editor.plain_answer(lang);
        self.print_line(&t!(
            lang,
            "plain-answer",
            empty = answer.trim().is_empty(),
            answer = answer
        ))?;
        let workspace = &self.app.workspace;
        let reading: Vec<String> = match &workspace.problem {
            Some(problem) if workspace.lines_guide().is_some() => {
                vec![report::problem_line(lang, problem)]
            }
            _ => workspace.preview.iter().map(|remark| lang.say(remark)).collect(),
        };
        reading.iter().try_for_each(|line| self.print_line(line))
    }

    fn print_task(&mut self) -> io::Result<()> {
        let lang = self.app.lang;
        match self.app.workspace.subject.clone() {
            Subject::Exercise(exercise) => self.print_line(&report::task(lang, &exercise))?,
            Subject::Lesson(lesson, _) => self.print_line(&format!(
                "{}\n\n{}",
                lang.say(&lesson.title),
                lang.say(&lesson.text)
            ))?,
            Subject::Free(_) => {}
        }
        self.print_answer()?;
        self.print_justification()?;
        let instructions = self.app.workspace.editor.plain_instructions(lang);
        self.print_line(&t!(lang, "plain-how", instructions = instructions))
    }

    fn run(&mut self) -> io::Result<()> {
        self.app.overlay.take_if(|overlay| matches!(overlay, Overlay::List(_)));
        self.handle_overlays(None)?;
        let (mut printed_path, mut printed_answer) = (None, String::new());
        while self.app.flow != Flow::Quit {
            let path = Some(self.app.workspace.save_target.path().to_owned());
            let answer = self.app.workspace.answer.clone();
            if path != printed_path {
                self.print_task()?;
            } else if answer != printed_answer {
                self.print_answer()?;
            }
            (printed_path, printed_answer) = (path, answer);
            self.app.save();
            for text in [self.app.notice.take(), self.app.save_warning()].into_iter().flatten() {
                self.print_line(&text)?;
            }
            let Some(line) = self.read_line("> ")? else { break };
            let (verb, argument) = split_first_word(&line);
            self.handle_line(&verb.to_lowercase(), argument)?;
        }
        Ok(())
    }
}

/// As [`super::run`], on standard input and output.
pub fn run(setup: Setup, start: Start) -> Ending {
    super::ending::run_with_rescue(setup, start, Connection::for_lines, |app, connection| {
        Dialogue { app, lines: Lines::new(connection) }.run()
    })
}
