//! Reads an author's prose, which is one string or a table of translations.

use super::{Fields, PackErrorKind, ValidationLevel, Value, ValueType};
use crate::exercise::Text;
use crate::exercise::variant::replace_variables;
use toml::de::DeValue;

impl<'a> Fields<'a> {
    fn translations(&self, key: &str, value: Value<'a>) -> Option<Text> {
        let built_in = self.files().built_in;
        if let Some(text) = value.get_ref().as_str() {
            return Some(Text { en: Some(text.trim().to_owned()), built_in, ..Text::default() });
        }
        let fields = self.nested(key, value, ValueType::Text)?;
        let read = |code| {
            let text = fields.typed(code, fields.get(code)?, ValueType::Text, DeValue::as_str)?;
            Some(text.trim().to_owned())
        };
        let text = Text { en: read("en"), pt: read("pt"), pt_br: read("pt-BR"), built_in };
        fields.reject_unread_keys();
        if self.level() == ValidationLevel::Audit {
            if text.en.is_none() {
                self.log_at(value.span(), PackErrorKind::Untranslated { language: "en" });
            }
            if text.pt.is_none() && text.pt_br.is_none() {
                self.log_at(value.span(), PackErrorKind::Untranslated { language: "pt" });
            }
        }
        Some(text)
    }

    pub fn text(&self, key: &'static str) -> Option<Text> {
        self.translations(key, self.get(key)?)
    }

    /// A text of an exercise that varies, with `‹u›` for each `${u}`. Its variants' errors say it all.
    pub fn text_with_variables(&self, key: &'static str) -> Option<Text> {
        let text = self.errors().suppress_errors(|_| true, || self.text(key))?;
        Some(text.map(|text| replace_variables(text, |name| Some(format!("‹{name}›")))))
    }

    pub fn texts(&self, key: &'static str) -> Vec<Text> {
        self.list(key).filter_map(|item| self.translations(key, item)).collect()
    }
}
