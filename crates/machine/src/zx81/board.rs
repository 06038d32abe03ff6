//! The CPU on its board, run from landmark to landmark of the ROM.

use super::keyboard::Matrix;
use super::ula::{LINE, ROM_SIZE, Ula};
use crate::{BootError, Cpu, Peek, RamSize};

/// T-states in a frame at 50 Hz.
pub(super) const FRAME: u64 = 310 * LINE;

/// A ROM address at which the host takes notice. Ours and Sinclair's agree on each.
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
}

impl Peek for Board {
    fn peek(&self, address: u16) -> u8 {
        self.ula.peek(address)
    }
}
