//! Running one case, in a temporary folder of its own.

use super::companion::Companion;
use super::{Case, DEFAULT_LIMIT, files};
use crate::dump::Snapshot;
use crate::headless::Printed;
use crate::{console, ending::Ending, options::MachineOptions, session::Session, setup::Setup};
use anyhow::{Context, Result};
use lomem_machine::Model;
use lomem_vdu::Picture;
use tempfile::TempDir;

/// What a case did.
pub(super) struct Run {
    pub output: String,
    /// What it would have said on standard error, or else any status but 0, as a line. Often empty.
    pub complaint: String,
    /// The error that a ZX81 stopped with. Its report is on the screen, and so in the output.
    pub zx81_error: Option<String>,
    /// The notes on its listing, for standard error.
    pub notes: Vec<String>,
    /// Why it did not finish, if it did not.
    pub unfinished: Option<String>,
    pub t_states: u64,
    /// Taken only if there is one to compare with, or one is wanted.
    pub snapshot: Option<Snapshot>,
    pub picture: Option<Picture>,
}

pub(super) fn run(case: &Case, options: &MachineOptions, wants_dump: bool) -> Result<Run> {
    let folder = TempDir::new().context("cannot make a temporary folder")?;
    if let Some(given) = case.companion(Companion::Files) {
        files::copy_folder(given, folder.path())?;
    }
    let options = MachineOptions {
        machine: case.settings.machine,
        ram: case.settings.ram,
        dir: Some(folder.path().into()),
        ..options.clone()
    };
    let (mut setup, mut keys, notes) = if case.is_typed() {
        (
            Setup::prompt(&options)?,
            files::read_keys(&case.file)?,
            Vec::new(),
        )
    } else {
        files::ensure_regular(&case.file)?;
        let setup = Setup::file_with_notes(&options, &case.file, &[])?;
        let notes = setup.messages(case.file.display());
        (setup.program, Vec::new(), notes)
    };
    // Messages name the file, and must be the same wherever the tests are run from.
    setup.file = setup.file.and_then(|path| Some(path.file_name()?.into()));
    if let Some(input) = case.companion(Companion::Input) {
        keys.extend(files::read_keys(input)?);
    }

    let printed = Printed::default();
    let console = printed.console(console::vdu_for(&setup), keys);
    let mut session = Session::boot(setup, console)?;
    let limit = case.settings.max_t_states.unwrap_or(DEFAULT_LIMIT);
    session.limit = Some(limit);
    let ending = session.run(None)?;
    let zx81_error = match ending {
        Ending::Failed(_) if session.setup.model == Model::Zx81 => ending.message(&session),
        _ => None,
    };
    Ok(Run {
        output: printed.take(),
        complaint: match zx81_error {
            Some(_) => String::new(),
            None => complaint(&session, &ending),
        },
        zx81_error,
        notes,
        unfinished: match &ending {
            Ending::Limit => Some(format!(
                "it was still running at the limit of {limit} T-states"
            )),
            Ending::Failed(failure) if failure.while_loading => ending.message(&session),
            Ending::Closed => Some("it was interrupted".to_owned()),
            _ => None,
        },
        t_states: session.t_states_used(),
        picture: case
            .companion(Companion::Picture)
            .map(|_| session.picture()),
        snapshot: wants_dump.then(|| Snapshot::take(&mut session, Some(&ending))),
    })
}

fn complaint(session: &Session, ending: &Ending) -> String {
    match (ending, ending.message(session)) {
        (_, Some(message)) => format!("{}\n", message.trim()),
        (Ending::Exit(status @ 1..), None) => format!("status {status}\n"),
        (_, None) => String::new(),
    }
}
