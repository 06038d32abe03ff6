//! Breakpoints and watchpoints.

use crate::whereabouts::Statement;
use lomem_inspect::{Address, Line, Memory, Value};
use std::fmt;
use std::ops::Range;

pub(super) enum Point {
    Address {
        address: u16,
        place: Option<String>,
    },
    Line(LineBreak),
    /// Any write to a byte, or only of one value.
    Byte {
        address: u16,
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
            Self::Byte {
                address,
                wanted: None,
            } => write!(f, "watch {}", Address(*address)),
            Self::Byte {
                address,
                wanted: Some(byte),
            } => write!(f, "watch {} = &{byte:02X}", Address(*address)),
            Self::Variable(VariableWatch {
                name, wanted: None, ..
            }) => write!(f, "watch {name}"),
            Self::Variable(VariableWatch {
                name,
                wanted: Some(value),
                ..
            }) => write!(f, "watch {name} = {value}"),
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

/// The value that a watch waits for.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Wanted {
    Number(f64),
    Text(String),
}

impl Wanted {
    fn matches(&self, value: &Value) -> bool {
        match self {
            // A five-byte real is good for about nine digits.
            Self::Number(wanted) => value.as_number().is_some_and(|number| {
                number == *wanted
                    || (wanted.fract() != 0.0 && (number - wanted).abs() <= wanted.abs() * 1e-9)
            }),
            Self::Text(wanted) => value.as_str() == Some(wanted),
        }
    }
}

impl fmt::Display for Wanted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(f, "{number}"),
            Self::Text(text) => write!(f, "\"{}\"", text.replace('"', "\"\"")),
        }
    }
}

/// A scalar or an element, as it was last seen.
#[derive(Clone)]
struct Cell {
    value: Value,
    /// The number or the string's descriptor, and then any characters.
    bytes: [Range<usize>; 2],
}

impl Cell {
    fn new(value: &Value, bytes: Range<usize>) -> Self {
        let text = match value {
            Value::String(text) => {
                usize::from(text.text_address.0)..usize::from(text.text_address.0) + text.length
            }
            _ => 0..0,
        };
        Self {
            value: value.clone(),
            bytes: [bytes, text],
        }
    }

    fn holds_the_same_as(&self, other: &Self) -> bool {
        let key = |cell: &Self| {
            (
                cell.value.as_number(),
                cell.value.as_str().map(str::to_owned),
            )
        };
        key(self) == key(other)
    }
}

/// Stops when a variable, an element or any element of an array takes a new value.
pub(super) struct VariableWatch {
    name: String,
    wanted: Option<Wanted>,
    /// Empty while the variable does not exist.
    cells: Vec<Cell>,
}

pub(super) struct VariableChange {
    /// Such as `total%: 4 -> 5`.
    pub description: String,
    pub bytes: [Range<usize>; 2],
}

impl VariableWatch {
    pub fn new(name: String, wanted: Option<Wanted>, memory: &Memory) -> Self {
        Self {
            cells: cells_of(&name, memory),
            name,
            wanted,
        }
    }

    pub fn exists(&self) -> bool {
        !self.cells.is_empty()
    }

    /// Every byte that holds part of the value.
    pub fn addresses(&self) -> impl Iterator<Item = usize> {
        self.cells
            .iter()
            .flat_map(|cell| cell.bytes.clone())
            .flatten()
    }

    /// Looks again, and returns the first change that is of interest.
    pub fn update(&mut self, memory: &Memory) -> Option<VariableChange> {
        let before = std::mem::replace(&mut self.cells, cells_of(&self.name, memory));
        let is_array = self.name.ends_with("()");
        let (index, now) = self.cells.iter().enumerate().find(|&(index, now)| {
            // DIM makes elements, but gives them no value worth stopping for.
            let is_blank = || now.value.as_number() == Some(0.0) || now.value.as_str() == Some("");
            let changed = match before.get(index) {
                Some(old) => !old.holds_the_same_as(now),
                None => !(self.name.ends_with(')') && is_blank()),
            };
            changed
                && self
                    .wanted
                    .as_ref()
                    .is_none_or(|wanted| wanted.matches(&now.value))
        })?;
        let element = array(&self.name, memory)
            .filter(|_| is_array)
            .map(|array| array.element_name(&self.name, index));
        let name = element.as_ref().unwrap_or(&self.name);
        let old = before
            .get(index)
            .map_or("(new)".to_owned(), |old| old.value.to_string());
        Some(VariableChange {
            description: format!("{name}: {old} -> {}", now.value),
            bytes: now.bytes.clone(),
        })
    }
}

/// The array that a name stands for, through an alias if it is one.
fn array<'a>(name: &str, memory: &'a Memory) -> Option<&'a lomem_inspect::Array> {
    match &memory.variable(name)?.value {
        Value::Alias { of: Some(name), .. } => memory.variable(name)?.value.as_array(),
        value => value.as_array(),
    }
}

fn cells_of(name: &str, memory: &Memory) -> Vec<Cell> {
    let Some((stem, _)) = name.split_once('(') else {
        let cell = memory.variable(name).map(|variable| {
            Cell::new(
                &variable.value,
                variable.value_address.0.into()..usize::from(variable.address.0) + variable.size,
            )
        });
        return cell.into_iter().collect();
    };
    let Some(array) = array(&format!("{stem}()"), memory) else {
        return Vec::new();
    };
    let one = memory.value(name).filter(|_| !name.ends_with("()"));
    let is_wanted =
        |element| name.ends_with("()") || one.is_some_and(|one| std::ptr::eq(one, element));
    let elements = array
        .elements
        .iter()
        .enumerate()
        .filter(|&(_, element)| is_wanted(element));
    elements
        .map(|(index, element)| Cell::new(element, array.element_range(index)))
        .collect()
}
