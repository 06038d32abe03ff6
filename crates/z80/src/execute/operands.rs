//! Operands as types, so that one function serves a family of instructions.

use super::{Execution, high, word};
use crate::{Bus, Registers};

/// A 16-bit register.
pub(super) trait Pair: Copy {
    fn get(self, registers: &Registers) -> u16;
    fn set(self, registers: &mut Registers, value: u16);
}

/// An 8-bit register.
pub(super) trait Register: Copy {
    fn get(self, registers: &Registers) -> u8;
    fn set(self, registers: &mut Registers, value: u8);
}

/// What a prefix selects: HL, IX or IY.
pub(super) trait Index: Pair {
    /// Whether `(HL)` becomes an address with a displacement.
    const DISPLACED: bool;
}

/// An operand that gives a byte.
pub(super) trait Source: Copy {
    fn load<T: Bus + ?Sized>(self, z80: &mut Execution<T>) -> u8;
}

/// An operand that takes a byte.
pub(super) trait Target: Copy {
    fn store<T: Bus + ?Sized>(self, z80: &mut Execution<T>, value: u8);

    /// Replaces the byte and the flags with `change(byte, flags)`.
    fn modify<T: Bus + ?Sized>(
        self,
        z80: &mut Execution<T>,
        change: impl FnOnce(u8, u8) -> (u8, u8),
    );
}

macro_rules! registers {
    ($($name:ident = $field:ident),*) => {$(
        #[derive(Clone, Copy)]
        pub(super) struct $name;

        impl Register for $name {
            #[inline(always)]
            fn get(self, registers: &Registers) -> u8 {
                registers.$field
            }

            #[inline(always)]
            fn set(self, registers: &mut Registers, value: u8) {
                registers.$field = value;
            }
        }
    )*};
}

registers!(A = a, B = b, C = c, D = d, E = e, H = h, L = l);

macro_rules! pairs {
    ($($name:ident: |$registers:ident, $value:ident| $get:expr, $set:expr;)*) => {$(
        #[derive(Clone, Copy)]
        pub(super) struct $name;

        impl Pair for $name {
            #[inline(always)]
            fn get(self, $registers: &Registers) -> u16 {
                $get
            }

            #[inline(always)]
            fn set(self, $registers: &mut Registers, $value: u16) {
                $set;
            }
        }
    )*};
}

pairs! {
    Af: |r, value| r.af(), r.set_af(value);
    Bc: |r, value| r.bc(), r.set_bc(value);
    De: |r, value| r.de(), r.set_de(value);
    Hl: |r, value| r.hl(), r.set_hl(value);
    Sp: |r, value| r.sp, r.sp = value;
    Ix: |r, value| r.ix, r.ix = value;
    Iy: |r, value| r.iy, r.iy = value;
}

impl Index for Hl {
    const DISPLACED: bool = false;
}

impl Index for Ix {
    const DISPLACED: bool = true;
}

impl Index for Iy {
    const DISPLACED: bool = true;
}

/// H, IXH or IYH.
#[derive(Clone, Copy)]
pub(super) struct High<X>(pub X);

impl<X: Index> Register for High<X> {
    #[inline(always)]
    fn get(self, registers: &Registers) -> u8 {
        high(self.0.get(registers))
    }

    #[inline(always)]
    fn set(self, registers: &mut Registers, value: u8) {
        self.0
            .set(registers, word(self.0.get(registers) as u8, value));
    }
}

/// L, IXL or IYL.
#[derive(Clone, Copy)]
pub(super) struct Low<X>(pub X);

impl<X: Index> Register for Low<X> {
    #[inline(always)]
    fn get(self, registers: &Registers) -> u8 {
        self.0.get(registers) as u8
    }

    #[inline(always)]
    fn set(self, registers: &mut Registers, value: u8) {
        self.0
            .set(registers, word(value, high(self.0.get(registers))));
    }
}

impl<R: Register> Source for R {
    #[inline(always)]
    fn load<T: Bus + ?Sized>(self, z80: &mut Execution<T>) -> u8 {
        self.get(&z80.cpu.registers)
    }
}

impl<R: Register> Target for R {
    #[inline(always)]
    fn store<T: Bus + ?Sized>(self, z80: &mut Execution<T>, value: u8) {
        self.set(&mut z80.cpu.registers, value);
    }

    #[inline(always)]
    fn modify<T: Bus + ?Sized>(
        self,
        z80: &mut Execution<T>,
        change: impl FnOnce(u8, u8) -> (u8, u8),
    ) {
        let (result, flags) = change(self.load(z80), z80.cpu.registers.f);
        self.store(z80, result);
        z80.set_flags(flags);
    }
}

/// The byte after the opcode.
#[derive(Clone, Copy)]
pub(super) struct Immediate;

impl Source for Immediate {
    #[inline(always)]
    fn load<T: Bus + ?Sized>(self, z80: &mut Execution<T>) -> u8 {
        z80.next_byte()
    }
}

/// `(HL)`, `(IX+d)` or `(IY+d)`. A displacement takes 8 T-states to read and add.
#[derive(Clone, Copy)]
pub(super) struct At<X>(pub X);

impl<X: Index> At<X> {
    #[inline(always)]
    fn address<T: Bus + ?Sized>(self, z80: &mut Execution<T>) -> u16 {
        if X::DISPLACED {
            let address = self.displace(z80);
            z80.idle(5);
            address
        } else {
            self.0.get(&z80.cpu.registers)
        }
    }

    /// The address and the byte that ends the instruction. Reading that byte overlaps the addition.
    #[inline(always)]
    pub(super) fn address_and_byte<T: Bus + ?Sized>(self, z80: &mut Execution<T>) -> (u16, u8) {
        if X::DISPLACED {
            let address_and_byte = (self.displace(z80), z80.next_byte());
            z80.idle(2);
            address_and_byte
        } else {
            (self.0.get(&z80.cpu.registers), z80.next_byte())
        }
    }

    #[inline(always)]
    fn displace<T: Bus + ?Sized>(self, z80: &mut Execution<T>) -> u16 {
        let displacement = z80.next_byte() as i8;
        let registers = &mut z80.cpu.registers;
        registers.wz = self
            .0
            .get(registers)
            .wrapping_add_signed(displacement.into());
        registers.wz
    }
}

impl<X: Index> Source for At<X> {
    #[inline(always)]
    fn load<T: Bus + ?Sized>(self, z80: &mut Execution<T>) -> u8 {
        let address = self.address(z80);
        z80.read(address)
    }
}

impl<X: Index> Target for At<X> {
    #[inline(always)]
    fn store<T: Bus + ?Sized>(self, z80: &mut Execution<T>, value: u8) {
        let address = self.address(z80);
        z80.write(address, value);
    }

    #[inline(always)]
    fn modify<T: Bus + ?Sized>(
        self,
        z80: &mut Execution<T>,
        change: impl FnOnce(u8, u8) -> (u8, u8),
    ) {
        let address = self.address(z80);
        let (result, flags) = change(z80.read(address), z80.cpu.registers.f);
        z80.idle(1);
        z80.write(address, result);
        z80.set_flags(flags);
    }
}
