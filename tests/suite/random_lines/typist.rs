//! Typing lines into a ROM, and watching for signs of a crash.

use crate::support::{Rom, Sandbox};
use lomem_inspect::{Image, decode};
use lomem_machine::{
    Access, BusCycle, Config, Console, Core, ESCAPE, Flow, Folder, Host, Input, Machine, Model,
};
use lomem_machine::{Observer, ProgramFile, RamSize, Startup, Stop, View};
use lomem_vdu::{Dialect, Mode, Vdu};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::ops::Range;
use std::rc::Rc;
use std::time::Duration;

/// T-states that a line may run for before Escape is pressed.
const PATIENCE: u64 = 1_500_000;

/// T-states within which Escape must then bring back the prompt. One statement can be slow.
const ESCAPE_TIME: u64 = 60_000_000;

/// A machine's ROM, and the addresses at which it lies.
pub struct Subject {
    model: Model,
    rom: Vec<u8>,
    code: Range<usize>,
}

impl Subject {
    pub fn new(machine: &str) -> Self {
        let Rom {
            bytes: rom,
            symbols,
        } = Rom::of(machine);
        let base = usize::from(symbols["ROM_BASE"]);
        Self {
            model: machine.parse().unwrap(),
            code: base..base + rom.len(),
            rom,
        }
    }

    /// Types the lines into a fresh machine, and says what went wrong.
    pub fn fault(&self, lines: &[String]) -> Option<String> {
        let sandbox = Sandbox::new();
        let mut typist = Typist::new(self, &sandbox);
        // A handler may trap Escape for ever, and *EXEC may read what *SPOOL writes.
        let may_be_endless = lines
            .iter()
            .any(|line| line.contains("ERR") || line.contains("*E"));
        match typist.try_lines(lines) {
            Err(Trouble::Crash(fault)) => Some(fault),
            Err(Trouble::Busy) if !may_be_endless => {
                Some("Escape does not bring back the prompt".into())
            }
            Err(Trouble::Busy) | Ok(()) => None,
        }
    }
}

enum Trouble {
    Busy,
    Crash(String),
}

struct Typist {
    machine: Box<dyn Machine>,
    host: Host,
    wires: Rc<RefCell<Wires>>,
    guard: Guard,
}

impl Typist {
    fn new(subject: &Subject, sandbox: &Sandbox) -> Self {
        let Subject { model, rom, code } = subject;
        let config = Config {
            model: *model,
            core: Core::Exact,
            rom,
            ram: RamSize::default(),
            startup: Startup::Prompt,
            arguments: &[],
        };
        let wires = Rc::<RefCell<Wires>>::default();
        let host = Host {
            console: Box::new(Keyboard {
                wires: wires.clone(),
                vdu: Vdu::new(Dialect::Acorn, Mode::CONSOLE),
            }),
            folder: Folder::open(&sandbox.path("")).unwrap(),
            // Whatever is in a file goes to the ROM unchecked, as it would on real hardware.
            decode_program: Box::new(|bytes| {
                Ok(ProgramFile {
                    bytes: bytes.to_vec(),
                    ..ProgramFile::default()
                })
            }),
        };
        let guard = Guard {
            model: *model,
            code: code.clone(),
            fault: None,
        };
        Self {
            machine: lomem_machine::boot(config).unwrap(),
            host,
            wires,
            guard,
        }
    }

    fn try_lines(&mut self, lines: &[String]) -> Result<(), Trouble> {
        for line in lines {
            self.press(&format!("{line}\r"))?;
        }
        self.reach_prompt()?;
        let memory = self.machine.state().memory;
        let image = Image::new(self.guard.model.name(), &memory)
            .map_err(|error| Trouble::Crash(error.to_string()))?;
        if let Some(problem) = decode(&image).problems.first() {
            return Err(Trouble::Crash(format!(
                "memory is damaged: {}",
                problem.message
            )));
        }
        let answer = self.press("NEW\rWIDTH 0\r10 @%=10:PRINT 6*7\rRUN\r")?;
        if answer.ends_with("42\r\n>") {
            Ok(())
        } else {
            Err(Trouble::Crash(format!("afterwards it says {answer:?}")))
        }
    }

