//! Changes to the answer: the editor's own commands, and replacing the whole of it.

use crate::i18n::t;
use crate::notation::Problem;
use crate::notation::symbols::{read_alphabet, write_alphabet};
use crate::report;
use crate::tui::action::EditMode;
use crate::tui::app::App;
use crate::tui::editor::EditError;
use crate::tui::overlay::{AnswerText, Justification, Overlay, PromptKind};
use crate::tui::pane::Pane;
use crate::tui::widgets::ProseField;

impl App {
    /// Says why an edit was refused, if it was.
    pub fn report_edit(&mut self, result: Result<(), EditError>) {
        if let Err(error) = result {
            self.notify(self.lang.say(&error));
        }
    }

    /// Confirms any unconfirmed input, and tells whether that succeeded.
    pub(super) fn confirm_input(&mut self) -> bool {
        let result = self.workspace.confirm_input();
        let confirmed = result.is_ok();
        self.report_edit(result);
        confirmed
    }

    /// Takes whatever is half typed, and saves.
    pub fn finish_editing(&mut self) {
        self.cancel_job();
        if let Some(overlay) = self.overlay.take() {
            self.close(overlay);
        }
        self.workspace.force_confirm_input();
        self.save();
    }

    pub(super) fn run_editor_command(&mut self, name: &str, mode: EditMode) {
        if mode != EditMode::WhileTyping && !self.confirm_input() {
            return;
        }
        if mode != EditMode::KeepFocus {
            self.workspace.focus_on(Pane::Editor);
        }
        let result = self.workspace.edit(|editor| editor.run_command(name));
        self.report_edit(result);
    }

    pub(super) fn ask_alphabet(&mut self) {
        let editor = self.workspace.editor.as_document();
        if let Some(alphabet) = editor.and_then(|editor| editor.own_alphabet()) {
            self.ask(PromptKind::Alphabet, &write_alphabet(alphabet));
        }
    }

    pub(super) fn set_alphabet(&mut self, text: &str) {
        match read_alphabet(text) {
            Ok(alphabet) => {
                self.workspace.focus_on(Pane::Editor);
                self.workspace.edit(|editor| {
                    if let Some(editor) = editor.as_document_mut() {
                        editor.set_own_alphabet(alphabet);
                    }
                });
            }
            Err(problem) => {
                self.ask_again(PromptKind::Alphabet, text, self.lang.say(&problem.cause))
            }
        }
    }

    /// Says that the answer was replaced, or why not.
    pub(super) fn report_replacement(&mut self, loaded: Result<Vec<Problem>, Problem>) {
        self.workspace.focus_on(Pane::Editor);
        match loaded {
            Ok(warnings) => {
                self.notify(t!(self.lang, "notice-replaced"));
                self.report_warnings(&warnings);
            }
            Err(problem) => self.notify(report::problem_line(self.lang, &problem)),
        }
    }

    pub fn report_warnings(&mut self, warnings: &[Problem]) {
        const MAX_SHOWN: usize = 3;
        for warning in warnings.iter().take(MAX_SHOWN) {
            self.notify(report::problem_line(self.lang, warning));
        }
    }

    pub(super) fn open_answer_text(&mut self, text: &str) {
        self.overlay = Some(Overlay::AnswerText(AnswerText::new(text, &self.workspace.subject)));
    }

    pub(super) fn open_justification(&mut self) {
        let Some(exercise) = self.workspace.exercise() else { return };
        let field = ProseField::new(self.workspace.justification());
        let justification = Justification { prompt: exercise.prompt.clone(), field };
        self.overlay = Some(Overlay::Justification(Box::new(justification)));
    }

    /// An answer that cannot be read opens as text, with the fault marked.
    pub(super) fn load_or_open_as_text(&mut self, text: &str) {
        match self.workspace.load(text) {
            Ok(warnings) => self.report_replacement(Ok(warnings)),
            Err(_) => self.open_answer_text(text),
        }
    }

    /// Text that cannot be read is kept aside, so that the student can come back to it.
    pub(super) fn load_or_keep_aside(&mut self, text: String) {
        match self.workspace.load(&text) {
            Ok(warnings) => self.report_warnings(&warnings),
            Err(problem) => {
                self.workspace.keep_aside(text);
                let cause = report::problem_line(self.lang, &problem);
                self.notify(t!(self.lang, "notice-text-kept", cause = cause));
            }
        }
    }

    /// Swaps the answer with the oldest of those kept aside.
    pub(super) fn swap_kept(&mut self) {
        let Some(kept) = self.workspace.work.next_kept().map(str::to_owned) else { return };
        let current = self.workspace.answer.clone();
        match self.workspace.load(&kept) {
            Ok(_) => {
                self.workspace.work.record_swap(&kept, current);
                self.notify(t!(self.lang, "notice-swapped"));
            }
            Err(_) => {
                self.workspace.work.remove_kept(&kept);
                self.open_answer_text(&kept);
            }
        }
        self.workspace.unsaved = true;
    }
}
