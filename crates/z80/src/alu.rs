//! Arithmetic and logic as pure functions. Each returns its result and the whole new F.

use crate::flags::{CARRY, HALF, PARITY, SIGN, SUBTRACT, SZP, XY, ZERO, szxy, szxyp, when};

/// `a + b + carry`, where `carry` is 0 or 1.
#[inline(always)]
pub(crate) fn add(a: u8, b: u8, carry: u8) -> (u8, u8) {
    let wide = u32::from(a) + u32::from(b) + u32::from(carry);
    (wide as u8, carry_flags(a, b, wide))
}

/// `a - b - carry`, where `carry` is 0 or 1.
#[inline(always)]
pub(crate) fn subtract(a: u8, b: u8, carry: u8) -> (u8, u8) {
    let wide = u32::from(a).wrapping_sub(u32::from(b) + u32::from(carry));
    (wide as u8, carry_flags(a, b, wide) | SUBTRACT)
}

/// The flags of an 8-bit sum or difference. Bit n of `a ^ b ^ wide` is the carry into bit n, and
/// a signed result overflows when the carries into and out of its top bit differ.
#[inline(always)]
fn carry_flags(a: u8, b: u8, wide: u32) -> u8 {
    let carries = u32::from(a ^ b) ^ wide;
    szxy(wide as u8) | CARRY_FLAGS[(carries >> 4 & 0x1F) as usize]
}

/// H, overflow and C, indexed by the carries into bits 4 to 8.
const CARRY_FLAGS: &[u8; 32] = &{
    let mut table = [0; 32];
    let mut carries = 0;
    while carries < table.len() {
        let (into_4, into_7, into_8) = (carries & 1 != 0, carries & 8 != 0, carries & 16 != 0);
        table[carries] = when(into_4, HALF) | when(into_7 != into_8, PARITY) | when(into_8, CARRY);
        carries += 1;
    }
    table
};

/// The eight operations on the accumulator.
#[derive(Clone, Copy)]
pub(crate) enum Operation {
    Add,
    Adc,
    Sub,
    Sbc,
    And,
    Xor,
    Or,
    Cp,
}

impl Operation {
    #[inline(always)]
    pub(crate) fn apply(self, a: u8, operand: u8, f: u8) -> (u8, u8) {
        match self {
            Self::Add => add(a, operand, 0),
            Self::Adc => add(a, operand, f & CARRY),
            Self::Sub => subtract(a, operand, 0),
            Self::Sbc => subtract(a, operand, f & CARRY),
            Self::And => (a & operand, szxyp(a & operand) | HALF),
            Self::Xor => (a ^ operand, szxyp(a ^ operand)),
            Self::Or => (a | operand, szxyp(a | operand)),
            Self::Cp => (a, subtract(a, operand, 0).1 & !XY | operand & XY),
        }
    }
}

/// The eight rotates and shifts of the CB page.
#[derive(Clone, Copy)]
pub(crate) enum Shift {
    Rlc,
    Rrc,
    Rl,
    Rr,
    Sla,
    Sra,
    Sll,
    Srl,
}

impl Shift {
    /// The shift that bits 3 to 5 of an opcode select.
    #[inline(always)]
    pub(crate) fn decode(opcode: u8) -> Self {
        use Shift::*;
        [Rlc, Rrc, Rl, Rr, Sla, Sra, Sll, Srl][usize::from(opcode >> 3 & 7)]
    }

    /// The result and the bit that fell out.
    #[inline(always)]
    fn shift(self, value: u8, carry: u8) -> (u8, u8) {
        match self {
            Self::Rlc => (value.rotate_left(1), value >> 7),
            Self::Rrc => (value.rotate_right(1), value & 1),
            Self::Rl => (value << 1 | carry, value >> 7),
            Self::Rr => (value >> 1 | carry << 7, value & 1),
            Self::Sla => (value << 1, value >> 7),
            Self::Sra => (value >> 1 | value & 0x80, value & 1),
            Self::Sll => (value << 1 | 1, value >> 7),
            Self::Srl => (value >> 1, value & 1),
        }
    }

    #[inline(always)]
    pub(crate) fn apply(self, value: u8, f: u8) -> (u8, u8) {
        let (result, carry) = self.shift(value, f & CARRY);
        (result, szxyp(result) | carry)
    }

    /// The one-byte forms, such as RLCA, which keep S, Z and parity.
    #[inline(always)]
    pub(crate) fn apply_to_accumulator(self, a: u8, f: u8) -> (u8, u8) {
        let (result, carry) = self.shift(a, f & CARRY);
        (result, f & SZP | result & XY | carry)
    }
}

#[inline(always)]
pub(crate) fn increment(value: u8, f: u8) -> (u8, u8) {
    let (result, flags) = add(value, 1, 0);
    (result, flags & !CARRY | f & CARRY)
}

#[inline(always)]
pub(crate) fn decrement(value: u8, f: u8) -> (u8, u8) {
    let (result, flags) = subtract(value, 1, 0);
    (result, flags & !CARRY | f & CARRY)
}

/// The flags of BIT. X and Y come from `leaked`, which depends on the addressing mode.
#[inline(always)]
pub(crate) fn test_bit(value: u8, mask: u8, leaked: u8, f: u8) -> u8 {
    szxyp(value & mask) & SZP | HALF | leaked & XY | f & CARRY
}

pub(crate) fn decimal_adjust(a: u8, f: u8) -> (u8, u8) {
    let carry = f & CARRY != 0 || a > 0x99;
    let correction = when(f & HALF != 0 || a & 0x0F > 9, 0x06) | when(carry, 0x60);
    let result = if f & SUBTRACT == 0 {
        a.wrapping_add(correction)
    } else {
        a.wrapping_sub(correction)
    };
    let flags = szxyp(result) | (a ^ result) & HALF | f & SUBTRACT | when(carry, CARRY);
    (result, flags)
}

/// 16-bit ADD.
#[inline(always)]
pub(crate) fn add_words(a: u16, b: u16, f: u8) -> (u16, u8) {
    let wide = u32::from(a) + u32::from(b);
    let half = ((u32::from(a ^ b) ^ wide) >> 8) as u8 & HALF;
    let flags = f & SZP | (wide >> 8) as u8 & XY | half | (wide >> 16) as u8;
    (wide as u16, flags)
}

/// 16-bit ADC.
#[inline(always)]
pub(crate) fn add_words_with_carry(a: u16, b: u16, f: u8) -> (u16, u8) {
    let wide = u32::from(a) + u32::from(b) + u32::from(f & CARRY);
    (wide as u16, word_flags(a, b, wide))
}

/// 16-bit SBC.
#[inline(always)]
pub(crate) fn subtract_words_with_carry(a: u16, b: u16, f: u8) -> (u16, u8) {
    let wide = u32::from(a).wrapping_sub(u32::from(b) + u32::from(f & CARRY));
    (wide as u16, word_flags(a, b, wide) | SUBTRACT)
}

/// The flags of the high byte, but for Z, which covers both.
#[inline(always)]
fn word_flags(a: u16, b: u16, wide: u32) -> u8 {
    let carries = u32::from(a ^ b) ^ wide;
    (wide >> 8) as u8 & (SIGN | XY)
        | when(wide as u16 == 0, ZERO)
        | CARRY_FLAGS[(carries >> 12 & 0x1F) as usize]
}
