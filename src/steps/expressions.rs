//! Workings between automata, expressions and grammars.

use super::{FIRST, Followed, Highlight, Label, Role, Say, Term, Working, check_text_size};
use crate::automata::apen::apen;
use crate::automata::eliminate::expression;
use crate::automata::grammar::{Grammar, Side, variable_states};
use crate::automata::regex::Regex;
use crate::automata::thompson::thompson_with;
use crate::automata::{Automaton, Limit, StateId, TooLarge};
use crate::notation::Document;
use crate::notation::expression::{Expression, Plus, write_expression};
use crate::notation::grammar::{write_form, write_grammar};
use crate::notation::word::{read_word, visible};
use serde_json::json;

/// Thompson's construction. What is not an expression is made one first.
pub fn pieces(
    w: &mut Working,
    document: &Document,
    automaton: &Automaton,
    plus: Plus,
    limit: &Limit,
) -> Result<(), TooLarge> {
    let (regex, alphabet) = match document {
        Document::Expression(given) => {
            (given.regex.clone(), given.alphabet.union(&automaton.alphabet))
        }
        _ => (expression(&automaton.nfa, limit)?, automaton.alphabet.clone()),
    };
    let written = |regex: &Regex| write_expression(regex, &alphabet, plus);
    let longest = alphabet.names().iter().map(String::len).max().unwrap_or(1);
    // Each part is written out once for every piece that holds it.
    check_text_size(regex.depth() * regex.size(), longest + 3)?;
    if !matches!(document, Document::Expression(_)) {
        w.show(FIRST, automaton, Say::FirstExpression { expression: written(&regex) });
        w.on_show.clear();
        let expression = Expression { regex: regex.clone(), alphabet: alphabet.clone() };
        w.by_products.push(Document::Expression(expression));
    }
    let result = Automaton::numbered(
        alphabet.clone(),
        thompson_with(&regex, alphabet.len(), limit, |_| {})?,
    );
    let name = |state| result.name(state).to_owned();
    w.open_table(&result);
    w.draw_growing(&result);
    let mut shown = vec![false; result.names.len()];
    thompson_with(&regex, alphabet.len(), limit, |piece| {
        for state in [piece.start, piece.end]
            .into_iter()
            .filter(|state| !std::mem::replace(&mut shown[state.index()], true))
        {
            w.put(state.index(), 0, format!("   {}", name(state)));
            w.grow_state(state);
        }
        w.light(Role::Result, Highlight::of([piece.start, piece.end]), Followed::Nothing);
        piece.moves.iter().for_each(|step| w.put_cell(&result, step.from, step.label));
        let shape = match piece.part {
            Regex::Empty => "empty",
            Regex::Epsilon | Regex::Symbol(_) | Regex::Any | Regex::Power(_, 0) => "symbol",
            Regex::Union(_) => "union",
            Regex::Optional(_) => "optional",
            Regex::Concat(_) | Regex::Power(..) => "concat",
            Regex::Star(_) => "star",
            Regex::Plus(_) => "plus",
        };
        w.say(Say::Piece {
            part: written(piece.part),
            shape,
            start: name(piece.start),
            end: name(piece.end),
        });
    })?;
    let end = result.nfa.accepting_states().next().unwrap_or_default();
    for (state, label) in
        result.nfa.states().flat_map(|q| result.nfa.columns().map(move |by| (q, by)))
    {
        if result.nfa.targets(state, label).is_empty() {
            w.put_cell(&result, state, label);
        }
    }
    [result.nfa.initial, end].into_iter().for_each(|state| w.put_head(&result, state));
    w.light(Role::Result, Highlight::of([result.nfa.initial, end]), Followed::Nothing);
    w.say(Say::ThompsonEnd { start: name(result.nfa.initial), end: name(end) });
    w.set_result(result);
    Ok(())
}

