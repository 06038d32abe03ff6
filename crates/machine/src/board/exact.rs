//! lomem's own core on the board's bus.

use super::{FLOATING_BUS, Memory};
use crate::{Access, BusCycle, Observer};
use lomem_z80::{Bus, Cpu, t_states};

/// Runs until `until`, a HALT or a write to a port, which it returns.
pub(super) fn run(
    cpu: &mut Cpu,
    memory: &mut Memory,
    t_states: &mut u64,
    until: u64,
) -> Option<u8> {
    let mut bus = BoardBus {
        memory,
        t_states: *t_states,
        until,
        port_written: None,
        watcher: (),
    };
    cpu.run_while(&mut bus, |_, bus| bus.t_states < bus.until);
    *t_states = bus.t_states;
    bus.port_written
}

/// Runs one instruction in front of an observer. Returns the port it wrote, if any.
pub(super) fn step(
    cpu: &mut Cpu,
    memory: &mut Memory,
    t_states: &mut u64,
    observer: &mut dyn Observer,
) -> Option<u8> {
    let mut bus = BoardBus {
        memory,
        t_states: *t_states,
        until: 0,
        port_written: None,
        watcher: observer,
    };
    cpu.step(&mut bus);
    *t_states = bus.t_states;
    bus.port_written
}

/// Who sees the bus cycles. With `()` the reporting compiles to nothing.
trait Watcher {
    fn see(&mut self, cycle: BusCycle);
}

impl Watcher for () {
    #[inline(always)]
    fn see(&mut self, _cycle: BusCycle) {}
}

impl Watcher for &mut dyn Observer {
    #[inline]
    fn see(&mut self, cycle: BusCycle) {
        self.cycle(cycle);
    }
}

struct BoardBus<'a, W> {
    memory: &'a mut Memory,
    t_states: u64,
    /// Set to zero to end the run, so that the loop has only one thing to test.
    until: u64,
    port_written: Option<u8>,
    watcher: W,
}

impl<W: Watcher> BoardBus<'_, W> {
    #[inline(always)]
    fn transfer(&mut self, access: Access, address: u16, data: u8, length: u64) -> u8 {
        self.watcher.see(BusCycle {
            access,
            address,
            data,
            t_states: self.t_states,
        });
        self.t_states = self.t_states.wrapping_add(length);
        data
    }
}

impl<W: Watcher> Bus for BoardBus<'_, W> {
    #[inline(always)]
    fn fetch(&mut self, address: u16, _refresh: u16) -> u8 {
        self.transfer(
            Access::Fetch,
            address,
            self.memory.read(address),
            t_states::FETCH,
        )
    }

    #[inline(always)]
    fn read(&mut self, address: u16) -> u8 {
        self.transfer(
            Access::Read,
            address,
            self.memory.read(address),
            t_states::MEMORY,
        )
    }

    #[inline(always)]
    fn write(&mut self, address: u16, value: u8) {
        self.memory.write(address, value);
        self.transfer(Access::Write, address, value, t_states::MEMORY);
    }

    #[inline]
    fn input(&mut self, port: u16) -> u8 {
        self.transfer(Access::In, port, FLOATING_BUS, t_states::PORT)
    }

    #[inline]
    fn output(&mut self, port: u16, value: u8) {
        (self.port_written, self.until) = (Some(port as u8), 0);
        self.transfer(Access::Out, port, value, t_states::PORT);
    }

    #[inline(always)]
    fn idle(&mut self, _address: u16, t_states: u8) {
        self.t_states = self.t_states.wrapping_add(t_states.into());
    }

    #[inline]
    fn set_halted(&mut self, _halted: bool) {
        self.until = 0;
    }
}
