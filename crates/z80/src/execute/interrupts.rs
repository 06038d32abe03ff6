//! Everything that can happen instead of the next instruction.
//!
//! | Response | T-states                      | Goes to                        |
//! |----------|-------------------------------|--------------------------------|
//! | NMI      | 11                            | 0x0066                         |
//! | Mode 0   | the instruction's, 2 more for each M1 | wherever it leads      |
//! | Mode 1   | 13                            | 0x0038                         |
//! | Mode 2   | 19                            | the word at I and the bus byte |
//! | Halted   | 4                             |                                |

use super::operands::{Ix, Iy};
use super::{Execution, Origin, word};
use crate::flags::PARITY;
use crate::{Boundary, Bus, Cpu, InterruptMode};

const NMI_HANDLER: u16 = 0x0066;
const MODE_1_HANDLER: u16 = 0x0038;

/// Deals with any boundary but the ordinary one. True if that has used up the step.
#[inline(never)]
pub(super) fn cross_boundary<B: Bus>(cpu: &mut Cpu, bus: &mut B) -> bool {
    let int_is_held = match cpu.boundary {
        Boundary::PrefixIx | Boundary::PrefixIy => {
            resume_after_prefix(cpu, bus);
            return true;
        }
        Boundary::AfterEi | Boundary::AfterRestoringIff1 => true,
        Boundary::Ordinary | Boundary::AfterLoadFromIr | Boundary::Halted => false,
    };
    if bus.take_nmi() {
        accept_nmi(cpu, bus);
    } else if !int_is_held && cpu.registers.iff1 && bus.int() {
        accept_int(cpu, bus);
    } else if cpu.is_halted() {
        Execution::begin(cpu, bus, Origin::Memory).fetch_in_place();
    } else {
        cpu.boundary = Boundary::Ordinary;
        return false;
    }
    true
}

#[inline(never)]
pub(super) fn accept_nmi<B: Bus>(cpu: &mut Cpu, bus: &mut B) {
    wake(cpu, bus);
    cpu.registers.iff1 = false;
    let mut z80 = Execution::begin(cpu, bus, Origin::Memory);
    z80.fetch_in_place();
    z80.rst(NMI_HANDLER);
}

#[inline(never)]
pub(super) fn accept_int<B: Bus>(cpu: &mut Cpu, bus: &mut B) {
    if cpu.boundary == Boundary::AfterLoadFromIr {
        // IFF2 is cleared before the instruction has copied it.
        cpu.registers.f &= !PARITY;
    }
    wake(cpu, bus);
    (cpu.registers.iff1, cpu.registers.iff2) = (false, false);
    let mode = cpu.registers.interrupt_mode;
    if mode == InterruptMode::Zero {
        return execute_from_device(cpu, bus);
    }
    let mut z80 = Execution::begin(cpu, bus, Origin::Device);
    let vector = word(z80.fetch_in_place(), z80.cpu.registers.i);
    z80.push_word(z80.cpu.registers.pc);
    let handler = match mode {
        InterruptMode::Two => z80.read_word(vector),
        _ => MODE_1_HANDLER,
    };
    z80.go_to(handler);
}

#[inline(always)]
fn wake<B: Bus>(cpu: &mut Cpu, bus: &mut B) {
    if cpu.is_halted() {
        bus.set_halted(false);
    }
    cpu.boundary = Boundary::Ordinary;
}

// These two are rare, and each needs whole opcode tables. Taking `dyn Bus` compiles them once
// rather than once for each bus.

fn execute_from_device(cpu: &mut Cpu, bus: &mut dyn Bus) {
    Execution::begin(cpu, bus, Origin::Device).instruction();
}

fn resume_after_prefix(cpu: &mut Cpu, bus: &mut dyn Bus) {
    let prefix = core::mem::take(&mut cpu.boundary);
    let mut z80 = Execution::begin(cpu, bus, Origin::Memory);
    match prefix {
        Boundary::PrefixIx => z80.index_page(Ix),
        _ => z80.index_page(Iy),
    }
}
