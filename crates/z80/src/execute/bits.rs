//! Rotates, shifts and single bits: the CB page and its relatives.
//!
//! | Instruction                           | r | `(HL)` | `(IX+d)` | Flags kept |
//! |---------------------------------------|---|--------|----------|------------|
//! | `RLCA`, `RRCA`, `RLA`, `RRA`          | 4 |        |          | S Z P      |
//! | CB `00 sss rrr`: the eight shifts     | 8 | 15     | 23       |            |
//! | CB `01 bbb rrr`: `BIT`                | 8 | 12     | 20       | C          |
//! | CB `1x bbb rrr`: `RES`, `SET`         | 8 | 15     | 23       | all        |
//! | `RLD`, `RRD`                          |   | 18     |          | C          |

use super::operands::{self, At, Index, Register};
use super::{Execution, high};
use crate::Bus;
use crate::alu::{self, Shift};
use crate::flags::{CARRY, szxyp};

/// Evaluates `$action` with `$register` bound to the register in bits 0 to 2 of an opcode, or
/// `$memory` where those bits mean `(HL)`.
macro_rules! with_register {
    ($opcode:expr, |$register:ident| $action:expr, $memory:expr) => {
        with_register!($opcode, $register, $action, $memory, 0 B 1 C 2 D 3 E 4 H 5 L 7 A)
    };
    ($opcode:expr, $register:ident, $action:expr, $memory:expr, $($code:literal $name:ident)*) => {
        match $opcode & 7 {
            $($code => {
                let $register = operands::$name;
                $action
            })*
            _ => $memory,
        }
    };
}

impl<B: Bus + ?Sized> Execution<'_, B> {
    /// Everything after CB.
    #[inline(always)]
    pub(super) fn bit_page(&mut self, opcode: u8) {
        with_register!(
            opcode,
            |register| self.bit_operation_on(register, opcode),
            {
                self.bit_operation_on_memory(opcode, self.cpu.registers.hl());
            }
        );
    }

    /// Everything after DD CB or FD CB. The result also goes to the register that the opcode names.
    #[inline(always)]
    pub(super) fn indexed_bit_page(&mut self, index: impl Index) {
        let (address, opcode) = At(index).address_and_byte(self);
        if let Some(result) = self.bit_operation_on_memory(opcode, address) {
            with_register!(
                opcode,
                |register| register.set(&mut self.cpu.registers, result),
                ()
            );
        }
    }

    #[inline(always)]
    fn bit_operation_on(&mut self, register: impl Register, opcode: u8) {
        let value = register.get(&self.cpu.registers);
        if let Some(result) = self.bit_operation(opcode, value, value) {
            register.set(&mut self.cpu.registers, result);
        }
    }

    #[inline(always)]
    fn bit_operation_on_memory(&mut self, opcode: u8, address: u16) -> Option<u8> {
        let value = self.read(address);
        self.idle(1);
        let result = self.bit_operation(opcode, value, high(self.cpu.registers.wz))?;
        self.write(address, result);
        Some(result)
    }

    /// Sets the flags, and returns the new value unless the operation is BIT.
    #[inline(always)]
    fn bit_operation(&mut self, opcode: u8, value: u8, leaked: u8) -> Option<u8> {
        let (mask, f) = (1 << (opcode >> 3 & 7), self.cpu.registers.f);
        match opcode >> 6 {
            0 => {
                let (result, flags) = Shift::decode(opcode).apply(value, f);
                self.set_flags(flags);
                Some(result)
            }
            1 => {
                self.set_flags(alu::test_bit(value, mask, leaked, f));
                None
            }
            2 => Some(value & !mask),
            _ => Some(value | mask),
        }
    }

    #[inline(always)]
    pub(super) fn rotate_a(&mut self, shift: Shift) {
        let registers = &self.cpu.registers;
        self.set_accumulator_and_flags(shift.apply_to_accumulator(registers.a, registers.f));
    }

    #[inline(always)]
    pub(super) fn rld(&mut self) {
        self.rotate_digits(|digit, byte| (byte >> 4, byte << 4 | digit));
    }

    #[inline(always)]
    pub(super) fn rrd(&mut self) {
        self.rotate_digits(|digit, byte| (byte & 0x0F, digit << 4 | byte >> 4));
    }

    /// `rotate` maps the low digit of A and the byte at HL to their new values.
    #[inline(always)]
    fn rotate_digits(&mut self, rotate: impl FnOnce(u8, u8) -> (u8, u8)) {
        let (a, address) = (self.cpu.registers.a, self.cpu.registers.hl());
        let (digit, byte) = rotate(a & 0x0F, self.read(address));
        self.idle(4);
        self.write(address, byte);
        self.cpu.registers.wz = address.wrapping_add(1);
        let result = a & 0xF0 | digit;
        self.set_accumulator_and_flags((result, szxyp(result) | self.cpu.registers.f & CARRY));
    }
}
