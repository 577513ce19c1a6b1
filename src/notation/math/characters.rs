//! Writes a formula in Unicode's characters. A script for which it has none is written `^(…)` or `_(…)`.

use super::Piece;

/// Plain characters, and the same ones raised or lowered. Only those that terminals' fonts tend to have.
pub const RAISED: (&str, &str) =
    ("0123456789+-=()abcdeghijklmnoprstuvwxyzRT", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴿᵀ");
pub const LOWERED: (&str, &str) = ("0123456789+-=()aeijkmnoprstx", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑᵢⱼₖₘₙₒₚᵣₛₜₓ");

fn script(text: &str, (plain, shifted): (&str, &str), sign: char, next: Option<&Piece>) -> String {
    let shift = |c| plain.chars().zip(shifted.chars()).find(|pair| pair.0 == c).map(|pair| pair.1);
    let runs_on = match next {
        Some(Piece::Letter(_)) => true,
        Some(Piece::Upright(text)) => text.starts_with(char::is_alphanumeric),
        _ => false,
    };
    match text.chars().map(shift).collect() {
        Some(shifted) => shifted,
        None if text.chars().count() > 1 || runs_on => format!("{sign}({text})"),
        None => format!("{sign}{text}"),
    }
}

pub fn in_characters(pieces: &[Piece]) -> String {
    let write = |(index, piece): (usize, &Piece)| match piece {
        Piece::Upright(text) => text.clone(),
        Piece::Letter(letter) => letter.to_string(),
        Piece::Raised(inside) => match in_characters(inside) {
            // These stand high as they are.
            text if text.chars().all(|c| matches!(c, '*' | '\'')) => text,
            text => script(&text, RAISED, '^', pieces.get(index + 1)),
        },
        Piece::Lowered(inside) => {
            script(&in_characters(inside), LOWERED, '_', pieces.get(index + 1))
        }
        Piece::Overlined(inside) => match in_characters(inside) {
            text if text.chars().count() == 1 => format!("{text}\u{305}"),
            text => format!("({text})\u{203e}"),
        },
    };
    pieces.iter().enumerate().map(write).collect()
}

#[test]
fn each_shifted_character_is_the_one_that_unicode_says() {
    use unicode_normalization::UnicodeNormalization;
    for (plain, shifted) in [RAISED, LOWERED] {
        assert_eq!(shifted.nfkd().collect::<String>().replace('−', "-"), plain);
    }
}