    /// Presses Escape until the prompt itself reports it.
    fn reach_prompt(&mut self) -> Result<(), Trouble> {
        for _ in 0..3 {
            if self.press("\x1B")?.replace(['\r', '\n'], "") == "Escape>" {
                return Ok(());
            }
        }
        Err(Trouble::Busy)
    }

    /// Gives what is printed before the machine next waits for a key.
    fn press(&mut self, keys: &str) -> Result<String, Trouble> {
        self.wires
            .borrow_mut()
            .keys
            .extend(keys.chars().map(|key| key as u8));
        if !self.run_for(PATIENCE)? {
            self.wires.borrow_mut().escape = true;
            if !self.run_for(ESCAPE_TIME)? {
                return Err(Trouble::Busy);
            }
        }
        Ok(self.wires.take().printed)
    }

    /// Whether the machine comes to wait for a key within a time.
    fn run_for(&mut self, t_states: u64) -> Result<bool, Trouble> {
        let until = self.machine.t_states() + t_states;
        while self.machine.t_states() < until {
            let slice = until.min(self.machine.t_states() + PATIENCE);
            match self
                .machine
                .run(&mut self.host, slice, Some(&mut self.guard))
            {
                Stop::Elapsed => {}
                Stop::InputEnded => return Ok(true),
                stop => {
                    return Err(Trouble::Crash(
                        self.guard
                            .fault
                            .take()
                            .unwrap_or_else(|| format!("it stops with {stop:?}")),
                    ));
                }
            }
            // Escape has been taken, and trapped: there is no need to wait out the time.
            if t_states == ESCAPE_TIME && !self.wires.borrow().escape {
                return self.run_for(PATIENCE);
            }
        }
        Ok(false)
    }
}

/// Pauses the machine if it runs what is not its code, or writes over what is.
struct Guard {
    model: Model,
    code: Range<usize>,
    fault: Option<String>,
}

impl Observer for Guard {
    fn instruction(&mut self, view: &View<'_>) -> Flow {
        let pc = view.registers.pc as usize;
        if pc < self.code.start || pc >= self.code.end {
            let in_bdos = self.model == Model::Cpm
                && (pc == 5 || pc >= usize::from(view.memory.peek_word(6)));
            if !in_bdos {
                self.fault = Some(format!("it jumps out of the ROM, to {pc:04X}"));
            }
        }
        if self.fault.is_some() {
            Flow::Pause
        } else {
            Flow::Continue
        }
    }

    fn cycle(&mut self, cycle: BusCycle) {
        if let BusCycle {
            access: Access::Write,
            address,
            ..
        } = cycle
        {
            let is_the_users = self.model == Model::Z80 && (0x8000..0x9000).contains(&address);
            if is_the_users || self.code.contains(&address.into()) {
                self.fault = Some(format!("it writes where it should not, at {address:04X}"));
            }
        }
    }
}

/// What passes between the test and the console.
#[derive(Default)]
struct Wires {
    keys: VecDeque<u8>,
    escape: bool,
    printed: String,
}

struct Keyboard {
    wires: Rc<RefCell<Wires>>,
    vdu: Vdu,
}

impl Console for Keyboard {
    fn write(&mut self, byte: u8) {
        self.wires.borrow_mut().printed.push(byte.into());
    }

    fn read_key(&mut self, _timeout: Option<Duration>) -> Input {
        let key = if self.take_escape() {
            Some(ESCAPE)
        } else {
            self.wires.borrow_mut().keys.pop_front()
        };
        key.map_or(Input::Ended, Input::Key)
    }

    fn take_escape(&mut self) -> bool {
        std::mem::take(&mut self.wires.borrow_mut().escape)
    }

    fn vdu(&mut self) -> &mut Vdu {
        &mut self.vdu
    }
}
