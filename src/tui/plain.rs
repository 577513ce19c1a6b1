//! The tutor as a dialogue, a line at a time, for screen readers and terminals that cannot draw.

use super::app::{App, Flow};
use super::commands::Action;
use super::editor::{Refusal, TableEditor};
use super::overlay::{Entry, Overlay, is_yes};
use super::terminal::{Connection, Lines};
use super::workspace::Subject;
use super::{Key, Setup, Start};
use crate::automata::StateId;
use crate::i18n::t;
use crate::notation::decode::tidy;
use crate::notation::quoting::{is_epsilon, split_outside, unquote};
use crate::notation::word::visible;
use crate::report;
use crate::report::Severity;
use std::io;

struct Dialogue<'a> {
    app: &'a mut App,
    lines: Lines<'a>,
}

/// The first word of a line, and the rest.
fn first_word(line: &str) -> (&str, &str) {
    let line = line.trim();
    let word = split_outside(line, true, |byte| byte == b' ').next().unwrap_or(line);
    (word, line[word.len()..].trim())
}

fn row_of(table: &TableEditor, name: &str) -> Result<StateId, Refusal> {
    let name = tidy(name);
    table
        .draft
        .find(&name)
        .or_else(|| table.draft.find(&format!("{{{name}}}")))
        .ok_or(Refusal::UnknownRow { name: name.into_owned() })
}

/// The commands that name a row, since there is no cursor.
fn edit_row(table: &mut TableEditor, verb: &str, arguments: &str) -> Result<(), Refusal> {
    let (name, rest) = first_word(arguments);
    if verb == "add" {
        return table.draft.add(arguments).map(drop);
    }
    let row = row_of(table, name)?;
    table.go_to(row.index(), 0);
    match verb {
        "accepting" => table.draft.toggle_accepting(row),
        "initial" => table.draft.set_initial(row),
        "rename" => table.draft.rename(row, rest)?,
        "delete" => table.delete_row()?,
        _ => {
            let (symbol, targets) = first_word(rest);
            let known = table.draft.automaton().alphabet.find(&unquote(&tidy(symbol))).map(Some);
            let label = known
                .or(is_epsilon(symbol).then_some(None))
                .filter(|label| table.labels().contains(label));
            table.draft.set_cell(
                row,
                label.ok_or(Refusal::UnknownColumn { symbol: symbol.to_owned() })?,
                targets,
                table.rules.sets,
            )?;
        }
    }
    Ok(())
}

