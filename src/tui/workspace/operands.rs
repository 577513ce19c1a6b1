//! What a watched algorithm works on: what the task gives, unless the student chooses their own answer.

use super::Workspace;
use crate::i18n::{Lang, t};
use crate::notation::Document;
use crate::tui::action::Source;

#[derive(Clone)]
pub struct Operand {
    /// As it is called on the screen.
    pub name: String,
    pub document: Document,
}

/// A table as a new editor has it.
fn is_blank(document: &Document) -> bool {
    let Document::Table(draft) = document else { return false };
    let nfa = &draft.automaton.nfa;
    nfa.move_count() == 0 && nfa.accepting_states().next().is_none()
}

impl Workspace {
    pub fn task_operands(&self) -> Vec<Operand> {
        let operand =
            |(name, document): (String, &Document)| Operand { name, document: document.clone() };
        if self.givens().is_empty() {
            let stated = self.exercise().and_then(|exercise| exercise.stated_expression());
            return stated.into_iter().map(operand).collect();
        }
        self.givens().iter().map(|given| operand((given.name.clone(), &given.document))).collect()
    }

    /// The part that is on the screen comes first. Empty while there is nothing to work on.
    pub fn own_operands(&self, lang: Lang) -> Vec<Operand> {
        let Some(machine) = self.machine.as_ref().filter(|it| !is_blank(&it.document)) else {
            return Vec::new();
        };
        let others = self.editor.as_document().map(|it| it.other_documents()).unwrap_or_default();
        let (count, part) = (1 + others.len(), self.editor.cursor().part);
        let operand = |(index, document)| {
            let name = match count {
                1 => t!(lang, "operand-own", in_exercise = self.exercise().is_some()),
                _ => t!(lang, "operand-table", number = (part + index) % count + 1),
            };
            Operand { name, document }
        };
        [machine.document.clone()].into_iter().chain(others).enumerate().map(operand).collect()
    }

    /// Each with its name.
    pub fn sources(&self, lang: Lang) -> Vec<(Source, String)> {
        let task = self.task_operands().into_iter().enumerate();
        let own = self.own_operands(lang).into_iter().take(1).map(|it| (Source::Answer, it.name));
        task.map(|(index, operand)| (Source::Task(index), operand.name)).chain(own).collect()
    }

    pub fn watched_source(&self, lang: Lang) -> Option<Source> {
        let sources = self.sources(lang);
        let chosen = sources.iter().find(|(source, _)| *source == self.chosen_source);
        chosen.or(sources.first()).map(|(source, _)| *source)
    }

    /// The watched one, and then the others of its kind.
    pub fn operands(&self, lang: Lang) -> Vec<Operand> {
        match self.watched_source(lang) {
            Some(Source::Task(index)) => {
                let mut operands = self.task_operands();
                operands.rotate_left(index);
                operands
            }
            Some(Source::Answer) => self.own_operands(lang),
            None => Vec::new(),
        }
    }
}
