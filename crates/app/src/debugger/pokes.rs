//! Telling BASIC of the debugger's pokes, so that it forgets what it had cached about those bytes.
//!
//! The ROM has a routine for the program's own pokes. It is run on a copy of memory, so the
//! machine spends no T-states and keeps its registers and stack.

use super::Debugger;
use lomem_machine::Machine;
use lomem_z80::{Cpu, FlatBus};

/// The routine needs a few hundred, unless it has been poked itself.
const MOST_INSTRUCTIONS: usize = 10_000;

impl Debugger {
    /// Does so if a statement is starting. At other times the cache may be half read, or on loan.
    pub(super) fn announce_pokes(&mut self) {
        let Some(note_store) = self.session.setup.rom.symbol("note_store") else {
            return self.monitor.pokes.clear();
        };
        if self.monitor.is_at_statement {
            for address in std::mem::take(&mut self.monitor.pokes) {
                announce(self.session.machine.as_mut(), note_store, address);
            }
        }
    }
}

fn announce(machine: &mut dyn Machine, note_store: u16, poked: u16) {
    let mut bus = FlatBus::new();
    for address in 0..=u16::MAX {
        bus.memory[usize::from(address)] = machine.peek(address);
    }
    let mut cpu = Cpu::new();
    cpu.registers = machine.registers();
    cpu.registers.set_hl(poked);
    (cpu.registers.a, cpu.registers.pc) = (1, note_store);

    // It has returned once it has taken a word from the stack.
    let top = cpu.registers.sp;
    let mut lowest = top;
    let has_returned = (0..MOST_INSTRUCTIONS).any(|_| {
        cpu.step(&mut bus);
        lowest = lowest.min(cpu.registers.sp);
        cpu.registers.sp == top.wrapping_add(2)
    });
    if has_returned {
        for address in (0..lowest).chain(top..=u16::MAX) {
            let byte = bus.memory[usize::from(address)];
            if byte != machine.peek(address) {
                machine.poke(address, byte);
            }
        }
    }
}
