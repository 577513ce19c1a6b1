//! What LaTeX's commands print in a formula. Those that answers use too come from [`markup`].

use crate::notation::markup::{self, is_among};

/// Each with its names. They have a space on each side.
const OPERATORS: &[(&str, &str)] = &[
    ("≤", "le leq leqslant"),
    ("≥", "ge geq geqslant"),
    ("≠", "ne neq"),
    ("≡", "equiv"),
    ("≈", "approx"),
    ("~", "sim"),
    ("∈", "in"),
    ("∉", "notin"),
    ("⊆", "subseteq"),
    ("⊂", "subset"),
    ("⊊", "subsetneq"),
    ("⊇", "supseteq"),
    ("⊃", "supset"),
    ("∪", "cup"),
    ("∩", "cap"),
    ("∖", "setminus backslash"),
    ("×", "times"),
    ("∘", "circ"),
    ("⊕", "oplus"),
    ("±", "pm"),
    ("∧", "land wedge"),
    ("∨", "lor vee"),
    ("⊢", "vdash"),
    ("|", "mid"),
    ("∤", "nmid"),
    ("→", "to rightarrow longrightarrow"),
    ("←", "gets leftarrow"),
    ("↦", "mapsto"),
    ("↔", "leftrightarrow"),
    ("⇒", "Rightarrow Longrightarrow implies"),
    ("⇐", "Leftarrow"),
    ("⇔", "Leftrightarrow Longleftrightarrow iff"),
    ("mod", "bmod mod"),
];

const SIGNS: &[(&str, &str)] = &[
    ("α", "alpha"),
    ("β", "beta"),
    ("γ", "gamma"),
    ("θ", "theta"),
    ("μ", "mu"),
    ("π", "pi"),
    ("ρ", "rho"),
    ("σ", "sigma"),
    ("τ", "tau"),
    ("ψ", "psi"),
    ("ω", "omega"),
    ("Γ", "Gamma"),
    ("Δ", "Delta"),
    ("Θ", "Theta"),
    ("Π", "Pi prod"),
    ("Ω", "Omega"),
    ("∀", "forall"),
    ("∃", "exists"),
    ("¬", "neg lnot"),
    ("∞", "infty"),
    ("⋂", "bigcap"),
    ("⟨", "langle"),
    ("⟩", "rangle"),
    ("⌊", "lfloor"),
    ("⌋", "rfloor"),
    ("⌈", "lceil"),
    ("⌉", "rceil"),
    ("|", "lvert rvert"),
    (": ", "colon"),
];

/// They print their own names.
const FUNCTIONS: &str = "min max log gcd";

pub enum Command {
    Operator(&'static str),
    Sign(&'static str),
    Function,
    /// Its argument is prose.
    Text,
    /// Its argument is a formula whose letters stand upright.
    Style,
    /// `\mathbb`
    DoubleStruck,
    Overline,
    /// A combining mark.
    Accent(char),
    Fraction,
    Root,
    Modulus,
    Not,
}

fn look_up(table: &[(&'static str, &str)], name: &str) -> Option<&'static str> {
    table.iter().find(|(_, names)| is_among(names, name)).map(|&(text, _)| text)
}

pub fn command(name: &str) -> Option<Command> {
    Some(match name {
        "text" | "textrm" | "textit" | "textbf" | "texttt" | "textsf" | "mbox" => Command::Text,
        "mathrm" | "mathtt" | "mathbf" | "mathit" | "mathsf" | "mathcal" | "operatorname" => {
            Command::Style
        }
        "mathbb" => Command::DoubleStruck,
        "overline" | "bar" => Command::Overline,
        "hat" | "widehat" => Command::Accent('\u{302}'),
        "frac" | "tfrac" | "dfrac" => Command::Fraction,
        "sqrt" => Command::Root,
        "pmod" => Command::Modulus,
        "not" => Command::Not,
        _ if is_among(FUNCTIONS, name) => Command::Function,
        _ => match look_up(OPERATORS, name) {
            Some(operator) => Command::Operator(operator),
            None => Command::Sign(look_up(SIGNS, name).or_else(|| markup::printed(name))?),
        },
    })
}

pub fn negated(operator: &str) -> Option<&'static str> {
    let pairs =
        [("=", "≠"), ("∈", "∉"), ("≡", "≢"), ("⊆", "⊈"), ("⊂", "⊄"), ("|", "∤"), ("~", "≁")];
    pairs.into_iter().find(|(plain, _)| *plain == operator).map(|(_, negated)| negated)
}

pub fn double_struck(letter: char) -> char {
    "NZQRC".chars().zip("ℕℤℚℝℂ".chars()).find(|pair| pair.0 == letter).map_or(letter, |pair| pair.1)
}
