//! The Z80's open calls. Its stack holds data too, so they are noted as they are made.

use lomem_machine::{Peek, View};

#[derive(Clone, Copy)]
pub(super) struct Call {
    /// The address of the CALL or RST.
    pub from: u16,
    /// Where its return address is on the stack.
    pub stack_pointer: u16,
    returns_to: u16,
}

/// Innermost last.
#[derive(Clone, Default)]
pub(super) struct Calls(Vec<Call>);

impl Calls {
    /// Follows an instruction that began at `from`, when the stack pointer was `earlier`.
    pub fn follow(&mut self, from: u16, earlier: u16, view: &View<'_>) {
        let stack_pointer = view.registers.sp;
        if stack_pointer == earlier {
            return;
        }
        let opcode = view.memory.peek(from);
        let is_call = opcode == 0xCD || matches!(opcode & 0xC7, 0xC4 | 0xC7);
        let called = is_call && stack_pointer == earlier.wrapping_sub(2);
        let lowest_live = u32::from(stack_pointer) + u32::from(called);
        while self
            .0
            .pop_if(|call| u32::from(call.stack_pointer) < lowest_live)
            .is_some()
        {}
        if called {
            self.0.push(Call {
                from,
                stack_pointer,
                returns_to: view.memory.peek_word(stack_pointer),
            });
        }
    }

    /// The calls whose return addresses are still in place, innermost first.
    pub fn open<'a>(&'a self, memory: &'a dyn Peek) -> impl Iterator<Item = Call> + 'a {
        self.0
            .iter()
            .rev()
            .copied()
            .filter(|call| memory.peek_word(call.stack_pointer) == call.returns_to)
    }
}
