//! Workings that find sets of states: δ*, ε-closures and APEN.

use super::key::{AnswerKey, Expected, SheetKey, key_name};
use super::{FIRST, Figure, Followed, Highlight, Label, MOST_ROWS, Peel, Say, Term, Working};
use crate::automata::apen::apen;
use crate::automata::closure::{Stepper, reached};
use crate::automata::delta::{BranchEnd, run, tree};
use crate::automata::{Automaton, Nfa, StateId, Symbol};
use crate::notation::word::{join_tape, read_tape, read_word, write_word};
use serde_json::{Map, Value, json};

fn names<'a>(automaton: &'a Automaton, set: &[StateId]) -> Vec<&'a str> {
    set.iter().map(|&state| automaton.name(state)).collect()
}

fn draw_tree(w: &mut Working, automaton: &Automaton, word: &[Symbol]) {
    // Each move can be a branch once for each place in the word.
    if automaton.nfa.move_count() * (word.len() + 1) > MOST_ROWS * MOST_ROWS {
        return;
    }
    let nodes = tree(&automaton.nfa, word);
    w.open_grid([Term::Tree]);
    // For each depth down to this node, whether more children follow there.
    let mut more: Vec<bool> = Vec::new();
    for (row, node) in nodes.iter().enumerate().take(MOST_ROWS) {
        more.truncate(node.depth);
        more.push(
            nodes[row + 1..]
                .iter()
                .find(|next| next.depth <= node.depth)
                .is_some_and(|next| next.depth == node.depth),
        );
        let stems: String = more
            .iter()
            .take(node.depth)
            .skip(1)
            .map(|&more| if more { "│   " } else { "    " })
            .collect();
        let corner = if more[node.depth] { '├' } else { '└' };
        let branch = node
            .by
            .map_or(String::new(), |step| format!("{corner}{}→ ", automaton.label(step.label)));
        let end = match node.end {
            BranchEnd::Continues => "",
            BranchEnd::Accepts => " ✓",
            BranchEnd::Rejects | BranchEnd::Stuck => " ✗",
            BranchEnd::Repeats => " ↑",
        };
        w.put(row, 0, format!("{stems}{branch}{}{end}", automaton.name(node.state)));
    }
    if nodes.len() > MOST_ROWS {
        w.put(MOST_ROWS, 0, "…");
    }
    w.say(Say::Tree);
}

pub fn delta(w: &mut Working, automaton: &Automaton, text: &str, peel: Peel) {
    let cells = read_tape(text, &automaton.alphabet);
    let run = run(&automaton.nfa, cells.iter().map(|cell| automaton.alphabet.find(cell)));
    let trace: Vec<_> = run.sets.iter().map(|set| names(automaton, set)).collect();
    let word = join_tape(&cells, &automaton.alphabet);
    w.summary = json!({ "word": word, "accepted": run.accepted(), "trace": trace });
    w.answers_no = !run.accepted();
    let word = match read_word(text, &automaton.alphabet) {
        Ok(word) => word,
        Err(symbol) => return w.show(FIRST, automaton, Say::Foreign { symbol }),
    };
    let nfa = &automaton.nfa;
    w.draw(FIRST, Figure::Whole(automaton.clone()));

    let mut sets = run.sets.clone();
    sets.resize(word.len() + 1, Vec::new());
    let (deterministic, epsilon) = (nfa.is_deterministic(), nfa.has_epsilon());
    let shown = |set: &[StateId]| match set {
        [only] if deterministic => automaton.name(*only).to_owned(),
        _ => automaton.names.set(set),
    };
    let written = |part: &[Symbol]| write_word(part, &automaton.alphabet);
    let state = || automaton.name(nfa.initial).to_owned();
    let start = |from_right| match (state(), shown(&sets[0])) {
        (state, set) if from_right => Say::DeltaStart { state, set, epsilon },
        (state, set) => Say::DeltaWhole { state, word: written(&word), set },
    };
    let unclosed = |read: usize| {
        read.checked_sub(1).map_or(vec![nfa.initial], |last| reached(nfa, &sets[last], word[last]))
    };
    let (whole, last, accepted) = (written(&word), &sets[word.len()], run.accepted());
    let end = match last[..] {
        [] => Say::DeltaStuck { word: whole },
        _ if deterministic => Say::DeltaState { word: whole, state: shown(last), accepted },
        _ => Say::DeltaEnd { word: whole, set: shown(last), accepted },
    };
    let mut key = SheetKey::new(&automaton.names);
    for from_right in [true, false]
        .into_iter()
        .filter(|&right| peel == Peel::Both || right == (peel == Peel::Right))
    {
        w.open_grid(["δ*", ""]);
        for (read, set) in sets.iter().enumerate() {
            let (before, symbol) = match read.checked_sub(1) {
                Some(last) => (shown(&sets[last]), automaton.alphabet.name(word[last]).to_owned()),
                None => Default::default(),
            };
            let (prefix, rest) = (written(&word[..read]), written(&word[read..]));
            let says = if from_right {
                let formula = format!("δ*({}, {prefix})", state());
                key.add(format!("X{read}"), formula.as_str(), Expected::Set(vec![set.clone()]));
                w.put(read, 0, formula);
                w.put(read, 1, format!("= {}", shown(set)));
                Say::DeltaRight {
                    state: state(),
                    prefix,
                    before,
                    symbol,
                    reached: shown(&unclosed(read)),
                    set: shown(set),
                    epsilon,
                }
            } else {
                // δ* takes the closure itself, so the set is as right before it as after.
                key.add(
                    format!("Y{read}"),
                    format!("δ*(?, {rest})").as_str(),
                    Expected::Set(vec![set.clone(), unclosed(read)]),
                );
                w.put(read, 0, format!("= δ*({}, {rest})", shown(set)));
                Say::DeltaLeft {
                    before,
                    rest: written(&word[read.saturating_sub(1)..]),
                    symbol,
                    set: shown(set),
                    after: rest,
                }
            };
            match read.checked_sub(1) {
                Some(previous) => {
                    let highlight = Highlight::reaching(&sets[previous], set);
                    w.light(FIRST, highlight, Followed::Symbol(word[previous]));
                }
                None => w.light(FIRST, Highlight::of(set.clone()), Followed::Closure),
            }
            w.say(if read == 0 { start(from_right) } else { says });
        }
        w.light(FIRST, Highlight::of(last.clone()), Followed::Nothing);
        w.say(end.clone());
    }
    if !deterministic {
        draw_tree(w, automaton, &word);
    }
    key.add("accepted", Term::Accepted, Expected::Answer(run.accepted()));
    w.key = Some(AnswerKey::Sheet(key));
}

