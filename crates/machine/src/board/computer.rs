//! A [`Board`] and its devices, as a [`Machine`].

use super::Board;
use crate::{
    BootError, DeviceState, FileError, Flow, Host, Machine, Model, Observer, Peek, Registers,
};
use crate::{Event, State, Stop, Stopwatch, View};

/// What answers the guest's calls.
pub(crate) trait Devices {
    /// Answers a write to `port`, which the CPU has just finished. `None` lets it run on.
    ///
    /// After [`Stop::InputEnded`] the same call is made again, so it must have changed nothing.
    fn call(&mut self, port: u8, board: &mut Board, host: &mut Host) -> Option<Stop>;

    /// Writes out buffered data. An error is reported at the guest's next use of that file.
    fn flush(&mut self) {}

    fn state(&self) -> DeviceState;

    fn restore(&mut self, state: &DeviceState, host: &mut Host) -> Result<(), BootError>;

    fn refuse_dump(&mut self, _error: FileError, _board: &mut Board) {}
}

pub(crate) struct Computer<D> {
    model: Model,
    board: Board,
    devices: D,
    pending_call: Option<u8>,
}

impl<D: Devices> Computer<D> {
    pub fn new(model: Model, board: Board, devices: D) -> Self {
        Self {
            model,
            board,
            devices,
            pending_call: None,
        }
    }

    fn run_freely(&mut self, host: &mut Host, until: u64) -> Stop {
        loop {
            if let Some(stop) = self
                .answer_call(host)
                .or_else(|| self.reason_to_stop(until))
            {
                return stop;
            }
            self.pending_call = self.board.run(until);
        }
    }

    fn run_observed(&mut self, host: &mut Host, until: u64, observer: &mut dyn Observer) -> Stop {
        loop {
            if self.pending_call.is_none() {
                if let Some(stop) = self.reason_to_stop(until) {
                    return stop;
                }
                self.pending_call = self.board.step(observer);
            }
            let stop = self.answer_call(host);
            if stop == Some(Stop::InputEnded) {
                return Stop::InputEnded;
            }
            let Board {
                cpu,
                t_states,
                memory,
                ..
            } = &self.board;
            match (
                stop,
                observer.instruction(&View {
                    registers: &cpu.registers,
                    t_states: *t_states,
                    memory,
                }),
            ) {
                (None | Some(Stop::Elapsed), Flow::Pause) => return Stop::Paused,
                (Some(stop), _) => return stop,
                (None, Flow::Continue) => {}
            }
        }
    }

    fn answer_call(&mut self, host: &mut Host) -> Option<Stop> {
        let stop = self.devices.call(self.pending_call?, &mut self.board, host);
        if stop != Some(Stop::InputEnded) {
            self.pending_call = None;
        }
        stop.or_else(|| self.board.events.pause())
    }

    fn reason_to_stop(&self, until: u64) -> Option<Stop> {
        if self.board.cpu.is_halted() {
            Some(Stop::Halted)
        } else {
            (self.board.t_states >= until).then_some(Stop::Elapsed)
        }
    }
}

impl<D> Peek for Computer<D> {
    fn peek(&self, address: u16) -> u8 {
        self.board.memory.read(address)
    }
}

impl<D: Devices> Machine for Computer<D> {
    fn model(&self) -> Model {
        self.model
    }

    fn run(&mut self, host: &mut Host, until: u64, observer: Option<&mut dyn Observer>) -> Stop {
        let stop = match observer {
            None => self.run_freely(host, until),
            Some(observer) => self.run_observed(host, until, observer),
        };
        self.devices.flush();
        stop
    }

    fn t_states(&self) -> u64 {
        self.board.t_states
    }

    fn stopwatch(&self) -> Stopwatch {
        self.board.stopwatch
    }

    fn registers(&self) -> Registers {
        self.board.cpu.registers
    }

    fn set_registers(&mut self, registers: Registers) {
        self.board.cpu.registers = registers;
    }

    fn poke(&mut self, address: u16, value: u8) {
        self.board.memory.write(address, value);
    }

    fn state(&self) -> State {
        State {
            model: self.model,
            cpu: self.board.cpu,
            t_states: self.board.t_states,
            stopwatch: self.board.stopwatch,
            memory: self.board.memory.image().to_vec(),
            pending_call: self.pending_call,
            devices: self.devices.state(),
        }
    }

    fn restore(&mut self, state: &State, host: &mut Host) -> Result<(), BootError> {
        if state.model != self.model || state.memory.len() != self.board.memory.image().len() {
            return Err(BootError::Unsuitable(format!(
                "it is not the state of a {} machine",
                self.model
            )));
        }
        self.devices.restore(&state.devices, host)?;
        self.board.cpu = state.cpu;
        self.board.t_states = state.t_states;
        self.board.stopwatch = state.stopwatch;
        self.board.memory.write_bytes(0, &state.memory);
        self.pending_call = state.pending_call;
        Ok(())
    }

    fn refuse_dump(&mut self, error: FileError) {
        self.devices.refuse_dump(error, &mut self.board);
    }

    fn pause_at_events(&mut self) {
        self.board.events.want();
    }

    fn take_event(&mut self) -> Option<Event> {
        self.board.events.take()
    }
}
