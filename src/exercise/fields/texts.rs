//! Reads an author's prose, which is one string or a table of translations.

use super::{Fields, PackErrorKind, ValidationLevel, Value, ValueType};
use crate::exercise::Text;
use crate::exercise::variant::replace_variables;
use crate::notation::math::{MathWarning, in_characters, read_prose};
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
        let text = Text {
            en: read("en"),
            pt: read("pt"),
            pt_br: read("pt-BR"),
            built_in,
            with_formulas: None,
        };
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

    /// Reads the key `math`, which decides how every later text of the pack is read.
    pub fn read_math_flag(&self) {
        self.reader.has_math.set(self.flag("math").unwrap_or(false));
    }

    fn warn_of_formulas(&self, text: &Text, value: Value<'a>) {
        let mut warnings = Vec::new();
        for translation in [&text.en, &text.pt, &text.pt_br].into_iter().flatten() {
            read_prose(translation, &mut warnings);
        }
        for warning in warnings {
            let span = match &warning {
                MathWarning::UnknownCommand { command }
                | MathWarning::EscapedCommand { command } => {
                    self.span_within(value.span(), command)
                }
                _ => value.span(),
            };
            self.log_at(span, PackErrorKind::Math(warning));
        }
    }

    fn set_formulas(&self, written: Text) -> Text {
        if !self.reader.has_math.get() {
            return written;
        }
        let shown = written.map(|text| in_characters(&read_prose(text, &mut Vec::new())));
        Text { with_formulas: Some(Box::new(written)), ..shown }
    }

    fn prose(&self, key: &str, value: Value<'a>) -> Option<Text> {
        let written = self.translations(key, value)?;
        if self.reader.has_math.get() && self.level() == ValidationLevel::Audit {
            self.warn_of_formulas(&written, value);
        }
        Some(self.set_formulas(written))
    }

    pub fn text(&self, key: &'static str) -> Option<Text> {
        self.prose(key, self.get(key)?)
    }

    /// A text of an exercise that varies, with `‹u›` for each `${u}`. Its variants' errors say it all.
    pub fn text_with_variables(&self, key: &'static str) -> Option<Text> {
        let read = || self.translations(key, self.get(key)?);
        let text = self.errors().suppress_errors(|_| true, read)?;
        let named = text.map(|text| replace_variables(text, |name| Some(format!("‹{name}›"))));
        Some(self.set_formulas(named))
    }

    pub fn texts(&self, key: &'static str) -> Vec<Text> {
        self.list(key).filter_map(|item| self.prose(key, item)).collect()
    }
}
