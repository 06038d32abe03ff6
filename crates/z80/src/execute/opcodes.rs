//! The opcode map.

use super::Execution;
use super::blocks::Direction::{Down, Up};
use super::blocks::Passes::{Once, Repeat};
use super::control::Condition::*;
use super::operands::*;
use super::ports::Nothing;
use crate::alu::Operation::*;
use crate::alu::Shift::{Rl, Rlc, Rr, Rrc};
use crate::{Boundary, Bus, InterruptMode};

/// A set of 256 opcodes. A prefix turns the decoder to another page.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Page {
    Main,
    /// After DD.
    Ix,
    /// After FD.
    Iy,
    /// After CB.
    Bits,
    /// After ED.
    Extended,
}

impl<T: Bus + ?Sized> Execution<'_, T> {
    /// Fetches and executes an instruction from `page` on.
    #[inline(always)]
    pub(super) fn instruction(&mut self, page: Page) {
        let mut next = Some(page);
        while let Some(page) = next {
            let opcode = self.next_opcode();
            next = match page {
                Page::Main => main::any(self, Hl, opcode),
                Page::Ix => main::any(self, Ix, opcode),
                Page::Iy => main::any(self, Iy, opcode),
                Page::Bits => bits::any(self, Hl, opcode),
                Page::Extended => extended::any(self, Hl, opcode),
            };
        }
    }

    /// After DD or FD, the opcode that follows CB is read as an operand and not fetched.
    #[inline(always)]
    fn bits_prefix<X: Index>(&mut self, x: X) -> Option<Page> {
        if X::DISPLACED {
            self.indexed_bit_page(x);
            return None;
        }
        Some(Page::Bits)
    }

    /// DD or FD cancels one before it. The step then ends, since such a chain may be endless.
    #[inline(always)]
    fn index_prefix<X: Index>(&mut self, _: X, page: Page, boundary: Boundary) -> Option<Page> {
        if X::DISPLACED {
            (self.boundary, self.q) = (boundary, self.previous_q);
            return None;
        }
        Some(page)
    }
}

/// Makes a page into two functions that execute an opcode with `x` standing for HL, and return the
/// next page if it is a prefix. `any` takes the opcode at run time. `one` takes it at compile time,
/// so that the compiler never sees the other arms.
macro_rules! page {
    ($name:ident, |$z80:ident, $x:pat_param| $($arms:tt)*) => {
        pub(super) mod $name {
            use super::*;

            #[inline(always)]
            pub(in crate::execute) fn any<X: Index>($z80: &mut Execution<impl Bus + ?Sized>, $x: X, opcode: u8) -> Option<Page> {
                match opcode { $($arms)* }
                None
            }

            #[inline(always)]
            pub(in crate::execute) fn one<const OPCODE: u8, X: Index>($z80: &mut Execution<impl Bus>, $x: X) -> Option<Page> {
                match OPCODE { $($arms)* }
                None
            }
        }
    };
}

