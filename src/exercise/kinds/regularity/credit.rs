//! Partial credit for a wrong argument: what would make it hold is tried, a part at a time.

use super::Regularity;
use crate::automata::nonregular::{
    Claim, Effort, Fooling, Judge, Outcome, Proof, Pumping, PumpingFailure,
};
use crate::automata::set_builder::Number;
use crate::exercise::Score;
use crate::notation::Context;
use serde::Serialize;

/// An argument that fails only this near its start may have just forgotten `from`.
const SMALL_CASES: i128 = 4;

#[derive(Serialize)]
#[serde(tag = "regularity", rename_all = "kebab-case")]
enum Credit {
    SmallCasesFail,
    GoodPrefixes,
    GoodWord,
    UsableWord,
    NoPartHolds,
}

fn holds<C: Claim>(judge: Judge, claim: &C) -> bool {
    matches!(
        Judge { effort: Effort::Brief, ..judge }.judge(claim),
        Ok(Outcome::Proved | Outcome::Tried(_))
    )
}

/// The start from which the claim holds, if only its first few cases fail. `place` is where a failure lies.
pub fn later_start<C: Claim>(
    judge: Judge,
    from: i128,
    mut failing: i128,
    starting: impl Fn(i128) -> C,
    place: impl Fn(&C::Failure) -> i128,
) -> Option<i128> {
    let judge = Judge { effort: Effort::Brief, ..judge };
    while failing < from + SMALL_CASES {
        match judge.judge(&starting(failing + 1)).ok()? {
            Outcome::Fails(failure) => failing = place(&failure),
            _ => return Some(failing + 1),
        }
    }
    None
}

pub fn late_start_credit() -> Score {
    Score::percent(Score::MOST_WHEN_WRONG, Credit::SmallCasesFail)
}

impl Regularity {
    pub(super) fn fooling_credit(&self, claim: &Fooling, judge: Judge, context: Context) -> Score {
        match self.model_argument(context).map(|model| model.proof) {
            Some(Proof::Fooling(model))
                if holds(judge, &Fooling { prefix: claim.prefix.clone(), ..model.clone() }) =>
            {
                Score::percent(40, Credit::GoodPrefixes)
            }
            _ => Score::percent(0, Credit::NoPartHolds),
        }
    }

    /// A word earns credit if another pump would do with it, and less if it is only in the language and
    /// long enough. No word does if the language is regular.
    pub(super) fn pumping_credit(
        &self,
        claim: &Pumping,
        failure: &PumpingFailure,
        judge: Judge,
        context: Context,
    ) -> Score {
        if failure.case().1.is_none() || self.reference.is_some() {
            return Score::percent(0, Credit::NoPartHolds);
        }
        let mut pumps = vec![Number::Constant(0), Number::Constant(2)];
        if let Some(Proof::Pumping(model)) = self.model_argument(context).map(|model| model.proof)
            && !pumps.contains(&model.pump)
        {
            pumps.push(model.pump);
        }
        pumps.retain(|pump| *pump != claim.pump);
        if pumps.into_iter().any(|pump| holds(judge, &Pumping { pump, ..claim.clone() })) {
            Score::percent(50, Credit::GoodWord)
        } else if claim.has_usable_words(&self.language, judge.limit) {
            Score::percent(20, Credit::UsableWord)
        } else {
            Score::percent(0, Credit::NoPartHolds)
        }
    }
}
