//! A machine, the host around it, and the loop that runs them.

use crate::dump::Snapshot;
use crate::ending::Ending;
use crate::pacer::{Pacer, Speed};
use crate::trace::Trace;
use crate::{program, setup::Setup, signals};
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
}

impl Session {
    pub fn boot(setup: Setup, console: Box<dyn Console>) -> Result<Self> {
        let Setup {
            model, core, ram, ..
        } = setup;
        let folder = Folder::open(&setup.folder)
            .with_context(|| format!("cannot use the folder {}", setup.folder.display()))?;
        let host = Host {
            console,
            folder,
            decode_program: Box::new(move |bytes| program::decode(model, bytes)),
        };
        let config = Config {
            model,
            core,
            ram,
            rom: setup.rom.bytes(),
            startup: setup.startup.clone(),
            arguments: &setup.arguments,
        };
        let machine = lomem_machine::boot(config).with_context(|| {
            match setup.rom.file().or(setup.file.as_deref()) {
                Some(file) => format!("cannot run {}", file.display()),
                None => "cannot start".to_owned(),
            }
        })?;
        Ok(Self {
            setup,
            machine,
            host,
            limit: None,
            speed: Speed::Max,
            trace: None,
            ended: None,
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
        Ok(is_open && !signals::is_pending())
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
