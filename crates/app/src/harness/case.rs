//! Finding the cases in a folder.

use super::settings::{self, Settings};
use crate::setup::has_extension;
use anyhow::{Context, Result, bail, ensure};
use lomem_machine::{Model, RamSize};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// A program or a session at the prompt, with the files beside it that share its name.
#[derive(Clone, Debug)]
pub(crate) struct Case {
    /// Its path from the top folder, without the extension.
    pub name: String,
    pub(super) file: PathBuf,
    pub(super) settings: Settings,
}

impl Case {
    /// Whether it is typed at the prompt, not run.
    pub(super) fn is_typed(&self) -> bool {
        has_extension(&self.file, "keys")
    }

    /// The file beside it that has this extension.
    pub(super) fn companion(&self, extension: &str) -> PathBuf {
        // Files that come from CP/M or DOS have capitals throughout.
        let in_capitals = self
            .file
            .extension()
            .is_some_and(|it| it == "BAS" || it == "KEYS");
        let capitals = self.file.with_extension(extension.to_uppercase());
        if in_capitals && capitals.exists() {
            capitals
        } else {
            self.file.with_extension(extension)
        }
    }
}

/// Every case in a folder and below it, in order of name. A file is taken as the only case.
///
/// `overrides` come from the command line, and beat the settings files.
pub(crate) fn find_cases(top: &Path, overrides: &Settings) -> Result<Vec<Case>> {
    let mut cases = Vec::new();
    if top.is_file() {
        ensure!(
            is_case(top),
            "{}: a case is a .bas or a .keys file",
            top.display()
        );
        let folder = top
            .parent()
            .filter(|it| !it.as_os_str().is_empty())
            .unwrap_or(".".as_ref());
        let settings = Settings::of_folder(folder)?;
        let inherited = settings.or(&settings_above(folder)?);
        cases.push(case(top.into(), "", &settings, &inherited));
    } else {
        search(top, "", &settings_above(top)?, &mut cases)?;
    }
    for case in &mut cases {
        case.settings = overrides.or(&case.settings);
        let is_zx81 = case.settings.machine == Some(Model::Zx81);
        let by_name = case.name.ends_with("-1k").then_some(RamSize::OneK);
        case.settings.ram = by_name.or(case.settings.ram).filter(|_| is_zx81);
    }
    cases.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(cases)
}

/// What the nearest settings files above a folder say, so that a part of a tree runs as it does in the whole.
fn settings_above(folder: &Path) -> Result<Settings> {
    let folder = folder
        .canonicalize()
        .with_context(|| format!("cannot read {}", folder.display()))?;
    let mut above = folder
        .ancestors()
        .skip(1)
        .filter(|it| it.join(settings::FILE_NAME).is_file());
    above.try_fold(Settings::default(), |nearer, folder| {
        Ok(nearer.or(&Settings::of_folder(folder)?))
    })
}

fn search(folder: &Path, prefix: &str, inherited: &Settings, cases: &mut Vec<Case>) -> Result<()> {
    let context = || format!("cannot read {}", folder.display());
    let settings = Settings::of_folder(folder)?;
    let inherited = settings.or(inherited);
    let mut here = BTreeMap::new();
    for entry in folder.read_dir().with_context(context)? {
        let entry = entry.with_context(context)?;
        let (path, name) = (entry.path(), entry.file_name());
        let name = name.to_string_lossy();
        if name.starts_with('.') || has_extension(&path, "files") {
            continue;
        }
        // A link to a folder is not followed, since it may lead round in a circle.
        if entry.file_type().with_context(context)?.is_dir() {
            search(&path, &format!("{prefix}{name}/"), &inherited, cases)?;
        } else if is_case(&path) {
            let found = case(path.clone(), prefix, &settings, &inherited);
            if let Some(other) = here.insert(found.name.clone(), found) {
                bail!(
                    "{} and {} cannot share one name",
                    other.file.display(),
                    path.display()
                );
            }
        }
    }
    if let Some(name) = settings
        .cases
        .keys()
        .find(|name| !here.contains_key(&format!("{prefix}{name}")))
    {
        bail!(
            "{}: there is no case called {name}",
            folder.join(settings::FILE_NAME).display()
        );
    }
    cases.extend(here.into_values());
    Ok(())
}

fn case(file: PathBuf, prefix: &str, folder: &Settings, inherited: &Settings) -> Case {
    let stem = file.file_stem().unwrap_or_default().to_string_lossy();
    let settings = folder
        .cases
        .get(stem.as_ref())
        .unwrap_or(inherited)
        .or(inherited);
    Case {
        name: format!("{prefix}{stem}"),
        file,
        settings,
    }
}

fn is_case(path: &Path) -> bool {
    has_extension(path, "bas") || has_extension(path, "keys")
}
