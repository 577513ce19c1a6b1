//! Answers and workings that are too large are refused, and a cancelled limit is noticed.

use super::*;
use crate::automata::TooLarge;
use crate::notation::Cause;
use crate::notation::testing::document;
use crate::report;
use crate::steps::{Algorithm, Request, work};
use std::sync::atomic::AtomicBool;

fn refusal(exercise: &Exercise, answer: &str) -> Cause {
    exercise.check(answer, &Limit::states(2000)).unwrap_err().cause
}

#[test]
fn an_answer_that_explodes_or_is_huge_is_refused() {
    let regex = asking("regex", "ends_with(a)", "");
    assert!(matches!(refusal(&regex, "(a+b)*a(a+b)^30"), Cause::TooLarge { .. }));
    assert_eq!(refusal(&regex, &"a".repeat(17 << 20)), Cause::FileTooLarge { megabytes: 16 });
    let symbols: String = (0..1200).map(|symbol| format!("\"s{symbol}\" ")).collect();
    let wide = format!("{symbols}\n-> p {}", "p ".repeat(1200));
    for exercise in [built_in("chapter/2f"), built_in("chapter/19b"), built_in("chapter/12")] {
        assert!(matches!(refusal(&exercise, &wide), Cause::TooManySymbols { .. }));
    }
    let words = built_in("chapter/9c");
    assert_eq!(refusal(&words, &"0,".repeat(1 << 20)), Cause::FileTooLarge { megabytes: 1 });
}

#[test]
fn a_sentence_quotes_little_of_a_long_answer() {
    for name in ["chapter/9c", "chapter/8a", "chapter/8b"] {
        let report = check(&built_in(name), &"z".repeat(5000));
        assert!(report::verdict(Lang::En, &report).len() < 400, "{name}");
    }
}

#[test]
fn a_product_past_the_limit_costs_neither_the_verdict_nor_the_confusion() {
    let exercise = asking("dfa", "count(a) % 30 == 0", "");
    let answer = asking("dfa", "count(b) % 31 == 0", "").solution().unwrap();
    let report = exercise.check(answer.as_str(), &Limit::states(100)).unwrap();
    assert_eq!((report.verdict, report.word.as_deref()), (Verdict::Wrong, Some("a")));
    assert!(report.diagnosis.unwrap().confusion.is_some());
}

fn request(algorithm: Algorithm, input: &str) -> Request {
    Request::new(algorithm, vec![document(None, input, "").unwrap().0; algorithm.operands()])
}

#[test]
fn a_working_that_nobody_could_read_is_refused() {
    let long_name = format!("a\n-> {0} {0}", "p".repeat(1 << 16));
    let cases = [
        (Algorithm::Subsets, "(a+b)*a(a+b)^9"),
        (Algorithm::Closure, "a^200"),
        (Algorithm::Star, "a^150"),
        (Algorithm::Delta, &long_name),
    ];
    for (algorithm, input) in cases {
        let cause = work(request(algorithm, input), &Limit::default()).err().unwrap().cause;
        assert_eq!(cause, Cause::TooLarge { reason: TooLarge::Steps { most: 300 } });
    }
}

#[test]
fn a_quotient_may_pass_through_more_states_than_it_shows() {
    assert!(work(request(Algorithm::LeftQuotient, "(ab)^8"), &Limit::default()).is_ok());
}

#[test]
fn a_cancelled_limit_gives_neither_a_verdict_nor_a_working() {
    let limit = Limit::default().cancelled_by(Arc::new(AtomicBool::new(true)));
    let cancelled = Cause::TooLarge { reason: TooLarge::Cancelled };
    for exercise in LIBRARY.exercises() {
        assert_eq!(exercise.check("a", &limit).unwrap_err().cause, cancelled);
    }
    for (algorithm, _) in Algorithm::ALL {
        assert_eq!(work(request(algorithm, "ab"), &limit).err().unwrap().cause, cancelled);
    }
}
