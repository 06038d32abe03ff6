//! Pausing when BASIC comes to a line.

use crate::setup::Setup;
use anyhow::{Context, Result};
use lomem_machine::{Flow, Model, Observer, Peek, View};

/// The ZX81's system variable that holds the number of the running line.
const PPC: u16 = 0x4007;

/// Pauses just before the first statement that is run on one line.
pub(super) struct LineWatch {
    line: u16,
    /// The cell that changes as each statement starts, and what it last held.
    cell: u16,
    seen: u16,
    /// How to get from that cell to a line's number, unless it holds one.
    program: Option<Program>,
}

/// Where a ROM keeps its program, from its symbols.
struct Program {
    page_high_byte: u16,
    first_line: u16,
    length: u16,
    number: [u16; 2],
}

impl LineWatch {
    pub fn new(setup: &Setup, memory: &dyn Peek, line: u16) -> Result<Self> {
        let symbol = |name| {
            let value = setup.rom.symbol(name);
            value.context("--dump-at needs a built-in ROM, to know where BASIC is in the program")
        };
        let (cell, program) = if setup.model == Model::Zx81 {
            (PPC, None)
        } else {
            let program = Program {
                page_high_byte: symbol("PROGRAM_PAGE")
                    .or_else(|_| symbol("PROGRAM_BASE").map(|at| at + 1))?,
                first_line: symbol("FIRST_LINE_OFFSET")?,
                length: symbol("LINE_LENGTH")?,
                number: [symbol("LINE_NUMBER_LOW")?, symbol("LINE_NUMBER_HIGH")?],
            };
            (symbol("CURRENT_STATEMENT")?, Some(program))
        };
        Ok(Self {
            line,
            cell,
            seen: memory.peek_word(cell),
            program,
        })
    }
}

impl Program {
    /// The number of the line that holds an address. An Acorn line begins at the CR before it.
    fn line_at(&self, memory: &dyn Peek, address: u16) -> Option<u16> {
        let mut start = u16::from_le_bytes([0, memory.peek(self.page_high_byte)]);
        while start <= address {
            let header = |offset| memory.peek(start.wrapping_add(self.first_line + offset));
            let length = Some(header(self.length)).filter(|&length| length > 0)?;
            let next = start.checked_add(length.into())?;
            if address < next {
                return Some(u16::from_le_bytes(self.number.map(header)));
            }
            start = next;
        }
        None
    }
}

impl Observer for LineWatch {
    fn instruction(&mut self, view: &View<'_>) -> Flow {
        let now = view.memory.peek_word(self.cell);
        if now == std::mem::replace(&mut self.seen, now) {
            return Flow::Continue;
        }
        let line = self
            .program
            .as_ref()
            .map_or(Some(now), |it| it.line_at(view.memory, now));
        if line == Some(self.line) {
            Flow::Pause
        } else {
            Flow::Continue
        }
    }
}
