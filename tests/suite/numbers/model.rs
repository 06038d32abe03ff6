//! What the arithmetic should give, worked out exactly in wide integers.

use fastrand::Rng;
use std::fmt;

const SIGN: u32 = 1 << 31;
/// Enough low bits that a quotient or a root has many more than it keeps.
const SPARE_BITS: i32 = 80;

/// A number as the ROM holds it: an integer if the exponent is 0.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Number {
    pub exponent: u8,
    pub bits: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    DivisionByZero,
    TooBig,
    NegativeRoot,
    LogRange,
    AccuracyLost,
    ExponentRange,
}

pub type Outcome = Result<Number, Error>;

impl Number {
    pub const fn integer(value: i32) -> Self {
        Self {
            exponent: 0,
            bits: value as u32,
        }
    }

    pub fn as_integer(self) -> Option<i64> {
        (self.exponent == 0).then_some((self.bits as i32).into())
    }

    /// An integer of any length and either sign.
    pub fn random_integer(random: &mut Rng) -> Self {
        let shifts = [0, 8, 16, 16, 24, random.u32(..32)];
        let size = (awkward_bits(random) >> shifts[random.usize(..shifts.len())]) as i32;
        Self::integer(if random.u8(..3) == 0 {
            size.wrapping_neg()
        } else {
            size
        })
    }

    /// An integer, or a real that is often close to 1.
    pub fn random(random: &mut Rng) -> Self {
        let exponent = match random.u8(..4) {
            0 => return Self::random_integer(random),
            1 => random.u8(1..),
            2 => random.u8(110..170),
            _ => random.u8(126..132),
        };
        Self {
            exponent,
            bits: awkward_bits(random),
        }
    }
}

/// Bits that often have the runs of zeros and ones which take short cuts and make ties.
fn awkward_bits(random: &mut Rng) -> u32 {
    match random.u8(..4) {
        0 => random.u32(..) & (u32::MAX << random.u32(..32)),
        1 => u32::from_le_bytes(
            [(); 4].map(|()| [0, 1, 0x80, 0xFF, random.u8(..)][random.usize(..5)]),
        ),
        _ => random.u32(..),
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:02X}:{:08X}", self.exponent, self.bits)
    }
}

/// The rules of one family of layouts. Acorn's are those of BASIC II.
#[derive(Clone, Copy)]
pub struct Model {
    pub exponent_of_one: i32,
    pub is_acorn: bool,
}

impl Model {
    /// Every number fits a double exactly.
    pub fn value(self, number: Number) -> f64 {
        let (mantissa, power) = self.exact(number);
        mantissa as f64 * 2f64.powi(power)
    }

    /// The nearest real.
    pub fn real(self, value: f64) -> Outcome {
        let power = (value.abs().to_bits() >> 52) as i32 - 1075;
        self.round((value / 2f64.powi(power.max(-1000))) as i128, power)
    }

    pub fn add(self, left: Number, right: Number) -> Outcome {
        self.sum(left, right, 1)
    }

    pub fn subtract(self, left: Number, right: Number) -> Outcome {
        self.sum(left, right, -1)
    }

    pub fn multiply(self, left: Number, right: Number) -> Outcome {
        let ((a, a_power), (b, b_power)) = (self.exact(left), self.exact(right));
        let integers = left.exponent == 0 && right.exponent == 0;
        let fits = if self.is_acorn {
            i16::try_from(a).is_ok() && i16::try_from(b).is_ok()
        } else {
            (a * b).abs() < SIGN.into()
        };
        if integers && fits {
            return Ok(Number::integer((a * b) as i32));
        }
        if self.is_acorn {
            // Each bit of one factor adds a row, which is cut to 40 bits.
            let ((a, a_power), (b, b_power)) = (self.as_real(left), self.as_real(right));
            let rows = (0..32).map(|bit| ((a.abs() & (1 << bit)) * b.abs()) >> 24);
            return self.round(
                rows.sum::<i128>() * (a * b).signum(),
                a_power + b_power + 24,
            );
        }
        if integers {
            let lost_bits = (a * b).abs().ilog2() - 31;
            return self.round(a * b / (1 << lost_bits), lost_bits as i32);
        }
        self.round(a * b, a_power + b_power)
    }

