//! The answer's text form, open for editing.

use crate::notation::Problem;
use crate::tui::Key;
use crate::tui::widgets::TextField;
use crate::tui::workspace::Subject;

pub struct AnswerText {
    pub field: TextField,
    pub problem: Option<Problem>,
    /// The text has changed since `problem` was found.
    needs_check: bool,
}

impl AnswerText {
    pub fn new(text: &str, subject: &Subject) -> AnswerText {
        let mut answer =
            AnswerText { field: TextField::multiline(text), problem: None, needs_check: true };
        answer.check(subject);
        answer
    }

    pub fn handle_key(&mut self, key: &Key) {
        self.needs_check |= self.field.handle_key(key);
    }

    /// Called once for each batch of keys, since a paste may come as thousands.
    pub fn check(&mut self, subject: &Subject) {
        if self.needs_check {
            self.needs_check = false;
            self.problem = subject.new_editor().load(&self.field.text()).err();
        }
    }
}
