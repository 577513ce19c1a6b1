//! What an exercise trains. Saved preferences hold these names.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Topic {
    Start,
    End,
    Factor,
    Counting,
    Remainder,
    Determinise,
    Minimise,
    Expression,
}
