//! The hash on which stored things depend.

/// FNV-1a. Saved work, variants and the order of a proof's steps depend on it, so it never changes.
pub fn stable_hash(hash: u64, text: &str) -> u64 {
    text.bytes()
        .chain([0xff])
        .fold(hash, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}
