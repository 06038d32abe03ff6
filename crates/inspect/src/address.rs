//! Addresses, written as BASIC writes them.

use std::fmt;
use std::str::FromStr;

use serde::Serialize;

/// The size of the Z80's address space.
pub(crate) const ADDRESS_SPACE: usize = 0x1_0000;

/// A place in the 64K address space. It is shown as `&A100`, and is a plain number in JSON.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
pub struct Address(pub u16);

impl Address {
    /// Wraps at 64K, as the processor does.
    pub(crate) fn of(index: usize) -> Self {
        Self(index as u16)
    }

    pub(crate) fn index(self) -> usize {
        usize::from(self.0)
    }
}

impl From<u16> for Address {
    fn from(address: u16) -> Self {
        Self(address)
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "&{:04X}", self.0)
    }
}

/// Text that names no address.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "an address runs from 0 to 65535, or in hex from &0 to &FFFF (also 0xFFFF, $FFFF or FFFFh)"
)]
#[non_exhaustive]
pub struct BadAddress;

impl FromStr for Address {
    type Err = BadAddress;

    /// Reads decimal, or hex that is marked as such or has a letter in it.
    fn from_str(text: &str) -> Result<Self, BadAddress> {
        let text = text.trim();
        let marked = ["&", "$", "#", "0x", "0X"]
            .iter()
            .find_map(|mark| text.strip_prefix(mark))
            .or_else(|| text.strip_suffix(['h', 'H']));
        let number = match marked {
            Some(digits) => u16::from_str_radix(digits, 16),
            None if text.bytes().all(|byte| byte.is_ascii_digit()) => text.parse(),
            None => u16::from_str_radix(text, 16),
        };
        number.map(Self).map_err(|_| BadAddress)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_every_usual_notation() {
        for text in ["&A100", "$a100", "0xA100", "A100h", "a100", "41216"] {
            assert_eq!(text.parse(), Ok(Address(0xA100)), "{text}");
        }
    }

    #[test]
    fn refuses_what_is_out_of_range() {
        for text in ["", "&", "65536", "&10000", "-1", "PAGE"] {
            assert_eq!(text.parse::<Address>(), Err(BadAddress), "{text}");
        }
    }
}
