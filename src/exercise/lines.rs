//! What helps a student to write an answer in one of the little languages.

use super::Message;
use crate::automata::Automaton;

/// What the editor shows of an answer's language. An exam shows it too.
#[derive(Clone, Debug, PartialEq)]
pub struct LinesGuide {
    /// The language on one page.
    pub reference: Message,
    /// Keys of the starter, each with what is shown after it while its line is blank.
    pub placeholders: Vec<(&'static str, Message)>,
}

/// How an answer is read as it stands. It says nothing of whether the answer is right.
#[derive(Clone, Default)]
pub struct Preview {
    /// A line each, such as "For p = 3 your word is aaaabbb."
    pub remarks: Vec<Message>,
    /// Drawn beside the answer.
    pub automaton: Option<Automaton>,
}
