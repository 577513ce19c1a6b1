//! What can stand in front of the workbench, one at a time, and takes every key while it does.

mod help;
mod list;
mod menu;

pub use help::key_name;
pub use list::{Entry, List};
pub use menu::{Finder, Menu};

use super::commands::Action;
use super::editor::{Editor, Field};
use super::update::Export;
use super::view::scroll;
use super::workspace::Workspace;
use super::{App, Key};
use crate::notation::Problem;
use crate::steps::{Request, Working};
use serde::Serialize;
use std::cell::Cell;

/// What a line of text is asked for. Its message is the question.
#[derive(Serialize)]
#[serde(tag = "ask", rename_all = "kebab-case")]
pub enum Topic {
    Level,
    Alphabet,
    Import,
    Export,
    Student,
    HandIn {
        student: String,
    },
    Folder,
    Word {
        #[serde(skip)]
        request: Box<Request>,
    },
    Operand {
        #[serde(skip)]
        request: Box<Request>,
    },
}

/// What a yes is asked for.
#[derive(Serialize)]
#[serde(tag = "confirm", rename_all = "kebab-case")]
pub enum Question {
    Reveal {
        #[serde(skip)]
        then: Action,
    },
    Overwrite {
        path: String,
        #[serde(skip)]
        export: Export,
    },
    Discard {
        answer: String,
    },
    QuitUnsaved,
}

pub struct Prompt {
    pub topic: Topic,
    pub field: Field,
    /// The field still holds what was proposed, which typing replaces.
    pub proposed: bool,
    pub complaint: Option<String>,
}

/// A text to read.
pub struct Page {
    pub title: String,
    pub text: String,
    pub wrap: bool,
    /// An answer that Enter takes into the editor.
    pub offer: Option<String>,
    pub scroll: [Cell<usize>; 2],
}

/// The answer's text form, being edited.
pub struct Source {
    pub field: Field,
    pub problem: Option<Problem>,
    /// The text has changed since `problem` was found.
    unchecked: bool,
}

/// A worked solution, being stepped through.
pub struct Steps {
    pub title: String,
    pub working: Working,
    /// How many of the earlier tables a later one is made from.
    pub sources: usize,
    pub takeable: bool,
    pub step: usize,
    /// The step that the view last scrolled to.
    pub followed: Cell<Option<usize>>,
    pub scroll: [Cell<usize>; 2],
}

pub enum Overlay {
    Menu(Menu),
    List(List),
    Prompt(Prompt),
    Confirm(Question),
    Page(Page),
    Source(Source),
    Steps(Box<Steps>),
}

impl Page {
    pub fn new(title: String, text: String, wrap: bool) -> Page {
        Page { title, text, wrap, offer: None, scroll: Default::default() }
    }
}

impl Source {
    pub fn new(text: &str, workspace: &Workspace) -> Source {
        let mut source = Source { field: Field::new(text, true), problem: None, unchecked: true };
        source.check(workspace);
        source
    }

    /// Once for each batch of keys, since a paste may come as thousands.
    pub fn check(&mut self, workspace: &Workspace) {
        if std::mem::take(&mut self.unchecked) {
            let alphabet = workspace.subject.alphabet();
            self.problem = Editor::new(workspace.subject.shape(), alphabet)
                .load(&self.field.text(), alphabet)
                .err();
        }
    }
}

/// Whether a key says yes, in either language.
pub fn is_yes(c: char) -> bool {
    matches!(c.to_ascii_lowercase(), 'y' | 's')
}

impl App {
    pub fn ask(&mut self, topic: Topic, proposal: String) {
        self.overlay = Some(Overlay::Prompt(Prompt {
            topic,
            field: Field::new(&proposal, false),
            proposed: true,
            complaint: None,
        }));
    }

    pub fn ask_again(&mut self, topic: Topic, text: &str, complaint: String) {
        self.overlay = Some(Overlay::Prompt(Prompt {
            topic,
            field: Field::new(text, false),
            proposed: false,
            complaint: Some(complaint),
        }));
    }

