//! Decoding and execution.
//!
//! [`opcodes`] maps each opcode to an instruction and its [`operands`]. The instructions, in a
//! file for each group, are written as the machine cycles that they take, so their timing is
//! stated once. Nearly everything is inlined, which turns each opcode into straight-line code.

mod arithmetic;
mod bits;
mod blocks;
mod control;
mod interrupts;
mod loads;
mod opcodes;
mod operands;
mod ports;
mod successors;
mod threaded;

use crate::registers::Refresh;
use crate::{Boundary, Bus, Cpu};

pub(crate) use threaded::run_while;

/// Where the bytes of an instruction come from.
#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Memory,
    /// An interrupting device, in mode 0. PC stands still.
    Device,
}

/// The registers that change in every instruction. While the CPU runs they travel by value, so
/// that they stay in the host's registers, and the copies in the [`Cpu`] are stale.
#[derive(Clone, Copy)]
struct Hot {
    pc: u16,
    r: Refresh,
    q: u8,
}

impl Hot {
    #[inline(always)]
    fn of(cpu: &Cpu) -> Self {
        Self {
            pc: cpu.registers.pc,
            r: cpu.registers.refresh,
            q: cpu.q,
        }
    }

    #[inline(always)]
    fn store(self, cpu: &mut Cpu) {
        (cpu.registers.pc, cpu.registers.refresh, cpu.q) = (self.pc, self.r, self.q);
    }
}

/// One step in progress.
struct Execution<'a, B: ?Sized> {
    cpu: &'a mut Cpu,
    bus: &'a mut B,
    origin: Origin,
    pc: u16,
    r: Refresh,
    q: u8,
    /// Q as the previous instruction left it.
    previous_q: u8,
    /// What this step will leave behind.
    boundary: Boundary,
    /// What is on the address pins, for internal cycles.
    pins: u16,
}

/// Takes one step.
#[inline(always)]
pub(crate) fn step<B: Bus>(cpu: &mut Cpu, bus: &mut B) {
    if let Some(page) = interrupts::cross_boundary(cpu, bus) {
        Execution::perform(
            cpu,
            bus,
            Origin::Memory,
            #[inline(always)]
            |z80| z80.instruction(page),
        );
    }
}

impl<'a, B: Bus + ?Sized> Execution<'a, B> {
    #[inline(always)]
    fn new(cpu: &'a mut Cpu, bus: &'a mut B, Hot { pc, r, q }: Hot) -> Self {
        let pins = word(r.previous().value(), cpu.registers.i);
        Self {
            cpu,
            bus,
            origin: Origin::Memory,
            pc,
            r,
            q: 0,
            previous_q: q,
            boundary: Boundary::Ordinary,
            pins,
        }
    }

    #[inline(always)]
    fn hot(&self) -> Hot {
        Hot {
            pc: self.pc,
            r: self.r,
            q: self.q,
        }
    }

    /// Brings the [`Cpu`] up to date.
    #[inline(always)]
    fn finish(self) {
        self.hot().store(self.cpu);
        self.cpu.boundary = self.boundary;
    }

    /// Does `work` as a whole step.
    #[inline(always)]
    fn perform(cpu: &'a mut Cpu, bus: &'a mut B, origin: Origin, work: impl FnOnce(&mut Self)) {
        let hot = Hot::of(cpu);
        let mut z80 = Self {
            origin,
            ..Self::new(cpu, bus, hot)
        };
        work(&mut z80);
        z80.finish();
    }

    /// An M1 cycle at PC that does not advance it.
    #[inline(always)]
    fn fetch_in_place(&mut self) -> u8 {
        self.pins = word(self.r.value(), self.cpu.registers.i);
        self.r = self.r.next();
        match self.origin {
            Origin::Memory => self.bus.fetch(self.pc, self.pins),
            Origin::Device => self.bus.acknowledge(self.pc, self.pins),
        }
    }

    #[inline(always)]
    fn advance(&mut self) {
        if self.origin == Origin::Memory {
            self.pc = self.pc.wrapping_add(1);
        }
    }

    #[inline(always)]
    fn next_opcode(&mut self) -> u8 {
        let opcode = self.fetch_in_place();
        self.advance();
        opcode
    }

    #[inline(always)]
    fn next_byte(&mut self) -> u8 {
        let byte = self.read(self.pc);
        self.advance();
        byte
    }

    #[inline(always)]
    fn next_word(&mut self) -> u16 {
        word(self.next_byte(), self.next_byte())
    }

    #[inline(always)]
    fn read(&mut self, address: u16) -> u8 {
        self.pins = address;
        self.bus.read(address)
    }

    #[inline(always)]
    fn read_word(&mut self, address: u16) -> u16 {
        word(self.read(address), self.read(address.wrapping_add(1)))
    }

    #[inline(always)]
    fn write(&mut self, address: u16, value: u8) {
        self.pins = address;
        self.bus.write(address, value);
    }

    #[inline(always)]
    fn input(&mut self, port: u16) -> u8 {
        self.pins = port;
        self.bus.input(port)
    }

    #[inline(always)]
    fn output(&mut self, port: u16, value: u8) {
        self.pins = port;
        self.bus.output(port, value);
    }

    #[inline(always)]
    fn idle(&mut self, t_states: u8) {
        self.bus.idle(self.pins, t_states);
    }

    /// Pushes a word, after the T-state in which SP is first decremented.
    #[inline(always)]
    fn push_word(&mut self, value: u16) {
        let sp = self.cpu.registers.sp;
        self.idle(1);
        self.write(sp.wrapping_sub(1), high(value));
        self.write(sp.wrapping_sub(2), value as u8);
        self.cpu.registers.sp = sp.wrapping_sub(2);
    }

    #[inline(always)]
    fn pop_word(&mut self) -> u16 {
        let sp = self.cpu.registers.sp;
        self.cpu.registers.sp = sp.wrapping_add(2);
        self.read_word(sp)
    }

    /// Stores flags that were computed, as opposed to loaded.
    #[inline(always)]
    fn set_flags(&mut self, flags: u8) {
        self.cpu.registers.f = flags;
        self.q = flags;
    }

    #[inline(always)]
    fn set_accumulator_and_flags(&mut self, (result, flags): (u8, u8)) {
        self.cpu.registers.a = result;
        self.set_flags(flags);
    }
}

#[inline(always)]
fn word(low: u8, high: u8) -> u16 {
    u16::from(high) << 8 | u16::from(low)
}

#[inline(always)]
fn high(word: u16) -> u8 {
    (word >> 8) as u8
}
