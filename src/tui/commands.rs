//! The one table of commands, from which come the keys, the footer, the help, the menu and the plain mode.

use super::editor::Editor;
use super::workspace::{Pane, Subject};
use super::{App, Key};
use crate::automata::product::Operation;
use crate::notation::table::columns;
use crate::progress::Status;
use crate::steps::Algorithm;
use serde::Serialize;

/// Its message is the command's title.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "action", rename_all = "kebab-case")]
pub enum Action {
    Check,
    Hint,
    Next,
    List,
    Lesson,
    BackToExercise,
    Solution,
    Practice,
    Undo,
    Redo,
    Reset,
    Accepting,
    Initial,
    Complete,
    AddState,
    RenameState,
    DeleteState,
    MoveUp,
    MoveDown,
    Pick,
    Alphabet,
    Groups,
    OtherTable,
    EditAsText,
    UseGiven { index: usize, name: String },
    SwapKept,
    DiscardKept,
    Play,
    Forward,
    Back,
    ToStart,
    ToEnd,
    NextWord,
    PreviousWord,
    ForgetWord,
    Algorithms,
    Watch { algorithm: Algorithm, operation: Operation },
    NextPane,
    PreviousPane,
    Leave,
    Abandon,
    Zoom,
    Trap,
    Import,
    Export,
    Submit,
    Reload,
    SaveElsewhere,
    Workbench,
    Language,
    Suspend,
    Menu,
    Help,
    Quit,
}

/// Where a command's keys work. From the menu it works anywhere.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Everywhere,
    In(Pane),
}

#[derive(Clone)]
pub struct Command {
    pub action: Action,
    /// What the plain mode calls it.
    pub name: &'static str,
    /// A printable key does not count where text is being typed.
    pub keys: &'static [Key],
    pub scope: Scope,
    applies: fn(&App) -> bool,
    /// Its claim to a place in the footer; 0 is none.
    pub prominence: u8,
    /// It makes sense only on the full screen.
    pub visual: bool,
}

const fn command(
    action: Action,
    name: &'static str,
    keys: &'static [Key],
    applies: fn(&App) -> bool,
) -> Command {
    Command { action, name, keys, scope: Scope::Everywhere, applies, prominence: 0, visual: false }
}

impl Command {
    const fn footer(mut self, prominence: u8) -> Command {
        self.prominence = prominence;
        self
    }

    const fn visual(mut self) -> Command {
        self.visual = true;
        self
    }

    const fn within(mut self, pane: Pane) -> Command {
        self.scope = Scope::In(pane);
        self.visual()
    }

    /// The key that runs it just now.
    pub fn live_key(&self, app: &App) -> Option<&'static Key> {
        self.live_keys(app).next()
    }

    fn live_keys(&self, app: &App) -> impl Iterator<Item = &'static Key> + use<> {
        let in_scope =
            self.scope == Scope::Everywhere || self.scope == Scope::In(app.workspace.focus);
        let text = app.takes_text();
        self.keys.iter().filter(move |key| in_scope && !(text && matches!(key, Key::Char(_))))
    }
}

fn always(_: &App) -> bool {
    true
}
fn exercise(app: &App) -> bool {
    app.workspace.exercise().is_some()
}
fn with_answers(app: &App) -> bool {
    app.workspace.exercise().is_some_and(|exercise| !exercise.exam)
}
fn table(app: &App) -> bool {
    app.workspace.editor.table().is_some()
}
fn typing_cell(app: &App) -> bool {
    app.workspace.editor.table().is_some_and(|table| table.typing.is_some())
}
fn ordered(app: &App) -> bool {
    table(app) || matches!(&app.workspace.editor, Editor::Picks(editor) if editor.picks.ordered)
}
/// Where Enter has no further line or cell to go to.
fn ends_with_enter(app: &App) -> bool {
    match &app.workspace.editor {
        Editor::Text { field, .. } => !field.multiline,
        Editor::Sheet(editor) => {
            editor.in_text_field() && editor.current + 1 == editor.values.len()
        }
        _ => false,
    }
}
fn tape(app: &App) -> bool {
    app.workspace.has(Pane::Tape)
}
fn in_lesson(app: &App) -> bool {
    matches!(app.workspace.subject, Subject::Lesson(..))
}
fn watchable(app: &App) -> bool {
    (!exercise(app) || with_answers(app))
        && (app.workspace.machine.is_some() || !app.workspace.givens().is_empty())
}

