//! The one interface to all the computers.

use crate::{
    Core, Event, FileError, Host, Model, Observer, Peek, ProgramFile, RamSize, Registers, State,
    Stopwatch, native,
};

/// A computer that has been switched on.
pub trait Machine: Peek {
    /// Which computer.
    fn model(&self) -> Model;

    /// Runs until something stops it, or to the first instruction boundary at or after `until`
    /// T-states from power-on. Files that the guest has written are flushed when it returns.
    fn run(&mut self, host: &mut Host, until: u64, observer: Option<&mut dyn Observer>) -> Stop;

    /// T-states since power-on.
    fn t_states(&self) -> u64;

    /// When the program started and ended.
    fn stopwatch(&self) -> Stopwatch;

    /// The CPU's registers.
    fn registers(&self) -> Registers;

    /// Replaces the CPU's registers.
    fn set_registers(&mut self, registers: Registers);

    /// Writes a byte as the CPU would: ROM ignores it.
    fn poke(&mut self, address: u16, value: u8);

    /// The whole machine as plain data.
    fn state(&self) -> State;

    /// Goes back to a state, reopening the files that were open.
    fn restore(&mut self, state: &State, host: &mut Host) -> Result<(), BootError>;

    /// The latest frame, if the machine makes its own video. Otherwise the console's VDU has it.
    fn picture(&self) -> Option<lomem_vdu::Picture> {
        None
    }

    /// Writes out the screen when a run is cut short, if the machine prints nothing as it goes.
    fn show_screen(&mut self, _host: &mut Host) {}

    /// Answers [`Stop::Dump`] with an error, which the guest raises when it next runs.
    fn refuse_dump(&mut self, _error: FileError) {}

    /// Makes [`run`](Self::run) return at each [`Event`], with [`Stop::Elapsed`] for want of a
    /// better reason. The guest's T-states are the same either way.
    fn pause_at_events(&mut self) {}

    /// The event at which `run` has just returned, if it was at one.
    fn take_event(&mut self) -> Option<Event> {
        None
    }
}

/// Why [`Machine::run`] returned.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stop {
    /// The time given is up, or the program has just started. Run again to go on.
    Elapsed,
    /// The observer asked for a pause. Run again to go on.
    Paused,
    /// The guest wants a dump written to this name in its folder. Run again to go on.
    Dump(String),
    /// The guest waits for a key that will never come. Given more input, it can go on.
    InputEnded,
    /// The guest will poll for ever for a key that will never come. Run again to let it.
    Polling,
    /// The program ended or quit, with this status.
    Exit(u8),
    /// The program given at start-up ended in an untrapped error.
    Failed(Failure),
    /// The CPU is halted, and nothing can wake it.
    Halted,
    /// The machine cannot do what the guest asked.
    Fault(String),
}

/// An untrapped BASIC error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure {
    /// ERR.
    pub number: u8,
    /// The ROM's report, such as `Mistake at line 10`.
    pub report: String,
    /// True if the program was still being loaded.
    pub while_loading: bool,
    /// If so, and it is text, the line of the file that was being read.
    pub source_line: Option<u32>,
}

/// What to build.
#[derive(Clone, Debug)]
pub struct Config<'a> {
    /// Which computer.
    pub model: Model,
    /// Which Z80.
    pub core: Core,
    /// The ROM image; for `cpm`, a .COM file.
    pub rom: &'a [u8],
    /// The ZX81's RAM.
    pub ram: RamSize,
    /// What it does once it is on.
    pub startup: Startup,
    /// The words of CP/M's command tail.
    pub arguments: &'a [String],
}

/// What a machine does once it is on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Startup {
    /// Show the prompt; on `cpm`, run the .COM whatever it is.
    Prompt,
    /// Load a BASIC program, run it and leave.
    Run(ProgramFile),
}

/// Why a machine cannot be built or restored.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum BootError {
    /// The image is empty or does not fit.
    #[error("the image is {size} bytes, but the {model} machine takes 1 to {limit}")]
    RomSize {
        /// The machine.
        model: Model,
        /// The image's size.
        size: usize,
        /// The most that fits.
        limit: usize,
    },
    /// The choices do not go together, or a state does not fit the machine.
    #[error("{0}")]
    Unsuitable(String),
}

/// Switches a machine on.
pub fn boot(config: Config<'_>) -> Result<Box<dyn Machine>, BootError> {
    match config.model {
        Model::Z80 | Model::Dos86 | Model::Acorn2 | Model::Acorn4 => native::boot(config),
        Model::Cpm => crate::cpm::boot(config),
        Model::Zx81 => crate::zx81::boot(config),
    }
}
