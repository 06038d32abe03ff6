//! The file calls. Each clears the sign flag, or sets it and puts the error's number in A.

use super::call::OpenMode;
use super::channels::{ChannelState, Channels};
use super::data_file::DataFile;
use super::names::{listing, name_at, read_program, rename, to_change, to_latin1, to_read};
use super::transfer::Transfer;
use super::{FileCall, dehl, set_dehl, set_flag};
use crate::board::{Board, Memory};
use crate::{BootError, Event, FileError, Folder, Host, ProgramFile, Registers, Stop};
use lomem_z80::flags;
use serde::{Deserialize, Serialize};

/// The channel of the whole-file transfer, so that LOAD and SAVE work with every other channel open.
const TRANSFER_CHANNEL: u8 = 255;

#[derive(Default)]
pub(super) struct Files {
    channels: Channels,
    held: Held,
    /// What the call that is being answered has to tell.
    event: Option<Event>,
}

/// The files of a native machine, as plain data.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct FilesState {
    channels: Vec<ChannelState>,
    held: Held,
}

/// What the host holds in memory for the guest.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
struct Held {
    /// The program that the next LOAD gets, whatever name it asks for.
    startup: Option<ProgramFile>,
    transfer: Option<Transfer>,
    /// The line of the user's file that was read last.
    source_line: Option<u32>,
    error_text: String,
}

impl Files {
    pub fn offer_at_startup(&mut self, program: ProgramFile) {
        self.held.startup = Some(program);
    }

    pub fn source_line(&self) -> Option<u32> {
        self.held.source_line
    }

    pub fn flush(&mut self) {
        self.channels.flush();
    }

    pub fn take_unreported_error(&mut self) -> Option<(String, FileError)> {
        self.channels.take_unreported_error()
    }

    pub fn state(&self) -> FilesState {
        FilesState {
            channels: self.channels.state(),
            held: self.held.clone(),
        }
    }

    pub fn restore(state: &FilesState, folder: &Folder) -> Result<Self, BootError> {
        Ok(Self {
            channels: Channels::restore(&state.channels, folder)?,
            held: state.held.clone(),
            event: None,
        })
    }

    pub fn call(&mut self, call: FileCall, board: &mut Board, host: &mut Host) -> Option<Stop> {
        let (registers, memory) = (&mut board.cpu.registers, &mut board.memory);
        set_flag(registers, flags::SIGN | flags::CARRY, false);
        if call == FileCall::Dump {
            let name = name_at(memory, registers.hl());
            return Some(Stop::Dump(to_change(&name, &host.folder)));
        }
        if let Err(error) = self.try_call(call, registers, memory, host) {
            self.fail(error, registers);
        }
        if let Some(event) = self.event.take() {
            board.events.raise(event);
        }
        None
    }

    pub fn fail(&mut self, error: FileError, registers: &mut Registers) {
        self.held.error_text = error.to_string();
        registers.a = error.number();
        set_flag(registers, flags::SIGN, true);
    }

    fn try_call(
        &mut self,
        call: FileCall,
        r: &mut Registers,
        memory: &mut Memory,
        host: &mut Host,
    ) -> Result<(), FileError> {
        if matches!(call, FileCall::Open | FileCall::Delete | FileCall::Rename) {
            self.channels.settle();
        }
        match call {
            FileCall::Open => {
                let mode = OpenMode::at(r.a).ok_or(FileError::BadName)?;
                r.a = self.open(&name_at(memory, r.hl()), mode, host)?;
            }
            FileCall::Close if r.c == 0 => self.channels.close_all_but([r.d, r.e])?,
            FileCall::Close => self.close(r.c, &host.folder)?,
            FileCall::GetByte => {
                let byte = self.get_byte(r.c)?;
                r.a = byte.unwrap_or(0);
                set_flag(r, flags::CARRY, byte.is_none());
            }
            FileCall::PutByte => self.put_byte(r.c, r.a)?,
            FileCall::AtEnd => set_flag(r, flags::CARRY, self.channels.get(r.c)?.peek()?.is_none()),
            FileCall::GetPointer => set_dehl(r, self.channels.get(r.c)?.pointer as u32),
            FileCall::SetPointer => self.set_pointer(r.c, dehl(r))?,
            FileCall::GetLength => set_dehl(r, self.length(r.c)? as u32),
            FileCall::SetLength => self.channels.get(r.c)?.set_length(dehl(r).into())?,
            FileCall::Delete => host
                .folder
                .delete(&to_change(&name_at(memory, r.hl()), &host.folder))?,
            FileCall::Rename => rename(
                &name_at(memory, r.hl()),
                &name_at(memory, r.de()),
                &host.folder,
            )?,
            FileCall::ListFiles => {
                r.a = self.begin_reading(listing(&host.folder, &name_at(memory, r.hl()))?)
            }
            FileCall::ErrorText => {
                let text: Vec<u8> = to_latin1(&self.held.error_text)
                    .take(200)
                    .chain([0])
                    .collect();
                memory.write_bytes(r.hl(), &text);
            }
            FileCall::Dump => {}
        }
        Ok(())
    }

