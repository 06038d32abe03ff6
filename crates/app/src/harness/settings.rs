//! `lomem.toml`, which says how the cases in its folder and below it are run.

use super::{companion::twins, files};
use anyhow::{Context, Result, bail, ensure};
use lomem_machine::{Model, RamSize};
use serde::Deserialize;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

pub(super) const FILE_NAME: &str = "lomem.toml";

/// What is set for a folder or for one case.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Settings {
    pub machine: Option<Model>,
    pub ram: Option<RamSize>,
    /// When to give up.
    pub max_t_states: Option<u64>,
    /// The most T-states with which a case passes.
    pub budget: Option<u64>,
    /// Settings for single cases in this folder, by name.
    #[serde(default, rename = "case")]
    pub cases: BTreeMap<String, Settings>,
}

impl Settings {
    /// A folder that is named after a machine is for that machine, unless its file says otherwise.
    pub(super) fn of_folder(folder: &Path) -> Result<Self> {
        let mut settings = match &files_in(folder)[..] {
            [] => Self::default(),
            [path] => Self::read(path)?,
            [first, second, ..] => bail!(twins(first, second)),
        };
        let named = || {
            folder
                .canonicalize()
                .ok()?
                .file_name()?
                .to_str()?
                .parse()
                .ok()
        };
        settings.machine = settings.machine.or_else(named);
        Ok(settings)
    }

    fn read(path: &Path) -> Result<Self> {
        let text = files::normalised(&files::read_text(path)?);
        let settings: Self = toml::from_str(&text).with_context(|| path.display().to_string())?;
        ensure!(
            settings.cases.values().all(|case| case.cases.is_empty()),
            "{}: a case cannot have cases of its own",
            path.display()
        );
        Ok(settings)
    }

    /// These settings, with what they leave open taken from others.
    pub(super) fn or(&self, others: &Self) -> Self {
        Self {
            machine: self.machine.or(others.machine),
            ram: self.ram.or(others.ram),
            max_t_states: self.max_t_states.or(others.max_t_states),
            budget: self.budget.or(others.budget),
            cases: BTreeMap::new(),
        }
    }
}

/// A folder's settings files, whatever the case of their letters.
pub(super) fn files_in(folder: &Path) -> Vec<PathBuf> {
    let Ok(entries) = folder.read_dir() else {
        // A folder above the cases may be open to a search, and not to a listing.
        return Vec::from_iter(Some(folder.join(FILE_NAME)).filter(|path| path.exists()));
    };
    let named = entries
        .flatten()
        .filter(|entry| entry.file_name().eq_ignore_ascii_case(FILE_NAME));
    let mut paths: Vec<PathBuf> = named.map(|entry| entry.path()).collect();
    paths.sort();
    paths
}
