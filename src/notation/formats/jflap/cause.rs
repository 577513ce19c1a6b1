//! What can be wrong or doubtful in a JFLAP file. The messages are in `jflap.ftl`.

use crate::notation::Cause;
use serde::Serialize;

#[derive(Serialize)]
#[serde(tag = "jflap", rename_all = "kebab-case")]
pub enum JflapCause {
    OtherXml,
    XmlMalformed,
    XmlCutShort,
    XmlEntities,
    XmlTooLarge { most: usize },
    Type { kind: String },
    NewType { kind: String },
    Missing { tag: String },
    RepeatedId { id: String },
    UnknownId { id: String },
    Initials { name: String },
    List { label: String },
    Expression { label: String },
    Row { label: String, length: usize },
    Epsilon { label: String },
    Trimmed { label: String },
    Space,
    Unix { symbol: String },
    Notation { symbol: String },
    Operand,
    Head,
    Bar,
    Bracket { symbol: String },
    Overlap { text: String, first: String, second: String },
}

impl From<JflapCause> for Cause {
    fn from(cause: JflapCause) -> Cause {
        Cause::of_format(cause)
    }
}
