//! Reading what follows a command's name.

use super::Debugger;
use super::watch::{self, Wanted};
use anyhow::{Context, Result, anyhow, bail, ensure};
use lomem_machine::Registers;

/// A register's name, and how to read and set it.
pub(super) type Register = (&'static str, fn(&Registers) -> u16, fn(&mut Registers, u16));

pub(super) const REGISTER_PAIRS: [Register; 12] = [
    ("AF", Registers::af, Registers::set_af),
    ("BC", Registers::bc, Registers::set_bc),
    ("DE", Registers::de, Registers::set_de),
    ("HL", Registers::hl, Registers::set_hl),
    ("IX", |r| r.ix, |r, word| r.ix = word),
    ("IY", |r| r.iy, |r, word| r.iy = word),
    ("SP", |r| r.sp, |r, word| r.sp = word),
    ("PC", |r| r.pc, |r, word| r.pc = word),
    ("AF'", |r| r.af_alt, |r, word| r.af_alt = word),
    ("BC'", |r| r.bc_alt, |r, word| r.bc_alt = word),
    ("DE'", |r| r.de_alt, |r, word| r.de_alt = word),
    ("HL'", |r| r.hl_alt, |r, word| r.hl_alt = word),
];

pub(super) fn register(name: &str) -> Option<Register> {
    REGISTER_PAIRS
        .into_iter()
        .find(|(known, ..)| known.eq_ignore_ascii_case(name))
}

pub(super) fn single_register<'a>(name: &str, registers: &'a mut Registers) -> Option<&'a mut u8> {
    Some(match &*name.to_ascii_uppercase() {
        "A" => &mut registers.a,
        "F" => &mut registers.f,
        "B" => &mut registers.b,
        "C" => &mut registers.c,
        "D" => &mut registers.d,
        "E" => &mut registers.e,
        "H" => &mut registers.h,
        "L" => &mut registers.l,
        _ => return None,
    })
}

/// A whole number, in decimal, or in hex after `&`, `$` or `0x`.
fn number(text: &str) -> Option<i64> {
    match ["&", "$", "0x", "0X"]
        .iter()
        .find_map(|mark| text.strip_prefix(mark))
    {
        Some(digits) => u32::from_str_radix(digits, 16).ok().map(i64::from),
        None => text.parse().ok(),
    }
}

/// How many times, or how many things.
pub(super) fn count(text: Option<&str>, default: u64) -> Result<u64> {
    let Some(text) = text else { return Ok(default) };
    let count = number(text)
        .and_then(|count| u64::try_from(count).ok())
        .filter(|&count| count > 0);
    count.with_context(|| format!("`{text}` is not a count"))
}

pub(super) fn byte(text: &str) -> Result<u8> {
    number(text)
        .and_then(|byte| u8::try_from(byte).ok())
        .with_context(|| format!("`{text}` is not a byte, from 0 to 255"))
}

/// A number, or a string in quotes.
pub(super) fn wanted(text: &str) -> Result<Wanted> {
    if let Some(quoted) = text
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'))
    {
        return Ok(Wanted::Text(quoted.replace("\"\"", "\"")));
    }
    // BASIC's hex constants are signed.
    let hex = number(text)
        .filter(|_| text.parse::<i64>().is_err())
        .map(|bits| f64::from(bits as i32));
    let value = hex
        .or_else(|| text.parse().ok())
        .filter(|number| number.is_finite());
    value
        .map(Wanted::Number)
        .with_context(|| format!("`{text}` is neither a number nor a string in quotes"))
}

/// Whether text has the form of a variable, an element with constant subscripts, or `name()`.
pub(super) fn is_variable_name(text: &str) -> bool {
    let (name, subscripts) = text.split_once('(').unwrap_or((text, ")"));
    let stem = name.strip_suffix(['%', '$', '&']).unwrap_or(name);
    let is_name_character = |c: char| c.is_ascii_alphanumeric() || "_`£@".contains(c);
    let is_list = |list: &str| list.chars().all(|c| c.is_ascii_digit() || c == ',');
    stem.starts_with(|c: char| !c.is_ascii_digit())
        && stem.chars().all(is_name_character)
        && subscripts.strip_suffix(')').is_some_and(is_list)
}

/// The words of a command that takes at most `N`.
pub(super) fn words<const N: usize>(text: &str) -> Result<[Option<&str>; N]> {
    let mut words = text.split_whitespace();
    let taken = std::array::from_fn(|_| words.next());
    match words.next() {
        Some(extra) => bail!("`{extra}` is one word too many"),
        None => Ok(taken),
    }
}

impl Debugger {
    /// Numbers, registers, ROM symbols and BASIC variables, joined by `+` and `-`.
    pub(super) fn address(&self, text: &str) -> Result<u16> {
        let (mut total, mut sign) = (0i64, 1);
        for piece in text.split_inclusive(['+', '-']) {
            let term = piece.trim_end_matches(['+', '-']);
            total = total.saturating_add(self.term(term)?.saturating_mul(sign));
            sign = if piece.ends_with('-') { -1 } else { 1 };
        }
        ensure!(
            !text.is_empty() && !text.ends_with(['+', '-']),
            "an address is missing"
        );
        u16::try_from(total).map_err(|_| anyhow!("`{text}` is not an address, from 0 to &FFFF"))
    }

    fn term(&self, text: &str) -> Result<i64> {
        if let Some(name) = text.strip_prefix('^') {
            let address = watch::addresses(name, &self.memory()?).next();
            return Ok(address.with_context(|| format!("there is no variable `{name}`"))? as i64);
        }
        let registers = self.session.machine.registers();
        let variable = || {
            let memory = self.memory().ok()?;
            let pointer = || {
                let field = memory.field(text)?;
                // Acorn's PAGE keeps only its high byte.
                let shift = if text == "PAGE" && field.size == 1 {
                    8
                } else {
                    0
                };
                Some((field.value? << shift) as i64)
            };
            memory
                .value(text)
                .and_then(|value| value.as_number())
                .map(|number| number as i64)
                .or_else(pointer)
        };
        number(text)
            .or_else(|| register(text).map(|(_, get, _)| get(&registers).into()))
            .or_else(|| self.map.symbol(text).map(|symbol| symbol.value.into()))
            .or_else(variable)
            .with_context(|| format!("`{text}` is not a number, a register, a ROM symbol or a variable; hex begins with &"))
    }
}
