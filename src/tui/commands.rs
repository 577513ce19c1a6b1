//! The table of commands. With the open editor's own, it gives the keys, the footer, the help, the
//! menu and the commands of `--plain`.

use super::Key::{self, Char, Ctrl};
use super::action::Action::*;
use super::action::{Command, Scope, command};
use super::app::App;
use super::pane::Pane;
use super::workspace::Subject;
use crate::automata::product::Operation;
use crate::progress::Status;
use crate::steps::Algorithm;

fn always(_: &App) -> bool {
    true
}
fn in_exercise(app: &App) -> bool {
    app.workspace.exercise().is_some()
}
fn has_solution(app: &App) -> bool {
    app.workspace.exercise().is_some_and(|exercise| !exercise.exam)
}
fn asks_justification(app: &App) -> bool {
    app.workspace.exercise().is_some_and(|exercise| exercise.justify)
}
fn has_lesson(app: &App) -> bool {
    app.workspace.exercise().is_some_and(|exercise| exercise.lesson.is_some())
}
fn has_reference(app: &App) -> bool {
    app.workspace.lines_guide().is_some()
}
fn has_proof(app: &App) -> bool {
    app.workspace.feedback.report().is_some_and(|report| report.proved.is_some())
}
fn has_tape(app: &App) -> bool {
    app.workspace.has(Pane::Tape)
}
fn has_kept_answer(app: &App) -> bool {
    app.workspace.work.next_kept().is_some()
}
fn in_lesson(app: &App) -> bool {
    matches!(app.workspace.subject, Subject::Lesson(..))
}
fn can_leave_lesson(app: &App) -> bool {
    in_lesson(app) && !app.takes_text() && !app.workspace.zoomed
}
fn can_leave(app: &App) -> bool {
    app.workspace.zoomed || app.workspace.focus != Pane::Editor || app.takes_text()
}
fn can_watch(app: &App) -> bool {
    (!in_exercise(app) || has_solution(app))
        && (app.workspace.machine.is_some() || !app.workspace.givens().is_empty())
}

/// Commands, each with the test of whether it is available.
type CommandTable = [(Command, fn(&App) -> bool)];

// The order is that of the help and the menu. Of two commands with one key, the earlier has it.
static BEFORE_THE_EDITORS: &CommandTable = &[
    (command(Check, "check", &[Ctrl('r')]).footer(8), in_exercise),
    (command(Justify, "justify", &[Ctrl('a')]).footer(8), asks_justification),
    (command(Hint, "hint", &[Ctrl('t')]).footer(5), has_solution),
    (command(Reference, "syntax", &[Ctrl('g')]).footer(7), has_reference),
    (command(BackToExercise, "exercise", &[Key::Enter]).within(Pane::Task).footer(8), in_lesson),
    (command(BackToExercise, "exercise", &[Ctrl('e')]).footer(8), in_lesson),
    (command(BackToExercise, "exercise", &[Key::Esc]), can_leave_lesson),
    (command(Next, "next", &[Ctrl('n')]).footer(1), always),
    (command(List, "list", &[Ctrl('l')]).footer(2), always),
    (command(Lesson, "lesson", &[Ctrl('e')]).footer(1), has_lesson),
    (command(Solution, "solution", &[]), has_solution),
    (command(Practice, "practice", &[]), always),
    (command(Undo, "undo", &[Ctrl('z')]).footer(3), always),
    (command(Redo, "redo", &[Ctrl('y')]), always),
    (command(Reset, "reset", &[]), always),
];

