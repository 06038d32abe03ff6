//! The heap: [`chains`] of records, and the [`values`] in them.

mod chains;
mod values;

use std::ops::Range;

use super::stack::{HiddenArray, integer};
use crate::address::Address;
use crate::decoder::Decoder;
use crate::model::{Kind, Value, Variable};
use crate::show;

/// What differs between one layout's records and another's.
pub(super) struct RecordFormat {
    pub ends_chain: fn(link: usize) -> bool,
    pub real: fn([u8; 5]) -> Value,
    pub descriptor: fn([u8; 4]) -> Descriptor,
    /// The number of dimensions for which an array's first byte stands. Zero marks an alias.
    pub dimensions: fn(u8) -> Option<usize>,
    /// The size of the value in the record of a FN or PROC of this name.
    pub routine_size: fn(&str) -> usize,
}

pub(super) struct Descriptor {
    pub address: u16,
    pub length: u8,
    pub capacity: u8,
}

/// What a chain holds.
#[derive(Clone, Copy)]
pub(super) enum Holds {
    /// Variables that begin with this character, which their records leave out.
    Variables(char),
    /// `FN` or `PROC`.
    Routines(&'static str),
}

impl Holds {
    fn name(self) -> String {
        match self {
            Self::Variables(letter) => letter.into(),
            Self::Routines(keyword) => keyword.into(),
        }
    }
}

/// Decodes @% and A% to Z%, which lie in a row from `base`.
pub(super) fn decode_statics(decoder: &mut Decoder, base: usize) {
    for (index, letter) in ('@'..='Z').enumerate() {
        let at = base + size_of::<i32>() * index;
        let variable = Variable {
            name: format!("{letter}%"),
            address: Address::of(at),
            size: size_of::<i32>(),
            value_address: Address::of(at),
            is_static: true,
            value: integer(decoder.image, at),
        };
        claim_values(decoder, &variable);
        decoder.memory.variables.push(variable);
    }
}

/// Follows every chain from its head. Records and text must lie within `bounds`.
pub(super) fn decode(
    decoder: &mut Decoder,
    format: &RecordFormat,
    bounds: Range<usize>,
    heads: &[(usize, Holds)],
) {
    decoder.memory.real = format.real;
    let mut heap = Heap {
        decoder,
        format,
        bounds,
    };
    for &(head, holds) in heads {
        heap.claim_link(head, &format!("{} chain", holds.name()), "head");
    }
    for &(head, holds) in heads {
        heap.follow_chain(head, holds);
    }
    // Records go first, so that a wild pointer in a value cannot take their bytes.
    let mut variables = std::mem::take(&mut heap.decoder.memory.variables);
    heap.resolve_aliases(&mut variables);
    variables
        .iter()
        .for_each(|variable| heap.claim_text(variable));
    heap.decoder.memory.variables = variables;
}

/// Claims an array that only the stack remembers, so that it is not taken for garbage.
pub(super) fn claim_hidden(
    decoder: &mut Decoder,
    format: &RecordFormat,
    bounds: Range<usize>,
    hidden: HiddenArray,
) {
    let mut heap = Heap {
        decoder,
        format,
        bounds,
    };
    let HiddenArray { name, header } = hidden;
    if let Ok((value @ Value::Array(_), size)) = heap.array(&name, header, Heap::check_in_memory) {
        let address = Address::of(header);
        let name = format!("hidden {name}");
        let variable = Variable {
            name,
            address,
            size,
            value_address: address,
            is_static: false,
            value,
        };
        claim_values(heap.decoder, &variable);
        heap.claim_text(&variable);
        heap.decoder.memory.variables.push(variable);
    }
}

struct Heap<'a, 'image> {
    decoder: &'a mut Decoder<'image>,
    format: &'a RecordFormat,
    bounds: Range<usize>,
}

/// Why some bytes cannot be what a pointer says they are.
type Fault = String;

impl Heap<'_, '_> {
    fn check_room(&self, range: Range<usize>) -> Result<(), Fault> {
        if range.start < self.bounds.start || range.end > self.bounds.end {
            let how = if self.bounds.contains(&range.start) {
                "runs out of"
            } else {
                "is outside"
            };
            return Err(format!(
                "which {how} the heap ({})",
                show::range(self.bounds.clone())
            ));
        }
        self.check_unclaimed(range)
    }

    fn check_unclaimed(&self, range: Range<usize>) -> Result<(), Fault> {
        match self.decoder.claimant(range) {
            Some(span) => Err(format!("which overlaps {} at {}", span.owner, span.address)),
            None => Ok(()),
        }
    }

    fn check_in_memory(&self, range: Range<usize>) -> Result<(), Fault> {
        if range.start < self.bounds.start || range.end > self.decoder.image.present.end {
            return Err("which is outside BASIC's memory".into());
        }
        self.check_unclaimed(range)
    }
}

/// Claims the bytes of a variable's value, or of each element.
pub(crate) fn claim_values(decoder: &mut Decoder, variable: &Variable) {
    for cell in variable.cells() {
        decoder.claim(
            cell.range(),
            Kind::Value,
            &variable.name,
            cell.description(),
        );
    }
}

pub(super) fn is_name_character(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'`' | b'@')
}
