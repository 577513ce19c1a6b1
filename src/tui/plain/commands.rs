//! What a typed line does: one of the dialogue's own commands, one of the editor's, or one from the table.

use super::{Dialogue, trace};
use crate::course::find_exercise;
use crate::i18n::{Lang, t};
use crate::notation::word::visible;
use crate::report;
use crate::tui::action::{Action, Command};
use crate::tui::pane::Pane;
use crate::tui::workspace::{Subject, Trace, Workspace};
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
            "run-solution" => self.run_on_solution(argument)?,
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
            Some(Action::UseGiven { name, .. } | Action::WatchOn { name, .. }) => {
                argument.is_empty() || name == argument
            }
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
                let player = &self.app.workspace.player;
                match player.places().zip(player.tape.as_ref()) {
                    Some((run, tape)) if report.word.is_some() => {
                        format!(
                            "{}\n{}",
                            report::verdict(lang, report),
                            trace::ending(lang, run, tape)
                        )
                    }
                    _ => report::verdict(lang, report),
                }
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
        self.print_line(&run_in_words(self.app.lang, &self.app.workspace, word))
    }

    /// Only for a student who has solved the exercise, or has already asked for its solution.
    fn run_on_solution(&mut self, word: &str) -> io::Result<()> {
        let (lang, workspace) = (self.app.lang, &self.app.workspace);
        let solution = workspace.exercise().and_then(|exercise| exercise.solution());
        let text = match solution.and_then(|solution| self.app.model_workspace(&solution)) {
            None => t!(lang, "tape-cannot-run", word = visible(word)),
            Some(_) if !workspace.may_see_solution() => t!(lang, "plain-solution-first"),
            Some(mut model) => {
                model.put_on_tape(word.to_owned());
                run_in_words(lang, &model, word)
            }
        };
        self.print_line(&text)
    }
}

/// What the tape of this workspace makes of its word.
fn run_in_words(lang: Lang, workspace: &Workspace, word: &str) -> String {
    let (word, player) = (visible(word), &workspace.player);
    let (Some(machine), Some(tape), true) =
        (&workspace.machine, &player.tape, workspace.has(Pane::Tape))
    else {
        return t!(lang, "tape-cannot-run", word = word);
    };
    let (automaton, accepted) = (&machine.automaton, tape.run.accepted());
    if let Some(run) = player.places() {
        let verdict = t!(lang, "plain-matched", word = word, accepted = accepted);
        return format!("{verdict}\n{}", trace::places(lang, run, tape).join("\n"));
    }
    let why = report::stop_reason(lang, automaton, tape);
    let verdict = t!(lang, "cli-run", word = word, accepted = accepted, why = why);
    let mut lines = vec![verdict, tape.trace(automaton, tape.run.read())];
    if let Some(Trace::Tree(tree)) = &player.trace {
        lines.extend(trace::computations(lang, automaton, tree));
    }
    lines.join("\n")
}
