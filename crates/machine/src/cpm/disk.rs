//! The BDOS's file functions. Every drive and user area is the same folder.
//!
//! CP/M programs copy FCBs, reuse them and rarely close a file that they have only read. So each
//! call works from the name and position in the FCB, and writes go straight to the host's file.

use super::directory::{self, Entry, RECORD_SIZE, length_of};
use super::fcb::{Fcb, Field, MOST_RECORDS, Name, RECORDS_PER_EXTENT, WILDCARD};
use super::system::DEFAULT_DMA;
use super::terminal::END_OF_TEXT;
use crate::board::Memory;
use crate::{FileError, Folder};
use cap_std::fs::File;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, VecDeque};
use std::io::{self, Read, Seek, SeekFrom, Write};

// Results.
const SUCCESS: u8 = 0;
const END_OF_FILE: u8 = 1;
const DISK_FULL: u8 = 2;
const NO_SUCH_EXTENT: u8 = 4;
const BEYOND_LARGEST_FILE: u8 = 6;
const INVALID_FCB: u8 = 9;
const FAILURE: u8 = 0xFF;

/// What fills the unused part of a directory.
const EMPTY: u8 = 0xE5;

/// Our BASIC saves to a file of this type and then renames it. That may replace the old file, in
/// one step, so that there is never a moment without one.
const REPLACEMENT_TYPE: &str = ".$$~";

/// How many host files are kept open to save looking for them again.
const MOST_HANDLES: usize = 32;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Transfer {
    Read,
    Write,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Addressing {
    Sequential,
    Random,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct DiskState {
    /// Where records are read to and written from.
    pub dma: u16,
    pub drive: u8,
    pub user: u8,
    /// What a search has still to report.
    found: VecDeque<Entry>,
}

impl Default for DiskState {
    fn default() -> Self {
        Self {
            dma: DEFAULT_DMA,
            drive: 0,
            user: 0,
            found: VecDeque::new(),
        }
    }
}

#[derive(Default)]
pub(super) struct Disk {
    pub state: DiskState,
    handles: BTreeMap<Name, File>,
}

impl Disk {
    pub fn new(state: DiskState) -> Self {
        Self {
            state,
            handles: BTreeMap::new(),
        }
    }

    pub fn call<'a>(
        &'a mut self,
        fcb: u16,
        memory: &'a mut Memory,
        folder: &'a Folder,
    ) -> FileCall<'a> {
        let fcb = Fcb(fcb);
        FileCall {
            name: fcb.name(memory),
            disk: self,
            fcb,
            memory,
            folder,
        }
    }

    fn file(&mut self, name: Name, folder: &Folder) -> Option<&mut File> {
        if !self.handles.contains_key(&name) {
            let host_name = name.to_host_file()?;
            let file = folder
                .open_file(&host_name, true)
                .or_else(|_| folder.open_file(&host_name, false))
                .ok()?;
            if self.handles.len() == MOST_HANDLES {
                self.handles.clear();
            }
            self.handles.insert(name, file);
        }
        self.handles.get_mut(&name)
    }
}

/// One call with an FCB. Each method returns the function's result.
pub(super) struct FileCall<'a> {
    disk: &'a mut Disk,
    fcb: Fcb,
    name: Name,
    memory: &'a mut Memory,
    folder: &'a Folder,
}

