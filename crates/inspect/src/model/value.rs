//! The values that variables hold.

use std::fmt;
use std::ops::Range;

use serde::Serialize;

use crate::address::Address;
use crate::show;

/// A value, in the form in which memory holds it. It is displayed as BASIC would write it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "form", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Value {
    #[non_exhaustive]
    Byte {
        value: u8,
    },
    #[non_exhaustive]
    Integer {
        value: i32,
    },
    /// A real variable whose exponent byte is zero.
    #[non_exhaustive]
    IntegerInReal {
        value: i32,
    },
    Real(Real),
    String(Text),
    Array(Array),
    /// An array that shares the elements of another.
    #[non_exhaustive]
    Alias {
        /// The dimension count that it points to; nothing for a LOCAL array before its DIM.
        target: Option<Address>,
        of: Option<String>,
    },
    /// A ZX81 control variable.
    #[non_exhaustive]
    Loop {
        value: f64,
        limit: f64,
        step: f64,
        /// The line that NEXT goes back to.
        line: u16,
    },
    /// A record that makes no sense. A problem says why.
    Damaged,
}

impl Value {
    /// Any kind of number.
    pub fn as_number(&self) -> Option<f64> {
        match *self {
            Self::Byte { value } => Some(value.into()),
            Self::Integer { value } | Self::IntegerInReal { value } => Some(value.into()),
            Self::Real(Real { value, .. }) | Self::Loop { value, .. } => Some(value),
            _ => None,
        }
    }

    pub fn as_str(&self) -> Option<&str> {
        self.as_text().map(|text| text.value.as_str())
    }

    pub fn as_array(&self) -> Option<&Array> {
        match self {
            Self::Array(array) => Some(array),
            _ => None,
        }
    }

    pub(crate) fn as_text(&self) -> Option<&Text> {
        match self {
            Self::String(text) => Some(text),
            _ => None,
        }
    }

    /// As displayed, but with a long string cut short.
    pub(crate) fn brief(&self) -> String {
        const LONGEST: usize = 40;
        match self.as_str() {
            Some(text) if text.chars().nth(LONGEST).is_some() => {
                show::quoted(&text.chars().take(LONGEST).collect::<String>()) + "..."
            }
            _ => self.to_string(),
        }
    }

    /// How the value is stored, in a few words.
    pub fn form(&self) -> String {
        match self {
            Self::Byte { .. } => "byte".into(),
            Self::Integer { .. } => "integer".into(),
            Self::IntegerInReal { .. } => "integer held in a real".into(),
            Self::Real(real) => format!(
                "real, exponent &{:02X}, mantissa &{:08X}",
                real.exponent, real.mantissa
            ),
            Self::String(text) if text.capacity == 0 => "string with no room yet".into(),
            Self::String(text) => format!(
                "string at {}, length {}, capacity {}",
                text.text_address, text.length, text.capacity
            ),
            Self::Array(array) => format!(
                "array of {} at {}, {} each",
                show::count(array.elements.len(), "element"),
                array.elements_address,
                show::count(array.element_size, "byte")
            ),
            Self::Alias {
                target: Some(target),
                ..
            } => format!("alias of the array at {target}"),
            Self::Alias { target: None, .. } => "LOCAL array".into(),
            Self::Loop { .. } => "control variable".into(),
            Self::Damaged => "damaged".into(),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Byte { value } => write!(f, "{value}"),
            Self::Integer { value } | Self::IntegerInReal { value } => write!(f, "{value}"),
            Self::Real(real) => f.write_str(&show::real(real.value)),
            Self::String(text) => f.write_str(&show::quoted(&text.value)),
            Self::Array(array) => write!(f, "DIM({})", show::list(&array.bounds)),
            Self::Alias { of: Some(name), .. } => write!(f, "the same as {name}"),
            Self::Alias {
                target: Some(target),
                ..
            } => write!(f, "the array at {target}"),
            Self::Alias { .. } => f.write_str("no DIM yet"),
            Self::Loop {
                value,
                limit,
                step,
                line,
            } => {
                let [value, limit, step] = [*value, *limit, *step].map(show::real);
                write!(f, "{value} TO {limit} STEP {step}, looping to line {line}")
            }
            Self::Damaged => f.write_str("?"),
        }
    }
}

/// A five-byte real.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Real {
    /// Exact: a double has room for every such real.
    pub value: f64,
    pub exponent: u8,
    /// As stored, with the sign in the top bit.
    pub mantissa: u32,
}

impl Real {
    /// `exponent_of_one` is the exponent byte of 1.0. An exponent byte of 0 means zero.
    pub(crate) fn new(exponent: u8, mantissa: u32, exponent_of_one: u8) -> Self {
        const SIGN: u32 = 1 << 31;
        let power = i32::from(exponent) - i32::from(exponent_of_one) - 31;
        let magnitude = f64::from(mantissa | SIGN) * 2f64.powi(power);
        let value = match (exponent, mantissa & SIGN) {
            (0, _) => 0.0,
            (_, 0) => magnitude,
            _ => -magnitude,
        };
        Self {
            value,
            exponent,
            mantissa,
        }
    }

    /// The form of Acorn and Sinclair: the exponent, then the mantissa from its high byte.
    pub(crate) fn exponent_first([exponent, mantissa @ ..]: [u8; 5]) -> Self {
        Self::new(exponent, u32::from_be_bytes(mantissa), 0x81)
    }
}

/// A string and the room that it has.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Text {
    pub value: String,
    pub text_address: Address,
    pub length: usize,
    pub capacity: usize,
}

impl Text {
    pub(crate) fn room(&self) -> Range<usize> {
        self.text_address.index()..self.text_address.index() + self.capacity
    }
}

/// An array's shape and elements.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Array {
    /// The highest subscript of each dimension, as in the DIM.
    pub bounds: Vec<usize>,
    /// The lowest subscript: 0, or 1 on the ZX81.
    pub base: usize,
    pub elements_address: Address,
    pub element_size: usize,
    /// The last subscript varies fastest.
    pub elements: Vec<Value>,
}

impl Array {
    pub fn get(&self, subscripts: &[usize]) -> Option<&Value> {
        if subscripts.len() != self.bounds.len() {
            return None;
        }
        let mut index = 0;
        for (&subscript, &bound) in subscripts.iter().zip(&self.bounds) {
            let offset = subscript
                .checked_sub(self.base)
                .filter(|_| subscript <= bound)?;
            index = index * (bound + 1 - self.base) + offset;
        }
        self.elements.get(index)
    }

    /// Turns `grid()` and an index into `grid(2,3)`.
    pub fn element_name(&self, array_name: &str, mut index: usize) -> String {
        const MOST_SUBSCRIPTS_SHOWN: usize = 10;
        if self.bounds.len() > MOST_SUBSCRIPTS_SHOWN {
            return format!("element {index} of {array_name}");
        }
        let mut subscripts = vec![0; self.bounds.len()];
        for (subscript, bound) in subscripts.iter_mut().zip(&self.bounds).rev() {
            let extent = (bound + 1).saturating_sub(self.base).max(1);
            *subscript = index % extent + self.base;
            index /= extent;
        }
        let stem = array_name.strip_suffix("()").unwrap_or(array_name);
        format!("{stem}({})", show::list(&subscripts))
    }

    /// The addresses of the element with this index.
    pub fn element_range(&self, index: usize) -> Range<usize> {
        let start = self.elements_address.index() + index * self.element_size;
        start..start + self.element_size
    }
}