static AFTER_THE_EDITORS: &CommandTable = &[
    (command(Proof, "proof", &[Ctrl('d')]).footer(9), has_proof),
    (command(Game, "game", &[Ctrl('k')]).footer(4), |app| app.workspace.has_game),
    (command(EditAsText, "answer", &[Ctrl('o')]), always),
    (command(SwapKept, "swap", &[]), has_kept_answer),
    (command(DiscardKept, "discard", &[]), has_kept_answer),
    (command(Play, "play", &[Key::Enter]).within(Pane::Tape).footer(8), has_tape),
    (command(Back, "back", &[Key::Left]).within(Pane::Tape).footer(7), has_tape),
    (command(Forward, "forward", &[Key::Right]).within(Pane::Tape).footer(7), has_tape),
    (command(ToStart, "start", &[Key::Home]).within(Pane::Tape), has_tape),
    (command(ToEnd, "end", &[Key::End]).within(Pane::Tape).footer(4), has_tape),
    (command(NextWord, "next-word", &[Key::Down]).within(Pane::Tape), has_tape),
    (command(PreviousWord, "previous-word", &[Key::Up]).within(Pane::Tape), has_tape),
    (command(ForgetWord, "forget", &[Key::Delete]).within(Pane::Tape), has_tape),
    (command(Algorithms, "algorithms", &[Ctrl('w')]), can_watch),
    (command(NextPane, "pane", &[Key::Tab]).screen_only().footer(9), always),
    (command(PreviousPane, "previous-pane", &[Key::BackTab]).screen_only(), always),
    (command(Leave, "leave", &[Key::Esc]).screen_only().footer(9), can_leave),
    (command(Zoom, "zoom", &[Ctrl('f')]).screen_only(), always),
    (command(Trap, "trap", &[]).screen_only(), |app| app.workspace.has(Pane::Diagram)),
    (command(Import, "import", &[]), always),
    (command(Export, "export", &[]), always),
    (command(Submit, "submit", &[]), |app| app.pack().is_some()),
    (command(ChangeName, "name", &[]), |app| app.library.added().any(|pack| pack.varies())),
    (command(Reload, "reload", &[]), |app| app.library.added().any(|pack| pack.path.is_some())),
    (command(SaveElsewhere, "elsewhere", &[]), always),
    (command(Workbench, "workbench", &[]), |app| {
        !matches!(app.workspace.subject, Subject::Free(_))
    }),
    (command(Language, "language", &[]), always),
    (command(Suspend, "suspend", &[]).screen_only(), always),
    (command(Menu, "menu", &[Char(':'), Ctrl('x'), Ctrl('p')]).screen_only().footer(10), always),
    (command(Help, "help", &[Char('?')]).footer(10), always),
    (command(Quit, "quit", &[Ctrl('c')]).footer(6), always),
];

impl App {
    /// The commands of the table and of the editor that are available now.
    pub fn commands(&self) -> Vec<Command> {
        let available = |table: &'static CommandTable| {
            table
                .iter()
                .filter(|(_, available)| available(self))
                .map(|(command, _)| command.clone())
        };
        available(BEFORE_THE_EDITORS)
            .chain(self.workspace.editor.commands())
            .chain(available(AFTER_THE_EDITORS))
            .collect()
    }

    /// One command for each algorithm that can be watched.
    pub fn watch_commands(&self) -> Vec<Command> {
        let mut commands = Vec::new();
        if !can_watch(self) {
            return commands;
        }
        for (algorithm, name) in Algorithm::ALL {
            if algorithm != Algorithm::Product {
                commands.push(command(
                    Watch { algorithm, operation: Operation::Intersection },
                    name,
                    &[],
                ));
            }
        }
        let product_names = ["product", "product-union", "difference"];
        for ((_, operation), name) in Operation::ALL.into_iter().zip(product_names) {
            commands.push(command(Watch { algorithm: Algorithm::Product, operation }, name, &[]));
        }
        commands
    }

    /// With one for each given that can start the answer, and one for each algorithm.
    pub fn all_commands(&self) -> Vec<Command> {
        let mut commands = self.commands();
        for (index, given) in self.workspace.givens().iter().enumerate() {
            if self.workspace.can_import(&given.document) {
                commands.push(command(UseGiven { index, name: given.name.clone() }, "given", &[]));
            }
        }
        commands.extend(self.watch_commands());
        commands
    }

    /// Those of a command's keys that work in the pane that has the focus.
    pub fn active_keys(&self, command: &Command) -> Vec<&'static Key> {
        if command.scope != Scope::Everywhere && command.scope != Scope::In(self.workspace.focus) {
            return Vec::new();
        }
        command.keys.iter().filter(|key| !(matches!(key, Char(_)) && self.takes_text())).collect()
    }

    pub fn command_for(&self, key: &Key) -> Option<Command> {
        self.commands().into_iter().find(|command| self.active_keys(command).contains(&key))
    }

    /// Some commands matter more at some moments.
    pub fn footer_priority(&self, command: &Command) -> u8 {
        let workspace = &self.workspace;
        match command.action() {
            Some(Next) if workspace.status == Status::Solved => 9,
            Some(Zoom) if !matches!(workspace.focus, Pane::Editor | Pane::Tape) => 7,
            Some(Algorithms) if !in_exercise(self) => 5,
            _ => command.footer_priority,
        }
    }
}
