//! The BDOS's file functions. Every drive and user area is the same folder.
//!
//! CP/M programs copy FCBs, reuse them and rarely close a file that they have only read. So each
//! call works from the name and position in the FCB, and writes go straight to the host's file.

use super::directory::{self, Entry, RECORD_SIZE, length_of};
use super::draft::Draft;
use super::fcb::{Fcb, Field, MOST_RECORDS, Name, RECORDS_PER_EXTENT, WILDCARD};
use super::records::{Medium, offset_of, read_record, write_record};
use super::system::DEFAULT_DMA;
use crate::board::Memory;
use crate::{FileError, Folder};
use cap_std::fs::File;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, VecDeque};
use std::io::Cursor;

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
    #[serde(default, skip_serializing_if = "Option::is_none")]
    draft: Option<Draft>,
    /// Why the last call failed, if that is something that CP/M has no way to say.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub trouble: Option<FileError>,
}

impl Default for DiskState {
    fn default() -> Self {
        Self {
            dma: DEFAULT_DMA,
            drive: 0,
            user: 0,
            found: VecDeque::new(),
            draft: None,
            trouble: None,
        }
    }
}

#[derive(Default)]
pub(super) struct Disk {
    pub state: DiskState,
    handles: BTreeMap<Name, File>,
    /// The file that the last call put a draft in place of.
    pub saved: Option<String>,
}

impl Disk {
    pub fn new(state: DiskState) -> Self {
        Self {
            state,
            ..Self::default()
        }
    }

    pub fn call<'a>(
        &'a mut self,
        fcb: u16,
        memory: &'a mut Memory,
        folder: &'a Folder,
    ) -> FileCall<'a> {
        let fcb = Fcb(fcb);
        self.state.trouble = None;
        FileCall {
            name: fcb.name(memory),
            disk: self,
            fcb,
            memory,
            folder,
        }
    }

    /// A file's contents, and its length in records.
    fn file(
        &mut self,
        name: Name,
        folder: &Folder,
    ) -> Result<(Box<dyn Medium + '_>, u32), FileError> {
        if let Some(draft) = self.state.draft.as_mut().filter(|draft| draft.name == name) {
            let length = draft.records();
            return Ok((Box::new(Cursor::new(&mut draft.bytes)), length));
        }
        if !self.handles.contains_key(&name) {
            let host_name = host_name(name)?;
            let file = folder
                .open_file(&host_name, true)
                .or_else(|_| folder.open_file(&host_name, false))?;
            if self.handles.len() == MOST_HANDLES {
                self.handles.clear();
            }
            self.handles.insert(name, file);
        }
        let file = &self.handles[&name];
        Ok((Box::new(file), length_of(file)))
    }

    fn take_draft(&mut self, name: Name) -> Option<Draft> {
        self.state.draft.take_if(|draft| draft.name == name)
    }
}

fn host_name(name: Name) -> Result<String, FileError> {
    name.to_host_file().ok_or(FileError::BadName)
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
    /// Keeps the cause of a failure, for a guest that knows how to ask.
    fn checked<T>(&mut self, result: Result<T, FileError>) -> Option<T> {
        use FileError::{BadName, Exists, NotFound};
        if let Err(error) = &result
            && !matches!(error, NotFound | BadName | Exists)
        {
            self.disk.state.trouble = Some(error.clone());
        }
        result.ok()
    }

    /// The length in records of the file as the folder now has it.
    fn look_up(&mut self) -> Option<u32> {
        self.disk.handles.remove(&self.name);
        let length = (self.disk.file(self.name, self.folder)).map(|(_, length)| length);
        self.checked(length)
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
    pub fn make(&mut self, keeps_drafts: bool) -> u8 {
        self.fcb.set(self.memory, Field::Module, 0);
        let extent = self.fcb.extent(self.memory);
        if extent == 0 || self.look_up().is_none() {
            self.disk.handles.remove(&self.name);
            let made = host_name(self.name).and_then(|name| {
                if keeps_drafts && Draft::is_named(self.name) {
                    // The first release kept drafts in the folder, and may have left one.
                    let _ = self.folder.delete(&name);
                    self.disk.state.draft = Some(Draft::new(self.name));
                    return Ok(());
                }
                self.folder.create_file(&name).map(drop)
            });
            if self.checked(made).is_none() {
                return FAILURE;
            }
        }
        self.fcb.set_extent(self.memory, extent, 0);
        SUCCESS
    }

    /// Deletes every file that matches and may be deleted, and fails if any is left.
    pub fn delete(&mut self) -> u8 {
        self.disk.handles.clear();
        if self.disk.take_draft(self.name).is_some() {
            return SUCCESS;
        }
        let files = directory::matching(self.folder, self.name);
        let deleted = (files.iter())
            .map(|(_, host_name)| self.folder.delete(host_name))
            .reduce(Result::and)
            .unwrap_or(Err(FileError::NotFound));
        self.checked(deleted).map_or(FAILURE, |()| SUCCESS)
    }

    pub fn rename(&mut self) -> u8 {
        self.disk.handles.clear();
        let renamed = self.try_rename();
        self.checked(renamed).map_or(FAILURE, |()| SUCCESS)
    }

    /// A draft may replace the old file, in one step, so that there is never a moment without one.
    fn try_rename(&mut self) -> Result<(), FileError> {
        let old = host_name(self.name)?;
        let new = host_name(self.fcb.new_name(self.memory))?;
        if let Some(draft) = self.disk.take_draft(self.name) {
            self.folder.replace(&new, &draft.bytes)?;
            self.disk.saved = Some(new);
            return Ok(());
        }
        match self.folder.find(&new) {
            Err(_) => self.folder.rename(&old, &new),
            // A dump of the first release may have been made with its draft in the folder.
            Ok(_) if Draft::is_named(self.name) => {
                let bytes = self.folder.read(&old, offset_of(MOST_RECORDS));
                let replaced = bytes.and_then(|bytes| self.folder.replace(&new, &bytes));
                self.folder.delete(&old).and(replaced)
            }
            Ok(_) => Err(FileError::Exists),
        }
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
        let Ok((mut file, length)) = self.disk.file(self.name, self.folder) else {
            return INVALID_FCB;
        };
        let (extent, mut failure) = (record / RECORDS_PER_EXTENT, None);
        let result = match transfer {
            Transfer::Read if record < length => {
                read_record(&mut *file, record).map_or(END_OF_FILE, |data| {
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
                failure = write_record(&mut *file, record, &data).err();
                failure.as_ref().map_or(SUCCESS, |_| DISK_FULL)
            }
        };
        drop(file);
        if let Some(failure) = failure {
            // A file that could be opened only for reading has a better reason to give.
            let writable = host_name(self.name).and_then(|name| self.folder.open_file(&name, true));
            self.checked::<()>(writable.and(Err(failure.into())));
        }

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
