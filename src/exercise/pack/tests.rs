//! Holds the schema to the reader.

pub fn witness(_: &[&str]) {}
