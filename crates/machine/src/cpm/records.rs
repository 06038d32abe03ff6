//! A run of bytes, read and written in CP/M's records.

use super::directory::RECORD_SIZE;
use super::terminal::END_OF_TEXT;
use std::io::{self, Read, Seek, SeekFrom, Write};

/// A host file, or a draft.
pub(super) trait Medium: Read + Write + Seek {}

impl<T: Read + Write + Seek> Medium for T {}

pub(super) fn offset_of(record: u32) -> u64 {
    u64::from(record) * RECORD_SIZE as u64
}

/// A host file may end part-way through a record. The rest then reads as the end of a text.
pub(super) fn read_record(file: &mut dyn Medium, record: u32) -> io::Result<Vec<u8>> {
    let mut data = Vec::with_capacity(RECORD_SIZE);
    file.seek(SeekFrom::Start(offset_of(record)))?;
    Read::take(file, RECORD_SIZE as u64).read_to_end(&mut data)?;
    data.resize(RECORD_SIZE, END_OF_TEXT);
    Ok(data)
}

pub(super) fn write_record(file: &mut dyn Medium, record: u32, data: &[u8]) -> io::Result<()> {
    let end = file.seek(SeekFrom::End(0))?;
    if end < offset_of(record) {
        // A part-filled record must go on reading as it did.
        let padding = end.next_multiple_of(RECORD_SIZE as u64) - end;
        file.write_all(&[END_OF_TEXT; RECORD_SIZE][..padding as usize])?;
    }
    file.seek(SeekFrom::Start(offset_of(record)))?;
    file.write_all(data)
}
