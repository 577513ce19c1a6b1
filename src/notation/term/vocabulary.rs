//! The spellings of signs and words. Each table gives the one that the parser knows, then the others.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

type Spellings = [(&'static str, &'static str)];

const SIGNS: &Spellings = &[
    ("->", "--> → ↦ ⟶"),
    ("=", "=="),
    ("≠", "!= <> =/= /="),
    ("≤", "<= =< ⩽ ≦"),
    ("≥", ">= ⩾ ≧"),
    ("<", ""),
    (">", ""),
    ("∈", "∊"),
    ("∉", ""),
    ("⊆", "⊂"),
    ("and", "&& & ∧"),
    ("or", "∨"),
    ("not", "¬"),
    ("+", ""),
    ("-", "− –"),
    ("*", "· ⋅ × ∗ ∘"),
    ("/", "// ÷"),
    ("%", ""),
    ("∪", ""),
    ("∩", ""),
    ("∖", "\\"),
    ("^", "** ˆ"),
    ("!", ""),
    ("_", ""),
    ("|", "∣"),
    (":", ""),
    (",", ""),
    ("(", "⟨"),
    (")", "⟩"),
    ("{", ""),
    ("}", ""),
    ("∅", "Ø ø"),
];

/// Words that join terms: the sign, its English words, and its Portuguese ones without their accents.
const KEYWORDS: [(&str, &str, &str); 11] = [
    ("and", "and", "e"),
    ("or", "or", "ou"),
    ("not", "not", "nao"),
    ("∈", "in", "em"),
    ("for", "for", "para"),
    ("if", "if where", "se onde"),
    ("else", "else otherwise", "senao"),
    ("%", "mod", ""),
    ("∪", "union", "uniao reuniao"),
    ("∩", "intersection intersect", "intersecao interseccao"),
    ("∖", "difference", "diferenca"),
];

/// Functions and constants, in small letters and without accents.
const NAMES: &Spellings = &[
    ("δ", "delta"),
    ("Σ", "sigma ∑"),
    ("ε", "epsilon eps lambda λ ϵ"),
    ("true", "verdadeiro"),
    ("false", "falso"),
    ("length", "len comprimento tamanho"),
    ("count", "conta contar contagem ocorrencias"),
    ("value", "valor"),
    ("at", "posicao"),
    ("contains", "contem"),
    ("starts_with", "startswith comeca_com comeca_por"),
    ("ends_with", "endswith termina_com termina_em acaba_com acaba_em"),
    ("subsequence", "subsequencia"),
    ("matches", "corresponde"),
    ("prime", "is_prime primo"),
    ("next_prime", "nextprime proximo_primo primo_seguinte"),
    ("gcd", "mdc"),
    ("min", "minimo"),
    ("max", "maximo"),
    ("reverse", "rev reverso inverso"),
    ("union", "uniao reuniao"),
    ("intersection", "intersecao interseccao"),
    ("difference", "diferenca"),
    ("complement", "complemento complementar"),
    ("concat", "concatenacao"),
    ("star", "estrela"),
    ("half", "metade"),
    ("swap", "troca"),
    ("reach", "reachable alcance acessiveis"),
    ("closure", "fecho"),
    ("defined", "definido definida"),
    ("undefined", "indefinido indefinida"),
    ("subset", "subconjunto"),
    ("empty", "vazia vazio"),
    ("finite", "finita finito"),
    ("complete", "completo"),
    ("deterministic", "determinista deterministico"),
    ("states", "estados"),
    ("accepting", "finais aceitacao"),
];

/// What LaTeX's commands print. Those that only style their argument or leave a space print a space.
const COMMANDS: &Spellings = &[
    ("≥", "geq ge geqslant"),
    ("≤", "leq le leqslant"),
    ("≠", "neq ne"),
    ("<", "lt"),
    (">", "gt"),
    ("∈", "in"),
    ("∉", "notin"),
    ("⊆", "subseteq subset"),
    ("∧", "land wedge"),
    ("∨", "lor vee"),
    ("¬", "neg lnot not"),
    ("∪", "cup"),
    ("∩", "cap"),
    ("∖", "setminus backslash"),
    ("∅", "emptyset varnothing"),
    ("|", "mid vert lvert rvert"),
    (":", "colon"),
    ("·", "cdot times circ ast"),
    ("%", "bmod mod"),
    ("→", "to rightarrow mapsto"),
    ("(", "langle"),
    (")", "rangle"),
    ("{", "lbrace"),
    ("}", "rbrace"),
    ("δ", "delta"),
    ("Σ", "Sigma"),
    ("ε", "epsilon varepsilon lambda"),
    (" min", "min"),
    (" max", "max"),
    (" gcd", "gcd"),
    (" ", "quad qquad left right middle big Big bigl bigr displaystyle"),
];

fn is_among(spellings: &str, text: &str) -> bool {
    spellings.split(' ').any(|spelling| spelling == text)
}

/// In small letters and without accents.
pub fn folded(word: &str) -> String {
    word.nfd().filter(|&c| !is_combining_mark(c)).flat_map(char::to_lowercase).collect()
}

/// The longest sign with which the text starts, and its length there.
pub fn leading_sign(text: &str) -> Option<(&'static str, usize)> {
    let spellings = SIGNS.iter().flat_map(|&(sign, others)| {
        let own = (!sign.starts_with(char::is_alphabetic)).then_some(sign);
        others.split_whitespace().chain(own).map(move |spelling| (sign, spelling))
    });
    let found = spellings.filter(|(_, spelling)| text.starts_with(spelling));
    found.map(|(sign, spelling)| (sign, spelling.len())).max_by_key(|&(_, length)| length)
}

pub fn english_keyword(word: &str) -> Option<&'static str> {
    let word = folded(word);
    KEYWORDS.iter().find(|(_, english, _)| is_among(english, &word)).map(|row| row.0)
}

pub fn portuguese_keyword(word: &str) -> Option<&'static str> {
    let word = folded(word);
    KEYWORDS.iter().find(|(_, _, portuguese)| is_among(portuguese, &word)).map(|row| row.0)
}

/// The function or constant that a word spells.
pub fn known_name(word: &str) -> Option<&'static str> {
    let small = folded(word);
    let spells = |&&(name, others): &&(&str, &str)| {
        name == word || name == small || is_among(others, &small)
    };
    NAMES.iter().find(spells).map(|row| row.0)
}

pub fn command(name: &str) -> Option<&'static str> {
    COMMANDS.iter().find(|(_, names)| is_among(names, name)).map(|row| row.0)
}
