//! Writes `roms-src/basic/numbers/coefficients.asm`: the constants behind the ROM's functions.

use crate::minimax;
use std::f64::consts::{FRAC_PI_2, LN_2, LOG10_E};

/// The first 80 bits of pi.
const PI_BITS: u128 = 0xC90F_DAA2_2168_C234_C4C6;
const STORED_POWERS_OF_TEN: i32 = 12;
const LOG_STEPS: i32 = 16;
/// Coefficients are stored times 2 to this power.
const COEFFICIENT_BITS: i32 = 34;
const TAYLOR_TERMS: u32 = 40;

/// A function of the form `x * (1 + w)`, where `w` is a power series with no constant term.
struct Series {
    label: &'static str,
    /// The size of the Taylor coefficient of the `n`th power in `w`.
    taylor: fn(u32) -> f64,
    variable: Variable,
    /// The ROM's fraction `z` is 1 when `x` is 2 to this power.
    scale: i32,
    /// The greatest `x` that the ROM passes.
    limit: f64,
    terms: usize,
}

/// What `w` is a series in.
#[derive(Clone, Copy, PartialEq)]
enum Variable {
    Square,
    NegativeSquare,
    Negative,
    EitherSign,
}

const SERIES: [Series; 6] = [
    Series {
        label: "sine_series",
        taylor: |n| 1.0 / factorial(2 * n + 1),
        variable: Variable::NegativeSquare,
        scale: 0,
        limit: 0.786,
        terms: 4,
    },
    Series {
        label: "cosine_series",
        taylor: |n| 2f64.powi(n as i32 + 1) / factorial(2 * n + 2),
        variable: Variable::Negative,
        scale: -1,
        limit: 0.309,
        terms: 4,
    },
    Series {
        label: "arctangent_series",
        taylor: |n| 1.0 / f64::from(2 * n + 1),
        variable: Variable::NegativeSquare,
        scale: -1,
        limit: 0.5,
        terms: 7,
    },
    Series {
        label: "arcsine_series",
        taylor: |n| {
            let odd_over_even = (1..=n).map(|k| f64::from(2 * k - 1) / f64::from(2 * k));
            odd_over_even.product::<f64>() / f64::from(2 * n + 1)
        },
        variable: Variable::Square,
        scale: -1,
        limit: 0.5,
        terms: 7,
    },
    Series {
        label: "logarithm_series",
        taylor: |n| 1.0 / f64::from(n + 1),
        variable: Variable::EitherSign,
        scale: -5,
        limit: 0.028,
        terms: 5,
    },
    Series {
        label: "exponential_series",
        taylor: |n| 1.0 / factorial(n),
        variable: Variable::EitherSign,
        scale: -5,
        limit: 0.028,
        terms: 4,
    },
];

/// The whole text of the assembly file.
pub fn assembly() -> String {
    let mut lines = vec![
        "; Written by `cargo run -p lomem-tools --bin coefficients`. Do not edit.".to_owned(),
        "; A real is its mantissa, low byte first, then its exponent. A wide number has".to_owned(),
        "; its extra byte last. series.asm describes a series.".to_owned(),
    ];
    lines.extend(powers_of_ten());
    lines.extend(constants());
    lines.extend(log_steps());
    lines.extend(SERIES.iter().flat_map(Series::lines));
    lines.join("\n") + "\n"
}

impl Series {
    fn lines(&self) -> Vec<String> {
        let squared = matches!(self.variable, Variable::Square | Variable::NegativeSquare);
        let power = if squared { 2 } else { 1 };
        let unit = 2f64.powi(self.scale * power);
        let end = self.limit.powi(power) / unit;
        let range = match self.variable {
            Variable::Square => 0.0..=end,
            Variable::NegativeSquare | Variable::Negative => -end..=0.0,
            Variable::EitherSign => -end..=end,
        };
        let taylor: Vec<f64> = (1..=TAYLOR_TERMS)
            .map(|n| (self.taylor)(n) * unit.powi(n as i32))
            .collect();
        let fit = minimax::fit(
            |z| minimax::evaluate(&taylor, z),
            f64::abs,
            range,
            self.terms,
        );
        let mut lines = vec![
            format!(
                "\n; Relative error {:.1e} for x up to {}.",
                fit.error, self.limit
            ),
            format!("{}:", self.label),
            format!("        db {}, {}", exponent(self.scale - 1), self.terms),
        ];
        lines.extend(fit.coefficients.iter().rev().map(|coefficient| {
            let fixed = (coefficient * 2f64.powi(COEFFICIENT_BITS)).round() as u32;
            format!("        db {}", hex(&fixed.to_le_bytes()))
        }));
        lines
    }
}

