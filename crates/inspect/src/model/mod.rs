//! Memory, decoded. These types are also the JSON that `lomem inspect --json` prints.

mod value;

use std::ops::Range;

use serde::Serialize;

pub use value::{Array, Real, Text, Value};

use crate::address::Address;
use crate::image::Image;

/// Everything that the bytes of an [`Image`] say.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Memory {
    pub machine: &'static str,
    /// The whole address space, in order.
    pub regions: Vec<Region>,
    pub fields: Vec<Field>,
    pub lines: Vec<Line>,
    /// The chains that are not empty.
    pub chains: Vec<Chain>,
    /// The static variables, then the others in order of address.
    pub variables: Vec<Variable>,
    pub routines: Vec<Routine>,
    pub blocks: Vec<Block>,
    /// The parts of the heap that nothing refers to.
    pub garbage: Vec<Extent>,
    /// Open loops and calls, outermost first within each stack.
    pub frames: Vec<Frame>,
    pub usage: Usage,
    pub problems: Vec<Problem>,
    /// The whole address space, in order and in the finest detail.
    #[serde(skip)]
    pub(crate) spans: Vec<Span>,
    #[serde(skip)]
    pub(crate) image: Image,
    /// How this layout stores a real.
    #[serde(skip)]
    pub(crate) real: fn([u8; 5]) -> Value,
}

impl Memory {
    /// The variable with this name: `total%`, `name$`, or `grid()` for an array.
    pub fn variable(&self, name: &str) -> Option<&Variable> {
        let name = name.replace('£', "`");
        self.variables.iter().find(|variable| variable.name == name)
    }

    /// The value of a variable, or of an element such as `grid(2,3)`.
    pub fn value(&self, name: &str) -> Option<&Value> {
        let element = name.strip_suffix(')').and_then(|rest| rest.split_once('('));
        let Some((array, subscripts)) = element.filter(|(_, inside)| !inside.is_empty()) else {
            return self.variable(name).map(|variable| &variable.value);
        };
        let subscripts = subscripts.split(',').map(|text| text.trim().parse().ok());
        let subscripts: Vec<usize> = subscripts.collect::<Option<_>>()?;
        let array = match &self.variable(&format!("{array}()"))?.value {
            Value::Alias { of: Some(name), .. } => &self.variable(name)?.value,
            value => value,
        };
        array.as_array()?.get(&subscripts)
    }

    /// What the one, four or five bytes of a number would mean on this machine.
    pub fn number_in(&self, bytes: &[u8]) -> Option<Value> {
        Some(match *bytes {
            [value] => Value::Byte { value },
            [a, b, c, d] => Value::Integer {
                value: i32::from_le_bytes([a, b, c, d]),
            },
            _ => (self.real)(bytes.try_into().ok()?),
        })
    }

    /// The workspace field with this name, such as `PAGE`.
    pub fn field(&self, name: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.name == name)
    }

    /// The line in which an address lies.
    pub(crate) fn line_at(&self, address: Address) -> Option<&Line> {
        line_at(&self.lines, address.index())
    }

    /// What one byte belongs to.
    pub fn at(&self, address: Address) -> &Span {
        &self.spans[self.spans.partition_point(|span| span.address <= address) - 1]
    }

    /// The region in which an address lies.
    pub(crate) fn region_at(&self, address: Address) -> &Region {
        let after = (self.regions).partition_point(|region| region.address <= address);
        &self.regions[after - 1]
    }

    /// The whole address space.
    pub fn bytes(&self) -> &[u8] {
        self.image.bytes()
    }
}

pub(crate) fn line_at(lines: &[Line], at: usize) -> Option<&Line> {
    let after = lines.partition_point(|line| line.address.index() <= at);
    lines[..after]
        .last()
        .filter(|line| line.range().contains(&at))
}

/// What a byte is for. It decides the byte's colour, and whether a diff looks at it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Kind {
    /// The interpreter's code, or a copy of memory that belongs elsewhere.
    Rom,
    /// State that the interpreter or the system keeps to itself.
    Private,
    /// A buffer or a temporary, whose contents mean nothing between statements.
    Scratch,
    Workspace,
    Program,
    /// A chain's head, or the link in a record.
    Link,
    /// A record's name, or an array's dimensions.
    Header,
    /// A number, or a string's descriptor.
    Value,
    /// The characters of a string.
    Text,
    /// Room that a string has and does not use.
    Spare,
    /// Bytes reserved by DIM.
    Block,
    Garbage,
    Free,
    DeadStack,
    Stack,
    /// Memory that BASIC leaves to the program.
    User,
    Screen,
    /// Not in the image.
    Absent,
}

/// One of the large areas of the map.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Region {
    pub name: &'static str,
    pub address: Address,
    pub size: usize,
    pub kind: Kind,
}

