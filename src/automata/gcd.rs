//! The greatest common divisor, by Euclid's algorithm.

pub fn gcd(first: i128, second: i128) -> i128 {
    let (mut larger, mut smaller) = (first.unsigned_abs(), second.unsigned_abs());
    while smaller != 0 {
        (larger, smaller) = (smaller, larger % smaller);
    }
    i128::try_from(larger).unwrap_or(i128::MAX)
}
