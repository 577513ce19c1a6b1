//! Prints what the screen would show in an overlay, and reads the reply to it.

use super::Dialogue;
use crate::i18n::t;
use crate::notation::Problem;
use crate::report::{self, Severity};
use crate::tui::Key;
use crate::tui::editor::SolutionText;
use crate::tui::job::JOB_POLL;
use crate::tui::overlay::{AnswerText, GameScreen, List, ListEntry, Overlay, Prompt, is_yes};
use crate::tui::widgets::TextField;
use std::io;

impl Dialogue<'_> {
    /// Goes on until no overlay is left. `argument` is the reply to the first question.
    pub(super) fn handle_overlays(&mut self, mut argument: Option<&str>) -> io::Result<()> {
        let lang = self.app.lang;
        loop {
            while self.app.job.is_some() && !self.lines.is_terminating() {
                self.app.await_job(JOB_POLL);
            }
            let Some(overlay) = self.app.overlay.take() else { return Ok(()) };
            match overlay {
                Overlay::Menu(menu) => {
                    let lines = menu
                        .items
                        .iter()
                        .map(|item| format!("{}: {}\n", item.command.name, item.title));
                    self.print_unless_empty(&lines.collect::<String>())?;
                }
                Overlay::List(list) => {
                    self.print_list(list, argument.take().unwrap_or_default())?
                }
                Overlay::Page(ref page) => {
                    self.print_unless_empty(&page.text)?;
                    if page.offered_answer.is_some() {
                        self.ask_yes_or_no(t!(lang, "plain-take"), overlay)?;
                    }
                }
                Overlay::ModelAnswer { ref solution, .. } => {
                    let shown = self.app.workspace.editor.solution_text(lang, solution);
                    let (SolutionText::Prose(text) | SolutionText::Aligned(text)) = shown;
                    self.print_unless_empty(&text)?;
                    self.ask_yes_or_no(t!(lang, "plain-take"), overlay)?;
                }
                Overlay::Steps(ref viewer) => {
                    self.print_line(&viewer.title)?;
                    self.print_unless_empty(&report::worked_solution(lang, &viewer.working))?;
                    if viewer.offers_result {
                        self.ask_yes_or_no(t!(lang, "plain-take"), overlay)?;
                    }
                }
                Overlay::Confirm(ref question) => {
                    self.ask_yes_or_no(lang.say(question), overlay)?
                }
                Overlay::Game(screen) => self.play(*screen)?,
                Overlay::AnswerText(text) => return self.edit_answer(&text, argument),
                Overlay::Justification(_) => return self.read_justification(argument),
                Overlay::Prompt(prompt) => self.ask_for_line(prompt, argument.take())?,
            }
        }
    }

    fn print_unless_empty(&mut self, text: &str) -> io::Result<()> {
        if text.is_empty() { Ok(()) } else { self.print_line(text) }
    }

    /// The pumping game, until an empty line.
    fn play(&mut self, mut screen: GameScreen) -> io::Result<()> {
        let lang = self.app.lang;
        self.print_line(&format!("{} {}", lang.say(&screen.game.rules()), t!(lang, "plain-game")))?;
        loop {
            self.print_line(&lang.say(&screen.game.question()))?;
            let reply = self.read_line("? ")?.unwrap_or_default();
            if reply.trim().is_empty() {
                return Ok(());
            }
            let told = screen.game.moves.clone();
            screen.send(&reply);
            let new = screen.game.moves.strip_prefix(&told[..]).unwrap_or(&screen.game.moves);
            let error = screen.error.iter().filter(|&error| *error != screen.game.question());
            new.iter().chain(error).try_for_each(|message| self.print_line(&lang.say(message)))?;
        }
    }

    fn print_list(&mut self, mut list: List, query: &str) -> io::Result<()> {
        list.search.handle_key(&Key::Paste(query.to_owned()), None);
        let mut text = String::new();
        for &line in &list.search.matches {
            if let ListEntry::Exercise(exercise, status) = &list.entries[line] {
                text += &t!(
                    self.app.lang,
                    "plain-entry",
                    name = exercise.name(),
                    title = exercise.title,
                    status = status
                );
                text += "\n";
            }
        }
        self.print_unless_empty(&text)
    }

    fn ask_yes_or_no(&mut self, question: String, overlay: Overlay) -> io::Result<()> {
        self.print_line(&t!(self.app.lang, "plain-yes-no", question = question))?;
        if self.read_line("? ")?.is_some_and(|line| line.trim().starts_with(is_yes)) {
            self.app.accept(overlay);
        }
        Ok(())
    }

    /// After a wrong reply it prints the error, and does not ask again. An empty reply takes the proposal.
    fn ask_for_line(&mut self, mut prompt: Prompt, reply: Option<&str>) -> io::Result<()> {
        if let Some(error) = &prompt.error {
            return self.print_line(error);
        }
        let reply = match reply {
            Some(reply) => Some(reply.to_owned()),
            None => {
                self.print_line(&self.app.lang.say(&prompt.kind))?;
                self.read_line(&self.app.charset.safe(&format!("[{}] ", prompt.field.text())))?
            }
        };
        let Some(reply) = reply else { return Ok(()) };
        if !reply.is_empty() {
            prompt.field = TextField::single_line(&reply);
        }
        self.app.accept(Overlay::Prompt(prompt));
        Ok(())
    }

    fn edit_answer(&mut self, opened: &AnswerText, argument: Option<&str>) -> io::Result<()> {
        let text = opened.field.text();
        // It holds text that could not be read, from a file or from among the kept answers.
        if opened.problem.is_some() && text.trim() != self.app.workspace.answer.trim() {
            self.app.workspace.keep_aside(text.clone());
            self.print_line(&text)?;
            return self.load_answer(&text);
        }
        match argument {
            Some(answer) => self.load_answer(answer),
            None => self.read_answer(),
        }
    }

    fn load_answer(&mut self, text: &str) -> io::Result<()> {
        let loaded = self.app.workspace.load(text);
        self.report_loaded(loaded)
    }

    /// Reads lines up to one that holds only a full stop. If they cannot be read as an answer, or the
    /// input is cut short, they are kept aside.
    fn read_answer(&mut self) -> io::Result<()> {
        self.print_line(&t!(self.app.lang, "plain-block"))?;
        let mut text = String::new();
        while let Some(line) = self.lines.read()
            && line.trim() != "."
        {
            text.extend([&line, "\n"]);
            if !self.lines.has_more() {
                self.app.workspace.set_unfinished_text(Some(text.clone()));
                self.app.workspace.save();
            }
        }
        if text.trim().is_empty() {
            return Ok(());
        }
        if self.lines.was_disconnected() {
            self.app.workspace.keep_aside(text);
            return Ok(());
        }
        let loaded = self.app.workspace.load(&text);
        if loaded.is_err() {
            self.app.workspace.keep_aside(text);
        }
        self.report_loaded(loaded)
    }

    /// Lines up to one that holds only a full stop replace the justification. Until that line they are
    /// saved after the old one, so that a dropped connection loses neither.
    fn read_justification(&mut self, argument: Option<&str>) -> io::Result<()> {
        if let Some(text) = argument {
            self.app.workspace.set_justification(text.to_owned());
            return self.print_justification();
        }
        self.print_line(&t!(self.app.lang, "justification-plain-block"))?;
        let (old, mut text) = (self.app.workspace.justification().to_owned(), String::new());
        while let Some(line) = self.lines.read() {
            if line.trim() == "." {
                if !text.trim().is_empty() {
                    self.app.workspace.set_justification(text.trim().to_owned());
                }
                return self.print_justification();
            }
            text.extend([&line, "\n"]);
            self.app.workspace.set_justification(format!("{old}\n\n{text}").trim().to_owned());
            if !self.lines.has_more() {
                self.app.save();
            }
        }
        Ok(())
    }

    /// If the exercise asks for one.
    pub(super) fn print_justification(&mut self) -> io::Result<()> {
        if !self.app.workspace.exercise().is_some_and(|exercise| exercise.justify) {
            return Ok(());
        }
        let text = self.app.workspace.justification();
        self.print_line(&t!(
            self.app.lang,
            "justification-plain",
            empty = text.is_empty(),
            text = text
        ))
    }

    fn report_loaded(&mut self, loaded: Result<Vec<Problem>, Problem>) -> io::Result<()> {
        match loaded {
            Ok(warnings) => self.app.report_warnings(&warnings),
            Err(problem) => self.print_line(&report::located_problem(
                self.app.lang,
                Severity::Error,
                "answer",
                &problem,
            ))?,
        }
        Ok(())
    }
}
