//! A [`Machine`] as text: ateq's tables, the AT&T format of foma and OpenFst, and JFLAP's XML.

use crate::machine::{Machine, Move};
use std::collections::HashMap;
use std::fmt::Write;

impl Machine {
    pub fn symbol(&self, symbol: u32) -> String {
        if self.symbols <= 26 {
            char::from(b'a' + symbol as u8).into()
        } else {
            format!("s{symbol}")
        }
    }

    /// With its states called `prefix` and a number.
    pub fn table(&self, prefix: &str) -> String {
        let mut text: String =
            (0..self.symbols as u32).map(|symbol| format!(" {}", self.symbol(symbol))).collect();
        for (state, &accepting) in self.accepting.iter().enumerate() {
            let (arrow, star) =
                (if state == 0 { "->" } else { "" }, if accepting { "*" } else { "" });
            write!(text, "\n{arrow}{star} {prefix}{state}").unwrap();
            let mut row = self.row(state);
            for symbol in 0..self.symbols as u32 {
                let cell;
                (cell, row) = row.split_at(row.iter().take_while(|m| m.symbol == symbol).count());
                text.push_str(if cell.is_empty() { " -" } else { " " });
                for (index, step) in cell.iter().enumerate() {
                    write!(text, "{}{prefix}{}", if index > 0 { "," } else { "" }, step.to)
                        .unwrap();
                }
            }
        }
        text + "\n"
    }

    /// Reads a DFA as ateq prints it, with the initial state in the first row.
    pub fn from_table(text: &str) -> Machine {
        let lines = || text.lines().skip(1);
        let fields = |line| str::trim_start_matches(line, [' ', '-', '>', '*']).split_whitespace();
        let rows: HashMap<&str, usize> =
            lines().map(|line| fields(line).next().unwrap()).zip(0..).collect();
        let mut moves = Vec::new();
        for (from, line) in lines().enumerate() {
            let cells = fields(line).skip(1).enumerate().filter(|&(_, cell)| cell != "-");
            moves.extend(cells.map(|(symbol, cell)| Move::new(from, symbol, rows[cell])));
        }
        assert!(lines().next().unwrap().starts_with("->"));
        let symbols = text.lines().next().unwrap().split_whitespace().count();
        Machine::new(symbols, lines().map(|line| line.contains('*')).collect(), moves)
    }

    /// Symbols are numbers from 1, since 0 is OpenFst's ε.
    pub fn att(&self) -> String {
        let mut text = String::new();
        for Move { from, symbol, to } in &self.moves {
            writeln!(text, "{from}\t{to}\t{0}\t{0}", symbol + 1).unwrap();
        }
        for state in (0..self.states()).filter(|&state| self.accepting[state]) {
            writeln!(text, "{state}").unwrap();
        }
        text
    }

    /// The initial state is the first that the text names.
    pub fn from_att(text: &str) -> Machine {
        let numbers = |line: &str| line.split('\t').map(|field| field.parse().unwrap()).collect();
        let lines = text.lines().filter(|line| line.starts_with(|c: char| c.is_ascii_digit()));
        let lines: Vec<Vec<usize>> = lines.map(numbers).collect();
        let states = 1 + lines.iter().flat_map(|line| line.iter().take(2)).max().unwrap();
        let (mut accepting, mut moves, mut symbols) = (vec![false; states], Vec::new(), 0);
        for line in &lines {
            if let [from, to, symbol, _] = line[..] {
                moves.push(Move::new(from, symbol - 1, to));
                symbols = symbols.max(symbol);
            } else {
                accepting[line[0]] = true;
            }
        }
        let mut place: Vec<usize> = (0..states).collect();
        place.swap(0, lines[0][0]);
        Machine { symbols, accepting, moves }.renamed(&place)
    }

    /// As JFLAP 7 saves it.
    pub fn jflap(&self) -> String {
        let mut lines = vec!["\t<type>fa</type>".to_owned(), "\t<automaton>".to_owned()];
        lines.push("\t\t<!--The list of states.-->".to_owned());
        for (state, &accepting) in self.accepting.iter().enumerate() {
            lines.push(format!("\t\t<state id=\"{state}\" name=\"q{state}\">"));
            lines.push(format!("\t\t\t<x>{}.0</x>", 80 + state % 5 * 120));
            lines.push(format!("\t\t\t<y>{}.0</y>", 80 + state / 5 * 120));
            lines.extend((state == 0).then(|| "\t\t\t<initial/>".to_owned()));
            lines.extend(accepting.then(|| "\t\t\t<final/>".to_owned()));
            lines.push("\t\t</state>".to_owned());
        }
        lines.push("\t\t<!--The list of transitions.-->".to_owned());
        for &Move { from, symbol, to } in &self.moves {
            lines.push("\t\t<transition>".to_owned());
            lines.push(format!("\t\t\t<from>{from}</from>"));
            lines.push(format!("\t\t\t<to>{to}</to>"));
            lines.push(format!("\t\t\t<read>{}</read>", self.symbol(symbol)));
            lines.push("\t\t</transition>".to_owned());
        }
        format!(
            "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\
             <!--Created with JFLAP 7.1.--><structure>&#13;\n{}&#13;\n\t</automaton>&#13;\n</structure>",
            lines.join("&#13;\n")
        )
    }

    /// A pack's exercise whose answer this is.
    pub fn exercise(&self, id: &str) -> String {
        let alphabet: Vec<_> = (0..self.symbols as u32).map(|symbol| self.symbol(symbol)).collect();
        format!(
            "[[exercise]]\nid = \"{id}\"\nkind = \"dfa\"\ntitle = \"{id}\"\nprompt = \"Build it.\"\n\
             alphabet = {alphabet:?}\nreference.table = \"\"\"\n{}\"\"\"\n",
            self.table("q")
        )
    }
}

pub fn pack(exercises: &str) -> String {
    format!("format = 1\nid = \"bench\"\ntitle = \"Benchmark\"\n{exercises}")
}
