//! Opens zips. Nothing is unpacked to a disk.
//!
//! The outermost zip is read where it lies. A zip inside is held in memory for as long as one of its
//! members is, and together with the zips around it never takes more than [`ZIP_MEGABYTES`].

use crate::classroom::UnreadableReason;
use crate::notation::file::{ReadError, read_stream};
use crate::platform::disk::read_at;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::sync::Arc;
use zip::ZipArchive;
use zip::result::ZipError;

const ZIP_MEGABYTES: u64 = 64;
pub const ZIP_FILES: usize = 20_000;
const ZIP_DEPTH: usize = 3;
const TOO_LARGE: UnreadableReason =
    UnreadableReason::ZipTooLarge { megabytes: ZIP_MEGABYTES, files: ZIP_FILES };

enum Storage {
    File(File),
    Memory(Vec<u8>),
}

/// A zip's bytes, which each thread reads at its own offset.
#[derive(Clone)]
struct SharedReader {
    storage: Arc<Storage>,
    length: u64,
    at: u64,
}

impl Read for SharedReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = match &*self.storage {
            Storage::File(file) => read_at(file, buffer, self.at)?,
            Storage::Memory(bytes) => (&bytes[self.at.min(self.length) as usize..]).read(buffer)?,
        };
        self.at += count as u64;
        Ok(count)
    }
}

impl Seek for SharedReader {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let at = match to {
            SeekFrom::Start(at) => Some(at),
            SeekFrom::End(offset) => self.length.checked_add_signed(offset),
            SeekFrom::Current(offset) => self.at.checked_add_signed(offset),
        };
        self.at = at.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.at)
    }
}

/// The zips that are held in memory around a file.
#[derive(Clone, Copy, Default)]
struct Nesting {
    depth: usize,
    bytes: u64,
}

#[derive(Clone)]
pub struct Zip {
    archive: ZipArchive<SharedReader>,
    nesting: Nesting,
}

/// A file in a zip.
#[derive(Clone)]
pub struct Member {
    zip: Zip,
    index: usize,
}

impl From<ZipError> for UnreadableReason {
    fn from(error: ZipError) -> UnreadableReason {
        match error {
            ZipError::UnsupportedArchive(_)
            | ZipError::InvalidPassword
            | ZipError::CompressionMethodNotSupported(_) => UnreadableReason::ZipUnsupported,
            _ => UnreadableReason::ZipDamaged,
        }
    }
}

impl Member {
    pub fn name(&self) -> Option<String> {
        let data = self.zip.archive.by_index_data(self.index).ok()?;
        // macOS writes UTF-8 without saying so.
        let name = str::from_utf8(data.name_raw()).map(Into::into).or_else(|_| data.name());
        Some(name.unwrap_or_else(|_| String::from_utf8_lossy(data.name_raw())).into_owned())
    }

    pub fn is_link(&self) -> bool {
        self.zip.archive.by_index_data(self.index).is_ok_and(|data| data.is_symlink())
    }

    pub fn size(&self) -> u64 {
        self.zip.archive.by_index_data(self.index).map_or(0, |data| data.size())
    }

    /// Gives `read` the file's bytes and its declared size. More bytes than that mean damage.
    fn read<T>(
        &self,
        read: impl FnOnce(&mut dyn Read, u64) -> Result<T, UnreadableReason>,
    ) -> Result<T, UnreadableReason> {
        let (mut archive, size) = (self.zip.archive.clone(), self.size());
        let mut stream = archive.by_index(self.index)?.take(size.saturating_add(1));
        let result = read(&mut stream, size);
        if stream.limit() == 0 { Err(UnreadableReason::ZipDamaged) } else { result }
    }

    pub fn open_zip(&self) -> Result<Zip, UnreadableReason> {
        self.read(|stream, size| load(stream, size, self.zip.nesting))
    }

    pub fn read_text(&self, megabytes: u64) -> Result<String, UnreadableReason> {
        self.read(|stream, size| {
            read_stream(stream, size, megabytes).map_err(|error| match error {
                ReadError::Io(_) => UnreadableReason::ZipDamaged,
                ReadError::Text(problem) => problem.into(),
            })
        })
    }
}

/// The zip reader makes room for every file before they can be counted. A plain zip holds at most
/// 65,535, so only the end record of a ZIP64 can claim enough to matter.
fn claims_too_many_files(bytes: &[u8]) -> bool {
    let number_at = |at: usize| Some(u64::from_le_bytes(*bytes.get(at..)?.first_chunk()?));
    memchr::memmem::find_iter(bytes, b"PK\x06\x06").any(|record| {
        let is_record = number_at(record + 4).is_some_and(|length| length < bytes.len() as u64);
        let counts = [24, 32].into_iter().filter_map(|offset| number_at(record + offset));
        is_record && counts.max() > Some(ZIP_FILES as u64)
    })
}

fn load(stream: &mut dyn Read, size: u64, around: Nesting) -> Result<Zip, UnreadableReason> {
    let nesting = Nesting { depth: around.depth + 1, bytes: around.bytes.saturating_add(size) };
    if nesting.depth > ZIP_DEPTH {
        return Err(UnreadableReason::ZipTooDeep { most: ZIP_DEPTH });
    }
    if nesting.bytes > ZIP_MEGABYTES << 20 {
        return Err(TOO_LARGE);
    }
    let mut bytes = Vec::with_capacity(size as usize + 1);
    stream.take(size + 1).read_to_end(&mut bytes).map_err(|_| UnreadableReason::ZipDamaged)?;
    if claims_too_many_files(&bytes) {
        return Err(TOO_LARGE);
    }
    let (length, storage) = (bytes.len() as u64, Arc::new(Storage::Memory(bytes)));
    let archive = ZipArchive::new(SharedReader { storage, length, at: 0 })?;
    if archive.len() > ZIP_FILES {
        return Err(TOO_LARGE);
    }
    Ok(Zip { archive, nesting })
}

impl Zip {
    pub fn outermost(file: File) -> Result<Zip, UnreadableReason> {
        let length = file.metadata()?.len();
        let reader = SharedReader { storage: Arc::new(Storage::File(file)), length, at: 0 };
        Ok(Zip { archive: ZipArchive::new(reader)?, nesting: Nesting::default() })
    }

    /// One that lies in the folder of hand-ins.
    pub fn in_folder(mut file: File) -> Result<Zip, UnreadableReason> {
        let size = file.metadata()?.len();
        load(&mut file, size, Nesting::default())
    }

    pub fn members(&self) -> impl Iterator<Item = Member> {
        (0..self.archive.len()).map(|index| Member { zip: self.clone(), index })
    }

    pub fn has_repeated_names(&self) -> bool {
        self.archive.has_duplicate_names()
    }
}
