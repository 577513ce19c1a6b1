//! What follows every edit: the automaton, its picture, and the runs of the words.

use super::{Subject, Workspace};
use crate::automata::apen::{NotableStates, apen};
use crate::automata::{Automaton, Limit};
use crate::diagram::{Options, Picture};
use crate::notation::tape::Tape;
use crate::notation::{Context, Document, Form, Problem};
use crate::tui::editor::{Editor, MOST_STATES};
use std::cell::RefCell;
use std::rc::Rc;

/// Work on each key is kept this small, so that typing never waits.
fn live_limit() -> Limit {
    Limit::states(MOST_STATES)
}

#[derive(Default)]
struct Drawing {
    /// The last picture, whose order of states the next one keeps.
    picture: Option<Rc<Picture>>,
    /// The options with which this very automaton was last drawn.
    current: Option<Options>,
}

pub struct Machine {
    /// As the student wrote it.
    pub document: Document,
    pub automaton: Automaton,
    pub has_initial: bool,
    pub notable: NotableStates,
    drawing: RefCell<Drawing>,
}

impl Machine {
    fn new(document: Document, context: Context) -> Result<Machine, Problem> {
        let (automaton, has_initial) = match &document {
            Document::Table(sketch) => (sketch.automaton.clone(), sketch.has_initial),
            _ => (document.clone().automaton(context.alphabet, context.limit)?, true),
        };
        // Thompson's automaton is too large to follow by eye.
        let minimal = (document.form() == Form::Expression)
            .then(|| automaton.clone().minimised(context.limit).ok())
            .flatten();
        let automaton =
            minimal.map_or(automaton, |minimal| Automaton::numbered(minimal.alphabet, minimal.nfa));
        Ok(Machine {
            document,
            notable: apen(&automaton.nfa),
            automaton,
            has_initial,
            drawing: RefCell::default(),
        })
    }

    /// `None` if it is too large to draw.
    pub fn picture(&self, options: Options) -> Option<Rc<Picture>> {
        let options = Options { no_initial: !self.has_initial, ..options };
        let mut drawing = self.drawing.borrow_mut();
        if drawing.current.replace(options) != Some(options) {
            let picture = match &drawing.picture {
                Some(earlier) => earlier.redraw(&self.automaton, options),
                None => Picture::draw(&self.automaton, options),
            };
            drawing.picture = picture.map(Rc::new);
        }
        drawing.picture.clone()
    }

    /// `None` without an initial state, or for a run too long to keep.
    pub fn run(&self, word: &str) -> Option<Tape> {
        Tape::load(word, &self.automaton, &live_limit()).ok().filter(|_| self.has_initial)
    }
}

impl Workspace {
    pub fn context<'a>(&'a self, limit: &'a Limit) -> Context<'a> {
        match &self.subject {
            Subject::Exercise(exercise) => exercise.context(limit),
            subject => Context { alphabet: subject.alphabet(), plus: Default::default(), limit },
        }
    }

    pub fn rebuild(&mut self) {
        let limit = live_limit();
        let context = self.context(&limit);
        let document = match (&self.editor, self.givens()) {
            (Editor::Tables { tables, current }, _) => {
                Some(Ok(Document::Table(tables[*current].draft.0.clone())))
            }
            (Editor::Text { .. }, _) if self.answer.trim().is_empty() => None,
            (Editor::Text { form, .. }, _) => {
                Some(Document::read_as(*form, &self.answer, context, &mut Vec::new()))
            }
            (_, [given]) => Some(Ok(given.document.clone())),
            _ => None,
        };
        let machine = document.map(|document| Machine::new(document?, context)).transpose();
        let earlier = self.machine.take();
        (self.machine, self.problem) =
            machine.map_or_else(|problem| (None, Some(problem)), |machine| (machine, None));
        if let Some((machine, earlier)) = self.machine.as_ref().zip(earlier) {
            let (old, new) = (&earlier.automaton.names, &machine.automaton.names);
            if self.editor.table().is_some()
                && old.len() <= new.len()
                && old.iter().zip(new.iter()).filter(|(a, b)| a != b).count() <= 1
            {
                machine.drawing.borrow_mut().picture = earlier.drawing.into_inner().picture;
            }
        }
        self.rerun();
    }
}
