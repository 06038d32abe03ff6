//! The CPU on its board, and what the host can tell of the ROM's state.
//!
//! Our ROM and Sinclair's agree on the landmarks and variables here, so the host treats them alike.

use super::keyboard::Matrix;
use super::ula::{LINE, RAM_START, ROM_SIZE, Ula};
use crate::{BootError, Cpu, Peek, RamSize};
use lomem_formats::zx81::system::*;
use lomem_formats::zx81::{Line, Screen, code, lines_in};

/// T-states in a frame at 50 Hz.
pub(super) const FRAME: u64 = 310 * LINE;

/// The bytes below the stack that the editor needs to show a line.
const EDITING_ROOM: u16 = 40;
const RUNNING: u8 = 0x80;
const IN_INPUT: u8 = 0x20;
const SLOW_NOW: u8 = 0x80;

/// A ROM address at which the host takes notice.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Landmark {
    ScanKeyboard = 0x02BB,
    /// HL is the name.
    Save = 0x02FC,
    /// DE is the name, unless bit 7 of D is set.
    Load = 0x0347,
    /// The editor has finished, and wants a key.
    AwaitKey = 0x04C1,
    /// The editor calls this as it takes a key.
    ResetDebounce = 0x0F4B,
}

impl Landmark {
    const ALL: [Self; 5] = [
        Self::ScanKeyboard,
        Self::Save,
        Self::Load,
        Self::AwaitKey,
        Self::ResetDebounce,
    ];

    /// Whether each address is one: a single look-up for the run loop.
    const MAP: &[bool; 0x10000] = &{
        let mut map = [false; 0x10000];
        let mut index = 0;
        while index < Self::ALL.len() {
            map[Self::ALL[index] as usize] = true;
            index += 1;
        }
        map
    };
}

#[derive(Clone)]
pub(super) struct Board {
    pub cpu: Cpu,
    pub ula: Box<Ula>,
}

/// The line being typed, on each side of the cursor.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct EditLine {
    pub before: Vec<u8>,
    pub after: Vec<u8>,
}

impl EditLine {
    pub fn ending_with_cursor(before: Vec<u8>) -> Self {
        Self {
            before,
            after: Vec::new(),
        }
    }

    pub fn text(&self) -> Vec<u8> {
        [&self.before[..], &self.after].concat()
    }
}

impl Board {
    pub fn new(rom: &[u8], ram: RamSize) -> Result<Self, BootError> {
        let rom = rom.try_into().map_err(|_| {
            BootError::Unsuitable(format!(
                "the image is {} bytes, but a ZX81's ROM is {ROM_SIZE}",
                rom.len()
            ))
        })?;
        Ok(Self {
            cpu: Cpu::new(),
            ula: Box::new(Ula::new(rom, ram)),
        })
    }

    pub fn now(&self) -> u64 {
        self.ula.t_states
    }

    pub fn step(&mut self) {
        self.cpu.step(&mut *self.ula);
    }

    /// Runs at least one instruction, and then until `until` or a landmark.
    pub fn run(&mut self, until: u64) {
        self.step();
        self.ula.until = until;
        self.cpu.run_while(&mut *self.ula, |cpu, ula| {
            ula.t_states < ula.until && !Landmark::MAP[usize::from(cpu.registers.pc)]
        });
    }

    /// Runs until a landmark is reached, and says whether that took less than `allowance`.
    pub fn run_to(&mut self, landmark: Landmark, allowance: u64) -> bool {
        let deadline = self.now() + allowance;
        while self.now() < deadline {
            self.run(deadline);
            if self.landmark() == Some(landmark) {
                return true;
            }
        }
        false
    }

    /// Runs for a time, heeding no landmark.
    pub fn run_for(&mut self, t_states: u64) {
        let deadline = self.now() + t_states;
        while self.now() < deadline {
            self.run(deadline);
        }
    }

