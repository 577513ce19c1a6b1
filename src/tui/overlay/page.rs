//! A text to read: the help, a model answer or a report.

use crate::tui::editor::SolutionText;
use crate::tui::widgets::Scroll;

pub struct Page {
    pub title: String,
    pub text: String,
    pub wrap: bool,
    /// An answer that Enter puts in the editor.
    pub offered_answer: Option<String>,
    pub scroll: Scroll,
}

impl Page {
    pub fn new(title: String, text: String) -> Page {
        Page { title, text, wrap: true, offered_answer: None, scroll: Scroll::default() }
    }

    pub fn offering(title: String, shown: SolutionText, answer: String) -> Page {
        let (text, wrap) = match shown {
            SolutionText::Prose(text) => (text, true),
            SolutionText::Aligned(text) => (text, false),
        };
        Page { wrap, offered_answer: Some(answer), ..Page::new(title, text) }
    }
}