/// From a grammar to its automaton, and from anything else to a grammar.
pub fn conversion(w: &mut Working, document: &Document, automaton: Automaton) {
    if let Document::Grammar(grammar) = document {
        w.show(
            Role::Result,
            &automaton,
            Say::GrammarAutomaton { left: grammar.side == Side::Left },
        );
        return w.set_result(automaton);
    }
    w.show(FIRST, &automaton, Say::Given);
    let grammar = Grammar::of(&automaton);
    let text = write_grammar(&grammar);
    w.open_grid([Term::Production]);
    let (nfa, notable) = (&automaton.nfa, apen(&automaton.nfa));
    let variables = grammar.variables.iter().zip(variable_states(nfa));
    for (row, (line, (variable, state))) in text.lines().zip(variables).enumerate() {
        w.put(row, 0, line.replacen("->", "→", 1));
        let variable = variable.to_owned();
        let targets = nfa.successors(state).iter().filter(|&&to| notable.is_useful(to));
        let arrows = targets.map(|&to| (state, to)).collect();
        w.light(FIRST, Highlight { arrows, ..Highlight::of([state]) }, Followed::Nothing);
        w.say(if notable.is_useful(state) {
            Say::Productions { variable, state: automaton.name(state).to_owned() }
        } else {
            Say::NoProductions { variable }
        });
    }
    w.summary = json!({ "grammar": text });
    w.result = Some(Document::Grammar(grammar));
}

pub fn derivation(
    w: &mut Working,
    document: &Document,
    automaton: &Automaton,
    text: &str,
) -> Result<(), TooLarge> {
    // The states that the variables stand for, where the grammar was made from an automaton.
    let (grammar, states) = match document {
        Document::Grammar(grammar) => (grammar.clone(), Vec::new()),
        _ => {
            conversion(w, document, automaton.clone());
            w.by_products.extend(w.result.take());
            (Grammar::of(automaton), variable_states(&automaton.nfa))
        }
    };
    // The search goes through all the productions for each variable at each place in the word.
    check_text_size(
        grammar.variables.len() * (text.chars().count() + 1),
        grammar.productions.len(),
    )?;
    let mut forms = vec![write_form(&grammar, &[], Some(StateId::new(0)))];
    w.open_grid([Label::from(""), Term::Production.into()]);
    w.put(0, 0, format!("  {}", forms[0]));
    let applied = read_word(text, &grammar.alphabet).ok().and_then(|word| grammar.derive(&word));
    let Some(applied) = applied else {
        w.summary = json!({ "derivation": null });
        w.answers_no = true;
        w.say(Say::NotDerived { word: visible(text).to_owned() });
        return Ok(());
    };
    let longest = grammar.variables.iter().map(str::len).max().unwrap_or(0);
    check_text_size(4 * applied.len(), text.len() + longest)?;
    let mut terminals = Vec::new();
    for step in applied {
        let at = if grammar.side == Side::Right { terminals.len() } else { 0 };
        terminals.splice(at..at, step.terminals.iter().copied());
        let production = format!(
            "{} → {}",
            grammar.variables.get(step.head),
            write_form(&grammar, &step.terminals, step.variable)
        );
        let (from, to) =
            (forms[forms.len() - 1].clone(), write_form(&grammar, &terminals, step.variable));
        w.put(forms.len(), 0, format!("⇒ {to}"));
        w.put(forms.len(), 1, production.clone());
        forms.push(to.clone());
        if let Some(&head) = states.get(step.head.index()) {
            let reached = step.variable.map(|variable| states[variable.index()]);
            let arrows = reached.iter().map(|&to| (head, to)).collect();
            let highlight = Highlight::reaching(&[head], &[reached.unwrap_or(head)]);
            w.light(FIRST, Highlight { arrows, ..highlight }, Followed::Nothing);
        }
        w.say(Say::Derived { from, to, production });
    }
    w.summary = json!({ "derivation": forms });
    Ok(())
}
