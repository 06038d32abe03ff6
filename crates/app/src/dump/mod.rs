//! Snapshots of a whole machine.

mod file;
mod line_watch;
mod options;
mod restore;
mod rom;

pub(crate) use file::{MAGIC, MEMORY_SIZE, read_bytes};
pub(crate) use options::DumpOptions;
pub(crate) use restore::Restored;

use crate::{ending::Ending, output::Output, roms::Landmarks, session::Session};
use anyhow::{Context, Result};
use lomem_inspect::{Address, Hints, Image};
use lomem_machine::{Core, Failure, FileError, Folder, Model, RamSize, Startup};
use serde::{Deserialize, Serialize};
use std::path::Path;

/// A machine at one moment.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Snapshot {
    pub header: Header,
    /// The address space as the CPU reads it.
    pub memory: Vec<u8>,
    /// The screen, in the VDU driver's own form.
    screen: Vec<u8>,
}

/// Everything else. A field that is added needs a default, so that old dumps still open.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Header {
    pub machine: Model,
    /// The ROM's CRC-32, in hex.
    pub rom: String,
    rom_size: usize,
    /// Present if the ROM is ours.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    rom_symbols: Option<Landmarks>,
    core: Core,
    ram: RamSize,
    pub t_states: u64,
    stack_pointer: u16,
    started_with: StartedWith,
    reading_line: bool,
    /// Present if that program had ended.
    outcome: Option<Outcome>,
    /// The CPU and the devices. Only a restore looks inside, so the decoder does not depend on them.
    state: serde_json::Value,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum StartedWith {
    Prompt,
    BasicProgram,
    ComFile,
}

/// How a program ended.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Outcome {
    status: u8,
    message: Option<String>,
}

impl Outcome {
    fn ending(self) -> Ending {
        match self.message {
            Some(report) => Ending::Failed(Failure {
                number: 0,
                report,
                while_loading: false,
                source_line: None,
            }),
            None => Ending::Exit(self.status),
        }
    }
}

impl Snapshot {
    /// Takes a session as it stands. `ending` is why it has stopped, if it has.
    pub fn take(session: &mut Session, ending: Option<&Ending>) -> Self {
        let setup = &session.setup;
        let mut state = session.machine.state();
        let memory = std::mem::take(&mut state.memory);
        let started_with = match (&setup.file, &setup.startup) {
            (_, Startup::Run(_)) => StartedWith::BasicProgram,
            (Some(_), Startup::Prompt) => StartedWith::ComFile,
            (None, Startup::Prompt) => StartedWith::Prompt,
        };
        let outcome = ending
            .filter(|ending| matches!(ending, Ending::Exit(_) | Ending::Failed(_)))
            .filter(|_| started_with != StartedWith::Prompt)
            .map(|ending| Outcome {
                status: ending.status().0,
                message: ending.message(session),
            });
        let header = Header {
            machine: setup.model,
            rom: identity(&setup.rom),
            rom_size: setup.rom.bytes().len(),
            rom_symbols: Landmarks::of(&setup.rom),
            core: setup.core,
            ram: setup.ram,
            t_states: state.t_states,
            stack_pointer: state.cpu.registers.sp,
            started_with,
            reading_line: session.host.console.is_reading_line(),
            outcome,
            state: serde_json::to_value(state).expect("a machine's state is plain data"),
        };
        Self {
            header,
            memory,
            screen: session.host.console.vdu().save(),
        }
    }

    /// Reads a dump file.
    pub fn read(path: &Path) -> Result<Self> {
        Self::from_bytes(&read_bytes(path)?).with_context(|| path.display().to_string())
    }

    /// Writes a file in one step: for a `.bin` the plain RAM image, and otherwise the whole dump.
    pub fn write(&self, path: &Path) -> Result<()> {
        let kind = Output::snapshot(path);
        kind.write(path, &self.contents(kind))
    }

    /// The same, in a guest's folder.
    pub fn write_in(&self, folder: &Folder, name: &str) -> Result<(), FileError> {
        let kind = Output::snapshot(name.as_ref());
        match folder.read(name, file::MOST_BYTES as u64) {
            Ok(old) if kind.may_replace(&old) => {}
            Ok(_) | Err(FileError::TooBig) => return Err(FileError::NotADump),
            Err(FileError::NotFound) => {}
            Err(error) => return Err(error),
        }
        folder.replace(name, &self.contents(kind))
    }

    fn contents(&self, kind: Output) -> Vec<u8> {
        match kind {
            Output::RamImage => self.memory.clone(),
            _ => self.to_bytes(),
        }
    }

    /// The memory, for the decoder.
    pub fn image(&self) -> Result<Image> {
        let mut hints = Hints::default();
        hints.stack_pointer = Some(Address(self.header.stack_pointer));
        hints.rom = Some(self.header.rom.clone());
        Ok(Image::new(self.header.machine.name(), &self.memory)?.with_hints(hints))
    }
}

fn identity(rom: &crate::roms::Rom) -> String {
    format!("{:08x}", rom.identity())
}
