//! What there is to draw at each step of a working: its automata, and what the step changed in them.

use super::Working;
use crate::automata::{Automaton, Label, Move, Nfa, StateId, Symbol};
use std::collections::BTreeMap;

/// What a figure is to its step. A step shows at most one of each, in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// An operand, by its place in the request.
    Operand(usize),
    /// What the result was made from in this very step.
    Before,
    Result,
}

pub enum Figure {
    Whole(Automaton),
    Growing(Growth),
    Expressions(ExpressionGraph),
}

/// An automaton that is built over several steps.
pub struct Growth {
    pub finished: Automaton,
    /// The step at which each state appears.
    states: BTreeMap<StateId, usize>,
    /// The step from which each state shows whether it is initial or accepting.
    marks: BTreeMap<StateId, usize>,
    cells: BTreeMap<(StateId, Label), usize>,
}

/// An automaton whose arrows carry expressions. It starts in its first state and accepts in its last.
pub struct ExpressionGraph {
    pub names: Vec<String>,
    pub arrows: Vec<(StateId, StateId, String)>,
}

/// The states and arrows that stand out.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Highlight {
    pub states: Vec<StateId>,
    /// Where the lit arrows come from. They stand out less.
    pub sources: Vec<StateId>,
    pub arrows: Vec<(StateId, StateId)>,
}

/// The moves that a step follows. They are listed only when the step is drawn, since a long working
/// may follow the same thousands at every step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Followed {
    Nothing,
    /// The ε-moves among the lit states.
    Closure,
    /// The moves on this symbol from the sources, and then the closure.
    Symbol(Symbol),
}

/// A figure as one step shows it.
#[derive(Clone, Debug)]
pub struct View {
    pub role: Role,
    /// An index into [`Working::figures`].
    pub figure: usize,
    highlight: Highlight,
    followed: Followed,
}

/// A growing automaton as it stands after a step, with its own numbering of the states.
pub struct Stage {
    pub automaton: Automaton,
    pub has_initial: bool,
    pub highlight: Highlight,
}

fn arrows_on(nfa: &Nfa, states: &[StateId], label: Label) -> Vec<(StateId, StateId)> {
    let from = |&state: &StateId| nfa.targets(state, label).iter().map(move |&to| (state, to));
    states.iter().flat_map(from).collect()
}

impl Highlight {
    pub fn of(states: impl Into<Vec<StateId>>) -> Highlight {
        Highlight { states: states.into(), ..Highlight::default() }
    }

    /// The states that were reached from some others.
    pub fn reaching(sources: &[StateId], states: &[StateId]) -> Highlight {
        Highlight { sources: sources.to_vec(), ..Highlight::of(states) }
    }

    pub fn following(mut self, followed: Followed, nfa: &Nfa) -> Highlight {
        if let Followed::Symbol(symbol) = followed {
            self.arrows.extend(arrows_on(nfa, &self.sources, Some(symbol)));
        }
        if followed != Followed::Nothing {
            self.arrows.extend(arrows_on(nfa, &self.states, None));
        }
        self
    }

    /// What `after` has that `before` lacks. The two number their common states alike.
    pub(super) fn of_changes(before: &Nfa, after: &Nfa) -> Highlight {
        let is_old = |state: StateId| state.index() < before.state_count();
        let is_changed = |&state: &StateId| {
            !is_old(state)
                || before.is_accepting(state) != after.is_accepting(state)
                || (state == after.initial && state != before.initial)
        };
        let is_new = |step: &Move| {
            !is_old(step.from) || !before.targets(step.from, step.label).contains(&step.to)
        };
        Highlight {
            states: after.states().filter(is_changed).collect(),
            sources: Vec::new(),
            arrows: after.moves().filter(is_new).map(|step| (step.from, step.to)).collect(),
        }
    }
}

impl Figure {
    /// In its final form. `None` if its arrows carry expressions.
    pub fn automaton(&self) -> Option<&Automaton> {
        match self {
            Figure::Whole(automaton) => Some(automaton),
            Figure::Growing(growth) => Some(&growth.finished),
            Figure::Expressions(_) => None,
        }
    }
}

