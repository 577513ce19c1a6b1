//! Workings that fill APED's triangle: APED itself, ATEQ and minimisation.

use super::key::{AnswerKey, Expected, RowMeaning, SheetKey, TableKey, key_name};
use super::{
    FIRST, Figure, Followed, Highlight, Role, SECOND, Say, Term, Working, check_row_count,
    check_text_size,
};
use crate::automata::aped::{Rule, Triangle, aped, pairs};
use crate::automata::apen::apen;
use crate::automata::minimise::minimise;
use crate::automata::subsets::determinise;
use crate::automata::{Automaton, Dfa, Limit, Names, Nfa, StateId, Symbol, TooLarge};
use crate::notation::word::{word_text, write_word};
use serde_json::json;

/// Lights some states of a triangle, and their moves on a symbol. Where two automata stand side by
/// side, the first has the lower numbers.
fn light_states(w: &mut Working, states: &[StateId], symbol: Option<Symbol>) {
    let mut first_state = 0;
    for role in [FIRST, SECOND] {
        let view = w.on_show.get(&role);
        let Some(Automaton { nfa, .. }) = view.and_then(|view| w.figures[view.figure].automaton())
        else {
            continue;
        };
        let own = states.iter().filter_map(|state| state.index().checked_sub(first_state));
        let states: Vec<_> = own.filter(|&own| own < nfa.state_count()).map(StateId::new).collect();
        first_state += nfa.state_count();
        let highlight = Highlight::reaching(&states, &states);
        w.light(role, highlight, symbol.map_or(Followed::Nothing, Followed::Symbol));
    }
}

/// Fills the triangle mark by mark, and leaves its rounds as the summary.
fn fill(
    w: &mut Working,
    automaton: &Automaton,
    dfa: &Dfa,
    limit: &Limit,
) -> Result<(Triangle, SheetKey), TooLarge> {
    // Every round looks at every pair on every symbol.
    limit.check_steps(dfa.state_count().pow(2) * dfa.symbol_count())?;
    let triangle = aped(dfa);
    let mut written = 0;
    let name = |state| automaton.name(state).to_owned();
    w.open_grid([""].into_iter().chain(automaton.names.iter().take(dfa.state_count() - 1)));
    dfa.states().skip(1).for_each(|q| w.put(q.index() - 1, 0, name(q)));
    w.say(Say::Triangle);
    for &(p, q) in triangle.rounds.iter().flatten() {
        let (Some(mark), Some(word)) = (triangle.mark(p, q), triangle.word(dfa, p, q)) else {
            continue;
        };
        let (rule, symbol) = match mark.rule {
            Rule::Accepts => (1, None),
            Rule::Productive => (2, None),
            Rule::Missing(symbol) => (3, Some(symbol)),
            Rule::Leads(symbol) => (4, Some(symbol)),
        };
        let next: Vec<StateId> =
            [p, q].into_iter().filter_map(|state| dfa.next(state, symbol?)).collect();
        let next = if let [only] = next[..] { name(only) } else { automaton.names.set(&next) };
        let word = write_word(&word, &automaton.alphabet);
        written += 2 * word.len() + 4 * next.len().max(name(p).len() + name(q).len());
        check_text_size(1, written).and(limit.check_cancelled())?;
        w.put(q.index() - 1, p.index() + 1, format!("{}({rule}){word}", mark.round));
        light_states(w, &[p, q], symbol);
        w.say(Say::Marked {
            p: name(p),
            q: name(q),
            round: mark.round,
            rule,
            symbol: automaton.label(symbol).to_owned(),
            next,
            word,
        });
    }
    let unmarked: Vec<_> =
        pairs(dfa.state_count()).filter(|&(p, q)| triangle.mark(p, q).is_none()).collect();
    unmarked.iter().for_each(|(p, q)| w.put(q.index() - 1, p.index() + 1, "="));
    let has_equivalent = |&state: &StateId| unmarked.iter().any(|&(p, q)| state == p || state == q);
    light_states(w, &dfa.states().filter(has_equivalent).collect::<Vec<_>>(), None);
    w.say(Say::TriangleEnd { round: triangle.rounds.len() - 1, unmarked: unmarked.len() });

    let named = |round: &Vec<(StateId, StateId)>| {
        round.iter().map(|&(p, q)| [name(p), name(q)]).collect::<Vec<_>>()
    };
    w.summary = json!({ "rounds": triangle.rounds.iter().map(named).collect::<Vec<_>>() });
    let mut key = SheetKey::new(&automaton.names);
    key.sheet.triangle = automaton.names.iter().map(str::to_owned).collect();
    for (p, q) in dfa.states().flat_map(|q| StateId::all(q.index()).map(move |p| (p, q))) {
        let expected = Expected::Round(triangle.mark(p, q).map(|mark| mark.round));
        key.add(
            format!("{} {}", key_name(&name(p)), key_name(&name(q))),
            automaton.names.set(&[p, q]).as_str(),
            expected,
        );
    }
    Ok((triangle, key))
}

pub fn distinguishable_states(
    w: &mut Working,
    given: Automaton,
    limit: &Limit,
) -> Result<(), TooLarge> {
    w.show(FIRST, &given, Say::Given);
    let automaton = w.determinised(FIRST, given, limit)?;
    let (_, key) = fill(w, &automaton, &determinise(&automaton.nfa, limit)?, limit)?;
    w.key = Some(AnswerKey::Sheet(key));
    Ok(())
}

