//! `lomem.toml`, which says how the cases in its folder and below it are run.

use anyhow::{Context, Result};
use lomem_machine::{Model, RamSize};
use serde::Deserialize;
use std::collections::BTreeMap;
use std::io::ErrorKind;
use std::path::Path;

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
        let path = folder.join(FILE_NAME);
        let mut settings = match std::fs::read_to_string(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => Self::default(),
            text => {
                let text = text.with_context(|| format!("cannot read {}", path.display()))?;
                let text = text.trim_start_matches('\u{FEFF}');
                toml::from_str(text).with_context(|| path.display().to_string())?
            }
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
