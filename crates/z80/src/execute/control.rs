//! Jumps, calls and CPU control. None alters the flags.
//!
//! | Instruction                  | Taken | Not taken |
//! |------------------------------|-------|-----------|
//! | `JP`                         | 10    | 10        |
//! | `JP (HL)`                    | 4     |           |
//! | `JR`                         | 12    | 7         |
//! | `DJNZ`                       | 13    | 8         |
//! | `CALL`                       | 17    | 10        |
//! | `RST`                        | 11    |           |
//! | `RET`                        | 10    |           |
//! | `RET cc`                     | 11    | 5         |
//! | `RETN`, `RETI`               | 14    |           |
//! | `HALT`, `DI`, `EI`; `IM`     | 4; 8  |           |

use super::Execution;
use super::operands::Index;
use crate::flags::{CARRY, PARITY, SIGN, ZERO};
use crate::{Boundary, Bus, InterruptMode};

#[derive(Clone, Copy)]
pub(super) enum Condition {
    Always,
    NotZero,
    Zero,
    NoCarry,
    Carry,
    Odd,
    Even,
    Plus,
    Minus,
}

impl<B: Bus + ?Sized> Execution<'_, B> {
    #[inline(always)]
    fn holds(&self, condition: Condition) -> bool {
        let f = self.cpu.registers.f;
        match condition {
            Condition::Always => true,
            Condition::NotZero => f & ZERO == 0,
            Condition::Zero => f & ZERO != 0,
            Condition::NoCarry => f & CARRY == 0,
            Condition::Carry => f & CARRY != 0,
            Condition::Odd => f & PARITY == 0,
            Condition::Even => f & PARITY != 0,
            Condition::Plus => f & SIGN == 0,
            Condition::Minus => f & SIGN != 0,
        }
    }

    #[inline(always)]
    pub(super) fn go_to(&mut self, address: u16) {
        self.cpu.registers.wz = address;
        self.pc = address;
    }

    #[inline(always)]
    pub(super) fn jp(&mut self, condition: Condition) {
        let address = self.next_word();
        self.cpu.registers.wz = address;
        if self.holds(condition) {
            self.pc = address;
        }
    }

    #[inline(always)]
    pub(super) fn jp_indirect(&mut self, index: impl Index) {
        self.pc = index.get(&self.cpu.registers);
    }

    #[inline(always)]
    pub(super) fn jr(&mut self, condition: Condition) {
        self.branch(self.holds(condition));
    }

    #[inline(always)]
    pub(super) fn djnz(&mut self) {
        self.idle(1);
        self.cpu.registers.b = self.cpu.registers.b.wrapping_sub(1);
        self.branch(self.cpu.registers.b != 0);
    }

    #[inline(always)]
    fn branch(&mut self, taken: bool) {
        let displacement = self.next_byte() as i8;
        if taken {
            self.idle(5);
            self.go_to(self.pc.wrapping_add_signed(displacement.into()));
        }
    }

    #[inline(always)]
    pub(super) fn call(&mut self, condition: Condition) {
        let address = self.next_word();
        self.cpu.registers.wz = address;
        if self.holds(condition) {
            self.rst(address);
        }
    }

    #[inline(always)]
    pub(super) fn rst(&mut self, address: u16) {
        self.push_word(self.pc);
        self.go_to(address);
    }

    #[inline(always)]
    pub(super) fn ret(&mut self) {
        let address = self.pop_word();
        self.go_to(address);
    }

    #[inline(always)]
    pub(super) fn ret_if(&mut self, condition: Condition) {
        self.idle(1);
        if self.holds(condition) {
            self.ret();
        }
    }

    /// RETN, and RETI, which differs only to peripherals that watch for its opcode.
    #[inline(always)]
    pub(super) fn retn(&mut self) {
        self.ret();
        if self.cpu.registers.iff1 != self.cpu.registers.iff2 {
            self.cpu.registers.iff1 = self.cpu.registers.iff2;
            self.boundary = Boundary::AfterRestoringIff1;
        }
    }

    #[inline(always)]
    pub(super) fn halt(&mut self) {
        self.boundary = Boundary::Halted;
        self.bus.set_halted(true);
    }

    #[inline(always)]
    pub(super) fn di(&mut self) {
        (self.cpu.registers.iff1, self.cpu.registers.iff2) = (false, false);
    }

    #[inline(always)]
    pub(super) fn ei(&mut self) {
        (self.cpu.registers.iff1, self.cpu.registers.iff2) = (true, true);
        self.boundary = Boundary::AfterEi;
    }

    #[inline(always)]
    pub(super) fn im(&mut self, mode: InterruptMode) {
        self.cpu.registers.interrupt_mode = mode;
    }
}
