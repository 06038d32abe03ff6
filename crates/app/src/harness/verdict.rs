//! Comparing what a case did with the files beside it, and blessing those files.

use super::companion::Companion;
use super::difference::{indented, is_same, last_lines, text_difference};
use super::run::{Run, run};
use super::{Case, files};
use crate::dump::Snapshot;
use crate::options::MachineOptions;
use anyhow::{Context, Result};
use lomem_inspect::{decode, diff};
use lomem_machine::replace_file;
use lomem_vdu::Picture;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

/// What to do about a file that differs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    Check,
    Bless,
    /// Also give a dump to each case that has none.
    BlessWithDumps,
}

/// How a case did.
#[derive(Debug, Default)]
pub(crate) struct Verdict {
    /// Each has a first line that says what is wrong, and perhaps more that show it.
    pub failures: Vec<String>,
    /// The files that were written or removed.
    pub blessed: Vec<PathBuf>,
    /// The notes on its listing, for standard error.
    pub notes: Vec<String>,
    pub t_states: u64,
    pub host_time: Duration,
}

/// An expected file that is not as the case has it.
struct Mismatch {
    path: PathBuf,
    failure: String,
    /// What the file would have to hold. `None` if it should not exist.
    contents: Option<Vec<u8>>,
}

/// Runs a case. Whatever goes wrong is a failure of that case alone.
pub(crate) fn judge(case: &Case, options: &MachineOptions, mode: Mode) -> Verdict {
    let began = Instant::now();
    let mut verdict = Verdict::default();
    if let Err(error) = verdict.fill(case, options, mode) {
        verdict.failures.push(format!("{error:#}"));
    }
    verdict.host_time = began.elapsed();
    verdict
}

impl Verdict {
    fn fill(&mut self, case: &Case, options: &MachineOptions, mode: Mode) -> Result<()> {
        for (&kind, path) in &case.companions {
            if kind != Companion::Files {
                files::ensure_regular(path)?;
            }
        }
        let wants_dump = mode == Mode::BlessWithDumps || case.companion(Companion::Dump).is_some();
        let run = run(case, options, wants_dump)?;
        self.notes.clone_from(&run.notes);
        self.t_states = run.t_states;
        if let Some(reason) = &run.unfinished {
            self.failures
                .push(format!("{reason}{}", last_lines(&run.output)));
            return Ok(());
        }
        if let Some(budget) = case.settings.budget.filter(|&budget| run.t_states > budget) {
            self.failures.push(format!(
                "it took {} T-states, over its budget of {budget}",
                run.t_states
            ));
        }
        let mismatches = [
            output(case, &run, mode)?,
            ending(case, &run)?,
            run.snapshot
                .as_ref()
                .and_then(|snapshot| memory(case, snapshot)),
            run.picture
                .as_ref()
                .and_then(|picture| screen(case, picture)),
        ];
        for Mismatch {
            path,
            failure,
            contents,
        } in mismatches.into_iter().flatten()
        {
            if mode == Mode::Check {
                self.failures.push(failure);
                continue;
            }
            match contents {
                Some(contents) => replace_file(&path, &contents),
                None => files::remove(&path),
            }
            .with_context(|| format!("cannot bless {}", path.display()))?;
            self.blessed.push(path);
        }
        Ok(())
    }
}

fn output(case: &Case, run: &Run, mode: Mode) -> Result<Option<Mismatch>> {
    let path = case.path_for(Companion::Output);
    let failure = match expected_text(case, Companion::Output)? {
        Some(expected) if is_same(&expected, &run.output) => return Ok(None),
        None if mode == Mode::Check => match &run.zx81_error {
            Some(error) => format!("it ended with: {}", error.trim()),
            None => return Ok(None),
        },
        expected => {
            let lines = text_difference(&expected.unwrap_or_default(), &run.output);
            format!(
                "the output differs from {} (- expected, + actual){lines}",
                file_name(&path)
            )
        }
    };
    Ok(Some(Mismatch {
        path,
        failure,
        contents: Some(run.output.clone().into()),
    }))
}

fn ending(case: &Case, run: &Run) -> Result<Option<Mismatch>> {
    let path = case.path_for(Companion::Error);
    let actual = run.complaint.trim();
    let expected = expected_text(case, Companion::Error)?.map(|text| files::normalised(&text));
    let failure = match (expected.as_deref().map_or("", str::trim), actual) {
        (expected, _) if expected == files::normalised(actual) => return Ok(None),
        ("", _) => format!("it ended with: {actual}"),
        (expected, "") => format!(
            "it ended well, but {} expects: {expected}",
            file_name(&path)
        ),
        (expected, _) => format!(
            "it ended with: {actual}\nbut {} expects: {expected}",
            file_name(&path)
        ),
    };
    let contents = (!actual.is_empty()).then(|| run.complaint.clone().into());
    Ok(Some(Mismatch {
        path,
        failure,
        contents,
    }))
}

fn memory(case: &Case, snapshot: &Snapshot) -> Option<Mismatch> {
    let path = case.path_for(Companion::Dump);
    let changes = Snapshot::read(&path).and_then(|expected| {
        Ok(diff(
            &decode(&expected.image()?),
            &decode(&snapshot.image()?),
        ))
    });
    let failure = match changes {
        Ok(changes) if changes.is_empty() => return None,
        Ok(changes) => {
            let lines = indented(changes.iter().map(ToString::to_string));
            format!(
                "memory differs from {} (expected -> actual){lines}",
                file_name(&path)
            )
        }
        Err(error) => format!("{error:#}"),
    };
    Some(Mismatch {
        path,
        failure,
        contents: Some(snapshot.to_bytes()),
    })
}

fn screen(case: &Case, picture: &Picture) -> Option<Mismatch> {
    let path = case.path_for(Companion::Picture);
    let expected = files::read(&path);
    let failure = match expected.and_then(|bytes| Ok(Picture::from_png(&bytes)?)) {
        Ok(expected) => {
            format!(
                "the screen differs from {}: {}",
                file_name(&path),
                picture.difference_from(&expected)?
            )
        }
        Err(error) => format!("cannot read {}: {error}", path.display()),
    };
    Some(Mismatch {
        path,
        failure,
        contents: Some(picture.to_png()),
    })
}

fn expected_text(case: &Case, kind: Companion) -> Result<Option<String>> {
    case.companion(kind).map(files::read_text).transpose()
}

fn file_name(path: &Path) -> std::borrow::Cow<'_, str> {
    path.file_name().unwrap_or_default().to_string_lossy()
}
