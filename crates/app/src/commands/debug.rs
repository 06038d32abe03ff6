//! `lomem debug`.

use crate::console::{self, BreakKey, DisplayOptions, complain};
use crate::debugger::{self, Debugger, GuestInput, Script};
use crate::dump::{Restored, Snapshot};
use crate::ending::Ending;
use crate::options::MachineOptions;
use crate::output::Output;
use crate::pacer::Speed;
use crate::trace::TraceOptions;
use crate::{session::Session, setup::Setup, status::Status};
use anyhow::{Context, Result};
use std::fs::File;
use std::io::{BufReader, Read};
use std::path::PathBuf;

/// Stop, step and watch a program; commands come from the keyboard or standard input
#[derive(clap::Args)]
#[command(after_help = format!("{}

Examples:
  lomem debug primes.bas
  printf 'watch count%% = 5\\ncontinue\\nstack\\n' | lomem debug primes.bas", debugger::help()))]
pub(crate) struct Args {
    /// A program, as for `run`. With none, the machine starts at its prompt
    file: Option<PathBuf>,
    /// The command tail for a .com file
    #[arg(last = true, value_name = "ARGS")]
    arguments: Vec<String>,
    /// The program's keys. Otherwise it shares standard input with the commands
    #[arg(long, value_name = "FILE")]
    input: Option<PathBuf>,
    /// Start from a dump
    #[arg(long, value_name = "DUMP")]
    restore: Option<PathBuf>,
    /// Write a dump on leaving
    #[arg(long, value_name = "OUT")]
    dump: Option<PathBuf>,
    /// End the program after this many T-states
    #[arg(long, value_name = "N")]
    max_t_states: Option<u64>,
    /// `max`, `real` or a clock rate in MHz [default: max, or real in a window]
    #[arg(long)]
    speed: Option<Speed>,
    #[command(flatten)]
    machine: MachineOptions,
    #[command(flatten)]
    display: DisplayOptions,
    #[command(flatten)]
    trace: TraceOptions,
}

pub(crate) fn execute(args: Args) -> Result<Status> {
    if let Some(path) = &args.dump {
        Output::snapshot(path).check(path)?;
    }
    let break_key = BreakKey::default();
    let (mut session, ending) = args.boot(&break_key)?;
    if let Some(ending @ Ending::Failed(_)) = &ending {
        session.host.console.release();
        ending.explanation(&session).into_iter().for_each(complain);
        return Ok(ending.status());
    }
    session.limit = args.max_t_states;
    session.speed = args.speed.unwrap_or(args.display.default_speed());
    session.trace = args.trace.open(&session.setup.rom)?;

    let mut debugger = Debugger::new(session, break_key);
    debugger.ending = ending;
    let status = debugger.converse();
    if let Some(path) = &args.dump {
        Snapshot::take(&mut debugger.session, debugger.ending.as_ref()).write(path)?;
    }
    args.display.save_screenshot(&mut debugger.session)?;
    status
}

impl Args {
    /// A machine whose program is loaded and about to start, or how it ended before that.
    fn boot(&self, break_key: &BreakKey) -> Result<(Session, Option<Ending>)> {
        let console = |setup: &Setup| {
            let keys: Box<dyn Read> = match &self.input {
                Some(path) => {
                    let file = File::open(path)
                        .with_context(|| format!("cannot read {}", path.display()))?;
                    Box::new(Script::new(BufReader::new(file)))
                }
                None => Box::new(GuestInput),
            };
            console::open_for_debugging(
                setup,
                &self.display,
                keys,
                self.input.is_some(),
                break_key.clone(),
            )
        };
        if let Some(path) = &self.restore {
            let restored = Restored::check(
                Snapshot::read(path)?,
                path,
                &self.machine,
                self.file.as_deref(),
            )?;
            let (console, ending) = (
                console(&restored.setup)?,
                restored.has_ended().then_some(Ending::Exit(0)),
            );
            return Ok((restored.boot(console)?, ending));
        }
        let setup = match &self.file {
            Some(file) => Setup::file(&self.machine, file, &self.arguments)?,
            None => Setup::prompt(&self.machine)?,
        };
        let console = console(&setup)?;
        let mut session = Session::boot(setup, console)?;
        // The limit is counted from RUN, so with none to spend the run stops just there.
        session.limit = Some(0);
        let ending = Some(session.run(None)?).filter(|ending| *ending != Ending::Limit);
        Ok((session, ending))
    }
}
