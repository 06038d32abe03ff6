//! The six kinds of variable record.

use std::ops::Range;

use lomem_formats::zx81::system::END_OF_VARIABLES;

use super::{NUMBER_SIZE, number_at, text_of};
use crate::address::Address;
use crate::decoder::Decoder;
use crate::image::Image;
use crate::layout::heap::claim_values;
use crate::model::{Array, Kind, Text, Value, Variable};

/// The top three bits of a record's first byte.
const STRING: u8 = 0b010;
const NUMBER: u8 = 0b011;
const NUMBER_ARRAY: u8 = 0b100;
const LONG_NAME: u8 = 0b101;
const CHARACTER_ARRAY: u8 = 0b110;
const LOOP: u8 = 0b111;

/// A first byte and a size word.
const SIZED_HEADER: usize = 3;
const LAST_OF_NAME: u8 = 0x80;

pub(super) fn decode(decoder: &mut Decoder, area: Range<usize>) {
    let mut at = area.start;
    while at < area.end && decoder.image.byte(at) != END_OF_VARIABLES {
        let variable = match record(decoder.image, at..area.end - 1) {
            Ok(variable) => variable,
            Err(problem) => return decoder.problem(at, problem),
        };
        let header = at..variable.value_address.index();
        decoder.claim(
            header,
            Kind::Header,
            &variable.name,
            "its kind, name and size",
        );
        claim_values(decoder, &variable);
        at += variable.size;
        decoder.memory.variables.push(variable);
    }
    if at + 1 == area.end {
        decoder.claim(at..area.end, Kind::Header, "variables", "end marker");
    } else {
        decoder.problem(at, "the variables do not end just below E_LINE");
    }
}

/// The record at the start of `room`.
fn record(image: &Image, room: Range<usize>) -> Result<Variable, String> {
    let (at, first) = (room.start, image.byte(room.start));
    let mut name = text_of(&[first & 0x1F | 0x20]);
    let sized_end = at + SIZED_HEADER + image.word(at + 1);
    let (value_at, end) = match first >> 5 {
        NUMBER => (at + 1, at + 1 + NUMBER_SIZE),
        LOOP => (at + 1, at + 1 + 3 * NUMBER_SIZE + 2),
        STRING => (at + SIZED_HEADER, sized_end),
        NUMBER_ARRAY | CHARACTER_ARRAY => {
            let rank = usize::from(image.byte(at + SIZED_HEADER));
            (at + SIZED_HEADER + 1 + 2 * rank, sized_end)
        }
        LONG_NAME => {
            let rest = image.slice(at + 1..room.end);
            let length = rest
                .iter()
                .take_while(|&&code| code & LAST_OF_NAME == 0)
                .count()
                + 1;
            let codes = image
                .slice(at + 1..at + 1 + length)
                .iter()
                .map(|code| code & !LAST_OF_NAME);
            name += &text_of(&codes.collect::<Vec<_>>());
            (at + 1 + length, at + 1 + length + NUMBER_SIZE)
        }
        _ => return Err(format!("no variable starts with the byte &{first:02X}")),
    };
    if end > room.end || value_at > end {
        return Err(format!("the size of the record of {name} is wrong"));
    }
    let number = |index: usize| number_at(image, value_at + index * NUMBER_SIZE);
    let (suffix, value) = match first >> 5 {
        STRING => ("$", string(image, value_at..end)),
        NUMBER_ARRAY => ("()", array(image, at, value_at..end, false)?),
        CHARACTER_ARRAY => ("$()", array(image, at, value_at..end, true)?),
        LOOP => {
            let [value, limit, step] = [0, 1, 2].map(|index| number(index).value);
            let line = image.word(end - 2) as u16;
            (
                "",
                Value::Loop {
                    value,
                    limit,
                    step,
                    line,
                },
            )
        }
        _ => ("", Value::Real(number(0))),
    };
    Ok(Variable {
        name: name + suffix,
        address: Address::of(at),
        size: end - at,
        value_address: Address::of(value_at),
        is_static: false,
        value,
    })
}

fn string(image: &Image, range: Range<usize>) -> Value {
    Value::String(Text {
        value: text_of(image.slice(range.clone())),
        text_address: Address::of(range.start),
        length: range.len(),
        capacity: range.len(),
    })
}

/// The elements of a character array are its single characters.
fn array(image: &Image, record: usize, data: Range<usize>, is_text: bool) -> Result<Value, String> {
    let dimensions = (record + SIZED_HEADER + 1..data.start).step_by(2);
    let bounds: Vec<usize> = dimensions.map(|at| image.word(at)).collect();
    let element_size = if is_text { 1 } else { NUMBER_SIZE };
    let size = bounds
        .iter()
        .try_fold(element_size, |size, &bound| size.checked_mul(bound));
    if bounds.is_empty() || size != Some(data.len()) {
        return Err("an array's dimensions do not match its size".into());
    }
    let element = |at| match is_text {
        true => string(image, at..at + 1),
        false => Value::Real(number_at(image, at)),
    };
    Ok(Value::Array(Array {
        bounds,
        base: 1,
        elements_address: Address::of(data.start),
        element_size,
        elements: data.step_by(element_size).map(element).collect(),
    }))
}
