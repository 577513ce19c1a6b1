//! Decides a goal exactly, and finds the word or the numbers that show its answer.

use super::goal::{Function, Goal, LanguageTerm, NumberTerm, Property, WordTerm};
use crate::automata::complete::swap_marks;
use crate::automata::minimise::minimal_dfa;
use crate::automata::product::{Operation, all_pairs, product};
use crate::automata::subsets::determinise;
use crate::automata::thompson::thompson;
use crate::automata::union_find::counterexample;
use crate::automata::words::first_words;
use crate::automata::{Alphabet, Automaton, Dfa, Limit, Move, Nfa, StateId, TooLarge, Word, delta};
use crate::notation::term::{Operator, Relation};
use crate::steps::Algorithm;

/// What a name in a goal stands for.
#[derive(Clone)]
pub enum Value {
    Language(Automaton),
    Word(Word),
}

/// What shows that a test holds, or that it does not.
pub enum Evidence {
    None,
    /// Of two languages, it is in the first only, or else in the second only.
    InOne {
        word: Word,
        is_in_first: bool,
    },
    Word(Word),
    Numbers(i64, i64),
    /// A state, and the symbol or ε on which it has no move or too many.
    Cell {
        state: String,
        label: String,
    },
}

pub struct Decision<'g> {
    pub holds: bool,
    /// The test without connectives that settled it, and whether that one holds.
    pub test: &'g Goal,
    pub test_holds: bool,
    pub evidence: Evidence,
}

/// All the automata are over `alphabet`.
pub struct Objects<'a> {
    pub values: &'a [Value],
    pub alphabet: &'a Alphabet,
    pub limit: &'a Limit,
}

/// Whether the moves of a DFA without useless states have no cycle.
fn is_acyclic(dfa: &Dfa) -> bool {
    let mut incoming = vec![0_usize; dfa.state_count()];
    dfa.states().flat_map(|from| dfa.row(from)).flatten().for_each(|to| incoming[to.index()] += 1);
    let mut free: Vec<StateId> =
        dfa.states().filter(|state| incoming[state.index()] == 0).collect();
    while let Some(state) = free.pop() {
        for to in dfa.row(state).flatten() {
            incoming[to.index()] -= 1;
            if incoming[to.index()] == 0 {
                free.push(to);
            }
        }
    }
    incoming.iter().all(|&count| count == 0)
}

