//! Tables as people write them in documents.

use super::{assert_read, assert_unread};

/// Each accepts a*b.
pub const TABLES: &[&str] = &[
    "From;a;b;\n-> p;p;r;\n* r;;;",
    "Present state,a,b\n->p,p,r\nr*,,",
    "| q | a | b |\n| -> p | p | r |\n| r* | | |",
    "Current state  a  b\n-> p  p  r\nr *  -  -",
    "State   Input a   Input b\np (start)   p   r\nr (final)   -   -",
    "   a b\np  p r\nr  - -\nStart: p\nF = {r}",
    "| Zustand | `a` | **b** |\n|---|---|---|\n| → **p** | p | **r** |\n| * *r* | φ | none |",
    "| | on 'a' | δ(q, b) | Notes |\n|-|-|-|-|\n| p (initial) | p (stay) | r* | waits |\n| ((r)) | — | dead | |",
    "| $\\delta$ | $a$ | $b$ | $\\varepsilon$ |\n|:-:|:-:|:-:|:-:|\n| $\\to q_0$ | $\\{q_0\\}$ | $\\emptyset$ | $q_{2}$ |\n| $q_1^*$ | | | |\n| q<sub>2</sub> | | $\\\\{q_1\\\\}$ | |",
    "| State | x = a | x = b | Accepting? |\n|---|---|---|---|\n| &rarr; p | p | r | no |\n| r | - | - | ✓ |",
    "| Type | State | a | b | ε-closure |\n|---|---|---|---|---|\n| start | p | p | r | p |\n| final | r | - | - | r |",
    "| State | Next state | |\n|---|---|---|\n| | a | b |\n| → p | p | r |\n| ← r | - | - |",
    "| State | Input | Next state |\n|---|---|---|\n| → p | a | p |\n| | b | r (accept) |",
    "| | → p | * r |\n|---|---|---|\n| a | p | - |\n| b | r | - |",
    "# Answer\n\nM = ({p, r}, {a, b}, δ, p, {r})\n\n| δ | a | b |\n|---|---|---|\n| p | p | r |\n| r | - | - |\n\n| Word | Result |\n|---|---|\n| ab | yes |",
    "| State | Meaning |\n|---|---|\n| p (start) | waits |\n| r | done (accepting) |\n\n| State | a | b |\n|---|---|---|\n| p | p | r |\n| r | - | - |",
    "### Start state\n**p**\n### Moves\n> | State | a | b |\n> |---|---|---|\n> | p | p | r |\n> | r | - | - |\n\nSo r is the only accepting state. r is an accepting state.",
    "#+NAME: answer\n| State | a | b |\n|-------+---+---|\n| -> p  | p | r |\n| r+    |   |   |",
    "┌─────┬───┬───┐\n│     │ a │ b │\n├─────┼───┼───┤\n│ → p │ p │ r │\n│ ★ r │ - │ - │\n└─────┴───┴───┘",
    "\\begin{tabular}{|r||c|c|} \\hline\n & \\multicolumn{2}{c|}{Input} \\\\ % & c\nState & $a$ & \\textbf{b} \\\\ \\hline\n$\\rightarrow p$ & $p$ & $\\{r\\}$ \\\\[2pt]\n$\\ast r$ & $\\varnothing$ & -- \\\\ \\hline\n\\end{tabular}",
    "$$\\begin{array}{cc|cc} & & a & b \\\\ \\to & q_0 & q_0 & q_1 \\\\ * & q_1 & - & - \\end{array}$$",
];

#[test]
fn every_table_is_read_without_a_warning() {
    for text in TABLES {
        assert_read(text, "", "a*b", &[]);
        assert_read(text, "a,b", "a*b", &[]);
    }
}

fn markdown(rows: &[&str]) -> String {
    format!("| {} |\n|---|\n| {} |", rows[0], rows[1..].join(" |\n| "))
}

#[test]
fn a_guess_comes_with_a_warning() {
    for (rows, alphabet, expression, warning) in [
        (&["δ | a", "→ p | pr", "* r | -"][..], "", "aa*", "informal-cell-is-set"),
        (
            &["δ | a | Colour", "→ p | r | red", "* r | - | blue"],
            "",
            "a",
            "informal-column-skipped",
        ),
        (&["δ | Input a", "→ p | r", "r | -"], "", "∅", "no-accepting"),
        (&["δ | a | &", "→ p | p | r", "* r | - | -"], "", "a*\"&\"", "graph-maybe-epsilon"),
        (&["δ | a | e", "→ p | p | r", "* r | - | -"], "a", "a*", "graph-taken-for-epsilon"),
    ] {
        assert_read(&markdown(rows), alphabet, expression, &[warning]);
    }
    let table = markdown(&["δ | a", "→ p | r", "* r | -"]);
    assert_read(&format!("{table}\n\nF = {{p}}"), "", "a", &["graph-note-disagrees"]);
    let bare = markdown(&["δ | a", "p | r", "r | -"]);
    let traced = format!("Start: p\nFinal: r\n{bare}\nInitial state: p\nFinal state: p");
    assert_read(&traced, "", "a", &["graph-note-disagrees"]);
    assert_read(&format!("{table}\n\n{table}"), "", "a", &["graph-several-automata"]);
}

#[test]
fn a_symbol_of_the_alphabet_is_never_markup() {
    for symbol in ["&", "$x$", "'a'", "digit", "notes", "final"] {
        let table = markdown(&[&format!("δ | {symbol}"), "→ p | r", "* r | -"]);
        assert_read(&table, &format!("\"{symbol}\""), &format!("\"{symbol}\""), &[]);
    }
    assert_read(" a\n-> p r+\nr+ -", "", "∅", &[]);
}

#[test]
fn a_fault_in_an_informal_table_is_told_at_its_line() {
    for (rows, cause, line) in [
        (&["State | Input a", "p | p"][..], "no-initial", 0),
        (&["State | Input a", "p (start) | r"], "unknown-state", 3),
        (&["State | Input a | Input b", "p (start) | p"], "cell-count", 3),
        (&["State | Input a", "p (start) | p", "→ r | p"], "two-initials", 4),
        (&["State | Input a", "p (start) | p", "**p** | p"], "repeated-state", 4),
        (&["State | Input a | 'a'", "p (start) | p | p"], "repeated-symbol", 1),
        (&["State | a", "→ p | (p, X, R)"], "graph-not-finite", 3),
        (&["State | a", "→ p | p/1"], "graph-not-finite", 3),
        (&["State | Meaning", "p (start) | waits"], "informal-no-moves", 1),
        (&["a | b", "→ p | p"], "cell-count", 3),
    ] {
        assert_unread(&markdown(rows), cause, line);
    }
}