/// A run of bytes with one owner and one meaning.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Span {
    pub address: Address,
    pub size: usize,
    pub kind: Kind,
    /// Such as `total%`, `line 40` or `HIMEM`.
    pub owner: String,
    /// What these bytes are to their owner. It may be empty.
    pub detail: String,
}

/// A cell of the workspace.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Field {
    pub name: String,
    pub address: Address,
    pub size: usize,
    /// The bytes as an unsigned number, low byte first, if there are at most five.
    pub value: Option<u64>,
    /// What the bytes mean. A diff compares this.
    pub text: String,
    pub about: &'static str,
    /// Whether a diff ignores it.
    pub scratch: bool,
}

/// A line of the program.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Line {
    pub number: u16,
    pub address: Address,
    /// The whole line, with its header.
    pub bytes: Vec<u8>,
    /// The listing, without the number.
    pub text: String,
}

/// A linked list of records.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Chain {
    /// The first letter of its variables, or `FN` or `PROC`.
    pub name: String,
    /// The cell that points to the first record.
    pub head: Address,
    pub records: Vec<Address>,
}

/// A variable or an array.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Variable {
    /// An array's name ends in `()`.
    pub name: String,
    /// Where the record starts.
    pub address: Address,
    /// The size of the record. A string's characters are elsewhere.
    pub size: usize,
    pub value_address: Address,
    /// Whether it is one of @% and A% to Z%, which have fixed places.
    #[serde(rename = "static")]
    pub is_static: bool,
    #[serde(flatten)]
    pub value: Value,
}

impl Variable {
    /// Its value, or each element if it is an array, with a name and the bytes that hold it.
    pub(crate) fn cells(&self) -> impl Iterator<Item = Cell<'_>> {
        let count = self
            .value
            .as_array()
            .map_or(1, |array| array.elements.len());
        (0..count).map(|index| Cell {
            variable: self,
            index,
        })
    }
}

/// A scalar variable or one element of an array.
#[derive(Clone, Copy)]
pub(crate) struct Cell<'a> {
    variable: &'a Variable,
    index: usize,
}

impl<'a> Cell<'a> {
    pub(crate) fn name(self) -> String {
        let Variable { name, value, .. } = self.variable;
        (value.as_array()).map_or_else(
            || name.clone(),
            |array| array.element_name(name, self.index),
        )
    }

    pub(crate) fn value(self) -> &'a Value {
        let value = &self.variable.value;
        value
            .as_array()
            .map_or(value, |array| &array.elements[self.index])
    }

    pub(crate) fn range(self) -> Range<usize> {
        match self.variable.value.as_array() {
            Some(array) => array.element_range(self.index),
            None => self.variable.value_address.index()..self.variable.range().end,
        }
    }

    /// `grid(2,3) = 1.5 (real, ...)`.
    pub(crate) fn description(self) -> String {
        format!(
            "{} = {} ({})",
            self.name(),
            self.value().brief(),
            self.value().form()
        )
    }
}

/// The record that remembers where a FN or PROC is defined.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Routine {
    /// Such as `PROCdraw`. On Russell's layouts it ends in `()` if there are parameters.
    pub name: String,
    pub address: Address,
    pub size: usize,
    /// Where the record points, in the DEF.
    pub target: Address,
    pub line: Option<u16>,
}

/// Bytes reserved by `DIM name size`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Block {
    /// The variable that points to it.
    pub name: String,
    pub address: Address,
    pub size: usize,
}

/// A run of bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Extent {
    pub address: Address,
    pub size: usize,
}

/// An open loop or call.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Frame {
    pub address: Address,
    pub size: usize,
    /// Such as `FOR i% TO 10 STEP 1, in line 20`.
    pub text: String,
}

/// Where the room has gone, in bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Usage {
    pub program: usize,
    pub heap: usize,
    /// The part of the heap that strings have and do not use.
    pub spare: usize,
    /// The part of the heap that nothing refers to.
    pub garbage: usize,
    /// Unknown if the image does not say where the stack pointer is.
    pub stack: Option<usize>,
    /// Between the heap and the stack.
    pub free: usize,
}

/// Something that the interpreter would not have written.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Problem {
    pub address: Address,
    pub message: String,
}

/// Gives each of these types the range of addresses that it covers.
macro_rules! covers_range {
    ($($type:ty),*) => {$(
        impl $type {
            pub(crate) fn range(&self) -> Range<usize> {
                self.address.index()..self.address.index() + self.size
            }
        }
    )*};
}
covers_range!(Region, Span, Field, Variable, Routine, Block, Extent, Frame);

impl Line {
    pub(crate) fn range(&self) -> Range<usize> {
        self.address.index()..self.address.index() + self.bytes.len()
    }
}