impl Objects<'_> {
    fn numbered(&self, nfa: Nfa) -> Automaton {
        Automaton::numbered(self.alphabet.clone(), nfa)
    }

    fn word(&self, term: &WordTerm) -> Result<Word, TooLarge> {
        Ok(match term {
            WordTerm::Named(place) => match &self.values[*place] {
                Value::Word(word) => word.clone(),
                Value::Language(_) => Word::new(),
            },
            WordTerm::Literal(word) => word.clone(),
            WordTerm::Reverse(inner) => self.word(inner)?.into_iter().rev().collect(),
            WordTerm::Concat(parts) => {
                let mut word = Word::new();
                for part in parts {
                    word.extend(self.word(part)?);
                    self.limit.check_cells(word.len())?;
                }
                word
            }
        })
    }

    /// A chain of states for each word, all from the initial state.
    fn of_words(&self, words: &[WordTerm]) -> Result<Automaton, TooLarge> {
        let (mut accepting, mut moves) = (vec![false], Vec::new());
        for word in words {
            let mut from = StateId::new(0);
            for symbol in self.word(word)? {
                let to = StateId::new(accepting.len());
                moves.push(Move { from, label: Some(symbol), to });
                accepting.push(false);
                from = to;
            }
            accepting[from.index()] = true;
            self.limit.check_states(accepting.len(), self.alphabet.len())?;
        }
        Ok(self.numbered(Nfa::new(self.alphabet.len(), StateId::new(0), accepting, moves)))
    }

    /// Numbered, since subsets would be named after all their members.
    fn determinised(&self, automaton: &Automaton) -> Result<Automaton, TooLarge> {
        Ok(self.numbered(Nfa::from(&determinise(&automaton.nfa, self.limit)?)))
    }

    fn apply(
        &self,
        function: Function,
        first: Automaton,
        second: Option<Automaton>,
    ) -> Result<Automaton, TooLarge> {
        let limit = self.limit;
        let result = match (function, second) {
            (Function::Construct(Algorithm::Complement), _) => {
                self.determinised(&first)?.complement(limit)?
            }
            (Function::Construct(algorithm), second) => algorithm.apply(first, second, limit)?,
            (Function::Minimise, _) => self.numbered(Nfa::from(&minimal_dfa(&first.nfa, limit)?)),
            (Function::Swap, _) => Automaton { nfa: swap_marks(first.nfa), ..first },
            (Function::Product(operation), Some(second)) => {
                self.determinised(&first)?.product(self.determinised(&second)?, operation, limit)?
            }
            (Function::EitherProduct, Some(second)) => {
                self.numbered(all_pairs(&first.nfa, &second.nfa, Operation::Union, limit)?)
            }
            (Function::Product(_) | Function::EitherProduct, None) => first,
        };
        limit.check_states(result.nfa.state_count(), self.alphabet.len())?;
        Ok(result)
    }

    fn automaton(&self, term: &LanguageTerm) -> Result<Automaton, TooLarge> {
        match term {
            LanguageTerm::Named(place) => match &self.values[*place] {
                Value::Language(automaton) => Ok(automaton.clone()),
                Value::Word(_) => self.of_words(&[WordTerm::Named(*place)]),
            },
            LanguageTerm::Expression(expression) => {
                let own = expression.alphabet.union(self.alphabet);
                let nfa = thompson(&expression.regex, own.len(), self.limit)?;
                Ok(Automaton::numbered(own, nfa).over(self.alphabet))
            }
            LanguageTerm::Words(words) => self.of_words(words),
            LanguageTerm::Apply(function, operands) => {
                let first = self.automaton(&operands[0])?;
                if operands.len() == 1 {
                    return self.apply(*function, first, None);
                }
                let with = |all, next| self.apply(*function, all, Some(self.automaton(next)?));
                operands[1..].iter().try_fold(first, with)
            }
        }
    }

    fn dfa(&self, term: &LanguageTerm) -> Result<Dfa, TooLarge> {
        determinise(&self.automaton(term)?.nfa, self.limit)
    }

    fn number(&self, term: &NumberTerm) -> Result<i64, TooLarge> {
        let count = match term {
            NumberTerm::Literal(number) => return Ok(*number),
            NumberTerm::States(of) => self.automaton(of)?.nfa.state_count(),
            NumberTerm::Accepting(of) => self.automaton(of)?.nfa.accepting_states().count(),
            NumberTerm::Length(word) => self.word(word)?.len(),
            NumberTerm::Binary(left, operator, right) => {
                let (left, right) = (self.number(left)?, self.number(right)?);
                return match operator {
                    Operator::Add => left.checked_add(right),
                    Operator::Subtract => left.checked_sub(right),
                    Operator::Multiply => left.checked_mul(right),
                    _ => Some(left.checked_rem_euclid(right).unwrap_or(left)),
                }
                .ok_or(TooLarge::Work);
            }
        };
        Ok(count as i64)
    }

    fn has(&self, property: Property, of: &LanguageTerm) -> Result<(bool, Evidence), TooLarge> {
        let automaton = self.automaton(of)?;
        let nfa = &automaton.nfa;
        let cell = |(state, label)| Evidence::Cell {
            state: automaton.name(state).to_owned(),
            label: automaton.label(label).to_owned(),
        };
        let against = match property {
            Property::Finite => {
                return Ok((is_acyclic(&minimal_dfa(nfa, self.limit)?), Evidence::None));
            }
            Property::Empty => {
                first_words(&determinise(nfa, self.limit)?, 1).pop().map(Evidence::Word)
            }
            Property::Complete => {
                nfa.missing_moves().next().map(|(state, on)| cell((state, Some(on))))
            }
            Property::Deterministic => {
                let is_choice =
                    |it: &Move| it.label.is_none() || nfa.targets(it.from, it.label).len() > 1;
                nfa.moves().find(is_choice).map(|it| cell((it.from, it.label)))
            }
        };
        Ok(against.map_or((true, Evidence::None), |evidence| (false, evidence)))
    }

    /// Of `and` or `or`: the first part whose answer is `deciding`, or else the last.
    fn connective<'g>(&self, parts: &'g [Goal], deciding: bool) -> Result<Decision<'g>, TooLarge> {
        let mut decision = self.decide(&parts[0])?;
        for part in &parts[1..] {
            if decision.holds != deciding {
                decision = self.decide(part)?;
            }
        }
        Ok(decision)
    }

    pub fn decide<'g>(&self, goal: &'g Goal) -> Result<Decision<'g>, TooLarge> {
        let (holds, evidence) = match goal {
            Goal::Not(inner) => {
                return self.decide(inner).map(|it| Decision { holds: !it.holds, ..it });
            }
            Goal::All(parts) => return self.connective(parts, false),
            Goal::Any(options) => return self.connective(options, true),
            Goal::SameLanguage(left, right) => {
                let first = self.dfa(left)?;
                match counterexample(&first, &self.dfa(right)?) {
                    Some(word) => {
                        (false, Evidence::InOne { is_in_first: first.accepts(&word), word })
                    }
                    None => (true, Evidence::None),
                }
            }
            Goal::Subset(left, right) => {
                let (only_left, _) =
                    product(&self.dfa(left)?, &self.dfa(right)?, |p, q| p && !q, self.limit)?;
                match first_words(&only_left, 1).pop() {
                    Some(word) => (false, Evidence::InOne { word, is_in_first: true }),
                    None => (true, Evidence::None),
                }
            }
            Goal::SameWord(left, right) => {
                let word = self.word(left)?;
                (word == self.word(right)?, Evidence::Word(word))
            }
            Goal::Member(word, language) => {
                let (word, nfa) = (self.word(word)?, self.automaton(language)?.nfa);
                self.limit.check_cells(word.len().saturating_mul(nfa.state_count()))?;
                (delta::run_word(&nfa, &word).accepted(), Evidence::Word(word))
            }
            Goal::Has(property, of) => self.has(*property, of)?,
            Goal::Compare(left, relation, right) => {
                let (left, right) = (self.number(left)?, self.number(right)?);
                let holds = match relation {
                    Relation::Less => left < right,
                    Relation::AtMost => left <= right,
                    Relation::Greater => left > right,
                    Relation::AtLeast => left >= right,
                    _ => (left == right) == (*relation == Relation::Equal),
                };
                (holds, Evidence::Numbers(left, right))
            }
        };
        Ok(Decision { holds, test: goal, test_holds: holds, evidence })
    }
}
