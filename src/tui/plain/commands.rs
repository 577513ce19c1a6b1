//! What a typed line does: one of the dialogue's own commands, one of the editor's, or one from the table.

use super::Dialogue;
use crate::course::find_exercise;
use crate::i18n::t;
use crate::notation::word::visible;
use crate::report;
use crate::tui::action::{Action, Command};
use crate::tui::pane::Pane;
use crate::tui::workspace::Subject;
use std::io;

impl Dialogue<'_> {
    pub(super) fn handle_line(&mut self, verb: &str, argument: &str) -> io::Result<()> {
        match verb {
            "" => {}
            "help" | "?" => self.print_help()?,
            "task" => self.print_task()?,
            "show" => {
                self.print_answer()?;
                self.print_justification()?
            }
            "run" => self.run_word(argument)?,
            "open" => {
                self.open_exercise(argument);
                self.handle_overlays(None)?
            }
            _ => {
                let edited = self.app.workspace.edit(|editor| editor.plain_command(verb, argument));
                if let Some(result) = edited {
                    self.app.report_edit(result);
                } else if let Some(command) = self.find_command(verb, argument) {
                    self.run_command(&command, argument)?;
                } else {
                    self.app.notify(t!(self.app.lang, "plain-unknown", command = verb));
                }
            }
        }
        Ok(())
    }

    fn offered_commands(&self) -> impl Iterator<Item = Command> {
        self.app.all_commands().into_iter().filter(|command| !command.screen_only)
    }

    /// The argument picks among several givens.
    fn find_command(&self, verb: &str, argument: &str) -> Option<Command> {
        let mut named = self.offered_commands().filter(|command| command.name == verb);
        named.find(|command| match command.action() {
            Some(Action::UseGiven { name, .. }) => argument.is_empty() || name == argument,
            _ => true,
        })
    }

    fn run_command(&mut self, command: &Command, argument: &str) -> io::Result<()> {
        let (lang, feedback) = (self.app.lang, &self.app.workspace.feedback);
        let was_checked = feedback.outcome.is_some() && !feedback.stale;
        self.app.run_command(command);
        self.handle_overlays(if argument.is_empty() { None } else { Some(argument) })?;
        let feedback = &self.app.workspace.feedback;
        let text = match (command.action(), &feedback.outcome, &feedback.hint) {
            (Some(Action::Hint), _, Some(hint)) if was_checked || self.app.notice.is_none() => {
                hint.message(lang)
            }
            (Some(Action::Check | Action::Hint), Some(Ok(report)), _) => {
                report::verdict(lang, report)
            }
            (Some(Action::Check | Action::Hint), Some(Err(problem)), _) => {
                t!(lang, "check-unreadable", cause = problem.cause)
            }
            _ => return Ok(()),
        };
        self.print_line(&text)
    }

    fn print_help(&mut self) -> io::Result<()> {
        let lang = self.app.lang;
        let mut text = t!(lang, "plain-help");
        for command in self.offered_commands() {
            text += &format!("\n{}: {}", command.name, command.title(lang));
        }
        self.print_line(&text)
    }

    fn open_exercise(&mut self, name: &str) {
        match find_exercise(&self.app.library, name) {
            Some(exercise) => self.app.open(Subject::Exercise(exercise)),
            None => {
                let nearest = self.app.library.suggest(name);
                self.app.notify(t!(
                    self.app.lang,
                    "cli-no-exercise",
                    name = name,
                    nearest = nearest
                ));
            }
        }
    }

    fn run_word(&mut self, word: &str) -> io::Result<()> {
        self.app.workspace.put_on_tape(word.to_owned());
        let (lang, workspace) = (self.app.lang, &self.app.workspace);
        let text = match (&workspace.machine, &workspace.player.tape) {
            (Some(machine), Some(tape)) if workspace.has(Pane::Tape) => {
                let why = report::stop_reason(lang, &machine.automaton, tape);
                let verdict = t!(
                    lang,
                    "cli-run",
                    word = visible(word),
                    accepted = tape.run.accepted(),
                    why = why
                );
                format!("{verdict}\n{}", tape.trace(&machine.automaton, tape.run.read()))
            }
            _ => t!(lang, "tape-cannot-run", word = visible(word)),
        };
        self.print_line(&text)
    }
}
