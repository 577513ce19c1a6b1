//! A pack's TOML, read key by key. A value of the wrong type, and any key that nothing asked for, is
//! logged with its place, and reading goes on.

mod error;
mod files;
mod fingerprint;
mod locate;
mod log;
mod reference;
mod source;
mod texts;
mod variants;

pub(super) use super::hash::stable_hash;
pub use error::{PackError, PackErrorKind, ValueType};
pub use files::PackFiles;
pub(super) use reference::ReferenceKey;
pub(super) use source::SOURCE_KEYS;
pub(super) use variants::WrittenVariant;

use crate::notation::nearest;
use files::File;
use fingerprint::Fingerprint;
use log::ErrorLog;
use std::cell::{Cell, RefCell};
use std::ops::Range;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

type Value<'a> = &'a Spanned<DeValue<'a>>;

/// How hard to look. Whatever a later release learns to find belongs under `Audit`, so that a pack
/// that loads today always will.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ValidationLevel {
    /// A built-in pack, which the tests audit.
    Trusted,
    /// Whatever could give a wrong verdict.
    Load,
    /// All that an author should hear of.
    Audit,
}

/// What all the tables of one pack share while it is read.
pub(super) struct Reader<'a> {
    files: &'a PackFiles,
    level: ValidationLevel,
    pub errors: ErrorLog,
    fingerprint: Fingerprint,
    /// A variant is being read, in which a count may be a string, as in `"${k}"`.
    in_variant: Cell<bool>,
    /// The pack's texts have formulas.
    has_math: Cell<bool>,
}

impl<'a> Reader<'a> {
    pub fn new(files: &'a PackFiles, level: ValidationLevel) -> Reader<'a> {
        let (errors, fingerprint, in_variant, has_math) = Default::default();
        Reader { files, level, errors, fingerprint, in_variant, has_math }
    }
}

/// One TOML table.
pub(super) struct Fields<'a> {
    reader: &'a Reader<'a>,
    file: &'a File,
    table: &'a DeTable<'a>,
    span: Range<usize>,
    /// The keys that were looked for, whether or not they are there.
    asked: RefCell<Vec<&'static str>>,
}

