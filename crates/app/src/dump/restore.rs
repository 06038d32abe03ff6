//! Going on from a snapshot.

use super::{Outcome, Snapshot, StartedWith};
use crate::options::MachineOptions;
use crate::{session::Session, setup::Setup};
use anyhow::{Context, Result, ensure};
use lomem_machine::{Console, ProgramFile, Startup, State};
use std::path::{Path, PathBuf};

/// A snapshot that has been found to suit the machine that it is to go into.
pub(crate) struct Restored {
    snapshot: Snapshot,
    /// Where it came from, for messages.
    name: PathBuf,
    pub setup: Setup,
    leaves_prompt: bool,
}

impl Restored {
    /// `file` is what the user asked to run. It matters only if it is a .COM, which is the ROM.
    pub fn check(
        snapshot: Snapshot,
        name: &Path,
        options: &MachineOptions,
        file: Option<&Path>,
    ) -> Result<Self> {
        let setup = suitable_setup(&snapshot, options, file).with_context(|| refusal(name))?;
        Ok(Self {
            snapshot,
            name: name.into(),
            setup,
            leaves_prompt: true,
        })
    }

    /// Whether the program that was being run had ended when the dump was made.
    pub fn has_ended(&self) -> bool {
        self.snapshot.header.outcome.is_some()
    }

    /// Makes a program that had already ended end again, where it would have left a prompt.
    pub fn without_prompt(self) -> Self {
        Self {
            leaves_prompt: false,
            ..self
        }
    }

    pub fn boot(self, console: Box<dyn Console>) -> Result<Session> {
        let Snapshot {
            header,
            memory,
            screen,
        } = self.snapshot;
        let mut session = Session::boot(self.setup, console)?;
        load(&mut session, header.state, memory, &screen).with_context(|| refusal(&self.name))?;

        if header.reading_line {
            session.host.console.edit_line(b"", u8::MAX);
        }

        let is_at_prompt = header.started_with == StartedWith::Prompt
            || header.outcome.is_some() && self.leaves_prompt;
        if !is_at_prompt {
            session.ended = header.outcome.map(Outcome::ending);
            session.setup.file = Some(self.name);
            if header.started_with == StartedWith::BasicProgram {
                session.setup.startup = Startup::Run(ProgramFile::default());
            }
        }
        Ok(session)
    }
}

fn load(
    session: &mut Session,
    state: serde_json::Value,
    memory: Vec<u8>,
    screen: &[u8],
) -> Result<()> {
    let state = serde_json::from_value(state).context("the state of its devices cannot be read")?;
    session
        .machine
        .restore(&State { memory, ..state }, &mut session.host)?;
    Ok(session.host.console.restore_screen(screen)?)
}

fn refusal(name: &Path) -> String {
    format!("cannot restore {}", name.display())
}

fn suitable_setup(
    snapshot: &Snapshot,
    options: &MachineOptions,
    file: Option<&Path>,
) -> Result<Setup> {
    let header = &snapshot.header;
    let (model, asked) = (header.machine, options.machine.unwrap_or(header.machine));
    ensure!(
        asked == model,
        "it is a dump of the {model} machine, not {asked}"
    );
    let (ram, asked) = (header.ram, options.ram.unwrap_or(header.ram));
    ensure!(
        asked == ram,
        "it is a dump of a machine with {ram} of RAM, not {asked}"
    );

    let com_file = file.filter(|_| header.started_with == StartedWith::ComFile);
    let mut setup = Setup::prompt(&MachineOptions {
        machine: Some(model),
        rom: None,
        ..options.clone()
    })?;
    setup.rom = snapshot.rom_to_run_under(options.rom.as_deref().or(com_file))?;
    setup.ram = ram;
    if options.core == Default::default() {
        setup.core = header.core;
    }
    Ok(setup)
}
