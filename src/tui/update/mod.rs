//! Everything that changes the app. This file says what each action and each reply does.

mod editing;
mod export;
mod hand_in;
mod help;
mod import;
mod jobs;
mod judging;
mod keys;
mod model_answer;
mod navigation;
mod overlay_keys;
mod relocate;
mod student_name;
mod typed_path;
mod watching;

use super::action::{Action, Command, Effect};
use super::app::{App, Flow};
use super::overlay::{Confirmation, Menu, Overlay, Prompt, PromptKind};
use super::workspace::{Direction, Subject};
use crate::i18n::{Lang, t};

impl App {
    pub fn run_command(&mut self, command: &Command) {
        match &command.effect {
            Effect::Action(action) => self.perform(action.clone()),
            Effect::Edit { mode, .. } => self.run_editor_command(command.name, *mode),
        }
    }

    pub fn perform(&mut self, action: Action) {
        if action == Action::Undo
            && let Some(input) = self.workspace.editor.unconfirmed_input()
        {
            return input.abandon();
        }
        // Quitting is never refused.
        if action != Action::Quit && !self.confirm_input() {
            return;
        }
        let (lang, workspace) = (self.lang, &mut self.workspace);
        match action {
            Action::Check => self.check(),
            Action::Hint => self.hint(),
            Action::Justify => self.open_justification(),
            Action::Solution if !workspace.may_see_solution() => {
                self.overlay = Some(Overlay::Confirm(Confirmation::Reveal))
            }
            Action::Solution => self.show_solution(),
            Action::Reference => self.show_reference(),
            Action::Game => self.start_game(),
            Action::Proof => self.show_proof(),
            Action::Watch { algorithm, operation, .. } => self.watch(algorithm, operation),
            Action::Algorithms => self.choose_algorithm(),
            Action::WatchOn { source, .. } => {
                workspace.chosen_source = source;
                self.choose_algorithm();
            }

            Action::Next => self.next_exercise(),
            Action::List => self.open_list(),
            Action::Lesson | Action::BackToExercise => self.toggle_lesson(),
            Action::Practice => self.ask_level(),
            Action::Workbench => self.open(Subject::Free(Default::default())),

            Action::Undo => {
                if !workspace.undo() {
                    self.notify(t!(lang, "notice-no-history", back = true));
                }
            }
            Action::Redo => {
                if !workspace.redo() {
                    self.notify(t!(lang, "notice-no-history", back = false));
                }
            }
            Action::Reset => {
                workspace.load(&workspace.subject.starter()).ok();
                self.notify(t!(lang, "notice-replaced"));
            }
            Action::Alphabet => self.ask_alphabet(),
            Action::EditAsText => self.open_answer_text(&self.workspace.answer.clone()),
            Action::UseGiven { index, .. } => {
                self.import_document(self.workspace.givens()[index].document.clone())
            }
            Action::SwapKept => self.swap_kept(),
            Action::DiscardKept => {
                let kept = workspace.work.next_kept().map(str::to_owned);
                self.overlay =
                    kept.map(|answer| Overlay::Confirm(Confirmation::Discard { answer }));
            }

            Action::StepThrough => workspace.step_through(),
            Action::Play
            | Action::Forward
            | Action::Back
            | Action::ToStart
            | Action::ToEnd
            | Action::NextWord
            | Action::PreviousWord
            | Action::ForgetWord => workspace.act_on_tape(&action),

            Action::NextPane => workspace.change_pane(Direction::Next, &self.screen_map),
            Action::PreviousPane => workspace.change_pane(Direction::Previous, &self.screen_map),
            Action::Leave => self.leave_pane(),
            Action::Zoom => workspace.zoomed = !workspace.zoomed,
            Action::Trap => workspace.hide_trap = !workspace.hide_trap,

            Action::Import => self.ask(PromptKind::Import, ""),
            Action::Export => self.ask(PromptKind::Export, &self.export_name()),
            Action::Submit => {
                self.ask(PromptKind::Student, &self.store.preferences().student.unwrap_or_default())
            }
            Action::ChangeName => self.ask_new_name(),
            Action::Reload => self.reload(),
            Action::SaveElsewhere => self.ask_folder(),

            Action::Language => self.lang = Lang::ALL[(lang as usize + 1) % Lang::ALL.len()],
            Action::Suspend => self.flow = Flow::Suspend,
            Action::Menu => {
                self.overlay = Some(Overlay::Menu(Menu::new(self.all_commands(), lang)))
            }
            Action::Help => self.show_help(),
            Action::Quit => self.quit(),
        }
    }

    fn ask(&mut self, kind: PromptKind, proposal: &str) {
        self.overlay = Some(Overlay::Prompt(Prompt::new(kind, proposal)));
    }

    fn ask_again(&mut self, kind: PromptKind, reply: &str, error: String) {
        self.overlay = Some(Overlay::Prompt(Prompt::after_error(kind, reply, error)));
    }

    fn handle_reply(&mut self, kind: PromptKind, reply: &str) {
        match kind {
            PromptKind::Level => self.start_practice(reply),
            PromptKind::Alphabet => self.set_alphabet(reply),
            PromptKind::Import => self.import(reply),
            PromptKind::Export => self.export(reply),
            PromptKind::Student => self.ask_hand_in_file(reply),
            PromptKind::VariantName { then_open } => self.take_name(reply, then_open),
            PromptKind::HandIn { student } => self.hand_in(&student, reply),
            PromptKind::Folder => self.save_elsewhere(reply),
            PromptKind::Word { watch } => self.watch_on_word(*watch, reply),
            PromptKind::Operand { watch, .. } => self.watch_with_operand(*watch, reply),
        }
    }

    fn handle_yes(&mut self, question: Confirmation) {
        match question {
            Confirmation::Reveal => {
                self.workspace.note_solution_seen();
                self.show_solution();
            }
            Confirmation::RevealSteps { viewer } => {
                self.workspace.note_solution_seen();
                self.open_steps(viewer);
            }
            Confirmation::Overwrite { path, file } => self.write_file(path.as_ref(), file),
            Confirmation::Discard { answer } => {
                self.workspace.work.remove_kept(&answer);
                self.workspace.unsaved = true;
            }
            Confirmation::QuitUnsaved => self.flow = Flow::Quit,
        }
    }

    fn quit(&mut self) {
        self.finish_editing();
        if self.has_unsaved_work() {
            self.overlay = Some(Overlay::Confirm(Confirmation::QuitUnsaved));
        } else {
            self.flow = Flow::Quit;
        }
    }
}
