//! Settles what can be known only once a whole graph has been read, and makes its automaton.

use super::assemble::{Arrow, Meaning, Parts, extended};
use super::builder::{Conventions, Graph};
use super::cause::GraphCause;
use super::label::Label;
use super::vocabulary::Marks;
use crate::automata::{Alphabet, StateId};
use crate::notation::draft::DraftAutomaton;
use crate::notation::symbols::MOST_SYMBOLS;
use crate::notation::{Cause, Document, Problem};
use rustc_hash::{FxHashMap, FxHashSet};

impl Graph<'_> {
    /// Marks the state that is clearly meant as the initial one, with a warning, if none is marked.
    fn guess_initial(&mut self) -> Result<(), Problem> {
        let Conventions { format, initial: how, .. } = self.conventions;
        if self.names.is_empty() {
            return Err(Cause::from(GraphCause::NoStates { format }).into());
        } else if self.marks_used().initial {
            return Ok(());
        }
        let entered: FxHashSet<StateId> = self
            .arrows
            .iter()
            .filter(|arrow| arrow.from != arrow.to)
            .map(|arrow| arrow.to)
            .collect();
        let states = || StateId::all(self.names.len());
        let is_usual = |&state: &StateId| {
            let name = self.name(state).replace('_', "");
            ["q0", "s0", "0"].iter().any(|usual| name.eq_ignore_ascii_case(usual))
                || Marks::of_phrase(&name).initial
        };
        let sources: Vec<StateId> = states().filter(|state| !entered.contains(state)).collect();
        let source = if let [only] = sources[..] { Some(only) } else { None };
        // In Thompson's automata, 0 is only the first state that was made.
        let usual = states().find(is_usual).filter(|&state| self.name(state) != "0");
        let state = usual.or(source).or_else(|| states().find(is_usual));
        let state = state.ok_or_else(|| Cause::from(GraphCause::NoInitial { how }))?;
        let name = self.name(state).to_owned();
        self.warn_anywhere(GraphCause::InitialGuessed { name, how });
        self.mark(state, Marks::INITIAL);
        Ok(())
    }

    /// Several initial states become one, with an ε-move to each.
    fn initial(&mut self) -> Result<Option<StateId>, Problem> {
        let states = StateId::all(self.names.len());
        let initials: Vec<StateId> = states.filter(|&state| self.marks(state).initial).collect();
        if initials.len() < 2 {
            return Ok(initials.first().copied());
        }
        self.warn_anywhere(GraphCause::SeveralInitials);
        let (start, epsilon) = (self.add_state("start")?, self.label("", "")?);
        initials.into_iter().try_for_each(|state| self.add_arrow(start, epsilon, state))?;
        Ok(Some(start))
    }

    fn alphabet(&self) -> Result<Alphabet, Problem> {
        let symbols = self.labels.iter().flat_map(|(label, _)| match label {
            Label::Fixed(meaning) => meaning.symbols(),
            Label::AllBut(symbols) if self.known.is_empty() => symbols.iter().collect(),
            Label::AllBut(_) | Label::Other => Vec::new(),
        });
        let alphabet = extended(&self.context.alphabet.union(&self.declared), symbols);
        if alphabet.len() > MOST_SYMBOLS {
            return Err(Cause::TooManySymbols { most: MOST_SYMBOLS }.into());
        }
        self.context.limit.check_states(self.names.len(), alphabet.len())?;
        Ok(alphabet)
    }

    /// Gives each arrow that is labelled `other` a label of its own, which lists what it leaves out.
    fn resolve_others(&mut self) -> Result<(), Problem> {
        let is_other = |arrow: &Arrow| matches!(self.labels[arrow.label].0, Label::Other);
        let sources = self.arrows.iter().filter(|arrow| is_other(arrow)).map(|arrow| arrow.from);
        let mut taken: FxHashMap<StateId, Vec<String>> = sources.map(|s| (s, Vec::new())).collect();
        let mut steps = 0;
        for arrow in &self.arrows {
            if let Some(taken) = taken.get_mut(&arrow.from) {
                let symbols = self.symbols_of(arrow.label);
                steps += symbols.len();
                self.context.limit.check_cells(20 * steps)?;
                taken.extend(symbols.into_iter().filter(|symbol| !symbol.is_empty()));
            }
        }
        let mut own_labels = FxHashMap::default();
        for (state, taken) in taken {
            own_labels.insert(state, self.add_label(Label::AllBut(taken), "")?);
        }
        for arrow in &mut self.arrows {
            if matches!(self.labels[arrow.label].0, Label::Other) {
                arrow.label = own_labels[&arrow.from];
            }
        }
        Ok(())
    }

    /// Warns of what is doubtful only now that all the labels are known.
    fn review_labels(&mut self, alphabet: &Alphabet) {
        if !self.known.is_empty() {
            return;
        }
        let is_doubtful =
            |symbol: &str| matches!(symbol, "e" | "E") && alphabet.find("d").is_none();
        for index in 0..self.labels.len() {
            let (label, place) = (&self.labels[index].0, self.labels[index].1);
            if matches!(label, Label::AllBut(_)) {
                self.warn(place, GraphCause::AlphabetUnknown);
            } else if let Some(symbol) = self.symbols_of(index).into_iter().find(|s| is_doubtful(s))
            {
                self.warn(place, GraphCause::MaybeEpsilon { symbol });
            }
        }
    }

    pub fn finish_draft(mut self, warnings: &mut Vec<Problem>) -> Result<DraftAutomaton, Problem> {
        let initial = self.initial()?;
        let alphabet = self.alphabet()?;
        self.review_labels(&alphabet);
        self.resolve_others()?;
        if !self.marks_used().accepting {
            let how = self.conventions.accepting;
            self.warn_anywhere(Cause::NoAccepting { how });
        }
        let open =
            self.labels.iter().filter(|(label, _)| matches!(label, Label::AllBut(_))).count();
        self.context.limit.check_cells(20 * open * alphabet.len())?;
        let meaning = |(label, _)| match label {
            Label::Fixed(meaning) => meaning,
            Label::AllBut(left_out) => {
                let left_out: FxHashSet<String> = left_out.into_iter().collect();
                let kept = alphabet.names().iter().filter(|&name| !left_out.contains(name));
                Meaning::Words(kept.map(|name| vec![name.clone()]).collect())
            }
            Label::Other => Meaning::Words(Vec::new()),
        };
        let meanings: Vec<Meaning> = self.labels.into_iter().map(meaning).collect();
        let accepting = self.marks.iter().map(|marks| marks.accepting).collect();
        let parts = Parts { names: self.names, accepting, initial, arrows: self.arrows };
        let draft = parts.assemble(&meanings, alphabet, self.context.limit)?;
        warnings.append(&mut self.warnings);
        Ok(draft)
    }

    /// For the formats whose files are not edited in place, and so must have an initial state.
    pub fn finish(mut self, warnings: &mut Vec<Problem>) -> Result<Document, Problem> {
        self.guess_initial()?;
        self.finish_draft(warnings).map(Document::Table)
    }
}
