//! Productions as they are read, in any format, held to being regular.

use super::MOST_ITEMS;
use super::cause::GrammarCause;
use crate::automata::grammar::{Grammar, Production, Side};
use crate::automata::{Alphabet, Names, StateId, Symbol};
use crate::notation::Cause;

/// A production's body, before it is known to be regular.
#[derive(Clone, Copy)]
pub enum Item {
    Terminal(Symbol),
    Variable(StateId),
}

/// Gathers productions, and refuses the first that makes the grammar not regular.
#[derive(Default)]
pub struct Productions {
    list: Vec<Production>,
    items: usize,
    /// The side that was settled, and the production that settled it.
    side: Option<(Side, String)>,
}

impl Productions {
    pub fn add(
        &mut self,
        head: StateId,
        body: &[Item],
        written: impl Fn() -> String,
    ) -> Result<(), Cause> {
        self.items += body.len().max(1);
        if self.items > MOST_ITEMS {
            return Err(Cause::GrammarTooLarge { most: MOST_ITEMS });
        }
        let (variable, rest, side) = match body {
            [Item::Variable(variable)] => (Some(*variable), &body[..0], None),
            [rest @ .., Item::Variable(variable)] => (Some(*variable), rest, Some(Side::Right)),
            [Item::Variable(variable), rest @ ..] => (Some(*variable), rest, Some(Side::Left)),
            _ => (None, body, None),
        };
        let terminal = |item: &Item| match item {
            Item::Terminal(symbol) => Ok(*symbol),
            Item::Variable(_) => Err(GrammarCause::NotLinear { production: written() }),
        };
        let terminals = rest.iter().map(terminal).collect::<Result<_, _>>()?;
        if let Some(side) = side {
            let (settled, other) = self.side.get_or_insert_with(|| (side, written()));
            if *settled != side {
                return Err(GrammarCause::MixedSides {
                    production: written(),
                    other: other.clone(),
                }
                .into());
            }
        }
        self.list.push(Production { head, terminals, variable });
        Ok(())
    }

    pub fn finish(self, alphabet: Alphabet, variables: Names) -> Grammar {
        Grammar {
            alphabet,
            variables,
            side: self.side.map_or(Side::Right, |side| side.0),
            productions: self.list,
        }
    }
}
