//! The guest's only folder. No name leads out of it: not `..`, an absolute path or a link.

use cap_std::ambient_authority;
use cap_std::fs::{Dir, File, OpenOptions};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Component, Path, PathBuf};

/// Why a file operation failed. Each has a BASIC error number.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each is its message")]
pub enum FileError {
    #[error("Bad program: {0}")]
    BadProgram(String),
    #[error("Access denied")]
    AccessDenied,
    #[error("Too many open files")]
    TooManyOpen,
    #[error("Not open for update")]
    ReadOnly,
    #[error("File exists")]
    Exists,
    #[error("Disk full")]
    DiskFull,
    #[error("Disk fault: {0}")]
    Fault(String),
    #[error("Bad name")]
    BadName,
    #[error("File too big")]
    TooBig,
    #[error("File not found")]
    NotFound,
    #[error("Invalid channel")]
    InvalidChannel,
}

impl FileError {
    /// The value of ERR.
    pub const fn number(&self) -> u8 {
        match self {
            Self::BadProgram(_) => 0,
            Self::AccessDenied => 189,
            Self::TooManyOpen => 192,
            Self::ReadOnly => 193,
            Self::Exists => 196,
            Self::DiskFull => 198,
            Self::Fault(_) => 199,
            Self::BadName => 204,
            Self::TooBig => 212,
            Self::NotFound => 214,
            Self::InvalidChannel => 222,
        }
    }
}

impl From<io::Error> for FileError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            ErrorKind::NotFound | ErrorKind::NotADirectory => Self::NotFound,
            ErrorKind::AlreadyExists => Self::Exists,
            ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => Self::AccessDenied,
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded | ErrorKind::FileTooLarge => {
                Self::DiskFull
            }
            ErrorKind::InvalidFilename | ErrorKind::InvalidInput | ErrorKind::IsADirectory => {
                Self::BadName
            }
            kind => Self::Fault(kind.to_string()),
        }
    }
}

/// A folder that a guest cannot leave. Names may lead into its subfolders with `/`.
#[derive(Debug)]
pub struct Folder {
    dir: Dir,
}

impl Folder {
    /// Opens an existing folder.
    pub fn open(path: &Path) -> io::Result<Self> {
        Ok(Self {
            dir: Dir::open_ambient_dir(path, ambient_authority())?,
        })
    }

    /// The existing file that a name means: itself, or else the first that differs only in case.
    pub fn find(&self, name: &str) -> Result<PathBuf, FileError> {
        let path = checked(name)?;
        match self.dir.metadata(path) {
            Ok(found) if found.is_file() => return Ok(path.to_owned()),
            Err(error) if error.kind() != ErrorKind::NotFound => return Err(error.into()),
            _ => {}
        }
        let (parent, wanted) = split(path)?;
        let wanted = wanted.to_lowercase();
        let names = self.files_in(parent, |name| name.to_lowercase() == wanted)?;
        names
            .first()
            .map(|name| parent.join(name))
            .ok_or(FileError::NotFound)
    }

    /// The names of the files at the top of the folder, sorted.
    pub fn list(&self) -> Result<Vec<String>, FileError> {
        self.files_in(Path::new("."), |_| true)
    }

    /// Opens an existing file.
    pub(crate) fn open_file(&self, name: &str, writable: bool) -> Result<File, FileError> {
        Ok(self.dir.open_with(
            self.find(name)?,
            OpenOptions::new().read(true).write(writable),
        )?)
    }

    /// Creates a file, or empties it, for reading and writing.
    pub(crate) fn create_file(&self, name: &str) -> Result<File, FileError> {
        let path = checked(name)?;
        // Opening a pipe or a device could wait for ever.
        if self.dir.metadata(path).is_ok_and(|found| !found.is_file()) {
            return Err(FileError::BadName);
        }
        Ok(self.dir.open_with(
            path,
            OpenOptions::new()
                .read(true)
                .write(true)
                .create(true)
                .truncate(true),
        )?)
    }

