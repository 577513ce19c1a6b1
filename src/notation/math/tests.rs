use super::{MathWarning, in_characters, read_prose};

fn shown(text: &str) -> (String, Vec<MathWarning>) {
    let mut warnings = Vec::new();
    (in_characters(&read_prose(text, &mut warnings)), warnings)
}

#[test]
fn formulas_are_written_as_a_book_would_print_them() {
    for (written, expected) in [
        (r"Is $\{0^n 1^n \mid n \ge 0\}$ regular?", "Is {0ⁿ1ⁿ | n ≥ 0} regular?"),
        (r"$a^{n+1}b^{2n}c^q d^{p+q}$", "aⁿ⁺¹b²ⁿc^(q)d^(p+q)"),
        (r"$\hat\delta(q_0, w_{i+1})\in F$, $q_f$", "δ̂(q₀, wᵢ₊₁) ∈ F, q_f"),
        (r"$w\in\Sigma^*$ and $w=w^R$", "w ∈ Σ* and w = wᴿ"),
        (r"$|w| \equiv 1 \pmod{3}$, $\#_a(w) \bmod 2$", "|w| ≡ 1 (mod 3), #ₐ(w) mod 2"),
        (r"\(x \not\in \mathbb{N}\) $$\frac{n+1}{2}$$", "x ∉ ℕ (n+1)/2"),
        (r"$S \Rightarrow^* \varepsilon \text{ if so}$", "S ⇒* ε if so"),
        (r"$\overline{A \cup B} \neq \bar L$", "(A ∪ B)‾ ≠ L̅"),
        (r"$2^{2^n}$, $0^21$", "2^(2ⁿ), 0²1"),
        (r"\$5, a_b^c \n {x} $\$$", r"$5, a_b^c \n {x} $"),
    ] {
        assert_eq!(shown(written), (expected.to_owned(), Vec::new()));
    }
}

#[test]
fn what_cannot_be_read_stays_and_is_warned_of() {
    let unknown = MathWarning::UnknownCommand { command: r"\foo".to_owned() };
    assert_eq!(shown(r"$\foo{x}^2$"), (r"\foo{x}²".to_owned(), vec![unknown]));
    assert_eq!(shown("It costs $5"), ("It costs $5".to_owned(), vec![MathWarning::OpenFormula]));
    let escaped = MathWarning::EscapedCommand { command: r"\to".to_owned() };
    assert_eq!(shown("$S \to a$").1, [escaped]);
    assert_eq!(shown("$\x08egin$").1.len(), 1);
    assert_eq!(shown("$a^{n$").1, [MathWarning::UnmatchedBrace]);
}

#[test]
fn nesting_of_any_depth_is_read() {
    for piece in ["{", "^", r"\not", r"\frac", "=^"] {
        assert!(shown(&format!("${} q$", piece.repeat(20_000))).0.contains('q'), "{piece}");
    }
}
