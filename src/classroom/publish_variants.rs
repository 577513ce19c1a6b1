//! Publishes an exercise that varies. Each variant is published as an exercise of its own would be, so
//! an exam shows of them all just what it would show of each.

use crate::exercise::Exercise;
use std::sync::Arc;
use toml::{Table, Value};

/// Turns an exercise's table into the one that is published.
type Publish = fn(&Table, &Exercise) -> Table;

/// The table that the author would have written for this variant alone.
fn filled(written: &Table, index: usize, exercise: &Exercise) -> Table {
    let mut table = written.clone();
    table.retain(|key, _| !matches!(key, "vary" | "variant"));
    let own_keys = written.get("variant").and_then(|list| list.get(index)?.as_table());
    table.extend(own_keys.cloned().into_iter().flatten().filter(|(key, _)| key != "code"));
    if let Some(variant) = &exercise.variant {
        table.iter_mut().for_each(|(_, value)| variant.fill_value(value));
    }
    table
}

/// As the author wrote it, unless some variant has a file to be written into it.
pub fn with_vary(written: &Table, variants: &[Arc<Exercise>], publish: Publish) -> Table {
    let is_unchanged = variants.iter().enumerate().all(|(index, exercise)| {
        let table = filled(written, index, exercise);
        publish(&table, exercise) == table
    });
    if is_unchanged { written.clone() } else { with_listed_variants(written, variants, publish) }
}

/// The keys that all variants share, and the list `variant` with the others. The values of `vary` are
/// left out, since one may be a condition or a part of a reference.
pub fn with_listed_variants(
    written: &Table,
    variants: &[Arc<Exercise>],
    publish: Publish,
) -> Table {
    let publish = |(index, it): (usize, &Arc<Exercise>)| publish(&filled(written, index, it), it);
    let tables: Vec<Table> = variants.iter().enumerate().map(publish).collect();
    let mut shared = tables.first().cloned().unwrap_or_default();
    shared.retain(|key, value| tables.iter().all(|table| table.get(key) == Some(value)));
    let listed = tables.into_iter().zip(variants).map(|(table, exercise)| {
        let code = ("code".to_owned(), exercise.variant_code().unwrap_or_default().into());
        let own_keys = table.into_iter().filter(|(key, _)| !shared.contains_key(key));
        Value::Table([code].into_iter().chain(own_keys).collect())
    });
    let listed = Value::Array(listed.collect());
    // They are listed under these until the student's name is known.
    for key in ["title", "prompt"] {
        if let Some(text) = written.get(key) {
            shared.entry(key).or_insert(text.clone());
        }
    }
    shared.insert("variant".to_owned(), listed);
    shared
}
