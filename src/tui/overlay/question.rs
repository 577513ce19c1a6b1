//! The questions that the tutor asks: for a line of text, or for a yes or no.

use super::{StepViewer, Watch};
use crate::tui::Key;
use crate::tui::widgets::TextField;
use serde::Serialize;

/// What a line of text is asked for. Its message is the question.
#[derive(Serialize)]
#[serde(tag = "ask", rename_all = "kebab-case")]
pub enum PromptKind {
    Level,
    Alphabet,
    Import,
    Export,
    Student,
    /// The name that chooses the variants. The exercise of this name is opened once it is known.
    VariantName {
        #[serde(skip)]
        then_open: Option<String>,
    },
    HandIn {
        student: String,
    },
    Folder,
    Word {
        #[serde(skip)]
        watch: Box<Watch>,
    },
    Operand {
        first: String,
        #[serde(skip)]
        watch: Box<Watch>,
    },
}

pub struct Prompt {
    pub kind: PromptKind,
    pub field: TextField,
    /// The field still holds the proposal, which typing replaces.
    holds_proposal: bool,
    /// What was wrong with the last reply.
    pub error: Option<String>,
}

impl Prompt {
    pub fn new(kind: PromptKind, proposal: &str) -> Prompt {
        Prompt { kind, field: TextField::single_line(proposal), holds_proposal: true, error: None }
    }

    pub fn after_error(kind: PromptKind, reply: &str, error: String) -> Prompt {
        Prompt { holds_proposal: false, error: Some(error), ..Prompt::new(kind, reply) }
    }

    pub fn handle_key(&mut self, key: &Key) {
        let replaces_proposal = self.holds_proposal && matches!(key, Key::Char(_) | Key::Paste(_));
        if replaces_proposal || *key == Key::Ctrl('u') {
            self.field = TextField::single_line("");
        }
        self.holds_proposal = false;
        self.field.handle_key(key);
    }
}

/// A file that is about to be written, and what to say once it is.
pub struct PendingFile {
    pub content: String,
    /// Of the page that shows a message of several lines.
    pub title: String,
    pub message: String,
}

/// What a yes is asked for. Its message is the question.
#[derive(Serialize)]
#[serde(tag = "confirm", rename_all = "kebab-case")]
pub enum Confirmation {
    Reveal,
    RevealSteps {
        #[serde(skip)]
        viewer: Box<StepViewer>,
    },
    Overwrite {
        path: String,
        #[serde(skip)]
        file: PendingFile,
    },
    Discard {
        answer: String,
    },
    QuitUnsaved,
}

/// Whether a key says yes, in either language.
pub fn is_yes(c: char) -> bool {
    matches!(c.to_ascii_lowercase(), 'y' | 's')
}
