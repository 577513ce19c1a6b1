//! Checking, hints, the model answer, and taking whole answers into the editor.

use crate::automata::Limit;
use crate::exercise::{Shape, Verdict};
use crate::i18n::t;
use crate::notation::expression::write_expression;
use crate::notation::grammar::write_grammar;
use crate::notation::table::{read_table, write_grouped};
use crate::notation::{Document, Form, Problem};
use crate::report;
use crate::tui::App;
use crate::tui::commands::Action;
use crate::tui::editor::{Editor, MOST_STATES, fitted};
use crate::tui::overlay::{Overlay, Page, Question, Source};
use crate::tui::workspace::{Pane, Workspace};

impl Workspace {
    /// Whether the editor holds this form. Converting it would be doing an unsolved exercise.
    pub fn can_take(&self, document: &Document) -> bool {
        match &self.editor {
            Editor::Tables { .. } => document.form() == Form::Table || self.may_see_solution(),
            Editor::Text { form, .. } => document.form() == *form,
            Editor::Sheet(_) | Editor::Picks(_) => false,
        }
    }

    fn take(&mut self, document: Document) -> Result<(), Problem> {
        let limit = Limit::states(MOST_STATES);
        let (alphabet, plus) = (self.subject.alphabet().clone(), self.context(&limit).plus);
        let sketch = match (document, self.editor.table()) {
            (Document::Expression(e), None) => {
                return self.load(&write_expression(&e.regex, &e.alphabet, plus)).map(drop);
            }
            (Document::Grammar(grammar), None) => {
                return self.load(&write_grammar(&grammar)).map(drop);
            }
            (Document::Table(sketch), _) => sketch,
            (other, _) => other.automaton(&Default::default(), &limit)?.into(),
        };
        limit.check_states(sketch.automaton.names.len(), sketch.automaton.alphabet.len())?;
        self.machine = None;
        self.edit(|editor| {
            editor.table_mut().map(|table| table.replace(fitted(sketch, table.rules, &alphabet)))
        });
        self.rebuild();
        Ok(())
    }
}

impl App {
    pub(super) fn check(&mut self) {
        let Some(exercise) = self.workspace.exercise().cloned() else { return };
        let (answer, judged) = (self.workspace.answer.clone(), exercise.clone());
        let is_new =
            self.workspace.feedback.report().is_none() && self.workspace.work.answer.is_some();
        self.start_job(
            move |limit| judged.check(answer.as_str(), limit),
            move |app, outcome| {
                if is_new && outcome.as_ref().is_ok_and(|report| report.verdict == Verdict::Wrong) {
                    app.store.change_preferences(|preferences| preferences.note_mistake(&exercise));
                }
                app.workspace.take_verdict(outcome);
            },
        );
    }

    /// The first rung for an answer that has not been checked is its counterexample.
    pub(super) fn hint(&mut self) {
        let feedback = &self.workspace.feedback;
        if self.workspace.work.answer.is_some() && (feedback.stale || feedback.outcome.is_none()) {
            self.check();
        } else if !self.workspace.climb() {
            self.tell(t!(self.lang, "notice-no-hints"));
        }
    }

    /// Asks first, where `action` would give an unsolved exercise away.
    pub(super) fn once_allowed(&mut self, action: Action, then: impl FnOnce(&mut App)) {
        if self.workspace.may_see_solution() {
            then(self)
        } else {
            self.overlay = Some(Overlay::Confirm(Question::Reveal { then: action }))
        }
    }

    pub(super) fn show_solution(&mut self) {
        let Some(exercise) = self.workspace.exercise().cloned() else { return };
        let Some(solution) = exercise.solution() else {
            return self.tell(t!(self.lang, "no-solution"));
        };
        let (text, wrap) = match exercise.shape() {
            Shape::Picks(picks) => {
                (report::pick_list(self.lang, &picks, picks.read_each(&solution).flatten()), true)
            }
            Shape::Tables { count: 1, .. } => {
                let table = read_table(&solution, &Limit::default(), &mut Vec::new());
                (table.map_or(solution.clone(), |sketch| write_grouped(&sketch.automaton)), false)
            }
            shape => (solution.clone(), matches!(shape, Shape::Text(_))),
        };
        let page = Page {
            offer: Some(solution),
            ..Page::new(t!(self.lang, "title-solution"), text, wrap)
        };
        self.overlay = Some(Overlay::Page(page));
    }

    pub fn take(&mut self, document: Document) {
        if !self.workspace.can_take(&document) {
            return self.tell(t!(self.lang, "notice-other-form"));
        }
        let taken = self.workspace.take(document);
        self.report_loading(taken.map(|()| Vec::new()));
    }

    /// Says that the answer was replaced, or why not.
    pub fn report_loading(&mut self, loaded: Result<Vec<Problem>, Problem>) {
        self.workspace.focus_on(Pane::Editor);
        match loaded {
            Ok(warnings) => {
                self.tell(t!(self.lang, "notice-replaced"));
                self.warn_of(&warnings);
            }
            Err(problem) => self.tell(report::problem_line(self.lang, &problem)),
        }
    }

    pub fn warn_of(&mut self, warnings: &[Problem]) {
        const SHOWN: usize = 3;
        warnings
            .iter()
            .take(SHOWN)
            .for_each(|warning| self.tell(report::problem_line(self.lang, warning)));
    }

    /// A whole answer was pasted. If it cannot be read, it opens as text with the fault marked.
    pub fn paste(&mut self, text: &str) {
        let whole = self.workspace.editor.with_current_table(text);
        match self.workspace.load(&whole) {
            Err(_) => self.overlay = Some(Overlay::Source(Source::new(&whole, &self.workspace))),
            loaded => self.report_loading(loaded),
        }
    }

    /// Takes the edited text. If it cannot be read, it is kept beside the answer, to be taken up again.
    pub fn close_source(&mut self, source: Source) {
        let text = source.field.text();
        match self.workspace.load(&text) {
            Ok(warnings) => self.warn_of(&warnings),
            Err(problem) => {
                self.workspace.work.keep(text);
                self.workspace.unsaved = true;
                self.tell(t!(
                    self.lang,
                    "notice-text-kept",
                    cause = report::problem_line(self.lang, &problem)
                ));
            }
        }
    }

    /// Trades the answer for the oldest of those kept beside it.
    pub(super) fn swap_kept(&mut self) {
        let Some(kept) = self.workspace.work.next_kept().map(str::to_owned) else { return };
        let current = self.workspace.answer.clone();
        match self.workspace.load(&kept) {
            Ok(_) => {
                self.workspace.work.swapped(&kept, current);
                self.tell(t!(self.lang, "notice-swapped"));
            }
            Err(_) => {
                self.workspace.work.release(&kept);
                self.overlay = Some(Overlay::Source(Source::new(&kept, &self.workspace)));
            }
        }
        self.workspace.unsaved = true;
    }
}
