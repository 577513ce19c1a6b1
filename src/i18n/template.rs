//! The pack that an author starts from, with its comments in their language.

use super::{Lang, brazil};

const ENGLISH: &str = include_str!("../../assets/templates/pack.en.toml");
const PORTUGUESE: &str = include_str!("../../assets/templates/pack.pt.toml");

impl Lang {
    /// `id` is one that a pack may have, and so needs no escaping.
    pub fn pack_template(self, id: &str) -> String {
        let text = match self {
            Lang::En => ENGLISH.to_owned(),
            Lang::Pt => PORTUGUESE.to_owned(),
            Lang::PtBr => brazil::adapt(PORTUGUESE),
        };
        text.replace("PACK-ID", id)
    }
}
