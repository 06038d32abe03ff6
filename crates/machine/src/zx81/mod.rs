//! The Sinclair ZX81.
//!
//! [`ula`] and [`television`] are the hardware, and know nothing of any ROM. The [`operator`] stands
//! in for the person who would type at it, work its cassette recorder and read its screen.

mod board;
mod edit_line;
mod entry;
mod firmware;
mod keyboard;
mod operator;
mod tape;
mod television;
#[cfg(test)]
mod tests;
mod ula;

pub use entry::enter_zx81_listing;

use crate::event::Events;
use crate::{
    BootError, BusCycle, Config, Core, DeviceState, Flow, Host, Machine, Model, Observer, Peek,
};
use crate::{Event, Registers, Startup, State, Stop, Stopwatch, View};
use board::Board;
use lomem_formats::zx81::PFile;
use lomem_vdu::Picture;
use operator::{AtWork, Operator, Surroundings};
use serde::{Deserialize, Serialize};
use ula::{RAM_START, Signals, Ula};

/// The bytes of stack in use at the prompt.
const IDLE_STACK: u16 = 4;

struct Zx81 {
    board: Board,
    stopwatch: Stopwatch,
    operator: Operator,
    surroundings: Surroundings,
    events: Events,
    /// Kept only for its allocation.
    cycles: Vec<BusCycle>,
}

/// The ZX81's devices. The television is not among them: it has a picture again after a frame.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Zx81State {
    signals: Signals,
    operator: Operator,
}

pub(crate) fn boot(config: Config<'_>) -> Result<Box<dyn Machine>, BootError> {
    if config.core != Core::Exact {
        return Err(BootError::Unsuitable(format!(
            "the zx81 machine cannot use the {} core: the CPU makes its picture, which needs \
             exact bus cycles, the refresh address and the R register",
            config.core
        )));
    }
    let board = Board::new(config.rom, config.ram)?;
    let program = match &config.startup {
        Startup::Prompt => None,
        Startup::Run(file) => {
            let file = PFile::read(&file.bytes).map_err(|error| error.to_string());
            let fits =
                |file| tape::check_fit(&file, board.ula.ram_end() - IDLE_STACK).map(|()| file);
            Some(file.and_then(fits).map_err(BootError::Unsuitable)?)
        }
    };
    Ok(Box::new(Zx81 {
        board,
        stopwatch: Stopwatch::default(),
        operator: Operator::new(program.as_ref()),
        surroundings: Surroundings::default(),
        events: Events::default(),
        cycles: Vec::new(),
    }))
}

impl Zx81 {
    fn at_work<'a>(&'a mut self, host: &'a mut Host) -> AtWork<'a> {
        AtWork {
            operator: &mut self.operator,
            surroundings: &mut self.surroundings,
            board: &mut self.board,
            stopwatch: &mut self.stopwatch,
            events: &mut self.events,
            host,
        }
    }

    /// Runs one instruction in front of an observer.
    fn step(&mut self, observer: &mut dyn Observer) {
        self.board.ula.cycles = Some(std::mem::take(&mut self.cycles));
        self.board.step();
        self.cycles = self.board.ula.cycles.take().unwrap_or_default();
        self.cycles
            .drain(..)
            .for_each(|cycle| observer.cycle(cycle));
    }
}

impl Peek for Zx81 {
    fn peek(&self, address: u16) -> u8 {
        self.board.peek(address)
    }
}

impl Machine for Zx81 {
    fn model(&self) -> Model {
        Model::Zx81
    }

    fn run(
        &mut self,
        host: &mut Host,
        until: u64,
        mut observer: Option<&mut dyn Observer>,
    ) -> Stop {
        loop {
            if self.board.now() >= self.operator.next_frame
                && let Some(stop) = self.at_work(host).frame()
            {
                return stop;
            }
            if self.board.now() >= until {
                return Stop::Elapsed;
            }
            match &mut observer {
                Some(observer) => self.step(*observer),
                None if self.operator.is_watching_closely() => self.board.step(),
                None => self.board.run(until.min(self.operator.next_frame)),
            }
            let stop = self.at_work(host).after_running();
            let stop = stop.or_else(|| self.events.pause());
            let view = View {
                registers: &self.board.cpu.registers,
                t_states: self.board.now(),
                memory: &self.board,
            };
            let flow = observer
                .as_mut()
                .map(|observer| observer.instruction(&view));
            match (stop, flow) {
                (None | Some(Stop::Elapsed), Some(Flow::Pause)) => return Stop::Paused,
                (Some(stop), _) => return stop,
                (None, _) => {}
            }
        }
    }

    fn t_states(&self) -> u64 {
        self.board.now()
    }

    fn stopwatch(&self) -> Stopwatch {
        self.stopwatch
    }

    fn registers(&self) -> Registers {
        self.board.cpu.registers
    }

    fn set_registers(&mut self, registers: Registers) {
        self.board.cpu.registers = registers;
    }

    fn poke(&mut self, address: u16, value: u8) {
        self.board.ula.poke(address, value);
    }

    fn state(&self) -> State {
        State {
            model: Model::Zx81,
            cpu: self.board.cpu,
            t_states: self.board.now(),
            stopwatch: self.stopwatch,
            memory: (0..=u16::MAX).map(|address| self.peek(address)).collect(),
            pending_call: None,
            devices: DeviceState::Zx81(Zx81State {
                signals: self.board.ula.signals.clone(),
                operator: self.operator.clone(),
            }),
        }
    }

    fn restore(&mut self, state: &State, _host: &mut Host) -> Result<(), BootError> {
        let ula = &mut self.board.ula;
        let ram = state
            .memory
            .get(usize::from(RAM_START)..usize::from(ula.ram_end()));
        match (&state.devices, ram) {
            (DeviceState::Zx81(devices), Some(ram))
                if Ula::is_plausible(&devices.signals, state.t_states) =>
            {
                ula.poke_bytes(RAM_START, ram);
                (ula.signals, ula.t_states) = (devices.signals.clone(), state.t_states);
                ula.television = Default::default();
                (self.board.cpu, self.stopwatch) = (state.cpu, state.stopwatch);
                self.operator = devices.operator.clone();
                self.surroundings = Surroundings::default();
                Ok(())
            }
            _ => Err(BootError::Unsuitable(
                "it is not the state of a zx81 machine".into(),
            )),
        }
    }

    /// A machine that has stopped to wait for a key is run on a little, in a copy, so that the
    /// television catches up.
    fn picture(&self) -> Option<Picture> {
        if !self.operator.is_waiting() || self.surroundings.is_live() {
            return Some(self.board.ula.television.picture());
        }
        let mut board = self.board.clone();
        board.run_for(6 * board::FRAME);
        Some(board.ula.television.picture())
    }

    fn show_screen(&mut self, host: &mut Host) {
        self.at_work(host).print_screen();
    }

    fn pause_at_events(&mut self) {
        self.events.want();
    }

    fn take_event(&mut self) -> Option<Event> {
        self.events.take()
    }
}