    /// Reads a whole file of at most `limit` bytes.
    pub fn read(&self, name: &str, limit: u64) -> Result<Vec<u8>, FileError> {
        let mut file = self.open_file(name, false)?;
        if file.metadata()?.len() > limit {
            return Err(FileError::TooBig);
        }
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    /// Gives a file new contents in one step. Whatever goes wrong, it is the old file or the new one.
    pub fn replace(&self, name: &str, bytes: &[u8]) -> Result<(), FileError> {
        let path = checked(name)?;
        match self.dir.canonicalize(path) {
            Ok(target) => Ok(replace_in(&self.dir, &target, bytes)?),
            Err(error) if error.kind() == ErrorKind::NotFound => {
                Ok(replace_in(&self.dir, path, bytes)?)
            }
            Err(error) => Err(error.into()),
        }
    }

    /// Deletes a file.
    pub fn delete(&self, name: &str) -> Result<(), FileError> {
        Ok(self.dir.remove_file(self.find(name)?)?)
    }

    /// Renames a file, unless the new name is taken.
    pub fn rename(&self, old: &str, new: &str) -> Result<(), FileError> {
        let (old, new) = (self.find(old)?, checked(new)?);
        if self.dir.symlink_metadata(new).is_ok() {
            return Err(FileError::Exists);
        }
        Ok(self.dir.rename(old, &self.dir, new)?)
    }

    fn files_in(
        &self,
        folder: &Path,
        wanted: impl Fn(&str) -> bool,
    ) -> Result<Vec<String>, FileError> {
        let mut names: Vec<String> = (self.dir.read_dir(folder)?)
            .filter_map(|entry| entry.ok()?.file_name().into_string().ok())
            .filter(|name| wanted(name))
            .filter(|name| {
                self.dir
                    .metadata(folder.join(name))
                    .is_ok_and(|found| found.is_file())
            })
            .collect();
        names.sort();
        Ok(names)
    }
}

/// Writes a file of the user's choosing, anywhere, as [`Folder::replace`] does.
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

/// Writes a temporary file beside the target, then renames it over the target.
fn replace_in(dir: &Dir, path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = dir.metadata(path).ok();
    match &old {
        Some(old) if !old.is_file() => return Err(ErrorKind::InvalidInput.into()),
        Some(old) if old.permissions().readonly() => return Err(ErrorKind::PermissionDenied.into()),
        _ => {}
    }
    let (temporary, mut file) = create_temporary(dir, parent_of(path))?;
    let mut finish = || {
        file.write_all(bytes)?;
        if let Some(old) = &old {
            file.set_permissions(old.permissions())?;
        }
        file.sync_all()?;
        dir.rename(&temporary, dir, path)
    };
    finish().inspect_err(|_| drop(dir.remove_file(&temporary)))
}

fn create_temporary(dir: &Dir, folder: &Path) -> io::Result<(PathBuf, File)> {
    let mut attempt = 0_u32;
    loop {
        let path = folder.join(format!(".lomem-{attempt}.tmp"));
        match dir.open_with(&path, OpenOptions::new().write(true).create_new(true)) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => attempt += 1,
            opened => return Ok((path, opened?)),
        }
    }
}

/// Refuses names that are empty, hold wildcards or control codes, or plainly lead outside.
fn checked(name: &str) -> Result<&Path, FileError> {
    let path = Path::new(name);
    let stays_inside = path
        .components()
        .all(|part| matches!(part, Component::Normal(_) | Component::CurDir));
    let is_plain = !name.contains(|c: char| c.is_control() || c == '*' || c == '?');
    if stays_inside && is_plain && path.file_name().is_some() {
        Ok(path)
    } else {
        Err(FileError::BadName)
    }
}

fn split(path: &Path) -> Result<(&Path, &str), FileError> {
    let name = path
        .file_name()
        .and_then(|name| name.to_str())
        .ok_or(FileError::BadName)?;
    Ok((parent_of(path), name))
}

fn parent_of(path: &Path) -> &Path {
    path.parent()
        .filter(|parent| !parent.as_os_str().is_empty())
        .unwrap_or(Path::new("."))
}