pub fn equivalence(
    w: &mut Working,
    [first, second]: [Automaton; 2],
    limit: &Limit,
) -> Result<(), TooLarge> {
    let first = w.determinised(FIRST, first, limit)?;
    let second = w.determinised(SECOND, second, limit)?;
    let (both, second_initial) = first.clone().side_by_side(second.clone());
    let names = both.names.iter().skip(first.names.len()).collect();
    w.draw(FIRST, Figure::Whole(first));
    w.draw(SECOND, Figure::Whole(Automaton { names, ..second }));
    check_row_count(both.names.len())?;
    let dfa = determinise(&both.nfa, limit)?;
    let [first, second] = [dfa.initial, second_initial].map(|state| both.name(state).to_owned());
    w.put_table(&both);
    light_states(w, &[dfa.initial, second_initial], None);
    w.say(Say::SideBySide { first: first.clone(), second: second.clone() });
    if let Some(head) = w.grids.last_mut().map(|grid| &mut grid.rows[second_initial.index()][0]) {
        head.text.replace_range(..1, "→");
    }
    let (triangle, mut key) = fill(w, &both, &dfa, limit)?;
    let word = triangle.word(&dfa, dfa.initial, second_initial);
    light_states(w, &[dfa.initial, second_initial], None);
    w.say(match &word {
        Some(word) => Say::Different {
            first,
            second,
            word: write_word(word, &both.alphabet),
            accepted_by: if dfa.accepts(word) { 1 } else { 2 },
        },
        None => Say::Equivalent { first, second },
    });
    w.answers_no = word.is_some();
    w.summary["equivalent"] = json!(word.is_none());
    w.summary["counterexample"] = json!(word.as_ref().map(|word| word_text(word, &both.alphabet)));
    key.add("equivalent", Term::Equivalent, Expected::Answer(word.is_none()));
    w.key = Some(AnswerKey::Sheet(key));
    Ok(())
}

/// The automaton with only these states, of which the initial state is one.
fn restricted(automaton: &Automaton, kept: &[StateId]) -> Automaton {
    let place = |state: &StateId| kept.binary_search(state).ok().map(StateId::new);
    let old = &automaton.nfa;
    let marks = kept.iter().map(|&state| old.is_accepting(state)).collect();
    let nfa = Nfa::from_cells(
        old.symbol_count(),
        place(&old.initial).unwrap_or_default(),
        marks,
        |state, label, cell| {
            cell.extend(old.targets(kept[state.index()], label).iter().filter_map(place));
        },
    );
    Automaton {
        alphabet: automaton.alphabet.clone(),
        names: kept.iter().map(|&state| automaton.name(state)).collect(),
        nfa,
    }
}

pub fn minimisation(w: &mut Working, given: Automaton, limit: &Limit) -> Result<(), TooLarge> {
    w.show(FIRST, &given, Say::Given);
    let given = w.determinised(FIRST, given, limit)?;
    let notable = apen(&given.nfa);
    let (useful, useless): (Vec<_>, Vec<_>) =
        given.nfa.states().partition(|&state| notable.is_useful(state));
    if useful.is_empty() {
        let names = Names::distinct([given.names.set(&[given.nfa.initial])]);
        let rows = RowMeaning::Classes {
            given: given.names.clone(),
            classes: vec![vec![given.nfa.initial]],
        };
        let result = Automaton { names, ..given.minimised(limit)? };
        w.show(Role::Result, &result, Say::EmptyLanguage);
        w.set_result_and_key(TableKey::whole(result, rows));
        return Ok(());
    }
    let trimmed = restricted(&given, &useful);
    // The useless states are seen once more, lit, in the step that drops them.
    w.light(FIRST, Highlight::of(useless.clone()), Followed::Nothing);
    w.put_table(&trimmed);
    w.say(Say::KeepUseful { useless: given.names.set(&useless), none: useless.is_empty() });
    if !useless.is_empty() {
        w.draw(FIRST, Figure::Whole(trimmed.clone()));
    }
    let dfa = determinise(&trimmed.nfa, limit)?;
    let (triangle, _) = fill(w, &trimmed, &dfa, limit)?;
    let minimal = minimise(&dfa);
    let class = |&member: &StateId| {
        dfa.states().filter(|&state| triangle.mark(member, state).is_none()).collect::<Vec<_>>()
    };
    let classes: Vec<Vec<StateId>> = minimal.representatives.iter().map(class).collect();
    let names = Names::distinct(classes.iter().map(|class| trimmed.names.set(class)));
    let result =
        Automaton { alphabet: trimmed.alphabet.clone(), names, nfa: Nfa::from(&minimal.dfa) };
    w.open_table(&result);
    w.draw_growing(&result);
    for (row, class) in result.nfa.states().zip(&classes) {
        w.put_row(&result, row);
        light_states(w, class, None);
        w.say(Say::Class {
            class: result.name(row).to_owned(),
            state: trimmed.name(class[0]).to_owned(),
            alone: class.len() == 1,
        });
    }
    let as_given = |class: &Vec<StateId>| class.iter().map(|state| useful[state.index()]).collect();
    let classes = classes.iter().map(as_given).collect();
    w.set_result_and_key(TableKey::whole(
        result,
        RowMeaning::Classes { given: given.names, classes },
    ));
    Ok(())
}
