//! The table of commands. With the open editor's own, it gives the keys, the footer, the help, the
//! menu and the commands of `--plain`.

use super::Key::{self, Char, Ctrl};
use super::action::Action::*;
use super::action::{Action, Command, Scope, Source, command};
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
fn has_rows(app: &App) -> bool {
    app.workspace.editor.as_document().is_some_and(|editor| editor.names_states())
}

fn has_proof(app: &App) -> bool {
    app.workspace.feedback.report().is_some_and(|report| report.proved.is_some())
}
fn has_tape(app: &App) -> bool {
    app.workspace.has(Pane::Tape)
}
fn has_counterexample(app: &App) -> bool {
    has_tape(app) && app.workspace.player.awaits_stepping()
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
        && (has_tape(app) || app.workspace.watched_source(app.lang).is_some())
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
    (command(Proof, "proof", &[Ctrl('d')]).footer(9), |app| has_proof(app) && !has_rows(app)),
    // In a table, that key moves a row.
    (command(Proof, "proof", &[]), |app| has_proof(app) && has_rows(app)),
    (command(Game, "game", &[Ctrl('k')]).footer(4), |app| app.workspace.has_game),
    (command(EditAsText, "answer", &[Ctrl('o')]), always),
    (command(SwapKept, "swap", &[]), has_kept_answer),
    (command(DiscardKept, "discard", &[]), has_kept_answer),
    (command(StepThrough, "through", &[Key::Tab]).screen_only().footer(9), has_counterexample),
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
    (command(Trap, "trap", &[]).screen_only(), |app| {
        app.workspace.has(Pane::Diagram) || !app.workspace.given_diagrams().is_empty()
    }),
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

/// What a key does in the tape's pane.
pub fn tape_action(key: &Key) -> Option<Action> {
    let mut commands = AFTER_THE_EDITORS.iter().map(|(command, _)| command);
    let has_key = |it: &&Command| it.scope == Scope::In(Pane::Tape) && it.keys.contains(key);
    commands.find(has_key)?.action().cloned()
}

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

    /// One command for each other thing that could be worked on, and one for each algorithm.
    pub fn watch_commands(&self) -> Vec<Command> {
        let mut commands = Vec::new();
        if !can_watch(self) {
            return commands;
        }
        let (workspace, lang) = (&self.workspace, self.lang);
        let (watched, sources) = (workspace.watched_source(lang), workspace.sources(lang));
        let has_task_operand = sources.iter().any(|(source, _)| *source != Source::Answer);
        for (source, name) in sources.into_iter().filter(|(source, _)| Some(*source) != watched) {
            let typed = if source == Source::Answer { "mine" } else { "on" };
            commands.push(command(WatchOn { source, name }, typed, &[]));
        }
        let operands = if has_task_operand { workspace.operands(lang) } else { Vec::new() };
        let watch = |algorithm: Algorithm, operation, name| {
            let on = operands.iter().take(algorithm.operands()).map(|it| it.name.clone()).collect();
            command(Watch { algorithm, operation, on }, name, &[])
        };
        for (algorithm, name) in Algorithm::ALL {
            if algorithm != Algorithm::Product {
                commands.push(watch(algorithm, Operation::Intersection, name));
            }
        }
        let product_names = ["product", "product-union", "difference"];
        for ((_, operation), name) in Operation::ALL.into_iter().zip(product_names) {
            commands.push(watch(Algorithm::Product, operation, name));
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
