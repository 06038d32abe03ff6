//! The transcendental functions, against `f64`.
//!
//! With `--nocapture` these tests print the worst error that they saw. `LOMEM_TRIALS` sets how many
//! arguments they draw from each range.

use super::model::{Error, Number};
use super::routines::Routines;
use fastrand::Rng;
use std::f64::consts::{FRAC_PI_2, PI};

const MOST_UNITS_IN_LAST_PLACE: f64 = 2.0;

/// Where arguments are drawn from.
#[derive(Clone, Copy)]
enum Range {
    /// Evenly between two values.
    Even(f64, f64),
    /// Evenly in the logarithm, between two powers of two.
    Positive(f64, f64),
    /// The same, with either sign.
    Signed(f64, f64),
    /// Within a quarter of a value, and often very close to it.
    Near(f64),
    /// The reals nearest to multiples of a right angle.
    RightAngles,
}
use Range::{Even, Near, Positive, RightAngles, Signed};

impl Range {
    fn draw(self, random: &mut Rng) -> f64 {
        match self {
            Even(low, high) => low + (high - low) * random.f64(),
            Positive(low, high) => Even(low, high).draw(random).exp2(),
            Signed(low, high) => Positive(low, high)
                .draw(random)
                .copysign(random.f64() - 0.5),
            Near(centre) => centre + Signed(-32.0, -2.0).draw(random),
            RightAngles => f64::from(random.u8(1..=6)) * FRAC_PI_2,
        }
    }
}

fn trials() -> usize {
    std::env::var("LOMEM_TRIALS").map_or(300, |count| count.parse().unwrap())
}

fn units_in_last_place(result: f64, exact: f64) -> f64 {
    if result == exact {
        return 0.0;
    }
    (result - exact).abs() / (exact.abs().log2().floor() - 31.0).exp2()
}

/// Checks a routine whose operands are drawn from a pair of ranges. Arguments outside its domain are passed over.
fn check_pairs(routine: &str, exact: impl Fn(f64, f64) -> f64, ranges: &[(Range, Range)]) {
    let mut worst: f64 = 0.0;
    for mut rom in Routines::of_each_family() {
        let (model, mut random) = (rom.model, Rng::with_seed(2));
        for (left, right) in ranges.iter().cycle().take(ranges.len() * trials()) {
            let [left, right] =
                [left, right].map(|range| model.real(range.draw(&mut random)).unwrap());
            let wanted = exact(model.value(left), model.value(right));
            if wanted.is_nan() {
                continue;
            }
            let result = model.value(rom.binary(routine, left, right).unwrap());
            let error = units_in_last_place(result, wanted);
            assert!(
                error <= MOST_UNITS_IN_LAST_PLACE,
                "{routine} {left:?} {right:?} is out by {error}"
            );
            worst = worst.max(error);
        }
    }
    println!("{routine}: {worst:.2}");
}

fn check(routine: &str, exact: fn(f64) -> f64, ranges: &[Range]) {
    let pairs: Vec<_> = ranges
        .iter()
        .map(|&range| (Even(0.0, 0.0), range))
        .collect();
    check_pairs(routine, |_, argument| exact(argument), &pairs);
}

#[test]
fn circular_functions_are_accurate() {
    let angles = [
        Even(-7.0, 7.0),
        Even(0.0, 1000.0),
        Signed(-40.0, 22.9),
        Near(PI),
        Near(FRAC_PI_2),
        RightAngles,
    ];
    check("function_sin", f64::sin, &angles);
    check("function_cos", f64::cos, &angles);
    check("function_tan", f64::tan, &angles);
}

#[test]
fn inverse_circular_functions_are_accurate() {
    check(
        "function_atn",
        f64::atan,
        &[Even(-2.0, 2.0), Even(0.0, 10.0), Signed(-126.0, 126.0)],
    );
    let ratios = [
        Even(-1.0, 1.0),
        Signed(-126.0, 0.0),
        Near(0.5),
        Near(1.0),
        Near(-1.0),
    ];
    check("function_asn", f64::asin, &ratios);
    check("function_acs", f64::acos, &ratios);
}

#[test]
fn logarithms_and_exponentials_are_accurate() {
    let positives = [Even(0.4, 2.1), Near(1.0), Positive(-126.0, 126.0)];
    check("function_ln", f64::ln, &positives);
    check("function_log", f64::log10, &positives);
    check(
        "function_exp",
        f64::exp,
        &[Even(-3.0, 3.0), Even(-87.0, 88.0), Signed(-126.0, 0.0)],
    );
}

#[test]
fn fractional_powers_are_accurate() {
    let ranges = [
        (Positive(-10.0, 10.0), Even(-4.0, 4.0)),
        (Even(0.5, 2.0), Even(-20.0, 20.0)),
    ];
    check_pairs("number_power", f64::powf, &ranges);
}

#[test]
fn results_that_should_be_whole_are() {
    let mut rom = Routines::new("z80");
    let model = rom.model;
    for power in 0..=13 {
        let logarithm = rom.unary("function_log", model.real(10f64.powi(power)).unwrap());
        assert_eq!(logarithm, model.real(power.into()));
    }
    for (routine, argument, result) in [
        ("function_exp", 0, 1.0),
        ("function_cos", 0, 1.0),
        ("function_sin", 0, 0.0),
        ("function_tan", 0, 0.0),
        ("function_atn", 0, 0.0),
        ("function_acs", 1, 0.0),
        ("function_ln", 1, 0.0),
    ] {
        assert_eq!(
            rom.unary(routine, Number::integer(argument)),
            model.real(result),
            "{routine}"
        );
    }
}

#[test]
fn arguments_out_of_range_are_refused() {
    let mut rom = Routines::new("z80");
    for (routine, argument, outcome) in [
        ("function_ln", 0.0, Err(Error::LogRange)),
        ("function_log", -1.0, Err(Error::LogRange)),
        ("function_asn", 1.000_000_001, Err(Error::NegativeRoot)),
        ("function_acs", -2.0, Err(Error::NegativeRoot)),
        ("function_sin", 8_388_608.0, Err(Error::AccuracyLost)),
        ("function_cos", -1e30, Err(Error::AccuracyLost)),
        ("function_exp", 88.73, Err(Error::ExponentRange)),
        ("function_exp", 1e30, Err(Error::ExponentRange)),
        ("function_exp", -88.1, Ok(Number::integer(0))),
        ("function_exp", -127.9, Ok(Number::integer(0))),
        ("function_exp", -1e30, Ok(Number::integer(0))),
    ] {
        let number = rom.model.real(argument).unwrap();
        assert_eq!(rom.unary(routine, number), outcome, "{routine} {argument}");
    }
}
