//! Writes a `.jff` as JFLAP 7 does, with the states laid out as in the diagrams.

use crate::automata::Automaton;
use crate::diagram::jflap_positions;

fn escaped(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => out += "&amp;",
            '<' => out += "&lt;",
            '>' => out += "&gt;",
            '"' => out += "&quot;",
            // This accent would merge with the `>` before it.
            '\u{338}' => out += "&#824;",
            // XML has no way to hold these.
            '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => out.push('\u{fffd}'),
            c => out.push(c),
        }
    }
    out
}

/// One transition for each symbol, since JFLAP would read `a,b` as three characters.
pub fn write_jflap(automaton: &Automaton) -> String {
    let nfa = &automaton.nfa;
    let mut out = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n");
    out += "<structure>\n\t<type>fa</type>\n\t<automaton>\n";
    for (state, (x, y)) in nfa.states().zip(jflap_positions(automaton)) {
        let name = escaped(automaton.name(state));
        out += &format!("\t\t<state id=\"{}\" name=\"{name}\">\n", state.index());
        out += &format!("\t\t\t<x>{x}.0</x>\n\t\t\t<y>{y}.0</y>\n");
        if state == nfa.initial {
            out += "\t\t\t<initial/>\n";
        }
        if nfa.is_accepting(state) {
            out += "\t\t\t<final/>\n";
        }
        out += "\t\t</state>\n";
    }
    for step in nfa.moves() {
        let (from, to) = (step.from.index(), step.to.index());
        out += &format!("\t\t<transition>\n\t\t\t<from>{from}</from>\n\t\t\t<to>{to}</to>\n\t\t\t");
        out += &match step.label {
            Some(symbol) => format!("<read>{}</read>", escaped(automaton.alphabet.name(symbol))),
            None => "<read/>".to_owned(),
        };
        out += "\n\t\t</transition>\n";
    }
    out + "\t</automaton>\n</structure>\n"
}
