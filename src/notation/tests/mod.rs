//! Each rule of each notation, round trips, and mutated input. JFLAP's tests are in its folder.

mod condition;
mod decode;
mod dialects;
mod drawings;
mod expression;
mod grammar;
mod informal;
mod lists;
mod markup;
mod mutation;
mod round_trip;
mod signs;
mod table;
mod word;

use super::testing::{cause, document};
use super::{Form, Format, Problem};

/// The name of a problem's cause, its line, and the text that it underlines.
fn told(problem: Problem) -> (String, usize, String) {
    let (line, text) =
        problem.place.map_or((0, String::new()), |at| (at.line, at.text[at.span].to_owned()));
    (cause(&problem.cause), line, text)
}

#[track_caller]
fn assert_refused(form: Form, text: &str, cause: &str, line: usize, underlined: &str) {
    let problem = super::testing::read(form, text, "").expect_err(text);
    assert_eq!(told(problem), (cause.to_owned(), line, underlined.to_owned()), "{text}");
}

/// Asserts that a text, whose format is told by its content, has the expression's language and
/// gives just these warnings.
#[track_caller]
fn assert_read(text: &str, alphabet: &str, expression: &str, warnings: &[&str]) {
    let (read, given) = document(None, text, alphabet).unwrap_or_else(|p| panic!("{text}\n{p:?}"));
    assert_eq!(given.iter().map(cause).collect::<Vec<_>>(), warnings, "{text}");
    println!("{text}");
    super::testing::assert_same(read, expression);
}

/// Asserts that a text is refused for this cause, in this line. Line 0 is none.
#[track_caller]
fn assert_unread(text: &str, wanted: &str, line: usize) {
    let (alphabet, limit) = Default::default();
    let read = document(None, text, "").and_then(|(read, _)| read.automaton(&alphabet, &limit));
    let (found, found_line, _) = told(read.expect_err(text));
    assert_eq!((&found[..], found_line), (wanted, line), "{text}");
}

#[test]
fn content_tells_the_form_before_the_ending_does() {
    for (text, promised, form) in [
        ("a b\n-> p p p", Some(Form::Grammar.format()), Form::Table),
        ("NFA -> DFA\n;a\n⇒ p;p", None, Form::Table),
        ("a b\np p p", None, Form::Table),
        ("# odd\nS → aS | b", Some(Form::Expression.format()), Form::Grammar),
        ("My answer\nS ::= a", None, Form::Grammar),
        ("# any\n(a+b)*\n\n", None, Form::Expression),
        ("a+\nb", Format::of_name("Q1.RE"), Form::Expression),
    ] {
        assert_eq!(document(promised, text, "").unwrap().0.form(), form, "{text}");
    }
}

#[test]
fn a_message_quotes_only_the_start_of_a_huge_name() {
    let problem = document(None, &format!("a\n-> p {}", "é".repeat(9999)), "").unwrap_err();
    assert!(format!("{problem:?}").len() < 1000);
}