    pub fn landmark(&self) -> Option<Landmark> {
        let pc = self.cpu.registers.pc;
        Landmark::ALL
            .into_iter()
            .find(|&landmark| landmark as u16 == pc)
    }

    /// Whether the CPU is halted with no interrupt to come.
    pub fn is_dead(&self) -> bool {
        self.cpu.is_halted() && !self.cpu.registers.iff1 && !self.ula.signals.nmi_generator
    }

    pub fn press(&mut self, keys: Matrix) {
        self.ula.signals.keys = keys;
    }

    /// Whether the keys have been up for long enough that the editor will take another.
    pub fn is_debounced(&self) -> bool {
        self.peek(DB_ST) == 0
    }

    pub fn is_in_input(&self) -> bool {
        self.peek(FLAGX) & IN_INPUT != 0
    }

    /// At [`Landmark::ScanKeyboard`]: whether INKEY$ has called, rather than the frame routine.
    pub fn is_reading_inkey(&self) -> bool {
        let is_making_frame = self.peek(CDFLAG) & SLOW_NOW != 0 && !self.ula.signals.nmi_generator;
        let is_running = self.peek(FLAGS) & RUNNING != 0;
        is_running && !is_making_frame && self.peek(self.peek_word(CH_ADD)) == code::INKEY
    }

    /// At a routine's start: where it will return to.
    pub fn caller(&self) -> u16 {
        self.peek_word(self.cpu.registers.sp)
    }

    pub fn is_called_from_ram(&self) -> bool {
        self.caller() & RAM_START != 0
    }

    /// The keyword of the statement that is running.
    pub fn statement(&self) -> Option<u8> {
        let (place, edit_line) = (self.peek_word(CH_ADD), self.peek_word(E_LINE));
        if place >= edit_line {
            let text = self.ula.peek_bytes(edit_line..place);
            return Line { number: 0, text }.statement_at(usize::MAX);
        }
        let offset = usize::from(place.checked_sub(PROGRAM)?);
        let program = self.ula.ram().get(usize::from(PROGRAM - RAM_START)..)?;
        let (bytes, line) = lines_in(program).find(|(bytes, _)| bytes.contains(&offset))?;
        line.statement_at((offset + line.text.len() + 1).checked_sub(bytes.end)?)
    }

    pub fn screen(&self) -> Screen {
        let start = self.peek_word(D_FILE);
        Screen::read((0..).map(|offset| self.peek(start.wrapping_add(offset))))
    }

    pub fn edit_line(&self) -> EditLine {
        let start = self.peek_word(E_LINE);
        let mut text = self.ula.peek_bytes(start..self.peek_word(STKBOT));
        text.pop();
        let cursor = text.iter().position(|&code| code == code::CURSOR);
        let after = cursor.map_or_else(Vec::new, |cursor| text.split_off(cursor)[1..].to_vec());
        EditLine {
            before: text,
            after,
        }
    }

    /// How many codes the edit line has room for.
    pub fn edit_line_room(&self) -> usize {
        let stack = self.peek_word(ERR_SP).min(self.ula.ram_end());
        usize::from(stack.saturating_sub(self.peek_word(E_LINE).saturating_add(EDITING_ROOM)))
    }

    /// Puts a line in the editor as if it had been typed, key by key.
    pub fn set_edit_line(&mut self, line: &EditLine) {
        let bytes = [
            &line.before[..],
            &[code::CURSOR],
            &line.after,
            &[code::NEWLINE],
        ]
        .concat();
        let start = self.peek_word(E_LINE);
        let end = start.wrapping_add(bytes.len() as u16).to_le_bytes();
        self.ula.poke_bytes(start, &bytes);
        self.ula.poke_bytes(STKBOT, &end);
        self.ula.poke_bytes(STKEND, &end);
    }
}

impl Peek for Board {
    fn peek(&self, address: u16) -> u8 {
        self.ula.peek(address)
    }
}
