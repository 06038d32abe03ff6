//! Loads, the stack and exchanges. A prefix adds 4 T-states, and a displacement 8 more.
//!
//! | Instruction                  | T-states | Flags                  |
//! |------------------------------|----------|------------------------|
//! | `LD r,r`                     | 4        |                        |
//! | `LD r,n`, to or from `(rr)`  | 7        |                        |
//! | `LD (HL),n`; `LD (IX+d),n`   | 10; 19   |                        |
//! | `LD A,(nn)`, `LD (nn),A`     | 13       |                        |
//! | `LD rr,nn`, `POP`            | 10       |                        |
//! | `LD HL,(nn)`, `LD (nn),HL`   | 16       |                        |
//! | `LD SP,HL`                   | 6        |                        |
//! | `PUSH`                       | 11       |                        |
//! | `EX`, `EXX`; `EX (SP),HL`    | 4; 19    |                        |
//! | to or from I and R           | 9        | into A: S Z, P = IFF2  |

use core::mem::{replace, swap};

use super::operands::{Af, At, Bc, De, Hl, Index, Pair, Source, Target};
use super::{Execution, high, word};
use crate::flags::{CARRY, PARITY, szxy, when};
use crate::registers::Refresh;
use crate::{Boundary, Bus};

impl<B: Bus + ?Sized> Execution<'_, B> {
    #[inline(always)]
    pub(super) fn ld(&mut self, target: impl Target, source: impl Source) {
        let value = source.load(self);
        target.store(self, value);
    }

    #[inline(always)]
    pub(super) fn ld_memory_immediate(&mut self, target: At<impl Index>) {
        let (address, value) = target.address_and_byte(self);
        self.write(address, value);
    }

    #[inline(always)]
    pub(super) fn ld_a_indirect(&mut self, pair: impl Pair) {
        self.load_accumulator(pair.get(&self.cpu.registers));
    }

    #[inline(always)]
    pub(super) fn ld_a_absolute(&mut self) {
        let address = self.next_word();
        self.load_accumulator(address);
    }

    #[inline(always)]
    fn load_accumulator(&mut self, address: u16) {
        self.cpu.registers.a = self.read(address);
        self.cpu.registers.wz = address.wrapping_add(1);
    }

    #[inline(always)]
    pub(super) fn ld_indirect_a(&mut self, pair: impl Pair) {
        self.store_accumulator(pair.get(&self.cpu.registers));
    }

    #[inline(always)]
    pub(super) fn ld_absolute_a(&mut self) {
        let address = self.next_word();
        self.store_accumulator(address);
    }

    #[inline(always)]
    fn store_accumulator(&mut self, address: u16) {
        let a = self.cpu.registers.a;
        self.write(address, a);
        self.cpu.registers.wz = word(address.wrapping_add(1) as u8, a);
    }

    #[inline(always)]
    pub(super) fn ld_pair_immediate(&mut self, pair: impl Pair) {
        let value = self.next_word();
        pair.set(&mut self.cpu.registers, value);
    }

    #[inline(always)]
    pub(super) fn ld_pair_absolute(&mut self, pair: impl Pair) {
        let address = self.next_word();
        let value = self.read_word(address);
        pair.set(&mut self.cpu.registers, value);
        self.cpu.registers.wz = address.wrapping_add(1);
    }

    #[inline(always)]
    pub(super) fn ld_absolute_pair(&mut self, pair: impl Pair) {
        let address = self.next_word();
        let value = pair.get(&self.cpu.registers);
        self.write(address, value as u8);
        self.write(address.wrapping_add(1), high(value));
        self.cpu.registers.wz = address.wrapping_add(1);
    }

    #[inline(always)]
    pub(super) fn ld_sp(&mut self, index: impl Index) {
        self.idle(2);
        self.cpu.registers.sp = index.get(&self.cpu.registers);
    }

    #[inline(always)]
    pub(super) fn ld_i_a(&mut self) {
        self.idle(1);
        self.cpu.registers.i = self.cpu.registers.a;
    }

    #[inline(always)]
    pub(super) fn ld_r_a(&mut self) {
        self.idle(1);
        self.r = Refresh::new(self.cpu.registers.a);
    }

    /// `LD A,I` and `LD A,R`.
    #[inline(always)]
    pub(super) fn ld_a_special(&mut self, value: u8) {
        self.idle(1);
        let registers = &self.cpu.registers;
        let flags = szxy(value) | when(registers.iff2, PARITY) | registers.f & CARRY;
        self.set_accumulator_and_flags((value, flags));
        self.boundary = Boundary::AfterLoadFromIr;
    }

    #[inline(always)]
    pub(super) fn push(&mut self, pair: impl Pair) {
        self.push_word(pair.get(&self.cpu.registers));
    }

    #[inline(always)]
    pub(super) fn pop(&mut self, pair: impl Pair) {
        let value = self.pop_word();
        pair.set(&mut self.cpu.registers, value);
    }

    #[inline(always)]
    pub(super) fn ex_af(&mut self) {
        let registers = &mut self.cpu.registers;
        let af = Af.get(registers);
        let alternate = replace(&mut registers.af_alt, af);
        Af.set(registers, alternate);
    }

    #[inline(always)]
    pub(super) fn exx(&mut self) {
        let r = &mut self.cpu.registers;
        let main = (Bc.get(r), De.get(r), Hl.get(r));
        Bc.set(r, r.bc_alt);
        De.set(r, r.de_alt);
        Hl.set(r, r.hl_alt);
        (r.bc_alt, r.de_alt, r.hl_alt) = main;
    }

    #[inline(always)]
    pub(super) fn ex_de_hl(&mut self) {
        let registers = &mut self.cpu.registers;
        swap(&mut registers.d, &mut registers.h);
        swap(&mut registers.e, &mut registers.l);
    }

    #[inline(always)]
    pub(super) fn ex_stack(&mut self, index: impl Index) {
        let (sp, old) = (self.cpu.registers.sp, index.get(&self.cpu.registers));
        let new = self.read_word(sp);
        self.idle(1);
        self.write(sp.wrapping_add(1), high(old));
        self.write(sp, old as u8);
        self.idle(2);
        index.set(&mut self.cpu.registers, new);
        self.cpu.registers.wz = new;
    }
}
