//! Makes names safe to draw, and cuts them into the cells of a terminal.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Charset {
    Unicode,
    Ascii,
}

/// More combining marks than this on one letter are dropped.
const MAX_MARKS: usize = 4;

/// A combining accent, the letters that have it built in, and those letters without it.
const ACCENTS: [(char, &str, &str); 13] = [
    ('\u{300}', "àèìòùÀÈÌÒÙ", "aeiouAEIOU"),
    ('\u{301}', "áéíóúýćĺńŕśźÁÉÍÓÚÝĆĹŃŔŚŹ", "aeiouyclnrszAEIOUYCLNRSZ"),
    ('\u{302}', "âêîôûĉĝĥĵŝŵŷÂÊÎÔÛĈĜĤĴŜŴŶ", "aeioucghjswyAEIOUCGHJSWY"),
    ('\u{303}', "ãẽĩõũñÃẼĨÕŨÑ", "aeiounAEIOUN"),
    ('\u{304}', "āēīōūĀĒĪŌŪ", "aeiouAEIOU"),
    ('\u{306}', "ăĕğĭŏŭĂĔĞĬŎŬ", "aegiouAEGIOU"),
    ('\u{307}', "ċėġżĊĖĠİŻ", "cegzCEGIZ"),
    ('\u{308}', "äëïöüÿÄËÏÖÜŸ", "aeiouyAEIOUY"),
    ('\u{30a}', "åůÅŮ", "auAU"),
    ('\u{30b}', "őűŐŰ", "ouOU"),
    ('\u{30c}', "čďěľňřšťžČĎĚĽŇŘŠŤŽ", "cdelnrstzCDELNRSTZ"),
    ('\u{327}', "çģķļņşţÇĢĶĻŅŞŢ", "cgklnstCGKLNST"),
    ('\u{328}', "ąęįųĄĘĮŲ", "aeiuAEIU"),
];

/// The plain letter and the combining accent that make up an accented Latin letter.
pub fn decompose(letter: char) -> Option<(char, char)> {
    ACCENTS.iter().find_map(|&(accent, accented, plain)| {
        let (_, base) = accented.chars().zip(plain.chars()).find(|&(c, _)| c == letter)?;
        Some((base, accent))
    })
}

/// The digit that a subscript digit stands for.
pub fn subscript(c: char) -> Option<char> {
    char::from_digit(u32::from(c).checked_sub(u32::from('₀'))?, 10)
}

/// Characters that reorder or fuse their neighbours, which no two terminals measure alike.
fn is_formatting(c: char) -> bool {
    matches!(c,
        '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}' | '\u{feff}'
        | '\u{1f3fb}'..='\u{1f3ff}' | '\u{e0000}'..='\u{e0fff}')
}

/// The columns that a character takes, or `None` if it must not be drawn.
fn columns(c: char) -> Option<usize> {
    let forbidden = matches!(c, '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}');
    c.width().filter(|&width| width <= 2 && !forbidden)
}

/// `name` with `?` for each control character and for whatever else `charset` lacks.
pub fn printable(name: &str, charset: Charset) -> String {
    let mut text = String::with_capacity(name.len());
    let mut marks = MAX_MARKS;
    for c in name.chars().filter(|&c| !is_formatting(c)) {
        match (columns(c), charset) {
            (Some(0), Charset::Unicode) if marks < MAX_MARKS => {
                marks += 1;
                text.push(c);
                continue;
            }
            (Some(0), _) => continue,
            (None, _) => text.push('?'),
            (_, Charset::Unicode) => text.push(c),
            (_, Charset::Ascii) => push_ascii(&mut text, c),
        }
        marks = 0;
    }
    text
}

fn push_ascii(text: &mut String, c: char) {
    match c {
        _ if c.is_ascii() => text.push(c),
        'ε' => text.push_str("eps"),
        '∅' => text.push_str("{}"),
        _ => text.push(decompose(c).map(|(base, _)| base).or(subscript(c)).unwrap_or('?')),
    }
}

/// Each character of a [`printable`] text with its combining marks, and its one or two columns.
pub fn cells(mut text: &str) -> impl Iterator<Item = (&str, usize)> {
    std::iter::from_fn(move || {
        let mut starts = text.char_indices();
        starts.next()?;
        let end = starts.find(|&(_, c)| columns(c) != Some(0)).map_or(text.len(), |(at, _)| at);
        let cell;
        (cell, text) = text.split_at(end);
        Some((cell, cell.width().clamp(1, 2)))
    })
}

/// The columns that a [`printable`] text takes.
pub fn width(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { cells(text).map(|(_, width)| width).sum() }
}
