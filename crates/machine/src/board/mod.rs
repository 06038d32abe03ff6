//! A Z80 with a flat 64K of memory: every machine but the ZX81.
//!
//! The guest asks the host for something with `OUT (n),A`. The CPU then pauses, and the machine's
//! [`Devices`] answer in its registers and memory, in no T-states unless they choose to spend some.

mod computer;
mod exact;
mod iz80;
mod memory;

pub(crate) use computer::{Computer, Devices};
pub(crate) use memory::Memory;

use crate::event::Events;
use crate::{Core, Cpu, Host, Input, Model, Observer, Peek, Stopwatch};
use std::time::{Duration, Instant};

/// T-states in a hundredth of a second.
pub(crate) const CENTISECOND: u64 = Model::Z80.clock_hz() / 100;

const NANOSECONDS_PER_T_STATE: u64 = 1_000_000_000 / Model::Z80.clock_hz();

/// Looks at the keyboard that are fewer T-states apart than this leave no time for other work.
const QUICK_POLL: u64 = 8000;

/// What a port reads as when nothing drives the bus.
const FLOATING_BUS: u8 = 0xFF;

/// The CPU, its memory and the time.
pub(crate) struct Board {
    pub cpu: Cpu,
    pub memory: Memory,
    pub t_states: u64,
    pub stopwatch: Stopwatch,
    pub events: Events,
    processor: Processor,
    /// When the present run of quick looks at the keyboard began, and when the latest was.
    polling: (u64, u64),
}

enum Processor {
    Exact,
    Iz80(Box<::iz80::Cpu>),
}

impl Board {
    pub fn new(core: Core, memory: Memory) -> Self {
        let processor = match core {
            Core::Exact => Processor::Exact,
            Core::Iz80 => Processor::Iz80(Box::new(::iz80::Cpu::new_z80())),
        };
        Self {
            cpu: Cpu::new(),
            memory,
            t_states: 0,
            stopwatch: Stopwatch::default(),
            events: Events::default(),
            processor,
            polling: (0, 0),
        }
    }

    /// Runs a jump to `address` from a boot overlay, which covers address 0 for one instruction.
    pub fn boot_through_overlay(&mut self, address: u16) {
        let [low, high] = address.to_le_bytes();
        let covered = self.memory.overlay([0xC3, low, high]);
        self.run(self.t_states + 1);
        self.memory.overlay(covered);
    }

    /// The word on top of the stack: where the routine that has just been called will return to.
    pub fn return_address(&self) -> u16 {
        self.memory.peek_word(self.cpu.registers.sp)
    }

    /// Waits for a key, for at most `timeout` T-states. The clock moves on by the time spent: what
    /// it really was if a person is there, and otherwise nothing, or all of `timeout` if no key came.
    pub fn wait_for_key(&mut self, host: &mut Host, timeout: Option<u64>) -> Input {
        let began = host.console.is_interactive().then(Instant::now);
        let input = host.console.read_key(timeout.map(duration_of));
        self.t_states += match (input, timeout, began) {
            (Input::TimedOut | Input::Ended, Some(timeout), _) => timeout,
            (_, _, Some(began)) => t_states_in(began.elapsed()).min(timeout.unwrap_or(u64::MAX)),
            (_, _, None) => 0,
        };
        input
    }

    /// Notes a look at the keyboard or the mouse that does not wait. A program that does little else
    /// is waiting for a person, so it is held to about its real speed, which spares the host's CPU.
    pub fn note_poll(&mut self, host: &mut Host) {
        let (now, (first, latest)) = (self.t_states, self.polling);
        let is_quick = now.wrapping_sub(latest) < QUICK_POLL;
        let is_due = is_quick && now.wrapping_sub(first) >= CENTISECOND;
        if is_due && host.console.is_interactive() {
            host.console.pause(duration_of(CENTISECOND * 9 / 10));
        }
        self.polling = (if is_quick && !is_due { first } else { now }, now);
    }

    /// Lets time pass with the CPU held still, and real time too if a person is there.
    pub fn wait(&mut self, host: &mut Host, t_states: u64) {
        if host.console.is_interactive() {
            host.console.pause(duration_of(t_states));
        }
        self.t_states += t_states;
    }

    /// Runs until `until`, a HALT or a write to a port, which it returns.
    fn run(&mut self, until: u64) -> Option<u8> {
        match &mut self.processor {
            Processor::Exact => {
                exact::run(&mut self.cpu, &mut self.memory, &mut self.t_states, until)
            }
            Processor::Iz80(core) => iz80::run(
                core,
                &mut self.cpu,
                &mut self.memory,
                &mut self.t_states,
                until,
                None,
            ),
        }
    }

    /// Runs one instruction, showing its bus cycles to `observer`. Returns the port it wrote, if any.
    fn step(&mut self, observer: &mut dyn Observer) -> Option<u8> {
        match &mut self.processor {
            Processor::Exact => exact::step(
                &mut self.cpu,
                &mut self.memory,
                &mut self.t_states,
                observer,
            ),
            Processor::Iz80(core) => {
                let until = self.t_states + 1;
                iz80::run(
                    core,
                    &mut self.cpu,
                    &mut self.memory,
                    &mut self.t_states,
                    until,
                    Some(observer),
                )
            }
        }
    }
}

fn duration_of(t_states: u64) -> Duration {
    Duration::from_nanos(t_states.saturating_mul(NANOSECONDS_PER_T_STATE))
}

fn t_states_in(duration: Duration) -> u64 {
    duration.as_nanos() as u64 / NANOSECONDS_PER_T_STATE
}
