//! Runs a construction: finds the states that can be reached from its initial ones, with their moves.

use super::error::ConstructionError;
use super::evaluate::{Evaluator, NoValue};
use super::program::Program;
use super::value::{Store, Value};
use crate::automata::{Alphabet, Automaton, Move, Names, Nfa, StateId};
use crate::exercise::kinds::construction::given::{Class, SmallAutomaton};
use crate::notation::{Cause, Problem};

/// The values of earlier runs are kept, since the next run makes the same, until they are this many.
const MOST_KEPT: usize = 200_000;
/// What a move costs beyond working it out: it is stored and sorted.
const STEPS_PER_MOVE: usize = 4;

/// What one run may take.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub states: usize,
    pub steps: usize,
}

pub struct Built {
    /// With several initial states it has one more, the last, with an ε-move to each of them.
    pub nfa: Nfa,
    /// The initial states come first.
    states: Vec<Value>,
    pub initial_count: usize,
}

impl Built {
    /// Whether the state is one that the construction made.
    pub fn is_own(&self, state: StateId) -> bool {
        state.index() < self.states.len()
    }
}

/// Numbers the states in the order in which they are found.
#[derive(Default)]
struct Numbering {
    states: Vec<Value>,
    /// By the index of the value.
    ids: Vec<Option<StateId>>,
}

impl Numbering {
    fn id(&mut self, state: Value) -> StateId {
        if self.ids.len() <= state.index() {
            self.ids.resize(state.index() + 1, None);
        }
        *self.ids[state.index()].get_or_insert_with(|| {
            self.states.push(state);
            StateId::new(self.states.len() - 1)
        })
    }

    /// Starts afresh, and returns the states.
    fn take(&mut self) -> Vec<Value> {
        self.states.iter().for_each(|state| self.ids[state.index()] = None);
        std::mem::take(&mut self.states)
    }
}

pub struct Builder<'a> {
    program: &'a Program,
    store: Store,
    numbering: Numbering,
    /// Of all its runs.
    pub steps: usize,
}

impl<'a> Builder<'a> {
    pub fn new(program: &'a Program) -> Builder<'a> {
        Builder { program, store: program.store.clone(), numbering: Numbering::default(), steps: 0 }
    }

    pub fn takes(&self) -> &'a [Class] {
        &self.program.takes
    }

    pub fn symbols(&self) -> usize {
        self.store.symbols()
    }

    pub fn build(&mut self, given: &[SmallAutomaton], bounds: Bounds) -> Result<Built, Problem> {
        let (program, numbering) = (self.program, &mut self.numbering);
        if self.store.size() > program.store.size() + MOST_KEPT {
            self.store = program.store.clone();
        }
        let mut evaluator = Evaluator {
            store: &mut self.store,
            takes: &program.takes,
            given,
            slots: vec![Value::FALSE; program.slots],
            stack: Vec::new(),
            steps: 0,
            most_steps: bounds.steps,
        };
        // Where a rule has no value it gives nothing, so what `for_each` returns is of no use here.
        for rule in &program.starts {
            let mut add = |evaluator: &mut Evaluator| {
                numbering.id(evaluator.value(&rule.state)?);
                Ok(())
            };
            evaluator.for_each(&rule.clauses, &mut add).ok();
        }
        let initial_count = numbering.states.len();
        let (mut accepting, mut moves) = (Vec::new(), Vec::new());
        while let Some(&state) = numbering.states.get(accepting.len())
            && numbering.states.len() <= bounds.states
            && evaluator.steps <= bounds.steps
        {
            let from = StateId::new(accepting.len());
            for rule in &program.moves {
                let mut add = |evaluator: &mut Evaluator| {
                    let label = evaluator.value(&rule.label)?;
                    let label = evaluator.store.label(label).ok_or(NoValue::Misfit)?;
                    moves.push(Move { from, label, to: numbering.id(evaluator.value(&rule.to)?) });
                    evaluator.steps += STEPS_PER_MOVE;
                    Ok(())
                };
                if evaluator.fits(&rule.from, state) {
                    evaluator.for_each(&rule.clauses, &mut add).ok();
                }
            }
            let mut accepts = false;
            for rule in &program.accepts {
                let mut accept = |_: &mut Evaluator| {
                    accepts = true;
                    Ok(())
                };
                if evaluator.fits(&rule.state, state) {
                    evaluator.for_each(&rule.clauses, &mut accept).ok();
                }
            }
            accepting.push(accepts);
            evaluator.steps += evaluator.store.symbols();
        }
        let (states, steps) = (numbering.take(), evaluator.steps);
        self.steps = self.steps.saturating_add(steps);
        if states.len() > bounds.states {
            return Err(
                Cause::from(ConstructionError::TooManyStates { most: bounds.states }).into()
            );
        } else if steps > bounds.steps {
            return Err(Cause::from(ConstructionError::TooMuchWork).into());
        }
        let mut initial = StateId::new(0);
        if initial_count != 1 {
            initial = StateId::new(states.len());
            accepting.push(false);
            moves.extend(StateId::all(initial_count).map(|to| Move {
                from: initial,
                label: None,
                to,
            }));
        }
        let nfa = Nfa::new(self.store.symbols(), initial, accepting, moves);
        Ok(Built { nfa, states, initial_count })
    }

    /// What the last run built, with each state named after its value.
    pub fn named(&self, built: &Built, alphabet: &Alphabet) -> Automaton {
        let name = |(index, &state): (usize, &Value)| {
            self.store.name(state, self.program.takes.len()).unwrap_or_else(|| format!("…{index}"))
        };
        let mut names = Names::distinct(built.states.iter().enumerate().map(name));
        if built.initial_count != 1 {
            names.push(&names.fresh("start"));
        }
        Automaton { alphabet: alphabet.clone(), names, nfa: built.nfa.clone() }
    }
}
