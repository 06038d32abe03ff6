//! The machine as a Rust test sees it.

use crate::dump::{Restored, Snapshot};
use crate::headless::Printed;
use crate::{console, ending::Ending, options::MachineOptions, session::Session, setup::Setup};
use anyhow::{Context, anyhow};
use lomem_inspect::{Memory, decode};
use lomem_machine::Model;
use std::fmt;
use std::path::Path;
use tempfile::TempDir;

/// Why a [`Computer`] or a [`Dump`] could not do as it was asked. Its text says.
#[derive(thiserror::Error)]
#[error("{0:#}")]
pub struct Error(anyhow::Error);

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// A machine at its BASIC prompt, with a temporary folder of its own.
pub struct Computer {
    session: Session,
    printed: Printed,
    t_state_limit: u64,
    /// Declared last, so that the session's files are closed before it is removed.
    folder: TempDir,
}

impl Computer {
    /// Switches a machine on, and runs it as far as its first prompt.
    pub fn boot(model: Model) -> Result<Self, Error> {
        let mut computer = Self::start(|options, printed| {
            let setup = Setup::prompt(&MachineOptions {
                machine: Some(model),
                ..options
            })?;
            let console = printed.console(console::vdu_for(&setup), Vec::new());
            Session::boot(setup, console)
        })?;
        computer.press("")?;
        Ok(computer)
    }

    /// A machine in the state of a dump, with an empty folder. It runs when something is typed.
    pub fn restore(dump: &Dump) -> Result<Self, Error> {
        Self::start(|options, printed| {
            let restored =
                Restored::check(dump.snapshot.clone(), "the dump".as_ref(), &options, None)?;
            let console = printed.console(console::vdu_for(&restored.setup), Vec::new());
            restored.boot(console)
        })
    }

    fn start(
        session: impl FnOnce(MachineOptions, &Printed) -> anyhow::Result<Session>,
    ) -> Result<Self, Error> {
        let folder = TempDir::new()
            .context("cannot make a temporary folder")
            .map_err(Error)?;
        let options = MachineOptions {
            dir: Some(folder.path().into()),
            ..Default::default()
        };
        let printed = Printed::default();
        let session = session(options, &printed).map_err(Error)?;
        Ok(Self {
            session,
            printed,
            t_state_limit: crate::harness::DEFAULT_LIMIT,
            folder,
        })
    }

    /// Types a line and Return, and gives the answer: what is printed after the echo of the line,
    /// without the next prompt. A BASIC error is part of the answer, as it is on the screen.
    pub fn enter(&mut self, line: &str) -> Result<String, Error> {
        let printed = self.press(&format!("{line}\n"))?;
        let answer = printed
            .split_once('\n')
            .map_or("", |(_echo, answer)| answer);
        Ok(answer.strip_suffix('>').unwrap_or(answer).to_owned())
    }

    /// Types any keys, runs until more are wanted, and gives all that is printed meanwhile.
    pub fn press(&mut self, keys: &str) -> Result<String, Error> {
        let session = &mut self.session;
        let vdu = session.host.console.vdu().clone();
        session.host.console = self.printed.console(vdu, keys.into());
        session.limit = Some(
            session
                .machine
                .t_states()
                .saturating_add(self.t_state_limit),
        );
        match session.run(None).map_err(Error)? {
            Ending::Limit => Err(Error(anyhow!(
                "still running after {} T-states",
                self.t_state_limit
            ))),
            ending @ (Ending::Halted { .. } | Ending::Fault(_)) => {
                Err(Error(anyhow!(ending.message(session).unwrap_or_default())))
            }
            _ => Ok(self.printed.take()),
        }
    }

    /// Sets how long each call of [`enter`](Self::enter) or [`press`](Self::press) may run.
    pub fn set_t_state_limit(&mut self, limit: u64) {
        self.t_state_limit = limit;
    }

    /// T-states since power-on. Waiting for a key takes none.
    pub fn t_states(&self) -> u64 {
        self.session.machine.t_states()
    }

    /// The machine's only folder. It is removed with the machine.
    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// A snapshot of the whole machine.
    pub fn dump(&mut self) -> Dump {
        Dump::new(Snapshot::take(&mut self.session, None)).expect("every machine has a layout")
    }
}

/// A snapshot of a machine, as `--dump` writes it.
#[derive(Clone, Debug)]
pub struct Dump {
    snapshot: Snapshot,
    memory: Memory,
}

impl Dump {
    fn new(snapshot: Snapshot) -> anyhow::Result<Self> {
        Ok(Self {
            memory: decode(&snapshot.image()?),
            snapshot,
        })
    }

    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        Snapshot::read(path.as_ref())
            .and_then(Self::new)
            .map_err(Error)
    }

    /// Writes a file in one step. A name that ends in `.bin` gets the plain RAM image. An existing
    /// file is replaced only if it is empty or of the same kind.
    pub fn write(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        self.snapshot.write(path.as_ref()).map_err(Error)
    }

    /// The memory, decoded.
    pub fn memory(&self) -> &Memory {
        &self.memory
    }
}
