//! Sets an algorithm to work on what is on the screen.

use super::files::read_document;
use crate::automata::product::Operation;
use crate::i18n::t;
use crate::notation::Document;
use crate::report;
use crate::steps::{Algorithm, Request, work};
use crate::tui::App;
use crate::tui::editor::Editor;
use crate::tui::overlay::{Overlay, Steps, Topic};
use crate::tui::workspace::Pane;

impl App {
    /// The student's own automata, unless the exercise is about the givens or they have the focus.
    fn operands(&self) -> Vec<Document> {
        let workspace = &self.workspace;
        let about_givens = workspace.focus == Pane::Given
            || workspace.exercise().is_some_and(|exercise| exercise.algorithm().is_some());
        match (&workspace.editor, &workspace.machine) {
            (Editor::Tables { tables, current }, _) if !about_givens => tables
                .iter()
                .cycle()
                .skip(*current)
                .take(tables.len())
                .map(|table| Document::Table(table.draft.0.clone()))
                .collect(),
            (Editor::Text { .. }, Some(machine)) if !about_givens => vec![machine.document.clone()],
            _ => workspace.givens().iter().map(|given| given.document.clone()).collect(),
        }
    }

    pub(super) fn watch(&mut self, algorithm: Algorithm, operation: Operation) {
        let mut request = Request { operation, ..Request::new(algorithm, self.operands()) };
        request.operands.truncate(algorithm.operands());
        if algorithm.takes_word() {
            self.ask(
                Topic::Word { request: Box::new(request) },
                self.workspace.player.word.clone().unwrap_or_default(),
            );
        } else if request.operands.len() < algorithm.operands() {
            let given = self.workspace.givens().last().map(|given| given.name.clone());
            self.ask(Topic::Operand { request: Box::new(request) }, given.unwrap_or_default());
        } else {
            self.work_through(request, None, None);
        }
    }

    /// `second` names a given, or is an input as the command line takes it.
    pub(super) fn work_through(
        &mut self,
        mut request: Request,
        word: Option<&str>,
        second: Option<&str>,
    ) {
        request.word = word.unwrap_or_default().to_owned();
        let given = self
            .workspace
            .givens()
            .iter()
            .find(|given| Some(given.name.as_str()) == second.map(str::trim));
        request.operands.extend(given.map(|given| given.document.clone()));
        let second = second.filter(|_| given.is_none()).map(str::to_owned);
        let (lang, algorithm) = (self.lang, request.algorithm);
        let title = lang
            .say(&crate::tui::commands::Action::Watch { algorithm, operation: request.operation });
        self.start_job(
            move |limit| {
                if let Some(name) = second {
                    let alphabet = request
                        .operands
                        .first()
                        .map(|first| first.alphabet().clone())
                        .unwrap_or_default();
                    let context = crate::notation::Context {
                        alphabet: &alphabet,
                        plus: Default::default(),
                        limit,
                    };
                    let document = read_document(&name, context, &mut Vec::new());
                    request.operands.push(document.map_err(|error| {
                        t!(
                            lang,
                            "notice-file-error",
                            path = name,
                            cause = report::read_error(lang, &error)
                        )
                    })?);
                }
                work(request, limit).map_err(|problem| report::problem_line(lang, &problem))
            },
            move |app, working| match working {
                Ok(working) => {
                    let takeable = working
                        .result
                        .as_ref()
                        .is_some_and(|result| app.workspace.can_take(result));
                    app.overlay = Some(Overlay::Steps(Box::new(Steps {
                        title,
                        working,
                        takeable,
                        sources: if algorithm == Algorithm::Ateq {
                            1
                        } else {
                            algorithm.operands()
                        },
                        step: 0,
                        followed: None.into(),
                        scroll: Default::default(),
                    })));
                }
                Err(reason) => app.tell(reason),
            },
        );
    }
}