use Action::*;
use Key::{Char, Ctrl};

/// In the order of the help and the menu. Of two commands with one key, the earlier has it.
static COMMANDS: &[Command] = &[
    command(Check, "check", &[Ctrl('r')], exercise).footer(8),
    command(Check, "check", &[Key::Enter], ends_with_enter).within(Pane::Editor),
    command(Hint, "hint", &[Ctrl('t')], with_answers).footer(5),
    command(BackToExercise, "exercise", &[Key::Enter], in_lesson).within(Pane::Task).footer(8),
    command(BackToExercise, "exercise", &[Ctrl('e')], in_lesson).footer(8),
    command(BackToExercise, "exercise", &[Key::Esc], |app| {
        in_lesson(app) && !app.takes_text() && !app.workspace.zoomed
    }),
    command(Next, "next", &[Ctrl('n')], always).footer(1),
    command(List, "list", &[Ctrl('l')], always).footer(2),
    command(Lesson, "lesson", &[Ctrl('e')], |app| {
        app.workspace.exercise().is_some_and(|e| e.lesson.is_some())
    })
    .footer(1),
    command(Solution, "solution", &[], with_answers),
    command(Practice, "practice", &[], always),
    command(Undo, "undo", &[Ctrl('z')], always).footer(3),
    command(Redo, "redo", &[Ctrl('y')], always),
    command(Reset, "reset", &[], always),
    command(Abandon, "abandon", &[Key::Esc], typing_cell).within(Pane::Editor).footer(9),
    command(Complete, "complete", &[Key::End], |app| {
        app.workspace.editor.table().is_some_and(|t| t.completion().is_some())
    })
    .within(Pane::Editor)
    .footer(9),
    command(Accepting, "accepting", &[Char('*')], table).within(Pane::Editor).footer(7),
    command(Initial, "initial", &[Char('>')], table).within(Pane::Editor).footer(4),
    command(Pick, "pick", &[Key::Enter, Char(' ')], |app| {
        matches!(app.workspace.editor, Editor::Picks(_))
    })
    .within(Pane::Editor)
    .footer(8),
    command(AddState, "add", &[], table).visual(),
    command(RenameState, "rename", &[], table).visual(),
    command(DeleteState, "delete", &[Ctrl('k')], table).within(Pane::Editor),
    command(MoveUp, "up", &[Ctrl('u')], ordered).within(Pane::Editor),
    command(MoveDown, "down", &[Ctrl('d')], ordered).within(Pane::Editor),
    command(Alphabet, "alphabet", &[], |app| {
        app.workspace.editor.table().is_some_and(|table| table.rules.own_alphabet)
    }),
    command(Groups, "columns", &[], |app| {
        app.workspace
            .editor
            .table()
            .is_some_and(|table| table.draft.automaton().alphabet.len() > columns::FEW_SYMBOLS)
    })
    .visual(),
    command(
        OtherTable,
        "other",
        &[Ctrl('g')],
        |app| matches!(&app.workspace.editor, Editor::Tables { tables, .. } if tables.len() > 1),
    )
    .footer(7),
    command(EditAsText, "answer", &[Ctrl('o')], always),
    command(SwapKept, "swap", &[], |app| app.workspace.work.next_kept().is_some()),
    command(DiscardKept, "discard", &[], |app| app.workspace.work.next_kept().is_some()),
    command(Play, "play", &[Key::Enter], tape).within(Pane::Tape).footer(8),
    command(Back, "back", &[Key::Left], tape).within(Pane::Tape).footer(7),
    command(Forward, "forward", &[Key::Right], tape).within(Pane::Tape).footer(7),
    command(ToStart, "start", &[Key::Home], tape).within(Pane::Tape),
    command(ToEnd, "end", &[Key::End], tape).within(Pane::Tape).footer(4),
    command(NextWord, "next-word", &[Key::Down], tape).within(Pane::Tape),
    command(PreviousWord, "previous-word", &[Key::Up], tape).within(Pane::Tape),
    command(ForgetWord, "forget", &[Key::Delete], tape).within(Pane::Tape),
    command(Algorithms, "algorithms", &[Ctrl('w')], watchable),
    command(NextPane, "pane", &[Key::Tab], always).visual().footer(9),
    command(PreviousPane, "previous-pane", &[Key::BackTab], always).visual(),
    command(Leave, "leave", &[Key::Esc], |app| {
        app.workspace.zoomed || app.workspace.focus != Pane::Editor || app.takes_text()
    })
    .visual()
    .footer(9),
    command(Zoom, "zoom", &[Ctrl('f')], always).visual(),
    command(Trap, "trap", &[], |app| app.workspace.has(Pane::Diagram)).visual(),
    command(Import, "import", &[], always),
    command(Export, "export", &[], always),
    command(Submit, "submit", &[], |app| app.pack().is_some()),
    command(Reload, "reload", &[], |app| app.library.added().any(|pack| pack.path.is_some())),
    command(SaveElsewhere, "elsewhere", &[], always),
    command(Workbench, "workbench", &[], |app| !matches!(app.workspace.subject, Subject::Free(_))),
    command(Language, "language", &[], always),
    command(Suspend, "suspend", &[], always).visual(),
    command(Menu, "menu", &[Char(':'), Ctrl('x'), Ctrl('p')], always).visual().footer(10),
    command(Help, "help", &[Char('?')], always).footer(10),
    command(Quit, "quit", &[Ctrl('c')], always).footer(6),
];

