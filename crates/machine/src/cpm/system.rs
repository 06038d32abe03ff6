//! What CP/M puts in memory before a program starts.
//!
//! | Address     | Holds                                                           |
//! |-------------|-----------------------------------------------------------------|
//! | 0000 - 00FF | the jumps to BIOS and BDOS, two file names and the command tail |
//! | 0100 - FDFF | the program                                                     |
//! | FE00 - FEFF | the BDOS entry at FE06, disk tables, and the first stack        |
//! | FF00 - FFFF | the BIOS jump table, and what it jumps to                       |

use super::bios::BiosFunction;
use super::directory;
use super::fcb::CommandWord;
use crate::BootError;
use crate::board::{Board, Memory};
use std::ops::Range;

pub(super) const IO_BYTE: u16 = 0x0003;
pub(super) const DEFAULT_DMA: u16 = 0x0080;
pub(super) const PROGRAM_AREA: Range<u16> = 0x0100..0xFE00;
pub(super) const DISK_PARAMETERS: u16 = 0xFE10;
pub(super) const ALLOCATION_MAP: u16 = 0xFE20;

const WARM_BOOT_JUMP: u16 = 0x0000;
const BDOS_JUMP: u16 = 0x0005;
const DEFAULT_FCBS: [u16; 2] = [0x005C, 0x006C];
const BDOS_ENTRY: u16 = 0xFE06;
const STACK: u16 = 0xFEFE;
const BIOS_TABLE: u16 = 0xFF00;
const BIOS_TRAPS: u16 = 0xFF80;

/// The most characters in a command tail, leaving room for a zero after it.
const LONGEST_TAIL: usize = 126;

/// The length of the OUT that begins a trap.
pub(super) const TRAP_LENGTH: u16 = 2;
const SYSTEM_PORT: u8 = 0xFF;

/// `out (port),a` and `ret`.
pub(super) const fn trap(port: u8) -> [u8; 3] {
    [0xD3, port, 0xC9]
}

const fn jump(target: u16) -> [u8; 3] {
    let [low, high] = target.to_le_bytes();
    [0xC3, low, high]
}

/// A way into the operating system.
pub(super) enum Entry {
    Bdos,
    Bios(BiosFunction),
}

impl Entry {
    /// The entry whose trap is at `address`.
    pub fn at(address: u16) -> Option<Self> {
        if address == BDOS_ENTRY {
            return Some(Self::Bdos);
        }
        let offset = address
            .checked_sub(BIOS_TRAPS)
            .filter(|offset| offset % 3 == 0)?;
        BiosFunction::ALL
            .get(usize::from(offset / 3))
            .copied()
            .map(Self::Bios)
    }
}

/// Loads the system and a program, and leaves the CPU about to run it.
pub(super) fn start(
    board: &mut Board,
    program: &[u8],
    arguments: &[String],
) -> Result<(), BootError> {
    let memory = &mut board.memory;
    memory.write_bytes(WARM_BOOT_JUMP, &jump(BIOS_TABLE + 3));
    memory.write_bytes(BDOS_JUMP, &jump(BDOS_ENTRY));
    memory.write_bytes(BDOS_ENTRY, &trap(SYSTEM_PORT));
    memory.write_bytes(DISK_PARAMETERS, &directory::PARAMETER_BLOCK);
    for offset in (0..).step_by(3).take(BiosFunction::ALL.len()) {
        memory.write_bytes(BIOS_TABLE + offset, &jump(BIOS_TRAPS + offset));
        memory.write_bytes(BIOS_TRAPS + offset, &trap(SYSTEM_PORT));
    }
    write_command_tail(memory, arguments)?;
    memory.write_bytes(PROGRAM_AREA.start, program);

    // The word on the stack is zero, so a RET is a warm boot.
    (board.cpu.registers.pc, board.cpu.registers.sp) = (PROGRAM_AREA.start, STACK);
    Ok(())
}

/// Stores the arguments in capitals, and the first two words again as file names.
fn write_command_tail(memory: &mut Memory, arguments: &[String]) -> Result<(), BootError> {
    let tail: String = arguments
        .iter()
        .map(|word| format!(" {}", word.to_ascii_uppercase()))
        .collect();
    if let Some(odd) = tail.chars().find(|c| !matches!(c, ' '..='~')) {
        return Err(BootError::Unsuitable(format!(
            "a CP/M command tail cannot hold {odd:?}"
        )));
    }
    if tail.len() > LONGEST_TAIL {
        let length = tail.len();
        return Err(BootError::Unsuitable(format!(
            "the command tail has {length} characters; CP/M takes {LONGEST_TAIL}"
        )));
    }
    memory.write(DEFAULT_DMA, tail.len() as u8);
    memory.write_bytes(DEFAULT_DMA + 1, tail.as_bytes());

    let mut words = tail.split_whitespace();
    for address in DEFAULT_FCBS {
        let CommandWord { drive, name } = CommandWord::parse(words.next().unwrap_or(""));
        memory.write(address, drive);
        memory.write_bytes(address + 1, &name.0);
    }
    Ok(())
}
