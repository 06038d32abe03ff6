//! What `lomem` and `lomem run` have in common: boot, run to the end, report.

use crate::console::{self, DisplayOptions, complain};
use crate::dump::{DumpOptions, Restored};
use crate::ending::Ending;
use crate::options::{MachineOptions, RunOptions};
use crate::trace::TraceOptions;
use crate::{session::Session, setup::Setup, status::Status};
use anyhow::Result;
use std::time::{Duration, Instant};

/// The options of a run.
#[derive(clap::Args)]
pub(crate) struct Launch {
    #[command(flatten)]
    pub machine: MachineOptions,
    #[command(flatten)]
    run: RunOptions,
    #[command(flatten)]
    pub dumps: DumpOptions,
    #[command(flatten)]
    display: DisplayOptions,
    #[command(flatten)]
    trace: TraceOptions,
}

impl Launch {
    pub fn execute(&self, setup: Setup) -> Result<Status> {
        let console = console::open(&setup, &self.display)?;
        self.run_to_end(Session::boot(setup, console)?)
    }

    pub fn resume(&self, restored: Restored) -> Result<Status> {
        let console = console::open(&restored.setup, &self.display)?;
        self.run_to_end(restored.boot(console)?)
    }

    fn run_to_end(&self, mut session: Session) -> Result<Status> {
        session.trace = self.trace.open(&session.setup.rom)?;
        session.limit = self.run.max_t_states;
        session.speed = self.run.speed.unwrap_or(self.display.default_speed());
        if session.setup.file.is_none() && session.host.console.is_interactive() {
            session.guard_edits();
        }

        let began = Instant::now();
        let (ending, dumped) = self.dumps.run(&mut session)?;
        let stats = self.run.stats.then(|| stats(&session, began.elapsed()));
        let message = ending.explanation(&session);
        let saved = self.display.save_screenshot(&mut session);
        let hint = self.display.hint(&mut session);

        session.host.console.release();
        message
            .into_iter()
            .chain(hint)
            .chain(stats)
            .for_each(complain);
        if session.setup.file.is_some() && matches!(ending, Ending::Exit(_) | Ending::Failed(_)) {
            session.host.console.linger();
        }
        dumped.and(saved).map(|()| ending.status())
    }
}

pub(super) fn stats(session: &Session, host_time: Duration) -> String {
    let (used, total) = (session.t_states_used(), session.machine.t_states());
    let guest_seconds = used as f64 / session.setup.model.clock_hz() as f64;
    let host_seconds = host_time.as_secs_f64();
    let emulated_mhz = total as f64 / host_seconds.max(1e-9) / 1e6;
    format!(
        "t_states {used}\nguest_seconds {guest_seconds:.6}\nhost_seconds {host_seconds:.6}\nemulated_mhz {emulated_mhz:.1}"
    )
}
