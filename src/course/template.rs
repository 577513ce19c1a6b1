//! The pack that an author starts from, with its comments in their language.

use crate::i18n::{Lang, brazil};

const ENGLISH: &str = include_str!("../../assets/templates/pack.en.toml");
const PORTUGUESE: &str = include_str!("../../assets/templates/pack.pt.toml");

/// `id` is one that a pack may have, and so needs no escaping.
pub fn pack_template(lang: Lang, id: &str) -> String {
    let text = match lang {
        Lang::En => ENGLISH.to_owned(),
        Lang::Pt => PORTUGUESE.to_owned(),
        Lang::PtBr => brazil::adapt(PORTUGUESE),
    };
    text.replace("PACK-ID", id)
}
