//! Five-tuples and lists of moves.

use super::{assert_read, assert_unread};

/// Each accepts a*b.
pub const LISTS: &[&str] = &[
    "Q = {p, r},\nΣ = {a, b},\nq0 = p,\nF = {r},\nδ(p,a) = p,\nδ(p,b) = r.",
    "M = ({p,r}, {a,b}, δ, p, {r})\nδ(p, a) = {p}   δ(p, b) = {r}\nδ(r, a) = ∅",
    "M = ({a,b}, {p,r}, δ, p, {r})\ndelta(p, a) -> p; delta(p, b) -> r",
    "A = (Q, Σ, δ, q0, F)\nQ = {q0, q1}, F = {q1}\nδ = {(q0,a,q0), (q0,b,q1)}",
    "- **Start state:** $q_0$\n- **Final states ($F$):** $\\{q_1\\}$\n$$\\begin{aligned}\n\\delta(q_0, a) &= q_0 \\\\\n\\delta(q_0, b) &= q_{1}\n\\end{aligned}$$",
    "Estado inicial: p\nEstados finais: r\nTransições:\np,a,p\np,b,r",
    "# a comment\ninitial p\nfinal r\np a p # stays\np b r",
    "start: start\nfinal: final\nstart a start\nstart b final",
    "start: 0\naccept: 1\n0 0 a\n0 1 b",
    "#states\np\nr\n#initial\np\n#accepting\nr\n#alphabet\na\nb\n#transitions\np:a>p\np:b>r",
    "p is the initial state. The accepting state is r.\np --a--> p\np -b-> r",
    "start = p\nF = {\n r\n}\np -> p : a\np -> m on ε\nm: b -> r, a -> ∅",
    "start: {p}\nfinal: {{p,r}}\nδ({p}, a) = {p}\nδ({p}, b) = {r, p}",
];

#[test]
fn every_list_is_read_without_a_warning() {
    for text in LISTS {
        assert_read(text, "", "a*b", &[]);
        assert_read(text, "a,b", "a*b", &[]);
    }
}

#[test]
fn what_is_skipped_or_guessed_is_warned_of() {
    for (text, expression, warnings) in [
        ("F = {q1}\nδ(q0,a) = q1", "a", &["graph-initial-guessed"][..]),
        ("start: p\nδ(p,a) = r", "∅", &["no-accepting"]),
        ("My first answer\nstart: p\nF = {r}\nδ(p,a) = r", "a", &["moves-line-skipped"]),
        ("Q = {p,r}\nstart: p\nF = {r}\nδ(p,a) = R", "∅", &["moves-undeclared"]),
        ("start: p\nF = {r, x}\nδ(p,a) = r", "a", &["graph-unknown-in-note"]),
        ("start: 0\nfinal: 1\n0 1 0\n0 0 1\n1 0 0", "1*0(01*0)*", &["moves-symbol-in-middle"]),
    ] {
        assert_read(text, "", expression, warnings);
    }
    assert_read("Σ = {a}\nstart: p\nF = {r}\nδ(p,&) = r", "", "ε", &[]);
}

#[test]
fn a_line_that_was_meant_as_a_move_is_never_skipped() {
    for (line, cause) in [
        ("δ(p,b) r", "moves-unreadable"),
        ("δ(p,b) = r or else p", "moves-unreadable"),
        ("p b", "moves-unreadable"),
        ("δ(p,b) = (r, X, L)", "graph-not-finite"),
        ("δ(p,b,Z) = {(r, AZ)}", "graph-not-finite"),
    ] {
        assert_unread(&format!("start: p\nF = {{r}}\nδ(p,a) = r\n{line}"), cause, 4);
    }
}
