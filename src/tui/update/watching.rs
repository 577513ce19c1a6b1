//! Runs an algorithm on what is on the screen, and opens its steps.

use super::typed_path::read_document;
use crate::automata::Limit;
use crate::automata::product::Operation;
use crate::i18n::{Lang, t};
use crate::notation::{Context, Document};
use crate::report;
use crate::steps::{Algorithm, Request, work};
use crate::tui::action::Action;
use crate::tui::app::App;
use crate::tui::overlay::{Overlay, PromptKind, StepViewer};
use crate::tui::pane::Pane;

/// Reads a further operand, over the alphabet of the first.
fn read_operand(
    name: &str,
    request: &Request,
    lang: Lang,
    limit: &Limit,
) -> Result<Document, String> {
    let alphabet =
        request.operands.first().map(|first| first.alphabet().clone()).unwrap_or_default();
    let context = Context { alphabet: &alphabet, plus: Default::default(), limit };
    read_document(name, context, &mut Vec::new()).map_err(|error| {
        t!(lang, "notice-file-error", path = name, cause = report::read_error(lang, &error))
    })
}

impl App {
    /// The student's own automata, unless the exercise is about the givens or they have the focus.
    fn operands(&self) -> Vec<Document> {
        let workspace = &self.workspace;
        let about_givens = workspace.focus == Pane::Given
            || workspace.exercise().is_some_and(|exercise| exercise.algorithm().is_some());
        if !about_givens
            && let Some(editor) = workspace.editor.as_document()
            && let Some(machine) = &workspace.machine
        {
            return [machine.document.clone()]
                .into_iter()
                .chain(editor.other_documents())
                .collect();
        }
        workspace.givens().iter().map(|given| given.document.clone()).collect()
    }

    pub(super) fn watch(&mut self, algorithm: Algorithm, operation: Operation) {
        let mut request = Request { operation, ..Request::new(algorithm, self.operands()) };
        request.operands.truncate(algorithm.operands());
        if algorithm.takes_word() {
            let word = self.workspace.player.word.clone().unwrap_or_default();
            self.ask(PromptKind::Word { request: Box::new(request) }, &word);
        } else if request.operands.len() < algorithm.operands() {
            let given = self.workspace.givens().last().map(|given| given.name.clone());
            self.ask(
                PromptKind::Operand { request: Box::new(request) },
                &given.unwrap_or_default(),
            );
        } else {
            self.run_algorithm(request, None);
        }
    }

    pub(super) fn watch_on_word(&mut self, request: Request, word: &str) {
        self.run_algorithm(Request { word: word.to_owned(), ..request }, None);
    }

    /// `name` names a given, or is an input as the command line takes it.
    pub(super) fn watch_with_operand(&mut self, mut request: Request, name: &str) {
        match self.workspace.givens().iter().find(|given| given.name == name.trim()) {
            Some(given) => {
                request.operands.push(given.document.clone());
                self.run_algorithm(request, None);
            }
            None => self.run_algorithm(request, Some(name.to_owned())),
        }
    }

    fn run_algorithm(&mut self, mut request: Request, operand_to_read: Option<String>) {
        let (lang, algorithm) = (self.lang, request.algorithm);
        let title = lang.say(&Action::Watch { algorithm, operation: request.operation });
        let source_tables = if algorithm == Algorithm::Ateq { 1 } else { algorithm.operands() };
        self.start_job(
            move |limit| {
                if let Some(name) = operand_to_read {
                    request.operands.push(read_operand(&name, &request, lang, limit)?);
                }
                work(request, limit).map_err(|problem| report::problem_line(lang, &problem))
            },
            move |app, working| match working {
                Ok(working) => {
                    let offers_result = working
                        .result
                        .as_ref()
                        .is_some_and(|result| app.workspace.can_import(result));
                    app.overlay = Some(Overlay::Steps(Box::new(StepViewer {
                        title,
                        working,
                        source_tables,
                        offers_result,
                        step: 0,
                        scrolled_to: None,
                        scroll: Default::default(),
                    })));
                }
                Err(reason) => app.notify(reason),
            },
        );
    }
}
