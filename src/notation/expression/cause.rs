//! What can be wrong or doubtful in an expression. The messages are in `expression.ftl`.

use crate::notation::Cause;
use serde::Serialize;

#[derive(Serialize)]
#[serde(tag = "expression", rename_all = "kebab-case")]
pub enum ExpressionCause {
    OperandMissing,
    StrayBracket,
    BadExponent,
    LostEpsilon,
    SecondExpression,
    BadRange { most: u32 },
    RangeNarrowed,
    NegationNeedsAlphabet,
    CountBackwards,
    Ellipsis,
}

impl From<ExpressionCause> for Cause {
    fn from(cause: ExpressionCause) -> Cause {
        Cause::of_format(cause)
    }
}
