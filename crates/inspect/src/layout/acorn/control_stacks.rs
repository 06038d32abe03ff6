//! The FOR, REPEAT and GOSUB tables in page 5.

use super::{Acorn, FOR_DEPTH, GOSUB_DEPTH, RECORDS, REPEAT_DEPTH};
use crate::address::Address;
use crate::decoder::Decoder;
use crate::layout::{fields, stack};
use crate::model::Kind;

const GOSUB_STACK: usize = 0x5CC;
const FOR_FRAME: usize = 15;
const MOST_FORS: usize = 10;
const MOST_REPEATS: usize = 20;
const MOST_GOSUBS: usize = 26;

impl Acorn {
    pub(super) fn control_stacks(&self, decoder: &mut Decoder) {
        self.for_stack(decoder);
        address_stack(
            decoder,
            "REPEAT",
            self.repeat_stack,
            MOST_REPEATS,
            REPEAT_DEPTH,
        );
        address_stack(decoder, "GOSUB", GOSUB_STACK, MOST_GOSUBS, GOSUB_DEPTH);
        decoder.claim(
            0x500..0x600,
            Kind::User,
            "user RAM",
            "the gap between the control stacks",
        );
    }

    fn for_stack(&self, decoder: &mut Decoder) {
        let open = depth(decoder, "FOR", FOR_DEPTH, FOR_FRAME, MOST_FORS);
        for at in (0..open).map(|index| self.for_stack + index * FOR_FRAME) {
            let image = decoder.image;
            let is_real = image.byte(at + 2) == 5;
            let [step, limit] = [at + 3, at + 8].map(|at| match is_real {
                true => (RECORDS.real)(image.array(at)),
                false => stack::integer(image, at),
            });
            let counter = image.word(at);
            let cells = decoder
                .memory
                .variables
                .iter()
                .flat_map(|variable| variable.cells());
            let name = (cells.into_iter().find(|cell| cell.range().start == counter)).map_or_else(
                || format!("the value at {}", Address::of(counter)),
                |cell| cell.name(),
            );
            let body = place(decoder, image.word(at + 13));
            let text = format!("FOR {name} TO {limit} STEP {step}, going back to {body}");
            decoder.frame(at..at + FOR_FRAME, "FOR stack", text);
        }
        let table = self.for_stack..self.for_stack + MOST_FORS * FOR_FRAME;
        decoder.claim(table, Kind::DeadStack, "FOR stack", "not in use");
    }
}

/// A table of addresses: all the low bytes, then all the high bytes.
fn address_stack(
    decoder: &mut Decoder,
    keyword: &str,
    table: usize,
    most: usize,
    depth_cell: usize,
) {
    let owner = format!("{keyword} stack");
    for low in table..table + depth(decoder, keyword, depth_cell, 1, most) {
        let high = low + most;
        let address = u16::from_le_bytes([low, high].map(|at| decoder.image.byte(at)));
        let text = format!(
            "{keyword}, going back to {}",
            place(decoder, address.into())
        );
        decoder.claim(
            high..high + 1,
            Kind::Stack,
            &owner,
            format!("{text}: high byte"),
        );
        decoder.frame(low..low + 1, &owner, text);
    }
    decoder.claim(
        table..table + 2 * most,
        Kind::DeadStack,
        &owner,
        "not in use",
    );
}

/// How many entries of a control stack are open.
fn depth(decoder: &mut Decoder, keyword: &str, cell: usize, unit: usize, most: usize) -> usize {
    let stored = usize::from(decoder.image.byte(cell));
    if stored % unit != 0 || stored / unit > most {
        decoder.problem(cell, format!("the {keyword} depth cannot be {stored}"));
    }
    most.min(stored / unit)
}

fn place(decoder: &Decoder, at: usize) -> String {
    fields::place(decoder, at).unwrap_or_else(|| Address::of(at).to_string())
}
