//! LOAD and SAVE, with `.P` files in the guest's folder for tapes.
//!
//! The host steps in where the ROM would start on the cassette port, moves the bytes at once, and
//! lets the ROM go on as it does at the end of a tape.

use super::{board::Board, firmware::SLOW_NOW};
use crate::{FileError, Folder, Peek};
use lomem_formats::zx81::system::{CDFLAG, E_LINE, ERR_SP, VERSN};
use lomem_formats::zx81::{PFile, code};

const RAISE: u16 = 0x0008;
const RESTORE_SPEED: u16 = 0x0207;
/// The byte that follows a restart for report D.
const INTERRUPTED: u8 = 0x0C;
const LONGEST_NAME: u16 = 127;
const LARGEST_FILE: u64 = 1 << 20;
/// The Z80's stack at a LOAD, and the frame routine's on top of it.
const STACK_ROOM: u16 = 16;

/// Says why a file cannot be loaded below a stack that starts at `stack`.
pub(super) fn check_fit(file: &PFile, stack: u16) -> Result<(), String> {
    let room = stack.saturating_sub(STACK_ROOM + VERSN);
    match file.bytes().len() {
        size if size > room.into() => Err(format!(
            "the program is too big: it takes {size} bytes, and the RAM has room for {room}"
        )),
        _ => Ok(()),
    }
}

impl Board {
    /// Answers a LOAD from the folder. An empty name takes the first `.P` file.
    pub fn load_from(&mut self, folder: &Folder) -> Result<(), String> {
        let address = self.cpu.registers.de();
        let name = if address & 0x8000 == 0 {
            self.file_name(address)
        } else {
            let mut names = folder.list().unwrap_or_default().into_iter();
            let first = names.find(|name| has_extension(name));
            first.ok_or("cannot load: the folder has no .P file")?
        };
        let read = folder.read(&name, LARGEST_FILE);
        read.map_err(|error| error.to_string())
            .and_then(|bytes| PFile::read(&bytes).map_err(|error| error.to_string()))
            .and_then(|file| self.load(&file))
            .map_err(|cause| format!("cannot load {name}: {cause}"))
    }

    pub fn load(&mut self, file: &PFile) -> Result<(), String> {
        check_fit(file, self.peek_word(ERR_SP).min(self.ula.ram_end()))?;
        self.ula.poke_bytes(VERSN, file.bytes());
        self.ula.poke(CDFLAG, self.peek(CDFLAG) & !SLOW_NOW);
        self.cpu.registers.pc = RESTORE_SPEED;
        Ok(())
    }

    /// Answers a SAVE.
    pub fn save_to(&mut self, folder: &Folder) -> Result<(), String> {
        let name = self.file_name(self.cpu.registers.hl());
        let bytes = self.ula.peek_bytes(VERSN..self.peek_word(E_LINE));
        let saved: Result<(), FileError> = folder.replace(&name, &bytes);
        saved.map_err(|error| format!("cannot save {name}: {error}"))?;
        self.cpu.registers.pc = RESTORE_SPEED;
        Ok(())
    }

    /// Gives up on the tape with report D, as BREAK does. The report's code must follow a return
    /// address, so that address is any in the ROM that holds the right byte.
    pub fn abandon_tape(&mut self) {
        let holder = (0..).take(0x2000).find(|&at| self.peek(at) == INTERRUPTED);
        let frames = [RAISE, holder.unwrap_or(0)].map(u16::to_le_bytes);
        let registers = &mut self.cpu.registers;
        (registers.pc, registers.sp) = (RESTORE_SPEED, registers.sp.wrapping_sub(4));
        self.ula.poke_bytes(registers.sp, frames.as_flattened());
    }

    /// The file for the name at `start`, which ends with an inverse character.
    fn file_name(&self, start: u16) -> String {
        let mut name = String::new();
        for offset in 0..LONGEST_NAME {
            let character = self.peek(start.wrapping_add(offset));
            name.push(match code::to_char(character & !code::INVERSE) {
                plain @ ('A'..='Z' | '0'..='9' | ' ' | '£' | '$' | '(' | ')' | '+'..='/' | '=') => {
                    plain
                }
                _ => '_',
            });
            if character & code::INVERSE != 0 {
                break;
            }
        }
        if has_extension(&name) {
            name
        } else {
            name + ".P"
        }
    }
}

fn has_extension(name: &str) -> bool {
    name.to_ascii_uppercase().ends_with(".P")
}
