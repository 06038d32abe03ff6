//! The CPU's state between instructions, and the ways to run it.

use crate::{Bus, Registers, execute};

/// What the last step left for the next one to take into account.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Boundary {
    /// Nothing.
    #[default]
    Ordinary,
    /// EI has just run, so INT waits for one more instruction.
    AfterEi,
    /// `LD A,I` or `LD A,R` has just run. If INT is accepted now, the parity flag reads 0.
    AfterLoadFromIr,
    /// RETN or RETI has just changed IFF1, too late for INT to be accepted at once.
    AfterRestoringIff1,
    /// HALT has run, and no interrupt has come yet.
    Halted,
    /// The step ended on a DD that followed another prefix. No interrupt is accepted.
    PrefixIx,
    /// The step ended on an FD that followed another prefix. No interrupt is accepted.
    PrefixIy,
}

/// A Z80. It is plain data: copy it to take a snapshot.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cpu {
    /// The register file.
    pub registers: Registers,
    /// F if the last instruction computed flags, otherwise 0. It shows in the flags of SCF and CCF.
    pub q: u8,
    /// What the last step left behind.
    pub boundary: Boundary,
}

impl Cpu {
    /// A CPU just after power-on: AF and SP are 0xFFFF and the rest is zero.
    pub fn new() -> Self {
        let mut cpu = Self {
            registers: Registers::default(),
            q: 0,
            boundary: Boundary::Ordinary,
        };
        cpu.registers.set_af(0xFFFF);
        cpu.registers.sp = 0xFFFF;
        cpu
    }

    /// Pulses RESET, which clears PC, I, R and the interrupt state and keeps other registers.
    pub fn reset(&mut self) {
        let registers = &mut self.registers;
        (registers.pc, registers.wz, registers.i) = (0, 0, 0);
        registers.set_r(0);
        (registers.iff1, registers.iff2) = (false, false);
        registers.interrupt_mode = crate::InterruptMode::Zero;
        (self.q, self.boundary) = (0, Boundary::Ordinary);
    }

    /// Whether the CPU is waiting in HALT. PC is then the address after the HALT.
    #[inline(always)]
    pub fn is_halted(&self) -> bool {
        self.boundary == Boundary::Halted
    }

    /// Runs one instruction, one interrupt response, or one fetch while halted.
    ///
    /// One pass of a repeating block instruction is a step. So is each redundant prefix, so that
    /// a step always ends.
    #[inline(never)]
    pub fn step<B: Bus>(&mut self, bus: &mut B) {
        execute::step(self, bus);
    }

    /// Takes steps for as long as `keep_going`, which is asked before each, says so. This is
    /// faster than calling [`step`](Self::step) in a loop.
    #[inline(never)]
    pub fn run_while<B: Bus>(
        &mut self,
        bus: &mut B,
        keep_going: impl FnMut(&Self, &mut B) -> bool,
    ) {
        execute::run_while(self, bus, keep_going);
    }
}

impl Default for Cpu {
    fn default() -> Self {
        Self::new()
    }
}
