//! The files beside a case that share its name.

use super::Case;
use crate::setup::has_extension;
use anyhow::{Result, bail};
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Companion {
    Input,
    Files,
    Output,
    Error,
    Dump,
    Picture,
}

impl Companion {
    const ALL: [Self; 6] = [
        Self::Input,
        Self::Files,
        Self::Output,
        Self::Error,
        Self::Dump,
        Self::Picture,
    ];

    pub fn extension(self) -> &'static str {
        match self {
            Self::Input => "in",
            Self::Files => "files",
            Self::Output => "out",
            Self::Error => "err",
            Self::Dump => "dump",
            Self::Picture => "png",
        }
    }

    fn of(path: &Path) -> Option<Self> {
        let mut kinds = Self::ALL.into_iter();
        kinds.find(|kind| has_extension(path, kind.extension()))
    }
}

/// Gives each of a folder's cases its companions, whatever the case of their letters.
/// Returns the entries that seem to be meant for a case, but belong to none.
pub(super) fn share_out<'a>(entries: &'a [PathBuf], cases: &mut [Case]) -> Result<Vec<&'a Path>> {
    let stems: Vec<String> = cases.iter().map(|case| folded_stem(&case.file)).collect();
    let mut strays = Vec::new();
    for path in entries {
        let Some(kind) = Companion::of(path) else {
            // Notepad adds `.txt` to a name, and Windows hides it.
            let inner = path.with_extension("");
            if has_extension(path, "txt")
                && Companion::of(&inner).is_some()
                && stems.contains(&folded_stem(&inner))
            {
                strays.push(path.as_path());
            }
            continue;
        };
        let stem = folded_stem(path);
        let alike: Vec<usize> = (0..cases.len()).filter(|&it| stems[it] == stem).collect();
        let is_exact = |&index: &usize| cases[index].file.file_stem() == path.file_stem();
        let owner = match (alike.iter().copied().find(is_exact), &alike[..]) {
            (Some(owner), _) | (None, &[owner]) => &mut cases[owner],
            (None, &[first, second, ..]) => bail!(
                "{} could belong to {} or to {}",
                path.display(),
                cases[first].file.display(),
                cases[second].file.display()
            ),
            (None, []) => {
                strays.extend(is_meant_for_a_case(path, kind, cases).then_some(path.as_path()));
                continue;
            }
        };
        if let Some(twin) = owner.companions.insert(kind, path.clone()) {
            bail!(twins(&twin, path));
        }
    }
    Ok(strays)
}

/// A folder with no cases may hold pictures and the like for reasons of its own.
fn is_meant_for_a_case(path: &Path, kind: Companion, cases: &[Case]) -> bool {
    match kind {
        Companion::Files => !cases.is_empty(),
        Companion::Output | Companion::Error => !path.is_dir(),
        Companion::Input | Companion::Dump | Companion::Picture => {
            !cases.is_empty() && !path.is_dir()
        }
    }
}

pub(super) fn twins(first: &Path, second: &Path) -> String {
    format!(
        "{} and {} differ only in case: remove one",
        first.display(),
        second.display()
    )
}

pub(super) fn folded_stem(path: &Path) -> String {
    let stem = path.file_stem().unwrap_or_default();
    stem.to_string_lossy().to_lowercase()
}
