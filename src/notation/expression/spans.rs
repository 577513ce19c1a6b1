//! Where the parts of an expression stand in its text.

use super::{Expression, Plus, read_located};
use crate::automata::Alphabet;
use crate::notation::dialect::readings;
use std::ops::Range;

pub struct LocatedExpression {
    pub expression: Expression,
    /// What was read: the text without its comments and markup.
    pub text: String,
    /// The bytes of `text` that each part takes, from the left and after the parts that it holds. The
    /// parts that a class or a count is made of share its bytes.
    pub spans: Vec<Range<usize>>,
}

/// `expression` is one of the readings of the text, or else the result is `None`.
pub fn locate_parts(
    expression: &Expression,
    text: &str,
    alphabet: &Alphabet,
    plus: Plus,
) -> Option<LocatedExpression> {
    let all = readings(|reversed| read_located(text, alphabet, plus, reversed)).ok()?;
    all.into_iter().map(|reading| reading.value).find(|located| located.expression == *expression)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automata::regex::Regex;
    use crate::notation::expression::read_expression;

    fn part_count(regex: &Regex) -> usize {
        1 + regex.children().iter().map(part_count).sum::<usize>()
    }

    fn parts(text: &str) -> String {
        let alphabet = ["a", "b", "c"].into_iter().collect();
        let expression = read_expression(text, &alphabet, Plus::Union).unwrap();
        let located = locate_parts(&expression, text, &alphabet, Plus::Union).unwrap();
        assert_eq!(located.spans.len(), part_count(&located.expression.regex), "{text}");
        let parts: Vec<&str> =
            located.spans.iter().map(|span| &located.text[span.clone()]).collect();
        parts.join(" / ")
    }

    #[test]
    fn each_part_is_found_where_it_was_written() {
        assert_eq!(parts(" (a + b)*c"), "a / b / (a + b) / (a + b)* / c / (a + b)*c");
        assert_eq!(parts("(a)^2+ε  # two"), "a / (a)^2 / ε / (a)^2+ε");
        assert_eq!(parts("r = a.b?"), "a / b / b? / a.b?");
        assert_eq!(parts("{}+()"), "{} / () / {}+()");
        assert_eq!(parts("(a|)b"), "a /  / (a|) / b / (a|)b");
        assert_eq!(parts("[a-b]c"), "[a-b] / [a-b] / [a-b] / c / [a-b]c");
        assert_eq!(parts("a{1,3}"), "a / a{1,3} / a / a{1,3} / a{1,3} / a{1,3}");
        assert_eq!(parts("a{2,}b{0,2}"), "a / a{2,} / a{2,} / b / b{0,2} / b{0,2} / a{2,}b{0,2}");
        assert_eq!(parts(r"$a^* \cup b$"), "a / a^* / b / a^* ∪ b");
    }
}
