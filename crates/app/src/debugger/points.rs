//! Breakpoints and watchpoints.

use super::watch::VariableWatch;
use crate::whereabouts::Statement;
use lomem_inspect::{Address, Line};
use std::fmt;
use std::ops::RangeInclusive;

pub(super) enum Point {
    Address {
        address: u16,
        place: Option<String>,
    },
    Line(LineBreak),
    /// Any write to these bytes, or only of one value.
    Bytes {
        addresses: RangeInclusive<u16>,
        wanted: Option<u8>,
    },
    Variable(VariableWatch),
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Address {
                address,
                place: None,
            } => write!(f, "break at {}", Address(*address)),
            Self::Address {
                address,
                place: Some(place),
            } => write!(f, "break at {} {place}", Address(*address)),
            Self::Line(LineBreak { number, .. }) => write!(f, "break at line {number}"),
            Self::Bytes { addresses, wanted } => {
                write!(f, "watch {}", Address(*addresses.start()))?;
                if addresses.len() > 1 {
                    write!(f, "-{}", Address(*addresses.end()))?;
                }
                wanted.map_or(Ok(()), |byte| write!(f, " = &{byte:02X}"))
            }
            Self::Variable(watch) => write!(f, "watch {watch}"),
        }
    }
}

/// Stops before the first statement that a line runs, but not when a call or loop comes back to it.
pub(super) struct LineBreak {
    number: u16,
    /// The earliest statement that the line is known to run.
    first_offset: u16,
}

impl LineBreak {
    /// For a line that is yet to be typed.
    pub fn at_start_of(number: u16) -> Self {
        Self {
            number,
            first_offset: 0,
        }
    }

    /// For the first of these lines, or for the first after it that has anything to run.
    pub fn at_first_of(lines: &[Line]) -> Option<Self> {
        lines.iter().find_map(|line| match after_label(&line.text) {
            None => Some(Self::at_start_of(line.number)),
            Some(rest) if rest.trim_matches([' ', ':']).is_empty() => None,
            Some(_) => Some(Self {
                number: line.number,
                first_offset: u16::MAX,
            }),
        })
    }

    pub fn stops_at(&mut self, statement: Statement) -> bool {
        let stops = statement.line == self.number && statement.offset <= self.first_offset;
        if stops && statement.offset > 0 {
            self.first_offset = statement.offset;
        }
        stops
    }
}

/// What follows a DEF, a WHEN or the like. The interpreter goes straight there, past the label.
fn after_label(line: &str) -> Option<&str> {
    let line = line.trim_start();
    if let Some(definition) = line.strip_prefix("DEF") {
        let rest = definition
            .trim_start()
            .trim_start_matches(|c: char| c.is_alphanumeric() || "_`@£".contains(c));
        let mut depth = 0;
        let end = rest.find(|c| {
            depth += i32::from(c == '(');
            let is_outside = depth == 0;
            depth -= i32::from(c == ')');
            is_outside
        });
        return Some(&rest[end.unwrap_or(rest.len())..]);
    }
    if let Some(values) = line.strip_prefix("WHEN") {
        return Some(values.split_once(':').map_or("", |(_, rest)| rest));
    }
    ["OTHERWISE", "ELSE", "ENDIF", "ENDCASE"]
        .iter()
        .find_map(|word| line.strip_prefix(word))
}
