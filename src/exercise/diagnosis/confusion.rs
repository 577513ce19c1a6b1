//! What a wrong DFA mixes up. Either two words that some suffix tells apart end in one place, or each
//! state stands for one class of words, and a mark is wrong or a move is missing.

use super::{Clue, Diagnosis, Insight, WordClass, WrongAnswer};
use crate::automata::words::WordTree;
use crate::automata::{Dfa, StateId, Symbol, Word, union_find};
use crate::exercise::Spot;
use crate::notation::word::{word_text, write_word};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Confusion {
    /// `None`: both words fall off the table.
    pub state: Option<String>,
    pub words: [String; 2],
    pub suffix: String,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Fault {
    pub state: String,
    /// For a missing move.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub symbol: Option<String>,
    pub word: String,
}

/// The DFA started elsewhere; from `None`, it accepts nothing.
fn started_at(dfa: &Dfa, state: Option<StateId>) -> Dfa {
    let mut dfa = dfa.clone();
    dfa.initial = state.unwrap_or_else(|| dfa.add_state(false));
    dfa
}

/// The last state that a word reaches, and how many symbols it has then read.
fn stop(dfa: &Dfa, word: &[Symbol]) -> (StateId, usize) {
    let mut state = dfa.initial;
    for (read, &symbol) in word.iter().enumerate() {
        let Some(next) = dfa.next(state, symbol) else { return (state, read) };
        state = next;
    }
    (state, word.len())
}

/// Two words of different classes that end in one place.
type ConfusedWords = [(Word, WordClass); 2];

/// The class of each state that words reach, unless two classes share a state or both fall off.
/// The search ends at the first state with two, so it is linear in the table.
fn classify(case: &WrongAnswer) -> Result<Vec<WordClass>, ConfusedWords> {
    let answer = case.dfa;
    let mut trail = WordTree::new();
    let mut nodes = vec![(answer.initial, case.first_class())];
    let mut node_of = vec![None; answer.state_count()];
    node_of[answer.initial.index()] = Some(0);
    let longer = |word: Word, symbol| [word, vec![symbol]].concat();
    // The first missing move, and the first whose words are of another class.
    let mut fallen: Vec<(usize, Symbol, WordClass)> = Vec::new();
    let mut node = 0;
    while let Some(&(state, class)) = nodes.get(node) {
        for symbol in answer.symbols() {
            let class = case.next_class(class, symbol);
            match answer.next(state, symbol).map(|to| (to, node_of[to.index()])) {
                Some((to, None)) => {
                    node_of[to.index()] = Some(trail.push(node, symbol));
                    nodes.push((to, class));
                }
                Some((_, Some(earlier))) if nodes[earlier].1 != class => {
                    let later = longer(trail.word(node), symbol);
                    return Err([(trail.word(earlier), nodes[earlier].1), (later, class)]);
                }
                None if fallen.len() < 2 && fallen.iter().all(|known| known.2 != class) => {
                    fallen.push((node, symbol, class));
                }
                _ => {}
            }
        }
        node += 1;
    }
    // Only now, since a state says more to the student than having fallen off does.
    let mut fallen = fallen.into_iter().map(|(at, by, class)| (longer(trail.word(at), by), class));
    if let Some((word, class)) = fallen.next() {
        let onward = || {
            let symbol = answer.symbols().find(|&by| case.next_class(class, by) != class)?;
            Some((longer(word.clone(), symbol), case.next_class(class, symbol)))
        };
        if let Some(other) = fallen.next().or_else(onward) {
            return Err([(word, class), other]);
        }
    }
    Ok(nodes.into_iter().map(|(_, class)| class).collect())
}

fn record_confusion(case: &WrongAnswer, clash: ConfusedWords, diagnosis: &mut Diagnosis) {
    let text = |word: &[Symbol]| word_text(word, &case.answer.alphabet);
    let shown = |word: &[Symbol]| write_word(word, &case.answer.alphabet);
    let [left, right] = clash.each_ref().map(|&(_, class)| started_at(case.wanted, class));
    let ending = union_find::counterexample(&left, &right).unwrap_or_default();
    let [(first, _), (second, _)] = &clash;
    let (inside, outside) = if left.accepts(&ending) { (first, second) } else { (second, first) };
    let ended = |word: &Word| [&word[..], &ending].concat();
    let misjudged = ended(if case.dfa.accepts(&ended(inside)) { outside } else { inside });
    let (last, read) = stop(case.dfa, inside);
    let state = case.answer.name(last).to_owned();
    let lacking = inside.get(read).map(|&symbol| case.answer.alphabet.name(symbol).to_owned());
    diagnosis.confusion = Some(Confusion {
        state: lacking.is_none().then(|| state.clone()),
        words: [text(first), text(second)],
        suffix: text(&ending),
    });
    let (spot, whole) = (Spot::Row(state.clone()), shown(&ended(inside)));
    let (inside, outside) = (shown(inside), shown(outside));
    let (suffix, bare) = (shown(&ending), ending.is_empty());
    let insight = match lacking {
        Some(symbol) => Insight::FallsOff { inside, outside, suffix, bare, whole, state, symbol },
        None => Insight::Confused { state, inside, outside, suffix, bare, whole },
    };
    diagnosis.cause = Some(Clue { insight, word: Some(text(&misjudged)), spot: Some(spot) });
}

fn record_fault(
    case: &WrongAnswer,
    classes: &[WordClass],
    misjudged: &[Symbol],
    diagnosis: &mut Diagnosis,
) {
    let alphabet = &case.answer.alphabet;
    let (last, read) = stop(case.dfa, misjudged);
    let (state, word) = (case.answer.name(last).to_owned(), write_word(misjudged, alphabet));
    let lacking = misjudged.get(read).map(|&symbol| alphabet.name(symbol).to_owned());
    let text = word_text(misjudged, alphabet);
    diagnosis.fault =
        Some(Fault { state: state.clone(), symbol: lacking.clone(), word: text.clone() });
    let (spot, insight) = match lacking {
        None => {
            let accepts = case.dfa.is_accepting(last);
            (Spot::Row(state.clone()), Insight::WrongMark { state, word, accepts })
        }
        Some(symbol) => {
            let class = case.wanted.walk(case.wanted.initial, &misjudged[..=read]);
            let (new_state, spare) =
                (!classes.contains(&class), classes.len() < case.dfa.state_count());
            let spot = Spot::Cell { state: state.clone(), symbol: symbol.clone() };
            (spot, Insight::MissingMove { state, symbol, word, new_state, spare })
        }
    };
    diagnosis.cause = Some(Clue { insight, word: Some(text), spot: Some(spot) });
}

/// `counterexample` is the first word on which the answer is wrong.
pub fn explain(case: &WrongAnswer, counterexample: &[Symbol], diagnosis: &mut Diagnosis) {
    match classify(case) {
        Ok(classes) => record_fault(case, &classes, counterexample, diagnosis),
        Err(clash) => record_confusion(case, clash, diagnosis),
    }
}
