//! The most stack and heap that a program uses.

use crate::setup::Setup;
use lomem_machine::{Model, Peek, View};

// The ZX81's system variables.
const RAMTOP: u16 = 0x4004;
const VARS: u16 = 0x4010;
const STKEND: u16 = 0x401C;

/// The addresses of the words that bound the stack and the heap.
struct Cells {
    stack_base: u16,
    /// `None` where BASIC's stack is the CPU's.
    stack_pointer: Option<u16>,
    heap_base: u16,
    heap_top: u16,
}

pub(super) struct Peaks {
    /// In bytes.
    pub stack: u16,
    pub heap: u16,
    cells: Cells,
    /// The stack's base at the last measurement, and its lowest point since.
    stack_base: u16,
    lowest: u16,
}

impl Peaks {
    pub fn new(setup: &Setup) -> Option<Self> {
        let symbol = |name| setup.rom.symbol(name);
        let cells = match setup.model {
            Model::Zx81 => Cells {
                stack_base: RAMTOP,
                stack_pointer: None,
                heap_base: VARS,
                heap_top: STKEND,
            },
            _ => Cells {
                stack_base: symbol("STACK_BASE")?,
                stack_pointer: symbol("STACK_POINTER"),
                heap_base: symbol("HEAP_BASE")?,
                heap_top: symbol("HEAP_TOP")?,
            },
        };
        Some(Self {
            stack: 0,
            heap: 0,
            cells,
            stack_base: 0,
            lowest: u16::MAX,
        })
    }

    /// Notes BASIC's stack pointer, and returns it.
    pub fn follow_stack(&mut self, view: &View<'_>) -> u16 {
        let pointer = self
            .cells
            .stack_pointer
            .map_or(view.registers.sp, |cell| view.memory.peek_word(cell));
        self.lowest = self.lowest.min(pointer);
        pointer
    }

    /// Brings the peaks up to date. This is for between statements, when the cells agree.
    pub fn measure(&mut self, memory: &dyn Peek) {
        let word = |cell| memory.peek_word(cell);
        // If the statement has moved the stack, the move is not growth.
        let base = word(self.cells.stack_base);
        self.stack = self
            .stack
            .max(base.min(self.stack_base).saturating_sub(self.lowest));
        self.heap = self
            .heap
            .max(word(self.cells.heap_top).saturating_sub(word(self.cells.heap_base)));
        (self.stack_base, self.lowest) = (base, u16::MAX);
    }
}