    /// The overlay has been taken out of the app, and is put back unless the key closes it.
    pub(super) fn overlay_key(&mut self, mut overlay: Overlay, key: &Key) {
        let clicked = self.marks.borrow().row_at(key);
        let chooses = *key == Key::Enter || clicked.is_some();
        match (&mut overlay, key) {
            (Overlay::Confirm(Question::QuitUnsaved), Key::Ctrl('c')) => {
                return self.confirmed(Question::QuitUnsaved);
            }
            (Overlay::Menu(_), Key::Ctrl('x' | 'p')) | (Overlay::List(_), Key::Ctrl('l')) => {}
            (Overlay::Prompt(prompt), Key::Ctrl('u')) => prompt.field = Field::new("", false),
            (_, Key::Ctrl('c' | 'x' | 'p' | 'r' | 'l' | 'n'))
            | (Overlay::Source(_), Key::Ctrl('z' | 'o'))
            | (_, Key::Esc) => {
                if let Overlay::Source(source) = overlay {
                    self.close_source(source);
                }
                return self
                    .action_for(key)
                    .filter(|_| !matches!(key, Key::Esc | Key::Ctrl('o')))
                    .into_iter()
                    .for_each(|action| self.perform(action));
            }
            (Overlay::Menu(menu), _) => {
                menu.finder.key(key, clicked);
                if let Some(action) = menu.chosen().filter(|_| chooses) {
                    return self.perform(action);
                }
            }
            (Overlay::List(list), _) => {
                list.finder.key(key, clicked);
                if let Some(subject) = list.chosen().filter(|_| chooses) {
                    return self.open(subject);
                }
            }
            (Overlay::Prompt(_), Key::Enter)
            | (Overlay::Confirm(_), Key::Char(_) | Key::Enter)
            | (Overlay::Page(_) | Overlay::Steps(_), Key::Enter) => {
                return self.accept(overlay, key);
            }
            (Overlay::Prompt(prompt), _) => {
                if std::mem::take(&mut prompt.proposed)
                    && matches!(key, Key::Char(_) | Key::Paste(_))
                {
                    prompt.field = Field::new("", false);
                }
                prompt.field.key(key);
            }
            (Overlay::Page(_), Key::Char('?' | 'q')) => return,
            (Overlay::Page(page), _) => scroll(&page.scroll, key, 8),
            (Overlay::Source(source), _) => source.unchecked |= source.field.key(key),
            (Overlay::Steps(steps), _) => {
                let last = steps.working.steps.len() - 1;
                match key {
                    Key::Right | Key::Char(' ') => steps.step = last.min(steps.step + 1),
                    Key::Left | Key::Backspace => steps.step = steps.step.saturating_sub(1),
                    Key::Home => steps.step = 0,
                    Key::End => steps.step = last,
                    Key::Char('<') => scroll(&steps.scroll, &Key::Left, 8),
                    Key::Char('>') => scroll(&steps.scroll, &Key::Right, 8),
                    _ => scroll(&steps.scroll, key, 1),
                }
            }
            (Overlay::Confirm(_), _) => {}
        }
        self.overlay = Some(overlay);
    }

    /// Enter, or the answer to a question.
    pub fn accept(&mut self, overlay: Overlay, key: &Key) {
        match overlay {
            Overlay::Prompt(prompt) => self.answered(prompt.topic, &prompt.field.text()),
            Overlay::Confirm(question)
                if *key == Key::Enter || matches!(key, &Key::Char(c) if is_yes(c)) =>
            {
                self.confirmed(question)
            }
            Overlay::Page(Page { offer: Some(answer), .. }) => {
                let loaded = self.workspace.load(&answer);
                self.report_loading(loaded);
            }
            Overlay::Steps(steps) if steps.takeable => {
                steps.working.result.into_iter().for_each(|result| self.take(result))
            }
            _ => {}
        }
    }
}
