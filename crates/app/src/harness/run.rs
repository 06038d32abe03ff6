//! Running one case, in a temporary folder of its own.

use super::{Case, DEFAULT_LIMIT};
use crate::dump::Snapshot;
use crate::headless::Printed;
use crate::{
    console, ending::Ending, options::MachineOptions, program, session::Session, setup::Setup,
};
use anyhow::{Context, Result};
use lomem_machine::Model;
use lomem_vdu::Picture;
use std::fs;
use std::path::Path;
use tempfile::TempDir;

/// What a case did.
pub(super) struct Run {
    pub output: String,
    /// What it would have said on standard error, or else any status but 0, as a line. Often empty.
    pub complaint: String,
    /// Why it did not finish, if it did not.
    pub unfinished: Option<String>,
    pub t_states: u64,
    /// Taken only if there is one to compare with, or one is wanted.
    pub snapshot: Option<Snapshot>,
    pub picture: Option<Picture>,
}

pub(super) fn run(case: &Case, options: &MachineOptions, wants_dump: bool) -> Result<Run> {
    let folder = TempDir::new().context("cannot make a temporary folder")?;
    let files = case.companion("files");
    if files.is_dir() {
        copy_folder(&files, folder.path())
            .with_context(|| format!("cannot copy {}", files.display()))?;
    }
    let options = MachineOptions {
        machine: case.settings.machine,
        ram: case.settings.ram,
        dir: Some(folder.path().into()),
        ..options.clone()
    };
    let (mut setup, mut keys) = if case.is_typed() {
        (Setup::prompt(&options)?, program::read_file(&case.file)?)
    } else {
        (Setup::file(&options, &case.file, &[])?, Vec::new())
    };
    // Messages name the file, and must be the same wherever the tests are run from.
    setup.file = setup.file.and_then(|path| Some(path.file_name()?.into()));
    let input = case.companion("in");
    if input.exists() {
        keys.extend(program::read_file(&input)?);
    }

    let printed = Printed::default();
    let console = printed.console(console::vdu_for(&setup), keys);
    let mut session = Session::boot(setup, console)?;
    let limit = case.settings.max_t_states.unwrap_or(DEFAULT_LIMIT);
    session.limit = Some(limit);
    let ending = session.run(None)?;
    Ok(Run {
        output: printed.take(),
        complaint: complaint(&session, &ending),
        unfinished: match &ending {
            Ending::Limit => Some(format!(
                "it was still running at the limit of {limit} T-states"
            )),
            Ending::Failed(failure) if failure.while_loading => ending.message(&session),
            _ => None,
        },
        t_states: session.t_states_used(),
        picture: case.companion("png").exists().then(|| session.picture()),
        snapshot: wants_dump.then(|| Snapshot::take(&mut session, Some(&ending))),
    })
}

fn complaint(session: &Session, ending: &Ending) -> String {
    match (ending, ending.message(session)) {
        // A ZX81's report is on its screen, and so in the output.
        (Ending::Failed(_), _) if session.setup.model == Model::Zx81 => String::new(),
        (_, Some(message)) => format!("{}\n", message.trim()),
        (Ending::Exit(status @ 1..), None) => format!("status {status}\n"),
        (_, None) => String::new(),
    }
}

fn copy_folder(from: &Path, to: &Path) -> std::io::Result<()> {
    for entry in from.read_dir()? {
        let entry = entry?;
        let copy = to.join(entry.file_name());
        if entry.file_type()?.is_dir() {
            fs::create_dir(&copy)?;
            copy_folder(&entry.path(), &copy)?;
        } else {
            // Not `fs::copy`, which would make the copy of a read-only file read-only.
            fs::write(copy, fs::read(entry.path())?)?;
        }
    }
    Ok(())
}
