//! Small things as text.

use std::fmt::Display;
use std::ops::Range;

use crate::address::Address;

/// `1 byte`, `2 bytes`.
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// `1,2,3`.
pub(crate) fn list(items: &[impl Display]) -> String {
    let items: Vec<_> = items.iter().map(ToString::to_string).collect();
    items.join(",")
}

/// `0D FF`.
pub(crate) fn hex(bytes: &[u8]) -> String {
    let bytes: Vec<_> = bytes.iter().map(|byte| format!("{byte:02X}")).collect();
    bytes.join(" ")
}

/// `&A100-&A1FF`, or one address for one byte.
pub(crate) fn range(range: Range<usize>) -> String {
    match range.len() {
        0 | 1 => Address::of(range.start).to_string(),
        _ => format!(
            "{}-{}",
            Address::of(range.start),
            Address::of(range.end - 1)
        ),
    }
}

pub(crate) fn latin1(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

/// Text that is safe to send to a terminal: control codes become `\x1B` and the like.
pub(crate) fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() {
            shown += &format!("\\x{:02X}", u32::from(character));
        } else {
            shown.push(character);
        }
    }
    shown
}

/// A BASIC expression for the string: `"say ""hi"""+CHR$13`.
pub(crate) fn quoted(text: &str) -> String {
    let characters: Vec<char> = text.chars().collect();
    let terms: Vec<String> = characters
        .chunk_by(|a, b| a == b || !(a.is_control() || b.is_control()))
        .map(|run| match run {
            [code] if code.is_control() => format!("CHR${}", u32::from(*code)),
            [code, ..] if code.is_control() => {
                format!("STRING$({},CHR${})", run.len(), u32::from(*code))
            }
            _ => format!("\"{}\"", String::from_iter(run).replace('"', "\"\"")),
        })
        .collect();
    if terms.is_empty() {
        "\"\"".into()
    } else {
        terms.join("+")
    }
}

/// The shortest decimal that is nearer to this real than to any other with a 32-bit mantissa.
pub(crate) fn real(value: f64) -> String {
    const SPARE_BITS: u32 = f64::MANTISSA_DIGITS - 32;
    let rounded = |number: f64| (number.to_bits() + (1 << (SPARE_BITS - 1))) >> SPARE_BITS;
    let shortest = (0..f64::DIGITS as usize)
        .filter_map(|places| format!("{value:.places$e}").parse::<f64>().ok())
        .find(|&candidate| rounded(candidate) == rounded(value))
        .unwrap_or(value);
    if shortest == 0.0 || (1e-4..1e10).contains(&shortest.abs()) {
        format!("{shortest}")
    } else {
        format!("{shortest:E}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Real;

    #[test]
    fn reals_are_as_short_as_tells_them_apart() {
        let shown = |exponent, mantissa| real(Real::new(exponent, mantissa, 0x80).value);
        assert_eq!(shown(0x80, 0), "1");
        assert_eq!(shown(0x82, 0xA000_0000), "-5");
        assert_eq!(shown(0x7C, 0x4CCC_CCCD), "0.1");
        assert_eq!(shown(0x7C, 0x4CCC_CCCC), "0.09999999998");
        assert_eq!(shown(0xFF, 0x7FFF_FFFF), "3.4028236684E38");
    }

    #[test]
    fn strings_are_basic_expressions() {
        assert_eq!(quoted(""), r#""""#);
        assert_eq!(
            quoted("a\"b\r\0\0c"),
            r#""a""b"+CHR$13+STRING$(2,CHR$0)+"c""#
        );
    }
}
