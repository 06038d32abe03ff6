//! What a variable's record holds: a number, a string, an array or an alias.

use std::ops::Range;

use super::{Descriptor, Fault, Heap, claim_values, integer};
use crate::address::Address;
use crate::model::{Array, Kind, Text, Value, Variable};
use crate::show;

/// A zero in place of the dimension count, and the address of the real one.
const ALIAS_SIZE: usize = 3;
/// An alias that holds less than this has no array yet.
const LOWEST_HEADER: usize = 0x100;

#[derive(Clone, Copy)]
enum Type {
    Byte,
    Integer,
    Real,
    String,
}

impl Type {
    fn of(name: &str) -> Self {
        match name.trim_end_matches(['(', ')']).chars().next_back() {
            Some('&') => Self::Byte,
            Some('%') => Self::Integer,
            Some('$') => Self::String,
            _ => Self::Real,
        }
    }

    fn size(self) -> usize {
        match self {
            Self::Byte => 1,
            Self::Integer | Self::String => 4,
            Self::Real => 5,
        }
    }
}

impl Heap<'_, '_> {
    pub(super) fn variable(&mut self, name: String, at: usize, value_at: usize) {
        let decoded = if name.ends_with(')') {
            self.array(&name, value_at, Self::check_room)
        } else {
            let size = Type::of(&name).size();
            (self.check_room(value_at..value_at + size))
                .map(|()| (self.scalar(Type::of(&name), value_at), size))
                .map_err(|fault| format!("has a value {fault}"))
        };
        let (value, size) = decoded.unwrap_or_else(|fault| {
            self.decoder.problem(value_at, format!("{name} {fault}"));
            (Value::Damaged, 0)
        });
        let variable = Variable {
            name,
            address: Address::of(at),
            size: value_at + size - at,
            value_address: Address::of(value_at),
            is_static: false,
            value,
        };
        claim_values(self.decoder, &variable);
        self.decoder.memory.variables.push(variable);
    }

    fn scalar(&self, kind: Type, at: usize) -> Value {
        let image = self.decoder.image;
        match kind {
            Type::Byte => Value::Byte {
                value: image.byte(at),
            },
            Type::Integer => integer(image, at),
            Type::Real => (self.format.real)(image.array(at)),
            Type::String => {
                let Descriptor {
                    address,
                    length,
                    capacity,
                } = (self.format.descriptor)(image.array(at));
                let start = usize::from(address);
                Value::String(Text {
                    value: show::latin1(image.slice(start..start + usize::from(length))),
                    text_address: Address(address),
                    length: length.into(),
                    capacity: capacity.into(),
                })
            }
        }
    }

    /// The array or alias whose first byte is at `at`, and its size.
    pub(super) fn array(
        &mut self,
        name: &str,
        at: usize,
        check: fn(&Self, Range<usize>) -> Result<(), Fault>,
    ) -> Result<(Value, usize), Fault> {
        let image = self.decoder.image;
        let dimensions = (self.format.dimensions)(image.byte(at))
            .ok_or_else(|| format!("has an impossible header byte, &{:02X}", image.byte(at)))?;
        if dimensions == 0 {
            check(self, at..at + ALIAS_SIZE).map_err(|fault| format!("has a header {fault}"))?;
            let target = Some(image.word(at + 1))
                .filter(|&to| to >= LOWEST_HEADER)
                .map(Address::of);
            return Ok((Value::Alias { target, of: None }, ALIAS_SIZE));
        }

        let elements_at = at + 1 + 2 * dimensions;
        let extents: Vec<_> = (at + 1..elements_at)
            .step_by(2)
            .map(|at| image.word(at))
            .collect();
        let kind = Type::of(name);
        let count = (extents.iter())
            .try_fold(1u16, |count, &extent| count.checked_mul(extent as u16))
            .filter(|&count| count > 0)
            .ok_or("has impossible dimensions")?;
        let end = elements_at + usize::from(count) * kind.size();
        check(self, at..end).map_err(|fault| format!("has a size of {}, {fault}", end - at))?;

        let header = show::count(dimensions, "dimension");
        self.decoder.claim(at..at + 1, Kind::Header, name, header);
        for (index, extent) in extents.iter().enumerate() {
            let detail = format!("dimension {}: subscripts 0 to {}", index + 1, extent - 1);
            let cell = at + 1 + 2 * index;
            self.decoder
                .claim(cell..cell + 2, Kind::Header, name, detail);
        }
        let elements = (elements_at..end).step_by(kind.size());
        let array = Array {
            bounds: extents.iter().map(|extent| extent - 1).collect(),
            base: 0,
            elements_address: Address::of(elements_at),
            element_size: kind.size(),
            elements: elements.map(|at| self.scalar(kind, at)).collect(),
        };
        Ok((Value::Array(array), end - at))
    }

    /// Names the array behind each alias. One that no record holds, such as a LOCAL array on the
    /// stack, is decoded as the value of the first alias that points to it.
    pub(super) fn resolve_aliases(&mut self, variables: &mut [Variable]) {
        for variable in variables {
            let Value::Alias {
                target: Some(target),
                of,
            } = &mut variable.value
            else {
                continue;
            };
            let at = target.index();
            match self.decoder.claimant(at..at + 1) {
                Some(span) if span.address == *target && span.owner.ends_with("()") => {
                    *of = Some(span.owner.clone());
                }
                _ => match self.array(&variable.name, at, Self::check_in_memory) {
                    Ok((array @ Value::Array(_), _)) => {
                        variable.value = array;
                        claim_values(self.decoder, variable);
                    }
                    _ => {
                        let message =
                            format!("{} points to {target}, not to an array", variable.name);
                        self.decoder
                            .problem(variable.value_address.index() + 1, message);
                    }
                },
            }
        }
    }

    /// Claims the room of each of a variable's strings.
    pub(super) fn claim_text(&mut self, variable: &Variable) {
        const MOST_PROBLEMS: usize = 5;
        let mut problems = 0;
        for cell in variable.cells() {
            let Some(text) = cell.value().as_text() else {
                return;
            };
            let room = text.room();
            let fault = if text.length > text.capacity {
                Some(format!(
                    "is longer ({}) than its room ({})",
                    text.length, text.capacity
                ))
            } else if room.is_empty() {
                continue;
            } else {
                let fault = self.check_room(room.clone()).err();
                fault.map(|fault| format!("has its text at {}, {fault}", text.text_address))
            };
            if let Some(fault) = fault {
                problems += 1;
                if problems <= MOST_PROBLEMS {
                    self.decoder
                        .problem(cell.range().start, format!("{} {fault}", cell.name()));
                }
                continue;
            }
            let (name, end) = (cell.name(), room.start + text.length);
            let detail = format!("text of {name}: {}", cell.value().brief());
            self.decoder
                .claim(room.start..end, Kind::Text, &variable.name, detail);
            let detail = format!("room that {name} has to spare");
            self.decoder
                .claim(end..room.end, Kind::Spare, &variable.name, detail);
        }
    }
}
