//! The BIOS: character devices work, and there are no sectors to read.

use super::Cpm;
use super::terminal::END_OF_TEXT;
use crate::board::Board;
use crate::{Host, Stop};

/// The entries of the jump table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum BiosFunction {
    ColdBoot,
    WarmBoot,
    ConsoleStatus,
    ConsoleInput,
    ConsoleOutput,
    List,
    Punch,
    Reader,
    Home,
    SelectDisk,
    SetTrack,
    SetSector,
    SetDma,
    ReadSector,
    WriteSector,
    ListStatus,
    TranslateSector,
}

use BiosFunction::*;

impl BiosFunction {
    /// In the table's order.
    #[rustfmt::skip]
    pub const ALL: [Self; 17] = [
        ColdBoot, WarmBoot, ConsoleStatus, ConsoleInput, ConsoleOutput, List, Punch, Reader, Home,
        SelectDisk, SetTrack, SetSector, SetDma, ReadSector, WriteSector, ListStatus, TranslateSector,
    ];
}

impl Cpm {
    pub(super) fn bios(
        &mut self,
        function: BiosFunction,
        board: &mut Board,
        host: &mut Host,
    ) -> Option<Stop> {
        let stop = self.try_bios(function, board, host).err();
        stop.or_else(|| self.terminal.take_warning())
    }

    fn try_bios(
        &mut self,
        function: BiosFunction,
        board: &mut Board,
        host: &mut Host,
    ) -> Result<(), Stop> {
        let argument = board.cpu.registers.bc();
        match function {
            ColdBoot | WarmBoot => return Err(self.warm_boot(board)),
            ConsoleStatus => board.cpu.registers.a = self.terminal.status(board, host)?,
            ConsoleInput => board.cpu.registers.a = self.terminal.read_key(board, host)?,
            ConsoleOutput => self.terminal.write(argument as u8, host),
            Reader => board.cpu.registers.a = END_OF_TEXT,
            ListStatus => board.cpu.registers.a = 0xFF,
            TranslateSector => board.cpu.registers.set_hl(argument),
            List | Punch | Home | SetTrack | SetSector | SetDma => {}
            SelectDisk => return Err(no_sectors("SELDSK")),
            ReadSector => return Err(no_sectors("READ")),
            WriteSector => return Err(no_sectors("WRITE")),
        }
        Ok(())
    }
}

fn no_sectors(name: &str) -> Stop {
    Stop::Fault(format!(
        "BIOS function {name} is not supported: the disk is a folder, with no sectors"
    ))
}
