//! Numbers from text and to text. The exact digits of the originals are in `tests/cases`.

use super::model::{Error, Number};
use super::routines::Routines;
use fastrand::Rng;

const TRIALS: usize = 2000;
const TEN_FIGURES: u32 = 0x0_0A00;
const NINE_FIGURES: u32 = 0x0_0900;
const NINE_WITH_EXPONENT: u32 = 0x1_0900;

#[test]
fn integers_go_to_text_and_back() {
    for mut rom in Routines::of_each_family() {
        let mut random = Rng::with_seed(3);
        for _ in 0..TRIALS {
            let number = Number::random_integer(&mut random);
            let text = number.as_integer().unwrap().to_string();
            assert_eq!(rom.format(number, TEN_FIGURES), text);
            let parsed = rom.parse(&text).unwrap();
            assert_eq!(rom.model.value(parsed), rom.model.value(number));
        }
    }
}

#[test]
fn nine_digits_become_the_nearest_real() {
    let mut rom = Routines::new("z80");
    let (model, mut random) = (rom.model, Rng::with_seed(3));
    for _ in 0..TRIALS {
        let (digits, power) = (
            random.i32(1..1_000_000_000) >> random.u8(..28),
            random.i32(1..=13),
        );
        let (whole, scale) = (
            Number::integer(digits),
            model.real(10f64.powi(power)).unwrap(),
        );
        assert_eq!(
            rom.parse(&format!("{digits}E{power}")),
            model.multiply(whole, scale)
        );
        assert_eq!(
            rom.parse(&format!("{digits}E-{power}")),
            model.divide(whole, scale)
        );
    }
}

#[test]
fn eight_figures_come_back_as_they_were_typed() {
    for mut rom in Routines::of_each_family() {
        let mut random = Rng::with_seed(3);
        for _ in 0..TRIALS {
            let text = format!(
                "{}.{:06}1E{}",
                random.u8(1..10),
                random.u32(..1_000_000),
                random.i8(-30..-1)
            );
            let number = rom.parse(&text).unwrap();
            assert_eq!(rom.format(number, 0x0800), text);
        }
    }
}

#[test]
fn any_real_prints_within_two_in_the_ninth_figure() {
    for mut rom in Routines::of_each_family() {
        let mut random = Rng::with_seed(3);
        for _ in 0..TRIALS {
            let number = Number::random(&mut random);
            let text = rom.format(number, NINE_WITH_EXPONENT);
            let unit = 10f64.powi(
                text.trim()
                    .split_once('E')
                    .unwrap()
                    .1
                    .parse::<i32>()
                    .unwrap()
                    - 8,
            );
            let shown: f64 = text.trim().parse().unwrap();
            assert!(
                (shown - rom.model.value(number)).abs() <= 2.0 * unit,
                "{number:?} {text}"
            );
            assert_eq!(
                rom.format(number, NINE_FIGURES).parse(),
                Ok(shown),
                "{number:?}"
            );
        }
    }
}

#[test]
fn very_long_numbers_are_read_to_their_end() {
    let mut rom = Routines::new("z80");
    let zeros = "0".repeat(200);
    assert_eq!(rom.parse(&format!("0.{zeros}5E201")), rom.model.real(5.0));
    assert_eq!(rom.parse(&format!("0.{zeros}5")), Ok(Number::integer(0)));
    assert_eq!(rom.parse(&format!("1{zeros}")), Err(Error::TooBig));
    assert_eq!(rom.parse("1E65537"), Err(Error::TooBig));
    assert_eq!(rom.parse("1E-65537"), Ok(Number::integer(0)));
    assert_eq!(rom.parse("0E50"), Ok(Number::integer(0)));
}