impl<'a> Fields<'a> {
    pub fn of_file(reader: &'a Reader<'a>, file: &'a File, table: &'a DeTable<'a>) -> Fields<'a> {
        Fields { reader, file, table, span: 0..0, asked: RefCell::default() }
    }

    fn files(&self) -> &PackFiles {
        self.reader.files
    }

    pub fn level(&self) -> ValidationLevel {
        self.reader.level
    }

    pub fn errors(&self) -> &ErrorLog {
        &self.reader.errors
    }

    /// Every string, number and flag is added as it is read; prose is not.
    pub fn fingerprint(&self) -> &Fingerprint {
        &self.reader.fingerprint
    }

    fn log_at(&self, span: Range<usize>, kind: PackErrorKind) {
        self.reader.errors.add(self.file, span, kind);
    }

    /// The place of a key's name, and its value.
    fn entry(&self, key: &str) -> Option<(Range<usize>, Value<'a>)> {
        let (name, value) = self.table.iter().find(|(name, _)| name.get_ref() == key)?;
        Some((name.span(), value))
    }

    fn get(&self, key: &'static str) -> Option<Value<'a>> {
        self.asked.borrow_mut().push(key);
        self.entry(key).map(|(_, value)| value)
    }

    pub fn has(&self, key: &'static str) -> bool {
        self.get(key).is_some()
    }

    fn typed<T>(
        &self,
        key: &str,
        value: Value<'a>,
        wanted: ValueType,
        read: impl FnOnce(&'a DeValue<'a>) -> Option<T>,
    ) -> Option<T> {
        let read = read(value.get_ref());
        if read.is_none() {
            self.log_at(value.span(), PackErrorKind::WrongType { key: key.to_owned(), wanted });
        } else if !matches!(wanted, ValueType::Text | ValueType::List | ValueType::Table) {
            self.fingerprint().add(key);
            self.fingerprint().add(self.file.text.get(value.span()).unwrap_or_default());
        }
        read
    }

    pub fn required<T>(
        &self,
        key: &'static str,
        read: impl FnOnce(&Self, &'static str) -> Option<T>,
    ) -> Option<T> {
        if !self.has(key) {
            self.error(key, PackErrorKind::MissingKey { key: key.to_owned() });
        }
        read(self, key)
    }

    pub fn string(&self, key: &'static str) -> Option<&'a str> {
        self.typed(key, self.get(key)?, ValueType::String, DeValue::as_str)
    }

    /// A string, without logging anything or counting it as read.
    pub fn peek_string(&self, key: &str) -> Option<&'a str> {
        self.entry(key)?.1.get_ref().as_str()
    }

    pub fn flag(&self, key: &'static str) -> Option<bool> {
        self.typed(key, self.get(key)?, ValueType::Flag, DeValue::as_bool)
    }

    pub fn count(&self, key: &'static str) -> Option<usize> {
        self.typed(key, self.get(key)?, ValueType::Count, |value| {
            if self.reader.in_variant.get()
                && let Some(digits) = value.as_str()
            {
                return digits.parse().ok();
            }
            let number = value.as_integer()?;
            usize::from_str_radix(number.as_str(), number.radix()).ok()
        })
    }

    pub fn number(&self, key: &'static str) -> Option<f64> {
        self.typed(key, self.get(key)?, ValueType::Number, |value| {
            let text = match value {
                DeValue::Float(number) => number.as_str(),
                DeValue::Integer(number) if number.radix() == 10 => number.as_str(),
                _ => return None,
            };
            text.parse().ok().filter(|number| (0.0..=1e6).contains(number))
        })
    }

    /// The key `id`, which must be safe as a file's name.
    pub fn id(&self) -> Option<String> {
        let id = self.required("id", Self::string)?;
        let plain = id.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c));
        if !plain || id.is_empty() || id.starts_with(['.', '-']) || id.len() > 100 {
            self.error("id", PackErrorKind::BadId { id: id.to_owned() });
        }
        Some(id.to_owned())
    }

    /// The option that a name under this key stands for. An unknown name is logged.
    pub fn look_up<T: Copy>(&self, key: &str, name: &str, options: &[(&str, T)]) -> Option<T> {
        let found = options.iter().find(|(known, _)| *known == name).map(|&(_, value)| value);
        if found.is_none() {
            let known = options.iter().map(|(known, _)| *known).collect::<Vec<_>>().join(", ");
            self.error(key, PackErrorKind::UnknownValue { value: name.to_owned(), known });
        }
        found
    }

    pub fn choice<T: Copy>(&self, key: &'static str, options: &[(&str, T)]) -> Option<T> {
        self.look_up(key, self.string(key)?, options)
    }

    pub fn required_choice<T: Copy>(&self, key: &'static str, options: &[(&str, T)]) -> Option<T> {
        self.required(key, |fields, key| fields.choice(key, options))
    }

    fn list(&self, key: &'static str) -> impl Iterator<Item = Value<'a>> + use<'a> {
        let value = self.get(key);
        let list = value.and_then(|it| self.typed(key, it, ValueType::List, DeValue::as_array));
        list.into_iter().flat_map(|list| list.iter())
    }

    pub fn strings(&self, key: &'static str) -> Vec<&'a str> {
        self.list(key)
            .filter_map(|item| self.typed(key, item, ValueType::String, DeValue::as_str))
            .collect()
    }

    /// As [`Fields::strings`], but a whole number stands for its digits.
    pub fn symbols(&self, key: &'static str) -> Vec<&'a str> {
        let symbol = |value: &'a DeValue<'a>| match value {
            DeValue::Integer(number) if number.radix() == 10 => Some(number.as_str()),
            _ => value.as_str(),
        };
        self.list(key).filter_map(|item| self.typed(key, item, ValueType::String, symbol)).collect()
    }

    /// Whether the key is absent or an empty list, so that nothing else has been said of it.
    fn lacks_items(&self, key: &str) -> bool {
        self.entry(key)
            .is_none_or(|(_, value)| value.get_ref().as_array().is_some_and(|it| it.is_empty()))
    }

    fn nested(&self, key: &str, value: Value<'a>, wanted: ValueType) -> Option<Fields<'a>> {
        let table = self.typed(key, value, wanted, DeValue::as_table)?;
        Some(Fields { span: value.span(), ..Fields::of_file(self.reader, self.file, table) })
    }

    pub fn table(&self, key: &'static str) -> Option<Fields<'a>> {
        self.nested(key, self.get(key)?, ValueType::Table)
    }

    pub fn tables(&self, key: &'static str) -> Vec<Fields<'a>> {
        self.list(key).filter_map(|item| self.nested(key, item, ValueType::Table)).collect()
    }

    pub fn required_tables(&self, key: &'static str) -> Vec<Fields<'a>> {
        self.required(key, |fields, key| Some(fields.tables(key))).unwrap_or_default()
    }

    /// Keeps keys that an error has left unread from being called unknown.
    pub fn allow_unread_keys(&self, keys: impl IntoIterator<Item = &'static str>) {
        self.asked.borrow_mut().extend(keys);
    }

    /// Logs every key that nothing has asked for.
    pub fn reject_unread_keys(&self) {
        let asked = self.asked.borrow();
        for name in self.table.keys().filter(|name| !asked.contains(&name.get_ref().as_ref())) {
            let key = name.get_ref().to_string();
            let nearest = nearest(&key, asked.iter().copied());
            let mut known = asked.clone();
            known.sort_unstable();
            known.dedup();
            let known = known.join(", ");
            self.log_at(name.span(), PackErrorKind::UnknownKey { key, nearest, known });
        }
    }
}
