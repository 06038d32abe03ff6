//! Everything that can happen instead of the next instruction.
//!
//! | Response | T-states                      | Goes to                        |
//! |----------|-------------------------------|--------------------------------|
//! | NMI      | 11                            | 0x0066                         |
//! | Mode 0   | the instruction's, 2 more for each M1 | wherever it leads      |
//! | Mode 1   | 13                            | 0x0038                         |
//! | Mode 2   | 19                            | the word at I and the bus byte |
//! | Halted   | 4                             |                                |

use super::opcodes::Page;
use super::{Execution, Origin, word};
use crate::flags::PARITY;
use crate::{Boundary, Bus, Cpu, InterruptMode};

const NMI_HANDLER: u16 = 0x0066;
const MODE_1_HANDLER: u16 = 0x0038;

#[derive(Clone, Copy)]
pub(super) enum Interrupt {
    Maskable,
    NonMaskable,
}

/// Begins a step. Returns the page of the next opcode, unless an interrupt or a HALT has used up
/// the step.
#[inline(always)]
pub(super) fn cross_boundary<B: Bus>(cpu: &mut Cpu, bus: &mut B) -> Option<Page> {
    let int_is_enabled = match cpu.boundary {
        Boundary::PrefixIx => return Some(Page::Ix),
        Boundary::PrefixIy => return Some(Page::Iy),
        Boundary::AfterEi | Boundary::AfterRestoringIff1 => false,
        Boundary::Ordinary | Boundary::AfterLoadFromIr | Boundary::Halted => cpu.registers.iff1,
    };
    if let Some(interrupt) = sample(bus, int_is_enabled) {
        accept(cpu, bus, interrupt);
    } else if cpu.is_halted() {
        Execution::perform(cpu, bus, Origin::Memory, |z80| {
            z80.fetch_in_place();
            z80.boundary = Boundary::Halted;
        });
    } else {
        return Some(Page::Main);
    }
    None
}

#[inline(always)]
pub(super) fn sample<B: Bus>(bus: &mut B, int_is_enabled: bool) -> Option<Interrupt> {
    if bus.take_nmi() {
        Some(Interrupt::NonMaskable)
    } else {
        (int_is_enabled && bus.int()).then_some(Interrupt::Maskable)
    }
}

#[inline(never)]
pub(super) fn accept<B: Bus>(cpu: &mut Cpu, bus: &mut B, interrupt: Interrupt) {
    if cpu.is_halted() {
        bus.set_halted(false);
    }
    cpu.registers.iff1 = false;
    if let Interrupt::NonMaskable = interrupt {
        return Execution::perform(cpu, bus, Origin::Memory, |z80| {
            z80.fetch_in_place();
            z80.rst(NMI_HANDLER);
        });
    }

    cpu.registers.iff2 = false;
    if cpu.boundary == Boundary::AfterLoadFromIr {
        // IFF2 is cleared before the instruction has copied it.
        cpu.registers.f &= !PARITY;
    }
    let mode = cpu.registers.interrupt_mode;
    if mode == InterruptMode::Zero {
        return execute_from_device(cpu, bus);
    }
    Execution::perform(cpu, bus, Origin::Device, |z80| {
        let vector = word(z80.fetch_in_place(), z80.cpu.registers.i);
        z80.push_word(z80.pc);
        let handler = match mode {
            InterruptMode::Two => z80.read_word(vector),
            _ => MODE_1_HANDLER,
        };
        z80.go_to(handler);
    });
}

/// Mode 0 needs the whole opcode map. Taking `dyn Bus` compiles it once, not once for each bus.
fn execute_from_device(cpu: &mut Cpu, bus: &mut dyn Bus) {
    Execution::perform(cpu, bus, Origin::Device, |z80| z80.instruction(Page::Main));
}
