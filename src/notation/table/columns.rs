//! Columns that stand for several symbols, such as `0-9`, which keep a wide table narrow.

use crate::automata::{Alphabet, Nfa, Symbol};
use crate::notation::symbols::{range, write_symbol};

/// Up to this many symbols, each has its own column even where some are alike.
pub const FEW_SYMBOLS: usize = 6;

/// Whether two symbols have the same moves from every state.
pub fn alike(nfa: &Nfa, first: Symbol, second: Symbol) -> bool {
    nfa.states().all(|state| nfa.targets(state, Some(first)) == nfa.targets(state, Some(second)))
}

/// The symbols in their order, with neighbours that are alike together.
pub fn groups(nfa: &Nfa) -> Vec<Vec<Symbol>> {
    let symbols: Vec<Symbol> = nfa.symbols().collect();
    symbols
        .chunk_by(|&a, &b| symbols.len() > FEW_SYMBOLS && alike(nfa, a, b))
        .map(<[_]>::to_vec)
        .collect()
}

/// A column's heading: a list, with runs of digits or letters as ranges.
pub fn heading(group: &[Symbol], alphabet: &Alphabet) -> String {
    let letter = |symbol: Symbol| alphabet.name(symbol).parse::<char>().ok();
    let follows = |&a: &Symbol, &b: &Symbol| {
        letter(a).zip(letter(b)).and_then(|(a, b)| range(a, b)).is_some_and(|run| run.count() == 2)
    };
    let written = |run: &[Symbol]| match run {
        [first, _, .., last] => format!("{}-{}", alphabet.name(*first), alphabet.name(*last)),
        // In a list, a sign cannot be taken for a ruled line, and needs no quotes.
        [sign] if group.len() > 1 && matches!(alphabet.name(*sign), "+" | "-") => {
            alphabet.name(*sign).to_owned()
        }
        _ => run
            .iter()
            .map(|&symbol| write_symbol(alphabet.name(symbol)))
            .collect::<Vec<_>>()
            .join(","),
    };
    group.chunk_by(follows).map(written).collect::<Vec<_>>().join(",")
}

#[test]
fn grouped_columns_read_back_as_the_same_automaton() {
    use crate::notation::testing::table;
    let decimal = table("  +,-  .  0-9\n-> p  q  -  p\n * q  -  p  {p,q}");
    let written = super::write_grouped(&decimal);
    assert_eq!(
        written.lines().next().unwrap().split_whitespace().collect::<Vec<_>>(),
        ["+,-", ".", "0-9"]
    );
    assert_eq!(table(&written), decimal);
}
