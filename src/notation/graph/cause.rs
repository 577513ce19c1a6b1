//! What can be wrong or doubtful in any drawing or list of moves. The messages are in `formats.ftl`.

use crate::notation::Cause;
use serde::Serialize;

#[derive(Serialize)]
#[serde(tag = "graph", rename_all = "kebab-case")]
pub enum GraphCause {
    Malformed { format: &'static str, expected: &'static str },
    NoStates { format: &'static str },
    SeveralAutomata,
    NoInitial { how: &'static str },
    InitialGuessed { name: String, how: &'static str },
    MarkInName { name: String },
    SeveralInitials,
    NotFinite { text: String },
    Unlabelled,
    UnreadableLabel { label: String },
    LabelSkipped { label: String },
    LongSymbol { label: String },
    LabelIsWord { label: String },
    LabelIsChoice { label: String },
    LabelIsExpression { label: String },
    LabelIsClass { label: String },
    TakenForEpsilon { symbol: String },
    MaybeEpsilon { symbol: String },
    AlphabetUnknown,
    NoteDisagrees { name: String },
    UnknownInNote { name: String },
}

impl From<GraphCause> for Cause {
    fn from(cause: GraphCause) -> Cause {
        Cause::of_format(cause)
    }
}
