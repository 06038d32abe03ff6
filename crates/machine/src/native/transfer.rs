//! A whole file on its way in or out, held in the host's memory.

use super::CR;
use crate::{FileError, Folder, ProgramFile};
use serde::{Deserialize, Serialize};

/// No transfer is larger.
pub(super) const MOST_TRANSFERRED: u64 = 4 << 20;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) enum Transfer {
    Reading(Reading),
    Writing(Writing),
}

/// A program, or a list of names, that the guest reads like a file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Reading {
    program: ProgramFile,
    pointer: usize,
    lines_read: usize,
}

/// New contents, which take the file's place only when they are whole.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Writing {
    name: String,
    bytes: Vec<u8>,
}

impl Transfer {
    pub fn reading(program: ProgramFile) -> Self {
        Self::Reading(Reading {
            program,
            pointer: 0,
            lines_read: 0,
        })
    }

    pub fn writing(name: &str) -> Self {
        Self::Writing(Writing {
            name: name.to_owned(),
            bytes: Vec::new(),
        })
    }
}

impl Reading {
    /// The next byte, and the line of the user's file that it came from.
    pub fn take(&mut self) -> Option<(u8, Option<u32>)> {
        let byte = *self.program.bytes.get(self.pointer)?;
        let source_line = self.program.source_lines.get(self.lines_read).copied();
        self.pointer += 1;
        self.lines_read = self.lines_read.saturating_add((byte == CR).into());
        Some((byte, source_line))
    }

    pub fn seek(&mut self, position: usize) {
        let before = self.program.bytes.iter().take(position);
        self.lines_read = before.filter(|&&byte| byte == CR).count();
        self.pointer = position;
    }

    pub fn length(&self) -> u64 {
        self.program.bytes.len() as u64
    }
}

impl Writing {
    pub fn put(&mut self, byte: u8) -> Result<(), FileError> {
        if self.bytes.len() as u64 >= MOST_TRANSFERRED {
            return Err(FileError::TooBig);
        }
        self.bytes.push(byte);
        Ok(())
    }

    /// Puts the file in place, and returns its name.
    pub fn finish(self, folder: &Folder) -> Result<String, FileError> {
        folder.replace(&self.name, &self.bytes)?;
        Ok(self.name)
    }
}
