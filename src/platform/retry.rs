//! Waits for a file that another program holds for a moment, as virus scanners do on Windows.

use super::os::files::{is_held, may_be_held};
use std::io;
use std::time::Duration;

/// With pauses that double from a millisecond, about a second in all.
const MOST_RETRIES: u32 = 10;

fn retry<T>(
    retries: impl Fn(&io::Error) -> u32,
    mut attempt: impl FnMut() -> io::Result<T>,
) -> io::Result<T> {
    let mut retried = 0;
    loop {
        match attempt() {
            Err(error) if retried < retries(&error) => {
                std::thread::sleep(Duration::from_millis(1 << retried));
                retried += 1;
            }
            result => return result,
        }
    }
}

/// Hundreds of files are read for the list, so an error that may well be final gets little time.
pub fn reading<T>(attempt: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    const FEW_RETRIES: u32 = 4;
    let retries = |error: &io::Error| match (is_held(error), may_be_held(error)) {
        (true, _) => MOST_RETRIES,
        (_, true) => FEW_RETRIES,
        _ => 0,
    };
    retry(retries, attempt)
}

pub fn renaming<T>(attempt: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    retry(|error| if is_held(error) || may_be_held(error) { MOST_RETRIES } else { 0 }, attempt)
}
