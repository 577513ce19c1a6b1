//! Random expressions and grammars, written in random dialects, keep their language.

use crate::automata::testing::{accepts, all_words, seeded};
use crate::automata::{Alphabet, Limit, Symbol};
use crate::notation::expression::Plus;
use crate::notation::{Context, Document, Form};
use proptest::collection::vec;
use proptest::prelude::*;
use std::collections::BTreeSet;

const ALPHABETS: [[&str; 2]; 2] = [["a", "b"], ["0", "1"]];
const EPSILONS: [&str; 12] =
    ["ε", "λ", "&", "Λ", "!", "∈", "є", "null", "()", "Epsilon", "\\varepsilon", "𝜖"];
const EMPTY_SETS: [&str; 5] = ["∅", "φ", "Φ", "{}", "\\emptyset"];

#[derive(Clone, Debug)]
enum Tree {
    Epsilon,
    Empty,
    Symbol(usize),
    Either,
    Union(Box<Tree>, Box<Tree>),
    Concat(Box<Tree>, Box<Tree>),
    /// From so many times to so many more, or to any number.
    Repeat(Box<Tree>, usize, Option<usize>),
}

impl Tree {
    /// Where in the word a match that starts at one of these places can end.
    fn ends(&self, word: &[Symbol], starts: &BTreeSet<usize>) -> BTreeSet<usize> {
        let after = |fits: &dyn Fn(usize) -> bool| {
            let starts =
                starts.iter().filter(|&&at| word.get(at).is_some_and(|it| fits(it.index())));
            starts.map(|at| at + 1).collect()
        };
        match self {
            Tree::Epsilon => starts.clone(),
            Tree::Empty => BTreeSet::new(),
            Tree::Symbol(symbol) => after(&|found| found == *symbol),
            Tree::Either => after(&|_| true),
            Tree::Union(left, right) => &left.ends(word, starts) | &right.ends(word, starts),
            Tree::Concat(left, right) => right.ends(word, &left.ends(word, starts)),
            Tree::Repeat(inner, least, more) => {
                let first = (0..*least).fold(starts.clone(), |at, _| inner.ends(word, &at));
                (0..more.unwrap_or(word.len())).fold(first, |at, _| &inner.ends(word, &at) | &at)
            }
        }
    }
}

fn any_tree() -> impl Strategy<Value = Tree> {
    let leaf = prop_oneof![2 => Just(Tree::Epsilon), 1 => Just(Tree::Empty), 2 => Just(Tree::Either), 9 => (0..2usize).prop_map(Tree::Symbol)];
    leaf.prop_recursive(4, 12, 2, |inner| {
        let boxed = inner.prop_map(Box::new);
        prop_oneof![
            2 => (boxed.clone(), boxed.clone()).prop_map(|(left, right)| Tree::Union(left, right)),
            3 => (boxed.clone(), boxed.clone()).prop_map(|(left, right)| Tree::Concat(left, right)),
            1 => boxed.clone().prop_map(|inner| Tree::Repeat(inner, 0, None)),
            1 => (boxed, 0..3usize, prop::option::of(0..3usize)).prop_map(|(inner, least, more)| Tree::Repeat(inner, least, more)),
        ]
    })
}

/// One writer's habits. Each is picked by its own random byte.
#[derive(Debug)]
struct Habits([u8; 16]);

impl Habits {
    fn pick<T: Copy>(&self, habit: usize, options: &[T]) -> T {
        options[usize::from(self.0[habit]) % options.len()]
    }

    fn symbols(&self) -> [&'static str; 2] {
        self.pick(0, &ALPHABETS)
    }

    fn symbol(&self, symbol: usize) -> String {
        let name = self.symbols()[symbol];
        let italic = if name < "a" { ["𝟎", "𝟏"] } else { ["𝑎", "𝑏"] }[symbol];
        let forms = ["N", "N", "N", "N", italic, "\\mathtt{N}", "'N' ", "\"N\" "];
        self.pick(1, &forms).replace('N', name)
    }

    /// `binding` is 0 in a union, 1 in a concatenation and 2 under a repeat.
    fn expression(&self, tree: &Tree, binding: u8) -> String {
        let union = self
            .pick(2, &["+", " + ", "|", " U ", "U", ",", "∪", " \\cup ", "\\mid ", " or ", "/"]);
        let [first, second] = self.symbols();
        let (text, own) = match tree {
            Tree::Epsilon => (format!("{} ", self.pick(3, &EPSILONS)), 2),
            Tree::Empty => (format!("{} ", self.pick(4, &EMPTY_SETS)), 2),
            Tree::Symbol(symbol) => (self.symbol(*symbol), 2),
            Tree::Either => {
                let form = self.pick(5, &["Σ", "\\Sigma ", "[X-Y]", "[XY]", "[X,Y]", "({X,Y})"]);
                (form.replace('X', first).replace('Y', second), 2)
            }
            Tree::Union(left, right) => {
                ([self.expression(left, 0), self.expression(right, 0)].join(union), 0)
            }
            Tree::Concat(left, right) => {
                let sign = self.pick(6, &["", "", " ", ".", " . ", "∘", "\\cdot ", "\\circ "]);
                ([self.expression(left, 1), self.expression(right, 1)].join(sign), 1)
            }
            Tree::Repeat(inner, least, more) => {
                let sign = match (least, more) {
                    (0, None) => self
                        .pick(7, &["*", "^*", "^{\\ast}", "\\*", "<sup>*</sup>", "∗"])
                        .to_owned(),
                    (1, None) => self.pick(8, &["^+", "⁺", "^{+}", "{1,}"]).to_owned(),
                    (0, Some(1)) => "?".to_owned(),
                    (_, Some(0)) => format!("^{{{least}}}"),
                    (_, None) => format!("{{{least},}}"),
                    (_, Some(more)) => format!("{{{least},{}}}", least + more),
                };
                (self.expression(inner, 2) + &sign, 1)
            }
        };
        let brackets = self.pick(9, &["(E)", "(E)", "( E )", "\\left(E\\right)"]);
        if own < binding { brackets.replace('E', &text) } else { text }
    }

