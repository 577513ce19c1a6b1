//! What is read is shown as a tree in brackets, so that no test leans on the printer.

use super::*;
use crate::i18n::Lang;
use crate::notation::Problem;
use proptest::prelude::*;

const FUNCTIONS: [&str; 9] =
    ["count", "length", "prime", "next_prime", "δ", "δ1", "star", "union", "at"];

fn read(names: NameStyle, symbols: &str, text: &str) -> Result<Term, Problem> {
    let alphabet = symbols.chars().map(String::from).collect();
    let verbatim_functions = &["contains"];
    read_term(
        text,
        Syntax { alphabet: &alphabet, names, functions: &FUNCTIONS, verbatim_functions },
    )
}

fn tree(term: &Term) -> String {
    let head = match &term.node {
        Node::Number(text) | Node::Name(text) => return text.clone(),
        Node::Quoted(text) => return format!("'{text}'"),
        Node::Verbatim(text) => return format!("<{text}>"),
        Node::Call(name, _) => name.clone(),
        Node::Binary(_, operator, _) => operator.sign().to_owned(),
        Node::Compare(_, links) => links.iter().map(|(relation, _)| relation.sign()).collect(),
        node => format!("{node:?}").chars().take_while(|c| c.is_alphabetic()).collect(),
    };
    let children = term.node.children().into_iter().map(|child| format!(" {}", tree(child)));
    format!("[{head}{}]", children.collect::<String>())
}

/// Each spelling, and what is printed for it, is read as this tree.
#[track_caller]
fn assert_read(names: NameStyle, symbols: &str, spellings: &[&str], wanted: &str) {
    for text in spellings {
        let term = read(names, symbols, text).unwrap_or_else(|it| panic!("{text}: {it:?}"));
        assert_eq!(tree(&term), wanted, "{text}");
        let written = write_term(&term, &[]);
        assert_eq!(tree(&read(names, symbols, &written).unwrap()), wanted, "{written}");
    }
}

#[test]
fn words_with_exponents_are_read_in_every_spelling() {
    let same =
        |symbols, spellings, wanted| assert_read(NameStyle::Letters, symbols, spellings, wanted);
    same(
        "ab",
        &["a^(p+1) b^p", "a^{p+1}b^p", "aᵖ⁺¹bᵖ", r"$\mathtt{a}^{p+1}\,𝑏^p$", "a**(p + 1) b**p."],
        "[Row [Power a [+ p 1]] [Power b p]]",
    );
    same("ab", &["a^2nb^n", "a^(2n) b^n", "a²ⁿbⁿ"], "[Row [Power a [Row 2 n]] [Power b n]]");
    same("01", &["0^n1^n", "0ⁿ1ⁿ"], "[Row [Power 0 n] [Power 1 n]]");
    same("ab", &["ab^n(ab)^n"], "[Row a [Power b n] [Power [Row a b] n]]");
    same(
        "ab#",
        &["w#w^R", "w # wᴿ", "w \"#\" w^{R}", r"w\#w^R", "w '#' w^R"],
        "[Row w '#' [Reverse w]]",
    );
    same("ab", &["a^p!b", "a^(p!) b # why"], "[Row [Power a [Factorial p]] b]");
    same("a", &["a^2^n", "a^{2^n}"], "[Power a [Power 2 n]]");
    same("a", &["a^next_prime(p)", "a^próximo_primo(p)"], "[Power a [next_prime p]]");
    same("a", &["n^2m"], "[Row [Power n 2] m]");
    same("a", &["w_1 w2", "w₁w₂", "w_{1}w_{2}"], "[Row w1 w2]");
    same("ab", &["ε", "eps", r"\varepsilon", "λ"], "ε");
}

#[test]
fn languages_are_read_as_books_write_them() {
    let same = |spellings, wanted| assert_read(NameStyle::Letters, "ab", spellings, wanted);
    same(
        &["{ w : |w|_a < 2|w|_b }", r"\{ w \mid |w|_{a} \lt 2 |w|_b \}", "{w | |w|ₐ<2|w|_b}"],
        "[SuchThat w [< [Bars w a] [Row 2 [Bars w b]]]]",
    );
    same(
        &["{a^i : i, j ≥ 0}", r"{a^i : i \geq 0 \text{ and } j >= 0}", "{a^i : i>=0 e j>=0}"],
        "[SuchThat [Power a i] [And [≥ i 0] [≥ j 0]]]",
    );
    same(&["{w ∈ {a,b}* | w = w^R}"], "[SuchThat [∈ w [Star [Set a b]]] [= w [Reverse w]]]");
    same(&["0 <= i < j != k", "0 ≤ i < j ≠ k"], "[≤<≠ 0 i j k]");
    same(&["||w| - |x||"], "[Bars [- [Bars w] [Bars x]]]");
    same(&["1 - 2 - 3 * -n mod 2"], "[- [- 1 2] [% [* 3 [Negative n]] 2]]");
    same(
        &[
            "not prime(n) or i == 1 and j = 2",
            "não primo(n) ou i = 1 e j = 2",
            "!prime(n) || i=1 && j=2",
        ],
        "[Or [Not [prime n]] [And [= i 1] [= j 2]]]",
    );
    same(&["0 if |y| = 1 else 2", "0 se |y| = 1 senão 2"], "[Conditional 0 [= [Bars y] 1] 2]");
}