impl App {
    /// The commands of the table that make sense just now.
    pub fn commands(&self) -> impl Iterator<Item = &'static Command> {
        COMMANDS.iter().filter(|command| (command.applies)(self))
    }

    /// One command for each algorithm that can be watched.
    pub fn watch_commands(&self) -> Vec<Command> {
        let watch = |(algorithm, name, operation)| {
            command(Watch { algorithm, operation }, name, &[], always)
        };
        let products = Operation::ALL.into_iter().zip(["product", "product-union", "difference"]);
        let products = products.map(|((_, operation), name)| (Algorithm::Product, name, operation));
        let others =
            Algorithm::ALL.into_iter().filter(|(algorithm, _)| *algorithm != Algorithm::Product);
        let all = others
            .map(|(algorithm, name)| (algorithm, name, Operation::Intersection))
            .chain(products);
        all.filter(|_| watchable(self)).map(watch).collect()
    }

    /// Every command, with those that depend on the exercise.
    pub fn all_commands(&self) -> Vec<Command> {
        let givens = self
            .workspace
            .givens()
            .iter()
            .enumerate()
            .filter(|(_, given)| self.workspace.can_take(&given.document));
        let givens = givens.map(|(index, given)| {
            command(UseGiven { index, name: given.name.clone() }, "given", &[], always)
        });
        self.commands().cloned().chain(givens).chain(self.watch_commands()).collect()
    }

    pub fn action_for(&self, key: &Key) -> Option<Action> {
        self.commands()
            .find(|command| command.live_keys(self).any(|live| live == key))
            .map(|command| command.action.clone())
    }

    /// Some commands matter more at some moments.
    pub fn prominence(&self, command: &Command) -> u8 {
        let workspace = &self.workspace;
        match command.action {
            Next if workspace.status == Status::Solved => 9,
            Zoom if matches!(
                workspace.focus,
                Pane::Diagram | Pane::Given | Pane::Task | Pane::Check
            ) =>
            {
                7
            }
            MoveUp | MoveDown if !table(self) => 6,
            Algorithms if !exercise(self) => 5,
            _ => command.prominence,
        }
    }
}
