//! One of the forms of an exercise that varies, and how a student's name chooses among them.

use super::hash::stable_hash;
use toml::Value;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Of one exercise. Each is read when the pack is opened.
pub const MOST_VARIANTS: usize = 256;

/// A variable of `vary`, and the values that it takes.
pub type Variable = (String, Vec<String>);

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variant {
    /// What saved work, hand-ins and exams call it. It depends on the values alone.
    pub code: String,
    /// Each variable with its value. An exam does not tell them.
    pub values: Vec<(String, String)>,
}

/// FNV-1a, and then SplitMix64's finaliser. Students' variants depend on it, so it never changes.
fn hash<'a>(parts: impl IntoIterator<Item = &'a str>) -> u64 {
    let hash = parts.into_iter().fold(0xcbf2_9ce4_8422_2325, stable_hash);
    let hash = (hash ^ hash >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let hash = (hash ^ hash >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    hash ^ hash >> 31
}

/// The letters and digits of a name, in lower case and without accents. It never changes either.
fn name_key(name: &str) -> String {
    let letters = name.nfkd().filter(|&c| c.is_alphanumeric() && !is_combining_mark(c));
    // By way of capitals, so that `ß` is `ss` and `ς` is `σ`.
    letters.flat_map(char::to_uppercase).flat_map(char::to_lowercase).collect()
}

pub fn is_variable_name(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}

/// Replaces each `${name}` for which `value_of` has something. A value is not searched again.
pub fn replace_variables(text: &str, mut value_of: impl FnMut(&str) -> Option<String>) -> String {
    let mut pieces = text.split("${");
    let mut filled = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let named = piece.split_once('}').filter(|(name, _)| is_variable_name(name));
        match named.and_then(|(name, rest)| Some((value_of(name)?, rest))) {
            Some((value, rest)) => filled.extend([&value, rest]),
            None => filled.extend(["${", piece]),
        }
    }
    filled
}

impl Variant {
    /// Every combination of values. `None` if there are more than [`MOST_VARIANTS`].
    pub fn all(variables: &[Variable]) -> Option<Vec<Variant>> {
        let mut combinations = vec![Vec::new()];
        for (name, values) in variables {
            if combinations.len() * values.len() > MOST_VARIANTS {
                return None;
            }
            let mut longer = Vec::new();
            for start in &combinations {
                for value in values {
                    longer.push([&start[..], &[(name.clone(), value.clone())]].concat());
                }
            }
            combinations = longer;
        }
        Some(combinations.into_iter().map(Variant::of).collect())
    }

    fn of(values: Vec<(String, String)>) -> Variant {
        let mut sorted: Vec<_> = values.iter().collect();
        sorted.sort();
        let hash = hash(sorted.into_iter().flat_map(|(name, value)| [&**name, &**value]));
        Variant { code: format!("{:012x}", hash >> 16), values }
    }

    /// `u = ab, k = 2`, or the code where the values are not known.
    pub fn label(&self) -> String {
        if self.values.is_empty() {
            return self.code.clone();
        }
        let pairs = self.values.iter().map(|(name, value)| format!("{name} = {value}"));
        pairs.collect::<Vec<_>>().join(", ")
    }

    /// A student gets the variant that ranks highest for them. So the order of the values does not
    /// matter, and a new value moves only the students who get it.
    pub(super) fn rank(&self, student: &str, exercise: &str) -> u64 {
        hash([&name_key(student), exercise, &self.code])
    }

    pub fn fill(&self, text: &str) -> String {
        replace_variables(text, |name| {
            self.values.iter().find(|(own, _)| own == name).map(|(_, value)| value.clone())
        })
    }

    /// Fills every string in a value.
    pub fn fill_value(&self, value: &mut Value) {
        match value {
            Value::String(text) => *text = self.fill(text),
            Value::Array(items) => items.iter_mut().for_each(|item| self.fill_value(item)),
            Value::Table(table) => table.iter_mut().for_each(|(_, item)| self.fill_value(item)),
            _ => {}
        }
    }
}