fn powers_of_ten() -> Vec<String> {
    let mut lines = vec![format!(
        "\nSTORED_POWERS_OF_TEN equ {STORED_POWERS_OF_TEN}\npowers_of_ten:"
    )];
    lines.extend((0..STORED_POWERS_OF_TEN).map(|power| real(10f64.powi(power))));
    lines
}

fn constants() -> Vec<String> {
    let leading = (PI_BITS >> 48) as u32;
    let trailing = (PI_BITS % (1 << 48)) as f64 / 2f64.powi(80);
    let rounded_pi = f64::from(leading) / 2f64.powi(30);
    vec![
        format!("\nQUARTER_PI_HIGH_WORD equ ${:04X}", leading >> 16),
        format!("QUARTER_PI_LOW_WORD equ ${:04X}", leading & 0xFFFF),
        format!("quarter_pi_excess:\n{}", wide(-trailing)),
        format!("half_of_pi:\n{}", wide(FRAC_PI_2)),
        format!("degrees_in_radian:\n{}", real(180.0 / rounded_pi)),
        format!("ln_2:\n{}", wide(LN_2)),
        format!("log10_of_e:\n{}", wide(LOG10_E)),
    ]
}

/// For each step: the lowest top byte of a mantissa that it suits, its factor, and its logarithm.
fn log_steps() -> Vec<String> {
    let power = |steps: f64| 128.0 * (steps / f64::from(LOG_STEPS)).exp2();
    let threshold = |step: i32| power(f64::from(LOG_STEPS - step) - 0.5).round() as u8 & 0x7F;
    let mut lines = vec![format!(
        "\nLOWEST_THRESHOLD equ {}\nlog_steps:",
        threshold(LOG_STEPS - 1)
    )];
    for step in 0..LOG_STEPS {
        let factor = power(f64::from(step)).round();
        lines.push(format!(
            "        db {}",
            hex(&[threshold(step), factor as u8 & 0x7F])
        ));
        lines.push(wide((factor / 128.0).ln()));
    }
    lines
}

fn real(value: f64) -> String {
    stored(value, 4)
}

fn wide(value: f64) -> String {
    stored(value, 5)
}

/// A line of assembly that holds `value` with a mantissa of 4 bytes, or 5.
fn stored(value: f64, bytes: usize) -> String {
    if value == 0.0 {
        return format!("        db {}", hex(&vec![0; bytes + 1]));
    }
    let top_bit = 8 * bytes as i32 - 1;
    let binade = binade(value);
    let mantissa = (value.abs() * 2f64.powi(top_bit - binade)).round() as u64;
    let signed = (mantissa ^ (u64::from(value > 0.0) << top_bit)).to_le_bytes();
    let (extra, leading) = signed[..bytes].split_at(bytes - 4);
    let fields = [hex(leading), exponent(binade), hex(extra)].join(", ");
    format!(
        "        db {:<48}; {value:.9e}",
        fields.trim_end_matches(", ")
    )
}

/// The power of two at or below the size of `value`.
fn binade(value: f64) -> i32 {
    (value.abs().to_bits() >> 52) as i32 - 1023
}

fn exponent(binade: i32) -> String {
    match binade {
        0 => "EXPONENT_OF_ONE".to_owned(),
        1.. => format!("EXPONENT_OF_ONE + {binade}"),
        _ => format!("EXPONENT_OF_ONE - {}", -binade),
    }
}

fn hex(bytes: &[u8]) -> String {
    bytes
        .iter()
        .map(|byte| format!("${byte:02X}"))
        .collect::<Vec<_>>()
        .join(", ")
}

fn factorial(n: u32) -> f64 {
    (1..=n).map(f64::from).product()
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_rom_holds_these_tables() {
        let in_source = include_str!("../../roms-src/basic/numbers/coefficients.asm");
        assert_eq!(in_source, super::assembly());
    }
}
