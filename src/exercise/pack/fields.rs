//! A TOML table read key by key. A value of the wrong type, and any key that nothing asked for, is
//! logged with its place, and reading goes on.

use super::fault::Wanted;
use super::origin::File;
use super::{PackError, PackErrorKind, PackFiles, ValidationLevel};
use crate::exercise::Text;
use crate::notation::{Problem, SourceSpan, nearest};
use std::cell::{Cell, RefCell};
use std::ops::Range;
use toml::Spanned;
use toml::de::{DeTable, DeValue};

type Value<'a> = &'a Spanned<DeValue<'a>>;

/// FNV-1a. Saved work and the order of a proof's steps depend on it, so it never changes.
pub fn stable_hash(hash: u64, text: &str) -> u64 {
    text.bytes()
        .chain([0xff])
        .fold(hash, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

pub struct Log<'a> {
    origin: &'a PackFiles,
    scrutiny: ValidationLevel,
    faults: RefCell<Vec<PackError>>,
    /// Of all that was read since it was last taken, prose aside.
    fingerprint: Cell<u64>,
}

impl<'a> Log<'a> {
    pub fn new(origin: &'a PackFiles, scrutiny: ValidationLevel) -> Log<'a> {
        Log { origin, scrutiny, faults: RefCell::default(), fingerprint: Cell::new(0) }
    }

    pub fn add(&self, file: &File, span: Range<usize>, flaw: PackErrorKind) {
        const MOST_FAULTS: usize = 1000;
        let mut faults = self.faults.borrow_mut();
        if faults.len() < MOST_FAULTS
            || (!flaw.is_warning() && faults.iter().all(|fault| fault.flaw.is_warning()))
        {
            let fault = PackError {
                file: file.name.clone(),
                place: Some(SourceSpan::at(&file.text, span)),
                flaw,
            };
            if !faults.contains(&fault) {
                faults.push(fault);
            }
        }
    }

    pub fn take(&self) -> Vec<PackError> {
        self.faults.take()
    }
}

pub struct Fields<'a> {
    log: &'a Log<'a>,
    file: &'a File,
    table: &'a DeTable<'a>,
    span: Range<usize>,
    asked: RefCell<Vec<&'static str>>,
}

impl<'a> Fields<'a> {
    pub fn new(
        log: &'a Log<'a>,
        file: &'a File,
        table: &'a DeTable<'a>,
        span: Range<usize>,
    ) -> Fields<'a> {
        Fields { log, file, table, span, asked: RefCell::default() }
    }

    pub fn origin(&self) -> &PackFiles {
        self.log.origin
    }

    pub fn scrutiny(&self) -> ValidationLevel {
        self.log.scrutiny
    }

    /// Makes the exercise's fingerprint depend on a text.
    pub fn note(&self, text: &str) {
        self.log.fingerprint.set(stable_hash(self.log.fingerprint.get(), text));
    }

    pub fn take_fingerprint(&self) -> u64 {
        self.log.fingerprint.replace(0)
    }

    fn entry(&self, key: &str) -> Option<(Range<usize>, Value<'a>)> {
        self.table
            .iter()
            .find(|(name, _)| name.get_ref() == key)
            .map(|(name, value)| (name.span(), value))
    }

    fn get(&self, key: &'static str) -> Option<Value<'a>> {
        self.asked.borrow_mut().push(key);
        self.entry(key).map(|(_, value)| value)
    }

    pub fn has(&self, key: &'static str) -> bool {
        self.get(key).is_some()
    }

    /// Logs a flaw at a key's value or the item of it that is meant, or at the table if it has no such key.
    pub fn flaw(&self, key: &str, flaw: PackErrorKind) {
        let span = self.entry(key).map_or(self.span.clone(), |(name, value)| {
            let mut items = value.get_ref().as_array().into_iter().flatten();
            match items.find(|item| item.get_ref().as_str().is_some_and(|text| flaw.is_about(text)))
            {
                Some(item) => item.span(),
                None if self.file.text.get(value.span()).is_none_or(|text| text.contains('\n')) => {
                    name
                }
                None => value.span(),
            }
        });
        self.log.add(self.file, span, flaw);
    }

    /// Logs a problem with the notation in a string, at its place in the pack where that can be found.
    pub fn problem(
        &self,
        key: &str,
        problem: Problem,
        flaw: fn(crate::notation::Cause) -> PackErrorKind,
    ) {
        let found = self.entry(key).zip(problem.place).and_then(|((_, value), place)| {
            let written = self.file.text.get(value.span())?;
            let opening = usize::from(written.get(3..).is_some_and(|rest| rest.starts_with('\n')));
            let above: usize =
                written.split_inclusive('\n').take(place.line - 1 + opening).map(str::len).sum();
            let start = value.span().start + above + written[above..].find(&place.text)?;
            Some(start + place.span.start..start + place.span.end)
        });
        match found {
            Some(span) => self.log.add(self.file, span, flaw(problem.cause)),
            None => self.flaw(key, flaw(problem.cause)),
        }
    }

    fn typed<T>(
        &self,
        key: &str,
        value: Value<'a>,
        wanted: Wanted,
        read: impl FnOnce(&'a DeValue<'a>) -> Option<T>,
    ) -> Option<T> {
        let read = read(value.get_ref());
        if read.is_none() {
            self.log.add(
                self.file,
                value.span(),
                PackErrorKind::WrongType { key: key.to_owned(), wanted },
            );
        } else if !matches!(wanted, Wanted::Text | Wanted::List | Wanted::Table) {
            self.note(key);
            self.note(self.file.text.get(value.span()).unwrap_or_default());
        }
        read
    }

    pub fn required<T>(
        &self,
        key: &'static str,
        read: impl FnOnce(&Self, &'static str) -> Option<T>,
    ) -> Option<T> {
        if !self.has(key) {
            self.flaw(key, PackErrorKind::MissingKey { key: key.to_owned() });
        }
        read(self, key)
    }

    pub fn string(&self, key: &'static str) -> Option<&'a str> {
        self.typed(key, self.get(key)?, Wanted::String, DeValue::as_str)
    }

    /// A string that is read elsewhere, where any fault in it is logged.
    pub fn written(&self, key: &str) -> Option<&'a str> {
        self.entry(key)?.1.get_ref().as_str()
    }

    pub fn flag(&self, key: &'static str) -> Option<bool> {
        self.typed(key, self.get(key)?, Wanted::Flag, DeValue::as_bool)
    }

    pub fn count(&self, key: &'static str) -> Option<usize> {
        self.typed(key, self.get(key)?, Wanted::Count, |value| {
            value
                .as_integer()
                .and_then(|number| usize::from_str_radix(number.as_str(), number.radix()).ok())
        })
    }

    pub fn number(&self, key: &'static str) -> Option<f64> {
        self.typed(key, self.get(key)?, Wanted::Number, |value| {
            let text = value
                .as_float()
                .map(|number| number.as_str())
                .or(value.as_integer().filter(|n| n.radix() == 10).map(|n| n.as_str()));
            text?.parse().ok().filter(|number| (0.0..=1e6).contains(number))
        })
    }

    /// An id is safe as a file's name.
    pub fn id(&self) -> Option<String> {
        let id = self.required("id", Self::string)?;
        let plain = id.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c));
        if !plain || id.is_empty() || id.starts_with(['.', '-']) || id.len() > 100 {
            self.flaw("id", PackErrorKind::BadId { id: id.to_owned() });
        }
        Some(id.to_owned())
    }

    /// Looks a name up, and logs it if it is not there.
    pub fn among<T: Copy>(&self, key: &str, name: &str, options: &[(&str, T)]) -> Option<T> {
        let found = options.iter().find(|(known, _)| *known == name).map(|&(_, value)| value);
        if found.is_none() {
            let known = options.iter().map(|(known, _)| *known).collect::<Vec<_>>().join(", ");
            self.flaw(key, PackErrorKind::UnknownValue { value: name.to_owned(), known });
        }
        found
    }

    pub fn choice<T: Copy>(&self, key: &'static str, options: &[(&str, T)]) -> Option<T> {
        self.among(key, self.string(key)?, options)
    }

    fn list(&self, key: &'static str) -> impl Iterator<Item = Value<'a>> + use<'a> {
        let list =
            self.get(key).and_then(|value| self.typed(key, value, Wanted::List, DeValue::as_array));
        list.into_iter().flat_map(|list| list.iter())
    }

    pub fn strings(&self, key: &'static str) -> Vec<&'a str> {
        self.list(key)
            .filter_map(|item| self.typed(key, item, Wanted::String, DeValue::as_str))
            .collect()
    }

    fn nested(&self, key: &str, value: Value<'a>, wanted: Wanted) -> Option<Fields<'a>> {
        self.typed(key, value, wanted, DeValue::as_table)
            .map(|table| Fields::new(self.log, self.file, table, value.span()))
    }

    pub fn table(&self, key: &'static str) -> Option<Fields<'a>> {
        self.nested(key, self.get(key)?, Wanted::Table)
    }

    pub fn tables(&self, key: &'static str) -> Vec<Fields<'a>> {
        self.list(key).filter_map(|item| self.nested(key, item, Wanted::Table)).collect()
    }

    fn translations(&self, key: &str, value: Value<'a>) -> Option<Text> {
        let built_in = self.origin().built_in;
        if let Some(text) = value.get_ref().as_str() {
            return Some(Text { en: Some(text.trim().to_owned()), built_in, ..Text::default() });
        }
        let fields = self.nested(key, value, Wanted::Text)?;
        let read = |code| {
            Some(
                fields
                    .typed(code, fields.get(code)?, Wanted::Text, DeValue::as_str)?
                    .trim()
                    .to_owned(),
            )
        };
        let text = Text { en: read("en"), pt: read("pt"), pt_br: read("pt-BR"), built_in };
        fields.finish();
        for (language, missing) in
            [("en", text.en.is_none()), ("pt", text.pt.is_none() && text.pt_br.is_none())]
        {
            if missing && self.scrutiny() == ValidationLevel::Audit {
                self.log.add(self.file, value.span(), PackErrorKind::Untranslated { language });
            }
        }
        Some(text)
    }

    pub fn text(&self, key: &'static str) -> Option<Text> {
        self.translations(key, self.get(key)?)
    }

    pub fn texts(&self, key: &'static str) -> Vec<Text> {
        self.list(key).filter_map(|item| self.translations(key, item)).collect()
    }

    /// Reads on after a fault, without the flaws that would only follow from it.
    pub fn without<T>(
        &self,
        follows: impl Fn(&PackErrorKind) -> bool,
        read: impl FnOnce() -> T,
    ) -> T {
        let before = self.log.faults.borrow().len();
        let read = read();
        self.log
            .faults
            .borrow_mut()
            .extract_if(before.., |fault| follows(&fault.flaw))
            .for_each(drop);
        read
    }

    /// Keeps keys that a fault has left unread from being called unknown.
    pub fn excuse(&self, keys: &[&'static str]) {
        self.asked.borrow_mut().extend(keys);
    }

    /// Logs every key that nothing has asked for.
    pub fn finish(&self) {
        let asked = self.asked.borrow();
        #[cfg(test)]
        super::tests::witness(&asked);
        for name in self.table.keys().filter(|name| !asked.contains(&name.get_ref().as_ref())) {
            let key = name.get_ref().to_string();
            self.log.add(
                self.file,
                name.span(),
                PackErrorKind::UnknownKey { nearest: nearest(&key, asked.iter().copied()), key },
            );
        }
    }
}
