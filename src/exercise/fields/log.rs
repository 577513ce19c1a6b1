//! Gathers a pack's errors, so that its author sees them all at once.

use super::error::{PackError, PackErrorKind};
use super::files::File;
use crate::exercise::Variant;
use crate::notation::SourceSpan;
use std::cell::RefCell;
use std::ops::Range;

const MOST_ERRORS: usize = 1000;

#[derive(Default)]
pub struct ErrorLog(RefCell<Vec<PackError>>);

impl ErrorLog {
    /// A log that is full of warnings still takes an error, since that decides whether the pack loads.
    pub fn add(&self, file: &File, span: Range<usize>, kind: PackErrorKind) {
        let mut errors = self.0.borrow_mut();
        let is_first_error = || !kind.is_warning() && errors.iter().all(|it| it.kind.is_warning());
        if errors.len() < MOST_ERRORS || is_first_error() {
            let place = Some(SourceSpan::at(&file.text, span));
            let error = PackError { file: file.name.clone(), place, kind, variant: None };
            let is_same = |known: &PackError| {
                (&known.file, &known.place, &known.kind) == (&error.file, &error.place, &error.kind)
            };
            if !errors.iter().any(is_same) {
                errors.push(error);
            }
        }
    }

    /// Runs `read`, and drops those of its errors that only follow from an earlier one.
    pub fn suppress_errors<T>(
        &self,
        follows: impl Fn(&PackErrorKind) -> bool,
        read: impl FnOnce() -> T,
    ) -> T {
        let before = self.0.borrow().len();
        let result = read();
        self.0.borrow_mut().extract_if(before.., |error| follows(&error.kind)).for_each(drop);
        result
    }

    /// Runs `read`, and notes the variant on each of its errors that is new.
    pub fn within_variant<T>(&self, variant: &Variant, read: impl FnOnce() -> T) -> T {
        let before = self.0.borrow().len();
        let result = read();
        for error in &mut self.0.borrow_mut()[before..] {
            error.variant = Some(variant.label());
        }
        result
    }

    pub fn take(&self) -> Vec<PackError> {
        self.0.take()
    }
}
