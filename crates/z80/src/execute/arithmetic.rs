//! Arithmetic and logic. A prefix adds 4 T-states, and a displacement 8 more.
//!
//! | Instruction                        | T-states | Flags kept |
//! |------------------------------------|----------|------------|
//! | `ADD` to `CP` with r; n or `(HL)`  | 4; 7     |            |
//! | `INC`, `DEC` r; `(HL)`             | 4; 11    | C          |
//! | `INC`, `DEC` rr                    | 6        | all        |
//! | `ADD HL,rr`                        | 11       | S Z P      |
//! | `ADC HL,rr`, `SBC HL,rr`           | 15       |            |
//! | `DAA`                              | 4        | N          |
//! | `CPL`                              | 4        | S Z P C    |
//! | `SCF`, `CCF`                       | 4        | S Z P      |
//! | `NEG`                              | 8        |            |

use super::Execution;
use super::operands::{Hl, Index, Pair, Source, Target};
use crate::Bus;
use crate::alu::{self, Operation};
use crate::flags::{CARRY, HALF, SUBTRACT, SZP, XY};

impl<B: Bus + ?Sized> Execution<'_, B> {
    #[inline(always)]
    pub(super) fn alu(&mut self, operation: Operation, source: impl Source) {
        let operand = source.load(self);
        let registers = &self.cpu.registers;
        self.set_accumulator_and_flags(operation.apply(registers.a, operand, registers.f));
    }

    #[inline(always)]
    pub(super) fn inc(&mut self, target: impl Target) {
        target.modify(self, alu::increment);
    }

    #[inline(always)]
    pub(super) fn dec(&mut self, target: impl Target) {
        target.modify(self, alu::decrement);
    }

    #[inline(always)]
    pub(super) fn inc_pair(&mut self, pair: impl Pair) {
        self.idle(2);
        let registers = &mut self.cpu.registers;
        pair.set(registers, pair.get(registers).wrapping_add(1));
    }

    #[inline(always)]
    pub(super) fn dec_pair(&mut self, pair: impl Pair) {
        self.idle(2);
        let registers = &mut self.cpu.registers;
        pair.set(registers, pair.get(registers).wrapping_sub(1));
    }

    #[inline(always)]
    pub(super) fn add_pair(&mut self, target: impl Index, source: impl Pair) {
        self.word_arithmetic(target, source, alu::add_words);
    }

    #[inline(always)]
    pub(super) fn adc_pair(&mut self, source: impl Pair) {
        self.word_arithmetic(Hl, source, alu::add_words_with_carry);
    }

    #[inline(always)]
    pub(super) fn sbc_pair(&mut self, source: impl Pair) {
        self.word_arithmetic(Hl, source, alu::subtract_words_with_carry);
    }

    #[inline(always)]
    fn word_arithmetic(
        &mut self,
        target: impl Pair,
        source: impl Pair,
        operation: impl FnOnce(u16, u16, u8) -> (u16, u8),
    ) {
        self.idle(7);
        let registers = &mut self.cpu.registers;
        let left = target.get(registers);
        let (result, flags) = operation(left, source.get(registers), registers.f);
        registers.wz = left.wrapping_add(1);
        target.set(registers, result);
        self.set_flags(flags);
    }

    #[inline(always)]
    pub(super) fn daa(&mut self) {
        let registers = &self.cpu.registers;
        self.set_accumulator_and_flags(alu::decimal_adjust(registers.a, registers.f));
    }

    #[inline(always)]
    pub(super) fn cpl(&mut self) {
        let (result, f) = (!self.cpu.registers.a, self.cpu.registers.f);
        self.set_accumulator_and_flags((result, f & (SZP | CARRY) | result & XY | HALF | SUBTRACT));
    }

    #[inline(always)]
    pub(super) fn neg(&mut self) {
        self.set_accumulator_and_flags(alu::subtract(0, self.cpu.registers.a, 0));
    }

    #[inline(always)]
    pub(super) fn scf(&mut self) {
        self.change_carry(CARRY);
    }

    #[inline(always)]
    pub(super) fn ccf(&mut self) {
        let was_set = self.cpu.registers.f & CARRY != 0;
        self.change_carry(if was_set { HALF } else { CARRY });
    }

    /// X and Y come from A, ORed with their old values unless the last instruction computed them.
    #[inline(always)]
    fn change_carry(&mut self, half_and_carry: u8) {
        let (a, f) = (self.cpu.registers.a, self.cpu.registers.f);
        self.set_flags(f & SZP | (self.previous_q ^ f | a) & XY | half_and_carry);
    }
}
