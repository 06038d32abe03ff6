//! Finding the cases in a folder.

use super::companion::{Companion, folded_stem, share_out};
use super::settings::{self, Settings};
use crate::setup::has_extension;
use anyhow::{Context, Result, bail, ensure};
use lomem_machine::{Model, RamSize};
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// A program or a session at the prompt, with the files beside it that share its name.
#[derive(Clone, Debug)]
pub(crate) struct Case {
    /// Its path from the top folder, without the extension.
    pub name: String,
    pub(super) file: PathBuf,
    pub(super) settings: Settings,
    pub(super) companions: BTreeMap<Companion, PathBuf>,
}

/// What a search came upon.
#[derive(Default)]
pub(crate) struct Found {
    /// In order of name.
    pub cases: Vec<Case>,
    /// The files that belong to no case, each with its path from the top folder.
    pub strays: BTreeMap<String, PathBuf>,
}

impl Case {
    /// Whether it is typed at the prompt, not run.
    pub(super) fn is_typed(&self) -> bool {
        has_extension(&self.file, "keys")
    }

    /// The file of this kind beside it, if there is one.
    pub(super) fn companion(&self, kind: Companion) -> Option<&Path> {
        self.companions.get(&kind).map(PathBuf::as_path)
    }

    /// The same, or else the name that blessing would give it.
    pub(super) fn path_for(&self, kind: Companion) -> PathBuf {
        let fresh = || self.file.with_extension(kind.extension());
        self.companion(kind).map_or_else(fresh, Path::to_owned)
    }
}

/// Every case in a folder and below it. A file is taken as the only case.
///
/// `overrides` come from the command line, and beat the settings files.
pub(crate) fn find_cases(top: &Path, overrides: &Settings) -> Result<Found> {
    let mut found = Found::default();
    if top.exists() && !top.is_dir() {
        ensure!(
            is_case(top),
            "{}: a case is a .bas or a .keys file",
            top.display()
        );
        found.cases.push(single_case(top)?);
    } else {
        search(top, "", &settings_above(top)?, &mut found)?;
    }
    for case in &mut found.cases {
        case.settings = overrides.or(&case.settings);
        let is_zx81 = case.settings.machine == Some(Model::Zx81);
        let by_name = case.name.ends_with("-1k").then_some(RamSize::OneK);
        case.settings.ram = by_name.or(case.settings.ram).filter(|_| is_zx81);
    }
    found.cases.sort_by(|a, b| a.name.cmp(&b.name));
    Ok(found)
}

fn single_case(file: &Path) -> Result<Case> {
    let parent = file.parent().filter(|it| !it.as_os_str().is_empty());
    let folder = parent.unwrap_or(".".as_ref());
    let settings = Settings::of_folder(folder)?;
    let inherited = settings.or(&settings_above(folder)?);
    // Only names like its own matter: another case may have the better claim to them.
    let stem = folded_stem(file);
    let alike = entries(folder)?
        .into_iter()
        .filter(|it| folded_stem(it) == stem);
    let alike: Vec<_> = alike
        .filter_map(|it| Some(file.with_file_name(it.file_name()?)))
        .collect();
    let rivals = alike
        .iter()
        .filter(|it| is_case(it) && it.file_stem() != file.file_stem());
    let mut cases: Vec<Case> = std::iter::once(file)
        .chain(rivals.map(PathBuf::as_path))
        .map(|file| case(file.into(), "", &settings, &inherited))
        .collect();
    share_out(&alike, &mut cases)?;
    Ok(cases.swap_remove(0))
}

/// What a folder holds, in order of name.
fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries = folder
        .read_dir()
        .and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut entries: Vec<_> =
        entries.with_context(|| format!("cannot read {}", folder.display()))?;
    entries.sort();
    Ok(entries)
}

fn name_of(path: &Path) -> Cow<'_, str> {
    path.file_name().unwrap_or_default().to_string_lossy()
}

/// What the nearest settings files above a folder say, so that a part of a tree runs as it does in the whole.
fn settings_above(folder: &Path) -> Result<Settings> {
    let folder = folder
        .canonicalize()
        .with_context(|| format!("cannot read {}", folder.display()))?;
    let mut above = folder
        .ancestors()
        .skip(1)
        .filter(|it| !settings::files_in(it).is_empty());
    above.try_fold(Settings::default(), |nearer, folder| {
        Ok(nearer.or(&Settings::of_folder(folder)?))
    })
}

fn search(folder: &Path, prefix: &str, inherited: &Settings, found: &mut Found) -> Result<()> {
    let settings = Settings::of_folder(folder)?;
    let inherited = settings.or(inherited);
    let mut entries = entries(folder)?;
    entries.retain(|path| !name_of(path).starts_with('.'));
    let mut here = BTreeMap::new();
    for path in entries.iter().filter(|path| !has_extension(path, "files")) {
        // A link to a folder is not followed, since it may lead round in a circle.
        if path.is_dir() && !path.is_symlink() {
            search(
                path,
                &format!("{prefix}{}/", name_of(path)),
                &inherited,
                found,
            )?;
        } else if is_case(path) {
            let case = case(path.clone(), prefix, &settings, &inherited);
            if let Some(other) = here.insert(case.name.clone(), case) {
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
    let mut cases: Vec<Case> = here.into_values().collect();
    for stray in share_out(&entries, &mut cases)? {
        let name = format!("{prefix}{}", name_of(stray));
        found.strays.insert(name, stray.into());
    }
    found.cases.extend(cases);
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
        companions: BTreeMap::new(),
    }
}

fn is_case(path: &Path) -> bool {
    has_extension(path, "bas") || has_extension(path, "keys")
}
