//! The bits of the F register.

/// Carry or borrow.
pub const CARRY: u8 = 0x01;
/// The last operation subtracted.
pub const SUBTRACT: u8 = 0x02;
/// Even parity, or signed overflow.
pub const PARITY: u8 = 0x04;
/// Undocumented: usually bit 3 of the result.
pub const X: u8 = 0x08;
/// Carry or borrow between the two digits of a byte.
pub const HALF: u8 = 0x10;
/// Undocumented: usually bit 5 of the result.
pub const Y: u8 = 0x20;
/// The result is zero.
pub const ZERO: u8 = 0x40;
/// Bit 7 of the result.
pub const SIGN: u8 = 0x80;

pub(crate) const XY: u8 = X | Y;
/// The flags that 16-bit ADD and the rotates of A leave alone.
pub(crate) const SZP: u8 = SIGN | ZERO | PARITY;

/// `flag` if `condition` holds.
#[inline(always)]
pub(crate) const fn when(condition: bool, flag: u8) -> u8 {
    if condition { flag } else { 0 }
}

/// S, Z, X and Y for a result.
#[inline(always)]
pub(crate) fn szxy(result: u8) -> u8 {
    RESULT_FLAGS[usize::from(result)] & !PARITY
}

/// S, Z, X, Y and parity for a result.
#[inline(always)]
pub(crate) fn szxyp(result: u8) -> u8 {
    RESULT_FLAGS[usize::from(result)]
}

/// The parity flag for a byte.
#[inline(always)]
pub(crate) fn parity(value: u8) -> u8 {
    szxyp(value) & PARITY
}

const RESULT_FLAGS: &[u8; 256] = &{
    let mut table = [0; 256];
    let mut index = 0;
    while index < table.len() {
        let result = index as u8;
        table[index] = result & (SIGN | XY)
            | when(result == 0, ZERO)
            | when(result.count_ones().is_multiple_of(2), PARITY);
        index += 1;
    }
    table
};
