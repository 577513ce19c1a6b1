//! Actions, and the commands by which a student asks for them.

use super::Key;
use super::pane::Pane;
use crate::automata::product::Operation;
use crate::i18n::Lang;
use crate::steps::Algorithm;
use serde::Serialize;

/// What the tutor can do whatever the editor. Its message is the command's title.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "action", rename_all = "kebab-case")]
pub enum Action {
    Check,
    Hint,
    Justify,
    Next,
    List,
    Lesson,
    BackToExercise,
    Solution,
    Reference,
    Proof,
    Game,
    Practice,
    Undo,
    Redo,
    Reset,
    Alphabet,
    EditAsText,
    UseGiven {
        index: usize,
        name: String,
    },
    SwapKept,
    DiscardKept,
    StepThrough,
    Play,
    Forward,
    Back,
    ToStart,
    ToEnd,
    NextWord,
    PreviousWord,
    ForgetWord,
    Algorithms,
    /// `on` names the operands, where they could be others.
    Watch {
        algorithm: Algorithm,
        operation: Operation,
        on: Vec<String>,
    },
    WatchOn {
        #[serde(skip)]
        source: Source,
        name: String,
    },
    NextPane,
    PreviousPane,
    Leave,
    Zoom,
    Trap,
    Import,
    Export,
    Submit,
    ChangeName,
    Reload,
    SaveElsewhere,
    Workbench,
    Language,
    Suspend,
    Menu,
    Help,
    Quit,
}

/// What a watched algorithm works on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// One of the givens, or the expression that the prompt spells out.
    Task(usize),
    Answer,
}

/// How an editor's own command treats the focus and any unconfirmed input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum EditMode {
    /// It works on the unconfirmed input. The other two confirm that first.
    WhileTyping,
    FocusEditor,
    KeepFocus,
}

#[derive(Clone)]
pub enum Effect {
    Action(Action),
    /// The open editor carries it out, and knows it by the command's name.
    Edit {
        title: fn(Lang) -> String,
        mode: EditMode,
    },
}

/// Where a command's keys work. From the menu it works anywhere.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Everywhere,
    In(Pane),
}

#[derive(Clone)]
pub struct Command {
    pub effect: Effect,
    /// What is typed for it in the menu and in `--plain`.
    pub name: &'static str,
    /// A printable key does not count where text is being typed.
    pub keys: &'static [Key],
    pub scope: Scope,
    /// In a full footer the lowest is dropped first. With 0 it is never shown there.
    pub footer_priority: u8,
    /// `--plain` does not offer it.
    pub screen_only: bool,
}

pub const fn command(action: Action, name: &'static str, keys: &'static [Key]) -> Command {
    Command::new(Effect::Action(action), name, keys)
}

pub const fn edit_command(
    name: &'static str,
    keys: &'static [Key],
    mode: EditMode,
    title: fn(Lang) -> String,
) -> Command {
    Command::new(Effect::Edit { title, mode }, name, keys)
}

impl Command {
    const fn new(effect: Effect, name: &'static str, keys: &'static [Key]) -> Command {
        Command {
            effect,
            name,
            keys,
            scope: Scope::Everywhere,
            footer_priority: 0,
            screen_only: false,
        }
    }

    pub const fn footer(mut self, priority: u8) -> Command {
        self.footer_priority = priority;
        self
    }

    pub const fn screen_only(mut self) -> Command {
        self.screen_only = true;
        self
    }

    pub const fn within(mut self, pane: Pane) -> Command {
        self.scope = Scope::In(pane);
        self.screen_only()
    }

    /// `None` for an editor's own command.
    pub fn action(&self) -> Option<&Action> {
        match &self.effect {
            Effect::Action(action) => Some(action),
            Effect::Edit { .. } => None,
        }
    }

    pub fn title(&self, lang: Lang) -> String {
        match &self.effect {
            Effect::Action(action) => lang.say(action),
            Effect::Edit { title, .. } => title(lang),
        }
    }
}

/// As it is printed on a keyboard.
pub fn key_name(key: &Key) -> String {
    match key {
        Key::Char(' ') => "␣".to_owned(),
        Key::Char(c) => c.to_string(),
        Key::Ctrl(c) => format!("^{}", c.to_ascii_uppercase()),
        Key::BackTab => "Shift-Tab".to_owned(),
        Key::Up => "↑".to_owned(),
        Key::Down => "↓".to_owned(),
        Key::Left => "←".to_owned(),
        Key::Right => "→".to_owned(),
        named => format!("{named:?}"),
    }
}