#[test]
fn the_lines_of_a_construction_are_read() {
    let same = |spellings, wanted| assert_read(NameStyle::Whole, "ab", spellings, wanted);
    same(
        &[
            "(p, h), c -> (δ1(p, e), h) for e in Σ",
            "(p,h),c → (delta_1(p,e),h) para cada e em Sigma",
        ],
        "[For [Arrow [Tuple [Tuple p h] c] [Tuple [δ1 p e] h]] e Σ]",
    );
    same(&["seen if p not in F1", "seen se p ∉ F₁"], "[For seen [∉ p F1]]");
    same(
        &["{δ(p, c) for p in S for c in Σ if p != s}", "{δ(p, c) for p in S, c in Σ if p ≠ s}"],
        "[Set [For [δ p c] p S c Σ [≠ p s]]]",
    );
    same(
        &["S ∪ T ∩ F ∖ {} == ∅", r"S union T intersection F \ ∅ = {}"],
        "[= [∖ [∪ S [∩ T F]] [Set]] [Set]]",
    );
    same(&["(p', \"new\", 0)"], "[Tuple p' 'new' 0]");
    same(&["star(A) == union(A, B)", "estrela(A) = união(A, B)"], "[= [star A] [union A B]]");
}

#[test]
fn conditions_keep_their_words() {
    let same =
        |symbols, spellings, wanted| assert_read(NameStyle::Whole, symbols, spellings, wanted);
    same("01", &["count(01) % 2 >= 1"], "[≥ [% [count 01] 2] 1]");
    same("", &["contains(<or.) AND length > 3"], "[And [contains <<or.>] [> length 3]]");
    same("e-", &["at(-1) == - or at(2) != e"], "[Or [= [at [Negative 1]] '-'] [≠ [at 2] e]]");
}

#[test]
fn a_problem_is_shown_in_what_was_typed() {
    let cases = [
        ("aⁿ (b", "(", "A bracket is not closed."),
        ("aⁿ b)", ")", "This bracket closes nothing."),
        ("2 |w", "|", "This | is not closed. A length is written |w|."),
        (r"n \geq * 2", "*", "Something is missing before *."),
        ("n +", "", "Something is missing at the end."),
        ("a^ + 1", "^", "After ^ comes an exponent, as in a^n or a^(n+1)."),
        (r"a \foo b", r"\foo", r"The command \foo is not known here."),
        ("prme(n)", "prme", "There is no function called prme. Did you mean prime?"),
        ("a @ b", "@", "@ has no meaning here. A symbol can be written in quotes: \"@\"."),
    ];
    for (text, part, sentence) in cases {
        let problem = read(NameStyle::Letters, "ab", text).unwrap_err();
        let place = problem.place.unwrap();
        assert_eq!((&place.text[place.span], &*Lang::En.say(&problem.cause)), (part, sentence));
    }
}

#[test]
fn deep_terms_meet_the_limit() {
    for opening in ["(", "{", "not ", "-", "2^", "1+", "|", "count(", "|w|_", "1 if 1 else "] {
        let problem = read(NameStyle::Letters, "", &(opening.repeat(5000) + "1")).unwrap_err();
        assert!(matches!(problem.cause, crate::notation::Cause::TooDeep { .. }), "{opening}");
    }
}

#[test]
fn lines_have_keys_comments_and_continuations() {
    let keys = [(0, "word palavra"), (1, "pump")];
    let alphabet = ["a", "b"].into_iter().collect();
    let syntax = Syntax {
        alphabet: &alphabet,
        names: NameStyle::Letters,
        functions: &[],
        verbatim_functions: &[],
    };
    let text = "# a proof\nPalavra = a^p # first\n   b^p\n\npump:  # to do\n";
    let lines = read_lines(text, &keys, &alphabet).unwrap();
    assert_eq!(
        lines.iter().map(|it| (it.key, it.is_blank)).collect::<Vec<_>>(),
        [(0, false), (1, true)]
    );
    assert_eq!(tree(&lines[0].term(text, syntax).unwrap()), "[Row [Power a p] [Power b p]]");
    assert_eq!(lines[1].term(text, syntax).unwrap_err().place.unwrap().line, 5);
    let said = |text| Lang::En.say(&read_lines(text, &keys, &alphabet).unwrap_err().cause);
    assert_eq!(said("wrod: a"), "No line starts with wrod. Did you mean word?");
    assert_eq!(said("a^p"), "A line starts with a key and a colon. The keys are word and pump.");
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::with_cases(2000)
    })]

    #[test]
    fn any_text_is_read_or_refused(text in r#"([ abe1nRⁿ₁(){}|^_,:!*<=\\'"“#$＂-]|if|for|in|contains){0,12}"#) {
        for names in [NameStyle::Whole, NameStyle::Letters] {
            match read(names, "ab", &text) {
                Ok(term) => prop_assert!(text.get(term.span).is_some()),
                Err(problem) => prop_assert!(!Lang::Pt.say(&problem.cause).is_empty()),
            }
        }
    }
}
