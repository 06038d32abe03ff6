//! The table of open files.

use super::data_file::DataFile;
use crate::{BootError, FileError, Folder};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// The channels that OPENIN, OPENOUT and OPENUP hand out, beginning as Russell's seven do.
const DATA_CHANNELS: [u8; 16] = [7, 6, 5, 4, 3, 2, 1, 8, 9, 10, 11, 12, 13, 14, 15, 16];

/// The open data files, by channel.
#[derive(Default)]
pub(super) struct Channels {
    open: BTreeMap<u8, DataFile>,
    /// The channel last used, whose buffer alone may differ from its file's other channels.
    latest: u8,
}

/// An open file as plain data.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct ChannelState {
    channel: u8,
    name: String,
    writable: bool,
    pointer: u64,
}

impl Channels {
    /// Finds a free channel, and only then opens a file on it.
    pub fn open(
        &mut self,
        open: impl FnOnce() -> Result<DataFile, FileError>,
    ) -> Result<u8, FileError> {
        let channel = DATA_CHANNELS
            .into_iter()
            .find(|channel| !self.open.contains_key(channel));
        let channel = channel.ok_or(FileError::TooManyOpen)?;
        self.open.insert(channel, open()?);
        Ok(channel)
    }

    pub fn get(&mut self, channel: u8) -> Result<&mut DataFile, FileError> {
        let previous = std::mem::replace(&mut self.latest, channel);
        if previous != channel && self.share_a_file(previous) {
            self.settle();
        }
        self.open.get_mut(&channel).ok_or(FileError::InvalidChannel)
    }

    pub fn close(&mut self, channel: u8) -> Result<(), FileError> {
        self.settle();
        self.open
            .remove(&channel)
            .ok_or(FileError::InvalidChannel)?
            .take_error()
    }

    pub fn close_all_but(&mut self, kept: [u8; 2]) -> Result<(), FileError> {
        let unreported = self.take_unreported_error();
        self.open.retain(|channel, _| kept.contains(channel));
        unreported.map_or(Ok(()), |(_, error)| Err(error))
    }

    pub fn flush(&mut self) {
        self.open.values_mut().for_each(DataFile::flush);
    }

    /// Brings every file up to date and forgets all that was read.
    pub fn settle(&mut self) {
        self.open.values_mut().for_each(DataFile::settle);
    }

    /// Flushes, and names a file that could not be written.
    pub fn take_unreported_error(&mut self) -> Option<(String, FileError)> {
        self.flush();
        self.open.values_mut().find_map(|file| {
            file.take_error()
                .err()
                .map(|error| (file.name.clone(), error))
        })
    }

    pub fn state(&self) -> Vec<ChannelState> {
        let describe = |(&channel, file): (&u8, &DataFile)| ChannelState {
            channel,
            name: file.name.clone(),
            writable: file.writable,
            pointer: file.pointer,
        };
        self.open.iter().map(describe).collect()
    }

    pub fn restore(states: &[ChannelState], folder: &Folder) -> Result<Self, BootError> {
        let mut channels = Self::default();
        for ChannelState {
            channel,
            name,
            writable,
            pointer,
        } in states
        {
            let mut file = DataFile::open(folder, name, *writable)
                .map_err(|error| BootError::Unsuitable(format!("cannot reopen {name}: {error}")))?;
            file.pointer = *pointer;
            channels.open.insert(*channel, file);
        }
        Ok(channels)
    }

    fn share_a_file(&self, channel: u8) -> bool {
        self.open.get(&channel).is_some_and(|file| {
            self.open
                .values()
                .filter(|other| other.name.eq_ignore_ascii_case(&file.name))
                .count()
                > 1
        })
    }
}
