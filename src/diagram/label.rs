//! Writes the symbols of parallel moves as one label: `a,b`, `0-9`, `ε,","`.

use super::text::{Charset, printable};
use crate::automata::{Alphabet, Label};

/// Shorter runs are listed, as the course writes `a,b,c`.
const SHORTEST_RANGE: usize = 4;

/// How each symbol of an alphabet is written on an arrow.
pub struct Spelling {
    symbols: Vec<String>,
    epsilon: String,
}

impl Spelling {
    pub fn new(alphabet: &Alphabet, charset: Charset) -> Spelling {
        let symbols = alphabet.names().iter().map(|name| spell(name, charset)).collect();
        Spelling { symbols, epsilon: printable("ε", charset) }
    }

    pub fn label(&self, labels: impl Iterator<Item = Label>) -> String {
        let names: Vec<&str> = labels
            .map(|label| label.map_or(&self.epsilon, |s| &self.symbols[s.index()]).as_str())
            .collect();
        let runs = names.chunk_by(|before, after| follows(before, after));
        let runs = runs.map(|run| match run {
            [first, .., last] if run.len() >= SHORTEST_RANGE => format!("{first}-{last}"),
            _ => run.join(","),
        });
        runs.collect::<Vec<_>>().join(",")
    }
}

fn follows(before: &str, after: &str) -> bool {
    matches!((before.as_bytes(), after.as_bytes()), (&[a], &[b])
        if a.is_ascii_alphanumeric() && b.is_ascii_alphanumeric() && a + 1 == b)
}

/// Quotes a symbol that could pass for a list, a range, an ε-move or a piece of the drawing.
fn spell(name: &str, charset: Charset) -> String {
    let text = printable(name, charset);
    let misleads = |c: char| {
        c.is_whitespace()
            || matches!(c, ',' | '"' | '-' | '─'..='◿')
            || (charset == Charset::Ascii && matches!(c, '+' | '|' | '<' | '>' | '^' | '.' | '\''))
    };
    let is_head = charset == Charset::Ascii && text == "v";
    if matches!(text.as_str(), "" | "ε" | "eps") || is_head || text.contains(misleads) {
        format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
    } else {
        text
    }
}
