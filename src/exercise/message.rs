//! A sentence that has no language yet.

use serde::Serialize;
use serde_json::Value;

/// Anything that the catalogues can word: a variant of an enum marked `#[serde(tag = "topic")]`, or an
/// author's text. It lets each kind of exercise keep its own enums.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(transparent)]
pub struct Message(Value);

impl Message {
    pub fn of(what: impl Serialize) -> Message {
        Message(serde_json::to_value(what).unwrap_or_default())
    }
}
