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

use crate::{Boundary, Bus, Cpu};

/// Where the bytes of an instruction come from.
#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Memory,
    /// An interrupting device, in mode 0. PC stands still.
    Device,
}

/// One instruction in progress.
pub(crate) struct Execution<'a, B: ?Sized> {
    cpu: &'a mut Cpu,
    bus: &'a mut B,
    origin: Origin,
    /// Q as the previous instruction left it.
    previous_q: u8,
    /// What is on the address pins, for internal cycles.
    pins: u16,
}

impl<'a, B: Bus> Execution<'a, B> {
    #[inline(always)]
    pub(crate) fn step(cpu: &'a mut Cpu, bus: &'a mut B) {
        if cpu.boundary != Boundary::Ordinary {
            if interrupts::cross_boundary(cpu, bus) {
                return;
            }
        } else if bus.take_nmi() {
            return interrupts::accept_nmi(cpu, bus);
        } else if cpu.registers.iff1 && bus.int() {
            return interrupts::accept_int(cpu, bus);
        }
        Self::begin(cpu, bus, Origin::Memory).instruction();
    }
}

impl<'a, B: Bus + ?Sized> Execution<'a, B> {
    #[inline(always)]
    fn begin(cpu: &'a mut Cpu, bus: &'a mut B, origin: Origin) -> Self {
        let previous_q = core::mem::take(&mut cpu.q);
        Self {
            cpu,
            bus,
            origin,
            previous_q,
            pins: 0,
        }
    }

    /// An M1 cycle at PC that does not advance it.
    #[inline(always)]
    fn fetch_in_place(&mut self) -> u8 {
        self.pins = self.cpu.registers.next_refresh();
        match self.origin {
            Origin::Memory => self.bus.fetch(self.cpu.registers.pc, self.pins),
            Origin::Device => self.bus.acknowledge(self.cpu.registers.pc, self.pins),
        }
    }

    #[inline(always)]
    fn advance(&mut self) {
        if self.origin == Origin::Memory {
            self.cpu.registers.pc = self.cpu.registers.pc.wrapping_add(1);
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
        let byte = self.read(self.cpu.registers.pc);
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
        self.cpu.q = flags;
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