pub fn closure(w: &mut Working, automaton: &Automaton) {
    let mut stepper = Stepper::new(&automaton.nfa);
    let mut key = SheetKey::new(&automaton.names);
    let mut closures = Map::new();
    w.open_grid([Term::State, Term::Closure]);
    w.draw(FIRST, Figure::Whole(automaton.clone()));
    for state in automaton.nfa.states() {
        let (name, set) = (automaton.name(state), stepper.closure([state]));
        w.put(state.index(), 0, name);
        w.put(state.index(), 1, automaton.names.set(&set));
        w.light(FIRST, Highlight::of(set.clone()), Followed::Closure);
        w.say(Say::Closure {
            state: name.to_owned(),
            set: automaton.names.set(&set),
            alone: set.len() == 1,
        });
        closures.insert(name.to_owned(), json!(names(automaton, &set)));
        key.add(
            key_name(name),
            Term::ClosureOf { state: name.to_owned() },
            Expected::Set(vec![set]),
        );
    }
    w.summary = json!({ "closures": closures });
    w.key = Some(AnswerKey::Sheet(key));
}

/// The arrows from one set into another, which is sorted.
fn arrows_between(nfa: &Nfa, from: &[StateId], to: &[StateId]) -> Vec<(StateId, StateId)> {
    let arrows = from.iter().flat_map(|&p| nfa.successors(p).iter().map(move |&q| (p, q)));
    arrows.filter(|(_, q)| to.binary_search(q).is_ok()).collect()
}

pub fn notable_states(w: &mut Working, automaton: &Automaton) {
    let nfa = &automaton.nfa;
    let notable = apen(nfa);
    w.open_grid([Term::State, Term::Accessible, Term::Productive, Term::Useful].map(Label::from));
    nfa.states().for_each(|state| w.put_head(automaton, state));
    w.draw(FIRST, Figure::Whole(automaton.clone()));
    for (column, search) in [(1, &notable.accessible), (2, &notable.productive)] {
        let mut earlier: Vec<StateId> = Vec::new();
        for (round, found) in search.rounds().into_iter().chain([Vec::new()]).enumerate() {
            found.iter().for_each(|state| w.put(state.index(), column, format!("✓ {round}")));
            if found.is_empty() {
                nfa.states()
                    .filter(|&state| !search.contains(state))
                    .for_each(|state| w.put(state.index(), column, "✗"));
            }
            let (from, to) = if column == 1 { (&earlier, &found) } else { (&found, &earlier) };
            let arrows = arrows_between(nfa, from, to);
            w.light(
                FIRST,
                Highlight { arrows, ..Highlight::reaching(&earlier, &found) },
                Followed::Nothing,
            );
            w.say(Say::Searched { forwards: column == 1, round, set: automaton.names.set(&found) });
            earlier = found;
        }
    }
    nfa.states().for_each(|state| {
        w.put(state.index(), 3, if notable.is_useful(state) { "✓" } else { "✗" })
    });
    let those = |test: &dyn Fn(StateId) -> bool| {
        nfa.states().filter(|&state| test(state)).collect::<Vec<_>>()
    };
    let sets = [
        ("accessible", Term::Accessible, those(&|state| notable.accessible.contains(state))),
        ("productive", Term::Productive, those(&|state| notable.productive.contains(state))),
        ("useful", Term::Useful, those(&|state| notable.is_useful(state))),
        ("useless", Term::Useless, those(&|state| !notable.is_useful(state))),
    ];
    w.light(FIRST, Highlight::of(sets[2].2.clone()), Followed::Nothing);
    w.say(Say::Notable {
        useful: automaton.names.set(&sets[2].2),
        useless: automaton.names.set(&sets[3].2),
    });
    w.summary = Value::from_iter(sets.iter().map(|(name, _, set)| (*name, names(automaton, set))));
    let mut key = SheetKey::new(&automaton.names);
    sets.into_iter().for_each(|(name, term, set)| key.add(name, term, Expected::Set(vec![set])));
    w.key = Some(AnswerKey::Sheet(key));
}
