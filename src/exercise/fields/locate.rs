//! Logs an error at the narrowest place in the pack's text that it is about.

use super::{Fields, PackErrorKind};
use crate::notation::{Cause, Problem, SourceSpan};
use std::ops::Range;

impl Fields<'_> {
    /// At a key's value or the item of it that is meant, or at the table if it has no such key.
    pub fn error(&self, key: &str, kind: impl Into<PackErrorKind>) {
        let kind = kind.into();
        self.log_at(self.span_of(key, |item| kind.is_about(item)), kind);
    }

    /// At this item of a key's list.
    pub fn error_at_item(&self, key: &str, item: &str, kind: impl Into<PackErrorKind>) {
        self.log_at(self.span_of(key, |written| written == item), kind.into());
    }

    /// A problem with the notation inside a key's string.
    pub fn notation_error(&self, key: &str, problem: Problem, kind: fn(Cause) -> PackErrorKind) {
        match problem.place.and_then(|place| self.span_in_string(key, &place)) {
            Some(span) => self.log_at(span, kind(problem.cause)),
            None => self.error(key, kind(problem.cause)),
        }
    }

    /// Where this first stands within a value's span, or else that span.
    pub(super) fn span_within(&self, span: Range<usize>, written: &str) -> Range<usize> {
        match self.file.text.get(span.clone()).and_then(|text| text.find(written)) {
            Some(at) => span.start + at..span.start + at + written.len(),
            None => span,
        }
    }

    fn span_of(&self, key: &str, is_meant: impl Fn(&str) -> bool) -> Range<usize> {
        let Some((name, value)) = self.entry(key) else { return self.span.clone() };
        let mut items = value.get_ref().as_array().into_iter().flatten();
        if let Some(item) = items.find(|item| item.get_ref().as_str().is_some_and(&is_meant)) {
            return item.span();
        }
        let is_one_line = self.file.text.get(value.span()).is_some_and(|it| !it.contains('\n'));
        if is_one_line { value.span() } else { name }
    }

    /// `None` where escapes make the string's line differ from the file's.
    fn span_in_string(&self, key: &str, place: &SourceSpan) -> Option<Range<usize>> {
        let (_, value) = self.entry(key)?;
        let written = self.file.text.get(value.span())?;
        // TOML drops a line break that follows the opening `"""`.
        let dropped = usize::from(written.get(3..).is_some_and(|rest| rest.starts_with('\n')));
        let lines_above = written.split_inclusive('\n').take(place.line - 1 + dropped);
        let above: usize = lines_above.map(str::len).sum();
        let start = value.span().start + above + written[above..].find(&place.text)?;
        Some(start + place.span.start..start + place.span.end)
    }
}
