//! Each way that people write expressions and grammars, with and without a known alphabet.

use super::told;
use crate::notation::testing::{assert_same, cause, document};
use crate::notation::{Document, Form};

fn read(form: Form, text: &str, alphabet: &str) -> (Document, Vec<String>) {
    let read = document(Some(form.format()), text, alphabet);
    let (document, warnings) = read.unwrap_or_else(|problem| panic!("{text}: {problem:?}"));
    assert_eq!(document.form(), form, "{text}");
    (document, warnings.iter().map(cause).collect())
}

/// Each text has the language of its expression, and gives just these warnings.
#[track_caller]
fn assert_all(form: Form, alphabet: &str, warnings: &[&str], cases: &[(&str, &str)]) {
    for (text, expression) in cases {
        let (document, found) = read(form, text, alphabet);
        assert_eq!(found, warnings, "{text}");
        assert_same(document, expression);
    }
}

#[test]
fn what_has_one_meaning_needs_no_alphabet() {
    let cases = [
        ("𝑎∘𝑏*", "ab*"),
        ("$a^*b$", "a*b"),
        (r"\{a, ab\}^{\star} \cup \lambda", "(a+ab)*"),
        ("$$\na^*\nb\n$$", "a*b"),
        ("^a?b$", "b+ab"),
        ("(a|)(|b)()", "ε+a+b+ab"),
        ("a{2}b{1,2}", "aab+aabb"),
        ("a{2,}b{,2}", "aaa*(ε+b+bb)"),
        ("(?:[a-b]b)^(2)", "(a+b)b(a+b)b"),
        ("[(ab)*+b]a", "(ab)*a+ba"),
        ("{0,1}*1{0,1}", "(0+1)*1(0+1)"),
        ("1{0,1}*", "1(0+1)*"),
        ("b) **ab\\***", "ab*"),
        (r"[0-1]\.1", "(0+1)\".\"1"),
        ("(^+a)b", "b+ab"),
    ];
    assert_all(Form::Expression, "", &[], &cases);
    assert_all(Form::Expression, "", &[], &[("a{1,10}", "a(a?)^9")]);
    assert_all(Form::Expression, "a,b,0,1,.", &[], &cases);
}

#[test]
fn a_sign_is_notation_where_the_alphabet_lacks_it() {
    let cases = [
        ("(a+b)*.a.a", "(a+b)*aa"),
        (".*ab.", "(a+b)*ab(a+b)"),
        ("(aUb)(a u b)(a,b)(a/b)", "(a+b)^4"),
        ("(a+&)(b+$)", "(a+ε)(b+ε)"),
        ("(a+NULL)b+phi", "ab+b"),
        ("L(M) = $ab$;", "ab"),
        ("/a*b/", "a*b"),
        ("'a'*'ab'", "a*ab"),
    ];
    assert_all(Form::Expression, "a,b", &[], &cases);
    for (text, _) in cases {
        let (_, warnings) = read(Form::Expression, text, "");
        assert!(warnings[0].starts_with("dialect-taken-for-"), "{text}");
    }
    let cases =
        [("[^a]\\w", "b(a+b)"), ("\"ab\"*", "(ab)*"), ("\"(a+b)*\"", "(a+b)*"), ("2. L(ab)", "ab")];
    assert_all(Form::Expression, "a,b", &[], &cases);
    assert_all(
        Form::Expression,
        "0-3",
        &[],
        &[("(0+1+...+3)0", "(0+1+2+3)0"), ("\\d", "0+1+2+3"), ("(1-3)", "1+2+3")],
    );
    assert_all(Form::Expression, "if,x", &[], &[("(ifx)*if", "(\"if\"x)*\"if\"")]);
}

#[test]
fn a_sign_is_a_symbol_where_the_alphabet_has_it() {
    for sign in
        [".", "U", ",", "&", "$", "!", "/", "Λ", "φ", "∈", "=", "'", "𝑎", "∘", "#", "[", "e"]
    {
        let (text, quoted) = (format!("a{sign}a{sign}"), format!("a\"{sign}\"a\"{sign}\""));
        assert_all(Form::Expression, &format!("a,\"{sign}\""), &[], &[(&text, &quoted)]);
        let text = format!("S -> a{sign}S |{sign}");
        let quoted = format!("(a\"{sign}\")*\"{sign}\"");
        assert_all(Form::Grammar, &format!("a,\"{sign}\""), &[], &[(&text, &quoted)]);
    }
    assert_all(Form::Expression, "n,u,l", &[], &[("null", "n u l l")]);
}

#[test]
fn with_no_alphabet_a_sign_stays_a_symbol_and_is_told() {
    let told = ["dialect-taken-for-symbol"];
    assert_all(
        Form::Expression,
        "",
        &told,
        &[("a.b", "a\".\"b"), ("a+&", "a+\"&\""), ("a U b", "a\"U\"b")],
    );
    assert_all(Form::Grammar, "", &told, &[("S -> a/b", "a\"/\"b"), ("S -> a;", "a\";\"")]);
    assert_all(Form::Expression, "", &[], &[("SUM", "S\"U\"M"), ("(d|e)*", "(d+\"e\")*")]);
    assert_all(
        Form::Grammar,
        "",
        &["dialect-taken-for-notation"],
        &[("S -> aS / bS | ε", "(a+b)*")],
    );
}

