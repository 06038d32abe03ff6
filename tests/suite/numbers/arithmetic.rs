//! Operations whose results are exactly specified.

use super::model::{Error, Model, Number, Outcome};
use super::routines::Routines;
use fastrand::Rng;

const TRIALS: usize = 5000;

/// Two numbers, which now and then nearly cancel.
fn any_pair(random: &mut Rng) -> (Number, Number) {
    let left = Number::random(random);
    if random.u8(..8) > 0 {
        return (left, Number::random(random));
    }
    let bits = left.bits.wrapping_add_signed(random.i32(-2..=2)) ^ (random.u32(..2) << 31);
    (left, Number { bits, ..left })
}

fn integer_pair(random: &mut Rng) -> (Number, Number) {
    (
        Number::random_integer(random),
        Number::random_integer(random),
    )
}

fn check(
    routine: &str,
    operands: fn(&mut Rng) -> (Number, Number),
    expected: impl Fn(Model, Number, Number) -> Outcome,
) {
    for mut rom in Routines::of_each_family() {
        let mut random = Rng::with_seed(1);
        for _ in 0..TRIALS {
            let (left, right) = operands(&mut random);
            let wanted = expected(rom.model, left, right);
            assert_eq!(
                rom.binary(routine, left, right),
                wanted,
                "{routine} {left:?} {right:?}"
            );
        }
    }
}

fn check_integers(routine: &str, operation: fn(i64, i64) -> Option<i64>) {
    check(routine, integer_pair, |_, left, right| {
        let result = operation(left.as_integer().unwrap(), right.as_integer().unwrap());
        Ok(Number::integer(result.ok_or(Error::DivisionByZero)? as i32))
    });
}

#[test]
fn sums_and_differences_are_rounded_as_the_originals_are() {
    check("number_add", any_pair, Model::add);
    check("number_subtract", any_pair, Model::subtract);
}

#[test]
fn products_are_rounded_as_the_originals_are() {
    check("number_multiply", any_pair, Model::multiply);
    check("number_multiply", integer_pair, Model::multiply);
}

#[test]
fn squares_are_rounded_as_the_originals_are() {
    let twice = |random: &mut Rng| [Number::random(random); 2].into();
    check("number_multiply", twice, Model::multiply);
}

#[test]
fn quotients_are_rounded_as_the_originals_are() {
    check("number_divide", any_pair, Model::divide);
}

#[test]
fn div_and_mod_cut_towards_zero() {
    check_integers("integer_divide", i64::checked_div);
    check_integers("integer_modulo", i64::checked_rem);
}

#[test]
fn square_roots_are_rounded_as_the_originals_are() {
    // Just below a square is where a digit of the root is most easily guessed too high.
    let near_square = |random: &mut Rng| {
        let root = random.u32(0x8000..=0xFFFF) | [0, 0xFF][random.usize(..2)];
        let bits = (root * root - random.u32(..2)) << random.u32(..2) | random.u32(..2);
        let number = Number {
            exponent: random.u8(128..130),
            bits: bits & 0x7FFF_FFFF,
        };
        (number, number)
    };
    for operands in [any_pair, near_square] {
        check("function_sqr", operands, |model, _, number| {
            model.square_root(number)
        });
    }
}

#[test]
fn numbers_change_form() {
    check("number_to_integer", any_pair, |model, _, number| {
        model.whole(number, f64::trunc)
    });
    check("function_int", any_pair, |model, _, number| {
        model.whole(number, f64::floor)
    });
    check("number_to_real", any_pair, |model, _, number| {
        model.real(model.value(number))
    });
}

#[test]
fn numbers_of_either_form_compare_by_value() {
    for mut rom in Routines::of_each_family() {
        let mut random = Rng::with_seed(1);
        for _ in 0..TRIALS {
            let (left, right) = any_pair(&mut random);
            let (a, b) = (rom.model.value(left), rom.model.value(right));
            assert_eq!(
                rom.compare(left, right),
                (a < b, a == b),
                "{left:?} {right:?}"
            );
            assert_eq!(
                rom.compare(left, rom.model.real(a).unwrap()),
                (false, true),
                "{left:?}"
            );
        }
    }
}

#[test]
fn whole_powers_are_found_by_multiplying() {
    let small_power =
        |random: &mut Rng| (Number::random(random), Number::integer(random.i32(-9..40)));
    check("number_power", small_power, |model, base, power| {
        let power = power.as_integer().unwrap();
        let widen = |number| {
            if model.is_acorn {
                model.real(model.value(number))
            } else {
                Ok(number)
            }
        };
        let one = widen(Number::integer(1))?;
        let base = if power < 0 {
            model.divide(one, base)?
        } else {
            widen(base)?
        };
        let Some(top_bit) = power.abs().checked_ilog2() else {
            return Ok(one);
        };
        if model.is_acorn {
            return (1..power.abs()).try_fold(base, |result, _| model.multiply(result, base));
        }
        (0..top_bit).rev().try_fold(base, |result, bit| {
            let square = model.multiply(result, result)?;
            if power.abs() >> bit & 1 == 1 {
                model.multiply(square, base)
            } else {
                Ok(square)
            }
        })
    });
}
