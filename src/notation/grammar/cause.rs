//! What can be wrong or doubtful in a grammar. The messages are in `grammar.ftl`.

use crate::notation::Cause;
use serde::Serialize;

#[derive(Serialize)]
#[serde(tag = "grammar", rename_all = "kebab-case")]
pub enum GrammarCause {
    NoArrow,
    BadHead,
    UnknownVariable { name: String },
    NotLinear { production: String },
    MixedSides { production: String, other: String },
    UnknownStart { name: String },
    EmptyRightSide,
    LostEpsilon,
    Operator { sign: String },
}

impl From<GrammarCause> for Cause {
    fn from(cause: GrammarCause) -> Cause {
        Cause::of_format(cause)
    }
}