    fn written_expression(&self, tree: &Tree) -> String {
        let pages = [
            "#",
            "#",
            "$#$",
            "R = #",
            "`#`",
            "Answer: $#$.",
            "```\n#\n```",
            "- **#**",
            "\\[ L_1 = # \\]",
        ];
        self.pick(10, &pages).replace('#', self.expression(tree, 0).trim_end())
    }

    fn written_grammar(&self, rules: &[Vec<Body>]) -> String {
        let names = self.pick(
            2,
            &[
                ["S", "A", "B"],
                ["q0", "q1", "q2"],
                ["<s>", "<x y>", "<z>"],
                ["S_{0}", "S_{1}", "S_{10}"],
                ["Even", "Odd", "S'"],
                ["s", "t", "p"],
            ],
        );
        let arrow =
            self.pick(4, &[" -> ", "->", " → ", " ::= ", " => ", " \\to ", " \\rightarrow "]);
        let body = |(terminals, variable): &Body| {
            let items = terminals.iter().map(|&symbol| self.symbol(symbol));
            let items: Vec<String> = items.chain(variable.map(|at| names[at].to_owned())).collect();
            if items.is_empty() {
                format!("{} ", self.pick(3, &EPSILONS))
            } else {
                items.join(self.pick(5, &["", " "]))
            }
        };
        let rule = |(head, bodies): (&str, &Vec<Body>)| {
            let between = self
                .pick(6, &[" | ", "|", " / ", " \\mid ", "\n  | ", "\nH"])
                .replace('H', &format!("{head}{arrow}"));
            format!("{head}{arrow}{}", bodies.iter().map(body).collect::<Vec<_>>().join(&between))
        };
        let mut rules: Vec<String> = names.into_iter().zip(rules).map(rule).collect();
        let (page, names_start) = self.pick(
            7,
            &[
                ("#", false),
                ("#.", false),
                ("P = { # }", false),
                ("```\n#\n```", false),
                ("V = {VS}\nT = {TS}\nP = {\n#\n}", false),
                ("G = ({VS}, {TS}, P, ST)\nP: #", true),
                ("Start symbol: ST\nProductions:\n#", true),
                ("G = ({VS}, {TS}, {#}, ST)", true),
            ],
        );
        if names_start {
            rules.reverse();
        }
        let page = page
            .replace("VS", &names.join(", "))
            .replace("TS", &self.symbols().join(","))
            .replace("ST", names[0]);
        page.replace('#', &rules.join(self.pick(8, &["\n", "\n", "; ", ", ", ",\n", ";\n", ".\n"])))
    }
}

/// Terminals, and perhaps a variable after them.
type Body = (Vec<usize>, Option<usize>);

fn generates(rules: &[Vec<Body>], word: &[Symbol]) -> bool {
    let word: Vec<usize> = word.iter().map(|symbol| symbol.index()).collect();
    let (mut pending, mut seen) = (vec![(Some(0), 0)], BTreeSet::new());
    while let Some((variable, done)) = pending.pop() {
        if let (true, Some(variable)) = (seen.insert((variable, done)), variable) {
            let fitting = rules[variable].iter().filter(|body| word[done..].starts_with(&body.0));
            pending.extend(fitting.map(|body| (body.1, done + body.0.len())));
        }
    }
    seen.contains(&(None, word.len()))
}

/// With the alphabet, one reading has the language, and there is a warning if there are several.
/// Without it, the usual reading has the language, or there is a warning or an error.
fn assert_read(form: Form, text: &str, symbols: [&str; 2], holds: impl Fn(&[Symbol]) -> bool) {
    let (alphabet, limit): (Alphabet, _) = (symbols.into_iter().collect(), Limit::default());
    let read = |alphabet| {
        Document::readings(
            text,
            Some(form.format()),
            Context { alphabet, plus: Plus::Union, limit: &limit },
        )
    };
    let is_right = |document: &Document| {
        let automaton = document.clone().automaton(&alphabet, &limit).unwrap();
        automaton.alphabet == alphabet
            && all_words(2, 4).iter().all(|word| accepts(&automaton.nfa, word) == holds(word))
    };
    let readings = read(&alphabet).unwrap_or_else(|problem| panic!("{text}: {problem:?}"));
    assert!(readings.iter().any(|reading| is_right(&reading.value)), "{text}");
    assert!(readings.len() == 1 || !readings[0].warnings.is_empty(), "{text}");
    if let Ok(readings) = read(&Alphabet::default()) {
        assert!(
            !readings[0].warnings.is_empty() || is_right(&readings[0].value),
            "with no alphabet: {text}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(super::mutation::cases() / 2))]

    #[test]
    fn an_expression_keeps_its_language_in_any_dialect(tree in any_tree(), habits in any::<[u8; 16]>().prop_map(Habits)) {
        let holds = |word: &[Symbol]| tree.ends(word, &BTreeSet::from([0])).contains(&word.len());
        assert_read(Form::Expression, &habits.written_expression(&tree), habits.symbols(), holds);
    }

    #[test]
    fn a_grammar_keeps_its_language_in_any_dialect(
        rules in vec(vec((vec(0..2usize, 0..3), prop::option::of(0..3usize)), 1..4), 3),
        habits in any::<[u8; 16]>().prop_map(Habits),
    ) {
        assert_read(Form::Grammar, &habits.written_grammar(&rules), habits.symbols(), |word| generates(&rules, word));
    }
}