page! { main, |z80, x|
    0x00 => {}
    0x01 => z80.ld_pair_immediate(Bc),
    0x02 => z80.ld_indirect_a(Bc),
    0x03 => z80.inc_pair(Bc),
    0x04 => z80.inc(B),
    0x05 => z80.dec(B),
    0x06 => z80.ld(B, Immediate),
    0x07 => z80.rotate_a(Rlc),
    0x08 => z80.ex_af(),
    0x09 => z80.add_pair(x, Bc),
    0x0A => z80.ld_a_indirect(Bc),
    0x0B => z80.dec_pair(Bc),
    0x0C => z80.inc(C),
    0x0D => z80.dec(C),
    0x0E => z80.ld(C, Immediate),
    0x0F => z80.rotate_a(Rrc),
    0x10 => z80.djnz(),
    0x11 => z80.ld_pair_immediate(De),
    0x12 => z80.ld_indirect_a(De),
    0x13 => z80.inc_pair(De),
    0x14 => z80.inc(D),
    0x15 => z80.dec(D),
    0x16 => z80.ld(D, Immediate),
    0x17 => z80.rotate_a(Rl),
    0x18 => z80.jr(Always),
    0x19 => z80.add_pair(x, De),
    0x1A => z80.ld_a_indirect(De),
    0x1B => z80.dec_pair(De),
    0x1C => z80.inc(E),
    0x1D => z80.dec(E),
    0x1E => z80.ld(E, Immediate),
    0x1F => z80.rotate_a(Rr),
    0x20 => z80.jr(NotZero),
    0x21 => z80.ld_pair_immediate(x),
    0x22 => z80.ld_absolute_pair(x),
    0x23 => z80.inc_pair(x),
    0x24 => z80.inc(High(x)),
    0x25 => z80.dec(High(x)),
    0x26 => z80.ld(High(x), Immediate),
    0x27 => z80.daa(),
    0x28 => z80.jr(Zero),
    0x29 => z80.add_pair(x, x),
    0x2A => z80.ld_pair_absolute(x),
    0x2B => z80.dec_pair(x),
    0x2C => z80.inc(Low(x)),
    0x2D => z80.dec(Low(x)),
    0x2E => z80.ld(Low(x), Immediate),
    0x2F => z80.cpl(),
    0x30 => z80.jr(NoCarry),
    0x31 => z80.ld_pair_immediate(Sp),
    0x32 => z80.ld_absolute_a(),
    0x33 => z80.inc_pair(Sp),
    0x34 => z80.inc(At(x)),
    0x35 => z80.dec(At(x)),
    0x36 => z80.ld_memory_immediate(At(x)),
    0x37 => z80.scf(),
    0x38 => z80.jr(Carry),
    0x39 => z80.add_pair(x, Sp),
    0x3A => z80.ld_a_absolute(),
    0x3B => z80.dec_pair(Sp),
    0x3C => z80.inc(A),
    0x3D => z80.dec(A),
    0x3E => z80.ld(A, Immediate),
    0x3F => z80.ccf(),
    0x40 => z80.ld(B, B),
    0x41 => z80.ld(B, C),
    0x42 => z80.ld(B, D),
    0x43 => z80.ld(B, E),
    0x44 => z80.ld(B, High(x)),
    0x45 => z80.ld(B, Low(x)),
    0x46 => z80.ld(B, At(x)),
    0x47 => z80.ld(B, A),
    0x48 => z80.ld(C, B),
    0x49 => z80.ld(C, C),
    0x4A => z80.ld(C, D),
    0x4B => z80.ld(C, E),
    0x4C => z80.ld(C, High(x)),
    0x4D => z80.ld(C, Low(x)),
    0x4E => z80.ld(C, At(x)),
    0x4F => z80.ld(C, A),
    0x50 => z80.ld(D, B),
    0x51 => z80.ld(D, C),
    0x52 => z80.ld(D, D),
    0x53 => z80.ld(D, E),
    0x54 => z80.ld(D, High(x)),
    0x55 => z80.ld(D, Low(x)),
    0x56 => z80.ld(D, At(x)),
    0x57 => z80.ld(D, A),
    0x58 => z80.ld(E, B),
    0x59 => z80.ld(E, C),
    0x5A => z80.ld(E, D),
    0x5B => z80.ld(E, E),
    0x5C => z80.ld(E, High(x)),
    0x5D => z80.ld(E, Low(x)),
    0x5E => z80.ld(E, At(x)),
    0x5F => z80.ld(E, A),
    0x60 => z80.ld(High(x), B),
    0x61 => z80.ld(High(x), C),
    0x62 => z80.ld(High(x), D),
    0x63 => z80.ld(High(x), E),
    0x64 => z80.ld(High(x), High(x)),
    0x65 => z80.ld(High(x), Low(x)),
    0x66 => z80.ld(H, At(x)),
    0x67 => z80.ld(High(x), A),
    0x68 => z80.ld(Low(x), B),
    0x69 => z80.ld(Low(x), C),
    0x6A => z80.ld(Low(x), D),
    0x6B => z80.ld(Low(x), E),
    0x6C => z80.ld(Low(x), High(x)),
    0x6D => z80.ld(Low(x), Low(x)),
    0x6E => z80.ld(L, At(x)),
    0x6F => z80.ld(Low(x), A),
    0x70 => z80.ld(At(x), B),
    0x71 => z80.ld(At(x), C),
    0x72 => z80.ld(At(x), D),
    0x73 => z80.ld(At(x), E),
    0x74 => z80.ld(At(x), H),
    0x75 => z80.ld(At(x), L),
    0x76 => z80.halt(),
    0x77 => z80.ld(At(x), A),
    0x78 => z80.ld(A, B),
    0x79 => z80.ld(A, C),
    0x7A => z80.ld(A, D),
    0x7B => z80.ld(A, E),
    0x7C => z80.ld(A, High(x)),
    0x7D => z80.ld(A, Low(x)),
    0x7E => z80.ld(A, At(x)),
    0x7F => z80.ld(A, A),
    0x80 => z80.alu(Add, B),
    0x81 => z80.alu(Add, C),
    0x82 => z80.alu(Add, D),
    0x83 => z80.alu(Add, E),
    0x84 => z80.alu(Add, High(x)),
    0x85 => z80.alu(Add, Low(x)),
    0x86 => z80.alu(Add, At(x)),
    0x87 => z80.alu(Add, A),
    0x88 => z80.alu(Adc, B),
    0x89 => z80.alu(Adc, C),
    0x8A => z80.alu(Adc, D),
    0x8B => z80.alu(Adc, E),
    0x8C => z80.alu(Adc, High(x)),
    0x8D => z80.alu(Adc, Low(x)),
    0x8E => z80.alu(Adc, At(x)),
    0x8F => z80.alu(Adc, A),
    0x90 => z80.alu(Sub, B),
    0x91 => z80.alu(Sub, C),
    0x92 => z80.alu(Sub, D),
    0x93 => z80.alu(Sub, E),
    0x94 => z80.alu(Sub, High(x)),
    0x95 => z80.alu(Sub, Low(x)),
    0x96 => z80.alu(Sub, At(x)),
    0x97 => z80.alu(Sub, A),
    0x98 => z80.alu(Sbc, B),
    0x99 => z80.alu(Sbc, C),
    0x9A => z80.alu(Sbc, D),
    0x9B => z80.alu(Sbc, E),
    0x9C => z80.alu(Sbc, High(x)),
    0x9D => z80.alu(Sbc, Low(x)),
    0x9E => z80.alu(Sbc, At(x)),
    0x9F => z80.alu(Sbc, A),
    0xA0 => z80.alu(And, B),
    0xA1 => z80.alu(And, C),
    0xA2 => z80.alu(And, D),
    0xA3 => z80.alu(And, E),
    0xA4 => z80.alu(And, High(x)),
    0xA5 => z80.alu(And, Low(x)),
    0xA6 => z80.alu(And, At(x)),
    0xA7 => z80.alu(And, A),
    0xA8 => z80.alu(Xor, B),
    0xA9 => z80.alu(Xor, C),
    0xAA => z80.alu(Xor, D),
    0xAB => z80.alu(Xor, E),
    0xAC => z80.alu(Xor, High(x)),
    0xAD => z80.alu(Xor, Low(x)),
    0xAE => z80.alu(Xor, At(x)),
    0xAF => z80.alu(Xor, A),
    0xB0 => z80.alu(Or, B),
    0xB1 => z80.alu(Or, C),
    0xB2 => z80.alu(Or, D),
    0xB3 => z80.alu(Or, E),
    0xB4 => z80.alu(Or, High(x)),
    0xB5 => z80.alu(Or, Low(x)),
    0xB6 => z80.alu(Or, At(x)),
    0xB7 => z80.alu(Or, A),
    0xB8 => z80.alu(Cp, B),
    0xB9 => z80.alu(Cp, C),
    0xBA => z80.alu(Cp, D),
    0xBB => z80.alu(Cp, E),
    0xBC => z80.alu(Cp, High(x)),
    0xBD => z80.alu(Cp, Low(x)),
    0xBE => z80.alu(Cp, At(x)),
    0xBF => z80.alu(Cp, A),
    0xC0 => z80.ret_if(NotZero),
    0xC1 => z80.pop(Bc),
    0xC2 => z80.jp(NotZero),
    0xC3 => z80.jp(Always),
    0xC4 => z80.call(NotZero),
    0xC5 => z80.push(Bc),
    0xC6 => z80.alu(Add, Immediate),
    0xC7 => z80.rst(0x00),
    0xC8 => z80.ret_if(Zero),
    0xC9 => z80.ret(),
    0xCA => z80.jp(Zero),
    0xCB => return z80.bits_prefix(x),
    0xCC => z80.call(Zero),
    0xCD => z80.call(Always),
    0xCE => z80.alu(Adc, Immediate),
    0xCF => z80.rst(0x08),
    0xD0 => z80.ret_if(NoCarry),
    0xD1 => z80.pop(De),
    0xD2 => z80.jp(NoCarry),
    0xD3 => z80.out_a(),
    0xD4 => z80.call(NoCarry),
    0xD5 => z80.push(De),
    0xD6 => z80.alu(Sub, Immediate),
    0xD7 => z80.rst(0x10),
    0xD8 => z80.ret_if(Carry),
    0xD9 => z80.exx(),
    0xDA => z80.jp(Carry),
    0xDB => z80.in_a(),
    0xDC => z80.call(Carry),
    0xDD => return z80.index_prefix(x, Page::Ix, Boundary::PrefixIx),
    0xDE => z80.alu(Sbc, Immediate),
    0xDF => z80.rst(0x18),
    0xE0 => z80.ret_if(Odd),
    0xE1 => z80.pop(x),
    0xE2 => z80.jp(Odd),
    0xE3 => z80.ex_stack(x),
    0xE4 => z80.call(Odd),
    0xE5 => z80.push(x),
    0xE6 => z80.alu(And, Immediate),
    0xE7 => z80.rst(0x20),
    0xE8 => z80.ret_if(Even),
    0xE9 => z80.jp_indirect(x),
    0xEA => z80.jp(Even),
    0xEB => z80.ex_de_hl(),
    0xEC => z80.call(Even),
    0xED => return Some(Page::Extended),
    0xEE => z80.alu(Xor, Immediate),
    0xEF => z80.rst(0x28),
    0xF0 => z80.ret_if(Plus),
    0xF1 => z80.pop(Af),
    0xF2 => z80.jp(Plus),
    0xF3 => z80.di(),
    0xF4 => z80.call(Plus),
    0xF5 => z80.push(Af),
    0xF6 => z80.alu(Or, Immediate),
    0xF7 => z80.rst(0x30),
    0xF8 => z80.ret_if(Minus),
    0xF9 => z80.ld_sp(x),
    0xFA => z80.jp(Minus),
    0xFB => z80.ei(),
    0xFC => z80.call(Minus),
    0xFD => return z80.index_prefix(x, Page::Iy, Boundary::PrefixIy),
    0xFE => z80.alu(Cp, Immediate),
    0xFF => z80.rst(0x38),
}

