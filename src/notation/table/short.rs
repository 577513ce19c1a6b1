//! A fast path for writing large DFAs: a name of up to eight letters and digits needs no quotes, and
//! is copied as one machine word, padding included.

use crate::automata::{Automaton, Label, StateId};

const LONGEST: usize = 8;
const NO_MOVE: [u8; LONGEST] = *b"-       ";

pub struct ShortNames<'a> {
    automaton: &'a Automaton,
    padded: Vec<[u8; LONGEST]>,
    pub widest: usize,
}

impl<'a> ShortNames<'a> {
    /// `None` unless it is a DFA and all its names are short.
    pub fn of(automaton: &'a Automaton) -> Option<ShortNames<'a>> {
        automaton.nfa.is_deterministic().then_some(())?;
        let (mut padded, mut widest) = (Vec::with_capacity(automaton.names.len()), 0);
        for name in automaton.names.iter() {
            if name.len() > LONGEST || !name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
                return None;
            }
            let blank = u64::from_le_bytes([b' '; LONGEST]);
            let word = name.bytes().rfold(blank, |word, byte| word << 8 | u64::from(byte));
            padded.push(word.to_le_bytes());
            widest = widest.max(name.len());
        }
        Some(ShortNames { automaton, padded, widest })
    }

    /// Appends the rows to `header`. `widths` are those of the marks, the names and each label's cells.
    pub fn rows(
        &self,
        header: String,
        marks: impl Fn(StateId) -> &'static str,
        labels: &[Label],
        widths: &[usize],
    ) -> String {
        let nfa = &self.automaton.nfa;
        let room = widths.iter().sum::<usize>() + LONGEST;
        let mut out = header.into_bytes();
        for state in nfa.states() {
            let mut at = out.len() + widths[0];
            out.resize(out.len() + room, b' ');
            out[..at - 1]
                .iter_mut()
                .rev()
                .zip(marks(state).bytes().rev())
                .for_each(|(to, mark)| *to = mark);
            let cells = labels.iter().map(|&label| nfa.targets(state, label).first().copied());
            for (cell, width) in [Some(state)].into_iter().chain(cells).zip(&widths[1..]) {
                let name = cell.map_or(NO_MOVE, |state| self.padded[state.index()]);
                out[at..at + LONGEST].copy_from_slice(&name);
                at += width;
            }
            out.truncate(out.trim_ascii_end().len());
            out.push(b'\n');
        }
        // Only ASCII was added.
        String::from_utf8(out).unwrap_or_default()
    }
}
