//! The glyphs that the Linux console has both in the kernel's font (code page 437) and in the Lat15
//! fonts that distributions load for Western languages.

/// Beside ASCII. The kernel draws a letter such as `ã` without its accent.
const GLYPHS: &str = "¡¢£¥§ª«¬°±²µ¶·º»¼½¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖ×ØÙÚÛÜÝßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýÿ\
                      π•←↑→↓∈∞∩≈≡≤≥─│┌┐└┘├┤┬┴┼═║╒╓╔╕╖╗╘╙╚╛╜╝╞╟╠╡╢╣╤╥╦╧╨╩╪╫╬█░▒■▲▼♦";

/// The character, or one that looks like it, if the fonts have either.
pub fn glyph(c: char) -> Option<char> {
    Some(match c {
        _ if c.is_ascii() || GLYPHS.contains(c) => c,
        '━' => '═',
        '┃' => '║',
        '┄' | '┅' | '┈' | '┉' | '╌' | '╍' | '╴' | '╶' | '╸' | '╺' | '╼' | '╾' => {
            '─'
        }
        '┆' | '┇' | '┊' | '┋' | '╎' | '╏' | '╵' | '╷' | '╹' | '╻' | '╽' | '╿' => {
            '│'
        }
        '╭' | '┍'..='┏' => '┌',
        '╮' | '┑'..='┓' => '┐',
        '╰' | '┕'..='┗' => '└',
        '╯' | '┙'..='┛' => '┘',
        '┝'..='┣' => '├',
        '┥'..='┫' => '┤',
        '┭'..='┳' => '┬',
        '┵'..='┻' => '┴',
        '┽'..='╋' => '┼',
        '╱' => '/',
        '╲' => '\\',
        '╳' => 'X',
        '△'..='▵' => '▲',
        '▶'..='▻' => '>',
        '▽'..='▿' => '▼',
        '◀'..='◅' => '<',
        '↶' | '↷' | '↺' | '↻' | '⟲' | '⟳' => '@',
        '●' => '■',
        '◐' => '▒',
        '○' => '·',
        '◆' => '♦',
        '▀'..='▟' => '█',
        '∅' => 'Ø',
        // The kernel's font draws this as a delta.
        'δ' => 'ð',
        _ => return None,
    })
}
