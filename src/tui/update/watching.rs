//! Runs an algorithm on the given or on the answer, and opens its steps.

use super::typed_path::read_document;
use crate::automata::Limit;
use crate::automata::product::Operation;
use crate::i18n::{Lang, t};
use crate::notation::{Context, Document};
use crate::report;
use crate::steps::{Algorithm, Request, work};
use crate::tui::action::Action;
use crate::tui::app::App;
use crate::tui::overlay::{Confirmation, Menu, Overlay, PromptKind, StepViewer, Watch};
use crate::tui::workspace::Operand;

/// Reads a further operand, over the alphabet of the first.
fn read_operand(
    name: &str,
    request: &Request,
    lang: Lang,
    limit: &Limit,
) -> Result<Document, String> {
    let alphabet =
        request.operands.first().map(|first| first.alphabet().clone()).unwrap_or_default();
    let context = Context { alphabet: &alphabet, plus: request.plus, limit };
    read_document(name, context, &mut Vec::new()).map_err(|error| {
        t!(lang, "notice-file-error", path = name, cause = report::read_error(lang, &error))
    })
}

impl App {
    pub(super) fn choose_algorithm(&mut self) {
        if self.workspace.watched_source(self.lang).is_none() {
            return self.notify(t!(self.lang, "notice-nothing-to-watch"));
        }
        self.overlay = Some(Overlay::Menu(Menu::new(self.watch_commands(), self.lang)));
    }

    /// Those that can be named as a second operand, each with what is typed for it.
    fn second_operands(&self) -> Vec<(String, Operand)> {
        let task = self.workspace.task_operands().into_iter().map(|it| (it.name.clone(), it));
        let own = self.workspace.own_operands(self.lang).into_iter().take(1);
        task.chain(own.map(|it| (t!(self.lang, "operand-own-word"), it))).collect()
    }

    pub(super) fn watch(&mut self, algorithm: Algorithm, operation: Operation) {
        let mut operands = self.workspace.operands(self.lang);
        operands.truncate(algorithm.operands());
        let Some(first) = operands.first().map(|first| first.name.clone()) else {
            return self.notify(t!(self.lang, "notice-nothing-to-watch"));
        };
        let exercise = self.workspace.exercise();
        let plus = exercise.map(|exercise| exercise.plus).unwrap_or_default();
        let (names, documents) = operands.into_iter().map(|it| (it.name, it.document)).unzip();
        let request = Request { operation, plus, ..Request::new(algorithm, documents) };
        let watch = Box::new(Watch { request, names });
        if algorithm.takes_word() {
            let asked = exercise.map(|exercise| exercise.word().to_owned());
            let word = self.workspace.player.word.clone().or(asked).unwrap_or_default();
            self.ask(PromptKind::Word { watch }, &word);
        } else if watch.names.len() < algorithm.operands() {
            let other = self.second_operands().into_iter().find(|(_, it)| it.name != first);
            let proposal = other.map(|(typed, _)| typed).unwrap_or_default();
            self.ask(PromptKind::Operand { first, watch }, &proposal);
        } else {
            self.run_algorithm(*watch, None);
        }
    }

    pub(super) fn watch_on_word(&mut self, mut watch: Watch, word: &str) {
        word.clone_into(&mut watch.request.word);
        self.run_algorithm(watch, None);
    }

    /// `typed` names a given or the answer, or is an input as the command line takes it.
    pub(super) fn watch_with_operand(&mut self, mut watch: Watch, typed: &str) {
        match self.second_operands().into_iter().find(|(name, _)| name == typed.trim()) {
            Some((_, operand)) => {
                watch.names.push(operand.name);
                watch.request.operands.push(operand.document);
                self.run_algorithm(watch, None);
            }
            None => {
                watch.names.push(typed.trim().to_owned());
                self.run_algorithm(watch, Some(typed.to_owned()));
            }
        }
    }

    /// The student is asked first only if the steps turn out to show the solution.
    fn run_algorithm(&mut self, Watch { mut request, names }: Watch, to_read: Option<String>) {
        let (lang, algorithm, workspace) = (self.lang, request.algorithm, &self.workspace);
        let title =
            lang.say(&Action::Watch { algorithm, operation: request.operation, on: names.clone() });
        let unsolved =
            if workspace.may_see_solution() { None } else { workspace.exercise().cloned() };
        let answer = workspace.answer.clone();
        self.start_job(
            move |limit| {
                if let Some(name) = to_read {
                    request.operands.push(read_operand(&name, &request, lang, limit)?);
                }
                let working = work(request.clone(), limit)
                    .map_err(|problem| report::problem_line(lang, &problem))?;
                let reveals = unsolved.is_some_and(|exercise| {
                    exercise.is_given_away(&request, &working, &answer, limit)
                });
                Ok((working, reveals))
            },
            move |app, outcome| match outcome {
                Ok((working, true)) => {
                    let viewer = Box::new(StepViewer::new(title, algorithm, names, working));
                    app.overlay = Some(Overlay::Confirm(Confirmation::RevealSteps { viewer }));
                }
                Ok((working, false)) => {
                    app.open_steps(Box::new(StepViewer::new(title, algorithm, names, working)))
                }
                Err(reason) => app.notify(reason),
            },
        );
    }

    pub(super) fn open_steps(&mut self, mut viewer: Box<StepViewer>) {
        let result = viewer.working.result.as_ref();
        viewer.offers_result = result.is_some_and(|result| self.workspace.can_import(result));
        self.overlay = Some(Overlay::Steps(viewer));
    }
}
