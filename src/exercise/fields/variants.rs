//! Reads the keys `vary` and `variant`, and gives an exercise's table as each variant has it.
//!
//! An author writes `vary`. `pack publish` writes the list `variant` where the values must not be told,
//! or are not enough: each item has a code and the keys in which that variant differs.

use super::Fields;
use crate::exercise::variant::{MOST_VARIANTS, Variable, is_variable_name, replace_variables};
use crate::exercise::{Message, Variant};
use serde::Serialize;
use std::ops::Range;
use toml::de::{DeTable, DeValue};

/// The keys that are the same for every student.
const FIXED_KEYS: [&str; 7] = ["id", "kind", "lesson", "points", "justify", "vary", "variant"];
/// In bytes. It bounds how much an exercise grows when it is filled in.
const LONGEST_VALUE: usize = 2000;

#[derive(Serialize)]
#[serde(tag = "pack", rename_all = "kebab-case")]
enum VariantError<'a> {
    BadVariable { name: &'a str },
    BadValues { name: &'a str, longest: usize },
    UnknownVariable { name: &'a str, known: String },
    UnseenVariable { name: &'a str },
    VariantCount { most: usize },
    RepeatedVariant { variant: String },
    FixedKey { key: &'a str },
    VaryAndVariant,
}

/// A variant, and the keys that it has in place of the exercise's own.
pub struct WrittenVariant<'a> {
    pub variant: Variant,
    own_keys: Option<&'a DeTable<'a>>,
}

fn value_text(value: &DeValue) -> Option<String> {
    match value {
        DeValue::String(text) if text.len() <= LONGEST_VALUE => Some(text.to_string()),
        DeValue::Integer(number) => {
            Some(i64::from_str_radix(number.as_str(), number.radix()).ok()?.to_string())
        }
        _ => None,
    }
}

/// Puts what `change` returns in the place of each string. It is given the string's place too.
fn change_strings(
    value: &mut toml::Spanned<DeValue>,
    change: &mut impl FnMut(&str, Range<usize>) -> String,
) {
    let span = value.span();
    match value.get_mut() {
        DeValue::String(text) => *text = change(text, span).into(),
        DeValue::Array(items) => items.iter_mut().for_each(|item| change_strings(item, change)),
        DeValue::Table(table) => table.iter_mut().for_each(|(_, it)| change_strings(it, change)),
        _ => {}
    }
}

/// Whether a student sees the variable in this value, whichever language they read.
fn shows(value: &DeValue, placeholder: &str) -> bool {
    match value {
        DeValue::String(text) => text.contains(placeholder),
        DeValue::Array(items) => items.iter().any(|item| shows(item.get_ref(), placeholder)),
        DeValue::Table(table) => {
            let is_text = table.keys().any(|key| ["en", "pt", "pt-BR"].contains(&&**key.get_ref()));
            let mut each = table.values().map(|item| shows(item.get_ref(), placeholder));
            if is_text { each.all(|shown| shown) } else { each.any(|shown| shown) }
        }
        _ => false,
    }
}

impl<'a> Fields<'a> {
    fn variant_error(&self, span: Range<usize>, error: VariantError) {
        self.log_at(span, Message::of(error).into());
    }

    /// `None` if an error was logged.
    fn variables(&self) -> Option<Vec<Variable>> {
        let mut variables = Vec::new();
        for (key, list) in self.table.iter() {
            let name = &**key.get_ref();
            let items = list.get_ref().as_array().filter(|items| !items.is_empty());
            let values =
                items.and_then(|items| items.iter().map(|it| value_text(it.get_ref())).collect());
            match values {
                _ if !is_variable_name(name) => {
                    self.variant_error(key.span(), VariantError::BadVariable { name })
                }
                Some(values) => variables.push((name.to_owned(), values)),
                None => self.variant_error(
                    list.span(),
                    VariantError::BadValues { name, longest: LONGEST_VALUE },
                ),
            }
        }
        (variables.len() == self.table.len()).then_some(variables)
    }

    /// Logs each `${name}` that is no variable, and tells whether there was none.
    fn uses_only(&self, variables: &[Variable]) -> bool {
        let names: Vec<&str> = variables.iter().map(|(name, _)| name.as_str()).collect();
        let mut is_sound = true;
        for (_, value) in self.table.iter().filter(|(key, _)| key.get_ref() != "vary") {
            change_strings(&mut value.clone(), &mut |text, span| {
                replace_variables(text, |name| {
                    if !names.contains(&name) {
                        is_sound = false;
                        let place = self.span_within(span.clone(), &format!("${{{name}}}"));
                        let known = names.join(", ");
                        self.variant_error(place, VariantError::UnknownVariable { name, known });
                    }
                    None
                })
            });
        }
        is_sound
    }

    fn combined_variants(&self) -> Option<Vec<WrittenVariant<'a>>> {
        let variables = self.table("vary")?.variables()?;
        let variants = if variables.is_empty() { None } else { Variant::all(&variables) };
        if variants.is_none() {
            self.error("vary", Message::of(VariantError::VariantCount { most: MOST_VARIANTS }));
        }
        if !self.uses_only(&variables) {
            return None;
        }
        Some(
            variants?
                .into_iter()
                .map(|variant| WrittenVariant { variant, own_keys: None })
                .collect(),
        )
    }

    fn listed_variants(&self) -> Option<Vec<WrittenVariant<'a>>> {
        let (tables, mut variants) = (self.tables("variant"), Vec::new());
        if !(1..=MOST_VARIANTS).contains(&tables.len()) {
            self.error("variant", Message::of(VariantError::VariantCount { most: MOST_VARIANTS }));
            return None;
        }
        for own in tables {
            for key in FIXED_KEYS.into_iter().filter(|key| own.has(key)) {
                own.error(key, Message::of(VariantError::FixedKey { key }));
            }
            let code = own.required("code", Fields::string)?.to_owned();
            let variant = Variant { code, values: Vec::new() };
            variants.push(WrittenVariant { variant, own_keys: Some(own.table) });
        }
        Some(variants)
    }

    /// On an exercise's table. Empty if it does not vary, and `None` if an error was logged.
    pub fn variants(&self) -> Option<Vec<WrittenVariant<'a>>> {
        let (key, variants) = match (self.has("vary"), self.has("variant")) {
            (false, false) => return Some(Vec::new()),
            (true, false) => ("vary", self.combined_variants()?),
            (false, true) => ("variant", self.listed_variants()?),
            (true, true) => {
                self.table("vary");
                self.tables("variant");
                self.error("variant", Message::of(VariantError::VaryAndVariant));
                return None;
            }
        };
        for (index, WrittenVariant { variant, .. }) in variants.iter().enumerate() {
            if variants[..index].iter().any(|earlier| earlier.variant.code == variant.code) {
                let variant = variant.label();
                self.error(key, Message::of(VariantError::RepeatedVariant { variant }));
                return None;
            }
        }
        Some(variants)
    }

    /// Logs each variable that is under none of these keys, in some language. Its value could then
    /// decide a verdict without the student's knowing it.
    pub fn check_variables_are_shown(&self, variant: &Variant, shown_keys: &[&str]) {
        for (name, _) in &variant.values {
            let placeholder = format!("${{{name}}}");
            let mut values = shown_keys.iter().filter_map(|key| self.entry(key));
            if !values.any(|(_, value)| shows(value.get_ref(), &placeholder)) {
                self.error("vary", Message::of(VariantError::UnseenVariable { name }));
            }
        }
    }

    fn filled(&self, written: &WrittenVariant<'a>) -> DeTable<'a> {
        let mut table = self.table.clone();
        for (key, value) in written.own_keys.into_iter().flatten() {
            if key.get_ref() != "code" {
                table.insert(key.clone(), value.clone());
            }
        }
        for (key, value) in table.iter_mut() {
            if !FIXED_KEYS.contains(&&**key.get_ref()) {
                change_strings(value, &mut |text, _| written.variant.fill(text));
            }
        }
        table
    }

    /// Reads the exercise's table as this variant has it. Errors keep their places in the file.
    pub fn read_variant<T>(
        &self,
        written: &WrittenVariant<'a>,
        read: impl FnOnce(&Fields) -> T,
    ) -> T {
        let table = self.filled(written);
        let fields = Fields {
            span: self.span.clone(),
            asked: self.asked.clone(),
            ..Fields::of_file(self.reader, self.file, &table)
        };
        self.reader.in_variant.set(true);
        let result = self.errors().within_variant(&written.variant, || read(&fields));
        self.reader.in_variant.set(false);
        result
    }
}
