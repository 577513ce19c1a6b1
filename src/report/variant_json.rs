//! Which variant of an exercise a JSON object is about.

use crate::exercise::Exercise;
use serde_json::{Map, Value, json};

/// `None` for an exercise that does not vary.
pub fn variant_json(exercise: &Exercise) -> Option<Value> {
    let variant = exercise.variant.as_ref()?;
    let values = variant.values.iter().map(|(name, value)| (name.clone(), json!(value)));
    Some(json!({ "code": variant.code, "values": values.collect::<Map<_, _>>() }))
}
