//! What each action does.

mod files;
mod judging;
mod navigation;
mod watching;

pub use files::Export;

use super::App;
use super::app::Flow;
use super::commands::Action;
use super::editor::{Editor, Refusal, TableEditor};
use super::overlay::{Menu, Overlay, Question, Source, Topic};
use super::workspace::{Pane, Subject};
use crate::i18n::{Lang, t};
use crate::notation::symbols::{read_alphabet, write_alphabet};

impl App {
    pub fn perform(&mut self, action: Action) {
        let typing = self.workspace.editor.table().is_some_and(|table| table.typing.is_some());
        match action {
            Action::Abandon | Action::Undo if typing => {
                return self.edit_table(|table| table.typing = None);
            }
            Action::Complete => return self.edit_table(TableEditor::complete),
            Action::Quit => return self.quit(),
            _ if !self.confirm_cell() => return,
            _ => {}
        }
        let (lang, workspace) = (self.lang, &mut self.workspace);
        match action {
            Action::Abandon | Action::Complete | Action::Quit => {}
            Action::Check => self.check(),
            Action::Hint => self.hint(),
            Action::Solution => self.once_allowed(action, App::show_solution),

            Action::Next => self.next_exercise(),
            Action::List => self.open_list(false),
            Action::Lesson | Action::BackToExercise => self.toggle_lesson(),
            Action::Practice => self.ask(
                Topic::Level,
                self.store.preferences().practice_level.unwrap_or(1).to_string(),
            ),
            Action::Workbench => self.open(Subject::Free(Default::default())),

            Action::Undo | Action::Redo => {
                if !workspace.travel(action == Action::Undo) {
                    self.tell(t!(lang, "notice-no-history", back = action == Action::Undo));
                }
            }
            Action::Reset => {
                workspace.load(&workspace.subject.starter()).ok();
                self.tell(t!(lang, "notice-replaced"));
            }
            Action::Accepting => self.edit_table(|table| {
                table.state().into_iter().for_each(|row| table.draft.toggle_accepting(row))
            }),
            Action::Initial => self.edit_table(|table| {
                table.state().into_iter().for_each(|row| table.draft.set_initial(row))
            }),
            Action::AddState => self.edit_table(TableEditor::start_new_row),
            Action::RenameState => self.edit_table(TableEditor::start_renaming),
            Action::DeleteState => self.try_table(TableEditor::delete_row),
            Action::MoveUp | Action::MoveDown | Action::Pick => {
                workspace.edit(|editor| match editor {
                    Editor::Picks(picks) if action == Action::Pick => picks.toggle_current(),
                    Editor::Picks(picks) => picks.move_step(action == Action::MoveDown),
                    _ => editor
                        .table_mut()
                        .into_iter()
                        .for_each(|table| table.move_row(action == Action::MoveDown)),
                })
            }
            Action::Alphabet => {
                let alphabet = workspace
                    .editor
                    .table()
                    .map(|table| write_alphabet(&table.draft.automaton().alphabet));
                self.ask(Topic::Alphabet, alphabet.unwrap_or_default());
            }
            Action::Groups => self.edit_table(TableEditor::toggle_groups),
            Action::OtherTable => {
                if let Editor::Tables { tables, current } = &mut workspace.editor {
                    *current = (*current + 1) % tables.len();
                }
                workspace.machine = None;
                workspace.rebuild();
            }
            Action::EditAsText => {
                self.overlay =
                    Some(Overlay::Source(Source::new(&workspace.answer.clone(), workspace)))
            }
            Action::UseGiven { index, .. } => {
                self.take(self.workspace.givens()[index].document.clone())
            }
            Action::SwapKept => self.swap_kept(),
            Action::DiscardKept => {
                let kept = workspace.work.next_kept().map(str::to_owned);
                self.overlay = kept.map(|answer| Overlay::Confirm(Question::Discard { answer }));
            }

            Action::Play => workspace.play(),
            Action::Forward => workspace.player.go_to(workspace.player.read() + 1),
            Action::Back => workspace.player.go_to(workspace.player.read().saturating_sub(1)),
            Action::ToStart => workspace.player.go_to(0),
            Action::ToEnd => workspace.player.go_to(usize::MAX),
            Action::NextWord | Action::PreviousWord => {
                workspace.other_word(action == Action::NextWord)
            }
            Action::ForgetWord => workspace.forget_word(),

            Action::Algorithms => {
                self.overlay = Some(Overlay::Menu(Menu::new(self.watch_commands(), lang)))
            }
            Action::Watch { algorithm, operation } => {
                self.once_allowed(action, |app| app.watch(algorithm, operation))
            }

            Action::NextPane | Action::PreviousPane => self.other_pane(action == Action::NextPane),
            Action::Leave if workspace.zoomed => workspace.zoomed = false,
            Action::Leave => workspace.focus_on(if workspace.focus == Pane::Editor {
                Pane::Check
            } else {
                Pane::Editor
            }),
            Action::Zoom => workspace.zoomed ^= true,
            Action::Trap => workspace.hide_trap ^= true,

            Action::Import => self.ask(Topic::Import, String::new()),
            Action::Export => self.ask(Topic::Export, self.export_name()),
            Action::Submit => {
                self.ask(Topic::Student, self.store.preferences().student.unwrap_or_default())
            }
            Action::Reload => self.reload(),
            Action::SaveElsewhere => {
                self.ask(Topic::Folder, crate::progress::spare_folder().display().to_string())
            }

            Action::Language => self.lang = Lang::ALL[(lang as usize + 1) % Lang::ALL.len()],
            Action::Suspend => self.flow = Flow::Suspend,
            Action::Menu => {
                self.overlay = Some(Overlay::Menu(Menu::new(self.all_commands(), lang)))
            }
            Action::Help => self.overlay = Some(Overlay::help(self)),
        }
    }

