//! The one way from a file's bytes to text, and from a word processor's characters to the notation's.

use super::code_page::code_page;
use super::{Cause, Problem};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;
use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

/// A larger file is never copied or converted: it must be tidy UTF-8, and mostly ASCII.
const MOST_CONVERTED_MEGABYTES: usize = 16;

/// What Windows-1252 makes of ε, λ, Σ, → and ∅ in UTF-8, and of ε, λ and → in the code pages of China,
/// Japan and Korea. Each would pass for a few symbols.
const GARBLED: [&str; 14] =
    ["Îµ", "Î»", "Î£", "â†’", "âˆ…", "¦Å", "¦Ë", "¡ú", "ƒÃ", "ƒÉ", "\u{81}¨", "¥å", "¥ë", "¡æ"];

/// Reads UTF-8, UTF-16, or Windows-1252 or 1253. Lines end in LF, accents are composed, and odd spaces are plain.
pub fn decode(mut bytes: Vec<u8>) -> Result<String, Problem> {
    if is_plain_ascii(&bytes) {
        return String::from_utf8(bytes).map_err(|_| Cause::BadEncoding.into());
    }
    let most = MOST_CONVERTED_MEGABYTES << 20;
    let marked = Encoding::for_bom(&bytes).or_else(|| bare_utf16(&bytes));
    let is_wide = marked.is_some_and(|(encoding, _)| encoding != UTF_8);
    bytes.drain(..marked.map_or(0, |(_, mark)| mark));
    if !is_wide && bytes.contains(&0) {
        return Err(Cause::Binary.into());
    }
    let is_large = bytes.len() > most;
    let too_large = || Problem::from(Cause::LargeNotPlain { megabytes: MOST_CONVERTED_MEGABYTES });
    let mut text = match marked {
        Some(_) if is_wide && is_large => return Err(too_large()),
        Some((encoding, _)) if is_wide => {
            let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes);
            let text = text.ok_or(Cause::BadEncoding)?;
            if text.contains('\0') {
                return Err(Cause::Binary.into());
            }
            text.into_owned()
        }
        _ => match String::from_utf8(with_line_feeds(bytes)) {
            Ok(text) => text,
            Err(_) if is_large => return Err(too_large()),
            Err(error) => legacy(error.as_bytes(), marked.is_some())?,
        },
    };
    text.truncate(text.trim_end_matches('\x1a').len());
    if is_large && !text.is_ascii() {
        let wide = text.bytes().filter(|byte| !byte.is_ascii()).count();
        return if wide <= most && is_settled(&text, usual) { Ok(text) } else { Err(too_large()) };
    }
    if !text.is_ascii()
        && let Some((at, found)) = GARBLED.iter().find_map(|sign| text.match_indices(sign).next())
    {
        return Err(Problem::at(&text, at..at + found.len(), Cause::BadEncoding));
    }
    Ok(if is_settled(&text, plain_char) { text } else { plain(&text) })
}

/// Printable ASCII, tabs and line feeds, which nothing here changes. A block is tested without
/// branches, many bytes at a time.
fn is_plain_ascii(bytes: &[u8]) -> bool {
    let is_plain = |byte: u8| matches!(byte, b' '..=b'~') | (byte == b'\n') | (byte == b'\t');
    bytes.chunks(1024).all(|block| block.iter().fold(true, |all, &byte| all & is_plain(byte)))
}

/// CRLF and CR become LF, in place.
fn with_line_feeds(mut bytes: Vec<u8>) -> Vec<u8> {
    if bytes.contains(&b'\r') {
        let mut after_return = false;
        bytes.retain_mut(|byte| {
            let repeats = after_return && *byte == b'\n';
            after_return = *byte == b'\r';
            *byte = if after_return { b'\n' } else { *byte };
            !repeats
        });
    }
    bytes
}

/// Every notation is mostly ASCII, so UTF-16 shows in the zero half of most units.
fn bare_utf16(bytes: &[u8]) -> Option<(&'static Encoding, usize)> {
    let start = &bytes[..bytes.len().min(512)];
    let zeros = |half: usize| start.iter().skip(half).step_by(2).filter(|&&byte| byte == 0).count();
    let most = |half| zeros(half) > start.len() / 4 && zeros(1 - half) <= start.len() / 16;
    [(UTF_16BE, 0), (UTF_16LE, 1)]
        .into_iter()
        .find(|&(_, half)| most(half))
        .map(|(encoding, _)| (encoding, 0))
}

