//! The BDOS: the function's number is in C, its argument in DE, and its result in HL and BA.

use super::Cpm;
use super::disk::{Addressing, Transfer};
use super::system::{self, IO_BYTE};
use super::terminal::END_OF_TEXT;
use crate::board::{Board, CENTISECOND};
use crate::{Event, Host, Stop};

const VERSION_2_2: u16 = 0x0022;

/// What function 6 does, for the values of E that are not characters to print.
const POLL_FOR_KEY: u8 = 0xFF;
const TEST_FOR_KEY: u8 = 0xFE;
const WAIT_FOR_KEY: u8 = 0xFD;

/// Asks function 32 for the user number, rather than setting it.
const GET_USER: u8 = 0xFF;

impl Cpm {
    pub(super) fn bdos(&mut self, board: &mut Board, host: &mut Host) -> Option<Stop> {
        let (function, argument) = (board.cpu.registers.c, board.cpu.registers.de());
        let outcome = match function {
            0 => Err(self.warm_boot(board)),
            1..=11 => self
                .character_function(function, argument, board, host)
                .map(u16::from),
            15..=23 | 30 | 33..=36 | 40 => {
                self.terminal.note_progress();
                let result = self.file_function(function, argument, board, host);
                if let Some(name) = self.disk.saved.take() {
                    board.events.raise(Event::Saved(name));
                }
                Ok(result.into())
            }
            248 => Ok(milliseconds(board)),
            _ => self.system_function(function, argument, board, host),
        };
        let result = match outcome {
            Ok(result) => result,
            Err(stop) => return Some(stop),
        };
        let registers = &mut board.cpu.registers;
        registers.set_hl(result);
        (registers.b, registers.a) = (registers.h, registers.l);
        self.terminal.take_warning()
    }

    fn character_function(
        &mut self,
        function: u8,
        argument: u16,
        board: &mut Board,
        host: &mut Host,
    ) -> Result<u8, Stop> {
        let (terminal, byte) = (&mut self.terminal, argument as u8);
        match (function, byte) {
            (1, _) => return terminal.read_key_with_echo(board, host),
            (2, _) => terminal.print(byte, host),
            (3, _) => return Ok(END_OF_TEXT),
            (6, POLL_FOR_KEY) => return terminal.poll(board, host),
            (6, WAIT_FOR_KEY) => return terminal.read_key(board, host),
            (6, TEST_FOR_KEY) | (11, _) => return terminal.status(board, host),
            (6, _) => terminal.write(byte, host),
            (7, _) => return Ok(board.memory.read(IO_BYTE)),
            (8, _) => board.memory.write(IO_BYTE, byte),
            (9, _) => {
                let text = board
                    .memory
                    .bytes_from(argument)
                    .take_while(|&byte| byte != b'$');
                text.for_each(|byte| terminal.print(byte, host));
            }
            (10, _) => {
                let limit = board.memory.read(argument);
                let Some(line) = terminal.read_line(limit, board, host)? else {
                    return Err(self.warm_boot(board));
                };
                board
                    .memory
                    .write(argument.wrapping_add(1), line.len() as u8);
                board.memory.write_bytes(argument.wrapping_add(2), &line);
            }
            // Nothing is connected to the punch or the printer.
            _ => {}
        }
        Ok(0)
    }

    fn file_function(&mut self, function: u8, fcb: u16, board: &mut Board, host: &Host) -> u8 {
        let mut call = self.disk.call(fcb, &mut board.memory, &host.folder);
        match function {
            15 => call.open(),
            17 => call.search_first(),
            18 => call.search_next(),
            19 => call.delete(),
            20 => call.transfer(Transfer::Read, Addressing::Sequential),
            21 => call.transfer(Transfer::Write, Addressing::Sequential),
            22 => call.make(!self.hooks.is_empty()),
            23 => call.rename(),
            33 => call.transfer(Transfer::Read, Addressing::Random),
            34 | 40 => call.transfer(Transfer::Write, Addressing::Random),
            35 => call.compute_size(),
            36 => call.set_random_record(),
            // Close and set attributes: nothing is buffered, and attributes are not kept.
            _ => call.confirm_exists(),
        }
    }

    fn system_function(
        &mut self,
        function: u8,
        argument: u16,
        board: &mut Board,
        host: &Host,
    ) -> Result<u16, Stop> {
        let (disk, byte) = (&mut self.disk.state, argument as u8);
        match function {
            12 => return Ok(VERSION_2_2),
            13 => (disk.drive, disk.dma) = (0, system::DEFAULT_DMA),
            14 => disk.drive = byte & 0x0F,
            24 => return Ok(1 | 1 << (disk.drive & 0x0F)),
            25 => return Ok(disk.drive.into()),
            26 => disk.dma = argument,
            27 => {
                board.memory.write_bytes(
                    system::ALLOCATION_MAP,
                    &super::directory::allocation_map(&host.folder),
                );
                return Ok(system::ALLOCATION_MAP);
            }
            31 => return Ok(system::DISK_PARAMETERS),
            32 if byte == GET_USER => return Ok(disk.user.into()),
            32 => disk.user = byte & 0x0F,
            // No drive is write-protected, and errors are always returned to the caller.
            28 | 29 | 37 | 38 | 39 | 45 => {}
            _ => {
                let caller = board.return_address();
                return Err(Stop::Fault(format!(
                    "BDOS function {function} is not supported (the call returns to &{caller:04X})"
                )));
            }
        }
        Ok(0)
    }
}

/// The time since power-on, in DE and the result.
fn milliseconds(board: &mut Board) -> u16 {
    let milliseconds = board.t_states / (CENTISECOND / 10);
    board.cpu.registers.set_de((milliseconds >> 16) as u16);
    milliseconds as u16
}
