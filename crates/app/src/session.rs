//! A machine, the host around it, and the loop that runs them.

use crate::advice::Adviser;
use crate::dump::Snapshot;
use crate::ending::Ending;
use crate::pacer::{Pacer, Speed};
use crate::resident::Resident;
use crate::trace::Trace;
use crate::{setup::Setup, signals};
use anyhow::{Context, Result};
use lomem_machine::{Config, Console, Folder, Host, Machine, Observer, Startup, Stop};
use std::time::Duration;

/// T-states in which any program that fits has been loaded. They do not count towards the limit.
const LOADING_ALLOWANCE: u64 = 400_000_000;

/// The longest sleep between two looks at the console.
const LONGEST_SLEEP: Duration = Duration::from_millis(20);

/// A machine that is switched on.
pub(crate) struct Session {
    pub setup: Setup,
    pub machine: Box<dyn Machine>,
    pub host: Host,
    /// The most T-states: from RUN for a BASIC program given at start-up, otherwise from power-on.
    pub limit: Option<u64>,
    pub speed: Speed,
    pub trace: Option<Trace>,
    /// How the run ended, if it had before it was restored.
    pub ended: Option<Ending>,
    adviser: Adviser,
}

impl Session {
    pub fn boot(setup: Setup, console: Box<dyn Console>) -> Result<Self> {
        let Setup {
            model, core, ram, ..
        } = setup;
        let folder = Folder::open(&setup.folder)
            .with_context(|| format!("cannot use the folder {}", setup.folder.display()))?;
        let adviser = Adviser::default();
        let host = Host {
            console,
            folder,
            decode_program: adviser.decoder(model),
        };
        let config = Config {
            model,
            core,
            ram,
            rom: setup.rom.bytes(),
            startup: setup.startup.clone(),
            arguments: &setup.arguments,
        };
        let mut machine = lomem_machine::boot(config).with_context(|| {
            match setup.rom.file().or(setup.file.as_deref()) {
                Some(file) => format!("cannot run {}", file.display()),
                None => "cannot start".to_owned(),
            }
        })?;
        machine.pause_at_events();
        Ok(Self {
            setup,
            machine,
            host,
            limit: None,
            speed: Speed::Max,
            trace: None,
            ended: None,
            adviser,
        })
    }

    /// Runs until the end, or until the observer pauses. An error is a failure of the console.
    pub fn run(&mut self, mut observer: Option<&mut dyn Observer>) -> Result<Ending> {
        if let Some(ending) = &self.ended {
            return Ok(ending.clone());
        }
        let mut pacer = Pacer::new(
            self.speed,
            self.setup.model.clock_hz(),
            self.machine.t_states(),
        );
        loop {
            let (now, deadline, loading) =
                (self.machine.t_states(), self.deadline(), self.is_loading());
            if now >= deadline {
                if self.t_states_used() > 0 {
                    self.machine.show_screen(&mut self.host);
                    self.refresh()?;
                }
                return Ok(Ending::Limit);
            }
            let until = now.saturating_add(pacer.slice()).min(deadline);
            let observer = observer.as_mut().map(|observer| &mut **observer as _);
            let stop = match self.trace.as_mut().filter(|_| !loading) {
                None => Some(self.machine.run(&mut self.host, until, observer)),
                Some(trace) => trace.run(self.machine.as_mut(), &mut self.host, until, observer)?,
            };
            let Some(stop) = stop else {
                return Ok(Ending::Closed);
            };
            self.advise();
            if !self.refresh()? {
                return Ok(Ending::Closed);
            }
            if let Some(ending) = self.ending_for(stop) {
                return Ok(ending);
            }
            if loading {
                pacer.restart(self.machine.t_states());
            } else if !self.keep_pace(&mut pacer)? {
                return Ok(Ending::Closed);
            }
        }
    }

    /// What is on the screen.
    pub fn picture(&mut self) -> lomem_vdu::Picture {
        self.machine
            .picture()
            .unwrap_or_else(|| self.host.console.vdu().picture())
    }

    /// T-states since RUN.
    pub fn t_states_used(&self) -> u64 {
        self.machine.stopwatch().elapsed(self.machine.t_states())
    }

    /// The BASIC in the machine's memory.
    pub fn resident(&self) -> Resident<'_> {
        Resident::new(&self.setup, &*self.machine)
    }

    /// Keeps a person's first Ctrl-D from dropping a program that is in no file.
    pub fn guard_edits(&mut self) {
        let resident = Resident::new(&self.setup, &*self.machine);
        self.adviser.guard_edits(resident);
    }

    fn advise(&mut self) {
        if let Some(event) = self.machine.take_event() {
            let resident = Resident::new(&self.setup, &*self.machine);
            for remark in self.adviser.hear(&event, resident, &self.host.folder) {
                self.host.console.note(&remark);
            }
        }
    }

    /// Takes back a Ctrl-D that would lose work, and says why. Returns false if the run may end.
    fn hold_on(&mut self) -> bool {
        let resident = Resident::new(&self.setup, &*self.machine);
        let objection = self.adviser.objection(resident);
        let objection = objection.filter(|_| self.host.console.reopen_input());
        objection.inspect(|it| self.host.console.note(it)).is_some()
    }

    fn ending_for(&mut self, stop: Stop) -> Option<Ending> {
        Some(match stop {
            Stop::Elapsed => return None,
            Stop::Dump(name) => {
                if let Err(error) = Snapshot::take(self, None).write_in(&self.host.folder, &name) {
                    self.machine.refuse_dump(error);
                }
                return None;
            }
            Stop::Paused => Ending::Paused,
            Stop::InputEnded if self.hold_on() => return None,
            Stop::InputEnded
                if self.setup.file.is_none() && !self.machine.stopwatch().is_running() =>
            {
                Ending::Exit(0)
            }
            Stop::InputEnded => Ending::InputEnded,
            Stop::Polling if self.limit.is_some() => return None,
            Stop::Polling => {
                self.machine.show_screen(&mut self.host);
                Ending::InputEnded
            }
            Stop::Exit(status) => Ending::Exit(status),
            Stop::Failed(failure) => Ending::Failed(failure),
            Stop::Halted => Ending::Halted {
                address: self.machine.registers().pc.wrapping_sub(1),
                limited: self.limit.is_some(),
            },
            Stop::Fault(message) => Ending::Fault(message),
        })
    }

    /// Sleeps until the machine is on time. Returns false if the console closes meanwhile.
    fn keep_pace(&mut self, pacer: &mut Pacer) -> Result<bool> {
        loop {
            let lead = pacer.lead(self.machine.t_states());
            if lead <= LONGEST_SLEEP {
                std::thread::sleep(lead);
                return Ok(true);
            }
            std::thread::sleep(LONGEST_SLEEP);
            if !self.refresh()? {
                return Ok(false);
            }
        }
    }

    fn refresh(&mut self) -> Result<bool> {
        self.host.console.offer_picture(&|| self.machine.picture());
        let is_open = self
            .host
            .console
            .refresh()
            .context("cannot write the output")?;
        Ok((is_open || self.hold_on()) && !signals::is_pending())
    }

    fn is_loading(&self) -> bool {
        self.setup.startup != Startup::Prompt && self.machine.stopwatch().started_at().is_none()
    }

    fn deadline(&self) -> u64 {
        let origin = match self.setup.startup {
            Startup::Prompt => 0,
            Startup::Run(_) => self
                .machine
                .stopwatch()
                .started_at()
                .unwrap_or(LOADING_ALLOWANCE),
        };
        self.limit
            .map_or(u64::MAX, |limit| origin.saturating_add(limit))
    }
}