/// Bytes that are not UTF-8, although `marked` as such by a byte-order mark.
fn legacy(bytes: &[u8], marked: bool) -> Result<String, Problem> {
    if bytes.iter().any(|&byte| byte < 8) {
        return Err(Cause::Binary.into());
    }
    // Sound UTF-8 beside broken bytes is a damaged file: as Windows-1252 its ε would be two letters.
    let lossy = UTF_8.decode_without_bom_handling(bytes).0;
    let broken = lossy.matches('\u{fffd}').count();
    let is_mostly_sound = lossy.chars().filter(|c| !c.is_ascii()).count() > 2 * broken;
    if marked || is_mostly_sound || lossy.contains(['ε', 'ϵ', 'δ', 'λ', 'Σ', '∅', '→', '∪', '⁺'])
    {
        let at = lossy.find('\u{fffd}').unwrap_or(0);
        return Err(Problem::at(&lossy, at..at + 3, Cause::BadEncoding));
    }
    // What other code pages garble is found later, by how it looks in the Western one.
    let western = WINDOWS_1252.decode_without_bom_handling(bytes).0;
    if GARBLED.iter().any(|sign| western.contains(sign)) {
        return Ok(western.into_owned());
    }
    Ok(code_page(bytes)?.decode_without_bom_handling(bytes).0.into_owned())
}

/// Line ends and spaces become plain ones, and what cannot be seen goes.
fn plain_char(c: char) -> Option<char> {
    match c {
        '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\u{a0}' | '\u{1680}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{205f}' | '\u{3000}' => {
            Some(' ')
        }
        '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{ad}' => None,
        c => Some(c),
    }
}

/// Besides, a look-alike becomes the character that the notations use.
fn usual(c: char) -> Option<char> {
    Some(match plain_char(c)? {
        '‐'..='―' | '−' => '-',
        '“' | '”' | '„' => '"',
        '‘' | '’' | '′' => '\'',
        '⟶' | '➔' | '➜' | '➝' | '⇾' | '🡪' | '\u{f0e0}' => '→',
        'ϵ' | 'ɛ' | 'Ɛ' | '𝜀' | '𝜖' => 'ε',
        '𝜆' => 'λ',
        '𝛿' => 'δ',
        '∑' => 'Σ',
        '⌀' => '∅',
        '∗' | '⋆' => '*',
        '∣' => '|',
        '⋅' | '∙' => '·',
        c @ '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        c => c,
    })
}

/// Whether [`rewrite`] would surely change nothing.
fn is_settled(text: &str, map: impl Fn(char) -> Option<char>) -> bool {
    // No character below the combining marks changes when accents are composed.
    let is_settled = |run: &str| {
        run.chars().all(|c| map(c) == Some(c))
            && (run.chars().all(|c| c < '\u{300}')
                || is_nfc_quick(run.chars()) == IsNormalized::Yes)
    };
    let mut rest = text;
    let mut runs = std::iter::from_fn(|| {
        let skipped = 16 * rest.as_bytes().chunks(16).position(|block| !block.is_ascii())?;
        let start =
            skipped + rest.as_bytes()[skipped..].iter().position(|byte| !byte.is_ascii())?;
        let length = rest[start..].bytes().take_while(|byte| !byte.is_ascii()).count();
        let run;
        (run, rest) = rest[start..].split_at(length);
        Some(run)
    });
    is_plain_ascii(text.as_bytes()) || (!text.contains('\r') && runs.all(is_settled))
}

fn rewrite(text: &str, map: impl Fn(char) -> Option<char>) -> Cow<'_, str> {
    if is_settled(text, &map) {
        return Cow::Borrowed(text);
    }
    let mapped: String = text.replace("\r\n", "\n").chars().filter_map(map).collect();
    Cow::Owned(if is_settled(&mapped, Some) { mapped } else { mapped.nfc().collect() })
}

/// What [`decode`] does once it has characters; pasted text needs it too.
pub fn plain(text: &str) -> String {
    rewrite(text, plain_char).into_owned()
}

/// Look-alikes become the characters that the notations use. Every parser, and whatever takes a name
/// or a symbol from a user, starts here; prose does not.
pub fn tidy(text: &str) -> Cow<'_, str> {
    rewrite(text, usual)
}