    /// Opens a file, and returns its channel: 0 if a data file is missing.
    fn open(&mut self, name: &str, mode: OpenMode, host: &Host) -> Result<u8, FileError> {
        let folder = &host.folder;
        match mode {
            OpenMode::Read | OpenMode::Update if name.is_empty() => Ok(0),
            OpenMode::Read | OpenMode::Update => {
                let Some(name) = to_read(name, folder) else {
                    return Ok(0);
                };
                let writable = mode == OpenMode::Update;
                match self
                    .channels
                    .open(|| DataFile::open(folder, &name, writable))
                {
                    Err(FileError::NotFound) => Ok(0),
                    opened => opened,
                }
            }
            OpenMode::Create => {
                let name = to_change(name, folder);
                self.channels.open(|| DataFile::create(folder, &name))
            }
            OpenMode::Program => {
                if let Some(offered) = self.held.startup.take() {
                    return Ok(self.begin_reading(offered));
                }
                let (program, file) = read_program(name, host)?;
                self.event = Some(Event::Loading(file));
                Ok(self.begin_reading(program))
            }
            OpenMode::Replacement => {
                self.held.transfer = Some(Transfer::writing(&to_change(name, folder)));
                Ok(TRANSFER_CHANNEL)
            }
        }
    }

    fn begin_reading(&mut self, program: ProgramFile) -> u8 {
        self.held.source_line = None;
        self.held.transfer = Some(Transfer::reading(program));
        TRANSFER_CHANNEL
    }

    fn transfer_on(&mut self, channel: u8) -> Option<&mut Transfer> {
        let transfer = self.held.transfer.as_mut();
        transfer.filter(|_| channel == TRANSFER_CHANNEL)
    }

    fn close(&mut self, channel: u8, folder: &Folder) -> Result<(), FileError> {
        match self.held.transfer.take_if(|_| channel == TRANSFER_CHANNEL) {
            Some(Transfer::Writing(writing)) => {
                self.event = Some(Event::Saved(writing.finish(folder)?));
            }
            Some(Transfer::Reading(_)) => {}
            None => self.channels.close(channel)?,
        }
        Ok(())
    }

    fn get_byte(&mut self, channel: u8) -> Result<Option<u8>, FileError> {
        if let Some(Transfer::Reading(reading)) = self.transfer_on(channel) {
            return Ok(reading.take().map(|(byte, source_line)| {
                self.held.source_line = source_line;
                byte
            }));
        }
        let file = self.channels.get(channel)?;
        Ok(file.peek()?.inspect(|_| file.pointer += 1))
    }

    fn put_byte(&mut self, channel: u8, byte: u8) -> Result<(), FileError> {
        match self.transfer_on(channel) {
            Some(Transfer::Writing(writing)) => writing.put(byte),
            _ => self.channels.get(channel)?.put(byte),
        }
    }

    fn set_pointer(&mut self, channel: u8, position: u32) -> Result<(), FileError> {
        match self.transfer_on(channel) {
            Some(Transfer::Reading(reading)) => reading.seek(position as usize),
            _ => self.channels.get(channel)?.pointer = position.into(),
        }
        Ok(())
    }

    fn length(&mut self, channel: u8) -> Result<u64, FileError> {
        match self.transfer_on(channel) {
            Some(Transfer::Reading(reading)) => Ok(reading.length()),
            _ => self.channels.get(channel)?.length(),
        }
    }
}
