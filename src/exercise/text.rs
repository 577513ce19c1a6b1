//! An author's text, in the languages in which it was written.

use serde::Serialize;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Text {
    pub en: Option<String>,
    pub pt: Option<String>,
    #[serde(rename = "pt-BR")]
    pub pt_br: Option<String>,
    /// Our own `pt` text may be given Brazil's terms; an instructor's stays as written.
    pub built_in: bool,
    /// As it was written, if it has formulas. The translations here have them in Unicode's characters.
    #[serde(skip)]
    pub with_formulas: Option<Box<Text>>,
}

impl Text {
    /// With each translation changed.
    pub(super) fn map(&self, change: impl Fn(&str) -> String) -> Text {
        let [en, pt, pt_br] =
            [&self.en, &self.pt, &self.pt_br].map(|it| it.as_deref().map(&change));
        Text { en, pt, pt_br, ..self.clone() }
    }

    /// The same in every language, as JSON needs it.
    pub fn first(&self) -> &str {
        [&self.en, &self.pt, &self.pt_br].into_iter().flatten().next().map_or("", String::as_str)
    }
}