impl Dialogue<'_> {
    fn say(&mut self, text: &str) -> io::Result<()> {
        self.app.save();
        self.lines.write(format!("{}\n", self.app.charset.safe(text.trim_end())))
    }

    /// `None` at the end of the input.
    fn read(&mut self, prompt: &str) -> io::Result<Option<String>> {
        self.app.save();
        self.lines.write(prompt.to_owned()).map(|()| self.lines.read())
    }

    fn show_answer(&mut self) -> io::Result<()> {
        let workspace = &self.app.workspace;
        let answer = match &workspace.editor {
            super::editor::Editor::Picks(editor) => {
                report::pick_list(self.app.lang, &editor.picks, editor.picked.iter().copied())
            }
            _ => workspace.answer.clone(),
        };
        self.say(&t!(
            self.app.lang,
            "plain-answer",
            empty = answer.trim().is_empty(),
            answer = answer
        ))
    }

    fn show_task(&mut self) -> io::Result<()> {
        let lang = self.app.lang;
        match self.app.workspace.subject.clone() {
            Subject::Exercise(exercise) => self.say(&report::task(lang, &exercise))?,
            Subject::Lesson(lesson, _) => {
                self.say(&format!("{}\n\n{}", lang.say(&lesson.title), lang.say(&lesson.text)))?
            }
            Subject::Free(_) => {}
        }
        self.show_answer()?;
        self.say(&t!(lang, "plain-how", editor = self.app.workspace.editor.name()))
    }

    fn help(&mut self) -> io::Result<()> {
        let lang = self.app.lang;
        let commands = self.app.all_commands().into_iter().filter(|command| !command.visual);
        let lines: String = commands
            .map(|command| format!("{}: {}\n", command.name, lang.say(&command.action)))
            .collect();
        self.say(&format!("{}\n{lines}", t!(lang, "plain-help")))
    }

    fn run_word(&mut self, word: &str) -> io::Result<()> {
        let lang = self.app.lang;
        self.app.workspace.put_on_tape(word.to_owned());
        let workspace = &self.app.workspace;
        let said = match workspace
            .machine
            .as_ref()
            .zip(workspace.player.tape.as_ref())
            .filter(|_| workspace.has(super::workspace::Pane::Tape))
        {
            Some((machine, tape)) => {
                let verdict = t!(
                    lang,
                    "cli-run",
                    word = visible(word),
                    accepted = tape.run.accepted(),
                    why = report::stop_reason(lang, &machine.automaton, tape)
                );
                format!("{verdict}\n{}", tape.trace(&machine.automaton, tape.run.read()))
            }
            None => t!(lang, "tape-cannot-run", word = visible(word)),
        };
        self.say(&said)
    }

    /// Takes a whole answer: the argument, or else the lines up to one that holds only a full stop.
    /// Lines that cannot be read, or that are cut short, are kept beside the answer.
    fn take_answer(&mut self, argument: Option<&str>) -> io::Result<()> {
        let mut text = argument.unwrap_or_default().to_owned();
        if argument.is_none() {
            self.say(&t!(self.app.lang, "plain-block"))?;
            while let Some(line) = self.lines.read().filter(|line| line.trim() != ".") {
                text.extend([&line, "\n"]);
                if !self.lines.has_more() {
                    self.app.workspace.set_draft(Some(text.clone()));
                    self.app.workspace.save();
                }
            }
            if text.trim().is_empty() {
                return Ok(());
            }
        }
        let loaded =
            (argument.is_some() || !self.lines.is_cut()).then(|| self.app.workspace.load(&text));
        if argument.is_none() && !matches!(loaded, Some(Ok(_))) {
            self.app.workspace.work.keep(text);
            self.app.workspace.unsaved = true;
        }
        match loaded {
            Some(Ok(warnings)) => self.app.warn_of(&warnings),
            Some(Err(problem)) => self.say(&report::located_problem(
                self.app.lang,
                Severity::Error,
                "answer",
                &problem,
            ))?,
            None => {}
        }
        Ok(())
    }

    /// Speaks whatever would stand in front of the workbench. `argument` answers the first question.
    fn converse(&mut self, mut argument: Option<&str>) -> io::Result<()> {
        let lang = self.app.lang;
        loop {
            while self.app.job.is_some() && !self.lines.is_told_to_end() {
                self.app.await_job(super::JOB_POLL);
            }
            let Some(mut overlay) = self.app.overlay.take() else { return Ok(()) };
            let (said, question) = match &mut overlay {
                Overlay::Menu(menu) => (
                    menu.items
                        .iter()
                        .zip(self.app.watch_commands())
                        .map(|(item, c)| format!("{}: {}\n", c.name, item.0))
                        .collect(),
                    None,
                ),
                Overlay::List(list) => {
                    list.finder
                        .key(&Key::Paste(argument.take().unwrap_or_default().to_owned()), None);
                    let line = |&line: &usize| match &list.entries[line] {
                        Entry::Exercise(exercise, status) => Some(
                            t!(
                                lang,
                                "plain-entry",
                                name = exercise.name(),
                                title = exercise.title,
                                status = status
                            ) + "\n",
                        ),
                        _ => None,
                    };
                    (list.finder.found.iter().filter_map(line).collect(), None)
                }
                Overlay::Page(page) => {
                    (page.text.clone(), page.offer.as_ref().map(|_| t!(lang, "plain-take")))
                }
                Overlay::Steps(steps) => (
                    report::worked_solution(lang, &steps.working),
                    steps.takeable.then(|| t!(lang, "plain-take")),
                ),
                Overlay::Confirm(question) => (String::new(), Some(lang.say(question))),
                // It holds text that could not be read, from a file or from among the kept answers.
                Overlay::Source(source)
                    if source.problem.is_some()
                        && source.field.text().trim() != self.app.workspace.answer.trim() =>
                {
                    let text = source.field.text();
                    self.app.workspace.work.keep(text.clone());
                    self.app.workspace.unsaved = true;
                    self.say(&text)?;
                    return self.take_answer(Some(&text));
                }
                Overlay::Source(_) => return self.take_answer(argument),
                Overlay::Prompt(prompt) => {
                    let proposal = prompt.field.text();
                    if let Some(complaint) = prompt.complaint.take() {
                        return self.say(&complaint);
                    }
                    let typed = match argument.take() {
                        Some(typed) => Some(typed.to_owned()),
                        None => self.say(&lang.say(&prompt.topic)).and_then(|()| {
                            self.read(&self.app.charset.safe(&format!("[{proposal}] ")))
                        })?,
                    };
                    let Some(typed) = typed else { return Ok(()) };
                    prompt.field = super::editor::Field::new(
                        if typed.is_empty() { &proposal } else { &typed },
                        false,
                    );
                    self.app.accept(overlay, &Key::Enter);
                    continue;
                }
            };
            if !said.is_empty() {
                self.say(&said)?;
            }
            if let Some(question) = question {
                self.say(&t!(lang, "plain-yes-no", question = question))?;
                if self.read("? ")?.is_some_and(|line| line.trim().starts_with(is_yes)) {
                    self.app.accept(overlay, &Key::Enter);
                }
            }
        }
    }

    fn command(&mut self, verb: &str, argument: &str) -> io::Result<()> {
        let lang = self.app.lang;
        let named = |command: &super::commands::Command| {
            command.name == verb
                && !command.visual
                && !matches!(&command.action, Action::UseGiven { name, .. } if !argument.is_empty() && name != argument)
        };
        match (verb, self.app.all_commands().into_iter().find(named).map(|command| command.action))
        {
            ("", _) => {}
            ("help" | "?", _) => self.help()?,
            ("task", _) => self.show_task()?,
            ("show", _) => self.show_answer()?,
            ("run", _) => self.run_word(argument)?,
            ("open", _) => match crate::course::find_exercise(&self.app.library, argument) {
                Some(exercise) => self.app.open(Subject::Exercise(exercise)),
                None => self.app.tell(t!(
                    lang,
                    "cli-no-exercise",
                    name = argument,
                    nearest = self.app.library.suggest(argument)
                )),
            },
            ("set" | "add" | "accepting" | "initial" | "rename" | "delete", _)
                if self.app.workspace.editor.table().is_some() =>
            {
                self.app.try_table(|table| edit_row(table, verb, argument));
            }
            (_, Some(action)) => {
                let checked = self.app.workspace.feedback.outcome.is_some()
                    && !self.app.workspace.feedback.stale;
                self.app.perform(action.clone());
                self.converse(Some(argument).filter(|argument| !argument.is_empty()))?;
                let feedback = &self.app.workspace.feedback;
                let said = match (action, &feedback.outcome, &feedback.hint) {
                    (Action::Hint, _, Some((hint, rung, rungs)))
                        if checked || self.app.notice.is_none() =>
                    {
                        t!(lang, "check-hint", number = rung + 1, count = rungs, hint = hint.remark)
                    }
                    (Action::Check | Action::Hint, Some(Ok(report)), _) => {
                        report::verdict(lang, report)
                    }
                    (Action::Check | Action::Hint, Some(Err(problem)), _) => {
                        t!(lang, "check-unreadable", cause = problem.cause)
                    }
                    _ => return Ok(()),
                };
                self.say(&said)?;
            }
            _ => self.app.tell(t!(lang, "plain-unknown", command = verb)),
        }
        Ok(())
    }

    fn run(&mut self) -> io::Result<()> {
        self.app.overlay = None;
        let mut shown = None;
        while self.app.flow != Flow::Quit {
            let now =
                (self.app.workspace.sink.path().to_owned(), self.app.workspace.answer.clone());
            match shown.replace(now.clone()) {
                Some(before) if before == now => {}
                Some((path, _)) if path == now.0 => self.show_answer()?,
                _ => self.show_task()?,
            }
            self.app.save();
            for text in [self.app.notice.take(), self.app.save_warning()].into_iter().flatten() {
                self.say(&text)?;
            }
            let Some(line) = self.read("> ")? else { break };
            let (verb, argument) = first_word(&line);
            self.command(&verb.to_lowercase(), argument)?;
        }
        Ok(())
    }
}

/// As [`super::run`], on standard input and output.
pub fn run(setup: Setup, start: Start) -> super::Ending {
    super::ending::run_with_rescue(setup, start, Connection::for_lines, |app, link| {
        Dialogue { app, lines: Lines::new(link) }.run()
    })
}
