//! Input and output of single bytes.
//!
//! | Instruction              | T-states | Flags            |
//! |--------------------------|----------|------------------|
//! | `IN A,(n)`, `OUT (n),A`  | 11       |                  |
//! | `IN r,(C)`               | 12       | all but C        |
//! | `OUT (C),r`              | 12       |                  |

use super::operands::Register;
use super::{Execution, word};
use crate::flags::{CARRY, szxyp};
use crate::{Bus, Registers};

/// The register of `IN (C)` and `OUT (C),0`, which keeps nothing and reads as 0 on an NMOS chip.
#[derive(Clone, Copy)]
pub(super) struct Nothing;

impl Register for Nothing {
    fn get(self, _: &Registers) -> u8 {
        0
    }

    fn set(self, _: &mut Registers, _: u8) {}
}

impl<B: Bus + ?Sized> Execution<'_, B> {
    #[inline(always)]
    pub(super) fn in_a(&mut self) {
        let port = word(self.next_byte(), self.cpu.registers.a);
        self.cpu.registers.a = self.input(port);
        self.cpu.registers.wz = port.wrapping_add(1);
    }

    #[inline(always)]
    pub(super) fn out_a(&mut self) {
        let (low, a) = (self.next_byte(), self.cpu.registers.a);
        self.output(word(low, a), a);
        self.cpu.registers.wz = word(low.wrapping_add(1), a);
    }

    #[inline(always)]
    pub(super) fn in_c(&mut self, register: impl Register) {
        let port = self.cpu.registers.bc();
        let value = self.input(port);
        register.set(&mut self.cpu.registers, value);
        self.cpu.registers.wz = port.wrapping_add(1);
        self.set_flags(szxyp(value) | self.cpu.registers.f & CARRY);
    }

    #[inline(always)]
    pub(super) fn out_c(&mut self, register: impl Register) {
        let port = self.cpu.registers.bc();
        self.output(port, register.get(&self.cpu.registers));
        self.cpu.registers.wz = port.wrapping_add(1);
    }
}
