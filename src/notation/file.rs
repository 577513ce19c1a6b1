//! Reads a file or a stream as text, under a limit on its size.

use super::decode::decode;
use super::{Cause, Problem};
use std::io::{self, Read};
use std::path::Path;

/// Room for a million states over a few symbols, or 200,000 over 256.
pub const MOST_MEGABYTES: u64 = 512;

#[derive(Debug)]
pub enum ReadError {
    Io(io::Error),
    Text(Problem),
}

fn too_large(megabytes: u64) -> ReadError {
    ReadError::Text(Cause::FileTooLarge { megabytes }.into())
}

/// `expected` is the stream's length, if known.
pub fn read_stream(stream: impl Read, expected: u64, megabytes: u64) -> Result<String, ReadError> {
    let most = megabytes << 20;
    if expected > most {
        return Err(too_large(megabytes));
    }
    let mut bytes = Vec::with_capacity(expected as usize + 1);
    stream.take(most + 1).read_to_end(&mut bytes).map_err(ReadError::Io)?;
    if bytes.len() as u64 > most {
        return Err(too_large(megabytes));
    }
    decode(bytes).map_err(ReadError::Text)
}

pub fn read_file(path: &Path, megabytes: u64) -> Result<String, ReadError> {
    let file = std::fs::File::open(path).map_err(ReadError::Io)?;
    let expected = file.metadata().map_or(0, |metadata| metadata.len());
    read_stream(file, expected, megabytes)
}
