//! The `iz80` crate on the board's bus.

use super::{FLOATING_BUS, Memory, exact};
use crate::{Access, BusCycle, Observer, Peek};
use lomem_z80::{Boundary, Cpu, InterruptMode};

const LD_A_R: u16 = 0x5FED;

/// Runs until `until`, a HALT or a write to a port, which it returns.
pub(super) fn run(
    core: &mut iz80::Cpu,
    cpu: &mut Cpu,
    memory: &mut Memory,
    t_states: &mut u64,
    until: u64,
    observer: Option<&mut dyn Observer>,
) -> Option<u8> {
    // iz80 never advances R, and its LD A,R sets no zero flag, so a loop that waits for R would
    // never end. A run that begins on that instruction borrows the other core for it.
    if memory.peek_word(cpu.registers.pc) == LD_A_R {
        return match observer {
            Some(observer) => exact::step(cpu, memory, t_states, observer),
            None => exact::run(cpu, memory, t_states, *t_states + 1),
        };
    }
    core.deserialize(&encode(cpu, *t_states))
        .expect("the state has iz80's length");
    let mut bus = Bus {
        memory,
        observer,
        t_states: *t_states,
        port_written: None,
    };
    while core.cycle_count() < until && bus.port_written.is_none() && !core.is_halted() {
        core.execute_instruction(&mut bus);
    }
    *t_states = core.cycle_count();
    *cpu = decode(&core.serialize());
    bus.port_written
}

struct Bus<'a, 'o> {
    memory: &'a mut Memory,
    observer: Option<&'o mut dyn Observer>,
    t_states: u64,
    port_written: Option<u8>,
}

impl Bus<'_, '_> {
    fn report(&mut self, access: Access, address: u16, data: u8) -> u8 {
        if let Some(observer) = &mut self.observer {
            observer.cycle(BusCycle {
                access,
                address,
                data,
                t_states: self.t_states,
            });
        }
        data
    }
}

impl iz80::Machine for Bus<'_, '_> {
    fn peek(&mut self, address: u16) -> u8 {
        self.report(Access::Read, address, self.memory.read(address))
    }

    fn poke(&mut self, address: u16, value: u8) {
        self.memory.write(address, value);
        self.report(Access::Write, address, value);
    }

    fn port_in(&mut self, port: u16) -> u8 {
        self.report(Access::In, port, FLOATING_BUS)
    }

    fn port_out(&mut self, port: u16, value: u8) {
        self.port_written = Some(port as u8);
        self.report(Access::Out, port, value);
    }
}

// iz80 shows its alternate registers and flip-flops only in its serialised state: two banks of
// eight pairs, high byte first, and then the fields below.
const R: usize = 9;
const IX: usize = 10;
const PC: usize = 32;
const IFF1: usize = 34;
const IFF2: usize = 35;
const INTERRUPT_MODE: usize = 36;
const T_STATES: usize = 37;
const HALTED: usize = 46;
const STATE_SIZE: usize = 53;

fn encode(cpu: &Cpu, t_states: u64) -> [u8; STATE_SIZE] {
    let r = &cpu.registers;
    let ir = u16::from_be_bytes([r.i, r.r()]);
    let pairs = [
        r.af(),
        r.bc(),
        r.de(),
        r.hl(),
        ir,
        r.ix,
        r.iy,
        r.sp,
        r.af_alt,
        r.bc_alt,
        r.de_alt,
        r.hl_alt,
    ];
    let mut state = [0; STATE_SIZE];
    state[..2 * pairs.len()].copy_from_slice(pairs.map(u16::to_be_bytes).as_flattened());
    state[PC..][..2].copy_from_slice(&r.pc.to_le_bytes());
    state[IFF1] = r.iff1.into();
    state[IFF2] = r.iff2.into();
    state[INTERRUPT_MODE] = r.interrupt_mode as u8;
    state[T_STATES..][..8].copy_from_slice(&t_states.to_le_bytes());
    state[HALTED] = cpu.is_halted().into();
    state
}

fn decode(state: &[u8]) -> Cpu {
    let pair = |at: usize| u16::from_be_bytes([state[at], state[at + 1]]);
    let mut cpu = Cpu::new();
    let r = &mut cpu.registers;
    [r.a, r.f, r.b, r.c, r.d, r.e, r.h, r.l, r.i] = std::array::from_fn(|index| state[index]);
    r.set_r(state[R]);
    [r.ix, r.iy, r.sp, r.af_alt, r.bc_alt, r.de_alt, r.hl_alt] =
        std::array::from_fn(|index| pair(IX + 2 * index));
    r.pc = pair(PC).swap_bytes();
    (r.iff1, r.iff2) = (state[IFF1] != 0, state[IFF2] != 0);
    r.interrupt_mode = InterruptMode::from_number(state[INTERRUPT_MODE]).unwrap_or_default();
    if state[HALTED] != 0 {
        cpu.boundary = Boundary::Halted;
    }
    cpu
}
