//! Watching a machine run, for profilers and debuggers.
//!
//! A machine has a separate run loop for when it is watched, so an ordinary run pays nothing.

use crate::Registers;

/// Something that watches a run. It cannot change what the guest does, or how long it takes.
pub trait Observer {
    /// Called after each instruction, so `view.registers.pc` is the one about to run.
    fn instruction(&mut self, view: &View<'_>) -> Flow;

    /// Called for each transfer on the bus, during the instruction that makes it.
    fn cycle(&mut self, _cycle: BusCycle) {}
}

/// What an [`Observer`] wants next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    /// Keep running.
    Continue,
    /// Return [`Stop::Paused`](crate::Stop::Paused). The run can go on from there.
    Pause,
}

/// A machine between two instructions.
pub struct View<'a> {
    /// The CPU.
    pub registers: &'a Registers,
    /// T-states since power-on.
    pub t_states: u64,
    /// The address space.
    pub memory: &'a dyn Peek,
}

/// Reading the address space without disturbing it.
pub trait Peek {
    /// The byte that the CPU would read.
    fn peek(&self, address: u16) -> u8;

    /// Two bytes, low first.
    fn peek_word(&self, address: u16) -> u16 {
        u16::from_le_bytes([self.peek(address), self.peek(address.wrapping_add(1))])
    }
}

/// One transfer on the bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BusCycle {
    /// What kind.
    pub access: Access,
    /// The address or port.
    pub address: u16,
    /// The byte moved.
    pub data: u8,
    /// When the machine cycle began. On iz80, when its instruction began.
    pub t_states: u64,
}

/// The kinds of [`BusCycle`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    /// An opcode fetch. iz80 reports these as reads.
    Fetch,
    /// A memory read.
    Read,
    /// A memory write, whether or not there is RAM to take it.
    Write,
    /// A port read.
    In,
    /// A port write.
    Out,
}
