//! An open file, read and written a byte at a time through a buffer.

use crate::{FileError, Folder};
use cap_std::fs::File;
use std::io::{Read, Seek, SeekFrom, Write};

const BUFFER_SIZE: usize = 4096;

/// PTR# and EXT# are signed 32-bit integers.
const MOST_BYTES: u64 = i32::MAX as u64;

pub(super) struct DataFile {
    pub name: String,
    pub writable: bool,
    pub pointer: u64,
    file: File,
    /// A copy of the file from `buffer_start`, or, if `unwritten`, bytes that are to go there.
    buffer: Vec<u8>,
    buffer_start: u64,
    unwritten: bool,
    /// A failure to write that the guest has not yet been told of.
    unreported: Option<FileError>,
}

impl DataFile {
    pub fn open(folder: &Folder, name: &str, writable: bool) -> Result<Self, FileError> {
        Ok(Self::new(folder.open_file(name, writable)?, name, writable))
    }

    pub fn create(folder: &Folder, name: &str) -> Result<Self, FileError> {
        Ok(Self::new(folder.create_file(name)?, name, true))
    }

    fn new(file: File, name: &str, writable: bool) -> Self {
        let name = name.to_owned();
        Self {
            name,
            writable,
            pointer: 0,
            file,
            buffer: Vec::new(),
            buffer_start: 0,
            unwritten: false,
            unreported: None,
        }
    }

    /// The byte at the pointer, if the file goes that far.
    pub fn peek(&mut self) -> Result<Option<u8>, FileError> {
        if self.buffered_byte().is_none() {
            self.settle();
            self.take_error()?;
            self.buffer_start = self.file.seek(SeekFrom::Start(self.pointer))?;
            (&self.file)
                .take(BUFFER_SIZE as u64)
                .read_to_end(&mut self.buffer)?;
        }
        Ok(self.buffered_byte())
    }

    pub fn put(&mut self, byte: u8) -> Result<(), FileError> {
        if !self.writable {
            return Err(FileError::ReadOnly);
        }
        if self.pointer >= MOST_BYTES {
            return Err(FileError::TooBig);
        }
        let follows_on =
            self.unwritten && self.pointer == self.buffer_start + self.buffer.len() as u64;
        if !follows_on || self.buffer.len() == BUFFER_SIZE {
            self.settle();
            self.take_error()?;
            (self.buffer_start, self.unwritten) = (self.pointer, true);
        }
        self.buffer.push(byte);
        self.pointer += 1;
        Ok(())
    }

    pub fn length(&mut self) -> Result<u64, FileError> {
        self.flush();
        self.take_error()?;
        Ok(self.file.metadata()?.len().min(MOST_BYTES))
    }

    /// Cuts the file short, or extends it with zeros.
    pub fn set_length(&mut self, length: u64) -> Result<(), FileError> {
        if !self.writable {
            return Err(FileError::ReadOnly);
        }
        self.settle();
        self.take_error()?;
        self.pointer = self.pointer.min(length);
        Ok(self.file.set_len(length.min(MOST_BYTES))?)
    }

    /// Writes what is buffered. A failure waits for [`take_error`](Self::take_error).
    pub fn flush(&mut self) {
        if std::mem::take(&mut self.unwritten) {
            let written = self
                .file
                .seek(SeekFrom::Start(self.buffer_start))
                .and_then(|_| self.file.write_all(&self.buffer));
            self.buffer.clear();
            if let Err(error) = written {
                self.unreported = Some(error.into());
            }
        }
    }

    /// Flushes, and forgets what was read, in case another channel changes it.
    pub fn settle(&mut self) {
        self.flush();
        self.buffer.clear();
    }

    pub fn take_error(&mut self) -> Result<(), FileError> {
        self.unreported.take().map_or(Ok(()), Err)
    }

    fn buffered_byte(&self) -> Option<u8> {
        self.buffer
            .get(usize::try_from(self.pointer.checked_sub(self.buffer_start)?).ok()?)
            .copied()
    }
}
