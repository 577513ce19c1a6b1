//! The one way from a file's bytes to text, and from a word processor's characters to the notation's.

use super::{Cause, Problem};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;
use unicode_normalization::UnicodeNormalization;

/// Reads UTF-8, UTF-16 or Windows-1252. Lines end in LF, accents are composed, and odd spaces are plain.
pub fn decode(bytes: Vec<u8>) -> Result<String, Problem> {
    let text = match Encoding::for_bom(&bytes).or_else(|| bare_utf16(&bytes)) {
        Some((encoding, mark)) => (encoding
            .decode_without_bom_handling_and_without_replacement(&bytes[mark..]))
        .ok_or(Cause::BadEncoding)?
        .into_owned(),
        None => String::from_utf8(bytes).or_else(|error| legacy(error.as_bytes()))?,
    };
    if text.contains('\0') {
        return Err(Cause::Binary.into());
    }
    if text.is_ascii() && !text.contains('\r') && !text.ends_with('\x1a') {
        return Ok(text);
    }
    Ok(plain(text.trim_end_matches('\x1a')))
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

fn legacy(bytes: &[u8]) -> Result<String, Problem> {
    if bytes.iter().any(|&byte| byte < 8) {
        return Err(Cause::Binary.into());
    }
    // Sound UTF-8 beside broken bytes is a damaged file: as Windows-1252 its ε would be two letters.
    let lossy = UTF_8.decode_without_bom_handling(bytes).0;
    if lossy.contains(['ε', 'δ', 'λ', 'Σ', '∅', '→']) {
        let at = lossy.find('\u{fffd}').unwrap_or(0);
        return Err(Problem::at(&lossy, at..at + 3, Cause::BadEncoding));
    }
    Ok(WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned())
}

/// What [`decode`] does once it has characters; pasted text needs it too.
pub fn plain(text: &str) -> String {
    let plain = |c| match c {
        '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => Some('\n'),
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => Some(' '),
        '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{ad}' => None,
        c => Some(c),
    };
    let text = text.replace("\r\n", "\n");
    if text.is_ascii() {
        text.replace('\r', "\n")
    } else {
        text.chars().filter_map(plain).nfc().collect()
    }
}

/// Look-alikes become the characters that the notations use. Every parser, and whatever takes a name
/// or a symbol from a user, starts here; prose does not.
pub fn tidy(text: &str) -> Cow<'_, str> {
    if text.is_ascii() && !text.contains('\r') {
        return Cow::Borrowed(text);
    }
    let usual = |c| match c {
        '‐'..='―' | '−' => '-',
        '“' | '”' | '„' => '"',
        '‘' | '’' | '′' => '\'',
        '⟶' | '➔' | '➜' | '➝' | '⇾' | '🡪' | '\u{f0e0}' => '→',
        'ϵ' | 'ɛ' | '𝜀' | '𝜖' => 'ε',
        '∑' => 'Σ',
        '⌀' => '∅',
        '∗' | '⋆' => '*',
        '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        c => c,
    };
    plain(text).chars().map(usual).collect()
}
