//! Thompson's construction: an ε-NFA with one piece, entered at one state and left at another, for
//! each part of an expression. Linear in the expression with its powers written out.

use super::regex::Regex;
use super::{Label, Limit, Move, Nfa, StateId, Symbol, TooLarge};

/// The piece built for one part of the expression.
pub struct Piece<'a> {
    pub part: &'a Regex,
    pub start: StateId,
    pub end: StateId,
    /// The moves that this piece adds to those of its own parts.
    pub moves: &'a [Move],
}

fn states_needed(regex: &Regex) -> usize {
    let inner = regex.children().iter().map(states_needed).fold(0, usize::saturating_add);
    match regex {
        Regex::Concat(_) => inner,
        Regex::Power(_, times) => inner.saturating_mul(*times).max(2),
        _ => inner.saturating_add(2),
    }
}

fn pieces(regex: &Regex) -> usize {
    let inner = regex.children().iter().map(pieces).fold(0, usize::saturating_add);
    let copies = if let Regex::Power(_, times) = regex { *times } else { 1 };
    inner.saturating_mul(copies).saturating_add(1)
}

struct Builder<F> {
    symbols: usize,
    states: usize,
    moves: Vec<Move>,
    on_piece: F,
}

impl<F: FnMut(Piece)> Builder<F> {
    fn state(&mut self) -> StateId {
        self.states += 1;
        StateId::new(self.states - 1)
    }

    fn build(&mut self, part: &Regex) -> (StateId, StateId) {
        let mut own = Vec::new();
        let mut link = |from, label: Label, to| own.push(Move { from, label, to });
        let chain: Vec<_> = match part {
            Regex::Concat(parts) => parts.iter().map(|part| self.build(part)).collect(),
            Regex::Power(inner, times) => (0..*times).map(|_| self.build(inner)).collect(),
            _ => Vec::new(),
        };
        let (start, end) = if let (Some(first), Some(last)) = (chain.first(), chain.last()) {
            chain.windows(2).for_each(|pair| link(pair[0].1, None, pair[1].0));
            (first.0, last.1)
        } else {
            let start = self.state();
            let children = if matches!(part, Regex::Power(..)) { &[] } else { part.children() };
            let inner: Vec<_> = children.iter().map(|child| self.build(child)).collect();
            let end = self.state();
            for (entry, exit) in inner {
                link(start, None, entry);
                link(exit, None, end);
                if matches!(part, Regex::Star(_) | Regex::Plus(_)) {
                    link(exit, None, entry);
                }
            }
            match part {
                Regex::Symbol(symbol) => link(start, Some(*symbol), end),
                Regex::Any => {
                    Symbol::all(self.symbols).for_each(|symbol| link(start, Some(symbol), end))
                }
                Regex::Empty | Regex::Union(_) | Regex::Plus(_) => {}
                _ => link(start, None, end),
            }
            (start, end)
        };
        (self.on_piece)(Piece { part, start, end, moves: &own });
        self.moves.append(&mut own);
        (start, end)
    }
}

/// `on_piece` hears of each piece once its own parts are built.
pub fn thompson_with(
    regex: &Regex,
    symbols: usize,
    limit: &Limit,
    on_piece: impl FnMut(Piece),
) -> Result<Nfa, TooLarge> {
    limit.check_states(states_needed(regex), symbols)?;
    // Building a piece costs some tens of steps, even one that adds no state, as that of r^1.
    limit.check_steps(pieces(regex).saturating_mul(20))?;
    let mut builder = Builder { symbols, states: 0, moves: Vec::new(), on_piece };
    let (start, end) = builder.build(regex);
    let accepting = StateId::all(builder.states).map(|state| state == end).collect();
    Ok(Nfa::new(symbols, start, accepting, builder.moves))
}

pub fn thompson(regex: &Regex, symbols: usize, limit: &Limit) -> Result<Nfa, TooLarge> {
    thompson_with(regex, symbols, limit, |_| {})
}
