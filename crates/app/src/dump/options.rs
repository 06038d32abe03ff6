//! `--dump`, `--dump-at` and `--restore`.

use super::{Restored, Snapshot, line_watch::LineWatch};
use crate::{ending::Ending, options::MachineOptions, output::Output, session::Session};
use anyhow::{Result, anyhow};
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, Default, clap::Args)]
#[command(next_help_heading = "Dumps")]
pub(crate) struct DumpOptions {
    /// Write a snapshot when the run ends; a name ending in .bin gives the plain RAM image
    #[arg(long, value_name = "OUT")]
    dump: Option<PathBuf>,
    /// Write it when this line is first reached instead, and run on
    #[arg(long, value_name = "LINE", requires = "dump")]
    dump_at: Option<u16>,
    /// Go on from a snapshot
    #[arg(long, value_name = "DUMP")]
    restore: Option<PathBuf>,
}

impl DumpOptions {
    /// The snapshot that `--restore` names, if it is given. `file` is as for [`Restored::check`].
    pub fn restored(
        &self,
        options: &MachineOptions,
        file: Option<&Path>,
    ) -> Result<Option<Restored>> {
        let read = |path| Restored::check(Snapshot::read(path)?, path, options, file);
        self.restore.as_deref().map(read).transpose()
    }

    /// Runs to the end. A dump that cannot be made does not spoil the run, so its error comes apart.
    pub fn run(&self, session: &mut Session) -> Result<(Ending, Result<()>)> {
        let Some(path) = &self.dump else {
            return Ok((session.run(None)?, Ok(())));
        };
        Output::snapshot(path).check(path)?;
        crate::signals::defer();
        let Some(line) = self.dump_at else {
            // Even a run that ends because its output cannot be written leaves a dump.
            let ending = session.run(None);
            let written = Snapshot::take(session, ending.as_ref().ok()).write(path);
            return Ok((ending?, written));
        };
        let mut watch = LineWatch::new(&session.setup, line)?;
        Ok(match session.run(Some(&mut watch))? {
            Ending::Paused => {
                let written = Snapshot::take(session, None).write(path);
                (session.run(None)?, written)
            }
            ending => {
                let name = path.display();
                (
                    ending,
                    Err(anyhow!(
                        "line {line} was never reached, so {name} was not written"
                    )),
                )
            }
        })
    }
}
