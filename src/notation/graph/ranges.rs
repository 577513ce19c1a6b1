//! Ranges of symbols, as labels have them.

use crate::notation::decode::tidy;
use crate::notation::symbols::range;

/// The most symbols in one range in square brackets.
const WIDEST_RANGE: u32 = 256;

fn singles(symbols: impl Iterator<Item = char>) -> Vec<Vec<String>> {
    symbols.map(|symbol| vec![symbol.to_string()]).collect()
}

/// `0-9` or `0..9`.
pub fn bare_range(text: &str) -> Option<Vec<Vec<String>>> {
    let (first, last) = ["...", "..", "…", "-"].iter().find_map(|dash| text.split_once(dash))?;
    range(first.trim().parse().ok()?, last.trim().parse().ok()?).map(singles)
}

/// `[0-9]`, or a Unix class such as `[a-z0-9_]`.
pub fn class(text: &str) -> Option<Vec<Vec<String>>> {
    let inside = text.strip_prefix('[')?.strip_suffix(']')?;
    let chars: Vec<char> = inside.chars().collect();
    let (mut rest, mut symbols) = (&chars[..], Vec::new());
    loop {
        rest = match rest {
            ['^', _, ..] if symbols.is_empty() => return None,
            [first, '-', last, rest @ ..] => {
                (*last as u32).checked_sub(*first as u32).filter(|&width| width < WIDEST_RANGE)?;
                symbols.extend(*first..=*last);
                rest
            }
            [',' | ' ', rest @ ..] if !symbols.is_empty() && !rest.is_empty() => rest,
            [symbol, rest @ ..] => {
                symbols.push(*symbol);
                rest
            }
            [] => break,
        };
    }
    let is_usual = |symbol: &char| {
        let name = symbol.to_string();
        !symbol.is_control() && tidy(&name) == name
    };
    (!symbols.is_empty()).then(|| singles(symbols.into_iter().filter(is_usual)))
}
