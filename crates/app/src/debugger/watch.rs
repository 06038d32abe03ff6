//! Following a BASIC variable by its name.

use lomem_inspect::{Memory, Value};
use lomem_machine::Peek;
use std::fmt;
use std::ops::Range;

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

impl fmt::Display for VariableWatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name)?;
        (self.wanted.iter()).try_for_each(|value| write!(f, " = {value}"))
    }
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

    /// Follows numbers that have not moved since `layout` was decoded, which is far quicker than
    /// decoding again. Returns false if only [`update`](Self::update) can tell what has happened.
    pub fn skim(&mut self, layout: &Memory, memory: &dyn Peek) -> bool {
        self.cells.iter_mut().all(|cell| {
            let bytes: Vec<u8> = (cell.bytes[0].clone())
                .map(|at| memory.peek(at as u16))
                .collect();
            let Some(now) = layout
                .number_in(&bytes)
                .filter(|_| cell.value.as_str().is_none())
            else {
                return false;
            };
            let is_wanted = (self.wanted.as_ref()).is_none_or(|wanted| wanted.matches(&now));
            let is_news = is_wanted && now.as_number() != cell.value.as_number();
            if !is_news {
                cell.value = now;
            }
            !is_news
        })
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

/// Every byte that holds part of a variable's value.
pub(super) fn addresses(name: &str, memory: &Memory) -> impl Iterator<Item = usize> {
    let cells = cells_of(name, memory).into_iter();
    cells.flat_map(|cell| cell.bytes).flatten()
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
