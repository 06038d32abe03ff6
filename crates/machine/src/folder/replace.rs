//! Giving a file new contents in one step: they go to a temporary file, which is then renamed.
//!
//! A temporary file is locked for as long as it is wanted. So one that can be locked was left by a
//! process that was killed, and the next to write in that folder removes it.

use super::{check_changeable, parent_of};
use cap_std::ambient_authority;
use cap_std::fs::{Dir, OpenOptions};
use std::fs::{File, TryLockError};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

/// A temporary file's name is a number between these.
const PREFIX: &str = ".lomem-";
const SUFFIX: &str = ".tmp";

/// Writes a file of the user's choosing, anywhere, as [`Folder::replace`](super::Folder::replace)
/// does.
pub fn replace_file(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // A device or a pipe, such as /dev/stdout, can only be written to.
    if path.metadata().is_ok_and(|found| !found.is_file()) {
        return std::fs::write(path, bytes);
    }
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let name = path.file_name().ok_or(ErrorKind::InvalidInput)?;
    replace_in(
        &Dir::open_ambient_dir(parent_of(&path), ambient_authority())?,
        Path::new(name),
        bytes,
    )
}

pub(super) fn replace_in(dir: &Dir, path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = dir.metadata(path).ok();
    old.as_ref().map(check_changeable).transpose()?;
    remove_abandoned(dir, parent_of(path));
    let (temporary, mut file) = create_temporary(dir, parent_of(path))?;
    let finish = || {
        file.write_all(bytes)?;
        if let Some(old) = old {
            dir.set_permissions(&temporary, old.permissions())?;
        }
        file.sync_all()?;
        dir.rename(&temporary, dir, path)
    };
    finish().inspect_err(|_| drop(dir.remove_file(&temporary)))
}

/// A new file, locked. Its number is random, so that no name is ever used for two files.
fn create_temporary(dir: &Dir, folder: &Path) -> io::Result<(PathBuf, File)> {
    loop {
        let number = RandomState::new().hash_one(());
        let path = folder.join(format!("{PREFIX}{number}{SUFFIX}"));
        let file = dir.open_with(&path, OpenOptions::new().write(true).create_new(true))?;
        let file = file.into_std();
        // Until it was locked, another process could take it for abandoned.
        let is_taken = matches!(file.try_lock(), Err(TryLockError::WouldBlock));
        if !is_taken && dir.try_exists(&path)? {
            return Ok((path, file));
        }
    }
}

/// Does what it can: where there are no locks, nothing is removed.
fn remove_abandoned(dir: &Dir, folder: &Path) {
    for entry in dir.read_dir(folder).into_iter().flatten().flatten() {
        if entry.file_name().to_str().is_some_and(is_temporary)
            && entry.file_type().is_ok_and(|kind| kind.is_file())
            && let Ok(file) = entry.open().map(cap_std::fs::File::into_std)
            && file.try_lock().is_ok()
        {
            let _ = entry.remove_file();
        }
    }
}

fn is_temporary(name: &str) -> bool {
    let number = name
        .strip_prefix(PREFIX)
        .and_then(|it| it.strip_suffix(SUFFIX));
    number.is_some_and(|number| number.parse::<u64>().is_ok())
}
