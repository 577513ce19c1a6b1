//! Turns results and errors into English or Portuguese. Every sentence lives in `assets/locales`.
//!
//! There are two ways to a sentence. The faces name a message with [`t!`]. The other folders return an
//! enum marked `#[serde(tag = "topic", rename_all = "kebab-case")]`, and [`Lang::say`] finds the message
//! `topic-variant` for it, with the variant's fields as its variables:
//!
//! | field | variable |
//! |---|---|
//! | a string, a number, a plain enum | itself |
//! | `bool`, `None` | `yes` or `no`, `none` |
//! | a list `words` | `a, b and c`, and its length in `$words_count` |
//! | another such enum, or a pack's text | its sentence |

pub mod brazil;
mod catalogue;
#[cfg(test)]
mod tests;

use fluent_bundle::{FluentArgs, FluentValue};
use serde::Serialize;
use serde_json::{Map, Value};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Lang {
    #[default]
    En,
    Pt,
    PtBr,
}

/// The message of that name: `t!(lang, "saved-as", path = name)`.
macro_rules! t {
    ($lang:expr, $key:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $lang.message($key, &[$((stringify!($name), serde_json::json!($value))),*])
    };
}
pub(crate) use t;

impl Lang {
    pub const ALL: [Lang; 3] = [Lang::En, Lang::Pt, Lang::PtBr];

    pub fn code(self) -> &'static str {
        ["en", "pt", "pt-BR"][self as usize]
    }

    /// From a language tag or a locale's name, such as `pt_BR.UTF-8`.
    pub fn of_tag(tag: &str) -> Option<Lang> {
        let tag = tag.to_ascii_lowercase();
        let mut parts = tag.split(['-', '_', '.', '@', ':']);
        match (parts.next()?, parts.next()) {
            ("pt", Some("br")) => Some(Lang::PtBr),
            ("pt", _) => Some(Lang::Pt),
            ("en", _) => Some(Lang::En),
            _ => None,
        }
    }

    /// The sentence for a result or an error, or a pack's text in this language.
    pub fn say(self, what: &impl Serialize) -> String {
        self.text(&serde_json::to_value(what).unwrap_or_default())
    }

    pub fn message(self, key: &str, values: &[(&str, Value)]) -> String {
        self.format(key, values.iter().map(|(name, value)| (*name, value)))
    }

    fn format<'a>(self, key: &str, values: impl Iterator<Item = (&'a str, &'a Value)>) -> String {
        let mut args = FluentArgs::new();
        for (name, value) in values {
            if let Value::Array(items) = value {
                args.set(format!("{name}_count"), items.len());
            }
            args.set(
                name,
                value
                    .as_u64()
                    .map_or_else(|| FluentValue::from(self.text(value)), FluentValue::from),
            );
        }
        catalogue::format(self, key, &args)
    }

    fn text(self, value: &Value) -> String {
        match value {
            Value::Null => "none".to_owned(),
            Value::Bool(yes) => if *yes { "yes" } else { "no" }.to_owned(),
            Value::Number(number) => self.number(number.as_f64().unwrap_or_default()),
            Value::String(text) => text.clone(),
            Value::Array(items) => {
                let mut items: Vec<String> = items.iter().map(|item| self.text(item)).collect();
                let last = items.pop().unwrap_or_default();
                if items.is_empty() {
                    last
                } else {
                    t!(self, "list-and", others = items.join(", "), last = last)
                }
            }
            Value::Object(fields) => match fields.iter().next() {
                Some((first, _)) if first == "en" => self.translation(fields),
                Some((topic, Value::String(variant))) => {
                    let values = fields.iter().skip(1).map(|(name, value)| (name.as_str(), value));
                    self.format(&format!("{topic}-{variant}"), values)
                }
                _ => String::new(),
            },
        }
    }

    /// A pack's text: this language's, or the nearest.
    fn translation(self, text: &Map<String, Value>) -> String {
        let order =
            [["en", "pt", "pt-BR"], ["pt", "pt-BR", "en"], ["pt-BR", "pt", "en"]][self as usize];
        match order.into_iter().find_map(|code| Some((code, text.get(code)?.as_str()?))) {
            Some(("pt", found))
                if self == Lang::PtBr && text.get("built_in") == Some(&Value::Bool(true)) =>
            {
                brazil::adapt(found)
            }
            found => found.map_or("", |(_, found)| found).to_owned(),
        }
    }

    /// To at most two decimals, with a decimal comma in Portuguese.
    pub fn number(self, value: f64) -> String {
        let text = ((value * 100.0).round() / 100.0).to_string();
        if self == Lang::En { text } else { text.replace('.', ",") }
    }
}
