//! The `cpm` machine: 64K of RAM with CP/M 2.2's system calls answered by the host.

mod bdos;
mod bios;
mod directory;
mod disk;
mod draft;
mod fcb;
mod hooks;
mod idling;
mod polling;
mod records;
mod system;
mod terminal;
#[cfg(test)]
mod tests;

use crate::board::{Board, Computer, Devices, Memory};
use crate::native::{Native, NativeState};
use crate::{BootError, Config, DeviceState, FileError, Host, Machine, Model, Startup, Stop};
use disk::{Disk, DiskState};
use hooks::Hooks;
use serde::{Deserialize, Serialize};
use system::Entry;
use terminal::Terminal;

pub(crate) fn boot(config: Config<'_>) -> Result<Box<dyn Machine>, BootError> {
    let Config {
        core,
        rom: program,
        startup,
        arguments,
        ..
    } = config;
    let limit = system::PROGRAM_AREA.len();
    if !(1..=limit).contains(&program.len()) {
        return Err(BootError::RomSize {
            model: Model::Cpm,
            size: program.len(),
            limit,
        });
    }
    let mut board = Board::new(core, Memory::new());
    system::start(&mut board, program, arguments)?;
    let hooks = Hooks::attach(program, &mut board.memory);
    if hooks.is_empty() && startup != Startup::Prompt {
        return Err(BootError::Unsuitable(
            "only lomem's own BASIC can be handed a program to run".into(),
        ));
    }
    let devices = Cpm::new(hooks, startup);
    Ok(Box::new(Computer::new(Model::Cpm, board, devices)))
}

struct Cpm {
    terminal: Terminal,
    disk: Disk,
    hooks: Hooks,
    /// Answers the hooks of our own BASIC, just as it answers the ROMs.
    native: Native,
}

/// The devices of the CP/M machine, as plain data.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct CpmState {
    terminal: Terminal,
    disk: DiskState,
    hooks: Hooks,
    native: NativeState,
}

impl Devices for Cpm {
    fn call(&mut self, port: u8, board: &mut Board, host: &mut Host) -> Option<Stop> {
        // A call is known by where its OUT stands, so a program's own use of any port is harmless.
        let address = board.cpu.registers.pc.wrapping_sub(system::TRAP_LENGTH);
        match Entry::at(address) {
            Some(Entry::Bdos) => self.bdos(board, host),
            Some(Entry::Bios(function)) => self.bios(function, board, host),
            None if !self.hooks.contains(address) => None,
            None if port == hooks::DISK_TROUBLE => {
                let trouble = self.disk.state.trouble.take();
                self.native.answer_with(trouble, board);
                None
            }
            None => self.native.answer(port, board, host),
        }
    }

    fn state(&self) -> DeviceState {
        DeviceState::Cpm(CpmState {
            terminal: self.terminal.clone(),
            disk: self.disk.state.clone(),
            hooks: self.hooks.clone(),
            native: self.native.save(),
        })
    }

    fn restore(&mut self, state: &DeviceState, host: &mut Host) -> Result<(), BootError> {
        let DeviceState::Cpm(CpmState {
            terminal,
            disk,
            hooks,
            native,
        }) = state
        else {
            return Err(BootError::Unsuitable(
                "its devices are another machine's".into(),
            ));
        };
        self.native
            .restore(&DeviceState::Native(native.clone()), host)?;
        (self.terminal, self.disk, self.hooks) =
            (terminal.clone(), Disk::new(disk.clone()), hooks.clone());
        Ok(())
    }

    fn refuse_dump(&mut self, error: FileError, board: &mut Board) {
        self.native.refuse_dump(error, board);
    }
}

impl Cpm {
    fn new(hooks: Hooks, startup: Startup) -> Self {
        Self {
            terminal: Terminal::default(),
            disk: Disk::default(),
            hooks,
            native: Native::new(startup),
        }
    }

    /// Ends the run, since there is no command processor to go back to.
    fn warm_boot(&mut self, board: &mut Board) -> Stop {
        board.stopwatch.stop(board.t_states);
        Stop::Exit(0)
    }
}
