//! Workings between automata, expressions and grammars.

use super::{Cell, Label, MOST_BYTES, Say, Term, Working, check_text_size};
use crate::automata::apen::apen;
use crate::automata::eliminate::{Node, eliminate_with, expression};
use crate::automata::grammar::{Grammar, Side};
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
        w.show(automaton, Say::FirstExpression { expression: written(&regex) });
    }
    let result = Automaton::numbered(
        alphabet.clone(),
        thompson_with(&regex, alphabet.len(), limit, |_| {})?,
    );
    let name = |state| result.name(state).to_owned();
    w.open_table(&result);
    let mut shown = vec![false; result.names.len()];
    thompson_with(&regex, alphabet.len(), limit, |piece| {
        for state in [piece.start, piece.end]
            .into_iter()
            .filter(|state| !std::mem::replace(&mut shown[state.index()], true))
        {
            w.put(state.index(), 0, format!("   {}", name(state)));
        }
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
    w.say(Say::ThompsonEnd { start: name(result.nfa.initial), end: name(end) });
    w.set_result(result);
    Ok(())
}

pub fn elimination(w: &mut Working, automaton: &Automaton, plus: Plus) -> Result<(), TooLarge> {
    let [start, end] = ["s", "f"].map(|name| automaton.names.fresh(name));
    let name = |node| match node {
        Node::Start => start.as_str(),
        Node::State(state) => automaton.name(state),
        Node::End => end.as_str(),
    };
    let written = |regex: &Regex| write_expression(regex, &automaton.alphabet, plus);
    let mut bytes = 0;
    let regex = eliminate_with(&automaton.nfa, |removed, arrows| {
        if bytes > MOST_BYTES {
            return;
        }
        w.open_grid([Term::From, Term::To, Term::Expression]);
        for (row, (from, to, label)) in arrows.iter().enumerate() {
            w.put(row, 0, name(from));
            w.put(row, 1, name(to));
            let label = written(label);
            bytes += 3 * size_of::<Cell>() + name(from).len() + name(to).len() + label.len();
            w.put(row, 2, label);
        }
        w.say(match removed {
            Some(state) => Say::Eliminated { state: automaton.name(state).to_owned() },
            None => Say::Arrows { start: start.clone(), end: end.clone() },
        });
    })?;
    check_text_size(1, bytes)?;
    w.say(Say::Expression { expression: written(&regex) });
    w.summary = json!({ "expression": written(&regex) });
    w.result =
        Some(Document::Expression(Expression { regex, alphabet: automaton.alphabet.clone() }));
    Ok(())
}

/// From a grammar to its automaton, and from anything else to a grammar.
pub fn conversion(w: &mut Working, document: &Document, automaton: Automaton) {
    if let Document::Grammar(grammar) = document {
        w.show(&automaton, Say::GrammarAutomaton { left: grammar.side == Side::Left });
        return w.set_result(automaton);
    }
    w.show(&automaton, Say::Given);
    let grammar = Grammar::of(&automaton);
    let text = write_grammar(&grammar);
    w.open_grid([Term::Production]);
    let (nfa, notable) = (&automaton.nfa, apen(&automaton.nfa));
    // The variables are the useful states, the initial one first.
    let others = nfa.states().filter(|&state| state != nfa.initial && notable.is_useful(state));
    let variables = grammar.variables.iter().zip([nfa.initial].into_iter().chain(others));
    for (row, (line, (variable, state))) in text.lines().zip(variables).enumerate() {
        w.put(row, 0, line.replacen("->", "→", 1));
        let variable = variable.to_owned();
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
    let grammar = match document {
        Document::Grammar(grammar) => grammar.clone(),
        _ => {
            conversion(w, document, automaton.clone());
            w.result = None;
            Grammar::of(automaton)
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
        w.say(Say::Derived { from, to, production });
    }
    w.summary = json!({ "derivation": forms });
    Ok(())
}