#[test]
fn a_guess_that_may_hide_a_slip_is_told() {
    let told = ["dialect-taken-for-epsilon"];
    assert_all(
        Form::Expression,
        "a,b",
        &told,
        &[("(a+e)b", "ab+b"), ("a*&b*", "a*b*"), ("!a", "a")],
    );
    assert_all(Form::Expression, "a,b", &["expression-range-narrowed"], &[("[a-z]", "a+b")]);
    assert_all(Form::Grammar, "a", &["grammar-empty-right-side"], &[("S -> aS\nS ->", "a*")]);
}

#[test]
fn grammars_come_in_many_layouts() {
    let texts = [
        "G = ({S, A}, {a, b}, P, S)\nwhere the rules are\nP = {\n  A → bA | &,\n  S → aA\n}",
        "VN = {S, A, Z};\nVT = {a, b};\nP = { S -> aA | aZ, A -> bA, A -> λ }.",
        "Terminais: a, b\nVariáveis: X, Y\nSímbolo inicial: Y\nX => bX / vazia\nY => aX",
        "S,A\na,b\nS\nA->bA\nA->#\nS->aA",
        "1. S --> aA\n2. A --> bA |\n    ^",
        "- **S** → a**A**\n- **A** → b**A** | ()",
        "\\begin{align*}\nS &\\to aA \\\\\nA &\\to bA \\\\\n &\\mid \\epsilon\n\\end{align*}",
        r"$S \to aA,\quad A \to bA \mid \varepsilon$",
        "start : 'a' rest ;\nrest : 'b' rest\n  |\n  ;",
        "G = <V, T, S, P>\nT = [a, b]\nS ->\n aA\nA -> bA | λ",
        ">S -> aA\n>\n> A -> bA | ε",
        "3\nS A\na b\nS\nA -> bA | ε\nS -> aA",
        "S = aA\nA = bA + ε",
        "// a, then b's\n⟨first⟩ ::= \"a\" ⟨rest⟩ // one\n⟨rest⟩ ::= \"bb\" ⟨rest⟩ | b | ''",
        "[p] -> a[p,q]\n[p,q] -> b[p,q] | $ | φ",
        "S -> a.A A -> b.A | #",
    ];
    for text in texts {
        let (grammar, warnings) = read(Form::Grammar, text, "a,b");
        assert!(warnings.iter().all(|warning| warning == "title-skipped"), "{text}: {warnings:?}");
        assert_same(grammar, "ab*");
    }
    assert_all(Form::Grammar, "", &[], &[(texts[1], "ab*"), (texts[2], "ab*"), (texts[6], "ab*")]);
    assert_eq!(document(None, texts[0], "").unwrap().0.form(), Form::Grammar);
}

#[test]
fn what_cannot_be_read_is_refused_at_its_place() {
    let nested = format!("{}a{}", "(".repeat(40), "){1,2}".repeat(40));
    for (form, text, alphabet, cause, underlined) in [
        (Form::Expression, "[b-a]", "", "expression-bad-range", "b-a"),
        (Form::Expression, "[^a]b", "", "expression-negation-needs-alphabet", "[^a]"),
        (Form::Expression, "a{3,2}", "", "expression-count-backwards", "{3,2}"),
        (Form::Expression, "a+aa+...", "a", "expression-ellipsis", "..."),
        (Form::Expression, r"\overline{a}", "a", "dialect-unknown-command", r"\overline"),
        (Form::Expression, "[a+b)", "", "unclosed-bracket", "["),
        (
            Form::Expression,
            "a{99999999999999999999}",
            "",
            "number-too-large",
            "{99999999999999999999}",
        ),
        (Form::Expression, &nested, "", "too-large", ""),
        (Form::Expression, &"[a-z]".repeat(40_000), "", "too-large", ""),
        (Form::Grammar, "q0 -> aq1\nq1 -> bq2", "", "grammar-unknown-variable", "q2"),
        (Form::Grammar, "S -> aA\nSa -> b\nA -> a", "", "grammar-bad-head", "Sa"),
        (Form::Grammar, "S -> aT\nT = b", "", "grammar-no-arrow", "T = b"),
        (Form::Grammar, "S = A\nA -> b\nS -> a", "", "grammar-no-arrow", "S"),
        (Form::Grammar, "q0 -> aq0\nF = {q0}", "", "grammar-no-arrow", "F = {q0}"),
        (Form::Grammar, "Start: X\nS -> a", "", "grammar-unknown-start", "X"),
        (Form::Grammar, "S -> aS | ?", "a", "grammar-lost-epsilon", "?"),
        (Form::Grammar, "S => aS => aa", "a", "grammar-not-linear", "aS => aa"),
    ] {
        let problem = document(Some(form.format()), text, alphabet).map(drop).expect_err(text);
        let (found, _, place) = told(problem);
        assert_eq!((found.as_str(), place.as_str()), (cause, underlined), "{text}");
    }
}