impl FileCall<'_> {
    /// The length in records of the file as the folder now has it.
    fn look_up(&mut self) -> Option<u32> {
        self.disk.handles.remove(&self.name);
        self.disk
            .file(self.name, self.folder)
            .map(|file| length_of(file))
    }

    pub fn open(&mut self) -> u8 {
        if self.name.has_wildcard() {
            let Some(&(first, _)) = directory::matching(self.folder, self.name).first() else {
                return FAILURE;
            };
            self.name = first;
            self.fcb.set_name(self.memory, first);
        }
        self.fcb.set(self.memory, Field::Module, 0);
        let extent = self.fcb.extent(self.memory);
        match self.look_up() {
            Some(length) if extent == 0 || extent * RECORDS_PER_EXTENT < length => {
                self.fcb.set_extent(self.memory, extent, length);
                SUCCESS
            }
            _ => FAILURE,
        }
    }

    pub fn confirm_exists(&mut self) -> u8 {
        self.look_up().map_or(FAILURE, |_| SUCCESS)
    }

    /// Creates a file or empties it. Making a later extent of an existing file leaves it as it is.
    pub fn make(&mut self) -> u8 {
        self.fcb.set(self.memory, Field::Module, 0);
        let extent = self.fcb.extent(self.memory);
        if extent == 0 || self.look_up().is_none() {
            let Some(name) = self.name.to_host_file() else {
                return FAILURE;
            };
            let existing = self.host_name(&name);
            self.disk.handles.remove(&self.name);
            if self.folder.create_file(&existing.unwrap_or(name)).is_err() {
                return FAILURE;
            }
        }
        self.fcb.set_extent(self.memory, extent, 0);
        SUCCESS
    }

    pub fn delete(&mut self) -> u8 {
        self.disk.handles.clear();
        let files = directory::matching(self.folder, self.name);
        let deleted = files
            .iter()
            .filter(|(_, host_name)| self.folder.delete(host_name).is_ok())
            .count();
        if deleted > 0 { SUCCESS } else { FAILURE }
    }

    pub fn rename(&mut self) -> u8 {
        self.disk.handles.clear();
        let names = self
            .name
            .to_host_file()
            .zip(self.fcb.new_name(self.memory).to_host_file());
        let renamed =
            names
                .ok_or(FileError::BadName)
                .and_then(|(old, new)| match self.host_name(&new) {
                    None => self.folder.rename(&old, &new),
                    Some(taken) if old.ends_with(REPLACEMENT_TYPE) => {
                        let replaced = self
                            .folder
                            .read(&old, offset_of(MOST_RECORDS))
                            .and_then(|bytes| self.folder.replace(&taken, &bytes));
                        self.folder.delete(&old).and(replaced)
                    }
                    Some(_) => Err(FileError::Exists),
                });
        renamed.map_or(FAILURE, |()| SUCCESS)
    }

    /// The name of an existing file, in the host's own case.
    fn host_name(&self, name: &str) -> Option<String> {
        self.folder
            .find(name)
            .ok()?
            .file_name()?
            .to_str()
            .map(String::from)
    }

    pub fn search_first(&mut self) -> u8 {
        let is_wild = |field| self.fcb.get(self.memory, field) == WILDCARD;
        let (pattern, extent) = match (is_wild(Field::Drive), is_wild(Field::Extent)) {
            (true, _) => (Name::ANY, None),
            (false, true) => (self.name, None),
            (false, false) => (
                self.name,
                Some(u32::from(self.fcb.get(self.memory, Field::Extent) & 0x1F)),
            ),
        };
        self.disk.state.found =
            directory::search(self.folder, pattern, extent, self.disk.state.user).into();
        self.search_next()
    }

    /// Reports each entry as the first in its record of the directory.
    pub fn search_next(&mut self) -> u8 {
        let Some(entry) = self.disk.state.found.pop_front() else {
            return FAILURE;
        };
        let mut record = [EMPTY; RECORD_SIZE];
        record[..entry.len()].copy_from_slice(&entry);
        self.memory.write_bytes(self.disk.state.dma, &record);
        SUCCESS
    }

    pub fn compute_size(&mut self) -> u8 {
        let length = self.look_up();
        self.fcb.set_random_record(self.memory, length.unwrap_or(0));
        length.map_or(FAILURE, |_| SUCCESS)
    }

    pub fn set_random_record(&mut self) -> u8 {
        self.fcb
            .set_random_record(self.memory, self.fcb.next_record(self.memory));
        SUCCESS
    }

    pub fn transfer(&mut self, transfer: Transfer, addressing: Addressing) -> u8 {
        let is_random = addressing == Addressing::Random;
        let record = if is_random {
            self.fcb.random_record(self.memory)
        } else {
            self.fcb.next_record(self.memory)
        };
        if record >= MOST_RECORDS {
            return if is_random {
                BEYOND_LARGEST_FILE
            } else {
                END_OF_FILE
            };
        }
        let dma = self.disk.state.dma;
        let Some(file) = self.disk.file(self.name, self.folder) else {
            return INVALID_FCB;
        };
        let (extent, length) = (record / RECORDS_PER_EXTENT, length_of(file));
        let result = match transfer {
            Transfer::Read if record < length => {
                read_record(file, record).map_or(END_OF_FILE, |data| {
                    self.memory.write_bytes(dma, &data);
                    SUCCESS
                })
            }
            Transfer::Read
                if is_random && extent > length.saturating_sub(1) / RECORDS_PER_EXTENT =>
            {
                NO_SUCH_EXTENT
            }
            Transfer::Read => END_OF_FILE,
            Transfer::Write => {
                let data: Vec<u8> = self.memory.bytes_from(dma).take(RECORD_SIZE).collect();
                write_record(file, record, &data).map_or(DISK_FULL, |()| SUCCESS)
            }
        };

        // After a random access, a sequential one begins with the same record.
        if is_random || result == SUCCESS {
            let length = if transfer == Transfer::Write && result == SUCCESS {
                length.max(record + 1)
            } else {
                length
            };
            self.fcb.set_extent(self.memory, extent, length);
            self.fcb.set(
                self.memory,
                Field::CurrentRecord,
                (record % RECORDS_PER_EXTENT) as u8 + u8::from(!is_random),
            );
        }
        result
    }
}

fn offset_of(record: u32) -> u64 {
    u64::from(record) * RECORD_SIZE as u64
}

/// A host file may end part-way through a record. The rest then reads as the end of a text.
fn read_record(file: &mut File, record: u32) -> io::Result<Vec<u8>> {
    let mut data = Vec::with_capacity(RECORD_SIZE);
    file.seek(SeekFrom::Start(offset_of(record)))?;
    Read::take(file, RECORD_SIZE as u64).read_to_end(&mut data)?;
    data.resize(RECORD_SIZE, END_OF_TEXT);
    Ok(data)
}

fn write_record(file: &mut File, record: u32, data: &[u8]) -> io::Result<()> {
    let end = file.seek(SeekFrom::End(0))?;
    if end < offset_of(record) {
        // A part-filled record must go on reading as it did.
        let padding = end.next_multiple_of(RECORD_SIZE as u64) - end;
        file.write_all(&[END_OF_TEXT; RECORD_SIZE][..padding as usize])?;
    }
    file.seek(SeekFrom::Start(offset_of(record)))?;
    file.write_all(data)
}
