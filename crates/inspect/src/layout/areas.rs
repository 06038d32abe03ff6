//! The five pointers that divide BASIC's memory.

use std::ops::Range;

use super::heap::{self, Holds};
use super::{
    blocks,
    stack::{self, StackFormat},
};
use crate::address::{ADDRESS_SPACE, Address};
use crate::decoder::Decoder;
use crate::model::Kind;

/// A pointer, with the name and address of the cell that holds it.
#[derive(Clone, Copy)]
pub(super) struct Pointer {
    pub name: &'static str,
    pub cell: usize,
    pub value: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Areas {
    pub page: Pointer,
    pub top: Pointer,
    pub lomem: Pointer,
    pub free: Pointer,
    pub himem: Pointer,
    /// Where BASIC's RAM ends, which is HIMEM until a program moves it.
    pub ceiling: usize,
}

impl Areas {
    /// Whether they are as a program that has not moved LOMEM below TOP would leave them.
    pub fn are_in_order(&self) -> bool {
        self.page.value < self.top.value
            && [self.top, self.lomem, self.free, self.himem].is_sorted_by_key(|it| it.value)
    }

    /// Where records may lie. If FREE makes no sense, all the room that the heap could have.
    pub fn heap(&self) -> Range<usize> {
        match (self.lomem.value, self.free.value, self.himem.value) {
            (lomem, free, _) if lomem <= free => lomem..free,
            (lomem, free, himem) if lomem < himem && free < self.top.value => lomem..himem,
            _ => self.page.value..ADDRESS_SPACE,
        }
    }

    pub fn heap_is_sound(&self) -> bool {
        [self.lomem, self.free, self.himem].is_sorted_by_key(|it| it.value)
    }

    /// Decodes the heap and the stack, once the program has been decoded.
    pub fn decode(
        &self,
        decoder: &mut Decoder,
        format: &StackFormat,
        heads: &[(usize, Holds)],
        stack_pointer: Option<usize>,
    ) {
        heap::decode(decoder, format.records, self.heap(), heads);
        if !self.heap_is_sound() {
            return;
        }
        let is_readable = stack::is_ours(decoder.image) || format.saves_are_documented;
        if let Some(top) = stack_pointer.filter(|&top| is_readable && top >= self.free.value) {
            for hidden in stack::decode(decoder, format, top..self.himem.value) {
                heap::claim_hidden(decoder, format.records, self.heap(), hidden);
            }
            if format.has_loops {
                let detail = "the interpreter's return addresses and operands";
                decoder.claim(top..self.himem.value, Kind::Scratch, "stack", detail);
            }
        }
        blocks::decode(decoder, self.heap());
    }

    /// Names the regions, once the lines and records have claimed their bytes.
    pub fn divide(&self, decoder: &mut Decoder, program_end: usize, stack_pointer: Option<usize>) {
        for pair in [self.lomem, self.free, self.himem].windows(2) {
            let [low, high] = [pair[0], pair[1]];
            if low.value > high.value {
                let [above, below] = [low, high].map(|it| Address::of(it.value));
                let message = format!("{} ({below}) is below {} ({above})", high.name, low.name);
                decoder.problem(high.cell, message);
            }
        }
        decoder.region("program", Kind::Program, self.page.value..program_end);
        decoder.memory.usage.program = program_end.saturating_sub(self.page.value);
        if !self.heap_is_sound() {
            decoder.region("heap and stack", Kind::Free, program_end..self.ceiling);
            return;
        }
        decoder.region("heap", Kind::Garbage, self.heap());
        decoder.memory.usage.heap = self.heap().len();
        decoder.stack_and_free_space(self.free.value..self.himem.value, stack_pointer);
        self.mark_former_stack(decoder);
        decoder.region("below LOMEM", Kind::User, program_end..self.lomem.value);
        decoder.region("above HIMEM", Kind::User, self.himem.value..self.ceiling);
    }

    /// A program that lowers HIMEM gains bytes on which the stack stood until then.
    fn mark_former_stack(&self, decoder: &mut Decoder) {
        const DEPTH: usize = 128;
        let former = self.ceiling.saturating_sub(DEPTH).max(self.himem.value)..self.ceiling;
        let detail = "the stack was here before HIMEM was moved";
        decoder.claim(former, Kind::Stack, "above HIMEM", detail);
    }
}
