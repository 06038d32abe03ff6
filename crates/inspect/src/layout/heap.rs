//! Chains of records: variables, arrays, FNs and PROCs.

use std::ops::Range;

use super::stack::{HiddenArray, integer};
use crate::address::Address;
use crate::decoder::Decoder;
use crate::model::{Array, Chain, Kind, Routine, Text, Value, Variable};
use crate::show;

const LINK_SIZE: usize = 2;
const LONGEST_NAME: usize = 255;
/// A zero in place of the dimension count, and the address of the real one.
const ALIAS_SIZE: usize = 3;
/// An alias that holds less than this has no array yet.
const LOWEST_HEADER: usize = 0x100;

/// What differs between one layout's records and another's.
pub(super) struct RecordFormat {
    pub ends_chain: fn(link: usize) -> bool,
    pub real: fn([u8; 5]) -> Value,
    pub descriptor: fn([u8; 4]) -> Descriptor,
    /// The number of dimensions for which an array's first byte stands. Zero marks an alias.
    pub dimensions: fn(u8) -> Option<usize>,
    /// The size of the value in a FN or PROC record.
    pub routine_size: usize,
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

/// Decodes @% and A% to Z%, which lie in a row from `base`.
pub(super) fn decode_statics(decoder: &mut Decoder, base: usize) {
    for (index, letter) in ('@'..='Z').enumerate() {
        let at = base + Type::Integer.size() * index;
        let variable = Variable {
            name: format!("{letter}%"),
            address: Address::of(at),
            size: Type::Integer.size(),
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

impl Holds {
    fn name(self) -> String {
        match self {
            Self::Variables(letter) => letter.into(),
            Self::Routines(keyword) => keyword.into(),
        }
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
    fn follow_chain(&mut self, head: usize, holds: Holds) {
        let name = holds.name();
        let mut records = Vec::new();
        let mut link = head;
        while !(self.format.ends_chain)(self.decoder.image.word(link)) {
            let record = self.decoder.image.word(link);
            let address = Address::of(record);
            if let Err(fault) = self.record(record, holds) {
                let message = if records.contains(&address) {
                    format!("the {name} chain has a cycle: this link goes back to {address}")
                } else {
                    format!("the {name} chain is broken: this link leads to {address}, {fault}")
                };
                self.decoder.problem(link, message);
                break;
            }
            records.push(address);
            link = record;
        }
        if link != head || !(self.format.ends_chain)(self.decoder.image.word(head)) {
            let head = Address::of(head);
            self.decoder.memory.chains.push(Chain {
                name,
                head,
                records,
            });
        }
    }

    fn record(&mut self, at: usize, holds: Holds) -> Result<(), Fault> {
        let name_at = at + LINK_SIZE;
        self.check_room(at..name_at + 1)?;
        let stored = (self.decoder.image.until(name_at, 0, LONGEST_NAME + 1))
            .filter(|stored| is_name(stored))
            .ok_or("where there is no record: the name is not a name")?;
        let value_at = name_at + stored.len() + 1;
        self.check_room(at..value_at)?;

        let mut name = holds.name() + &show::latin1(stored);
        if name.ends_with('(') {
            name.push(')');
        }
        self.claim_link(at, &name, "link");
        let detail = match holds {
            Holds::Variables(_) => "name without its first letter, ended by a zero",
            Holds::Routines(_) => "name, ended by a zero",
        };
        self.decoder
            .claim(name_at..value_at, Kind::Header, &name, detail);
        match holds {
            Holds::Variables(_) => self.variable(name, at, value_at),
            Holds::Routines(_) => self.routine(name, at, value_at),
        }
        Ok(())
    }

    fn claim_link(&mut self, at: usize, owner: &str, part: &str) {
        let detail = match self.decoder.image.word(at) {
            end if (self.format.ends_chain)(end) => format!("{part}: no record follows"),
            next => format!("{part}: the next record is at {}", Address::of(next)),
        };
        self.decoder
            .claim(at..at + LINK_SIZE, Kind::Link, owner, detail);
    }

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

    fn routine(&mut self, name: String, at: usize, value_at: usize) {
        let value = value_at..value_at + self.format.routine_size;
        let target = Address::of(self.decoder.image.word(value_at));
        let line = self.decoder.line_number_at(target.index());
        let detail = match line {
            Some(number) => format!("address of its definition: {target}, in line {number}"),
            None => {
                let message = format!("{name} is said to be at {target}, outside the program");
                self.decoder.problem(value_at, message);
                format!("address of its definition: {target}")
            }
        };
        self.decoder
            .claim(value.clone(), Kind::Value, &name, detail);
        let (address, size) = (Address::of(at), value.end - at);
        self.decoder.memory.routines.push(Routine {
            name,
            address,
            size,
            target,
            line,
        });
    }

    fn variable(&mut self, name: String, at: usize, value_at: usize) {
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
    fn array(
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
    fn resolve_aliases(&mut self, variables: &mut [Variable]) {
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

    fn check_in_memory(&self, range: Range<usize>) -> Result<(), Fault> {
        if range.start < self.bounds.start || range.end > self.decoder.image.present.end {
            return Err("which is outside BASIC's memory".into());
        }
        self.check_unclaimed(range)
    }

    /// Claims the room of each of a variable's strings.
    fn claim_text(&mut self, variable: &Variable) {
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

/// Whether this is a stored name: name characters, then perhaps a type, then perhaps a bracket.
fn is_name(stored: &[u8]) -> bool {
    let stem = stored.strip_suffix(b"(").unwrap_or(stored);
    let stem = match stem {
        [stem @ .., b'%' | b'$' | b'&'] => stem,
        _ => stem,
    };
    stem.iter().copied().all(is_name_character)
}

pub(super) fn is_name_character(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'`' | b'@')
}