impl Growth {
    /// What appears at this step is lit, beside what `highlight` has. `None` before the first state.
    pub fn stage(&self, step: usize, highlight: &Highlight) -> Option<Stage> {
        let finished = &self.finished;
        let is_there = |since: Option<&usize>| since.is_some_and(|&since| since <= step);
        let kept: Vec<StateId> =
            finished.nfa.states().filter(|state| is_there(self.states.get(state))).collect();
        kept.first()?;
        let renumbered = |state: &StateId| kept.binary_search(state).ok().map(StateId::new);
        let is_new = |state: &&StateId| self.states[*state] == step;
        let lit = highlight.states.iter().chain(kept.iter().filter(is_new));
        let mut highlight = Highlight {
            states: lit.filter_map(renumbered).collect(),
            sources: highlight.sources.iter().filter_map(renumbered).collect(),
            arrows: Vec::new(),
        };
        let mut moves = Vec::new();
        for old in finished.nfa.moves() {
            if let (Some(from), Some(to)) = (renumbered(&old.from), renumbered(&old.to))
                && let Some(&written) = self.cells.get(&(old.from, old.label))
                && written <= step
            {
                moves.push(Move { from, to, ..old });
                if written.max(self.states[&old.to]) == step {
                    highlight.arrows.push((from, to));
                }
            }
        }
        let is_marked = |state: &StateId| is_there(self.marks.get(state));
        let accepting =
            kept.iter().map(|state| is_marked(state) && finished.nfa.is_accepting(*state));
        let initial = renumbered(&finished.nfa.initial).unwrap_or_default();
        let automaton = Automaton {
            alphabet: finished.alphabet.clone(),
            names: finished.names.selected(&kept),
            nfa: Nfa::new(finished.alphabet.len(), initial, accepting.collect(), moves),
        };
        Some(Stage { automaton, has_initial: is_marked(&finished.nfa.initial), highlight })
    }
}

impl Working {
    /// In the numbering of the figure's final form.
    pub fn highlight(&self, view: &View) -> Highlight {
        match self.figures[view.figure].automaton() {
            Some(automaton) => view.highlight.clone().following(view.followed, &automaton.nfa),
            None => view.highlight.clone(),
        }
    }

    /// Shows a figure from the next step on, in place of any other with its role.
    pub(super) fn draw(&mut self, role: Role, figure: Figure) {
        self.figures.push(figure);
        self.draw_again(role, self.figures.len() - 1);
    }

    pub(super) fn draw_again(&mut self, role: Role, figure: usize) {
        let view =
            View { role, figure, highlight: Highlight::default(), followed: Followed::Nothing };
        self.on_show.insert(role, view);
    }

    /// Shows an automaton as the result. It grows as its table is written.
    pub(super) fn draw_growing(&mut self, automaton: &Automaton) {
        let (states, marks, cells) = Default::default();
        let growth = Growth { finished: automaton.clone(), states, marks, cells };
        self.draw(Role::Result, Figure::Growing(growth));
    }

    /// For the next step only.
    pub(super) fn light(&mut self, role: Role, highlight: Highlight, followed: Followed) {
        if let Some(view) = self.on_show.get_mut(&role) {
            (view.highlight, view.followed) = (highlight, followed);
        }
    }

    /// The views of the step that is being closed. The figures stay on show, unlit.
    pub(super) fn take_views(&mut self) -> Vec<View> {
        let views: Vec<View> = std::mem::take(&mut self.on_show).into_values().collect();
        for view in views.iter().filter(|view| view.role != Role::Before) {
            self.draw_again(view.role, view.figure);
        }
        views
    }

    fn growth(&mut self) -> Option<&mut Growth> {
        match &mut self.figures[self.on_show.get(&Role::Result)?.figure] {
            Figure::Growing(growth) => Some(growth),
            _ => None,
        }
    }

    pub(super) fn grow_state(&mut self, state: StateId) {
        let step = self.steps.len();
        if let Some(growth) = self.growth() {
            growth.states.entry(state).or_insert(step);
        }
    }

    pub(super) fn grow_marks(&mut self, state: StateId) {
        self.grow_state(state);
        let step = self.steps.len();
        if let Some(growth) = self.growth() {
            growth.marks.entry(state).or_insert(step);
        }
    }

    pub(super) fn grow_cell(&mut self, state: StateId, label: Label) {
        let step = self.steps.len();
        if let Some(growth) = self.growth() {
            growth.cells.entry((state, label)).or_insert(step);
        }
    }

    /// What has grown so far was there before, and is not lit as new.
    pub(super) fn backdate_growth(&mut self) {
        if let Some(growth) = self.growth() {
            growth.states.values_mut().chain(growth.cells.values_mut()).for_each(|step| *step = 0);
        }
    }
}