    /// Acts on the answer to a question.
    pub fn answered(&mut self, topic: Topic, text: &str) {
        match topic {
            Topic::Level => self.start_practice(text),
            Topic::Alphabet => match read_alphabet(text) {
                Ok(alphabet) => self.edit_table(|table| {
                    table.draft.set_alphabet(alphabet);
                    table.go_to(table.row, table.column.max(1));
                }),
                Err(problem) => {
                    self.ask_again(Topic::Alphabet, text, self.lang.say(&problem.cause))
                }
            },
            Topic::Import => self.import(text),
            Topic::Export => self.export(text),
            Topic::Student => self.name_hand_in(text),
            Topic::HandIn { student } => self.hand_in(&student, text),
            Topic::Folder => self.save_elsewhere(text),
            Topic::Word { request } => self.work_through(*request, Some(text), None),
            Topic::Operand { request } => self.work_through(*request, None, Some(text)),
        }
    }

    /// Acts on a yes.
    pub fn confirmed(&mut self, question: Question) {
        match question {
            Question::Reveal { then } => {
                (self.workspace.work.saw_solution, self.workspace.unsaved) = (true, true);
                self.perform(then);
            }
            Question::Overwrite { path, export } => self.write_export(path.as_ref(), export),
            Question::Discard { answer } => {
                self.workspace.work.release(&answer);
                self.workspace.unsaved = true;
            }
            Question::QuitUnsaved => self.flow = Flow::Quit,
        }
    }

    pub fn try_table(&mut self, change: impl FnOnce(&mut TableEditor) -> Result<(), Refusal>) {
        self.workspace.focus_on(Pane::Editor);
        if let Some(Err(refusal)) = self.workspace.edit(|editor| editor.table_mut().map(change)) {
            self.tell(self.lang.say(&refusal));
        }
    }

    fn edit_table(&mut self, change: impl FnOnce(&mut TableEditor)) {
        self.try_table(|table| {
            change(table);
            Ok(())
        });
    }

    /// Takes whatever is half typed, and saves.
    pub fn settle(&mut self) {
        self.cancel_job();
        if let Some(Overlay::Source(source)) = self.overlay.take() {
            self.close_source(source);
        }
        self.workspace.edit(|editor| editor.table_mut().map(TableEditor::confirm_somehow));
        self.save();
    }

    fn quit(&mut self) {
        self.settle();
        if self.benches().any(|workspace| workspace.unsaved) {
            self.overlay = Some(Overlay::Confirm(Question::QuitUnsaved));
        } else {
            self.flow = Flow::Quit;
        }
    }
}