    pub fn divide(self, left: Number, right: Number) -> Outcome {
        let ((a, a_power), (b, b_power)) = (self.exact(left), self.exact(right));
        if b == 0 {
            return Err(Error::DivisionByZero);
        }
        if self.is_acorn {
            let ((a, a_power), (b, b_power)) = (self.as_real(left), self.as_real(right));
            return self.round((a << 38) / b, a_power - b_power - 38);
        }
        let dividend = a.abs() << SPARE_BITS;
        let quotient = (dividend / b.abs()) | i128::from(dividend % b != 0);
        self.round(quotient * (a * b).signum(), a_power - b_power - SPARE_BITS)
    }

    pub fn square_root(self, number: Number) -> Outcome {
        let (mantissa, power) = self.exact(number);
        let shift = SPARE_BITS + (power & 1);
        let square = mantissa << shift;
        let root = square.checked_isqrt().ok_or(Error::NegativeRoot)?;
        let nearest = self.round(
            root | i128::from(root * root != square),
            (power - shift) / 2,
        )?;
        if !self.is_acorn || root == 0 {
            return Ok(nearest);
        }
        let twice = self.add(self.divide(number, nearest)?, nearest)?;
        self.real(self.value(twice) / 2.0)
    }

    /// A real made whole by `round`, if its magnitude is under 2^31.
    pub fn whole(self, number: Number, round: fn(f64) -> f64) -> Outcome {
        let value = self.value(number);
        if number.exponent != 0 && value.abs() >= SIGN.into() {
            return Err(Error::TooBig);
        }
        Ok(Number::integer(round(value) as i32))
    }

    fn sum(self, left: Number, right: Number, sign: i128) -> Outcome {
        let ((a, a_power), (b, b_power)) = (self.exact(left), self.exact(right));
        let b = b * sign;
        let fits = self.is_acorn || i32::try_from(a + b).is_ok();
        if left.exponent == 0 && right.exponent == 0 && fits {
            return Ok(Number::integer((a + b) as i32));
        }
        if a == 0 || b == 0 {
            return self.round(a + b, if a == 0 { b_power } else { a_power });
        }
        if self.is_acorn {
            // The smaller operand is cut to the larger's 40 bits, and so is their sum.
            let ((a, a_power), (b, b_power)) = (self.as_real(left), self.as_real(right));
            let power = a_power.max(b_power) - 8;
            let cut = |mantissa: i128, own: i32| (mantissa << 8) / (1 << (power + 8 - own).min(40));
            let sum = cut(a, a_power) + cut(b, b_power) * sign;
            let carried = i32::from(sum.abs() >> 40 != 0);
            return self.round(sum / (1 << carried), power + carried);
        }
        // An operand that is far the smaller need only stay far the smaller.
        let power = a_power.min(b_power).max(a_power.max(b_power) - SPARE_BITS);
        let aligned = |mantissa: i128, own: i32| mantissa << (own - power).max(0);
        self.round(aligned(a, a_power) + aligned(b, b_power), power)
    }

    /// The number as a mantissa times a power of two.
    fn exact(self, number: Number) -> (i128, i32) {
        if let Some(integer) = number.as_integer() {
            return (integer.into(), 0);
        }
        let size = i128::from(number.bits | SIGN);
        let power = i32::from(number.exponent) - self.exponent_of_one - 31;
        (if number.bits & SIGN == 0 { size } else { -size }, power)
    }

    /// The same, with a mantissa of 32 bits even for an integer.
    fn as_real(self, number: Number) -> (i128, i32) {
        self.exact(self.real(self.value(number)).unwrap())
    }

    /// The real nearest to `mantissa` times 2 to the `power`. A tie goes to the odd one.
    fn round(self, mantissa: i128, power: i32) -> Outcome {
        let size = mantissa.unsigned_abs();
        if size == 0 {
            return Ok(Number::integer(0));
        }
        let aligned = size << size.leading_zeros();
        let (kept, lost) = ((aligned >> 96) as u32, aligned << 32);
        let exponent = power + size.ilog2() as i32 + self.exponent_of_one;
        if exponent < 1 {
            return Ok(Number::integer(0));
        }
        let up = lost > 1 << 127 || (lost == 1 << 127 && kept % 2 == 0);
        let (rounded, carried) = kept.overflowing_add(up.into());
        Ok(Number {
            exponent: u8::try_from(exponent + i32::from(carried)).map_err(|_| Error::TooBig)?,
            bits: (rounded & !SIGN) | if mantissa < 0 { SIGN } else { 0 },
        })
    }
}
