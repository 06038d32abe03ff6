//! The file calls. Each clears the sign flag, or sets it and puts the error's number in A.

use super::channels::{ChannelState, Channels};
use super::data_file::DataFile;
use super::{CR, FileCall, dehl, set_dehl, set_flag, text_at};
use crate::board::{Board, Memory};
use crate::{BootError, FileError, Folder, Host, ProgramFile, Registers, Stop};
use lomem_z80::flags;
use serde::{Deserialize, Serialize};

/// The channel of the whole-file transfer, so that LOAD and SAVE work with every other channel open.
const TRANSFER_CHANNEL: u8 = 255;

/// No whole-file transfer is larger.
const MOST_TRANSFERRED: u64 = 4 << 20;

/// The ways to open a file, by the value of A.
const READ: u8 = 0;
const CREATE: u8 = 1;
const UPDATE: u8 = 2;
const READ_PROGRAM: u8 = 3;
const REPLACE: u8 = 4;

const USUAL_TYPE: &str = ".BBC";

/// What LOAD and CHAIN try adding to a name that they cannot find.
const PROGRAM_EXTENSIONS: [&str; 3] = ["", USUAL_TYPE, ".bas"];

#[derive(Default)]
pub(super) struct Files {
    channels: Channels,
    held: Held,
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

/// A whole file on its way in or out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Transfer {
    Reading {
        program: ProgramFile,
        pointer: usize,
        lines_read: usize,
    },
    Writing {
        name: String,
        bytes: Vec<u8>,
    },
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
        })
    }

    pub fn call(&mut self, call: FileCall, board: &mut Board, host: &mut Host) -> Option<Stop> {
        let (registers, memory) = (&mut board.cpu.registers, &mut board.memory);
        set_flag(registers, flags::SIGN | flags::CARRY, false);
        if call == FileCall::Dump {
            return Some(Stop::Dump(name_at(memory, registers.hl())));
        }
        if let Err(error) = self.try_call(call, registers, memory, host) {
            self.fail(error, registers);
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
            FileCall::Open => r.a = self.open(&name_at(memory, r.hl()), r.a, host)?,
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
                .delete(&with_usual_type(name_at(memory, r.hl()), &host.folder))?,
            FileCall::Rename => rename(
                name_at(memory, r.hl()),
                name_at(memory, r.de()),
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
    fn open(&mut self, name: &str, way: u8, host: &Host) -> Result<u8, FileError> {
        match way {
            READ | UPDATE if name.is_empty() => Ok(0),
            READ | UPDATE => match self.channels.open(|| {
                DataFile::open(
                    &host.folder,
                    &with_usual_type(name.to_owned(), &host.folder),
                    way == UPDATE,
                )
            }) {
                Err(FileError::NotFound) => Ok(0),
                opened => opened,
            },
            CREATE => self.channels.open(|| DataFile::create(&host.folder, name)),
            READ_PROGRAM => {
                let program = self
                    .held
                    .startup
                    .take()
                    .map_or_else(|| read_program(name, host), Ok)?;
                Ok(self.begin_reading(program))
            }
            REPLACE => {
                self.held.transfer = Some(Transfer::Writing {
                    name: name.to_owned(),
                    bytes: Vec::new(),
                });
                Ok(TRANSFER_CHANNEL)
            }
            _ => Err(FileError::BadName),
        }
    }

    fn begin_reading(&mut self, program: ProgramFile) -> u8 {
        self.held.source_line = None;
        self.held.transfer = Some(Transfer::Reading {
            program,
            pointer: 0,
            lines_read: 0,
        });
        TRANSFER_CHANNEL
    }

    fn close(&mut self, channel: u8, folder: &Folder) -> Result<(), FileError> {
        match channel {
            TRANSFER_CHANNEL => match self.held.transfer.take().ok_or(FileError::InvalidChannel)? {
                Transfer::Reading { .. } => Ok(()),
                Transfer::Writing { name, bytes } => folder.replace(&name, &bytes),
            },
            _ => self.channels.close(channel),
        }
    }

    fn get_byte(&mut self, channel: u8) -> Result<Option<u8>, FileError> {
        if let (
            TRANSFER_CHANNEL,
            Some(Transfer::Reading {
                program,
                pointer,
                lines_read,
            }),
        ) = (channel, &mut self.held.transfer)
        {
            let Some(&byte) = program.bytes.get(*pointer) else {
                return Ok(None);
            };
            self.held.source_line = program.source_lines.get(*lines_read).copied();
            *pointer += 1;
            *lines_read = lines_read.saturating_add((byte == CR).into());
            return Ok(Some(byte));
        }
        let file = self.channels.get(channel)?;
        Ok(file.peek()?.inspect(|_| file.pointer += 1))
    }

    fn put_byte(&mut self, channel: u8, byte: u8) -> Result<(), FileError> {
        match (channel, &mut self.held.transfer) {
            (TRANSFER_CHANNEL, Some(Transfer::Writing { bytes, .. })) => {
                if bytes.len() as u64 == MOST_TRANSFERRED {
                    return Err(FileError::TooBig);
                }
                bytes.push(byte);
                Ok(())
            }
            _ => self.channels.get(channel)?.put(byte),
        }
    }

    fn set_pointer(&mut self, channel: u8, position: u32) -> Result<(), FileError> {
        match (channel, &mut self.held.transfer) {
            (
                TRANSFER_CHANNEL,
                Some(Transfer::Reading {
                    program,
                    pointer,
                    lines_read,
                }),
            ) => {
                *pointer = position as usize;
                *lines_read = program
                    .bytes
                    .iter()
                    .take(*pointer)
                    .filter(|&&byte| byte == CR)
                    .count();
            }
            _ => self.channels.get(channel)?.pointer = position.into(),
        }
        Ok(())
    }

    fn length(&mut self, channel: u8) -> Result<u64, FileError> {
        match (channel, &self.held.transfer) {
            (TRANSFER_CHANNEL, Some(Transfer::Reading { program, .. })) => {
                Ok(program.bytes.len() as u64)
            }
            _ => self.channels.get(channel)?.length(),
        }
    }
}

/// The name of an existing file. Russell's interpreters add `.BBC` to a name with no dot.
fn with_usual_type(name: String, folder: &Folder) -> String {
    let typed = format!("{name}{USUAL_TYPE}");
    let needs_it =
        !name.contains('.') && folder.find(&name).is_err() && folder.find(&typed).is_ok();
    if needs_it { typed } else { name }
}

/// Renames a file, which keeps a type that neither name mentions.
fn rename(old: String, mut new: String, folder: &Folder) -> Result<(), FileError> {
    let found = with_usual_type(old.clone(), folder);
    if found != old && !new.contains('.') {
        new += USUAL_TYPE;
    }
    folder.rename(&found, &new)
}

fn read_program(name: &str, host: &Host) -> Result<ProgramFile, FileError> {
    let mut attempts = PROGRAM_EXTENSIONS.iter().map(|extension| {
        host.folder
            .read(&format!("{name}{extension}"), MOST_TRANSFERRED)
    });
    let bytes = attempts
        .find(|read| *read != Err(FileError::NotFound))
        .unwrap_or(Err(FileError::NotFound))?;
    (host.decode_program)(&bytes).map_err(|cause| FileError::BadProgram(format!("{name}: {cause}")))
}

/// The names that match a pattern, a line each, to be read like a file.
fn listing(folder: &Folder, pattern: &str) -> Result<ProgramFile, FileError> {
    let pattern = wildmatch::WildMatch::new_case_insensitive(if matches!(pattern, "" | "*.*") {
        "*"
    } else {
        pattern
    });
    let names = folder
        .list()?
        .into_iter()
        .filter(|name| !name.starts_with('.') && pattern.matches(name));
    let bytes = names
        .flat_map(|name| to_latin1(&name).chain(*b"\r\n").collect::<Vec<_>>())
        .collect();
    Ok(ProgramFile {
        bytes,
        source_lines: Vec::new(),
    })
}

fn name_at(memory: &Memory, address: u16) -> String {
    let name: String = text_at(memory, address)
        .into_iter()
        .map(char::from)
        .collect();
    name.trim_matches(' ').to_owned()
}

fn to_latin1(text: &str) -> impl Iterator<Item = u8> {
    text.chars().map(|c| {
        u8::try_from(c)
            .ok()
            .filter(|_| !c.is_control())
            .unwrap_or(b'?')
    })
}