page! { bits, |z80, _|
    opcode => z80.bit_page(opcode),
}

page! { extended, |z80, _|
    0x40 => z80.in_c(B),
    0x41 => z80.out_c(B),
    0x42 => z80.sbc_pair(Bc),
    0x43 => z80.ld_absolute_pair(Bc),
    0x47 => z80.ld_i_a(),
    0x48 => z80.in_c(C),
    0x49 => z80.out_c(C),
    0x4A => z80.adc_pair(Bc),
    0x4B => z80.ld_pair_absolute(Bc),
    0x4F => z80.ld_r_a(),
    0x50 => z80.in_c(D),
    0x51 => z80.out_c(D),
    0x52 => z80.sbc_pair(De),
    0x53 => z80.ld_absolute_pair(De),
    0x57 => z80.ld_a_special(z80.cpu.registers.i),
    0x58 => z80.in_c(E),
    0x59 => z80.out_c(E),
    0x5A => z80.adc_pair(De),
    0x5B => z80.ld_pair_absolute(De),
    0x5F => z80.ld_a_special(z80.r.value()),
    0x60 => z80.in_c(H),
    0x61 => z80.out_c(H),
    0x62 => z80.sbc_pair(Hl),
    0x63 => z80.ld_absolute_pair(Hl),
    0x67 => z80.rrd(),
    0x68 => z80.in_c(L),
    0x69 => z80.out_c(L),
    0x6A => z80.adc_pair(Hl),
    0x6B => z80.ld_pair_absolute(Hl),
    0x6F => z80.rld(),
    0x70 => z80.in_c(Nothing),
    0x71 => z80.out_c(Nothing),
    0x72 => z80.sbc_pair(Sp),
    0x73 => z80.ld_absolute_pair(Sp),
    0x78 => z80.in_c(A),
    0x79 => z80.out_c(A),
    0x7A => z80.adc_pair(Sp),
    0x7B => z80.ld_pair_absolute(Sp),
    0x44 | 0x4C | 0x54 | 0x5C | 0x64 | 0x6C | 0x74 | 0x7C => z80.neg(),
    0x45 | 0x4D | 0x55 | 0x5D | 0x65 | 0x6D | 0x75 | 0x7D => z80.retn(),
    0x46 | 0x4E | 0x66 | 0x6E => z80.im(InterruptMode::Zero),
    0x56 | 0x76 => z80.im(InterruptMode::One),
    0x5E | 0x7E => z80.im(InterruptMode::Two),
    0xA0 => z80.block_load(Up, Once),
    0xA1 => z80.block_compare(Up, Once),
    0xA2 => z80.block_input(Up, Once),
    0xA3 => z80.block_output(Up, Once),
    0xA8 => z80.block_load(Down, Once),
    0xA9 => z80.block_compare(Down, Once),
    0xAA => z80.block_input(Down, Once),
    0xAB => z80.block_output(Down, Once),
    0xB0 => z80.block_load(Up, Repeat),
    0xB1 => z80.block_compare(Up, Repeat),
    0xB2 => z80.block_input(Up, Repeat),
    0xB3 => z80.block_output(Up, Repeat),
    0xB8 => z80.block_load(Down, Repeat),
    0xB9 => z80.block_compare(Down, Repeat),
    0xBA => z80.block_input(Down, Repeat),
    0xBB => z80.block_output(Down, Repeat),
    _ => {}
}
