//! The machines that boot BASIC from ROM: `z80`, `dos86`, `acorn2` and `acorn4`.
//!
//! They differ only in where the ROM is. The devices are a keyboard, a screen, a clock and a folder.

mod call;
mod channels;
mod clock;
mod console;
mod data_file;
mod files;
mod keyboard;
mod names;
mod osword;
mod run;
mod screen;
mod sound;
mod transfer;

use crate::board::{Board, Computer, Devices, Memory};
use crate::report::Report;
use crate::{
    BootError, Config, DeviceState, FileError, Host, Machine, Model, Registers, Startup, Stop,
};
use call::{ClockCall, ConsoleCall, FileCall, RunCall};
use clock::Clock;
use files::{Files, FilesState};
use keyboard::Keyboard;
use screen::Screen;
use serde::{Deserialize, Serialize};
use std::ops::Range;

const CR: u8 = 13;
const OUT_N_A: u8 = 0xD3;

/// Where `dos86` keeps the shapes of its characters from 128 up.
const DOS86_CHARACTERS: u16 = 0x500;

/// The addresses that hold ROM.
fn rom_socket(model: Model) -> Range<u16> {
    match model {
        Model::Dos86 => 0x9800..0xFE00,
        Model::Acorn2 | Model::Acorn4 => 0x8000..0xE000,
        _ => 0x0000..0x8000,
    }
}

pub(crate) fn boot(config: Config<'_>) -> Result<Box<dyn Machine>, BootError> {
    let Config {
        model,
        core,
        rom,
        startup,
        ..
    } = config;
    let socket = rom_socket(model);
    if !(1..=socket.len()).contains(&rom.len()) {
        return Err(BootError::RomSize {
            model,
            size: rom.len(),
            limit: socket.len(),
        });
    }
    let mut board = Board::new(core, Memory::with_rom(socket.clone(), rom));
    if socket.start != 0 {
        board.boot_through_overlay(socket.start);
    }
    let mut devices = Native::new(startup);
    devices.screen.character_ram = (model == Model::Dos86).then_some(DOS86_CHARACTERS);
    Ok(Box::new(Computer::new(model, board, devices)))
}

#[derive(Default)]
pub(crate) struct Native {
    /// Present if the machine is to run one program and leave. What it takes is not printed.
    report: Option<Report>,
    /// A copy of the report that is being printed at the prompt.
    shown_report: Report,
    clock: Clock,
    files: Files,
    keyboard: Keyboard,
    screen: Screen,
    /// The banner is being printed, and a word about the host's keys is to follow it.
    is_greeting: bool,
}

/// The devices of a native machine, as plain data.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct NativeState {
    report: Option<Report>,
    clock: Clock,
    files: FilesState,
    keyboard: Keyboard,
    screen: Screen,
}

impl Devices for Native {
    fn call(&mut self, port: u8, board: &mut Board, host: &mut Host) -> Option<Stop> {
        // Only the ROM's own `OUT (n),A` reaches the host, so a program may PUT to any port.
        let instruction = board.cpu.registers.pc.wrapping_sub(2);
        if !board.memory.is_rom(instruction) || board.memory.read(instruction) != OUT_N_A {
            return None;
        }
        self.answer(port, board, host)
    }

    fn flush(&mut self) {
        self.files.flush();
    }

    fn state(&self) -> DeviceState {
        DeviceState::Native(self.save())
    }

    fn restore(&mut self, state: &DeviceState, host: &mut Host) -> Result<(), BootError> {
        let DeviceState::Native(NativeState {
            report,
            clock,
            files,
            keyboard,
            screen,
        }) = state
        else {
            return Err(BootError::Unsuitable(
                "its devices are another machine's".into(),
            ));
        };
        *self = Self {
            report: report.clone(),
            shown_report: Report::default(),
            clock: *clock,
            files: Files::restore(files, &host.folder)?,
            keyboard: keyboard.clone(),
            screen: screen.clone(),
            is_greeting: false,
        };
        Ok(())
    }

    fn refuse_dump(&mut self, error: FileError, board: &mut Board) {
        self.files.fail(error, &mut board.cpu.registers);
    }
}

impl Native {
    pub fn new(startup: Startup) -> Self {
        let mut devices = Self::default();
        if let Startup::Run(program) = startup {
            devices.report = Some(Report::default());
            devices.files.offer_at_startup(program);
        }
        devices
    }

    pub fn save(&self) -> NativeState {
        NativeState {
            report: self.report.clone(),
            clock: self.clock,
            files: self.files.state(),
            keyboard: self.keyboard.clone(),
            screen: self.screen.clone(),
        }
    }

    /// Answers as a file call does that ends with this error, or with none.
    pub fn answer_with(&mut self, error: Option<FileError>, board: &mut Board) {
        match error {
            Some(error) => self.files.fail(error, &mut board.cpu.registers),
            None => set_flag(&mut board.cpu.registers, lomem_z80::flags::SIGN, false),
        }
    }

    /// Answers a call that is known to come from the interpreter.
    pub fn answer(&mut self, port: u8, board: &mut Board, host: &mut Host) -> Option<Stop> {
        if let Some(call) = ConsoleCall::at(port) {
            self.console(call, board, host)
        } else if let Some(call) = FileCall::at(port) {
            self.files.call(call, board, host)
        } else if let Some(call) = ClockCall::at(port) {
            self.clock.call(call, board, host.console.is_interactive());
            None
        } else if port == osword::PORT {
            self.osword(board, host);
            None
        } else if port == screen::PORT {
            self.screen.call(board, host);
            None
        } else {
            self.run_control(RunCall::at(port)?, board, host)
        }
    }
}

/// The text at an address, up to a CR.
fn text_at(memory: &Memory, address: u16) -> Vec<u8> {
    memory
        .bytes_from(address)
        .take(255)
        .take_while(|&byte| byte != CR)
        .collect()
}

fn dehl(registers: &Registers) -> u32 {
    u32::from(registers.de()) << 16 | u32::from(registers.hl())
}

fn set_dehl(registers: &mut Registers, value: u32) {
    registers.set_de((value >> 16) as u16);
    registers.set_hl(value as u16);
}

fn set_flag(registers: &mut Registers, flag: u8, on: bool) {
    registers.f = if on {
        registers.f | flag
    } else {
        registers.f & !flag
    };
}
