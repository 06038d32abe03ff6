//! The block instructions, ED `101 r d 0 kk`: `r` repeats, `d` counts down, and `kk` chooses among
//! load, compare, input and output.
//!
//! A pass takes 16 T-states. To repeat, 5 more move PC back to the prefix, and that arithmetic
//! leaves its mark on the flags, where only an interrupt can see it.

use super::{Execution, high};
use crate::Bus;
use crate::alu;
use crate::flags::{CARRY, HALF, PARITY, SIGN, SUBTRACT, X, XY, Y, ZERO, parity, szxy, when};

/// What a pass adds to its addresses.
#[derive(Clone, Copy)]
pub(super) enum Direction {
    Up = 1,
    Down = -1,
}

impl Direction {
    #[inline(always)]
    fn next(self, address: u16) -> u16 {
        address.wrapping_add_signed(self as i16)
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Passes {
    Once,
    Repeat,
}

/// X and Y after a block load or compare are bits 3 and 1 of an internal sum.
#[inline(always)]
fn leaked_flags(sum: u8) -> u8 {
    sum & X | sum << 4 & Y
}

impl<B: Bus + ?Sized> Execution<'_, B> {
    #[inline(always)]
    pub(super) fn block_load(&mut self, direction: Direction, passes: Passes) {
        let source = self.advance_hl(direction);
        let value = self.read(source);
        let target = self.cpu.registers.de();
        self.write(target, value);
        self.idle(2);
        self.cpu.registers.set_de(direction.next(target));
        let more = self.count_down_bc();

        let (a, f) = (self.cpu.registers.a, self.cpu.registers.f);
        let kept = f & (SIGN | ZERO | CARRY);
        self.set_flags(kept | leaked_flags(a.wrapping_add(value)) | when(more, PARITY));
        if passes == Passes::Repeat && more {
            self.repeat();
        }
    }

    #[inline(always)]
    pub(super) fn block_compare(&mut self, direction: Direction, passes: Passes) {
        let source = self.advance_hl(direction);
        let value = self.read(source);
        self.idle(5);
        self.cpu.registers.wz = direction.next(self.cpu.registers.wz);
        let more = self.count_down_bc();

        let (difference, flags) = alu::subtract(self.cpu.registers.a, value, 0);
        let leaked = leaked_flags(difference.wrapping_sub(when(flags & HALF != 0, 1)));
        let compared = flags & (SIGN | ZERO | HALF | SUBTRACT);
        self.set_flags(compared | leaked | when(more, PARITY) | self.cpu.registers.f & CARRY);
        if passes == Passes::Repeat && more && difference != 0 {
            self.repeat();
        }
    }

    #[inline(always)]
    pub(super) fn block_input(&mut self, direction: Direction, passes: Passes) {
        self.idle(1);
        let port = self.cpu.registers.bc();
        let value = self.input(port);
        let target = self.advance_hl(direction);
        self.write(target, value);
        self.cpu.registers.wz = direction.next(port);
        self.cpu.registers.b = self.cpu.registers.b.wrapping_sub(1);
        self.finish_transfer(value, direction.next(port) as u8, passes);
    }

    #[inline(always)]
    pub(super) fn block_output(&mut self, direction: Direction, passes: Passes) {
        self.idle(1);
        let source = self.advance_hl(direction);
        let value = self.read(source);
        self.cpu.registers.b = self.cpu.registers.b.wrapping_sub(1);
        let port = self.cpu.registers.bc();
        self.output(port, value);
        self.cpu.registers.wz = direction.next(port);
        self.finish_transfer(value, self.cpu.registers.l, passes);
    }

    /// The flags of block input and output come from adding the byte to the low half of an address.
    #[inline(always)]
    fn finish_transfer(&mut self, value: u8, addend: u8, passes: Passes) {
        let b = self.cpu.registers.b;
        let (sum, carry) = value.overflowing_add(addend);
        let negative = value & SIGN != 0;
        let flags = szxy(b) | when(negative, SUBTRACT) | when(carry, HALF | CARRY);
        self.set_flags(flags | parity(sum & 7 ^ b));
        if passes == Passes::Repeat && b != 0 {
            self.repeat();
            // B passes through the ALU once more, with the carry.
            let adjusted = match (carry, negative) {
                (false, _) => b,
                (true, false) => b.wrapping_add(1),
                (true, true) => b.wrapping_sub(1),
            };
            let flags = self.cpu.registers.f & !(HALF | PARITY) | (b ^ adjusted) & HALF;
            self.set_flags(flags | parity(sum & 7 ^ b ^ adjusted & 7));
        }
    }

    /// Returns HL, and steps it.
    #[inline(always)]
    fn advance_hl(&mut self, direction: Direction) -> u16 {
        let address = self.cpu.registers.hl();
        self.cpu.registers.set_hl(direction.next(address));
        address
    }

    /// Decrements BC. True if it is not yet zero.
    #[inline(always)]
    fn count_down_bc(&mut self) -> bool {
        let count = self.cpu.registers.bc().wrapping_sub(1);
        self.cpu.registers.set_bc(count);
        count != 0
    }

    #[inline(always)]
    fn repeat(&mut self) {
        self.idle(5);
        let start = self.pc.wrapping_sub(2);
        self.pc = start;
        self.cpu.registers.wz = start.wrapping_add(1);
        self.set_flags(self.cpu.registers.f & !XY | high(start) & XY);
    }
}
